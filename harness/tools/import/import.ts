/** Interface files to the text of a spec. */
import { basename, resolve } from 'node:path';
import { specFromText } from '../../spec/load.ts';
import type { Spec } from '../../spec/spec.ts';
import { type Diagnostic, Diagnostics } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import type { Source } from '../../text/source.ts';
import type { LeftOut } from './draft.ts';
import { draftYaml } from './draft-yaml.ts';
import { importIdl } from './idl/import.ts';
import { readSource } from './read-source.ts';
import { interfaceFilesIn } from './search-folders.ts';
import { importSidl } from './sidl/import.ts';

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
  const { draft, files, leftOut = [] } = (sidl ? importSidl : importIdl)(sources, folders, diagnostics);
  const yaml = draftYaml(draft, leftOut);
  try {
    return { yaml, spec: specFromText(yaml), warnings: diagnostics.list(), files, leftOut };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const names = sources.map(({ file }) => basename(file)).join(', ');
    throw new InputError(`The spec that ${names} would make is not valid, so it was not written:\n\n${error.message}`);
  }
}

export function importFiles(files: string[], includes: string[]): Imported {
  for (const folder of includes) interfaceFilesIn(folder);
  const paths = [...new Set(files.map((file) => resolve(file)))];
  const diagnostics = new Diagnostics();
  const sources = paths.map((file) => readSource(file, diagnostics));
  return importSources(sources, [...includes, ...paths.map((file) => resolve(file, '..'))], diagnostics);
}
