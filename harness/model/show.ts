/** Values and calls as people read them. */

import type { State, Value } from '../spec/expression/frame.ts';
import type { Operation, Spec, Type } from '../spec/spec.ts';
import type { Call } from './trace.ts';

const LONGEST_LIST = 12;
const LONGEST_STRING = 100;

/** `set1`, `set2` and so on, for handles of these types. */
export function handleNames(spec: Spec, types: readonly number[]): string[] {
  const counts = new Map<string, number>();
  return types.map((type) => {
    const label = spec.handles[type]?.label ?? 'handle';
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    return /\d$/.test(label) ? `${label}_${count}` : `${label}${count}`;
  });
}

export type Show = (type: Type, value: Value) => string;

function showScalar(value: Value, around: number): string {
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : String(value);
  if (value.length <= LONGEST_STRING) return JSON.stringify(value);
  const start = around < LONGEST_STRING / 2 ? 0 : around - LONGEST_STRING / 4;
  const part = JSON.stringify(value.slice(start, start + LONGEST_STRING / 2));
  return `${start > 0 ? `(from [${start}]) …` : ''}${part}… (${value.length} characters)`;
}

/** A long list or string is cut so that the place `around` stays in view. */
export function shower(spec: Spec, nameOf: (handle: number) => string, around = 0): Show {
  const showAll = (type: Type, items: Value[]): string => {
    const some = (start: number, end: number): string =>
      items
        .slice(start, end)
        .map((item) => show(type, item))
        .join(', ');
    if (items.length <= LONGEST_LIST) return `[${some(0, LONGEST_LIST)}]`;
    const all = `(${items.length} in all)`;
    if (around < LONGEST_LIST - 4) return `[${some(0, LONGEST_LIST - 4)}, … ${some(-1, items.length)}] ${all}`;
    const start = Math.min(around, items.length - 1) - 3;
    return `[… [${start}]: ${some(start, start + 7)}${start + 7 < items.length ? ', …' : ''}] ${all}`;
  };
  const show: Show = (type, value) => {
    if (value === null) return 'null';
    switch (type.kind) {
      case 'handle':
        return nameOf(value as number);
      case 'error':
        return String(value);
      case 'enum': {
        const members = spec.enums.find((declared) => declared.name === type.name)?.members;
        return members?.find((member) => member.value === value)?.name ?? String(value);
      }
      case 'optional':
        return show(type.of, value);
      case 'list':
      case 'set':
        return showAll(type.of, [...(value as Iterable<Value>)]);
      case 'map': {
        const entries = [...(value as Map<Value, Value>)];
        return `{${entries.map(([key, item]) => `${show(type.key, key)}: ${show(type.value, item)}`).join(', ')}}`;
      }
      case 'record': {
        const fields = type.fields.map(
          (field) => `${field.name}: ${show(field.type, (value as State)[field.name] ?? null)}`,
        );
        return `{${fields.join(', ')}}`;
      }
      default:
        return Array.isArray(value) ? showAll({ kind: 'scalar', name: 'int' }, value) : showScalar(value, around);
    }
  };
  return show;
}

export function showOutputs(operation: Operation, outs: Value[], show: Show): string {
  const named = operation.outputs.length > 1;
  return operation.outputs
    .map((output, index) => `${named ? `${output.name}: ` : ''}${show(output.type, outs[index] ?? null)}`)
    .join(', ');
}

export function showCall(operation: Operation, call: Call, show: Show): string {
  const args = operation.inputs.map((input, index) => {
    const text = show(input.type, call.args[index] ?? null);
    // A bare number or flag says little without its name.
    return /^(-?\d|true|false|null|NaN|-?Infinity)/.test(text) ? `${input.name}: ${text}` : text;
  });
  let outcome = '';
  if (call.error !== undefined) outcome = ` → error ${call.error}`;
  else if (call.outs?.length) outcome = ` → ${showOutputs(operation, call.outs, show)}`;
  const modes = Object.entries(call.modes ?? {}).map(([parameter, mode]) => `${parameter} passed as ${mode.name}`);
  return `${operation.name}(${args.join(', ')})${outcome}${modes.length > 0 ? `  (${modes.join('; ')})` : ''}`;
}
