/** The file of breaks that have been agreed. Each entry excuses one change, exactly as it was when it was recorded. */
import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { isSeq, parseDocument } from 'yaml';
import { z } from 'zod';
import { InputError } from '../../text/input-error.ts';
import { readText, shownPath } from '../../text/read-text.ts';
import { readYaml } from '../../text/read-yaml.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import { type Change, isBreaking } from './change.ts';
import type { Diff } from './diff.ts';

const agreedSchema = z.strictObject({
  format: z.literal(1),
  breaks: z
    .array(
      z.strictObject({ change: z.string(), details: z.array(z.string()).optional(), reason: z.string().trim().min(1) }),
    )
    .nullable(),
});

const EMPTY =
  '# Breaks that were agreed. `plumbline diff --agreed` lets these through, and no others.\nformat: 1\nbreaks:\n';

function reasonsIn(file: string): (change: Change) => string | undefined {
  const entries = readYaml(file, agreedSchema).breaks ?? [];
  return ({ message, details }) =>
    entries.find((entry) => entry.change === message && isDeepStrictEqual(entry.details ?? [], details))?.reason;
}

/** Adds the breaks that the file lacks, and keeps its comments. */
export function agreeTo({ changes }: Diff, file: string, reason: string): void {
  if (reason.trim() === '') throw new InputError('--agree needs a reason.');
  const known = existsSync(file) ? reasonsIn(file) : () => undefined;
  const document = parseDocument(existsSync(file) ? readText(file) : EMPTY);
  const breaks = changes.filter((change) => isBreaking(change) && known(change) === undefined);
  if (breaks.length > 0 && !isSeq(document.get('breaks'))) document.set('breaks', document.createNode([]));
  for (const { message, details } of breaks) {
    document.addIn(
      ['breaks'],
      document.createNode({ change: message, ...(details.length > 0 && { details }), reason }),
    );
  }
  if (breaks.length > 0 || !existsSync(file)) writeAtomic(file, document.toString({ lineWidth: 0 }));
}

export function withAgreed(diff: Diff, file: string): Diff {
  if (!existsSync(file)) throw new InputError(`${shownPath(file)}: no such file. Add --agree REASON to make it.`);
  const reasonFor = reasonsIn(file);
  const changes = diff.changes.map((change) =>
    isBreaking(change) ? { ...change, agreed: reasonFor(change) } : change,
  );
  return { ...diff, changes, breaking: changes.some((change) => isBreaking(change) && change.agreed === undefined) };
}
