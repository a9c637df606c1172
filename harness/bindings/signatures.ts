/** How one operation looks in C and Fortran, for people to read. Each throws an InputError if it has no native form. */
import type { HandleType, Operation, Spec } from '../spec/spec.ts';
import { entryOf } from './c/functions.ts';
import { prototype } from './c/names.ts';
import { classicStub, fortranNames, interfaceBody, procedureOf } from './fortran/procedures.ts';

/** The prototype without its semicolon; under `pods`, that of the macro. `heir` is a type that inherits the method. */
export function cSignature(spec: Spec, operation: Operation, heir?: HandleType): string {
  const entry = entryOf(spec, operation, heir);
  return prototype(entry.signature.slot === undefined ? entry : { ...entry, symbol: entry.signature.symbol });
}

export interface FortranSignature {
  /** In the generated module. */
  name: string;
  /** Its interface there. */
  text: string;
  /** The FORTRAN 77 stub, and its extended argument list: self, the arguments, the result, the exception. */
  stub: string;
  stubArguments: string[];
}

export function fortranSignature(spec: Spec, operation: Operation, heir?: HandleType): FortranSignature {
  const entry = entryOf(spec, operation, heir);
  const name = fortranNames()(entry.symbol);
  const label = entry.signature.slot === undefined ? entry.symbol : undefined;
  const stub = classicStub(entry, spec.convention);
  const lines = interfaceBody(procedureOf(entry, name, new Map()), name, label, '');
  return {
    name,
    text: lines.filter((line) => line !== '  import').join('\n'),
    stub: stub.name,
    stubArguments: stub.arguments,
  };
}
