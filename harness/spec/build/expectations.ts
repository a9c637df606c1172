/** The `returns` of a case. */
import { child, entriesOf, spotOf, type Tree, textTree } from '../../text/tree.ts';
import { typeText } from '../expression/compile.ts';
import type { Named, Scope } from '../expression/scope.ts';
import type { Expectation, Type } from '../spec.ts';
import type { Context } from './context.ts';
import { partsOf } from './types.ts';

const INT: Type = { kind: 'scalar', name: 'int' };
const NOT_NUMBERS = ['bool', 'char', 'string', 'bytes'];

const TOLERANCES = ['within', 'absolute', 'ulps'] as const;

const holdsDouble = (type: Type): boolean =>
  type.kind === 'scalar' ? type.name === 'double' : partsOf(type).some(holdsDouble);

const collections = (of: Type): Type[] => [
  { kind: 'list', of },
  { kind: 'set', of },
];

/** For each matcher, the types that its expression may have; none if it does not suit the output. */
function matchers(output: Type): Record<Exclude<keyof Expectation, 'output' | (typeof TOLERANCES)[number]>, Type[]> {
  const type = output.kind === 'optional' ? output.of : output;
  const scalar = type.kind === 'scalar' ? type.name : undefined;
  const element = type.kind === 'list' ? type.of : scalar === 'bytes' ? INT : undefined;
  const elements = element ? collections(element) : [];
  const bound = scalar && !NOT_NUMBERS.includes(scalar) ? [type] : elements;
  return {
    equals: [output, ...elements.slice(1)],
    unordered: elements,
    oneOf: collections(output),
    atLeast: bound,
    atMost: bound,
    size: element || scalar === 'string' ? [INT] : [],
  };
}

export function buildExpectations(context: Context, returns: Tree | undefined, scope: Scope): Expectation[] {
  const outputs = scope.outputs ?? [];
  return entriesOf(returns).flatMap(([name, { at, value }]) => {
    const output = outputs.find((candidate) => candidate.name === name);
    if (output) return [buildExpectation(context, output, value, scope)];
    context.known(
      textTree(name, at),
      'output',
      outputs.map((candidate) => candidate.name),
    );
    return [];
  });
}

function buildExpectation(context: Context, { name, type }: Named, tree: Tree, scope: Scope): Expectation {
  const { diagnostics } = context;
  const expectation: Expectation = { output: name };
  for (const [key, expected] of Object.entries(matchers(type))) {
    const written = tree.kind === 'scalar' && key === 'equals' ? tree : child(tree, key);
    if (!written) continue;
    if (expected.length === 0) {
      const message = `\`${key}\` does not apply to \`${name}\`, whose type is ${typeText(type)}`;
      diagnostics.report(spotOf(tree, [key], 'key'), 'contradiction', message);
      continue;
    }
    const expression = context.expression(written, scope, expected);
    const anyOrder = key === 'equals' && expression?.type.kind === 'set' && !child(tree, 'unordered');
    if (expression) Object.assign(expectation, { [anyOrder ? 'unordered' : key]: expression });
  }
  for (const key of TOLERANCES) {
    const tolerance = child(tree, key);
    if (tolerance?.kind !== 'scalar') continue;
    const count = Number(tolerance.value);
    if (key === 'ulps') expectation.ulps = { count, of: holdsDouble(type) ? 'double' : 'float' };
    else expectation[key] = count;
    if (!child(tree, 'equals')) diagnostics.report(tolerance.at, 'contradiction', `\`${key}\` needs \`equals\``);
  }
  if (tree.kind === 'map' && tree.entries.size === 0) {
    diagnostics.report(tree.at, 'bad-value', `this asks nothing of \`${name}\``, 'Give a value or a matcher.');
  }
  return expectation;
}
