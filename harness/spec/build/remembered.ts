/** Templates and aliases repeat most expressions, so each is compiled once for every way that its names resolve. */
import { typeText } from '../expression/compile.ts';
import type { Checked, Scope } from '../expression/scope.ts';
import type { Type } from '../spec.ts';

const typeTexts = new WeakMap<Type, string>();

export function typeKey(type: Type): string {
  const text = typeTexts.get(type) ?? typeText(type);
  typeTexts.set(type, text);
  return text;
}

/** For scopes that share their types, state and definitions. */
export class Remembered<T> {
  readonly #texts = new Map<string, { words: Set<string>; results: Map<string, Checked<T>> }>();

  /** `wanted` is whatever else the result depends on. */
  get(text: string, scope: Scope, wanted: string, compile: () => Checked<T>): Checked<T> {
    // An escape can spell a name that the words do not show.
    if (text.includes('\\')) return compile();
    const known = this.#texts.get(text) ?? { words: new Set(text.match(/\w+/g)), results: new Map() };
    this.#texts.set(text, known);
    const key = wanted + bindings(known.words, scope);
    const result = known.results.get(key) ?? compile();
    if (result.problems.length === 0) known.results.set(key, result);
    return result;
  }
}

function bindings(words: Set<string>, { inputs = [], outputs, lets = [], choices, broken = [] }: Scope): string {
  let key = `|${choices === true} ${outputs !== undefined}`;
  inputs.forEach(({ name, type }, index) => {
    if (words.has(name)) key += `|in ${name} ${index} ${typeKey(type)}`;
  });
  outputs?.forEach(({ name, type }, index) => {
    if (words.has('out')) key += `|out ${name} ${index} ${typeKey(type)}`;
  });
  for (const { name, slot, type, afterCall, reads } of lets) {
    if (words.has(name)) key += `|let ${name} ${slot} ${typeKey(type)} ${afterCall} ${reads}`;
  }
  return `${key}|${broken.filter((name) => words.has(name))}`;
}
