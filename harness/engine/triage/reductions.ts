/** The ways to make a trace simpler. Each gives its candidates with the boldest first. */

import { mapHandles } from '../../model/handle-types.ts';
import { type Call, handlesIn } from '../../model/trace.ts';
import type { Parameter, Spec } from '../../spec/spec.ts';
import {
  olderHandles,
  plainerChoices,
  plainHandles,
  quietValues,
  rankedNumbers,
  sharedValues,
  shorterLists,
  simplerValues,
} from './simpler-arguments.ts';
import { fewerMoves, fewerOptions } from './simpler-supplies.ts';

export interface Subject {
  spec: Spec;
  /** The chosen calls. The last one fails, and stays. */
  calls: Call[];
  handles: number[];
  /** A try that fails costs a process, and far more than one that passes. */
  fatal: boolean;
}

export interface Reduction {
  reduce(subject: Subject): Iterable<Call[]>;
  /** It outlasts the budget: it needs few tries, and a mode that is left in a trace takes the blame. */
  essential?: boolean;
}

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
function withMakers({ spec, calls }: Subject, wanted: (call: Call) => boolean): Call[] {
  const needed = new Set<number>();
  const kept = calls.toReversed().filter((call, fromEnd) => {
    let keep = fromEnd === 0 || wanted(call);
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

export const reductions: Reduction[] = [
  { reduce: slices },
  { reduce: plainModes, essential: true },
  { reduce: stretches },
  { reduce: wholeOperations },
  { reduce: singleCalls },
  { reduce: eachMode, essential: true },
  { reduce: fewerMoves },
  { reduce: fewerOptions },
  { reduce: shorterLists },
  { reduce: olderHandles },
  { reduce: plainHandles },
  { reduce: pairsOfCalls },
  { reduce: quietValues },
  { reduce: rankedNumbers },
  { reduce: sharedValues },
  { reduce: simplerValues },
  { reduce: plainerChoices },
];
