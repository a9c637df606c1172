import { expect, it } from 'vitest';
import { inProcess } from '../../runner/in-process.ts';
import { fatal } from '../../runner/watchdog.ts';
import { specFromText } from '../../spec/load.ts';
import { moduleDriver } from '../../targets/module/module-driver.ts';
import { drawSamples } from '../explore/samples.ts';
import { Lab } from './lab.ts';
import { Triage } from './triage.ts';

const spec = specFromText(`
format: 1
name: nodes
version: "1"
handles: { Node: {} }
source: the test
operations:
  make: { out: { node: Node }, cases: [{ creates: [node] }] }
  poke: { in: { node: Node }, cases: [{ id: poke, level: must, says: It is poked. }] }
  free: { weight: 30, in: { node: Node }, cases: [{ destroys: node }] }
`);
const [POKE, FREE] = [1, 2];

/** The signatures after a death that its job does not lead to again, where `spoiler` has been seen to spoil the state. */
async function afterDeath(spoiler: number) {
  const brief = { spec, setup: [], seed: 1, included: [true, true, true], samples: drawSamples(1) };
  const workshop = inProcess(brief, async () => moduleDriver(spec, { make: () => ({}), poke() {}, free() {} }));
  const deaths = [{ fault: fatal('crash', 'it died'), sequence: 0, call: 9999, operation: POKE }];
  const lab = new Lab(spec, { run: async (job) => (deaths.length > 0 ? { death: deaths.pop() } : workshop.run(job)) });
  const triage = new Triage(lab, [0, 1, 2]);
  // No call of the sequence fits this trigger's circumstances.
  const trigger = { role: 'latent', operation: spoiler, case: 0, features: ['never'], after: [], unless: [] };
  triage.lessons.all.push({ trigger, sequences: 0, failures: 0 });
  await triage.takeAll((await lab.perform({ kind: 'explore', sequences: [[0, 300]], triggers: [] })).failures);
  return triage.defects.map(({ signature }) => signature);
}

it('reports an unrepeatable crash, unless a destroyer that is known to spoil the state came before it', async () => {
  expect(await afterDeath(POKE)).toEqual(['flaky/crash']);
  expect(await afterDeath(FREE)).toEqual([]);
});
