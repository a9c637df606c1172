import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../text/input-error.ts';
import { shownPath } from '../text/read-text.ts';
import { someOf, visible } from '../text/words.ts';
import { OUTDATED } from './out-folder.ts';
import { readJson } from './read-json.ts';
import type { Results } from './results.ts';
import { resultsSchema } from './schema.ts';

/** Undefined for anything but a folder that can be listed: the reader will say what is wrong with that. */
function namesIn(path: string): string[] | undefined {
  try {
    return readdirSync(path).sort();
  } catch {
    return undefined;
  }
}

/** A folder stands for the results.json in it. */
export function resultsFile(path: string): string {
  const inside = join(path, 'results.json');
  if (existsSync(inside)) return inside;
  const names = namesIn(path);
  if (!names) return path;
  if (names.includes(`results.json${OUTDATED}`)) {
    const cause = 'the last run here was killed or refused, or is still going on';
    throw new InputError(visible(`${shownPath(path)}: this folder has no results.json, since ${cause}.`));
  }
  const holders = names.map((name) => join(path, name)).filter((folder) => existsSync(join(folder, 'results.json')));
  const hint =
    holders.length > 0
      ? ` Give the folders in it that have one: ${someOf(holders.map((folder) => shownPath(folder)))}.`
      : '';
  throw new InputError(visible(`${shownPath(path)}: this folder has no results.json.${hint}`));
}

/** Reads a results.json, or the one in a folder. Throws an InputError that names what is wrong with it. */
export function readResults(path: string): Results {
  return readJson(resultsFile(path), resultsSchema, 'a results file');
}
