import { rmSync } from 'node:fs';
import { saveCopy } from '../../text/hand-edits.ts';
import { counted } from '../../text/words.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import type { Plan } from './plan.ts';

export interface Outcome {
  lines: string[];
  warnings: string[];
  /** For `--check`: something would change. */
  stale: boolean;
}

export function checkPlan({ files, toRemove, warnings }: Plan): Outcome {
  const lines = [
    ...files.filter(({ changed }) => changed).map(({ file }) => `Out of date: ${file}`),
    ...toRemove.map((file) => `No longer generated: ${file}`),
  ];
  const stale = lines.length > 0;
  return {
    lines: stale
      ? [...lines, 'Run the same command without --check.']
      : [`${counted(files.length, 'file')} up to date.`],
    warnings,
    stale,
  };
}

/** Copies are made first and removals last, so that a failure on the way loses nothing. */
export function carryOut({ files, toSave, toRemove, notes, warnings }: Plan): Outcome {
  const copies = new Map([...new Set(toSave.map(({ file }) => file))].map((file) => [file, saveCopy(file)]));
  const saved = toSave.map(({ file, why }) => `${why} The file as it was is now ${copies.get(file)}.`);
  const written = files.filter(({ file, text }) => writeAtomic(file, text));
  for (const file of toRemove) rmSync(file, { force: true });
  const unchanged = files.length - written.length;
  const lines = [
    ...written.map(({ file }) => `Wrote ${file}`),
    ...toRemove.map((file) => `Removed ${file}`),
    ...notes,
    ...(unchanged > 0 ? [`${counted(unchanged, 'file')} unchanged.`] : []),
  ];
  return { lines, warnings: [...warnings, ...saved], stale: false };
}
