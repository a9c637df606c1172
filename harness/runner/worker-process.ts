/** Supervises one worker: starts it, hands it jobs, and tells a crash, a hang and runaway memory apart. */
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Duplex } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { Beat } from '../engine/heartbeat.ts';
import type { Abilities, Answer, Death, Job } from '../engine/work/jobs.ts';
import { StartError } from '../targets/driver.ts';
import { InputError } from '../text/input-error.ts';
import { CapturedOutput } from './captured-output.ts';
import { CHANNEL, type FromWorker, frame, RETIREMENT_GROWTH, type ToWorker, unframer } from './channel.ts';
import { createHeartbeat, readHeartbeat } from './heartbeat-file.ts';
import { pack } from './packed-job.ts';
import type { Reaper } from './reaper.ts';
import { describeEnding, fatal, type Limits, watch } from './watchdog.ts';

export interface Launch {
  /** A folder of this worker's own, which need not exist. */
  folder: string;
  ordersFile: string;
  env: NodeJS.ProcessEnv;
  reaper: Reaper;
  /** It reports the implementation's abilities. */
  first: boolean;
  /** It may serve from forked copies of itself. */
  mayFork: boolean;
  /** Its copies will be short-lived. */
  expendable: boolean;
  /** The run makes few calls of each operation. */
  thin: boolean;
}

const START_SECONDS = 60;
const NODE_FLAGS = [
  // Churn checks collect garbage before they measure, and code that is dropped meanwhile would hide a leak.
  '--expose-gc',
  '--no-flush-bytecode',
  // One long sequence would convince V8 that calls live long, and all that they point to would then be kept.
  '--no-allocation-site-pretenuring',
  '--max-old-space-size=2048',
  '--max-semi-space-size=16',
];
// Even so, a full collection offers work to the thread pool. Signalling one absent thread is harmless; signalling
// several makes the C library wait for them.
// A copy pays for each page that it touches, so its young generation is small.
const FORKING_FLAGS = ['--single-threaded', '--v8-pool-size=1', '--max-semi-space-size=4'];
/** What the original has not compiled, each copy would. The second is for generated code. */
const EAGER_FLAGS = ['--no-lazy', '--no-lazy-eval'];
const EXPENDABLE_FLAGS = ['--max-semi-space-size=1'];
const THIN_FLAGS = [
  // Each operation has code of its own, and optimising all of it deeply takes longer than a few thousand calls repay.
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
  // An inlined `map` gives another kind of array than the built-in, and hundreds of functions would be compiled twice.
  '--no-turbo-inline-array-builtins',
];

// Under a test runner this file is still TypeScript, and a worker needs the built one.
const built = new URL('./worker.js', import.meta.url);
const entry = fileURLToPath(existsSync(built) ? built : new URL('../../dist/runner/worker.js', import.meta.url));

function complaint(news: FromWorker): Error {
  if (news.kind === 'bad-spec') return new InputError(news.message);
  return new Error(`A worker failed: ${'message' in news ? news.message : news.kind}`);
}

export class WorkerProcess {
  readonly ready: Promise<Abilities | undefined>;
  /** It can give a fresh process whenever asked. */
  forks = false;
  /** How many forked copies of it have ended. */
  copies = 0;
  /** Its process has made calls. */
  used = false;
  /** It has ended, or should be given no further job. */
  spent = false;
  private readonly child: ChildProcess;
  private readonly heartbeatFile: string;
  private readonly closed: Promise<void>;
  private readonly inbox: FromWorker[] = [];
  private wake: () => void = () => undefined;
  private output = new CapturedOutput();
  /** Why the supervisor ended it. */
  private sentence: Death['fault'] | undefined;
  private jobs = 0;
  /** Resident bytes after the latest job; at first, about what a new worker takes. */
  private memory = 100 * 2 ** 20;
  private firstMemory: number | undefined;

