/** Runs stored failures on a target, which stays open between them. */
import { Dispatcher } from '../engine/dispatcher.ts';
import type { EarlierBuild } from '../engine/triage/regressions.ts';
import { type Reproduced, reproduceAnywhere } from '../engine/triage/stored.ts';
import { readStored, type StoredFailure } from '../results/conclusions/stored.ts';
import { briefFor, openWorkers } from './open-workers.ts';
import type { Target } from './options.ts';

export interface Replayer {
  /** An operation that the trace calls and the target lacks. */
  lacks(stored: Pick<StoredFailure, 'trace'>): Promise<string | undefined>;
  /** Throws a StartError if the target cannot be started. */
  open(): Promise<EarlierBuild>;
  replay(stored: StoredFailure): Promise<Reproduced>;
  close(): Promise<void>;
}

export function openReplayer(target: Target, timeout: number | undefined): Replayer {
  const { spec } = target;
  const pool = openWorkers(target, briefFor(target, { seed: 0 }), 1, timeout);
  const dispatcher = new Dispatcher(spec, pool);
  let abilities: ReturnType<typeof pool.abilities> | undefined;
  const open = async (): Promise<EarlierBuild> => {
    abilities ??= pool.abilities();
    return { dispatcher, present: (await abilities).present };
  };
  return {
    open,
    async lacks({ trace }) {
      const { present } = await open();
      const isAbsent = (operation: string): boolean =>
        present[spec.operations.findIndex(({ name }) => name === operation)] === false;
      return trace.map(({ operation }) => operation).find(isAbsent);
    },
    replay: (stored) => reproduceAnywhere(dispatcher, readStored(spec, stored)),
    close: () => pool.close(),
  };
}
