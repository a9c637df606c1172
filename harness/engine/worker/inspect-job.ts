/** Replays the start of a trace, and asks the queries whether the state is what the model says. */
import { LIVENESS } from '../../model/profile.ts';
import { noticersOf } from '../../model/recorded.ts';
import { type Call, changesState, type Failed, operationOf } from '../../model/trace.ts';
import { atomsIn } from '../draw/atoms.ts';
import type { Job } from '../jobs.ts';
import { Replay } from '../sources/replay.ts';
import type { Search } from '../sources/search.ts';
import { TRIAGE } from '../tuning.ts';
import type { Calls, Policy } from './loop.ts';
import type { Work } from './work.ts';

type Inspection = Extract<Job, { kind: 'inspect' }>;

function* questions(
  search: Search,
  replay: Replay,
  { about, trace, reads, balks }: Inspection,
  operations: number[],
): Calls {
  const { random, means } = search;
  const subjects = about.map((call) =>
    atomsIn(means.oracle.spec, call).flatMap((it) => {
      const value = it.kind === 'handle' ? replay.handles.get(it.value as number) : it.value;
      return value === undefined ? [] : [{ ...it, value, insistent: true }];
    }),
  );
  const goals = means.catalogue.ordinary.filter((it) => (balks || it.shows.length > 0) && !it.declared.ends);
  const accepts: Search['isChoosable'] = (it) => goals.some(({ serial }) => serial === it.serial);
  // One that takes an item at a time may have to get through all that the trace has put in.
  const drains = operations.length === 1 && means.catalogue.changes.some((it) => it.operation === operations[0]);
  // The queries may need a handle that is there for the asking, as a root's is.
  for (const goal of means.catalogue.ordinary.filter(({ declared }) => declared.creates.length > 0)) {
    const { observer, inputs, onInstance } = operationOf(means.oracle.spec, goal);
    if (observer && inputs.length === Number(onInstance)) yield* search.attempt(goal);
  }
  for (let round = 0; round < Math.max(TRIAGE.questions, drains ? trace.calls.length : 0); round++) {
    for (const operation of operations) {
      const own = goals.filter((it) => it.operation === operation && (round > 1 || !it.declared.fails));
      if (search.instances.length > 1) search.instance = random.among(search.instances);
      const favourites = round % 4 === 3 ? [] : round % 2 === 0 ? subjects.flat() : random.among(subjects);
      const goal = random.among(own);
      // It may need a call that sets where it reads, as a seek does, and that leaves the rest alone.
      const movers =
        drains && goal
          ? means.catalogue.changes.filter(
              (it) =>
                it.operation !== operation &&
                it.writes.every((name) => goal.shows.includes(name) && !reads.includes(name) && name !== LIVENESS),
            )
          : [];
      if (round % 2 === 1)
        yield* search.attempt(random.among(movers), {
          favourites: round === 1 ? [{ kind: 'int', value: 0, insistent: true }] : favourites,
        });
      yield* search.attempt(goal, { favourites, accepts });
    }
  }
}

export async function inspectJob(work: Work, job: Inspection): Promise<void> {
  const { report, means } = work;
  const { oracle, avoidance, loop, catalogue } = means;
  const [dissent, assent] = [new Map<string, Failed>(), new Set<number>()];
  // Each that moves the state gets a state of its own.
  const moves = (operation: number): boolean => catalogue.changes.some((it) => it.operation === operation);
  const panels = [job.asked.filter((it) => !moves(it)), ...job.asked.filter(moves).map((it) => [it])];
  for (const operations of panels.filter(({ length }) => length > 0)) {
    if (work.over) break;
    const search = work.search(job.trace.calls.length);
    const replay = new Replay(search, job, false);
    let replayed = Number.POSITIVE_INFINITY;
    search.style.variety = 0;
    const policy: Policy = {
      allows: (call) => avoidance.allows(call) || replayed === Number.POSITIVE_INFINITY,
      tolerates(fault, call) {
        const key = `${call.operation} ${fault.requirement}`;
        if (loop.calls.length <= replayed || call.automatic || avoidance.tolerates(fault) || dissent.has(key))
          return true;
        const matters = (it: Call, at: number): boolean =>
          at < replayed || it === call || changesState(oracle.spec, it);
        dissent.set(key, { fault, trace: { ...loop.trace(), calls: loop.calls.filter(matters) } });
        return true;
      },
    };
    const source = function* (): Calls {
      yield* replay.calls();
      replayed = loop.calls.length;
      yield* questions(search, replay, job, operations);
    };
    const { trace } = await work.sequence(source(), policy);
    const change = trace.calls.findIndex((it, at) => at < replayed && !it.automatic && it.origin === job.change);
    for (const call of change < 0 || work.over ? [] : noticersOf(oracle, trace.calls, change))
      if (trace.calls.indexOf(call) >= replayed && call.error === undefined) assent.add(call.operation);
  }
  report.dissent = [...dissent.values()];
  report.assent = [...assent];
}
