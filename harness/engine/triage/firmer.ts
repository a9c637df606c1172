/** Which call notices a spoilt state first is chance, and must not decide how binding the finding is. */
import { overlaps, type Profile } from '../../model/profile.ts';
import type { Lessons } from '../steering/lessons.ts';
import { chosenCalls, type Failed, handlesIn } from '../trace.ts';
import type { Blame } from './blame.ts';
import { type Defect, isUnderstated, outweighs } from './defect.ts';
import type { Lab } from './lab.ts';
import { shorten } from './reduce.ts';
import { repeat } from './repeat.ts';

const MOST_MUTATORS = 12;
const MOST_SIGHTINGS = 3;

/** The queries that can see what the call wrote, and then each change that depends on it, lest one mends it. */
function panelsFor(profiles: Profile[], operation: number): number[][] {
  const { writes } = profiles[operation] as Profile;
  const readers = (role: Profile['role']): number[] =>
    profiles.flatMap((it, index) => (it.role === role && overlaps(it.reads, writes) ? [index] : []));
  const mutators = readers('mutator').slice(0, MOST_MUTATORS);
  return [readers('observer'), ...mutators.map((it) => [it])];
}

/** A short trace in which a more binding requirement convicts the same call. */
export async function firmerEvidence(
  lab: Lab,
  blame: Blame,
  lessons: Lessons,
  defect: Defect,
): Promise<Failed | undefined> {
  const { spec } = lab;
  const { blamed } = defect;
  if (!isUnderstated(spec, defect)) return undefined;
  const calls = chosenCalls(defect.trace);
  const trace = { ...defect.trace, calls: calls.slice(0, calls.indexOf(blamed) + 1) };
  const triggers = lessons.triggers().map((it) => ({ ...it, exposure: it.role === 'harmless' ? 1 : 0 }));
  const audit = { kind: 'audit', trace, focus: handlesIn(spec, blamed), onlyFocus: false, inFull: true } as const;
  let left = MOST_SIGHTINGS;
  for (const asked of panelsFor(blame.profiles, blamed.operation)) {
    const { witnesses = [] } = await lab.perform({ ...audit, asked, triggers }, { impatient: true });
    for (const { failed, excused } of witnesses) {
      if (failed === undefined || excused || !outweighs(spec, failed.fault, defect)) continue;
      if (left-- === 0) return undefined;
      const again = await repeat(lab, failed, failed.trace);
      const short = again && (await shorten(lab, lessons, failed, again, false));
      const culprit = short && (await blame.culprit(short, lessons.triggers(), [], false));
      if (culprit?.origin === blamed.origin && culprit.operation === blamed.operation) return short;
    }
  }
  return undefined;
}
