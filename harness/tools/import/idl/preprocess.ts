/** The part of the C preprocessor that IDL files use: includes and conditions. */
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Diagnostics } from '../../../text/diagnostics.ts';
import { limits } from '../../../text/limits.ts';
import { Source } from '../../../text/source.ts';
import { stop } from '../problems.ts';
import { readSource } from '../read-source.ts';
import { type Token, tokenize } from '../tokens.ts';

const SYMBOLS = /::|[-+*/%&|^~<>=(){}[\];:,#]/y;
/** What these would declare is known without them. */
const BASE_FILES = /^pods(object|types)?\.(idl|h)$/i;

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The tokens of the files and of all that they include, each file once. */
export function preprocess(sources: Source[], folders: string[], diagnostics: Diagnostics): Token[] {
  const tokens: Token[] = [];
  const seen = new Set<string>();
  const defined = new Map<string, string>();

  function include({ at }: Token, operand: string, depth: number): void {
    const name = /^["<]([^">]+)[">]$/.exec(operand)?.[1] ?? stop(at, 'expected a file name in quotes after #include');
    const places = [dirname(at.source.file), ...folders].map((folder) => resolve(folder, name));
    const file = name.endsWith('.h') ? undefined : places.find(realFile);
    if (file) {
      if (depth >= limits.fileDepth) stop(at, `includes lead more than ${limits.fileDepth} files deep`);
      read(readSource(file, diagnostics), depth + 1);
    } else if (!BASE_FILES.test(basename(name))) {
      if (!name.endsWith('.h')) stop(at, `the included file ${name} is not there`, 'Name its folder with --include.');
      diagnostics.report(at, 'left-out', `the C header ${name} is left out`);
    }
  }

  function holds({ at }: Token, word: string, operand: string): boolean {
    if (word === 'ifdef' || word === 'ifndef') return defined.has(operand) === (word === 'ifdef');
    const [, not, asked, name = ''] =
      /^(!?)(defined\b)?\(?(\w+)\)?$/.exec(operand.replace(/defined\s+(\w+)/, 'defined($1)').replace(/\s/g, '')) ??
      stop(at, 'this condition is too involved', 'It may test one number, one name or one `defined(NAME)`.');
    return (asked ? defined.has(name) : Number(defined.get(name) ?? name) > 0) !== (not === '!');
  }

  function obey(token: Token, word: string, operand: string, depth: number): void {
    const [name = '', value] = operand.split(/\s+/);
    if (word === 'include') include(token, operand, depth);
    else if (word === 'define') defined.set(name, value ?? '1');
    else if (word === 'undef') defined.delete(name);
    else if (word !== 'pragma') stop(token.at, `#${word} is not a directive that can be imported`);
    if (word === 'define' && value) {
      diagnostics.report(token.at, 'left-out', `the macro ${name} is left out`, 'A `const` would be imported.');
    }
  }

  function read(source: Source, depth: number): void {
    const key = realFile(source.file) ?? source.file;
    if (seen.has(key)) return;
    seen.add(key);
    const open: { token: Token; on: boolean; done: boolean }[] = [];
    for (const token of tokenize(source, SYMBOLS).slice(0, -1)) {
      const inner = open.at(-1);
      const on = inner?.on ?? true;
      if (token.kind !== 'directive') {
        if (on) tokens.push(token);
        continue;
      }
      const [, word = '', rest = ''] = /^#\s*(\w*)(.*)/s.exec(token.text) ?? [];
      const operand = rest.trim();
      if (/^if(n?def)?$/.test(word)) {
        const taken = on && holds(token, word, operand);
        open.push({ token, on: taken, done: taken || !on });
      } else if (/^(elif|else|endif)$/.test(word)) {
        if (!inner) stop(token.at, `#${word} has no #if`);
        if (word === 'endif') open.pop();
        inner.on = !inner.done && (word !== 'elif' || holds(token, word, operand));
        inner.done ||= inner.on;
      } else if (on) {
        obey(token, word, operand, depth);
      }
    }
    if (open[0]) stop(open[0].token.at, 'this has no #endif');
  }

  for (const source of sources) read(source, 0);
  const last = sources.at(-1) ?? new Source('', '');
  return [...tokens, { kind: 'end', text: '', at: { source: last, offset: last.text.trimEnd().length } }];
}
