/** What to check, as it was written. `prepare` makes of it what the runner takes. */
import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { referenceFile } from '../../spec/files/revision.ts';
import { compileSetup, loadSpec } from '../../spec/load.ts';
import type { Spec } from '../../spec/spec.ts';
import type { DriverPlan } from '../../targets/driver.ts';
import { installedModule } from '../../targets/module/installed.ts';
import { InputError } from '../../text/input-error.ts';
import type { Place } from '../../text/place.ts';
import type { Target } from '../options.ts';
import { likeKeysOf, likeName } from './like.ts';
import { DRIVER_KINDS, type LikeKeys, type TargetKeys } from './suite-schema.ts';
import { expandVariables, variablesIn } from './variables.ts';

export interface SpecPlan {
  reference: string;
  /** What the reference is relative to. */
  folder: string;
  proposals: string[];
}

export interface TargetPlan {
  name: string;
  spec: SpecPlan;
  /** What its paths are relative to, and where its command runs. */
  folder: string;
  /** Without `module`, `lib` or `exec`, the target is the spec's reference implementation. */
  keys: TargetKeys;
  /** Where each step of `setup` was written. */
  place?: Place | ((index: number) => Place);
  /** Whether its path or command may hold variables. On the command line they were the shell's to expand. */
  expands?: boolean;
  /** The earlier build, as it was written. */
  previous?: { given: string | LikeKeys; folder: string; expands?: boolean };
}

/** One of `--module`, `--lib` and `--exec`. */
export interface TargetFlag {
  kind: (typeof DRIVER_KINDS)[number];
  value: string;
}

export type Prepared = Target & { driver: DriverPlan; plan: TargetPlan; startError?: string };

/** Names each target after its file, or after its whole path where that is ambiguous. */
export function plansFromFlags(flags: TargetFlag[], spec: SpecPlan, taken: string[] = []): TargetPlan[] {
  const shortName = ({ kind, value }: TargetFlag) => (kind === 'exec' ? value : basename(value));
  const names = new Set(taken);
  return flags.map((flag) => {
    const isShared = flags.some((other) => other.value !== flag.value && shortName(other) === shortName(flag));
    const stem = isShared ? flag.value : shortName(flag);
    let name = stem;
    for (let copy = 2; names.has(name); copy++) name = `${stem} (${copy})`;
    names.add(name);
    return { name, spec, folder: process.cwd(), keys: { [flag.kind]: flag.value } };
  });
}

/** The environment variables that the target is written in terms of. */
export function variablesOf({ keys: own, expands, folder }: TargetPlan): string[] {
  const texts = [own, likeKeysOf(own, folder) ?? {}].flatMap((keys) => [
    ...(expands ? DRIVER_KINDS.flatMap((kind) => keys[kind] ?? []) : []),
    ...Object.values(keys.env ?? {}).map(String),
  ]);
  return variablesIn(texts);
}

function driverOf({ keys, folder, expands, spec: specPlan }: TargetPlan, spec: Spec, unset: Set<string>): DriverPlan {
  const [module, lib, exec] = [keys.module, keys.lib, keys.exec].map((text) =>
    text !== undefined && expands ? expandVariables(text, unset) : text,
  );
  if (exec !== undefined) return { kind: 'exec', command: exec, cwd: folder };
  if (module !== undefined) {
    const file = resolve(folder, module);
    const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
    return { kind: 'module', file: isFile ? file : (installedModule(module, folder) ?? file) };
  }
  if (lib !== undefined) {
    // A bare name that is no file here is left for the system's loader to find.
    const file = resolve(folder, lib);
    return { kind: 'lib', file: lib === basename(lib) && !existsSync(file) ? lib : file };
  }
  if (spec.reference !== undefined) return { kind: 'module', file: referenceFile(spec.reference, specPlan.folder) };
  throw new InputError(`${spec.name} has no reference implementation, so give a target: --module, --lib or --exec.`);
}

/** Gives a function that loads each spec once. */
export function specLoader(): (plan: SpecPlan) => Spec {
  const loaded = new Map<string, Spec>();
  return (plan) => {
    const key = JSON.stringify(plan);
    const spec = loaded.get(key) ?? loadSpec(plan.reference, { cwd: plan.folder, proposals: plan.proposals });
    loaded.set(key, spec);
    return spec;
  };
}

/** `env` with its variables expanded, and why the target cannot start if those or the ones in `unset` are not set. */
export function environmentOf(
  keys: Pick<TargetKeys, 'env'>,
  unset: Set<string>,
): { env: Record<string, string>; startError?: string } {
  const env = Object.entries(keys.env ?? {}).map(([key, value]) => [key, expandVariables(String(value), unset)]);
  const causes = [...unset].map((variable) => `The environment variable ${variable} is not set.`);
  return { env: Object.fromEntries(env), startError: causes.join('\n') || undefined };
}

/** What the target is compared with, if anything. */
export function likeOf(plan: TargetPlan, spec: Spec, unset = new Set<string>()): Target['like'] {
  const { like: written } = plan.keys;
  const expanded = typeof written === 'string' && plan.expands ? expandVariables(written, unset) : written;
  const keys = likeKeysOf({ ...plan.keys, like: expanded }, plan.folder);
  if (keys === undefined) return undefined;
  const driver = driverOf({ ...plan, keys, expands: plan.expands && typeof written !== 'string' }, spec, unset);
  const name = likeName(likeKeysOf(plan.keys, plan.folder) ?? keys, plan.name);
  return { name, driver, env: environmentOf(keys, unset).env };
}

export function prepare(plan: TargetPlan, spec: Spec): Prepared {
  const { name, keys, place } = plan;
  const unset = new Set<string>();
  const driver = driverOf(plan, spec, unset);
  const like = likeOf(plan, spec, unset);
  const { env, startError } = environmentOf(keys, unset);
  return {
    name,
    plan,
    spec,
    driver,
    env,
    ...(like && { like }),
    ...(keys.setup && place && { setup: compileSetup(spec, keys.setup, place) }),
    ...(startError && { startError }),
  };
}

/** The earlier build's own keys. Unless it says otherwise, it is of the target's kind. */
export function previousKeysOf({ keys, previous }: TargetPlan): LikeKeys | undefined {
  const kind = DRIVER_KINDS.find((it) => keys[it] !== undefined) ?? 'module';
  return typeof previous?.given === 'string' ? { [kind]: previous.given } : previous?.given;
}

/** The target with the earlier build in its place, under the name that it was given by. */
export function previousOf(target: Prepared): (Target & { startError?: string }) | undefined {
  const { plan, spec } = target;
  const own = previousKeysOf(plan);
  if (!own || !plan.previous) return undefined;
  const unset = new Set<string>();
  const driver = driverOf(
    { ...plan, folder: plan.previous.folder, expands: plan.previous.expands, keys: own },
    spec,
    unset,
  );
  const { env, startError } = environmentOf({ env: { ...plan.keys.env, ...own.env } }, unset);
  const { setup, like } = target;
  return { name: own.module ?? own.lib ?? own.exec ?? '', spec, driver, env, setup, like, startError };
}
