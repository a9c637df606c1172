/** Values and calls as people read them. */

import type { State, Value } from '../spec/expression/frame.ts';
import { flagsText } from '../spec/expression/runtime/bits.ts';
import type { Operation, Spec, Type } from '../spec/spec.ts';
import { OMITTED, showHidden, showSupplied } from './show-supplied.ts';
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
    if (value === null) return (type.kind === 'optional' && type.absence) || 'null';
    if (type.kind === 'scalar' && type.unknown) return String(value);
    switch (type.kind) {
      case 'handle':
        return nameOf(value as number);
      case 'error':
        return String(value);
      case 'enum': {
        const { members, flags } = spec.enums.find((declared) => declared.name === type.name) ?? {};
        if (members && flags) return flagsText(members, value as number);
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
        return (
          showSupplied(type, value as State, show) ??
          `{${fields.filter((text) => !text.endsWith(`: ${OMITTED}`)).join(', ')}}`
        );
      }
      default:
        return Array.isArray(value) ? showAll({ kind: 'scalar', name: 'int' }, value) : showScalar(value, around);
    }
  };
  return show;
}

export function showOutputs(operation: Operation, outs: Value[], show: Show): string {
  const { remarks, cut } = showHidden(operation, outs, show);
  const own = cut ? [] : operation.outputs.filter(({ hidden }) => !hidden);
  const texts = own.map(
    ({ name, type, declaredType = type }, index) =>
      `${own.length > 1 ? `${name}: ` : ''}${show(declaredType, outs[index] ?? null)}`,
  );
  return [texts.join(', '), ...remarks].filter(Boolean).join('; ');
}

export function showArguments({ inputs }: Operation, args: Value[], show: Show): string[] {
  const texts = inputs.map((input, index) => {
    const text = show(input.type, args[index] ?? null);
    // A bare number or flag says little without its name.
    return /^(-?\d|true|false|null|NaN|-?Infinity)/.test(text) ? `${input.name}: ${text}` : text;
  });
  return texts.slice(0, texts.findLastIndex((text) => text !== OMITTED) + 1);
}

/** What a burst of overlapping calls was given and gave is left to its timeline. */
export function showCall(operation: Operation, call: Call, show: Show): string {
  const isBurst = operation.builtin === 'overlap';
  const args = showArguments(operation, call.args, show).slice(0, isBurst ? -1 : undefined);
  const result =
    call.error !== undefined ? `error ${call.error}` : call.outs && !isBurst && showOutputs(operation, call.outs, show);
  const outcome = result ? ` → ${result}` : '';
  const modes = Object.entries(call.modes ?? {}).map(([parameter, mode]) => `${parameter} passed as ${mode.name}`);
  return `${operation.name}(${args.join(', ')})${outcome}${modes.length > 0 ? `  (${modes.join('; ')})` : ''}`;
}
