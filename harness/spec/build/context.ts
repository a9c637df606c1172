/** What the steps that build a Spec share: the tree, the diagnostics, and the way into the expression compiler. */
import type { z } from 'zod';
import type { Diagnostics } from '../../text/diagnostics.ts';
import { placeOf, type Spot } from '../../text/source.ts';
import { child, entriesOf, itemsOf, type Mapping, type Tree, textTree } from '../../text/tree.ts';
import { COMMA_HINT, validate } from '../../text/validate.ts';
import type { Builtin, Role } from '../environment.ts';
import { compileExpression, compileUpdate, parseType } from '../expression/compile.ts';
import type { Checked, Declarations, Scope } from '../expression/scope.ts';
import { entrySchemas, identifier, itemSchemas, keySchemas } from '../schema.ts';
import type { Expression, Type, Update } from '../spec.ts';
import { Remembered, typeKey } from './remembered.ts';

export const BOOL: Type = { kind: 'scalar', name: 'bool' };

export interface Declared<T> {
  name: string;
  /** Where its name is. */
  at: Spot;
  tree: Tree;
  data: T;
}

type EntryData<K extends keyof typeof entrySchemas> = z.infer<(typeof entrySchemas)[K]>;
type ItemData<K extends keyof typeof itemSchemas> = z.infer<(typeof itemSchemas)[K]>;

export function listOf<T>(value: T | T[] | undefined): T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** YAML's numbers, booleans and null are expressions as they were written. */
export function expressionText(tree: Tree): string {
  if (tree.kind !== 'scalar') return '';
  if (typeof tree.value === 'number') return tree.text;
  return tree.text === '' ? '' : String(tree.value);
}

export class Context {
  readonly tree: Mapping;
  readonly diagnostics: Diagnostics;
  readonly types: Declarations = { handles: [], enums: [], structs: [], errors: [] };
  /** Names whose declarations have been reported, so that their uses need not be. */
  readonly broken: string[] = [];
  /** The structs and operations that the harness has added to the tree. */
  readonly roles = new Map<string, Role>();
  readonly builtins = new Map<string, Builtin>();
  anyMayWait = false;
  readonly #expressions = new Remembered<Expression>();
  readonly #updates = new Remembered<Update>();
  readonly #parsedTypes = new Map<string, Checked<Type>>();

  constructor(tree: Mapping, diagnostics: Diagnostics) {
    this.tree = tree;
    this.diagnostics = diagnostics;
  }

  /** The well-formed entries of a section. */
  entries<K extends keyof typeof entrySchemas>(section: K): Declared<EntryData<K>>[] {
    return entriesOf(child(this.tree, section)).flatMap(([name, { at, value: tree }]) => {
      if (tree.kind === 'scalar' && tree.text === '' && /^[^(]*[>)\]]\??$/.test(name) && section !== 'always') {
        this.diagnostics.report(at, 'unknown-key', name, COMMA_HINT);
        return [];
      }
      const key = validate(textTree(name, at), keySchemas[section] ?? identifier, this.diagnostics);
      const data = validate(tree, entrySchemas[section] as z.ZodType, this.diagnostics) as EntryData<K> | undefined;
      if (key !== undefined && data !== undefined) return [{ name, at, tree, data }];
      this.broken.push(name.replace(/\s*\(.*/s, ''));
      return [];
    });
  }

  items<K extends keyof typeof itemSchemas>(section: K): { tree: Tree; data: ItemData<K> }[] {
    return itemsOf(child(this.tree, section)).flatMap((tree) => {
      const data = validate(tree, itemSchemas[section] as z.ZodType, this.diagnostics) as ItemData<K> | undefined;
      return data ? [{ tree, data }] : [];
    });
  }

  /** From `name: type` or `name: { type }`. */
  type(declaration: Tree): Type | undefined {
    const tree = child(declaration, 'type') ?? declaration;
    const text = expressionText(tree);
    const parsed = this.#parsedTypes.get(text) ?? parseType(text, this.types);
    this.#parsedTypes.set(text, parsed);
    return this.accept(parsed, 'bad-type', tree);
  }

  expression(tree: Tree | undefined, scope: Scope, expected?: Type | Type[]): Expression | undefined {
    if (!tree) return undefined;
    const text = expressionText(tree);
    const wanted = listOf(expected).map(typeKey).join();
    const compiled = this.#expressions.get(text, scope, wanted, () => compileExpression(text, scope, expected));
    const value = this.accept(compiled, 'bad-expression', tree);
    return value && { ...value, place: placeOf(tree.at) };
  }

  conditions(tree: Tree | undefined, scope: Scope): Expression[] {
    return itemsOf(tree).flatMap((item) => this.expression(item, scope, BOOL) ?? []);
  }

  updates(tree: Tree | undefined, scope: Scope): Update[] {
    return entriesOf(tree).flatMap(([path, { at, value }]) => {
      const text = expressionText(value);
      const compiled = this.#updates.get(`${path}: ${text}`, scope, path, () => compileUpdate(path, text, scope));
      const update = this.accept(compiled, 'bad-expression', value, textTree(path, at));
      return update ? [{ ...update, value: { ...update.value, place: placeOf(value.at) } }] : [];
    });
  }

  /** Reports the compiler's problems at their places in the YAML. */
  accept<T>(checked: Checked<T>, code: 'bad-type' | 'bad-expression' | 'bad-step', value: Tree, key = value) {
    for (const { message, offset, part, suggestion } of checked.problems) {
      const tree = part === 'key' ? key : value;
      const text = expressionText(tree);
      const curly = /[“”‘’]/.test(text[offset] ?? '')
        ? `Use straight quotes in place of curly ones: " or '.`
        : undefined;
      this.diagnostics.report(spotWithin(tree.at, text, offset), code, message, curly ?? sentence(suggestion));
    }
    return checked.value;
  }

  /** The names in a value or list that are among the known ones. The others are reported. */
  known(tree: Tree | undefined, what: string, known: readonly string[]): string[] {
    return itemsOf(tree).flatMap((item) => {
      const name = expressionText(item);
      if (known.includes(name)) return [name];
      if (!this.broken.includes(name)) this.diagnostics.report(item.at, 'unknown-name', what, name, known);
      return [];
    });
  }
}

function sentence(fragment: string | undefined): string | undefined {
  return fragment?.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/[^.?]$/, '$&.');
}

/** Follows a value's characters through its quotes, escapes and folded lines. It stops where a template filled in. */
function spotWithin(at: Spot, text: string, offset: number): Spot {
  const written = at.source.text;
  let index = /[|>]/.test(written[at.offset] ?? '') ? written.indexOf('\n', at.offset) + 1 : at.offset;
  const target = offset + text.slice(offset).search(/\S|$/);
  for (let position = 0; position <= target && position < text.length; position++) {
    if (/\s/.test(text[position] ?? '')) continue;
    while (written[index] !== text[position] && /[\s\\'"]/.test(written[index] ?? '')) index++;
    if (written[index] !== text[position] || position === target) break;
    index++;
  }
  return { source: at.source, offset: index };
}
