import { describe, expect, it } from 'vitest';
import { runTarget } from '../../runner/run-target.ts';
import { specFromText } from '../../spec/load.ts';
import { moduleDriver } from '../../targets/module/module-driver.ts';

// Many idle operations stand around three that only matter in order, on the same box.
const spec = specFromText(`
format: 1
name: boxes
version: "1"
source: the test
handles: { Box: {} }
state:
  items: Map<Box, List<int>>
  sealed: Set<Box>
operations:
  make:
    out: { box: Box }
    cases: [{ id: make, level: must, says: It is empty., creates: [box], then: { "items[out.box]": "[]" } }]
  put:
    in: { box: Box, item: int }
    cases: [{ id: put, level: must, says: It joins., when: "!has(sealed, box)", then: { "items[box]": "[...items[box], item]" } }]
  seal:
    in: { box: Box }
    cases: [{ id: seal, level: must, says: It keeps all., when: "len(items[box]) > 0", then: { sealed: "add(sealed, box)" } }]
  unseal:
    in: { box: { type: Box, from: pick(sealed) } }
    cases: [{ id: unseal, level: must, says: It loses one., when: "has(sealed, box)", then: { sealed: "without(sealed, box)", "items[box]": "slice(items[box], 1)" } }]
  list:
    in: { box: Box }
    out: { held: List<int> }
    cases: [{ id: list, level: must, says: All are there., returns: { held: "items[box]" } }]
templates:
  - for: [${Array.from({ length: 40 }, (_, n) => `{ n: ${n} }`).join(', ')}]
    operations:
      idle\${n}:
        in: { box: Box }
        cases: [{ id: "idle\${n}", level: must, says: Nothing happens. }]
`);

function run(seed: number, unseal: (box: number[]) => void) {
  const boxes = {
    ...Object.fromEntries(spec.operations.map(({ name }) => [name, () => {}])),
    make: () => [],
    put: (box, item) => void box.push(item),
    list: (box) => [...box],
    unseal,
  };
  const open = async () => moduleDriver(spec, boxes);
  return runTarget({ name: 'boxes', spec, driver: { kind: 'in-process', open } }, { seed, calls: 10_000, bail: true });
}

describe.for([1, 2, 3])('on seed %i', (seed) => {
  it('reaches a case at the end of a chain of prerequisites many times', async () => {
    const { findings, requirements } = await run(seed, (box) => void box.shift());
    expect(findings).toEqual([]);
    expect(requirements.find(({ id }) => id === 'unseal')?.checks).toBeGreaterThan(100);
  });

  it('builds up what that case works on, and then looks at it', async () => {
    const { findings } = await run(seed, (box) => void (box.length > 4 ? box.pop() : box.shift()));
    expect(findings[0]?.trace.map(({ operation }) => operation)).toEqual(
      expect.arrayContaining(['seal', 'unseal', 'list']),
    );
  });
});
