import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../../test/tools.ts';
import { requirement } from '../fixtures/sample.ts';
import { runProgram } from './program.ts';

const spec = {
  name: 'bag',
  version: '1.0',
  digest: 'd',
  requirements: [requirement('bag.put'), requirement('bag.take', { level: 'should' })],
};

function run(tap, { command = 'cat tap', signal, ...rest } = {}) {
  return runProgram(
    { name: 'unit', spec, command, cwd: scratch({ tap }), timeout: 60, requirements: [], replay: command, ...rest },
    { signal },
  );
}

const statuses = ({ requirements }) =>
  requirements.slice(0, -1).map(({ id, status, reason }) => [id, status, reason].filter(Boolean).join(' | '));

test('skips and expected failures are not checks, and diagnostics become expected and actual', async () => {
  const result = await run(
    [
      'TAP version 14',
      '1..5',
      'ok 1 - a',
      'ok 2 - b # SKIP no disk',
      'not ok 3 - c # TODO later',
      'not ok 4 - d',
      '  ---',
      '  wanted: [1]',
      '  found: [2]',
      '  ...',
      'not ok 5',
      '# at line 9',
      '',
    ].join('\r\n'),
    { command: 'cat tap; exit 2' },
  );
  expect(statuses(result)).toEqual([
    'unit: a | pass',
    'unit: b | unexercised | skipped: no disk',
    'unit: c | unexercised | expected to fail: later',
    'unit: d | fail',
    'unit: test 5 | fail',
  ]);
  expect(result.findings).toMatchObject([{ expected: '[ 1 ]', actual: '[ 2 ]' }, { output: 'at line 9' }]);
  expect([result.verdict, result.calls]).toEqual(['fails', 5]);
});

test('subtests are named by their path, and a parent cannot hide them', async () => {
  const tap = `# Subtest: outer
    # Subtest: inner
        ok 1 - deep
        1..1
    ok 1 - inner
    not ok 2 - hidden
    1..2
ok 1 - outer
# Subtest: short
    1..2
    ok 1 - only
ok 2 - short
# Subtest: excused
    not ok 1 - x
    1..1
not ok 3 - excused # TODO
1..3
`;
  expect(statuses(await run(tap))).toEqual([
    'unit: outer > inner > deep | pass',
    'unit: outer > hidden | fail',
    'unit: short > only | pass',
    'unit: short | fail',
    'unit: excused > x | unexercised | expected to fail',
  ]);
});

test("reads what Node's own test runner prints", async () => {
  const source = `import { describe, it } from 'node:test'; import { equal } from 'node:assert/strict';
    describe('sums', () => { it('right', () => {}); it('wrong', () => equal(1 + 1, 3)); });`;
  const result = await run(source, { command: 'node --input-type=module --test-reporter=tap < tap' });
  expect(statuses(result)).toEqual(['unit: sums > right | pass', 'unit: sums > wrong | fail']);
  expect(result.findings).toMatchObject([{ expected: '3', actual: '2' }]);
});

test('tests count towards the requirements that they are mapped to or named after', async () => {
  const result = await run('1..3\nok 1 - take one\nnot ok 2 - take two\nok 3 - bag.put\n', {
    requirements: [['take *', 'bag.take']],
  });
  expect(result.requirements.slice(0, 2)).toMatchObject([
    { id: 'bag.take', level: 'should', says: 'The sentence of bag.take.', status: 'fail', checks: 2 },
    { id: 'bag.put', status: 'pass' },
  ]);
  expect(result.verdict).toBe('conforms');
});

