import { expect, test } from 'vitest';
import { z } from 'zod';
import { baselineSchema } from './baseline/file.ts';
import { resultsSchema } from './schema.ts';

test.for([
  ['results', resultsSchema],
  ['baseline', baselineSchema],
])('publishes the JSON Schema of a %s file', async ([name, schema]) => {
  const text = JSON.stringify(z.toJSONSchema(schema, { io: 'input' }), null, 2);
  await expect(`${text}\n`).toMatchFileSnapshot(`../../schemas/${name}.schema.json`);
});
