import { afterEach, expect, it, vi } from 'vitest';
import { specFromText } from '../spec/load.ts';
import { Campaign } from './campaign.ts';
import { emptyTally } from './tally.ts';
import { Triage } from './triage/triage.ts';

const spec = specFromText('format: 1\nname: one\nversion: "1"\noperations: { look: {} }\n');

afterEach(() => void vi.restoreAllMocks());

/** Three rounds, each with a crash and a wrong answer. Gives what happened, in order. */
async function course(bail: boolean): Promise<string[]> {
  const events: string[] = [];
  const rounds = new Set();
  vi.spyOn(Triage.prototype, 'takeAll').mockImplementation(async function (failures) {
    events.push(...failures.map(({ fault }) => fault.actual));
    if (failures.length > 0) this.defects.push({ known: true });
  });
  const run = async ({ sequences, coverage }) => {
    const tally = emptyTally(spec);
    tally.calls[0] = sequences.reduce((sum, [, length]) => sum + length, 0);
    if (rounds.has(coverage)) return { report: { tally, sightings: [], failures: [], specErrors: [] } };
    const round = rounds.add(coverage).size;
    events.push(`round ${round}`);
    const trace = { calls: [{ operation: 0, case: 0, args: [] }], handles: [] };
    const faults = [{ actual: `crash ${round}`, fatal: true }, { actual: `wrong ${round}` }];
    return { report: { tally, sightings: [], failures: faults.map((fault) => ({ trace, fault })), specErrors: [] } };
  };
  const plan = { budget: 3400, budgetIfSound: 3400, shard: { index: 1, count: 1 }, known: [], bail, onProgress() {} };
  await new Campaign({ spec, included: [true], seed: 1 }, { present: [true] }, { run }, plan).run();
  return events;
}

it('looks into wrong answers during the next round once there are defects, and forgets none', async () => {
  expect((await course(false)).join(', ')).toBe(
    'round 1, crash 1, wrong 1, round 2, crash 2, round 3, wrong 2, crash 3, wrong 3',
  );
});

it('postpones nothing when the run is to stop at a new finding', async () => {
  expect((await course(true)).join(', ')).toBe(
    'round 1, crash 1, wrong 1, round 2, crash 2, wrong 2, round 3, crash 3, wrong 3',
  );
});

/** Gives the last progress of a run whose job number `defective` shows a defect. */
async function extent(defective: number) {
  vi.spyOn(Triage.prototype, 'takeAll').mockImplementation(async function (failures) {
    if (failures.length > 0) this.defects.push({ known: true });
  });
  let jobs = 0;
  const run = async ({ sequences }) => {
    const tally = emptyTally(spec);
    tally.calls[0] = sequences.reduce((sum, [, length]) => sum + length, 0);
    const failures = ++jobs === defective ? [{ trace: { calls: [], handles: [] }, fault: {} }] : [];
    return { report: { tally, sightings: [], failures, specErrors: [] } };
  };
  const progress = [];
  const onProgress = (it) => progress.push(it);
  const plan = { budget: 9000, budgetIfSound: 4000, shard: { index: 1, count: 1 }, known: [], bail: false, onProgress };
  await new Campaign({ spec, included: [true], seed: 1 }, { present: [true] }, { run }, plan).run();
  return { jobs, budget: progress.at(-1).budget, hundreds: Math.floor(progress.at(-1).calls / 100) };
}

it('stops at the smaller budget, unless even its last job shows a defect', async () => {
  const sound = await extent(0);
  expect(sound).toMatchObject({ budget: 4000, hundreds: 40 });
  for (const job of [1, sound.jobs]) expect(await extent(job)).toMatchObject({ budget: 9000, hundreds: 90 });
});
