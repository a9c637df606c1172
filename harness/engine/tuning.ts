/** The numbers that steer a run. Each was set against the planted faults (`npm run faults`). A list is drawn from evenly. */

/** What `npm run faults -- --without` can switch off, to show that each earns its place. */
export const PARTS = [
  'random',
  'aimed',
  'sequels',
  'witness',
  'scale',
  'corpus',
  'scenario',
  'first-difference',
  'replacement',
  'removal',
] as const;
export type Part = (typeof PARTS)[number];

export const ROUNDS = {
  /** The first rounds are tiny, since a shallow fault shows at once and a target may be slow. */
  smallestJob: 40,
  largestJob: 4000,
  jobs: 16,
  /** A round adds this share to the calls so far, until it is `large`, and a tenth from then on. */
  growth: 0.6,
  large: 24_000,
  /** A round ends early with this many failures, or a job with a third of them: more would be more of the same. */
  failures: 9,
  /** A death costs a process, so it counts as this many failures. */
  death: 3,
  /** One job in this many makes calls that are known to go wrong, lest they hide something. */
  exposure: 6,
  /** The short sequences that start from the state which a new cause leaves. */
  firstLook: 8,
  /** How much of the budget a default run adds for the requirements that still lack evidence. */
  overtime: 0.5,
  /** Where a spec allows few calls, this many tries at one count as a call, so that the run does not drag on. */
  aimsPerCall: 12,
  /** Sequence lengths, as ranges. Most faults need few calls, and a few need a history. */
  lengths: [
    [15, 50],
    [15, 50],
    [30, 90],
    [30, 90],
    [60, 150],
    [100, 300],
  ],
  /** The share of sequences that open with a trace of the corpus. */
  corpus: 0.2,
} as const;

export const SCALE = {
  /** Just past where byte counters wrap, and past a kilobyte table. */
  repeats: [260, 260, 1030],
  /** Breadth comes first: scale tests start after this many calls for each operation, and this many in all. */
  after: { each: 400, all: 2500 },
  /** Their share of the calls. Once each has been made a few times, more would show little. */
  share: { early: 0.25, late: 0.03, turning: 25_000 },
  /** One expression of this many steps ends the growth, so a slow model is tested at smaller sizes. */
  steps: { repeat: 70_000, query: 1_000_000 },
  /** Queries at a threshold, and at the top. */
  queries: { threshold: 4, top: 30 },
} as const;

export const SEQUENCE = {
  /** How often an argument is a handle or a key of a recent call. */
  recency: [0.2, 0.4, 0.7],
  /** How often a length is large. */
  largeness: [0, 0.02, 0.05, 0.25],
  /** How often a native call passes something in another way than the plain one. */
  variety: [0, 0.1, 0.3, 0.7],
  /** The chance of one more query after a change. Some look seldom, since looking can mend what a target has put off. */
  watchfulness: [0, 0.1, 0.3, 0.5],
  /** The same, after the call that was aimed at. */
  keenness: [0.5, 0.7, 0.8],
  /** Objects of one type, beyond which few more are made. Few objects get rich histories, and keep the model cheap. */
  crowd: [2, 3, 5, 6, 10],
  /** The share of sequences with several instances, and how many they have at most. */
  restless: 0.12,
  instances: 3,
  /** The share of sequences that open with a scenario. */
  scenario: 0.15,
  /** The shares of stretches whose calls are not aimed, and whose calls each go on from the one before. */
  random: 0.1,
  sequels: 0.35,
} as const;

export const AIM = {
  /** Draws for one call, each after the first with one argument mended. */
  tries: 5,
  /** Cases to try where any of several would do. */
  candidates: 5,
  /** How often a change is made a second time, just as it was. */
  again: 0.1,
  /** How often an argument is moved onto the boundary of a comparison. */
  boundary: 0.25,
  /** Tries at calls that open the way to a case: as a rule, and for a case that lacks evidence. */
  effort: { usual: 5, determined: 60 },
  /** The most calls that closing one distance may take. */
  distance: 3000,
  /** How much more often a case is aimed at while it lacks evidence. */
  lacking: 4,
  /** A case that has not come about in this many tries gets few more. */
  inVain: 1500,
  /** How often the calls around a case start by repeating one change, and how many times. */
  building: 0.5,
  /** Draws for each query of what has been built, of which the one with the fullest answer is made. */
  fullest: 4,
  repeats: [3, 4, 5, 6, 9, 12, 20, 36, 70],
} as const;

export const EVIDENCE = {
  /**
   * A case passes without a witness only once this many of its calls have gone unnoticed by the queries that followed,
   * though all that could matter was reached. It takes fewer where the call changed nothing, or destroyed its subject.
   */
  trials: { changed: 50, idle: 15 },
  /** Each trial judges a trace again, so there are few for a sequence, and none far into a long one. */
  perSequence: 3,
  prefix: 400,
  window: 60,
} as const;

export const TRIAGE = {
  /** Failures in hand at once. It must not depend on the number of workers. */
  together: 3,
  /** Looks at failures of one kind that bring nothing new: in a round, and before the whole case is given up. */
  fruitless: { round: 2, run: 12, fatal: 6 },
  /** A cause is no longer let through once that has cost this many processes. */
  deathsBehind: 3,
  /** So many causes with one symptom at one case show that no condition describes the bug. All that they share is given up. */
  causesAtOneCase: 3,
  /** An operation that always hangs in so many cases is given up, since each further one would cost the whole timeout. */
  hangingCases: 2,
  /** Shrinking's budget. A try that still crashes costs a process, and one that still hangs a wait too. */
  shrink: { tries: 1000, calls: 150_000, deaths: 24, freshTries: 60 },
  /** Variations of a failing trace, from which its condition is learnt; and how many may die in each round of them. */
  variants: { count: 30, deaths: 8, hangs: 3, rounds: 4 },
  /** Replays before a failure that may depend on the heap or on chance counts as gone. */
  replays: 8,
  /** Questions to each query when the state is inspected. */
  questions: 8,
  /** Operations that die in one passing mode, before that mode is avoided in all. */
  operationsForAMode: 3,
} as const;

export const LIKE = {
  /** Before a difference is believed, the peer repeats the sequence so often. A coin then passes once in 4,096 times. */
  repeats: 12,
  /** Once an output has been unstable this often it is left out, and once it has only been stable one repeat will do. */
  settled: 3,
  /** The other operations that have to differ before an earlier call is blamed, and the deaths that asking may cost. */
  witnesses: 2,
  deaths: 4,
  /** Sums in another order differ by dozens of units in the last place. A float in place of a double differs by millions. */
  ulps: 256,
} as const;

/** The look behind an old cause's trigger. Each failure costs a replay on the earlier build, and each death three processes. */
export const REGRESSIONS = { sequences: 60, lengths: [10, 30, 80], deaths: 8, emphasis: 6 } as const;

export const CORPUS = { entries: 2000, longestTrace: 200, perJob: 40 } as const;
