import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { needs, scratch, sharedLibrary } from '../../../test/tools.ts';
import { loadClient } from '../../bindings/client.ts';
import { specFromText } from '../../spec/load.ts';
import { InputError } from '../../text/input-error.ts';
import { StartError } from '../driver.ts';
import { POISON_WORD } from './arena.ts';
import { fixture } from './fixtures/build.ts';
import { openNative } from './open-native.ts';

beforeEach((context) => needs(context, 'cc'));

function open(convention, build = 'sound') {
  const { spec, [build]: library } = fixture(convention);
  const driver = openNative(spec, library);
  const client = loadClient(spec, driver);
  /** What the call gives or throws, as text where it throws. */
  const call = (name, args = [], modes = undefined) => {
    if (modes) driver.boundary.use(modes);
    try {
      return client[name](...args);
    } catch (thrown) {
      if (thrown instanceof Error) throw thrown;
      return [thrown.code ?? thrown.kind, thrown.message].filter(Boolean).join(': ');
    }
  };
  return { driver, call };
}

function custom(source, operations, top = '') {
  const library = sharedLibrary([join(scratch({ 'a.c': source }), 'a.c')]);
  const spec = specFromText(`format: 1\nname: custom\nversion: "1"\n${top}\noperations: ${JSON.stringify(operations)}`);
  return loadClient(spec, openNative(spec, library));
}

const bytes = Uint8Array.of(0, 255, 7);
const item = { tag: -3, weight: 0.5, label: 'é' };

describe('the c convention', () => {
  it.each([
    ['either', [-0, 1, true], -0],
    ['either', [0, 1.5, false], 1.5],
    ['same64', [-(2n ** 63n)], -(2n ** 63n)],
    ['sameOpaque', [2n ** 64n - 1n], 2n ** 64n - 1n],
    ['sameItem', [item], item],
    ['sameItem', [{ ...item, label: null }], { ...item, label: null }],
    ['small', ['ÿ', -2, true], { c2: 'ÿ', s2: -2, b2: true }],
    ['swap', [1, -2], { a: -2, b: 1 }],
    ['half', [3], 'BAD'],
    ['root', [-4], 'BAD'],
    ['even', [3], 'BAD'],
    ['open', [false], 'BAD'],
    ['fixed', [5], 5],
    ['greeting', [true], 'héllo'],
    ['greeting', [false], null],
    ['intoBuffer', [], 'buffer'],
    ['reverse', [[1, 2, 3]], [3, 2, 1]],
    ['copyBytes', [bytes], bytes],
    ['fill', [3], [0, 1, 2]],
    ['table', [], [0.1, -0.5, 1e300]],
    ['lengths', [['é', null, 'abc']], 5],
  ])('passes %s', (name, args, expected) => expect(open('c').call(name, args)).toEqual(expected));

  it.each([
    ['small', ['a', 1, true], 'memory: wrote outside the 1 bytes of c2'],
    ['third', [1], 'mismatch: reported status 77, which is no error of the spec'],
    ['fixed', [1], 'mismatch: left y unset'],
    ['deref', [1], 'memory: wrote into the input x'],
    ['start', [], 'memory: wrote outside the 8 bytes of counter'],
    ['copyBytes', [bytes], 'memory: allocated less for copy than the 103 elements that it reported'],
  ])('catches the fault in %s', (name, args, expected) => expect(open('c', 'faulty').call(name, args)).toBe(expected));

  it("keeps a struct of the caller's between calls", () => {
    const { call } = open('c');
    const [first, second] = [call('start'), call('start')];
    expect(first).not.toBe(second);
    expect(call('total', [first])).toBe(0);
  });

  it('frees what the library hands out, and sees what the library leaks', () => {
    const growth = (build, name, args) => {
      const { driver, call } = open('c', build);
      const before = driver.memory();
      for (let repeat = 0; repeat < 100_000; repeat++) call(name, args);
      return (driver.memory() - before) / 100_000;
    };
    expect(growth('sound', 'copyText', ['x'.repeat(200)])).toBeLessThan(100);
    expect(growth('faulty', 'scratch', [])).toBeGreaterThan(20);
  });

  it('takes the poison for a value once it was passed as one', () => {
    expect(open('c').call('fixed', [POISON_WORD])).toBe(POISON_WORD);
  });
});

