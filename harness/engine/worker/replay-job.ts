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

/** In the recorded trace's handles, so that the ends of its variants can be compared. */
function endOf({ means: { oracle } }: Work, { handles }: Replay, call: Proposal): Result['end'] {
  const recorded = new Map([...handles].map(([old, now]) => [now, old]));
  const frame = oracle.resume(call);
  const { state, shared } = frame;
  const forgetful = Object.entries({ ...shared, ...state }).filter(
    ([name]) => !oracle.spec.always.some((it) => it.writes === name) || call.chosen.shows.includes(name),
  );
  try {
    const due = call.chosen.due.map(({ type, value }) =>
      mapHandles(type, value(frame), (it) => recorded.get(it) ?? -1),
    );
    return { requirement: call.chosen.check.requirement, answer: textOf(due), state: textOf(forgetful) };
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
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
      const isSameCase = proposal.chosen.check.requirement === requirementOf(oracle.spec, recorded);
      if (typeof keep === 'object' && recorded.origin === keep.facts && isSameCase)
        result.facts = factsOf(oracle, proposal);
      const end =
        keep !== undefined && keep !== 'traces' && recorded === last && avoidance.allows(proposal)
          ? endOf(work, replay, proposal)
          : undefined;
      if (end) result.end = end;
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
