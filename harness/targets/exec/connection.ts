/** An adapter's process: one request at a time, and a diagnosis when no proper reply comes. */
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { BoundaryFault } from '../driver.ts';
import { killTree } from '../process-tree.ts';
import { stopwatch } from '../stopwatch.ts';
import { broken, excerpt, type Reply, readReply } from './reply.ts';

const MAX_REPLY_BYTES = 64 * 2 ** 20;
/** How long an adapter gets to end by itself once its input is closed. */
const GRACE_MS = 1000;
/** A silent adapter is a hang, which is the supervisor's to report. This is longer than it waits. */
const HANG_MS = 5000;
const LOOK_EVERY_MS = 50;

interface Pending {
  id: number;
  seconds: number;
  /** Milliseconds, from the first look that found it unanswered. */
  waited?: () => number;
  resolve(reply: Reply): void;
  reject(fault: BoundaryFault): void;
}

function howItEnded(status: number | null, signal: string | null): string {
  const fromShell = Object.entries(constants.signals).find(([, number]) => number + 128 === status)?.[0];
  if (signal) return `was killed by ${signal}`;
  // Nothing tells a shell's report of a signal from a status that the adapter chose.
  if (fromShell) return `exited with status ${status} (its own, or a shell's report of ${fromShell})`;
  const hint = { 126: ' (the command is not executable)', 127: ' (the command was not found)' }[status ?? 0] ?? '';
  return `exited with status ${status}${hint}`;
}

export class Connection {
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly ended: Promise<unknown>;
  private partial: Buffer[] = [];
  private partialBytes = 0;
  private pending: Pending | undefined;
  private fault: BoundaryFault | undefined;
  private readonly timer = setInterval(() => this.look(), LOOK_EVERY_MS).unref();
  /** The reply was overdue, so the adapter's input has been closed to see what it does. */
  private probing = false;

  constructor(command: string, cwd: string) {
    const child = spawn(command, { shell: true, cwd, stdio: ['pipe', 'pipe', 'inherit'] });
    this.child = child;
    this.ended = new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
    // A write to a dead adapter fails, and its exit says more than that does.
    child.stdin.on('error', () => {});
    child.stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    child.on('error', (error) => this.fail(broken(`could not be run in ${cwd}: ${error.message}`)));
    child.on('close', (status, signal) => this.died(status, signal));
    // A process that it left behind may keep the output open, and then "close" never comes.
    child.on('exit', (status, signal) => setTimeout(() => this.died(status, signal), GRACE_MS / 4).unref());
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  request(message: { id: number }, seconds: number): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.fault) return reject(this.fault);
      this.pending = { id: message.id, seconds, resolve, reject };
      this.child.stdin.write(`${JSON.stringify(message)}\n`);
    });
  }

  async close(): Promise<void> {
    this.fault ??= broken('has been closed');
    clearInterval(this.timer);
    this.child.stdin.end();
    const timer = setTimeout(() => this.kill(), GRACE_MS);
    await this.ended;
    clearTimeout(timer);
    this.child.stdout.destroy();
  }

  private receive(chunk: Buffer): void {
    if (this.fault) return;
    let reply: Reply | undefined;
    let start = 0;
    for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, start)) {
      const piece = chunk.subarray(start, end);
      const line = this.partial.length > 0 ? Buffer.concat([...this.partial, piece]) : piece;
      [this.partial, this.partialBytes, start] = [[], 0, end + 1];
      if (line.length < 3 && line.toString().trim() === '') continue;
      const read = readReply(line, reply ? undefined : this.pending?.id);
      if (read instanceof BoundaryFault) {
        this.fail(read);
        return;
      }
      reply = read;
    }
    if (start < chunk.length) this.partial.push(chunk.subarray(start));
    this.partialBytes += chunk.length - start;
    if (this.partialBytes > MAX_REPLY_BYTES) {
      this.fail(broken(`wrote a line of more than ${MAX_REPLY_BYTES / 2 ** 20} MiB, which is the limit for a reply`));
    } else if (reply && this.probing) {
      const advice = 'flush standard output after each reply, or raise --timeout if it is only slow';
      this.fail(broken(`did not flush: ${this.overdue} came only when its input was closed; ${advice}`));
    } else if (reply) {
      this.pending?.resolve(reply);
      this.pending = undefined;
    }
  }

  private get overdue(): string {
    return this.pending?.id === 0 ? 'its reply to the handshake' : 'its reply';
  }

  private look(): void {
    const { pending, pid } = this;
    if (!pending || pid === undefined) return;
    pending.waited ??= stopwatch(pid);
    const overdue = pending.waited() - pending.seconds * 1000;
    if (overdue >= 0 && !this.probing) this.probe();
    else if (overdue >= (pending.id === 0 ? GRACE_MS : HANG_MS))
      this.fail(broken(`gave no reply in ${pending.seconds} s`));
  }

  /** An adapter that holds its reply in a buffer is waiting for input, so it ends and flushes when there is no more. */
  private probe(): void {
    if (this.partialBytes > 0) {
      this.fail(broken(`wrote ${excerpt(Buffer.concat(this.partial).toString())} with no newline after it`));
      return;
    }
    this.probing = true;
    this.child.stdin.end();
  }

  private died(status: number | null, signal: string | null): void {
    const last = this.partialBytes > 0 ? `, after writing ${excerpt(Buffer.concat(this.partial).toString())}` : '';
    if (this.probing && status === 0) this.fail(broken(`read a request and never answered it${last}`));
    else this.fail(broken(`died: it ${howItEnded(status, signal)}${last}`));
  }

  private fail(fault: BoundaryFault): void {
    this.fault ??= fault;
    clearInterval(this.timer);
    this.pending?.reject(this.fault);
    this.pending = undefined;
    this.partial = [];
    this.kill();
    this.child.stdin.end();
    this.child.stdout.destroy();
  }

  private kill(): void {
    const { pid, exitCode, signalCode } = this.child;
    if (pid !== undefined && exitCode === null && signalCode === null) killTree(pid);
  }
}
