/** Function pointers as callbacks. */
import { CONTEXT } from '../../../spec/native-hints.ts';
import { type Draft, guessed } from '../draft.ts';
import { aliasesOf, type DeclaredType, isByte, type Prototype, pointee, type Variable } from './declarations.ts';
import { namer } from './names.ts';
import { Obstacle } from './obstacle.ts';
import { cInteger, numberOf, type Value } from './scalars.ts';
import type { SourceText } from './source-text.ts';
import type { Types } from './types.ts';
import { isLength, nouns, verbs } from './vocabulary.ts';

export const isVoidPointer = (type: DeclaredType | undefined): boolean =>
  type?.kind === 'pointer' && type.to.kind === 'void';

export const entryOf = ({ type, c, from, guess }: Value, doc?: string): unknown =>
  guessed(
    (c && Object.values(c).some((hint) => hint !== undefined)) || from || doc ? { type, from, doc, c } : type,
    guess,
  );

/** What a callback is given. Undefined for a pointer that it does not look at. */
function received(types: Types, { parameters, returns }: Prototype, index: number): Value | undefined {
  const [{ type }, next] = parameters.slice(index) as [Variable, Variable?];
  const target = pointee(type);
  if (!target) {
    const value = types.value(type);
    if (!value || (type.kind === 'struct' && types.struct(type.declared)?.isPartial))
      throw new Obstacle('its callback takes a type that the spec has no form for');
    return { type: value.type, c: value.c };
  }
  if (isByte(target) && target.constant && next && isLength(next))
    return { type: 'bytes', c: { count: cInteger(next.type) } };
  if (target.kind === 'void') return { type: 'opaque' };
  if (target.kind === 'char' && target.constant) return { type: 'string?' };
  const isList =
    target.kind === 'pointer' &&
    (target.to.constant || parameters.slice(0, index).some((each) => each.type.kind === 'integer'));
  if (!target.constant && !isList && returns.kind !== 'void' && target.kind !== 'struct' && target.kind !== 'function')
    throw new Obstacle('its callback has to write through a pointer');
  const isPlain = target.kind !== 'struct' || (target.declared.bytes && !types.struct(target.declared)?.holdsCallback);
  const value = target.constant && isPlain ? types.value(target) : undefined;
  return value && { type: `${value.type}?`, c: { ...value.c, pass: 'pointer' } };
}

/** An answer that keeps the laws of a comparator, an equality or a hash, since a library may rely on them. */
function lawfulAnswer(name: string, inputs: [string, Value][], result: Value): string | undefined {
  const [a, b] = inputs.map(([input, { type }]) =>
    /^(bytes|List)/.test(type)
      ? `len(${input})`
      : /^(opaque|u?int\d*|long|double|float|string\??)$/.test(type)
        ? input
        : '0',
  );
  if (result.type === 'opaque') return a;
  const arePair = inputs[1] !== undefined && inputs[0]?.[1].type === inputs[1][1].type;
  if (arePair && verbs.equates(name)) return result.type === 'bool' ? `${a} == ${b}` : `${a} == ${b} ? 1 : 0`;
  if (arePair && verbs.compares(name) && result.type === 'int') return `${a} < ${b} ? -1 : ${a} > ${b} ? 1 : 0`;
  if (a && verbs.hashes(name) && result.type !== 'bool')
    return inputs[0]?.[1].type === 'opaque' ? `int(${a} & 3)` : '0';
  return undefined;
}

export class Callbacks {
  readonly drafts: Record<string, Draft> = {};
  readonly #known = new Map<string, string>();
  readonly #types: Types;
  readonly #text: SourceText;

  constructor(types: Types, text: SourceText) {
    this.#types = types;
    this.#text = text;
  }

  /** The callback for a parameter. `wanted` names one whose type has no typedef. */
  typeOf(type: DeclaredType, wanted: string, hasContext: boolean): string {
    const prototype = pointee(type) as DeclaredType & Prototype;
    const typedef = type.aliases?.[0] ?? prototype.aliases?.[0];
    const stem = typedef?.name ?? wanted;
    const key = `${stem} ${hasContext}`;
    if (!this.#known.has(key)) {
      const written = typedef ? this.#text.parameterNames(typedef) : [];
      const names = written.length === prototype.parameters.length ? written : [];
      const parameters = prototype.parameters.map((each, index) => ({ ...each, name: names[index] ?? '' }));
      const draft = this.#draft([stem, ...aliasesOf(type), wanted].join(' '), { ...prototype, parameters }, hasContext);
      const name = this.#types.name(stem);
      this.#types.vet(name);
      this.drafts[name] = { doc: typedef && this.#text.docAt(typedef).text, ...draft };
      this.#known.set(key, name);
    }
    return this.#known.get(key) as string;
  }

  /** Undefined for a member of a struct that cannot be a callback. */
  member(type: DeclaredType, wanted: string): Omit<Value, 'c'> | undefined {
    try {
      const name = this.typeOf(type, wanted, false);
      return { type: name, from: name };
    } catch (error) {
      if (error instanceof Obstacle) return undefined;
      throw error;
    }
  }

  #draft(name: string, prototype: Prototype, hasContext: boolean): Draft {
    const { parameters, returns, variadic } = prototype;
    if (variadic) throw new Obstacle('its callback takes a variable number of arguments');
    const pointers = hasContext ? parameters.filter(({ type }) => isVoidPointer(type)) : [];
    const context =
      pointers.find((each) => nouns.context(each.name)) ?? pointers.findLast(({ type }) => !pointee(type)?.constant);
    const local = namer();
    const inputs: [string, Value][] = [];
    const order: (string | null)[] = [];
    for (let index = 0; index < parameters.length; index++) {
      const parameter = parameters[index] as Variable;
      const value = parameter === context ? undefined : received(this.#types, prototype, index);
      if (value) inputs.push([local(parameter.name || String.fromCharCode(97 + (inputs.length % 26))), value]);
      order.push(parameter === context ? CONTEXT : value ? (inputs.at(-1)?.[0] ?? null) : null);
      if (value?.c?.count) index++;
    }
    const copies = isVoidPointer(returns) && inputs[0]?.[1].type === 'opaque' && verbs.copies(name);
    const result = copies
      ? { type: 'opaque' }
      : returns.kind === 'enum'
        ? this.#types.value(returns)
        : numberOf(returns);
    if (!result && returns.kind !== 'void') throw new Obstacle('its callback has to return a pointer or a struct');
    const answer = result && lawfulAnswer(name, inputs, result);
    const from = !answer && returns.kind === 'integer' && result?.type !== 'bool' ? 'between(0, 1)' : undefined;
    return {
      in: Object.fromEntries(inputs.map(([input, value]) => [input, entryOf(value)])),
      out: result && { result: entryOf({ ...result, from }) },
      answer: answer && guessed(answer, 'from its name'),
      recorded: answer ? false : undefined,
      c: order.length > inputs.length ? guessed({ order }, context && 'which pointer is the context') : undefined,
    };
  }
}
