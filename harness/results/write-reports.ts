import { badgeFiles } from './badge-files.ts';
import { replaceReports } from './out-folder.ts';
import type { References } from './page/links.ts';
import { renderPage } from './page/page.ts';
import { renderBadge } from './render/badge.ts';
import { renderJunit } from './render/junit.ts';
import { renderMarkdown } from './render/markdown.ts';
import { renderTap } from './render/tap.ts';
import type { Results } from './results.ts';

/** Writes results.json and everything that is rendered from it. */
export function writeReports(results: Results, folder: string): void {
  writeLinkedReports(results, folder, () => new Map());
}

/** The same, with the references that the page links to. */
export function writeLinkedReports(results: Results, folder: string, makeReferences: () => References): void {
  const badges = badgeFiles(results.targets);
  replaceReports(folder, function* () {
    yield ['results.json', `${JSON.stringify(results, null, 2)}\n`];
    yield ['results.tap', renderTap(results)];
    yield ['junit.xml', renderJunit(results)];
    yield ['summary.md', renderMarkdown(results)];
    const references = makeReferences();
    yield ['index.html', renderPage(results, references)];
    for (const { file, page } of references.values()) yield [file, page];
    for (const [index, target] of results.targets.entries()) yield [badges[index] as string, renderBadge(target)];
  });
}
