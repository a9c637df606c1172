import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { scratch } from '../../test/tools.ts';
import { InputError } from './input-error.ts';
import { limits } from './limits.ts';
import { readYaml } from './read-yaml.ts';

const schema = z
  .strictObject({
    name: z.string(),
    count: z.int(),
    strict: z.boolean(),
    inner: z.union([z.string(), z.strictObject({ colour: z.enum(['red', 'green']) })]),
    any: z.unknown(),
  })
  .partial();

const read = (content) => readYaml(join(scratch({ 'a folder/é.yaml': content }), 'a folder/é.yaml'), schema);

function refusal(content) {
  try {
    read(content);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  throw new Error('it was accepted');
}

describe('encodings', () => {
  const text = 'name: |\n  café\n  naïve\ncount: 3\n';
  const utf16 = (mark) => Buffer.from(mark + text, 'utf16le');
  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16LE', utf16('\uFEFF')],
    ['UTF-16BE', utf16('\uFEFF').swap16()],
  ])('reads %s', (_, content) => expect(read(content)).toEqual({ name: 'café\nnaïve\n', count: 3 }));

  it('names UTF-16 that has no mark', () => expect(refusal(utf16(''))).toMatch(/without a byte-order mark/));

  it('names a code page and the place', () => {
    expect(refusal(Buffer.from(text, 'latin1'))).toMatch(/:2:6: this is not UTF-8.*code page/);
  });
});

it.each([
  ['a tab', 'inner:\n\tcolour: red\n', /:2:1: .*this is a tab/],
  ['a no-break space', 'inner:\n\u00a0\u00a0colour: red\n', /:2:1: .*no-break space/],
  ['one after a key', 'name:\u00a0a\n', /:1:6: .*no-break space/],
  ['a Markdown fence', '```yaml\nname: a\n```\n', /Markdown fence/],
  ['curly quotes', 'name: “a”\n', /:1:7: .*curly quotes/],
  ['a tag', 'name: !a && b\n', /:1:7: .*as a tag[\s\S]*quotes/],
  ['a lone tag', 'name: ! a\n', /as a tag/],
  ['a conditional', 'name: a ? b : c\n', /a \? b : c/],
  ['a version', 'name: 1.10\n', /YAML reads 1.10 as 1.1/],
  ['a huge number', 'count: 9007199254740993\n', /would lose digits/],
  ['no', 'strict: no\n', /Write true or false/],
  [
    'a misspelt key',
    'inner: { colur: red }\n',
    /^[^\n]*:1:10: error: unknown key `colur`[^[]*\[[^[]*Did you mean `colour`\?$/,
  ],
  ['a misspelt value', 'inner: { colour: gren }\n', /Did you mean `green`/],
  ['a comma between braces', 'inner: { colour: red, or so }\n', /a comma ends a value/],
  ['a key given twice', 'name: a\nname: b\n', /:2:1: .*given twice/],
  ['a prototype', 'any: { __proto__: { a: 1 } }\n', /unknown key `__proto__`/],
  ['two documents', 'name: a\n---\nname: b\n', /one YAML document/],
  ['nothing', '', /The file is empty/],
  ['an alias of itself', 'any: &a [*a]\n', /no finished anchor/],
  ['deep brackets', `any: ${'['.repeat(100_000)}`, /more than 64 levels/],
  ['deep maps', `any: ${'{a: '.repeat(20_000)}1${'}'.repeat(20_000)}`, /more than 64 levels/],
  ['a large file', `# ${'x'.repeat(limits.yamlBytes)}`, /the limit is 4 MiB/],
  ['binary', Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 1]), /NUL bytes/],
])('explains %s', (_, content, expected) => expect(refusal(content)).toMatch(expected));

it('refuses aliases that multiply', () => {
  const levels = Array.from({ length: 12 }, (_, n) => `  - &a${n + 1} [${Array(9).fill(`*a${n}`)}]\n`);
  expect(refusal(`any:\n  - &a0 x\n${levels.join('')}`)).toMatch(/aliases of this file stand for more than/);
});

it('merges in place, and a written key wins', () => {
  const { any } = read('any:\n  - &a { x: 1, y: 2 }\n  - { w: 0, <<: *a, y: 3, z: 4 }\n');
  expect(JSON.stringify(any[1])).toBe('{"w":0,"x":1,"y":3,"z":4}');
});

it('reports every mistake at once, and keeps control characters from the terminal', () => {
  const message = refusal('count: x\n"\\e[2J": 1\nstrict: 1\n');
  expect(message.match(/error:/g)).toHaveLength(3);
  expect(message).not.toContain('\x1b');
});
