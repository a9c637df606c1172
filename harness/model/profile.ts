/** What each operation touches, worked out from the spec alone. Exploration and blame both lean on it. */
import type { Case, Check, Expression, Operation, Spec } from '../spec/spec.ts';
import type { HandleTypes } from './handle-types.ts';

export interface Profile {
  /** State variables. */
  reads: Set<string>;
  writes: Set<string>;
  /** Handle types, without the instance. `needs` are those that it cannot be called without. */
  needs: number[];
  takes: number[];
  touches: number[];
  creates: number[];
  adopts: number[];
  destroys: boolean;
  role: 'constructor' | 'destructor' | 'observer' | 'mutator';
}

function checkExpressions(check: Omit<Check, 'requirement'>): (Expression | undefined)[] {
  const matchers = check.returns.flatMap((it) => [it.equals, it.unordered, it.oneOf, it.atLeast, it.atMost, it.size]);
  return [check.when, check.observe, ...check.ensures, ...matchers];
}

function caseExpressions(it: Case): (Expression | undefined)[] {
  const values = [...it.lets, ...it.updates].map((entry) => entry.value);
  return [...checkExpressions(it), ...it.also.flatMap(checkExpressions), ...values, ...it.destroys];
}

export function profileOf(operation: Operation, types: HandleTypes): Profile {
  const { cases, inputs, outputs } = operation;
  const expressions = [
    ...operation.requires,
    ...operation.lets.map((it) => it.value),
    ...cases.flatMap(caseExpressions),
  ];
  const others = (found: number[]): number[] => [...new Set(found)].filter((type) => type !== types.instance);
  const typesOf = (names: string[]): number[] =>
    outputs.filter((output) => names.includes(output.name)).flatMap((output) => types.within(output.type));
  const created = typesOf(cases.flatMap((it) => it.creates));
  const adopted = typesOf(cases.flatMap((it) => it.adopts));
  const destroyed = cases.flatMap((it) => it.destroys).flatMap((expression) => types.within(expression.type));

  let role: Profile['role'] = operation.observer ? 'observer' : 'mutator';
  if (!operation.onInstance && [...created, ...adopted].includes(types.instance)) role = 'constructor';
  else if (destroyed.includes(types.instance)) role = 'destructor';
  return {
    reads: new Set(expressions.flatMap((expression) => expression?.reads ?? [])),
    writes: new Set(cases.flatMap((it) => it.updates.map((update) => update.writes))),
    needs: others(
      inputs.flatMap((input) => (input.type.kind === 'handle' && !input.from ? types.within(input.type) : [])),
    ),
    takes: others(inputs.flatMap((input) => types.within(input.type))),
    touches: others([...inputs, ...outputs].flatMap((parameter) => types.within(parameter.type))),
    creates: others(created),
    adopts: others(adopted),
    destroys: destroyed.length > 0,
    role,
  };
}

export function overlaps<T>(some: Iterable<T>, others: ReadonlySet<T>): boolean {
  for (const item of some) if (others.has(item)) return true;
  return false;
}

/** The requirement that answers for a case. One that cites none still has to succeed, under this made-up id. */
export function requirementOf(spec: Spec, operation: number, index: number): string {
  const declared = spec.operations[operation] as Operation;
  return declared.cases[index]?.requirement ?? `${declared.name}.succeeds`;
}
