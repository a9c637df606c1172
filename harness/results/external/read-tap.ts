/** A test program's TAP, as a flat list of tests and of what is wrong with the stream itself. */
import { type FinalResults, Parser, type Result } from 'tap-parser';

export interface TapTest {
  /** With the names of the subtests that hold it: `outer > inner`. */
  name: string;
  outcome: 'pass' | 'fail' | 'skip';
  /** Why it was skipped. */
  reason?: string;
  diagnostics?: Record<string, unknown>;
  /** The comments that follow it, which is where many programs explain a failure. */
  comments: string[];
}

export interface TapProblem {
  symptom: 'bail-out' | 'plan' | 'stream';
  message: string;
}

export interface TapReport {
  tests: TapTest[];
  problems: TapProblem[];
  /** It printed neither a plan nor a test. */
  silent: boolean;
  /** The reason given by a plan of no tests. */
  skippedAll?: string;
}

function testOf(result: Result, name: string): TapTest {
  const test = {
    name,
    comments: [],
    diagnostics: typeof result.diag === 'object' ? (result.diag ?? undefined) : undefined,
  };
  const why = (word: string, reason: string | boolean): string =>
    // The parser leaves the colon of `# Skipped: why` in the reason.
    [word, reason === true ? '' : String(reason).replace(/^:\s*/, '')].filter(Boolean).join(': ');
  if (result.skip) return { ...test, outcome: 'skip', reason: why('skipped', result.skip) };
  if (result.ok) return { ...test, outcome: 'pass' };
  return result.todo
    ? { ...test, outcome: 'skip', reason: why('expected to fail', result.todo) }
    : { ...test, outcome: 'fail' };
}

function problemsOf({ bailout, plan, count, failures }: FinalResults): TapProblem[] {
  if (bailout) return [{ symptom: 'bail-out', message: bailout === true ? 'bailed out' : `bailed out: ${bailout}` }];
  if (plan.start === null || plan.end === null) return [{ symptom: 'plan', message: 'printed no plan' }];
  const planned = plan.end - plan.start + 1;
  if (planned !== count) return [{ symptom: 'plan', message: `planned ${planned} tests and ran ${count}` }];
  const error = failures.find(({ tapError }) => tapError)?.tapError;
  return error ? [{ symptom: 'stream', message: `broke the protocol: ${error}` }] : [];
}

/** A subtest's tests stand in for the point that closes it, which has the last word only as an excuse or a failure. */
function closeSubtest(closing: TapTest, inner: TapReport): TapTest[] {
  const tests = inner.tests.map((test) => ({ ...test, name: `${closing.name} > ${test.name}` }));
  if (closing.outcome === 'skip') {
    const excused = tests.map(
      (test): TapTest => (test.outcome === 'fail' ? { ...test, outcome: 'skip', reason: closing.reason } : test),
    );
    return excused.length > 0 ? excused : [closing];
  }
  if (inner.problems.length > 0) {
    return [
      ...tests,
      { ...closing, outcome: 'fail', diagnostics: { message: `the subtest ${inner.problems[0]?.message}` } },
    ];
  }
  if (inner.skippedAll !== undefined && closing.outcome === 'pass')
    return [{ ...closing, outcome: 'skip', reason: inner.skippedAll }];
  const unexplained = closing.outcome === 'fail' && !tests.some(({ outcome }) => outcome === 'fail');
  return tests.length === 0 || unexplained ? [...tests, closing] : tests;
}

function listen(parser: Parser): TapReport {
  const report: TapReport = { tests: [], problems: [], silent: false };
  let open: { name: string; inner: TapReport } | undefined;
  const abandon = (): void => {
    if (open) report.tests.push(...open.inner.tests.map((test) => ({ ...test, name: `${open?.name} > ${test.name}` })));
  };
  parser.on('child', (child: Parser) => {
    abandon();
    open = { name: child.name || 'subtest', inner: listen(child) };
  });
  parser.on('assert', (result: Result) => {
    const test = testOf(result, result.name || open?.name || `test ${result.id || parser.count}`);
    for (const entry of open ? closeSubtest(test, open.inner) : [test]) report.tests.push(entry);
    open = undefined;
  });
  parser.on('comment', (line: string) => {
    if (!parser.results && !line.includes('# Subtest'))
      report.tests.at(-1)?.comments.push(line.replace(/^\s*# ?/, '').trimEnd());
  });
  parser.on('complete', (results: FinalResults) => {
    abandon();
    report.problems = problemsOf(results);
    report.silent = parser.syntheticPlan && report.tests.length === 0;
    if (results.plan.skipAll)
      report.skippedAll = results.plan.skipReason.replace(/^skip\S*\s*/i, '').replace(/\\([\\#])/g, '$1') || 'skipped';
  });
  return report;
}

const PLAN = /^\d+\.\.(\d+)(\s+#.*)?\s*$/;
const POINT = /^(not )?ok( |$)/;

/**
 * The parser ignores whatever follows a closing plan, as when a loop runs several programs. So of several plans, or one
 * amid the tests, it is shown none.
 */
function misplacedPlan(lines: string[]): string | undefined {
  const plans = lines.flatMap((line, at) => (PLAN.test(line) ? at : []));
  const [at] = plans;
  if (at === undefined) return undefined;
  if (plans.length > 1) return `printed ${plans.length} plans, where TAP allows one`;
  const closes = PLAN.exec(lines[at] ?? '')?.[1] === '0' || lines.slice(0, at).some((line) => POINT.test(line));
  const goesOn = lines.slice(at).some((line) => POINT.test(line) || /^bail out!/i.test(line));
  return closes && goesOn ? 'went on after its closing plan' : undefined;
}

/** Every line end of the text is `\n`. */
export function readTap(text: string): TapReport {
  const parser = new Parser();
  const report = listen(parser);
  const ignored: string[] = [];
  parser.on('extra', (data: string) => ignored.push(data));
  // The parser stops for good at a line that holds any other kind of line end.
  const lines = text.replace(/[\u2028\u2029]/g, ' ').split('\n');
  const misplaced = misplacedPlan(lines);
  for (const line of lines) {
    if (!PLAN.test(line)) parser.write(`${line}\n`);
    else if (!misplaced) parser.write(`${line.trimEnd()}\n`);
  }
  parser.end();
  const dropped = ignored.find((data) => /^( {4})*(not ok\b|Bail out!)/.test(data));
  const problems: TapProblem[] = [
    ...report.problems.filter(({ symptom }) => !misplaced || symptom === 'bail-out'),
    ...(misplaced ? [{ symptom: 'plan' as const, message: misplaced }] : []),
    ...(dropped
      ? [{ symptom: 'stream' as const, message: `printed \`${dropped.trim()}\` where TAP has no place for it` }]
      : []),
  ];
  return { ...report, problems, silent: report.silent && !misplaced };
}
