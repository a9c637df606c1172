/** TAP 13, which TAP 14's consumers read too. The points are flat, because many consumers count no subtests. */
import { stringify } from 'yaml';
import { prose, visible, visibleLines } from '../../text/words.ts';
import type { Finding, Results } from '../results.ts';
import { absences } from './absences.ts';
import { excusedCalls } from './finding-facts.ts';
import { headline, runTitle } from './overview.ts';
import { observedText } from './requirement-rows.ts';
import { absencePoint, type TestPoint, testPoints } from './test-points.ts';
import { traceLines } from './trace-lines.ts';

/** A `#` would start a directive, and some parsers take a final `{` for the start of a subtest. */
function escaped(text: string): string {
  return text.replace(/\{\s*$/, '\\x7b').replace(/[\\#]/g, '\\$&');
}

function describe(finding: Finding): object {
  return {
    operation: visible(finding.operation),
    kind: finding.kind,
    flaky: finding.flaky || undefined,
    message: visible(finding.message),
    expected: visible(finding.expected),
    actual: visible(finding.actual),
    trace: traceLines(finding.trace, finding).flatMap(({ text, remark, timeline }) => [
      remark ? `${text}   <- ${remark}` : text,
      ...timeline,
    ]),
    alsoIn: finding.alsoIn.length > 0 ? finding.alsoIn.map(({ operation }) => visible(operation)) : undefined,
    suspects: finding.suspects?.map(visible),
    trigger: finding.excuses && visible(excusedCalls(finding.excuses)),
    symptoms: finding.symptoms?.map(visible),
    output: finding.output ? visibleLines(finding.output) : undefined,
    replay: finding.replay && visible(finding.replay),
  };
}

function diagnostics({ requirement, outcome, reason, text, findings }: TestPoint): object | undefined {
  if (!requirement) return { message: reason, causes: text.split('\n') };
  const observed = visible(observedText(requirement)) || undefined;
  if (outcome === 'pass' || outcome === 'skip') return observed ? { observed } : undefined;
  const { level, says, source } = requirement;
  return {
    message: reason,
    level,
    says: prose(says),
    source: prose(source),
    observed,
    findings: findings.map(describe),
  };
}

function pointLines(target: string, point: TestPoint, number: number): string[] {
  const status = point.outcome === 'pass' || point.outcome === 'skip' ? 'ok' : 'not ok';
  // In TAP, the directive for a failure that is expected is spelled this way.
  const keyword = { pass: '', fail: '', skip: 'SKIP', tolerated: 'TODO' }[point.outcome];
  const directive = keyword ? ` # ${keyword} ${escaped(point.reason)}` : '';
  const line = `${status} ${number} - ${escaped(`${visible(target)}: ${point.name}`)}${directive}`;
  const block = diagnostics(point);
  if (!block) return [line];
  const yaml = stringify(block, {
    defaultStringType: 'QUOTE_DOUBLE',
    defaultKeyType: 'PLAIN',
    doubleQuotedAsJSON: true,
    lineWidth: 0,
  })
    // Perl's reader takes a list item for a map if its first word ends in a colon, quoted or not.
    .replace(/^ *- "[^ \n]* *: .*/gm, (item) => item.replaceAll(':', '\\x3a'));
  return [line, ...['---', ...yaml.trimEnd().split('\n'), '...'].map((text) => `  ${text}`)];
}

export function renderTap(results: Results): string {
  let count = 0;
  const body = results.targets.flatMap((target) => [
    `# target ${visible(target.name)}: ${headline(target)}`,
    ...testPoints(target, results.strict).flatMap((point) => pointLines(target.name, point, ++count)),
  ]);
  for (const absence of absences(results)) body.push(...pointLines(absence.name, absencePoint(absence), ++count));
  const title = `# spec ${visible(runTitle(results))}, seed ${results.seed}`;
  return `${['TAP version 13', `1..${count}`, title, ...body].join('\n')}\n`;
}
