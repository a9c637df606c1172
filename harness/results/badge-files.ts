/** The badges of a results folder. One that outlived its target would go on showing a verdict that nobody checks. */
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readResults } from './read-results.ts';
import { renderBadge } from './render/badge.ts';
import type { Results } from './results.ts';

/** A file name for each target: inside its folder, and distinct even where case is ignored. */
function badgeNames({ targets }: Results): string[] {
  const taken = new Set<string>();
  return targets.map(({ name }) => {
    const stem =
      name
        .replace(/[^\w.-]+/g, '-')
        .replace(/^[.-]+|[.-]+$/g, '')
        .slice(0, 100) || 'target';
    let file = stem;
    for (let copy = 2; taken.has(file.toLowerCase()); copy++) file = `${stem}-${copy}`;
    taken.add(file.toLowerCase());
    return `${file}.svg`;
  });
}

/** The text of each badge, by its name in `badges/`. */
export function badgesOf(results: Results): Map<string, string> {
  const names = badgeNames(results);
  return new Map(results.targets.map((target, index) => [names[index] as string, renderBadge(target)]));
}

/** The files that the folder's results.json accounts for byte by byte, so that they are surely Plumbline's own. */
export function staleBadges(folder: string, current: Map<string, string>): string[] {
  const path = (name: string): string => join(folder, 'badges', name);
  try {
    // Where case is ignored, a name that differs only by case is the current badge.
    const kept = new Set([...current.keys()].map((name) => name.toLowerCase()));
    const others = readdirSync(path('')).filter((name) => !kept.has(name.toLowerCase()));
    if (others.length === 0) return [];
    const earlier = badgesOf(readResults(folder));
    return others
      .filter((name) => earlier.has(name) && lstatSync(path(name)).isFile())
      .filter((name) => readFileSync(path(name), 'utf8') === earlier.get(name))
      .map(path);
  } catch {
    // Without readable results, nothing shows who wrote a file.
    return [];
  }
}
