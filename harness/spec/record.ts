/** A checked spec, with all that loading it asked of the disk. It counts only while the disk still gives those answers. */
import { isDeepStrictEqual } from 'node:util';
import { Diagnostics } from '../text/diagnostics.ts';
import { Source } from '../text/source.ts';
import type { Proposal } from './files/assemble.ts';
import { type Asked, disk, type Located, watchDisk } from './files/store.ts';
import { type Loaded, loadedFrom } from './loaded.ts';
import type { Spec } from './spec.ts';

export interface LoadRecord {
  asked: Asked[];
  spec: Spec;
  proposals: Proposal[];
}

/** There is a record only of a spec that loads without a diagnostic. */
export function recordLoad(load: () => Loaded): LoadRecord | undefined {
  const { result, asked } = watchDisk(load);
  const { spec, diagnostics, proposals } = result;
  return spec && diagnostics.list().length === 0 ? { asked, spec, proposals } : undefined;
}

/** `read` may throw, as when there is no record. So may the disk, if a file of the spec has gone, which loading will say. */
export function recalled(location: Located, read: () => LoadRecord | undefined): Loaded | undefined {
  const holds = ({ question, path, answer }: Asked): boolean => isDeepStrictEqual(disk[question](path), answer);
  try {
    const record = read();
    if (!record?.asked.every(holds)) return undefined;
    const texts = record.asked.filter(({ question }) => question === 'read');
    const sources = new Map(texts.map(({ path, answer }) => [path, new Source(path, answer as string)]));
    return loadedFrom(record.spec, new Diagnostics(), { sources, proposals: record.proposals }, location);
  } catch {
    return undefined;
  }
}
