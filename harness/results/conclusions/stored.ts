/** Reads a failure that a baseline or a replay file keeps, for the engine to run again. */
import { readClause, type Trigger } from '../../engine/avoid/trigger.ts';
import type { Stored } from '../../engine/triage/stored.ts';
import type { Symptom } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import type { Excuse, Reproduction } from '../results.ts';
import { readTranscript } from './transcript.ts';

export type StoredFailure = Reproduction & { requirement: string; signature?: string; flaky?: boolean | undefined };

function triggerOf(spec: Spec, { operation: name, case: own, when, symptom, breaks = own }: Excuse): Trigger {
  const operation = spec.operations.findIndex((it) => it.name === name);
  if (operation < 0)
    throw new InputError(`It excuses ${JSON.stringify(name)}, which is no operation of ${spec.name} ${spec.version}.`);
  const clauses = when.map((text) => {
    const clause = readClause(text);
    if (clause) return clause;
    throw new InputError(`${JSON.stringify(text)} is no condition. Write a subject, then ==, >= or <=, then a value.`);
  });
  const avoided = symptom === 'state' || own === undefined;
  return {
    operation,
    case: own,
    when: clauses,
    symptom: symptom as Symptom,
    breaks: symptom === 'state' ? undefined : breaks,
    avoided,
  };
}

/** Throws an InputError if it does not fit the spec. */
export function readStored(
  spec: Spec,
  { requirement, signature, script, trace, excuses, flaky }: StoredFailure,
): Stored {
  if (script !== undefined) {
    if (![...spec.scenarios, ...spec.churn].some((it) => it.requirement === script))
      throw new InputError(`${spec.name} ${spec.version} has no scenario or churn check ${JSON.stringify(script)}.`);
    return { requirement, signature, script, trace: { calls: [], handles: [] } };
  }
  if (trace.length === 0) throw new InputError('The trace has no calls.');
  const blamed = trace.findIndex((call) => call.blamed);
  return {
    requirement,
    signature,
    trace: readTranscript(spec, trace),
    blamed: blamed < 0 ? undefined : blamed,
    flaky: flaky || signature?.includes('flaky'),
    trigger: excuses && triggerOf(spec, excuses),
  };
}
