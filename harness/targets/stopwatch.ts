/** Times a wait for a process, leaving out the time in which it wanted to run and the system did not let it. */
import { readdirSync, readFileSync } from 'node:fs';
import { processTree } from './process-tree.ts';
import { now } from './real-time.ts';

/** The unit of CPU time in /proc, on every Linux. */
const TICK_MS = 10;
/** A longer gap between two readings means that this process was held up, or the whole machine. */
const LONGEST_GAP_MS = 100;
/** Listing all processes is costly. */
const LIST_EVERY_MS = 500;
/** A process that is kept from running for this long, even by its own doing, will not answer. */
const HOPELESS_MS = 120_000;

interface Thread {
  id: string;
  /** It waits for an event, and not for a core, the disk or a signal to go on. */
  asleep: boolean;
  cpu: number;
}

/** Empty without /proc, so that all time counts there. */
function threadsOf(pid: number): Thread[] {
  try {
    return readdirSync(`/proc/${pid}/task`).map((id) => {
      const stat = readFileSync(`/proc/${pid}/task/${id}/stat`, 'latin1');
      const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      return {
        id,
        asleep: !'RDTt'.includes(fields[0] as string),
        cpu: (Number(fields[11]) + Number(fields[12])) * TICK_MS,
      };
    });
  } catch {
    return [];
  }
}

/** Gives a function to call several times a second, which gives the milliseconds that count so far. */
export function stopwatch(pid: number): () => number {
  let [counted, passed, latest] = [0, 0, now()];
  let tree = { pids: [pid], listed: Number.NEGATIVE_INFINITY };
  const cpu = new Map(threadsOf(pid).map((thread) => [thread.id, thread.cpu]));
  return () => {
    const gap = Math.min(now() - latest, LONGEST_GAP_MS);
    latest = now();
    passed += gap;
    let threads = threadsOf(pid);
    if (threads.length > 0 && threads.every(({ asleep }) => asleep)) {
      // It may be waiting for a process of its own.
      if (passed - tree.listed >= LIST_EVERY_MS) tree = { pids: processTree(pid), listed: passed };
      threads = tree.pids.flatMap(threadsOf);
    }
    const worked = Math.max(0, ...threads.map((thread) => thread.cpu - (cpu.get(thread.id) ?? thread.cpu)));
    for (const thread of threads) cpu.set(thread.id, thread.cpu);
    counted += threads.every(({ asleep }) => asleep) ? gap : worked;
    return Math.max(counted, passed - HOPELESS_MS);
  };
}
