/** The public API. docs/api.md describes it; nothing else in the package is a promise. */
import { renderTerminal } from './results/render/terminal.ts';
import type { Results } from './results/results.ts';
import { PLAIN } from './text/terminal-style.ts';

export { type RunSettings, run } from './cli/api/run.ts';
export { readResults } from './results/read-results.ts';
export type { Finding, Results, TargetResult } from './results/results.ts';
export { exitStatus } from './results/verdict.ts';
export { writeReports } from './results/write-reports.ts';
export { InputError } from './text/input-error.ts';

/** The report that `plumbline run` prints, without colour. */
export function formatReport(results: Results): string {
  return renderTerminal(results, PLAIN);
}
