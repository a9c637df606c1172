/** JUnit XML: a suite for each target and a case for each requirement. */

import { visible } from '../../text/words.ts';
import type { Results, TargetResult } from '../results.ts';
import { absences } from './absences.ts';
import { type Markup, markup } from './markup.ts';
import { headline, runTitle } from './overview.ts';
import { observedText } from './requirement-rows.ts';
import { absencePoint, type TestPoint, testPoints } from './test-points.ts';

type Subject = Pick<TargetResult, 'name' | 'seconds' | 'startError'>;

interface Suite {
  target: Subject;
  properties: Record<string, string | number>;
  points: TestPoint[];
}

function elementOf(target: Subject, { outcome, requirement }: TestPoint): 'error' | 'failure' | 'skipped' | undefined {
  if (outcome === 'fail') return requirement || target.startError === undefined ? 'failure' : 'error';
  return outcome === 'pass' ? undefined : 'skipped';
}

/** Jenkins's schema allows `skipped` on a suite, and not on the whole. */
function totals(suites: Suite[], withSkipped: boolean): Markup {
  const elements = suites.flatMap(({ target, points }) => points.map((point) => elementOf(target, point)));
  const count = (name: string): number => elements.filter((element) => element === name).length;
  const seconds = suites.reduce((sum, { target }) => sum + target.seconds, 0).toFixed(3);
  const skipped = withSkipped && markup` skipped="${count('skipped')}"`;
  return markup`tests="${elements.length}" failures="${count('failure')}" errors="${count('error')}"${skipped} time="${seconds}"`;
}

function testCase(target: Subject, point: TestPoint): Markup {
  const element = elementOf(target, point);
  const observed = observedText(point.requirement);
  const classname = visible([target.name, point.requirement?.group].filter(Boolean).join('.'));
  const failed = element === 'failure' || element === 'error';
  const output = failed ? '' : point.text || (observed && `observed: ${visible(observed)}`);
  const children = [
    failed &&
      markup`<${element} type="${point.findings[0]?.kind ?? 'verdict'}" message="${point.reason}">${point.text}</${element}>`,
    element === 'skipped' && markup`<skipped message="${point.reason}"/>`,
    output && markup`<system-out>${output}</system-out>`,
  ];
  return markup`<testcase classname="${classname}" name="${point.name}">${children}</testcase>\n`;
}

function testSuite(suite: Suite, { started }: Results): Markup {
  const { target, properties, points } = suite;
  return markup`<testsuite name="${visible(target.name)}" ${totals([suite], true)} timestamp="${started.slice(0, 19)}">
    <properties>${Object.entries(properties).map(([name, value]) => markup`<property name="${name}" value="${value}"/>`)}</properties>
    ${points.map((point) => testCase(target, point))}</testsuite>\n`;
}

export function renderJunit(results: Results): string {
  const suites: Suite[] = [
    ...results.targets.map((target) => ({
      target,
      properties: { seed: target.seed ?? results.seed, verdict: headline(target), calls: target.calls },
      points: testPoints(target, results.strict),
    })),
    ...absences(results).map((absence) => ({
      target: { name: absence.name, seconds: 0 },
      properties: { verdict: absence.word },
      points: [absencePoint(absence)],
    })),
  ];
  return markup`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="${visible(runTitle(results))}" ${totals(suites, false)}>
    ${suites.map((suite) => testSuite(suite, results))}</testsuites>\n`.source;
}
