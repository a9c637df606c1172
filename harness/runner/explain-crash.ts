/** Gives the addresses of a crash their functions and lines. It starts `addr2line`, so it is only for findings. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, isAbsolute, relative } from 'node:path';
import type { Failure, Frame } from '../results/results.ts';
import { type Address, type Crash, isRuntime } from '../targets/native/crash.ts';

type Source = Pick<Frame, 'function' | 'file' | 'line'>;

/** Results travel, so a file elsewhere on this machine keeps only its own folder's name. */
function shownFile(file: string): string {
  const within = isAbsolute(file) ? relative(process.cwd(), file) : file;
  return within.startsWith('..') ? file.split('/').slice(-2).join('/') : within;
}

/** By offset, with several where a call was inlined. Empty without `addr2line`. */
function sourcesIn(library: string, offsets: number[]): Map<number, Source[]> {
  const args = ['-a', '-f', '-i', '-C', '-e', library, ...offsets.map((offset) => offset.toString(16))];
  const { stdout, status } = spawnSync('addr2line', args, { encoding: 'utf8', timeout: 60_000 });
  if (status !== 0) return new Map();
  // In a stripped library it names the nearest exported function, which may be another.
  const stripped = !readFileSync(library).includes('.symtab\0');
  const blocks = stdout.split(/^0x[0-9a-f]+\n/m).slice(1);
  const sourcesOf = (block: string): Source[] =>
    [...block.matchAll(/(.*)\n(.*):(\d+|\?).*\n/g)].flatMap(([, name = '', file = '', line]) => {
      if (Number(line) > 0) return [{ function: name, file: shownFile(file), line: Number(line) }];
      return stripped || name === '??' ? [] : [{ function: name }];
    });
  return new Map(blocks.map((block, at) => [offsets[at] as number, sourcesOf(block)]));
}

export function explainCrash({ stack, sanitizer }: Crash): Pick<Failure, 'place' | 'backtrace' | 'sanitizer'> {
  const all = [...stack, ...(sanitizer?.stacks.flatMap((other) => other.stack) ?? [])];
  const offsetsIn = (library: string) => all.filter((it) => it.library === library).map(({ offset }) => offset);
  const sources = new Map(
    [...new Set(all.map(({ library }) => library))].map((it) => [it, sourcesIn(it, offsetsIn(it))]),
  );
  const framesOf = (addresses: Address[]): Frame[] => {
    // Of the runtime's frames at the top, the one that the target called says all that there is to say.
    const entry = Math.max(0, addresses.findIndex((address) => !isRuntime(address)) - 1);
    return addresses.slice(entry).flatMap((address) => {
      const { library, offset, symbol } = address;
      const where = { library: basename(library), offset };
      const known = sources.get(library)?.get(offset) ?? [];
      if (!isRuntime(address) && known.length > 0) return known.map((source) => ({ ...source, ...where }));
      const name = (symbol ?? known.at(-1)?.function)?.replace(/^_*interceptor_|\..*/g, '');
      if (name) return [{ function: name, ...where }];
      return isRuntime(address) && addresses.length > 1 ? [] : [where];
    });
  };
  const backtrace = framesOf(stack);
  const stacks =
    sanitizer?.stacks.map(({ title, stack }) => ({ title, frames: framesOf(stack).filter((it) => !isRuntime(it)) })) ??
    [];
  return {
    ...(backtrace.length > 0 && { place: backtrace.find((frame) => !isRuntime(frame)) ?? backtrace[0], backtrace }),
    ...(sanitizer && { sanitizer: { ...sanitizer, stacks } }),
  };
}
