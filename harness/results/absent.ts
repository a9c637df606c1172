/** Targets without results. Unless they are named, a machine that died gives a green night. */
import type { Baseline } from './baseline/file.ts';
import { programRequirement } from './failures.ts';
import type { AbsentTarget, Results } from './results.ts';

/** The baseline's targets, less the test programs under `--only`, which never run. */
export function listedTargets({ targets }: Baseline, { only }: Pick<Results, 'only'>): string[] {
  return Object.entries(targets)
    .filter(([name, { checked }]) => !(only && checked.includes(programRequirement(name))))
    .map(([name]) => name);
}

/** Records those of `wanted` that the results lack, in place of any that they recorded before. */
export function withAbsent(results: Results, wanted: AbsentTarget[]): Results {
  const absent = new Map<string, AbsentTarget>();
  for (const target of wanted) if (absent.get(target.name)?.status !== 'required') absent.set(target.name, target);
  for (const { name } of results.targets) absent.delete(name);
  return { ...results, absent: absent.size > 0 ? [...absent.values()] : undefined };
}
