import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { replayTarget, runTarget } from '../harness/runner/run-target.ts';
import { loadSpec, specFromText } from '../harness/spec/load.ts';
import { root, scratch } from './tools.ts';

const folder = join(root, 'test/fixtures/shelf');
const spec = loadSpec(folder);
const target = (faults: string) => ({
  name: 'shelf',
  spec,
  driver: { kind: 'module' as const, file: join(folder, 'shelf.js') },
  env: { FAULTS: faults },
});
const run = (faults: string, options = {}) =>
  runTarget(target(faults), { seed: 1, calls: 8000, workers: 1, ...options });
const summary = (result) => result.findings.map((it) => `${it.requirement} ${it.signature}`).sort();
const calls = (finding) => finding.trace.map((call) => call.operation);
const requirement = (result, id) => result.requirements.find((it) => it.id === id);

describe('a sound implementation', () => {
  it.each(['', 'async', 'batches'])('conforms with everything checked (%s)', async (variant) => {
    const result = await run(variant, { calls: 20_000 });
    expect(result.findings).toEqual([]);
    expect(result.verdict).toBe('conforms');
    expect(result.requirements.filter((it) => it.status !== 'pass')).toEqual([]);
    expect(requirement(result, 'capacity').observed).toEqual(['100']);
    expect(requirement(result, 'arrays.null')).toBeUndefined();
    expect(result.calls).toBeGreaterThanOrEqual(20_000);
    expect(result.calls).toBeLessThan(21_000);
  });

  it('says why a requirement was not checked', async () => {
    const result = await run('', { only: ['addShelf', 'take', 'countBooks'], calls: 1000 });
    expect(requirement(result, 'count').status).toBe('pass');
    expect(requirement(result, 'place')).toMatchObject({ status: 'unexercised', reason: 'left out by --only' });
    expect(requirement(result, 'take').reason).toMatch(
      /^no state was reached in which take could be called; --only leaves out .*addBook/,
    );
  });

  it('refuses a name that --only does not know', async () => {
    await expect(run('', { only: ['plaec'] })).rejects.toThrow(/no operation or group "plaec".*place/);
  });
});

describe('blame', () => {
  it('falls on the query when only it is wrong', async () => {
    const result = await run('count');
    expect(summary(result)).toEqual(['count countBooks/wrong-result']);
    expect(result.findings[0]).toMatchObject({ expected: '2', actual: '1' });
    expect(calls(result.findings[0]).sort()).toEqual(['addBook', 'addShelf', 'countBooks', 'open', 'place', 'place']);
  });

  it('falls on the call after which the state differs', async () => {
    const result = await run('stale');
    expect(summary(result)).toEqual(['discard discard/state']);
    expect(result.findings[0].trace).toHaveLength(6);
    expect(result.findings[0].trace.findIndex((call) => call.blamed)).toBe(4);
  });

  it('falls on a refused call that changed the state', async () => {
    expect(summary(await run('refusal'))).toEqual(['refusal take/state']);
  });

  it('keeps a wrong error apart from the refusal itself', async () => {
    const result = await run('wrong-error');
    expect(summary(result)).toEqual(['take.absent.error take/wrong-error']);
    expect(requirement(result, 'take.absent').status).toBe('pass');
    expect(result.verdict).toBe('conforms');
  });
});

describe('exploration', () => {
  it('grows a collection past a limit, and shrinks to that limit', async () => {
    const result = await run('full', { calls: 19_000 });
    expect(summary(result)).toEqual(['place place/state']);
    expect(calls(result.findings[0]).filter((name) => name === 'place')).toHaveLength(34);
  });

  it('tries boundary values', async () => {
    const [finding] = (await run('boundary')).findings;
    expect(finding.trace[1].args.label).toBe(2 ** 31 - 1);
  });

  it('reports a stray exception as a crash', async () => {
    const [finding] = (await run('throws')).findings;
    expect(finding).toMatchObject({
      operation: 'labelOf',
      kind: 'crash',
      actual: expect.stringContaining('TypeError'),
    });
    expect(finding.trace[1].args.label).toBe(-1);
  });

  it('steers around a crash at the start, and finds what lies behind it', async () => {
    const result = await run('cold-start,stale,count,boundary');
    expect(summary(result)).toEqual([
      'book.label labelOf/wrong-result',
      'count countBooks/wrong-result',
      'discard discard/state',
      'shelf.add addShelf/crash',
    ]);
    expect(calls(result.findings.find((it) => it.kind === 'crash'))).toEqual(['open', 'addShelf']);
  });

  it('marks a failure that does not recur as flaky', async () => {
    const { findings } = await run('flaky');
    expect(findings.map((it) => [it.signature, it.flaky])).toEqual([['labelOf/wrong-result/flaky', true]]);
    expect(findings[0].message).toContain('but not each time');
  });

  it('shows the short trace of a failure that only a used process has', async () => {
    const { findings } = await run('ageing');
    expect(findings.map((it) => it.signature)).toEqual(['labelOf/wrong-result/flaky']);
    expect(calls(findings[0]).sort()).toEqual(['addBook', ...Array(5).fill('addShelf'), 'labelOf', 'open']);
  });

  it('finds storage that grows without bound', async () => {
    expect(summary(await run('leak', { calls: 20_000 }))).toEqual(['bounded discard/growth']);
  });

  it('shows the cycle that leads to a crash under churn', async () => {
    const { findings } = await run('worn-out', { calls: 20_000 });
    expect(findings).toMatchObject([{ requirement: 'bounded', signature: 'discard/crash', flaky: false }]);
    expect(calls(findings[0])).toEqual(['open', 'addBook', 'discard', 'discard']);
  });

  it('fails a case that is not supported and not optional', async () => {
    expect(summary(await run('unsupported'))).toEqual(['take take/unsupported']);
  });
});

