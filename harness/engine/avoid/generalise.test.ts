import { expect, it } from 'vitest';
import { generalised } from './generalise.ts';
import { clauseText, readClause } from './trigger.ts';

const cause = (when: string[], more = {}, kind = 'mismatch') => ({
  trigger: { operation: 1, case: 'add', when: when.map(readClause), symptom: 'state', avoided: true, ...more },
  kind,
});
const wider = (...causes) => generalised(causes).map((it) => ({ ...it, when: it.when.map(clauseText) }));
const [square, round] = [cause(['shape == SQUARE', 'count >= 2']), cause(['shape == ROUND', 'count >= 2'])];

it('keeps what three causes at one case share', () => {
  expect(wider(square, round)).toEqual([]);
  expect(wider(square, round, cause(['count >= 2']))).toMatchObject([{ when: ['count >= 2'], avoided: true }]);
});

it.for([{ case: 'add.twice' }, { operation: 2 }, { symptom: 'crash' }])('keeps apart a third with %o', (other) => {
  expect(wider(square, round, cause([], other))).toEqual([]);
});

it('lets calls through while one of the three is let through', () => {
  expect(wider(square, round, cause([], { avoided: false }))).toMatchObject([{ avoided: false }]);
});

it('avoids a mode everywhere once three operations die of it, but not for wrong answers', () => {
  const modes = (kind) =>
    [1, 2, 3].map((operation) => cause(['passed(x) == true'], { operation, case: undefined }, kind));
  expect(wider(...modes('crash'))).toMatchObject([{ operation: -1, when: ['passed(x) == true'] }]);
  expect(wider(...modes('mismatch'))).toEqual([]);
});
