import { expect, it } from 'vitest';
import { Slots } from './slots.ts';

const settle = async () => {
  for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
};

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
      await settle();
    },
    async finish(name: string, error?: Error) {
      finishers.get(name)(error);
      await settle();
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

it('keeps a slot for an urgent job that follows another at once', async () => {
  const slots = new Slots(1);
  const started: string[] = [];
  const run = (name: string) => slots.use(name === 'patient', async () => void started.push(name));
  await Promise.all([run('first').then(() => run('second')), run('patient')]);
  expect(started).toEqual(['first', 'second', 'patient']);
});
