import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './tools.ts';

/** A folder imports only from those before it. The two entry points of the package count as `cli`. */
const ORDER = ['text', 'spec', 'model', 'bindings', 'targets', 'engine', 'results', 'runner', 'tools', 'cli'];
const ENTRY_POINTS = ['index.ts', 'vitest.ts'];

const folderOf = (file) => (ENTRY_POINTS.includes(file) ? 'cli' : file.split('/')[0]);
const sources = readdirSync(join(root, 'harness'), { recursive: true }).filter(
  (file) => file.endsWith('.ts') && !/\.test\.ts$|\/fixtures\//.test(file),
);

test('harness/ has these folders and no other', () => {
  expect([...new Set(sources.map(folderOf))].sort()).toEqual(ORDER.toSorted());
});

test('no folder imports from a later one', () => {
  const backward = sources.flatMap((file) =>
    [...readFileSync(join(root, 'harness', file), 'utf8').matchAll(/(?:from |import ?\(?)'(\.\.\/[^']*\.ts)'/g)]
      .map(([, path]) => join(dirname(file), path))
      .filter((imported) => ORDER.indexOf(folderOf(imported)) > ORDER.indexOf(folderOf(file)))
      .map((imported) => `${file} imports ${imported}`),
  );
  expect(backward).toEqual([]);
});
