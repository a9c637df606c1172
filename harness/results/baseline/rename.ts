/** Carries a spec's renames into a baseline, so that its known failures stay known. */
import { impliedRequirement } from '../failures.ts';
import type { TraceCall } from '../results.ts';
import type { Baseline, TargetBaseline } from './file.ts';

type Names = Record<string, string>;

/** Each maps an old name to the new one. */
export interface Renames {
  operations?: Names;
  /** By the old name of the operation. */
  parameters?: Record<string, Names>;
  errors?: Names;
  requirements?: Names;
}

function renamed(name: string, names: Names = {}): string {
  return (Object.hasOwn(names, name) && names[name]) || name;
}

function renameKeys<T>(record: Record<string, T>, names?: Names): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [renamed(key, names), value]));
}

/** Renames whole words, but none inside a quoted value. */
function renameWords(text: string, names: Names): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|\w+(?:\.\w+)*/g, (word) => renamed(word, names));
}

function renameCall(call: TraceCall, { operations, parameters, errors }: Renames): TraceCall {
  const own = parameters?.[call.operation];
  return {
    ...call,
    operation: renamed(call.operation, operations),
    args: renameKeys(call.args, own),
    modes: call.modes && renameKeys(call.modes, own),
    outputs: call.outputs && renameKeys(call.outputs, own),
    error: call.error && renamed(call.error, errors),
    text: renameWords(call.text, { ...errors, ...operations }),
  };
}

function renameTarget({ failures, lacks, checked, seldom }: TargetBaseline, renames: Renames): TargetBaseline {
  const implied = Object.entries(renames.operations ?? {}).map((pair) => pair.map(impliedRequirement));
  const requirements = { ...Object.fromEntries(implied), ...renames.requirements };
  const requirement = (id: string): string => renamed(id, requirements);
  return {
    failures: failures.map((entry) => ({
      ...entry,
      requirement: requirement(entry.requirement),
      signature: entry.signature.replace(/^[^/]+/, (operation) => renamed(operation, renames.operations)),
      message: entry.message && renameWords(entry.message, { ...renames.errors, ...renames.operations }),
      script: entry.script && requirement(entry.script),
      trace: entry.trace.map((call) => renameCall(call, renames)),
    })),
    lacks: lacks.map((name) => renamed(name, renames.operations)),
    checked: checked.map(requirement),
    seldom: seldom.map(requirement),
  };
}

export function renamedBaseline(baseline: Baseline, renames: Renames): Baseline {
  const targets = Object.entries(baseline.targets).map(([name, target]) => [name, renameTarget(target, renames)]);
  return { ...baseline, targets: Object.fromEntries(targets) };
}
