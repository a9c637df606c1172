import { expect, it } from 'vitest';
import { specFromText } from '../spec/load.ts';
import { Oracle } from './oracle.ts';

const spec = specFromText(`
format: 1
name: tank
version: "1"
source: the test
errors: { FULL: 1, OTHER: 2 }
state: { level: int }
operations:
  fill:
    in: { amount: int }
    out: { total: int }
    requires: amount >= 0
    cases:
      - { id: full, level: should, says: It refuses., when: level + amount > 10, fails: FULL }
      - id: fill
        level: must
        says: It adds.
        returns: { total: level + amount }
        then: { level: level + amount }
        also: [{ id: even, level: should, says: It is even., ensures: out.total % 2 == 0 }]
`);

const returned = (result) => ({ kind: 'returned', result });
const refused = (error) => ({ kind: 'refused', error, message: '' });
const crashed = { kind: 'broke', fault: { kind: 'crash', symptom: 'crash', expected: '', actual: '', fatal: true } };

it.for([
  ['a right answer', 4, returned(4), ['fill', 'even'], [], 4],
  ['a right answer that breaks a further rule', 3, returned(3), ['fill'], ['even/wrong-result'], 3],
  ['an answer that breaks both', 4, returned(5), [], ['fill/wrong-result', 'even/wrong-result'], 4],
  ['a refusal that is due', 11, refused('FULL'), ['full'], [], 0],
  ['another error', 11, refused('OTHER'), [], ['full/wrong-error'], 0],
  ['a success where a refusal is due', 11, returned(11), [], ['full/accepted'], undefined],
  ['a refusal where a success is due', 4, refused('FULL'), [], ['fill/refused'], undefined],
  ['"not supported"', 4, refused('UNSUPPORTED'), [], ['fill/unsupported'], 0],
  ['a crash', 4, crashed, [], ['fill/crash'], undefined],
])('judges %s', ([, amount, outcome, met, broken, level]) => {
  const oracle = new Oracle(spec);
  oracle.begin();
  const judgement = oracle.judge(oracle.admit(oracle.named('fill'), [amount]), outcome);
  expect({
    met: judgement.met.map(({ requirement }) => requirement),
    broken: judgement.broken.map(({ requirement, symptom }) => `${requirement}/${symptom}`),
    level: judgement.inStep ? oracle.frame.shared.level : undefined,
  }).toEqual({ met, broken, level });
});

it('admits no call that breaks a precondition', () => {
  const oracle = new Oracle(spec);
  oracle.begin();
  expect(oracle.admit(oracle.named('fill'), [-1])).toBeUndefined();
});

it('admits a handle only as a type that it has come back as', () => {
  const oracle = new Oracle(
    specFromText(`
format: 1
name: views
version: "1"
source: the test
handles: { Base: {}, Left: { extends: Base }, Right: { extends: Base } }
operations:
  make: { out: { left: Left }, cases: [{ creates: left }] }
  cast: { in: { base: Base }, out: { right: Right }, cases: [{ adopts: right }] }
  use: { in: { all: List<Right> }, cases: [{ id: use, level: must, says: It works. }] }
`),
  );
  const object = {};
  oracle.begin();
  oracle.judge(oracle.admit(oracle.named('make'), []), returned(object));
  expect(oracle.admit(oracle.named('use'), [[0]])).toBeUndefined();
  oracle.judge(oracle.admit(oracle.named('cast'), [0]), returned(object));
  expect(oracle.admit(oracle.named('use'), [[0]])).toBeDefined();
});
