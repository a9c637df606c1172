import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../test/tools.ts';
import { loadClient } from '../bindings/client.ts';
import { drawSamples } from '../engine/explore/samples.ts';
import { Beat } from '../engine/heartbeat.ts';
import { Bench } from '../engine/work/bench.ts';
import { specFromText } from '../spec/load.ts';
import { BoundaryFault, Refusal } from '../targets/driver.ts';
import { moduleDriver } from '../targets/module/module-driver.ts';
import { Rehearsal } from './rehearsal.ts';
import { Tape } from './tape.ts';

const spec = specFromText(`
format: 1
name: pile
version: "1"
source: the test
errors: { EMPTY: {} }
handles: { Pile: {} }
state: { items: "Map<Pile, List<int>>" }
operations:
  make:
    out: { pile: Pile }
    cases: [{ id: make, level: must, says: It is empty., creates: [pile], then: { "items[out.pile]": "[]" } }]
  put:
    in: { pile: Pile, item: int }
    cases: [{ id: put, level: must, says: It joins., then: { "items[pile]": "[...items[pile], item]" } }]
  list:
    in: { pile: Pile }
    out: { held: List<int>, count: int }
    cases:
      - { id: empty, level: must, says: It is refused., when: "len(items[pile]) == 0", fails: EMPTY }
      - { id: list, level: must, says: All are there., returns: { held: "items[pile]" } }
`);
const job = { kind: 'explore', sequences: [1, 2, 3, 4, 5, 6].map((number) => [number, 150]), triggers: [] };

function stage() {
  const piles = [];
  const counter = { calls: 0 };
  const counted = (act) => (pile, item) => {
    counter.calls++;
    return act(piles[pile], item);
  };
  const tape = new Tape(
    moduleDriver(spec, {
      make: counted(() => piles.push([]) - 1),
      put: counted((pile, item) => void pile.push(item)),
      list: counted((pile) => {
        if (pile.length === 0) throw new Refusal('EMPTY', 'there is nothing');
        if (pile.length > 5) throw new BoundaryFault('memory', 'wrote outside');
        return { held: [...pile], count: pile.length };
      }),
    }),
  );
  const brief = { spec, setup: [], seed: 1, included: [true, true, true], samples: drawSamples(1) };
  const heartbeat = new Int32Array(Beat.slots);
  const bench = new Bench(brief, { driver: tape.driver, client: loadClient(spec, tape.driver), heartbeat });
  return { tape, bench, heartbeat, counter };
}

it('runs a recorded job as it went, with no call and no heartbeat', async () => {
  const file = join(scratch(), 'tape');
  const [copy, original] = [stage(), stage()];
  const report = await new Rehearsal(copy.bench, copy.tape, file).perform(job);
  expect(report.failures.map(({ fault }) => fault.kind)).toEqual(['memory']);
  expect(report.tally.cases).not.toContain(0);

  await new Rehearsal(original.bench, original.tape, file).rehearse();
  expect(original.bench.machine.outcomes.tally).toEqual(report.tally);
  expect(original.counter.calls).toBe(0);
  expect([...original.heartbeat]).toEqual(new Array(Beat.slots).fill(0));
  expect(existsSync(file)).toBe(false);

  expect(await original.bench.run(job)).toEqual(report);
  expect(original.counter.calls).toBe(copy.counter.calls);
  expect(original.heartbeat).toEqual(copy.heartbeat);
});

it('is none the worse for a recording that is damaged or cannot be written', async () => {
  const file = join(scratch(), 'tape');
  const { bench, tape } = stage();
  const report = await new Rehearsal(bench, tape, join(file, 'absent/tape')).perform(job);
  writeFileSync(file, Buffer.from([3, 0, 0, 0, 1, 2, 3]));
  await new Rehearsal(bench, tape, file).rehearse();
  expect((await bench.run(job)).tally).toEqual(report.tally);
});
