/** The state and the definitions: what every expression can see. */
import { shownSpot } from '../../text/diagnostics.ts';
import { placeOf, type Spot } from '../../text/source.ts';
import { child, textTree } from '../../text/tree.ts';
import { compileDefinitions } from '../expression/compile.ts';
import type { Scope } from '../expression/scope.ts';
import type { Definition, StateVariable } from '../spec.ts';
import { type Context, expressionText } from './context.ts';

const TAKEN = /^(out|error|remove|true|false|null|NaN|Infinity|undefined|Error)$/;

/** Reports a name that an expression could not refer to. */
export function usableName(context: Context, name: string, at: Spot): boolean {
  if (!TAKEN.test(name)) return true;
  context.diagnostics.report(at, 'reserved-name', name, 'expressions give it a meaning of their own');
  return false;
}

export function buildModel(
  context: Context,
  hasInstance: boolean,
): { state: StateVariable[]; definitions: Definition[]; scope: Scope } {
  const seen = new Map<string, Spot>();
  const declare = (name: string, at: Spot) => {
    const first = seen.get(name);
    if (first) context.diagnostics.report(at, 'duplicate-name', 'the name', name, shownSpot(first));
    else seen.set(name, at);
    return !first && usableName(context, name, at);
  };

  const variables = (['shared', 'state'] as const).flatMap((section) =>
    context.entries(section).flatMap(({ name, at, tree }) => {
      const type = context.type(tree);
      if (!declare(name, at) || !type) {
        context.broken.push(name);
        return [];
      }
      const variable: StateVariable = { name, type, shared: section === 'shared' || !hasInstance, place: placeOf(at) };
      return [{ variable, tree }];
    }),
  );
  const state = variables.map(({ variable }) => variable);

  const written = (['defs', 'domains'] as const)
    .flatMap((section) => context.entries(section).map((entry) => ({ ...entry, random: section === 'domains' })))
    .filter(({ name, at }) => declare(name.replace(/\s*\(.*/s, ''), at));
  const sources = written.map(({ name, tree, random }) => ({ key: name, body: expressionText(tree), random }));
  const { types, broken } = context;
  const compiled = compileDefinitions(sources, { types, state, broken });
  const definitions = written.flatMap(({ name, at, tree }, index) => {
    const result = compiled[index];
    const definition = result && context.accept(result, 'bad-expression', tree, textTree(name, at));
    if (result && !definition) broken.push(result.name);
    return definition ? [{ ...definition, body: { ...definition.body, place: placeOf(tree.at) } }] : [];
  });

  const scope = { types, state, definitions, broken };
  for (const [index, { variable, tree }] of variables.entries()) {
    const written = child(tree, 'initial');
    const initial = context.expression(written, scope, variable.type);
    if (!written || !initial) continue;
    variable.initial = initial;
    const early = state.slice(index).find(({ name }) => initial.reads.includes(name));
    if (early) {
      context.diagnostics.report(written.at, 'contradiction', `this reads \`${early.name}\`, which has no value yet`);
    }
  }
  return { state, definitions, scope };
}