test.for([
  ['1..3\nok 1\nBail out! no database\n', 'cat tap', 'mismatch', 'bailed out: no database'],
  ['1..3\nok 1\n', 'cat tap', 'mismatch', 'planned 3 tests and ran 1'],
  ['1..3\nnot ok 1\n', 'cat tap', 'mismatch', 'planned 3 tests and ran 1'],
  ['ok 1\n', 'cat tap', 'mismatch', 'printed no plan'],
  ['1..2\nok 1\nok 1\n', 'cat tap', 'mismatch', 'appears multiple times'],
  ['ok 1\n1..1\nok 1\n1..1\n', 'cat tap', 'mismatch', 'printed 2 plans'],
  ['1..0\nok 1\n', 'cat tap', 'mismatch', 'went on after its closing plan'],
  ['ok 1\n1..1\nBail out! late\n', 'cat tap', 'mismatch', 'bailed out: late'],
  ['ok 1\n1..1\nnot ok\t2\n', 'cat tap', 'mismatch', 'where TAP has no place for it'],
  ['    ok 1\n    1..1\n    not ok 2\nok 1\n1..1\n', 'cat tap', 'mismatch', '`not ok 2` where TAP has no place'],
  ['1..2\nok 1\n', 'cat tap; exit 139', 'crash', 'exited with status 139, which'],
  ['1..1\nok 1\n', 'cat tap; exit 4', 'mismatch', 'exited with status 4'],
  ['1..2\nok 1\n', 'cat tap; kill -SEGV $$', 'crash', 'died of SIGSEGV'],
  ['1..2\nok 1\n', 'cat tap; yes "$(printf %01000d 0)"', 'hang', 'printed more than 16 MiB'],
])('%j from `%s` is a %s', async ([tap, command, kind, message]) => {
  const { verdict, findings } = await run(tap, { command });
  expect([verdict, findings.at(-1)]).toMatchObject(['fails', { kind, message: expect.stringContaining(message) }]);
});

test('a failure after a closing plan is a finding of its own', async () => {
  expect(statuses(await run('ok 1 - a\n1..1\nnot ok 1 - b\n1..1\n'))).toEqual(['unit: a | pass', 'unit: b | fail']);
});

test('a status that counts the failures is no signal', async () => {
  const { findings } = await run(`1..139 \n${'not ok\n'.repeat(139)}`, { command: 'cat tap; exit 139' });
  expect(findings.map(({ kind }) => kind)).toEqual(Array(139).fill('mismatch'));
});

test.for([
  [String.raw`not ok - a \# TODO`, 'a # TODO | fail'],
  [String.raw`not ok - a \\# todo why \# not`, 'a \\ | unexercised | expected to fail: why # not'],
  [String.raw`not ok - a \\\# todo`, 'a \\# todo | fail'],
  ['not ok - a # b # todo', 'a # b # todo | fail'],
  ['not ok - page.html#skip', 'page.html#skip | fail'],
  ['not ok - a # SkIp', 'a | unexercised | skipped'],
  ['ok - a # Skipped: no disk', 'a | unexercised | skipped: no disk'],
  ['ok - a # TODO', 'a | pass'],
])('reads the directives and escapes of %s', async ([line, expected]) => {
  expect(statuses(await run(`1..1\n${line}\n`))).toEqual([`unit: ${expected}`]);
});

test('a skipped test of the program is excused, and a must of the spec that only such tests check is not', async () => {
  expect((await run('1..2\nok - a\nok - b # SKIP\n')).verdict).toBe('conforms');
  expect((await run('1..2\nok - a\nok - bag.put # SKIP\n')).verdict).toBe('inconclusive');
});

test('a stray carriage return or invalid UTF-8 hides no later test', async () => {
  const result = await run(Buffer.from('1..2\n50%\r100%\nok 1 - caf\xe9\nnot ok 2 - b\n', 'latin1'));
  expect(statuses(result)).toEqual(['unit: caf\ufffd | pass', 'unit: b | fail']);
});

test('a program that hangs is ended, with its children', async () => {
  const cwd = scratch();
  const { findings } = await run('', { cwd, command: 'sleep 600 & echo $! > pid; wait', timeout: 1 });
  expect(findings).toMatchObject([{ kind: 'hang' }]);
  const pid = Number(readFileSync(join(cwd, 'pid'), 'utf8'));
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 30_000);
});

test('no test, no TAP, no program and an interruption are never a pass', async () => {
  expect(await run('1..0 # SKIP no network\n')).toMatchObject({
    verdict: 'inconclusive',
    requirements: [{ reason: 'no network' }],
  });
  expect((await run('hello\n')).startError).toContain('printed no TAP');
  expect((await run('', { command: './absent' })).startError).toMatch(/status 127.*absent/s);
  expect(await run('', { command: 'sleep 600', signal: AbortSignal.abort() })).toMatchObject({
    verdict: 'inconclusive',
    interrupted: true,
  });
});
