import { readFileSync, statSync } from 'node:fs';

/** Nothing, unless it is a file that can be read. */
export function contentsOf(file: string): string | undefined {
  try {
    return statSync(file).isFile() ? readFileSync(file, 'utf8') : undefined;
  } catch {
    // If it has to be written, the write names the cause.
    return undefined;
  }
}
