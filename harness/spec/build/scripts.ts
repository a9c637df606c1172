/** Scenarios, churn and settle: the parts of a spec that make calls. */
import { child, itemsOf, type Tree } from '../../text/tree.ts';
import { compileCall } from '../expression/compile.ts';
import type { Scope } from '../expression/scope.ts';
import type { Churn, Operation, Scenario, ScriptStep, Settle } from '../spec.ts';
import { BOOL, type Context, expressionText } from './context.ts';
import type { Requirements } from './requirements.ts';

/** Compiles lists of steps that share their variables. */
export class Script {
  readonly #context: Context;
  readonly #operations: readonly Operation[];
  #scope: Scope;

  constructor(context: Context, operations: readonly Operation[], scope: Scope) {
    this.#context = context;
    this.#operations = operations;
    this.#scope = scope;
  }

  steps(tree: Tree | undefined): ScriptStep[] {
    return itemsOf(tree).flatMap((item) => this.#step(item) ?? []);
  }

  #step(tree: Tree): ScriptStep | undefined {
    const scope = this.#scope;
    const assertion = child(tree, 'assert');
    if (assertion) {
      const holds = this.#context.expression(assertion, scope, BOOL);
      return holds && { kind: 'assert', text: holds.text, holds };
    }
    const text = expressionText(tree);
    const call = this.#context.accept(compileCall(text, scope, this.#operations), 'bad-step', tree);
    const unbound = call ? [] : (/^([^(=]*)=/.exec(text)?.[1]?.match(/\w+/g) ?? []);
    this.#scope = {
      ...scope,
      lets: [...(scope.lets ?? []), ...(call?.variables ?? [])],
      broken: [...(scope.broken ?? []), ...unbound],
    };
    return call?.step;
  }
}

export function buildScripts(
  context: Context,
  requirements: Requirements,
  operations: readonly Operation[],
  scope: Scope,
): { scenarios: Scenario[]; churn: Churn[]; settle: Settle[] } {
  const scenarios = context.items('scenarios').map(({ tree, data }) => {
    requirements.note(data, tree);
    return { requirement: data.id, steps: new Script(context, operations, scope).steps(child(tree, 'steps')) };
  });
  const churn = context.items('churn').map(({ tree, data }) => {
    requirements.note(data, tree);
    const script = new Script(context, operations, scope);
    const steps = (key: string) => script.steps(child(tree, key));
    const lists = {
      setup: steps('setup'),
      prepare: steps('prepare'),
      cycle: steps('cycle'),
      compact: steps('compact'),
    };
    return { requirement: data.id, ...lists, file: data.file };
  });
  const settle = context.items('settle').flatMap(({ tree, data }) => {
    const when = context.expression(child(tree, 'when'), scope, BOOL);
    const compiled = compileCall(data.call, scope, operations, { withoutInstance: true });
    const call = context.accept(compiled, 'bad-step', child(tree, 'call') ?? tree);
    return when && call ? [{ when, operation: call.step.operation, args: call.step.args }] : [];
  });
  return { scenarios, churn, settle };
}
