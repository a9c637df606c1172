/**
 * Looks behind the triggers of old causes. A trigger is drawn from a few samples, and may well cover a new bug too. With
 * an earlier build at hand no condition is needed: such calls are let through, and a failure that it passes is new.
 */
import { allCases } from '../../model/profile.ts';
import { type Failed, lastCall, requirementOf } from '../../model/trace.ts';
import type { Trigger } from '../avoid/trigger.ts';
import { type Dispatcher, failuresIn } from '../dispatcher.ts';
import type { Guide, Result } from '../jobs.ts';
import { REGRESSIONS } from '../tuning.ts';
import { type Cause, causeOf } from './cause.ts';
import type { Causes } from './causes.ts';
import { localise } from './localise.ts';
import { Experiments, isLike } from './repeat.ts';
import { shrink } from './shrink.ts';

export interface EarlierBuild {
  dispatcher: Dispatcher;
  /** By operation. */
  present: boolean[];
}

export interface Search {
  dispatcher: Dispatcher;
  earlier: EarlierBuild;
  causes: Causes;
  guide: Guide;
  nextNumber(): number;
}

async function passesEarlier({ dispatcher, present }: EarlierBuild, failed: Failed): Promise<boolean> {
  if (!failed.trace.calls.every(({ operation }) => present[operation])) return false;
  const [result] = await new Experiments(dispatcher, failed, []).run([{ trace: failed.trace }], {});
  return result?.failure === undefined;
}

/** Counts a failure only if the earlier build passes its trace, so that shrinking cannot slide to the old bug. */
class Contrasts extends Experiments {
  private readonly earlier: EarlierBuild;

  constructor({ dispatcher, earlier }: Search, like: Failed, triggers: readonly Trigger[]) {
    super(dispatcher, like, triggers);
    this.earlier = earlier;
  }

  override async run(...args: Parameters<Experiments['run']>): Promise<Result[]> {
    const results = await super.run(...args);
    const failure = results.at(-1)?.failure;
    return isLike(this.like, failure) && !(await passesEarlier(this.earlier, failure)) ? results.with(-1, {}) : results;
  }
}

async function confirmed(search: Search, failed: Failed, triggers: readonly Trigger[]): Promise<Cause | undefined> {
  const { dispatcher, earlier } = search;
  if (lastCall(failed.trace).case < 0 || !(await passesEarlier(earlier, failed))) return undefined;
  const contrasts = new Contrasts(search, failed, triggers);
  if (!(await contrasts.confirm(failed.trace))) return undefined;
  const shrunk = await contrasts.confirm((await shrink(contrasts, failed)).trace);
  if (!shrunk) return undefined;
  const blame = await localise(new Experiments(dispatcher, shrunk, triggers), shrunk, []);
  return causeOf(dispatcher.spec, shrunk, { ...blame, dissent: [] });
}

/** A failure among the calls of this trigger's case that the earlier build does not have. */
export async function regressionAt(search: Search, at: Trigger): Promise<Cause | undefined> {
  const { dispatcher, causes } = search;
  const { spec } = dispatcher;
  const triggers = causes.triggers().filter((it) => it.operation !== at.operation || it.case !== at.case);
  const lacking = allCases(spec)
    .filter(({ operation }) => operation === at.operation)
    .filter(
      ({ operation, index }) => at.case === undefined || at.case === requirementOf(spec, { operation, case: index }),
    )
    .map(({ serial }) => serial);
  const emphasis = search.guide.emphasis.map((it, serial) => (lacking.includes(serial) ? REGRESSIONS.emphasis : it));
  const guide = { emphasis, lacking, unwitnessed: lacking };
  const sequences = Array.from({ length: REGRESSIONS.sequences }, (_, index) => ({
    number: search.nextNumber(),
    length: REGRESSIONS.lengths[index % REGRESSIONS.lengths.length] as number,
  }));
  for (let deaths = 0; sequences.length > 0 && deaths < REGRESSIONS.deaths; ) {
    const report = await dispatcher.perform(
      { kind: 'explore', sequences, guide, triggers },
      { risky: true, impatient: true },
    );
    sequences.splice(0, report.results.length || 1);
    if (report.spent) deaths++;
    for (const failed of failuresIn(report)) {
      const cause = await confirmed(search, failed, triggers);
      if (cause) return cause;
    }
  }
  return undefined;
}
