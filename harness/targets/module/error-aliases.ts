/** Matches what a module throws to the errors of the spec. */
import { errorClassStem } from '../../bindings/typescript/names.ts';
import type { ErrorHints } from '../../spec/js-hints.ts';
import type { Spec } from '../../spec/spec.ts';
import { UNSUPPORTED } from '../../spec/spec.ts';
import { BoundaryFault, Refusal } from '../driver.ts';
import { type Exports, follow, pathTo } from './binding.ts';

const isOnlyClass = (js: ErrorHints): boolean => Object.keys(js).join() === 'class';

/** The spec's error for each code, name and name of a class that what a module throws may have. */
export function errorAliases({ errors }: Spec): Map<unknown, string> {
  const aliases = new Map<unknown, string>([['UnsupportedError', UNSUPPORTED]]);
  for (const { name, code } of errors) {
    aliases.set(errorClassStem(name), name);
    if (code !== undefined) aliases.set(code, name);
  }
  for (const name of [UNSUPPORTED, ...errors.map((error) => error.name)]) aliases.set(name, name);
  // A plain Error is an accident, even where the spec has an error called ERROR, unless the spec asks for the class.
  aliases.delete('Error');
  for (const { name, js } of errors) if (js && isOnlyClass(js)) aliases.set(js.class, name);
  return aliases;
}

/** Its own name, and then those of its class and that class's parents. */
function namesOf(thrown: object): unknown[] {
  const names: unknown[] = [];
  for (let type = thrown; type; type = Object.getPrototypeOf(type)) {
    if (type !== thrown) names.push(type.constructor?.name);
    if (Object.hasOwn(type, 'name')) names.push(Reflect.get(type, 'name', thrown));
  }
  return names;
}

/** Gives what to throw in place of `thrown`: itself if its code is an error of the spec, or if nothing matches. */
export function errorTranslator(spec: Spec, exports: Exports): (thrown: unknown) => unknown {
  const codes = new Set<unknown>([UNSUPPORTED, ...spec.errors.map(({ name }) => name)]);
  const aliases = errorAliases(spec);
  const hinted = spec.errors.flatMap(({ name, js }) => (js && !isOnlyClass(js) ? [{ ...js, name }] : []));

  return (thrown) => {
    if (typeof thrown !== 'object' || thrown === null || thrown instanceof BoundaryFault) return thrown;
    const { code, message } = thrown as { code?: unknown; message?: unknown };
    if (codes.has(code)) return thrown;
    const names = namesOf(thrown);
    const matches = (hints: ErrorHints): boolean =>
      (hints.export === undefined || follow(exports, pathTo(exports, hints.export) ?? []) === thrown) &&
      (hints.class === undefined || names.includes(hints.class)) &&
      (hints.code === undefined || hints.code === code) &&
      (hints.message === undefined || String(message).includes(hints.message));
    const error = hinted.find(matches)?.name ?? aliases.get([code, ...names].find((name) => aliases.has(name)));
    return error ? new Refusal(error, typeof message === 'string' ? message : '') : thrown;
  };
}
