import { describe, expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';
import { plumbline, scratch } from './tools.ts';

const HEAD = 'format: 1\nname: jar\nversion: "1"\nsource: the test\nerrors: { FULL: 1, OTHER: 2 }\n';
const INSTANCE = 'instance: Jar\nhandles: { Jar: {} }\nstate: { beans: int }\n';
const OPERATIONS = {
  open: '{ static: true, out: { jar: Jar }, cases: [{ creates: [jar] }] }',
  close: '{ cases: [{ id: close, level: must, says: It closes., destroys: jar }] }',
  add: '{ cases: [{ id: add, level: must, says: It adds., then: { beans: beans + 1 } }] }',
  count: '{ out: { n: int }, cases: [{ id: count, level: must, says: It counts., returns: { n: beans } }] }',
};
const textOf = (operations = {}, rest = '') =>
  `${HEAD}${INSTANCE}${rest}operations:\n${Object.entries({ ...OPERATIONS, ...operations })
    .flatMap(([name, body]) => (body ? `  ${name}: ${body}\n` : []))
    .join('')}`;

const sound = { open: () => ({ beans: 0 }), close() {}, add: (jar) => void jar.beans++, count: (jar) => jar.beans };
const refusing = (code) => () => {
  throw { code };
};

async function run(text, functions = {}, options = {}) {
  const spec = specFromText(text);
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, { ...sound, ...functions }) };
  const result = await runTarget({ name: 'jar', spec, driver }, { seed: 1, calls: 2000, ...options });
  const of = Object.fromEntries(result.requirements.map((it) => [it.id, it]));
  return { ...result, of, found: result.findings.map(({ requirement }) => requirement).sort() };
}

describe('a change passes only once an answer has depended on it', () => {
  it('as it does here, while a destructor is its own evidence', async () => {
    const { verdict, of } = await run(textOf());
    expect([verdict, of.add.status, of.close.status]).toEqual(['conforms', 'pass', 'pass']);
  });

  it('so a query that cannot be called leaves it unexercised, and is named', async () => {
    const count = OPERATIONS.count.replace('{ out', '{ requires: beans < 0, out');
    const { verdict, of } = await run(textOf({ count }), { add() {} });
    expect([verdict, of.add.status, of.count.status]).toEqual(['inconclusive', 'unexercised', 'unexercised']);
    expect(of.add.reason).toContain('count');
  });

  it('so a query that is only ever asked before it is no witness', async () => {
    const count = OPERATIONS.count.replace('{ out', '{ requires: beans == 0, out');
    const { verdict, of } = await run(textOf({ count }), { add() {} });
    expect([verdict, of.add.status]).toEqual(['inconclusive', 'unexercised']);
  });

  it('and --only without the query gives no pass, but is not held against the target', async () => {
    const { verdict, of } = await run(textOf(), { add() {} }, { only: ['add'] });
    expect([verdict, of.add.status]).toEqual(['conforms', 'unexercised']);
    expect(of.add.reason).toContain('--only');
  });

  it('and check warns of state that no answer can depend on', () => {
    const cwd = scratch({ 'blind.yaml': textOf({ count: '' }), 'seen.yaml': textOf() });
    expect(plumbline(['check', 'blind.yaml'], { cwd }).stdout).toMatch(
      /blind.yaml:8:.*`beans` is written, and no answer/,
    );
    expect(plumbline(['check', 'seen.yaml'], { cwd }).stdout).toContain('0 warnings');
  });
});

describe('a failed should hides no must', () => {
  it('on the same call', async () => {
    const even = '{ id: even, level: should, says: It is even., ensures: out.n % 2 == 0 }';
    const low = '{ id: low, level: must, says: It is low., ensures: out.n < 100 }';
    const roll = `{ out: { n: int }, cases: [{ id: roll, level: must, says: It rolls., also: [${even}, ${low}] }] }`;
    expect((await run(textOf({ roll }), { roll: () => 101 })).found).toEqual(['even', 'low']);
  });

  it('on a later call', async () => {
    const add = `{ out: { n: int }, cases: [{ id: add, level: should, says: It tells., returns: { n: beans }, then: { beans: beans + 1 } }] }`;
    const { verdict, found } = await run(textOf({ add }), {
      add: (jar) => -++jar.beans,
      count: (jar) => Math.min(jar.beans, 3),
    });
    expect(found).toEqual(['add', 'count']);
    expect(verdict).toBe('fails');
  });
});

it('does not pass a crash under an open requirement', async () => {
  const shake = '{ cases: [{ id: shake, level: open, says: Anything goes. }] }';
  const { of, findings } = await run(textOf({ shake }), { shake: (jar) => jar.lid.off });
  expect([of.shake.status, findings.map(({ kind }) => kind)]).toEqual(['fail', ['crash']]);
});

it('fails "not supported" from a case that is not optional, and only there', async () => {
  const shake = (more) => `{ cases: [{ id: shake, level: must, says: It shakes.${more} }] }`;
  const functions = { shake: refusing('UNSUPPORTED') };
  expect((await run(textOf({ shake: shake('') }), functions)).found).toEqual(['shake']);
  expect((await run(textOf({ shake: shake(', optional: true') }), functions)).verdict).toBe('conforms');
});

it('holds an invariant to the first state', async () => {
  const invariant = 'invariants:\n  - { id: some, level: must, says: There are beans., holds: beans > 0 }\n';
  const { found } = await run(textOf({}, invariant));
  expect(found).toEqual(['some']);
});
