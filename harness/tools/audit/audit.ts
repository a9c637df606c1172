/** Sabotages a sound implementation, one operation at a time, to see what the spec lets through. */
import { availableParallelism } from 'node:os';
import type { Trace } from '../../model/trace.ts';
import { briefFor, openWorkers } from '../../runner/open-workers.ts';
import type { Target } from '../../runner/options.ts';
import { selectOperations } from '../../runner/selection.ts';
import type { Operation, Scenario, Spec } from '../../spec/spec.ts';
import type { DriverPlan } from '../../targets/driver.ts';
import { neverCalled, onlyAShould, unjudged } from './advice.ts';
import { Attempt } from './attempt.ts';
import { Lane } from './lane.ts';
import { Recorder } from './recording.ts';
import type { AuditedSabotage, AuditReport } from './report.ts';
import { changesOf, nameOf } from './sabotages.ts';

/** Most sabotages fall to a few traces of a recording that all operations share. It is made in parts of 1,000 calls. */
const SHARED = { part: 1000, operationsForAPart: 5, mostParts: 30, replayed: 6 };
/** An operation with a sabotage that is still not caught then gets recordings of its own: these shares of `calls`. */
const AIMED = [0.1, 0.3, 0.6];
const MOST_DEFAULT_WORKERS = 8;

export interface AuditOptions {
  seed: number;
  /** The most that are recorded for one operation. */
  calls: number;
  only?: string[];
  workers?: number;
  timeout?: number;
  onProgress?(done: number, all: number): void;
}

/** Each lane takes the next item as it becomes free. The results keep the items' order. */
async function inLanes<T, R>(lanes: Lane[], items: T[], action: (lane: Lane, item: T) => Promise<R>): Promise<R[]> {
  const queue = [...items.entries()];
  const results: R[] = [];
  const work = async (lane: Lane) => {
    try {
      for (let next = queue.shift(); next; next = queue.shift()) results[next[0]] = await action(lane, next[1]);
    } finally {
      queue.length = 0;
    }
  };
  for (const outcome of await Promise.allSettled(lanes.map(work)))
    if (outcome.status === 'rejected') throw outcome.reason;
  return results;
}

async function sabotage(
  spec: Spec,
  operation: Operation,
  lane: Lane,
  { recorder, shared, scenarios, calls }: { recorder: Recorder; shared: Trace[]; scenarios: Scenario[]; calls: number },
): Promise<Attempt[]> {
  const changes = operation.cases.length > 0 ? changesOf(spec, operation) : [];
  const attempts = changes.map((change) => new Attempt(spec, operation, change));
  for (const attempt of attempts) {
    await attempt.replay(lane, shared, SHARED.replayed);
    await attempt.runScenarios(lane, scenarios);
  }
  for (const share of AIMED) {
    if (attempts.every(({ caught }) => caught)) break;
    const traces = await recorder.record(lane, share * calls, spec.operations.indexOf(operation));
    for (const attempt of attempts) await attempt.replay(lane, traces);
  }
  return attempts;
}

/** Nothing for a sabotage that changed no answer. */
function verdictOn(spec: Spec, operation: Operation, attempt: Attempt): AuditedSabotage | undefined {
  const { change, caught, by, difference } = attempt;
  const named = { operation: operation.name, change: nameOf(change), caught, by };
  if (caught) return named;
  const hole = by === undefined ? difference && unjudged(spec, operation, change, difference) : onlyAShould(spec, by);
  return hole && { ...named, hole };
}

/** Without attempts, the operation was never called. */
function addTo(report: AuditReport, spec: Spec, operation: Operation, attempts: Attempt[] | undefined): void {
  const { name, place, holes = {} } = operation;
  const unused = new Set(Object.keys(holes));
  const add = (verdict: AuditedSabotage) => {
    const accepted = !verdict.caught && unused.delete(verdict.change) ? holes[verdict.change] : undefined;
    report.sabotages.push({ ...verdict, accepted });
  };
  if (!attempts) add({ operation: name, change: 'skip', caught: false, hole: neverCalled(operation) });
  for (const attempt of attempts ?? []) {
    const verdict = verdictOn(spec, operation, attempt);
    if (verdict) {
      add(verdict);
      continue;
    }
    report.leftOut.push({ operation: name, change: nameOf(attempt.change) });
    // What changes nothing in this implementation may be a hole with another.
    unused.delete(nameOf(attempt.change));
  }
  report.operations++;
  report.stale.push(...[...unused].map((change) => ({ operation: name, change, place })));
}

/** Throws `Unsound`, or a StartError. */
export async function audit(target: Target & { driver: DriverPlan }, options: AuditOptions): Promise<AuditReport> {
  const { spec } = target;
  const { seed, only, workers = Math.min(availableParallelism(), MOST_DEFAULT_WORKERS), timeout } = options;
  const isChosen = selectOperations(spec, only);
  // Any operation may be needed to reach a chosen one, or to see what it did.
  const brief = briefFor(target, { seed });
  const open = () => openWorkers({ ...target, driver: { ...target.driver, sabotaged: true } }, brief, 1, timeout);
  const lanes = Array.from({ length: workers }, () => new Lane(spec, open));
  try {
    const [present = []] = await Promise.all(lanes.map(async (lane) => (await lane.abilities()).present));
    const chosen = spec.operations.filter((_, at) => isChosen[at] && present[at]);
    const recorder = new Recorder(spec);
    const scenarios = await recorder.scenarios(lanes[0] as Lane, present);
    const parts = Array(Math.min(SHARED.mostParts, 1 + Math.ceil(chosen.length / SHARED.operationsForAPart))).fill(0);
    const shared = (
      await inLanes(lanes, parts, (lane) => recorder.record(lane, Math.min(SHARED.part, options.calls)))
    ).flat();
    let done = 0;
    const attempts = await inLanes(lanes, chosen, async (lane, operation) => {
      options.onProgress?.(done++, chosen.length);
      return sabotage(spec, operation, lane, { recorder, shared, scenarios, calls: options.calls });
    });

    const about = { spec: spec.name, version: spec.version, target: target.name, seed };
    const report: AuditReport = { ...about, operations: 0, missing: [], sabotages: [], leftOut: [], stale: [] };
    const { calls, served } = recorder.tally;
    for (const [at, operation] of spec.operations.entries()) {
      if (!isChosen[at]) continue;
      if (!present[at] || (calls[at] !== 0 && served[at] === 0)) report.missing.push(operation.name);
      else addTo(report, spec, operation, calls[at] === 0 ? undefined : attempts[chosen.indexOf(operation)]);
    }
    return report;
  } finally {
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}
