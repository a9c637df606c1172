import { HandleTypes } from '../engine/model/handle-types.ts';
import { profileOf } from '../engine/model/profile.ts';
import { suggest } from '../input/suggest.ts';
import { InputError } from '../input-error.ts';
import type { Spec } from '../spec/spec.ts';

/** By operation, whether `--only` leaves it in. The instance's constructor and destructor always stay. */
export function selectOperations(spec: Spec, only: string[] | undefined): boolean[] {
  if (only === undefined || only.length === 0) return spec.operations.map(() => true);
  const known = new Set(spec.operations.flatMap(({ name, group }) => [name, group]));
  for (const name of only) {
    if (known.has(name)) continue;
    const hint = suggest(name, [...known]);
    throw new InputError(
      `--only: ${spec.name} has no operation or group ${JSON.stringify(name)}.${hint ? ` ${hint}` : ''}`,
    );
  }
  const types = new HandleTypes(spec);
  return spec.operations.map(
    (operation) =>
      only.includes(operation.name) ||
      only.includes(operation.group) ||
      ['constructor', 'destructor'].includes(profileOf(operation, types).role),
  );
}
