/** Keeps a worker's calls clear of known triggers. */
import type { Oracle } from '../../model/oracle.ts';
import type { CaseProfile } from '../../model/profile.ts';
import { type Fault, requirementOf, type Symptom } from '../../model/trace.ts';
import type { Policy, Proposal } from '../worker/loop.ts';
import { countedBy, type Facts, factsOf } from './facts.ts';
import { holds, type Trigger } from './trigger.ts';

const WRONG_ANSWERS: Symptom[] = ['wrong-result', 'wrong-error', 'refused', 'accepted'];

const curesOf = ({ when }: Trigger): string[] =>
  when.flatMap(({ subject, is }) => (is === '<=' && countedBy(subject)) || []);

export class Avoidance implements Policy {
  /** The latest trigger that has held back a call or explained a fault. */
  steered: Trigger | undefined;
  /** Operations after which the call that was last held back may be sound. */
  cures: string[] = [];
  private readonly byCase: Trigger[][] = [];
  /** Those of the latest proposal. */
  private pulled: Trigger[] = [];
  private readonly oracle: Oracle;
  private readonly triggers: readonly Trigger[];

  constructor(oracle: Oracle, triggers: readonly Trigger[]) {
    this.oracle = oracle;
    this.triggers = triggers;
  }

  /** Whether every call in the case is avoided. */
  bans(goal: CaseProfile): boolean {
    return this.at(goal).some(({ avoided, when }) => avoided && when.length === 0);
  }

  /** A sequence cannot go on without a call that is `due`, so that one is made wherever it can only answer wrongly. */
  readonly allows = (call: Proposal, due = false): boolean => {
    let facts: Facts | undefined;
    this.pulled = this.at(call.chosen).filter(({ operation, when }) => {
      if (when.length === 0 || (operation < 0 && call.modes === undefined)) return operation >= 0;
      facts ??= factsOf(this.oracle, call);
      return when.every((clause) => holds(clause, facts as Facts));
    });
    const avoided = this.pulled.find((it) => it.avoided && !(due && WRONG_ANSWERS.includes(it.symptom)));
    if (avoided === undefined) return true;
    this.steered = avoided;
    this.cures = curesOf(avoided);
    return false;
  };

  /** The operations that any trigger is cured by. */
  allCures(): string[] {
    return this.triggers.flatMap(curesOf);
  }

  tolerates({ symptom, requirement }: Fault): boolean {
    const explained = this.pulled.find((it) => it.symptom === symptom && (it.breaks ?? requirement) === requirement);
    this.steered = explained ?? this.steered;
    return explained !== undefined;
  }

  private at({ operation, index, serial }: CaseProfile): Trigger[] {
    if (serial < 0) return [];
    this.byCase[serial] ??= this.triggers.filter(
      (it) =>
        (it.operation < 0 || it.operation === operation) &&
        (it.case === undefined || it.case === requirementOf(this.oracle.spec, { operation, case: index })),
    );
    return this.byCase[serial];
  }
}
