import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { Parser } from 'tap-parser';
import { describe, expect, test } from 'vitest';
import { needs, scratch } from '../../../test/tools.ts';
import { PLAIN } from '../../text/terminal-style.ts';
import { visible } from '../../text/words.ts';
import { heldAgainst } from '../baseline/apply.ts';
import { hostileResults, hostileText } from '../fixtures/hostile.ts';
import { altered, call, finding, results, target } from '../fixtures/sample.ts';
import { renderPage } from '../page/page.ts';
import { readResults } from '../read-results.ts';
import { exitStatus } from '../verdict.ts';
import { writeReports } from '../write-reports.ts';
import { renderBadge } from './badge.ts';
import { renderJunit } from './junit.ts';
import { renderMarkdown } from './markdown.ts';
import { renderTap } from './tap.ts';
import { renderTerminal } from './terminal.ts';

function parseTap(text) {
  const events = Parser.parse(text, { strict: true });
  const named = (name) => events.filter(([event]) => event === name).map(([, value]) => value);
  expect([...named('extra'), ...named('child')]).toEqual([]);
  return { ...named('complete')[0], points: named('assert') };
}

function parseXml(text) {
  expect(XMLValidator.validate(text)).toBe(true);
  const isArray = (name) => ['testsuite', 'testcase'].includes(name);
  return new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    trimValues: false,
    parseTagValue: false,
    isArray,
  }).parse(text);
}

describe('TAP and JUnit fail exactly when the run does', () => {
  const put = finding('bag.put', 'put/state');
  const expected = { failures: [{ ...put, operations: [] }], lacks: [], checked: [], seldom: [] };
  const held = (findings) => heldAgainst(target(findings), 'baseline.yaml', expected, {});
  const skipping = altered(
    target([put]),
    {},
    { 'bag.take': { status: 'unexercised' }, 'bag.size': { status: 'unsupported' } },
  );

  test.for([
    ['a sound target', target(), [4, 0, 0]],
    ['a failure and two skips', skipping, [4, 1, 2]],
    ['a failed should', target([{ ...put, level: 'should' }]), [4, 0, 1]],
    ['a missing operation', altered(target(), { put: { status: 'missing' } }), [5, 1, 0]],
    ['a target that did not start', target([], { startError: 'no', requirements: [] }), [1, 1, 0]],
    ['a known failure', held([put]), [4, 0, 1]],
    ['a second failure under a known one', held([put, finding('bag.put', 'put/crash')]), [4, 1, 0]],
    ['a fix', held([]), [5, 1, 0]],
  ])('%s', ([, result, totals]) => {
    const run = results([result]);
    const tap = parseTap(renderTap(run));
    expect([tap.count, tap.failures.length, tap.skip + tap.todo]).toEqual(totals);
    expect(tap.ok).toBe(exitStatus(run) === 0);
    const { tests, failures, errors, testsuite, ...rest } = parseXml(renderJunit(run)).testsuites;
    expect(rest).not.toHaveProperty('skipped');
    const [{ skipped }] = testsuite;
    expect([+tests, +failures + +errors, +skipped]).toEqual(totals);
    const having = (...names) => testsuite[0].testcase.filter((it) => names.some((name) => name in it)).length;
    expect([having('name'), having('failure', 'error'), having('skipped')]).toEqual(totals);
  });
});

