/** The C that takes the handles from an output, and that compares an output with its recorded value. */

import { HandleName, itemsOf, safeName, stringLiteral } from '../../bindings/c/c-text.ts';
import type { CType } from '../../bindings/conventions/c-type.ts';
import type { Passing } from '../../bindings/conventions/convention.ts';
import { fieldsOf, memberValue } from '../../bindings/conventions/struct-layout.ts';
import { lineage } from '../../bindings/typescript/declarations.ts';
import type { Received } from './passing.ts';
import type { Program } from './program.ts';

/** U+FFFD, which stands in a recorded string for bytes that were not UTF-8. */
const NOT_UTF8 = /(\\357\\277\\275)+/g;

/** One scalar inside an output: where it is in C, and what it was. */
interface Leaf {
  type: CType;
  at: string;
  value: unknown;
}

function leavesOf(type: CType, at: string, value: unknown): Leaf[] {
  const { raw } = type;
  if (raw?.shape === 'string') return [{ type: { ...type, kind: 'string' }, at, value }];
  if (raw) return itemsOf(raw, value).flatMap((item, index) => leavesOf(raw.element, `${at}[${index}]`, item));
  if (type.kind !== 'struct') return [{ type, at, value }];
  return fieldsOf(type).flatMap((field) =>
    leavesOf(field.type, memberAt(at, field.name), memberValue(type, field, value)),
  );
}

const memberAt = (struct: string, member: string): string => `${struct}.${safeName(member)}`;

/** Statements that visit each scalar of a value as it is in this run. `holder` is the struct that it is a member of. */
function visits(type: CType, at: string, visit: (leaf: Omit<Leaf, 'value'>) => string, holder = ''): string[] {
  const { raw } = type;
  if (type.kind === 'struct')
    return fieldsOf(type).flatMap((field) => visits(field.type, memberAt(at, field.name), visit, at));
  if (!raw) return [visit({ type, at })];
  const count = raw.length ?? `(${at} ? (long)${raw.count ? memberAt(holder, raw.count) : 1} : 0)`;
  if (raw.shape === 'string')
    return [
      `item_string(${raw.length ? '' : `!${at} ? ${type.nullable ? 'NULL' : '""'} : `}strndup(${at}, ${count}));`,
    ];
  const i = `i${at.split('[').length}`;
  return [`for (long ${i} = 0; ${i} < ${count}; ${i}++) { ${visits(raw.element, `${at}[${i}]`, visit).join(' ')} }`];
}

function recordedLeaves({ element, shape }: Passing, { value, count }: Received, recorded: unknown): Leaf[] {
  if (shape === 'string') return [{ type: { ...element, kind: 'string' }, at: value, value: recorded }];
  if (count === undefined) return leavesOf(element, value, recorded);
  const values = recorded === null ? [] : shape === 'one' ? [recorded] : Array.from(recorded as Iterable<unknown>);
  return values.flatMap((each, index) => leavesOf(element, `${value}[${index}]`, each));
}

/** Statements that give the handles which are new in this output their names. */
export function bindHandles(
  program: Program,
  passing: Passing,
  received: Received,
  recorded: unknown,
  needed: Set<string>,
): string[] {
  const statements = recordedLeaves(passing, received, recorded).flatMap(({ type, at, value }) => {
    if (!(value instanceof HandleName)) return [];
    const known = program.handles.has(value.name);
    if (!known && !needed.has(value.name)) return [];
    program.handles.set(value.name, { name: value.name, variable: program.variable(value.name), type });
    return known ? [] : [`${program.variable(value.name)} = ${at.replace(/^\((\*\w+)\)$/, '$1')};`];
  });
  if (statements.length === 0 || passing.shape !== 'list') return statements;
  const { length } = recorded as unknown[];
  return [
    `if (${received.count} < ${length}) finish(0, "%s is shorter than recorded", ${stringLiteral(passing.parameter.name)});`,
    ...statements,
  ];
}

