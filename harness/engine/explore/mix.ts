/** Gives each sequence a character of its own: its length, its operations and their weights. */
import type { Spec } from '../../spec/spec.ts';
import { Random, Weighted } from '../random.ts';
import type { Catalogue } from './catalogue.ts';
import type { Step } from './moves.ts';

const LENGTH_STREAM = 0x5bd1e995;
/** Sequences from this length on set out to grow things. */
export const GROWING = 300;

/** A function of the seed and the sequence's number alone, so that a round can be planned before it runs. */
export function sequenceLength(seed: number, sequence: number): number {
  const random = new Random(seed + LENGTH_STREAM, sequence);
  const kind = random.below(100);
  if (kind < 50) return 20 + random.below(60);
  if (kind < 88) return 80 + random.below(140);
  return GROWING + random.below(400);
}

/** A few operations in focus, some of their relatives, and whatever makes the handles that those need. */
export function chooseOperations(
  catalogue: Catalogue,
  focus: Weighted<number>,
  random: Random,
  growing: boolean,
): number[] {
  const { ordinary } = catalogue;
  const chosen = new Set<number>();
  const style = random.below(10);
  if (style === 0 && !growing) return ordinary;
  for (let left = 1 + random.below(growing ? 2 : 3); left > 0; left--) {
    const operation = focus.draw(random);
    if (operation !== undefined) chosen.add(operation);
  }
  const takeSome = (candidates: number[], wanted: number): void => {
    for (const candidate of candidates)
      if (random.chance(Math.min(0.7, wanted / candidates.length))) chosen.add(candidate);
  };
  const breadth = growing ? 2 : random.among([2, 4, 8]);
  for (const operation of [...chosen]) {
    const relatives = catalogue.relatives(operation);
    const mutators = relatives.filter((it) => catalogue.profile(it).role === 'mutator');
    takeSome(mutators, breadth);
    takeSome(relatives, breadth);
  }
  takeSome(ordinary, style < 4 ? breadth * 2 : 1);

  const supplied = new Set<number>();
  for (const operation of chosen) {
    for (const type of catalogue.profile(operation).takes) {
      if (supplied.has(type)) continue;
      supplied.add(type);
      const creators = catalogue.creators[type] ?? [];
      if (creators.length > 0) chosen.add(random.among(catalogue.starters[type] as number[]));
      takeSome(creators, 1);
      takeSome(catalogue.finders[type] ?? [], 0.7);
    }
  }
  return [...chosen];
}

export function weigh(
  spec: Spec,
  catalogue: Catalogue,
  operations: number[],
  random: Random,
  growing: boolean,
): Weighted<Step> {
  const weighted = new Weighted<Step>();
  const destruction = random.among(growing ? [0.05, 0.05, 0.3, 1] : [0.3, 1]);
  for (const operation of operations) {
    const { role, destroys } = catalogue.profile(operation);
    const own = spec.operations[operation]?.weight ?? 1;
    let weight = role === 'observer' ? random.among([0.5, 1]) : random.among([1, 1, 2, 4]);
    if (growing && role === 'mutator' && own >= 1 && random.chance(0.4)) weight *= 8;
    weighted.add({ operation }, weight * own * (destroys ? destruction : 1));
  }
  return weighted;
}
