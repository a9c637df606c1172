/** The sabotages that an operation's signature allows, and their names. */
import { isDeepStrictEqual } from 'node:util';
import type { Case, Operation, Parameter, Spec, Type } from '../../spec/spec.ts';
import type { Change, Edit } from '../../targets/sabotage/sabotage.ts';

/** How `audit` prints it, and its key under `holes`. */
export function nameOf(change: Change): string {
  if (change.kind === 'swap') return `swap ${change.inputs.join(' ')}`;
  return change.kind === 'edit' ? `${change.edit} ${[change.side, ...change.path].join('.')}` : change.kind;
}

/** Each edit that fits a value of the type. Within a list, only the last element is disturbed. */
function editsOf(type: Type, path: string[], inList = false): { edit: Edit; path: string[] }[] {
  const here = (...edits: Edit[]) => edits.map((edit) => ({ edit, path }));
  if (type.kind === 'optional') return [...(inList ? [] : here('null')), ...editsOf(type.of, path, inList)];
  if (type.kind === 'list') return [...(inList ? [] : here('drop', 'repeat')), ...editsOf(type.of, path, true)];
  if (type.kind === 'scalar' && type.name === 'bytes' && !inList) return here('drop', 'repeat', 'disturb');
  if (type.kind !== 'record') return here('disturb');
  // A record with a role is the harness's own account of a callback or a promise.
  return type.role ? [] : type.fields.flatMap((field) => editsOf(field.type, [...path, field.name]));
}

function edits(side: 'in' | 'out', parameters: Parameter[]): Extract<Change, { kind: 'edit' }>[] {
  return parameters.flatMap(({ name, type }) => editsOf(type, [name]).map((it) => ({ kind: 'edit', side, ...it })));
}

/** Each input with the next one of its type. */
function swaps({ inputs }: Operation): Change[] {
  return inputs.flatMap(({ name, type }, index): Change[] => {
    const other = inputs.slice(index + 1).find((later) => isDeepStrictEqual(later.type, type));
    return other ? [{ kind: 'swap', inputs: [name, other.name] }] : [];
  });
}

/** With the error that most cases would allow, since that is the one most likely to get through. */
function refusal(spec: Spec, { cases, c }: Operation): Change[] {
  const allowing = (error: string) =>
    cases.filter(({ fails, mayFail }) => (fails ?? mayFail) === 'any' || (fails ?? mayFail)?.includes(error)).length;
  const errors = spec.errors.map(({ name }) => name).filter((name) => name !== spec.unsupported);
  const [error] = errors.sort((a, b) => allowing(b) - allowing(a));
  return error === undefined || (c.status ?? spec.c.status) === false ? [] : [{ kind: 'refuse', error }];
}

export function changesOf(spec: Spec, operation: Operation): Change[] {
  const { inputs, outputs, cases, builtin } = operation;
  // The harness makes such a call itself, and only the callbacks that it sets off are the implementation's doing.
  const callbacks = outputs.filter(({ name, hidden }) => hidden && name === 'calls');
  // A burst is judged by the cases of its calls, and late timers only by whether they throw.
  if (builtin === 'overlap' || builtin === 'drain') return [];
  if (builtin) return edits('out', callbacks);
  const mayBeRefused = (it: Case) => it.fails ?? it.mayFail;
  return [
    { kind: 'skip' },
    ...refusal(spec, operation),
    ...(cases.some(mayBeRefused) ? [{ kind: 'accept' } as const] : []),
    ...swaps(operation),
    ...edits('in', inputs).filter(({ edit }) => edit === 'drop'),
    ...edits('out', outputs),
  ];
}

/**
 * Whether the spec means the operation to be binding in the respect that the change attacks. If so, a `should` that
 * notices is not enough, since the target would still conform.
 */
export function needsMust(spec: Spec, { cases }: Operation, change: Change): boolean {
  const isMust = (id?: string) => spec.requirements.some((it) => it.id === id && it.level === 'must');
  const checks = cases.flatMap((it) => [it, ...it.also]);
  const attacked = checks.filter(({ fails }) => (fails !== undefined) === (change.kind === 'accept'));
  return attacked.some(({ requirement }) => isMust(requirement));
}
