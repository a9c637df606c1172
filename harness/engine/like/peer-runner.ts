/** The engine's half of a process of the peer: it makes the calls that it is sent, and keeps its handles by number. */
import { loadClient } from '../../bindings/client.ts';
import { brief } from '../../model/checks.ts';
import { type Import, importer, WrongType } from '../../model/convert.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import type { Driver } from '../../targets/driver.ts';
import { Target } from '../worker/target.ts';
import type { PeerCall, PeerOutcome } from './peer.ts';

export class PeerRunner {
  readonly present: boolean[];
  private readonly spec: Spec;
  private readonly target: Target;
  private readonly imports: Import[][];
  private raws: unknown[] = [];
  private numbers = new Map<unknown, number[]>();
  /** The handles that the latest call gave, with their places. */
  private given = new Map<unknown, number>();

  constructor(spec: Spec, driver: Driver) {
    const rawOf = (handle: Value): unknown => this.raws[handle as number];
    const placeOf = (raw: unknown): number => this.given.get(raw) ?? this.given.set(raw, this.given.size).size - 1;
    this.spec = spec;
    this.target = new Target(spec, { driver, client: loadClient(spec, driver) }, { rawOf });
    this.present = this.target.functions.map((it) => it !== undefined);
    this.imports = spec.operations.map(({ outputs }) => outputs.map(({ type }) => importer(type, () => placeOf)));
  }

  /** Gives the last outcome of each time. */
  async run(calls: PeerCall[], times: number): Promise<PeerOutcome[]> {
    const outcomes: PeerOutcome[] = [];
    for (let time = 0; time < times; time++) {
      for (const call of calls) {
        // When a sequence is repeated, a call may not give what it gave at first.
        const isLost = call.named?.some(([, place]) => place >= this.given.size);
        const outcome: PeerOutcome = isLost ? { kind: 'malformed', text: 'too few handles' } : await this.call(call);
        outcomes[time] = outcome;
        if (outcome.kind === 'broke') return outcomes;
        if (isLost) break;
      }
    }
    return outcomes;
  }

  private name(named: PeerCall['named']): void {
    if (named === undefined) {
      this.target.driver.forget?.();
      [this.raws, this.numbers] = [[], new Map()];
    }
    const given = [...this.given.keys()];
    for (const [handle, place] of named ?? []) {
      this.raws[handle] = given[place];
      this.numbers.set(given[place], [...(this.numbers.get(given[place]) ?? []), handle]);
    }
    this.given = new Map();
  }

  private async call({ operation, args, modes, named }: PeerCall): Promise<PeerOutcome> {
    this.name(named);
    if (modes) this.target.driver.boundary?.use(modes);
    const outcome = await this.target.call(operation, args);
    if (outcome.kind === 'broke' && outcome.fault.kind === 'mismatch')
      return { kind: 'malformed', text: outcome.fault.actual };
    if (outcome.kind !== 'returned') return outcome;
    const { outputs } = this.spec.operations[operation] as Operation;
    try {
      const outs = (this.imports[operation] as Import[]).map((take, at) =>
        take(outputs.length === 1 ? outcome.result : Object(outcome.result)[outputs[at]?.name as string]),
      );
      return { kind: 'returned', outs, handles: [...this.given.keys()].map((raw) => this.numbers.get(raw) ?? []) };
    } catch (error) {
      if (!(error instanceof WrongType)) throw error;
      return { kind: 'malformed', text: brief(error.value) };
    }
  }
}