  constructor({ folder, ordersFile, env, reaper, first, mayFork, expendable, thin }: Launch) {
    mkdirSync(join(folder, 'work'), { recursive: true });
    this.heartbeatFile = join(folder, 'heartbeat');
    createHeartbeat(this.heartbeatFile);
    const args = [
      ...NODE_FLAGS,
      ...(mayFork ? [...FORKING_FLAGS, ...EAGER_FLAGS] : []),
      ...(expendable ? EXPENDABLE_FLAGS : []),
      ...(thin ? THIN_FLAGS : []),
      entry,
      ordersFile,
      this.heartbeatFile,
      first ? 'first' : 'later',
    ];
    // A process group of its own keeps Ctrl-C away from it, and lets one signal end all that it starts.
    const child = spawn(process.execPath, args, {
      cwd: join(folder, 'work'),
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    });
    this.child = child;
    if (child.pid !== undefined) reaper.watch(child.pid);
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk: Buffer) => this.output.add(chunk));
    const deliver = (news: FromWorker): void => {
      if (news.kind === 'ended') this.copies++;
      this.inbox.push(news);
      this.wake();
    };
    child.stdio[CHANNEL]?.on('data', unframer(deliver)).on('error', () => undefined);
    child.on('exit', () => this.kill());
    child.on('error', () => this.kill());
    this.closed = new Promise((resolve) => {
      child.on('close', (code, signal) => {
        if (child.pid !== undefined) reaper.forget(child.pid);
        deliver({ kind: 'ended', code, signal });
        resolve();
      });
    });
    this.ready = this.start();
  }

  /** Gives undefined if the process ended before it had made a call of this job. */
  async run(job: Job, limits: Limits, fresh: boolean): Promise<Answer | undefined> {
    if (fresh && this.used) await this.renew();
    if (this.spent) return undefined;
    const id = ++this.jobs;
    this.used = true;
    this.output = new CapturedOutput();
    this.send({ kind: 'job', id, job: pack(job) });
    const timer = watch(this.heartbeatFile, { pid: this.child.pid, job: id }, limits, this.memory, (sentence) => {
      this.sentence ??= sentence;
      this.kill();
    });
    const news = await this.next().finally(() => clearInterval(timer));
    if (news.kind === 'ended') return this.autopsy(id, describeEnding(news));
    if (news.kind !== 'report') {
      // It has stopped reading, and the next job would wait for it as for a hang.
      this.kill();
      throw complaint(news);
    }
    const { report, memory } = news;
    this.memory = memory;
    this.firstMemory ??= memory;
    if (!fresh && !report.spent && memory - this.firstMemory < RETIREMENT_GROWTH) return { report };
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
    this.send({ kind: 'renew' });
    await this.next();
    this.used = false;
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

  private send(order: ToWorker): void {
    (this.child.stdio[CHANNEL] as Duplex | undefined)?.write(frame(order));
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
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    return this.output.text();
  }

  private async start(): Promise<Abilities | undefined> {
    const timer = setTimeout(() => {
      this.sentence = fatal('hang', `it was still loading after ${START_SECONDS} s`);
      this.kill();
    }, START_SECONDS * 1000);
    const news = await this.next().finally(() => clearTimeout(timer));
    if (news.kind === 'ready') {
      this.forks = news.forks;
      return news.abilities;
    }
    await this.stop();
    const printed = this.output.text().trim().slice(-600);
    const startError = (cause: string): StartError =>
      new StartError(printed ? `${cause}\nIt printed: ${printed}` : cause);
    if (news.kind === 'ended')
      throw startError(`The target did not finish loading: ${this.sentence?.actual ?? describeEnding(news)}.`);
    throw news.kind === 'unstartable' ? startError(news.message) : complaint(news);
  }

  private async autopsy(id: number, how: string): Promise<Answer | undefined> {
    this.used = false;
    const beat = readHeartbeat(this.heartbeatFile);
    const operation = beat[Beat.operation] as number;
    // A native library runs only during calls, so a stall between them is not its doing.
    const between = (beat[Beat.tick] as number) % 2 === 0;
    const stalled = this.forks && this.sentence?.kind === 'hang' && between;
    if (beat[Beat.job] !== id || operation < 0 || stalled) {
      // It may have left part of the job unread.
      this.kill();
      return undefined;
    }
    const output = await this.printed();
    const exhausted = /JavaScript heap out of memory/.test(output);
    const fault = this.sentence ?? (exhausted ? fatal('memory', 'it ran out of memory') : fatal('crash', how));
    const place = { sequence: beat[Beat.sequence] as number, call: beat[Beat.call] as number, operation };
    const belated = between && !this.forks && fault.kind === 'crash';
    return { death: { fault, ...place, tidying: beat[Beat.tidying] === 1, belated }, output };
  }
}
