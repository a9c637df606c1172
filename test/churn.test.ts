import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { scratch } from './tools.ts';

const spec = specFromText(`
format: 1
name: heap
version: "1"
source: the test
instance: Heap
handles: { Heap: {} }
operations:
  open:
    static: true
    out: { heap: Heap }
    cases: [{ id: open, level: must, says: It opens., creates: [heap] }]
  use:
    cases: [{ id: use, level: must, says: It is used. }]
  pack:
    cases: [{ id: pack, level: must, says: It is packed. }]
churn:
  - { id: bounded, level: should, says: It stays small., setup: ["h = open()"], cycle: [use(h)], compact: [pack(h)] }
`);

function runWhere(packDies, useDies = 'false') {
  const file = join(scratch(), 'heap.mjs');
  writeFileSync(
    file,
    `export const open = () => ({ uses: 0, packs: 0 });
    export const use = (heap) => { heap.uses++; if (${useDies}) process.exit(9); };
    export const pack = (heap) => { if (${packDies}) process.exit(9); heap.packs++; };`,
  );
  return runTarget({ name: 'heap', spec, driver: { kind: 'module', file } }, { seed: 1, calls: 20_000, workers: 1 });
}
const summary = ({ findings }) => findings.map((it) => `${it.requirement} ${it.signature}`);

it('reports a crash once, though a churn check meets it again as it compacts', async () => {
  const result = await runWhere('heap.uses > 0');
  expect(summary(result)).toEqual(['pack pack/crash']);
  expect(result.requirements.find(({ id }) => id === 'bounded')).toMatchObject({
    status: 'masked',
    maskedBy: [{ requirement: 'pack', signature: 'pack/crash' }],
  });
});

it('reports a crash in compacting that only churn brings about', async () => {
  expect(summary(await runWhere('heap.uses > 2500'))).toEqual(['bounded pack/crash']);
});

it('reports a crash in the cycle beside another of the same call', async () => {
  const result = await runWhere('false', 'heap.uses > 2500 || (heap.uses === 1 && heap.packs > 0)');
  expect(summary(result)).toEqual(['use use/crash', 'bounded use/crash']);
});

it('affords a churn check by the budget of the whole run, however it is sharded', async () => {
  const file = join(scratch({ 'heap.mjs': 'export const open = () => ({}), use = () => {}, pack = use;' }), 'heap.mjs');
  const statusAt = async (calls: number) => {
    const options = { seed: 1, calls, workers: 1, shard: { index: 1, count: 40 } };
    const { requirements } = await runTarget({ name: 'heap', spec, driver: { kind: 'module', file } }, options);
    return requirements.find(({ id }) => id === 'bounded').status;
  };
  expect([await statusAt(19_000), await statusAt(20_000)]).toEqual(['unexercised', 'pass']);
});
