/** A run as someone sees it: the seed, progress, Ctrl-C, and the report. */
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { callsOf } from '../../results/identity.ts';
import { renderTerminal, targetRule, type WasShown } from '../../results/render/terminal.ts';
import { renderFinding } from '../../results/render/terminal-finding.ts';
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
export function printReport(results: Results, out: string, wasShown?: WasShown): number {
  const style = terminalStyle(process.stdout);
  console.log(renderTerminal(forThisShell(results, out), style, wasShown));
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
  const shown = new Set<string>();
  const markOf = (target: string, finding: Finding): string =>
    JSON.stringify([target, finding.requirement, finding.message, callsOf(finding)]);
  let heading = suite.targets.length === 1 ? suite.targets[0]?.name : undefined;
  const onFinding: SuiteOptions['onFinding'] = ({ name, spec }, finding) => {
    progress.clear();
    if (heading !== name) console.log(`\n${targetRule(name, style)}`);
    heading = name;
    const declared = spec.requirements.find(({ id }) => id === finding.requirement);
    // The calls in which it shows are still to be learnt.
    console.log(`\n${renderFinding({ ...finding, excuses: undefined, symptoms: undefined }, declared, style)}`);
    shown.add(markOf(name, finding));
  };
  const results = await runSuite(suite, {
    ...options,
    signal,
    onStart,
    onFinding,
    onWarning(message) {
      progress.clear();
      console.error(message);
    },
    onProgress: progress.show,
  }).finally(progress.clear);
  console.log();
  return printReport(results, out, (target, finding) => shown.has(markOf(target, finding)));
}
