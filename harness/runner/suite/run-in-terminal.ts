/** A run as someone sees it: the seed, progress, Ctrl-C, and the report. */
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { renderTerminal } from '../../results/render/terminal.ts';
import type { Finding, Results } from '../../results/results.ts';
import { exitStatus } from '../../results/verdict.ts';
import type { Spec } from '../../spec/spec.ts';
import { shownPath } from '../../text/read-text.ts';
import { paint, terminalStyle } from '../../text/terminal-style.ts';
import { visible } from '../../text/words.ts';
import { shellWord } from './finding-files.ts';
import { progressLine } from './progress.ts';
import type { Suite } from './read-suite.ts';
import { runSuite, type SuiteOptions } from './run-suite.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The first signal asks for what is known so far. A later one ends the process. */
function abortOnSignal(announce: () => void): AbortSignal {
  const controller = new AbortController();
  const stop = () => {
    if (controller.signal.aborted) return;
    announce();
    controller.abort();
    // npm passes on a signal that the terminal has already sent, so one Ctrl-C can arrive twice.
    setTimeout(() => {
      for (const signal of SIGNALS) process.off(signal, stop);
    }, 1000).unref();
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  return controller.signal;
}

/** What starts Plumbline in the shell that started this run. npm's additions to PATH are gone by then. */
function launcher(): string {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.endsWith('node_modules/.bin'));
  if (folders.some((folder) => folder !== '' && existsSync(join(folder, 'plumbline')))) return 'plumbline';
  if (existsSync('node_modules/.bin/plumbline')) return 'npx plumbline';
  return `node ${shellWord(shownPath(resolve(import.meta.dirname, '../../../bin/plumbline.js')))}`;
}

/** The result files travel, so only the terminal gets commands and paths that are particular to this shell. */
function forThisShell(results: Results, out: string): Results {
  const start = launcher();
  const local = (finding: Finding): Finding => ({
    ...finding,
    replay: finding.replay?.replace(/^plumbline/, () => start),
    reproducer: finding.reproducer && shownPath(resolve(out, finding.reproducer)),
  });
  return {
    ...results,
    targets: results.targets.map((target) => ({ ...target, findings: target.findings.map(local) })),
  };
}

/** Gives the exit status. */
export function printReport(results: Results, out: string): number {
  const style = terminalStyle(process.stdout);
  console.log(renderTerminal(forThisShell(results, out), style));
  console.log(paint(style, 'quiet', `Report: ${visible(shownPath(resolve(out, 'index.html')))}`));
  return exitStatus(results);
}

/** Gives the exit status. */
export async function runInTerminal(suite: Suite, options: SuiteOptions & { out: string }): Promise<number> {
  const { seed, shard, out } = options;
  const style = terminalStyle(process.stdout);
  const progress = progressLine(process.stderr);
  // A reader that has gone, as after `| head`, is no reason to lose the result files.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const signal = abortOnSignal(() => {
    progress.clear();
    console.error('Stopping, and writing what is known so far.');
  });
  const onStart = ({ name, version }: Spec) => {
    const part = shard ? `, shard ${shard.index}/${shard.count}` : '';
    console.log(`${paint(style, 'strong', `Seed ${seed}`)}${part}: checking against ${visible(`${name} ${version}`)}`);
  };
  const results = await runSuite(suite, {
    ...options,
    signal,
    onStart,
    onWarning: console.error,
    onProgress: progress.show,
  }).finally(progress.clear);
  console.log();
  return printReport(results, out);
}
