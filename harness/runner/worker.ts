/**
 * The entry of a worker process. It holds the engine and the implementation, and runs one job at a time.
 *
 * A native library is loaded and then never called here. A forked copy makes the calls, so that after a crash the
 * next copy is there in a fraction of the time that Node takes to start.
 */
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { loadClient } from '../bindings/client.ts';
import { Beat } from '../engine/heartbeat.ts';
import { Bench } from '../engine/work/bench.ts';
import { StartError } from '../targets/driver.ts';
import { openDriver } from '../targets/open.ts';
import { InputError } from '../text/input-error.ts';
import { RETIREMENT_GROWTH, receive, send } from './channel.ts';
import { HEARTBEAT_BYTES } from './heartbeat-file.ts';
import { expectCrashes, forker, growInHugePages, keepFreedMemory, mapFile, threadCount } from './libc.ts';
import { readOrders } from './orders.ts';
import { unpack } from './packed-job.ts';
import { Rehearsal } from './rehearsal.ts';
import { Tape } from './tape.ts';

/** Where copies keep dying, one that ends sooner than this would spend more on optimising its code than that gives back. */
const YOUTH_SECONDS = 2.5;
/** A library with a crash or two soon leaves a copy in peace, and then rehearsing would be wasted. */
const COPIES_BEFORE_REHEARSAL = 4;

function complain(error: unknown): void {
  if (error instanceof StartError) send({ kind: 'unstartable', message: error.message });
  else if (error instanceof InputError) send({ kind: 'bad-spec', message: error.message });
  else send({ kind: 'broken', message: (error as Error | undefined)?.stack ?? String(error) });
}

/** Until it is asked to make way. */
async function serve(run: Bench['run'], heartbeat: Int32Array, betweenJobs: () => Promise<void>): Promise<void> {
  for (let order = receive(); order.kind === 'job'; order = receive()) {
    heartbeat[Beat.operation] = -1;
    heartbeat[Beat.tidying] = 0;
    // An earlier copy may have died in the middle of a call.
    heartbeat[Beat.tick] = ((heartbeat[Beat.tick] as number) + 2) & ~1;
    heartbeat[Beat.job] = order.id;
    const report = await run(unpack(order.job));
    await betweenJobs();
    send({ kind: 'report', report, memory: process.memoryUsage.rss() });
  }
}

async function serveFromCopies(bench: Bench, heartbeat: Int32Array, rehearsal: Rehearsal): Promise<void> {
  const { fork, exit, pid } = forker();
  let copies = 0;
  for (let ending = fork(); ending !== undefined; ending = fork()) {
    send({ kind: 'ended', ...ending });
    // Once copies come and go, it pays to build here what each would build anew.
    if (++copies === 1) bench.prepare();
    // Each copy maps anew whatever the library takes or leaks.
    if (copies === COPIES_BEFORE_REHEARSAL) growInHugePages(RETIREMENT_GROWTH);
    if (copies <= COPIES_BEFORE_REHEARSAL) continue;
    setFlagsFromString('--opt');
    await rehearsal.rehearse();
    setFlagsFromString('--no-opt');
  }
  heartbeat[Beat.process] = pid();
  // Node loads `performance` at its first use, which every copy would pay for.
  const born = process.uptime();
  let young = true;
  const mature = async (): Promise<void> => {
    if (!young || process.uptime() - born < YOUTH_SECONDS) return;
    young = false;
    setFlagsFromString('--opt');
  };
  const run: Bench['run'] = (job) => (copies < COPIES_BEFORE_REHEARSAL ? bench.run(job) : rehearsal.perform(job));
  await serve(run, heartbeat, mature).catch(complain);
  exit();
}

const [ordersFile = '', heartbeatFile = '', role] = process.argv.slice(2);
// A promise that never settles is a hang, and must not let the process end.
setInterval(() => undefined, 2 ** 30);

try {
  const { brief, driver: plan, heldBack } = readOrders(ordersFile);
  Object.assign(process.env, heldBack);
  expectCrashes();
  keepFreedMemory();
  const heartbeat = new Int32Array(mapFile(heartbeatFile, HEARTBEAT_BYTES));
  const threads = threadCount();
  const opened = await openDriver(brief.spec, plan);
  // A library that starts threads as it loads would miss them in a copy.
  const forks = process.execArgv.includes('--single-threaded') && threads !== undefined && threadCount() === threads;
  const tape = forks ? new Tape(opened) : undefined;
  const driver = tape?.driver ?? opened;
  const fileSize = (name: string): number => statSync(name, { throwIfNoEntry: false })?.size ?? Number.NaN;
  const bench = new Bench(brief, { driver, client: loadClient(brief.spec, driver), heartbeat, fileSize });
  send({ kind: 'ready', abilities: role === 'first' ? bench.abilities() : undefined, forks });
  if (tape) await serveFromCopies(bench, heartbeat, new Rehearsal(bench, tape, join(dirname(heartbeatFile), 'tape')));
  else
    await serve(
      (job) => bench.run(job),
      heartbeat,
      () => new Promise(setImmediate),
    );
} catch (error) {
  complain(error);
}
