/**
 * Starts the peer for one worker. In processes of its own it shares no symbol, file or state with the target, and its
 * crashes are its own. It lives just as long as the target's process, so both have had the same calls.
 */
import { join } from 'node:path';
import { Beat } from '../../engine/heartbeat.ts';
import type { Brief } from '../../engine/jobs.ts';
import type { Peer, PeerOutcome } from '../../engine/like/peer.ts';
import type { Started } from '../launch.ts';
import { PeerProcess, type ToPeer } from './peer-process.ts';

export interface OpenPeer {
  /** Waits until it has loaded. */
  ready(): Peer & { forks: boolean };
  /** In a worker that forks, between two copies. */
  renew(): void;
  /** For a target that cannot be started anew itself. */
  restart(): void;
  close(): void;
}

/** glibc then fills memory that is new or freed. It would pass over the blocks in its cache. */
const filledWith = (byte: number) => ({ MALLOC_PERTURB_: String(byte), GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0' });
/** For the target and the peer alike, so that a call which reads such memory finds the same in both. */
export const DIRTY_MEMORY = filledWith(0x5a);
/** The peer's other process gets zeros, so that an answer which depends on such memory is seen to be unstable. */
const ZEROED_MEMORY = filledWith(0xff);

export function openPeer(
  { spec, included }: Brief,
  { name, driver, env }: Started & { name: string },
  where: {
    folder: string;
    heartbeat: Int32Array;
    mayFork: boolean;
    targetKind: Peer['both'];
    keep?(descriptor: number): number;
  },
): OpenPeer {
  const { folder, heartbeat } = where;
  const mayFork = where.mayFork && driver.kind === 'lib';
  const operations = spec.operations.filter((_, at) => included[at]).map((it) => it.name);
  const start = (repeats: boolean): PeerProcess =>
    new PeerProcess(
      name,
      { spec, driver, operations, mayFork, repeats },
      { ...(repeats ? ZEROED_MEMORY : DIRTY_MEMORY), ...env },
      join(folder, repeats ? 'peer-again' : 'peer'),
      where.keep,
    );
  let first = start(false);
  // A forked copy could not hand on one that it had started.
  let second = mayFork ? start(true) : undefined;

  function ask(process: PeerProcess, request: ToPeer): PeerOutcome[] {
    // To the watchdog this is a call of its own. It times that process, and a hang now is not the target's.
    const tick = heartbeat[Beat.tick] as number;
    heartbeat[Beat.peer] = process.ready().pid;
    heartbeat[Beat.tick] = (tick + 2) | 1;
    const outcomes = process.request(request);
    heartbeat[Beat.tick] = tick + 4;
    heartbeat[Beat.peer] = 0;
    return outcomes;
  }

  return {
    ready() {
      const { present, forks } = first.ready();
      second?.ready();
      return {
        name,
        both: driver.kind === where.targetKind ? driver.kind : undefined,
        present,
        forks,
        call: (call) => ask(first, { calls: [call], times: 1 })[0] as PeerOutcome,
        repeat(calls, times) {
          second ??= start(true);
          return ask(second, { calls, times });
        },
      };
    },
    renew() {
      for (const process of [first, second]) process?.renew();
      for (const process of [first, second]) process?.ready();
    },
    restart() {
      this.close();
      [first, second] = [start(false), undefined];
    },
    close() {
      for (const process of [first, second]) process?.close();
    },
  };
}
