/** Calls: of a definition, a built-in, or a type. */
import type { CallExpression, SpreadElement } from 'acorn';
import { suggest } from '../../../text/suggest.ts';
import { callerOf } from '../../environment.ts';
import { mismatch } from '../convert.ts';
import { argumentCount, needsChoices, unknown, useDefinition } from '../names.ts';
import type { Node } from '../parse.ts';
import { Rejection, reject } from '../problem.ts';
import { sharedPart } from '../remember.ts';
import { INT, optional, required } from '../types.ts';
import type { Code, Unit } from '../unit.ts';
import { Call } from './call.ts';
import { collections } from './collections.ts';
import { choices, handles } from './engine.ts';
import { loops } from './loops.ts';
import { maps } from './maps.ts';
import { scalars } from './scalars.ts';

export const BUILTINS = new Map(
  Object.entries({ ...collections, ...loops, ...maps, ...scalars, ...handles, ...choices }).map(([usage, compile]) => {
    const [name = '', ...parameters] = usage.slice(0, -1).split(/\(|, /);
    const least = parameters.filter((parameter) => /^\w+$/.test(parameter)).length;
    const most = usage.includes('...') ? Number.POSITIVE_INFINITY : parameters.length;
    return [name, { usage, least, most, compile, random: usage in choices }];
  }),
);

const FOREIGN = new Map(
  Object.entries({ includes: 'has', every: 'all', length: 'len', reduce: 'fold', concat: 'union' }),
);

function usageOf(name: string): string | undefined {
  const usage = BUILTINS.get(FOREIGN.get(name) ?? name)?.usage;
  return usage && `write ${usage}`;
}

export function plainArguments(args: (Node | SpreadElement)[]): Node[] {
  return args.map((arg) =>
    arg.type === 'SpreadElement' ? reject(arg, 'forbidden-syntax', 'arguments cannot be spread') : arg,
  );
}

/** `Enum(n)` and `Handle(h)`, which change a value's type and nothing else. */
function cast(name: string, call: Call): Code | undefined {
  const { enums, handles } = call.unit.scope.types;
  const isEnum = enums.some((declared) => declared.name === name);
  if (!isEnum && !handles.some((declared) => declared.name === name)) return undefined;
  if (call.args.length !== 1)
    reject(call.node, 'argument-count', `\`${name}\` takes 1 argument, not ${call.args.length}`);
  if (isEnum) return { js: call.as(0, INT), type: { kind: 'enum', name } };
  const { js, type } = call.value(0);
  if (!['handle', 'never'].includes(required(type).kind)) mismatch(call.unit, call.value(0), 'a handle');
  return { js, type: type.kind === 'optional' ? optional({ kind: 'handle', name }) : { kind: 'handle', name } };
}

function isCallbackNamed(name: string, { locals, scope }: Unit): boolean {
  const variables = [...scope.state, ...(scope.inputs ?? []), ...(scope.lets ?? []), ...locals];
  const type = required(variables.findLast((variable) => variable.name === name)?.type ?? INT);
  return type.kind === 'record' && type.role === 'callback';
}

/** `f(x)`, where `f` is a callback: the record of that call. */
function callOfCallback(node: CallExpression, unit: Unit): Code | undefined {
  const callee = node.callee as Node;
  if (!unit.scope.types.structs.some(({ role }) => role === 'callback')) return undefined;
  if (callee.type === 'Identifier' && !isCallbackNamed(callee.name, unit)) return undefined;
  const value = unit.compile(callee);
  const type = required(value.type);
  if (type.kind !== 'record' || type.role !== 'callback' || type.name === undefined) return undefined;
  const definition = unit.findDefinition(callerOf(type.name), callee);
  if (!definition) return reject(callee, 'not-allowed-here', `the calls of a ${type.name} are not recorded`);
  const args = plainArguments(node.arguments).map((arg) => unit.compile(arg));
  const [, ...inputs] = definition.parameters.map(({ name }) => name);
  if (args.length !== inputs.length) {
    const message = `a ${type.name} takes ${argumentCount(inputs.length)}, not ${args.length}`;
    reject(node, 'argument-count', message, `write ${unit.excerpt(callee)}(${inputs.join(', ')})`);
  }
  return useDefinition(unit, definition, [value, ...args], node);
}

export function call(node: CallExpression, unit: Unit): Code {
  const { callee } = node;
  const received = callOfCallback(node, unit);
  if (received) return received;
  if (callee.type === 'MemberExpression' && callee.property.type === 'Identifier') {
    return reject(callee.property, 'forbidden-syntax', 'there are no methods', usageOf(callee.property.name));
  }
  if (callee.type !== 'Identifier' || node.optional) {
    return reject(callee, 'forbidden-syntax', 'only a built-in function or a definition can be called');
  }
  const { name } = callee;
  const args = plainArguments(node.arguments);
  const builtin = BUILTINS.get(name);
  // A spec's own functions come first, so that a new built-in breaks no spec.
  const isShadowed = unit.scope.definitions.some((own) => own.name === name && own.parameters.length > 0);
  const definition = !builtin || isShadowed ? unit.findDefinition(name, callee) : undefined;
  if (definition) {
    const values = args.map((arg) => unit.compile(arg));
    return useDefinition(unit, definition, values, node);
  }
  if (builtin) {
    if (args.length < builtin.least || args.length > builtin.most) {
      const message = `\`${name}\` cannot take ${argumentCount(args.length)}`;
      reject(node, 'argument-count', message, `write ${builtin.usage}`);
    }
    if (builtin.random) needsChoices(unit, callee, name);
    const compile = (): Code => builtin.compile(new Call(unit, node, args));
    return builtin.random ? compile() : sharedPart(unit, node, compile);
  }
  if (unit.scope.broken?.includes(name)) throw new Rejection();
  const known = [...unit.scope.definitions.map((own) => own.name), ...BUILTINS.keys()];
  return (
    cast(name, new Call(unit, node, args)) ??
    unknown(unit, callee, `there is no function \`${name}\``, FOREIGN.has(name) ? usageOf(name) : suggest(name, known))
  );
}
