/** Messages between the supervisor and a worker: a length, then a structured clone. */
import { readSync, writeSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { Abilities, Brief, Job, Report } from '../engine/jobs.ts';
import type { DriverPlan } from '../targets/driver.ts';
import type { Started } from './launch.ts';

/** The first message to every worker of a run. */
export interface Setup {
  brief: Brief;
  driver: DriverPlan;
  peer?: (Started & { name: string }) | undefined;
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

/** The worker's end of the socket. It is far from the numbers that a call is likely to be given for a file descriptor. */
export const CHANNEL: number = 243;

/** For `spawn`: the standard streams, and then the descriptors from `CHANNEL` on. */
export function stdioWith<T>(standard: T[], channels: T[]): (T | 'ignore')[] {
  return [...standard, ...Array<'ignore'>(CHANNEL - standard.length).fill('ignore'), ...channels];
}
const HEADER = 4;

export function frame(message: object): Buffer {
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

// The other sides block, because a forked copy has no event loop.

export function writeMessage(file: number, message: object): void {
  const bytes = frame(message);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(file, bytes, sent);
}

function readExactly(file: number, length: number): Buffer | undefined {
  const bytes = Buffer.allocUnsafe(length);
  for (let got = 0; got < length; ) {
    const read = readSync(file, bytes, got, length - got, null);
    if (read === 0) return undefined;
    got += read;
  }
  return bytes;
}

/** Undefined when the other side has gone. */
export function readMessage<Message>(file: number): Message | undefined {
  const header = readExactly(file, HEADER);
  const body = header && readExactly(file, header.readUInt32LE());
  return body && deserialize(body);
}

const MARK = Buffer.from('7f1c5e92d04ab8366be3a9c1f0587d24', 'hex');

/** A process that dies leaves messages unread, whole or in part. Its successor starts from a mark. */
export const writeMark = (file: number): void => void writeSync(file, MARK);

export function skipToMark(file: number): void {
  for (let matched = 0; matched < MARK.length; ) {
    const [byte] = readExactly(file, 1) ?? [];
    if (byte === undefined) return;
    matched = byte === MARK[matched] ? matched + 1 : Number(byte === MARK[0]);
  }
}

export const send = (message: FromWorker): void => writeMessage(CHANNEL, message);

export function receive<Message extends Setup | ToWorker>(): Message {
  const message = readMessage<Message>(CHANNEL);
  if (message === undefined) process.kill(0, 'SIGKILL');
  return message as Message;
}
