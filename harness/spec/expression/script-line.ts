/** A call in a scenario, a churn check, a set-up or `settle`: `op(a)`, `x = op(a)` or `[x, y] = op(a)`. */
import type { Pattern } from 'acorn';
import { suggest } from '../../text/suggest.ts';
import type { Operation, ScriptStep } from '../spec.ts';
import { plainArguments } from './builtins/index.ts';
import { convert } from './convert.ts';
import { evaluated } from './expression.ts';
import { argumentCount } from './names.ts';
import { parse } from './parse.ts';
import { attempt, Rejection, reject } from './problem.ts';
import type { Checked, Scope, Variable } from './scope.ts';
import { translate } from './translate.ts';
import { NEVER, plain } from './types.ts';
import { Unit } from './unit.ts';

type Callable = Pick<Operation, 'name' | 'inputs' | 'outputs' | 'onInstance'>;

/** The variable for each output; a gap or `_` drops one. */
function variablesOf(pattern: Pattern | undefined, operation: Callable, scope: Scope): (Variable | null)[] {
  const outputs = operation.outputs.filter(({ hidden }) => !hidden);
  const targets = pattern?.type === 'ArrayPattern' ? pattern.elements : pattern ? [pattern] : [];
  const isAmbiguous = pattern?.type === 'Identifier' && outputs.length > 1;
  if (pattern && (targets.length > outputs.length || isAmbiguous)) {
    const usage = outputs.length > 0 ? `write [${outputs.map(({ name }) => name).join(', ')}] = ...` : undefined;
    reject(pattern, 'argument-count', `\`${operation.name}\` has ${outputs.length} output(s)`, usage);
  }
  let slot = (scope.lets ?? []).reduce((next, variable) => Math.max(next, variable.slot + 1), 0);
  const seen = new Set<string>();
  return outputs.map(({ type }, i) => {
    const target = targets[i];
    if (!target) return null;
    if (target.type !== 'Identifier') return reject(target, 'forbidden-syntax', 'an output goes into a plain name');
    if (target.name === '_') return null;
    if (seen.has(target.name)) reject(target, 'duplicate-name', `\`${target.name}\` is assigned twice`);
    seen.add(target.name);
    return { name: target.name, type, slot: slot++ };
  });
}

/** `variables` are the new ones, to append to `Scope.lets`. */
export function compileCall(
  text: string,
  scope: Scope,
  operations: readonly Callable[],
  options: { withoutInstance?: boolean } = {},
): Checked<{ step: Extract<ScriptStep, { kind: 'call' }>; variables: Variable[] }> {
  return attempt((problems) => {
    const line = parse(text);
    const [pattern, node] =
      line.type === 'AssignmentExpression' && line.operator === '=' ? [line.left, line.right] : [undefined, line];
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') {
      return reject(node, 'syntax', 'expected a call', 'write operation(arguments), or x = operation(arguments)');
    }
    const { name } = node.callee;
    const operation = operations.find((candidate) => candidate.name === name);
    if (!operation) {
      if (scope.broken?.includes(name)) throw new Rejection();
      const known = operations.map((candidate) => candidate.name);
      return reject(node.callee, 'unknown-name', `there is no operation \`${name}\``, suggest(name, known));
    }
    const inputs = operation.inputs.slice(options.withoutInstance && operation.onInstance ? 1 : 0);
    if (node.arguments.length !== inputs.length) {
      const message = `\`${name}\` takes ${argumentCount(inputs.length)}, not ${node.arguments.length}`;
      reject(node, 'argument-count', message, `write ${name}(${inputs.map((input) => input.name).join(', ')})`);
    }
    const args = plainArguments(node.arguments).map((arg, i) => {
      const unit = new Unit(text, scope, problems, translate);
      const value = convert(unit, unit.compile(arg), plain(inputs[i]?.type ?? NEVER));
      return evaluated(unit, value, text.slice(arg.start, arg.end));
    });
    const variables = variablesOf(pattern, operation, scope);
    const bind = variables.map((variable) => variable?.slot ?? null);
    return {
      step: { kind: 'call', text, operation: name, args, bind },
      variables: variables.filter((variable) => variable !== null),
    };
  });
}
