/** Supervises one worker: starts it, hands it jobs, and tells a crash, a hang and runaway memory apart. */
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StartError } from '../drivers/driver.ts';
import { Beat } from '../engine/heartbeat.ts';
import type { Abilities, Answer, Death, Job } from '../engine/work/jobs.ts';
import { InputError } from '../input-error.ts';
import { CapturedOutput } from './captured-output.ts';
import { createHeartbeat, readHeartbeat } from './heartbeat-file.ts';
import type { Reaper } from './reaper.ts';
import type { FromWorker, ToWorker } from './worker.ts';

export interface Launch {
  /** A folder of this worker's own, which need not exist. */
  folder: string;
  ordersFile: string;
  env: NodeJS.ProcessEnv;
  reaper: Reaper;
  /** It reports the implementation's abilities. */
  first: boolean;
}

export interface Limits {
  /** For one call. */
  seconds: number;
  /** Of growth within one job. */
  megabytes: number;
}

const HEAP_LIMIT_MB = 2048;
/** A worker that has grown by this much is replaced between jobs, so that a library's leaks do not add up. */
const RETIREMENT_GROWTH = 160 * 2 ** 20;
const START_SECONDS = 60;
const WATCH_MS = 50;

// Under a test runner this file is still TypeScript, and a worker needs the built one.
const built = new URL('./worker.js', import.meta.url);
const entry = fileURLToPath(existsSync(built) ? built : new URL('../../dist/runner/worker.js', import.meta.url));

const SIGNALS: Record<string, string> = {
  SIGSEGV: 'a segmentation fault',
  SIGABRT: 'an abort',
  SIGBUS: 'a bus error',
  SIGFPE: 'an arithmetic fault',
  SIGILL: 'an illegal instruction',
};

function fatal(kind: 'crash' | 'hang' | 'memory', actual: string): Death['fault'] {
  return { kind, symptom: kind, expected: 'an answer', actual, fatal: true };
}

function complaint(news: FromWorker): Error {
  if (news.kind === 'bad-spec') return new InputError(news.message);
  return new Error(`A worker failed: ${'message' in news ? news.message : news.kind}`);
}

export class WorkerProcess {
  readonly ready: Promise<Abilities | undefined>;
  used = false;
  /** It has ended, or should be given no further job. */
  spent = false;
  private readonly child: ChildProcess;
  private readonly heartbeatFile: string;
  private readonly ended: Promise<string>;
  private output = new CapturedOutput();
  private receive: (news: FromWorker | string) => void = () => undefined;
  private ending: string | undefined;
  /** Why the supervisor ended it. */
  private sentence: Death['fault'] | undefined;
  private jobs = 0;
  /** Resident bytes after the latest job; at first, about what a new worker takes. */
  private memory = 100 * 2 ** 20;
  private firstMemory: number | undefined;

  constructor({ folder, ordersFile, env, reaper, first }: Launch) {
    mkdirSync(join(folder, 'work'), { recursive: true });
    this.heartbeatFile = join(folder, 'heartbeat');
    createHeartbeat(this.heartbeatFile);
    // Churn checks collect garbage before they measure, and code that is dropped meanwhile would hide a leak.
    const flags = [
      '--expose-gc',
      '--no-flush-bytecode',
      `--max-old-space-size=${HEAP_LIMIT_MB}`,
      '--max-semi-space-size=16',
    ];
    // A process group of its own keeps Ctrl-C away from it, and lets one signal end all that it starts.
    this.child = spawn(process.execPath, [...flags, entry, ordersFile, this.heartbeatFile, first ? 'first' : 'later'], {
      cwd: join(folder, 'work'),
      env,
      detached: true,
      serialization: 'advanced',
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    const { child } = this;
    if (child.pid !== undefined) reaper.watch(child.pid);
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk: Buffer) => this.output.add(chunk));
    child.on('message', (message: FromWorker) => this.receive(message));
    child.on('exit', () => this.kill());
    this.ended = new Promise((resolve) => {
      child.on('error', (error) => child.pid === undefined && resolve(error.message));
      child.on('close', (code, signal) => {
        if (child.pid !== undefined) reaper.forget(child.pid);
        resolve(
          signal
            ? `it died of ${SIGNALS[signal] ?? 'a signal'} (${signal})`
            : `it ended the process with exit status ${code}`,
        );
      });
    });
    this.ready = this.start();
  }

