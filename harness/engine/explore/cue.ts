/** How a drill tells the chooser what it wants of a call. The spec's domains still decide what is on offer. */
import type { Value } from '../../spec/expression/frame.ts';
import type { ScalarName } from '../../spec/spec.ts';

export interface Cue {
  /** To be picked wherever they are on offer, each once. */
  handles: number[];
  /** Numbers and strings are made from this. */
  number: number;
  /** The way to go at each `oneOf` in turn. */
  options?: number[];
}

const WIDE: ScalarName[] = ['int', 'int16', 'uint16', 'uint32', 'float', 'double'];

/** Each method gives undefined where the cue has no wish. */
export class Prompter {
  /** The ways that the latest draw went. */
  taken: number[] = [];
  private readonly cue: Cue;
  private unused: number[] = [];
  private draws = 0;

  constructor(cue: Cue) {
    this.cue = cue;
  }

  nextDraw(): void {
    this.draws++;
    this.taken = [];
    this.unused = [...this.cue.handles];
  }

  handle(from: readonly number[]): number | undefined {
    const at = this.unused.findIndex((handle) => from.includes(handle));
    return at < 0 ? undefined : this.unused.splice(at, 1)[0];
  }

  /** The cue's number and options may not suit the case, so only the first draw goes by them. */
  scalar(name: ScalarName): Value | undefined {
    const { number } = this.cue;
    if (this.draws > 1) return undefined;
    if (name === 'string') return `k${number}`;
    if (name === 'long' || name === 'opaque') return BigInt(number);
    return WIDE.includes(name) ? number : undefined;
  }

  option(count: number, otherwise: number): number {
    const wanted = this.draws > 1 ? undefined : this.cue.options?.[this.taken.length];
    const option = wanted !== undefined && wanted < count ? wanted : otherwise;
    this.taken.push(option);
    return option;
  }
}
