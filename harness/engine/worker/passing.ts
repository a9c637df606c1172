/** How arrays and strings cross a native boundary: the modes that the spec has rules for, and room for the answers. */
import type { Admitted, Oracle } from '../../model/oracle.ts';
import type { Modes } from '../../model/trace.ts';
import { ModelError } from '../../spec/expression/frame.ts';
import { type Driver, type Mode, type OutputBuffer, ROOMY } from '../../targets/driver.ts';
import type { Random } from '../random.ts';

/** From this many calls on, an answer whose length the model cannot tell may have outgrown the usual buffer. */
const LONG_SEQUENCE = 100;

export class Passing {
  private readonly oracle: Oracle;
  private readonly boundary: Driver['boundary'];
  private readonly offers: { modes: Mode[]; buffers: OutputBuffer[] }[] = [];

  constructor(oracle: Oracle, { boundary }: Driver) {
    this.oracle = oracle;
    this.boundary = boundary;
  }

  draw(call: Admitted, random: Random): Modes | undefined {
    const { modes } = this.offer(call);
    const { inert, check, declared } = call.chosen;
    if (modes.length === 0 || declared.misuse || check.open) return undefined;
    const wanted: Modes = {};
    for (let left = random.among([1, 1, 3]); left > 0; left--) {
      const { parameter, name, refused } = random.among(modes);
      // A refused change builds nothing, and may end the sequence.
      if (!refused || inert || random.chance(0.5)) wanted[parameter] = { name };
    }
    return this.fit(call, wanted);
  }

  /** Gives modes that need it the length that the output will have, and drops those that it does not suit. */
  fit(call: Admitted, wanted: Modes): Modes | undefined {
    let modes: Modes | undefined;
    for (const { parameter, name, minimumSize } of this.offer(call).modes) {
      if (wanted[parameter]?.name !== name) continue;
      const size =
        minimumSize === undefined || call.chosen.declared.mayFail ? undefined : this.dueLength(call, parameter);
      if (minimumSize !== undefined && (size === undefined || size < minimumSize)) continue;
      modes = { ...modes, [parameter]: size === undefined ? { name } : { name, size } };
    }
    return modes;
  }

  mustBeRefused(call: Admitted, modes: Modes): boolean {
    return this.offer(call).modes.some(({ refused, parameter, name }) => refused && modes[parameter]?.name === name);
  }

  /** Larger buffers, so that a right answer never fails for want of room. A mode with a size of its own stands. */
  room(call: Admitted, modes: Modes | undefined, callsMade: number): Modes | undefined {
    let room: Modes | undefined;
    for (const { parameter, holds, ample } of call.chosen.check.fails ? [] : this.offer(call).buffers) {
      if (modes?.[parameter]?.size !== undefined) continue;
      const size = this.dueLength(call, parameter) ?? (callsMade < LONG_SEQUENCE ? undefined : ample);
      if (size !== undefined && size > holds) room = { ...room, [parameter]: { name: ROOMY, size } };
    }
    return room;
  }

  private offer({ operation: { index, declared } }: Admitted): Passing['offers'][number] {
    this.offers[index] ??= {
      modes:
        this.boundary?.modes(declared.name).filter(({ name }) => Object.hasOwn(this.oracle.spec.rules, name)) ?? [],
      buffers: this.boundary?.buffers(declared.name) ?? [],
    };
    return this.offers[index];
  }

  private dueLength(call: Admitted, parameter: string): number | undefined {
    try {
      return call.chosen.sizes.get(parameter)?.(this.oracle.resume(call));
    } catch (error) {
      // The call may yet be refused, and then nothing is due. Otherwise the oracle meets the same error.
      if (error instanceof ModelError) return undefined;
      throw error;
    }
  }
}
