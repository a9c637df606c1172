import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { PLAIN, terminalStyle } from '../../text/terminal-style.ts';
import { altered, call, finding, results, target } from '../fixtures/sample.ts';
import { renderTerminal } from './terminal.ts';

const faulty = altered(
  target([finding('bag.put', 'put/state', { output: 'resizing\n', alsoIn: [finding('', 'take/state')] })]),
  { take: { status: 'missing' } },
  {
    'bag.take': { status: 'missing' },
    'bag.size': { level: 'open', observed: ['succeeds'] },
    'bag.create': { group: 'life', status: 'unexercised', reason: 'never reached' },
  },
);
const sound = altered(
  target([], { name: 'theirs' }),
  {},
  { 'bag.size': { level: 'open', observed: ['fails with EMPTY'] }, 'bag.create': { group: 'life' } },
);
const run = results([
  faulty,
  sound,
  target([], { name: 'absent', startError: 'x.so: no such file', requirements: [] }),
]);

test('the report', () => {
  expect(renderTerminal(run, PLAIN)).toMatchInlineSnapshot(`
    "  Group   mine                          theirs
      life    ! 1 unexercised               ✓ 1 pass
      items   ✗ 1 fail, 1 pass, 1 missing   ✓ 3 pass

      Open behaviour (≠ differs)   mine       theirs
      bag.size ≠                   succeeds   fails with EMPTY

    ── mine ────────────────────────────────────────────────────────────────────────

    ✗ bag.put (must): mismatch in put
      The sentence of bag.put. [bag.h]
      put leaves the wrong state.

        1  create(bag1)
      > 2  put(bag1)   <- at fault
        3  size(bag1)   <- shows it

      expected  count = 1
      actual    count = 2
      printed   resizing
      also in   take
      replay    plumbline replay replays/bag.put.json

    Not checked
      missing           1 operation: take
      unexercised must  bag.create (never reached)

    ✗ mine: fails
      1 finding (1 must); lacks 1 required operation; 1 must requirement unexercised (bag.create)
      requirements: 1 fail, 1 pass, 1 missing, 1 unexercised; 400 calls in 1.0 s
    ✓ theirs: conforms
      no findings
      requirements: 4 pass; 400 calls in 1.0 s
    ✗ absent: could not start
      x.so: no such file
    "
  `);
});

test('colour adds nothing but colour', () => {
  const colored = renderTerminal(run, { ...PLAIN, color: true });
  expect(colored).toContain('\x1b[31m');
  expect(stripVTControlCharacters(colored)).toBe(renderTerminal(run, PLAIN));
});

test('colour is for terminals, unless the environment says otherwise', () => {
  const cases = [
    [true, {}],
    [false, { FORCE_COLOR: '1' }],
    [false, {}],
    [true, { NO_COLOR: '1' }],
    [true, { TERM: 'dumb' }],
  ];
  expect(cases.map(([isTTY, env]) => terminalStyle({ isTTY }, env).color)).toEqual([true, true, false, false, false]);
});

test('a narrow terminal gets no wider line', () => {
  const lines = renderTerminal(run, { color: false, width: 50 }).split('\n');
  expect(lines.filter((line) => line.length > 50)).toEqual([]);
});

test('a long trace is cut, but not its blamed call', () => {
  const trace = Array.from({ length: 200 }, (_, index) => call('put', { blamed: index === 99 }));
  const text = renderTerminal(results([target([finding('bag.put', 'put/state', { trace })])]), PLAIN);
  expect(text).toMatch(/94 more calls \(in all: 200 put\)\n +> 100 {2}put\(bag1\) +<- at fault\n +… 92 more calls\n/);
});

test('no call of a leaking cycle is said to show it', () => {
  const trace = [call('put', { blamed: true }), call('take')];
  const shown = (more) =>
    renderTerminal(results([target([finding('bag.put', 'put/growth', { trace, ...more })])]), PLAIN);
  expect(shown({ kind: 'memory' })).toContain('shows it');
  expect(shown({ kind: 'memory', script: 'bag.put' })).not.toContain('shows it');
});

test('long output keeps its start, its end, and an error in between', () => {
  const shown = (lines) =>
    renderTerminal(results([target([finding('bag.put', 'put/crash', { output: lines.join('\n') })])]), PLAIN);
  const lines = Array.from({ length: 100 }, (_, index) => `line ${index + 1}`);
  expect(shown(lines)).toMatch(/printed +line 1\n.*line 6\n +… 88 more lines\n +line 95\n.*line 100\n/s);
  expect(shown(lines.with(49, '==1==ERROR: overflow'))).toMatch(/43 more lines\n +==1==ERROR: overflow\n +line 51\n/);
  expect(shown(lines.slice(0, 13))).not.toContain('more line');
});
