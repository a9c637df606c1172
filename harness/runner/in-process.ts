/** Runs jobs in this very process, where coverage tools see the implementation and nothing contains a crash. */
import { rmSync, statSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { loadClient } from '../bindings/client.ts';
import { Beat } from '../engine/heartbeat.ts';
import type { Brief } from '../engine/jobs.ts';
import { JobRunner } from '../engine/worker/job-runner.ts';
import type { Driver } from '../targets/driver.ts';
import { nextTurn } from '../targets/real-time.ts';
import { withCleanFolder } from '../targets/working-folder.ts';
import { Closed, type Workers } from './pool.ts';
import { makeScratch } from './scratch.ts';

export function inProcess(brief: Brief, open: () => Promise<Driver>): Workers {
  const scratch = makeScratch();
  const fileSize = (name: string): number => statSync(name, { throwIfNoEntry: false })?.size ?? Number.NaN;
  const opened = open().then((plain) => {
    const driver = withCleanFolder(plain, scratch);
    const heartbeat = new Int32Array(Beat.slots);
    return {
      driver,
      runner: new JobRunner(brief, { driver, client: loadClient(brief.spec, driver), heartbeat, fileSize }),
    };
  });
  let closed = false;
  let previous: Promise<unknown> = Promise.resolve();

  /** Files that the implementation writes go to the scratch folder, except in a thread, which cannot change folder. */
  async function inScratch<T>(work: () => Promise<T>): Promise<T> {
    if (!isMainThread) return work();
    const home = process.cwd();
    process.chdir(scratch);
    return work().finally(() => process.chdir(home));
  }

  return {
    abilities: async () => (await opened).runner.abilities(),
    run(job) {
      const answer = previous.then(async () => {
        // Lets timers and signals in between jobs.
        await nextTurn();
        if (closed) throw new Closed();
        const { runner } = await opened;
        return { report: await inScratch(() => runner.run(job)) };
      });
      previous = answer.catch(() => undefined);
      return answer;
    },
    async close() {
      closed = true;
      await previous;
      await opened.then(({ driver }) => driver.close()).catch(() => undefined);
      rmSync(scratch, { recursive: true, force: true });
    },
  };
}
