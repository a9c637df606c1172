/** Tells the cases that say what a call does from those that only let it be made, as an importer writes them. */
import type { Case, Operation, Spec } from './spec.ts';

/** Whether the case has a rule for the output's value. A length alone is none. */
export function pinsOutput(declared: Case, output: string): boolean {
  const mentions = new RegExp(`\\bout\\.${output.replaceAll('$', '\\$')}\\b`);
  const texts = (check: Pick<Case, 'ensures'>) => [...check.ensures, ...declared.lets.map(({ value }) => value)];
  return [declared, ...declared.also].some(
    (check) =>
      check.returns.some(
        (it) => it.output === output && (it.equals ?? it.unordered ?? it.oneOf ?? it.atLeast ?? it.atMost),
      ) ||
      ((check.ensures.length > 0 || check.observe) && texts(check).some(({ text }) => mentions.test(text))) ||
      (check.observe && mentions.test(check.observe.text)),
  );
}

/** It says neither what is answered nor what changes. What the harness adds to the outputs does not count. */
export function isUnknownCase({ outputs }: Operation, { fails, ensures, returns, updates, also }: Case): boolean {
  return (
    fails === undefined &&
    ensures.length + also.length === 0 &&
    updates.every(({ isBookkeeping }) => isBookkeeping) &&
    returns.every(({ output }) => outputs.some(({ name, hidden }) => hidden && name === output))
  );
}

/** Nothing is known of it but its signature, so it may do anything with a made-up argument. */
export function isUnknown(operation: Operation): boolean {
  return operation.cases.every((it) => isUnknownCase(operation, it));
}

export function hasModel({ operations }: Spec): boolean {
  return operations.some((operation) => !operation.builtin && !isUnknown(operation));
}

/** Where nothing at all is said of any answer, the state only keeps calls in order, as when it has the open handles. */
export function markBookkeeping({ operations, invariants, scenarios }: Spec): void {
  const declared = operations.filter(({ builtin }) => !builtin);
  const saysNothing = (operation: Operation) =>
    operation.cases.every((it) => isUnknownCase(operation, { ...it, updates: [] }));
  if (invariants.length + scenarios.length > 0 || !declared.every(saysNothing)) return;
  for (const update of declared.flatMap(({ cases }) => cases.flatMap(({ updates }) => updates)))
    update.isBookkeeping = true;
}
