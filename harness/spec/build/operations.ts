import { shownSpot } from '../../text/diagnostics.ts';
import { placeOf, type Spot } from '../../text/source.ts';
import { child, entriesOf, itemsOf, spotOf, type Tree, textTree } from '../../text/tree.ts';
import { typeText } from '../expression/compile.ts';
import type { Scope } from '../expression/scope.ts';
import { hintProblems } from '../hint-problems.ts';
import { parseAccess } from '../js-hints.ts';
import type { SpecHints } from '../native-hints.ts';
import type { OperationData } from '../schema.ts';
import type { HandleType, Operation, Parameter, Type } from '../spec.ts';
import { buildCases, buildLets } from './cases.ts';
import { type Context, type Declared, listOf } from './context.ts';
import { ownDomain } from './default-domain.ts';
import { withHiddenOutputs } from './environment/outputs.ts';
import { hiding, operationScope } from './out-of-scope.ts';
import type { Requirements } from './requirements.ts';
import { errorNames, partsOf } from './types.ts';

export interface OperationSetting {
  context: Context;
  requirements: Requirements;
  scope: Scope;
  instance: HandleType | undefined;
  hints: SpecHints;
  /** For an operation with no group and no owner. */
  defaultGroup: string;
}

export function buildOperations(setting: OperationSetting): Operation[] {
  const { context } = setting;
  const handleNames = context.types.handles.map(({ name }) => name);
  const errors = errorNames(context);
  return context.entries('operations').flatMap((entry) => {
    const [owner] = context.known(child(entry.tree, 'owner'), 'handle type', handleNames);
    const throws = context.known(child(entry.tree, 'throws'), 'error', errors);
    const operation = buildOperation(setting, { ...entry, data: entry.data ?? {} }, owner, throws);
    if (!operation) context.broken.push(entry.name);
    else if (setting.instance && !operation.onInstance) refuseInstanceState(setting, operation, entry.at);
    for (const problem of operation
      ? hintProblems({ errors: context.types.errors, c: setting.hints }, operation)
      : []) {
      context.diagnostics.report(spotOf(entry.tree, ['c'], 'key'), 'native-form', problem);
    }
    return operation ?? [];
  });
}

function buildOperation(
  { context, requirements, scope: model, instance, defaultGroup }: OperationSetting,
  { name, at, tree, data }: Declared<OperationData>,
  owner: string | undefined,
  throws: string[],
): Operation | undefined {
  const outer = operationScope(model, tree);
  const implicit: Parameter[] = [];
  const onInstance = instance !== undefined && !data.static;
  if (onInstance) implicit.push({ name: instance.label, type: { kind: 'handle', name: instance.name }, c: {} });
  if (owner && !data.static && owner !== instance?.name) {
    implicit.push({ name: 'self', type: { kind: 'handle', name: owner }, c: {} });
  }
  const parameters = buildParameters(context, data, tree, implicit, outer);
  if (!parameters) return undefined;

  const { inputs } = parameters;
  const outputs = withHiddenOutputs(context, name, tree, parameters.outputs);
  const builtin = data.builtin ?? context.builtins.get(name);
  const js = data.js === undefined ? undefined : parseAccess(data.js);
  const needed = (js?.onInput ? 1 : 0) + (js?.kind === 'set' ? 1 : 0);
  if (inputs.length < needed)
    context.diagnostics.report(
      spotOf(tree, ['js']),
      'contradiction',
      `\`${data.js}\` needs more inputs than there are`,
    );
  const { lets, scope } = buildLets(context, child(tree, 'let'), { ...outer, inputs });
  const setting = { context, requirements, group: data.group, scope, outputs, firstDrawn: onInstance ? 1 : 0 };
  const cases = buildCases(setting, data.cases ?? [], itemsOf(child(tree, 'cases')));
  const beforeLets = hiding(
    { ...outer, inputs },
    child(tree, 'let'),
    (name) => `${name} is a \`let\`, which is evaluated after \`requires\`: write it out here, or put it in \`defs\``,
  );
  const looksOnly = cases.every((each) => each.updates.length + each.creates.length + each.destroys.length === 0);
  return {
    name,
    group: data.group ?? owner ?? defaultGroup,
    doc: data.doc,
    inputs,
    outputs,
    onInstance,
    owner,
    method: data.method ?? (owner && name),
    static: implicit.length === 0,
    abstract: data.abstract ?? false,
    throws,
    optional: data.optional ?? false,
    deprecated: data.deprecated,
    formerly: listOf(data.formerly),
    observer: data.observer ?? (looksOnly && !builtin),
    always: data.always ?? true,
    weight: data.weight ?? 1,
    requires: context.conditions(child(tree, 'requires'), beforeLets),
    lets,
    cases,
    holes: data.holes,
    ...(builtin && { builtin }),
    ...(outputs.some((output) => output.hidden && output.name === 'mistyped') && { lenient: true }),
    ...(data.overlaps && { overlaps: true }),
    ...(js && { js }),
    c: data.c ?? {},
    place: placeOf(at),
  };
}

