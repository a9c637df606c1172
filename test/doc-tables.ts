/**
 * The docs' tables of flags and keys. A line `<!-- flags of run -->` or `<!-- keys of spec.operations.cases -->` stands
 * for the table below it, which is made from the command's help or from the descriptions in a JSON Schema.
 * `<!-- names of results results.targets -->` stands for a table that only names the keys at each path, and leaves their
 * descriptions to the schema.
 */
import type { Command } from 'commander';

export interface Schema {
  $ref?: string;
  description?: string;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  allOf?: Schema[];
  definitions?: Record<string, Schema>;
  $defs?: Record<string, Schema>;
}

type Row = [name: string, meaning: string];

/** The schema, and those that it is made of: its alternatives, and the entries of a map or a list. */
function parts(schema: Schema, root: Schema, outer: Schema[] = []): Schema[] {
  const { $ref, allOf = [], anyOf = [], items, additionalProperties: entry, properties } = schema;
  if (properties) return [schema];
  const referred = $ref && (root.definitions ?? root.$defs)?.[$ref.split('/').at(-1) ?? ''];
  const inner = [referred, ...allOf, ...anyOf, items, entry].filter((part) => typeof part === 'object');
  return [schema, ...inner.flatMap((part) => (outer.includes(part) ? [] : parts(part, root, [...outer, schema])))];
}

function keyRows(path: string, schemas: Record<string, Schema>): Row[] {
  const [file = '', ...steps] = path.split('.');
  const root = schemas[file] ?? {};
  const keysOf = (schema: Schema = {}): Record<string, Schema> => {
    const { properties } = parts(schema, root).find((part) => part.properties) ?? {};
    if (!properties) throw new Error(`No schema has keys at ${path}`);
    return properties;
  };
  const keys = steps.reduce((outer, step) => keysOf(outer[step]), keysOf(root));
  return Object.entries(keys).map(([key, schema]) => {
    const { description } = parts(schema, root).find((part) => part.description) ?? {};
    if (!description) throw new Error(`${path}.${key} needs a description in its schema`);
    return [key, description];
  });
}

function flagRows(name: string, program: Command): Row[] {
  const command = program.commands.find((each) => each.name() === name);
  if (!command) throw new Error(`There is no command ${name}`);
  const help = command.createHelp();
  return help
    .visibleOptions(command)
    .filter(({ long }) => long !== '--help')
    .map((option) => {
      const text = help.optionDescription(option).replace(/"([^"]*)"/g, '`$1`');
      const flags = option.flags.replace(/<(.*)>/, (_, value: string) => value.toUpperCase());
      return [flags, `${text.charAt(0).toUpperCase()}${text.slice(1)}.`];
    });
}

const markdown = (head: Row, rows: Row[]): string =>
  [head, ['---', '---'], ...rows]
    .map((line) => `| ${line.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`)
    .join('');

/** Neighbours that mean the same share a row. */
function table(head: string, rows: Row[]): string {
  const cells: Row[] = [];
  for (const [name, meaning] of rows) {
    const last = cells.at(-1);
    if (last?.[1] === meaning) last[0] += `, \`${name}\``;
    else cells.push([`\`${name}\``, meaning]);
  }
  return markdown([head, 'meaning'], cells);
}

function namesTable(paths: string[], schemas: Record<string, Schema>): string {
  const names = (path: string) => keyRows(path, schemas).map(([key]) => `\`${key}\``);
  return markdown(
    ['in', 'keys'],
    paths.map((path) => [path.includes('.') ? `\`${path.split('.').at(-1)}\`` : 'the file', names(path).join(', ')]),
  );
}

export function withTables(page: string, program: Command, schemas: Record<string, Schema>): string {
  return page.replace(/^(<!-- (flag|key|name)s of (.+) -->\n)(?:\|.*\n)*/gm, (_, marker, kind: string, of: string) => {
    if (kind === 'name') return marker + namesTable(of.split(' '), schemas);
    return marker + table(kind, kind === 'flag' ? flagRows(of, program) : keyRows(of, schemas));
  });
}
