/** Reports a module that writes into a list, bytes or a struct of its caller's, as the native driver does a library. */
import type { Operation, Spec, Type } from '../../spec/spec.ts';
import { BoundaryFault, type Driver, type Invoke } from '../driver.ts';

/** Looks at a value, and gives a test of whether it is still as it was. A handle is the implementation's own. */
type Seal = (value: unknown) => () => boolean;

function sealOfItems(inner: Seal | undefined): Seal {
  return (value) => {
    const items = value as unknown[];
    const copy = items.slice();
    const nested = inner ? copy.map(inner) : [];
    return () =>
      items.length === copy.length &&
      copy.every((item, at) => Object.is(item, items[at])) &&
      nested.every((intact) => intact());
  };
}

function sealOfFields(fields: { name: string; type: Type }[]): Seal {
  const inner = fields.flatMap(({ name, type }) => {
    const seal = sealOf(type);
    return seal ? [{ name, seal }] : [];
  });
  return (value) => {
    const record = value as Record<string, unknown>;
    const copy = Object.entries(record);
    const nested = inner.map(({ name, seal }) => seal(record[name]));
    return () =>
      Object.keys(record).length === copy.length &&
      copy.every(([name, field]) => Object.is(field, record[name])) &&
      nested.every((intact) => intact());
  };
}

function sealOf(type: Type): Seal | undefined {
  if (type.kind === 'optional') return sealOf(type.of);
  let seal: Seal;
  if (type.kind === 'list') seal = sealOfItems(sealOf(type.of));
  else if (type.kind === 'scalar' && type.name === 'bytes') seal = sealOfItems(undefined);
  else if (type.kind === 'record') seal = sealOfFields(type.fields);
  else return undefined;
  return (value) => (typeof value === 'object' && value !== null ? seal(value) : () => true);
}

function guarded({ inputs, outputs, lenient }: Operation, invoke: Invoke): Invoke {
  const readOnly = inputs.flatMap(({ name, type, c }, at) => {
    const seal = c.keep || outputs.some((output) => output.name === name) ? undefined : sealOf(type);
    return seal ? [{ name, at, seal }] : [];
  });
  if (readOnly.length === 0 || lenient) return invoke;
  return (...args) => {
    const tests = readOnly.map(({ at, seal }) => seal(args[at]));
    const check = (): void => {
      const changed = readOnly[tests.findIndex((intact) => !intact())];
      if (changed) throw new BoundaryFault('memory', `wrote into the input ${changed.name}`);
    };
    let result: unknown;
    try {
      result = invoke(...args);
      return result instanceof Promise ? result.finally(check) : result;
    } finally {
      if (!(result instanceof Promise)) check();
    }
  };
}

export function guardInputs(spec: Spec, driver: Driver): Driver {
  return {
    ...driver,
    bind(name) {
      const invoke = driver.bind(name);
      const operation = spec.operations.find((it) => it.name === name);
      return invoke && operation ? guarded(operation, invoke) : invoke;
    },
  };
}
