/** The operations of one PODS interface, and the state that their requirements need. */
import { basename } from 'node:path';
import type { Diagnostics } from '../../../text/diagnostics.ts';
import { parseDoc } from '../doc-comment.ts';
import {
  cOrder,
  type Draft,
  parameterKeys,
  parameterNames,
  reportObstacle,
  requirement,
  type Slot,
  updating,
} from '../draft.ts';
import type { Token } from '../tokens.ts';
import type { IdlAttribute, IdlMember, IdlMethod } from './parse.ts';
import type { Types } from './types.ts';

export const ROOT = 'PODSObject';

/**
 * `assigned` lists the attributes of an object whose values are known, the latest last. `destroyable` holds the
 * objects that the caller made and that no other object can refer to or belong to.
 */
export const STATE = { assigned: `Map<${ROOT}, List<string>>`, destroyable: `Set<${ROOT}>` };

export interface Context {
  types: Types;
  /** Each attribute that can be set adds its variable. */
  state: Draft;
  /** Whether any attribute can be set. If not, there is no `assigned`. */
  assigns: boolean;
  diagnostics: Diagnostics;
}

const accessor = (verb: string, name: string): string => verb + name.charAt(0).toUpperCase() + name.slice(1);

export function methodNames(member: IdlMember): string[] {
  if (member.kind === 'method') return [member.name.text];
  return (member.readonly ? ['get'] : ['get', 'set']).map((verb) => accessor(verb, member.name.text));
}

function must(owner: string, part: string, says: string, { at }: Token): Draft {
  return requirement(`${owner}.${part}`, says, basename(at.source.file));
}

export function constructorKeys(owner: string, name: Token): Draft {
  const creates = { creates: ['result'], ...updating({ destroyable: 'add(destroyable, out.result)' }) };
  const cases = [{ ...must(owner, '_create', `A new ${owner} can be created.`, name), ...creates }];
  return { owner, method: '_create', static: true, optional: true, out: { result: owner }, weight: 0.5, cases };
}

/** What any call means for the objects that it takes and gives. */
function objectKeys(slots: Slot[], updates: Draft): Draft {
  const adopts = slots.filter(({ objects, mode }) => objects && mode !== 'in').map(({ name }) => name);
  const passed = slots.filter(({ objects, mode }) => objects && mode !== 'out');
  const shared = [...passed.map(({ name }) => name), ...(adopts.length > 0 ? ['self'] : [])];
  const others = shared.reduce((rest, name) => `without(${rest}, ${name})`, 'destroyable');
  const destroyable = passed.some(({ objects }) => objects === 'within') ? '[]' : others;
  return { adopts, ...updating({ ...updates, ...(shared.length > 0 && { destroyable }) }) };
}

/** `rename` gives the method's name from that of the member. */
function operation(
  owner: string,
  member: IdlMember,
  rename: (name: string) => string,
  slots: Slot[],
  keys: Draft,
  context: Context,
): Draft {
  const { name, doc } = member;
  const method = rename(name.text);
  const called = 'cases' in keys && !reportObstacle(`${owner}.${method}`, slots, name.at, context.diagnostics);
  const draft = {
    owner,
    method,
    formerly: doc.formerly.map((each) => `${owner}_${rename(each)}`),
    deprecated: doc.deprecated,
    doc: doc.text,
    ...parameterKeys(slots, doc, called),
    c: { order: cOrder(slots, slots, false) },
    ...(called && keys),
  };
  return { [`${owner}_${method}`]: draft };
}

function rootKeys({ name }: IdlMethod): Draft {
  if (name.text !== 'destroy') return {};
  const gone = { destroys: 'self', ...updating({ destroyable: 'without(destroyable, self)' }) };
  const rule = must(ROOT, 'destroy', 'An object can be destroyed.', name);
  return { weight: 0.3, cases: [{ ...rule, when: 'has(destroyable, self)', ...gone }] };
}

export function draftMethod(owner: string, member: IdlMethod, context: Context): Draft {
  const { name, args, type } = member;
  const names = parameterNames(
    args.map((arg) => arg.name.text),
    Object.keys(STATE),
  );
  const slots = args.map((arg) => context.types.slot(names.get(arg.name.text) ?? '', arg.mode, arg.type));
  if (type.name.text !== 'void' || type.pointers > 0) slots.push(context.types.slot('result', 'out', type));
  // A method may change any attribute of any object.
  const returns = {
    ...must(owner, name.text, `${name.text} returns.`, name),
    ...objectKeys(slots, context.assigns ? { assigned: '{}' } : {}),
  };
  return operation(
    owner,
    member,
    (same) => same,
    slots,
    owner === ROOT ? rootKeys(member) : { cases: [returns] },
    context,
  );
}

/** `alone` says that the owner has no other attribute that can be set. */
export function draftAttribute(owner: string, member: IdlAttribute, alone: boolean, context: Context): Draft {
  const { name, type, doc } = member;
  const { text } = name;
  const [getter = '', setter] = methodNames(member);
  const result = [context.types.slot('result', 'out', type)];
  const value = { ...context.types.slot('value', 'in', type), from: undefined };
  const variable = `${owner}_${text}_value`;
  const known = 'get(assigned, self, [])';
  const cases: Draft[] = [];
  if (setter && !value.obstacle) {
    context.state[variable] = `Map<${owner}, ${value.type}>`;
    const [when, returns] = [`has(${known}, '${text}')`, { result: `${variable}[self]` }];
    const latest = must(owner, `${text}.set`, `${getter} returns what ${setter} set.`, name);
    const lasts = must(owner, `${text}.kept`, `${text} keeps its value when other attributes are set.`, name);
    const given = { self: `pick(filter(live(${owner}), o => has(assigned, o)))` };
    cases.push({ ...latest, when: `${when} && last(assigned[self]) == '${text}'`, given, returns });
    if (!alone) cases.push({ ...lasts, level: 'should', when, given, returns });
  }
  cases.push({ ...must(owner, getter, `${text} can be read.`, name), ...objectKeys(result, {}) });
  const get = operation(owner, member, (each) => accessor('get', each), result, { cases }, context);
  if (!setter) return get;
  const updates = { [`${variable}[self]`]: 'value', 'assigned[self]': `[...without(${known}, '${text}'), '${text}']` };
  const writes = { ...must(owner, setter, `${text} can be set.`, name), ...objectKeys([value], updates) };
  const undocumented = { ...member, doc: { ...parseDoc(), formerly: doc.formerly, deprecated: doc.deprecated } };
  return {
    ...get,
    ...operation(owner, undocumented, (each) => accessor('set', each), [value], { cases: [writes] }, context),
  };
}
