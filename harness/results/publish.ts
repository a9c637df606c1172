/** The last step of `run` and of `report`. */
import type { Spec } from '../spec/spec.ts';
import { InputError } from '../text/input-error.ts';
import { applyBaseline, updateBaseline } from './baseline/apply.ts';
import type { Baseline } from './baseline/file.ts';
import { addToHistory, withHistory } from './history.ts';
import type { References } from './page/links.ts';
import type { Results } from './results.ts';
import { writeLinkedReports } from './write-reports.ts';

export interface Publication {
  /** Without it, no report is written. */
  out?: string;
  baseline?: Baseline;
  updateBaseline?: boolean;
  history?: string;
  /** The specs that are loaded already. */
  specs?: Spec[];
  /** Makes the references that the page links to. That is a later folder's job, so the caller brings it. */
  referencesOf?: (results: Results, specs: Spec[]) => References;
  warn(message: string): void;
}

/** Refuses, before anything is run, the flags that cannot go together. */
export function checkPublication(flags: {
  baseline?: string;
  updateBaseline?: boolean;
  history?: string;
  shard?: unknown;
  bail?: boolean;
}): void {
  if (flags.updateBaseline && flags.bail)
    throw new InputError('--update-baseline needs every failure, and --bail stops at the first. Give one of them.');
  if (flags.updateBaseline && flags.baseline === undefined)
    throw new InputError('--update-baseline needs --baseline FILE.');
  const whole = flags.updateBaseline ? '--update-baseline' : flags.history !== undefined && '--history';
  if (whole && flags.shard) {
    throw new InputError(
      `A shard sees only a part of the run. Give ${whole} to \`plumbline report\`, with every shard.`,
    );
  }
}

/** Holds the results against the baseline and the history, writes the reports, and gives what was written. */
export function publish(results: Results, { out, baseline, history, warn, ...options }: Publication): Results {
  let final = baseline ? applyBaseline(results, baseline) : results;
  try {
    if (baseline && options.updateBaseline) final = updateBaseline(final, baseline.file, baseline.specOf);
    if (history !== undefined) {
      final = withHistory(final, history, warn, options.specs);
      addToHistory(final, history);
    }
  } finally {
    // A baseline or a history that cannot be written must not cost the night's results.
    if (out !== undefined)
      writeLinkedReports(final, out, () => options.referencesOf?.(final, options.specs ?? []) ?? new Map());
  }
  return final;
}
