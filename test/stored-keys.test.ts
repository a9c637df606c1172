// The stored projects cannot use every key. This holds the schemas to the rest: none goes, and none becomes required.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from './tools.ts';

/** By the key that holds it, what a value may be: its keys (`!` marks a required one), and its `=` constants. */
function vocabularyOf(schema) {
  const words = new Map<string, Set<string>>();
  const seen = new Set<string>();
  const visit = (node, owner: string) => {
    if (typeof node !== 'object' || node === null) return;
    const add = (word: string) => words.set(owner, (words.get(owner) ?? new Set<string>()).add(word));
    if (node.$ref && !seen.has(owner + node.$ref)) {
      seen.add(owner + node.$ref);
      visit(
        node.$ref
          .split('/')
          .slice(1)
          .reduce((it, key) => it[key], schema),
        owner,
      );
    }
    for (const value of node.enum ?? ('const' in node ? [node.const] : [])) add(`=${value}`);
    for (const [key, child] of Object.entries(node.properties ?? {})) {
      add(node.required?.includes(key) ? `!${key}` : key);
      visit(child, key);
    }
    const parts = [
      node.anyOf,
      node.oneOf,
      node.allOf,
      node.prefixItems,
      node.items,
      node.additionalProperties,
      node.propertyNames,
    ];
    for (const part of parts.flat()) visit(part, owner);
  };
  visit(schema, '(top)');
  return words;
}

const folder = join(root, 'test/fixtures/stored/keys');
const linesOf = (file: string) =>
  readFileSync(join(folder, file), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(/[:,] /));

it.each(readdirSync(folder))('the schema still takes what %s lists', (file) => {
  const now = vocabularyOf(JSON.parse(readFileSync(join(root, `schemas/${file.split('-')[0]}.schema.json`), 'utf8')));
  // A new kind of object may go by a key that was in use, and a later list then has its required keys.
  const lists = readdirSync(folder).filter((it) => it.split('-')[0] === file.split('-')[0]);
  const listed = new Set(lists.flatMap(linesOf).flatMap(([owner, ...words]) => words.map((word) => owner + word)));
  for (const [owner, ...before] of linesOf(file)) {
    const words = now.get(owner) ?? new Set<string>();
    const gone = before.filter((word) => !words.has(word) && !words.has(word.replace(/^!/, '')));
    const required = [...words].filter((word) => word.startsWith('!') && !listed.has(owner + word));
    expect({ owner, gone, required }).toEqual({ owner, gone: [], required: [] });
  }
});
