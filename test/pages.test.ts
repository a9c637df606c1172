// The report and the reference in a real browser. They are one file so that they share it.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { ATTACKS, hostileResults } from '../harness/results/fixtures/hostile.ts';
import { crash, crowd, known, mine, night, theirs, third } from '../harness/results/fixtures/night.ts';
import { call, results, target } from '../harness/results/fixtures/sample.ts';
import { visible } from '../harness/text/words.ts';
import { accessibilityProblems, reportOf, visit } from './browser.ts';
import { plumbline, root, scratch } from './tools.ts';

const PHONE = { viewport: { width: 340, height: 700 } };
const report = reportOf(night);

const rowsIn = (page) => page.locator('#matrix tr:visible > th code').allTextContents();
const findingsIn = (page, which = ':visible') =>
  page
    .locator(`.finding${which}`)
    .evaluateAll((all) => all.map((it) => `${it.dataset.of} ${it.querySelector('code').textContent}`));
const viewOf = async (page) => ({
  controls: await page.locator('#filters').evaluate((form) => [...new FormData(form)].join(' ')),
  findings: await findingsIn(page),
  open: await findingsIn(page, '[open]'),
  rows: await rowsIn(page),
});
const isInView = (locator) =>
  locator.evaluate(
    (it) =>
      document
        .elementFromPoint(it.getBoundingClientRect().x + 20, it.getBoundingClientRect().y + 12)
        ?.closest(it.localName) === it,
  );

async function chooseTarget(page, name) {
  await page.locator('#targets summary').click();
  await page.getByRole('checkbox', { name }).click();
  await page.keyboard.press('Escape');
}

