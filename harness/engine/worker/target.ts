/** The implementation as the loop sees it: the generated client, on the model's values, giving outcomes. */
import { brief } from '../../model/checks.ts';
import { type Export, exporter } from '../../model/convert.ts';
import type { HandleTable } from '../../model/handle-table.ts';
import type { Outcome } from '../../model/oracle.ts';
import type { Fault } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { type Spec, UNSUPPORTED } from '../../spec/spec.ts';
import { BoundaryFault, type Driver, type Invoke, Refusal } from '../../targets/driver.ts';
import { InputError } from '../../text/input-error.ts';
import type { Peer } from '../like/peer.ts';

export interface Surroundings {
  driver: Driver;
  client: Record<string, Invoke | undefined>;
  heartbeat: Int32Array;
  peer?: Peer | undefined;
  /** NaN when there is no such file. */
  fileSize(name: string): number;
}

/** The innermost place that is in a file and not in Node, without its folders, since results travel. */
function siteOf({ stack }: Error): string | undefined {
  return /^\s+at (?![^\n]*\bnode:)[^\n]*[/\\]([^/\\\n]+:\d+):\d+\)?$/m.exec(String(stack))?.[1];
}

/** For a call that threw something other than a refusal. */
function faultOf(thrown: unknown): Omit<Fault, 'requirement'> {
  const crash = { kind: 'crash', symptom: 'crash', expected: 'an answer' } as const;
  if (thrown instanceof BoundaryFault) {
    const { kind, message } = thrown;
    if (kind === 'crash') return { ...crash, actual: message, fatal: true };
    if (kind === 'memory')
      return { kind, symptom: kind, expected: 'writes to its outputs alone', actual: `it ${message}` };
    return { kind, symptom: 'wrong-result', expected: 'a well-formed answer', actual: `it ${message}` };
  }
  if (!(thrown instanceof Error)) return { ...crash, actual: `it threw ${brief(thrown)}` };
  // An error of a class of its own still inherits the name `Error`.
  const name = (thrown.name === 'Error' && thrown.constructor?.name) || thrown.name;
  const site = siteOf(thrown);
  const actual = `it threw ${name}${thrown.message ? `: ${thrown.message}` : ''}${site ? ` (at ${site})` : ''}`;
  return { ...crash, actual, ...(site && { site }) };
}

export class Target {
  readonly driver: Driver;
  /** By operation; undefined for one that the implementation lacks. */
  readonly functions: (Invoke | undefined)[];
  private readonly exports: Export[][];
  private readonly errors: Set<unknown>;

  constructor(
    spec: Spec,
    { driver, client }: Pick<Surroundings, 'driver' | 'client'>,
    table: Pick<HandleTable, 'rawOf'>,
  ) {
    this.driver = driver;
    this.functions = spec.operations.map(({ name }) => client[name]);
    this.exports = spec.operations.map(({ inputs }) => inputs.map(({ type }) => exporter(type, table.rawOf)));
    this.errors = new Set([UNSUPPORTED, ...spec.errors.map(({ name }) => name)]);
  }

  /** A promise only if the implementation gave one, so that synchronous calls never wait for the event loop. */
  call(operation: number, args: Value[]): Outcome | Promise<Outcome> {
    const raw = (this.exports[operation] as Export[]).map((convert, at) => convert(args[at] as Value));
    try {
      const result = (this.functions[operation] as Invoke)(...raw);
      if (!(result instanceof Promise)) return { kind: 'returned', result };
      return result.then((value): Outcome => ({ kind: 'returned', result: value }), this.outcomeOf);
    } catch (thrown) {
      return this.outcomeOf(thrown);
    }
  }

  readonly outcomeOf = (thrown: unknown): Exclude<Outcome, { kind: 'returned' }> => {
    // The driver has found that the spec has no native form for this call.
    if (thrown instanceof InputError) throw thrown;
    const { code, message } = (thrown ?? {}) as { code?: unknown; message?: unknown };
    if (!(thrown instanceof Refusal) && !this.errors.has(code)) return { kind: 'broke', fault: faultOf(thrown) };
    return {
      kind: 'refused',
      error: code as string,
      message: typeof message === 'string' && message !== code ? message : '',
    };
  };
}
