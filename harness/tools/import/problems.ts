import { Diagnostics, shownSpot } from '../../text/diagnostics.ts';
import type { Spot } from '../../text/source.ts';

/** Stops at a mistake after which nothing more of the file makes sense. */
export function stop(at: Spot, message: string, hint?: string): never {
  const diagnostics = new Diagnostics();
  diagnostics.report(at, 'bad-interface', message, hint);
  throw diagnostics.failure();
}

export function checkUnique(
  what: string,
  items: { name: { text: string; at: Spot } }[],
  diagnostics: Diagnostics,
): void {
  const seen = new Map<string, Spot>();
  for (const { name } of items) {
    const first = seen.get(name.text);
    if (first) diagnostics.report(name.at, 'duplicate-name', what, name.text, shownSpot(first));
    else seen.set(name.text, name.at);
  }
}

/** Structs that each hold two of the one before would otherwise take for ever to lay out. */
const MAX_FIELDS = 4096;

/** `sizes` counts the fields within each field. Gives the same count for the whole struct. */
export function structSize({ text, at }: { text: string; at: Spot }, sizes: number[]): number {
  const size = sizes.reduce((total, each) => total + each + 1, 0);
  return size <= MAX_FIELDS ? size : stop(at, `the struct \`${text}\` has more than ${MAX_FIELDS} fields in all`);
}
