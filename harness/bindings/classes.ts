/** Classes and interfaces: which methods each has, and whose code runs for them. */
import type { HandleType, Operation, Spec } from '../spec/spec.ts';

/** The method that makes a new object of its class. It is not inherited. */
export const CONSTRUCTOR = '_create';

/** Every object has this type's methods without anyone writing them. */
const ROOTS: Partial<Record<Spec['convention'], string>> = { sidl: 'sidl.BaseInterface', pods: 'PODSObject' };

export const methodName = (operation: Operation): string => operation.method ?? operation.name;

export class Classes {
  readonly #spec: Spec;
  readonly #types: Map<string, HandleType>;
  readonly #own = new Map<string | undefined, Operation[]>();
  readonly #methods = new Map<HandleType, Operation[]>();

  constructor(spec: Spec) {
    this.#spec = spec;
    this.#types = new Map(spec.handles.map((type) => [type.name, type]));
    for (const operation of spec.operations) {
      this.#own.set(operation.owner, [...(this.#own.get(operation.owner) ?? []), operation]);
    }
  }

  named(name: string | undefined): HandleType | undefined {
    return this.#types.get(name ?? '');
  }

  own(type: HandleType): Operation[] {
    return this.#own.get(type.name) ?? [];
  }

  /** The type, then everything above it. */
  ancestors(type: HandleType): HandleType[] {
    const found = new Set([type]);
    for (const each of found) for (const parent of this.#parents(each)) found.add(parent);
    return [...found];
  }

  /** The class and the classes that it extends, nearest first. */
  chain(type: HandleType): HandleType[] {
    const parent = this.#parents(type).find(({ kind }) => kind === 'class');
    return parent ? [type, ...this.chain(parent)] : [type];
  }

  /** The nearest declaration of each method, inherited ones first. An override keeps the place of what it overrides. */
  methods(type: HandleType): Operation[] {
    const known = this.#methods.get(type);
    if (known) return known;
    const renamed = new Set(this.ancestors(type).flatMap((each) => this.own(each).map(({ c }) => c.overrides)));
    const methods = new Map<string, Operation>();
    for (const inherited of this.#parents(type).flatMap((parent) => this.methods(parent))) {
      const name = methodName(inherited);
      if (name !== CONSTRUCTOR && !methods.has(name) && !renamed.has(inherited.name)) methods.set(name, inherited);
    }
    for (const operation of this.own(type)) methods.set(methodName(operation), operation);
    this.#methods.set(type, [...methods.values()]);
    return [...methods.values()];
  }

  /** The name under which a type has an inherited method. */
  nameIn(type: HandleType, operation: Operation): string {
    const renaming = this.ancestors(type)
      .flatMap((each) => this.own(each))
      .find(({ c }) => c.overrides === operation.name);
    return methodName(renaming ?? operation);
  }

  /** The methods that have a body in this class: its own, and if it is concrete, all that nothing above it has. */
  bodies(type: HandleType): Operation[] {
    const hasBody = (operation: Operation): boolean =>
      !operation.abstract && this.named(operation.owner)?.kind === 'class';
    const concreteParent = this.chain(type).find((each) => each !== type && !each.abstract);
    const above = new Set(concreteParent ? this.methods(concreteParent) : []);
    return this.methods(type).filter((operation) => {
      if (methodName(operation) === CONSTRUCTOR || this.#isRoot(this.named(operation.owner))) return false;
      return hasBody(operation) ? operation.owner === type.name : !type.abstract && !above.has(operation);
    });
  }

  /** The class whose body runs when an object of this class gets the call, and the declaration that it has there. */
  implementation(type: HandleType, operation: Operation): { owner: HandleType; body: Operation } | undefined {
    const name = this.nameIn(type, operation);
    for (const owner of this.chain(type)) {
      const body = this.bodies(owner).find((each) => methodName(each) === name);
      if (body) return { owner, body };
    }
    return undefined;
  }

  /** The base package of `sidl` and the root of `pods` are the runtime's, and have no skeleton. */
  isProvided(type: HandleType | undefined): boolean {
    return this.#isRoot(type) || (this.#spec.convention === 'sidl' && /^sidl(\.|$)/.test(type?.package ?? ''));
  }

  /** The classes that someone has to write, each after those that it extends. */
  written(): HandleType[] {
    const classes = this.#spec.handles.filter((type) => type.kind === 'class' && this.own(type).length > 0);
    return [...new Set(classes.flatMap((type) => this.chain(type).reverse()))].filter((type) => !this.isProvided(type));
  }

  /** Its name with its package, as in `geometry.Circle`. */
  fullName(type: HandleType): string {
    if (type.c.name?.includes('.')) return type.c.name;
    return type.package ? `${type.package}.${type.name}` : type.name;
  }

  #isRoot(type: HandleType | undefined): boolean {
    return type !== undefined && this.fullName(type) === ROOTS[this.#spec.convention];
  }

  #parents(type: HandleType): HandleType[] {
    return type.extends.flatMap((name) => this.#types.get(name) ?? []);
  }
}

const known = new WeakMap<Spec, Classes>();

export function classesOf(spec: Spec): Classes {
  const classes = known.get(spec) ?? new Classes(spec);
  known.set(spec, classes);
  return classes;
}
