/** Runs recorded traces again, each from the spec's initial state. */
import { inspect } from 'node:util';
import { mapHandles } from '../../model/handle-types.ts';
import { type Call, chosenCalls, type Fault, lastCall, requirementOf } from '../../model/trace.ts';
import { ModelError } from '../../spec/expression/frame.ts';
import { factsOf } from '../avoid/facts.ts';
import type { Job, Result, Wanted } from '../jobs.ts';
import { Replay } from '../sources/replay.ts';
import type { Policy, Proposal } from './loop.ts';
import type { Work } from './work.ts';

export const isWanted = ({ operation, symptom, requirement }: Wanted, fault: Fault, call: Call): boolean =>
  call.operation === operation &&
  (symptom ?? fault.symptom) === fault.symptom &&
  (requirement ?? fault.requirement) === fault.requirement;

const textOf = (value: unknown): string =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true });

/** In the recorded trace's handles, so that its variants can be compared. */
function dueOf({ means: { oracle } }: Work, { handles }: Replay, call: Proposal): string {
  const recorded = new Map([...handles].map(([old, now]) => [now, old]));
  const frame = oracle.resume(call);
  try {
    const due = call.chosen.due.map(({ type, value }) =>
      mapHandles(type, value(frame), (it) => recorded.get(it) ?? -1),
    );
    return textOf([call.chosen.check.requirement, due]);
  } catch (error) {
    if (error instanceof ModelError) return error.message;
    throw error;
  }
}

/** Without what `always` records, which any call may change. */
function stateOf({ means: { oracle } }: Work, call: Proposal): string {
  const { state, shared } = oracle.resume(call);
  return textOf(
    Object.entries({ ...shared, ...state }).filter(([name]) => !oracle.spec.always.some((it) => it.writes === name)),
  );
}

export async function replayJob(work: Work, job: Extract<Job, { kind: 'replay' }>): Promise<void> {
  const { variants, wanted, keep, inDomain = false } = job;
  const { avoidance, oracle } = work.means;
  // Wrong answers on the way are other defects.
  const policy: Policy = {
    allows: avoidance.allows,
    tolerates: (fault, call) =>
      avoidance.tolerates(fault) || (wanted !== undefined && fault.harmless === true && !isWanted(wanted, fault, call)),
  };
  for (const variant of variants) {
    if (work.over) return;
    const search = work.search(variant.edit?.seed ?? 0);
    search.style.variety = 0;
    const replay = new Replay(search, variant, inDomain);
    const last = chosenCalls(variant.trace).at(-1);
    const result: Result = {};
    const calls = replay.calls((proposal, recorded) => {
      const { requirement } = proposal.chosen.check;
      if (typeof keep !== 'object') return;
      if (recorded.origin === keep.facts && requirement === requirementOf(oracle.spec, recorded))
        result.facts = factsOf(oracle, proposal);
      if (recorded.origin === keep.state) result.state = stateOf(work, proposal);
      if (recorded === last && avoidance.allows(proposal))
        Object.assign(result, { asked: requirement, due: dueOf(work, replay, proposal) });
    });
    const { trace } = await work.sequence(calls, policy, result);
    if (keep === 'traces') result.trace = trace;
    const { failure } = result;
    if (failure && wanted && job.untilWanted && isWanted(wanted, failure.fault, lastCall(trace))) return;
    // The last call may now go wrong in another way, and that is no pass.
    const other = trace.calls.findLast((it) => it.fault && (it.origin === last?.origin || it === trace.calls.at(-1)));
    if (!failure && other?.fault && !job.untilWanted)
      result.failure = {
        trace: { ...trace, calls: trace.calls.slice(0, trace.calls.indexOf(other) + 1) },
        fault: other.fault,
      };
  }
}
