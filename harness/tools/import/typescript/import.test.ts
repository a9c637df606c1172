import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { scratch } from '../../../../test/tools.ts';
import { importFiles } from '../import.ts';

const imported = (text, defines = [], name = 'shop.d.ts') =>
  importFiles([join(scratch({ [name]: text }), name)], [], defines);

describe('declarations', () => {
  const { yaml, leftOut } = imported(
    `interface Options<V> { max: number; mode?: 'fast' | 'safe-ish'; onEvict?: (value: V) => void; signal?: AbortSignal }
export declare class Full extends Error {}
export declare class Shelf<K, V = any> {
  constructor(options: Options<V>);
  static of(...items: number[]): Shelf<string, number>;
  /** Puts it there.
   *
   * More detail.
   * @param key Where it goes. */
  put(key: K, value: V, ttl?: number | null): this;
  take(): V | undefined;
  take(count: number): V[];
  load<T>(make: () => Promise<T>): Promise<T>;
  get size(): number;
  set size(value: number);
  [Symbol.iterator](): IterableIterator<[K, V]>;
  since(when: Date): boolean;
  private secret(): void;
}
export declare function spawn(command: string): void;`,
    ['V=boolean'],
  );
  const { operations, ...spec } = parse(yaml);

  it('give an operation for each constructor, overload, getter and setter', () => {
    expect(Object.fromEntries(Object.entries(operations).map(([name, { js }]) => [name, js]))).toEqual({
      newShelf: 'new Shelf',
      of: 'Shelf.of()',
      put: '.put()',
      take: '.take()',
      take2: '.take()',
      load: '.load()',
      size: '.size',
      setSize: '.size =',
      iterator: '.[Symbol.iterator]()',
    });
    expect(spec).toMatchObject({ name: 'shop', instance: 'Shelf', errors: { Full: { js: { class: 'Full' } } } });
  });

  it('keep their types, at the stated generics', () => {
    expect(operations.put).toMatchObject({
      doc: 'Puts it there.',
      in: { key: { type: 'string', doc: 'Where it goes.' }, value: 'bool', ttl: { type: 'double | null | omitted' } },
      out: { result: 'Shelf' },
    });
    expect(operations.take.out.result).toBe('bool | undefined');
    expect(operations.of.in.items).toMatchObject({ type: 'List<double>', js: 'rest' });
    expect(operations.load).toMatchObject({ mayWait: true, out: { result: 'double' } });
    expect(spec.structs).toEqual({
      Options: { fields: { max: 'double', mode: 'Mode | omitted', onEvict: 'OnEvictCallback | omitted' } },
      Pair: { fields: { item0: 'string', item1: 'bool' }, js: 'tuple' },
    });
    expect(spec.enums.Mode).toEqual({ members: ['fast', 'safe_ish'], js: ['fast', 'safe-ish'] });
    expect(spec.callbacks).toMatchObject({ OnEvictCallback: { in: { value: 'bool' } }, MakeCallback: { async: true } });
  });

  it('name what is left out', () => {
    expect(leftOut.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([
      'spawn: it may reach another process or the network',
      'the option signal: a spec cannot make an AbortSignal',
      'Shelf.since: its parameter `when`: a spec cannot make a Date',
    ]);
  });
});

it('reads source, and follows a factory to the interface that it gives', () => {
  const source = `interface Counter { add(by?: number): () => void; readonly total: number }
export default function counter(start = 0): Counter { return null as never; }`;
  const { operations } = parse(imported(source, [], 'counter.ts').yaml);
  expect(operations).toMatchObject({
    counter: { js: 'default()', in: { start: { type: 'double | omitted' } }, out: { result: 'Counter' } },
    add: { owner: 'Counter', out: { result: 'AddResult' } },
    callAddResult: { owner: 'AddResult', js: '()' },
  });
});

it('gives the compiler’s message for a broken file, and says when there is nothing to call', () => {
  expect(() => imported('export declare class A {\n  f(: number\n}')).toThrow(/shop\.d\.ts:2:5: error: /);
  expect(() => imported('export type A = number;')).toThrow('exports no class or function');
  expect(() => imported('export {}', ['K=Date'])).toThrow('write NAME=TYPE');
});
