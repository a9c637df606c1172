/** Judges a trace that has been recorded, with no target. */
import { ModelError, type Value } from '../spec/expression/frame.ts';
import { exporter } from './convert.ts';
import { handlesIn } from './handle-types.ts';
import type { Admitted, Judgement, Oracle, Outcome } from './oracle.ts';
import { type Call, caseOf, operationOf } from './trace.ts';

function outcomeOf({ spec }: Oracle, call: Call): Outcome {
  const { error, outs, fault } = call;
  if (error !== undefined) return { kind: 'refused', error, message: '' };
  if (outs === undefined)
    return { kind: 'broke', fault: fault ?? { kind: 'crash', symptom: 'crash', expected: '', actual: '' } };
  // A handle's number stands for the implementation's own value.
  const given = operationOf(spec, call).outputs.map(
    ({ name, type }, at) => [name, exporter(type, (handle) => handle)(outs[at] as Value)] as const,
  );
  return { kind: 'returned', result: given.length === 1 ? given[0]?.[1] : Object.fromEntries(given) };
}

/** The next call of a recorded trace. With `skipped` the model acts as if it had no effect. Undefined if no case admits it. */
export function judgeRecorded(oracle: Oracle, call: Call, skipped = false): Judgement | undefined {
  const operation = oracle.operation(call.operation);
  let admitted: Admitted | undefined = oracle.admit(operation, call.args);
  if (call.case < 0 && call.automatic)
    admitted = { operation, chosen: operation.uncovered(), args: call.args, lets: [], scope: oracle.table.scope };
  if (admitted === undefined) return undefined;
  if (skipped) admitted.chosen = { ...admitted.chosen, update: undefined, destroys: [] };
  const misfit = call.modes !== undefined && call.error !== undefined && !caseOf(oracle.spec, call)?.fails;
  return oracle.judge(admitted, outcomeOf(oracle, call), misfit);
}

/** The right answers about the handles that a call made. Without whatever let that call be made, there would be none. */
function answersAbout(oracle: Oracle, { firstBorn, endBorn }: Call, later: readonly Call[]): Call[] {
  const isAbout = ({ operation, args }: Call): boolean =>
    handlesIn(oracle.operation(operation).declared.inputs, args).some((it) => it >= firstBorn && it < endBorn);
  const answers = (call: Call) => !call.fault && oracle.operation(call.operation).cases[call.case]?.shows.length;
  return endBorn > firstBorn ? later.filter((call) => answers(call) && isAbout(call)) : [];
}

/** The later calls that were answered rightly, and would not have been had the call at `skipped` had no effect. */
export function* noticersOf(oracle: Oracle, calls: readonly Call[], skipped: number): Iterable<Call> {
  oracle.begin();
  for (const [at, call] of calls.entries()) {
    let judgement: Judgement | undefined;
    try {
      judgement = judgeRecorded(oracle, call, at === skipped);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
    }
    const chosen = oracle.operation(call.operation).cases[call.case];
    const differs = judgement ? judgement.broken.length > 0 : Boolean(chosen?.shows.length);
    if (at > skipped && differs && call.fault === undefined) yield call;
    if (at > skipped && !judgement) yield* answersAbout(oracle, call, calls.slice(at + 1));
    if (!(judgement?.inStep ?? chosen?.inert)) return;
  }
}
