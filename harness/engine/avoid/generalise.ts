/** Where several triggers follow one pattern, more are to come. One wider trigger then stands for those. */
import type { FaultKind } from '../../model/trace.ts';
import { TRIAGE } from '../tuning.ts';
import { clauseText, type Trigger } from './trigger.ts';

type Group = [Trigger, ...Trigger[]];

function groupsOf(triggers: Trigger[], keyOf: (trigger: Trigger) => unknown[], least: number): Group[] {
  const groups = new Map<string, Trigger[]>();
  for (const trigger of triggers) {
    const key = JSON.stringify(keyOf(trigger));
    groups.set(key, [...(groups.get(key) ?? []), trigger]);
  }
  return [...groups.values()].filter((group): group is Group => group.length >= least);
}

/** With only the clauses that all of them have. */
function shared([first, ...others]: Group): Trigger {
  const when = first.when.filter((clause) =>
    others.every((other) => other.when.map(clauseText).includes(clauseText(clause))),
  );
  return { ...first, when, avoided: first.avoided && others.every(({ avoided }) => avoided) };
}

export function generalised(known: { trigger: Trigger; kind: FaultKind }[]): Trigger[] {
  const triggers = known.map(({ trigger }) => trigger);
  const inCases = triggers.filter((it) => it.case !== undefined);
  const modes = known.flatMap(({ trigger, kind }) =>
    trigger.case === undefined && trigger.when.length === 1 && kind !== 'mismatch' ? trigger : [],
  );
  const hangs = inCases.filter(({ symptom, when }) => symptom === 'hang' && when.length === 0);
  const { operationsForAMode, causesAtOneCase, hangingCases } = TRIAGE;
  return [
    ...groupsOf(modes, (it) => it.when, operationsForAMode).map((it) => ({ ...shared(it), operation: -1 })),
    ...groupsOf(inCases, (it) => [it.operation, it.case, it.symptom, it.breaks], causesAtOneCase).map(shared),
    ...groupsOf(hangs, (it) => [it.operation], hangingCases).map((it) => ({ ...shared(it), case: undefined })),
  ];
}
