import { expect, test } from 'vitest';
import { markup } from '../render/markup.ts';
import { contrast } from './contrast.ts';

test.for([
  ['count = «1»', 'count = «2»'],
  ['an answer', 'it died'],
  ['[1, 2, «3», 4, 5]', '[1, 2, «-3», 4, 6]'],
  ['"abc«d»ef"', '"abc«X»ef"'],
  ['[… [38]: 38, «39», 40, …] (60 in all)', '[… [38]: 38, «7», 40, …] (60 in all); «[39] is 7, not 39»'],
  ['about [0.5, «1.5»]', '[0.5, «1.25»]'],
  ['[1, 2«]»', '[1, 2, «3»]'],
  ['[1, 2, … 9] (40 in all)', '[1, 2, … 8] (40 in all); «[31] is 7, not 6»'],
  ['[1, 2, … 9] (40 in all), in any order', '[2, 1, … 9] (41 in all); «extra: 7»'],
])('marks %s against %s', (sides) => {
  const [expected, actual] = sides.map((text) => text.replace(/[«»]/g, ''));
  const shown = Object.values(contrast({ expected, actual })).map((side) => markup`${side}`.source);
  expect(
    shown.map((text) => text.replaceAll('&quot;', '"').replaceAll('<mark>', '«').replaceAll('</mark>', '»')),
  ).toEqual(sides);
});
