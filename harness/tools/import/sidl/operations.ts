/** One operation for each method, with the requirements that its declaration implies. */
import { basename } from 'node:path';
import { parseType } from '../../../spec/expression/compile.ts';
import type { Declarations, Named } from '../../../spec/expression/scope.ts';
import type { Diagnostics } from '../../../text/diagnostics.ts';
import { parseDoc } from '../doc-comment.ts';
import {
  cOrder,
  type Draft,
  oneOrMany,
  parameterKeys,
  parameterNames,
  reportObstacle,
  requirement,
  type Slot,
} from '../draft.ts';
import { isPure, type Setting, translateClause } from './contract.ts';
import { BASE_INTERFACE, type Hierarchy, type Member } from './hierarchy.ts';
import { isBase } from './library.ts';
import { objectCases, STATE_NAMES } from './object-model.ts';
import { RUNTIME_EXCEPTION, type Selection } from './selection.ts';
import { type SlotMaker, tieExtents } from './slots.ts';
import type { Clause, Method, ObjectType } from './syntax.ts';

export interface Context {
  hierarchy: Hierarchy;
  selection: Selection;
  maker: SlotMaker;
  types: Declarations;
  diagnostics: Diagnostics;
  /** Invariants that some method's result is checked against. */
  checkedInvariants: Set<Clause>;
}

export const sourceOf = (type: ObjectType): string => basename(type.file.source.file);

/** `method` names the arguments, and may be one that the slots' own method overrides. */
function settingOf(method: Method, slots: Slot[], afterCall: boolean, { types }: Context): Setting {
  const named = (modes: Slot['mode'][]): Named[] =>
    slots.flatMap(({ name, mode, type }) => {
      const { value } = parseType(type, types);
      return value && modes.includes(mode) ? [{ name, type: value }] : [];
    });
  const values = new Map<string, string>();
  const anyRank = new Set<string>();
  for (const [index, slot] of slots.entries()) {
    const { name, type } = method.args[index] ?? { name: { text: 'result' }, type: method.returns };
    const isOutput = afterCall && slot.mode !== 'in';
    if (isOutput || slot.mode !== 'out') values.set(name.text, isOutput ? `out.${slot.name}` : slot.name);
    if (isOutput && type?.kind === 'array' && type.rank === undefined) anyRank.add(`out.${slot.name}`);
  }
  for (const { name, members } of types.enums) {
    for (const member of members) if (!values.has(member.name)) values.set(member.name, `${name}.${member.name}`);
  }
  const outputs = afterCall ? named(['inout', 'out']) : undefined;
  return { values, anyRank, scope: { types, state: [], definitions: [], inputs: named(['in', 'inout']), outputs } };
}

function lineOf(member: Member): Method[] {
  const seen = new Set([member]);
  for (const each of seen) for (const above of each.overrides) seen.add(above);
  return [...seen].map(({ method }) => method);
}

/** Undefined when the method must not be called, because a precondition cannot be kept. */
function preconditions(member: Member, slots: Slot[], context: Context): string[] | undefined {
  const conditions = new Set<string>();
  let callable = true;
  for (const method of lineOf(member)) {
    for (const { term, text, at } of method.requires) {
      const result = translateClause(term, settingOf(method, slots, false, context));
      if ('text' in result && result.text !== 'false') {
        if (result.text !== 'true') conditions.add(result.text);
        continue;
      }
      const reason = 'reason' in result ? result.reason : 'no value that Plumbline makes would meet it';
      const hint = `${method.name.text} is not called until the spec gives it \`requires\` and \`cases\`.`;
      context.diagnostics.report(at, 'left-out', `the precondition \`${text}\` is left out: ${reason}`, hint);
      callable = false;
    }
  }
  return callable ? [...conditions] : undefined;
}

function postconditions(id: string, { method, owner }: Member, slots: Slot[], context: Context): Draft[] {
  const setting = settingOf(method, slots, true, context);
  const checks = new Map<string, Draft>();
  const add = ({ label }: Clause, says: string, ensures: string): void => {
    const wanted = `${id}.${label ?? 'ensure'}`;
    const unique = checks.has(wanted) || !label ? `${wanted}${checks.size + 1}` : wanted;
    checks.set(unique, { ...requirement(unique, says, sourceOf(owner)), ensures });
  };
  for (const clause of method.ensures.filter(({ term }) => !isPure(term))) {
    const result = translateClause(clause.term, setting);
    if ('reason' in result) {
      context.diagnostics.report(
        clause.at,
        'left-out',
        `the postcondition \`${clause.text}\` is left out: ${result.reason}`,
      );
    } else {
      add(clause, `After ${method.name.text}, ${clause.text}.`, result.text);
    }
  }
  if (method.args.length > 0 || !method.returns) return [...checks.values()];
  // An invariant that asks one method and nothing else is a condition on that method's result.
  const values = new Map([...setting.values, [`${method.name.text}()`, 'out.result']]);
  for (const clause of [...context.hierarchy.of(owner).ancestors].flatMap(({ invariants }) => invariants)) {
    const result = translateClause(clause.term, { ...setting, values });
    if ('reason' in result || !result.text.includes('out.result')) continue;
    add(clause, `At all times, ${clause.text}.`, result.text);
    context.checkedInvariants.add(clause);
  }
  return [...checks.values()];
}

