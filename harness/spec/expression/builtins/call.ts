/** What a built-in function uses to check its arguments and to write loops. */
import type { CallExpression } from 'acorn';
import type { Type } from '../../spec.ts';
import { convert, mismatch, present } from '../convert.ts';
import { type Node, withoutParentheses } from '../parse.ts';
import { reject } from '../problem.ts';
import { INT, isEmptyFor, isKey, listOf, mapOf, NEVER, typeText } from '../types.ts';
import { type Code, type Operand, spending, type Unit } from '../unit.ts';

/** By usage, such as `slice(list, from, to?)`, which also gives the name and the number of arguments. */
export type Builtins = Record<string, (call: Call) => Code>;

export type Collection = Operand & { type: Extract<Type, { kind: 'list' | 'set' }> };
export type MapOperand = Operand & { type: Extract<Type, { kind: 'map' }> };

export interface Lambda {
  /** The JavaScript names of its parameters, declared or not. */
  names: string[];
  body: Operand;
}

export function collection(unit: Unit, operand: Operand): Collection {
  const value = present(unit, operand);
  const { type } = value;
  if (type.kind === 'never') return { ...value, type: { kind: 'list', of: NEVER } };
  if (type.kind === 'list' || type.kind === 'set') return { ...value, type };
  return mismatch(unit, value, 'a list or a set', type.kind === 'map' ? 'use keys(...) or values(...)' : undefined);
}

export function asList(value: Collection): Collection {
  if (value.type.kind === 'list') return value;
  return { js: `$toList(${value.js})`, type: { kind: 'list', of: value.type.of }, span: value.span };
}

export class Call {
  readonly unit: Unit;
  readonly node: CallExpression;
  readonly args: Node[];
  private readonly compiled = new Map<number, Operand>();

  constructor(unit: Unit, node: CallExpression, args: Node[]) {
    this.unit = unit;
    this.node = node;
    this.args = args;
  }

  get label(): string {
    return this.unit.label(this.node);
  }

  syntax(index: number): Node {
    return withoutParentheses(this.args[index] ?? this.node);
  }

  value(index: number): Operand {
    const value = this.compiled.get(index) ?? this.unit.compile(this.syntax(index));
    this.compiled.set(index, value);
    return value;
  }

  present(index: number): Operand {
    return present(this.unit, this.value(index));
  }

  as(index: number, type: Type): string {
    return convert(this.unit, this.value(index), type).js;
  }

  collection(index: number): Collection {
    return collection(this.unit, this.value(index));
  }

  list(index: number): Collection {
    return asList(this.collection(index));
  }

  map(index: number): MapOperand {
    const value = this.present(index);
    const empty = mapOf(NEVER, NEVER);
    const found =
      value.type.kind === 'never' || isEmptyFor(value.type, empty) ? convert(this.unit, value, empty) : value;
    return found.type.kind === 'map' ? { ...found, type: found.type } : mismatch(this.unit, value, 'a map');
  }

  /** Refuses a type that cannot be an element of a set or a key of a map. */
  key(type: Type): Type {
    if (isKey(type)) return type;
    const message = `${typeText(type)} cannot be a key or an element of a set`;
    return reject(this.node, 'type-mismatch', message, 'use a list; unique(...) drops its copies');
  }

  /** Compiles a function argument. With `result`, its body has to give that type. */
  lambda(index: number, parameters: Type[], result?: Type): Lambda {
    const { unit } = this;
    const node = this.syntax(index);
    if (node.type !== 'ArrowFunctionExpression' || node.async) {
      return reject(node, 'type-mismatch', 'expected a function here', 'write x => ...');
    }
    if (node.body.type === 'BlockStatement') {
      const hint = 'put a record that follows => in parentheses: x => ({ ... })';
      return reject(node.body, 'forbidden-syntax', 'the body of a function is one expression', hint);
    }
    const extra = node.params[parameters.length];
    if (extra) reject(extra, 'argument-count', `this function may have ${parameters.length} parameter(s) at most`);
    const locals = parameters.map((type, i) => {
      const parameter = node.params[i];
      if (parameter && parameter.type !== 'Identifier') {
        return reject(parameter, 'forbidden-syntax', 'a parameter is a plain name');
      }
      return { name: parameter?.name ?? '', js: unit.newLocal(), type };
    });
    unit.locals.push(...locals);
    const body = unit.compile(node.body);
    unit.locals.length -= locals.length;
    return { names: locals.map((local) => local.js), body: result ? convert(unit, body, result) : body };
  }

  /** Compiles `(x, i) => ...` for the elements of a collection. */
  each(index: number, source: Collection, result?: Type): Lambda {
    return this.lambda(index, [source.type.of, INT], result);
  }

  /** A loop over a collection. `names` are those of the element and its index; `with` binds further values. */
  loop(
    source: Collection,
    [x, i = 'i']: string[],
    parts: { with?: Record<string, string>; before?: string; each: string; after: string },
  ): string {
    const { view } = source;
    this.unit.uses.hasLoop = true;
    const finish = (bindings: Record<string, string>, head: string) =>
      this.unit.block({ ...bindings, ...parts.with }, `${parts.before ?? ''};${head}${parts.each}}${parts.after}`);
    if (view?.kind === 'range') {
      const head = `const length=$allot(to-from);for(let ${i}=0;${i}<length;${i}++){const ${x}=from+${i};`;
      return finish({ from: view.from, to: view.to }, head);
    }
    if (view || source.type.kind === 'set') {
      const head = `${spending('c.size')}let ${i}=-1;for(const ${x} of c.${view?.kind ?? 'values'}()){${i}++;`;
      return finish({ c: view?.map ?? source.js }, head);
    }
    return finish({ c: source.js }, `${spending('c.length')}for(let ${i}=0;${i}<c.length;${i}++){const ${x}=c[${i}];`);
  }

  /** The list of what a function gives for each element. */
  mapped(source: Collection, { names, body }: Lambda): Code {
    const js = this.loop(source, names, { before: 'const r=[]', each: `r.push(${body.js})`, after: 'return r' });
    return { js, type: listOf(body.type), owned: body.owned === true };
  }
}
