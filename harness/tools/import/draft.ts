/** A spec as an importer writes it: the keys of docs/spec-language.md, as plain data. */

import type { ParameterHints } from '../../spec/native-hints.ts';
import type { Diagnostics } from '../../text/diagnostics.ts';
import type { Spot } from '../../text/source.ts';
import type { Doc } from './doc-comment.ts';

/** Keys whose value is undefined or empty are not written. */
export type Draft = Record<string, unknown>;

export interface Drafted {
  draft: Draft;
  /** Every file that it draws on. */
  files: string[];
  leftOut?: LeftOut[];
}

/** Something that the source declares and the spec lacks. */
export interface LeftOut {
  name: string;
  reason: string;
}

export function byReason(leftOut: LeftOut[]): [reason: string, names: string[]][] {
  const groups = new Map<string, string[]>(leftOut.map(({ reason }) => [reason, []]));
  for (const { name, reason } of leftOut) groups.get(reason)?.push(name);
  return [...groups];
}

export class Guess {
  readonly value: unknown;
  readonly why: string;
  constructor(value: unknown, why: string) {
    this.value = value;
    this.why = why;
  }
}

/** The value of a key, with a comment that marks it as a guess if there is a `why`. */
export function guessed(value: unknown, why: string | undefined): unknown {
  return why ? new Guess(value, why) : value;
}

/** One argument or result, in the spec's terms. */
export interface Slot {
  name: string;
  mode: 'in' | 'out' | 'inout';
  type: string;
  from?: string;
  c?: ParameterHints;
  /** It is an object, or a list or struct with objects in it. */
  objects?: 'itself' | 'within';
  /** Why no call with it can be made or read. */
  obstacle?: string;
}

/** Values at the limits of a type would break rules that an interface file has no way to state. */
const DOMAINS: Record<string, string> = {
  smallInt: 'between(-3, 20)',
  smallLong: 'long(between(-3, 20))',
  smallReal: 'between(-12, 80) / 4',
  smallCount: 'between(0, 20)',
  smallComplex: '{ real: between(-12, 80) / 4, imaginary: between(-12, 80) / 4 }',
};

export const NUMBER_DOMAINS: Record<string, string> = {
  int: 'smallInt',
  int16: 'smallInt',
  long: 'smallLong',
  uint8: 'smallCount',
  uint16: 'smallCount',
  uint32: 'smallCount',
  float: 'smallReal',
  double: 'smallReal',
};

/** Names that the spec language has taken. */
export const TAKEN_TYPES =
  /^(List|Set|Map|Error|u?int\d*|long|opaque|float|double|bool|char|string|bytes|true|false|null|out|error|any)$/;
const TAKEN_PARAMETERS = /^(self|result|out|error|true|false|null|small(Int|Long|Real|Count|Complex|\w+Array\d?))$/;

/** The spec's names for a method's arguments, by their names in the file. */
export function parameterNames(names: string[], state: string[] = []): Map<string, string> {
  const used = new Set(names);
  return new Map(
    names.map((name) => {
      if (!TAKEN_PARAMETERS.test(name) && !state.includes(name)) return [name, name];
      let free = name;
      while (used.has(free)) free += '_';
      used.add(free);
      return [name, free];
    }),
  );
}

/** `in`, `inout` and `out`. A parameter that has only a type is written as that type. */
export function parameterKeys(slots: Slot[], doc: Doc, called: boolean): Draft {
  const entry = ({ name, mode, type, from, c }: Slot): [string, unknown] => {
    const text = name === 'result' ? doc.returns : doc.parameters.get(name);
    const rest = { from: called && mode !== 'out' ? from : undefined, doc: text, c };
    return [name, Object.values(rest).some(Boolean) ? { type, ...rest } : type];
  };
  const section = (mode: Slot['mode']) => Object.fromEntries(slots.filter((slot) => slot.mode === mode).map(entry));
  return { in: section('in'), inout: section('inout'), out: section('out') };
}

/** The C order, unless the spec's order already is that. */
export function cOrder(declared: Slot[], written: Slot[], isStatic: boolean): string[] | undefined {
  const names = (slots: Slot[]): string[] => slots.map(({ name }) => name).filter((name) => name !== 'result');
  const usual = ['in', 'inout', 'out'].flatMap((mode) => written.filter((slot) => slot.mode === mode));
  if (names(usual).join() === names(declared).join()) return undefined;
  return [...(isStatic ? [] : ['self']), ...names(declared)];
}

export function requirement(id: string, says: string, source: string): Draft {
  return { id, level: 'must', says, source };
}

export function updating(updates: Draft): Draft {
  // biome-ignore lint/suspicious/noThenProperty: it is a key of the language, and never a function.
  return { then: updates };
}

/** Warns if a method cannot be called, and says whether that is so. */
export function reportObstacle(method: string, slots: Slot[], at: Spot, diagnostics: Diagnostics): boolean {
  const blocked = slots.find(({ obstacle }) => obstacle);
  const hint = 'Give it a type that the spec can make, and `cases`.';
  if (blocked)
    diagnostics.report(at, 'left-out', `${method} is not called: \`${blocked.name}\` ${blocked.obstacle}`, hint);
  return blocked !== undefined;
}

/** A list of one is written as its element. */
export function oneOrMany<T>(items: T[]): T | T[] | undefined {
  return items.length === 1 ? items[0] : items;
}

/** The entries of `DOMAINS` and `more` that these operations draw on. */
export function usedDomains(operations: Draft, more: Record<string, string> = {}): Record<string, string> {
  const words = (value: unknown): string[] => JSON.stringify(value).match(/\w+/g) ?? [];
  const direct = new Set(words(operations));
  const used = Object.entries(more).filter(([name]) => direct.has(name));
  const all = new Set([...direct, ...words(used)]);
  return Object.fromEntries([...Object.entries(DOMAINS).filter(([name]) => all.has(name)), ...used]);
}

/** An enum that counts from 0 is a list. */
export function enumMembers(members: { name: string; value: number; doc?: string }[]): unknown {
  if (members.every(({ value, doc }, index) => value === index && !doc)) return members.map(({ name }) => name);
  return Object.fromEntries(members.map(({ name, value, doc }) => [name, doc ? { value, doc } : value]));
}
