/** What names, fields and indexes refer to. */
import type { Identifier, MemberExpression } from 'acorn';
import { suggest } from '../../text/suggest.ts';
import type { Definition } from '../spec.ts';
import { convert, mismatch, present } from './convert.ts';
import { offered, using } from './offer.ts';
import type { Node } from './parse.ts';
import { problemAt, Rejection, reject, type Span } from './problem.ts';
import { DOUBLE, ERROR, fieldOf, INT, is, NEVER, optional, plain, required, STRING } from './types.ts';
import { type Code, isVariable, type Operand, quote, type Unit } from './unit.ts';

const UNKNOWN: Code = { js: 'null', type: NEVER };

/** Notes the problem and goes on, so that one pass finds every misspelt name. */
export function unknown(unit: Unit, span: Span, message: string, suggestion: string | undefined): Code {
  if (!unit.problems.some((problem) => problem.offset === span.start)) {
    unit.problems.push(problemAt(span, 'unknown-name', message, suggestion));
  }
  return UNKNOWN;
}

export function needsOutcome(unit: Unit, span: Span, what: string): void {
  if (!unit.scope.outputs) reject(span, 'not-allowed-here', `${what} is not known before the call is made`);
  unit.afterCall = true;
  unit.uses.varies = true;
}

export function needsChoices(unit: Unit, span: Span, name: string): void {
  unit.uses.varies = true;
  if (unit.scope.choices) return;
  reject(span, 'not-allowed-here', `\`${name}\` makes a random choice`, 'only from, given and domains may choose');
}

export function stateVariable(unit: Unit, name: string): Code | undefined {
  const found = unit.scope.state.find((variable) => variable.name === name);
  return found && { js: `f.${found.shared ? 'shared' : 'state'}[${quote(name)}]`, type: plain(found.type) };
}

function variable(unit: Unit, node: Identifier): Code | undefined {
  const { name } = node;
  const { lets = [], inputs = [] } = unit.scope;
  const { uses } = unit;
  const local = unit.locals.findLast((candidate) => candidate.name === name);
  if (local) {
    uses.oldestLocal = Math.min(uses.oldestLocal, unit.locals.indexOf(local));
    return { js: local.js, type: local.type };
  }
  const named = lets.findLast((candidate) => candidate.name === name);
  const input = fieldOf(inputs, name);
  if (named || input) uses.varies = true;
  if (named) {
    if (named.afterCall) needsOutcome(unit, node, `\`${name}\``);
    for (const read of named.reads ?? []) uses.reads.add(read);
    return { js: `f.lets[${named.slot}]`, type: plain(named.type) };
  }
  if (input) return { js: `f.args[${inputs.findIndex((candidate) => candidate.name === name)}]`, type: plain(input) };
  if (unit.scope.broken?.includes(name)) throw new Rejection();
  const state = stateVariable(unit, name);
  if (state) uses.reads.add(name);
  return state;
}

export function useDefinition(unit: Unit, definition: Definition, args: Operand[], span: Span): Code {
  const { name, parameters, body } = definition;
  if (args.length !== parameters.length) {
    const usage = `write ${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
    reject(span, 'argument-count', `\`${name}\` takes ${argumentCount(parameters.length)}, not ${args.length}`, usage);
  }
  if (definition.random) needsChoices(unit, span, name);
  for (const read of body.reads) unit.uses.reads.add(read);
  unit.uses.asksEngine ||= definition.asksEngine;
  unit.uses.hasDefinition = true;
  const values = args.map((arg, i) => convert(unit, arg, plain(parameters[i]?.type ?? NEVER)).js);
  const js = `${unit.constant(`definition(${quote(name)})`)}(${['f', ...values]})`;
  return definition.random ? offered(js, body.type) : { js, type: body.type };
}

export const argumentCount = (count: number): string => `${count} argument${count === 1 ? '' : 's'}`;

export function identifier(node: Identifier, unit: Unit): Code {
  const { name } = node;
  const found = variable(unit, node);
  if (found) return found;
  const definition = unit.findDefinition(name, node);
  if (definition) return useDefinition(unit, definition, [], node);
  if (name === 'NaN' || name === 'Infinity') return { js: name, type: DOUBLE };
  if (name === 'error') {
    needsOutcome(unit, node, '`error`');
    return { js: 'f.error', type: optional(ERROR) };
  }
  return unknown(unit, node, `there is nothing called \`${name}\` here`, hintForName(unit, name));
}

function hintForName(unit: Unit, name: string): string | undefined {
  const { lets = [], inputs = [], outputs = [], state, definitions, types, outOfScope } = unit.scope;
  if (fieldOf(outputs, name)) return `an output is written out.${name}`;
  if (outOfScope?.has(name)) return outOfScope.get(name);
  if (name === 'out') return 'an output is written out.NAME';
  if (name === 'undefined') return 'write null';
  if (types.errors.some((error) => error.name === name)) return `write Error.${name}`;
  const owner = types.enums.find(({ members }) => members.some((member) => member.name === name));
  if (owner) return `write ${owner.name}.${name}`;
  const known = [...unit.locals, ...lets, ...inputs, ...state, ...definitions, ...types.enums];
  return suggest(
    name,
    known.map((candidate) => candidate.name),
  );
}

