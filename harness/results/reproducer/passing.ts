/** The C that passes one parameter of a recorded call, the way that the native driver passed it. */

import {
  argumentType,
  declaration,
  decode,
  elements,
  type HandleName,
  type Literals,
  literal,
  stringLiteral,
  typeName,
} from '../../bindings/c/c-text.ts';
import { type CType, cTypeName } from '../../bindings/conventions/c-type.ts';
import { blockElement } from '../../bindings/conventions/caller-memory.ts';
import type { CArgument, Passing, Signature } from '../../bindings/conventions/convention.ts';
import {
  argumentOf,
  DEFAULT_CAPACITY,
  reportedLength,
  startsAsZero,
  storageSize,
} from '../../bindings/conventions/passing.ts';
import { castTarget } from '../../bindings/conventions/sidl.ts';
import { conventionOf, stringsOf } from '../../bindings/conventions/signature.ts';
import { COUNT_BESIDE_NULL, endingFor, OTHER_TRUE, roomFor, SHORT_CAPACITY } from '../../targets/native/patterns.ts';
import { InputError } from '../../text/input-error.ts';
import type { TraceCall } from '../results.ts';
import type { Program } from './program.ts';

/** Where an output is once the call has succeeded. */
export interface Received {
  /** Statements that check that it is well formed. */
  checks: string[];
  /** The value, or for a list or string the pointer. */
  value: string;
  count?: string;
  /** Statements that free it. */
  frees: string[];
}

const roomMaker = ({ parameter, output }: Passing) =>
  parameter.c.keep ? 'lasting' : output < 0 ? 'input' : 'writable';

export class CallWriter {
  readonly before: string[] = [];
  readonly after: string[] = [];
  /** Statements that follow those of `after`. */
  readonly withdrawals: string[] = [];
  readonly arguments = new Map<CArgument, string>();
  readonly received = new Map<Passing, Received>();
  readonly local: (name: string) => string;
  readonly program: Program;
  readonly signature: Signature;
  readonly call: TraceCall;

  constructor(program: Program, signature: Signature, call: TraceCall) {
    this.program = program;
    this.signature = signature;
    this.call = call;
    this.local = program.locals();
  }

  given({ parameter }: Passing): unknown {
    return decode(this.call.args[parameter.name]);
  }

  mode({ parameter }: Passing): { name?: string; size?: number } {
    return this.call.modes?.[parameter.name] ?? {};
  }

  literals(passing: Passing): Literals {
    const { onHeap } = stringsOf(this.program.spec, passing);
    return this.program.literals(passing.parameter.name, roomMaker(passing), onHeap);
  }

  literal(passing: Passing, type: CType, value: unknown): string {
    return literal(type, value, this.literals(passing));
  }

  /** The value of a `length` or `offset` hint: a number, or the expression for another output. */
  quantity(hint: number | string): number | string {
    const passing = this.signature.parameters.find(({ parameter }) => parameter.name === hint);
    if (!passing) return hint;
    if (passing.input < 0) return this.received.get(passing)?.value ?? 0;
    return passing.shape === 'one'
      ? Number(this.given(passing))
      : ((this.given(passing) as unknown[] | null)?.length ?? 0);
  }

  /** Declares a pointer to guarded room, passes it, and gives its name. */
  pointer(argument: CArgument, make: string, contents: (name: string) => string): string {
    const name = argument.parameter === undefined ? argument.name : this.local(argument.name);
    const type = argumentType({ ...argument, untyped: false });
    this.before.push(`${declaration(type, name)} = ${make}(${stringLiteral(argument.name)}, ${contents(name)});`);
    this.arguments.set(argument, name);
    return name;
  }

  /** A pointer to one value, which starts as `initial` or else as poison. */
  cell(argument: CArgument, initial?: string): string {
    const name = this.pointer(argument, 'output', (self) => `sizeof *${self}`);
    if (initial !== undefined) this.before.push(`${this.before.pop()} *${name} = ${initial};`);
    return name;
  }
}

