/** The reductions that keep a trace's calls and make their arguments simpler. A replay holds each to its domain. */
import { mapHandles } from '../../model/handle-types.ts';
import { type Call, type Choice, handlesIn, operationOf } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Parameter, Spec, Type } from '../../spec/spec.ts';
import { itemOf, kindOf } from '../draw/atoms.ts';
import type { Subject } from './reductions.ts';
import { simpler } from './simpler.ts';

const inputsOf = (spec: Spec, call: Call): Parameter[] => operationOf(spec, call).inputs;

/** An argument that a scenario or a stored trace gave stands as it is, but a changed one has to come from its domain. */
export function withArgs(call: Call, args: Value[]): Call {
  const choices = args.map((it, at) => call.drawn?.choices[at] ?? (it === call.args[at] ? undefined : []));
  return { ...call, args, drawn: { aim: call.drawn?.aim ?? call.case, choices } };
}

function withoutChoices(call: Call, isMeant: (position: number) => boolean): Call {
  const { drawn } = call;
  return drawn
    ? { ...call, drawn: { ...drawn, choices: drawn.choices.map((it, at) => (it && isMeant(at) ? [] : it)) } }
    : call;
}

function withHandles(spec: Spec, calls: Call[], swap: (handle: number) => number): Call[] {
  return calls.map((call) => {
    if (handlesIn(spec, call).every((handle) => swap(handle) === handle)) return call;
    const args = inputsOf(spec, call).map(({ type }, at) => mapHandles(type, call.args[at] ?? null, swap) as Value);
    return withArgs(call, args);
  });
}

