// What was stored before a rename is read through it, with no step of migration.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { plumbline, scratch } from './tools.ts';

const SPEC = `format: 1
name: tally
version: "1"
instance: T
handles: { T: {} }
structs: { Step: { fields: { size: bool } } }
state: { n: int }
operations:
  create: { static: true, out: { t: T }, cases: [{ id: create, level: must, says: New., creates: t }] }
  tick:
    in: { step: Step }
    out: { v: int }
    cases: [{ id: tick.counts, level: must, says: One more., returns: { v: n + 1 }, then: { n: n + 1 } }]
`;
const PROPOSAL = `format: 1
base: spec.yaml
rationale: Plainer.
changes:
  - rename: { operations/tick: next, operations/tick/in/step: by, structs/Step/fields/size: large, requirements/tick.counts: next.counts }
`;
const module = (name) => `export const create = () => ({ n: 0 }), ${name} = (t) => Math.min(++t.n, 2);`;

it('keeps a known failure, its note and its date, and replays it', () => {
  const cwd = scratch({
    'spec.yaml': SPEC,
    'proposal.yaml': PROPOSAL,
    'impl.mjs': module('tick'),
  });
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  const stored = ['--baseline', 'known.yaml', '--history', 'history'];
  const run = (out, ...flags) => {
    const quick = ['--seed', '1', '--calls', '300', '--workers', '1'];
    const { status } = plumbline(['run', 'spec.yaml', '--module', 'impl.mjs', '--out', out, ...quick, ...flags], {
      cwd,
    });
    return { status, ...JSON.parse(read(`${out}/results.json`)).targets[0] };
  };
  const [before] = run('before', ...stored, '--update-baseline').findings;
  writeFileSync(join(cwd, 'known.yaml'), read('known.yaml').replace('note: ""', 'note: It saturates. # since 2020'));
  expect(plumbline(['apply', 'proposal.yaml'], { cwd }).status).toBe(0);
  writeFileSync(join(cwd, 'impl.mjs'), module('next'));

  expect(run('after', ...stored)).toMatchObject({
    status: 0,
    findings: [{ requirement: 'next.counts', known: { note: 'It saturates.' }, firstSeen: before.firstSeen }],
    baseline: { changes: [] },
    history: { previous: { changes: [] } },
  });
  expect(plumbline(['replay', join('before', before.replayFile)], { cwd }).stdout).toContain('The failure recurs.');
  expect(
    plumbline(['report', 'after', '--out', 'again', '--baseline', 'known.yaml', '--update-baseline'], { cwd }).status,
  ).toBe(0);
  expect(read('known.yaml')).toContain('note: It saturates. # since 2020');
  expect(read('known.yaml')).not.toMatch(/tick/);
});
