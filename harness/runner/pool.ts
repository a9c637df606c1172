/** Runs jobs on a fixed number of worker processes, and replaces each that ends. */
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Abilities, Answer, Executor, Job, RunHow } from '../engine/jobs.ts';
import { isUnknown } from '../spec/ruled.ts';
import { type DriverPlan, StartError } from '../targets/driver.ts';
import { frame, type Setup } from './channel.ts';
import { startOf } from './launch.ts';
import type { Target } from './options.ts';
import { DIRTY_MEMORY } from './peer/open-peer.ts';
import { Reaper } from './reaper.ts';
import { makeScratch } from './scratch.ts';
import { Slots } from './slots.ts';
import { type Launch, WorkerProcess } from './worker-process.ts';

/** Where jobs run, for as long as one target is open. */
export interface Workers extends Executor {
  abilities(): Promise<Abilities>;
  /** Jobs in hand, and any later ones, reject with `Closed`. */
  close(): Promise<void>;
}

export class Closed extends Error {
  override readonly name = 'Closed';
}

export interface PoolOptions {
  workers: number;
  /** Seconds for one call. */
  timeout: number;
  env: Record<string, string> | undefined;
  like?: Target['like'];
}

const MEGABYTES = 1024;
/** While a hang or a runaway is being shrunk, less counts as one. The result is confirmed in full. */
const IMPATIENT_MEGABYTES = 128;
const LEAST_PATIENCE_MS = 100;
/** Times the longest call that was seen to end. */
const PATIENCE_FACTOR = 4;
/** A first finding takes a fresh process or two, and a fork gives one much sooner than a new worker would. */
const ENDINGS_FOR_A_WORKER = 2;
/** The subprocess driver has a clock of its own, and says more about a silent adapter than this one could. */
const SUBPROCESS_GRACE_SECONDS = 2;

export class Pool implements Workers {
  private readonly scratch = makeScratch();
  /** Not in the scratch folder, which may be on a file system that forbids code. */
  private readonly probeFolder = mkdtempSync(join(tmpdir(), 'plumbline-'));
  private readonly reaper = new Reaper([this.scratch, this.probeFolder]);
  private readonly setup: Setup;
  private readonly everyone = new Set<WorkerProcess>();
  /** Those that have made calls come first, the latest at the front. */
  private readonly idle: WorkerProcess[] = [];
  private readonly slots: Slots;
  private readonly options: PoolOptions;
  private readonly grace: number;
  private readonly mayFork: boolean;
  private start: Pick<Launch, 'setup' | 'env'> | undefined;
  private forks = false;
  private launched = 0;
  private endings = 0;
  private longestCall = 0;
  private closed = false;
  /** Workers have been ending, so one is kept ready. */
  private wantsSpare = false;

  constructor(setup: Setup, options: PoolOptions) {
    this.options = options;
    this.slots = new Slots(options.workers);
    this.mayFork = setup.driver.kind === 'lib' && process.platform === 'linux' && !process.env.PLUMBLINE_NO_FORK;
    this.grace = [setup, options.like].some((it) => it?.driver.kind === 'exec') ? SUBPROCESS_GRACE_SECONDS : 0;
    this.setup = setup;
  }

  async abilities(): Promise<Abilities> {
    if (this.closed) throw new Closed();
    while (this.idle.length < this.options.workers) this.idle.push(this.launch());
    const first = this.idle[0] as WorkerProcess;
    const abilities = await first.ready.catch((error: unknown) => {
      throw this.closed ? new Closed() : error;
    });
    this.forks = first.forks;
    return abilities;
  }

  /** The milliseconds after which a call of this target has very likely hung, going by its calls so far. */
  private patience(): number {
    return Math.min(Math.max(LEAST_PATIENCE_MS, PATIENCE_FACTOR * this.longestCall), this.options.timeout * 1000);
  }

