/** The code that makes room for an output and collects it. */
import type { CArgument, Passing } from '../../bindings/conventions/convention.ts';
import {
  argumentOf,
  DEFAULT_CAPACITY,
  reportedLength,
  startsAsZero,
  storageSize,
} from '../../bindings/conventions/passing.ts';
import { conventionOf } from '../../bindings/conventions/signature.ts';
import { base } from './arena.ts';
import type { CallCode } from './call-code.ts';
import { COUNT_BESIDE_NULL, POISON, SHORT_CAPACITY } from './patterns.ts';
import { EMPTY, fromForeign, nothing, read, readElements, write } from './value-code.ts';

/** `collect` sets the output. `discard` stands in for it when its `validIf` flag is false. */
interface Collection {
  collect: string;
  discard?: string;
}

/** Statements that set the output to the elements at an offset. */
export function elementsCode(code: CallCode, passing: Passing, at: string, count: string): string {
  return `o${passing.output} = ${readElements(passing, at, count, code.ownership(passing))};`;
}

const startOf = ({ parameter }: Passing) => (parameter.c.unchecked ? 'zero' : 'poison');

/** Passes a cell, and gives the statement that checks it was set and the expression for its value. */
function cellOf(code: CallCode, passing: Passing, argument: CArgument): { check: string; value: string } {
  const at = code.cell(argument, startOf(passing));
  const value = argument.pointers > 1 ? `getWide(${at})` : read(argument.type, String(at), code.ownership(passing));
  return { check: code.assertSet(argument, at), value };
}

function inCell(code: CallCode, passing: Passing, data: CArgument): Collection {
  const { check, value } = cellOf(code, passing, data);
  return { collect: `${check} o${passing.output} = ${value};` };
}

function inStorage(code: CallCode, passing: Passing, data: CArgument): Collection {
  const at = `q${passing.output}`;
  const bytes = storageSize(code.spec, passing.element);
  const name = JSON.stringify(data.name);
  code.writable.push(
    `const ${at} = kept.reserve(${name}, ${bytes}); fill(${at}, ${bytes}, ${startsAsZero(code.spec, passing) ? 0 : POISON});`,
  );
  code.arguments.set(data, `${base} + ${at}`);
  return { collect: `o${passing.output} = ${base} + ${at};` };
}

function inBuffer(code: CallCode, passing: Passing, data: CArgument): Collection {
  const { output, element, shape, parameter } = passing;
  const [at, room, name] = [`q${output}`, `room${output}`, JSON.stringify(data.name)];
  const [capacity, size] = [argumentOf(passing, 'capacity'), argumentOf(passing, 'size')];
  const mode = code.mode(passing);
  const usual = `Math.max(0, ${code.quantity(parameter.c.length ?? DEFAULT_CAPACITY)})`;
  const short = `${mode}?.name === 'shortString'`;
  const chosen = `${short} ? ${SHORT_CAPACITY} : (roomFor(${mode}?.name, ${mode}?.size) ?? ${usual})`;
  const bytes = `${room} * ${element.size}`;
  code.writable.push(
    `const ${room} = ${chosen}, ${at} = reserve(${bytes}); fill(${at}, ${bytes}, ${parameter.c.unchecked ? 0 : POISON});`,
  );
  code.after.push(`if (!guarded(${at}, ${bytes})) throw overrun(${name}, ${bytes});`);
  code.arguments.set(data, `${base} + ${at}`);
  if (capacity) code.arguments.set(capacity, room);
  if (shape === 'string') {
    code.repeatIf.push(short);
    return {
      collect: `o${output} = bufferString(${name}, ${at}, ${room}, ${conventionOf(code.spec).fortranStrings});`,
    };
  }
  const reported = reportedLength(code.signature, passing);
  const { check, value } = size
    ? cellOf(code, passing, size)
    : { check: '', value: reported ? `Number(o${reported.output})` : room };
  return {
    collect: `${check} const n = ${value}; checkBuffer(${name}, ${at}, n, ${room}, ${element.size}); ${elementsCode(code, passing, at, 'n')}`,
  };
}

