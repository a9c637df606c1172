import { expect, test } from 'vitest';
import { Oracle } from '../../model/oracle.ts';
import { specFromText } from '../../spec/load.ts';
import { Solver } from './solver.ts';
import { Values } from './values.ts';

const spec = specFromText(`
format: 1
name: boxes
version: "1"
source: the test
handles: { Box: {} }
state: { size: "Map<Box, int>" }
operations:
  make: { out: { box: Box }, cases: [{ creates: box, then: { "size[out.box]": "3" } }] }
  drop: { in: { box: Box }, cases: [{ destroys: box, then: { "size[box]": remove } }] }
  ask:
    in: { n: { type: int, from: "oneOf(size[any(Box)], between(10, 19), between(20, 29))" } }
    cases: [{ id: ask, level: must, says: It works. }]
  get:
    in: { box: Box, at: { type: int, from: "between(0, size[box])" } }
    cases: [{ id: get, level: must, says: It works. }]
`);

test('a recorded call whose handle has died since is left out, and is no mistake of the spec', () => {
  const oracle = new Oracle(spec);
  const solver = new Solver(oracle, new Values(spec, oracle.table, false), []);
  const get = oracle.named('get');
  const again = () => solver.again(get, get.cases[0], { args: [0, 2], choices: [undefined, [2]] });
  oracle.begin();
  oracle.judge(oracle.admit(oracle.named('make'), []), { kind: 'returned', result: {} });
  expect(again().args).toEqual([0, 2]);
  oracle.judge(oracle.admit(oracle.named('drop'), [0]), { kind: 'returned', result: undefined });
  expect(again()).toBeUndefined();
});

test('recorded choices give the same value, though the way that was tried first had nothing to offer', () => {
  const oracle = new Oracle(spec);
  const solver = new Solver(oracle, new Values(spec, oracle.table, false), []);
  const ask = oracle.named('ask');
  oracle.begin();
  // No wanted value is given, so only the choices can lead to it.
  expect(solver.again(ask, ask.cases[0], { args: [], choices: [[0, 1, 27]] }).args).toEqual([27]);
});