  /** Gives undefined if the worker ended before it had made a call of this job. With `last`, it is ended afterwards. */
  async run(job: Job, limits: Limits, last: boolean): Promise<Answer | undefined> {
    const id = ++this.jobs;
    this.used = true;
    this.output = new CapturedOutput();
    this.child.send({ id, job } satisfies ToWorker, () => undefined);
    const watch = this.watch(limits);
    const message = await this.next().finally(() => clearInterval(watch));
    if (typeof message === 'string') return this.autopsy(id, message);
    if (message.kind !== 'report') throw complaint(message);
    this.memory = message.memory;
    this.firstMemory ??= message.memory;
    this.spent ||= last || message.report.spent === true || message.memory - this.firstMemory > RETIREMENT_GROWTH;
    if (!last && !message.report.spent) return { report: message.report };
    await this.stop();
    return { report: message.report, output: this.output.text() };
  }

  async stop(): Promise<void> {
    this.kill();
    await this.ended;
  }

  /** After `stop`. */
  removeFolder(): void {
    rmSync(join(this.heartbeatFile, '..'), { recursive: true, force: true });
  }

  private kill(): void {
    this.spent = true;
    try {
      if (this.child.pid !== undefined) process.kill(-this.child.pid, 'SIGKILL');
    } catch {
      // The group is empty already.
    }
  }

  /** The next message, or how the worker ended. */
  private next(): Promise<FromWorker | string> {
    return new Promise((resolve) => {
      this.receive = resolve;
      if (this.ending !== undefined) resolve(this.ending);
    });
  }

  private async start(): Promise<Abilities | undefined> {
    void this.ended.then((how) => {
      this.ending = how;
      this.receive(how);
    });
    const timer = setTimeout(() => {
      this.sentence = fatal('hang', `it was still loading after ${START_SECONDS} s`);
      this.kill();
    }, START_SECONDS * 1000);
    const message = await this.next().finally(() => clearTimeout(timer));
    if (typeof message !== 'string' && message.kind === 'ready') return message.abilities;
    await this.stop();
    const printed = this.output.text().trim().slice(-600);
    const startError = (cause: string): StartError =>
      new StartError(printed ? `${cause}\nIt printed: ${printed}` : cause);
    if (typeof message === 'string')
      throw startError(`The target did not finish loading: ${this.sentence?.actual ?? message}.`);
    if (message.kind === 'unstartable') throw startError(message.message);
    throw complaint(message);
  }

  private watch({ seconds, megabytes }: Limits): NodeJS.Timeout {
    const ceiling = this.memory / 2 ** 20 + megabytes;
    let lastTick = -1;
    let still = 0;
    return setInterval(() => {
      const now = readHeartbeat(this.heartbeatFile)[Beat.tick] as number;
      // Counting looks, and not the clock, keeps a suspended machine from passing for a hang.
      still = now === lastTick ? still + WATCH_MS / 1000 : 0;
      lastTick = now;
      // Between calls it is the harness that is at work, or something that a call left running.
      if (still >= (now % 2 === 0 ? seconds + 10 : seconds))
        this.sentence ??= fatal('hang', `no answer within ${seconds} s`);
      if (this.residentMegabytes() > ceiling)
        this.sentence ??= fatal('memory', `it took more than ${megabytes} MB of memory`);
      if (this.sentence) this.kill();
    }, WATCH_MS);
  }

  private residentMegabytes(): number {
    try {
      return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${this.child.pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    } catch {
      // Not Linux, or it has just ended.
      return 0;
    }
  }

  private autopsy(id: number, how: string): Answer | undefined {
    const beat = readHeartbeat(this.heartbeatFile);
    const operation = beat[Beat.operation] as number;
    if (beat[Beat.job] !== id || operation < 0) return undefined;
    const output = this.output.text();
    const fault =
      this.sentence ??
      (/JavaScript heap out of memory/.test(output) ? fatal('memory', 'it ran out of memory') : fatal('crash', how));
    const place = { sequence: beat[Beat.sequence] as number, call: beat[Beat.call] as number, operation };
    return { death: { fault, ...place, tidying: beat[Beat.tidying] === 1 }, output };
  }
}