describe('the itaps convention', () => {
  const values = (name, size) => ({ values: { name, size } });

  it.each(['nullWithCount', 'pointerWithoutCount', 'exactBuffer', 'roomyBuffer'])('passes an array as %s', (mode) => {
    expect(open('itaps').call('trustsCount', [3], values(mode, 3))).toEqual([0, 1, 2]);
  });

  it('offers a small buffer for the next call alone', () => {
    const { call } = open('itaps');
    expect(call('ignoresRoom', [3], values('smallBuffer', 3))).toBe('TOO_SMALL');
    expect(call('ignoresRoom', [3])).toEqual([0, 1, 2]);
  });

  it.each(['lengthWithNul', 'unterminated', 'blankPadded'])('passes a string as %s', (name) => {
    expect(open('itaps').call('name', ['naïve'], { text: { name } })).toBe('naïve');
  });

  it.each([
    ['trustsPointer', [2], values('pointerWithoutCount'), 'memory: wrote outside the 0 bytes of values'],
    ['ignoresBuffer', [2], values('exactBuffer', 2), "mismatch: replaced the caller's buffer for values"],
    ['ignoresRoom', [2], values('smallBuffer', 2), 'memory: wrote outside the 4 bytes of values'],
    ['overstates', [2], undefined, 'mismatch: reported 3 elements in values, and only 2 allocated'],
    ['silent', [], undefined, 'mismatch: left err unset'],
    ['scribble', [[1, 2]], undefined, 'memory: wrote into the input values'],
    ['name', ['a'], { text: { name: 'blankPadded' } }, 'a   '],
    ['next', [5, true], { more: { name: 'otherTrue' } }, { same: null, hasData: false }],
  ])('shows the fault in %s', (name, args, modes, expected) => {
    expect(open('itaps', 'faulty').call(name, args, modes)).toEqual(expected);
  });

  it('gives zero and wide handles as values that a Map finds again', () => {
    const { call } = open('itaps');
    const things = call('make', [2]);
    expect(things).toEqual([0, 0xb000000000000001n]);
    expect(call('echo', [things])).toEqual(things);
    expect(call('next', [0, true])).toEqual({ same: 0, hasData: true });
  });

  it('lists the modes of each parameter', () => {
    const { driver } = open('itaps');
    expect(driver.boundary.modes('name').map(({ parameter, name }) => `${parameter} ${name}`)).toEqual([
      'text lengthWithNul',
      'text unterminated',
      'text blankPadded',
      'copy shortString',
    ]);
    expect(driver.boundary.modes('make').at(-1)).toEqual({
      parameter: 'things',
      name: 'smallBuffer',
      minimumSize: 2,
      refused: true,
    });
  });

  it.each(['a_Get', 'a_get', 'a_get_', 'a_get__', 'A_GET'])('finds the spelling %s', (symbol) => {
    const operations = { Get: { out: { x: 'int' } }, absent: {} };
    const client = custom(
      `void ${symbol}(int *x, int *err) { *x = 7; *err = 0; }`,
      operations,
      'convention: itaps\nc: { prefix: a_ }',
    );
    expect([client.Get(), client.absent]).toEqual([7, undefined]);
  });
});

describe('the sidl convention', () => {
  it('reports the most specific exception with its note, and releases it', () => {
    const { call } = open('sidl');
    const before = call('alive');
    expect(call('feed', [-1])).toBe('Hunger: a note');
    expect(open('sidl', 'faulty').call('feed', [-1])).toBe('Trouble: a note');
    expect(call('alive')).toBe(before);
  });

  it('casts an object to the interface that a call takes', () => {
    const { call } = open('sidl');
    expect(call('Pet_name', [call('Cat__create')])).toBe('Tom');
  });

  it('passes inout strings, structs and bare lists', () => {
    const { call } = open('sidl');
    expect(call('shout', ['hey'])).toBe('hey!');
    expect(call('same', [{ real: 1, imaginary: -2 }])).toEqual({ real: 1, imaginary: -2 });
    expect([call('head', [null]), call('head', [[4]])]).toEqual([-1, 4]);
  });

  it("lends the caller's memory until the sequence ends", () => {
    const { driver, call } = open('sidl');
    const block = call('allocate', [[1, 2, 3]]);
    call('poke', [block, 1, 9]);
    expect([call('at', [block, 1]), call('peek', [block, 2])]).toEqual([9, 3]);
    expect(() => call('peek', [block, 3])).toThrow(InputError);
    driver.forget();
    expect(() => call('peek', [block, 0])).toThrow(InputError);
    expect(open('sidl', 'faulty').call('clear', [[7]])).toBe('memory: wrote outside the 4 bytes of values');
  });
});

describe('what cannot be called', () => {
  it.each([
    ['missing.so', /missing\.so does not exist/],
    ['text.so', /text\.so cannot be loaded: .*(ELF|short)/],
    ['static.a', /is a static library/],
    ['.', /is not a file/],
  ])('says why %s cannot be loaded', (name, message) => {
    const folder = scratch({ 'text.so': 'text', 'static.a': '!<arch>\n'.padEnd(200) });
    const start = () => openNative(fixture('c').spec, join(folder, name));
    expect(start).toThrow(StartError);
    expect(start).toThrow(message);
  });

  it('names the symbols that it looked for', () => {
    expect(() => openNative(fixture('itaps').spec, fixture('c').sound)).toThrow(
      /exports none of the functions of trios.* t_\w+_ or /,
    );
  });

  it('blames the spec for a type that C does not have, but only when it is called', () => {
    const client = custom('int f(void) { return 0; }', { f: { in: { rows: 'List<List<int>>' } } });
    expect(() => client.f([])).toThrow(/f cannot be called in C: rows: /);
  });

  it('keeps names that mean something in JavaScript as names', () => {
    const operations = { f: { in: { constructor: 'bool', r: 'int' }, out: { modes: 'int', state: 'int' } } };
    const client = custom('int f(int a, int b, int *c, int *d) { *c = a; *d = b; return 0; }', operations);
    expect(client.f(true, 2)).toEqual({ modes: 1, state: 2 });
  });
});
