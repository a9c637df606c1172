/** What each operation and case reads and writes, worked out from the spec alone. */
import type { Case, Check, Expression, Operation, Spec, Type } from '../spec/spec.ts';
import { HandleTypes } from './handle-types.ts';

/** Stands among the state variables for which handles are live. */
export const LIVENESS = '(live handles)';

export interface CaseProfile {
  operation: number;
  index: number;
  /** Its place among the cases of all operations. */
  serial: number;
  declared: Case;
  /** The variables that decide whether a call in it can be made. */
  needs: string[];
  /** Those that its due answer depends on. A refusal depends on its condition. */
  shows: string[];
  /** Those that its effect depends on. */
  uses: string[];
  writes: string[];
  /** It may judge a call that is given a dead handle. */
  takesDead: boolean;
}

export interface Profile {
  cases: CaseProfile[];
  /** Handle types, without the instance. */
  takes: number[];
  creates: number[];
  adopts: number[];
  destroys: number[];
  role: 'constructor' | 'destructor' | 'observer' | 'mutator';
}

export const overlaps = <T>(some: readonly T[], others: readonly T[]): boolean =>
  some.some((it) => others.includes(it));

function answersOf({ returns, ensures }: Omit<Check, 'requirement'>): (Expression | undefined)[] {
  return [...ensures, ...returns.flatMap((it) => [it.equals, it.unordered, it.oneOf, it.atLeast, it.atMost, it.size])];
}

/** Whether the answer itself is worked out from the state, and is not just one that the case's condition calls for. */
export const tellsState = (declared: Case): boolean => answersOf(declared).some((it) => it && it.reads.length > 0);

/** The variables that expressions of an operation read. That one asks about handles shows only in its text. */
export function readerOf(spec: Spec, lets: Operation['lets'] = []): (all: (Expression | undefined)[]) => string[] {
  const asking = new Set([
    'live',
    'dead',
    'isLive',
    ...spec.definitions.flatMap((it) => (it.asksEngine ? it.name : [])),
  ]);
  const asks = ({ text }: Expression): boolean => text.match(/\w+/g)?.some((word) => asking.has(word)) ?? false;
  for (const { name, value } of lets) if (asks(value)) asking.add(name);
  return (all) => [...new Set(all.flatMap((it) => (it ? [...it.reads, ...(asks(it) ? [LIVENESS] : [])] : [])))];
}

function caseProfiles(spec: Spec, operation: number, first: number): CaseProfile[] {
  const { inputs, requires, lets, cases } = spec.operations[operation] as Operation;
  const reads = readerOf(spec, [...lets, ...cases.flatMap((it) => it.lets)]);
  const isJudged = ({ requirement }: Pick<Case, 'requirement'>): boolean =>
    spec.requirements.find(({ id }) => id === requirement)?.level !== 'open';
  return cases.map((declared, index) => {
    const { when, given, updates, destroys, creates, adopts, misuse, also } = declared;
    const checks = [declared, ...also].filter(isJudged);
    const answers = checks.flatMap(answersOf).filter((it) => it !== undefined);
    // Whether a call is refused is an answer too, and so is which of several answers is due.
    const decides = answers.length > 0 || (isJudged(declared) && cases.some((it) => it.fails && isJudged(it)));
    const conditions = decides ? [...cases.slice(0, index), ...checks].map((it) => it.when) : [];
    const handles = destroys.length + creates.length + adopts.length > 0 ? [LIVENESS] : [];
    return {
      operation,
      index,
      serial: first + index,
      declared,
      needs: reads([
        ...inputs.map(({ name, from }) => (Object.hasOwn(given, name) ? given[name] : from)),
        ...requires,
        when,
      ]),
      shows: misuse ? [] : reads([...answers, ...conditions]),
      uses: reads([...updates.map(({ value }) => value), ...destroys]),
      writes: [...new Set(updates.map(({ writes }) => writes)), ...handles],
      // A case about some other misuse would blame the implementation for what a dead handle does to it.
      takesDead: misuse && reads([when, ...Object.values(given)]).includes(LIVENESS),
    };
  });
}

function profileOf(spec: Spec, types: HandleTypes, cases: CaseProfile[], operation: Operation): Profile {
  const others = (found: number[]): number[] => [...new Set(found)].filter((type) => type !== types.instance);
  const given = (key: 'creates' | 'adopts'): number[] =>
    operation.outputs
      .filter(({ name }) => operation.cases.some((it) => it[key].includes(name)))
      .flatMap(({ type }) => types.within(type));
  const [created, adopted] = [given('creates'), given('adopts')];
  const destroyed = operation.cases.flatMap((it) => it.destroys).flatMap(({ type }) => types.within(type));
  let role: Profile['role'] = operation.observer ? 'observer' : 'mutator';
  if (!operation.onInstance && [...created, ...adopted].includes(types.instance)) role = 'constructor';
  else if (spec.instance !== undefined && destroyed.includes(types.instance)) role = 'destructor';
  const takes = others(operation.inputs.flatMap(({ type }) => types.within(type)));
  return { cases, takes, creates: others(created), adopts: others(adopted), destroys: others(destroyed), role };
}

const known = new WeakMap<Spec, Profile[]>();

/** By operation. */
export function profilesOf(spec: Spec): Profile[] {
  let profiles = known.get(spec);
  if (profiles !== undefined) return profiles;
  const types = new HandleTypes(spec);
  let serial = 0;
  profiles = spec.operations.map((operation, index) => {
    const cases = caseProfiles(spec, index, serial);
    serial += cases.length;
    return profileOf(spec, types, cases, operation);
  });
  // A burst does what the calls in it do.
  const inner = profiles.filter((_, index) => spec.operations[index]?.overlaps).flatMap(({ cases }) => cases);
  for (const burst of profiles
    .filter((_, index) => spec.operations[index]?.builtin === 'overlap')
    .flatMap(({ cases }) => cases))
    for (const key of ['shows', 'uses', 'writes'] as const) burst[key] = [...new Set(inner.flatMap((it) => it[key]))];
  known.set(spec, profiles);
  return profiles;
}

/** By serial number. */
export const allCases = (spec: Spec): CaseProfile[] => profilesOf(spec).flatMap(({ cases }) => cases);

/** Of a call that no case has judged, its operation's first case stands in. */
export function caseProfileOf(spec: Spec, call: { operation: number; case: number }): CaseProfile {
  const cases = profilesOf(spec)[call.operation]?.cases;
  return cases?.[Math.max(0, call.case)] ?? uncoveredCase(spec, call.operation);
}

/** For a call of the target's set-up that no case admits. It only has to succeed. */
export function uncoveredCase(spec: Spec, operation: number): CaseProfile {
  const none = { returns: [], ensures: [], lets: [], creates: [], updates: [], destroys: [], also: [], given: {} };
  const adopts = spec.operations[operation]?.outputs.map(({ name }) => name) ?? [];
  const declared: Case = { ...none, adopts, weight: 0, consistent: false, ends: false, misuse: false };
  return { operation, index: -1, serial: -1, declared, needs: [], shows: [], uses: [], writes: [], takesDead: false };
}

/** Whether the operation makes an object from another of its type, as a copy or a view does. */
export function isDeriving(spec: Spec, operation: number): boolean {
  const { inputs = [], outputs = [] } = spec.operations[operation] ?? {};
  const nameOf = ({ type }: { type: Type }): string | undefined =>
    type.kind === 'optional' ? nameOf({ type: type.of }) : type.kind === 'handle' ? type.name : undefined;
  return outputs.some((made) => nameOf(made) !== undefined && inputs.some((it) => nameOf(it) === nameOf(made)));
}
