import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../test/tools.ts';
import { specFromText } from '../../spec/load.ts';
import { StartError } from '../driver.ts';
import { openDriver } from '../open.ts';
import { moduleDriver } from './module-driver.ts';

const spec = specFromText(`
format: 1
name: sums
version: "1"
errors: { TOO_BIG: 3, RangeError: {}, ERROR: 9 }
operations:
  add: { in: { a: int, b: int }, out: { sum: int } }
  toString: { out: { text: string } }
`);

const open = (name, text, others = {}) =>
  openDriver(spec, { kind: 'module', file: join(scratch({ [name]: text, ...others }), name) });

describe('finding the implementation', () => {
  const body = '{ bias = 1; add(a, b) { return a + b + this.bias; } }';
  it.each([
    ['named exports', 'a.mjs', 'export const add = (a, b) => a + b + 1; export default () => { throw 1; };'],
    ['a default object', 'a.mjs', 'export default { bias: 1, add(a, b) { return a + b + this.bias; } };'],
    ['a default class', 'a.mjs', `export default class ${body}`],
    ['a named class', 'a.mjs', `export class Sums ${body}`],
    ['a class of fields', 'a.mjs', 'export default class { add = (a, b) => a + b + 1; }'],
    ['an async factory', 'a.mjs', 'export default async () => ({ add: async (a, b) => a + b + 1 });'],
    ['CommonJS', 'a.cjs', 'module.exports = { add: (a, b) => a + b + 1 };'],
    [
      'TypeScript',
      'a b é.ts',
      "import { one } from './one.ts'; export const add = (a: number, b: number) => a + b + one;",
    ],
  ])('in %s', async (_, name, text) => {
    const driver = await open(name, text, { 'one.ts': 'export const one: number = 1;' });
    expect(await driver.bind('add')(2, 3)).toBe(6);
    expect(driver.bind('toString')).toBeUndefined();
    expect(driver.memory()).toBeGreaterThan(0);
  });

  it.each([
    ['a.mjs', 'throw new TypeError("no licence");', /failed while loading: TypeError: no licence/],
    ['a.ts', 'export const add = (;', /failed while loading: .*Unexpected token/],
    ['a.mjs', 'export default () => { throw "later"; };', /failed while loading: later/],
    ['a.mjs', Buffer.from('export const add = () => "é";', 'latin1'), /loading: it is not UTF-8/],
    ['a.mjs', 'export const plus = 1;', /none of the operations of sums, such as add.* It exports plus\./],
  ])('says what is wrong with %s: %s', async (name, text, message) => {
    const error = await open(name, text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StartError);
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('\n');
  });

  it('says that a file is missing', async () => {
    await expect(openDriver(spec, { kind: 'module', file: join(scratch(), 'no.js') })).rejects.toThrow(
      /no\.js does not exist/,
    );
  });
});

describe('errors', () => {
  class TooBigError extends Error {}
  const throwing = (thrown) => [
    async () =>
      moduleDriver(spec, {
        add: () => {
          throw thrown;
        },
      }).bind('add')(),
    () => moduleDriver(spec, { add: () => Promise.reject(thrown) }).bind('add')(),
  ];

  it.each([
    ['its code', { code: 'TOO_BIG' }, 'TOO_BIG'],
    ['its status', { code: 3 }, 'TOO_BIG'],
    ['its name', Object.assign(new Error(), { name: 'TOO_BIG', code: 'ERR_OTHER' }), 'TOO_BIG'],
    ['a parent class', new (class extends TooBigError {})(), 'TOO_BIG'],
    ['a built-in class', new RangeError(), 'RangeError'],
    ['UNSUPPORTED', { code: 'UNSUPPORTED' }, 'UNSUPPORTED'],
  ])('are matched by %s', async (_, thrown, code) => {
    for (const call of throwing(thrown)) await expect(call()).rejects.toMatchObject({ code });
  });

  it.each([new Error('oops'), new TypeError('oops'), 'text', null])('leave %s as an accident', async (thrown) => {
    for (const call of throwing(thrown)) await expect(call()).rejects.toBe(thrown);
  });
});
