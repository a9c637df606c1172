import { operationsOf } from '../engine/script-checks.ts';
import { profilesOf } from '../model/profile.ts';
import type { Spec } from '../spec/spec.ts';
import { InputError } from '../text/input-error.ts';
import { suggest } from '../text/suggest.ts';

/** The operations that can check the requirements of a group, which need not be a group of operations too. */
function checkersOf(spec: Spec, group: string): number[] {
  const ids = new Set(spec.requirements.filter((it) => it.group === group).map(({ id }) => id));
  const cites = ({ requirement }: { requirement?: string | undefined }): boolean => ids.has(requirement ?? '');
  return [
    ...spec.operations.flatMap(({ cases }, at) => (cases.some((it) => cites(it) || it.also.some(cites)) ? [at] : [])),
    ...[...spec.scenarios, ...spec.churn].filter(cites).flatMap((script) => operationsOf(spec, script)),
  ];
}

/** By operation, whether `--only` leaves it in. The instance's constructor and destructor always stay. */
export function selectOperations(spec: Spec, only: string[] | undefined): boolean[] {
  if (only === undefined || only.length === 0) return spec.operations.map(() => true);
  const known = new Set(spec.operations.flatMap(({ name, group }) => [name, group]));
  const checkers = new Set<number>();
  for (const name of only.filter((it) => !known.has(it))) {
    const found = checkersOf(spec, name);
    for (const operation of found) checkers.add(operation);
    if (found.length > 0) continue;
    const groups = spec.requirements.map(({ group }) => group);
    if (groups.includes(name))
      throw new InputError(
        `--only: the group ${JSON.stringify(name)} has no operations of its own. Name some instead.`,
      );
    const hint = suggest(name, [...known, ...groups]);
    throw new InputError(
      `--only: ${spec.name} has no operation or group ${JSON.stringify(name)}.${hint ? ` ${hint}` : ''}`,
    );
  }
  return spec.operations.map(
    (operation, at) =>
      checkers.has(at) ||
      only.includes(operation.name) ||
      only.includes(operation.group) ||
      ['constructor', 'destructor'].includes(profilesOf(spec)[at]?.role ?? ''),
  );
}
