/** Binds operations to a library as it is: to its classes, their methods and properties, and its functions. */
import type { Access } from '../../spec/js-hints.ts';
import { type Operation, type Spec, UNSUPPORTED } from '../../spec/spec.ts';
import { type Invoke, Refusal } from '../driver.ts';

export type Exports = Record<string, unknown>;

const keyOf = (name: string): PropertyKey => Reflect.get(Symbol, /^\[Symbol\.(\w+)\]$/.exec(name)?.[1] ?? '') ?? name;

/** Releases and builds of one package differ in what is the default export, and CommonJS puts everything there. */
export function exported(exports: Exports, name: string): unknown {
  const main = Object(exports.default);
  const inner = typeof main === 'function' ? main : (main.default ?? exports.default);
  if (name === 'default') return inner;
  return exports[name] ?? main[name] ?? (Object(inner).name === name ? inner : undefined);
}

function missing(path: string[]): never {
  throw new Refusal(UNSUPPORTED, `there is no ${path.join('.')}`);
}

function access({ kind, path }: Access, root: unknown, keys: PropertyKey[], args: unknown[]): unknown {
  const owner = keys.slice(0, -1).reduce((object, key) => Object(object)[key], root);
  const key = keys.at(-1);
  if (kind === 'set') {
    // Unlike Reflect.set, this throws for a property that cannot be written.
    Object(owner)[key as PropertyKey] = args[0];
    return undefined;
  }
  const member = key === undefined ? root : Object(owner)[key];
  if (kind === 'get' || kind === 'await') return member;
  if (typeof member !== 'function') return missing(path);
  return kind === 'new' ? Reflect.construct(member, args) : member.apply(key === undefined ? undefined : owner, args);
}

function accessor(exports: Exports, how: Access): Invoke | undefined {
  const keys = how.path.map(keyOf);
  if (how.onInput) return (self, ...args) => access(how, self, keys, args);
  const root = exported(exports, how.path[0] ?? '');
  if (root === undefined) return undefined;
  // An export is read anew each time, since it may be a variable.
  const [first = ''] = how.path;
  if (keys.length === 1 && how.kind === 'get') return () => exported(exports, first);
  return (...args) => access(how, root, keys.slice(1), args);
}

/** A method, or else a property: it is read by an operation with no input, and written by one with an input. */
function memberNamed(name: string): Invoke {
  return (self, ...args) => {
    const object = Object(self);
    if (!(name in object)) return missing([name]);
    if (typeof object[name] === 'function') return object[name](...args);
    return access({ kind: args.length > 0 ? 'set' : 'get', onInput: true, path: [name] }, object, [name], args);
  };
}

const makesInstance = ({ instance }: Spec, { onInstance, outputs }: Operation): boolean =>
  !onInstance && outputs.some(({ type }) => type.kind === 'handle' && type.name === instance);

const isMethodOf = (made: unknown, name: string): boolean =>
  typeof made === 'function' && name in Object(made.prototype) && !(name in Object.prototype);

/**
 * The exported class whose objects are the spec's instances. It has their operations, and unlike a class that
 * implements the whole spec, none that makes one.
 */
export function instanceClass(spec: Spec, exports: Exports): unknown {
  const makers = spec.operations.filter((operation) => makesInstance(spec, operation));
  const main = Object(exports.default);
  const candidates = [
    exported(exports, spec.instance ?? ''),
    exports.default,
    ...Object.values({ ...main, ...exports }),
  ];
  const score = (made: unknown) =>
    spec.operations.filter(({ name, method, onInstance }) => onInstance && isMethodOf(made, method ?? name)).length;
  const isAdapter = (made: unknown) => makers.some(({ name }) => isMethodOf(made, name));
  const hasMaker = makers.some(({ name }) => typeof exports[name] === 'function');
  const hasFunctions = spec.operations.some(
    ({ name, onInstance }) =>
      onInstance && [exports[name], Object.hasOwn(main, name) && main[name]].some((it) => typeof it === 'function'),
  );
  if (makers.length === 0 || candidates.some(isAdapter) || (hasFunctions && (hasMaker || typeof main !== 'function')))
    return undefined;
  return candidates.filter(score).sort((one, other) => score(other) - score(one))[0];
}

/** Nothing if the spec and the module leave it to an object with a function for each operation. */
export function boundMembers(spec: Spec, exports: Exports): Record<string, Invoke | undefined> | undefined {
  const made = instanceClass(spec, exports);
  if (!made && !spec.operations.some(({ js }) => js && !js.onInput)) return undefined;
  const bind = (operation: Operation): Invoke | undefined => {
    const name = operation.method ?? operation.name;
    const { js, owner, onInstance, inputs } = operation;
    if (js && !js.onInput) return accessor(exports, js);
    if (js || !operation.static) {
      const invoke = (js ? accessor(exports, js) : memberNamed(name)) as Invoke;
      const isOfAnother = (owner ?? spec.instance) !== spec.instance || (js?.path.length === 0 && inputs.length > 1);
      return onInstance && isOfAnother ? (_, ...args) => invoke(...args) : invoke;
    }
    const isStatic = made !== undefined && name in Object(made) && !(name in Function.prototype);
    const found = isStatic ? Object(made)[name] : exported(exports, name);
    if (typeof found === 'function') return found.bind(isStatic ? made : undefined);
    return made && makesInstance(spec, operation) ? (...args) => Reflect.construct(made as Invoke, args) : undefined;
  };
  return Object.fromEntries(spec.operations.map((operation) => [operation.name, bind(operation)]));
}