function byValue(writer: CallWriter, passing: Passing, data: CArgument): void {
  const { spec, handles } = writer.program;
  const { element, parameter } = passing;
  const given = writer.given(passing);
  let value =
    given && writer.mode(passing).name === 'otherTrue' ? String(OTHER_TRUE) : writer.literal(passing, element, given);
  if (parameter.c.offset !== undefined) {
    value = `(${typeName(blockElement(spec, element.declared))} *)${value} + ${writer.quantity(parameter.c.offset)}`;
  }
  const target = given === null ? undefined : castTarget(spec, passing);
  if (target && handles.get((given as HandleName).name)?.type.declared !== target.name) {
    const [prefix, view] = [cTypeName(spec, target), writer.local(parameter.name)];
    writer.before.push(`handle ${view} = cast_to("${prefix}__cast", ${value});`);
    writer.after.push(`if (lookup("${prefix}__cast")) release("${prefix}_deleteRef", ${view});`);
    value = view;
  }
  writer.arguments.set(data, value);
}

function asArray(writer: CallWriter, passing: Passing, data: CArgument): void {
  const { element, parameter, shape, form } = passing;
  const given = writer.given(passing);
  const count = argumentOf(passing, 'count');
  if (given === null) {
    writer.arguments.set(data, 'NULL');
    writer.received.set(passing, { checks: [], value: `(${typeName(element)} *)NULL`, count: '0', frees: [] });
    return;
  }
  const ending = endingFor(writer.mode(passing).name);
  const values = form === 'reference' ? [given] : Array.from(given as Iterable<unknown>);
  const length = shape === 'string' ? Buffer.byteLength(String(given)) : values.length;
  const contents =
    shape === 'string'
      ? `${stringLiteral(given + ending.text.replace('\0', ''))}, ${length + ending.text.length}`
      : elements(
          element,
          values.map((value) => writer.literal(passing, element, value)),
        );
  const name = writer.pointer(data, roomMaker(passing), () => contents);
  if (parameter.c.offset !== undefined) writer.arguments.set(data, `${name} + ${writer.quantity(parameter.c.offset)}`);
  if (count) writer.arguments.set(count, String(length + ending.counted));
  writer.received.set(passing, { checks: [], value: name, count: String(length), frees: [] });
}

function freeing(writer: CallWriter, symbol: string | undefined, pointer: string): string[] {
  if (symbol === undefined) return [];
  return [
    `if (${pointer}) ${symbol === 'free' ? 'free' : writer.program.member(symbol, 'void', ['void *'])}((void *)${pointer});`,
  ];
}

function outCell(writer: CallWriter, passing: Passing, argument: CArgument): Received {
  const { input, element, shape, parameter } = passing;
  const inout = input >= 0 && argument.role === 'data';
  const type: CType = shape === 'string' ? { ...element, kind: 'string', integer: undefined } : element;
  const zero = parameter.c.unchecked
    ? argument.pointers === 1 && argument.type.kind === 'struct'
      ? `(${typeName(element)}){0}`
      : '0'
    : undefined;
  const name = writer.cell(argument, inout ? writer.literal(passing, type, writer.given(passing)) : zero);
  const checked = !inout && zero === undefined && (argument.pointers > 1 || argument.type.size >= 4);
  return {
    checks: checked ? [`check_set(${stringLiteral(argument.name)}, ${name}, sizeof *${name});`] : [],
    value: `(*${name})`,
    frees: [],
  };
}

function inBuffer(writer: CallWriter, passing: Passing, data: CArgument): Received {
  const [capacity, size] = [argumentOf(passing, 'capacity'), argumentOf(passing, 'size')];
  const mode = writer.mode(passing);
  const usual = Math.max(0, Number(writer.quantity(passing.parameter.c.length ?? DEFAULT_CAPACITY)));
  const room = mode.name === 'shortString' ? SHORT_CAPACITY : (roomFor(mode.name, mode.size) ?? usual);
  const name = writer.pointer(data, 'output', (self) => `${room} * sizeof *${self}`);
  if (passing.parameter.c.unchecked) writer.before.push(`memset(${name}, 0, ${room} * sizeof *${name});`);
  if (capacity) writer.arguments.set(capacity, String(room));
  const label = stringLiteral(data.name);
  if (passing.shape === 'string') {
    return {
      checks: [`end_string(${label}, ${name}, ${room}, ${Number(conventionOf(writer.program.spec).fortranStrings)});`],
      value: name,
      frees: [],
    };
  }
  const reported = reportedLength(writer.signature, passing);
  const filled = (reported && writer.received.get(reported)?.value) ?? String(room);
  const { checks, value: count } = size ? outCell(writer, passing, size) : { checks: [], value: filled };
  return {
    checks: [...checks, `check_filled(${label}, ${name}, ${count}, ${room}, sizeof *${name});`],
    value: name,
    count,
    frees: [],
  };
}

