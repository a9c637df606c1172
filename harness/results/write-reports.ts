import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '../text/write-atomic.ts';
import { badgesOf, staleBadges } from './badge-files.ts';
import { renderPage } from './page/page.ts';
import { renderJunit } from './render/junit.ts';
import { renderMarkdown } from './render/markdown.ts';
import { renderTap } from './render/tap.ts';
import type { Results } from './results.ts';

/** Writes results.json and everything that is rendered from it. */
export function writeReports(results: Results, folder: string): void {
  const badges = badgesOf(results);
  const stale = staleBadges(folder, badges);
  writeAtomic(join(folder, 'results.json'), `${JSON.stringify(results, null, 2)}\n`);
  writeAtomic(join(folder, 'results.tap'), renderTap(results));
  writeAtomic(join(folder, 'junit.xml'), renderJunit(results));
  writeAtomic(join(folder, 'summary.md'), renderMarkdown(results));
  writeAtomic(join(folder, 'index.html'), renderPage(results));
  for (const [name, text] of badges) writeAtomic(join(folder, 'badges', name), text);
  // Last, so that a run which is killed leaves the earlier results with all their files.
  for (const file of stale) rmSync(file, { force: true });
}
