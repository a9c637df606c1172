import { loadLibrary } from '../library.ts';
import { assigning, hold, keep, type Variable } from '../persistent.ts';

type Change = 'set' | 'delete' | 'push' | 'unshift' | 'pop' | 'shift' | 'clear' | 'setSize' | 'slice' | 'splice';

interface List extends Record<Change, (...args: number[]) => List> {
  size: number;
  get(index: number): number | undefined;
  toArray(): (number | undefined)[];
}

const Immutable = loadLibrary<{ List(values: number[]): List }>();
const changes: Change[] = ['set', 'delete', 'push', 'unshift', 'pop', 'shift', 'clear', 'setSize', 'slice', 'splice'];
// The spec's lists of values are the methods' rest parameters.
const change = (name: Change) => assigning((list: List, ...args: (number | number[])[]) => list[name](...args.flat()));

export default {
  create: (values: number[]) => hold(Immutable.List(values)),
  ...Object.fromEntries(changes.map((name) => [name, change(name)])),
  keep,
  keptArray: ({ kept }: Variable<List>) => kept.toArray(),
  get: ({ current }: Variable<List>, index: number) => current.get(index),
  toArray: ({ current }: Variable<List>) => current.toArray(),
  size: ({ current }: Variable<List>) => current.size,
};
