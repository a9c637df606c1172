/** Watches a worker's heartbeat and memory during a job, and words how a process ended. */
import { readFileSync } from 'node:fs';
import { Beat } from '../engine/heartbeat.ts';
import type { Death } from '../engine/work/jobs.ts';
import { readHeartbeat } from './heartbeat-file.ts';

export interface Limits {
  /** For one call. */
  seconds: number;
  /** Of growth within one job. */
  megabytes: number;
}

const LOOK_EVERY_MS = 50;
/** Between calls it is the harness that is at work, or something that a call left running. */
const SECONDS_BETWEEN_CALLS = 20;

const SIGNALS: Record<string, string> = {
  SIGSEGV: 'a segmentation fault',
  SIGABRT: 'an abort',
  SIGBUS: 'a bus error',
  SIGFPE: 'an arithmetic fault',
  SIGILL: 'an illegal instruction',
};

export function fatal(kind: 'crash' | 'hang' | 'memory', actual: string): Death['fault'] {
  return { kind, symptom: kind, expected: 'an answer', actual, fatal: true };
}

export function describeEnding({ code, signal }: { code: number | null; signal: string | null }): string {
  return signal
    ? `it died of ${SIGNALS[signal] ?? 'a signal'} (${signal})`
    : `it ended the process with exit status ${code}`;
}

function residentBytes(pid: number | undefined): number {
  try {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 1024;
  } catch {
    // Not Linux, or it has just ended.
    return 0;
  }
}

/** `memory` is what the process held before the job. */
export function watch(
  heartbeatFile: string,
  { pid, job }: { pid: number | undefined; job: number },
  { seconds, megabytes }: Limits,
  memory: number,
  kill: (fault: Death['fault']) => void,
): NodeJS.Timeout {
  let lastTick = -1;
  let still = 0;
  return setInterval(() => {
    const beat = readHeartbeat(heartbeatFile);
    const tick = beat[Beat.tick] as number;
    // Counting looks, and not the clock, keeps a suspended machine from passing for a hang.
    still = tick === lastTick ? still + LOOK_EVERY_MS / 1000 : 0;
    lastTick = tick;
    const inCall = tick % 2 === 1 && beat[Beat.job] === job;
    if (still >= seconds + (inCall ? 0 : SECONDS_BETWEEN_CALLS)) kill(fatal('hang', `no answer within ${seconds} s`));
    if (residentBytes(beat[Beat.process] || pid) > memory + megabytes * 2 ** 20) {
      kill(fatal('memory', `it took more than ${megabytes} MB of memory`));
    }
  }, LOOK_EVERY_MS);
}
