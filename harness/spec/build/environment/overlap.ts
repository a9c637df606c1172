/** `overlaps: true`. A burst of overlapping calls is one call of a built-in operation, whose input is the schedule. */
import { child, entriesOf, type Tree, textOf } from '../../../text/tree.ts';
import { ADVANCE, OVERLAP, PENDING } from '../../environment.ts';
import { checksOf } from '../../files/sections.ts';
import { FINISH, TICKS } from '../../schedule.ts';
import { type Context, expressionText } from '../context.ts';
import { defaultDomain } from '../default-domain.ts';
import { declare, declareStruct, mapUnder, put, typesIn, variant } from './additions.ts';

const [FEWEST_MOVES, MOST_MOVES] = [2, 8];

function overlapping({ tree }: Context): { name: string; tree: Tree }[] {
  const operations = entriesOf(child(tree, 'operations')).map(([name, { value }]) => ({ name, tree: value }));
  return operations.filter((operation) => textOf(child(operation.tree, 'overlaps')) === 'true');
}

/** The error is there for any spec that can name it. */
export function addPending(context: Context): void {
  const named = entriesOf(child(context.tree, 'operations')).some(([, { value }]) => {
    const errors = checksOf(value).flatMap((check) => [child(check, 'fails'), child(check, 'mayFail')]);
    const names = errors.flatMap((tree) => (tree?.kind === 'list' ? tree.items : [tree])).map(textOf);
    return textOf(child(value, 'js')) === 'await' || names.includes(PENDING);
  });
  if (named && !child(child(context.tree, 'errors'), PENDING) && textOf(child(context.tree, 'language')))
    put(mapUnder(context.tree, 'errors'), PENDING, { doc: 'The promise has not settled yet.' });
}

export function addOverlapTypes(context: Context): void {
  const operations = overlapping(context);
  const at = operations[0]?.tree.at;
  if (!at) return;
  const hasInstance = child(context.tree, 'instance') !== undefined;
  for (const { name, tree } of operations) {
    const odd = ['inout', 'mayWait', 'takesTime', 'builtin', 'owner', ...(hasInstance ? ['static'] : [])];
    for (const key of odd.filter((each) => child(tree, each))) {
      const where = child(tree, key)?.at ?? at;
      context.diagnostics.report(where, 'contradiction', `\`${key}\` cannot go with \`overlaps\``);
    }
    // The search tries many orders, and only the state can be put back after each.
    for (const key of ['creates', 'adopts', 'destroys', 'ends', 'misuse', 'rethrows', 'leaves']) {
      for (const found of checksOf(tree).flatMap((check) => child(check, key) ?? []))
        context.diagnostics.report(found.at, 'contradiction', `\`${key}\` cannot go with \`overlaps\``);
    }
    declareStruct(context, `${name}_in`, 'part', typesIn(child(tree, 'in')), tree.at);
    declareStruct(context, `${name}_out`, 'part', typesIn(child(tree, 'out')), tree.at);
  }
  const each = (suffix: string) => Object.fromEntries(operations.map(({ name }) => [name, `${name}_${suffix}?`]));
  declareStruct(context, 'overlap_span', 'part', { start_: 'int', end_: 'int?' }, at);
  declareStruct(context, 'overlap_move', 'move', { ...each('in'), [FINISH]: 'int?', [TICKS]: 'int?' }, at);
  declareStruct(
    context,
    'overlap_outcome',
    'part',
    { ...each('out'), start_: 'int', end_: 'int?', error_: 'string?' },
    at,
  );
}

export function addOverlap(context: Context): void {
  const operations = overlapping(context);
  const at = operations[0]?.tree.at;
  if (!at) return;
  const fields = [...operations.map(({ name }) => name), FINISH, TICKS];
  const starts = operations.map(({ name, tree }) => {
    const inputs = entriesOf(child(tree, 'in'));
    const move = `(${variant(fields, name, `{ ${inputs.map(([input]) => input).join(', ')} }`)})`;
    return inputs.reduceRight((body, [input, { value }]) => {
      const [from, type] = [child(value, 'from'), context.type(value)];
      const domain = from
        ? expressionText(from)
        : name === ADVANCE
          ? 'between(1, 20)'
          : type && defaultDomain(context, type);
      return `bind((${domain}), ${input} => ${body})`;
    }, move);
  });
  const start = `oneOf(${starts.join(', ')})`;
  const pauses = [variant(fields, TICKS, 'between(1, 6)'), variant(fields, undefined, '')];
  const supplies = context.entries('callbacks').some(({ data }) => data?.async);
  const pause = `oneOf(${pauses.join(', ')})`;
  const other = supplies ? `chance(0.7) ? ${variant(fields, FINISH, 'between(0, 3)')} : ${pause}` : pause;
  const from = `listOf(between(${FEWEST_MOVES}, ${MOST_MOVES}), i_ => i_ == 0 || chance(0.6) ? ${start} : ${other})`;
  const says = 'Calls that overlap settle, as they would have one at a time in some order that keeps to real time.';
  const operation = {
    doc: 'Calls start before earlier ones have settled.',
    in: { schedule: { type: 'List<overlap_move>', from } },
    observer: false,
    always: false,
    weight: 2,
    cases: [{ id: 'overlap.order', level: 'must', group: OVERLAP, says, calls: 'any' }],
  };
  declare(context, 'operations', OVERLAP, operation, at);
  context.builtins.set(OVERLAP, 'overlap');
}
