/** One Chromium for a test file, in which every page is opened offline. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeEach, expect } from 'vitest';
import { renderPage } from '../harness/results/page/page.ts';
import type { Results } from '../harness/results/results.ts';
import { needs, scratch } from './tools.ts';

let browser: Browser | undefined;

beforeEach(async (context) => {
  needs(context, 'chromium');
  browser ??= await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  });
});
afterAll(() => browser?.close());

/** The address of a report that is alone in its folder. */
export function reportOf(results: Results): string {
  return pathToFileURL(join(scratch({ 'index.html': renderPage(results) }), 'index.html')).href;
}

let plain: Page | undefined;
let visits = 0;

/** Ends by checking that nothing was logged, and that nothing but pages was asked for. */
export async function visit(
  address: string,
  options: BrowserContextOptions,
  look: (page: Page) => Promise<void>,
): Promise<void> {
  const open = async () => (await (browser as Browser).newContext({ offline: true, ...options })).newPage();
  // A new tab costs more than most tests, so those without options share one.
  const isPlain = Object.keys(options).length === 0;
  const page = (isPlain && plain) || (await open());
  if (isPlain) plain = page;
  const events: string[] = [];
  page.on('request', (request) => request.isNavigationRequest() || events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  try {
    // The query makes it a fresh load.
    await page.goto(Object.assign(new URL(address), { search: `?${visits++}` }).href);
    await look(page);
  } finally {
    page.removeAllListeners();
    if (page !== plain) await page.context().close();
  }
  expect(events).toEqual([]);
}

/** What axe finds in both themes at a desktop's and a phone's width, with the models unfolded. The system's theme is dark. */
export async function accessibilityProblems(page: Page): Promise<string[]> {
  await page.evaluate(`${axe.source}; for (const it of document.querySelectorAll('.model, .also')) it.open = true;`);
  const problems: string[] = [];
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 800 });
    // A theme changes only colours, so the second needs only their rules.
    for (const [background, options] of [
      ['rgb(15, 19, 24)', {}],
      ['rgb(246, 247, 249)', { runOnly: ['color-contrast', 'link-in-text-block'] }],
    ] as const) {
      expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background);
      const run = `axe.run(${JSON.stringify({ ...options, resultTypes: ['violations'] })}).then((it) => it.violations)`;
      const violations = await page.evaluate<axe.Result[]>(run);
      problems.push(
        ...violations.map(({ id, nodes }) => `${width} ${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`),
      );
      await page.locator('#theme').dispatchEvent('click');
    }
    if ((await page.evaluate('document.documentElement.scrollWidth')) !== width)
      problems.push(`${width}: it is too wide`);
  }
  return problems;
}
