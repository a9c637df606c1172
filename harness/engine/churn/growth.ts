/** Decides from a few readings whether storage keeps growing while a cycle of calls is repeated. */

/** Every window is this long, so that a buffer which keeps its high-water mark stops growing. */
const WINDOW = 1000;
/** A leak shows in this many stretches in a row, which noise does not. */
const STRETCHES = 3;
/** A cache that has filled up grows by less than this share of its earlier rate. A table that doubles does not. */
const LEVELLING = 0.25;

/**
 * Storage is read after each stretch of windows. They double, so a table that doubles grows in each. `leak` is in
 * bytes for each cycle: the smallest thing worth leaking is an index, or a character in a file. Memory is noisy at
 * first, so a leak in it has to last into the fourth stretch. One more tells it from a cache that fills up. A
 * reading of memory can be too high by just what one stretch then leaks, so it takes two `level` ones to settle.
 */
const SCALES = {
  memory: { stretches: [2, 4, 8, 16, 32], leak: 3, fewest: STRETCHES + 1, level: 2 },
  file: { stretches: [1, 2, 4], leak: 0.5, fewest: STRETCHES, level: 1 },
};

interface Churning {
  kind: keyof typeof SCALES;
  /** Each window prepares its own objects, repeats the cycle, and lets the implementation compact. */
  repeat(windows: number, cycles: number): Promise<void>;
  /** Bytes in use. A reading is costly, and one that is below `enough` need not be checked by another. */
  size(enough?: number): number | Promise<number>;
  /** Gives timers and finalisers their turn, where the implementation can have any. */
  rest?(): Promise<void>;
}

interface Growth {
  /** Bytes for each cycle. */
  rate: number;
  /** What the stretches that grew have added, and the size without that. */
  added: number;
  floor: number;
}

const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] as number;

/** The bytes that each cycle leaks: 0 if storage stays bounded, and NaN if it cannot be read. */
export async function leakOf(churning: Churning): Promise<number> {
  const growth = await growthOf(churning);
  if (typeof growth === 'number') return growth;
  if (churning.rest === undefined) return growth.rate;
  // Each stretch is twice the last, so what waits to be released looks like steady growth.
  await churning.rest();
  return (await churning.size()) - growth.floor < LEVELLING * growth.added ? 0 : growth.rate;
}

async function growthOf({ kind, repeat, size }: Churning): Promise<Growth | number> {
  const { stretches, leak, fewest, level } = SCALES[kind];
  await repeat(1, 1);
  await repeat(1, WINDOW);
  let before = await size();
  let [grown, levelled] = [0, 0];
  let [added, floor] = [0, before];
  /** The rate so far, once it has lasted long enough. */
  let leaking = 0;
  const rates: number[] = [];
  for (const [done, windows] of stretches.entries()) {
    const slack = leak * windows * WINDOW;
    await repeat(windows, WINDOW);
    const after = await size(before + slack);
    const gross = after - before;
    if (Number.isNaN(gross)) return Number.NaN;
    // A fall is not level, as the runtime may have freed more than a small leak takes.
    const flat = Math.abs(gross) < slack;
    if (flat && levelled + 1 >= level) return 0;
    // What a window prepares stays, and rightly. Windows of one cycle tell how much that is.
    if (!flat) await repeat(windows, 1);
    before = flat ? after : await size();
    let prepared = Math.max(0, before - after);
    // Only a later reading that is lower shows one to be too high, and this one alone would end a run of growth.
    if (grown > 0 && prepared >= slack && gross - prepared < Math.max(slack, LEVELLING * gross)) {
      await repeat(windows, 1);
      const doubted = before;
      before = await size();
      if (before < doubted) prepared = Math.max(0, before - after) / 2;
      else floor += prepared;
    }
    const net = gross - prepared;
    const rate = net / (windows * WINDOW);
    [added, floor] = net >= slack || leaking > 0 ? [added + Math.max(0, net), floor + 2 * prepared] : [0, before];
    // A fall is the runtime's doing, and no sign that the growth has ended.
    if (leaking > 0) return rate >= 0 && rate < LEVELLING * leaking ? 0 : { rate: leaking, added, floor };
    grown = net >= slack ? grown + 1 : 0;
    if (Math.abs(net) < slack) levelled++;
    if (levelled >= level || stretches.length - 1 - done + grown < STRETCHES) return 0;
    rates.push(rate);
    // One rate can be too high, and the next would then seem to level off.
    if (grown >= STRETCHES && done + 1 >= fewest) leaking = median(rates.slice(-STRETCHES));
  }
  return leaking > 0 ? { rate: leaking, added, floor } : 0;
}