  run(job: Job, how: RunHow = {}): Promise<Answer> {
    return this.slots.use(async () => {
      for (let tries = 0; tries < 3; tries++) {
        const answer = await this.attempt(job, how);
        if (answer) return answer;
      }
      throw new StartError('The target keeps ending its process before any call is made.');
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.everyone].map((worker) => worker.stop()));
    await this.reaper.finish();
  }

  private async attempt(job: Job, how: RunHow): Promise<Answer | undefined> {
    if (this.closed) throw new Closed();
    const { fresh = false, impatient = false, risky = false } = how;
    const worker = this.forks ? this.takeForking(fresh || risky) : this.take(fresh);
    try {
      await worker.ready;
      const limits = impatient
        ? { seconds: this.patience() / 1000, megabytes: IMPATIENT_MEGABYTES }
        : { seconds: this.options.timeout + this.grace, megabytes: MEGABYTES };
      const answer = await worker.run(job, limits, fresh);
      if (this.closed) throw new Closed();
      return answer;
    } catch (error) {
      throw this.closed ? new Closed() : error;
    } finally {
      if (worker.spent) this.retire(worker);
      else if (worker.forks && (risky || !worker.used)) this.idle.push(worker);
      else this.idle.unshift(worker);
    }
  }

  /** Ordinary jobs prefer a worker that is warm, and leave the unused ones for jobs that need them. */
  private take(fresh: boolean): WorkerProcess {
    const used = fresh ? -1 : this.idle.findIndex((worker) => worker.used);
    const at = used >= 0 ? used : this.idle.findIndex((worker) => !worker.used);
    const worker = at >= 0 ? (this.idle.splice(at, 1)[0] as WorkerProcess) : this.launch();
    this.wantsSpare ||= fresh;
    if (this.wantsSpare && this.idle.every((other) => other.used)) this.idle.push(this.launch());
    return worker;
  }

  /** Any of these can give a fresh process, but loses its compiled code by it. So such jobs get workers of their own. */
  private takeForking(mayEnd: boolean): WorkerProcess {
    const allWarm = this.idle.every((worker) => worker.used);
    const isWorthOne = mayEnd && ++this.endings > ENDINGS_FOR_A_WORKER;
    if (isWorthOne && allWarm && this.everyone.size < 2 * this.options.workers) return this.launch();
    return (mayEnd ? this.idle.pop() : this.idle.shift()) ?? this.launch();
  }

  private retire(worker: WorkerProcess): void {
    this.wantsSpare = true;
    void worker.stop().then(() => {
      this.everyone.delete(worker);
      if (!this.closed) worker.removeFolder();
    });
  }

  private startOfWorkers(): Pick<Launch, 'setup' | 'env'> {
    const { like, timeout } = this.options;
    const holdsFreed = like !== undefined && this.setup.brief.spec.operations.some(isUnknown);
    const start = (driver: DriverPlan, env: PoolOptions['env']) =>
      startOf(
        driver.kind === 'lib' ? { ...driver, holdsFreed } : driver,
        { ...env, PLUMBLINE_TIMEOUT: String(timeout) },
        this.probeFolder,
      );
    const memory = like && this.setup.driver.kind === 'lib' && DIRTY_MEMORY;
    const { driver, env } = start(this.setup.driver, { ...memory, ...this.options.env });
    const peer = like && { name: like.name, ...start(like.driver, like.env) };
    return { setup: frame({ ...this.setup, driver, peer }), env };
  }

  private launch(): WorkerProcess {
    const { reaper, mayFork } = this;
    this.start ??= this.startOfWorkers();
    const folder = join(this.scratch, String(++this.launched));
    const onSlowCall = (milliseconds: number): void => {
      this.longestCall = Math.max(this.longestCall, Math.ceil(milliseconds));
    };
    const worker = new WorkerProcess({ ...this.start, folder, reaper, mayFork, onSlowCall });
    // Whoever uses it hears of a failure to start. A spare may never be used.
    worker.ready.catch(() => undefined);
    this.everyone.add(worker);
    return worker;
  }
}
