/** An operation's C function, in a form that can be compared. */
import type { CArgument, Passing, Signature } from '../../bindings/conventions/convention.ts';
import { argumentOf } from '../../bindings/conventions/passing.ts';
import { cArgumentType } from '../../bindings/conventions/signature.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { counted } from '../../text/words.ts';
import type { Canonical } from './canonical.ts';
import { nativeSignature } from './symbols.ts';

interface NativeForm {
  native: Signature;
  layout: string;
  /** Which of its integers are unsigned. */
  signs: string;
  sizes: string;
  text: string;
}

/** What a caller has to know of a parameter, and its prototype does not show. */
function duties(passing: Passing, current: (parameter: string) => string): unknown[] {
  const { length, keep, offset, validIf } = passing.parameter.c;
  // A capacity that is passed is the caller's own choice.
  const fixed = argumentOf(passing, 'capacity') ? undefined : length;
  return [fixed, keep || undefined, offset, validIf].map((hint) => (typeof hint === 'string' ? current(hint) : hint));
}

/** The C arguments: how each is laid out, and how it reads. */
export function nativeForm(spec: Spec, operation: Operation, canonical: Canonical): NativeForm | undefined {
  const native = nativeSignature(spec, operation);
  if (!native) return undefined;
  const layout = (argument: CArgument | undefined) =>
    argument && [
      argument.role,
      argument.pointers,
      // A struct answers for its own size.
      argument.type.kind === 'struct' ? canonical.name('type', argument.type.declared ?? '') : argument.type.size,
      argument.type.kind === 'float',
      argument.value,
      argument.parameter && canonical.name('parameter', argument.parameter, operation.name),
    ];
  const spelled = (argument: CArgument) => `${cArgumentType(argument)} ${argument.name}`.replace('* ', '*');
  const returned = native.returns ? cArgumentType(native.returns) : 'void';
  return {
    native,
    layout: JSON.stringify([
      native.status,
      [native.returns, ...native.arguments].map(layout),
      native.parameters.map(({ free }) => free),
      native.parameters.map((passing) => duties(passing, (name) => canonical.name('parameter', name, operation.name))),
    ]),
    signs: [native.returns, ...native.arguments].map((it) => Boolean(it?.type.integer && !it.type.signed)).join(),
    sizes: [native.returns, ...native.arguments].map((it) => it?.type.size).join(),
    text: `${returned} ${native.symbol}(${native.arguments.map(spelled).join(', ')})`,
  };
}

/** Whether a call of the one compiles as a call of the other: C converts numbers that it passes by value, and no others. */
export function convertsByValue(before: Signature, after: Signature): boolean {
  const later = [after.returns, ...after.arguments];
  const isNumber = ({ pointers, type }: CArgument) =>
    pointers === 0 && (type.kind === 'float' || Boolean(type.integer));
  const converts = (a: CArgument | undefined, b: CArgument | undefined) =>
    a && b ? a.role === b.role && (cArgumentType(a) === cArgumentType(b) || (isNumber(a) && isNumber(b))) : a === b;
  return (
    before.arguments.length === after.arguments.length &&
    [before.returns, ...before.arguments].every((a, index) => converts(a, later[index]))
  );
}

/** Why two functions differ although their prototypes read the same. */
export function hiddenDifferences(before: Signature, after: Signature): string[] {
  const later = [after.returns, ...after.arguments];
  const inArguments = [before.returns, ...before.arguments].flatMap((a, index) => {
    const b = later[index];
    if (!a || !b) return [];
    if (a.type.size !== b.type.size)
      return `${b.type.name} goes from ${counted(a.type.size, 'byte')} to ${b.type.size}`;
    return a.value === b.value ? [] : `the fixed argument ${b.name} goes from ${a.value} to ${b.value}`;
  });
  const freed = after.parameters.filter(({ free }, index) => free !== before.parameters[index]?.free);
  const reasons = new Set([
    ...(before.status === after.status ? [] : ['it reports failure in another way']),
    ...inArguments,
    ...freed.map(({ parameter }) => `${parameter.name} is freed in another way`),
  ]);
  return reasons.size > 0 ? [...reasons] : ['its arguments are passed in another way'];
}
