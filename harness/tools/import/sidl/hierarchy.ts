/** Inheritance: the parents of each class and interface, and every method that it has. */
import { type Diagnostics, shownSpot } from '../../../text/diagnostics.ts';
import { limits } from '../../../text/limits.ts';
import { stop } from '../problems.ts';
import type { Library } from './library.ts';
import { type Declared, isObjectType, type Method, type Name, type ObjectType, type SidlType } from './syntax.ts';

export const BASE_INTERFACE = 'sidl.BaseInterface';
export const BASE_CLASS = 'sidl.BaseClass';

export interface Member {
  method: Method;
  /** Where the declaration stands. */
  owner: ObjectType;
  implemented: boolean;
  /** The inherited declarations that it overrides. */
  overrides: Member[];
}

export interface Lineage {
  /** The class first. */
  parents: ObjectType[];
  /** The type itself, then everything above it. */
  ancestors: Set<ObjectType>;
  members: Map<string, Member>;
  /** Methods that `implements-all` implements here, where the class being concrete does not imply it. */
  reimplemented: Member[];
}

export class Hierarchy {
  readonly library: Library;
  readonly #diagnostics: Diagnostics;
  readonly #known = new Map<ObjectType, Lineage>();
  readonly #path: ObjectType[] = [];

  constructor(library: Library, diagnostics: Diagnostics) {
    this.library = library;
    this.#diagnostics = diagnostics;
  }

  of(type: ObjectType): Lineage {
    const known = this.#known.get(type);
    if (known) return known;
    if (this.#path.includes(type)) {
      const chain = [...this.#path.slice(this.#path.indexOf(type)), type].map(({ name }) => name.text);
      stop(type.name.at, `\`${type.name.text}\` inherits from itself: ${chain.join(' -> ')}`);
    }
    this.#path.push(type);
    const lineage = this.#path.length <= limits.nesting && this.#work(type);
    if (!lineage || lineage.ancestors.size > 4 * limits.nesting) {
      stop(type.name.at, `\`${type.name.text}\` lies too deep in a chain of inheritance`);
    }
    this.#path.pop();
    this.#known.set(type, lineage);
    return lineage;
  }

  isException(type: ObjectType): boolean {
    return [...this.of(type).ancestors].some(({ fullName }) => fullName === 'sidl.BaseException');
  }

  #report({ at }: Name, message: string, hint?: string): void {
    this.#diagnostics.report(at, 'bad-interface', message, hint);
  }

