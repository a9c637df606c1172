import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test/tools.ts';
import { specFromText } from '../../spec/load.ts';
import { encodeValue } from '../../text/encoded-value.ts';
import { altered, call, finding, requirement, results, target } from '../fixtures/sample.ts';
import { exitStatus } from '../verdict.ts';
import { applyBaseline, updateBaseline } from './apply.ts';
import { baselineText, openBaseline, readBaseline } from './file.ts';
import { renamedBaseline } from './rename.ts';

const put = finding('bag.put', 'put/state');
const take = finding('bag.take', 'take/crash');

function baselineOf(known, name = 'baseline.yaml') {
  const file = join(scratch(), name);
  updateBaseline(results([known]), file);
  return file;
}

function edit(file, from, to) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
}

/** The exit status, then each change. */
function outcome(file, tonight, scope = {}) {
  const held = applyBaseline(results([tonight], scope), readBaseline(file));
  const changes = held.targets[0].baseline.changes;
  return [exitStatus(held), ...changes.map((it) => `${it.kind} ${it.signature ?? it.requirement ?? it.operation}`)];
}

describe('comparing', () => {
  const file = baselineOf(target([put]));
  const unexercised = { status: 'unexercised', checks: 0 };

  test.for([
    ['the same failure', target([put]), [0]],
    ['another failure', target([put, take]), [1, 'new take/crash']],
    ['a second bug under the same requirement', target([put, finding('bag.put', 'put/crash')]), [1, 'new put/crash']],
    [
      'the same bug in one more operation',
      target([{ ...put, alsoIn: [finding('', 'take/state')] }]),
      [1, 'new take/state'],
    ],
    ['a new should', target([put, { ...take, level: 'should' }]), [1, 'new take/crash']],
    ['a fix', target(), [1, 'fixed put/state']],
    ['a requirement taken out', altered(target(), {}, { 'bag.put': null }), [1, 'stale put/state']],
    ['an operation of the trace taken out', altered(target(), { size: null }), [1, 'stale put/state']],
    ['a trace that no longer fits', target([], { misfits: [{ ...put, cause: 'no value' }] }), [1, 'stale put/state']],
    [
      'a requirement that is not reached',
      altered(target([put]), {}, { 'bag.take': unexercised }),
      [1, 'unchecked bag.take'],
    ],
    ['a failure that is not reached', altered(target(), {}, { 'bag.put': unexercised }), [1, 'unchecked put/state']],
    [
      'a trace that cannot run',
      altered(target(), { size: { status: 'missing' } }),
      [1, 'new size', 'unchecked put/state'],
    ],
    ['a target that does not start', target([], { startError: 'no', requirements: [] }), [3]],
    ['an interrupted run', target([], { interrupted: true }), [1]],
    ['another target', target([put], { name: 'theirs' }), [1, 'new put/state']],
  ])('%s', ([, tonight, expected]) => {
    expect(outcome(file, tonight)).toEqual(expected);
  });

  test('which failure leads a finding does not matter', () => {
    const other = finding('bag.put', 'take/state');
    expect(outcome(baselineOf(target([{ ...put, alsoIn: [other] }])), target([{ ...other, alsoIn: [put] }]))).toEqual([
      0,
    ]);
  });

  test('what --only or a shard did not look at is no change', () => {
    const narrow = altered(target(), { put: { status: 'excluded' } }, { 'bag.put': { ...unexercised, excused: true } });
    expect(outcome(file, narrow, { only: ['take'] })).toEqual([0]);
    expect(outcome(file, target(), { only: ['items'] })).toEqual([1, 'fixed put/state']);
    expect(outcome(file, target([take]), { shard: { index: 1, count: 2 } })).toEqual([1, 'new take/crash']);
  });

  test('a flaky failure may come and go, under any requirement', () => {
    const flaky = (id) => finding(id, 'flaky/crash', { flaky: true, trace: [call('put')] });
    const flakyFile = baselineOf(target([flaky('bag.put')]));
    expect([target(), target([flaky('bag.take')])].map((night) => outcome(flakyFile, night))).toEqual([[0], [0]]);
    const marked = baselineOf(target([put]));
    edit(marked, 'note: ""', 'flaky: true');
    expect([target(), target([put])].map((night) => outcome(marked, night))).toEqual([[0], [0]]);
  });

  test('a requirement that is seldom reached may be missed, but not go missing', () => {
    const rare = baselineOf(altered(target(), {}, { 'bag.take': { checks: 2 } }));
    expect(outcome(rare, altered(target(), {}, { 'bag.take': { ...unexercised, level: 'should' } }))).toEqual([0]);
    expect(outcome(rare, altered(target(), {}, { 'bag.take': { status: 'missing' } }))).toEqual([
      1,
      'unchecked bag.take',
    ]);
  });

  test('an operation that is known to be missing is excused until it comes', () => {
    const partial = altered(target(), { take: { status: 'missing', calls: 0 } }, { 'bag.take': { status: 'missing' } });
    const partialFile = baselineOf(partial);
    expect(outcome(partialFile, partial)).toEqual([0]);
    expect(outcome(partialFile, target())).toEqual([1, 'fixed take']);
  });

  test('a requirement that is listed only while it fails is fixed, not stale', () => {
    const requirements = [...target().requirements, requirement('put.succeeds', { status: 'fail' })];
    const implied = baselineOf(target([finding('put.succeeds', 'put/crash')], { requirements }));
    expect(outcome(implied, target())).toEqual([1, 'fixed put/crash']);
  });
});