/** `out.name`, `Error.NAME` or `Enum.MEMBER`. */
function qualified(unit: Unit, owner: Identifier, property: Identifier): Code | undefined {
  const { name } = property;
  const { types, outputs = [] } = unit.scope;
  const missing = (what: string, known: readonly { name: string }[]) => {
    const names = known.map((candidate) => candidate.name);
    return unknown(unit, property, `${what} \`${name}\``, suggest(name, names));
  };
  if (owner.name === 'out') {
    needsOutcome(unit, owner, `\`out.${name}\``);
    const index = outputs.findIndex((output) => output.name === name);
    const output = outputs[index];
    if (!output && unit.scope.broken?.includes(name)) throw new Rejection();
    return output ? { js: `f.outs[${index}]`, type: plain(output.type) } : missing('there is no output', outputs);
  }
  const declared = types.enums.find((candidate) => candidate.name === owner.name);
  if (declared) {
    const found = declared.members.find((candidate) => candidate.name === name);
    if (!found) return missing(`${owner.name} has no member`, declared.members);
    return { js: `(${Number(found.value)})`, type: { kind: 'enum', name: owner.name } };
  }
  if (owner.name !== 'Error') return undefined;
  if (name === 'UNSUPPORTED') return { js: quote(types.unsupported ?? name), type: ERROR };
  return types.errors.some((error) => error.name === name)
    ? { js: quote(name), type: ERROR }
    : missing('there is no error', types.errors);
}

export function field(unit: Unit, object: Operand, property: Identifier): Code {
  const { type } = object;
  const { name } = property;
  if (type.kind === 'never') return object;
  if (type.kind !== 'record') {
    const hint = name === 'length' || name === 'size' ? `write len(${unit.excerpt(object.span)})` : undefined;
    return mismatch(unit, object, `a record with the field \`${name}\``, hint);
  }
  const found = fieldOf(type.fields, name);
  if (found) return using(unit, object, (js) => ({ js: `${js}[${quote(name)}]`, type: found }));
  const names = type.fields.map((candidate) => candidate.name);
  const hint = suggest(name, names);
  return unknown(unit, property, `\`${unit.excerpt(object.span)}\` has no field \`${name}\``, hint);
}

/** The runtime is asked only to tell a null from a key or an index that is not there. */
function lookUp(unit: Unit, kind: 'map' | 'list', whole: string, key: string, label: string): string {
  const [from, at] = [unit.twice(whole), unit.twice(key)];
  const [quick, careful] = kind === 'map' ? [`.get(${at.first})`, '$at'] : [`[${at.first}]`, '$item'];
  return `(${from.first}${quick}??${careful}(${from.again},${at.again},${label}))`;
}

function indexed(unit: Unit, object: Operand, index: Operand, span: Span): Code {
  const { js, type } = object;
  const position = (): string => convert(unit, index, INT).js;
  const label = unit.label(span);
  if (type.kind === 'never') return object;
  if (type.kind === 'map') {
    const key = convert(unit, index, type.key.kind === 'never' ? index.type : type.key);
    const found = (at: string): Code => ({ js: lookUp(unit, 'map', js, at, label), type: type.value });
    // `using` evaluates the key before the map.
    return isVariable(js) ? using(unit, key, found) : found(key.js);
  }
  if (type.kind === 'list') return { js: lookUp(unit, 'list', js, position(), label), type: type.of };
  if (is(type, 'string')) return { js: `$character(${js},${position()},${label})`, type: STRING };
  return mismatch(unit, object, 'a list, a map or a string', type.kind === 'set' ? 'write has(set, x)' : undefined);
}

const isInChain = (node: Node): boolean =>
  node.type === 'MemberExpression' && (node.optional || isInChain(node.object as Node));

export function member(node: MemberExpression, unit: Unit): Code {
  const { object: owner, property } = node as { object: Node; property: Node };
  const name = !node.computed && property.type === 'Identifier' ? property : undefined;
  if (name && owner.type === 'Identifier' && !variable(unit, owner)) {
    const found = qualified(unit, owner, name);
    if (found) return found;
  }
  const access = (of: Operand) => (name ? field(unit, of, name) : indexed(unit, of, unit.compile(property), node));
  const object = unit.compile(owner);
  if (object.type.kind !== 'optional' || !isInChain(node)) return access(present(unit, object));
  const result = access({ js: 'x', type: required(object.type), span: owner });
  return { js: unit.block({ x: object.js }, `return x===null?null:${result.js}`), type: optional(result.type) };
}
