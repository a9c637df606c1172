import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../test/tools.ts';
import { load } from './typescript.ts';

const config = (compilerOptions) => `// A comment is allowed.\n${JSON.stringify({ compilerOptions })}`;
const loaded = (files, entry = 'a.ts') => load(join(scratch(files), entry));

const FIELDS = `
class Counter {
  total = this.start;
  constructor(private start: number) {}
}
export const value = new Counter(7).total;
`;

const DECORATORS = {
  standard: 'const twice = (method: Function) => function (this: object) { return 2 * method.call(this); };',
  legacy: `const twice = (_: object, __: string, it: PropertyDescriptor) => { const method = it.value; it.value = function () { return 2 * method.call(this); }; };`,
};

const decorated = (kind) => `${DECORATORS[kind]}
export class Counter {
  text = \`one
two\`; // It has a comment.
  early() {
    throw new Error('early');
  }
  @twice
  size() { return this.text.length; }

  @twice
  late() {
    throw new Error('late');
  }
}
`;

describe('loading TypeScript', () => {
  it.each([
    [{ useDefineForClassFields: false, target: 'es2022' }, 7],
    [{ target: 'ES2020' }, 7],
    [{ target: 'es2022' }, undefined],
    [{}, undefined],
  ])('sets up fields as %o has it', async (options, value) => {
    expect((await loaded({ 'a.ts': FIELDS, 'tsconfig.json': config(options) })).value).toBe(value);
  });

  it('follows extends, and a change to it', async () => {
    const files = { 'a.ts': FIELDS, 'tsconfig.json': '{ "extends": "./base.json" }', 'base.json': config({}) };
    const folder = scratch(files);
    expect((await load(join(folder, 'a.ts'))).value).toBeUndefined();
    writeFileSync(join(folder, 'base.json'), config({ target: 'es2017' }));
    delete require.cache[join(folder, 'a.ts')];
    expect((await load(join(folder, 'a.ts'))).value).toBe(7);
  });

  it.each([
    ['standard', {}],
    ['legacy', { 'tsconfig.json': config({ experimentalDecorators: true }) }],
  ])('runs %s decorators, with errors on their own lines', async (kind, others) => {
    const { Counter } = await loaded({ 'a.ts': decorated(kind), ...others });
    const lineOf = (method) => {
      try {
        return new Counter()[method]();
      } catch ({ stack }) {
        return /a\.ts:(\d+)/.exec(stack)[1];
      }
    };
    expect([new Counter().size(), lineOf('early'), lineOf('late')]).toEqual([14, '6', '13']);
  });

  it('resolves paths, and compiles what is imported', async () => {
    const paths = { '@lib/*': ['./lib/*'] };
    const files = { 'lib/b.ts': FIELDS, 'tsconfig.json': config({ paths, target: 'es2020' }) };
    expect((await loaded({ ...files, 'a.ts': "export { value } from '@lib/b';" })).value).toBe(7);
  });

  it('names the place of a syntax error beside a decorator', async () => {
    await expect(loaded({ 'a.ts': `${decorated('standard')}const = 1;` })).rejects.toThrow(/a\.ts:16/);
  });
});
