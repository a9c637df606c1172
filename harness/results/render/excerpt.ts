/** The telling part of what a target printed. A crash report says what happened first, and a log says it last. */
import { counted } from '../../text/words.ts';

const HEAD = 6;
const TAIL = 6;
/** A report may also start in the middle, after the target's own chatter. */
const ALARM = /\b(error|fatal|panic(ked)?|assert(ion)?|exception)\b/i;
const FROM_ALARM = 5;

export function excerpt(lines: string[]): string[] {
  const tail = lines.length - TAIL;
  const alarm = lines.findIndex((line, index) => index >= HEAD && ALARM.test(line));
  const isTelling = (index: number): boolean =>
    index < HEAD || index >= tail || (alarm >= 0 && index >= alarm && index < alarm + FROM_ALARM);
  let next = 0;
  return lines.flatMap((line, index) => {
    if (!isTelling(index)) return [];
    const skipped = lines.slice(next, index);
    next = index + 1;
    return [...(skipped.length > 1 ? [`… ${counted(skipped.length, 'more line')}`] : skipped), line];
  });
}
