/** Turns the assembled tree into a Spec, reporting all that is wrong with it. */
import { createHash } from 'node:crypto';
import type { Diagnostics } from '../../text/diagnostics.ts';
import { child, clone, descend, entriesOf, itemsOf, type Mapping, type Tree } from '../../text/tree.ts';
import { validate } from '../../text/validate.ts';
import { isSection } from '../files/sections.ts';
import { markBookkeeping } from '../ruled.ts';
import { settingsSchema } from '../schema.ts';
import type { Spec } from '../spec.ts';
import { BOOL, Context, expressionText } from './context.ts';
import { addCallbackDomains, addCallbackTypes, buildCallbacks, buildEvents } from './environment/callbacks.ts';
import { addClock, leanOnDeadlines } from './environment/clock.ts';
import { anyMayWait } from './environment/outputs.ts';
import { addOverlap, addOverlapTypes, addPending } from './environment/overlap.ts';
import { addLaws } from './laws.ts';
import { buildModel } from './model.ts';
import { buildOperations } from './operations.ts';
import { Requirements } from './requirements.ts';
import { buildScripts } from './scripts.ts';
import { buildTypes, errorNames } from './types.ts';

export function buildSpec(written: Mapping, files: string[], diagnostics: Diagnostics): Spec | undefined {
  const tree = clone(written);
  const context = new Context(tree, diagnostics);
  const top = { ...tree, entries: new Map(entriesOf(tree).filter(([key]) => !isSection(key))) };
  const settings = validate(top, settingsSchema, diagnostics);
  context.anyMayWait = anyMayWait(tree);
  const errors = diagnostics.errors;
  for (const add of [addCallbackTypes, addClock, addPending, addOverlapTypes]) add(context);
  if (diagnostics.errors > errors || !buildTypes(context)) return undefined;
  addCallbackDomains(context);
  addOverlap(context);
  const records = addLaws(context);

  const { handles } = context.types;
  const [instanceName] = context.known(
    child(tree, 'instance'),
    'handle type',
    handles.map(({ name }) => name),
  );
  if (child(tree, 'instance') && !instanceName) return undefined;
  const instance = handles.find(({ name }) => name === instanceName);
  const [unsupported] = context.known(child(tree, 'unsupported'), 'error', errorNames(context));
  context.types.unsupported = unsupported;

  const { state, definitions, scope } = buildModel(context, instance !== undefined);
  const requirements = new Requirements(context);
  const operations = buildOperations({
    context,
    requirements,
    scope,
    instance,
    hints: settings?.c ?? {},
    defaultGroup: settings?.name ?? '',
  });
  leanOnDeadlines(context, operations, scope);
  const [callbacks, events] = [buildCallbacks(context, scope, operations), buildEvents(context)];
  const rules = context.entries('rules').map(({ name, tree, data }) => [name, requirements.note(data, tree)]);
  const always = context.updates(
    context.entries('always').length === entriesOf(child(tree, 'always')).length ? child(tree, 'always') : undefined,
    { ...scope, outputs: [] },
  );
  const invariants = context.items('invariants').flatMap(({ tree, data }) => {
    requirements.note(data, tree);
    const holds = context.expression(child(tree, 'holds'), scope, BOOL);
    return holds ? [{ requirement: data.id, holds }] : [];
  });
  const scripts = buildScripts(context, requirements, operations, scope);
  const declared = requirements.finish(`${settings?.name} ${settings?.version}`);
  if (!settings) return undefined;

  const operationNames = operations.map(({ name }) => name);
  for (const exemption of itemsOf(descend(tree, ['naming', 'exempt']))) {
    context.known(child(exemption, 'operations'), 'operation', operationNames);
  }
  const spec: Spec = {
    ...settings,
    files,
    digest: digestOf(written),
    convention: settings.convention ?? 'c',
    c: settings.c ?? {},
    unsupported,
    ...context.types,
    ...(callbacks.length > 0 && { callbacks }),
    ...(events.length > 0 && { events }),
    state: state.map((variable) => (records.includes(variable.name) ? { ...variable, recordsCalls: true } : variable)),
    definitions,
    operations,
    requirements: declared,
    rules: Object.fromEntries(rules),
    always,
    invariants,
    ...scripts,
    naming: { pairs: [], exempt: [], reserved: [], ...settings.naming },
  };
  markBookkeeping(spec);
  return spec;
}

/** Leaves out what depends on where the spec lies or has no bearing on a run. */
function digestOf(spec: Mapping): string {
  const content = (tree: Tree): unknown => {
    if (tree.kind === 'scalar') return expressionText(tree);
    return tree.kind === 'list'
      ? tree.items.map(content)
      : entriesOf(tree).map(([key, { value }]) => [key, content(value)]);
  };
  const entries = new Map(entriesOf(spec).filter(([key]) => !['reference', 'title', 'doc', 'naming'].includes(key)));
  return createHash('sha256')
    .update(JSON.stringify(content({ ...spec, entries })))
    .digest('hex')
    .slice(0, 16);
}
