/** JSON Schemas of spec and proposal files, for editors. The loader checks much that they cannot. */
import { z } from 'zod';
import { entrySchemas, itemSchemas, keySchemas, settingsSchema, structureSchema } from './schema.ts';

const SECTIONS: Record<string, string> = {
  handles:
    '`Name: { label, doc, extends, belongsTo, kind, abstract, formerly, package, c }`. The label defaults to the name with a small first letter. `kind` is `handle`, `class` or `interface`. A new handle with `belongsTo` dies with the input of such a type that it came from, or with the one that an input belongs to.',
  enums:
    '`Name: [A, B]`, or `Name: { members, flags, formerly, doc, package, c }` where `members` is a list that counts from 0 or a map to values or to `{ value, doc, formerly }`. A listed member may be `{ name, formerly }`. With `flags: true` any union of members is a value, and a list counts 1, 2, 4.',
  structs:
    '`Name: { fields, formerly, doc, package, c }`, where a field is `name: type` or `name: { type, formerly }`. Usable at the boundary and in the state.',
  callbacks: 'The types of the functions that the harness supplies, by name.',
  events: '`name: { in, doc }`: what an instance emits. The harness listens from its creation.',
  errors: '`NAME: code`, or `NAME: { code, extends, formerly, doc, c }`. An error matches the ones that it extends.',
  state: '`name: type`, or `name: { type, initial }`. A variable starts empty, zero, false or null.',
  shared: 'As `state`, for variables that belong to no instance.',
  defs: '`name: expression`, or `"name(a: int, s: Set<int>)": expression`. They may read the state.',
  domains: 'As `defs`, and they may make random choices.',
  operations: 'The calls of the interface, by name.',
  requirements:
    '`id: { level, says, source, group, optional, formerly }`, for a requirement that several cases cite by `id` alone.',
  rules: '`rule: { id, level, says, source }`, for what holds of every call.',
  always: 'Updates that follow every call on an instance, refused or not: `lastError: error`.',
  settle: 'Calls that the engine makes whenever the model has something to learn.',
  invariants: 'Requirements that hold of the state after every call.',
  scenarios: 'Requirements that are a fixed list of calls and assertions.',
  churn: 'Requirements that a cycle of calls does not leak.',
};

function fileSchema() {
  const maps = Object.entries(entrySchemas).map(([key, entry]) => {
    const names = key === 'rules' ? keySchemas.rules : undefined;
    return [
      key,
      (names ? z.partialRecord(names, entry) : z.record(z.string(), entry))
        .nullable()
        .meta({ description: SECTIONS[key] }),
    ];
  });
  const lists = Object.entries(itemSchemas).map(([key, item]) => [
    key,
    z.array(item).nullable().meta({ description: SECTIONS[key] }),
  ]);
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
