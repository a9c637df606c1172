import { join } from 'node:path';
import { writeAtomic } from '../output/write-atomic.ts';
import { renderPage } from './page/page.ts';
import { renderBadge } from './render/badge.ts';
import { renderJunit } from './render/junit.ts';
import { renderMarkdown } from './render/markdown.ts';
import { renderTap } from './render/tap.ts';
import type { Results } from './results.ts';

/** A file name for each target: inside its folder, and distinct even where case is ignored. */
function badgeNames({ targets }: Results): string[] {
  const taken = new Set<string>();
  return targets.map(({ name }) => {
    const stem =
      name
        .replace(/[^\w.-]+/g, '-')
        .replace(/^[.-]+|[.-]+$/g, '')
        .slice(0, 100) || 'target';
    let file = stem;
    for (let copy = 2; taken.has(file.toLowerCase()); copy++) file = `${stem}-${copy}`;
    taken.add(file.toLowerCase());
    return `${file}.svg`;
  });
}

/** Writes results.json and everything that is rendered from it. */
export function writeReports(results: Results, folder: string): void {
  writeAtomic(join(folder, 'results.json'), `${JSON.stringify(results, null, 2)}\n`);
  writeAtomic(join(folder, 'results.tap'), renderTap(results));
  writeAtomic(join(folder, 'junit.xml'), renderJunit(results));
  writeAtomic(join(folder, 'summary.md'), renderMarkdown(results));
  writeAtomic(join(folder, 'index.html'), renderPage(results));
  const names = badgeNames(results);
  results.targets.forEach((target, index) => {
    writeAtomic(join(folder, `badges/${names[index]}`), renderBadge(target));
  });
}
