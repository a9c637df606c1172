import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { needs, scratch } from '../../../test/tools.ts';
import { specFromText } from '../../spec/load.ts';
import { openExecDriver } from '../../targets/exec/exec-driver.ts';
import { messageSchema } from '../../targets/exec/protocol.ts';
import { emitPython } from './emit.ts';

const DOC = 'Ends the string """ and \\n \\ \r\u0000\u202e é\nimport os "';

const spec = specFromText(`
format: 1
name: all-types
version: "1"
handles: { Box: {}, Refusal: {} }
enums: { Colour: [RED, None, _hidden_] }
structs: { Pair: { fields: { from: Box, colour: Colour } } }
errors: { TOO_FAR: { code: 2, extends: OUT_OF_RANGE }, OUT_OF_RANGE: 1 }
operations:
  make: { out: { box: Box }, doc: ${JSON.stringify(DOC).replace('\u202e', '\\u202e')} }
  echo:
    inout: { self: Box, n: int, big: long, xs: "List<double>", lambda: bool, s: string, b: bytes, pairs: "List<Pair?>" }
  raise: { in: { how: int }, out: { n: int } }
  absent: {}
`);

const ADAPTER = `
import os
from all_types_bindings import *

class Mine(Implementation):
    def make(self):
        print("Python prints")
        os.write(1, b"C prints\\n")
        return []

    def echo(self, *values):
        assert values[-1][0].colour is Colour.None_ and values[-1][0].from_ is values[0]
        assert type(values[3][0]) is float
        return values

    def raise_(self, how):
        if how == 4:
            return 1.5
        raise [TooFarError("far"), IndexError("end"), NotImplementedError(), ZeroDivisionError("oops")][how]

serve(Mine(), errors={LookupError: OutOfRangeError})
`;

const folder = () =>
  scratch({ ...Object.fromEntries(emitPython(spec).map(({ path, text }) => [path, text])), 'adapter.py': ADAPTER });

it('serves every type exactly, in messages that fit the schema', async (context) => {
  needs(context, 'python3');
  const cwd = folder();
  const driver = await openExecDriver(spec, { command: 'tee requests | python3 adapter.py 2>log | tee replies', cwd });
  expect(driver.bind('absent')).toBeUndefined();
  const [box, other] = [await driver.bind('make')(), await driver.bind('make')()];
  expect(other).not.toBe(box);
  const values = {
    self: box,
    n: -(2 ** 31),
    big: 2n ** 63n - 1n,
    xs: [1, -0, Number.NaN, Number.NEGATIVE_INFINITY, 5e-324, 1e21],
    lambda: true,
    s: 'é\n\u0000😀\ud800',
    b: Uint8Array.of(0, 255),
    pairs: [{ from: box, colour: 1 }, null, { from: other, colour: 99 }],
  };
  expect(await driver.bind('echo')(...Object.values(values))).toEqual(values);

  driver.forget();
  const thrown = [];
  for (let how = 0; how < 5; how++)
    thrown.push(
      await driver
        .bind('raise')(how)
        .catch((error) => error),
    );
  expect(thrown).toMatchObject([
    { code: 'TOO_FAR', message: 'far' },
    { code: 'OUT_OF_RANGE', message: 'end' },
    { code: 'UNSUPPORTED' },
    // A stack would place the exception in the driver.
    { message: expect.stringContaining('ZeroDivisionError: oops'), stack: '' },
    { message: expect.stringContaining('returned 1.5 for (n)') },
  ]);
  await driver.close();

  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  expect(read('log')).toMatch(/Python prints\nC prints\n.*Traceback/s);
  const lines = (read('requests') + read('replies')).trim().split('\n');
  expect(lines.filter((line) => messageSchema.safeParse(JSON.parse(line)).success)).toHaveLength(18);
});

it('keeps the text of a spec text', (context) => {
  needs(context, 'python3');
  const program =
    'import inspect, json, all_types_bindings as b; print(json.dumps(inspect.getdoc(b.Implementation.make)))';
  expect(JSON.parse(execFileSync('python3', ['-c', program], { cwd: folder(), encoding: 'utf8' })).trim()).toBe(DOC);
});

it('collects what it is told to forget, so that old garbage does not pass for a leak', (context) => {
  needs(context, 'python3');
  const program = `
import gc, weakref
from plumbline_serve import Codec
class Knot:
    def __init__(self):
        self.me = self
gc.disable()
codec, knot = Codec(), Knot()
watched = weakref.ref(knot)
codec.objects[1], codec.numbers[id(knot)] = knot, 1
del knot
codec.forget([1])
print(watched())`;
  expect(execFileSync('python3', ['-c', program], { cwd: folder(), encoding: 'utf8' }).trim()).toBe('None');
});
