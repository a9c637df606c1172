import type { Spec } from '../../spec/spec.ts';
import { behaviourChanges } from './behaviour.ts';
import { type Change, changesBehaviour, isBreaking } from './change.ts';
import { headerChanges } from './header-names.ts';
import { extended, knownRenames, type Suggestion, suggestRenames, withParameters } from './match-renames.ts';
import { operationChanges } from './operations.ts';
import { settingChanges } from './settings.ts';
import { typeChanges } from './types.ts';

export interface Diff {
  format: 1;
  old: { name: string; version: string };
  new: { name: string; version: string };
  breaking: boolean;
  /** How many changes break each kind of compatibility. */
  breaks: { source: number; binary: number; behaviour: number };
  changes: Change[];
  /** Removals and additions that look like renames. */
  suggestions: Suggestion[];
}

/** The engine is loaded only for a diff that has something to search for. */
export async function searchedDiff(old: Spec, next: Spec): Promise<Diff> {
  const diff = diffSpecs(old, next);
  if (!diff.changes.some(({ behaviour }) => behaviour === 'changed')) return diff;
  return (await import('./search/search.ts')).withSearches(diff, old, next);
}

export function diffSpecs(old: Spec, next: Spec): Diff {
  const sides = knownRenames(old, next);
  const suggestions = suggestRenames(sides);
  // Comparing behaviour across a likely rename shows a change that would hide behind it.
  const likely = withParameters(
    extended(
      sides,
      suggestions.filter(({ kind }) => kind !== 'requirement'),
    ),
  );
  const changes = [
    ...settingChanges(sides),
    ...operationChanges(sides),
    ...typeChanges(sides),
    ...headerChanges(sides),
    ...behaviourChanges(likely),
  ];
  return {
    format: 1,
    old: { name: old.name, version: old.version },
    new: { name: next.name, version: next.version },
    breaking: changes.some(isBreaking),
    breaks: {
      source: changes.filter(({ source }) => source === 'breaking').length,
      binary: changes.filter(({ binary }) => binary === 'breaking').length,
      behaviour: changes.filter(changesBehaviour).length,
    },
    changes,
    suggestions,
  };
}
