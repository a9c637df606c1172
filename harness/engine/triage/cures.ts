/** Some crashes happen only while a certain call has not been made, as when an instance sets itself up lazily. */
import type { Trigger } from '../steering/trigger.ts';
import { chosenCalls, type Failed, lastCall } from '../trace.ts';
import type { Lab } from './lab.ts';

type Victim = Failed & { output?: string };

export interface Cures {
  /** Operations after which the call is sound. */
  cures: number[];
  /** How other operations die in the same state. */
  victims: Victim[];
  /** Operations that neither help nor die. */
  bystanders: number[];
}

/** `diverted`: nothing died, but the fatal call was no longer made in its case. */
type Effect = 'cured' | 'unchanged' | 'diverted' | Victim;

/** A crash that takes many calls to bring about is not one of these. */
const LONGEST_CURABLE = 3;

async function slipIn(lab: Lab, { trace, fault }: Failed, before: number[], triggers: Trigger[]): Promise<Effect> {
  const last = lastCall(trace);
  const outcome = await lab.perform({ kind: 'replay', trace, before, triggers }, { risky: true });
  const death = outcome.failures.find((failure) => failure.fault.kind === fault.kind);
  if (death && before.includes(lastCall(death.trace).operation))
    return { trace: death.trace, fault: death.fault, output: outcome.output };
  if (death) return 'unchanged';
  const reached = outcome.trace && chosenCalls(outcome.trace).at(-1);
  return reached?.operation === last.operation && reached.case === last.case ? 'cured' : 'diverted';
}

/** Slips the operations in before the fatal call: all at once, to learn whether any helps, and then each alone. */
export async function findCures(lab: Lab, failed: Failed, operations: number[], known: Trigger[]): Promise<Cures> {
  const { trace } = failed;
  const called = new Set(trace.calls.map((call) => call.operation));
  const triggers = known.map((trigger) => ({ ...trigger, exposure: 0 }));
  const candidates = operations.filter((operation) => !called.has(operation));
  const bystanders = [...called].filter((it) => it !== lastCall(trace).operation);
  const found: Cures = { cures: [], victims: [], bystanders };
  if (chosenCalls(trace).length > LONGEST_CURABLE || candidates.length === 0) return found;
  if ((await slipIn(lab, failed, candidates, triggers)) === 'unchanged') return found;

  const effects = await Promise.all(candidates.map((operation) => slipIn(lab, failed, [operation], triggers)));
  found.victims = effects.filter((effect) => typeof effect === 'object');
  for (const [at, operation] of candidates.entries()) {
    const effect = effects[at];
    if (typeof effect === 'object') continue;
    let cures = effect === 'cured';
    // Whether one that changes the case would have helped shows on the others that die in this state.
    for (const victim of effect === 'diverted' ? found.victims : [])
      cures ||= (await slipIn(lab, victim, [operation], triggers)) === 'cured';
    found[cures ? 'cures' : 'bystanders'].push(operation);
  }
  return found;
}
