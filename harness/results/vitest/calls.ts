/** The calls of a trace as statements. */
import { callbackOf, listenerOf, needsEnvironment, PENDING } from '../../spec/environment.ts';
import { FINISH, startedBy, TICKS } from '../../spec/schedule.ts';
import type { Operation, Parameter, Spec } from '../../spec/spec.ts';
import type { Binding } from '../../targets/module/binding.ts';
import type { Encoded } from '../../text/encoded-value.ts';
import { InputError } from '../../text/input-error.ts';
import type { TraceCall } from '../results.ts';
import { Callbacks } from './callbacks.ts';
import { dotted, Literals, quoted } from './literals.ts';

type Fields = Record<string, Encoded>;

export const ownOutputs = ({ outputs }: Operation): Parameter[] =>
  outputs.filter(({ hidden }) => !hidden).map((output) => ({ ...output, type: output.declaredType ?? output.type }));

/** A runtime that unwraps CommonJS, as vitest does, has one `default` less. */
export const exportText = (path: string[]): string =>
  `library${dotted(path[0] === 'default' && path[1] === 'default' ? path.slice(1) : path)}`;

export class Calls {
  readonly spec: Spec;
  readonly callbacks: Callbacks;
  readonly literals: Literals;
  private readonly binding: Binding;
  private readonly needed: string;

  constructor(spec: Spec, binding: Binding, trace: TraceCall[]) {
    this.spec = spec;
    this.binding = binding;
    this.callbacks = new Callbacks(spec, trace);
    this.literals = new Literals(spec, this.callbacks.nameOf);
    this.needed = JSON.stringify([trace.map(({ args }) => args), trace.at(-1)?.outputs]);
  }

  operationOf({ operation }: Pick<TraceCall, 'operation'>): Operation {
    const found = this.spec.operations.find(({ name }) => name === operation);
    if (!found) throw new InputError(`The spec has no ${operation}.`);
    return found;
  }

  readonly text = ({ name }: Operation, all: string[]): string => {
    if (this.binding.kind === 'functions') return `subject${dotted([name])}(${all.join(', ')})`;
    const route = Object.hasOwn(this.binding.routes, name) ? this.binding.routes[name] : undefined;
    if (!route) throw new InputError(`The module has no ${name}.`);
    const args = all.slice(route.skips + (route.onInput ? 1 : 0));
    const member = route.onInput ? `${all[route.skips]}${dotted(route.path)}` : exportText(route.path);
    const [called, property] = [`${member}(${args.join(', ')})`, args.length > 0 ? `(${member} = ${args[0]})` : member];
    if (route.kind === 'member') return `(typeof ${member} === "function" ? ${called} : ${property})`;
    return route.kind === 'new' ? `new ${called}` : route.kind === 'call' ? called : property;
  };

  private direct(operation: Operation, args: Fields): string {
    return this.text(operation, this.literals.argumentsOf(operation.inputs, args));
  }

  /** It gives the flights of its calls. */
  private burst({ inputs }: Operation, args: Fields): string {
    const instance = inputs.length > 1 ? { [String(inputs[0]?.name)]: args[String(inputs[0]?.name)] ?? null } : {};
    const moves = (args.schedule as Fields[]).map((move) => {
      const { operation } = startedBy(this.spec, move) ?? {};
      if (operation?.builtin)
        return `await quiet(); await vi.advanceTimersByTimeAsync(${Object(move[operation.name]).ms}); flights.push(start(() => {}));`;
      if (operation)
        return `flights.push(start(() => ${this.direct(operation, { ...instance, ...(move[operation.name] as Fields) })}));`;
      if (typeof move[TICKS] === 'number') return `for (let tick = 0; tick < ${move[TICKS]}; tick++) await undefined;`;
      return typeof move[FINISH] === 'number'
        ? `await quiet(); finish(open[${Math.abs(move[FINISH])} % open.length]); await quiet();`
        : 'await quiet();';
    });
    const lines = ['const flights = [];', ...moves, 'await quiet(() => true);', 'return flights;'];
    return `async () => {\n${lines.map((line) => `    ${line}\n`).join('')}  }`;
  }

  private builtin(operation: Operation, args: Fields, on: string | undefined): string {
    const given = operation.inputs.at(operation.onInstance ? 1 : 0);
    const value = given && args[given.name];
    if (operation.builtin === 'overlap') return this.burst(operation, args);
    if (operation.builtin === 'advance') return `() => vi.advanceTimersByTimeAsync(${Number(value)})`;
    if (operation.builtin === 'drain')
      return 'async () => { for (let fired = 0; fired < 50; fired++) await vi.advanceTimersToNextTimerAsync(); }';
    const own = on ? `open.filter((promise) => promise.instance === ${on})` : 'open';
    if (given && callbackOf(this.spec, given.type))
      return `() => finish(${own}.find(({ name }) => name === ${quoted(this.literals.of(given.type, value))}))`;
    return `() => finish(${own}[${value ? `${Math.abs(Number(value))} % ${own}.length` : 0}])`;
  }

