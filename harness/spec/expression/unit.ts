/**
 * The state of one expression's compilation, and the JavaScript around it.
 *
 * In generated code `f` is the frame, `v1` a local, `h1` a helper, and `$name` an export of the runtime. Text from
 * a spec enters only through `quote`. Much of the code never runs often enough to be optimised, so what it does most,
 * such as a lookup or counting work, is written out in place of a call.
 */
import type { Definition, Type } from '../spec.ts';
import type { Node } from './parse.ts';
import { reject, type Span } from './problem.ts';
import * as runtime from './runtime/index.ts';
import type { Problem, Scope } from './scope.ts';
import { sizeOf } from './types.ts';
import { Uses } from './uses.ts';

const MAX_DEPTH = 200;
const MAX_NODES = 100_000;
const MAX_TYPE_SIZE = 2000;

/** JavaScript for a value. It is always safe as an operand. */
export interface Code {
  js: string;
  type: Type;
  /** The same, but giving `undefined` where `js` would throw `NO_VALUE`, which is slow. */
  soft?: string;
  /** Every map in the value is new, so the state may keep it without a copy. */
  owned?: boolean;
  /** Its length, without building it. */
  length?: string;
  /** How a loop can walk it without building it. */
  view?: { kind: 'keys' | 'values'; map: string } | { kind: 'range'; from: string; to: string };
}

/** Code with the place in the text that it came from. */
export type Operand = Code & { span: Span };

export interface Local {
  name: string;
  js: string;
  type: Type;
}

export const quote = (text: string): string => JSON.stringify(text);

/** Whether the code only reads a local or a part of the frame, or is a whole number. */
export const isVariable = (js: string): boolean => /^(v?\d+|f\.\w+\["?\w+"?\])$/.test(js);

export class Unit {
  text: string;
  readonly scope: Scope;
  problems: Problem[];
  readonly locals: Local[] = [];
  /** Of the part that is being compiled, and in the end of the whole. */
  uses = new Uses();
  afterCall = false;
  /** While definitions are being compiled, this compiles one on demand. */
  findDefinition: (name: string, span: Span) => Definition | undefined;
  private readonly translate: (node: Node, unit: Unit) => Code;
  private readonly helpers = new Map<string, string>();
  /** The locals that an expression assigns in passing, and that the function around it has to declare. */
  private readonly temporaries = new Set<string>();
  private localCount = 0;
  private depth = 0;
  private nodes = 0;

  constructor(text: string, scope: Scope, problems: Problem[], translate: Unit['translate']) {
    this.text = text;
    this.scope = scope;
    this.problems = problems;
    this.translate = translate;
    this.findDefinition = (name) => scope.definitions.find((definition) => definition.name === name);
  }

  /** Goes on with another text whose code will stand beside that of the first. */
  moveTo(text: string, problems: Problem[]): void {
    this.text = text;
    this.problems = problems;
  }

  compile(node: Node): Operand {
    if (++this.depth > MAX_DEPTH || ++this.nodes > MAX_NODES) {
      reject(node, 'too-deep', 'this is nested too deeply', 'move a part of it into defs');
    }
    const code = this.translate(node, this);
    this.depth--;
    if (sizeOf(code.type) > MAX_TYPE_SIZE) reject(node, 'too-deep', 'the type of this value is too large');
    return { ...code, span: node };
  }

  /** A piece of the text, short enough for a message. */
  excerpt(span: Span): string {
    const text = this.text.slice(span.start, Math.min(span.end, span.start + 400)).replace(/\s+/g, ' ');
    return text.length > 80 ? `${text.slice(0, 77)}...` : text;
  }

  /** The excerpt as a literal, for a message at run time. */
  label(span: Span): string {
    return quote(this.excerpt(span));
  }

  newLocal(): string {
    return `v${this.localCount++}`;
  }

  /** Lets an expression assign a local, by default a new one. */
  temporary(local = this.newLocal()): string {
    this.temporaries.add(local);
    return local;
  }

  /** A value that is needed twice: `first` evaluates it, and `again` repeats it. */
  twice(js: string): { first: string; again: string } {
    if (isVariable(js)) return { first: js, again: js };
    const local = this.temporary();
    return { first: `(${local}=${js})`, again: local };
  }

  /** A function with the temporaries that its statements need. */
  arrow(parameters: string[], statements: string): string {
    const own = [...new Set(statements.match(/\bv\d+\b/g))].filter(
      (local) => this.temporaries.has(local) && !parameters.includes(local),
    );
    return `(${parameters})=>{${own.length > 0 ? `let ${own};` : ''}${statements}}`;
  }

  /** Names a value that is computed once, when the expression is linked. */
  constant(js: string): string {
    const name = this.helpers.get(js) ?? `h${this.helpers.size}`;
    this.helpers.set(js, name);
    return name;
  }

  /**
   * Makes statements usable as an expression. They become a function of their own that takes the locals which they
   * use, so no closure is allocated and each loop gets its own type feedback.
   */
  block(bindings: Record<string, string>, statements: string): string {
    const used = new Set(statements.match(/\bv\d+\b/g));
    const passed = ['f', ...this.locals.map((local) => local.js).filter((js) => used.has(js))];
    const helper = this.constant(this.arrow([...passed, ...Object.keys(bindings)], statements));
    return `${helper}(${[...passed, ...Object.values(bindings)]})`;
  }

  /** Declares the helpers and the parts of the runtime that this code needs. */
  preamble(user: string): string {
    const needed = new Set(user.match(/\bh\d+\b/g));
    let code = '';
    for (const [js, name] of [...this.helpers].reverse()) {
      if (!needed.has(name)) continue;
      for (const inner of js.match(/\bh\d+\b/g) ?? []) needed.add(inner);
      code = `const ${name}=${js};\n${code}`;
    }
    const imports = [...new Set((code + user).match(/(?<=\$)\w+/g))].filter((name) => Object.hasOwn(runtime, name));
    return imports.length === 0 ? code : `const {${imports.map((name) => `${name}:$${name}`)}}=runtime;\n${code}`;
  }
}

/** The statement that pays for this many steps. */
export const spending = (steps: string): string => `if(($work.left-=${steps})<0)$exhausted();`;

/** Statements as one evaluation: with a new allowance of work, and with the expression's text in any error. */
export function evaluation(statements: string): string {
  if (!/\$|\bh\d/.test(statements)) return statements;
  const start = `if($work.left<$work.least)$work.least=$work.left;$work.left=${runtime.MAX_STEPS};`;
  return `${start}try{${statements}}catch(e){throw $explain(e,source)}`;
}
