/** Stands in front of any driver, and makes its implementation wrong in one way at a time. */
import { type Operation, type Parameter, type Spec, UNSUPPORTED } from '../../spec/spec.ts';
import { type ChosenMode, type Driver, type Invoke, Refusal } from '../driver.ts';
import type { Sabotage } from './sabotage.ts';
import { NO_HANDLE, WrongValues } from './wrong-values.ts';

export interface SabotagedDriver extends Driver {
  /** Holds from now on, for operations that are bound already too. Without a sabotage, calls pass through. */
  tamper(sabotage: Sabotage | undefined): void;
}

const outputsOf = ({ outputs }: Operation, result: unknown): unknown[] =>
  outputs.length === 1 ? [result] : outputs.map(({ name }) => Object(result)[name]);

const resultOf = ({ outputs }: Operation, values: unknown[]): unknown =>
  outputs.length > 1 ? Object.fromEntries(outputs.map(({ name }, index) => [name, values[index]])) : values[0];

function rethrow(thrown: unknown): never {
  throw thrown;
}

/** `try` and `then` in one, which gives a promise only if the call does. */
function after(call: () => unknown, returned: (result: unknown) => unknown, threw: (thrown: unknown) => unknown) {
  let result: unknown;
  try {
    result = call();
  } catch (thrown) {
    return threw(thrown);
  }
  return result instanceof Promise ? result.then(returned, threw) : returned(result);
}

export function sabotaged(spec: Spec, driver: Driver): SabotagedDriver {
  const wrong = new WrongValues(spec);
  const errors = new Set<unknown>(spec.errors.map(({ name }) => name));
  let current: Sabotage | undefined;
  let instance: unknown;
  // Held back, since the modes of a call that is skipped must not reach the next one.
  let modes: Record<string, ChosenMode> | undefined;

  const isRefusal = (thrown: unknown): boolean => {
    const { code } = Object(thrown);
    return (thrown instanceof Refusal || errors.has(code)) && code !== UNSUPPORTED && code !== spec.unsupported;
  };

  const note = (parameters: Parameter[], values: unknown[]) => {
    for (const [index, { type }] of parameters.entries()) wrong.note(type, values[index]);
  };

  const blank = (operation: Operation, otherwise: () => unknown): unknown => {
    try {
      const values = operation.outputs.map(({ type }) => wrong.blank(type));
      return resultOf(operation, values);
    } catch (thrown) {
      return thrown === NO_HANDLE ? otherwise() : rethrow(thrown);
    }
  };

  const carryOut = (sabotage: Sabotage, operation: Operation, invoke: Invoke, args: unknown[]): unknown => {
    const call = () => invoke(...args);
    switch (sabotage.kind) {
      case 'skip':
        return blank(operation, call);
      case 'refuse':
        throw new Refusal(sabotage.error);
      case 'accept': {
        const accept = (thrown: unknown) =>
          isRefusal(thrown) ? blank(operation, () => rethrow(thrown)) : rethrow(thrown);
        return after(call, (result) => result, accept);
      }
      case 'swap': {
        const [a = 0, b = 0] = sabotage.inputs.map((name) => operation.inputs.findIndex((it) => it.name === name));
        return invoke(...args.with(a, args[b]).with(b, args[a]));
      }
      case 'edit': {
        const [parameter, ...fields] = sabotage.path;
        const edited = (parameters: Parameter[], values: unknown[]) =>
          parameters.map(({ name, type }, index) =>
            name === parameter ? wrong.edit(sabotage.edit, type, fields, values[index]) : values[index],
          );
        if (sabotage.side === 'in') return invoke(...edited(operation.inputs, args));
        const edit = (result: unknown) => {
          note(operation.outputs, outputsOf(operation, result));
          return resultOf(operation, edited(operation.outputs, outputsOf(operation, result)));
        };
        return after(call, edit, rethrow);
      }
    }
  };

  const bind = (name: string): Invoke | undefined => {
    const bound = driver.bind(name);
    const operation = spec.operations.find((it) => it.name === name);
    if (!bound || !operation) return bound;
    const destroys = operation.cases.some((it) => it.destroys.length > 0);
    const noteOutputs = (result: unknown) => {
      if (destroys) wrong.forgetHandles();
      else note(operation.outputs, outputsOf(operation, result));
      return result;
    };
    return (...args) => {
      const chosen = modes;
      modes = undefined;
      const invoke: Invoke = (...passed) => {
        if (chosen) driver.boundary?.use(chosen);
        return bound(...passed);
      };
      const sabotage = current;
      if (!sabotage) return invoke(...args);
      // A handle that is dead, or of another instance, would be noticed by any spec.
      if (operation.onInstance && args[0] !== instance) {
        instance = args[0];
        wrong.forgetHandles();
      }
      note(operation.inputs, args);
      const call = () => (sabotage.operation === name ? carryOut(sabotage, operation, invoke, args) : invoke(...args));
      return after(call, noteOutputs, rethrow);
    };
  };

  const use = (chosen: Record<string, ChosenMode>) => {
    modes = chosen;
  };
  return {
    ...driver,
    bind,
    boundary: driver.boundary && { ...driver.boundary, use },
    forget() {
      wrong.forgetHandles();
      driver.forget?.();
    },
    tamper(sabotage) {
      current = sabotage;
      wrong.forgetHandles();
    },
  };
}
