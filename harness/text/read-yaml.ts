import { resolve } from 'node:path';
import type { z } from 'zod';
import { Diagnostics } from './diagnostics.ts';
import { limits } from './limits.ts';
import { parseYaml } from './parse-yaml.ts';
import type { Place } from './place.ts';
import { readText } from './read-text.ts';
import { placeOf, Source } from './source.ts';
import { type Path, spotOf } from './tree.ts';
import { validate } from './validate.ts';

/** Throws an InputError that shows every mistake with its place. Use `z.strictObject` to catch misspelt keys. */
export function readYaml<T>(file: string, schema: z.ZodType<T>): T {
  return readPlacedYaml(file, schema).data;
}

/** The same, for a caller with more to say about the values later. */
export function readPlacedYaml<T>(file: string, schema: z.ZodType<T>): { data: T; place(path: Path): Place } {
  const diagnostics = new Diagnostics();
  const tree = parseYaml(new Source(resolve(file), readText(file, limits.yamlBytes)), diagnostics);
  const data = tree && validate(tree, schema, diagnostics);
  if (!tree || diagnostics.errors > 0) throw diagnostics.failure();
  return { data: data as T, place: (path) => placeOf(spotOf(tree, path)) };
}
