/** The entry of a worker process. It holds the engine and the implementation, and runs one job at a time. */
import { statSync } from 'node:fs';
import { loadClient } from '../bindings/client.ts';
import { StartError } from '../drivers/driver.ts';
import { openDriver } from '../drivers/open.ts';
import { Beat } from '../engine/heartbeat.ts';
import { Bench } from '../engine/work/bench.ts';
import type { Abilities, Job, Report } from '../engine/work/jobs.ts';
import { InputError } from '../input-error.ts';
import { mapHeartbeat } from './heartbeat-file.ts';
import { readOrders } from './orders.ts';

export interface ToWorker {
  id: number;
  job: Job;
}

export type FromWorker =
  /** Only the first worker of a run is asked for the abilities. */
  | { kind: 'ready'; abilities: Abilities | undefined }
  | { kind: 'unstartable'; message: string }
  | { kind: 'report'; report: Report; memory: number }
  | { kind: 'bad-spec'; message: string }
  /** A fault of the harness's own. */
  | { kind: 'broken'; message: string };

// Taken now, because an implementation in this process may replace or use it.
const send = (process.send as (message: FromWorker) => boolean).bind(process);
process.send = undefined;
process.on('disconnect', () => process.kill(0, 'SIGKILL'));

function complain(error: unknown): void {
  if (error instanceof StartError) send({ kind: 'unstartable', message: error.message });
  else if (error instanceof InputError) send({ kind: 'bad-spec', message: error.message });
  else send({ kind: 'broken', message: (error as Error | undefined)?.stack ?? String(error) });
}

const [ordersFile = '', heartbeatFile = '', role] = process.argv.slice(2);

try {
  const { brief, driver: plan, heldBack } = readOrders(ordersFile);
  Object.assign(process.env, heldBack);
  const heartbeat = mapHeartbeat(heartbeatFile);
  const driver = await openDriver(brief.spec, plan);
  const fileSize = (name: string): number => statSync(name, { throwIfNoEntry: false })?.size ?? Number.NaN;
  const bench = new Bench(brief, { driver, client: loadClient(brief.spec, driver), heartbeat, fileSize });
  let previous: Promise<unknown> = Promise.resolve();
  process.on('message', ({ id, job }: ToWorker) => {
    previous = previous
      .then(async () => {
        heartbeat[Beat.operation] = -1;
        heartbeat[Beat.job] = id;
        send({ kind: 'report', report: await bench.run(job), memory: process.memoryUsage.rss() });
      })
      .catch(complain);
  });
  send({ kind: 'ready', abilities: role === 'first' ? bench.abilities() : undefined });
} catch (error) {
  complain(error);
}
