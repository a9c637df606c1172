import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readResults } from '../harness/results/read-results.ts';
import { root, scratch } from './tools.ts';

const published = join(root, 'reports/published');

test('reports/published holds results and nothing else, in under 1.5 MB', () => {
  const files = readdirSync(published);
  expect(files.map((file) => `${readResults(join(published, file)).spec.name}.json`)).toEqual(files);
  expect(files.reduce((bytes, file) => bytes + statSync(join(published, file)).size, 0)).toBeLessThan(1_500_000);
});

test('one command publishes a run, and renders its page, reference, replay files and reproducers', () => {
  const [kept, out, run] = [scratch(), scratch(), join(published, 'sidl-array.json')];
  execFileSync(join(root, 'node_modules/.bin/jiti'), ['reports/site.ts', run, '--published', kept, '--out', out], {
    cwd: root,
  });
  expect(readResults(join(kept, 'sidl-array.json'))).toEqual(readResults(run));
  const site = join(out, 'sidl-array');
  const [{ replayFile, reproducer }] = readResults(site).targets[0].findings;
  expect(['reference.html', replayFile, reproducer].filter((file) => !existsSync(join(site, file)))).toEqual([]);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain('href="./sidl-array/index.html"');
});
