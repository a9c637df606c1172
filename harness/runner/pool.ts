/** Runs jobs on a fixed number of worker processes, and replaces each that ends. */
import { join } from 'node:path';
import type { Abilities, Answer, Executor, Job, RunHow } from '../engine/work/jobs.ts';
import { StartError } from '../targets/driver.ts';
import { type Orders, writeOrders } from './orders.ts';
import { Reaper } from './reaper.ts';
import { makeScratch } from './scratch.ts';
import { Slots } from './slots.ts';
import type { Limits } from './watchdog.ts';
import { WorkerProcess } from './worker-process.ts';

/** Where jobs run, for as long as one target is open. */
export interface Workshop extends Executor {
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
  /** The run makes few calls of each operation. */
  thin: boolean;
}

const MEGABYTES = 1024;
const SETTLED_COPIES = 8;
/** While a hang or a runaway is being shrunk, this much counts as one. The result is confirmed in full. */
const IMPATIENT: Limits = { seconds: 0.4, megabytes: 128 };
/** The subprocess driver has a clock of its own, and says more about a silent adapter than this one could. */
const SUBPROCESS_GRACE_SECONDS = 2;

export class Pool implements Workshop {
  private readonly scratch = makeScratch();
  private readonly ordersFile = join(this.scratch, 'orders');
  private readonly reaper = new Reaper(this.scratch);
  private readonly everyone = new Set<WorkerProcess>();
  private readonly idle: WorkerProcess[] = [];
  private readonly slots: Slots;
  private readonly options: PoolOptions;
  private readonly env: NodeJS.ProcessEnv;
  private readonly grace: number;
  private readonly mayFork: boolean;
  /** Forking workers for the jobs that need a fresh process, or may end theirs. */
  private readonly expendable = new WeakSet<WorkerProcess>();
  private forks = false;
  private launched = 0;
  private closed = false;
  /** Workers have been ending, so one is kept ready. */
  private wantsSpare = false;

  constructor(orders: Omit<Orders, 'heldBack'>, options: PoolOptions) {
    this.options = options;
    this.slots = new Slots(options.workers);
    this.mayFork = orders.driver.kind === 'lib' && process.platform === 'linux' && !process.env.PLUMBLINE_NO_FORK;
    this.grace = orders.driver.kind === 'exec' ? SUBPROCESS_GRACE_SECONDS : 0;
    this.env = { ...process.env, ...options.env, PLUMBLINE_TIMEOUT: String(options.timeout) };
    // Node 20 reads these certificates as it starts, which triples that time. Only a module could have use for them.
    const { NODE_EXTRA_CA_CERTS, ...others } = this.env;
    const heldBack = NODE_EXTRA_CA_CERTS && orders.driver.kind !== 'module' ? { NODE_EXTRA_CA_CERTS } : undefined;
    if (heldBack) this.env = others;
    writeOrders(this.ordersFile, { ...orders, heldBack: heldBack ?? {} });
    while (this.idle.length < options.workers) this.idle.push(this.launch());
  }

  async abilities(): Promise<Abilities> {
    const first = this.idle[0] as WorkerProcess;
    const abilities = await first.ready.catch((error: unknown) => {
      throw this.closed ? new Closed() : error;
    });
    this.forks = first.forks;
    return abilities as Abilities;
  }

  run(job: Job, how: RunHow = {}): Promise<Answer> {
    return this.slots.use(how.patient === true, async () => {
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
    const worker = this.forks ? this.takeForking((fresh || risky) && !this.unsettled()) : this.take(fresh);
    const { timeout } = this.options;
    try {
      await worker.ready;
      const limits = impatient ? IMPATIENT : { seconds: timeout + this.grace, megabytes: MEGABYTES };
      const answer = await worker.run(job, limits, fresh);
      if (this.closed) throw new Closed();
      return answer;
    } catch (error) {
      throw this.closed ? new Closed() : error;
    } finally {
      if (worker.spent) this.retire(worker);
      // One whose copy has just ended is busy making the next.
      else if (worker.forks && !worker.used) this.idle.push(worker);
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

  /** Ordinary jobs keep ending their copies, so there is nothing to protect them from, and their originals get warm. */
  private unsettled(): boolean {
    return [...this.everyone].some((worker) => !this.expendable.has(worker) && worker.copies > SETTLED_COPIES);
  }

  /** Any of these can give a fresh process, but loses its compiled code by it. So some are set aside for that. */
  private takeForking(expendable: boolean): WorkerProcess {
    const at = this.idle.findIndex((worker) => this.expendable.has(worker) === expendable);
    if (at >= 0) return this.idle.splice(at, 1)[0] as WorkerProcess;
    const worker = this.launch(expendable);
    if (expendable) this.expendable.add(worker);
    return worker;
  }

  private retire(worker: WorkerProcess): void {
    this.wantsSpare = true;
    void worker.stop().then(() => {
      this.everyone.delete(worker);
      if (!this.closed) worker.removeFolder();
    });
  }

  private launch(expendable = false): WorkerProcess {
    const { ordersFile, env, reaper, mayFork } = this;
    const folder = join(this.scratch, String(++this.launched));
    const worker = new WorkerProcess({
      folder,
      ordersFile,
      env,
      reaper,
      mayFork,
      expendable,
      thin: this.options.thin,
      first: this.launched === 1,
    });
    // Whoever uses it hears of a failure to start. A spare may never be used.
    worker.ready.catch(() => undefined);
    this.everyone.add(worker);
    return worker;
  }
}
