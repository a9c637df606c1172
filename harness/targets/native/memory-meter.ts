/** Measures what a library in this process has allocated, through malloc or as mapped pages. */
import { existsSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { base, free, malloc, optionalFunction, reserve, START, state, stringAt, u8 } from './arena.ts';

type Meter = () => number;

const REPORT_BYTES = 1 << 20;
/** The kernel puts the mappings of those who name no address together. V8 scatters its own over 64 TiB. */
const NEARBY = 2 ** 40;
/** Together they are far more than the JavaScript engine gives back in one collection. */
const TEST_BLOCKS = 1024;
const TEST_BLOCK_BYTES = 2 ** 14;

function sizeOf(report: string, tag: string, type: string): number {
  return Number(new RegExp(`<${tag} type="${type}"[^>]* size="(\\d+)"`).exec(report)?.[1] ?? 0);
}

/** The bytes in use in glibc's heaps. Its largest blocks are mappings, and count as such. */
function glibcMeter(): Meter | undefined {
  const open = optionalFunction('fmemopen', 'uint64', ['uint64', 'size_t', 'str']);
  const describe = optionalFunction('malloc_info', 'int', ['int', 'uint64']);
  const close = optionalFunction('fclose', 'int', ['uint64']);
  if (!open || !describe || !close) return undefined;
  // The heaps of V8's threads swing by more than a small leak takes, so where it has any, only the first is read.
  const allHeaps = !isMainThread || process.execArgv.includes('--single-threaded');
  return () => {
    state.top = START;
    const at = reserve(REPORT_BYTES);
    const stream = open(base + at, REPORT_BYTES, 'w');
    describe(0, stream);
    close(stream);
    const parts = stringAt(at, u8.indexOf(0, at) - at).split('</heap>');
    const heap = parts.at(allHeaps ? -1 : 0) ?? '';
    return sizeOf(heap, 'system', 'current') - sizeOf(heap, 'total', 'fast') - sizeOf(heap, 'total', 'rest');
  };
}

/** A sanitizer's shadow takes addresses that V8 wants, so V8's pages land nearby. They are the unreserved ones (`nr`). */
function mappedBytes(sanitized: boolean): number {
  const text = readFileSync(`/proc/self/${sanitized ? 'smaps' : 'maps'}`, 'latin1');
  let total = 0;
  for (const mapping of text.split(/\n(?=\w+-)/)) {
    const [, from = '', to = ''] = /^(\w+)-(\w+) r.-(?!.*\[stack)/.exec(mapping) ?? [];
    const start = Number.parseInt(from, 16);
    if (Math.abs(start - base) < NEARBY && !/VmFlags:.* nr/.test(mapping)) total += Number.parseInt(to, 16) - start;
  }
  return total;
}

/** Another allocator may have taken the place of the one that the meter reads. */
function seesMalloc(meter: Meter): boolean {
  globalThis.gc?.();
  const before = meter();
  const blocks = Array.from({ length: TEST_BLOCKS }, () => malloc(TEST_BLOCK_BYTES));
  const growth = meter() - before;
  for (const block of blocks) free(block);
  return growth > (TEST_BLOCKS * TEST_BLOCK_BYTES) / 2;
}

/** Gives `Driver.memory`. */
export function memoryMeter(): () => number | undefined {
  const sanitizer: Meter | undefined = optionalFunction('__sanitizer_get_current_allocated_bytes', 'size_t', []);
  const heap = sanitizer ?? glibcMeter();
  if (!heap || !existsSync('/proc/self/maps') || !seesMalloc(heap)) return () => undefined;
  return () => {
    // The JavaScript engine draws on malloc too, and gives back only when it collects.
    globalThis.gc?.();
    return heap() + mappedBytes(sanitizer !== undefined);
  };
}
