import { readFileSync, writeFileSync } from 'node:fs';

/** Writes code between a skeleton's markers, as its implementer would. */
export function fill(file: string, blocks: Record<string, string>): void {
  const lines = readFileSync(file, 'utf8').split('\n');
  for (const [key, code] of Object.entries(blocks)) {
    const begin = lines.findIndex((line) => line.includes(`splicer.begin(${key})`));
    const end = lines.findIndex((line) => line.includes(`splicer.end(${key})`));
    if (begin < 0 || end < 0) throw new Error(`${file} has no block ${key}`);
    const indent = /^ */.exec(lines[begin] ?? '')?.[0];
    lines.splice(begin + 1, end - begin - 1, ...code.split('\n').map((line) => indent + line));
  }
  writeFileSync(file, lines.join('\n'));
}

/** What stands between a block's markers. */
export function codeOf(file: string, key: string): string | undefined {
  const [, after] = readFileSync(file, 'utf8').split(`splicer.begin(${key})`);
  return after?.split(`splicer.end(${key})`)[0]?.split('\n').slice(1, -1).join('\n').trim();
}
