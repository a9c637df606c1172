import { shownSpot } from '../../text/diagnostics.ts';
import { child, entriesOf, itemsOf, spotOf, type Tree, textOf, textTree } from '../../text/tree.ts';
import { typeText } from '../expression/compile.ts';
import type { Named, Scope } from '../expression/scope.ts';
import type { CaseData } from '../schema.ts';
import type { Case, Check, Expression, Let, Type } from '../spec.ts';
import { BOOL, type Context } from './context.ts';
import { hiddenExpectations } from './environment/outputs.ts';
import { buildExpectations } from './expectations.ts';
import { usableName } from './model.ts';
import { hiding } from './out-of-scope.ts';
import type { Requirements } from './requirements.ts';
import { errorNames, partsOf } from './types.ts';

/** What the cases of one operation share. */
export interface CaseSetting {
  context: Context;
  requirements: Requirements;
  group: string | undefined;
  /** Sees the inputs and the operation's lets. */
  scope: Scope;
  outputs: Named[];
  /** 1 when the first input is the instance, which the engine chooses. */
  firstDrawn: number;
}

/** Gives the lets, and the scope that has them. */
export function buildLets(context: Context, tree: Tree | undefined, outer: Scope): { lets: Let[]; scope: Scope } {
  const lets: Let[] = [];
  let scope = hiding(outer, tree, (name) => `${name} has no value yet: a \`let\` sees only those before it`);
  for (const [name, entry] of entriesOf(tree)) {
    const value = context.expression(entry.value, scope);
    if (!usableName(context, name, entry.at) || !value) {
      scope = { ...scope, broken: [...(scope.broken ?? []), name] };
      continue;
    }
    const slot = scope.lets?.length ?? 0;
    lets.push({ name, slot, value });
    const variable = { name, slot, type: value.type, afterCall: value.afterCall, reads: value.reads };
    scope = { ...scope, lets: [...(scope.lets ?? []), variable] };
  }
  return { lets, scope: { ...scope, outOfScope: outer.outOfScope } };
}

export function buildCases(setting: CaseSetting, cases: CaseData[], trees: Tree[]): Case[] {
  let takesAll: Tree | undefined;
  return cases.flatMap((data, index) => {
    const tree = trees[index];
    if (!tree) return [];
    if (takesAll) setting.context.diagnostics.report(tree.at, 'unreachable-case', shownSpot(takesAll.at));
    else if (data.when === undefined) takesAll = tree;
    return [buildCase(setting, data, tree)];
  });
}

function buildCase(setting: CaseSetting, data: CaseData, tree: Tree): Case {
  const { context, outputs } = setting;
  const { lets, scope } = buildLets(context, child(tree, 'let'), { ...setting.scope, outputs });
  refuseContradictions(context, data, tree);
  return {
    ...buildCheck(setting, data, tree, setting.scope, scope, true),
    given: buildGiven(setting, child(tree, 'given')),
    weight: data.weight ?? (data.fails === undefined ? 1 : 0.25),
    lets,
    mayFail: buildErrors(context, child(tree, 'mayFail')),
    creates: handleOutputs(setting, child(tree, 'creates')),
    adopts: [...handleOutputs(setting, child(tree, 'adopts')), ...freeCalls(setting, data)],
    updates: context.updates(child(tree, 'then'), scope),
    destroys: itemsOf(child(tree, 'destroys')).flatMap((item) => buildDestroyed(context, item, scope) ?? []),
    also: itemsOf(child(tree, 'also')).map((item, index) => {
      const entry = data.also?.[index] ?? { id: '' };
      refuseContradictions(context, entry, item);
      return { ...buildCheck(setting, entry, item, scope, scope), requirement: entry.id };
    }),
    ends: data.ends ?? false,
    misuse: data.misuse ?? false,
  };
}

