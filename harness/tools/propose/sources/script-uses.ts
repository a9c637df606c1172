/**
 * Finds old names in TypeScript and Python. They have no prefix there, so a use is certain only where the file itself
 * shows that the name comes from the bindings.
 */
import type { Code } from './code-only.ts';
import { partnerOf, ScriptFile, type Shared, type Span } from './script-file.ts';
import type { Found, Names, ScriptNames } from './sought.ts';

interface Word extends Span {
  word: string;
  before: string;
  after: string;
}

const CONTEXT = 120;
const ACCESS = /(?<!\.)[?!]?\.\s*$/;

const use = ({ start, end, word }: Word, to: string | undefined, more: Partial<Found> = {}): Found => ({
  ...{ start, end, name: word, replacement: to, text: to },
  ...more,
});

/** Gives the uses in each file. A class may implement the spec through one that another file declares. */
export function scriptUses(files: Code[], names: ScriptNames): Map<Code, Found[]> {
  const shared: Shared = { classes: new Set(), factories: new Set() };
  const scripts = files.map((file) => new ScriptFile(file, names.module, shared));
  for (let known = -1; known < shared.classes.size + shared.factories.size; ) {
    known = shared.classes.size + shared.factories.size;
    for (const script of scripts) script.implementations();
  }
  return new Map(scripts.map((script) => [script.file, usesIn(script, names)]));
}

