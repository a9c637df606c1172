/** A spec made ready to run against one driver. Each operation is linked on first use. */

import type { Frame, Value } from '../spec/expression/frame.ts';
import { link } from '../spec/expression/link.ts';
import type { Case, Check, Expression, Let, Operation, Spec, Type } from '../spec/spec.ts';
import { UNSUPPORTED } from '../spec/spec.ts';
import type { Driver, Invoke, Mode, OutputBuffer } from '../targets/driver.ts';
import { type Export, exporter, type Import, importer } from './convert.ts';
import { type Evaluate, type Matcher, matchersOf, sizeOf } from './expectation.ts';
import type { HandleTable } from './handle-table.ts';
import type { Holder } from './handle-types.ts';
import { mentionsLiveness, takesDeadHandles } from './liveness.ts';
import { type Profile, profileOf, requirementOf } from './profile.ts';

export interface LinkedCheck {
  requirement: string;
  /** Its place among the spec's requirements, or -1. */
  number: number;
  open: boolean;
  when: Evaluate | undefined;
  fails: 'any' | string[] | undefined;
  returns: { output: number; matcher: Matcher }[];
  ensures: { text: string; holds: Evaluate }[];
  /** One that mentions `error` words a refusal too. */
  observe: { type: Type; value: Evaluate; coversRefusal: boolean } | undefined;
  consistent: boolean;
}

export interface LinkedLet {
  slot: number;
  value: Evaluate;
}

export interface LinkedCase extends LinkedCheck, Pick<Case, 'misuse' | 'ends' | 'mayFail'> {
  index: number;
  /** Its place in `Tally.cases`. */
  serial: number;
  declared: Case;
  /** It may judge a call that is given a dead handle. */
  takesDead: boolean;
  /** By input; undefined stands for the default domain. */
  domains: (Evaluate | undefined)[];
  letsBefore: LinkedLet[];
  letsAfter: LinkedLet[];
  /** By output. */
  novelty: ('creates' | 'adopts' | undefined)[];
  sizes: Map<string, (frame: Frame) => number>;
  update: ((frame: Frame) => void) | undefined;
  destroys: Evaluate[];
  also: LinkedCheck[];
  /** The conditions of the `settle` rules that this case can bring about. */
  unsettles: Evaluate[];
  /** The model stays as it is, whatever the call gives. */
  inert: boolean;
}

export interface LinkedOperation {
  index: number;
  declared: Operation;
  profile: Profile;
  onInstance: boolean;
  /** The spec's `always` follows its calls. */
  recorded: boolean;
  /** To copy for a call's inputs and outputs. Lists that grow by `push` take more room, and come in several shapes. */
  blankArgs: Value[];
  blankOuts: Value[];
  holders: Holder[];
  invoke: Invoke;
  /** `invoke`, on the model's values. */
  call(args: Value[]): unknown;
  /** By output: one that knows every handle, and one that takes a dead handle's value for a new object. */
  imports: { name: string; known: Import; novel: Import }[];
  requires: Evaluate[];
  lets: LinkedLet[];
  cases: LinkedCase[];
  /** `rule` is the place of the mode's requirement. */
  modes: (Mode & { rule: number })[];
  buffers: OutputBuffer[];
}

/** Generated for each operation, so that every call in it has one target and can be inlined. */
function caller(invoke: Invoke, exports: Export[]): LinkedOperation['call'] {
  const names = exports.map((_, at) => `export${at}`);
  const args = names.map((name, at) => `${name}(args[${at}])`);
  // V8 shares what it learns between functions of the same text, so each gets a number.
  return new Function('invoke', ...names, `return (args) => invoke(${args}) // ${callers++}`)(invoke, ...exports);
}
let callers = 0;

/** Starting from a literal keeps V8 from marking the list as one with holes. */
const blank = (length: number): Value[] => [null, ...new Array<Value>(length).fill(null)].slice(1);

export class Program {
  readonly spec: Spec;
  readonly driver: Driver;
  readonly linker: ReturnType<typeof link>;
  readonly profiles: Profile[];
  readonly present: boolean[];
  /** By operation, the place of its first case in `Tally.cases`. */
  readonly firstCase: number[] = [0];
  private readonly client: Record<string, Invoke | undefined>;
  private readonly table: HandleTable;
  private readonly linked: (LinkedOperation | undefined)[] = [];
  private readonly operationNumbers: Map<string, number>;
  private readonly requirementNumbers: Map<string, number>;
  private readonly asksAboutHandles: boolean;
  private readonly errorParents: Map<string, string[]>;

  constructor(spec: Spec, driver: Driver, client: Record<string, Invoke | undefined>, table: HandleTable) {
    this.spec = spec;
    this.driver = driver;
    this.client = client;
    this.table = table;
    this.linker = link(spec);
    this.profiles = spec.operations.map((operation) => profileOf(operation, table.types));
    this.present = spec.operations.map((operation) => client[operation.name] !== undefined);
    for (const { cases } of spec.operations) this.firstCase.push((this.firstCase.at(-1) as number) + cases.length);
    this.operationNumbers = new Map(spec.operations.map((operation, index) => [operation.name, index]));
    this.requirementNumbers = new Map(spec.requirements.map((requirement, index) => [requirement.id, index]));
    this.asksAboutHandles = spec.settle.some(({ when }) => mentionsLiveness(when.text, spec.definitions));
    this.errorParents = new Map(spec.errors.map((error) => [error.name, error.extends]));
  }

  readonly evaluator = (expression: Expression): Evaluate => this.linker.expression(expression);

  operationNumber(name: string): number {
    return this.operationNumbers.get(name) as number;
  }

  requirementNumber(id: string | undefined): number {
    return id === undefined ? -1 : (this.requirementNumbers.get(id) ?? -1);
  }

