import { describe, expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

describe('a wrong record of the last call', () => {
  const logged = specFromText(`
format: 1
name: logged
version: "1"
source: the test
errors: { ODD: 1 }
state: { failed: bool }
always: { failed: error != null }
operations:
  hasFailed:
    out: { answer: bool }
    always: false
    cases:
      - { id: record, level: must, says: It tells of the last call., returns: { answer: failed } }
templates:
  - for: [{ name: one }, { name: other }]
    operations:
      \${name}:
        in: { odd: bool }
        cases:
          - { id: "\${name}.odd", level: must, says: It is refused., when: odd, fails: ODD }
          - { id: "\${name}.even", level: must, says: It succeeds. }
`);

  async function signatures(forgetful: string[]): Promise<string[]> {
    let failed = false;
    const operation = (name) => (odd) => {
      failed = odd && !forgetful.includes(name);
      if (odd) throw { code: 'ODD' };
    };
    const driver = moduleDriver(logged, { one: operation('one'), other: operation('other'), hasFailed: () => failed });
    const forget = () => {
      failed = false;
    };
    const open = async () => ({ ...driver, forget });
    const target = { name: 'logged', spec: logged, driver: { kind: 'in-process' as const, open } };
    return (await runTarget(target, { seed: 1, calls: 3000 })).findings.map((it) => it.signature);
  }

  it('is blamed on the one operation that keeps none', async () => {
    expect(await signatures(['other'])).toEqual(['other/state']);
  });

  it('is blamed on the query when it is wrong after every operation', async () => {
    expect(await signatures(['one', 'other'])).toEqual(['hasFailed/wrong-result']);
  });
});

describe('a count that only one query shows', () => {
  const counted = specFromText(`
format: 1
name: counted
version: "1"
source: the test
instance: Box
handles: { Box: {} }
state: { items: int, peeks: int }
operations:
  open: { static: true, out: { box: Box }, cases: [{ creates: [box] }] }
  add: { cases: [{ id: add, level: must, says: It joins., then: { items: items + 1 } }] }
  peek: { cases: [{ id: peek, level: must, says: It is counted., then: { peeks: peeks + 1 } }] }
  clear: { cases: [{ id: clear, level: must, says: The items go., then: { items: "0" } }] }
  peeks: { out: { count: int }, cases: [{ id: peeks, level: must, says: It tells., returns: { count: peeks } }] }
`);
  async function signatures(faults: object): Promise<string[]> {
    const sound = { open: () => ({ peeks: 0 }), add() {}, clear() {}, peek: (box) => void box.peeks++ };
    const open = async () => moduleDriver(counted, { ...sound, peeks: (box) => box.peeks, ...faults });
    const target = { name: 'counted', spec: counted, driver: { kind: 'in-process' as const, open } };
    return (await runTarget(target, { seed: 1, calls: 3000 })).findings.map((it) => it.signature);
  }

  it('is blamed on a change to other state that disturbs it', async () => {
    expect(await signatures({ clear: (box) => void Object.assign(box, { peeks: 0 }) })).toEqual(['clear/state']);
  });

  it('is blamed on the query when the call before it was meant to change it', async () => {
    expect(await signatures({ peeks: (box) => Math.min(box.peeks, 2) })).toEqual(['peeks/wrong-result']);
  });
});
