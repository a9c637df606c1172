/** The types and domains that an import declares, and their names. */
import type { Literal } from '../../../spec/js-hints.ts';
import { type Draft, guessed, TAKEN_TYPES } from '../draft.ts';

/** Small, so that calls meet each other's keys and limits. No string is a path or an address. */
export const DOMAINS = {
  someItem: 'between(0, 99)',
  someNumber: 'chance(0.1) ? between(-3, 40) : between(0, 6)',
  someLimit: 'chance(0.1) ? Infinity : chance(0.6) ? between(1, 4) : between(0, 20)',
  someText: 'chance(0.9) ? pick(["a", "b", "c", "d"]) : pick(["", "0", "a b", "é", "__proto__", "toString"])',
};

const TAKEN_VALUES = /^(out|error|remove|true|false|null|NaN|Infinity|undefined|now|self)$/;

export const capital = (name: string): string => name.replace(/^./, (first) => first.toUpperCase());

const asIdentifier = (name: string): string =>
  name
    .replace(/[^A-Za-z0-9_]+/g, '_')
    .replace(/^(?=\d|$)|^__/, 'v')
    .slice(0, 80);

/** Hands out names that differ from each other: `name`, `name2` and so on. */
export function nameSource(isTaken: (name: string) => boolean): (wanted: string) => string {
  const used = new Set<string>();
  return (wanted) => {
    const stem = asIdentifier(wanted);
    let name = isTaken(stem) ? `${stem}_` : stem;
    for (let count = 2; used.has(name); count++) name = `${stem}${count}`;
    used.add(name);
    return name;
  };
}

export class Declared {
  readonly sections: Record<'enums' | 'structs' | 'callbacks' | 'domains', Draft> = {
    enums: {},
    structs: {},
    callbacks: {},
    domains: {},
  };
  readonly typeName = nameSource(
    (name) => TAKEN_TYPES.test(name) || TAKEN_VALUES.test(name) || name === 'CallbackCall',
  );
  private readonly names = new Map<string, string>();

  /** For the parameters of one function, which must hide nothing that their domains use. */
  parameterNames(...taken: string[]): (wanted: string) => string {
    return nameSource(
      (name) => TAKEN_VALUES.test(name) || /^(some[A-Z]|[A-Z])/.test(name) || ['result', ...taken].includes(name),
    );
  }

  /** Gives its name. What is declared alike twice is one type. */
  add(section: 'enums' | 'structs' | 'callbacks', wanted: string, entry: Draft, domain?: string): string {
    const key = JSON.stringify([section, entry, domain, section === 'callbacks' && wanted]);
    const name = this.names.get(key) ?? this.typeName(capital(wanted));
    this.names.set(key, name);
    this.sections[section][name] = entry;
    if (domain) this.sections.domains[name] = domain;
    return name;
  }

  enumOf(wanted: string, values: Literal[]): string {
    const members = values.map(String).map(nameSource((name) => name === '__proto__'));
    return this.add('enums', wanted, {
      members,
      js: members.every((name, at) => name === values[at]) ? 'names' : values,
    });
  }

  /** The sections, with only what the operations use. */
  usedBy(operations: Draft): Record<string, Draft> {
    const domains = Object.entries(DOMAINS).map(([name, text]) => [name, guessed(text, 'typical values')]);
    const sections = { ...this.sections, domains: { ...Object.fromEntries(domains), ...this.sections.domains } };
    const words = (value: unknown): string[] =>
      JSON.stringify(value, (key, part) => (key === 'doc' || key === 'says' ? undefined : part)).match(/\w+/g) ?? [];
    const used = new Set(words(operations));
    for (const name of used) {
      for (const entries of Object.values(sections))
        if (Object.hasOwn(entries, name)) for (const word of words(entries[name])) used.add(word);
    }
    const kept = (entries: Draft) => Object.fromEntries(Object.entries(entries).filter(([name]) => used.has(name)));
    return Object.fromEntries(Object.entries(sections).map(([section, entries]) => [section, kept(entries)]));
  }
}
