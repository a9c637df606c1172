import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { emitPython } from '../harness/bindings/python/emit.ts';
import { emitReproducer } from '../harness/results/reproducer/emit.ts';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { Refusal } from '../harness/targets/driver.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';
import { needs, scratch, sharedLibrary } from './tools.ts';

const specWith = (cycle: string[]) =>
  specFromText(`
format: 1
name: slot
version: "1"
source: the test
c: { prefix: slot_ }
handles: { Slot: {} }
errors: { EMPTY: 1, GONE: 2, BUSY: 3 }
state: { full: "Map<Slot, bool>" }
operations:
  open:
    out: { s: Slot }
    cases: [{ id: open, level: must, says: It is empty., creates: [s], then: { "full[out.s]": false } }]
  close:
    in: { s: Slot }
    cases: [{ id: close, level: must, says: It goes., destroys: s }]
  fill:
    in: { s: Slot, n: int }
    cases: [{ id: fill, level: must, says: It fills., mayFail: BUSY, then: { "full[s]": true } }]
  lend:
    in: { s: Slot }
    out: { n: int }
    cases: [{ id: lend, level: must, says: It fills too., then: { "full[s]": true } }]
  take:
    in: { s: Slot }
    out: { n: int }
    cases:
      - { id: take.empty, level: must, says: It is refused., when: "!full[s]", fails: [EMPTY, GONE] }
      - { id: take, level: must, says: It empties., then: { "full[s]": false } }
  label:
    inout: { text: string }
    cases: [{ id: label, level: must, says: It is refused., fails: BUSY }]
churn:
  - { id: bounded, level: must, says: It stays small., setup: ["s = open()"], cycle: ${JSON.stringify(cycle)} }
`);

async function run(spec, driver) {
  const options = { seed: 1, calls: 20_000, workers: 1 };
  const { requirements, findings } = await runTarget({ name: 'slot', spec, driver }, options);
  const { status, reason } = requirements.find(({ id }) => id === 'bounded');
  const blamed = findings.map(({ trace }) => trace.find((call) => call.blamed)?.text);
  return { status, reason, findings, blamed };
}

const TWICE = ['fill(s, 1)', 'take(s)', 'n = take(s)'];
const REFUSED = 'take(slot1) → error EMPTY';

describe('a refusal in a cycle', () => {
  const refuse = (code: string): never => {
    throw new Refusal(code);
  };
  /** `faults` gets the sound operations and a function that leaks, and gives replacements. */
  function check(cycle: string[], faults) {
    const spec = specWith(cycle);
    const open = async () => {
      let bytes = 0;
      const sound = {
        open: () => ({ full: false, tries: 0 }),
        close() {},
        fill: (slot) => void Object.assign(slot, { full: true }),
        lend: (slot) => Number(Object.assign(slot, { full: true }).full),
        take: (slot) => (slot.full ? Number(Object.assign(slot, { full: false }).full) : refuse('EMPTY')),
      };
      return { ...moduleDriver(spec, { ...sound, ...faults(sound, () => (bytes += 24)) }), memory: () => bytes };
    };
    return run(spec, { kind: 'in-process', open });
  }
  const leakWhen = (full: boolean) => (sound, leak) => ({
    take(slot) {
      if (slot.full === full) leak();
      return sound.take(slot);
    },
  });

  it('is blamed for its leak, though it binds a variable that nothing reads', async () => {
    expect((await check([...TWICE, 'fill(s, 2)', 'take(s)'], leakWhen(false))).blamed).toEqual([REFUSED]);
  });

  it('is blamed when another refusal of the operation leaks too', async () => {
    const cycle = ['t = open()', 'take(t)', 'take(t)', 'close(t)'];
    expect((await check(cycle, leakWhen(false))).blamed).toEqual(['take(slot2) → error EMPTY']);
  });

  it('is blamed where its case would have changed the state', async () => {
    const faults = (_, leak) => ({ fill: () => leak() && refuse('BUSY') });
    const { blamed } = await check(['fill(s, 1)', 'lend(s)', 'take(s)'], faults);
    expect(blamed).toEqual(['fill(slot1, n: 1) → error BUSY']);
  });

  it('clears no call by an experiment in which that call is refused', async () => {
    const { findings } = await check(['n = lend(s)', 'fill(s, n)', 'take(s)'], leakWhen(true));
    expect(findings.map(({ signature }) => signature)).toEqual(['take/growth']);
  });

  it.each([
    ['GONE', { status: 'pass' }],
    ['BUSY', { status: 'unexercised', reason: 'take(s) was refused with BUSY when repeated' }],
    ['UNSUPPORTED', { status: 'unexercised' }],
  ])('is held to its case when its error turns into %s', async (code, expected) => {
    const faults = (sound) => ({ take: (slot) => (++slot.tries > 2500 ? refuse(code) : sound.take(slot)) });
    expect(await check(['take(s)'], faults)).toMatchObject(expected);
  });

  it('voids the check in a step that succeeded at first, though another step may have that error', async () => {
    const faults = (sound) => ({ take: (slot) => (++slot.tries > 2500 ? refuse('EMPTY') : sound.take(slot)) });
    expect((await check(TWICE, faults)).reason).toBe('take(s) was refused with EMPTY when repeated');
  });

  it('voids the check when a later step needs its result', async () => {
    const { reason } = await check(['n = take(s)', 'fill(s, n)'], () => ({}));
    expect(reason).toBe('the target may refuse n = take(s), and does');
  });
});

