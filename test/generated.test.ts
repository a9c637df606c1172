// Files that are made from the code. `npm run refresh` writes them again.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { baselineSchema } from '../harness/results/baseline/file.ts';
import { resultsSchema } from '../harness/results/schema.ts';
import { corpusSchema } from '../harness/runner/suite/corpus-folder.ts';
import { replaySchema } from '../harness/runner/suite/replay-file.ts';
import { suiteSchema } from '../harness/runner/suite/suite-schema.ts';
import { jsonSchemas } from '../harness/spec/json-schema.ts';
import { messageSchema } from '../harness/targets/exec/protocol.ts';
import { withTables } from './doc-tables.ts';
import { root } from './tools.ts';

const schemas = {
  ...jsonSchemas(),
  suite: z.toJSONSchema(suiteSchema),
  replay: z.toJSONSchema(replaySchema),
  corpus: z.toJSONSchema(corpusSchema, { io: 'input' }),
  protocol: z.toJSONSchema(messageSchema),
  results: z.toJSONSchema(resultsSchema, { io: 'input' }),
  baseline: z.toJSONSchema(baselineSchema, { io: 'input' }),
};

const program = new Command('plumbline');
const commandFiles = import.meta.glob(['../harness/cli/*.ts', '!**/main.ts', '!**/*.test.ts'], { eager: true });
for (const { register } of Object.values(commandFiles)) register?.(program);

it.for(Object.keys(schemas))('schemas/%s.schema.json is current (npm run refresh)', async (name) => {
  const text = `${JSON.stringify(schemas[name], null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(join(root, `schemas/${name}.schema.json`));
});

const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));

it.for(pages)('the tables of docs/%s are current (npm run refresh)', async (name) => {
  const file = join(root, 'docs', name);
  await expect(withTables(readFileSync(file, 'utf8'), program, schemas)).toMatchFileSnapshot(file);
});

it('replaces a stale table, and refuses a key that has no description', () => {
  const page = '<!-- keys of a.list -->\n| old |\n\nAfter.\n';
  const schema = (x) => ({ a: z.toJSONSchema(z.object({ list: z.array(z.object({ x })) })) });
  expect(withTables(page, program, schema(z.int().describe('This | that.')))).toBe(
    '<!-- keys of a.list -->\n| key | meaning |\n| --- | --- |\n| `x` | This \\| that. |\n\nAfter.\n',
  );
  expect(() => withTables(page, program, schema(z.int()))).toThrow('a.list.x needs a description');
});

it('names the keys at several paths in one table', () => {
  const list = z.array(z.object({ x: z.int().describe('X.'), y: z.int().describe('Y.') })).describe('A list.');
  const marker = '<!-- names of a a.list -->\n';
  expect(withTables(marker, program, { a: z.toJSONSchema(z.object({ list })) })).toBe(
    `${marker}| in | keys |\n| --- | --- |\n| the file | \`list\` |\n| \`list\` | \`x\`, \`y\` |\n`,
  );
});
