/** The source of one operation's native call, as its parameters add to it. */
import type { CArgument, Passing, Signature } from '../../bindings/conventions/convention.ts';
import { stringsOf } from '../../bindings/conventions/signature.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { base, GUARD_WORD, POISON_WORD, START } from './arena.ts';
import { POISON } from './patterns.ts';
import type { Ownership } from './value-code.ts';

/** Inputs are `a0`, `a1`, …, outputs `o0`, `o1`, …, and the return value is `r`. Text from the spec is only ever a literal. */
export class CallCode {
  /** Statements by phase, in the order that they run. What `readOnly` reserves has to come back unchanged. */
  readonly readOnly: string[] = [];
  readonly writable: string[] = [];
  /** Right after the call, refused or not: copy the structs behind handles, clear their pointers, and check. */
  readonly copies: string[] = [];
  readonly withdrawals: string[] = [];
  readonly after: string[] = [];
  /** Conditions under which only the guards are judged, and the call is made again plainly. */
  readonly repeatIf: string[] = [];
  /** `[name, offset, bytes]` of each read-only input, to say which one was written to. */
  readonly sealed: string[] = [];
  readonly arguments = new Map<CArgument, string>();
  /** The statements that declare each output, by its index. */
  readonly outputs: string[] = [];
  /** The library's functions that free outputs, as `free0`, `free1`, … */
  readonly frees: string[] = [];
  /** The first offset after the cells. */
  top = START;

  readonly spec: Spec;
  readonly operation: Operation;
  readonly signature: Signature;

  constructor(spec: Spec, operation: Operation, signature: Signature) {
    this.spec = spec;
    this.operation = operation;
    this.signature = signature;
  }

  /** Passes a pointer to a guarded cell of its own, which starts as poison or as zero. Gives its offset. */
  cell(argument: CArgument, start: 'poison' | 'zero'): number {
    const bytes = argument.pointers > 1 ? 8 : argument.type.size;
    const at = this.top + 8;
    const first = at >> 2;
    const last = (at + bytes + 3) >> 2;
    this.top = (last * 4 + 4 + 7) & ~7;
    const whole = Array.from({ length: bytes >> 2 }, (_, word) => first + word);
    const guards = [first - 1, last];
    const rest = at + whole.length * 4;
    this.writable.push(...guards.map((word) => `i32[${word}] = ${GUARD_WORD};`));
    this.writable.push(...whole.map((word) => `i32[${word}] = ${start === 'poison' ? POISON_WORD : 0};`));
    const broken = guards.map((word) => `i32[${word}] !== ${GUARD_WORD}`);
    if (bytes % 4 !== 0) {
      this.writable.push(
        `i32[${last - 1}] = ${GUARD_WORD}; fill(${rest}, ${bytes % 4}, ${start === 'poison' ? POISON : 0});`,
      );
      broken.push(`i32[${last - 1}] >> ${(bytes % 4) * 8} !== ${GUARD_WORD >> ((bytes % 4) * 8)}`);
    }
    this.after.push(`if (${broken.join(' || ')}) throw overrun(${JSON.stringify(argument.name)}, ${bytes});`);
    this.arguments.set(argument, String(base + at));
    return at;
  }

  /** A statement that faults if the cell still holds its poison. One of under four bytes could do so by right. */
  assertSet(argument: CArgument, at: number): string {
    const bytes = argument.pointers > 1 ? 8 : argument.type.size;
    if (bytes < 4) return '';
    const words = Array.from({ length: bytes >> 2 }, (_, word) => `i32[${(at >> 2) + word}] === ${POISON_WORD}`);
    const excuse = argument.role === 'data' ? ' && !state.poisonPassed' : '';
    return `if (${words.join(' && ')}${excuse}) throw unset(${JSON.stringify(argument.name)});`;
  }

  freeFunction(symbol: string | undefined): string {
    if (symbol === undefined || symbol === 'free') return String(symbol);
    if (!this.frees.includes(symbol)) this.frees.push(symbol);
    return `free${this.frees.indexOf(symbol)}`;
  }

  ownership(passing: Passing): Ownership {
    const { onHeap, free } = stringsOf(this.spec, passing);
    return {
      onHeap,
      keep: passing.parameter.c.keep,
      free: this.freeFunction(free),
      name: JSON.stringify(passing.parameter.name),
    };
  }

  /** The expression for the chosen mode of a parameter, or undefined. */
  mode({ parameter }: Passing): string {
    return `modes?.[${JSON.stringify(parameter.name)}]`;
  }

  /** The expression for a `length` or `offset` hint. */
  quantity(hint: number | string): string {
    if (typeof hint === 'number') return String(hint);
    const { input, output, shape } = this.signature.parameters.find(
      ({ parameter }) => parameter.name === hint,
    ) as Passing;
    if (input < 0) return `Number(o${output})`;
    return shape === 'one' ? `Number(a${input})` : `(a${input}?.length ?? 0)`;
  }
}
