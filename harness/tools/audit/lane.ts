/** One worker, and the jobs that an audit gives it. A sabotage may leave its process spoilt for those that follow. */
import { Dispatcher, failuresIn } from '../../engine/dispatcher.ts';
import type { Abilities, Job, Report, Task } from '../../engine/jobs.ts';
import type { Workers } from '../../runner/pool.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Sabotage } from '../../targets/sabotage/sabotage.ts';

/** Of every kind, whether or not it ended its sequence. */
export const brokenIn = ({ results }: Report): string[] =>
  results
    .flatMap(({ failure, trace }) => [failure?.fault, ...(trace?.calls.map(({ fault }) => fault) ?? [])])
    .flatMap((fault) => fault?.requirement ?? []);

export class Lane {
  private readonly open: () => Workers;
  private readonly dispatcher: Dispatcher;
  private workers: Workers;
  private hasSeenSabotage = false;

  constructor(spec: Spec, open: () => Workers) {
    this.open = open;
    this.workers = open();
    this.dispatcher = new Dispatcher(spec, { run: (job, how) => this.workers.run(job, how) });
  }

  abilities(): Promise<Abilities> {
    return this.workers.abilities();
  }

  close(): Promise<void> {
    return this.workers.close();
  }

  /** A failure counts only if a process that has seen no sabotage has it too. */
  async sound(task: Task): Promise<Report> {
    const report = await this.perform(task, undefined);
    if (!this.hasSeenSabotage || failuresIn(report).length === 0) return report;
    await this.restart();
    return this.perform(task, undefined);
  }

  /** For a task that the sound implementation passes. If it no longer does, an earlier sabotage may be what failed. */
  async under(sabotage: Sabotage, task: Task): Promise<Report> {
    const report = await this.perform(task, sabotage);
    if (brokenIn(report).length === 0 || brokenIn(await this.perform(task, undefined)).length === 0) return report;
    await this.restart();
    const again = await this.perform(task, sabotage);
    await this.restart();
    return again;
  }

  private perform(task: Task, tamper: Sabotage | undefined): Promise<Report> {
    const job: Job = { ...task, tamper, triggers: [] };
    this.hasSeenSabotage ||= tamper !== undefined;
    return this.dispatcher.perform(job);
  }

  private async restart(): Promise<void> {
    await this.workers.close();
    this.workers = this.open();
    this.hasSeenSabotage = false;
    await this.workers.abilities();
  }
}
