/** Takes a raw failure to a short trace, by what was known when it began. Other triage may go on meanwhile. */
import type { Lesson, Lessons } from '../steering/lessons.ts';
import type { Trigger } from '../steering/trigger.ts';
import { type Call, type Failed, type Fault, lastCall, type Trace } from '../trace.ts';
import type { RunHow } from '../work/jobs.ts';
import { withoutIdleModes } from './chance.ts';
import { outweighs } from './defect.ts';
import type { Lab } from './lab.ts';
import { firstRepeat, NO_TRIGGERS, repeat } from './repeat.ts';
import { shrink } from './shrink.ts';

/** Undefined when the failure does not recur, and `echo` when it needs a spoiler that has misled us before. */
export type Reduced = Failed | 'echo' | undefined;

/** After this many failures have been traced to one spoiler, those that go with it are taken for more of the same. */
const ECHOES = 2;

const haste = ({ fatal, kind }: Fault): RunHow => ({ impatient: fatal && kind !== 'crash' });

/** The triggers that shrinking must not stray into, lest a new defect turn into an old one. */
function avoidable(lessons: Lessons, { trace, fault }: Failed): Trigger[] {
  const pulled = lessons.pulled(trace);
  const { operation } = lastCall(trace);
  return lessons.all
    .filter((lesson) => !pulled.has(lesson) && lesson.trigger.role !== 'harmless')
    .filter(
      ({ trigger }) =>
        trigger.operation !== operation || trigger.symptom !== fault.symptom || trigger.unless.length > 0,
    )
    .map(({ trigger }) => ({ ...trigger, exposure: 0 }));
}

/** `start` is a trace that has been seen to fail as `failure` does. */
export async function shorten(
  lab: Lab,
  lessons: Lessons,
  failure: Failed,
  start: Failed,
  rough: boolean,
): Promise<Failed> {
  const avoided = avoidable(lessons, start);
  const cures = new Set(avoided.flatMap((trigger) => trigger.unless));
  const search = (traces: Trace[]) => firstRepeat(lab, failure, traces, avoided, haste(failure.fault));
  return withoutIdleModes(await shrink(lab.spec, start, { cures, rough }, search), search);
}

export async function reduce(lab: Lab, lessons: Lessons, failure: Failed, rough: boolean): Promise<Reduced> {
  const { fault, trace } = failure;
  // Not even its own job led to it again.
  if (fault.fatal && lastCall(trace).case < 0) return undefined;
  const known = lessons.copy();
  const spoilers = lessons.spoilers(trace);
  const misleads = ([call, { echoes = 0, defect }]: [Call, Lesson]): boolean =>
    echoes >= ECHOES && call.endBorn === call.firstBorn && !outweighs(lab.spec, fault, defect);
  const mayEcho = [...spoilers].some(misleads);

  const clean = { ...trace, calls: trace.calls.filter((call) => !spoilers.has(call)) };
  let start = spoilers.size > 0 ? await repeat(lab, failure, clean, NO_TRIGGERS, haste(fault)) : undefined;
  if (fault.fatal && start === undefined) for (const lesson of spoilers.values()) lesson.costly = true;
  if (start === undefined && mayEcho) return 'echo';
  // The first try at shrinking a crash doubles as the test of whether it recurs.
  start ??= fault.fatal ? failure : await repeat(lab, failure, trace);
  return start && shorten(lab, known, failure, start, rough);
}
