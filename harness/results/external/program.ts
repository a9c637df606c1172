/** An existing test program as a target: each of its tests is a requirement, or counts towards one of the spec's. */
import { constants } from 'node:os';
import { inspect } from 'node:util';
import type { Spec } from '../../spec/spec.ts';
import { byKey } from '../by-key.ts';
import { programRequirement } from '../failures.ts';
import type { Finding, RequirementResult, TargetResult } from '../results.ts';
import { verdictOf } from '../verdict.ts';
import { type Command, type Execution, execute, STDOUT_LIMIT } from './execute.ts';
import { readTap, type TapReport, type TapTest } from './read-tap.ts';

export interface TestProgram extends Command {
  name: string;
  spec: Spec;
  /** The command for a reader, who is in the folder of the run. */
  replay: string;
  /** The first name that fits a test counts. In a name, `*` stands for any text. */
  requirements: (readonly [test: string, id: string])[];
}

type Subject = Omit<RequirementResult, 'checks' | 'status'>;
type Symptom = Pick<Finding, 'kind' | 'signature' | 'message' | 'expected' | 'actual' | 'output'>;

const TEXT_LIMIT = 4096;

function matches(pattern: string, name: string): boolean {
  const [head = '', ...parts] = pattern.split('*');
  const tail = parts.pop();
  if (tail === undefined) return name === pattern;
  let at = name.startsWith(head) ? head.length : -1;
  for (const part of parts) {
    const found = at < 0 ? -1 : name.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && name.length - tail.length >= at && name.endsWith(tail);
}

function subjectOf({ name }: TapTest, program: TestProgram): Subject {
  const names = [name, name.split(' > ').at(-1) ?? name];
  const mapped = program.requirements.find(([pattern]) => names.some((text) => matches(pattern, text)));
  const requirement = program.spec.requirements.find(({ id }) => (mapped ? id === mapped[1] : names.includes(id)));
  if (!requirement) return { id: `${program.name}: ${name}`, level: 'must', group: program.name, says: '', source: '' };
  const { id, level, group, says, source } = requirement;
  return { id, level, group, says, source };
}

function requirementOf(subject: Subject, tests: TapTest[], own: boolean): RequirementResult {
  const run = tests.filter(({ outcome }) => outcome !== 'skip');
  if (run.length === 0) {
    const skipped = { ...subject, checks: 0, status: 'unexercised' as const, reason: tests[0]?.reason };
    // Which of its own tests apply is the program's to say. What the spec requires is not.
    return own ? { ...skipped, excused: true } : skipped;
  }
  const failed = run.some(({ outcome }) => outcome === 'fail');
  if (subject.level !== 'open') return { ...subject, checks: run.length, status: failed ? 'fail' : 'pass' };
  return { ...subject, checks: run.length, status: 'pass', observed: [failed ? 'not ok' : 'ok'] };
}

/** Producers disagree on what the keys of a diagnostic are called. */
function testSymptom({ name, diagnostics = {}, comments }: TapTest): Symptom {
  const shown = (value: unknown): string => (typeof value === 'string' ? value : inspect(value)).slice(0, TEXT_LIMIT);
  const first = (...keys: string[]): string | undefined =>
    keys.filter((key) => key in diagnostics).map((key) => shown(diagnostics[key]))[0];
  const lines = [...Object.entries(diagnostics).map(([key, value]) => `${key}: ${shown(value)}`), ...comments];
  return {
    kind: 'mismatch',
    signature: `test/${name}`,
    message: `${name}: ${first('message', 'error') ?? 'not ok'}`,
    expected: first('expected', 'wanted', 'expect') ?? 'ok',
    actual: first('actual', 'found', 'got') ?? 'not ok',
    output: lines.join('\n').slice(0, TEXT_LIMIT) || undefined,
  };
}

/** A shell reports its child's signal as a status, and nothing tells that from a program that chose the status. */
function signalOf({ signal, status }: Execution): string | undefined {
  return signal ?? Object.entries(constants.signals).find(([, number]) => number + 128 === status)?.[0];
}

/** What is wrong with the program as a whole. The first cause explains the others. */
function programSymptom(
  execution: Execution,
  { problems, tests }: TapReport,
  { timeout }: TestProgram,
): Symptom | undefined {
  const symptom = (kind: Finding['kind'], name: string, actual: string): Symptom => ({
    kind,
    signature: `program/${name}`,
    message: `The program ${actual}.`,
    expected: 'it runs every test that it plans, and ends',
    actual: `it ${actual}`,
    output: execution.stderr || undefined,
  });
  const [signal, problem] = [signalOf(execution), problems[0]];
  if (execution.stopped === 'interrupt') return undefined;
  if (execution.stopped === 'timeout') return symptom('hang', 'timeout', `did not end within ${timeout} s`);
  if (execution.stopped === 'flood') return symptom('hang', 'flood', `printed more than ${STDOUT_LIMIT / 2 ** 20} MiB`);
  // Many programs exit with the number of tests that failed.
  const failures = tests.filter(({ outcome }) => outcome === 'fail').length;
  if (signal && problem?.symptom !== 'bail-out' && (problem || execution.status !== failures)) {
    const inferred = `exited with status ${execution.status}, which a shell gives for ${signal}`;
    return symptom('crash', signal, execution.signal ? `died of ${signal}` : inferred);
  }
  if (problem) return symptom('mismatch', problem.symptom, problem.message);
  if (execution.status === 0 || failures > 0) return undefined;
  return symptom('mismatch', 'status', `exited with status ${execution.status}, though no test failed`);
}

function startErrorOf(execution: Execution, report: TapReport, { command, cwd }: TestProgram): string | undefined {
  if (execution.spawnError) return `Cannot run \`${command}\` in ${cwd}: ${execution.spawnError}`;
  if (!report.silent || execution.stopped || signalOf(execution)) return undefined;
  return `\`${command}\` printed no TAP and exited with status ${execution.status}.\n${execution.stderr}`.trim();
}

function judge(
  execution: Execution,
  report: TapReport,
  program: TestProgram,
): Pick<TargetResult, 'requirements' | 'findings'> {
  const findingOf = ({ id, level }: Subject, symptom: Symptom): Finding => {
    return {
      requirement: id,
      level,
      operation: program.name,
      ...symptom,
      trace: [],
      flaky: false,
      alsoIn: [],
      replay: program.replay,
    };
  };
  const tests = report.tests.map((test) => ({ test, subject: subjectOf(test, program) }));
  const requirements = [...byKey(tests, ({ subject }) => subject.id).values()].map((same) =>
    requirementOf(
      same[0].subject,
      same.map(({ test }) => test),
      !program.spec.requirements.some(({ id }) => id === same[0].subject.id),
    ),
  );
  const failing = tests.filter(({ test, subject }) => test.outcome === 'fail' && subject.level !== 'open');
  const findings = [...byKey(failing, ({ test }) => test.name).values()].map(([{ test, subject }]) =>
    findingOf(subject, testSymptom(test)),
  );
  const whole: Subject = {
    id: programRequirement(program.name),
    level: 'must',
    group: program.name,
    says: 'The program runs every test that it plans, and ends.',
    source: 'TAP',
  };
  const symptom = programSymptom(execution, report, program);
  if (symptom) {
    return {
      requirements: [...requirements, { ...whole, checks: 1, status: 'fail' }],
      findings: [...findings, findingOf(whole, symptom)],
    };
  }
  // A program that ran no test has shown nothing, however cleanly it ended.
  const shown = !execution.stopped && requirements.some(({ checks }) => checks > 0);
  const outcome = shown
    ? { checks: 1, status: 'pass' as const }
    : { checks: 0, status: 'unexercised' as const, reason: report.skippedAll };
  return { requirements: [...requirements, { ...whole, ...outcome }], findings };
}

export async function runProgram(
  program: TestProgram,
  options: { strict?: boolean; signal?: AbortSignal } = {},
): Promise<TargetResult> {
  const started = performance.now();
  const execution = await execute(program, options.signal);
  const report = readTap(execution.stdout);
  const startError = startErrorOf(execution, report, program);
  const { name, version, digest } = program.spec;
  const target = {
    name: program.name,
    driver: 'tap' as const,
    spec: { name, version, digest },
    startError,
    interrupted: execution.stopped === 'interrupt' || undefined,
    calls: report.tests.length,
    seconds: Math.round(performance.now() - started) / 1000,
    operations: [],
    ...(startError === undefined ? judge(execution, report, program) : { requirements: [], findings: [] }),
  };
  return { ...target, verdict: verdictOf(target, options.strict ?? false) };
}
