/** `clock: true`: the variable `now`, and the operations that let time pass. */
import { child, entriesOf, itemsOf, type Mapping, textOf, valuesOf } from '../../../text/tree.ts';
import { ADVANCE, DRAIN } from '../../environment.ts';
import type { Scope } from '../../expression/scope.ts';
import { INT, is, plain } from '../../expression/types.ts';
import type { Operation, Type } from '../../spec.ts';
import type { Context } from '../context.ts';
import { addUpdate, declare, mapUnder, put, treeOf, typesIn, Written } from './additions.ts';

const DAY = 86_400_000;
const HAS_INSTANCE = 'instance_made';

export const hasClock = ({ tree }: Context): boolean => textOf(child(tree, 'clock')) === 'true';

export function addClock(context: Context): void {
  const at = child(context.tree, 'clock')?.at;
  if (!at || !hasClock(context)) return;
  declare(context, 'shared', 'now', 'int', at);
  const operations = mapUnder(context.tree, 'operations');
  keepToOneInstance(context, operations);

  const advance = mapUnder(operations, ADVANCE);
  const requirement = { level: 'must', group: 'clock' };
  const defaults = {
    doc: 'The clock moves on by `ms` milliseconds, and the timers that come due fire.',
    in: { ms: 'int' },
    requires: 'ms > 0',
    cases: [{ id: 'clock.advance', says: 'Time passes without harm.', ...requirement }],
  };
  for (const [key, value] of Object.entries(defaults)) if (!child(advance, key)) put(advance, key, value, at);
  const inputs = Object.entries(typesIn(child(advance, 'in'))).map(([name, { tree }]) => `${name}: ${textOf(tree)}`);
  if (inputs.join() !== 'ms: int' || child(advance, 'out'))
    context.diagnostics.report(advance.at, 'contradiction', `\`${ADVANCE}\` takes \`ms: int\` and gives nothing`);
  addUpdate(advance, 'now', 'now + ms');
  context.builtins.set(ADVANCE, 'advance');

  const late = {
    id: 'clock.lateTimers',
    says: 'No timer throws, however late it fires.',
    returns: 'any',
    ends: true,
  };
  const drain = { doc: 'Every timer that is still set fires.', weight: 0.1, observer: false };
  declare(context, 'operations', DRAIN, { ...drain, cases: [{ ...late, ...requirement }] }, at);
  context.builtins.set(DRAIN, 'drain');

  for (const operation of valuesOf(operations)) {
    if (textOf(child(operation, 'takesTime')) === 'true') addUpdate(operation, 'now', 'now + out.elapsed');
  }
}

/** Time passes for all instances at once, and a case says what becomes of one. */
function keepToOneInstance(context: Context, operations: Mapping): void {
  const instance = textOf(child(context.tree, 'instance'));
  if (instance === undefined || entriesOf(child(context.tree, 'state')).length === 0) return;
  declare(context, 'shared', HAS_INSTANCE, 'bool', operations.at);
  for (const operation of valuesOf(operations)) {
    const outputs = Object.values(typesIn(child(operation, 'out')));
    const makesOne = outputs.some(({ tree }) => textOf(tree)?.replace('?', '') === instance);
    if (operation.kind !== 'map' || textOf(child(operation, 'static')) !== 'true' || !makesOne) continue;
    const others = itemsOf(child(operation, 'requires')).map((item) => new Written(item));
    put(operation, 'requires', [`!${HAS_INSTANCE}`, ...others]);
    addUpdate(operation, HAS_INSTANCE, 'true');
  }
}

/** Expressions for lists that together hold the numbers within a value. */
function numbersIn(value: string, type: Type, depth = 0): string[] {
  const item = `v${depth}`;
  const each = (inner: Type, around: (list: string) => string, of = item) =>
    numbersIn(of, inner, depth + 1).map(around);
  switch (type.kind) {
    case 'optional':
      return each(type.of, (list) => `(${value} == null ? [] : ${list})`, value);
    case 'list':
    case 'set':
      return each(type.of, (list) => `flatMap(${value}, ${item} => ${list})`);
    case 'map':
      return each(type.value, (list) => `flatMap(values(${value}), ${item} => ${list})`);
    case 'record':
      return type.role ? [] : type.fields.flatMap((field) => numbersIn(`${value}.${field.name}`, field.type, depth));
    default:
      return is(type, 'int') || is(type, 'double') ? [`(abs(${value}) < 1e12 ? [int(${value})] : [])`] : [];
  }
}

/**
 * Gives `ms` its domain. A variable that is written from `now` holds times: each may be a deadline, or the start of a
 * span whose length is somewhere in the state. The clock goes to such a time, or a millisecond either side.
 */
export function leanOnDeadlines(context: Context, operations: Operation[], scope: Scope): void {
  const ms = operations.find(({ builtin }) => builtin === 'advance')?.inputs.at(-1);
  if (!ms || ms.from) return;
  const updates = operations.flatMap(({ cases }) => cases.flatMap((each) => each.updates));
  const timed = new Set(updates.filter(({ value }) => value.reads.includes('now')).map(({ writes }) => writes));
  const variables = scope.state.filter(({ name }) => name !== 'now');
  const listOf = (some: typeof variables) =>
    `[${some.flatMap(({ name, type }) => numbersIn(name, plain(type)).map((list) => `...${list}`)).join(', ')}]`;
  const times = listOf(variables.filter(({ name }) => timed.has(name)));
  const until = (deadlines: string) =>
    `max(1, pick(filter(${deadlines}, t_ => t_ >= now && t_ - now <= ${DAY})) - now + between(-1, 1))`;
  const spans = `bind(pick(${times}), s_ => ${until(`map(${listOf(variables)}, d_ => s_ + d_)`)})`;
  const blind = 'chance(0.05) ? between(100, 5000) : between(1, 20)';
  const text = times === '[]' ? blind : `oneOf(${blind}, ${until(times)}, ${until(times)}, ${spans})`;
  ms.from = context.expression(treeOf(text, context.tree.at), { ...scope, choices: true }, INT);
}
