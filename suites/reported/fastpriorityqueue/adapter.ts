import { loadLibrary, methods, properties } from '../library.ts';

type Test = (value: number) => boolean;

interface Queue {
  heapify(values: number[]): void;
  removeOne(test: Test): number | undefined;
  removeMany(test: Test, limit?: number): number[];
  forEach(visit: (value: number) => void): void;
}

const FastPriorityQueue = loadLibrary<new () => Queue>();

function leaves(divisor: number, remainder: number): Test {
  return (value) => ((value % divisor) + divisor) % divisor === remainder;
}

export default {
  create: () => new FastPriorityQueue(),
  // The queue takes the array over.
  heapify: (queue: Queue, values: number[]) => queue.heapify([...values]),
  removeOne: (queue: Queue, divisor: number, remainder: number) => queue.removeOne(leaves(divisor, remainder)),
  removeMany: (queue: Queue, divisor: number, remainder: number, limit: number | null) =>
    queue.removeMany(leaves(divisor, remainder), limit ?? undefined),
  forEach(queue: Queue) {
    const visited: number[] = [];
    queue.forEach((value) => {
      visited.push(value);
    });
    return visited;
  },
  ...methods('add', 'poll', 'replaceTop', 'remove', 'trim', 'peek', 'kSmallest', 'isEmpty'),
  ...properties('size'),
};
