/** How long Chromium works to open and to filter a report of 20 targets and 2,000 findings. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { renderPage } from '../harness/results/page/page.ts';
import { readResults } from '../harness/results/read-results.ts';

const cycled = <T>(items: T[], length: number): T[] => Array.from({ length }, (_, at) => items[at % items.length] as T);

const real = readResults(join(import.meta.dirname, '../reports/published/imesh.json'));
const targets = cycled(real.targets, 20).map((target, column) => ({
  ...target,
  name: `library-${column}`,
  findings: cycled(target.findings, 100).map((finding, at) => ({ ...finding, signature: String(at) })),
}));
const folder = mkdtempSync(join(tmpdir(), 'plumbline-bench-'));
const html = renderPage({ ...real, targets });
writeFileSync(join(folder, 'index.html'), html);
console.log(`${(html.length / 1e6).toFixed(1)} MB`);

const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ offline: true });
const session = await page.context().newCDPSession(page);
// The main thread's own time, which a busy machine changes least.
await session.send('Performance.enable', { timeDomain: 'threadTicks' });
let spent = 0;
for (const hash of ['', 'level=must', 'kind=crash', 'target=library-2', 'search=tag', 'show=differing']) {
  await page.goto(`${pathToFileURL(join(folder, 'index.html'))}#${hash}`);
  await page.evaluate('new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)))');
  const { metrics } = await session.send('Performance.getMetrics');
  const seconds = metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN;
  console.log(`${(hash || 'open').padEnd(18)} ${Math.round(1000 * (seconds - spent))} ms`);
  spent = seconds;
}
await browser.close();
rmSync(folder, { recursive: true });
