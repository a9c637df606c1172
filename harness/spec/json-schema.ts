/** JSON Schemas of spec and proposal files, for editors. The loader checks much that they cannot. */
import { z } from 'zod';
import { entrySchemas, itemSchemas, keySchemas, settingsSchema, structureSchema } from './schema.ts';

function fileSchema() {
  const maps = Object.entries(entrySchemas).map(([key, entry]) => {
    const names = key === 'rules' ? keySchemas.rules : undefined;
    return [key, (names ? z.partialRecord(names, entry) : z.record(z.string(), entry)).nullable()];
  });
  const lists = Object.entries(itemSchemas).map(([key, item]) => [key, z.array(item).nullable()]);
  const sections: Record<string, z.ZodType> = Object.fromEntries([...maps, ...lists]);
  // An included file may leave out any key.
  return z.strictObject({ ...structureSchema.shape, ...settingsSchema.shape, ...sections }).partial();
}

export function jsonSchemas(): Record<'spec' | 'proposal', object> {
  const file = fileSchema();
  const convert = (schema: z.ZodType, title: string) => {
    const { $schema, ...rest } = z.toJSONSchema(schema, { io: 'input', target: 'draft-7', reused: 'ref' });
    return { $schema, title, ...rest };
  };
  return {
    spec: convert(file, 'Plumbline spec'),
    proposal: convert(file.required({ format: true, base: true, rationale: true }), 'Plumbline proposal'),
  };
}
