import { expect, it } from 'vitest';
import { simpler } from './simpler.ts';

const scalar = (name: string) => ({ kind: 'scalar', name });

it.for([
  [{ kind: 'list', of: scalar('double') }, [-0, 7.5, 3]],
  [{ kind: 'list', of: scalar('int') }, [9, -4, 0, 2]],
  [scalar('bytes'), [200, 1, 2, 3, 4]],
  [scalar('int'), -1000],
])('never leads back to a value that it has left: %#', ([type, start]) => {
  const done = new Set();
  const walk = (value, path) => {
    const text = String([value].flat().map((it) => (Object.is(it, -0) ? '-0' : it)));
    if (text === path.at(-1) || done.has(text)) return;
    expect(path).not.toContain(text);
    for (const next of simpler(type, value)) walk(next, [...path, text]);
    done.add(text);
  };
  walk(start, []);
  expect(done.size).toBeGreaterThan(2);
});

it('offers distinct items where zeros might hide the failure', () => {
  expect([...simpler({ kind: 'list', of: scalar('double') }, [0.3, 9e9, -2])]).toContainEqual([1, 2, 3]);
});
