/**
 * An object that goes too early was either released too eagerly or never retained. Nothing shows a count of references,
 * so the release gets the blame, unless all is well once the object has been retained by another operation.
 */
import { overlaps, type Profile } from '../../model/profile.ts';
import { type Call, caseOf, chosenCalls, handlesIn, lastCall } from '../trace.ts';
import type { Court, Inquiry } from './inquiry.ts';
import { repeat } from './repeat.ts';

/** Stand-ins that fail as the original does. Each may cost a process. */
const MOST_FAILURES = 4;

/** Calls like this one by other operations, which take the handle and nothing else but the instance. */
function standIns({ lab, types, profiles }: Court, call: Call, handle: number, type: number): Call[] {
  const { spec } = lab;
  const written = new Set(caseOf(spec, call)?.updates.map(({ writes }) => writes));
  const { onInstance } = spec.operations[call.operation] ?? {};
  const args = onInstance ? [call.args[0] ?? null, handle] : [handle];
  const fitting = [...spec.operations.entries()].filter(([operation, other]) => {
    const { writes, destroys } = profiles[operation] as Profile;
    const alike = other.onInstance === onInstance && other.inputs.length === args.length && !destroys;
    const input = other.inputs.at(-1)?.type;
    const taken = input?.kind === 'optional' ? input.of : input;
    const suits = taken?.kind === 'handle' && types.lineage[type]?.includes(types.number(taken.name));
    return operation !== call.operation && alike && suits && overlaps(writes, written);
  });
  return fitting
    .sort(([, one], [, other]) => one.outputs.length - other.outputs.length)
    .map(([operation]) => ({ ...call, operation, args, modes: undefined, endBorn: call.firstBorn }));
}

/** The call that should have kept alive what `release` let go, if a control shows that it did not. */
export async function retainer(court: Court, inquiry: Inquiry, release: Call): Promise<Call | undefined> {
  const { lab, types, profiles } = court;
  const { spec } = lab;
  const { calls, failed } = inquiry;
  const { handles } = failed.trace;
  const { destroys, reads } = profiles[release.operation] as Profile;
  const at = calls.indexOf(release);
  const handle = handlesIn(spec, release).find((it) => handles[it] !== types.instance);
  const isTakenBy = (call: Call): boolean => handlesIn(spec, call).includes(handle as number);
  const outlived = handle !== undefined && at >= 0 && calls.slice(at + 1).some(isTakenBy);
  if (!destroys || release.error !== undefined || !outlived) return undefined;
  const suspect = calls.slice(0, at).findLast((call) => {
    const written = caseOf(spec, call)?.updates.map(({ writes }) => writes) ?? [];
    return isTakenBy(call) && overlaps(written, reads);
  });
  if (suspect === undefined || profiles[suspect.operation]?.destroys) return undefined;

  const how = { risky: failed.fault.fatal };
  const triggers = inquiry.triggers.filter(({ role }) => role === 'harmless');
  const wanted = { operation: lastCall(failed.trace).operation };
  let failures = 0;
  for (const standIn of standIns(court, suspect, handle, handles[handle] as number)) {
    const trace = { calls: calls.with(calls.indexOf(suspect), standIn), handles };
    const outcome = await lab.perform({ kind: 'replay', trace, wanted, triggers }, how);
    if (outcome.failures.length > 0 && ++failures === MOST_FAILURES) break;
    const made = outcome.trace ? chosenCalls(outcome.trace) : [];
    const same = calls.every((call, place) => call === suspect || made[place]?.case === call.case);
    if (outcome.failures.length > 0 || made.length !== calls.length || !same) continue;
    // Freed memory can answer rightly by luck.
    return (await repeat(lab, failed, failed.trace, undefined, how)) && suspect;
  }
  return undefined;
}
