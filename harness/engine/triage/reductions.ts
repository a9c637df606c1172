/** The ways to make a trace simpler. Each gives its candidates with the boldest first. */

import { mapHandles } from '../../model/handle-types.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Parameter, Spec, Type } from '../../spec/spec.ts';
import { type Call, handlesIn } from '../trace.ts';
import { simpler } from './simpler.ts';

export interface Subject {
  spec: Spec;
  /** The chosen calls. The last one fails, and stays. */
  calls: Call[];
  handles: number[];
  /** Operations that keep another defect out of the way. */
  cures: Set<number>;
  /** A try that fails costs a process, and far more than one that passes. */
  fatal: boolean;
}

export type Reduction = (subject: Subject) => Iterable<Call[]>;

const MOST_SUSPECTS = 80;
const FEW_SUSPECTS = 8;

const inputsOf = (spec: Spec, call: Call): Parameter[] => spec.operations[call.operation]?.inputs ?? [];

/** Without the calls that need a handle which no earlier one makes. A replay would leave those out. */
export function withoutOrphans(spec: Spec, calls: Call[]): Call[] {
  const made: (number | undefined)[] = [];
  const known = (handle: number): number | undefined => made[handle];
  return calls.filter((call) => {
    const lacks = ({ type }: Parameter, at: number): boolean =>
      type.kind !== 'list' && mapHandles(type, call.args[at] ?? null, known) === undefined;
    if (inputsOf(spec, call).some(lacks)) return false;
    for (let handle = call.firstBorn; handle < call.endBorn; handle++) made[handle] = handle;
    return true;
  });
}

/** The wanted calls, the last, and those that made their handles. */
function withMakers({ spec, calls, cures }: Subject, wanted: (call: Call) => boolean): Call[] {
  const needed = new Set<number>();
  const firstCure = calls.find((call) => cures.has(call.operation));
  const kept = calls.toReversed().filter((call, fromEnd) => {
    let keep = fromEnd === 0 || call === firstCure || wanted(call);
    for (let handle = call.firstBorn; !keep && handle < call.endBorn; handle++) keep = needed.has(handle);
    if (keep) for (const handle of handlesIn(spec, call)) needed.add(handle);
    return keep;
  });
  return kept.reverse();
}

function* slices(subject: Subject): Iterable<Call[]> {
  const { spec, calls, handles, fatal } = subject;
  const changes = (call: Call): boolean => !spec.operations[call.operation]?.observer;
  const instance = spec.handles.findIndex(({ name }) => name === spec.instance);
  const subjects = new Map(calls.map((call) => [call, handlesIn(spec, call).filter((it) => handles[it] !== instance)]));
  const subjectsOf = (call: Call): number[] => subjects.get(call) ?? [];
  const named = new Set(subjectsOf(calls.at(-1) as Call));
  const touches = (call: Call): boolean => changes(call) && subjectsOf(call).some((handle) => named.has(handle));
  const latest = calls.slice(0, -1).findLast(changes);
  yield withMakers(subject, () => false);
  const broad = [touches, (call: Call) => call === latest || touches(call), changes];
  // Building up from nothing takes many tries, but they pass. That pays when each failure costs a process.
  if (!fatal) for (const wanted of broad) yield withMakers(subject, wanted);
  const most = fatal ? MOST_SUSPECTS : FEW_SUSPECTS;
  const suspects = calls.slice(0, -1).filter(changes).reverse().slice(0, MOST_SUSPECTS);
  if (calls.length > (fatal ? 6 : 12)) {
    for (const suspect of suspects.slice(0, most)) yield withMakers(subject, (call) => call === suspect);
    for (const suspect of suspects.slice(0, most / 2)) {
      const own = new Set(subjectsOf(suspect));
      const sharers = new Set(suspects.filter((call) => subjectsOf(call).some((handle) => own.has(handle))));
      if (sharers.size > 1 && sharers.size < calls.length / 2) yield withMakers(subject, (call) => sharers.has(call));
    }
  }
  if (fatal) for (const wanted of broad) yield withMakers(subject, wanted);
}

function* plainModes({ calls }: Subject): Iterable<Call[]> {
  if (!calls.some((call) => call.modes)) return;
  yield calls.map((call) => ({ ...call, modes: undefined }));
  yield calls.map((call, at) => (at === calls.length - 1 ? call : { ...call, modes: undefined }));
}

function* eachMode({ calls }: Subject): Iterable<Call[]> {
  for (const [at, call] of calls.entries()) {
    for (const parameter of Object.keys(call.modes ?? {})) {
      const others = Object.entries(call.modes ?? {}).filter(([name]) => name !== parameter);
      yield calls.with(at, { ...call, modes: others.length > 0 ? Object.fromEntries(others) : undefined });
    }
  }
}

