/**
 * The entry of a worker process. It holds the engine and the implementation, and runs one job at a time.
 *
 * A native library is loaded and then never called here. A forked copy makes the calls, so that after a crash the
 * next copy is there in a fraction of the time that Node takes to start.
 */
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { loadClient } from '../bindings/client.ts';
import { Beat } from '../engine/heartbeat.ts';
import { JobRunner } from '../engine/worker/job-runner.ts';
import { StartError } from '../targets/driver.ts';
import { openDriver } from '../targets/open.ts';
import { nextTurn } from '../targets/real-time.ts';
import { withCleanFolder } from '../targets/working-folder.ts';
import { InputError } from '../text/input-error.ts';
import { receive, type Setup, send, type ToWorker } from './channel.ts';
import { HEARTBEAT_BYTES } from './heartbeat-file.ts';
import { expectCrashes, forker, mapFile, outOfReach, threadCount } from './libc.ts';
import { type OpenPeer, openPeer } from './peer/open-peer.ts';
import { confine } from './sandbox.ts';

function sendError(error: unknown): void {
  if (error instanceof StartError) send({ kind: 'unstartable', message: error.message });
  else if (error instanceof InputError) send({ kind: 'bad-spec', message: error.message });
  else send({ kind: 'broken', message: (error as Error | undefined)?.stack ?? String(error) });
}

/** Runs jobs until it is asked to end. */
async function serve(runner: JobRunner, heartbeat: Int32Array, betweenJobs?: () => Promise<void>): Promise<void> {
  for (let message = receive<ToWorker>(); message.kind === 'job'; message = receive<ToWorker>()) {
    heartbeat[Beat.operation] = -1;
    heartbeat[Beat.tidying] = heartbeat[Beat.peer] = 0;
    // An earlier copy may have died in the middle of a call.
    heartbeat[Beat.tick] = ((heartbeat[Beat.tick] as number) + 2) & ~1;
    heartbeat[Beat.job] = message.id;
    const report = await runner.run(message.job);
    await betweenJobs?.();
    send({ kind: 'report', report, memory: process.memoryUsage.rss() });
  }
}

/** Returns only in a copy, with the function that ends it. */
function forkCopies(runner: JobRunner, heartbeat: Int32Array, peer: OpenPeer | undefined): () => void {
  const { fork, exit, pid } = forker();
  for (let ending = fork(), first = true; ending !== undefined; ending = fork(), first = false) {
    send({ kind: 'ended', ...ending });
    // Once copies come and go, it pays to build here what each would build anew.
    if (first) runner.prepare();
    peer?.renew();
  }
  heartbeat[Beat.process] = pid();
  return exit;
}

// A promise that never settles is a hang, and must not let the process end.
setInterval(() => undefined, 2 ** 30);

try {
  const { brief, driver: plan, peer: like } = receive<Setup>();
  const [heartbeatFile = '', backtraceFile = ''] = process.argv.slice(2);
  expectCrashes(plan, backtraceFile);
  const heartbeat = new Int32Array(mapFile(heartbeatFile, HEARTBEAT_BYTES));
  const threads = threadCount();
  const folder = process.cwd();
  const mayFork = process.execArgv.includes('--single-threaded');
  const where = { folder: dirname(folder), heartbeat, mayFork, targetKind: plan.kind, keep: outOfReach };
  const opening = like && openPeer(brief, like, where);
  const driver = withCleanFolder(await openDriver(brief.spec, plan), folder);
  const peer = opening?.ready();
  // A library that starts threads as it loads would miss them in a copy.
  const forks = mayFork && threads !== undefined && threadCount() === threads && peer?.forks !== false;
  const fileSize = (name: string): number => statSync(name, { throwIfNoEntry: false })?.size ?? Number.NaN;
  const runner = new JobRunner(brief, { driver, client: loadClient(brief.spec, driver), heartbeat, peer, fileSize });
  const called = brief.spec.operations.filter((_, at) => brief.included[at]);
  driver.prepare?.(called.map(({ name }) => name));
  send({ kind: 'ready', abilities: runner.abilities(), forks });
  const exit = forks ? forkCopies(runner, heartbeat, opening) : undefined;
  if (plan.kind !== 'exec') confine(brief.spec, folder);
  await serve(runner, heartbeat, forks ? undefined : nextTurn).catch(sendError);
  exit?.();
} catch (error) {
  sendError(error);
}
