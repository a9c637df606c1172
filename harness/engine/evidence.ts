/** A pass is a claim, and needs evidence: a case that changes the model passes once a later answer has depended on that. */
import { allCases, type CaseProfile, LIVENESS, overlaps } from '../model/profile.ts';
import { changedBy, witnessesOf } from '../model/visibility.ts';
import type { Spec } from '../spec/spec.ts';
import type { Tally } from './tally.ts';
import { EVIDENCE } from './tuning.ts';

export class Evidence {
  readonly cases: CaseProfile[];
  /** By case: those whose answers could show its change. With none, the call's own outcome is the evidence. */
  readonly witnesses: CaseProfile[][];
  private readonly spec: Spec;
  private readonly tally: Tally;

  constructor(spec: Spec, tally: Tally) {
    const known = new Map<string, CaseProfile[]>();
    this.spec = spec;
    this.tally = tally;
    this.cases = allCases(spec);
    this.witnesses = this.cases.map((it) => {
      const variables = changedBy(spec, it);
      const key = variables.join();
      if (!known.has(key)) known.set(key, variables.length > 0 ? witnessesOf(spec, variables) : []);
      return known.get(key) as CaseProfile[];
    });
  }

  /** Whether the case's change still waits for an answer that depends on it. */
  awaitsWitness({ serial }: CaseProfile): boolean {
    return this.witnesses[serial]?.length !== 0 && this.tally.noticed[serial] === 0;
  }

  /** Whether enough of its calls have gone unnoticed to say that no answer which the run can get depends on them. */
  isBeyondNotice({ serial, declared }: CaseProfile): boolean {
    const { idle, changed } = EVIDENCE.trials;
    const unnoticed = (this.tally.unnoticed[serial] as number) / (declared.destroys.length > 0 ? idle : changed);
    return unnoticed + (this.tally.idle[serial] as number) / idle >= 1;
  }

  /** The operations that could have made a difference to that, and that no call has got through to. */
  untried({ serial, writes }: CaseProfile): number[] {
    const witnesses = this.witnesses[serial] as CaseProfile[];
    const variables = [...new Set([...writes, ...witnesses.flatMap(({ shows }) => shows)])].filter(
      (it) => it !== LIVENESS,
    );
    const related = [...witnesses, ...this.cases.filter((it) => overlaps(it.writes, variables))];
    const isWanted = ({ operation, declared }: CaseProfile): boolean =>
      declared.weight * (this.spec.operations[operation]?.weight ?? 1) > 0 && !declared.misuse;
    const operations = new Set(related.filter(isWanted).map(({ operation }) => operation));
    return [...operations].filter((it) => this.tally.served[it] === 0);
  }

  /** Whether the calls in this case have borne its requirement out. */
  isProven(it: CaseProfile): boolean {
    const { hits, declined, applied } = this.tally;
    if (hits[it.serial] === declined[it.serial]) return false;
    // One that may be refused, and always was, has changed nothing.
    if (!this.awaitsWitness(it) || (applied[it.serial] === 0 && it.declared.mayFail !== undefined)) return true;
    if (!this.isBeyondNotice(it)) return false;
    const untried = this.untried(it);
    const heard = this.witnesses[it.serial]?.some(({ serial }) => hits[serial] !== declined[serial]);
    return heard === true && untried.every((operation) => this.spec.operations[operation]?.optional);
  }
}