/** As C's `%.17g` prints it. */
function realText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  // Every digit, since toExponential(16) would round a tie up where C rounds it to even.
  const [, sign = '', first = '', rest = '', power = ''] =
    /^(-?)(\d)\.(\d+)e(.+)$/.exec(value.toExponential(100)) ?? [];
  const tie = /^50*$/.test(rest.slice(16)) && Number(rest[15]) % 2 === 0;
  const rounded = (BigInt(first + rest.slice(0, 16)) + (!tie && Number(rest[16]) >= 5 ? 1n : 0n))
    .toString()
    .padStart(17, '0');
  const exponent = Number(power) + rounded.length - 17;
  const scientific = exponent < -4 || exponent >= 17;
  const digits = !scientific && exponent < 0 ? '0'.repeat(-exponent) + rounded : rounded;
  const point = scientific || exponent < 0 ? 1 : exponent + 1;
  const number = `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, '');
  const suffix = scientific ? `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}` : '';
  return (Object.is(value, -0) ? '-' : sign) + number + suffix;
}

function recordedText(program: Program, { type, value }: Leaf): string {
  if (value === null) return type.kind === 'opaque' ? '0x0' : 'null';
  if (value instanceof HandleName) return program.handles.has(value.name) ? value.name : '(a new handle)';
  switch (type.kind) {
    case 'float':
      return realText(Number(value));
    case 'string':
      return `"${value}"`;
    case 'char':
      return String(String(value).charCodeAt(0));
    case 'opaque':
      return `0x${(value as bigint).toString(16)}`;
    default:
      return String(value);
  }
}

/**
 * Two names may share a value, in two instances or after a destroy, so the recorded ones are tried first.
 * Before the last call only those are tried: there a new object may rightly have a destroyed one's value.
 */
function namesTable(program: Program, type: CType, recorded: Leaf[], last: boolean): string {
  const wanted = new Set(recorded.map(({ value }) => (value instanceof HandleName ? value.name : '')));
  const family = lineage(program.spec.handles, type.declared ?? '');
  const related = [...program.handles.values()]
    .filter((handle) => lineage(program.spec.handles, handle.type.declared ?? '').some((name) => family.includes(name)))
    .filter(({ name }) => (last && !program.retired.has(name)) || wanted.has(name))
    .toReversed()
    .toSorted((a, b) => Number(wanted.has(b.name)) - Number(wanted.has(a.name)));
  const entries = related.map(({ name, variable }) => `{${stringLiteral(name)}, (uintptr_t)${variable}}`);
  return `(struct name[]){${[...(type.nullable ? ['{"null", 0}'] : []), ...entries, '{NULL, 0}'].join(', ')}}`;
}

function itemStatement(program: Program, { type, at }: Omit<Leaf, 'value'>, recorded: Leaf[], last: boolean): string {
  switch (type.kind) {
    case 'handle':
      return `item_handle((uintptr_t)${at}, ${namesTable(program, type, recorded, last)});`;
    case 'float':
      return `item_real(${at});`;
    case 'string':
      return `item_string(${at});`;
    case 'bool':
      return `item(${at} ? "true" : "false");`;
    case 'char':
      return `item("%d", (unsigned char)${at});`;
    case 'opaque':
      return `item("0x%llx", (unsigned long long)(uintptr_t)${at});`;
    default:
      return type.kind === 'long' && !type.signed
        ? `item("%llu", (unsigned long long)${at});`
        : `item("%lld", (long long)${at});`;
  }
}

/** The items that a recorded value would give, as C strings. */
export function recordedTexts(program: Program, passing: Passing, received: Received, recorded: unknown): string[] {
  const leaves = recordedLeaves(passing, received, recorded);
  return leaves.map((leaf) => stringLiteral(recordedText(program, leaf)).replace(NOT_UTF8, '\\377'));
}

/** Statements that add each scalar of a value, as it is in this run, to the items. */
export function itemStatements(
  program: Program,
  passing: Passing,
  received: Received,
  recorded: Leaf[] = [],
  last = true,
): string[] {
  const many = received.count !== undefined && passing.shape !== 'string';
  const type: CType = passing.shape === 'string' ? { ...passing.element, kind: 'string' } : passing.element;
  const items = visits(type, many ? `${received.value}[i]` : received.value, (leaf) =>
    itemStatement(program, leaf, recorded, last),
  );
  const present = passing.nullable && passing.shape !== 'one' ? `${received.value} && ` : '';
  return many ? [`for (long i = 0; ${present}i < (long)${received.count}; i++) { ${items.join(' ')} }`] : items;
}

/** Statements that end the program unless the output is as it was recorded. */
export function compareOutput(
  program: Program,
  passing: Passing,
  received: Received,
  recorded: unknown,
  { inOrder, last = false }: { inOrder: boolean; last?: boolean },
): string[] {
  const texts = [...recordedTexts(program, passing, received, recorded), 'NULL'];
  return [
    ...itemStatements(program, passing, received, recordedLeaves(passing, received, recorded), last),
    `compare(${stringLiteral(passing.parameter.name)}, ${Number(inOrder)}, (const char *[]){${texts.join(', ')}});`,
  ];
}
