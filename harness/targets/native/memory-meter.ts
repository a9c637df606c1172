/** Measures what a library in this process has allocated. */
import { isMainThread } from 'node:worker_threads';
import { base, optionalFunction, reserve, START, state, stringAt, u8 } from './arena.ts';

const REPORT_BYTES = 1 << 20;

function sizeOf(report: string, tag: string, type: string): number {
  return Number(new RegExp(`<${tag} type="${type}"[^>]* size="(\\d+)"`).exec(report)?.[1] ?? 0);
}

/**
 * The bytes that malloc has handed out, where the C library tells; else the resident size of the process.
 * mallinfo2 would add the heaps of the JavaScript compiler's threads, which swing by more than a small leak takes,
 * so this reads the main thread's heap alone from malloc_info.
 */
export function memoryMeter(): () => number {
  const open = optionalFunction('fmemopen', 'uint64', ['uint64', 'size_t', 'str']);
  const describe = optionalFunction('malloc_info', 'int', ['int', 'uint64']);
  const close = optionalFunction('fclose', 'int', ['uint64']);
  if (!open || !describe || !close) return process.memoryUsage.rss;
  return () => {
    // The JavaScript engine draws on malloc too, and gives back only when it collects.
    globalThis.gc?.();
    state.top = START;
    const at = reserve(REPORT_BYTES);
    const stream = open(base + at, REPORT_BYTES, 'w');
    describe(0, stream);
    close(stream);
    const parts = stringAt(at, u8.indexOf(0, at) - at).split('</heap>');
    const totals = parts.at(-1) ?? '';
    const heap = isMainThread ? (parts[0] ?? '') : totals;
    const unused = sizeOf(heap, 'total', 'fast') + sizeOf(heap, 'total', 'rest');
    return sizeOf(heap, 'system', 'current') - unused + sizeOf(totals, 'total', 'mmap');
  };
}
