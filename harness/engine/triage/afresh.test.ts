import { expect, it } from 'vitest';
import { inProcess } from '../../runner/in-process.ts';
import { specFromText } from '../../spec/load.ts';
import { moduleDriver } from '../../targets/module/module-driver.ts';
import { drawSamples } from '../explore/samples.ts';
import { repeatAfresh } from './afresh.ts';
import { Lab } from './lab.ts';

const spec = specFromText(`
format: 1
name: pool
version: "1"
source: the test
instance: It
handles: { It: {} }
operations:
  open: { static: true, out: { it: It }, cases: [{ creates: [it] }] }
  close: { cases: [{ destroys: it }] }
  get: { out: { n: int }, cases: [{ id: get, level: must, says: It is 0., returns: { n: 0 } }] }
`);

it('puts the sequence before a failure in front of it, when it does not fail alone', async () => {
  const open = async () => {
    let closed = 0;
    return moduleDriver(spec, { open: () => ({ closed }), close: () => void closed++, get: (it) => it.closed });
  };
  const brief = { spec, setup: [], seed: 1, included: [true, true, true], samples: drawSamples(1) };
  const lab = new Lab(spec, { run: (job) => inProcess(brief, open).run(job) });
  const job = { kind: 'explore', sequences: [0, 1].map((number) => [number, 3]), triggers: [] };
  const [failure] = (await lab.perform(job)).failures;
  const names = ({ trace }) => trace.calls.map(({ operation }) => spec.operations[operation].name).join(' ');
  expect(names(failure)).toBe('open get');
  expect(await repeatAfresh(lab, failure)).toBeUndefined();
  expect(names(await repeatAfresh(lab, { ...failure, job }))).toBe('open get get close open get');
});
