/** Finds the function that a call goes to. */
import koffi from 'koffi';
import type { CArgument, Signature } from '../../bindings/conventions/convention.ts';
import { BoundaryFault } from '../driver.ts';
import type { Foreign, ForeignType, Library } from './library.ts';
import { foreignType } from './value-code.ts';

function typeOf({ type, pointers }: CArgument): ForeignType {
  return pointers > 0 ? 'uint64' : foreignType(type);
}

/** Calls through the table of functions that the first argument's first word points to. */
function throughTable(slot: number, result: ForeignType, parameters: ForeignType[]): Foreign {
  const prototype = koffi.proto(result, parameters);
  const methods = new Map<bigint, Foreign>();
  const pointerAt = (address: bigint) => BigInt(koffi.decode.uint64(address));
  return (self, ...rest) => {
    const address = pointerAt(pointerAt(BigInt(self)) + BigInt(slot * 8));
    if (address === 0n) throw new BoundaryFault('mismatch', 'has NULL for this method in its table');
    if (!methods.has(address)) methods.set(address, koffi.decode(address, prototype));
    return methods.get(address)?.(self, ...rest);
  };
}

export function calleeOf(library: Library, signature: Signature, symbol: string): Foreign | undefined {
  const result = signature.returns ? typeOf(signature.returns) : 'void';
  const parameters = signature.arguments.map(typeOf);
  if (signature.slot !== undefined) return throughTable(signature.slot, result, parameters);
  return library.declare(symbol, result, parameters);
}
