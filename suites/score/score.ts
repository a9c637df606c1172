/** Runs a spec against each planted fault of a suite. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TargetResult } from '../../harness/results/results.ts';
import type { RunOptions, Target } from '../../harness/runner/options.ts';
import { replayTarget, runTarget } from '../../harness/runner/run-target.ts';
import { loadSpec } from '../../harness/spec/load.ts';
import { StartError } from '../../harness/targets/driver.ts';
import { InputError } from '../../harness/text/input-error.ts';
import { type Bench, FAULT_VARIABLE, type Fault, type FaultSuite } from './fault.ts';
import { failuresOf, type Judgement, judge, type Reported } from './judge.ts';

export interface ScoreOptions extends Pick<RunOptions, 'calls' | 'workers' | 'without'> {
  seeds: number[];
  /** Names of faults or benches; `*` stands for any text. */
  only?: string[];
  /** Spend the whole budget on each fault, where the default stops at its first finding. */
  whole?: boolean;
  onTrial?: (trial: Trial) => void;
}

/** One fault on one seed. */
export interface Trial extends Judgement {
  bench: string;
  fault: Fault;
  seed: number;
  /** The calls of exploration until it was caught; the whole budget for a miss or a whole run. */
  calls: number;
}

function matches(pattern: string, name: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`).test(name);
}

function chosenBenches({ benches }: FaultSuite, only: string[] | undefined): Bench[] {
  if (!only) return benches;
  const names = benches.flatMap((bench) => [bench.name, ...bench.faults.map(({ name }) => name)]);
  const unknown = only.find((pattern) => !names.some((name) => matches(pattern, name)));
  if (unknown !== undefined) throw new InputError(`no fault or bench is named ${unknown}; --list shows them`);
  const wanted = ({ name }: { name: string }): boolean => only.some((pattern) => matches(pattern, name));
  return benches
    .map((bench) => (wanted(bench) ? bench : { ...bench, faults: bench.faults.filter(wanted) }))
    .filter(({ faults }) => faults.length > 0);
}

async function runWith(target: Target, fault: string, options: RunOptions): Promise<TargetResult> {
  const result = await runTarget({ ...target, env: { [FAULT_VARIABLE]: fault } }, options);
  if (result.startError) throw new StartError(`${target.name} ${fault}: ${result.startError}`);
  return result;
}

/** Those of the failures that the sound implementation shows too when it is given their traces. */
async function sharedWithSound(target: Target, failures: Reported[]): Promise<Reported[]> {
  const shared: Reported[] = [];
  for (const failure of failures) {
    const { finding } = await replayTarget({ ...target, env: { [FAULT_VARIABLE]: '' } }, failure);
    if (finding?.requirement === failure.requirement) shared.push(failure);
  }
  return shared;
}

/** `sound` gains the bench's own defects that this trial is the first to meet. */
async function trial(target: Target, fault: Fault, sound: Reported[], run: RunOptions): Promise<Trial> {
  for (;;) {
    // A whole run is told nothing, as a user's first run is. A short one must not stop at the bench's own defects.
    const result = await runWith(target, fault.name, run.bail ? { ...run, known: sound } : run);
    const failures = failuresOf(result);
    const own = await sharedWithSound(target, sound.length > 0 ? judge(fault, sound, failures).fresh : []);
    sound.push(...own);
    const judgement = judge(fault, sound, failures);
    const stoppedInVain = run.bail && own.length > 0 && !judgement.caught;
    if (!stoppedInVain)
      return { bench: target.name, fault, seed: run.seed, calls: result.explored ?? result.calls, ...judgement };
  }
}

async function* trialsOn(target: Target, faults: Fault[], options: ScoreOptions): AsyncGenerator<Trial> {
  for (const seed of options.seeds) {
    const run = { seed, calls: options.calls, workers: options.workers, without: options.without };
    const sound = failuresOf(await runWith(target, '', run));
    for (const fault of faults) yield trial(target, fault, sound, { ...run, bail: !options.whole });
  }
}

export async function scoreFaults(suite: FaultSuite, options: ScoreOptions): Promise<Trial[]> {
  const benches = chosenBenches(suite, options.only);
  const scratch = mkdtempSync(join(tmpdir(), 'plumbline-faults-'));
  const trials: Trial[] = [];
  try {
    for (const bench of benches) {
      const target = { name: bench.name, spec: loadSpec(bench.spec ?? suite.spec), driver: bench.driver(scratch) };
      for await (const trial of trialsOn(target, bench.faults, options)) {
        trials.push(trial);
        options.onTrial?.(trial);
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return trials;
}
