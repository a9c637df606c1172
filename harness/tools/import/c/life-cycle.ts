/** What a call does to the life of its handles, and at which point of it the call may be made. */
import { type Draft, guessed, oneOrMany, updating } from '../draft.ts';
import { pointee } from './declarations.ts';
import type { Slot, Subject } from './parameters.ts';
import { verbs } from './vocabulary.ts';

export interface LifeCycle {
  requires: string[];
  /** The keys of its case. */
  effects: Draft;
}

/** The state variable with the handles of a type that have been opened. */
export const openedVariable = (type: string): string => `opened_${type}`;

/** The handles that are not to be used after the call. */
function forgotten({ declared, handles, names }: Subject, slots: Slot[]): unknown {
  const destroyed = names[handles.destroyedBy(declared)];
  if (destroyed) return guessed(destroyed, 'a destructor');
  const [first, ...others] = slots.filter(({ mode, handle }) => mode === 'in' && handle);
  const isGiven = ({ name, handle }: Slot) =>
    handle?.hasDestructor && !handle.integer && !pointee(declared.parameters[names.indexOf(name)]?.type)?.constant;
  const taken = verbs.takes(declared.name) ? others.filter(isGiven).map(({ name }) => name) : [];
  const result = slots.find(({ name }) => name === 'result');
  const replaced = result?.type.endsWith('?') && [first, ...others].find((each) => each?.handle === result.handle);
  const all = [...taken, ...(replaced && result?.handle ? [replaced.name] : [])];
  const dying =
    replaced && result?.handle ? `filter([${[...new Set(all)].join(', ')}], h => h != out.result)` : oneOrMany(all);
  return all.length > 0 ? guessed(dying, 'the library may have taken it over') : undefined;
}

export function lifeCycleOf(subject: Subject, slots: Slot[]): LifeCycle {
  const { declared, handles } = subject;
  const inputs = slots.filter(({ mode, handle }) => mode === 'in' && handle);
  const made = slots.filter(({ mode, handle }) => mode === 'out' && handle);
  const [first] = inputs;
  if (first && handles.opens(declared)) {
    const [opened, hasStatus] = [openedVariable(first.type), slots.some(({ name }) => name === 'result')];
    const either = (good: string, bad: string) => (hasStatus ? `int(out.result) == 0 ? ${good} : ${bad}` : good);
    const update = guessed(either(`add(${opened}, ${first.name})`, opened), 'most other calls need it open');
    const destroys = hasStatus
      ? guessed(either('[]', `[${first.name}]`), 'one that failed to open is of no use')
      : undefined;
    return { requires: [`!has(${opened}, ${first.name})`], effects: { ...updating({ [opened]: update }), destroys } };
  }
  const destroys = forgotten(subject, slots);
  const isAnyTime = verbs.adjusts(declared.name) || handles.destroyedBy(declared) >= 0;
  const requires = [
    ...inputs
      .filter((slot) => destroys && slot !== first && slot.handle === first?.handle)
      .map(({ name }) => `${name} != ${first?.name}`),
    ...inputs
      .filter(({ handle }) => handle?.needsOpening && !isAnyTime)
      .map(({ name, type }) => `has(${openedVariable(type)}, ${name})`),
    // A second one would often wait for the first to end.
    ...made
      .filter(({ handle }) => first && handle?.hasDestructor && verbs.excludes(declared.name))
      .map(({ type }) => `len(live(${type.replace('?', '')})) == 0`),
  ];
  return { requires, effects: { adopts: made.map(({ name }) => name), destroys } };
}