/** An output that the library points at, through an argument or the return value. */
function pointedAt(code: CallCode, passing: Passing, pointer: string): string {
  const { output, element, shape, nullable, parameter } = passing;
  const owner = code.ownership(passing);
  const free = code.freeFunction(passing.free);
  if (shape === 'string') return `o${output} = takeString(${owner.name}, ${pointer}, ${nullable}, ${free});`;
  const size = argumentOf(passing, 'size');
  const { check, value } = size
    ? cellOf(code, passing, size)
    : { check: '', value: code.quantity(parameter.c.length ?? 1) };
  const collect =
    shape === 'one' ? `o${output} = ${read(element, 'at', owner)};` : elementsCode(code, passing, 'at', 'n');
  return `const pointer = ${pointer};
    if (${nullable} && pointer === 0) o${output} = null;
    else { ${check} const n = ${value}, at = takeElements(${owner.name}, pointer, n, n, ${element.size}, ${free}); ${collect} }`;
}

function allocated(code: CallCode, passing: Passing, data: CArgument): Collection {
  const { check, value } = cellOf(code, passing, data);
  return { collect: `${check} ${pointedAt(code, passing, value)}` };
}

function returned(code: CallCode, passing: Passing, data: CArgument): Collection {
  if (data.pointers > 0) return { collect: pointedAt(code, passing, 'canonical(r)') };
  return { collect: `o${passing.output} = ${fromForeign(passing.element, 'r', code.ownership(passing))};` };
}

function asTrio(code: CallCode, passing: Passing): Collection {
  const [data, allocatedCount, size] = passing.arguments as [CArgument, CArgument, CArgument];
  const { output, element } = passing;
  const owner = code.ownership(passing);
  const [at, room, mode] = [`q${output}`, `room${output}`, `m${output}`];
  const pointer = code.cell(data, 'zero');
  const count = String(code.cell(allocatedCount, 'zero'));
  const { check, value } = cellOf(code, passing, size);
  const bytes = `${room} * ${element.size}`;
  code.writable.push(`const ${mode} = ${code.mode(passing)}; let ${room}, ${at} = 0;
    if (${mode} !== undefined) {
      ${room} = roomFor(${mode}.name, ${mode}.size);
      if (${room} !== undefined) { ${at} = reserve(${bytes}); fill(${at}, ${bytes}, ${POISON}); putWide(${pointer}, ${base} + ${at}); }
      ${write(allocatedCount.type, count, `(${mode}.name === 'nullWithCount' ? ${COUNT_BESIDE_NULL} : ${room} ?? 0)`, owner)}
    }`);
  code.after.push(`if (${at} !== 0 && !guarded(${at}, ${bytes})) throw overrun(${owner.name}, ${bytes});`);
  const free = code.freeFunction(passing.free);
  const taken = `takeTrio(${owner.name}, getWide(${pointer}), ${read(allocatedCount.type, count, owner)}, n, ${element.size}, ${free}, ${at}, ${room})`;
  return {
    collect: `${check} const n = ${value}, at = ${taken}; ${elementsCode(code, passing, 'at', 'n')}`,
    discard: `discardTrio(getWide(${pointer}), ${free}, ${at});`,
  };
}

const FORMS = { cell: inCell, storage: inStorage, buffer: inBuffer, allocated, return: returned, trio: asTrio };

export function addOutput(code: CallCode, passing: Passing): void {
  const { output, shape, nullable, element, parameter } = passing;
  const { collect, discard = '' } = FORMS[passing.form as keyof typeof FORMS](
    code,
    passing,
    passing.arguments[0] as CArgument,
  );
  const flag = code.operation.outputs.findIndex(({ name }) => name === parameter.c.validIf);
  const empty = nullable ? 'null' : { one: nothing(element), ...EMPTY }[shape];
  code.outputs[output] =
    flag < 0 ? `{ ${collect} }` : `if (o${flag}) { ${collect} } else { ${discard} o${output} = ${empty}; }`;
}