function usesIn(script: ScriptFile, names: ScriptNames): Found[] {
  const { code, strings } = script.file;
  const members = [...names.members.keys()].map((key) => key.replace(/.*\./, ''));
  const wanted = new Set([...names.operations.keys(), ...names.exported.keys(), ...names.fields.keys(), ...members]);
  const words = [...code.matchAll(/[\p{L}\p{N}_$#]+/gu)].flatMap(({ 0: word, index: start }): Word[] => {
    if (!wanted.has(word)) return [];
    const end = start + word.length;
    return [
      {
        word,
        start,
        end,
        before: code.slice(Math.max(0, start - CONTEXT), start),
        after: code.slice(end, end + CONTEXT),
      },
    ];
  });
  const bodies = words.length > 0 ? script.implementations() : [];
  const certain = [
    ...exportedUses(script, words, names.exported),
    ...words.flatMap(
      (word) => memberUse(script, word, names.members) ?? operationUse(script, word, names.operations, bodies) ?? [],
    ),
  ];
  if (!script.usesBindings) return certain;
  const isField = ({ word, before, after }: Word) =>
    names.fields.has(word) && (ACCESS.test(before) || (/[{(,]\s*$/.test(before) && /^\s*([:,}]|=(?!=))/.test(after)));
  return [
    ...certain,
    ...words
      .filter((word) => isField(word) && !certain.some(({ start }) => start === word.start))
      .map((word) => use(word, names.fields.get(word.word), { doubt: 'it may be the field of something else' })),
    ...strings
      .filter(({ text }) => names.codes.has(text))
      .map(({ start, end, text }) => ({
        start,
        end,
        name: text,
        replacement: names.codes.get(text),
        doubt: 'it is in a string',
      })),
  ];
}

/** Where the local name may mean something else too, only the import changes, and it keeps that name. */
function exportedUses(script: ScriptFile, words: Word[], names: Names): Found[] {
  const { code, language } = script.file;
  return [...names].flatMap(([name, to]) => {
    const all = words.filter(({ word }) => word === name);
    const entries = script.imported.filter((each) => each.name === name);
    const isEntry = ({ start }: Word) => entries.some((each) => each.start === start);
    const bare = all.filter((word) => !ACCESS.test(word.before) && !isEntry(word));
    const qualified = all.filter(({ before }) => script.namespaces.some((space) => before.endsWith(`${space}.`)));
    const rebinds = ({ before, after }: Word) =>
      (/\b(class|def|function|const|let|var|type|interface|enum|as)\s+$/.test(before) &&
        !/\bas\s+$/.test(language === 'python' ? '' : before)) ||
      (language === 'python'
        ? /^\s*=(?!=)/.test(after) && !/:\s*$/.test(before)
        : /[{,]\s*$/.test(before) && /^\s*([:,}]|as\b)/.test(after));
    const isTaken = to !== undefined && !names.has(to) && new RegExp(`(?<![\\w.$])${to}\\b`).test(code);
    const keepsLocal = isTaken || bare.some(rebinds);
    const isLocal = script.everything || entries.some(({ local, reexported }) => local === name && !reexported);
    const inImports = all.filter(isEntry).map((word) => {
      const { local, joint, reexported } = entries.find(({ start }) => start === word.start) ?? {};
      const isPlain = local === name && !/^\s*(as\b|:)/.test(word.after);
      return use(word, to, to && isPlain && (keepsLocal || reexported) ? { text: to + joint + name } : {});
    });
    const elsewhere = isLocal ? [] : bare.filter(({ before }) => /\bimport\s+(type\s+)?[{(]?[\w\s,]*$/.test(before));
    return [
      ...inImports,
      ...qualified.map((word) => use(word, to)),
      ...(isLocal && !keepsLocal ? bare.map((word) => use(word, to)) : []),
      ...(script.everything && keepsLocal
        ? bare.map((word) => use(word, to, { doubt: 'the file has its own use of this name or the new one' }))
        : []),
      ...elsewhere.map((word) => use(word, to, { doubt: 'it is imported from another module' })),
    ];
  });
}

function memberUse(script: ScriptFile, word: Word, members: Names): Found | undefined {
  for (const [key, to] of members) {
    const [type = '', member] = key.split('.');
    if (member !== word.word) continue;
    if (new RegExp(`${script.references([type])}\\s*\\.\\s*$`).test(word.before)) return use(word, to, { name: key });
    if (word.before.endsWith(`${type}.`))
      return use(word, to, { name: key, doubt: `${type} does not come from the bindings here` });
  }
  return undefined;
}

function operationUse(script: ScriptFile, word: Word, operations: Names, bodies: Span[]): Found | undefined {
  if (!operations.has(word.word)) return undefined;
  const { code, language } = script.file;
  const { before, after, start } = word;
  const to = operations.get(word.word);
  const body = bodies.find((span) => span.start < start && start < span.end);
  const access = ACCESS.exec(before);
  if (access) {
    const end = start - access[0].length;
    if (isClient(script, code.slice(0, end).trimEnd(), body !== undefined)) return use(word, to);
    return /^\s*\(/.test(after) ? use(word, to, { doubt: 'it may be the method of something else' }) : undefined;
  }
  const unsure = use(word, to, { doubt: 'it may implement the operation' });
  if (language === 'python') {
    const declaration = /^\s*=(?!=)/.test(after) ? /\n([ \t]*)(?:\w+ *= *)*$/ : /\n([ \t]*)(?:async )?def $/;
    const indent = declaration.exec(before)?.[1];
    if (!indent) return undefined;
    return body && /\n([ \t]*)\S/.exec(code.slice(body.start))?.[1] === indent
      ? use(word, to)
      : script.usesBindings && before.endsWith('def ')
        ? unsure
        : undefined;
  }
  const shorthand = /[{,]\s*$/.test(before) && /^\s*[,}]/.test(after);
  const asKey = use(word, to, shorthand && to ? { text: `${to}: ${word.word}` } : {});
  const open = enclosing(code, start);
  const startsMember = /([{};,]|[^=:>(|&?\s]\s*\n|\b(async|public|override|readonly))\s*$/.test(before);
  if (bodies.some((span) => span.start === open)) return startsMember ? asKey : undefined;
  const source = code[open] === '{' && /^\}\s*=\s*(?:await\s+)?([\w$.]+)(\()?/.exec(code.slice(partnerOf(code, open)));
  if (source && /[{,]\s*$/.test(before)) {
    const [, value = '', call] = source;
    return (call ? script.isFactory(value) : isClient(script, value, body !== undefined)) ? asKey : undefined;
  }
  const inDefaultExport = /\bexport\s+default\s+(\w+\(\s*)?$/.test(code.slice(Math.max(0, open - CONTEXT), open));
  const declares =
    (inDefaultExport && startsMember) ||
    /\bexport\s+(async\s+)?(function|const)\s+$/.test(before) ||
    (script.usesBindings && startsMember && /^\s*\([^()]*\)\s*[{:]/.test(after));
  return declares ? unsure : undefined;
}

/** The offset of the innermost bracket that is open here. */
function enclosing(code: string, offset: number): number {
  for (let at = offset - 1; at >= 0; at--) {
    if ('([{'.includes(code[at] ?? '')) return at;
    if (')]}'.includes(code[at] ?? '')) at = partnerOf(code, at);
  }
  return -1;
}

/** `code` ends with the expression. */
function isClient(script: ScriptFile, code: string, inImplementation: boolean): boolean {
  const lastName = (text: string) => /[\w$#.]+$/.exec(text.slice(-CONTEXT))?.[0] ?? '';
  if (code.endsWith(')')) {
    const callee = lastName(code.slice(0, partnerOf(code, code.length - 1)));
    return callee === 'super' ? inImplementation : script.isFactory(callee);
  }
  const receiver = lastName(code);
  if (['this', 'self', 'super'].includes(receiver)) return inImplementation;
  const name = /^(?:(?:this|self)\.#?)?([\w$]+)$/.exec(receiver)?.[1];
  return name !== undefined && script.holdsClient(name);
}
