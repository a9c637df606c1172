/** One spec against one implementation, as a list of tests that is known before anything runs. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { z } from 'zod';
import { heldAgainst } from '../../results/baseline/apply.ts';
import { baselineFor, lentTo } from '../../results/baseline/file.ts';
import { renamedBaseline } from '../../results/baseline/rename.ts';
import { expectedOf } from '../../results/baseline/update.ts';
import type { TargetResult } from '../../results/results.ts';
import type { Target } from '../../runner/options.ts';
import { runTarget } from '../../runner/run-target.ts';
import { baselineOfSpec } from '../../runner/suite/baselines.ts';
import { withLike } from '../../runner/suite/like.ts';
import { likeOf, plansFromFlags, prepare } from '../../runner/suite/plan.ts';
import { DRIVER_KINDS } from '../../runner/suite/suite-schema.ts';
import { loadSpec } from '../../spec/load.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Driver } from '../../targets/driver.ts';
import { withEnvironment } from '../../targets/environment/environment.ts';
import type { Exports } from '../../targets/module/binding.ts';
import { implementationIn } from '../../targets/module/members.ts';
import { moduleDriver } from '../../targets/module/module-driver.ts';
import { InputError } from '../../text/input-error.ts';
import { checkSettings, type Settings, seedOf, text } from './settings.ts';

export interface ConformanceSettings extends Settings {
  /** A bundled name, or a path from the current folder. */
  spec: string;
  /** An imported module, an object, a class or a factory. It runs in the test's process, where coverage sees it. */
  implementation?: object;
  /** These three run in processes of their own, so a crash or a hang is a finding. */
  module?: string;
  lib?: string;
  exec?: string;
  /** The target's name, in the tests and in the baseline. */
  name?: string;
}

export interface Conformance {
  spec: Spec;
  name: string;
  seed: number;
  check(): Promise<TargetResult>;
}

async function openInProcess(spec: Spec, implementation: object): Promise<Driver> {
  const exports = (typeof implementation === 'function' ? { default: implementation } : implementation) as Exports;
  const driver = await withEnvironment(spec, 'module', async (declared) =>
    moduleDriver(declared, Object(await implementationIn(declared, exports)), exports),
  );
  // A test runner does not expose the collector, and garbage would pass for a leak.
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  return {
    ...driver,
    memory() {
      collect();
      return driver.memory();
    },
  };
}

function targetOf(spec: Spec, settings: ConformanceSettings): Target {
  const { implementation } = settings;
  const flags = DRIVER_KINDS.flatMap((kind) => (settings[kind] === undefined ? [] : { kind, value: settings[kind] }));
  const specPlan = { reference: settings.spec, folder: process.cwd(), proposals: [] };
  const [plan, another] = plansFromFlags(flags, specPlan);
  if (plan && !another && !implementation) return prepare(withLike(plan, settings.like), spec);
  if (plan || !implementation)
    throw new InputError('Give exactly one of `implementation`, `module`, `lib` and `exec`.');
  return {
    name: 'implementation',
    spec,
    driver: { kind: 'in-process', open: () => openInProcess(spec, implementation) },
    like: likeOf(
      { name: 'implementation', spec: specPlan, folder: process.cwd(), keys: { like: settings.like } },
      spec,
    ),
  };
}

export function conformanceOf(settings: ConformanceSettings): Conformance {
  checkSettings(settings, { spec: text, implementation: z.unknown(), module: text, lib: text, exec: text, name: text });
  if (settings.spec === undefined) throw new InputError('Give a `spec`: a bundled name or a path.');
  const spec = loadSpec(settings.spec, { proposals: settings.proposals });
  const target = targetOf(spec, settings);
  const { name = target.name, baseline: file } = settings;
  const opened = file === undefined ? undefined : renamedBaseline(baselineOfSpec(file, spec, false), () => spec);
  const known = opened && baselineFor(settings.name === undefined ? lentTo(name, opened, () => {}) : opened, name);
  const seed = seedOf(settings);
  const check = async (): Promise<TargetResult> => {
    const result = await runTarget({ ...target, name }, { ...settings, seed, known: known?.failures });
    return known ? heldAgainst(result, opened.file, expectedOf(known), settings) : result;
  };
  return { spec, name, seed, check };
}
