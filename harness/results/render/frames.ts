/** Words the frames of a native crash. */
import type { Frame } from '../results.ts';

/** `pop at stack.c:12`, or as much of that as is known. */
export function frameText({ function: name, file, line, library, offset }: Frame): string {
  if (file !== undefined) return `${name ?? '?'} at ${file}:${line}`;
  return name === undefined ? `${library}+0x${offset.toString(16)}` : `${name} in ${library}`;
}

/** One line for each frame, with those of a recursion folded, and no more than `most`. */
export function stackLines(frames: Frame[], most: number): string[] {
  const runs: { text: string; times: number }[] = [];
  for (const text of frames.map(frameText)) {
    const last = runs.at(-1);
    if (last?.text === text) last.times++;
    else runs.push({ text, times: 1 });
  }
  const lines = runs.map(({ text, times }) => (times > 1 ? `${text} (${times} frames)` : text));
  return lines.length > most ? [...lines.slice(0, most - 1), `… ${lines.length - most + 1} more`] : lines;
}
