/** How a spec records that a proposal has become part of it, so that the proposal is never applied twice. */
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { child, itemsOf, type Mapping, type Tree, textOf, toPlain } from '../../text/tree.ts';

/** Its prose and its base may be edited afterwards. */
export function adoptionOf(file: string, top: Mapping): { proposal: string; digest: string } {
  const { base, title, rationale, changes, ...content } = toPlain(top) as Record<string, unknown>;
  const steps = Array.isArray(changes) ? changes.map((change) => ({ ...change, why: undefined })) : [];
  const digest = createHash('sha256').update(JSON.stringify([steps, content]));
  return { proposal: basename(file), digest: digest.digest('hex').slice(0, 12) };
}

export function isAdopted(file: string, top: Mapping, records: Tree | undefined): boolean {
  if (!records) return false;
  const wanted = Object.entries(adoptionOf(file, top));
  return itemsOf(records).some((record) => wanted.every(([key, value]) => textOf(child(record, key)) === value));
}