describe('repeatability', () => {
  it('gives the same results whatever the number of workers', async () => {
    const [one, three] = await Promise.all([1, 3].map((workers) => run('stale,count,throws', { workers })));
    expect(one.findings).toHaveLength(3);
    expect({ ...three, seconds: 0 }).toEqual({ ...one, seconds: 0 });
  });

  it('gives each shard its own sequences and its share of the calls', async () => {
    const [first, second] = await Promise.all([1, 2].map((index) => run('', { shard: { index, count: 2 } })));
    expect(first.operations).not.toEqual(second.operations);
    expect(Math.round((first.calls + second.calls) / 1000)).toBe(8);
  });

  it('replays a finding, and sees when it is fixed', async () => {
    const [finding] = JSON.parse(JSON.stringify((await run('stale')).findings));
    const { requirement, signature, trace, expected, actual } = finding;
    expect((await replayTarget(target('stale'), finding)).finding).toMatchObject({
      requirement,
      signature,
      trace,
      expected,
      actual,
    });
    expect((await replayTarget(target(''), finding)).finding).toBeUndefined();
    const known = await run('stale', { known: [finding], calls: 1, seed: 9 });
    expect(summary(known)).toEqual(['discard discard/state']);
  });
});

it("names the place of a spec's expression that fails while running", async () => {
  const broken = specFromText(`
format: 1
name: broken
version: "1"
state: { seen: "Map<int, int>" }
operations:
  read:
    in: { key: int }
    out: { value: int }
    cases:
      - { id: read, level: must, says: It reads., source: none, returns: { value: "seen[key]" } }
`);
  const file = join(scratch({ 'read.mjs': 'export const read = () => 1;' }), 'read.mjs');
  const running = runTarget(
    { name: 'x', spec: broken, driver: { kind: 'module', file } },
    { seed: 1, calls: 100, workers: 1 },
  );
  await expect(running).rejects.toThrow(/:11:.*seen\[key\]/s);
});

it('gives a dead handle only to the misuse that is about one', async () => {
  const lamps = specFromText(`
format: 1
name: lamps
version: "1"
instance: Lamp
handles: { Lamp: {} }
errors: { RANGE: 1 }
operations:
  create: { static: true, out: { lamp: Lamp }, cases: [{ creates: [lamp] }] }
  smash: { cases: [{ destroys: [lamp] }] }
  dim:
    in: { level: int }
    let: { gone: "!isLive(lamp)" }
    cases:
      - { id: range, level: must, says: It is refused., source: none, when: level < 0, misuse: true, fails: RANGE }
      - { id: smashed, level: open, says: What it does., source: none, when: gone, misuse: true }
      - {}
`);
  const code = `export const create = () => ({}), smash = (lamp) => { lamp.gone = true; };
    export function dim(lamp, level) {
      if (lamp.gone) throw new Error('it is in pieces');
      if (level < 0) throw { code: 'RANGE' };
    }`;
  const driver = { kind: 'module', file: join(scratch({ 'lamps.mjs': code }), 'lamps.mjs') };
  const result = await runTarget({ name: 'x', spec: lamps, driver }, { seed: 1, calls: 300, workers: 1 });
  expect(result.findings).toEqual([]);
  expect(requirement(result, 'range').status).toBe('pass');
  expect(requirement(result, 'smashed').observed).toEqual(['crashes']);
});

it('says that a stray handle is 0, as a null pointer is', async () => {
  const cases = '[{ id: same, level: must, says: It gives it back., returns: { same: node } }]';
  const nodes = specFromText(`
format: 1
name: nodes
version: "1"
source: the test
handles: { Node: {} }
operations:
  make: { out: { node: Node }, cases: [{ creates: [node] }] }
  echo: { in: { node: Node }, out: { same: Node }, cases: ${cases} }
`);
  const file = join(scratch({ 'nodes.mjs': 'let n = 0; export const make = () => ++n, echo = () => 0;' }), 'nodes.mjs');
  const result = await runTarget(
    { name: 'nodes', spec: nodes, driver: { kind: 'module', file } },
    { seed: 1, calls: 100, workers: 1 },
  );
  expect(result.findings).toMatchObject([{ expected: 'node1', actual: 'node2 (new, with the value 0)' }]);
});
