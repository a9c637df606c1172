/** A C function as a Fortran interface. */
import { createHash } from 'node:crypto';
import type { Entry } from '../c/functions.ts';
import type { CType } from '../conventions/c-type.ts';
import type { CArgument } from '../conventions/convention.ts';

const MAX_NAME = 63;
const WIDTH = 120;

/** What every scope has from iso_c_binding, or declares itself. */
const TAKEN = new RegExp(
  '^(iso_c_binding|plumbline_(method|slot|interface)|c_(int\\w*|short|long\\w*|signed_char|size_t|ptrdiff_t|float\\w*|double\\w*|bool|char|' +
    '(fun)?(ptr|loc)|null_\\w+|f_\\w*pointer|associated|sizeof|alert|backspace|form_feed|new_line|carriage_return|\\w+_tab))$',
  'i',
);

/** Hands out names that differ from each other in more than case, and that Fortran accepts. */
export function fortranNames(taken: string[] = []): (name: string) => string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  return (name) => {
    const stem = (TAKEN.test(name) || !/^[A-Za-z]/.test(name) ? 'x' : '') + name.replace(/\W/g, '_');
    for (let count = 0; ; count++) {
      const whole = count === 0 ? stem : `${stem}_${count === 1 ? '' : count}`;
      const hash = (): string => createHash('sha256').update(whole).digest('hex').slice(0, 8);
      const fitted = whole.length <= MAX_NAME ? whole : `${whole.slice(0, MAX_NAME - 9)}_${hash()}`;
      if (used.has(fitted.toLowerCase())) continue;
      used.add(fitted.toLowerCase());
      return fitted;
    }
  };
}

/** A statement as lines of legal length. It breaks after a comma or a space, and inside a long literal if it must. */
export function statement(text: string, indent: string): string[] {
  const lines: string[] = [];
  let rest = indent + text;
  while (rest.length > WIDTH) {
    const space = rest.lastIndexOf(' ', WIDTH - 2);
    const atSpace = space > indent.length + 6;
    lines.push(atSpace ? `${rest.slice(0, space)} &` : `${rest.slice(0, WIDTH - 1)}&`);
    rest = `${indent}    ${atSpace ? rest.slice(space + 1) : `&${rest.slice(WIDTH - 1)}`}`;
  }
  return [...lines, rest];
}

/** Fortran has no unsigned integers, so each is the signed one of its size. */
export function integerKind(integer: string): string {
  const name = integer.replace(/^unsigned ?/, '').replace(/^u|^s(?=size)/, '');
  return `c_${{ '': 'int', char: 'signed_char' }[name] ?? name}`;
}

/** `structs` has the derived type of each struct, by its C name. */
export function fortranType(type: CType, structs: Map<string, string>): string {
  if (type.kind === 'struct') return `type(${structs.get(type.name) ?? type.name})`;
  if (type.kind === 'callback') return 'type(c_funptr)';
  if (type.kind === 'float') return `real(c_${type.name})`;
  if (type.kind === 'char') return 'character(kind=c_char)';
  if (type.integer === 'bool') return 'logical(c_bool)';
  return type.integer ? `integer(${integerKind(type.integer)})` : 'type(c_ptr)';
}

function dummy({ signature }: Entry, argument: CArgument, name: string, structs: Map<string, string>): string {
  const type = fortranType(argument.type, structs);
  const passing = signature.parameters.find((each) => each.arguments[0] === argument);
  if (argument.untyped) return `type(c_ptr), value :: ${name}`;
  if (argument.pointers === 0) return `${type}, value :: ${name}`;
  // The caller may have to set an output before the call, so none is intent(out).
  const intent = `intent(${argument.constant ? 'in' : 'inout'})`;
  if (argument.pointers > 1) return `type(c_ptr), ${intent} :: ${name}`;
  return `${type}, ${intent} :: ${name}${passing && passing.shape !== 'one' ? '(*)' : ''}`;
}

export interface Procedure {
  kind: 'function' | 'subroutine';
  dummies: string[];
  declarations: string[];
  /** The type of a function's result. */
  result?: string;
}

export function procedureOf(entry: Entry, name: string, structs: Map<string, string>): Procedure {
  const allocate = fortranNames([name, ...structs.values()]);
  const dummies = entry.signature.arguments.map((argument) =>
    allocate(argument.role === 'exception' ? 'exception' : argument.name),
  );
  const { returns } = entry.signature;
  return {
    kind: returns ? 'function' : 'subroutine',
    dummies,
    declarations: entry.signature.arguments.map((argument, index) =>
      dummy(entry, argument, dummies[index] ?? '', structs),
    ),
    result: returns && (returns.pointers > 0 ? 'type(c_ptr)' : fortranType(returns.type, structs)),
  };
}

/** `label` is the C symbol; an abstract interface has none. */
export function interfaceBody(procedure: Procedure, name: string, label: string | undefined, indent: string): string[] {
  const { kind, dummies, declarations, result } = procedure;
  const inner = ['import', ...declarations, ...(result ? [`${result} :: ${name}`] : [])];
  return [
    ...statement(`${kind} ${name}(${dummies.join(', ')}) bind(c${label ? `, name='${label}'` : ''})`, indent),
    ...inner.flatMap((line) => statement(line, `${indent}  `)),
    `${indent}end ${kind}`,
  ];
}

/** The name and the arguments of the FORTRAN 77 stub, which takes everything by reference. */
export function classicStub({ symbol, signature }: Entry, convention: string): { name: string; arguments: string[] } {
  // The compiler passes the length of each string itself.
  const isHidden = ({ parameter, role }: CArgument): boolean =>
    role !== 'data' &&
    signature.parameters.some((each) => each.parameter.name === parameter && each.shape === 'string');
  const passed = signature.arguments
    .filter((each) => each.role !== 'exception' && !isHidden(each))
    .map(({ name }) => name);
  const result = signature.returns ? [signature.returns.role === 'status' ? 'status' : 'result'] : [];
  const exception = signature.status === 'exception' ? ['exception'] : [];
  return { name: convention === 'itaps' ? symbol : `${symbol}_f`, arguments: [...passed, ...result, ...exception] };
}
