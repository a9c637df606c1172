import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { needs, scratch } from '../../../test/tools.ts';
import { visible } from '../../text/words.ts';
import { heldAgainst } from '../baseline/apply.ts';
import { ATTACKS, hostileResults } from '../fixtures/hostile.ts';
import { call, finding, requirement, results, target } from '../fixtures/sample.ts';
import { renderPage } from './page.ts';

const known = finding('bag.put', 'put/state');
const fresh = finding('bag.take', 'take/crash', { kind: 'crash', output: 'about to fall\n' });
const many = Array.from({ length: 40 }, (_, index) => requirement(`lid.${index}`, { group: 'lids' }));
const more = (base, observed) => ({
  ...base,
  requirements: [...base.requirements, ...many, requirement('bag.order', { level: 'open', observed })],
});
const expected = { failures: [{ ...known, note: 'ticket 12', operations: [] }], lacks: [], checked: [], seldom: [] };
const trend = [1, 1, 2].map((findings, day) => ({
  started: `2026-01-0${day + 1}T02:00:00Z`,
  seed: day,
  verdict: 'fails',
  findings,
  passed: 3,
  failed: 1,
}));
const mine = {
  ...heldAgainst(more(target([known, fresh]), ['oldest first']), 'baseline.yaml', expected, {}),
  history: { trend },
};
const run = results([mine, more(target([], { name: 'theirs' }), ['newest first'])]);

let browser = null;
beforeEach(async (context) => {
  needs(context, 'chromium');
  browser ??= await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  });
});
afterAll(() => browser?.close());

