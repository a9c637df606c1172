import { expect, it } from 'vitest';
import { HandleTable, Scope } from './handle-table.ts';
import { HandleTypes } from './handle-types.ts';

it('keeps the lists of live and dead handles up to date', () => {
  const table = new HandleTable(new HandleTypes({ handles: [{ name: 'Box', extends: [] }] }), new Scope({}, 1, 0));
  const lists = () => [table.live('Box'), table.dead('Box')];
  const settled = () => {
    table.firstFresh = table.bindings.length;
    return lists();
  };
  table.resolve(0, 'first', true);
  expect(lists()).toEqual([[], []]);
  expect(settled()).toEqual([[0], []]);
  table.destroy(0);
  table.resolve(0, 'second', true);
  expect(settled()).toEqual([[1], [0]]);
  // The value of the dead one now names a new object.
  table.resolve(0, 'first', true);
  expect(settled()).toEqual([[1, 2], []]);
  table.destroy(1);
  expect(settled()).toEqual([[2], [1]]);
});
