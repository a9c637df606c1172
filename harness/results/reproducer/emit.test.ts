import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it } from 'vitest';
import { needs, plumbline, scratch, sharedLibrary } from '../../../test/tools.ts';
import { specFromText } from '../../spec/load.ts';
import { fixture } from '../../targets/native/fixtures/build.ts';
import { encodeValue } from '../../text/encoded-value.ts';
import { emitReproducer } from './emit.ts';

beforeEach((context) => needs(context, 'cc'));

/** Builds a program with every warning an error, and gives the function that runs it on a library. */
function build(source) {
  const cwd = scratch({ 'r.c': source });
  execFileSync('cc', ['-Wall', '-Wextra', '-Werror', '-trigraphs', 'r.c', '-o', 'r', '-ldl'], { cwd });
  return (library) => {
    const { status, signal, stdout } = spawnSync('./r', [library], { cwd, encoding: 'utf8' });
    return { end: signal ?? status, stdout };
  };
}

function failureOf(trace, rest = {}) {
  const calls = trace.map((call) => ({ args: {}, text: call.operation, ...call }));
  return { kind: 'mismatch', requirement: 'r', message: 'm', expected: 'e', actual: 'a', trace: calls, ...rest };
}

const RUNS = {
  c: 'either same64 sameOpaque sameItem small greeting copyText intoBuffer copyBytes fill table deref lengths half third root even fixed swap reverse start open',
  itaps: 'trustsCount trustsPointer ignoresBuffer ignoresRoom overstates echo next name silent version scribble',
  structs: 'tail invert gather flip sameShape twice pump idle upTo root parse shorten visit largest ring',
  sidl: 'Pet_name feed shout same head at clear',
};

it.each(Object.keys(RUNS))('shows each finding under %s on the faulty library alone', (convention) => {
  const { file, sound, faulty } = fixture(convention);
  const out = scratch();
  const only = [
    ...RUNS[convention].split(' '),
    ...{ c: [], itaps: ['make'], structs: ['start', 'total', 'watch'], sidl: ['Cat__create', 'allocate'] }[convention],
  ];
  const flags = ['--only', only.join(), '--seed', '1', '--calls', '10000', '--workers', '1', '--out', out];
  expect(plumbline(['run', file, '--lib', sound, '--lib', faulty, ...flags]).status).toBe(1);
  const [good, bad] = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).targets;
  expect(good.findings).toEqual([]);
  const blamed = bad.findings.flatMap((finding) => [finding, ...finding.alsoIn]).map(({ operation }) => operation);
  expect(blamed).toEqual(expect.arrayContaining(RUNS[convention].split(' ')));
  for (const { reproducer, signature } of bad.findings) {
    const run = build(readFileSync(join(out, reproducer), 'utf8'));
    expect([1, 'SIGSEGV'], signature).toContain(run(faulty).end);
    expect(run(sound).end, signature).toBe(0);
  }
});

it.each([
  ['an exit', failureOf([{ operation: 'stop', args: { x: 1 } }], { kind: 'crash' }), 'the library ended the process'],
  [
    'uninitialised memory',
    failureOf([{ operation: 'fresh', outputs: { result: 973705216 } }], { parameter: 'result', expected: '0' }),
    'still wrong',
  ],
  ['a hang', failureOf([{ operation: 'spin', args: { x: 1 } }], { kind: 'hang' }), 'the call did not return'],
  [
    'a leak',
    failureOf(
      [
        { operation: 'begin', outputs: { counter: { $handle: 'counter1' } } },
        { operation: 'scratch', outputs: {} },
      ],
      { kind: 'memory', script: 'bounded' },
    ),
    'keeps growing',
  ],
])('shows %s', (_, failure, verdict) => {
  const { spec, sound, faulty } = fixture('c');
  const run = build(emitReproducer(spec, failure, { timeout: 1 }));
  expect(run(faulty)).toEqual({ end: 1, stdout: expect.stringContaining(verdict) });
  expect(run(sound).end).toBe(0);
  expect(run(fixture('sidl').sound)).toEqual({ end: 2, stdout: expect.stringContaining('no function named t_') });
});