/** Opens the page offline, and ends by checking that it asked for nothing and logged nothing. */
async function visit(shown, options, look) {
  const url = pathToFileURL(join(scratch({ 'index.html': renderPage(shown) }), 'index.html')).href;
  const page = await browser.newPage({ offline: true, ...options });
  const events = [];
  page.on('request', (request) => events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  await page.goto(url);
  await look(page);
  await page.close();
  expect(events).toEqual([url]);
}

const rowsIn = (page) => page.locator('#matrix tr:visible > th > code').allTextContents();

test('it leads with verdicts and changes, and a keyboard reaches the rest', () =>
  visit(run, {}, async (page) => {
    const sections = ['Verdicts', 'Changes', 'Requirements', 'Findings', 'Open behaviours', 'Operations', 'Trend'];
    expect(await page.locator('h2').allTextContents()).toEqual(sections);
    expect(await page.locator('.verdict').allTextContents()).toEqual(['✗Differs from the baseline', '✓Conforms']);
    expect(await page.locator('#changes li').innerText()).toMatch(/new\s+bag\.take/);
    expect(await page.locator('#open tbody').innerText()).toMatch(/differs[\s\S]*oldest first\s+newest first/);
    expect(await page.locator('.chart .value').allTextContents()).toEqual(['1', '1', '2']);
    expect(await page.locator('.finding[open]').innerText()).toMatch(
      /take\(bag1\)\s+at fault[\s\S]*about to fall[\s\S]*plumbline replay/,
    );
    expect(await page.locator('.finding[open] mark').allTextContents()).toEqual(['1', '2']);

    expect(await rowsIn(page)).toEqual(['bag.put', 'bag.take']);
    await page.keyboard.press('/');
    await page.keyboard.type('LID.3 sentence');
    expect(await rowsIn(page)).toHaveLength(11);
    await page.keyboard.type('s');
    expect(await page.locator('#shown').innerText()).toBe('No requirement matches.');
    for (const key of ['Control+a', 'Delete', 'Tab', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
    expect([await page.locator(':checked + span').innerText(), await rowsIn(page)]).toEqual([
      'Targets differ',
      ['bag.put', 'bag.take'],
    ]);
    for (const key of ['ArrowLeft', 'ArrowLeft', 'Tab', 'End']) await page.keyboard.press(key);
    expect(await rowsIn(page)).toEqual(['bag.order']);
    for (const key of ['Home', 'Tab', 'Enter']) await page.keyboard.press(key);
    expect(await rowsIn(page)).toHaveLength(45);

    await page.getByRole('link', { name: '1 finding, known' }).press('Enter');
    await page.locator('.finding:target summary:focus').waitFor();
    expect(await page.locator('.finding:target').innerText()).toContain('ticket 12');
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    expect(await page.evaluate(() => String(getSelection()))).toBe(known.replay);
  }));

test("a verdict leads to its own target's findings", () =>
  visit(results([target([known]), target([fresh], { name: 'theirs' })]), {}, async (page) => {
    await page.locator('.card', { hasText: 'theirs' }).getByRole('link').click();
    expect(await page.locator('.finding:target').innerText()).toContain('about to fall');
  }));

test('a long trace is folded, and opens with every call under its own number', () => {
  const trace = Array.from({ length: 100 }, (_, index) => call(index % 4 === 0 ? 'take' : 'put'));
  return visit(results([target([finding('bag.put', 'put/state', { trace })])]), {}, async (page) => {
    const numbers = () => page.locator('.trace li[value]:visible').evaluateAll((all) => all.map((it) => it.value));
    expect(await numbers()).toEqual([1, 2, 3, 4, 5, 93, 94, 95, 96, 97, 98, 99, 100]);
    await page.getByText('87 more calls (in all: 75 put, 25 take)').click();
    expect(await numbers()).toEqual(trace.map((_, index) => index + 1));
  });
});

test('everything can be read without the script', () =>
  visit(run, { javaScriptEnabled: false }, async (page) => {
    expect(await rowsIn(page)).toHaveLength(45);
    expect(await page.locator('#filters').isVisible()).toBe(false);
  }));

/** The lowest contrast of any text against what is behind it, and whether the page is dark. Runs in the page. */
function colours() {
  const luminance = (color) => {
    const [r, g, b] = color.match(/[\d.]+/g).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor === 'rgba(0, 0, 0, 0)' ? behind(element.parentElement) : luminance(backgroundColor);
  };
  const ratios = [...document.querySelectorAll('body *:not(script)')].map((element) => {
    const ratio = luminance(getComputedStyle(element).color) / behind(element);
    return Math.max(ratio, 1 / ratio);
  });
  return { readable: Math.min(...ratios) >= 4.5, dark: behind(document.body) < 0.2 };
}

test('it is readable in light and dark, and follows the system until told otherwise', () =>
  visit(run, { colorScheme: 'dark' }, async (page) => {
    expect(await page.evaluate(colours)).toEqual({ readable: true, dark: true });
    await page.getByRole('button', { name: 'Dark' }).click();
    expect(await page.evaluate(colours)).toEqual({ readable: true, dark: false });
  }));

test.for([2, 7])('with %i targets it fits a phone', (count) => {
  const targets = Array.from({ length: count }, (_, index) => ({
    ...mine,
    name: `/a/${'long'.repeat(12)}/${index}.so`,
  }));
  return visit(results(targets), { viewport: { width: 360, height: 700 } }, async (page) => {
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test('whatever an implementation says is shown as text', () => {
  const text = `x${ATTACKS.map((attack) => attack.replaceAll('\n', '')).join('')}`;
  return visit(hostileResults(text), {}, async (page) => {
    expect(await page.locator('.actual pre').first().textContent()).toBe(visible(text));
    expect(await page.evaluate(() => [window.broken, document.scripts.length, document.images.length])).toEqual([
      undefined,
      1,
      0,
    ]);
    const links = await page.evaluate(() => [...document.links].map(({ protocol, host }) => protocol + host));
    expect(new Set(links)).toEqual(new Set(['file:']));
  });
});

test("a flaky crash's long remark stays inside its trace on a phone", () => {
  const crash = finding('bag.put', 'flaky/crash', {
    kind: 'crash',
    flaky: true,
    trace: [call('put', { blamed: true })],
  });
  return visit(results([target([crash])]), { viewport: { width: 340, height: 700 } }, async (page) => {
    const [trace, remark] = await Promise.all(['.trace', '.remark'].map((it) => page.locator(it).last().boundingBox()));
    expect(remark.x + remark.width).toBeLessThanOrEqual(trace.x + trace.width);
  });
});
