/** Which answers could show that a variable has changed. */
import type { Spec, StateVariable } from '../spec/spec.ts';
import { allCases, type CaseProfile, LIVENESS, overlaps, profilesOf, readerOf } from './profile.ts';

/** The variables, and all that a later call works out from them. */
function spread(spec: Spec, variables: string[]): string[] {
  const reached = [...variables];
  const reads = readerOf(spec);
  const flows = [
    ...allCases(spec).map(({ uses, declared, writes }) => ({ from: [...uses, ...reads([declared.when])], writes })),
    ...spec.always.map(({ value, writes }) => ({ from: value.reads, writes: [writes] })),
  ];
  for (const variable of reached) {
    for (const { from, writes } of flows)
      if (from.includes(variable)) reached.push(...writes.filter((it) => it !== LIVENESS && !reached.includes(it)));
  }
  return reached;
}

/** The cases whose answers read these variables or, if there are none, something that is worked out from them. */
export function witnessesOf(spec: Spec, variables: string[]): CaseProfile[] {
  const showing = (seen: string[]): CaseProfile[] => allCases(spec).filter(({ shows }) => overlaps(shows, seen));
  const direct = showing(variables);
  return direct.length > 0 ? direct : showing(spread(spec, variables));
}

/**
 * The variables that a later answer has to bear out before the case can pass. A new handle is its own evidence, and
 * nothing can follow a call that ends its sequence.
 */
export function changedBy(spec: Spec, { operation, declared, writes }: CaseProfile): string[] {
  if (declared.ends || declared.misuse || profilesOf(spec)[operation]?.role === 'destructor') return [];
  const isRecord = (variable: string) => spec.state.some(({ name, recordsCalls }) => recordsCalls && name === variable);
  return writes.filter((variable) => (variable === LIVENESS ? declared.destroys.length > 0 : !isRecord(variable)));
}

/** The state variables that are written, and that no answer can depend on. */
export function unseenVariables(spec: Spec): StateVariable[] {
  const written = [...allCases(spec).flatMap(({ writes }) => writes), ...spec.always.map(({ writes }) => writes)];
  const observed = allCases(spec).flatMap(({ declared }) => [declared, ...declared.also]);
  const consulted = [
    // One that only keeps calls within the rules, or tells the engine what to ask, has its use.
    ...spec.operations.flatMap(({ requires }) => requires),
    ...spec.settle.flatMap(({ when, args }) => [when, ...args]),
    ...observed.flatMap(({ when, observe }) => [when, observe]),
  ].flatMap((it) => it?.reads ?? []);
  const isSeen = (name: string): boolean =>
    overlaps(spread(spec, [name]), consulted) || witnessesOf(spec, [name]).length > 0;
  // The harness itself moves the clock, so no target could skip that.
  return spec.state.filter(({ name }) => written.includes(name) && !isSeen(name) && !(spec.clock && name === 'now'));
}