/** Uses an older handle in place of a newer one throughout, which frees the newer one's maker to go. */
export function* olderHandles({ spec, calls, handles }: Subject): Iterable<Call[]> {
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
function plainMakers({ spec, calls, handles }: Subject, maker: Call): Call[] {
  const instance = spec.handles.findIndex(({ name }) => name === spec.instance);
  const makesOne = ({ firstBorn, endBorn }: Call): boolean =>
    endBorn === firstBorn + 1 && handles[firstBorn] === handles[maker.firstBorn];
  const derives = (call: Call): boolean => handlesIn(spec, call).some((handle) => handles[handle] !== instance);
  if (!makesOne(maker) || !derives(maker)) return [];
  return calls.filter((call) => makesOne(call) && !derives(call) && !spec.operations[call.operation]?.observer);
}

/** A handle that was derived from others need not have been. */
export function* plainHandles(subject: Subject): Iterable<Call[]> {
  const { calls } = subject;
  if (calls.length > 24) return;
  for (const [at, call] of calls.slice(0, -1).entries())
    for (const plain of plainMakers(subject, call).slice(0, 2))
      yield calls.with(at, { ...plain, firstBorn: call.firstBorn, endBorn: call.endBorn, origin: call.origin });
}

/** Lists that run in parallel, and the counts beside them, have to lose their items together. */
export function* shorterLists({ spec, calls }: Subject): Iterable<Call[]> {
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
        const shorter = calls.with(at, withArgs(call, call.args.map(cut)));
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
export function* sharedValues({ spec, calls }: Subject): Iterable<Call[]> {
  if (calls.length > 40) return;
  const scalars = calls.flatMap((call) =>
    inputsOf(spec, call).flatMap(({ type }, at) => (type.kind === 'scalar' ? [{ type, value: call.args[at] }] : [])),
  );
  for (const [first, { type, value = null }] of scalars.entries()) {
    const isIt = (other: Type | undefined, arg: unknown): boolean =>
      other?.kind === 'scalar' && other.name === type.name && arg === value;
    const places = scalars.flatMap((it, at) => (isIt(it.type, it.value) ? [at] : []));
    if (places[0] !== first) continue;
    const having = (plainer: Value, earlier: Call[]): Call[] =>
      earlier.map((call) =>
        withArgs(
          call,
          call.args.map((arg, at) => (isIt(inputsOf(spec, call)[at]?.type, arg) ? plainer : arg)),
        ),
      );
    const candidates = [...simpler(type, value)];
    // Without its earlier choices, a domain that lacks the simplest value gives its own simplest.
    const undrawn = calls.map((call) =>
      withoutChoices(call, (at) => isIt(inputsOf(spec, call)[at]?.type, call.args[at])),
    );
    if (candidates[0] !== undefined) yield having(candidates[0], undrawn);
    if (places.length > 1) for (const plainer of candidates) yield having(plainer, calls);
  }
}

/** In a heap or a tree only the order of the numbers matters, so each can give way to its rank. */
export function* rankedNumbers({ spec, calls }: Subject): Iterable<Call[]> {
  const isNumbers = (type: Type | undefined): boolean =>
    ['int', 'double'].includes((type && kindOf(itemOf(type) ?? type)) ?? '');
  const numbersOf = (call: Call): Value[] => call.args.filter((_, at) => isNumbers(inputsOf(spec, call)[at]?.type));
  const ranked = (chosen: Call[]): Call[] => {
    const numbers = chosen.flatMap(numbersOf).flat().filter(Number.isFinite) as number[];
    const order = [...new Set(numbers)].sort((one, other) => one - other);
    const ranks = new Map<Value, Value>(order.map((it, rank) => [it, rank]));
    const rank = (value: Value): Value => (Array.isArray(value) ? value.map(rank) : (ranks.get(value) ?? value));
    const argsOf = (call: Call): Value[] =>
      call.args.map((arg, at) => (isNumbers(inputsOf(spec, call)[at]?.type) ? rank(arg) : arg));
    return calls.map((call) => (chosen.includes(call) ? withArgs(call, argsOf(call)) : call));
  };
  yield ranked(calls);
  // The numbers of the last call are often a count or a position.
  yield ranked(calls.slice(0, -1));
}

export function* simplerValues({ spec, calls }: Subject): Iterable<Call[]> {
  if (calls.length > 40) return;
  for (const [at, call] of calls.entries()) {
    for (const [position, { type }] of inputsOf(spec, call).entries()) {
      for (const value of simpler(type, call.args[position] ?? null)) {
        yield calls.with(at, withArgs(call, call.args.with(position, value)));
      }
    }
  }
}

/** Clears the noise from a short trace in a few tries: every fraction at once, and then each string. */
export function* quietValues({ spec, calls }: Subject): Iterable<Call[]> {
  if (calls.length > 12) return;
  const whole = (value: Value): Value => {
    if (Array.isArray(value)) return value.map(whole);
    return typeof value === 'number' && Number.isFinite(value) ? Math.round(value) + 0 : value;
  };
  yield calls.map((call) => withArgs(call, call.args.map(whole)));
  for (const [at, call] of calls.entries()) {
    for (const [position, { type }] of inputsOf(spec, call).entries()) {
      if (type.kind === 'scalar' && type.name === 'string')
        yield calls.with(at, withArgs(call, call.args.with(position, '')));
    }
  }
}

/** A domain that works its value out from its choices gives a simpler one only for simpler choices. */
export function* plainerChoices({ calls }: Subject): Iterable<Call[]> {
  for (const [at, call] of calls.length > 40 ? [] : calls.entries()) {
    const { aim = 0, choices: all = [] } = call.drawn ?? {};
    for (const [position, choices = []] of all.entries()) {
      const lowered = choices
        .slice(0, 4)
        .flatMap((it, place) =>
          typeof it === 'number' && it > 1 ? [0, it >> 1].map((less) => choices.with(place, less)) : [],
        );
      const zeroed = choices.map((it): Choice => (typeof it === 'number' ? 0 : it));
      for (const other of lowered.length > 0 ? [zeroed, ...lowered] : [])
        yield calls.with(at, { ...call, drawn: { aim, choices: all.with(position, other) } });
    }
  }
}
