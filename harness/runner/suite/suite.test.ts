import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { scratch } from '../../../test/tools.ts';
import { specFromText } from '../../spec/load.ts';
import { plansFromFlags, prepare } from './plan.ts';
import { progressLine } from './progress.ts';
import { readSuite } from './read-suite.ts';

const spec = specFromText('{ format: 1, name: s, version: "1", operations: { reset: { cases: [{}] } } }');
const variable = (text: string) => `\${${text}}`;

function read(text: string | Uint8Array, options = {}) {
  const folder = scratch({ 'suite.yaml': text });
  return { folder, ...readSuite(join(folder, 'suite.yaml'), { flags: [], proposals: [], ...options }) };
}

afterEach(() => vi.unstubAllEnvs());

describe('suite files', () => {
  const SUITE = `
format: 1
spec: s
baseline: known.yaml
targets:
  a: { lib: "${variable('ROOT')}/a.so", spec: s@0, env: { LEVEL: 2, AT: "${variable('ROOT')}" }, setup: ["reset()"] }
  b: { module: "${variable('ABSENT:-src')}/b.ts" }
  c: { exec: "${variable('ABSENT')} $1" }
`;

  it('fills in variables, and takes paths from the folder of the file', () => {
    vi.stubEnv('ROOT', '/opt/$&');
    const { folder, targets, baseline } = read(SUITE);
    expect(baseline).toBe(join(folder, 'known.yaml'));
    expect(targets.map((target) => target.spec.reference)).toEqual(['s@0', 's', 's']);
    expect(targets.map((target) => prepare(target, spec))).toMatchObject([
      {
        driver: { kind: 'lib', file: '/opt/$&/a.so' },
        env: { LEVEL: '2', AT: '/opt/$&' },
        setup: [{ operation: 'reset' }],
      },
      { driver: { kind: 'module', file: join(folder, 'src/b.ts') } },
      { driver: { kind: 'exec', cwd: folder }, startError: 'The environment variable ABSENT is not set.' },
    ]);
  });

  it('chooses targets by name, and adds those of the command line', () => {
    const flags = [{ kind: 'lib', value: 'lib/b' }];
    expect(read(SUITE, { names: ['b'], flags }).targets.map(({ name }) => name)).toEqual(['b', 'b (2)']);
    expect(() => read(SUITE, { names: ['d'] })).toThrow('There is no target `d`');
  });

  it.each([
    ['JSON', JSON.stringify({ format: 1, spec: 's', targets: { a: { lib: 'x' } } })],
    ['UTF-16 with CRLF', Buffer.from('\ufeffformat: 1\r\nspec: s\r\ntargets:\r\n  a: { lib: x }\r\n', 'utf16le')],
  ])('reads %s', (_, text) => expect(read(text).targets).toMatchObject([{ name: 'a', spec: { reference: 's' } }]));

  it.each([
    ['target: { a: {} }', 'Did you mean `targets`?'],
    ['targets: {}', 'a suite needs a target'],
    ['targets: { a: { env: { A: 1 } } }', 'a target needs'],
    ['targets: { a: { lib: x, exec: y } }', 'only one of'],
    ['targets: { a: { lib: "x\\0" } }', 'NUL'],
  ])('refuses %s', (text, message) => expect(() => read(`format: 1\nspec: s\n${text}`)).toThrow(message));

  it('gives the place of a wrong set-up call', () => {
    const { targets } = read(
      'format: 1\nspec: s\ntargets:\n  a:\n    lib: x\n    setup:\n      - reset()\n      - rest()\n',
    );
    expect(() => prepare(targets[0], spec)).toThrow(/suite\.yaml:8:9: .*`reset`/);
  });
});

it('gives each target of the command line a name of its own', () => {
  const flags = ['old/x.so', 'new/x.so', 'lib/y.so', 'lib/y.so'].map((value) => ({ kind: 'lib', value }));
  expect(plansFromFlags(flags, {}).map(({ name }) => name)).toEqual(['old/x.so', 'new/x.so', 'y.so', 'y.so (2)']);
});

it.each([
  [
    true,
    [
      '\r  0%  0 calls, 1 finding  t\x1b[K',
      '\r 50%  3,000 calls, 1 finding  t\x1b[K',
      '\r100%  6,000 calls, 1 finding  t\x1b[K',
      '\r\x1b[K',
    ],
  ],
  [false, ['100%  6,000 calls, 1 finding  t\n']],
])('shows progress sparingly; on a terminal: %s', (isTTY, expected) => {
  vi.stubEnv('TERM', 'xterm');
  const written = [];
  let calls = 0;
  const line = progressLine({ isTTY, write: (text) => written.push(text) }, () => calls);
  for (calls of [0, 1, 3000, 6000]) line.show('t', { calls, budget: 6000, findings: 1 });
  line.clear();
  expect(written).toEqual(expected);
});
