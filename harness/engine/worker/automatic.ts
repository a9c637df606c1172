/** The calls that no source chooses: the target's set-up on each new instance, and what `settle` asks for. */
import type { Admitted, Oracle } from '../../model/oracle.ts';
import type { Call } from '../../model/trace.ts';
import { ModelError, type Value } from '../../spec/expression/frame.ts';
import type { ScriptStep } from '../../spec/spec.ts';
import type { Target } from './target.ts';

const MOST_IN_A_ROW = 5000;

type CallStep = Extract<ScriptStep, { kind: 'call' }>;

export class Automatic {
  private readonly oracle: Oracle;
  private readonly target: Target;
  private readonly setup: CallStep[];
  private setupLeft: CallStep[] = [];
  /** The step of the set-up that was proposed last, if the last proposal was one. */
  private step: CallStep | undefined;
  private variables: Value[] = [];
  /** The instance of the source's latest call. */
  private instance: Value = null;
  private mayBeUnsettled = false;
  private inARow = 0;

  constructor(oracle: Oracle, target: Target, setup: ScriptStep[]) {
    this.oracle = oracle;
    this.target = target;
    this.setup = setup.filter((step) => step.kind === 'call');
  }

  begin(): void {
    this.interrupt();
    if (this.oracle.spec.instance === undefined) this.setupLeft = [...this.setup];
    this.variables = [];
  }

  interrupt(): void {
    this.setupLeft = [];
    this.instance = null;
    this.mayBeUnsettled = false;
  }

  /** Whether the latest call has left a state to speak of. */
  hasState(): boolean {
    return this.oracle.spec.instance === undefined || this.oracle.table.isLive(this.instance as number);
  }

  made({ operation: { declared, profile, recorded }, chosen }: Admitted, call: Call): void {
    for (const [output, slot] of this.step?.bind.entries() ?? [])
      if (slot !== null) this.variables[slot] = call.outs?.[output] ?? null;
    this.mayBeUnsettled ||= !chosen.inert || recorded;
    if (call.automatic) return;
    this.inARow = 0;
    this.instance = declared.onInstance ? (call.args[0] as Value) : null;
    if (profile.role !== 'constructor' || call.outs === undefined) return;
    const { table } = this.oracle;
    this.instance = table.liveOf(table.types.instance).at(-1) ?? null;
    this.setupLeft = [...this.setup];
    this.variables = [this.instance];
  }

  /** `lost` if the model needs a call that cannot be made. */
  next(): Admitted | 'lost' | undefined {
    this.step = this.setupLeft.shift();
    if (this.step !== undefined) return this.setupCall(this.step);
    if (!this.mayBeUnsettled || this.oracle.spec.settle.length === 0 || !this.hasState()) return undefined;
    const due = this.oracle.due(this.instance);
    this.mayBeUnsettled = due !== undefined;
    if (due === undefined) return undefined;
    return this.target.functions[due.operation.index] && this.inARow++ < MOST_IN_A_ROW ? due : 'lost';
  }

  private setupCall(step: CallStep): Admitted {
    const { oracle } = this;
    const operation = oracle.named(step.operation);
    if (!this.target.functions[operation.index])
      throw new ModelError(`the set-up calls ${step.operation}, which the target lacks`);
    oracle.frame.lets = this.variables;
    const args = step.args.map((expression) => oracle.evaluate(expression));
    const admitted = oracle.admit(operation, args);
    return admitted ?? { operation, chosen: operation.uncovered(), args, lets: [], scope: oracle.table.scope };
  }
}