describe('in C', () => {
  const SOURCE = `#include <stdlib.h>
void *volatile lost;
int slot_open(int **s) { *s = calloc(1, sizeof **s); return 0; }
int slot_close(int *s) { free(s); return 0; }
int slot_fill(int *s, int n) { *s = 1; return 0; }
int slot_take(int *s, int *n) { if (LEAKS) lost = malloc(8); if (!*s) return 1; free(lost); *n = *s = 0; return 0; }
int slot_label(char **text) { return 3; }`;
  const library = (leaks: number) => sharedLibrary([join(scratch({ 's.c': SOURCE }), 's.c')], [`-DLEAKS=${leaks}`]);

  // In the second cycle the first step is refused only in the first pass.
  it.for([TWICE, ['take(s)', 'n = take(s)', 'fill(s, 1)']])('leak %# has a reproducer', async (cycle, context) => {
    needs(context, 'cc');
    const [spec, sound, faulty] = [specWith(cycle), library(0), library(1)];
    expect((await run(spec, { kind: 'lib', file: sound })).status).toBe('pass');
    const { findings, blamed } = await run(spec, { kind: 'lib', file: faulty });
    expect(blamed).toEqual([REFUSED]);
    const cwd = scratch({ 'r.c': emitReproducer(spec, findings[0]) });
    execFileSync('cc', ['-Wall', '-Wextra', '-Werror', 'r.c', '-o', 'r', '-ldl'], { cwd });
    const ends = [faulty, sound].map((file) => spawnSync('./r', [file], { cwd, encoding: 'utf8' }));
    expect(ends).toMatchObject([
      { status: 1, stdout: expect.stringContaining('keeps growing') },
      { status: 0, stdout: expect.stringContaining('stopped growing') },
    ]);
  });

  it('a string that a refusal leaves without an owner is no leak', async (context) => {
    needs(context, 'cc');
    expect(await run(specWith(['label("x")']), { kind: 'lib', file: library(0) })).toMatchObject({
      status: 'unexercised',
      reason: expect.stringContaining('who then frees'),
    });
  });
});

it('sees no leak in the exceptions of a JavaScript module', async () => {
  const module = `class EmptyError extends Error {}
    export const open = () => ({});
    export const fill = (slot) => { slot.full = true; };
    export const take = async (slot) => { if (!slot.full) throw new EmptyError('none'); slot.full = false; return 0; };`;
  const file = join(scratch({ 'slot.mjs': module }), 'slot.mjs');
  expect(await run(specWith(TWICE), { kind: 'module', file })).toMatchObject({ status: 'pass', findings: [] });
});

it('sees no leak in the exceptions of a Python adapter', async (context) => {
  needs(context, 'python3');
  const spec = specWith(TWICE);
  const adapter = `from slot_bindings import EmptyError, Implementation, serve
class Slots(Implementation):
    def open(self):
        return set()
    def fill(self, s, n):
        s.add(0)
    def take(self, s):
        if not s:
            error = EmptyError("its traceback holds this frame, which holds it")
            raise error
        return s.pop()
serve(Slots())`;
  const cwd = scratch({
    ...Object.fromEntries(emitPython(spec).map(({ path, text }) => [path, text])),
    'a.py': adapter,
  });
  expect(await run(spec, { kind: 'exec', command: 'python3 a.py', cwd })).toMatchObject({
    status: 'pass',
    findings: [],
  });
});
