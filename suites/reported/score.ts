import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readResults } from '../../harness/results/read-results.ts';
import type { Finding } from '../../harness/results/results.ts';
import { StartError } from '../../harness/targets/driver.ts';
import type { Bug } from './bugs.ts';
import { type Release, releaseFolder } from './releases.ts';

export interface Setup {
  /** The path of a bin/plumbline.js, which may be that of another release. */
  plumbline: string;
  scratch: string;
  workers?: number;
}

export interface Score {
  /** The findings that call the cause and pass on the fixed release. */
  catching: Finding[];
  blamed: boolean;
  /** How many findings the run had in all. */
  findings: number;
}

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** Whether the command passes. One that reaches no verdict is an error, so that it never counts as a miss. */
function passes(setup: Setup, bug: Bug, release: Release, args: string[]): boolean {
  const env = { ...process.env, LIBRARY: releaseFolder(setup.scratch, bug, release) };
  const { status, stderr } = spawnSync(process.execPath, [setup.plumbline, ...args], {
    cwd: HERE,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status === 0 || status === 1) return status === 0;
  throw new StartError(`plumbline ${args[0]} reached no verdict on ${bug.package} ${bug[release]}:\n${stderr}`);
}

/** Makes a default run on the faulty release, and replays its findings on the fixed one. */
export function scoreBug(setup: Setup, bug: Bug, seed: number): Score {
  const out = join(setup.scratch, 'results', `${basename(bug.report).replace('#', '-')}-seed-${seed}`);
  rmSync(out, { recursive: true, force: true });
  const run = [
    'run',
    `${bug.folder}/spec.yaml`,
    '--module',
    `${bug.folder}/adapter.ts`,
    '--seed',
    `${seed}`,
    '--out',
    out,
  ];
  passes(setup, bug, 'faulty', setup.workers ? [...run, '--workers', `${setup.workers}`] : run);

  const findings = readResults(out).targets.flatMap((target) => target.findings);
  const catching = findings.filter(
    ({ trace, replayFile }) =>
      trace.some((call) => bug.cause.includes(call.operation)) &&
      replayFile !== undefined &&
      passes(setup, bug, 'fixed', ['replay', join(out, replayFile)]),
  );
  return { catching, blamed: catching.some((it) => bug.cause.includes(it.operation)), findings: findings.length };
}
