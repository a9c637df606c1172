/**
 * Random calls seldom fill one collection past a few dozen, where fixed tables end and narrow counters wrap. So a share
 * of each round goes to drills, which repeat one case hundreds of times. This plans them; `explore/drill.ts` runs one.
 */

import { HandleTypes } from '../model/handle-types.ts';
import { profileOf } from '../model/profile.ts';
import type { Case, Operation, Spec } from '../spec/spec.ts';
import { Random } from './random.ts';

/** What is repeated. Inputs go by position, and a handle that has no role stays the same throughout. */
export interface Motif {
  operation: number;
  aim: number;
  /** It gets a new handle in each lap; -1 for none. */
  fresh: number;
  /** It gets the handle that was new in the lap before, which makes a chain; -1 for none. */
  previous: number;
}

export interface Drill extends Motif {
  laps: number;
  /** `drain` undoes the laps once all are made, `linger` first makes random calls, and `cycle` undoes each at once. */
  style: 'drain' | 'linger' | 'cycle';
}

const PASSES: Pick<Drill, 'laps' | 'style'>[] = [
  { laps: 260, style: 'drain' },
  { laps: 1030, style: 'linger' },
  { laps: 260, style: 'cycle' },
  { laps: 260, style: 'linger' },
  { laps: 1030, style: 'cycle' },
  { laps: 1030, style: 'drain' },
];
/** Breadth comes first, and the first rounds learn to steer around a target's commonest defects. */
const CALLS_BEFORE = { least: 3000, forEachOperation: 500 };
/** A motif whose drills have grown nothing this often is dropped. */
const MOST_FLOPS = 2;
const MOTIF_STREAM = 0x2545f491;

/** How many of a run's calls go to drills. Once each has been made a few times, more would show little. */
const allowanceOf = (calls: number): number => Math.min(0.27 * calls, 25_000 + 0.03 * calls);

/** The most calls that a drill makes: its laps up and down, new handles, queries, and random calls around them. */
export const lengthOf = ({ laps, fresh }: Drill): number => laps * (fresh < 0 ? 2 : 3) + 500;

function builds(spec: Spec, { weight, misuse, ends, fails, updates, creates, destroys, requirement }: Case): boolean {
  const open = spec.requirements.some(({ id, level }) => id === requirement && level === 'open');
  const ordinary = weight > 0 && !misuse && !ends && !open && fails === undefined;
  return ordinary && destroys.length === 0 && updates.length + creates.length > 0;
}

type Roles = Pick<Motif, 'fresh' | 'previous'>;

const FIXED: Roles = { fresh: -1, previous: -1 };

function rolesOf({ inputs, onInstance }: Operation, creates: number[], types: HandleTypes): Roles[] {
  const held = inputs.map(({ type }, position) => (onInstance && position === 0 ? undefined : types.within(type)[0]));
  const positions = [...held.keys()].filter((position) => held[position] !== undefined);
  const ofType = (type: number | undefined): number[] => positions.filter((position) => held[position] === type);
  // A chain runs through the handles that the call makes, or else through those that are made for it.
  const chains =
    creates.length > 0
      ? creates.flatMap((type) => ofType(type).slice(0, 1)).map((previous) => ({ fresh: -1, previous }))
      : positions.flatMap((fresh) => ofType(held[fresh]).map((previous) => ({ fresh, previous })));
  return [
    FIXED,
    ...positions.map((fresh) => ({ fresh, previous: -1 })),
    ...chains.filter(({ fresh, previous }) => fresh !== previous),
  ];
}

/** A run may not get through them all, so the operations take turns. */
function motifsOf(spec: Spec, usable: boolean[], random: Random): Motif[] {
  const types = new HandleTypes(spec);
  const turns = spec.operations.flatMap((declared, operation) => {
    const { role, creates } = profileOf(declared, types);
    if (!usable[operation] || role !== 'mutator') return [];
    const cases = [...declared.cases.entries()].filter(([, it]) => builds(spec, it));
    // Whatever its case, a maker of handles adds to their number, so its main case will do.
    const aims = creates.length > 0 ? cases.sort(([, one], [, other]) => other.weight - one.weight).slice(0, 1) : cases;
    const motifs = rolesOf(declared, creates, types).flatMap((it) => aims.map(([aim]) => ({ operation, aim, ...it })));
    return [...random.sorted(motifs).entries()];
  });
  return random.sorted(turns, ([turn], chance) => turn + chance).map(([, motif]) => motif);
}

export class Drills {
  /** The calls that drills have made. */
  calls = 0;
  private readonly motifs: { motif: Motif; flops: number }[];
  private readonly pending = new Map<Drill, Drills['motifs'][number]>();
  private readonly start: number;
  private turn = 0;
  /** For the share of `lengthOf` that a drill turns out to need. */
  private lengths = 0;

  constructor(spec: Spec, usable: boolean[], seed: number, shard: number) {
    const motifs = motifsOf(spec, usable, new Random(seed + MOTIF_STREAM, shard));
    this.start = Math.max(CALLS_BEFORE.least, usable.filter(Boolean).length * CALLS_BEFORE.forEachOperation);
    this.motifs = motifs.map((motif) => ({ motif, flops: 0 }));
  }

  /** The drills for a round of `others` ordinary calls. Together they make no more than `left` calls. */
  next(callsMade: number, others: number, left: number): Drill[] {
    const drills: Drill[] = [];
    const { motifs } = this;
    if (callsMade < this.start || motifs.every(({ flops }) => flops >= MOST_FLOPS)) return drills;
    const credit = allowanceOf(callsMade + others) - this.calls;
    const need = this.lengths > 0 ? Math.max(0.1, this.calls / this.lengths) : 0.5;
    for (let most = 0; most * need < credit; this.turn++) {
      const entry = motifs[this.turn % motifs.length] as Drills['motifs'][number];
      if (entry.flops >= MOST_FLOPS) continue;
      const drill = { ...entry.motif, ...PASSES[Math.floor(this.turn / motifs.length) % PASSES.length] } as Drill;
      most += lengthOf(drill);
      if (most > left) break;
      drills.push(drill);
      this.pending.set(drill, entry);
    }
    return drills;
  }

  /** Takes the number of calls that one of the last round's drills made. */
  review(drill: Drill, calls: number): void {
    const entry = this.pending.get(drill) as Drills['motifs'][number];
    this.pending.delete(drill);
    entry.flops = calls < drill.laps ? entry.flops + 1 : 0;
    this.calls += calls;
    this.lengths += lengthOf(drill);
  }
}
