import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Slots } from './slots.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function queue(count: number) {
  const slots = new Slots(count);
  const started: string[] = [];
  const finishers = new Map<string, (error?: Error) => void>();
  return {
    started,
    async add(name: string) {
      const work = () =>
        new Promise<void>((resolve, reject) => {
          started.push(name);
          finishers.set(name, (error) => (error ? reject(error) : resolve()));
        });
      slots.use(name.startsWith('patient'), work).catch(() => undefined);
      await vi.advanceTimersByTimeAsync(0);
    },
    async finish(name: string, error?: Error) {
      finishers.get(name)(error);
      await vi.advanceTimersByTimeAsync(0);
    },
  };
}

it('runs no more jobs than it has slots, and passes on the slot of one that throws', async () => {
  const { add, finish, started } = queue(2);
  for (const name of ['a', 'b', 'c', 'd']) await add(name);
  expect(started).toEqual(['a', 'b']);
  await finish('b', new Error('broken'));
  expect(started).toEqual(['a', 'b', 'c']);
});

it('lets an urgent job overtake patient ones', async () => {
  const { add, finish, started } = queue(1);
  for (const name of ['patient 1', 'patient 2', 'urgent']) await add(name);
  await finish('patient 1');
  expect(started).toEqual(['patient 1', 'urgent']);
});

it('keeps a slot briefly for the next urgent job, and then gives it to a patient one', async () => {
  const { add, finish, started } = queue(1);
  for (const name of ['first', 'patient 1', 'patient 2']) await add(name);
  await finish('first');
  await add('second');
  await vi.runAllTimersAsync();
  expect(started).toEqual(['first', 'second']);
  await finish('second');
  await vi.runAllTimersAsync();
  expect(started).toEqual(['first', 'second', 'patient 1']);
});
