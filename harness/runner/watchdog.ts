/** Watches a worker's heartbeat and memory during a job. */
import { readFileSync } from 'node:fs';
import { Beat } from '../engine/heartbeat.ts';
import type { Death } from '../engine/jobs.ts';
import { every } from '../targets/real-time.ts';
import { stopwatch } from '../targets/stopwatch.ts';
import { fatal } from './death.ts';
import { readHeartbeat } from './heartbeat-file.ts';

export interface Limits {
  /** For one call. */
  seconds: number;
  /** Of growth within one job. */
  megabytes: number;
}

const LOOK_EVERY_MS = 20;
/** Between calls it is the harness that is at work, or something that a call left running. */
const SECONDS_BETWEEN_CALLS = 20;

function residentBytes(pid: number): number {
  try {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 1024;
  } catch {
    // Not Linux, or it has just ended.
    return 0;
  }
}

export interface Watched {
  heartbeatFile: string;
  pid: number;
  job: number;
  /** The bytes that the process held before the job. */
  memory: number;
  kill(fault: Death['fault']): void;
  /** Hears of a call that took about this many milliseconds, and then ended. */
  onSlowCall(milliseconds: number): void;
}

/** Gives the function that ends the watch. */
export function watch({ heartbeatFile, pid, job, memory, kill, onSlowCall }: Watched, limits: Limits): () => void {
  const { seconds, megabytes } = limits;
  let stall: { tick: number; inCall: boolean; waited?: () => number; milliseconds: number } | undefined;
  let killed = false;
  const endStall = (): void => {
    if (stall?.inCall && !killed) onSlowCall(stall.milliseconds);
  };
  const stop = every(LOOK_EVERY_MS, () => {
    const beat = readHeartbeat(heartbeatFile);
    const [tick, caller] = [beat[Beat.tick] as number, beat[Beat.peer] || beat[Beat.process] || pid];
    if (stall?.tick === tick) {
      stall.waited ??= stopwatch(caller);
      stall.milliseconds = stall.waited() + LOOK_EVERY_MS;
    } else {
      endStall();
      stall = { tick, inCall: tick % 2 === 1 && beat[Beat.job] === job, milliseconds: 0 };
    }
    const hangs = stall.milliseconds >= 1000 * (seconds + (stall.inCall ? 0 : SECONDS_BETWEEN_CALLS));
    if (killed || !(hangs || residentBytes(caller) > memory + megabytes * 2 ** 20)) return;
    killed = true;
    kill(
      hangs
        ? fatal('hang', `no answer within ${seconds} s`)
        : fatal('memory', `it took more than ${megabytes} MB of memory`),
    );
  });
  return () => {
    stop();
    endStall();
  };
}
