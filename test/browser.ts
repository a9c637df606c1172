/** One Chromium for a test file, in which every page is opened offline. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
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

/** Ends by checking that nothing was logged, and that nothing but pages was asked for. */
export async function visit(
  url: string,
  options: BrowserContextOptions,
  look: (page: Page) => Promise<void>,
): Promise<void> {
  const context = await (browser as Browser).newContext({ offline: true, ...options });
  const page = await context.newPage();
  const events: string[] = [];
  page.on('request', (request) => request.isNavigationRequest() || events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  try {
    await page.goto(url);
    await look(page);
  } finally {
    await context.close();
  }
  expect(events).toEqual([]);
}