describe('the report', () => {
  test('leads with what is new, then goes by level and by how much a finding masks', () =>
    visit(report, {}, async (page) => {
      expect(await page.locator('.verdict').allTextContents()).toEqual([
        '✗Differs from the baseline',
        '✗Fails',
        '✗Fails',
      ]);
      expect(await findingsIn(page)).toEqual([
        'mine bag.size',
        'mine bag.take',
        'third bag.take',
        'their lib bag.put',
        'third bag.put',
        'mine bag.create',
        'mine bag.put',
      ]);
      expect(await page.locator('.finding[open]').innerText()).toMatch(
        /new\s+masks 1.*Masks\s+lid\.0.*size\(bag1\)\s+at fault/s,
      );
      expect(await rowsIn(page)).toEqual(['bag.create', 'bag.put', 'bag.take', 'bag.size', 'lid.0', 'lid.1', 'lid.2']);
      expect(await page.locator('[data-status=masked]').innerText()).toMatch(/masked\s+by bag\.size/);
      expect(await page.locator('#choices tbody').innerText()).toMatch(/differs.*oldest first\s+newest first/s);
      expect(await page.locator('#like').innerText()).toMatch(
        /their lib against old\.so.*bytes of size.*take: it hangs/s,
      );
      expect(await page.locator('.chart .value').allTextContents()).toEqual(['1', '1', '2']);
      await page.getByRole('link', { name: 'See which musts are unexercised' }).click();
      expect(await rowsIn(page)).toEqual(['lid.1']);
    }));

  test('filters findings and requirements by target, level, kind and news', () =>
    visit(report, {}, async (page) => {
      const both = async () => [await findingsIn(page), await rowsIn(page)];
      await chooseTarget(page, 'mine');
      expect(await page.locator('#matrix thead th:visible').allTextContents()).toEqual(['Requirement', 'mine']);
      await page.getByLabel('Level').selectOption('should');
      expect(await both()).toEqual([['mine bag.create'], ['bag.create', 'bag.rare']]);
      await page.getByLabel('Level').selectOption('must');
      await page.getByLabel('Kind').selectOption('crash');
      expect(await both()).toEqual([['mine bag.take'], ['bag.take']]);
      await page.getByLabel('New or known').selectOption('known');
      expect(await page.getByRole('status').allTextContents()).toEqual([
        'No finding matches.',
        'No requirement matches.',
      ]);
      await page.getByLabel('Kind').selectOption('');
      expect(await both()).toEqual([['mine bag.put'], ['bag.put']]);
      await page.getByRole('button', { name: 'Clear' }).click();
      await page.keyboard.press('/');
      await page.keyboard.type('BAG.take sentence');
      expect(await both()).toEqual([['mine bag.take', 'third bag.take'], ['bag.take']]);
    }));

  test("keeps the view in the address, for Back, for a colleague and for the next night's report", async () => {
    let [hash, shared] = [];
    await visit(report, {}, async (page) => {
      const views = [await viewOf(page)];
      for (const step of [
        () => chooseTarget(page, 'mine'),
        () => page.getByLabel('Search').pressSequentially('bag'),
        () => page.getByLabel('Level').selectOption('must'),
        () => page.locator('.finding:visible > summary', { hasText: 'bag.put' }).click(),
      ]) {
        await step();
        views.push(await viewOf(page));
      }
      [hash, shared] = [new URL(page.url()).hash, views.pop()];
      expect(shared.open).toContain('mine bag.put');
      for (const view of views.reverse()) {
        await page.goBack();
        expect(await viewOf(page)).toEqual(view);
      }
    });
    // The targets and findings come in another order, and another failure leads one finding.
    const led = (it) => (it.requirement === 'bag.put' ? { ...it, signature: 'size/state', alsoIn: [it] } : it);
    const next = results([third, theirs, { ...mine, findings: mine.findings.map(led).reverse() }]);
    await visit(reportOf(next) + hash, {}, async (page) => {
      expect(await viewOf(page)).toEqual(shared);
      expect(await isInView(page.locator('.finding[open] > summary', { hasText: 'bag.put' }))).toBe(true);
      await page.goto(`${report}#finding=third/bag.put/size/state`);
      expect(await findingsIn(page, '[open]')).toEqual(['third bag.put']);
      await page.goto(reportOf(results([theirs])) + hash);
      expect(await page.locator('#notice').innerText()).toMatch(
        /no target “mine”.*not have the finding mine\/bag\.take/,
      );
    });
  });

  test('compares the targets that are chosen', () =>
    visit(report, {}, async (page) => {
      for (const [name, rows] of [
        ['1 requirement that every target fails', ['bag.put']],
        ['4 requirements on which the targets differ', ['bag.create', 'bag.take', 'bag.size', 'lid.2']],
        ['1 requirement that no target was checked against', ['bag.rare']],
      ]) {
        await page.getByRole('link', { name }).click();
        expect(await rowsIn(page)).toEqual(rows);
      }
      for (const name of ['mine', 'third']) await chooseTarget(page, name);
      await page.getByRole('radio', { name: 'All fail 2' }).click();
      expect(await rowsIn(page)).toEqual(['bag.put', 'bag.take']);
      await page.locator('[data-target=mine]').getByRole('link', { name: '1 finding, known' }).press('Enter');
      expect(await page.locator('.finding:has(summary:focus)').innerText()).toContain('ticket 12');
    }));

  test('shows where a crash happened, and the suspects and symptoms of a cause', () =>
    visit(`${report}#finding=third/bag.take/take/crash`, {}, async (page) => {
      expect(await page.locator('.finding[open]').innerText()).toMatch(
        /Place\s+unlink at bag\.c:12.*take {3}├─┤.*heap-use-after-free\s+memcpy in libc.*freed here\s+put at bag\.c:31.*about to fall/s,
      );
      expect(await page.locator('.finding[open] .output b').allTextContents()).toEqual(['unlink at bag.c:12']);
      await page.locator('[id="requirement=lid.2"]').getByRole('link').click();
      expect(await page.locator('.finding:has(summary:focus)').innerText()).toMatch(
        /Suspects\s+create, put.*room >= 17.*size gives the wrong.*Also fails\s+lid\.2.*Also under lid\.2/s,
      );
    }));

  test('tells what the previous build had too, and what has been fixed since', () => {
    const changes = [{ kind: 'fixed', requirement: 'bag.size', message: 'size miscounts.' }];
    const previous = { name: 'old.so', changes, lacks: [], checked: [] };
    return visit(reportOf(results([target([{ ...crash, old: true }, known], { previous })])), {}, async (page) => {
      expect(await findingsIn(page)).toEqual(['mine bag.put', 'mine bag.take']);
      expect(await page.locator('#changes').innerText()).toMatch(/old\.so\s+fixed\s+bag\.size/);
      await page.getByLabel('New or known').selectOption('old');
      expect(await page.locator('.finding:visible').innerText()).toMatch(/bag\.take.*old/s);
    });
  });

  test('has every mark and tag in its legend', () =>
    visit(report, {}, async (page) => {
      const used = await page.locator('#matrix [data-status] .state, .finding > summary .chip').allTextContents();
      const explained = await page.locator('#legend dt').allTextContents();
      const words = (texts) => [...new Set(texts.map((text) => text.replace(/\d+/, '')))];
      expect(words(used).length).toBeGreaterThan(10);
      expect(words(explained)).toEqual(expect.arrayContaining(words(used)));
    }));

  test('folds a long trace, and opens it with every call under its own number', () => {
    const trace = Array.from({ length: 100 }, (_, index) => call(index % 4 === 0 ? 'take' : 'put'));
    return visit(reportOf(results([target([{ ...known, trace }])])), {}, async (page) => {
      const numbers = () => page.locator('.trace li[value]:visible').evaluateAll((all) => all.map((it) => it.value));
      expect(await numbers()).toEqual([1, 2, 3, 4, 5, 93, 94, 95, 96, 97, 98, 99, 100]);
      await page.getByText('87 more calls (in all: 75 put, 25 take)').click();
      expect(await numbers()).toEqual(trace.map((_, index) => index + 1));
    });
  });

  test('can be read without its script', () =>
    visit(report, { javaScriptEnabled: false }, async (page) => {
      expect([(await rowsIn(page)).length, (await findingsIn(page)).length]).toEqual([46, 7]);
      expect(await page.locator('#filters').isVisible()).toBe(false);
      await page.locator('[data-target="their lib"]').getByRole('link', { name: '1 finding' }).click();
      expect(await findingsIn(page, ':target')).toEqual(['their lib bag.put']);
    }));

  test('is still one file with 20 targets and 2,000 findings, and lists a few at a time', () =>
    visit(`${reportOf(crowd(20, 100))}#kind=crash`, {}, async (page) => {
      const listed = () => page.locator('.finding:not([hidden])').count();
      expect([await page.locator('#found').textContent(), await listed()]).toEqual(['200 of 2,000 findings.', 25]);
      await page.locator('#more').click();
      expect(await listed()).toBe(200);
      await page.locator('.finding:not([hidden]) > summary').last().click();
      expect(await page.locator('.finding[open]').last().innerText()).toMatch(/at fault.*plumbline replay/s);
    }));

  test.for([2, 7])('fits a phone with %i targets, and names the target in each cell', (count) => {
    const findings = [{ ...crash, flaky: true, trace: [...crash.trace, call('put')] }];
    const targets = Array.from({ length: count }, (_, index) => ({
      ...mine,
      findings,
      name: `/a/${'long'.repeat(12)}/${index}.so`,
    }));
    return visit(reportOf(results(targets)), PHONE, async (page) => {
      const outside = (all) =>
        all
          .filter((it) => it.checkVisibility() && it.getBoundingClientRect().right > 340)
          .map((it) => it.outerHTML.slice(0, 80));
      expect(await page.locator('body *').evaluateAll(outside)).toEqual([]);
      const label = await page
        .locator('[data-status=fail]')
        .last()
        .evaluate((it) => getComputedStyle(it, '::before').content);
      expect(label).toContain(`${count - 1}.so`);
    });
  });

  test('shows whatever an implementation says as text', () => {
    const text = `x${ATTACKS.map((attack) => attack.replaceAll('\n', '')).join('')}</script>`;
    return visit(reportOf(hostileResults(text)), {}, async (page) => {
      expect(await page.locator('.actual pre').first().textContent()).toBe(visible(text));
      expect(await page.evaluate(() => [window.broken, document.scripts.length, document.images.length])).toEqual([
        undefined,
        2,
        0,
      ]);
      const links = await page.evaluate(() => [...document.links].map(({ protocol, host }) => protocol + host));
      expect(new Set(links)).toEqual(new Set(['file:']));
      expect(await page.locator('.command pre').first().textContent()).toMatch(
        /^cat > [\w.-]+ <<'END' [^\n]*\n([{\]][ -~]*\n)+END\n$/,
      );
    });
  });
});

