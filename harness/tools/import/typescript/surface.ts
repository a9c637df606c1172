/** Finds what a module lets one call: its exports, and the members of every kind of object that a call gives. */
import { SyntaxKind } from 'typescript/ast';
import { type Signature, SymbolFlags, type Symbol as TsSymbol, type Type } from 'typescript/sync';
import type { ErrorHints } from '../../../spec/js-hints.ts';
import type { LeftOut } from '../draft.ts';
import type { Compiler } from './compiler.ts';
import { capital } from './declared.ts';
import type { Generics } from './generics.ts';
import { isHidden, isOptional, isPrivate, nameOf, type Shape, type Slot, shapesOf, slotsOf } from './shape.ts';

/** A kind of object that the spec can get hold of. */
export interface Kind {
  name: string;
  type: Type;
  symbol?: TsSymbol;
  /** One of that type, for the probe. */
  expression?: string;
}

export interface Member {
  kind: 'new' | 'call' | 'get' | 'set';
  name: string;
  /** As `js:` has it, without `new` or brackets. */
  path: string;
  owner?: Kind;
  /** For its doc comment. */
  symbol?: TsSymbol;
  signature?: Signature;
  slots: Slot[];
  result?: Type;
  /** What a constructor makes. */
  makes?: Kind;
  optional?: boolean;
}

/** Made-up arguments must not reach another process or the network. */
const REACHES_OUT = /^(exec(File)?|spawn|fork|kill|exit|connect|listen)(Sync)?$/;
const DEEPEST_NAMESPACE = 2;
/** A fluent interface may give a new kind of object from every method. */
const MOST_KINDS = 40;

const keyOf = (type: Type): string =>
  nameOf(type) ? `s${(type.getAliasSymbol() ?? type.getSymbol())?.id}` : `t${type.id}`;

export class Surface {
  readonly members: Member[] = [];
  readonly errors: { name: string; js: ErrorHints }[] = [];
  readonly leftOut: LeftOut[] = [];
  private readonly byKey = new Map<string, Kind>();
  private readonly seen = new Set<number>();
  private readonly compiler: Compiler;
  private readonly generics: Generics;

  constructor(compiler: Compiler, generics: Generics) {
    this.compiler = compiler;
    this.generics = generics;
  }

  get kinds(): Kind[] {
    return [...new Set(this.byKey.values())];
  }

  kindOf(type: Type): Kind | undefined {
    // `this` in the probe is the nameless heir of a class.
    if (type.getSymbol()?.valueDeclaration?.kind === SyntaxKind.ClassExpression && type.isTypeReference()) {
      const [base] = type.getTarget().getBaseTypes() ?? [];
      if (base && this.kindOf(base)) return this.kindOf(base);
    }
    return this.byKey.get(`s${type.getSymbol()?.id}`) ?? this.byKey.get(keyOf(type));
  }

  /** `fallback` names a default export that has no name. */
  read(modules: string[], fallback: string): void {
    for (const specifier of modules) {
      const expression = `(null! as typeof import(${JSON.stringify(specifier)}))`;
      const type = this.compiler.typeOf(expression);
      if (!type) continue;
      const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
      if (isCallable) this.readExport(type, type.getSymbol(), ['default'], expression, fallback);
      else this.readNamespace(type, [], expression, fallback);
    }
    // Reading one may find others.
    for (let at = 0; at < this.kinds.length; at++) this.readKind(this.kinds[at] as Kind);
  }

  private readNamespace(type: Type, above: string[], expression: string, fallback: string): void {
    const properties = type.getProperties().filter((symbol) => symbol.name !== 'prototype' && !isHidden(symbol));
    // What is exported twice goes by its name.
    for (const symbol of properties.toSorted(
      (one, other) => Number(one.name === 'default') - Number(other.name === 'default'),
    )) {
      const { checker } = this.compiler;
      const own = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const parent = symbol.getParent();
      const isInherited = parent && parent.flags & SymbolFlags.Class && parent.id !== type.getSymbol()?.id;
      if (isInherited || this.compiler.isBuiltIn(own)) continue;
      const inner = `${expression}[${JSON.stringify(symbol.name)}]`;
      this.readExport(checker.getTypeOfSymbol(symbol), own, [...above, symbol.name], inner, fallback);
    }
  }

  private isError(type: Type): boolean {
    return ['name', 'message', 'stack'].every((name) => type.getProperty(name));
  }

  private readExport(type: Type, symbol: TsSymbol | undefined, path: string[], expression: string, fallback: string) {
    const last = path.at(-1) as string;
    const declared = Object(symbol?.valueDeclaration?.resolve()).name?.text;
    const name = last === 'default' ? (declared ?? fallback) : last;
    const [constructs] = type.getConstructSignatures();
    if (this.isError(type) && path.length === 1) return void this.errors.push({ name, js: { export: last } });
    if (constructs && this.isError(constructs.getReturnType()))
      return void this.errors.push({ name, js: { class: name } });
    const identity = constructs?.getReturnType().getSymbol()?.id ?? symbol?.id ?? 0;
    if (this.seen.has(identity)) return;
    this.seen.add(identity);
    const member = { name, path: path.join('.'), symbol };
    const isCallable = type.getCallSignatures().length > 0;
    if (constructs) this.readClass(constructs, member, expression);
    else if (isCallable) this.readFunction(type, member, expression);
    const isNamespace = shapesOf(this.compiler, type)[0]?.kind === 'object';
    if (!constructs && !isCallable && !isNamespace) this.leftOut.push({ name, reason: 'it is a constant' });
    else if (path.length < DEEPEST_NAMESPACE) this.readNamespace(type, path, expression, fallback);
  }