function pointedAt(writer: CallWriter, passing: Passing, { checks, value }: Received): Received {
  const { shape, nullable, parameter, element, free } = passing;
  const label = stringLiteral(parameter.name);
  const frees = freeing(writer, free, value);
  if (passing.form === 'return' && shape === 'one' && parameter.c.pass !== 'pointer')
    return { checks, value, frees: [] };
  if (shape === 'string' || shape === 'one') {
    const present = nullable ? [] : [`if (!${value}) finish(1, "it gave NULL for %s", ${label});`];
    return { checks: [...checks, ...present], value, count: shape === 'one' ? `(${value} != NULL)` : undefined, frees };
  }
  const sizeArgument = argumentOf(passing, 'size');
  const size = sizeArgument
    ? outCell(writer, passing, sizeArgument)
    : { checks: [], value: String(writer.quantity(parameter.c.length ?? 0)) };
  const sane = [
    ...size.checks,
    `check_allocated(${label}, ${value}, ${size.value}, ${size.value}, ${free === 'free' ? element.size : 0});`,
  ];
  const pointer = shape === 'bytes' ? `((const uint8_t *)${value})` : value;
  return {
    checks: [...checks, ...sane.map((check) => (nullable ? `if (${value}) ${check}` : check))],
    value: pointer,
    count: size.value,
    frees,
  };
}

function asTrio(writer: CallWriter, passing: Passing): Received {
  const [data, allocatedArgument, sizeArgument] = passing.arguments as [CArgument, CArgument, CArgument];
  const mode = writer.mode(passing);
  const room = roomFor(mode.name, mode.size);
  const label = stringLiteral(data.name);
  const offered = room === undefined ? 'NULL' : writer.local(`${data.name}_buffer`);
  if (room !== undefined)
    writer.before.push(`void *${offered} = output(${label}, ${room} * sizeof(${typeName(passing.element)}));`);
  const value = `(*${writer.cell(data, offered)})`;
  const allocated = `*${writer.cell(allocatedArgument, String(mode.name === 'nullWithCount' ? COUNT_BESIDE_NULL : (room ?? 0)))}`;
  const { checks, value: count } = outCell(writer, passing, sizeArgument);
  const start = `${label}, ${value}, ${count}, ${allocated}`;
  checks.push(
    room === undefined
      ? `check_allocated(${start}, ${passing.free === 'free' ? `sizeof *${value}` : 0});`
      : `check_offered(${start}, ${offered}, ${room}, sizeof *${value});`,
  );
  const frees = freeing(writer, passing.free, value).map((free) =>
    room === undefined ? free : `if (${value} != ${offered}) ${free}`,
  );
  return { checks, value, count, frees };
}

/** False for a form that has no reproducer. */
export function pass(writer: CallWriter, passing: Passing): boolean {
  const data = passing.arguments[0] as CArgument;
  const receive = (received: Received) => writer.received.set(passing, received);
  if (passing.element.array) throw new InputError('a reproducer cannot make a SIDL array');
  writer.program.declareType(passing.element);
  switch (passing.form) {
    case 'unpassed':
    case 'field':
      break;
    case 'value':
      byValue(writer, passing, data);
      break;
    case 'reference':
    case 'array':
      asArray(writer, passing, data);
      break;
    case 'cell':
      receive(outCell(writer, passing, data));
      break;
    case 'storage': {
      const size = storageSize(writer.program.spec, passing.element);
      const contents = startsAsZero(writer.program.spec, passing) ? `(char[${size}]){0}` : 'NULL';
      receive({ checks: [], value: writer.pointer(data, 'lasting', () => `${contents}, ${size}`), frees: [] });
      break;
    }
    case 'buffer':
      receive(inBuffer(writer, passing, data));
      break;
    case 'allocated':
      receive(pointedAt(writer, passing, outCell(writer, passing, data)));
      break;
    case 'return':
      receive(pointedAt(writer, passing, { checks: [], value: 'returned', frees: [] }));
      break;
    case 'trio':
      receive(asTrio(writer, passing));
      break;
    default:
      return false;
  }
  return true;
}