describe('a real run', () => {
  const spec = readFileSync(join(root, 'test/fixtures/ruler.yaml'), 'utf8');
  const build = (wrong) => `export const create = () => ({}), destroy = () => {};
    export const marks = () => Array.from({ length: 60 }, (_, at) => (at === 41 ? ${wrong} : at));`;
  const suite = `{ format: 1, spec: ruler.yaml, targets: { bent: { module: "\${BUILD}", env: { MODE: "\${BUILD}" } } } }`;
  const proposal = `{ format: 1, base: ruler.yaml, title: Say ticks, rationale: It is shorter.,
    changes: [{ rename: { operations/marks: ticks } }, { set: { requirements/ruler.create: { level: should } } }] }`;
  let [ran, proposed] = [];

  beforeAll(() => {
    const cwd = scratch({ 'ruler.yaml': spec, 'bent.mjs': build(7), 'suite.yaml': suite, 'ticks.yaml': proposal });
    const out = scratch();
    const run = plumbline(['run', 'suite.yaml', '--calls', '200', '--workers', '1', '--out', out], {
      cwd,
      env: { BUILD: 'bent.mjs' },
    });
    expect(run.status, run.stderr).toBe(1);
    plumbline(['docs', 'ruler.yaml', '--proposal', 'ticks.yaml', '--out', join(out, 'proposed')], { cwd });
    for (const gone of [cwd, join(out, 'replays')]) rmSync(gone, { recursive: true });
    [ran, proposed] = ['index.html', 'proposed/index.html'].map((file) => pathToFileURL(join(out, file)).href);
  });

  test('links a failed requirement to the reference, and back', () =>
    visit(ran, {}, async (page) => {
      await page.getByRole('link', { name: 'In the reference' }).click();
      expect(await page.locator(':target').innerText()).toMatch(/The marks count up from 0\..*ruler\.h, marks.*fail/s);
      expect(await page.locator('article:has(:target) h3').innerText()).toBe('marks');
      await page.locator(':target').getByRole('link', { name: 'In the report' }).click();
      await page.waitForURL(/index\.html/);
      expect(await isInView(page.locator('.named'))).toBe(true);
      expect(await page.locator('.named').innerText()).toMatch(/ruler\.marks.*fail/s);
      await page.locator('.finding').getByRole('link', { name: 'marks', exact: true }).click();
      expect(await page.locator(':target').innerText()).toMatch(
        /^marks\s+Gives every mark\.\s+Spec.*Python.*count up.*Model$/s,
      );
    }));

  test('marks the place where a long list differs, and has the whole list', () =>
    visit(ran, {}, async (page) => {
      expect(await page.locator('.pair mark').allTextContents()).toEqual(['41', '7', '[41] is 7, not 41']);
      await page.getByText('The values in full').click();
      expect(await page.locator('.output').innerText()).toContain('39, 40, 7, 42, 43');
    }));

  test('copies a replay command that works with nothing but the spec and a build', () =>
    visit(ran, { permissions: ['clipboard-read', 'clipboard-write'] }, async (page) => {
      const cwd = scratch({ 'their spec.yaml': spec, "it's bent.mjs": build(7), 'mended.mjs': build(41) });
      await page.getByLabel('The spec').fill('their spec.yaml');
      const replayOn = async (file) => {
        await page.getByLabel('Your module').fill(file);
        await page.locator('.copy').click();
        await page.getByText('Copied').waitFor();
        const pasted = await page.evaluate(() => navigator.clipboard.readText());
        const alias = `plumbline() { "${process.execPath}" "${join(root, 'bin/plumbline.js')}" "$@"; }\n`;
        const { status, stdout, stderr } = spawnSync('sh', { cwd, input: alias + pasted, encoding: 'utf8' });
        return [status, (stdout + stderr).trim().split('\n').at(-1)];
      };
      expect(await replayOn("it's bent.mjs")).toEqual([1, expect.stringContaining('The failure recurs.')]);
      expect(await replayOn('mended.mjs')).toEqual([0, expect.stringContaining('did not recur')]);
    }));

  test('the reference is searched by name, symbol and words, and says when it is a proposal', () =>
    visit(proposed, {}, async (page) => {
      const hits = async (query) => {
        await page.getByLabel('Search').fill(query);
        return page.locator('#hits a b').allTextContents();
      };
      expect([await hits('COUNT up'), await hits('ruler_destroy'), await hits('nonesuch')]).toEqual([
        ['ruler.marks'],
        ['destroy'],
        [],
      ]);
      await hits('tick');
      await page.keyboard.press('Enter');
      expect(await page.locator(':target > .change').innerText()).toBe(
        'Proposed: operation marks is renamed to ticks.',
      );
      expect(await page.locator('[id="ruler.create"] .change').count()).toBe(1);
      expect(await page.title()).toBe('ruler 1.0, as proposed: reference');
      expect(await page.locator('.proposed').innerText()).toMatch(/^A proposal, not ruler 1\.0: Say ticks/);
      expect(await isInView(page.locator('.proposed'))).toBe(true);
    }));

  test.for([
    [
      'report',
      () =>
        `${reportOf({ ...night, targets: [{ ...mine, requirements: mine.requirements.slice(0, 8) }] })}#finding=mine/bag.take/take/crash`,
    ],
    ['report of many targets', () => reportOf(crowd(5, 1))],
    ['reference', () => ran.replace('index', 'reference')],
    ['reference of a proposal', () => proposed],
  ])('axe finds nothing in the %s, light or dark, on a desktop or a phone', ([, address]) =>
    visit(address(), { colorScheme: 'dark' }, async (page) => {
      expect(await accessibilityProblems(page)).toEqual([]);
    }),
  );
});
