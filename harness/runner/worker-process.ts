/** Supervises one worker: starts it, hands it jobs, and tells a crash, a hang and runaway memory apart. */
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { Beat } from '../engine/heartbeat.ts';
import type { Abilities, Answer, Death, Job } from '../engine/jobs.ts';
import { StartError } from '../targets/driver.ts';
import { killTree } from '../targets/process-tree.ts';
import { every, nextTurn } from '../targets/real-time.ts';
import { InputError } from '../text/input-error.ts';
import { CapturedOutput } from './captured-output.ts';
import { CHANNEL, type Ending, type FromWorker, frame, stdioWith, unframer } from './channel.ts';
import { causeOfDeath, describeEnding, fatal } from './death.ts';
import { createHeartbeat, readHeartbeat } from './heartbeat-file.ts';
import { entryOf, nodeFlags } from './launch.ts';
import type { Reaper } from './reaper.ts';
import { type Limits, type Watched, watch } from './watchdog.ts';

export interface Launch {
  /** A folder of this worker's own, which need not exist. */
  folder: string;
  /** A framed `Setup`. */
  setup: Buffer;
  env: NodeJS.ProcessEnv;
  reaper: Reaper;
  /** It may serve from forked copies of itself. */
  mayFork: boolean;
  onSlowCall: Watched['onSlowCall'];
}

const START_SECONDS = 60;
/** A worker that has grown by this much is renewed between jobs, so that leaks do not add up. */
const RENEWAL_BYTES = 140 * 2 ** 20;

function errorOf(message: FromWorker): Error {
  if (message.kind === 'bad-spec') return new InputError(message.message);
  return new Error(`A worker failed: ${'message' in message ? message.message : message.kind}`);
}

export class WorkerProcess {
  readonly ready: Promise<Abilities>;
  /** It can give a fresh process whenever asked. */
  forks = false;
  /** Its process has made calls. */
  used = false;
  /** It has ended, or should be given no further job. */
  spent = false;
  private readonly child: ChildProcess;
  private readonly heartbeatFile: string;
  private readonly backtraceFile: string;
  private readonly onSlowCall: Launch['onSlowCall'];
  private readonly closed: Promise<void>;
  private readonly inbox: FromWorker[] = [];
  private wake: () => void = () => undefined;
  private output = new CapturedOutput();
  /** Why the supervisor ended it. */
  private killedFor: Death['fault'] | undefined;
  private jobs = 0;
  /** Resident bytes after the latest job; at first, about what a new worker takes. */
  private memory = 100 * 2 ** 20;
  private firstMemory: number | undefined;

  constructor({ folder, setup, env, reaper, mayFork, onSlowCall }: Launch) {
    this.onSlowCall = onSlowCall;
    mkdirSync(join(folder, 'work'), { recursive: true });
    this.heartbeatFile = join(folder, 'heartbeat');
    this.backtraceFile = join(folder, 'backtrace');
    createHeartbeat(this.heartbeatFile);
    const args = [...nodeFlags(mayFork), entryOf('worker.js'), this.heartbeatFile, this.backtraceFile];
    // A process group of its own keeps Ctrl-C away from it, and lets one signal end all that it starts.
    const child = spawn(process.execPath, args, {
      cwd: join(folder, 'work'),
      env,
      detached: true,
      stdio: stdioWith<'ignore' | 'pipe'>(['ignore', 'pipe', 'pipe'], ['pipe']),
    });
    this.child = child;
    if (child.pid !== undefined) reaper.watch(child.pid);
    for (const stream of [child.stdout, child.stderr] as (Socket | null)[]) {
      stream?.on('data', (chunk: Buffer) => this.output.add(chunk)).on('error', () => undefined);
      // These are sockets, so a target that reads from one would otherwise wait for ever.
      stream?.end();
    }
    const deliver = (message: FromWorker): void => {
      this.inbox.push(message);
      this.wake();
    };
    child.stdio[CHANNEL]?.on('data', unframer(deliver)).on('error', () => undefined);
    // Not 'close': a process that the target has detached may hold the pipes open for good.
    this.closed = new Promise<Ending>((resolve) => {
      child.on('exit', (code, signal) => resolve({ code, signal }));
      child.on('error', () => resolve({ code: null, signal: null }));
    }).then(async (ending) => {
      this.kill();
      await this.printed();
      for (const pipe of child.stdio) (pipe as Socket | null)?.unref();
      if (child.pid !== undefined) reaper.forget(child.pid);
      deliver({ kind: 'ended', ...ending });
    });
    this.send(setup);
    this.ready = this.start();
  }

