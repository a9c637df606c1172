/**
 * One entry of `then`. It has a general form and perhaps a quicker one, which holds only if no earlier entry has
 * changed the same variable.
 */
import { suggest } from '../../text/suggest.ts';
import type { Type, Update, UpdateForm } from '../spec.ts';
import { collection } from './builtins/call.ts';
import { plainArguments } from './builtins/index.ts';
import { convert, copyOf, isOwned, mismatch, present, recordLiteral, widen } from './convert.ts';
import { expressionOf } from './expression.ts';
import { field, stateVariable } from './names.ts';
import { type Node, parse } from './parse.ts';
import { attempt, inPart, Rejection, reject } from './problem.ts';
import type { Checked, Scope } from './scope.ts';
import { translate } from './translate.ts';
import { evaluation, type Operand, quote, Unit } from './unit.ts';

interface Path {
  variable: string;
  /** What is there now. */
  current: Operand;
  assign(js: string): string;
  /** Present when the path ends in a map's key. */
  remove?: string;
}

function pathOf(unit: Unit, node: Node, keys: string[]): Path {
  if (node.type === 'Identifier') {
    const { name } = node;
    const found = stateVariable(unit, name);
    if (found) return { variable: name, current: { ...found, span: node }, assign: (js) => `${found.js}=${js}` };
    if (unit.scope.broken?.includes(name)) throw new Rejection();
    const known = unit.scope.state.map((variable) => variable.name);
    return reject(node, 'unknown-name', `there is no state variable \`${name}\``, suggest(name, known));
  }
  if (node.type !== 'MemberExpression') {
    return reject(node, 'forbidden-syntax', 'a path is a state variable followed by fields and map keys');
  }
  const parent = pathOf(unit, node.object as Node, keys);
  const object = present(unit, parent.current);
  const { type } = object;
  const { property } = node;
  if (!node.computed && property.type === 'Identifier') {
    const current = { ...field(unit, object, property), span: node };
    // A record is replaced and not changed, so values that hold no map never need a copy.
    const assign = (js: string) => {
      const names = type.kind === 'record' ? type.fields.map(({ name }) => name) : [];
      const literal = recordLiteral(names.map((name) => [name, name === property.name ? 'x' : `r[${quote(name)}]`]));
      return parent.assign(`${unit.constant(`(r,x)=>${literal}`)}(${object.js},${js})`);
    };
    return { variable: parent.variable, current, assign };
  }
  if (type.kind !== 'map') {
    return mismatch(unit, object, 'a map', type.kind === 'list' ? 'assign replace(list, i, x) to the list' : undefined);
  }
  const key = `key${keys.length}`;
  keys.push(convert(unit, unit.compile(property as Node), type.key).js);
  return {
    variable: parent.variable,
    current: { js: `$at(${object.js},${key},${unit.label(node)})`, type: type.value, span: node },
    assign: (js) => `${object.js}.set(${key},${js})`,
    remove: `${object.js}.delete(${key})`,
  };
}

function stored(unit: Unit, node: Node, type: Type): string {
  const value = convert(unit, unit.compile(node), type);
  return isOwned(value) ? value.js : copyOf(unit, value.js, type);
}

/** The values to evaluate, by name, and the statement that then uses them. */
interface Action {
  values: Record<string, string>;
  assign: string;
}

/** `m: merge(m, x)` and its like, done to the map itself, which saves a copy of it. */
function inPlace(unit: Unit, node: Node, target: string, { variable, current }: Path): Action | undefined {
  const { type, js } = current;
  if (type.kind !== 'map' || node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
  const { name } = node.callee;
  const { inputs = [], lets = [], definitions } = unit.scope;
  const isHidden = [...inputs, ...lets].some((named) => named.name === variable);
  if (isHidden || definitions.some((definition) => definition.name === name)) return undefined;
  const [first, second, third] = plainArguments(node.arguments);
  if (!first || !second || unit.text.slice(first.start, first.end) !== target.trim()) return undefined;
  if (name === 'merge') return { values: { value: stored(unit, second, type) }, assign: `$mergeInto(${js},value)` };
  if (name === 'put' && third) {
    const values = { key: stored(unit, second, type.key), value: stored(unit, third, type.value) };
    return { values, assign: `${js}.set(key,value)` };
  }
  if (name !== 'drop') return undefined;
  const keys = collection(unit, unit.compile(second));
  const of = widen(unit, type.key, { ...keys, type: keys.type.of });
  return { values: { value: convert(unit, keys, { kind: keys.type.kind, of }).js }, assign: `$dropFrom(${js},value)` };
}

/** A map that is given back as it was, as by `m: done ? m : f(m)`, needs no copy. */
function unlessSame(unit: Unit, node: Node, { current, assign }: Path): Action | undefined {
  if (current.type.kind !== 'map') return undefined;
  const value = convert(unit, unit.compile(node), current.type);
  if (isOwned(value)) return undefined;
  const kept = unit.block({ x: value.js, now: current.js }, `return x===now?x:${copyOf(unit, 'x', current.type)}`);
  return { values: { value: kept }, assign: assign('value') };
}

function formOf(unit: Unit, { values, assign }: Action, keys: string[]): UpdateForm {
  const all = [...Object.entries(values), ...keys.map((js, i) => [`key${i}`, js] as const)];
  const evaluate = all.map(([name, js]) => `${name}=${js}`).join(';');
  const locals = `let ${all.map(([name]) => name)};`;
  const step = (statements: string): string => unit.arrow(['f'], statements);
  return {
    atOnce: `return ${step(locals + evaluation(`${evaluate};${assign}`))}`,
    inTwo: `${locals}return [${step(evaluation(evaluate))},${step(evaluation(assign))}]`,
  };
}

export function compileUpdate(target: string, text: string, scope: Scope): Checked<Update> {
  const keys: string[] = [];
  const left = attempt((problems) => {
    const unit = new Unit(target, scope, problems, translate);
    return { unit, path: pathOf(unit, parse(target), keys) };
  });
  if (!left.value) return inPart('key', { problems: left.problems });
  const { unit, path } = left.value;
  const { type } = path.current;

  function actionsOf(node: Node): Action[] {
    if (node.type === 'Identifier' && node.name === 'remove') {
      if (path.remove) return [{ values: {}, assign: path.remove }];
      return reject(node, 'not-allowed-here', '`remove` needs a path that ends in a key of a map');
    }
    const general = { values: { value: stored(unit, node, type) }, assign: path.assign('value') };
    const quick = inPlace(unit, node, target, path) ?? (keys.length === 0 ? unlessSame(unit, node, path) : undefined);
    return quick ? [general, quick] : [general];
  }

  const right = attempt((problems): Update => {
    unit.moveTo(text, problems);
    const forms = actionsOf(parse(text)).map((action) => formOf(unit, action, keys));
    const preamble = unit.preamble(forms.map(({ atOnce }) => atOnce).join());
    return { target, writes: path.variable, value: expressionOf(unit, type, preamble), forms };
  });
  return inPart('value', right);
}
