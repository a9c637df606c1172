/** Loads a shared library and finds its functions. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import koffi, { type TypeObject } from 'koffi';
import { type Linking, StartError } from '../driver.ts';
import { withoutHostSymbols } from './host-symbols.ts';

// biome-ignore lint/suspicious/noExplicitAny: this is the foreign-call edge
export type Foreign = (...args: any[]) => any;
export type ForeignType = string | TypeObject;

export interface Library {
  has(symbol: string): boolean;
  /** Undefined when the library does not export it. */
  declare(symbol: string, result: ForeignType, parameters: ForeignType[]): Foreign | undefined;
}

function startsWith(file: string, magic: string): boolean {
  const start = Buffer.alloc(magic.length);
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return start.toString('latin1') === magic;
}

function load(file: string) {
  const found = statSync(file, { throwIfNoEntry: false });
  // A bare name that is no file here is left to the system's search path, as in `libz.so.1`.
  if (!found && file.includes('/')) throw new StartError(`The library ${file} does not exist.`);
  if (found && !found.isFile()) throw new StartError(`The library ${file} is not a file.`);
  try {
    return koffi.load(found ? resolve(file) : file);
  } catch (error) {
    const cause = (error as Error).message.replace(/^Failed to load shared library: /, '');
    if (!found && cause.startsWith(`${file}: cannot open`)) {
      throw new StartError(`The library ${file} does not exist, here or among the system's libraries.`);
    }
    if (found && /ELF header|too short/.test(cause) && startsWith(file, '!<arch>')) {
      throw new StartError(`${file} is a static library. Link it into a shared one, with -shared and -fPIC.`);
    }
    throw new StartError(`The library ${file} cannot be loaded: ${cause}`);
  }
}

/** A library that koffi collects is unloaded, which would pull its code from under objects that are still alive. */
const loaded = new Set<unknown>();

export function openLibrary(file: string, linking?: Linking): Library {
  for (const [name, value] of Object.entries(linking?.userEnv ?? {})) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  const library = linking ? withoutHostSymbols(linking.visible, () => load(file)) : load(file);
  loaded.add(library);
  const has = (symbol: string) => {
    try {
      return Boolean(library.symbol(symbol));
    } catch {
      return false;
    }
  };
  return {
    has,
    declare: (symbol, result, parameters) => (has(symbol) ? library.func(symbol, result, parameters) : undefined),
  };
}
