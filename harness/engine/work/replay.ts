/** Runs the chosen calls of a trace again. Calls that the spec no longer admits are left out. */

import { mapHandles } from '../../model/handle-types.ts';
import type { Machine, Result } from '../../model/machine.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { fitModes } from '../explore/caller.ts';
import { type Call, chosenCalls, type Fault, type Trace } from '../trace.ts';
import type { Wanted } from './jobs.ts';

export interface Replayed {
  result: Result;
  /** From the trace's handles to this run's. */
  handles: Map<number, number>;
}

/** Pairs the handles that a call gave then and gives now, by type and order. */
function pairHandles(machine: Machine, trace: Trace, call: Call, firstBorn: number, pairs: Map<number, number>): void {
  const { bindings } = machine.table;
  const next = new Map<number, number>();
  for (let old = call.firstBorn; old < call.endBorn; old++) {
    const type = trace.handles[old] as number;
    let now = next.get(type) ?? firstBorn;
    while (now < bindings.length && bindings[now]?.type !== type) now++;
    if (now < bindings.length) pairs.set(old, now);
    next.set(type, now + 1);
  }
}

function closeness(fault: Fault, wanted: Wanted | undefined): number {
  return (fault.symptom === wanted?.symptom ? 2 : 0) + (fault.requirement === wanted?.requirement ? 1 : 0);
}

export async function replay(
  machine: Machine,
  trace: Trace,
  wanted?: Wanted,
  beforeLast?: (instance: Value) => Promise<void>,
): Promise<Replayed> {
  const { program, table } = machine;
  const handles = new Map<number, number>();
  const calls = chosenCalls(trace);
  // Harmless faults on the way are other defects. One call can have several, and the closest to the wanted counts.
  let passed: { fault: Fault; length: number }[] = [];
  machine.outcomes.tolerate = (fault) => passed.push({ fault, length: machine.calls.length }) > 0;

  let result = await machine.begin();
  for (const call of calls) {
    if (result !== undefined) break;
    if (!program.present[call.operation]) continue;
    const operation = program.operation(call.operation);
    const args = operation.declared.inputs.map(({ type }, at) =>
      mapHandles(type, call.args[at] ?? null, (it) => handles.get(it)),
    );
    if (args.includes(undefined) || args.length !== call.args.length) continue;
    if (beforeLast && call === calls.at(-1)) await beforeLast(operation.declared.onInstance ? (args[0] ?? null) : null);
    machine.enter(operation, args[0] ?? null);
    const chosen = machine.admit(operation, args as Value[]);
    if (chosen === undefined) continue;
    const firstBorn = table.bindings.length;
    passed = [];
    const pending = machine.step(
      operation,
      chosen,
      call.modes && fitModes(machine, operation, chosen, call.modes),
      call.origin,
    );
    result = pending instanceof Promise ? await pending : pending;
    pairHandles(machine, trace, call, firstBorn, handles);

    const [best] = passed.sort((one, other) => closeness(other.fault, wanted) - closeness(one.fault, wanted));
    if (best === undefined || wanted === undefined || result === 'stopped') continue;
    const exact = machine.calls[best.length - 1]?.operation === wanted.operation && closeness(best.fault, wanted) === 3;
    if (exact || (call === calls.at(-1) && typeof result !== 'object')) {
      machine.calls.length = best.length;
      result = best.fault;
    }
  }
  return { result, handles };
}