  isError(name: unknown): name is string {
    return name === UNSUPPORTED || this.errorParents.has(name as string);
  }

  /** Whether one of these names is the error or an ancestor of it. */
  errorAmong(error: string, names: readonly string[]): boolean {
    return (
      names.includes(error) || (this.errorParents.get(error) ?? []).some((parent) => this.errorAmong(parent, names))
    );
  }

  operation(index: number): LinkedOperation {
    this.linked[index] ??= this.linkOperation(index);
    return this.linked[index];
  }

  private linkOperation(index: number): LinkedOperation {
    const { spec, table } = this;
    const declared = spec.operations[index] as Operation;
    const resolver = (mayBeNew: boolean) => (name: string) => {
      const type = table.types.number(name);
      return (raw: unknown) => table.resolve(type, raw, mayBeNew);
    };
    return {
      index,
      declared,
      profile: this.profiles[index] as Profile,
      onInstance: declared.onInstance,
      recorded: declared.always && (declared.onInstance || table.types.instance < 0),
      blankArgs: blank(declared.inputs.length),
      blankOuts: blank(declared.outputs.length),
      holders: declared.inputs
        .map(({ type }, position) => ({ position, type, flat: type.kind === 'list' && type.of.kind === 'handle' }))
        .filter(({ type }) => table.types.within(type).length > 0),
      invoke: this.client[declared.name] as Invoke,
      call: caller(
        this.client[declared.name] as Invoke,
        declared.inputs.map((input) => exporter(input.type, table.rawOf)),
      ),
      imports: declared.outputs.map(({ name, type }) => ({
        name,
        known: importer(type, resolver(false)),
        novel: importer(type, resolver(true)),
      })),
      requires: declared.requires.map(this.evaluator),
      lets: this.linkLets(declared.lets),
      cases: declared.cases.map((it, position) => this.linkCase(index, it, position)),
      modes: (this.driver.boundary?.modes(declared.name) ?? [])
        .filter((mode) => Object.hasOwn(spec.rules, mode.name))
        .map(({ parameter, name, minimumSize, refused }) => ({
          parameter,
          name,
          minimumSize,
          refused,
          rule: this.requirementNumber(spec.rules[name]),
        })),
      buffers: this.driver.boundary?.buffers(declared.name) ?? [],
    };
  }

  private affects({ updates, creates, adopts, destroys }: Case, { reads }: Expression): boolean {
    if ([...updates, ...this.spec.always].some(({ writes }) => reads.includes(writes))) return true;
    return creates.length + adopts.length + destroys.length > 0 && this.asksAboutHandles;
  }

  private linkLets(lets: Let[]): LinkedLet[] {
    return lets.map(({ slot, value }) => ({ slot, value: this.evaluator(value) }));
  }

  private linkCheck(operation: Operation, check: Check): LinkedCheck {
    const number = this.requirementNumber(check.requirement);
    return {
      requirement: check.requirement,
      number,
      open: this.spec.requirements[number]?.level === 'open',
      when: check.when && this.evaluator(check.when),
      fails: check.fails,
      returns: check.returns.flatMap((expectation) => {
        const output = operation.outputs.findIndex(({ name }) => name === expectation.output);
        return matchersOf(expectation, this.evaluator).map((matcher) => ({ output, matcher }));
      }),
      ensures: check.ensures.map((expression) => ({ text: expression.text, holds: this.evaluator(expression) })),
      observe: check.observe && {
        type: check.observe.type,
        value: this.evaluator(check.observe),
        coversRefusal: /\berror\b/.test(check.observe.text),
      },
      consistent: check.consistent,
    };
  }

  private linkCase(index: number, declared: Case, position: number): LinkedCase {
    const operation = this.spec.operations[index] as Operation;
    const check = this.linkCheck(operation, { ...declared, requirement: requirementOf(this.spec, index, position) });
    const sizes: LinkedCase['sizes'] = new Map();
    for (const expectation of check.open ? [] : declared.returns) {
      const size = sizeOf(expectation, this.evaluator);
      if (size) sizes.set(expectation.output, size);
    }
    const { updates, destroys, creates, adopts } = declared;
    // Written out key by key, so that every case has one shape for the optimiser.
    return {
      requirement: check.requirement,
      number: check.number,
      open: check.open,
      when: check.when,
      fails: check.fails,
      returns: check.returns,
      ensures: check.ensures,
      observe: check.observe,
      consistent: check.consistent,
      index: position,
      serial: (this.firstCase[index] as number) + position,
      declared,
      misuse: declared.misuse,
      takesDead: takesDeadHandles(this.spec, operation, declared),
      ends: declared.ends,
      mayFail: declared.mayFail,
      domains: operation.inputs.map((input) => {
        const domain = Object.hasOwn(declared.given, input.name) ? declared.given[input.name] : input.from;
        return domain && this.evaluator(domain);
      }),
      letsBefore: this.linkLets(declared.lets.filter((it) => !it.value.afterCall)),
      letsAfter: this.linkLets(declared.lets.filter((it) => it.value.afterCall)),
      novelty: operation.outputs.map(({ name }) => {
        if (creates.includes(name)) return 'creates';
        return adopts.includes(name) || check.open ? 'adopts' : undefined;
      }),
      sizes,
      update: updates.length > 0 ? this.linker.updates(updates) : undefined,
      destroys: destroys.map(this.evaluator),
      also: declared.also.map((it) => this.linkCheck(operation, it)),
      unsettles: this.spec.settle
        .filter(({ when }) => this.affects(declared, when))
        .map(({ when }) => this.evaluator(when)),
      inert: operation.observer && updates.length + destroys.length + creates.length + adopts.length === 0,
    };
  }
}