  /** Gives undefined if the process ended before it had made a call of this job. */
  async run(job: Job, limits: Limits, fresh: boolean): Promise<Answer | undefined> {
    if (fresh && this.used) await this.renew();
    if (this.spent) return undefined;
    const id = ++this.jobs;
    this.used = true;
    this.output = new CapturedOutput();
    this.send(frame({ kind: 'job', id, job }));
    const { heartbeatFile, memory: before, onSlowCall } = this;
    const kill = (fault: Death['fault']): void => this.killFor(fault, id);
    const pid = this.child.pid as number;
    const unwatch = watch({ heartbeatFile, pid, job: id, memory: before, kill, onSlowCall }, limits);
    let message = await this.next().finally(unwatch);
    // It answered just too late.
    while (this.killedFor && message.kind !== 'ended') message = await this.next();
    if (message.kind === 'ended') return this.deathIn(id, message);
    if (message.kind !== 'report') {
      // It has stopped reading, and the next job would wait for it as for a hang.
      this.kill();
      throw errorOf(message);
    }
    const { report, memory } = message;
    this.memory = memory;
    this.firstMemory ??= memory;
    if (!fresh && !report.spent && memory - this.firstMemory < RENEWAL_BYTES) return { report };
    await this.renew();
    return { report, output: fresh || report.spent ? await this.printed() : undefined };
  }

  async stop(): Promise<void> {
    this.kill();
    await this.closed;
  }

  /** After `stop`. */
  removeFolder(): void {
    rmSync(dirname(this.heartbeatFile), { recursive: true, force: true });
  }

  /** Ends the process that has made calls. One that does not fork is then spent. */
  private async renew(): Promise<void> {
    if (!this.forks || this.spent) return this.stop();
    this.send(frame({ kind: 'renew' }));
    await this.next();
    this.used = false;
  }

  /** A forked copy that is in a call goes alone, so that the next one is there at once. */
  private killFor(fault: Death['fault'], job: number): void {
    this.killedFor = fault;
    const beat = readHeartbeat(this.heartbeatFile);
    const inCall = (beat[Beat.tick] as number) % 2 === 1 && beat[Beat.job] === job;
    if (this.forks && inCall) killTree(beat[Beat.process] as number);
    else this.kill();
  }

  private kill(): void {
    const alive = this.child.exitCode === null && this.child.signalCode === null;
    try {
      if (this.child.pid !== undefined && (alive || !this.spent)) process.kill(-this.child.pid, 'SIGKILL');
    } catch {
      // The group is empty already.
    }
    this.spent = true;
  }

  private send(framed: Buffer): void {
    (this.child.stdio[CHANNEL] as Socket | undefined)?.write(framed);
  }

  private async next(): Promise<FromWorker> {
    while (this.inbox.length === 0) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return this.inbox.shift() as FromWorker;
  }

  /** What was printed before the last message is in its pipes by now, and two turns of the event loop read it. */
  private async printed(): Promise<string> {
    for (let turn = 0; turn < 2; turn++) await nextTurn();
    return this.output.text();
  }

  private async start(): Promise<Abilities> {
    const cancel = every(START_SECONDS * 1000, () => {
      this.killedFor = fatal('hang', `it was still loading after ${START_SECONDS} s`);
      this.kill();
    });
    const message = await this.next().finally(cancel);
    if (message.kind === 'ready') {
      this.forks = message.forks;
      return message.abilities;
    }
    await this.stop();
    const printed = this.output.text().trim().slice(-600);
    const startError = (cause: string): StartError =>
      new StartError(printed ? `${cause}\nIt printed: ${printed}` : cause);
    if (message.kind === 'ended')
      throw startError(`The target did not finish loading: ${this.killedFor?.actual ?? describeEnding(message)}.`);
    throw message.kind === 'unstartable' ? startError(message.message) : errorOf(message);
  }

  private async deathIn(id: number, ending: Ending): Promise<Answer | undefined> {
    const { killedFor } = this;
    [this.used, this.killedFor] = [false, undefined];
    const beat = readHeartbeat(this.heartbeatFile);
    const operation = beat[Beat.operation] as number;
    // A native library runs only during calls, so a stall between them is not its doing.
    const between = (beat[Beat.tick] as number) % 2 === 0;
    const stalled = this.forks && killedFor?.kind === 'hang' && between;
    if (beat[Beat.job] !== id || operation < 0 || stalled) {
      // It may have left part of the job unread.
      this.kill();
      return undefined;
    }
    await this.printed();
    const { fault, output } = killedFor
      ? { fault: killedFor, output: this.output.text() }
      : causeOfDeath(ending, this.output, this.backtraceFile);
    const place = { sequence: beat[Beat.sequence] as number, call: beat[Beat.call] as number, operation };
    const belated = between && !this.forks && fault.kind === 'crash';
    const symptom = beat[Beat.peer] ? 'outside' : fault.symptom;
    return { death: { fault: { ...fault, symptom }, ...place, tidying: beat[Beat.tidying] === 1, belated }, output };
  }
}
