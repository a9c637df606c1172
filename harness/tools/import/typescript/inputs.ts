/** The spec's type and domain for what a library takes. */
import type { Symbol as TsSymbol, Type } from 'typescript/sync';
import { type Draft, guessed, type LeftOut } from '../draft.ts';
import { awaited, DEEPEST, isFieldName, literalsOf, outputType, SCALARS, type Translation } from './outputs.ts';
import { isEmpty, isHidden, isOptional, nameOf, type Shape, shapesOf, slotsOf } from './shape.ts';

export interface Input {
  type: string;
  /** A domain that never gives null. Without it, the default will do. */
  from?: string;
  guess?: string;
}

/** Why the spec cannot make such a value. */
export type Obstacle = { why: string };

export interface InputTranslation extends Translation {
  leftOut: LeftOut[];
}

const LIMIT = /^(max|ttl|limit|capacity|concurrency|timeout|interval|delay|wait|ms)$|^max[A-Z]|Concurrency$/;
const ITEM = /^(v|val|values?|items?|elements?|data|array|args?|result)\d*$/;
const ELSEWHERE = /^(pid|port|fd)$/;
/** Of the members of a union, the one that comes first here stands for all. */
const PREFERENCE = ['data', 'function', 'number', 'string', 'list', 'boolean', 'literal'];
/** How many of an object's optional fields are given, on average. Many at once are seldom a valid choice. */
const USUAL_OPTIONS = 2;

export const domainOf = ({ type, from }: Input): string =>
  from ?? `any(${/^\w+$/.test(type) ? type : JSON.stringify(type)})`;

export const listOf = (item: Input): Input => ({
  type: `List<${item.type}>`,
  from: `listOf(size(0, 6), i => ${domainOf(item)})`,
});

/** Adds the ways to have no value. `chance` is that of having one. */
export function withAbsences(input: Input, absences: string[], chance: number): Input {
  if (absences.length === 0) return input;
  const [type, value] = [[input.type, ...absences].join(' | '), domainOf(input)];
  if (absences.length === 1) return { ...input, type, from: `chance(${chance}) ? ${value} : null` };
  const absent = `{ value: null, absent: pick(${JSON.stringify(absences)}) }`;
  return { ...input, type, from: `chance(${chance}) ? { value: ${value}, absent: null } : ${absent}` };
}

function struct(how: InputTranslation, wanted: string, fields: [string, Input][], js?: string): Input {
  const entry = {
    fields: Object.fromEntries(fields.map(([name, { type, guess }]) => [name, guessed(type, guess)])),
    js,
  };
  const draws = fields.map(([name, input]) => `${name}: ${domainOf(input)}`);
  const domain = draws.length > 2 ? `{\n  ${draws.join(',\n  ')}\n}` : `{ ${draws.join(', ')} }`;
  const name = how.declared.add('structs', wanted, entry, domain);
  return { type: name, from: name };
}

/** A union of objects gives one struct with the fields of all. */
function options(how: InputTranslation, types: Type[], wanted: string, depth: number): Input | Obstacle {
  const symbols = new Map<string, TsSymbol[]>();
  for (const symbol of types.flatMap((type) => type.getProperties()).filter((each) => !isHidden(each)))
    symbols.set(symbol.name, [...(symbols.get(symbol.name) ?? []), symbol]);
  const usual = Math.min(0.5, Math.round((100 * USUAL_OPTIONS) / symbols.size) / 100);
  const fields: [string, Input][] = [];
  for (const [name, all] of symbols) {
    const needing = all.filter((symbol) => !isOptional(symbol)).length;
    const type = how.compiler.checker.getTypeOfSymbol(all[0] as TsSymbol);
    const optional = needing < types.length;
    const chance = LIMIT.test(name) || needing > 0 ? 0.5 : usual;
    const input = isFieldName(name)
      ? inputOf(how, type, name, { optional, chance, depth: depth + 1 })
      : { why: 'its name is not an identifier' };
    if ('type' in input) fields.push([name, input]);
    else if (!optional) return input;
    else how.leftOut.push({ name: `the option ${name}`, reason: input.why });
  }
  return fields.length > 0 ? struct(how, wanted, fields) : { why: 'a spec can make none of its fields' };
}

