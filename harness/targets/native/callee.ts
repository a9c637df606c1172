/** Finds the function that a call goes to. */
import koffi from 'koffi';
import type { CArgument, Signature } from '../../bindings/conventions/convention.ts';
import { UNSUPPORTED } from '../../spec/spec.ts';
import { Refusal } from '../driver.ts';
import type { Foreign, ForeignType, Library } from './library.ts';
import { foreignType } from './value-code.ts';

export function foreignTypeOf({ type, pointers }: CArgument): ForeignType {
  return pointers > 0 ? 'uint64' : foreignType(type);
}

/** Calls through the table of functions that the first argument's first word points to. */
function throughTable(slot: number, result: ForeignType, parameters: ForeignType[]): Foreign {
  const prototype = koffi.proto(result, parameters);
  const methods = new Map<bigint, Foreign>();
  const pointerAt = (address: bigint) => BigInt(koffi.decode.uint64(address));
  return (self, ...rest) => {
    const address = pointerAt(pointerAt(BigInt(self)) + BigInt(slot * 8));
    if (address === 0n) throw new Refusal(UNSUPPORTED, 'its slot in the table of methods is NULL');
    if (!methods.has(address)) methods.set(address, koffi.decode(address, prototype));
    return methods.get(address)?.(self, ...rest);
  };
}

export function calleeOf(library: Library, signature: Signature, symbol: string): Foreign | undefined {
  const result = signature.returns ? foreignTypeOf(signature.returns) : 'void';
  const parameters = signature.arguments.map(foreignTypeOf);
  if (signature.slot !== undefined) return throughTable(signature.slot, result, parameters);
  return library.declare(symbol, result, parameters);
}

/** A library built from a skeleton tells through this function that the last call reached an unfilled method. */
export function heedingUnfilled(library: Library, callee: Foreign | undefined): Foreign | undefined {
  const wasUnfilled = library.declare('plumbline_was_unfilled', 'int', []);
  if (!wasUnfilled || !callee) return callee;
  return (...args) => {
    const result = callee(...args);
    if (wasUnfilled()) throw new Refusal(UNSUPPORTED, 'the method is not filled in');
    return result;
  };
}
