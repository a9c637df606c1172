/** Runs jobs in this very process, where coverage tools see the implementation and nothing contains a crash. */
import { mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { loadClient } from '../bindings/client.ts';
import { Beat } from '../engine/heartbeat.ts';
import type { Brief } from '../engine/jobs.ts';
import { JobRunner } from '../engine/worker/job-runner.ts';
import type { Driver } from '../targets/driver.ts';
import { nextTurn } from '../targets/real-time.ts';
import { withCleanFolder } from '../targets/working-folder.ts';
import { startOf } from './launch.ts';
import type { Target } from './options.ts';
import { type OpenPeer, openPeer } from './peer/open-peer.ts';
import { Closed, type Workers } from './pool.ts';
import { makeScratch } from './scratch.ts';

export function inProcess(brief: Brief, open: () => Promise<Driver>, like?: Target['like']): Workers {
  const scratch = makeScratch();
  const work = join(scratch, 'work');
  mkdirSync(work);
  let opening: OpenPeer | undefined;
  const fileSize = (name: string): number => statSync(name, { throwIfNoEntry: false })?.size ?? Number.NaN;
  const opened = open().then((plain) => {
    const driver = withCleanFolder(plain, work);
    const heartbeat = new Int32Array(Beat.slots);
    const where = { folder: scratch, heartbeat, mayFork: false, targetKind: 'module' } as const;
    opening = like && openPeer(brief, { name: like.name, ...startOf(like.driver, like.env, scratch) }, where);
    const peer = opening?.ready();
    return {
      driver,
      runner: new JobRunner(brief, { driver, client: loadClient(brief.spec, driver), heartbeat, peer, fileSize }),
    };
  });
  let closed = false;
  let previous: Promise<unknown> = Promise.resolve();

  /** Files that the implementation writes go to the scratch folder, except in a thread, which cannot change folder. */
  async function inScratch<T>(act: () => Promise<T>): Promise<T> {
    if (!isMainThread) return act();
    const home = process.cwd();
    process.chdir(work);
    return act().finally(() => process.chdir(home));
  }

  return {
    abilities: async () => (await opened).runner.abilities(),
    run(job) {
      const answer = previous.then(async () => {
        // Lets timers and signals in between jobs.
        await nextTurn();
        if (closed) throw new Closed();
        const { runner } = await opened;
        const report = await inScratch(() => runner.run(job));
        if (report.spent) opening?.restart();
        return { report };
      });
      previous = answer.catch(() => undefined);
      return answer;
    },
    async close() {
      closed = true;
      await previous;
      await opened.then(({ driver }) => driver.close()).catch(() => undefined);
      opening?.close();
      rmSync(scratch, { recursive: true, force: true });
    },
  };
}
