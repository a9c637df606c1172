/** The heartbeat lives in a file that the worker maps into memory: a beat costs one store, and survives a crash. */
import { openSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Beat } from '../engine/heartbeat.ts';

const BYTES = Beat.slots * Int32Array.BYTES_PER_ELEMENT;
const READ_AND_WRITE = 3;
const SHARED = 1;

export function createHeartbeat(file: string): void {
  writeFileSync(file, new Uint8Array(BYTES));
}

export function mapHeartbeat(file: string): Int32Array {
  // Loaded here, so that the supervising process does without it.
  const koffi = createRequire(import.meta.url)('koffi') as typeof import('koffi');
  const libc = koffi.load(process.platform === 'darwin' ? 'libSystem.B.dylib' : 'libc.so.6');
  const mmap = libc.func('void *mmap(void *, size_t, int, int, int, int64_t)');
  const address: bigint = mmap(null, BYTES, READ_AND_WRITE, SHARED, openSync(file, 'r+'), 0);
  if (BigInt.asIntN(64, address) === -1n) throw new Error(`cannot map ${file} into memory`);
  return new Int32Array(koffi.view(address, BYTES));
}

export function readHeartbeat(file: string): Int32Array {
  return new Int32Array(Uint8Array.from(readFileSync(file)).buffer);
}