function* wholeOperations({ calls }: Subject): Iterable<Call[]> {
  if (calls.length < 12) return;
  for (const operation of new Set(calls.map((call) => call.operation))) {
    yield calls.filter((call, at) => call.operation !== operation || at === calls.length - 1);
  }
}

/** Drops a stretch of calls, but for the makers of handles that the rest use. */
function* stretches(subject: Subject): Iterable<Call[]> {
  const { calls } = subject;
  for (let size = calls.length >> 1; size > 1; size >>= 1) {
    for (let start = 0; start < calls.length - 1; start += size) {
      const dropped = new Set(calls.slice(start, start + size));
      yield withMakers(subject, (call) => !dropped.has(call));
    }
  }
}

function* singleCalls({ calls }: Subject): Iterable<Call[]> {
  for (let at = calls.length - 2; at >= 0; at--) yield calls.toSpliced(at, 1);
}

/** Two calls that undo each other can only go together. */
function* pairsOfCalls({ calls }: Subject): Iterable<Call[]> {
  if (calls.length > 12) return;
  for (let second = calls.length - 2; second > 1; second--) {
    for (let first = second - 1; first > 0; first--) yield calls.toSpliced(second, 1).toSpliced(first, 1);
  }
}

function withHandles(spec: Spec, calls: Call[], swap: (handle: number) => number): Call[] {
  return calls.map((call) => {
    if (handlesIn(spec, call).every((handle) => swap(handle) === handle)) return call;
    const args = inputsOf(spec, call).map(({ type }, at) => mapHandles(type, call.args[at] ?? null, swap) as Value);
    return { ...call, args };
  });
}

/** Uses an older handle in place of a newer one throughout, which frees the newer one's maker to go. */
function* olderHandles({ spec, calls, handles }: Subject): Iterable<Call[]> {
  const used = [...new Set(calls.flatMap((call) => handlesIn(spec, call)))].sort((one, other) => other - one);
  if (used.length > 24) return;
  for (const handle of used) {
    const older = [...handles.keys()].filter((other) => other < handle && handles[other] === handles[handle]);
    const maker = calls.find((call) => call.firstBorn <= handle && handle < call.endBorn);
    const sibling = older.filter((other) => other >= (maker?.firstBorn ?? 0)).slice(0, 1);
    for (const replacement of new Set([
      ...older.slice(0, 3),
      ...sibling,
      ...older.filter((it) => used.includes(it)).slice(0, 3),
    ])) {
      const swap = (it: number): number => (it === handle ? replacement : it);
      yield withHandles(spec, calls, swap);
    }
  }
}

/** The calls that make a handle like this call's from no other handle, where this one needs some. */
export function plainMakers({ spec, calls, handles }: Omit<Subject, 'cures' | 'fatal'>, maker: Call): Call[] {
  const instance = spec.handles.findIndex(({ name }) => name === spec.instance);
  const makesOne = ({ firstBorn, endBorn }: Call): boolean =>
    endBorn === firstBorn + 1 && handles[firstBorn] === handles[maker.firstBorn];
  const derives = (call: Call): boolean => handlesIn(spec, call).some((handle) => handles[handle] !== instance);
  if (!makesOne(maker) || !derives(maker)) return [];
  return calls.filter((call) => makesOne(call) && !derives(call) && !spec.operations[call.operation]?.observer);
}

export function standIn(plain: Call, { firstBorn, endBorn, origin }: Call): Call {
  return { ...plain, firstBorn, endBorn, origin };
}

/** A handle that was derived from others need not have been. */
function* plainHandles(subject: Subject): Iterable<Call[]> {
  const { calls } = subject;
  if (calls.length > 24) return;
  for (const [at, call] of calls.slice(0, -1).entries())
    for (const plain of plainMakers(subject, call).slice(0, 2)) yield calls.with(at, standIn(plain, call));
}

