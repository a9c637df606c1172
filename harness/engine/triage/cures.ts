/** Some crashes happen only while a certain call has not been made, as when an instance sets itself up lazily. */
import type { Trigger } from '../steering/trigger.ts';
import { chosenCalls, type Failed, lastCall } from '../trace.ts';
import type { Lab } from './lab.ts';

export interface Cures {
  /** Operations after which the call is sound. */
  cures: number[];
  /** How other operations die in the same state. */
  victims: (Failed & { output?: string })[];
  /** Operations that neither help nor die. */
  bystanders: number[];
}

/** A crash that takes many calls to bring about is not one of these. */
const LONGEST_CURABLE = 3;

/** Slips the operations in before the fatal call: all at once, to learn whether any helps, and then each alone. */
export async function findCures(
  lab: Lab,
  { trace, fault }: Failed,
  operations: number[],
  known: Trigger[],
): Promise<Cures> {
  const last = lastCall(trace);
  const called = new Set(trace.calls.map((call) => call.operation));
  const triggers = known.map((trigger) => ({ ...trigger, exposure: 0 }));
  const attempt = async (before: number[]): Promise<'cured' | 'unchanged' | Cures['victims'][number]> => {
    const {
      trace: made,
      failures,
      output,
    } = await lab.perform({ kind: 'replay', trace, before, triggers }, { risky: true });
    const death = failures.find((failure) => failure.fault.kind === fault.kind);
    if (death && before.includes(lastCall(death.trace).operation))
      return { trace: death.trace, fault: death.fault, output };
    const reached = made && chosenCalls(made).at(-1);
    return !death && reached?.operation === last.operation && reached.case === last.case ? 'cured' : 'unchanged';
  };
  const candidates = operations.filter((operation) => !called.has(operation));
  const found: Cures = { cures: [], victims: [], bystanders: [...called].filter((it) => it !== last.operation) };
  if (chosenCalls(trace).length > LONGEST_CURABLE || candidates.length === 0) return found;
  if ((await attempt(candidates)) === 'unchanged') return found;
  for (const [at, answer] of (await Promise.all(candidates.map((operation) => attempt([operation])))).entries()) {
    if (typeof answer === 'object') found.victims.push(answer);
    else found[answer === 'cured' ? 'cures' : 'bystanders'].push(candidates[at] as number);
  }
  return found;
}
