import { describe, expect, it } from 'vitest';
import { moduleDriver } from '../harness/drivers/module/module-driver.ts';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';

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
