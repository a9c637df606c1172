import { counted, grouped, visible } from '../../text/words.ts';
import type { Progress } from '../options.ts';

type Stream = Pick<NodeJS.WriteStream, 'write'> & { isTTY?: boolean; columns?: number };

export interface ProgressLine {
  show(target: string, progress: Progress): void;
  clear(): void;
}

const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

function lineOf(target: string, { calls, budget, findings, time, previous }: Progress): string {
  const done = Math.max(calls / Math.max(1, budget), time ? time.spent / time.limit : 0);
  const share = `${Math.min(100, Math.floor(100 * done))}%`.padStart(4);
  const most = Number.isFinite(budget) ? 'at most ' : '';
  const timing = time ? `, ${clock(time.spent)} of ${most}${clock(Math.ceil(time.limit))}` : '';
  const subject = previous === undefined ? target : `${previous}, the build before ${target}`;
  return `${share}  ${grouped(calls)} calls, ${counted(findings, 'finding')}${timing}  ${visible(subject)}`;
}

/** One line that a terminal redraws. A log gets a new line now and then, so that it shows the run to be alive. */
export function statusLine(stream: Stream, now: () => number = () => performance.now()) {
  const redraws = stream.isTTY === true && process.env.TERM !== 'dumb';
  const interval = redraws ? 100 : 5000;
  let due = redraws ? 0 : now() + interval;
  return {
    show(text: () => string) {
      if (now() < due) return;
      due = now() + interval;
      const line = text();
      stream.write(redraws ? `\r${line.slice(0, (stream.columns || 80) - 1)}\x1b[K` : `${line}\n`);
    },
    clear() {
      if (redraws) stream.write('\r\x1b[K');
    },
  };
}

export function progressLine(stream: Stream, now?: () => number): ProgressLine {
  const { show, clear } = statusLine(stream, now);
  return { show: (target, progress) => show(() => lineOf(target, progress)), clear };
}