function callback(how: InputTranslation, shape: Extract<Shape, { kind: 'function' }>, name: string): Input | Obstacle {
  const { compiler, declared } = how;
  const nameFor = declared.parameterNames('id', 'fn', 'nth', 'answers', 'fails');
  const { signature } = shape;
  const slots = signature
    ? slotsOf(compiler, signature)
    : [{ name: 'arg', type: shape.type, optional: true, rest: true }];
  // An object of options that the library hands over is its own affair, and differs from one release to the next.
  const isContext = ({ type }: { type: Type }) => shapesOf(compiler, type).some(({ kind }) => kind === 'data');
  const end = slots.findLastIndex((slot) => !isContext(slot) || !/^(options|opts|context|ctx)$/.test(slot.name)) + 1;
  const inputs = slots
    .slice(0, end)
    .flatMap((slot): [string, string][] =>
      slot.rest
        ? [1, 2].map((at) => [nameFor(`${slot.name}${at}`), 'unknown'])
        : [[nameFor(slot.name), outputType(how, slot.type, slot.name, 1)]],
    );
  const entry: Draft = { in: Object.fromEntries(inputs) };
  const { shapes, isPromise } = awaited(how, signature?.getReturnType() ?? compiler.checker.getVoidType());
  const [[first, firstType] = [], [second, secondType] = []] = inputs;
  const answers = shapes.filter((each) => !isEmpty(each));
  if (
    /compar|sort/i.test(name) &&
    firstType === secondType &&
    /^(double|string)$/.test(firstType ?? '') &&
    answers[0]?.kind === 'number'
  ) {
    const answer = guessed(`${first} < ${second} ? -1 : ${first} > ${second} ? 1 : 0`, 'it is a comparator');
    Object.assign(entry, { out: { result: 'int' }, answer, recorded: false });
  } else if (answers.length > 0) {
    const answer = inputOfShapes(how, answers, 'result', { depth: DEEPEST - 1 });
    if ('why' in answer || answers.some(({ kind }) => kind === 'object'))
      return { why: 'a spec cannot make what the callback has to answer' };
    entry.out = { result: answer.from ? { type: answer.type, from: answer.from } : answer.type };
  }
  if (isPromise)
    Object.assign(entry, { async: true, with: { fails: { type: 'bool', from: 'chance(0.1)' } }, throws: 'fails' });
  const type = declared.add('callbacks', nameOf(shape.type) ?? `${name.replace(/_$/, '')}Callback`, entry);
  return { type, from: type };
}

function presentInput(
  how: InputTranslation,
  shape: Shape,
  all: Shape[],
  name: string,
  settings: Settings,
): Input | Obstacle {
  const { depth = 0, typeName } = settings;
  if (shape.kind === 'number' || shape.kind === 'anything') {
    if (ELSEWHERE.test(name)) return { why: 'it may reach another process or the network' };
    if (shape.kind === 'anything' && /^(k|key|name)$/.test(name)) return { type: 'string', from: 'someText' };
    const isItem = shape.kind === 'anything' || ITEM.test(name);
    return { type: 'double', from: isItem ? 'someItem' : LIMIT.test(name) ? 'someLimit' : 'someNumber' };
  }
  if (shape.kind === 'string') return { type: 'string', from: 'someText' };
  if (shape.kind === 'bigint') return { type: 'long', from: 'long(someNumber)' };
  if (shape.kind === 'literal') return { type: how.declared.enumOf(typeName ?? name, literalsOf(all)) };
  const scalar = SCALARS[shape.kind];
  if (scalar) return { type: scalar };
  const handle = shape.kind === 'object' || shape.kind === 'function' ? how.handleFor(shape.type) : undefined;
  if (handle && shape.kind === 'object') return { type: handle };
  if (depth > DEEPEST) return { why: 'its type is nested too deeply' };
  switch (shape.kind) {
    case 'function':
      return callback(how, shape, name);
    case 'object':
      if (shape.type.getSymbol()?.valueDeclaration)
        return { why: `no call gives a ${nameOf(shape.type) ?? 'value of its class'}` };
      return options(how, [shape.type], typeName ?? name, depth);
    case 'data':
      return options(
        how,
        all.flatMap((each) => (each.kind === 'data' ? [each.type] : [])),
        nameOf(shape.type) ?? typeName ?? name,
        depth,
      );
    case 'list': {
      const item = shape.takesArray
        ? inputOf(how, shape.of, name, { depth: depth + 1 })
        : { why: 'a spec can pass no iterable but an array' };
      return 'why' in item ? item : listOf(item);
    }
    case 'tuple': {
      const items = shape.items.map(({ type, optional }) => inputOf(how, type, 'item', { optional, depth: depth + 1 }));
      const fields = items.map((item, at): [string, Input] => [`item${at}`, item as Input]);
      return items.find((item) => 'why' in item) ?? struct(how, `${name}Tuple`, fields, 'tuple');
    }
    default:
      return { why: shape.kind === 'other' ? shape.why : `a spec cannot make a ${shape.kind}` };
  }
}

interface Settings {
  /** It may be left out. */
  optional?: boolean;
  /** Of giving a value where none is needed. */
  chance?: number;
  depth?: number;
  typeName?: string;
}

function inputOfShapes(how: InputTranslation, shapes: Shape[], name: string, settings: Settings): Input | Obstacle {
  const rank = ({ kind }: Shape) => (PREFERENCE.includes(kind) ? PREFERENCE.indexOf(kind) : PREFERENCE.length);
  const present = shapes.filter((shape) => !isEmpty(shape)).sort((one, other) => rank(one) - rank(other));
  let obstacle: Obstacle | undefined;
  for (const shape of present) {
    const input = presentInput(how, shape, present, name, settings);
    if ('why' in input) {
      obstacle ??= input;
      continue;
    }
    const has = (kind: string) => shapes.some((each) => each.kind === kind);
    const absences = [
      ...(has('null') ? ['null'] : []),
      ...(settings.optional ? ['omitted'] : has('undefined') ? ['undefined'] : []),
    ];
    const others = present.some(({ kind }) => kind !== shape.kind);
    const guess = shape.kind === 'anything' ? 'it takes anything' : others ? 'one member of a union' : undefined;
    return withAbsences({ ...input, guess }, absences, settings.chance ?? (settings.optional ? 0.5 : 0.9));
  }
  return obstacle ?? { why: 'no value has its type' };
}

export function inputOf(how: InputTranslation, type: Type, name: string, settings: Settings = {}): Input | Obstacle {
  return inputOfShapes(how, shapesOf(how.compiler, type), name, {
    ...settings,
    typeName: nameOf(type.getNonNullableType()),
  });
}