  private readClass(generic: Signature, member: Pick<Member, 'name' | 'path' | 'symbol'>, expression: string): void {
    const isOpen = !generic.isAbstract && !isPrivate(generic.declaration?.resolve());
    if (!isOpen) return void this.leftOut.push({ name: `new ${member.name}`, reason: 'it is abstract or private' });
    // An heir has the constructors with the type arguments filled in, defaults included.
    const heir = `(class extends ${expression}${this.generics.argumentsOf(generic)} {})`;
    const signatures = this.compiler.typeOf(heir)?.getConstructSignatures() ?? [];
    const [type] = signatures[0]?.getReturnType().getBaseTypes() ?? [];
    if (!type) return;
    const makes = { name: member.name, type, symbol: member.symbol, expression: `new ${heir}(...(null! as [never]))` };
    this.byKey.set(`s${type.getSymbol()?.id ?? `t${type.id}`}`, makes).set(keyOf(type), makes);
    for (const signature of signatures)
      this.members.push({ ...member, kind: 'new', signature, slots: slotsOf(this.compiler, signature), makes });
  }

  private readFunction(type: Type, member: Omit<Member, 'kind' | 'slots'>, expression: string | undefined): void {
    if (REACHES_OUT.test(member.name))
      return void this.leftOut.push({ name: member.name, reason: 'it may reach another process or the network' });
    const signatures = this.generics.signaturesOf(type, expression);
    for (const signature of signatures) {
      const result = signature.getReturnType();
      const given = expression && this.generics.argumentsOf(signature.getTarget() ?? signature);
      const made = signatures.length === 1 && expression ? `${expression}${given}(...(null! as [never]))` : undefined;
      this.findKinds(result, `${capital(member.name)}Result`, made);
      this.members.push({ ...member, kind: 'call', signature, slots: slotsOf(this.compiler, signature), result });
    }
  }

  private findKinds(type: Type, fallback: string, expression: string | undefined, depth = 0): void {
    const inner = (shape: Shape): Type[] => {
      if (shape.kind === 'tuple') return shape.items.map((item) => item.type);
      return shape.kind === 'promise' ? [shape.of] : [];
    };
    for (const shape of shapesOf(this.compiler, type)) {
      if (depth < 3) for (const part of inner(shape)) this.findKinds(part, fallback, undefined, depth + 1);
      if ((shape.kind !== 'object' && shape.kind !== 'function') || this.kindOf(shape.type)) continue;
      if (
        this.kinds.length >= MOST_KINDS ||
        this.isError(shape.type) ||
        this.compiler.isBuiltIn(shape.type.getSymbol())
      )
        continue;
      const symbol = shape.type.getAliasSymbol() ?? shape.type.getSymbol();
      this.byKey.set(keyOf(shape.type), { name: nameOf(shape.type) ?? fallback, type: shape.type, symbol, expression });
    }
  }

  private readKind(owner: Kind): void {
    const { checker } = this.compiler;
    const { type, expression } = owner;
    if (type.getCallSignatures().length > 0)
      this.readFunction(type, { name: `call${capital(owner.name)}`, path: '', owner }, expression);
    for (const symbol of type.getProperties().filter((property) => !isHidden(property))) {
      const wellKnown = /^__@(\w+)/.exec(symbol.name)?.[1];
      if (wellKnown && !['iterator', 'dispose', 'asyncDispose', 'asyncIterator'].includes(wellKnown)) continue;
      const name = wellKnown ?? symbol.name;
      const member = { name, path: wellKnown ? `.[Symbol.${name}]` : `.${name}`, owner, symbol };
      const result = checker.getTypeOfSymbol(symbol);
      const present = result.getNonNullableType();
      const isMethod =
        symbol.flags & SymbolFlags.Method || (present.id === result.id && !(symbol.flags & SymbolFlags.Accessor));
      if (isMethod && present.getCallSignatures().length > 0) {
        const inner = expression && !wellKnown ? `${expression}[${JSON.stringify(name)}]` : undefined;
        this.readFunction(present, { ...member, optional: isOptional(symbol) }, inner);
        continue;
      }
      this.members.push({ ...member, kind: 'get', slots: [], result });
      // A plain property is seldom marked readonly, even where writing it would wreck the object.
      if (symbol.flags & SymbolFlags.SetAccessor)
        this.members.push({
          ...member,
          kind: 'set',
          slots: [{ name: 'value', type: result, optional: false, rest: false }],
        });
    }
  }
}
