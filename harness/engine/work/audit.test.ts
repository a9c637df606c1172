import { expect, it } from 'vitest';
import { inProcess } from '../../runner/in-process.ts';
import { specFromText } from '../../spec/load.ts';
import { moduleDriver } from '../../targets/module/module-driver.ts';
import { drawSamples } from '../explore/samples.ts';

const spec = specFromText(`
format: 1
name: cells
version: "1"
source: the test
handles: { Cell: {} }
errors: { UNSET: 1 }
state: { values: "Map<Cell, int>" }
operations:
  make: { out: { cell: Cell }, cases: [{ creates: [cell] }] }
  put: { in: { cell: Cell }, cases: [{ then: { "values[cell]": 1 } }] }
  get:
    in: { cell: Cell }
    out: { value: int }
    cases:
      - { id: get.unset, level: must, says: It refuses., when: "!has(values, cell)", weight: 0.0001, fails: UNSET }
      - { id: get, level: must, says: It answers., given: { cell: pick(keys(values)) }, returns: { value: "values[cell]" } }
`);

it('asks an observer in a rare case when its usual one is out of reach', async () => {
  const open = async () => moduleDriver(spec, { make: () => ({}), put() {}, get: () => 1 });
  const brief = { spec, setup: [], seed: 1, included: [true, true, true], samples: drawSamples(1) };
  const trace = { calls: [{ operation: 0, args: [], origin: 0, firstBorn: 0, endBorn: 1 }], handles: [0] };
  const { report } = await inProcess(brief, open).run({ kind: 'audit', trace, focus: [0], asked: [2], triggers: [] });
  expect(report.witnesses).toMatchObject([{ operation: 2, requirement: 'get.unset' }]);
});
