import { counted, grouped, visible } from '../../text/words.ts';
import type { Progress } from '../options.ts';

type Stream = Pick<NodeJS.WriteStream, 'write'> & { isTTY?: boolean; columns?: number };

export interface ProgressLine {
  show(target: string, progress: Progress): void;
  clear(): void;
}

/** One line that a terminal redraws. A log gets a new line now and then, so that it shows the run to be alive. */
export function progressLine(stream: Stream, now: () => number = () => performance.now()): ProgressLine {
  const redraws = stream.isTTY === true && process.env.TERM !== 'dumb';
  const interval = redraws ? 100 : 5000;
  let due = redraws ? 0 : now() + interval;
  return {
    show(target, { calls, budget, findings }) {
      if (now() < due) return;
      due = now() + interval;
      const share = `${Math.min(100, Math.floor((100 * calls) / Math.max(1, budget)))}%`.padStart(4);
      const line = `${share}  ${grouped(calls)} calls, ${counted(findings, 'finding')}  ${visible(target)}`;
      stream.write(redraws ? `\r${line.slice(0, (stream.columns || 80) - 1)}\x1b[K` : `${line}\n`);
    },
    clear() {
      if (redraws) stream.write('\r\x1b[K');
    },
  };
}
