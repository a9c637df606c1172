import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkStack, STACK_SPEC, stackWith } from './stacks.ts';
import { plumbline, scratch } from './tools.ts';

async function grown() {
  const corpus = scratch();
  await checkStack(stackWith(), { corpus });
  const folder = join(corpus, 'stack-implementation');
  const warnings = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warnings.mockRestore());
  return { corpus, folder, files: () => readdirSync(folder), warned: () => warnings.mock.calls.join('\n') };
}

const entry = (trace, format = 1) => JSON.stringify({ format, spec: 'stack', trace });
const create = { operation: 'create', args: {}, outputs: { stack: { $handle: 's' } }, binds: ['s'], text: '' };
const on = (operation, args = {}) => ({ operation, args: { stack: { $handle: 's' }, ...args }, text: '' });

test('a run starts where the last one ended, and the folder does not grow with the nights', async () => {
  const { corpus, files } = await grown();
  const { calls, explored } = await checkStack(stackWith(), { corpus, calls: 1 });
  expect(calls - explored).toBeGreaterThan(files().length);
  const first = files().length;
  for (let seed = 2; seed < 8; seed++) await checkStack(stackWith(), { corpus, seed });
  expect(files().length).toBeLessThanOrEqual(first + 3);
});

test("a damaged or outdated entry is named, and no file of another's is touched", async () => {
  const { corpus, folder, files, warned } = await grown();
  const others = {
    'cut.json': '{"format": 1, "tr',
    'later.json': entry([], 2),
    'outdated.json': entry([create, on('peek')]),
    'mine.json': entry([create, on('push', { item: 1234567 }), on('size')]),
    'notes.txt': 'Mine.',
  };
  for (const [name, text] of Object.entries(others)) writeFileSync(join(folder, name), text);
  const rare = { ...stackWith(), size: (stack) => (stack[0] === 1234567 ? 0 : stack.length) };
  expect((await checkStack(rare, { corpus })).findings).toMatchObject([{ requirement: 'stack.size' }]);
  expect(warned()).toMatch(/cut\.json: the file is cut short\n.*later\.json.*later format.*\n.*outdated\.json.*"peek"/);
  expect(files()).toEqual(expect.arrayContaining(Object.keys(others)));
});

test('what a run could not try stays', async () => {
  const { corpus, folder, files } = await grown();
  const before = files();
  await checkStack(stackWith(), { corpus, only: ['push', 'size'] });
  await checkStack(stackWith('lenient'), { corpus, bail: true });
  expect(files()).toEqual(expect.arrayContaining(before));
  const popping = before.filter((name) => readFileSync(join(folder, name), 'utf8').includes('"pop"'));
  const { pop, ...lacking } = stackWith();
  await checkStack(lacking, { corpus });
  expect(popping).not.toEqual([]);
  expect(files()).toEqual(expect.arrayContaining(popping));
});

test('it is read through renames', async () => {
  const { corpus, folder, files, warned } = await grown();
  const renamed = readFileSync(STACK_SPEC, 'utf8').replace('  pop:\n', '  take:\n    formerly: [pop]\n');
  const { pop: take, ...rest } = stackWith();
  await checkStack({ ...rest, take }, { corpus, calls: 1, spec: join(scratch({ 'spec.yaml': renamed }), 'spec.yaml') });
  expect(warned()).toBe('');
  expect(
    files()
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .join(),
  ).toContain('"take"');
});

test("a suite's corpus, and a finding that is printed early, hold no secret", () => {
  const cwd = scratch({
    'spec.yaml': `format: 1\nname: door\nversion: "1"\noperations:\n  knock:\n    in: { said: string }\n    out: { word: string }\n    cases:\n      - { id: loud, level: must, says: Hello., when: 'said != "open-sesame"', returns: { word: '"hello"' } }\n      - { id: soft, level: must, says: Anything. }\n`,
    'suite.yaml': `format: 1\nspec: spec.yaml\ncorpus: kept\ntargets: { door: { module: door.mjs, env: { WORD: "\${TOKEN}" } } }`,
    'door.mjs': 'export const knock = () => process.env.WORD;',
  });
  const { stdout } = plumbline('run suite.yaml --seed 1 --calls 200 --workers 1'.split(' '), {
    cwd,
    env: { TOKEN: 'open-sesame' },
  });
  const kept = readdirSync(join(cwd, 'kept/door-door')).map((name) => readFileSync(join(cwd, 'kept/door-door', name)));
  for (const text of [stdout, kept.join()]) {
    expect(text).toContain(`\${TOKEN}`);
    expect(text).not.toContain('open-sesame');
  }
});
