/** The entry of a worker process. It holds the engine and the implementation, and runs one job at a time. */
import { readFileSync, statSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { loadClient } from '../bindings/client.ts';
import { type DriverPlan, StartError } from '../drivers/driver.ts';
import { openDriver } from '../drivers/open.ts';
import { Beat } from '../engine/heartbeat.ts';
import { Bench } from '../engine/work/bench.ts';
import type { Abilities, Brief, Job, Report } from '../engine/work/jobs.ts';
import { InputError } from '../input-error.ts';
import { mapHeartbeat } from './heartbeat-file.ts';

export interface Orders {
  brief: Brief;
  driver: DriverPlan;
}

export interface ToWorker {
  id: number;
  job: Job;
}

export type FromWorker =
  | { kind: 'ready'; abilities: Abilities }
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

const [ordersFile = '', heartbeatFile = ''] = process.argv.slice(2);

try {
  const { brief, driver: plan } = deserialize(readFileSync(ordersFile)) as Orders;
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
  send({ kind: 'ready', abilities: bench.abilities() });
} catch (error) {
  complain(error);
}
