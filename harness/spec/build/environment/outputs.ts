/** The outputs that the harness adds to an operation's own, and the keys of a case that judge them. */
import { child, type Tree, textOf, valuesOf } from '../../../text/tree.ts';
import type { Scope } from '../../expression/scope.ts';
import { optional } from '../../expression/types.ts';
import { checksOf } from '../../files/sections.ts';
import type { CaseData } from '../../schema.ts';
import type { Expectation, Parameter } from '../../spec.ts';
import type { Context } from '../context.ts';
import { buildExpectations } from '../expectations.ts';
import { treeOf, Written } from './additions.ts';
import { CALL } from './callbacks.ts';
import { hasClock } from './clock.ts';

const isSet = (tree: Tree, key: string): boolean => textOf(child(tree, key)) === 'true';

export function withHiddenOutputs(context: Context, name: string, tree: Tree, declared: Parameter[]): Parameter[] {
  const asks = (key: string) => checksOf(tree).some((check) => child(check, key));
  const isBurst = context.builtins.get(name) === 'overlap';
  if (isSet(tree, 'takesTime') && !hasClock(context))
    context.diagnostics.report(tree.at, 'contradiction', '`takesTime` needs `clock: true`');
  const isLenient =
    child(context.tree, 'language') !== undefined &&
    checksOf(tree).some((check) => textOf(child(check, 'returns')) === 'any');
  const wanted = {
    calls: context.roles.has(CALL) && `List<${CALL}>`,
    rethrown: asks('rethrows') && 'bool',
    leftovers: asks('leaves') && 'List<string>',
    elapsed: isSet(tree, 'takesTime') && 'int',
    mistyped: isLenient && 'List<string>',
    changed: isLenient && child(tree, 'in') !== undefined && 'List<string>',
    waiting: isSet(tree, 'mayWait') && 'bool',
    settled: context.anyMayWait && 'List<string>',
    outcomes: isBurst && 'List<overlap_outcome>',
    spans: isBurst && 'List<overlap_span>',
  };
  const hidden = Object.entries(wanted).flatMap(([output, text]): Parameter[] => {
    const type = text && context.type(treeOf(text, tree.at));
    if (!type) return [];
    if (declared.some((other) => other.name === output))
      context.diagnostics.report(tree.at, 'reserved-name', output, 'the harness adds an output of that name');
    return [{ name: output, type, hidden: true, c: {} }];
  });
  // A call that throws, is still waiting or gives something else has no outputs of its own.
  const mayLack = (output: Parameter) => ({ ...output, type: optional(output.type), declaredType: output.type });
  return [...(wanted.rethrown || wanted.waiting || wanted.mistyped ? declared.map(mayLack) : declared), ...hidden];
}

export const anyMayWait = (spec: Tree): boolean =>
  valuesOf(child(spec, 'operations')).some((operation) => isSet(operation, 'mayWait'));

/** Unless a case or one of its `also` entries says otherwise, no callback is called and nothing is rethrown. */
export function hiddenExpectations(context: Context, data: CaseData, tree: Tree, scope: Scope, isCase: boolean) {
  const has = (output: string) => scope.outputs?.some(({ name }) => name === output);
  const isJudged = isCase && data.id !== undefined && data.fails === undefined;
  const isStrict = isJudged && data.returns !== 'any';
  const expectedUnder = (key: 'calls' | 'rethrows', otherwise: string) => {
    const written = child(tree, key);
    if (written) return textOf(written) === 'any' ? undefined : new Written(written);
    return isStrict && !data.also?.some((entry) => entry[key] !== undefined) ? otherwise : undefined;
  };
  const calls = expectedUnder('calls', '[]');
  if (calls instanceof Written && !has('calls'))
    context.diagnostics.report(calls.tree.at, 'contradiction', '`calls` needs `callbacks` or `events`');
  const expected = {
    calls,
    rethrown: expectedUnder('rethrows', 'false'),
    leftovers: data.leaves && '[]',
    mistyped: isStrict && '[]',
    changed: isStrict && '[]',
  };
  return Object.entries(expected).flatMap(([output, value]): Expectation[] =>
    value && has(output) && (output !== 'calls' || context.roles.has(CALL))
      ? buildExpectations(context, treeOf({ [output]: value }, tree.at), scope)
      : [],
  );
}
