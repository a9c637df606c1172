/** Finds where client code in C, C++ and Fortran uses given names. */
import { readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { InputError } from '../../../text/input-error.ts';
import { readLooseText, shownPath } from '../../../text/read-text.ts';
import { Source } from '../../../text/source.ts';
import { codeOnly, type Language } from './code-only.ts';

export interface Sought {
  /** As the report calls it. */
  name: string;
  /** Every way that code may spell it. */
  spellings: string[];
  /** Its further names in Fortran. */
  fortran?: string[];
  /** What to write in its place. */
  replacement?: string;
}

export interface Use {
  file: string;
  line: number;
  column: number;
  name: string;
  replacement?: string;
  text: string;
}

export interface Uses {
  /** How many files were searched. */
  files: number;
  uses: Use[];
  /** One message for each file or folder that could not be read. */
  skipped: string[];
}

function languageOf(file: string): Language | undefined {
  const extension = extname(file).slice(1);
  if (/^(c|h|cc|cpp|cxx|c\+\+|hh|hpp|hxx|h\+\+|ipp|inl|tpp|tcc|cu|cuh)$/i.test(extension)) return 'c';
  if (/^(f|for|ftn|f77|fpp)$/i.test(extension)) return 'fixed-fortran';
  return /^(f90|f95|f03|f08|f18|fi|fh|inc)$/i.test(extension) ? 'fortran' : undefined;
}

/** Links to folders are not followed, so a loop of them is harmless. Hidden folders are left out. */
function filesIn(path: string, skipped: string[]): string[] {
  try {
    const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return entries.flatMap((entry) => {
      if (!entry.isDirectory()) return languageOf(entry.name) ? [join(path, entry.name)] : [];
      return entry.name.startsWith('.') ? [] : filesIn(join(path, entry.name), skipped);
    });
  } catch (error) {
    skipped.push(`${shownPath(path)}: cannot be read (${(error as NodeJS.ErrnoException).code})`);
    return [];
  }
}

export function findUses(paths: string[], sought: Sought[]): Uses {
  const exact = new Map(sought.flatMap((each) => each.spellings.map((spelling) => [spelling, each] as const)));
  const folded = new Map(
    sought.flatMap((each) =>
      [...each.spellings, ...(each.fortran ?? [])].map((name) => [name.toLowerCase(), each] as const),
    ),
  );
  const skipped: string[] = [];
  const files = new Set(
    paths.flatMap((path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return filesIn(path, skipped);
      if (stats && languageOf(path)) return [path];
      throw new InputError(`--sources ${path}: ${stats ? 'this is not C, C++ or Fortran' : 'no such file or folder'}`);
    }),
  );
  const uses: Use[] = [];
  for (const file of files) {
    let source: Source;
    try {
      source = new Source(shownPath(file), readLooseText(file));
    } catch (error) {
      skipped.push((error as Error).message);
      continue;
    }
    const language = languageOf(file) ?? 'c';
    for (const { 0: word, index } of codeOnly(source.text, language).matchAll(/[\p{L}\p{N}_$]+/gu)) {
      const found = language === 'c' ? exact.get(word) : folded.get(word.toLowerCase());
      if (!found) continue;
      const place = source.place(index);
      const text = source.line(place.line).trim().slice(0, 200);
      uses.push({ ...place, name: found.name, replacement: found.replacement, text });
    }
  }
  return { files: files.size, uses, skipped };
}
