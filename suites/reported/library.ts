import { createRequire } from 'node:module';

/** The release under test: the package in the folder that `LIBRARY` names. */
export function loadLibrary<Exports>(): Exports {
  const folder = process.env.LIBRARY;
  if (!folder) throw new Error('set LIBRARY to the absolute path of an installed package');
  return createRequire(import.meta.url)(folder);
}

/** Operations that call the method of the same name on their first argument. */
export function methods<Name extends string>(...names: Name[]) {
  type Receiver = Record<Name, (...args: unknown[]) => unknown>;
  const forward =
    (name: Name) =>
    (receiver: Receiver, ...args: unknown[]) =>
      receiver[name](...args);
  return Object.fromEntries(names.map((name) => [name, forward(name)]));
}

/** Operations that read the property of the same name. */
export function properties<Name extends string>(...names: Name[]) {
  return Object.fromEntries(names.map((name) => [name, (receiver: Record<Name, unknown>) => receiver[name]]));
}
