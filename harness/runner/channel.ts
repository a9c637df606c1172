/** Messages between the supervisor and a worker: a length, then a structured clone. */
import { readSync, writeSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { Abilities, Brief, Job, Report } from '../engine/jobs.ts';
import type { DriverPlan } from '../targets/driver.ts';

/** The first message to every worker of a run. */
export interface Setup {
  brief: Brief;
  driver: DriverPlan;
}

/** `renew` asks a forked copy to end, so that a new one takes its place. */
export type ToWorker = { kind: 'job'; id: number; job: Job } | { kind: 'renew' };

export interface Ending {
  code: number | null;
  signal: string | null;
}

export type FromWorker =
  | { kind: 'ready'; abilities: Abilities; forks: boolean }
  | { kind: 'report'; report: Report; memory: number }
  /** A forked copy has ended, and the next one is on its way. */
  | ({ kind: 'ended' } & Ending)
  | { kind: 'unstartable' | 'bad-spec'; message: string }
  /** A fault of the harness's own. */
  | { kind: 'broken'; message: string };

/** The worker's end of the socket. */
export const CHANNEL = 3;
const HEADER = 4;

export function frame(message: Setup | ToWorker | FromWorker): Buffer {
  const body = serialize(message);
  const header = Buffer.alloc(HEADER);
  header.writeUInt32LE(body.length);
  return Buffer.concat([header, body]);
}

/** Takes chunks as they come, and passes on each whole message. */
export function unframer(receive: (message: FromWorker) => void): (chunk: Buffer) => void {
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

export function receive<Message extends Setup | ToWorker>(): Message {
  return deserialize(readExactly(readExactly(HEADER).readUInt32LE()));
}
