/** Carries hand-written code from the skeletons on disk into the new ones. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../../text/read-text.ts';
import { droppedRenames } from './dropped-renames.ts';
import type { Block, Skeleton } from './skeleton.ts';
import { holdsCode, readSplices, type Splice, writeSplices } from './splicers.ts';

export interface Merged {
  files: { file: string; text: string }[];
  /** Old files whose code has all moved to new ones. */
  superseded: string[];
  /** Old files with changes outside their markers. */
  edited: string[];
  moved: { from: string; to: string }[];
  orphans: { key: string; file: string }[];
  /** Old files whose code had traded places under renames that are no longer declared, and whether it goes back. */
  doubts: { file: string; keys: string[]; undone: boolean }[];
}

/** Each splice goes to one block at most. */
function assign(blocks: Block[], splices: Splice[]): Map<Block, Splice> {
  const kept = new Map<Block, Splice>();
  const byKey = new Map<string, Splice[]>();
  // Code comes before a placeholder, and a live block before an orphan.
  const rank = (splice: Splice): number => (holdsCode(splice) ? 0 : 2) + Number(splice.orphan);
  for (const splice of splices.toSorted((a, b) => rank(a) - rank(b)))
    byKey.set(splice.key, [...(byKey.get(splice.key) ?? []), splice]);
  const taken = new Set<Splice>();
  const free = (key: string): Splice | undefined => byKey.get(key)?.find((splice) => !taken.has(splice));
  const pass = (choose: (block: Block) => Splice | undefined): void => {
    for (const block of blocks) {
      const splice = kept.has(block) ? undefined : choose(block);
      if (splice) kept.set(block, splice) && taken.add(splice);
    }
  };
  const present = new Set(blocks.map(({ key }) => key));
  const left = new Set(blocks.flatMap(({ formerly }) => formerly));
  // A rename is followed once. Otherwise two swapped names would swap their code on every run.
  const pending = ({ key, formerly }: Block): string[] =>
    formerly.filter((former) => !byKey.get(key)?.some((own) => own.formerly.includes(former)));
  pass((block) => (block.formerly.length > 0 && pending(block).length === 0 ? free(block.key) : undefined));
  pass((block) => {
    const own = free(block.key);
    // Code that was written under the new name before the rename was declared stays where it is.
    return own && holdsCode(own) && !left.has(block.key) ? own : pending(block).map(free).find(Boolean);
  });
  pass((block) => free(block.key));
  // A rename that was taken back, as when `formerly` is undone along with the name.
  pass(({ key }) =>
    splices.find((splice) => splice.formerly.includes(key) && !present.has(splice.key) && !taken.has(splice)),
  );
  return kept;
}

/** Reads only. It throws an InputError if any markers are damaged. */
export function mergeSkeletons(skeletons: Skeleton[], folder: string, earlierPaths: string[]): Merged {
  const blocksOf = ({ parts }: Skeleton): Block[] => parts.filter((part) => typeof part !== 'string');
  const heirs = new Map<string, Skeleton | undefined>([
    ...earlierPaths.map((path) => [join(folder, path), undefined] as const),
    ...skeletons.flatMap((skeleton) => skeleton.formerPaths.map((path) => [join(folder, path), skeleton] as const)),
    ...skeletons.map((skeleton) => [join(folder, skeleton.path), skeleton] as const),
  ]);
  const old = [...heirs.keys()]
    .filter((file) => existsSync(file))
    .map((file) => ({ file, ...readSplices(file, readText(file)) }));
  const [blocks, found] = [skeletons.flatMap(blocksOf), old.flatMap(({ splices }) => splices)];
  const { undone, doubtful } = droppedRenames(blocks, found);
  const originals = new Map([...undone].map(([splice, before]) => [before, splice]));
  const assigned = assign(blocks, [...undone.values(), ...found.filter((splice) => !undone.has(splice))]);
  const kept = new Map([...assigned].map(([block, splice]) => [block, originals.get(splice) ?? splice]));
  const taken = new Set(kept.values());
  for (const skeleton of skeletons) {
    for (const source of blocksOf(skeleton).flatMap((block) => kept.get(block) ?? [])) {
      if (!heirs.get(source.file)) heirs.set(source.file, skeleton);
    }
  }
  const inherited = old.filter(({ file }) => heirs.get(file));
  const orphans: Merged['orphans'] = [];
  const files = skeletons.map((skeleton) => {
    const file = join(folder, skeleton.path);
    const sources = inherited.filter((each) => heirs.get(each.file) === skeleton);
    const left = sources.flatMap(({ splices }) => splices).filter((splice) => !taken.has(splice) && holdsCode(splice));
    orphans.push(...left.map(({ key }) => ({ key, file })));
    const text = writeSplices(skeleton, kept, left);
    const usesCrLf = sources.some((source) => readFileSync(source.file).includes('\r\n'));
    return { file, text: usesCrLf ? text.replaceAll('\n', '\r\n') : text };
  });
  return {
    files,
    superseded: inherited.map(({ file }) => file).filter((file) => !files.some((each) => each.file === file)),
    edited: inherited.filter(({ edited }) => edited).map(({ file }) => file),
    moved: [...kept]
      .filter(([block, splice]) => holdsCode(splice) && (splice.orphan || block.key !== splice.key))
      .map(([block, splice]) => ({ from: splice.key, to: block.key })),
    orphans,
    doubts: old.flatMap(({ file }) =>
      [true, false].flatMap((back) => {
        const here = doubtful.filter((splice) => splice.file === file && undone.has(splice) === back);
        return here.length > 0 ? [{ file, keys: here.map(({ key }) => key), undone: back }] : [];
      }),
    ),
  };
}
