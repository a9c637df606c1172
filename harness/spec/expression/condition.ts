/** Takes a condition apart, through `let`s and definitions, so that the engine can see which part stands in its way. */
import type { AnyNode } from 'acorn';
import type { Expression, Let, Operation, Spec } from '../spec.ts';
import { compileExpression } from './expression.ts';
import { type Node, parse, withoutParentheses } from './parse.ts';
import { attempt } from './problem.ts';
import { renameIn } from './rename.ts';
import type { Scope } from './scope.ts';

export interface Operand {
  value: Expression;
  /** The places of the inputs that it depends on. */
  inputs: number[];
}

/** A part with no `&&`, `||` or `!` around it. */
export interface Test extends Operand {
  kind: 'test';
  /** The two sides of a comparison, or the arguments of a function. */
  operands: Operand[];
  /** It compares two numbers, so there is a distance to close. */
  numeric: boolean;
}

export type Condition = Test | { kind: 'all' | 'any'; parts: Condition[] } | { kind: 'not'; part: Condition };

export interface Conditions {
  requires: Condition;
  /** The `when` of each case. */
  cases: Condition[];
  /** By case: the tests on the inputs that its checks and effects branch on. */
  branches: Test[][];
}

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
/** Definitions that use each other several times would multiply. */
const MOST_EXPANSIONS = 24;

const isNumber = ({ value: { type } }: Operand): boolean =>
  type.kind === 'enum' || (type.kind === 'scalar' && ['int', 'long', 'double'].includes(type.name));

export function testsIn(condition: Condition): Test[] {
  if (condition.kind === 'test') return [condition];
  return condition.kind === 'not' ? testsIn(condition.part) : condition.parts.flatMap(testsIn);
}

/** The tests of every `?:` within the node. */
function forksIn(node: unknown): Node[] {
  if (typeof node !== 'object' || node === null) return [];
  const own = node as AnyNode;
  if (own.type === 'ArrowFunctionExpression') return [];
  return [...(own.type === 'ConditionalExpression' ? [own.test] : []), ...Object.values(node).flatMap(forksIn)];
}

class Reader {
  private expansions = 0;
  private readonly scope: Scope;
  private readonly lets: Let[];
  private readonly compiled = new Map<string, Operand | undefined>();

  constructor(spec: Spec, { inputs }: Operation, lets: Let[]) {
    const state = spec.state;
    this.lets = lets;
    const variables = lets.map(({ name, slot, value: { type, reads } }) => ({ name, slot, type, reads }));
    this.scope = { types: spec, state, definitions: spec.definitions, inputs, lets: variables };
  }

  all(expressions: (Expression | undefined)[]): Condition {
    this.expansions = 0;
    return { kind: 'all', parts: expressions.flatMap((it) => (it ? [this.read(it.text)] : [])) };
  }

  forks({ text }: Expression): Test[] {
    const forks = text.includes('?') ? forksIn(attempt(() => parse(text)).value) : [];
    return forks.flatMap((node) => testsIn(this.condition(node, text)));
  }

  private read(text: string): Condition {
    const node = attempt(() => parse(text)).value;
    return node ? this.condition(node, text) : { kind: 'all', parts: [] };
  }

  private condition(whole: Node, text: string): Condition {
    const node = withoutParentheses(whole);
    const part = (inner: Node): Condition => this.condition(inner, text);
    if (node.type === 'UnaryExpression' && node.operator === '!') return { kind: 'not', part: part(node.argument) };
    if (node.type === 'LogicalExpression' && node.operator !== '??')
      return { kind: node.operator === '&&' ? 'all' : 'any', parts: [part(node.left), part(node.right)] };
    if (node.type === 'ConditionalExpression') {
      const test = part(node.test);
      const yes: Condition = { kind: 'all', parts: [test, part(node.consequent)] };
      return { kind: 'any', parts: [yes, { kind: 'all', parts: [{ kind: 'not', part: test }, part(node.alternate)] }] };
    }
    const meaning = this.expansions < MOST_EXPANSIONS ? this.meaningOf(node, text) : undefined;
    if (meaning === undefined) return this.test(node, text);
    this.expansions++;
    return this.read(meaning);
  }

  /** The text that a `let` or a definition stands for. */
  private meaningOf(node: Node, text: string): string | undefined {
    const [callee, args] = node.type === 'CallExpression' ? [node.callee, node.arguments] : [node, []];
    if (callee.type !== 'Identifier') return undefined;
    const named = ({ name }: { name: string }): boolean => name === callee.name;
    const known = callee === node ? this.lets.findLast(named) : undefined;
    if (known || (callee === node && this.scope.inputs?.some(named))) return known?.value.text;
    const definition = this.scope.definitions.find(named);
    if (definition?.parameters.length !== args.length) return undefined;
    // In two steps, since an argument may use the name of another parameter.
    const renames = [
      ...definition.parameters.map(({ name }, at) => ({ from: name, to: `argument__${at}` })),
      ...args.map(({ start, end }, at) => ({ from: `argument__${at}`, to: `(${text.slice(start, end)})` })),
    ];
    return renames.reduce((body, rename) => renameIn(body, { ...rename, variable: true }), definition.body.text);
  }

  private test(node: Node, text: string): Condition {
    const operand = ({ start, end }: { start: number; end: number }): Operand[] =>
      [this.operand(text.slice(start, end))].filter((it) => it !== undefined);
    const [whole] = operand(node);
    // It needs the call's outcome.
    if (whole === undefined) return { kind: 'all', parts: [] };
    const compares = node.type === 'BinaryExpression' && COMPARISONS.includes(node.operator);
    const parts = compares ? [node.left, node.right] : node.type === 'CallExpression' ? node.arguments : [];
    const operands = parts.filter(({ type }) => type !== 'ArrowFunctionExpression').flatMap(operand);
    const numeric = compares && operands.length === 2 && operands.every(isNumber);
    return { kind: 'test', ...whole, operands, numeric };
  }

  private operand(text: string): Operand | undefined {
    if (!this.compiled.has(text)) {
      const { value } = compileExpression(text, this.scope);
      this.compiled.set(text, value && { value, inputs: [...new Set(this.inputsIn(text, this.lets))] });
    }
    return this.compiled.get(text);
  }

  private inputsIn(text: string, lets: Let[]): number[] {
    return (text.match(/(?<![.\w])\w+/g) ?? []).flatMap((word) => {
      const at = lets.findLastIndex(({ name }) => name === word);
      if (at >= 0) return this.inputsIn((lets[at] as Let).value.text, lets.slice(0, at));
      const input = this.scope.inputs?.findIndex(({ name }) => name === word) ?? -1;
      return input < 0 ? [] : [input];
    });
  }
}

export function conditionsOf(spec: Spec, operation: Operation): Conditions {
  const reader = new Reader(spec, operation, operation.lets);
  return {
    requires: reader.all(operation.requires),
    cases: operation.cases.map(({ when }) => reader.all([when])),
    branches: operation.cases.map(({ returns, updates, also }) => {
      const values = [...returns.flatMap(({ equals }) => equals ?? []), ...updates.map(({ value }) => value)];
      const tests = [...values.flatMap((it) => reader.forks(it)), ...testsIn(reader.all(also.map(({ when }) => when)))];
      return tests.filter(({ inputs }) => inputs.length > 0);
    }),
  };
}