/** Gives nothing if a parameter is unusable, since the cases would then be reported for nothing. */
function buildParameters(
  context: Context,
  data: OperationData,
  tree: Tree,
  implicit: Parameter[],
  scope: Scope,
): { inputs: Parameter[]; outputs: Parameter[] } | undefined {
  const { diagnostics } = context;
  const inputs = [...implicit];
  const outputs: Parameter[] = [];
  const seen = new Map<string, Spot>();
  let usable = true;
  for (const direction of ['in', 'inout', 'out'] as const) {
    for (const [name, { at, value }] of entriesOf(child(tree, direction))) {
      const errors = diagnostics.errors;
      const first = seen.get(name);
      seen.set(name, at);
      if (first) diagnostics.report(at, 'duplicate-name', 'parameter', name, shownSpot(first));
      else if (implicit.some((parameter) => parameter.name === name)) {
        diagnostics.report(
          at,
          'reserved-name',
          name,
          'it is the first input already, unless the operation is `static`',
        );
      }
      const type = context.type(value);
      const modelOnly = type && modelOnlyPart(type);
      if (modelOnly) {
        const message = `${typeText(modelOnly)} can be in the state, but cannot be passed`;
        diagnostics.report(spotOf(value, ['type']), 'bad-type', message, 'Use a List or a declared struct.');
      }
      if (!type || diagnostics.errors > errors) {
        usable = false;
        continue;
      }
      const written = data[direction]?.[name];
      const { doc, c = {} } = typeof written === 'object' ? written : {};
      const domainScope = { ...scope, inputs: [...inputs], choices: true };
      const own = direction === 'out' ? undefined : ownDomain(context, type);
      const domain = child(value, 'from') ?? (own === undefined ? undefined : textTree(own, at));
      const from = usable ? context.expression(domain, domainScope, type) : undefined;
      if (direction !== 'out')
        inputs.push({ name, type, doc, from, c, ...(child(value, 'js') && { js: 'rest' as const }) });
      if (direction !== 'in') outputs.push({ name, type, doc, c });
    }
  }
  return usable ? { inputs, outputs } : undefined;
}

/** A static operation has no instance whose state it could use, unless it makes one. */
function refuseInstanceState({ context, scope, instance }: OperationSetting, operation: Operation, at: Spot): void {
  const isInstance = (type: Type): boolean =>
    type.kind === 'handle' ? type.name === instance?.name : partsOf(type).some(isInstance);
  if (operation.outputs.some(({ type }) => isInstance(type))) return;
  const used = variablesIn(operation);
  const variable = scope.state.find(({ name, shared }) => !shared && used.includes(name));
  if (!variable) return;
  const message = `\`${operation.name}\` is static, so it has no \`${variable.name}\`: that belongs to an instance`;
  context.diagnostics.report(
    at,
    'contradiction',
    message,
    'Declare the variable under `shared`, or leave out `static`.',
  );
}

/** What the expressions and updates anywhere within a value read and write. */
function variablesIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  const { reads, writes } = value as { reads?: unknown; writes?: unknown };
  return Array.isArray(reads) ? reads : [writes, ...Object.values(value).flatMap(variablesIn)];
}

function modelOnlyPart(type: Type): Type | undefined {
  if (['set', 'map', 'error'].includes(type.kind) || (type.kind === 'record' && !type.name && !type.absences))
    return type;
  return partsOf(type).map(modelOnlyPart).find(Boolean);
}