  #parents(type: ObjectType, names: Name[], kind: ObjectType['kind']): ObjectType[] {
    return names.flatMap((name) => {
      const parent = this.library.find(name, type);
      if (parent?.kind === kind) return [parent];
      if (parent) {
        const hint = type.kind === 'class' ? 'A class extends a class and implements interfaces.' : undefined;
        this.#report(name, `\`${name.text}\` is not ${kind === 'class' ? 'a class' : 'an interface'}`, hint);
      }
      return [];
    });
  }

  #work(type: ObjectType): Lineage {
    const extended = this.#parents(type, type.extends, type.kind);
    const root = this.library.declarations.get(type.kind === 'class' ? BASE_CLASS : BASE_INTERFACE);
    if (extended.length === 0 && root && root !== type && isObjectType(root)) extended.push(root);
    const whole = this.#parents(type, type.implementsAll, 'interface');
    const parents = [...new Set([...extended, ...this.#parents(type, type.implements, 'interface'), ...whole])];
    const ancestors = new Set([type, ...parents.flatMap((parent) => [...this.of(parent).ancestors])]);
    const { members, renamed } = this.#inherit(type, parents);
    const own = new Set(type.methods.map(({ name }) => name.text));
    const reimplemented: Member[] = [];
    for (const [name, { owner }] of whole.flatMap((parent) => [...this.of(parent).members])) {
      const member = members.get(name);
      const isRoot = owner.fullName === BASE_INTERFACE && type.fullName !== BASE_CLASS;
      if (!member || own.has(name) || isRoot) continue;
      // An exception keeps the methods of SIDLException, and what an ancestor implements needs no second body.
      if (member.implemented && extended.some((parent) => this.of(parent).ancestors.has(owner))) continue;
      if (member.implemented || type.abstract) reimplemented.push(member);
      members.set(name, { ...member, implemented: true });
      own.add(name);
    }
    for (const method of type.methods) {
      const inherited = members.get(method.name.text);
      const overrides = [inherited, renamed.get(method)].filter((each) => each !== undefined);
      const implemented = type.kind === 'class' && !method.modifiers.includes('abstract');
      const member = { method, owner: type, implemented, overrides: overrides.filter(({ owner }) => owner !== type) };
      for (const above of member.overrides) this.#checkOverride(member, above);
      members.set(method.name.text, member);
    }
    const open = [...members.values()].find(({ implemented }) => !implemented);
    if (type.kind === 'class' && !type.abstract && open) {
      const message = `the class \`${type.name.text}\` does not implement ${open.owner.name.text}.${open.method.name.text}`;
      this.#report(type.name, message, 'Declare the method, write `implements-all`, or make the class `abstract`.');
    }
    return { parents, ancestors, members, reimplemented };
  }

  #inherit(type: ObjectType, parents: ObjectType[]): { members: Map<string, Member>; renamed: Map<Method, Member> } {
    const renamed = new Map<Method, Member>();
    for (const method of type.methods) {
      if (!method.from) continue;
      const [owner] = this.#parents(type, [method.from.owner], 'interface');
      const inherits = owner && parents.some((parent) => this.of(parent).ancestors.has(owner));
      const member = inherits && this.of(owner).members.get(method.from.method);
      if (member) renamed.set(method, member);
      else if (owner) {
        const { text } = method.from.owner;
        this.#report(method.from.owner, `\`${type.name.text}\` inherits no method ${text}.${method.from.method}`);
      }
    }
    const gone = new Set([...renamed.values()].map(({ method }) => method));
    const members = new Map<string, Member>();
    for (const [name, member] of parents.flatMap((parent) => [...this.of(parent).members])) {
      const first = members.get(name);
      if (gone.has(member.method)) continue;
      if (!first) members.set(name, member);
      else if (first.method !== member.method && this.#signature(first) !== this.#signature(member)) {
        const owners = `${first.owner.name.text} and ${member.owner.name.text}`;
        const hint = 'Give one of them an overload extension with a `from` clause.';
        this.#report(
          type.name,
          `\`${type.name.text}\` inherits two different methods \`${name}\`, from ${owners}`,
          hint,
        );
      }
    }
    return { members, renamed };
  }

  #checkOverride(member: Member, above: Member): void {
    const { name, modifiers } = member.method;
    const hint = `That one is at ${shownSpot(above.method.name.at)}.`;
    const other = `${above.owner.name.text}.${above.method.name.text}`;
    if (above.method.modifiers.includes('final')) {
      this.#report(name, `\`${name.text}\` overrides ${other}, which is final`, hint);
    } else if ([...modifiers, ...above.method.modifiers].includes('static')) {
      this.#report(
        name,
        `\`${name.text}\` has the name of ${other}, and a static method takes no part in overriding`,
        hint,
      );
    } else if (this.#signature(member) !== this.#signature(above)) {
      this.#report(name, `\`${name.text}\` overrides ${other} with other arguments or another result`, hint);
    }
  }

  #signature({ method, owner }: Member): string {
    const args = method.args.map(({ mode, type }) => `${mode} ${this.#typeKey(type, owner)}`);
    return `${this.#typeKey(method.returns, owner)}(${args.join()})`;
  }

  #typeKey(type: SidlType | undefined, from: Declared): string {
    if (!type) return '';
    if (type.kind === 'array' || type.kind === 'rarray')
      return `${type.kind}<${this.#typeKey(type.element, from)},${type.rank}>`;
    return type.kind === 'primitive' ? type.name.text : (this.library.find(type.name, from)?.fullName ?? '?');
  }
}
