/** Messages between the supervisor and a worker: a length, then a structured clone. */
import { readSync, writeSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { Abilities, Report } from '../engine/work/jobs.ts';
import type { PackedJob } from './packed-job.ts';

/** `renew` asks a forked copy to end, so that a new one takes its place. */
export type ToWorker = { kind: 'job'; id: number; job: PackedJob } | { kind: 'renew' };

export type FromWorker =
  /** Only the first worker of a run is asked for the abilities. */
  | { kind: 'ready'; abilities: Abilities | undefined; forks: boolean }
  | { kind: 'report'; report: Report; memory: number }
  /** A forked copy has ended, and the next one is on its way. */
  | { kind: 'ended'; code: number | null; signal: string | null }
  | { kind: 'unstartable' | 'bad-spec'; message: string }
  /** A fault of the harness's own. */
  | { kind: 'broken'; message: string };

/** A worker whose `memory` has grown by this much is renewed between jobs, so that leaks do not add up. */
export const RETIREMENT_GROWTH = 140 * 2 ** 20;

/** The worker's end of the socket. */
export const CHANNEL = 3;
const HEADER = 4;

export function frame<Message = ToWorker | FromWorker>(message: Message): Buffer {
  const body = serialize(message);
  const header = Buffer.alloc(HEADER);
  header.writeUInt32LE(body.length);
  return Buffer.concat([header, body]);
}

/** Takes chunks as they come, and passes on each whole message. */
export function unframer<Message = FromWorker>(receive: (message: Message) => void): (chunk: Buffer) => void {
  let held: Buffer = Buffer.alloc(0);
  return (chunk) => {
    held = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
    while (held.length >= HEADER && held.length >= HEADER + held.readUInt32LE()) {
      const body = held.subarray(HEADER, HEADER + held.readUInt32LE());
      held = held.subarray(HEADER + body.length);
      receive(deserialize(body));
    }
  };
}

// A worker's side blocks, because a forked copy has no event loop.

export function send(message: FromWorker): void {
  const bytes = frame(message);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(CHANNEL, bytes, sent);
}

function readExactly(length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  for (let got = 0; got < length; ) {
    const read = readSync(CHANNEL, bytes, got, length - got, null);
    // The supervisor has gone.
    if (read === 0) process.kill(0, 'SIGKILL');
    got += read;
  }
  return bytes;
}

export function receive(): ToWorker {
  return deserialize(readExactly(readExactly(HEADER).readUInt32LE()));
}
