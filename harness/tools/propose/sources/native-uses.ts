/** Finds old names in C, C++ and Fortran. */
import type { Code } from './code-only.ts';
import type { Found, NativeName, Sought } from './sought.ts';

const WORD = /[\p{L}\p{N}_$]+/gu;
const MEMBER_ACCESS = /(\.|->|%|\w\s*::)\s*$/;
const FIXED_WIDTH = 72;
const FREE_WIDTH = 132;

interface Spelling {
  sought: NativeName;
  to: string | undefined;
}

const around = ({ code }: Code, start: number, end: number) => ({
  before: code.slice(Math.max(0, start - 40), start),
  after: code.slice(end, end + 40),
});

function isMember(file: Code, before: string): boolean {
  return file.language === 'c'
    ? MEMBER_ACCESS.test(before) && !/(%|\breturn\s*::)\s*$/.test(before)
    : /%\s*$/.test(before);
}

export class NativeSearch {
  readonly #sought: Sought;
  readonly #exact = new Map<string, Spelling>();
  readonly #folded = new Map<string, Spelling>();
  /** The names that some struct or class of the program has as a member too. */
  readonly #members = new Set<NativeName>();

  constructor(sought: Sought, files: Code[]) {
    this.#sought = sought;
    for (const each of sought.native) {
      for (const [from, to] of each.spellings) this.#exact.set(from, { sought: each, to });
      for (const [from, to] of [...[...each.spellings].reverse(), ...each.fortran])
        this.#folded.set(from.toLowerCase(), { sought: each, to });
    }
    for (const file of files) {
      for (const { 0: word, index } of file.code.matchAll(WORD)) {
        const found = this.#lookUp(file, word);
        if (found && isMember(file, around(file, index, index).before)) this.#members.add(found.sought);
      }
    }
  }

  usesIn(file: Code): Found[] {
    const found = [...file.code.matchAll(WORD)].flatMap(({ 0: word, index }) => this.#word(file, word, index) ?? []);
    const all = [...found, ...this.inStrings(file), ...(file.language === 'c' ? [] : this.#split(file))];
    return file.language === 'c' ? all : all.map((use) => ({ ...use, doubt: use.doubt ?? overflow(file, use, all) }));
  }

  /** A string that is a symbol and nothing else is likely to be looked up. */
  inStrings({ strings }: Code): Found[] {
    return strings.flatMap(({ start, end, text }) => {
      const { name, replacement, bare } = this.#exact.get(text)?.sought ?? {};
      return name && !bare ? [{ start, end, name, replacement, doubt: 'it is in a string' }] : [];
    });
  }

  /** A script reaches a library's symbols as attributes, as with ctypes. */
  asAttributes({ code }: Code): Found[] {
    return [...code.matchAll(/(?<=\.)\w+/g)].flatMap(({ 0: word, index: start }) => {
      const { sought, to } = this.#exact.get(word) ?? {};
      if (!sought || sought.bare) return [];
      return [{ start, end: start + word.length, name: sought.name, replacement: sought.replacement, text: to }];
    });
  }

  #lookUp({ language }: Code, word: string): Spelling | undefined {
    const exact = this.#exact.get(word);
    const folded = exact || language === 'c' ? undefined : this.#folded.get(word.toLowerCase());
    if (!folded?.to) return exact ?? folded;
    const isCased = (change: (text: string) => string) =>
      word === change(word) && word.slice(0, folded.sought.name.length) !== folded.sought.name;
    if (isCased((text) => text.toUpperCase())) return { ...folded, to: folded.to.toUpperCase() };
    return isCased((text) => text.toLowerCase()) ? { ...folded, to: folded.to.toLowerCase() } : folded;
  }

  #word(file: Code, word: string, start: number): Found | undefined {
    const end = start + word.length;
    const { before, after } = around(file, start, end);
    const [pastedOn, pastedTo] = [/(##|\/\*\*\/)\s*$/.test(before), /^\s*##/.test(after)];
    const found = this.#lookUp(file, word);
    if (!found) {
      const field = isMember(file, before) && this.#sought.fields.get(word);
      if (field) return { start, end, name: word, replacement: field, doubt: 'it may be the field of another struct' };
      if (!pastedOn && !pastedTo && !word.endsWith('_')) return undefined;
      const builds = (name: string) =>
        pastedOn && !pastedTo ? name.endsWith(word) : pastedOn ? name.includes(word) : name.startsWith(word);
      const built = word.length > 2 && [...this.#exact.keys()].some(builds);
      return built ? { start, end, name: word, doubt: 'a macro may build an old name from it' } : undefined;
    }
    const { name, replacement, bare } = found.sought;
    const use = { start, end, name, replacement, text: found.to };
    if (pastedOn || pastedTo) return { ...use, doubt: 'a macro builds a name from it' };
    const isCall = /^\s*\(/.test(after) && !isMember(file, before);
    if (this.#members.has(found.sought) && (bare || !isCall)) return { ...use, doubt: 'a member has this name too' };
    return bare && !isCall ? { ...use, doubt: "it has no prefix, so it may be the program's own" } : use;
  }

  #split({ language, text, code }: Code): Found[] {
    const joint = language === 'fortran' ? /(\w+)&[ \t]*\n\s*&(?=(\w+))/g : /(\w+)[ \t]*\n {5}[^\s0] *(?=(\w+))/g;
    return [...text.matchAll(joint)].flatMap(({ 1: head = '', 2: tail = '', index: start }) => {
      const { name, replacement } = this.#folded.get((head + tail).toLowerCase())?.sought ?? {};
      if (!name || !code.startsWith(head, start)) return [];
      return [{ start, end: start + head.length, name, replacement, doubt: 'a continuation line splits it' }];
    });
  }
}

/** Why the line of this use cannot take its new names, if it cannot. */
function overflow({ language, text }: Code, { start }: Found, all: Found[]): string | undefined {
  const from = text.lastIndexOf('\n', start) + 1;
  const [line = ''] = text.slice(from).split('\n', 1);
  const growth = all
    .filter((use) => use.start >= from && use.start < from + line.length && !use.doubt)
    .reduce((sum, use) => sum + (use.text ? use.text.length - (use.end - use.start) : 0), 0);
  if (growth === 0 || line.startsWith('#')) return undefined;
  const statement = (/^(?: {5}\S)?(?:"[^"]*"?|'[^']*'?|[^!])*/.exec(line)?.[0] ?? '')
    .replace(/^ {0,5}\t/, ' '.repeat(6))
    .trimEnd();
  const isFixed = language === 'fixed-fortran';
  if (isFixed && /^[\w ]{1,8}$/.test(statement.slice(FIXED_WIDTH)))
    return `it would move what stands after column ${FIXED_WIDTH}`;
  const width = isFixed && statement.length <= FIXED_WIDTH ? FIXED_WIDTH : FREE_WIDTH;
  return statement.length <= width && statement.length + growth > width
    ? `the line would pass column ${width}`
    : undefined;
}
