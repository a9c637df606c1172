/** Differences in what a spec requires. */

import type { Level, Operation, Requirement } from '../../spec/spec.ts';
import { prose, someOf } from '../../text/words.ts';
import { Canonical } from './canonical.ts';
import { align, type Behaviour, type Change, change, type Sides } from './change.ts';
import { type Fact, type Facts, factsOf } from './facts.ts';

const STRENGTH: Record<Level, number> = { open: 0, should: 1, must: 2 };

/** One side's facts, less those about operations that the other side lacks: their coming or going covers that. */
class Side {
  readonly canonical: Canonical;
  readonly #all: Facts;
  readonly #alone: Set<string | undefined>;

  constructor(facts: Facts, canonical: Canonical, alone: Operation[]) {
    this.canonical = canonical;
    this.#all = facts;
    this.#alone = new Set(alone.map(({ name }) => name));
  }

  facts(subject: string): Fact[] {
    return (this.#all.get(subject) ?? []).filter(({ operation, step }) => !this.#alone.has(operation ?? step?.calls));
  }

  subject({ id }: Requirement): string {
    return `requirement/${this.canonical.name('requirement', id)}`;
  }

  /** Whether it only concerns operations that the other side lacks. */
  isCovered(requirement: Requirement): boolean {
    const all = this.#all.get(this.subject(requirement)) ?? [];
    const callsOne = all.some(({ step }) => step && !step.dispensable && this.#alone.has(step.calls));
    return callsOne || (all.length > 0 && this.facts(this.subject(requirement)).length === 0);
  }

  subjects(kind: string): string[] {
    return [...this.#all.keys()].filter((subject) => subject.startsWith(`${kind}/`));
  }

  /** The requirements and operations whose facts use a definition or variable, through other definitions too. */
  usersOf(name: string): string[] {
    const users = new Set([`/${name}`]);
    for (const user of users) {
      if (/^(requirement|operation)\//.test(user)) continue;
      const word = new RegExp(`(?<!\\. )\\b${user.replace(/.*\//, '')}\\b`);
      for (const subject of this.#all.keys())
        if (this.facts(subject).some(({ key }) => word.test(key))) users.add(subject);
    }
    return [...users].slice(1).filter((user) => !user.startsWith('definition/'));
  }
}

/** The facts that one side has and the other lacks. The same facts in another order may mean something else too. */
function differing(before: Fact[], after: Fact[]): string[] {
  const inOrder = (facts: Fact[]) => {
    // The order of the operations among themselves means nothing.
    const operation = (fact: Fact) => (fact.operation ? fact.key.replace(/:.*/s, '') : '');
    return JSON.stringify(facts.toSorted((a, b) => operation(a).localeCompare(operation(b))).map(({ key }) => key));
  };
  if (inOrder(before) === inOrder(after)) return [];
  const only = (these: Fact[], those: Fact[], sign: string) => {
    const left = those.map(({ key }) => key);
    const unmatched = these.filter(({ key }) => !left.includes(key) || left.splice(left.indexOf(key), 1).length === 0);
    return unmatched.map(({ text }) => `${sign} ${text}`);
  };
  const lines = [...only(before, after, '-'), ...only(after, before, '+')];
  return lines.length > 0 ? lines : ['the same parts come in another order'];
}

export function behaviourChanges({ old, next, renaming }: Sides): Change[] {
  const operations = align(old.operations, next.operations, (name) => renaming.newName('operation', name));
  const [was, is] = [new Canonical(renaming), new Canonical(renaming.inverse())];
  const before = new Side(factsOf(old, was), was, operations.removed);
  const after = new Side(factsOf(next, is), is, operations.added);
  const named = (requirements: Requirement[]) => requirements.map((each) => ({ ...each, name: each.id }));
  const { pairs, removed, added } = align(named(old.requirements), named(next.requirements), (id) =>
    renaming.newName('requirement', id),
  );
  const presence = (kind: 'added' | 'removed', { id, level, says }: Requirement, behaviour: Behaviour) =>
    change(kind, 'requirement', id, {
      behaviour: level === 'open' ? 'same' : behaviour,
      details: [`${level}: ${prose(says)}`],
    });
  const unsupported = old.unsupported && renaming.newName('error', old.unsupported);
  return [
    ...pairs.flatMap(([a, b]) =>
      requirementChanges(a, b, differing(before.facts(before.subject(a)), after.facts(after.subject(b)))),
    ),
    ...removed.filter((each) => !before.isCovered(each)).map((each) => presence('removed', each, 'looser')),
    ...added.filter((each) => !after.isCovered(each)).map((each) => presence('added', each, 'stricter')),
    ...operations.pairs.flatMap(([a, b]) => {
      const subject = `operation/${was.name('operation', a.name)}`;
      const details = [...differing(before.facts(subject), after.facts(subject)), ...reordered(a, b, was, is)];
      const message = `the model of ${a.name} changes`;
      return details.length > 0 ? [change('changed', 'model', a.name, { behaviour: 'changed', message, details })] : [];
    }),
    ...modelChanges(before, after, next.requirements),
    ...(unsupported === next.unsupported
      ? []
      : [
          change('changed', 'spec', 'unsupported', {
            behaviour: 'changed',
            message: 'another error means "not supported"',
          }),
        ]),
  ];
}

function requirementChanges(a: Requirement, b: Requirement, checks: string[]): Change[] {
  const reworded = prose(a.says) !== prose(b.says);
  const moves = [Math.sign(STRENGTH[b.level] - STRENGTH[a.level]), Number(a.optional) - Number(b.optional)];
  const details = [
    ...(a.level === b.level ? [] : [`level: ${a.level} -> ${b.level}`]),
    ...(a.optional === b.optional ? [] : [b.optional ? 'becomes optional' : 'is no longer optional']),
    ...(reworded ? [`- says: ${prose(a.says)}`, `+ says: ${prose(b.says)}`] : []),
    ...checks,
  ];
  let behaviour: Behaviour = reworded ? 'reworded' : 'same';
  if (moves.includes(1)) behaviour = 'stricter';
  if (moves.includes(-1)) behaviour = moves.includes(1) ? 'changed' : 'looser';
  // Whatever an open requirement checks, it allows everything.
  if (checks.length > 0 && a.level !== 'open' && b.level !== 'open') behaviour = 'changed';
  const message = `requirement ${a.id} is ${behaviour === 'reworded' ? 'reworded' : 'changed'}`;
  return [
    ...(a.id === b.id ? [] : [change('renamed', 'requirement', a.id, { to: b.id })]),
    ...(details.length > 0 ? [change('changed', 'requirement', a.id, { behaviour, message, details })] : []),
  ];
}

/** The first case that applies wins, so their order is part of what they say. */
function reordered(a: Operation, b: Operation, was: Canonical, is: Canonical): string[] {
  const ids = ({ cases }: Operation, canonical: Canonical) => [
    ...new Set(cases.map(({ requirement = '' }) => canonical.name('requirement', requirement))),
  ];
  const [before, after] = [ids(a, was), ids(b, is)];
  const same = String(before.filter((id) => after.includes(id))) === String(after.filter((id) => before.includes(id)));
  return same ? [] : ['its cases come in another order'];
}

/** A definition or variable that comes or goes shows in its users. One that changes would not. */
function modelChanges(before: Side, after: Side, requirements: Requirement[]): Change[] {
  const ids = new Map(requirements.map((each) => [after.subject(each), each.id]));
  const kept = ['definition', 'state'].flatMap((kind) => {
    const later = new Set(after.subjects(kind));
    return before.subjects(kind).filter((subject) => later.has(subject));
  });
  return [...kept, 'always/updates', 'settle/calls'].flatMap((subject) => {
    const details = differing(before.facts(subject), after.facts(subject));
    if (details.length === 0) return [];
    const [kind = '', name = ''] = subject.split('/');
    const isNamed = kept.includes(subject);
    const users = isNamed ? after.usersOf(name) : [];
    // One that only domains use changes how calls are chosen, not how they are judged.
    if (isNamed && users.length === 0) return [];
    const affected = users.flatMap((user) => ids.get(user) ?? []);
    if (affected.length > 0) details.push(`it bears on ${someOf(affected)}`);
    const message = isNamed ? `${kind} ${name} is changed` : `the ${name} of \`${kind}\` are changed`;
    return [change('changed', 'model', isNamed ? name : kind, { behaviour: 'changed', message, details })];
  });
}
