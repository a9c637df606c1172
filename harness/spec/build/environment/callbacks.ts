/** `callbacks` and `events`. */
import { placeOf } from '../../../text/source.ts';
import { child, entriesOf, itemsOf, type Tree, textOf } from '../../../text/tree.ts';
import { CALLBACK, type CallbackType, callerOf, type EventType, listenerOf } from '../../environment.ts';
import { compileCall } from '../../expression/compile.ts';
import type { Scope } from '../../expression/scope.ts';
import { INT } from '../../expression/types.ts';
import type { Operation, Parameter } from '../../spec.ts';
import { BOOL, type Context, expressionText } from '../context.ts';
import { defaultDomain } from '../default-domain.ts';
import { declare, declareStruct, mapUnder, put, treeOf, typesIn, variant, Written } from './additions.ts';

/** The struct of which `calls` is a list. */
export const CALL = 'CallbackCall';
/** So few that the same function is often given twice. */
const IDENTITIES = 3;
const MOST_ANSWERS = 4;

const signature = (types: Record<string, Written>): string =>
  Object.entries(types)
    .map(([name, { tree }]) => `${name}: ${expressionText(tree)}`)
    .join(', ');

const drawsAnswers = (callback: Tree): boolean =>
  entriesOf(child(callback, 'out')).length > 0 && !child(callback, 'answer');

export function addCallbackTypes(context: Context): void {
  const calls: { field: string; definition: string; types: Record<string, Written>; tree: Tree }[] = [];
  for (const { name, at, tree, data } of context.entries('callbacks')) {
    const taken = ['id', 'fn', 'self', 'nth', 'answers'];
    for (const [key, entry] of [...entriesOf(child(tree, 'with')), ...entriesOf(child(tree, 'in'))]) {
      if (taken.includes(key))
        context.diagnostics.report(entry.at, 'reserved-name', key, 'the callback has it already');
      taken.push(key);
    }
    const [answer, another] = Object.values(typesIn(child(tree, 'out')));
    if (another) context.diagnostics.report(another.tree.at, 'contradiction', 'a callback has one output at most');
    const fields = { id: 'int', ...typesIn(child(tree, 'with')) };
    const answers = `List<${answer && expressionText(answer.tree)}>`;
    declareStruct(context, name, 'callback', drawsAnswers(tree) ? { ...fields, answers } : fields, at);
    if (data?.throws !== undefined && !child(child(context.tree, 'errors'), CALLBACK))
      put(mapUnder(context.tree, 'errors'), CALLBACK, { doc: 'What a callback threw.' }, at);
    const types = { fn: new Written(treeOf(name, at)), ...typesIn(child(tree, 'in')) };
    if (data?.recorded !== false) calls.push({ field: name, definition: callerOf(name), types, tree });
  }
  for (const { name, tree } of context.entries('events')) {
    calls.push({ field: listenerOf(name), definition: listenerOf(name), types: typesIn(child(tree, 'in')), tree });
  }
  const [first] = calls;
  if (!first) return;
  const fields = calls.map(({ field }) => field);
  for (const { field, definition, types, tree } of calls) {
    declareStruct(context, `${field}_call`, 'part', types, tree.at);
    const body = variant(fields, field, `{ ${Object.keys(types).join(', ')} }`);
    declare(context, 'defs', `${definition}(${signature(types)})`, body, tree.at);
  }
  const options = Object.fromEntries(fields.map((field) => [field, `${field}_call?`]));
  declareStruct(context, CALL, 'call', options, first.tree.at);
}

/** Each callback gets the domain of its name, unless the author has written it. */
export function addCallbackDomains(context: Context): void {
  const domains = mapUnder(context.tree, 'domains');
  const callbacks = context.entries('callbacks').filter(({ name }) => !child(domains, name));
  for (const { name, at } of callbacks) put(domains, name, null, at);
  for (const { name, at, tree } of callbacks) {
    const fields = context.types.structs.find((struct) => struct.name === name)?.fields ?? [];
    const draws = fields.map(({ name: field, type }) => {
      if (field === 'id') return `id: between(1, ${IDENTITIES})`;
      const isAnswers = field === 'answers' && type.kind === 'list';
      const declared = isAnswers ? entriesOf(child(tree, 'out'))[0]?.[1].value : child(child(tree, 'with'), field);
      const from = child(declared, 'from');
      const own = `${name}_${field}`;
      declare(
        context,
        'domains',
        own,
        from ? new Written(from) : defaultDomain(context, isAnswers ? type.of : type),
        at,
      );
      return `${field}: ${isAnswers ? `listOf(between(1, ${MOST_ANSWERS}), i => ${own})` : own}`;
    });
    put(domains, name, `{ ${draws.join(', ')} }`, at);
  }
}

function parametersOf(context: Context, tree: Tree | undefined, data: object = {}): Parameter[] {
  return entriesOf(tree).flatMap(([name, { value }]) => {
    const type = context.type(value);
    const { doc, c = {} } = Object(Reflect.get(data, name));
    return type ? [{ name, type, doc, c }] : [];
  });
}

export function buildCallbacks(context: Context, model: Scope, operations: Operation[]): CallbackType[] {
  return context.entries('callbacks').flatMap(({ name, at, tree, data }) => {
    const type = context.type(treeOf(name, at));
    if (type?.kind !== 'record') return [];
    const inputs = parametersOf(context, child(tree, 'in'), data?.in);
    const outputs = parametersOf(context, child(tree, 'out'), data?.out);
    // It runs in the middle of a call, where the model has no state.
    const scope = {
      ...model,
      state: [],
      definitions: model.definitions.filter(({ body, asksEngine }) => body.reads.length === 0 && !asksEngine),
      inputs: [...inputs, ...type.fields, { name: 'self', type }, { name: 'nth', type: INT }],
      outOfScope: new Map(model.state.map(({ name }) => [name, 'a callback cannot read the state: use `with`'])),
    };
    const written = child(tree, 'answer');
    if (written && outputs.length === 0)
      context.diagnostics.report(written.at, 'contradiction', '`answer` needs `out`');
    const reenters = itemsOf(child(tree, 'reenters')).flatMap((item) => {
      const line = child(item, 'call') ?? item;
      const compiled = compileCall(textOf(line) ?? '', scope, operations, { withoutInstance: true });
      const call = context.accept(compiled, 'bad-step', line)?.step;
      const when = context.expression(child(item, 'when'), scope, BOOL);
      return call ? [{ when, operation: call.operation, args: call.args }] : [];
    });
    return {
      name,
      doc: data?.doc,
      type,
      inputs,
      outputs,
      answer: context.expression(written, scope, outputs[0]?.type),
      throws: context.expression(child(tree, 'throws'), scope, BOOL),
      reenters,
      async: data?.async ?? false,
      recorded: data?.recorded ?? true,
      c: data?.c ?? {},
      place: placeOf(at),
    };
  });
}

export function buildEvents(context: Context): EventType[] {
  return context.entries('events').map(({ name, tree, data }) => ({
    name,
    doc: data?.doc,
    inputs: parametersOf(context, child(tree, 'in'), data?.in),
  }));
}