function behaviour(type: ObjectType, member: Member, slots: Slot[], throws: string[], context: Context) {
  const { hierarchy, selection, diagnostics } = context;
  const { method } = member;
  const { text: name, at } = method.name;
  if (type.fullName === BASE_INTERFACE) return { cases: objectCases(name, slots[0]?.name), requires: [] };
  // The base package is the runtime's, and an abstract class's share of a method is checked where it is declared.
  if (isBase(member.owner) || member.owner !== type) return undefined;
  const requires = preconditions(member, slots, context);
  const blocked = reportObstacle(`${type.name.text}.${name}`, slots, at, diagnostics);
  if (!requires || blocked) {
    for (const { text, at } of method.ensures.filter(({ term }) => !isPure(term))) {
      diagnostics.report(at, 'left-out', `the postcondition \`${text}\` is left out: its method is not called`);
    }
    return undefined;
  }
  const id = `${selection.nameOf(type)}.${name}`;
  const says = `${name} returns, or throws ${throws.length > 0 ? 'what it declares or ' : ''}a runtime exception.`;
  const runtime = hierarchy.library.declarations.get(RUNTIME_EXCEPTION);
  // The callee may release an object that it replaces.
  const replaced = slots.filter(({ mode, objects }) => mode === 'inout' && objects === 'itself');
  const only = {
    ...requirement(id, says, sourceOf(type)),
    mayFail: oneOrMany([...new Set([...throws, ...(runtime ? [selection.nameOf(runtime)] : [])])]),
    adopts: slots.filter(({ mode, objects }) => mode !== 'in' && objects).map((slot) => slot.name),
    destroys: oneOrMany(replaced.map(({ name }) => `compact([out.${name} == ${name} ? null : ${name}])`)),
    also: postconditions(id, member, slots, context),
  };
  return { cases: [only], requires, observer: method.ensures.some(({ term }) => isPure(term)) };
}

export function draftMethod(type: ObjectType, member: Member, context: Context): Draft {
  const { hierarchy, selection, maker, diagnostics } = context;
  const { method, owner } = member;
  const typeName = selection.nameOf(type);
  const names = parameterNames(
    method.args.map(({ name }) => name.text),
    STATE_NAMES,
  );
  const declared = method.args.map((arg) => maker.slot(names.get(arg.name.text) ?? '', arg.mode, arg.type, owner));
  if (method.returns) declared.push(maker.slot('result', 'out', method.returns, owner));
  const throws = method.throws.flatMap((name) => hierarchy.library.find(name, owner) ?? []).map(selection.nameOf);
  const checked = behaviour(type, member, declared, throws, context);
  const tied = tieExtents(method.args, declared, names);
  if (method.modifiers.includes('nonblocking')) {
    const { text, at } = method.name;
    diagnostics.report(
      at,
      'left-out',
      `${text}_send and ${text}_recv are left out: only the blocking call is imported`,
    );
  }
  const isStatic = method.modifiers.includes('static');
  const renamed = method.from && member.overrides.at(-1);
  const doc = owner === type ? method.doc : parseDoc();
  return {
    owner: typeName,
    method: method.name.text,
    static: isStatic || undefined,
    abstract: (type.kind === 'class' && !member.implemented) || undefined,
    formerly: doc.formerly.map((name) => `${typeName}_${name}`),
    deprecated: doc.deprecated,
    doc: doc.text,
    ...parameterKeys(tied.slots, doc, checked?.cases !== undefined),
    throws: [...new Set(throws)],
    c: {
      order: cOrder(declared, tied.slots, isStatic),
      overrides: renamed ? `${selection.nameOf(renamed.owner)}_${renamed.method.name.text}` : undefined,
    },
    observer: checked?.observer,
    requires: checked && oneOrMany([...tied.requires, ...checked.requires]),
    cases: checked?.cases,
  };
}
