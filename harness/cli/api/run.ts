import { z } from 'zod';
import type { Results } from '../../results/results.ts';
import { readSuite } from '../../runner/suite/read-suite.ts';
import { runSuite } from '../../runner/suite/run-suite.ts';
import { DRIVER_KINDS } from '../../runner/suite/suite-schema.ts';
import { referencesOf } from '../../tools/docs/beside-report.ts';
import { checkSettings, type Settings, seedOf, text } from './settings.ts';

export interface RunSettings extends Settings {
  module?: string | string[];
  lib?: string | string[];
  exec?: string | string[];
  /** An earlier build of the one target. A failure that it has too is old, and passes. */
  previous?: string;
  /** Hears of a file of the corpus that is skipped, and the like. */
  onWarning?: (message: string) => void;
  /** Where to write the reports and replay files. Without it, nothing is written. */
  out?: string;
  /** Aborting it ends the run with what is known so far. */
  signal?: AbortSignal;
}

const several = z.union([text, z.array(text)]);

/** Does what `plumbline run` does, and prints nothing. Bad input throws an InputError; a failing target does not. */
export async function run(specOrSuite: string, settings: RunSettings = {}): Promise<Results> {
  checkSettings(settings, {
    module: several,
    lib: several,
    exec: several,
    previous: text,
    onWarning: z.function(),
    out: text,
    signal: z.instanceof(AbortSignal),
  });
  const flags = DRIVER_KINDS.flatMap((kind) => [settings[kind] ?? []].flat().map((value) => ({ kind, value })));
  const suite = readSuite(specOrSuite, {
    flags,
    proposals: settings.proposals ?? [],
    like: settings.like,
    previous: settings.previous,
  });
  return runSuite(suite, { ...settings, seed: seedOf(settings), referencesOf });
}
