import { errorClassStem } from '../../bindings/typescript/names.ts';
import type { Spec } from '../../spec/spec.ts';
import { UNSUPPORTED } from '../../spec/spec.ts';

/** The spec's error for each code, name and name of a class that what a module throws may have. */
export function errorAliases({ errors }: Spec): Map<unknown, string> {
  const aliases = new Map<unknown, string>([['UnsupportedError', UNSUPPORTED]]);
  for (const { name, code } of errors) {
    aliases.set(errorClassStem(name), name);
    if (code !== undefined) aliases.set(code, name);
  }
  for (const name of [UNSUPPORTED, ...errors.map((error) => error.name)]) aliases.set(name, name);
  // A plain Error is an accident, even where the spec has an error called ERROR.
  aliases.delete('Error');
  return aliases;
}
