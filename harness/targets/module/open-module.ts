/** Loads a JavaScript or TypeScript module and finds the implementation in it. */
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Spec } from '../../spec/spec.ts';
import { type Driver, StartError } from '../driver.ts';
import { type Exports, functionOf } from './binding.ts';
import { implementationIn } from './members.ts';
import { moduleDriver } from './module-driver.ts';

const importTypeScript = async (file: string): Promise<Exports> => (await import('./typescript.ts')).load(file);

export async function importModule(file: string): Promise<Exports> {
  if (/\.[cm]?tsx?$/.test(file)) return importTypeScript(file);
  try {
    return await import(pathToFileURL(file).href);
  } catch (error) {
    const { code, message } = Object(error);
    const importsTypeScript = code === 'ERR_UNKNOWN_FILE_EXTENSION' && /"\.[cm]?tsx?"/.test(message);
    if (importsTypeScript) return importTypeScript(file);
    throw error;
  }
}

/** The error's text and the first place in the user's own code, with no stack trace. */
function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(Object(error).message ?? error);
  const frames = error.stack
    ?.split('\n')
    .filter((line) => /^\s+at /.test(line) && !/node:|node_modules|open-module/.test(line));
  const place = frames?.[0]?.match(/(?:file:\/\/)?(\/[^()]*:\d+):\d+/)?.[1];
  const [message = ''] = error.message.split('\nRequire stack:');
  return `${error.name === 'Error' ? '' : `${error.name}: `}${message.replace(/\s+/g, ' ').trim()}${place ? ` (at ${place})` : ''}`;
}

export async function openModule(spec: Spec, file: string): Promise<Driver> {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new StartError(`The module ${file} ${found ? 'is not a file' : 'does not exist'}.`);
  let exports: Exports;
  let implementation: unknown;
  try {
    // Node would stumble over UTF-16, and silently garble the strings of a legacy code page.
    if (/\.[cm]?[jt]sx?$/.test(file) && !isUtf8(readFileSync(file)))
      throw new Error('it is not UTF-8; save it as UTF-8');
    exports = await importModule(resolve(file));
    implementation = await implementationIn(spec, exports);
  } catch (error) {
    throw new StartError(`The module ${file} failed while loading: ${causeOf(error)}`);
  }
  const entries = spec.operations.filter(({ js, static: isStatic }) => (js ? !js.onInput : isStatic || !spec.language));
  if (!entries.some(({ name }) => functionOf(implementation, name))) {
    const wanted = entries.slice(0, 3).map(({ name, js }) => js?.path.join('.') ?? name);
    const has = Object.keys(exports).slice(0, 8).join(', ') || 'nothing';
    throw new StartError(
      `The module ${file} has none of the operations of ${spec.name}, such as ${wanted.join(', ')}. It exports ${has}. ` +
        'Export them by name, or export an object, a class or a factory as the default.',
    );
  }
  return moduleDriver(spec, Object(implementation), exports);
}
