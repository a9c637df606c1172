/** Checks a tree against a zod schema, and turns zod's issues into diagnostics with places. */
import type { z } from 'zod';
import type { Diagnostics } from './diagnostics.ts';
import { nearest, suggest } from './suggest.ts';
import { descend, type Path, spotOf, type Tree, toPlain } from './tree.ts';

export const COMMA_HINT = 'Between { }, a comma ends a value. Put the value before this in quotes.';

type Issue = z.core.$ZodIssue;

export function validate<T>(tree: Tree, schema: z.ZodType<T>, diagnostics: Diagnostics): T | undefined {
  // Compiling a schema costs more than it saves on one document.
  const result = schema.safeParse(toPlain(tree), { jitless: true });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap((issue) => flatten(issue, []));
  const misspelt = new Set<string>();
  for (const issue of issues) {
    if (issue.code !== 'unrecognized_keys') continue;
    const known = keysAt(schema, issue.path);
    for (const key of issue.keys) {
      misspelt.add([...issue.path, nearest(key, known)].join('/'));
      const path = [...issue.path, key];
      diagnostics.report(spotOf(tree, path, 'key'), 'unknown-key', key, keyHint(key, descend(tree, path), known));
    }
  }
  for (const issue of issues) {
    if (issue.code === 'unrecognized_keys' || (misspelt.has(issue.path.join('/')) && !descend(tree, issue.path)))
      continue;
    report(issue, tree, diagnostics);
  }
  return undefined;
}

function keyHint(key: string, value: Tree | undefined, known: string[]): string | undefined {
  const bare = value?.kind === 'scalar' && value.text === '' && value.value === null;
  if (!bare || nearest(key, known)) return suggest(key, known);
  return /^\w+:\S/.test(key) ? 'Put a space after the colon.' : COMMA_HINT;
}

/** Of a union's options, follows the one whose kind the value has. */
function flatten(issue: Issue, above: Path): Issue[] {
  const path = [...above, ...issue.path];
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [{ ...issue, path }];
  const options = issue.errors.map((issues) => issues.flatMap((inner) => flatten(inner, path)));
  const isWrongKind = (inner: Issue) => inner.code === 'invalid_type' && inner.path.length === path.length;
  const depth = (issues: Issue[]) => Math.max(...issues.map((inner) => inner.path.length));
  const fitting = options.filter((issues) => !issues.some(isWrongKind));
  const [best] = fitting.sort((a, b) => a.length - b.length || depth(b) - depth(a));
  if (best) return best;
  const expected = options.flat().flatMap((inner) => (inner.code === 'invalid_type' ? [inner.expected] : []));
  return [{ code: 'invalid_type', expected: expected.join('|'), path, message: issue.message } as Issue];
}

const kinds: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a map',
  record: 'a map',
};

function report(issue: Issue, root: Tree, diagnostics: Diagnostics): void {
  const tree = descend(root, issue.path);
  const at = spotOf(root, issue.path, issue.code === 'invalid_key' ? 'key' : 'value');
  const key = String(issue.path.at(-1) ?? '');
  if (!tree && issue.code !== 'custom') diagnostics.report(at, 'missing-key', key);
  else if (tree && issue.code === 'invalid_type') {
    const expected = issue.expected.split('|');
    // Where text will do, the other scalars are only there to spare the author some quotes.
    const named = expected.filter((kind) => !expected.includes('string') || !/number|boolean|null/.test(kind));
    const wanted = [...new Set(named.map((kind) => kinds[kind] ?? kind))].join(' or ');
    diagnostics.report(at, 'wrong-kind', wanted, describe(tree), kindHint(expected, tree));
  } else if (tree && issue.code === 'invalid_value') {
    const values = issue.values.map(String);
    if (key === 'format') {
      const isQuoted = tree.kind === 'scalar' && values.includes(tree.text);
      const hint = isQuoted ? 'Leave the quotes off.' : 'A file in a later format needs a later Plumbline.';
      diagnostics.report(at, 'bad-value', `\`format\` has to be the number ${values.join(' or ')}`, hint);
    } else {
      const hint = suggest(tree.kind === 'scalar' ? tree.text : '', values);
      diagnostics.report(at, 'bad-value', `${describe(tree)} is not allowed here`, hint);
    }
  } else if (issue.code === 'invalid_key') {
    diagnostics.report(at, 'bad-value', `\`${key}\`: ${issue.issues[0]?.message ?? issue.message}`);
  } else {
    const subject = tree?.kind === 'scalar' ? `${describe(tree)}: ` : '';
    diagnostics.report(at, 'bad-value', subject + issue.message.replace(/^[A-Z](?=[a-z])/, (c) => c.toLowerCase()));
  }
}

function describe(tree: Tree): string {
  if (tree.kind !== 'scalar') return `a ${tree.kind}`;
  if (tree.value === null) return 'nothing';
  const text = `\`${tree.text.length > 60 ? `${tree.text.slice(0, 60)}...` : tree.text}\``;
  return typeof tree.value === 'number' ? `the number ${text}` : text;
}

function kindHint(expected: string[], tree: Tree): string | undefined {
  if (tree.kind !== 'scalar') {
    if (!expected.includes('string')) return undefined;
    return 'If this is meant as text, put it in quotes: YAML gives `[`, `{` and `: ` a meaning of its own.';
  }
  if (tree.value === null) return tree.at.source.text.trim() === '' ? 'The file is empty.' : undefined;
  if (expected.includes('string')) {
    const lost = String(tree.value) === tree.text ? '' : `: YAML reads ${tree.text} as ${tree.value}`;
    return `Put it in quotes${lost}.`;
  }
  if (expected.includes('boolean') && /^(y|n|yes|no|on|off)$/i.test(tree.text)) {
    return `YAML reads \`${tree.text}\` as text. Write true or false.`;
  }
  if (/^[-+]?\d{16,}$/.test(tree.text)) return 'A number past 2^53 would lose digits.';
  return expected.includes('array') ? 'Put it between [ ] for a list of one.' : undefined;
}

/** The keys that a schema allows at a path. */
function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const [step, ...rest] = path;
  if ('innerType' in def) return keysAt(def.innerType, path);
  switch (def.type) {
    case 'pipe':
      return [...keysAt(def.in, path), ...keysAt(def.out, path)];
    case 'lazy':
      return keysAt(def.getter(), path);
    case 'union':
      return [...new Set(def.options.flatMap((option) => keysAt(option, path)))];
    case 'array':
      return step === undefined ? [] : keysAt(def.element, rest);
    case 'record':
      return step === undefined ? [] : keysAt(def.valueType, rest);
    case 'object': {
      if (step === undefined) return Object.keys(def.shape);
      const inner = Object.hasOwn(def.shape, step) && def.shape[String(step)];
      return inner ? keysAt(inner, rest) : [];
    }
    default:
      return [];
  }
}