  private givesPromise(operation: Operation): boolean {
    const [{ type } = { type: undefined }] = ownOutputs(operation);
    return this.spec.handles.some(({ name, js }) => js === 'promise' && type?.kind === 'handle' && type.name === name);
  }

  /** An expression for the call's result, or for a promise of it. A promise that is a handle comes in an array. */
  expression(call: TraceCall): string {
    const operation = this.operationOf(call);
    const [first] = operation.inputs;
    const on = operation.onInstance && first ? this.literals.of(first.type, call.args[first.name]) : undefined;
    const direct = operation.builtin ? '' : this.direct(operation, call.args);
    const made = this.givesPromise(operation)
      ? `[${direct}].map((promise) => (promise.catch(() => {}), promise))`
      : direct;
    if (!needsEnvironment(this.spec)) return made;
    const usesInstance = this.spec.callbacks?.some(({ reenters, async }) => async || reenters.length > 0);
    const waits =
      operation.outputs.some(({ name, hidden }) => hidden && name === 'waiting') ||
      call.error === PENDING ||
      operation.js?.kind === 'await';
    const options = [...(on && usesInstance ? [`on: ${on}`] : []), ...(waits ? ['waits: true'] : [])];
    const act = operation.builtin ? this.builtin(operation, call.args, on) : `() => ${made}`;
    return `step(${act}${options.length > 0 ? `, { ${options.join(', ')} }` : ''})`;
  }

  /** Where each of the operation's own outputs is within its result. */
  outputCode(operation: Operation, result: string, at: number): string {
    const outputs = ownOutputs(operation);
    if (outputs.length === 1) return this.givesPromise(operation) ? `${result}[0]` : result;
    const byName = result + dotted([String(outputs[at]?.name)]);
    return this.binding.kind === 'members' ? `(Array.isArray(${result}) ? ${result}[${at}] : ${byName})` : byName;
  }

  /** The handles that the call gives first, and that a later one needs. */
  private handles(call: TraceCall, result: string): [name: string, code: string][] {
    const operation = this.operationOf(call);
    const { literals, spec } = this;
    const within = (each: Operation, values: Fields | undefined, code: string) =>
      ownOutputs(each).flatMap(({ name, type }, at) =>
        literals.newHandles(
          type,
          values?.[name],
          type.kind === 'list' ? `[...${this.outputCode(each, code, at)}]` : this.outputCode(each, code, at),
        ),
      );
    const outcomes = operation.builtin === 'overlap' ? ((call.outputs?.outcomes ?? []) as Fields[]) : [];
    const found = [
      ...within(operation, call.outputs, result),
      ...outcomes.flatMap((outcome, at) =>
        spec.operations.flatMap((each) =>
          each.overlaps ? within(each, (outcome[each.name] ?? undefined) as Fields, `${result}[${at}].value`) : [],
        ),
      ),
      ...((spec.callbacks && (call.outputs?.calls as Fields[])) || []).flatMap((received, at) =>
        (spec.callbacks ?? []).flatMap(({ name, inputs }) =>
          inputs.flatMap((input, place) =>
            literals.newHandles(input.type, Object(received[name])[input.name], `calls[${at}][${place + 1}]`),
          ),
        ),
      ),
    ];
    return [
      ...new Map(found.filter(([name]) => this.needed.includes(`"$handle":${JSON.stringify(name)}`)).reverse()),
    ].reverse();
  }

  private listening(name: string, call: TraceCall): string[] {
    const { spec } = this;
    const isInstance = ownOutputs(this.operationOf(call)).some(
      (output) =>
        output.type.kind === 'handle' &&
        output.type.name === spec.instance &&
        Object(call.outputs?.[output.name]).$handle === name,
    );
    return (isInstance ? (spec.events ?? []) : []).map(
      (event) =>
        `(${name}.on ?? ${name}.addEventListener).call(${name}, ${quoted(event.name)}, callback(${quoted(listenerOf(event.name))}));`,
    );
  }

  /** For a call that only leads up to the failure. */
  statements(call: TraceCall, number: number): string[] {
    const expression = this.expression(call);
    const remark = call.blamed ? ' // at fault' : '';
    const threw = call.error !== undefined || call.outputs === undefined || call.outputs.rethrown === true;
    if (threw) return [`await attempt(() => ${expression});${remark}`];
    const result = `result_${number}`;
    const handles = this.handles(call, result);
    for (const [name] of handles) this.literals.bound.add(name);
    const [only] = handles;
    if (!only) return [`await ${expression};${remark}`];
    const isWhole = handles.length === 1 && only[1] === result;
    const lines = isWhole ? [] : handles.map(([name, code]) => `const ${name} = ${code};`);
    return [
      `const ${isWhole ? only[0] : result} = await ${expression};${remark}`,
      ...lines,
      ...handles.flatMap(([name]) => this.listening(name, call)),
    ];
  }
}
