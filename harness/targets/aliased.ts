/** Drives an implementation of an earlier spec under the names of a later one. */
import { withFieldNames } from '../spec/former-names.ts';
import { Renaming } from '../spec/renaming.ts';
import type { Type } from '../spec/spec.ts';
import { type Aliases, type Driver, type Invoke, Refusal } from './driver.ts';

function withKeys<T>(record: Record<string, T>, rename: (key: string) => string): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [rename(key), value]));
}

export function aliased(driver: Driver, { spec, renames, operations }: Aliases): Driver {
  const forward = new Renaming(renames);
  const back = forward.inverse();
  const oldNames = new Map(operations.map((name) => [name, back.newName('operation', name)]));
  const refuse = (thrown: unknown): never => {
    const { code, message } = Object(thrown);
    const renamed = typeof code === 'string' ? forward.newName('error', code) : code;
    throw renamed === code ? thrown : new Refusal(renamed, message);
  };
  const movesFields = renames.some(({ kind }) => kind === 'field');
  const withOldFields = (value: unknown, type: Type | undefined): unknown =>
    movesFields && type
      ? withFieldNames(value, type, (struct, field) => back.newName('field', field, forward.newName('type', struct)))
      : value;
  const withNewFields = (value: unknown, type: Type | undefined): unknown =>
    movesFields && type
      ? withFieldNames(value, type, (struct, field) => forward.newName('field', field, struct))
      : value;
  // The modes of a call arrive before it is known which operation's parameters they name.
  let pending: Parameters<NonNullable<Driver['boundary']>['use']>[0] | undefined;

  const bind = (name: string): Invoke | undefined => {
    const old = spec.operations.find((operation) => operation.name === oldNames.get(name));
    const invoke = old && driver.bind(old.name);
    if (!old || !invoke) return undefined;
    const translate = (result: unknown) =>
      old.outputs.length > 1 && typeof result === 'object' && result !== null
        ? Object.fromEntries(
            old.outputs.map(({ name, type }) => [
              forward.newName('parameter', name, old.name),
              withNewFields(Reflect.get(result, name), type),
            ]),
          )
        : withNewFields(result, old.outputs[0]?.type);
    return (...args) => {
      if (pending) driver.boundary?.use(withKeys(pending, (parameter) => back.newName('parameter', parameter, name)));
      pending = undefined;
      try {
        const result = invoke(...args.map((value, index) => withOldFields(value, old.inputs[index]?.type)));
        return result instanceof Promise ? result.then(translate, refuse) : translate(result);
      } catch (thrown) {
        return refuse(thrown);
      }
    };
  };

  const byNewNames =
    <T extends { parameter: string }>(listOf: (old: string) => T[]) =>
    (name: string): T[] => {
      const old = oldNames.get(name);
      const list = old === undefined ? [] : listOf(old);
      return list.map((it) => ({ ...it, parameter: forward.newName('parameter', it.parameter, old) }));
    };

  const { boundary } = driver;
  return {
    bind,
    boundary: boundary && {
      modes: byNewNames((old) => boundary.modes(old)),
      buffers: byNewNames((old) => boundary.buffers(old)),
      use(modes) {
        pending = modes;
      },
      refusalStrands(name) {
        const old = oldNames.get(name);
        return old !== undefined && boundary.refusalStrands(old);
      },
    },
    memory: (enough) => driver.memory(enough),
    drain: driver.drain,
    forget: driver.forget && (() => driver.forget?.()),
    coverage: driver.coverage,
    prepare: (names) => driver.prepare?.(names.flatMap((name) => oldNames.get(name) ?? [])),
    close: () => driver.close(),
  };
}
