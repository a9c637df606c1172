/** Works out from the counts so far which cases the next round should aim at. */
import type { CaseProfile } from '../model/profile.ts';
import { profilesOf } from '../model/profile.ts';
import { strengthOf } from '../model/trace.ts';
import type { Spec } from '../spec/spec.ts';
import type { Evidence } from './evidence.ts';
import type { Guide } from './jobs.ts';
import { weightOf } from './sources/catalogue.ts';
import type { Tally } from './tally.ts';
import { AIM, EVIDENCE } from './tuning.ts';

/** A case with this many calls has had its chance to show what it lacks. */
const PLENTY = 6 * EVIDENCE.trials.changed;

/** With `only`, the cases of those requirements get nearly all the calls, however often they were tried in vain. */
export function guideFor(spec: Spec, tally: Tally, evidence: Evidence, only?: ReadonlySet<string | undefined>): Guide {
  const { cases } = evidence;
  const hits = (it: CaseProfile): number => tally.hits[it.serial] as number;
  const isChecked = (id: string): boolean =>
    strengthOf(spec, id) === 0 || tally.checks[spec.requirements.findIndex((it) => it.id === id)] !== 0;
  const isInVain = (it: CaseProfile): boolean =>
    (tally.declined[it.serial] as number) > Math.max(20, 0.9 * hits(it)) ||
    (hits(it) === 0 && (tally.aims[it.serial] as number) > AIM.inVain);
  const isWanted = ({ declared }: CaseProfile): boolean =>
    [declared, ...declared.also].some((it) => only?.has(it.requirement));
  const lacks = (it: CaseProfile): boolean => {
    if (only) return isWanted(it);
    const proven =
      evidence.isProven(it) && hits(it) >= 3 && it.declared.also.every(({ requirement }) => isChecked(requirement));
    return !proven && hits(it) < PLENTY && !isInVain(it);
  };
  const typical = cases.map(hits).sort((one, other) => one - other)[cases.length >> 1] ?? 0;
  const lacking = cases.filter(lacks);
  const emphasis = cases.map((it) => {
    const neglect = Math.max(0.15, Math.min(3, Math.sqrt((typical + 2) / (hits(it) + 2))));
    const need = lacking.includes(it) ? AIM.lacking : only || isInVain(it) ? 0.02 : 1;
    return (
      Math.sqrt(Math.min(weightOf(spec, it), 4)) *
      neglect *
      need *
      (profilesOf(spec)[it.operation]?.role === 'mutator' ? 1.5 : 1)
    );
  });
  const isOpen = (it: CaseProfile): boolean =>
    evidence.awaitsWitness(it) &&
    (isWanted(it) || (tally.unnoticed[it.serial] as number) + (tally.idle[it.serial] as number) / 4 < PLENTY / 3);
  const serials = (some: CaseProfile[]): number[] => some.map(({ serial }) => serial);
  return { emphasis, lacking: serials(lacking), unwitnessed: serials(cases.filter(isOpen)) };
}
