/** The built-ins that ask the engine: for its handles, and for random choices. */
import type { Type } from '../../spec.ts';
import { isOwned, mismatch, unify } from '../convert.ts';
import { needsOutcome, useDefinition } from '../names.ts';
import { offered, using } from '../offer.ts';
import { parseType } from '../parse-type.ts';
import { Rejection, reject } from '../problem.ts';
import { BOOL, DOUBLE, INT, listOf, plain, required, typeText } from '../types.ts';
import { type Code, quote } from '../unit.ts';
import type { Builtins, Call } from './call.ts';

/** A type's name, or any type in quotes, since `List<int>` is not an expression. */
function typeArgument(call: Call): Type {
  const node = call.syntax(0);
  const text = node.type === 'Identifier' ? node.name : node.type === 'Literal' ? node.value : undefined;
  if (typeof text !== 'string')
    return reject(node, 'unknown-type', 'expected a type here', 'write int, or "List<int>"');
  if (call.unit.scope.broken?.includes(text)) throw new Rejection();
  const { value, problems } = parseType(text, call.unit.scope.types);
  if (value) return value;
  throw new Rejection(problems[0] && { ...problems[0], offset: node.start, length: node.end - node.start });
}

function handlesOf(call: Call, which: 'live' | 'dead'): Code {
  const type = typeArgument(call);
  if (type.kind !== 'handle') return reject(call.syntax(0), 'type-mismatch', `${typeText(type)} is not a handle type`);
  call.unit.uses.asksEngine = true;
  return { js: `f.handles.${which}(${quote(type.name)})`, type: listOf(type) };
}

function askAbout(call: Call, question: 'isLive' | 'isFresh'): Code {
  call.unit.uses.asksEngine = true;
  const { js, type } = call.value(0);
  if (!['handle', 'never'].includes(required(type).kind)) mismatch(call.unit, call.value(0), 'a handle');
  if (type.kind !== 'optional') return { js: `f.handles.${question}(${js})`, type: BOOL };
  return { js: call.unit.block({ x: js }, `return x!==null&&f.handles.${question}(x)`), type: BOOL };
}

export const handles: Builtins = {
  'live(Type)': (call) => handlesOf(call, 'live'),
  'dead(Type)': (call) => handlesOf(call, 'dead'),
  'isLive(h)': (call) => askAbout(call, 'isLive'),
  'fresh(h)': (call) => {
    needsOutcome(call.unit, call.node, '`fresh`');
    return askAbout(call, 'isFresh');
  },
  'members(Enum)': (call) => {
    const type = typeArgument(call);
    const declared = call.unit.scope.types.enums.find(({ name }) => type.kind === 'enum' && name === type.name);
    if (!declared) return reject(call.syntax(0), 'type-mismatch', `${typeText(type)} is not an enum`);
    return { js: call.unit.constant(JSON.stringify(declared.members.map(({ value }) => value))), type: listOf(type) };
  },
};

function hasDefaultDomain(type: Type): boolean {
  if (type.kind === 'optional' || type.kind === 'list') return hasDefaultDomain(type.of);
  if (type.kind === 'record') return type.fields.every((field) => hasDefaultDomain(field.type));
  return ['scalar', 'enum', 'handle'].includes(type.kind);
}

const typeConstant = (call: Call, type: Type): string =>
  call.unit.constant(`JSON.parse(${quote(JSON.stringify(type))})`);

function any(call: Call): Code {
  const type = typeArgument(call);
  const own =
    type.kind === 'record' && type.role === 'callback' && call.unit.findDefinition(String(type.name), call.node);
  if (own) return useDefinition(call.unit, own, [], call.node);
  if (!hasDefaultDomain(type)) reject(call.syntax(0), 'type-mismatch', `${typeText(type)} has no default domain`);
  return offered(`f.choose.any(${typeConstant(call, type)})`, plain(type));
}

function pick(call: Call): Code {
  const list = call.list(0);
  const { of } = list.type;
  return using(call.unit, list, (js) => offered(`$pick(f.choose,${js},${typeConstant(call, of)})`, of));
}

function sample(call: Call, count: string): string {
  const { js, type } = call.list(0);
  return `$sample(f.choose,${js},${typeConstant(call, type.of)},${count})`;
}

function oneOf(call: Call): Code {
  const options = unify(call.unit, ...call.args.map((_, i) => call.value(i)));
  const cases = options.map((option, i) => `case ${i}:x=${option.soft ?? option.js};break;`).join('');
  const count = options.length;
  const statements =
    `for(let k=f.choose.option(${count}),rest;;k=rest[f.choose.option(rest.length)]){let x;` +
    `try{switch(k){${cases}}}catch(e){if(e!==$NO_VALUE)throw e}` +
    `if(x!==undefined)return x;rest=$untried(rest,${count},k);if(rest.length===0)return}`;
  return { ...offered(call.unit.block({}, statements), options[0]?.type ?? INT), owned: options.every(isOwned) };
}

const integerBetween = (call: Call, name: 'between' | 'size'): Code =>
  offered(`$${name}(f.choose,${call.as(0, INT)},${call.as(1, INT)})`, INT);

export const choices: Builtins = {
  'any(Type)': any,
  'pick(c)': pick,
  'oneOf(a, ...others)': oneOf,
  'chance(p)': (call) => ({ js: `f.choose.chance(${call.as(0, DOUBLE)})`, type: BOOL }),
  'between(low, high)': (call) => integerBetween(call, 'between'),
  'size(low, high)': (call) => integerBetween(call, 'size'),
  'listOf(n, f)': (call) => {
    const { names, body } = call.lambda(1, [INT]);
    const [i] = names;
    const each = `const x=${body.soft ?? body.js};if(x===undefined)return;r.push(x)`;
    const statements = `const r=[];$allot(n);for(let ${i}=0;${i}<n;${i}++){${each}}return r`;
    return offered(call.unit.block({ n: call.as(0, INT) }, statements), listOf(body.type));
  },
  'sample(c, n)': (call) => offered(sample(call, call.as(1, INT)), call.list(0).type),
  'shuffle(c)': (call) => ({ js: sample(call, 'undefined'), type: call.list(0).type }),
};
