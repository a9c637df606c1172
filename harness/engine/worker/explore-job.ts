/** Runs sequences of new calls, and brings back their evidence and what they were the first to reach. */
import { allCases, type CaseProfile, LIVENESS, overlaps } from '../../model/profile.ts';
import { noticersOf } from '../../model/recorded.ts';
import type { Call, Trace } from '../../model/trace.ts';
import { takeBranches } from '../../spec/expression/runtime/branches.ts';
import type { Guide, Job, Result } from '../jobs.ts';
import { explore, misuse } from '../sources/explore.ts';
import { count } from '../tally.ts';
import { CORPUS, EVIDENCE, ROUNDS } from '../tuning.ts';
import type { Work } from './work.ts';

/** Features are numbers: first the cases, then the branches of the model, then the target's own code. */
const FIRST = { branch: 2 ** 20, target: 2 ** 22 };

/** Whether one of the later calls shows what the case wrote, or what a call between them has worked out from that. */
function couldShow(later: CaseProfile[], { writes }: CaseProfile): boolean {
  const reached = [...writes];
  return later.some(({ shows, uses, needs, writes: derived }) => {
    if (overlaps(shows, reached)) return true;
    if (overlaps([...uses, ...needs], reached)) reached.push(...derived.filter((it) => it !== LIVENESS));
    return false;
  });
}

/** Judges the trace again as if a change had not happened, to see whether any later answer would have shown that. */
function testWitnesses({ means: { oracle, loop, catalogue } }: Work, { calls }: Trace): void {
  const { tally } = loop;
  const tried = new Set<CaseProfile>();
  const changes = loop.changes
    .filter((at) => at < Math.min(calls.length, EVIDENCE.prefix))
    .map((at) => ({ at, goal: catalogue.caseOf(calls[at] as Call) as CaseProfile }));
  for (const { at, goal } of changes.sort(
    (one, other) => (tally.unnoticed[one.goal.serial] as number) - (tally.unnoticed[other.goal.serial] as number),
  )) {
    if (tried.size === EVIDENCE.perSequence) return;
    const span = calls.slice(0, at + 1 + EVIDENCE.window);
    const later = span.slice(at + 1).flatMap((it) => (!it.fault && catalogue.caseOf(it)) || []);
    if (tried.has(goal) || tally.noticed[goal.serial] !== 0 || later.every(({ shows }) => shows.length === 0)) continue;
    tried.add(goal);
    const [noticer] = noticersOf(oracle, span, at);
    if (noticer) count(tally.noticed, goal.serial);
    else if (couldShow(later, goal) && !span.some((it) => it.fault)) count(tally.unnoticed, goal.serial);
  }
}

function discover({ means: { catalogue }, report, runner }: Work, trace: Trace, seen: Set<number>, guide: Guide): void {
  const add = (features: number[], calls: Call[]): void => {
    const news = features.filter((it) => !seen.has(it));
    const kept = calls
      .filter((it) => !it.automatic)
      .map((it) => ({ ...it, outs: it.endBorn > it.firstBorn ? it.outs : undefined }));
    if (news.length === 0 || kept.length > CORPUS.longestTrace || report.discoveries.length >= CORPUS.perJob) return;
    for (const feature of news) seen.add(feature);
    report.discoveries.push({ features: news, trace: { ...trace, calls: kept } });
  };
  const changes: Call[] = [];
  for (const call of trace.calls) {
    const goal = catalogue.caseOf(call);
    if (goal && !call.automatic && !seen.has(goal.serial) && !goal.declared.ends)
      add([goal.serial], [...changes, call]);
    if (goal?.writes.length) changes.push(call);
  }
  const code = guide.watchTarget ? (runner.target.driver.coverage?.() ?? []) : [];
  const lasting = trace.calls.filter(
    (it) => catalogue.profile(it).role !== 'destructor' && !catalogue.caseOf(it)?.declared.ends,
  );
  add([...takeBranches().map((it) => FIRST.branch + it), ...code.map((it) => FIRST.target + it)], lasting);
}

export async function exploreJob(work: Work, job: Extract<Job, { kind: 'explore' }>): Promise<void> {
  const { guide } = job;
  const { avoidance, oracle } = work.means;
  const seen = guide.seen && new Set(guide.seen);
  let failures = 0;
  if (guide.watchTarget) work.runner.target.driver.coverage?.();
  for (const sequence of job.sequences) {
    if (work.over || failures >= ROUNDS.failures / 3) return;
    const search = work.search(sequence.number, sequence.length);
    const source =
      job.misuse === undefined
        ? explore(search, sequence)
        : misuse(search, allCases(oracle.spec)[job.misuse] as CaseProfile);
    const result: Result = {};
    takeBranches();
    const { ending, trace } = await work.sequence(source, avoidance, result);
    if (result.failure) result.failure.previous = work.runner.previous;
    if (result.failure) failures++;
    else if (job.keep) result.trace = trace;
    if (seen && typeof ending !== 'object' && ending !== 'stopped') discover(work, trace, seen, guide);
    if (ending !== 'stopped')
      testWitnesses(work, result.failure ? { ...trace, calls: trace.calls.slice(0, -1) } : trace);
    work.runner.previous = trace;
  }
}
