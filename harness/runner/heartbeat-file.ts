/** The heartbeat lives in a file that the worker maps into memory: a beat costs one store, and survives a crash. */
import { readFileSync, writeFileSync } from 'node:fs';
import { Beat } from '../engine/heartbeat.ts';

export const HEARTBEAT_BYTES = Beat.slots * Int32Array.BYTES_PER_ELEMENT;

export function createHeartbeat(file: string): void {
  writeFileSync(file, new Uint8Array(HEARTBEAT_BYTES));
}

export function readHeartbeat(file: string): Int32Array {
  return new Int32Array(Uint8Array.from(readFileSync(file)).buffer);
}