it('compares every kind of double exactly as C prints it', () => {
  const { spec, sound } = fixture('c');
  const doubles = [
    0,
    -0,
    0.1,
    1e-5,
    1e-4,
    100,
    1e16,
    1e17,
    1e21,
    1e23,
    5e-324,
    Number.MAX_VALUE,
    2 ** -25,
    2 ** 50 + 0.25,
    -1 / 3,
    1 / 0,
    0 / 0,
  ];
  const trace = doubles
    .map(encodeValue)
    .map((x) => ({ operation: 'either', args: { x, y: 0, first: true }, outputs: { result: x } }));
  expect(build(emitReproducer(spec, failureOf(trace)))(sound).end).toBe(1);
});

it('keeps text from a spec or a library as text', () => {
  const { spec, sound } = fixture('c');
  const hostile = '*/ #error "%n%s" ??/\n\\\n#error /* \\';
  const call = { operation: 'copyText', args: { text: hostile }, outputs: { copy: hostile }, text: hostile };
  const failure = failureOf([call], {
    message: hostile,
    expected: hostile,
    actual: hostile,
    requirement: hostile,
    parameter: 'copy',
  });
  const run = build(emitReproducer({ ...spec, name: hostile, version: hostile }, failure, { file: hostile }));
  expect(run(sound)).toEqual({ end: 1, stdout: expect.stringContaining(`expected: ${hostile}`) });
});

it('gives no program for a call whose arguments were lost', () => {
  expect(emitReproducer(fixture('c').spec, failureOf([{ operation: 'stop' }], { kind: 'crash' }))).toBeUndefined();
});

it("lets a new object have a destroyed one's value on the way to the failure, and in it", () => {
  const spec = specFromText(`
    format: 1
    name: slots
    version: "1"
    handles: { Slot: {} }
    operations:
      make: { out: { slots: List<Slot> } }
      drop: { in: { slot: Slot } }
      look: { in: { slot: Slot }, out: { value: int } }`);
  const cwd = scratch({
    'slots.c': `#include <stdlib.h>
      int make(void ***slots, size_t *count) { *slots = malloc(sizeof **slots); **slots = (void *)1; *count = 1; return 0; }
      int drop(void *slot) { return !slot; }
      int look(void *slot, int *value) { *value = 7; return !slot; }`,
  });
  const [first, second] = [{ $handle: 'slot1' }, { $handle: 'slot2' }];
  const trace = [
    { operation: 'make', outputs: { slots: [first] }, binds: ['slot1'] },
    { operation: 'drop', args: { slot: first }, outputs: {} },
    { operation: 'make', outputs: { slots: [second] }, binds: ['slot2'], blamed: true },
    { operation: 'look', args: { slot: second }, outputs: { value: 7 } },
  ];
  const run = build(emitReproducer(spec, failureOf(trace, { parameter: 'value', expected: '0' })));
  const library = sharedLibrary([join(cwd, 'slots.c')]);
  expect(run(library).end).toBe(1);

  const destroying = { ...spec.operations[1], cases: [{ destroys: [{}] }] };
  const failure = failureOf(trace.slice(0, 3), { parameter: 'slots', expected: 'a length of 0' });
  expect(
    build(emitReproducer({ ...spec, operations: spec.operations.with(1, destroying) }, failure))(library).end,
  ).toBe(1);
});

it('tells the recorded answer from the one that the library gives now', () => {
  const { spec, sound } = fixture('c');
  const text = 'copyText("a → b") → "wrong"';
  const call = { operation: 'copyText', args: { text: 'a → b' }, outputs: { copy: 'wrong' }, text };
  const { end, stdout } = build(emitReproducer(spec, failureOf([call], { parameter: 'copy' })))(sound);
  expect(end).toBe(0);
  expect(stdout).toContain('copyText("a → b")   [recorded: "wrong"]\n');
  expect(stdout).toContain('this run: copy = "a → b"\n');
});