function buildCheck(
  { context, requirements, group }: CaseSetting,
  data: CaseData,
  tree: Tree,
  whenScope: Scope,
  scope: Scope,
  isCase = false,
): Omit<Check, 'requirement'> & { requirement?: string } {
  return {
    requirement: requirements.note(data, tree, group),
    when: context.expression(child(tree, 'when'), whenScope, BOOL),
    fails: buildErrors(context, child(tree, 'fails')),
    returns: [
      ...hiddenExpectations(context, data, tree, scope, isCase),
      ...buildExpectations(context, child(tree, 'returns'), scope),
    ],
    ensures: context.conditions(child(tree, 'ensures'), scope),
    observe: context.expression(child(tree, 'observe'), scope),
    consistent: data.consistent ?? false,
  };
}

function refuseContradictions(context: Context, data: CaseData, tree: Tree): void {
  const refuse = (keys: (keyof CaseData)[], message: string, hint?: string) => {
    for (const key of keys.filter((candidate) => data[candidate] !== undefined && data[candidate] !== false)) {
      context.diagnostics.report(spotOf(tree, [key], 'key'), 'contradiction', `\`${key}\` ${message}`, hint);
    }
  };
  if (data.fails !== undefined) {
    refuse(
      ['mayFail', 'returns', 'calls', 'rethrows', 'leaves', 'creates', 'adopts', 'then', 'destroys'],
      'cannot go with `fails`',
      'A refused call has no outputs and changes nothing. If it may also succeed, use `mayFail` alone.',
    );
  }
  if (data.id === undefined && data.says === undefined && data.level === undefined) {
    const hint = 'Give the case an `id`, a `level` and what it `says`.';
    refuse(
      [
        'fails',
        'returns',
        'rethrows',
        'leaves',
        'ensures',
        'observe',
        ...(data.calls === 'any' ? [] : ['calls' as const]),
      ],
      'needs a requirement to report a failure under',
      hint,
    );
  }
  if (data.observe === undefined) refuse(['consistent'], 'needs `observe`');
}

function buildErrors(context: Context, tree: Tree | undefined): 'any' | string[] | undefined {
  if (!tree) return undefined;
  return textOf(tree) === 'any' ? 'any' : context.known(tree, 'error', errorNames(context));
}

function buildGiven({ context, scope, firstDrawn }: CaseSetting, tree: Tree | undefined): Record<string, Expression> {
  const inputs = scope.inputs ?? [];
  const drawn = inputs.slice(firstDrawn).map(({ name }) => name);
  const given: Record<string, Expression> = {};
  for (const [name, { at, value }] of entriesOf(tree)) {
    if (context.known(textTree(name, at), 'input', drawn).length === 0) continue;
    const index = firstDrawn + drawn.indexOf(name);
    const before = { ...scope, lets: [], inputs: inputs.slice(0, index), choices: true };
    const domain = context.expression(value, before, inputs[index]?.type);
    if (domain) given[name] = domain;
  }
  return given;
}

function holdsHandles(type: Type): boolean {
  return type.kind === 'handle' || partsOf(type).some(holdsHandles);
}

function handleOutputs({ context, outputs }: CaseSetting, tree: Tree | undefined): string[] {
  const names = outputs.map(({ name }) => name);
  return itemsOf(tree).flatMap((item) => {
    const [name] = context.known(item, 'output', names);
    const output = outputs.find((candidate) => candidate.name === name);
    if (output && !holdsHandles(output.type)) {
      context.diagnostics.report(
        item.at,
        'contradiction',
        `\`${name}\` holds no handle: it is ${typeText(output.type)}`,
      );
    }
    return name ?? [];
  });
}

/** Calls that the case leaves free may bring new handles. */
function freeCalls({ outputs }: CaseSetting, { calls, returns }: CaseData): string[] {
  return (calls ?? returns) === 'any' && outputs.some(({ name, type }) => name === 'calls' && holdsHandles(type))
    ? ['calls']
    : [];
}

function buildDestroyed(context: Context, tree: Tree, scope: Scope): Expression | undefined {
  const expression = context.expression(tree, scope);
  if (!expression) return undefined;
  const plain = (type: Type) => (type.kind === 'optional' ? type.of : type);
  const type = plain(expression.type);
  const element = type.kind === 'list' || type.kind === 'set' ? plain(type.of) : type;
  if (element.kind === 'handle' || element.kind === 'never') return expression;
  context.diagnostics.report(tree.at, 'wrong-kind', 'a handle or a collection of handles', typeText(expression.type));
  return undefined;
}