describe('updating', () => {
  test('keeps notes, comments and other targets, and drops what is fixed', () => {
    const file = baselineOf(target([put, finding('bag.size', 'size/hang')]));
    updateBaseline(results([target([take], { name: 'other' }), target([put, finding('bag.size', 'size/hang')])]), file);
    edit(file, '      - requirement: bag.put', '      # Ask the vendor.\n      - requirement: bag.put');
    edit(file, 'note: ""', 'note: ticket 12 # since spring');
    const tonight = target([finding('bag.create', 'create/crash'), put]);
    expect(exitStatus(updateBaseline(results([tonight]), file))).toBe(0);
    const { mine, other } = readBaseline(file).targets;
    expect(mine.failures.map(({ signature, note }) => [signature, note])).toEqual([
      ['create/crash', ''],
      ['put/state', 'ticket 12'],
    ]);
    expect(other.failures).toHaveLength(1);
    expect(readFileSync(file, 'utf8')).toMatch(
      /^# Known[\s\S]*# Ask the vendor\.\n +- requirement: bag\.put[\s\S]*12 # since spring/,
    );
    expect(outcome(file, tonight)).toEqual([0]);
  });

  test('an entry that could not be tried stays, with its note, and is no change until it can be', () => {
    const file = baselineOf(target([put]));
    edit(file, 'note: ""', 'note: ticket 12');
    const lacking = altered(target(), { size: { status: 'missing', calls: 0 } }, { 'bag.size': { status: 'missing' } });
    updateBaseline(results([lacking]), file);
    expect(readBaseline(file).targets.mine.failures).toMatchObject([{ note: 'ticket 12', untried: true }]);
    expect(outcome(file, lacking)).toEqual([0]);
    expect(outcome(file, target())).toContain('fixed put/state');
    updateBaseline(results([target([put])]), file);
    expect(readFileSync(file, 'utf8')).toMatch(/^(?![\s\S]*untried)[\s\S]*ticket 12/);
  });

  test("a program that dies early has not fixed its later tests' failures", () => {
    const program = (failed) =>
      target([finding(failed, failed.includes('(') ? 'program/plan' : 'test/late', { trace: [] })], {
        driver: 'tap',
        requirements: [requirement(failed, { status: 'fail' })],
      });
    const file = baselineOf(program('mine: late'));
    updateBaseline(results([program('mine: (the program)')]), file);
    expect(readBaseline(file).targets.mine.failures.map((it) => it.signature)).toContain('test/late');
  });

  test('an entry that another run added meanwhile was not replayed, and stays', () => {
    const file = baselineOf(target([put]));
    const slow = applyBaseline(results([target()]), readBaseline(file));
    updateBaseline(results([target([put, take])]), file);
    updateBaseline(slow, file);
    expect(readBaseline(file).targets.mine.failures.map((it) => it.signature)).toEqual(['take/crash']);
  });

  test('a small run does not weaken what is checked, and a large one strengthens it', () => {
    const small = altered(target(), {}, { 'bag.put': { checks: 2 }, 'bag.take': { status: 'unexercised', checks: 0 } });
    const [largeFirst, smallFirst] = [baselineOf(target()), baselineOf(small)];
    updateBaseline(results([small]), largeFirst);
    updateBaseline(results([target()]), smallFirst);
    for (const file of [largeFirst, smallFirst])
      expect(readBaseline(file).targets.mine).toMatchObject({ checked: { length: 4 }, seldom: [] });
  });

  test('an unchanged run leaves the file as it is', () => {
    const file = baselineOf(target([put]));
    const before = readFileSync(file, 'utf8');
    updateBaseline(results([target([{ ...put, trace: [call('put')] }])], { seed: 8 }), file);
    expect(readFileSync(file, 'utf8')).toBe(before);
  });

  test.for([
    [{ startError: 'no', requirements: [] }, 3],
    [{ interrupted: true }, 1],
    [{ requirements: [] }, 1],
  ])('a run with %o changes nothing and is not excused', ([trouble, status]) => {
    const file = baselineOf(target([put]));
    expect(exitStatus(updateBaseline(results([target([], trouble)]), file))).toBe(status);
    expect(outcome(file, target([put]))).toEqual([0]);
  });

  test('--only keeps what it left out', () => {
    const file = baselineOf(target([put]));
    const narrow = altered(target([take]), { put: { status: 'excluded' } }, { 'bag.put': { status: 'unexercised' } });
    updateBaseline(results([narrow], { only: ['take'] }), file);
    expect(outcome(file, target([put, take]))).toEqual([0]);
    expect(readBaseline(file).targets.mine.checked).toContain('bag.put');
  });

  test.for(['baseline.yaml', 'baseline.json'])('%s keeps every value exact', (name) => {
    const awkward = fc.constantFrom(
      'no',
      '1.10',
      '“q”',
      'a: b',
      '\ud800',
      '\u2028',
      '\u0085',
      ' x ',
      '~',
      'null',
      1e20,
      2 ** 53,
    );
    const value = fc.oneof(
      awkward,
      fc.double(),
      fc.bigInt(),
      fc.uint8Array(),
      fc.string({ unit: 'binary' }),
      fc.string({ unit: 'binary-ascii' }),
    );
    fc.assert(
      fc.property(fc.array(value, { minLength: 20, maxLength: 20 }), (values) => {
        const trace = [call('put', { args: { item: encodeValue(values) }, text: String(values) })];
        const file = baselineOf(target([{ ...put, trace }]), name);
        expect(readBaseline(file).targets.mine.failures[0].trace).toEqual(trace);
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

test('a baseline that cannot serve is refused with the cause', () => {
  const file = baselineOf(target([put]));
  expect(() => openBaseline(`${file}x`, 'bag', false)).toThrow('--update-baseline');
  expect(() => openBaseline(file, 'queue', true)).toThrow('is for the spec bag, not for queue');
  edit(file, 'note:', 'notes:');
  expect(() => openBaseline(file, 'bag', true)).toThrow(/baseline\.yaml:\d+:\d+[\s\S]*Did you mean `note`/);
});

test('an update never leaves a baseline that is too large to read', () => {
  const huge = target([{ ...take, trace: [call('take', { text: 'x'.repeat(5 * 2 ** 20) })] }]);
  const file = baselineOf(target([put]));
  expect(() => updateBaseline(results([huge]), file)).toThrow(/limit of 4 MiB.*\.json/);
  expect(outcome(file, target([put]))).toEqual([0]);
  expect(outcome(baselineOf(huge, 'baseline.json'), huge)).toEqual([0]);
});

test('renames reach signatures and traces, and spare quoted values', () => {
  const trace = [call('put', { args: { item: 'put' }, error: 'FULL', text: 'put("put") fails with FULL' })];
  const file = baselineOf(target([{ ...put, trace }]));
  edit(file, 'note: ""', 'note: mine # kept');
  const spec = specFromText(`format: 1
name: bag
version: "2"
errors: { NO_ROOM: { formerly: FULL } }
operations:
  add: { formerly: put, in: { value: string }, cases: [{ id: bag.add, formerly: bag.put, level: must, says: Adds. }] }`);
  writeFileSync(
    file,
    baselineText(
      renamedBaseline(readBaseline(file), () => spec),
      true,
    ),
  );
  expect(readFileSync(file, 'utf8')).toContain('note: mine # kept');
  const { failures, checked } = readBaseline(file).targets.mine;
  expect(failures[0]).toMatchObject({ requirement: 'bag.add', signature: 'add/state' });
  expect(failures[0].trace).toEqual([
    { operation: 'add', args: { value: 'put' }, error: 'NO_ROOM', text: 'add("put") fails with NO_ROOM' },
  ]);
  expect(checked).toContain('bag.add');
});
