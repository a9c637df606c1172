import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from './read-json.ts';
import type { Results } from './results.ts';
import { resultsSchema } from './schema.ts';

/** A folder stands for the results.json in it. */
export function resultsFile(path: string): string {
  const inside = join(path, 'results.json');
  return existsSync(inside) ? inside : path;
}

/** Reads a results.json, or the one in a folder. Throws an InputError that names what is wrong with it. */
export function readResults(path: string): Results {
  return readJson(resultsFile(path), resultsSchema, 'a results file');
}
