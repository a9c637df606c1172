import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arbitraryOf } from '../harness/engine/draw/arbitraries.ts';
import { replayTarget, runTarget } from '../harness/runner/run-target.ts';
import { withFiles } from '../harness/runner/suite/finding-files.ts';
import { plansFromFlags, prepare } from '../harness/runner/suite/plan.ts';
import { specFromText } from '../harness/spec/load.ts';
import { scratch } from './tools.ts';

const spec = specFromText(`
format: 1
name: table
version: "1"
source: the test
instance: Table
handles: { Table: {} }
state: { entries: "Map<int, string>" }
domains: { someKey: "oneOf(pick(keys(entries)), between(1000, 9999))" }
operations:
  open:
    static: true
    out: { table: Table }
    cases: [{ id: open, level: must, says: It is empty., creates: [table] }]
  put:
    in: { key: { type: int, from: someKey }, text: string }
    cases: [{ id: put, level: must, says: It is stored., then: { "entries[key]": text } }]
  fetch:
    in: { key: { type: int, from: someKey } }
    out: { text: string? }
    cases: [{ id: fetch, level: must, says: It reads back., returns: { text: "get(entries, key)" } }]
churn:
  - { id: bounded, level: must, says: It stays small., setup: ["t = open()"], cycle: ['put(t, 1, "a")', 'put(t, 1, "b")'] }
`);

/** `before` is a statement that `put` starts with. */
function targetWith(before: string) {
  const file = join(scratch(), 'table.mjs');
  writeFileSync(
    file,
    `export const open = () => new Map();
    export function put(table, key, text) { ${before}; table.set(key, text); }
    export const fetch = (table, key) => table.get(key) ?? null;`,
  );
  return { name: 'table', spec, driver: { kind: 'module' as const, file } };
}
const findingsWith = async (before: string, calls = 3000) =>
  (await runTarget(targetWith(before), { seed: 1, calls, workers: 1 })).findings;
const texts = ({ trace }) => trace.map(({ text }) => text);

it.each([
  `console.error('put')`,
  'setImmediate(() => text)',
  'setTimeout(() => text)',
  'setTimeout(() => text, 300)',
  '(table.registry ??= new FinalizationRegistry(() => {})).register({}, text)',
])('takes nothing that a call has queued for a leak: %s', async (statement) => {
  expect(await findingsWith(statement, 20_000)).toEqual([]);
});

it('says so when it cannot tell which call of a cycle leaks', async () => {
  const findings = await findingsWith('(table.log ??= []).push({ key })', 20_000);
  expect(findings.map(({ message }) => message)).toEqual(['put or another call of the cycle leaves storage behind.']);
});

it('blames the call that leaves a rejected promise behind, and shows the rejection', async () => {
  const findings = await findingsWith(`if (table.has(key)) Promise.reject(new Error('the log is full'))`);
  expect(findings).toMatchObject([{ signature: 'put/crash', flaky: false }]);
  expect(findings[0].output).toContain('the log is full');
  expect(findings[0].trace.map(({ operation }) => operation)).toEqual(['open', 'put', 'put']);
});

it('says where an exception came from', async () => {
  const [{ actual }] = await findingsWith(`process.chdir(null)`);
  expect(actual).toMatch(/^it threw TypeError: .* \(at table\.mjs:2\)$/);
});

it.each([
  'text = text.trimStart()',
  'text = text.trimEnd()',
  `text = Buffer.from(text).toString('utf8', 0, text.length)`,
  `text = text.split('\\n')[0]`,
  'if (text in {}) return',
])('draws the strings that show: %s', async (statement) => {
  expect(await findingsWith(statement)).toMatchObject([{ kind: 'mismatch' }]);
});

it('draws no blank at the end of a string where that is padding', () => {
  const ends = (padded) =>
    fc.sample(arbitraryOf('string', padded), { seed: 1, numRuns: 1000 }).some((it) => it.endsWith(' '));
  expect([ends(true), ends(false)]).toEqual([false, true]);
});

it('simplifies a key in all the calls that share it, as far as its domain allows', async () => {
  const [finding] = await findingsWith('return');
  expect(texts(finding).join()).toMatch(/put\(table1, key: 1000, .*fetch\(table1, key: 1000\)/);
});

it('does not call a failure gone that only a used process shows', async () => {
  const [finding] = await findingsWith('return');
  const ageing = targetWith('if ((globalThis.puts = (globalThis.puts ?? 0) + 1) > 2) return');
  expect((await replayTarget(ageing, finding)).finding?.signature).toBe(finding.signature);
  expect((await replayTarget(targetWith(''), finding)).finding).toBeUndefined();
});

it('offers no replay of a death whose arguments are unknown', async () => {
  const [finding] = await findingsWith('return');
  const bare = { ...finding, trace: [{ operation: 'put', args: {}, text: 'put(…)' }] };
  const [plan] = plansFromFlags([{ kind: 'module', value: 'table.mjs' }], {
    reference: '.',
    folder: '.',
    proposals: [],
  });
  const files = [finding, bare].map((it) => withFiles(it, prepare(plan, spec), { out: scratch() }).replayFile);
  expect(files).toEqual([expect.stringMatching(/^replays/), undefined]);
});
