/** The entry of a process of the peer. Like a worker, it leaves a native library's calls to forked copies. */
import { openSync } from 'node:fs';
import { PeerRunner } from '../../engine/like/peer-runner.ts';
import { openDriver } from '../../targets/open.ts';
import { withCleanFolder } from '../../targets/working-folder.ts';
import { CHANNEL, readMessage, skipToMark, writeMark, writeMessage } from '../channel.ts';
import { expectCrashes, forker, threadCount } from '../libc.ts';
import { confine } from '../sandbox.ts';
import type { FromPeer, PeerSetup, ToPeer } from './peer-process.ts';

const [REQUESTS, REPLIES] = [CHANNEL, CHANNEL + 1];
/** So that the numbers of its files differ from those in the peer's other process, as the target's do. */
const SPARE_FILES = 7;

const send = (message: FromPeer): void => writeMessage(REPLIES, message);

async function main({ spec, driver: plan, operations, mayFork, repeats }: PeerSetup): Promise<void> {
  for (let spare = 0; repeats && spare < SPARE_FILES; spare++) openSync('/dev/null', 'r');
  expectCrashes(plan);
  const [threads, folder] = [threadCount(), process.cwd()];
  const driver = withCleanFolder(await openDriver(spec, plan), folder);
  driver.prepare?.(operations);
  const runner = new PeerRunner(spec, driver);
  const copies = mayFork && threadCount() === threads ? forker() : undefined;
  for (let ending = copies?.fork(); ending; ending = copies?.fork()) {
    send({ kind: 'ended', ...ending });
    writeMark(REPLIES);
    skipToMark(REQUESTS);
  }
  if (plan.kind !== 'exec') confine(spec, folder);
  send({ kind: 'ready', pid: copies?.pid() ?? process.pid, present: runner.present, forks: copies !== undefined });
  for (let request = readMessage<ToPeer>(REQUESTS); request; request = readMessage<ToPeer>(REQUESTS))
    send({ kind: 'outcomes', outcomes: await runner.run(request.calls, request.times) });
  copies?.exit();
  await driver.close();
}

// A promise that never settles is a hang, and must not let the process end.
setInterval(() => undefined, 2 ** 30);
await main(readMessage<PeerSetup>(REQUESTS) as PeerSetup).catch((error: Error) =>
  send({ kind: 'unstartable', message: error.message }),
);
process.exit();
