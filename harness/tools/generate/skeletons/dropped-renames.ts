/** Renames that the markers have followed and that the spec no longer declares. */
import type { Block } from './skeleton.ts';
import { holdsCode, type Splice } from './splicers.ts';

export interface Dropped {
  /** Splices that a dropped proposal had moved, each as it was before. */
  undone: Map<Splice, Splice>;
  /** Those whose old and new keys are both in use, so the rename may have been either adopted or taken back. */
  doubtful: Splice[];
}

export function droppedRenames(blocks: Block[], splices: Splice[]): Dropped {
  const blockOf = new Map(blocks.map((block) => [block.key, block]));
  const live = new Map(splices.filter(({ orphan }) => !orphan).map((splice) => [splice.key, splice]));
  const wanted = new Set(blocks.flatMap(({ key, formerly }) => [key, ...formerly]));
  const dropped = ({ key, formerly }: Splice): string[] =>
    formerly.filter((former) => !blockOf.get(key)?.formerly.includes(former));

  const returning = new Set(
    [...live.values()].filter(
      (splice) => splice.base && wanted.has(splice.base) && dropped(splice).includes(splice.base),
    ),
  );
  // Code that has a place stays there unless its old one falls vacant, as all do when a whole proposal is dropped.
  const isBlocked = ({ key, base = '' }: Splice): boolean => {
    const holder = live.get(base);
    return blockOf.has(key) && holder !== undefined && !returning.has(holder);
  };
  for (let blocked = [...returning].find(isBlocked); blocked; blocked = [...returning].find(isBlocked))
    returning.delete(blocked);

  const undo = ({ base = '', formerly, ...rest }: Splice): Splice => {
    return { ...rest, key: base, formerly: formerly.slice(formerly.indexOf(base) + 1) };
  };
  const leftKeysInUse = (splice: Splice | undefined): string[] =>
    splice && blockOf.has(splice.key) ? dropped(splice).filter((former) => blockOf.has(former)) : [];
  const wasSwapped = (splice: Splice): boolean =>
    leftKeysInUse(splice).some((former) => leftKeysInUse(live.get(former)).length > 0);
  return {
    undone: new Map([...returning].map((splice) => [splice, undo(splice)])),
    doubtful: [...live.values()].filter(
      (splice) => holdsCode(splice) && (returning.has(splice) ? leftKeysInUse(splice).length > 0 : wasSwapped(splice)),
    ),
  };
}
