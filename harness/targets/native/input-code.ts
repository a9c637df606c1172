/** The code that passes an input or an inout parameter. */

import { blockElement } from '../../bindings/conventions/caller-memory.ts';
import type { CArgument, Passing } from '../../bindings/conventions/convention.ts';
import { argumentOf } from '../../bindings/conventions/passing.ts';
import { castTarget } from '../../bindings/conventions/sidl.ts';
import { base, POISON_FLOAT, POISON_WORD } from './arena.ts';
import type { CallCode } from './call-code.ts';
import { elementsCode } from './output-code.ts';
import { OTHER_TRUE } from './patterns.ts';
import { read, toForeign, write, writeElements } from './value-code.ts';

function byValue(code: CallCode, passing: Passing, data: CArgument): void {
  const { element, input, parameter } = passing;
  const given = `a${input}`;
  let value = toForeign(element, given, code.ownership(passing));
  if (element.kind === 'bool')
    value = `${given} ? (${code.mode(passing)}?.name === 'otherTrue' ? ${OTHER_TRUE} : 1) : 0`;
  if (element.size === 4 && (element.kind === 'integer' || element.kind === 'float')) {
    const poison = element.kind === 'float' ? POISON_FLOAT : element.signed ? POISON_WORD : POISON_WORD >>> 0;
    code.readOnly.push(`if (${given} === ${poison}) state.poisonPassed = true;`);
  }
  if (parameter.c.offset !== undefined) {
    value += ` + ${code.quantity(parameter.c.offset)} * ${blockElement(code.spec, element.declared).size}`;
  }
  const target = castTarget(code.spec, passing);
  if (target) {
    value = `objects.view(${value}, ${JSON.stringify(target.name)})`;
    code.after.push(`objects.releaseViews();`);
  }
  code.readOnly.push(`const v${input} = ${value};`);
  code.arguments.set(data, `v${input}`);
}

function byReference(code: CallCode, passing: Passing, data: CArgument): void {
  const { element, input, nullable } = passing;
  const owner = code.ownership(passing);
  const { keep } = passing.parameter.c;
  code.readOnly.push(`const p${input} = ${keep ? `kept.reserve(${owner.name}, ` : 'reserve('}${element.size});`);
  code.readOnly.push(`if (a${input} !== null) { ${write(element, `p${input}`, `a${input}`, owner)} }`);
  if (!keep) code.sealed.push(`[${owner.name}, p${input}, ${element.size}]`);
  code.arguments.set(data, `${nullable ? `a${input} === null ? 0 : ` : ''}${base} + p${input}`);
}

/** Statements that put a list or bytes at `p<input>`, with its length in `n<input>` and its bytes in `b<input>`. */
function placeElements(code: CallCode, passing: Passing, reserve: string): string {
  const { element, input } = passing;
  const [given, at, count] = [`a${input}`, `p${input}`, `n${input}`];
  const copy = `if (${count} > 0) ${writeElements(passing, at, given, code.ownership(passing))}`;
  return `const ${count} = ${given} === null ? 0 : ${given}.length, b${input} = ${count} * ${element.size}, ${at} = ${reserve}; ${copy}`;
}

function placeString(code: CallCode, passing: Passing): string {
  const { input } = passing;
  const placed = `putString(a${input} ?? '', e${input}.text)`;
  return `const e${input} = endingFor(${code.mode(passing)}?.name), s${input} = ${placed},
    n${input} = a${input} === null ? 0 : state.length + e${input}.counted, b${input} = state.length + e${input}.text.length,
    p${input} = ${passing.parameter.c.keep ? `kept.copy(${JSON.stringify(passing.parameter.name)}, s${input}, b${input})` : `s${input}`};`;
}

function asArray(code: CallCode, passing: Passing, data: CArgument): void {
  const { element, input, output, parameter, shape, nullable } = passing;
  const name = JSON.stringify(parameter.name);
  const [at, bytes] = [`p${input}`, `b${input}`];
  const reserve = parameter.c.keep ? `kept.reserve(${name}, ${bytes})` : `reserve(${bytes})`;
  const place = shape === 'string' ? placeString(code, passing) : placeElements(code, passing, reserve);
  if (output < 0) {
    code.readOnly.push(place);
    if (!parameter.c.keep) code.sealed.push(`[${name}, ${at}, ${bytes}]`);
  } else {
    code.writable.push(place);
    code.after.push(`if (!guarded(${at}, ${bytes})) throw overrun(${name}, ${bytes});`);
    const collect =
      shape === 'string'
        ? `o${output} = bufferString(${name}, ${at}, ${bytes}, false);`
        : elementsCode(code, passing, at, `n${input}`);
    code.outputs[output] = `if (a${input} === null) o${output} = null; else { ${collect} }`;
  }
  const offset = parameter.c.offset === undefined ? '' : ` + ${code.quantity(parameter.c.offset)} * ${element.size}`;
  code.arguments.set(data, `${nullable ? `a${input} === null ? 0 : ` : ''}${base} + ${at}${offset}`);
  const count = argumentOf(passing, 'count');
  if (count) code.arguments.set(count, `n${input}`);
}

function inCell(code: CallCode, passing: Passing, data: CArgument): void {
  const at = String(code.cell(data, 'zero'));
  const owner = code.ownership(passing);
  const type =
    passing.shape === 'string'
      ? { ...passing.element, kind: 'string' as const, size: 8, signed: false, nullable: passing.nullable }
      : passing.element;
  code.writable.push(write(type, at, `a${passing.input}`, owner));
  code.outputs[passing.output] = `o${passing.output} = ${read(type, at, owner)};`;
}

export function addInput(code: CallCode, passing: Passing): void {
  const data = argumentOf(passing, 'data');
  if (!data) return;
  if (passing.form === 'value') byValue(code, passing, data);
  else if (passing.form === 'reference') byReference(code, passing, data);
  else if (passing.form === 'array') asArray(code, passing, data);
  else inCell(code, passing, data);
}
