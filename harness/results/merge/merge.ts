/** Several results files as one: shards are added up, and different targets stand side by side. */
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../text/input-error.ts';
import { someOf, visible } from '../../text/words.ts';
import { withAbsent } from '../absent.ts';
import { heldAgainst } from '../baseline/apply.ts';
import { byKey } from '../by-key.ts';
import { heldAgainstPrevious } from '../previous.ts';
import type { Results, SpecIdentity, TargetResult } from '../results.ts';
import { foldShards } from './fold.ts';

export interface Input {
  file: string;
  results: Results;
}

interface Part extends Input {
  target: TargetResult;
}

function refuse(message: string): never {
  throw new InputError(visible(message));
}

function specText({ name, version, digest }: SpecIdentity): string {
  return `${name} ${version} (digest ${digest.slice(0, 12)})`;
}

/** Refuses inputs that differ in something that they have to share. */
function agree<T extends Input>(
  [first, ...rest]: [T, ...T[]],
  what: string,
  value: (input: T) => unknown,
  show: (input: T) => unknown = value,
): void {
  const other = rest.find((input) => !isDeepStrictEqual(value(input), value(first)));
  if (!other) return;
  const [one, another] = [first, other].map((input) => String(show(input)));
  const difference = one === another ? `${another} with other contents` : another;
  refuse(`Cannot merge different ${what}: ${first.file} has ${one}, and ${other.file} has ${difference}.`);
}

function requireEveryShard(name: string, parts: [Part, ...Part[]]): void {
  agree(parts, 'shard counts', ({ results }) => results.shard?.count ?? 'no shard');
  const count = parts[0].results.shard?.count ?? 1;
  const indexes = byKey(parts, ({ results }) => String(results.shard?.index ?? 1));
  for (const [index, [first, second]] of indexes) {
    if (!second) continue;
    const what = first.results.shard ? `shard ${index}/${count} of ${name}` : `the target ${name}`;
    const hint = first.results.shard ? '' : ' To follow a target over several runs, report each with --history.';
    refuse(`${first.file} and ${second.file} both hold ${what}.${hint}`);
  }
  if (indexes.size === count) return;
  const first = Array.from({ length: Math.min(count, indexes.size + 1000) }, (_, index) => String(index + 1));
  const missing = first.filter((index) => !indexes.has(index)).map((index) => `${index}/${count}`);
  refuse(
    `Missing ${missing.length > 1 ? 'shards' : 'shard'} ${someOf(missing)} of ${name}. A report needs every shard of a run.`,
  );
}

/** A shard with a smaller budget leaves most of its share unexplored, and would still count as delivered. */
function requireOneBudget(parts: Part[]): void {
  const [first, ...rest] = parts.filter(({ results }) => results.shard?.calls !== undefined);
  if (!first) return;
  agree([first, ...rest], 'budgets', ({ results: { shard } }) =>
    shard?.calls === 'default' ? 'no --calls' : `--calls ${shard?.calls}`,
  );
}

function mergeTarget(name: string, parts: [Part, ...Part[]]): TargetResult {
  const [{ results, target }] = parts;
  // The first shard alone runs a test program.
  const whole = (part: Part): Part =>
    part.target.driver === 'tap' ? { ...part, results: { ...part.results, shard: undefined } } : part;
  requireEveryShard(name, parts.map(whole) as typeof parts);
  if (!results.shard) return target;
  agree(
    parts,
    'specs',
    (part) => part.target.spec,
    (part) => specText(part.target.spec),
  );
  agree(parts, 'seeds', (part) => part.results.seed);
  requireOneBudget(parts);
  agree(
    parts,
    'baselines',
    (part) => part.target.baseline?.expected,
    (part) => part.target.baseline?.file ?? 'none',
  );
  const started = parts.filter((part) => part.target.startError === undefined);
  if (started[0]) agree([started[0], ...started], 'previous builds', (part) => part.target.previous?.name ?? 'none');
  const folded = foldShards(parts.map((part) => part.target) as [TargetResult], results.strict);
  const merged = folded.previous ? heldAgainstPrevious(folded, folded.previous, { only: results.only }) : folded;
  const { baseline } = target;
  return baseline?.expected ? heldAgainst(merged, baseline.file, baseline.expected, { only: results.only }) : merged;
}

export function mergeResults(inputs: [Input, ...Input[]]): Results {
  agree(
    inputs,
    'specs',
    ({ results }) => results.spec,
    ({ results }) => specText(results.spec),
  );
  agree(inputs, 'settings', ({ results }) => (results.strict ? '--strict' : 'no --strict'));
  agree(inputs, 'settings', ({ results }) => (results.only ? `--only ${results.only.toSorted()}` : 'no --only'));
  const parts = inputs
    .toSorted((a, b) => (a.results.shard?.index ?? 1) - (b.results.shard?.index ?? 1))
    .flatMap((input) => input.results.targets.map((target) => ({ ...input, target })));
  const [{ results }] = inputs;
  const targets = [...byKey(parts, ({ target }) => target.name)].map(([name, own]) => {
    const seed = own[0].target.seed ?? own[0].results.seed;
    return { ...mergeTarget(name, own), seed: seed === results.seed ? undefined : seed };
  });
  const [started = results.started] = inputs.map((input) => input.results.started).sort();
  // What one run left out on purpose, another was perhaps meant to deliver.
  const absent = inputs
    .flatMap((input) => input.results.absent ?? [])
    .map((target) => (target.status === 'excluded' ? { ...target, status: 'listed' as const } : target));
  return withAbsent({ ...results, started, shard: undefined, targets }, absent);
}
