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
import { baselineOfSpec, entriesFor } from '../../runner/suite/baselines.ts';
import { checkTarget } from '../../runner/suite/check-target.ts';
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
  /** An earlier build, given as the target is. A failure that it has too is old, and its test is skipped. */
  previous?: string | object;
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

function earlierOf(spec: Spec, settings: ConformanceSettings): Target | undefined {
  const { previous, module, lib, exec, implementation, ...shared } = settings;
  if (previous === undefined) return undefined;
  if (typeof previous !== 'string')
    return { ...targetOf(spec, { ...shared, implementation: previous }), name: 'previous' };
  const kind = DRIVER_KINDS.find((it) => settings[it] !== undefined) ?? 'module';
  return { ...targetOf(spec, { ...shared, [kind]: previous }), name: previous };
}

export function conformanceOf(settings: ConformanceSettings): Conformance {
  checkSettings(settings, {
    spec: text,
    implementation: z.unknown(),
    module: text,
    lib: text,
    exec: text,
    name: text,
    previous: z.union([text, z.custom((it) => Object(it) === it)]),
  });
  if (settings.spec === undefined) throw new InputError('Give a `spec`: a bundled name or a path.');
  const spec = loadSpec(settings.spec, { proposals: settings.proposals });
  const target = targetOf(spec, settings);
  const { name = target.name, baseline: file } = settings;
  const opened = file === undefined ? undefined : renamedBaseline(baselineOfSpec(file, spec, false), () => spec);
  const baseline = opened && settings.name === undefined ? lentTo(name, opened, () => {}) : opened;
  const onWarning = (message: string): void => console.warn(message);
  const known = baseline && entriesFor(baseline, { name, spec }, false, onWarning);
  const previous = earlierOf(spec, settings);
  const seed = seedOf(settings);
  const check = async (): Promise<TargetResult> => {
    const result = await checkTarget({ ...target, name }, { ...settings, seed, known, previous, onWarning });
    return baseline ? heldAgainst(result, baseline.file, expectedOf(baselineFor(baseline, name)), settings) : result;
  };
  return { spec, name, seed, check };
}
