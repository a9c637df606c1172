/** Interface files to the text of a spec. */
import { basename, resolve } from 'node:path';
import { leftOutOfC } from '../../bindings/c/functions.ts';
import { interfaceOf } from '../../spec/environment.ts';
import { specFromText } from '../../spec/load.ts';
import type { Spec } from '../../spec/spec.ts';
import { type Diagnostic, Diagnostics, PlacedError } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import type { Source } from '../../text/source.ts';
import type { Headers } from './c/front-end.ts';
import { readHeader } from './c/header.ts';
import { draftHeader } from './c/import.ts';
import type { Drafted, LeftOut } from './draft.ts';
import { draftYaml } from './draft-yaml.ts';
import { importIdl } from './idl/import.ts';
import { readSource } from './read-source.ts';
import { interfaceFilesIn } from './search-folders.ts';
import { importSidl } from './sidl/import.ts';
import { importTypeScript } from './typescript/import.ts';

export interface Imported {
  yaml: string;
  spec: Spec;
  warnings: Diagnostic[];
  /** Every file that the spec draws on. */
  files: string[];
  leftOut: LeftOut[];
}

/** SIDL files are often called `.idl` too. Only SIDL has packages. */
function isSidl({ file, text }: Source): boolean {
  if (/\.sidl$/i.test(file)) return true;
  const trivia = /\s+|\/\/.*|\/\*/y;
  let offset = 0;
  for (let found = trivia.exec(text); found; found = trivia.exec(text)) {
    offset = found[0] === '/*' ? text.indexOf('*/', trivia.lastIndex) + 2 : trivia.lastIndex;
    if (offset < trivia.lastIndex) break;
    trivia.lastIndex = offset;
  }
  return /^(package|require|import|final|abstract|class|version|%attrib)\b/.test(text.slice(offset, offset + 20));
}

/** `folders` are searched for what the sources use and do not declare. */
export function importSources(sources: Source[], folders: string[], diagnostics = new Diagnostics()): Imported {
  const [sidl, idl] = [sources.find(isSidl), sources.find((source) => !isSidl(source))];
  if (sidl && idl) {
    const [first, second] = [shownPath(sidl.file), shownPath(idl.file)];
    throw new InputError(`${first} is SIDL and ${second} is IDL. A spec has one convention, so import them apart.`);
  }
  return checked((sidl ? importSidl : importIdl)(sources, folders, diagnostics), diagnostics);
}

function checked({ draft, files, leftOut = [] }: Drafted, diagnostics = new Diagnostics()): Imported {
  const yaml = draftYaml(draft, leftOut);
  try {
    return { yaml, spec: specFromText(yaml), warnings: diagnostics.list(), files, leftOut };
  } catch (error) {
    if (!(error instanceof PlacedError)) throw error;
    const names = files.map((file) => basename(file)).join(', ');
    const message = `The spec that ${names} would make is not valid, so it was not written:\n\n${error.message}`;
    throw new InvalidDraft(message, yaml, error);
  }
}

class InvalidDraft extends InputError {
  /** The first mistake in each entry of a section, such as an operation, by the entry's name. */
  readonly faults = new Map<string, string>();

  constructor(message: string, yaml: string, { mistakes }: PlacedError) {
    super(message);
    const lines = yaml.split('\n');
    for (const { line, message } of mistakes.toReversed()) {
      const entry = lines.findLast((text, index) => index < line && /^ {2}[^\s#]/.test(text));
      this.faults.set(entry?.trim().split(':')[0]?.replaceAll('"', '') ?? '', message);
    }
  }
}

/** A function that would make the spec invalid, or that the driver could not call, is left out like any other. */
function importHeaders(headers: Headers): Imported {
  const header = readHeader(headers);

  const rejected = new Map<string, string>();
  for (;;) {
    let faults: [name: string, reason: string][];
    try {
      const imported = checked(draftHeader(header, rejected));
      faults = [...leftOutOfC(interfaceOf(imported.spec))].map(([{ name }, why]) => [
        name,
        why.replace(/^.*? in C: |\.$/g, ''),
      ]);
      if (faults.length === 0) return imported;
    } catch (error) {
      faults = error instanceof InvalidDraft ? [...error.faults].filter(([name]) => !rejected.has(name)) : [];
      if (faults.length === 0) throw error;
    }
    for (const [name, reason] of faults) rejected.set(name, reason);
  }
}

export function importFiles(files: string[], includes: string[], defines: string[] = []): Imported {
  for (const folder of includes) interfaceFilesIn(folder);
  const paths = [...new Set(files.map((file) => resolve(file)))];
  const diagnostics = new Diagnostics();
  const typed = paths.filter((file) => /\.[cm]?tsx?$/.test(file));
  if (typed.length === paths.length) return checked(importTypeScript(paths, defines));
  if (typed[0]) throw new InputError(`${shownPath(typed[0])} is TypeScript. Import it apart from other kinds of file.`);
  const sources = paths.map((file) => readSource(file, diagnostics));
  const headers = paths.filter((file) => /\.h$/i.test(file));
  if (headers.length === paths.length) return importHeaders({ files: paths, includes, defines });
  if (headers[0])
    throw new InputError(`${shownPath(headers[0])} is a C header. Import it apart from other kinds of file.`);
  if (defines.length > 0) throw new InputError('--define is not for SIDL or IDL files.');
  return importSources(sources, [...includes, ...paths.map((file) => resolve(file, '..'))], diagnostics);
}