describe('whatever an implementation says stays text', () => {
  const always = (check) =>
    fc.assert(
      fc.property(hostileText, (text) => check(text, hostileResults(text))),
      { seed: 7, numRuns: 60 },
    );
  const plain = hostileResults('plain');

  test('no output holds a control character or a broken surrogate', () => {
    always((_, run) => {
      const outputs = [
        renderTerminal(run, PLAIN),
        renderTap(run),
        renderJunit(run),
        renderMarkdown(run),
        renderPage(run),
        renderBadge(run.targets[0]),
      ];
      for (const output of outputs)
        expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u2028\u202e\uffff]/u);
    });
  });

  test('TAP', () => {
    const shape = ({ points }) =>
      points.map(({ ok, skip, todo, diag }) => [ok, Boolean(skip), Boolean(todo), Boolean(diag)]);
    always((text, run) => {
      const tap = parseTap(renderTap(run));
      expect(shape(tap)).toEqual(shape(parseTap(renderTap(plain))));
      expect(tap.points[0].diag.findings[0].actual).toBe(visible(text));
    });
  });

  test("TAP, to Perl's prove", (context) => {
    needs(context, 'prove');
    const texts = [...fc.sample(hostileText, { seed: 7, numRuns: 40 }), 'a: b', 'a : b', 'long words '.repeat(30)];
    const failing = texts.flatMap((text) => [hostileResults(text), results([target([], { startError: text })])]);
    const prove = (runs) => {
      const files = Object.fromEntries(runs.map((run, at) => [`${at}.tap`, renderTap(run)]));
      return spawnSync('prove', ['--exec', 'cat', ...Object.keys(files)], { cwd: scratch(files), encoding: 'utf8' });
    };
    const { stdout } = prove(failing);
    expect(stdout).not.toContain('Parse errors');
    expect(stdout.match(/\(Wstat: 0 Tests: \d+ Failed: [1-9]/g)).toHaveLength(failing.length);
    expect(prove([results([target([finding('bag.put', 'put/state', { level: 'should' })])])]).status).toBe(0);
  });

  test('JUnit and badges', () => {
    always((text, run) => {
      expect(parseXml(renderJunit(run)).testsuites.testsuite[0].testcase[0].name).toBe(visible(text));
      expect(parseXml(renderBadge(run.targets[0])).svg.title).toContain(visible(text));
    });
  });

  test('the page has only its own tags', () => {
    const tags = (run) => new Set(renderPage(run).match(/<[^\s>]*/g));
    const own = tags(plain);
    always((_, run) => {
      expect([...tags(run)].filter((tag) => !own.has(tag))).toEqual([]);
    });
  });

  test('results.json is exact, and badges stay in their folder', () => {
    const run = {
      ...hostileResults('../\ud800\0'),
      targets: ['../../x', 'X', 'x', '..'].map((name) => ({ ...hostileResults('\ud800\0<').targets[0], name })),
    };
    const out = scratch();
    writeReports(run, out);
    expect(readResults(out)).toEqual(run);
    expect(readdirSync(join(out, 'badges')).sort()).toEqual(['X-2.svg', 'target.svg', 'x-3.svg', 'x.svg']);
  });
});

test('a summary of very many findings stays under the limit of a CI summary', () => {
  const findings = Array.from({ length: 400 }, (_, index) =>
    finding('bag.put', `put/${index}`, { actual: `${'x'.repeat(500)}\n`.repeat(20) }),
  );
  const summary = renderMarkdown(results([target(findings)]));
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toMatch(/The page has \d+ more findings/);
});

test.for([
  ['the terminal', (run) => renderTerminal(run, PLAIN)],
  ['the summary', renderMarkdown],
  ['the page', (run) => renderPage(run).split('id="legend"')[0]],
  ['TAP', renderTap],
  ['JUnit', renderJunit],
])('%s does not blame the call in which a flaky crash happened', ([, render]) => {
  const trace = [call('create'), call('put', { blamed: true })];
  const shown = (flaky) =>
    render(results([target([finding('bag.put', 'put/crash', { kind: 'crash', flaky, trace })])]));
  expect(shown(true)).toMatch(/died here;[\s\\]+an\s+earlier\s+call\s+may\s+be\s+the\s+cause/);
  expect(shown(true)).not.toContain('at fault');
  expect(shown(false)).not.toContain('died here');
});

test('a new finding stands apart from a known one under the same requirement', () => {
  const [known, fresh] = [finding('bag.put', 'put/state'), finding('bag.put', 'put/crash', { kind: 'crash' })];
  const expected = { failures: [{ ...known, operations: [] }], lacks: [], checked: [], seldom: [] };
  const run = results([heldAgainst(target([known, fresh]), 'baseline.yaml', expected, {})]);
  expect(renderJunit(run)).toMatch(
    /type="crash"[^>]*>[^\n]*crash in put[\s\S]*Known to the baseline:\n.*mismatch in put/,
  );
  expect(renderPage(run)).toContain('2 findings, 1 new');
});
