/** How the chooser is told what is wanted of one call. The spec's domains still decide what is on offer. */
import type { Value } from '../../spec/expression/frame.ts';
import type { Operation } from '../../spec/spec.ts';
import type { Call } from '../trace.ts';

/** A scalar or an enum member, with the name of its type. */
type Named = [type: string, value: Value];

export interface Cue {
  /** To be picked wherever they are on offer, each once. The same goes for `values`. */
  handles: number[];
  values?: Named[];
  /** Other numbers and strings are made from this. */
  number?: number;
  /** The way to go at each `oneOf` in turn. */
  options?: number[];
  /** How often a list is long. */
  largeness?: number;
}

const WIDE = ['int', 'int16', 'uint16', 'uint32', 'float', 'double'];

/** For making a call again. Its lists are drawn anew. */
export function cueFor({ inputs, onInstance }: Operation, { args }: Call): Cue {
  const [handles, values]: [number[], Named[]] = [[], []];
  for (const [position, { type }] of inputs.entries()) {
    const value = args[position] as Value;
    if (type.kind === 'enum' || (type.kind === 'scalar' && type.name !== 'bytes')) values.push([type.name, value]);
    else if (type.kind === 'handle' && !(onInstance && position === 0)) handles.push(value as number);
  }
  return { handles, values };
}

/** Each method gives undefined where the cue has no wish. */
export class Prompter {
  readonly cue: Cue;
  /** The ways that the latest draw went. */
  taken: number[] = [];
  private handles: number[] = [];
  private values: Named[] = [];
  private draws = 0;

  constructor(cue: Cue) {
    this.cue = cue;
  }

  /** The latest draw has used all of the cue's values. */
  get content(): boolean {
    return this.values.length === 0;
  }

  nextDraw(): void {
    this.draws++;
    this.taken = [];
    this.handles = [...this.cue.handles];
    this.values = [...(this.cue.values ?? [])];
  }

  handle(from: readonly number[]): number | undefined {
    const at = this.handles.findIndex((handle) => from.includes(handle));
    return at < 0 ? undefined : this.handles.splice(at, 1)[0];
  }

  value(type: string, isOffered: (value: Value) => boolean): Value | undefined {
    const at = this.values.findIndex(([name, value]) => name === type && isOffered(value));
    return at < 0 ? undefined : this.values.splice(at, 1)[0]?.[1];
  }

  /** The cue's number and options may not suit the case, so only the first draw goes by them. */
  numbered(type: string): Value | undefined {
    const { number } = this.cue;
    if (number === undefined || this.draws > 1) return undefined;
    if (type === 'string') return `k${number}`;
    if (type === 'long' || type === 'opaque') return BigInt(number);
    return WIDE.includes(type) ? number : undefined;
  }

  option(count: number, otherwise: number): number {
    const wanted = this.draws > 1 ? undefined : this.cue.options?.[this.taken.length];
    const option = wanted !== undefined && wanted < count ? wanted : otherwise;
    this.taken.push(option);
    return option;
  }
}
