/** Works out where a spec's operations are in a module's exports. The answer is plain data, which reproducers use too. */
import type { Access } from '../../spec/js-hints.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import type { Invoke } from '../driver.ts';

export type Exports = Record<string, unknown>;

/** A `member` is a method, or else a property. Only an object can tell. */
export type Route = Omit<Access, 'kind'> & {
  kind: Access['kind'] | 'member';
  /** How many inputs come before those that the library sees. */
  skips: number;
};

export type Binding =
  /** An object with a function for each operation is at this path, or is made by what is there. */
  | { kind: 'functions'; path: string[]; make?: 'new' | 'call' }
  /** The library as it is. An operation that it lacks has no route. */
  | { kind: 'members'; routes: Record<string, Route | undefined> };

const keyOf = (name: string): PropertyKey => Reflect.get(Symbol, /^\[Symbol\.(\w+)\]$/.exec(name)?.[1] ?? '') ?? name;

export const follow = (root: unknown, path: string[]): unknown =>
  path.reduce((object, name) => Object(object)[keyOf(name)], root);

/** Releases and builds of one package differ in what is the default export, and CommonJS puts everything there. */
export function pathTo(exports: Exports, name: string): string[] | undefined {
  const isWrapped = typeof exports.default === 'object' && Object(exports.default).default !== undefined;
  const main = isWrapped ? ['default', 'default'] : ['default'];
  const isMain = name === 'default' || Object(follow(exports, main)).name === name;
  const paths = name === 'default' ? [main] : [[name], ['default', name], ...(isMain ? [main] : [])];
  return paths.find((path) => follow(exports, path) !== undefined);
}

/** What every object or function inherits, such as `toString`, implements nothing. */
export function functionOf(implementation: unknown, name: string): Invoke | undefined {
  const found = Object(implementation)[name];
  const inherited =
    found === Reflect.get(Object.prototype, name) ||
    (Object.hasOwn(Function.prototype, name) &&
      found === Object.getOwnPropertyDescriptor(Function.prototype, name)?.value);
  return typeof found === 'function' && !inherited ? found : undefined;
}

const makesInstance = ({ instance }: Spec, { onInstance, outputs }: Operation): boolean =>
  !onInstance && outputs.some(({ type }) => type.kind === 'handle' && type.name === instance);

function descriptorOf(object: unknown, name: string): PropertyDescriptor | undefined {
  if (object === null || object === undefined || object === Object.prototype) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name);
}

/**
 * The exported class whose objects are the spec's instances. It has their operations, and unlike a class that
 * implements the whole spec, none that makes one.
 */
function instanceClass(spec: Spec, exports: Exports): string[] | undefined {
  const makers = spec.operations.filter((operation) => makesInstance(spec, operation));
  const methods = spec.operations.filter(({ onInstance }) => onInstance);
  const main = Object(exports.default);
  const names = [spec.instance ?? '', 'default', ...Object.keys({ ...main, ...exports })];
  const paths = names.flatMap((name) => [pathTo(exports, name) ?? []]);
  const count = (among: Operation[], path: string[]): number =>
    among.filter(({ name, method }) => descriptorOf(follow(exports, [...path, 'prototype']), method ?? name)).length;
  const [best] = paths.toSorted((one, other) => count(methods, other) - count(methods, one));
  // A class may have static functions that are named as its methods are.
  const loose = methods.filter(({ name }) => functionOf(exports, name) ?? functionOf(main, name)).length;
  if (!best || makers.length === 0 || paths.some((path) => count(makers, path) > 0)) return undefined;
  return count(methods, best) > loose ? best : undefined;
}

function routeOf(spec: Spec, exports: Exports, made: string[] | undefined, operation: Operation): Route | undefined {
  const { js, owner, onInstance, inputs } = operation;
  const name = operation.method ?? operation.name;
  if (js?.onInput || (!js && !operation.static)) {
    const isOfAnother = (owner ?? spec.instance) !== spec.instance || (js?.path.length === 0 && inputs.length > 1);
    const skips = onInstance && isOfAnother ? 1 : 0;
    const shared = made && skips === 0 ? descriptorOf(follow(exports, [...made, 'prototype']), name) : undefined;
    const kind = typeof shared?.value === 'function' ? 'call' : shared?.get && inputs.length === 1 ? 'get' : 'member';
    return { kind, onInput: true, path: [name], ...js, skips };
  }
  const [first = name, ...rest] = js?.path ?? [];
  const start = pathTo(exports, first);
  if (js) return start && { ...js, path: [...start, ...rest], skips: onInstance ? 1 : 0 };
  const path = made && functionOf(follow(exports, made), name) ? [...made, name] : start;
  if (path && typeof follow(exports, path) === 'function') return { kind: 'call', onInput: false, path, skips: 0 };
  return made && makesInstance(spec, operation) ? { kind: 'new', onInput: false, path: made, skips: 0 } : undefined;
}

/** The exports themselves, the default export, or what a class or factory among them makes. */
function functionsIn(spec: Spec, exports: Exports): Binding {
  const count = (candidate: unknown) => spec.operations.filter(({ name }) => functionOf(candidate, name)).length;
  const main = exports.default;
  const named = count(exports);
  if (main !== undefined && count(main) >= Math.max(1, named)) return { kind: 'functions', path: ['default'] };
  const maker = ['default', ...Object.keys(exports)].find(
    (name) => typeof exports[name] === 'function' && count(follow(exports, [name, 'prototype'])) > named,
  );
  if (maker) return { kind: 'functions', path: [maker], make: 'new' };
  if (named > 0 || typeof main !== 'function') return { kind: 'functions', path: [] };
  return { kind: 'functions', path: ['default'], make: /^class\b/.test(String(main)) ? 'new' : 'call' };
}

export function bindingOf(spec: Spec, exports: Exports): Binding {
  const made = instanceClass(spec, exports);
  if (!made && !spec.operations.some(({ js }) => js)) return functionsIn(spec, exports);
  const routes = Object.fromEntries(spec.operations.map((each) => [each.name, routeOf(spec, exports, made, each)]));
  // A module that has none of the exports which the spec names may be an adapter.
  const named = spec.operations.filter(({ js }) => js && !js.onInput);
  const isAdapter = !made && named.length > 0 && named.every(({ name }) => !routes[name]);
  return isAdapter ? functionsIn(spec, exports) : { kind: 'members', routes };
}