/** Lists that run in parallel, and the counts beside them, have to lose their items together. */
function* shorterLists({ spec, calls }: Subject): Iterable<Call[]> {
  for (const [at, call] of calls.entries()) {
    const lists = call.args.filter((arg) => Array.isArray(arg) && arg.length > 0) as Value[][];
    const shortest = Math.min(...lists.map((list) => list.length));
    const divides = (count: Value): boolean => lists.every((list) => list.length % (count as number) === 0);
    const isNumber = (position: number): boolean => inputsOf(spec, call)[position]?.type.kind === 'scalar';
    const numbers = call.args.filter((arg, position) => typeof arg === 'number' && isNumber(position)) as number[];
    const counts = numbers.filter((count) => count > 1 && count <= shortest && divides(count));
    for (const items of lists.length === 0 ? [] : new Set([...counts, shortest])) {
      const used = new Set(calls.flatMap((later) => handlesIn(spec, later)));
      const needed = [...Array(items).keys()].filter((item) => used.has(call.firstBorn + item));
      const makes = call.endBorn - call.firstBorn === items;
      for (const keep of [...(makes && needed.length < items ? [needed] : []), ...selections(items)]) {
        const cut = (arg: Value, position: number): Value => {
          if (!Array.isArray(arg)) return arg === items && isNumber(position) ? keep.length : arg;
          const width = arg.length / items;
          return Number.isInteger(width) ? keep.flatMap((item) => arg.slice(item * width, (item + 1) * width)) : arg;
        };
        const shorter = calls.with(at, { ...call, args: call.args.map(cut) });
        if (!makes) yield shorter;
        else {
          // It makes one handle for each item, so those that stay move up.
          const moved = (it: number): number => {
            if (it < call.firstBorn || it >= call.endBorn) return it;
            const place = keep.indexOf(it - call.firstBorn);
            return place < 0 ? call.endBorn - 1 : call.firstBorn + place;
          };
          yield withHandles(spec, shorter, moved);
        }
      }
    }
  }
}

function* selections(count: number): Iterable<number[]> {
  const all = [...Array(count).keys()];
  if (count > 2) yield* [[0], [count - 1]];
  for (let size = count >> 1; size > 0; size >>= 1) {
    const few = count / size <= 16;
    for (let end = count; end > 0; end = few ? end - size : 0)
      yield all.toSpliced(Math.max(0, end - size), Math.min(size, end));
  }
}

/** A key matters only in being the same in several calls, so it has to change in all of them at once. */
function* sharedValues({ spec, calls }: Subject): Iterable<Call[]> {
  if (calls.length > 40) return;
  const scalars = calls.flatMap((call) =>
    inputsOf(spec, call).flatMap(({ type }, at) => (type.kind === 'scalar' ? [{ type, value: call.args[at] }] : [])),
  );
  for (const [first, { type, value = null }] of scalars.entries()) {
    const isIt = (other: Type | undefined, arg: unknown): boolean =>
      other?.kind === 'scalar' && other.name === type.name && arg === value;
    const places = scalars.flatMap((it, at) => (isIt(it.type, it.value) ? [at] : []));
    if (places[0] !== first || places.length < 2) continue;
    for (const plainer of simpler(type, value)) {
      yield calls.map((call) => {
        const args = call.args.map((arg, at) => (isIt(inputsOf(spec, call)[at]?.type, arg) ? plainer : arg));
        return { ...call, args };
      });
    }
  }
}

function* simplerValues({ spec, calls }: Subject): Iterable<Call[]> {
  if (calls.length > 40) return;
  for (const [at, call] of calls.entries()) {
    for (const [position, { type }] of inputsOf(spec, call).entries()) {
      for (const value of simpler(type, call.args[position] ?? null)) {
        yield calls.with(at, { ...call, args: call.args.with(position, value) });
      }
    }
  }
}

/** Clears the noise from a short trace in a few tries: every fraction at once, and then each string. */
function* quietValues({ spec, calls }: Subject): Iterable<Call[]> {
  if (calls.length > 12) return;
  const whole = (value: Value): Value => {
    if (Array.isArray(value)) return value.map(whole);
    return typeof value === 'number' && Number.isFinite(value) ? Math.round(value) + 0 : value;
  };
  yield calls.map((call) => ({ ...call, args: call.args.map(whole) }));
  for (const [at, call] of calls.entries()) {
    for (const [position, { type }] of inputsOf(spec, call).entries()) {
      if (type.kind === 'scalar' && type.name === 'string')
        yield calls.with(at, { ...call, args: call.args.with(position, '') });
    }
  }
}

interface Way {
  reduce: Reduction;
  /** It changes little about a trace that is short already, so it goes first when each try costs a process. */
  cosmetic?: boolean;
  /** It takes many tries and seldom helps, so a rough trace does without. */
  thorough?: boolean;
  /** It outlasts the budget: it needs few tries, and a mode that is left in a trace takes the blame. */
  essential?: boolean;
  /** It changes nothing but values. */
  values?: boolean;
}

export const reductions: Way[] = [
  { reduce: slices },
  { reduce: plainModes, essential: true },
  { reduce: stretches },
  { reduce: wholeOperations },
  { reduce: singleCalls },
  { reduce: eachMode, essential: true },
  { reduce: shorterLists, cosmetic: true },
  { reduce: olderHandles, cosmetic: true },
  { reduce: plainHandles, cosmetic: true },
  { reduce: pairsOfCalls, thorough: true },
  { reduce: quietValues, essential: true, values: true },
  { reduce: sharedValues, cosmetic: true, values: true },
  { reduce: simplerValues, cosmetic: true, values: true },
];
