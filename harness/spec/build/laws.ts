/**
 * A case with `after` states a law that spans two calls. It is written out here as what an author would have to write:
 * a variable that remembers the latest calls of the first operation, and a condition that looks among them.
 */
import { child, entriesOf, itemsOf, type Mapping, type Tree, textOf, valuesOf } from '../../text/tree.ts';
import { type Context, expressionText } from './context.ts';
import { addUpdate, declare, mapUnder, put, typesIn, Written } from './environment/additions.ts';

const REMEMBERED = 8;

/** Gives the name of the variable. It belongs to the instance if the operation does. */
function remember(context: Context, name: string, operation: Tree, at: Tree['at']): string {
  const variable = `callsOf_${name}`;
  const isOwn = child(context.tree, 'instance') !== undefined && textOf(child(operation, 'static')) !== 'true';
  const section = isOwn ? 'state' : 'shared';
  if (child(child(context.tree, section), variable)) return variable;
  const fields = (...keys: string[]) => keys.flatMap((key) => Object.entries(typesIn(child(operation, key))));
  const record = (text: (name: string, type: string, owner: string) => string): string => {
    const list = (owner: string, keys: string[]) =>
      fields(...keys).map(([field, { tree }]) => `${field}: ${text(field, expressionText(tree), owner)}`);
    return `{ ${[...list('', ['in', 'inout']), `out: { ${list('out.', ['inout', 'out']).join(', ')} }`].join(', ')} }`;
  };
  declare(context, section, variable, `List<${record((_, type) => type)}>`, at);
  addUpdate(
    operation,
    variable,
    `[...slice(${variable}, ${1 - REMEMBERED}), ${record((field, _, owner) => owner + field)}]`,
  );
  return variable;
}

function writeOut(context: Context, law: Mapping, after: Tree): string[] {
  const operations = child(context.tree, 'operations');
  const [name] = context.known(
    after,
    'operation',
    entriesOf(operations).map(([key]) => key),
  );
  if (name === undefined) return [];
  const calls = remember(context, name, child(operations, name) as Tree, after.at);
  const links = entriesOf(child(law, 'with')).map(([input, { value }]) => ({ input, value }));
  const when = child(law, 'when');
  const tests = [
    ...links.map(({ input, value }) => `${input} == (${expressionText(value)})`),
    when ? `(${expressionText(when)})` : 'true',
  ];
  const matches = `earlier => ${tests.join(' && ')}`;
  const at = (links[0]?.value ?? when ?? after).at;
  put(law, 'when', `some(${calls}, ${matches})`, at);
  const lets = entriesOf(child(law, 'let')).map(([key, { value }]) => [key, new Written(value)]);
  put(law, 'let', { earlier: `last(filter(${calls}, ${matches}))`, ...Object.fromEntries(lets) }, at);
  // Inputs are drawn one by one, so they agree most often on the latest call.
  for (const { input, value } of links) {
    if (child(child(law, 'given'), input)) continue;
    put(
      mapUnder(law, 'given'),
      input,
      `bind(pick([...${calls}, ...flatten(repeat(slice(${calls}, -1), len(${calls})))]), earlier => (${expressionText(value)}))`,
      value.at,
    );
  }
  return [calls];
}

/** Gives the variables that it has added. */
export function addLaws(context: Context): string[] {
  const variables: string[] = [];
  for (const law of valuesOf(child(context.tree, 'operations')).flatMap((each) => itemsOf(child(each, 'cases')))) {
    const [after, links] = [child(law, 'after'), child(law, 'with')];
    if (after?.kind === 'scalar' && law.kind === 'map') variables.push(...writeOut(context, law, after));
    else if (links && !after) context.diagnostics.report(links.at, 'contradiction', '`with` needs `after`');
  }
  return variables;
}
