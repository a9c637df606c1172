/** The public API. docs/api.md describes it; nothing else in the package is a promise. */
import { renderTerminal } from './results/render/terminal.ts';
import { PLAIN } from './results/render/terminal-style.ts';
import type { Results } from './results/results.ts';

export { type RunSettings, run } from './api/run.ts';
export { InputError } from './input-error.ts';
export { readResults } from './results/read-results.ts';
export type { Finding, Results, TargetResult } from './results/results.ts';
export { exitStatus } from './results/verdict.ts';
export { writeReports } from './results/write-reports.ts';

/** The report that `plumbline run` prints, without colour. */
export function formatReport(results: Results): string {
  return renderTerminal(results, PLAIN);
}
