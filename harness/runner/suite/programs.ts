/** A suite's existing test programs, checked against its spec. */
import { resolve } from 'node:path';
import type { TestProgram } from '../../results/external/program.ts';
import { declaredRenaming } from '../../spec/former-names.ts';
import type { Spec } from '../../spec/spec.ts';
import { PlacedError, shownPlace } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import type { Place } from '../../text/place.ts';
import { shownPath } from '../../text/read-text.ts';
import { suggest } from '../../text/suggest.ts';
import { visible } from '../../text/words.ts';
import type { RunOptions } from '../options.ts';
import { shellWord } from './finding-files.ts';
import { environmentOf } from './plan.ts';
import type { ProgramKeys } from './suite-schema.ts';
import { expandVariables } from './variables.ts';

export interface ProgramPlan {
  name: string;
  /** Where its command runs. */
  folder: string;
  keys: ProgramKeys;
  place(path: string[]): Place;
}

type PreparedProgram = TestProgram & { startError?: string };

const DEFAULT_TIMEOUT = 600;

function refuse(place: Place, text: string): never {
  const message = text.trim();
  throw new PlacedError(visible(`${shownPlace(place)}: ${message}`), [{ ...place, code: 'bad-suite', message }]);
}

function prepareProgram({ name, folder, keys, place }: ProgramPlan, spec: Spec): PreparedProgram {
  const { timeout = DEFAULT_TIMEOUT } = keys;
  const renaming = declaredRenaming(spec);
  const mapped = Object.entries(keys.requirements ?? {}).map(
    ([test, id]) => [test, renaming.newName('requirement', id)] as const,
  );
  const ids = spec.requirements.map(({ id }) => id);
  for (const [test, id] of mapped) {
    if (!ids.includes(id))
      refuse(place(['requirements', test]), `${spec.name} has no requirement \`${id}\`. ${suggest(id, ids) ?? ''}`);
  }
  const unset = new Set<string>();
  const command = expandVariables(keys.command, unset);
  // A test may also be named after its requirement.
  const requirements = [...mapped, ...Object.entries(renaming.of('requirement'))];
  // As written, since a variable may hold a secret.
  const replay =
    resolve(folder) === resolve() ? keys.command : `(cd ${shellWord(shownPath(folder))} && ${keys.command})`;
  return { name, spec, command, replay, cwd: folder, requirements, timeout, ...environmentOf(keys, unset) };
}

/** A program cannot be divided, so beside other targets it runs in the first shard alone and not under `only`. */
export function programsToRun(
  { targets, programs = [] }: { targets: { name: string }[]; programs?: ProgramPlan[] },
  spec: Spec,
  { shard, only }: Pick<RunOptions, 'shard' | 'only'>,
): PreparedProgram[] {
  const clash = programs.find((program) => targets.some(({ name }) => name === program.name));
  if (clash) refuse(clash.place([]), `\`${clash.name}\` names both a target and a program.`);
  if (targets.length === 0 && (shard || only))
    throw new InputError('A test program runs whole: leave out --shard and --only.');
  const prepared = programs.map((plan) => prepareProgram(plan, spec));
  return only || (shard && shard.index > 1) ? [] : prepared;
}
