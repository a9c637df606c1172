/** One C function as an operation with a single case: whatever it answers, it has to return. */
import type { OperationHints, StatusStyle } from '../../../spec/native-hints.ts';
import type { Doc } from '../doc-comment.ts';
import { type Draft, guessed, oneOrMany } from '../draft.ts';
import { entryOf } from './callbacks.ts';
import type { StatusCodes } from './constants.ts';
import { aliasesOf, type CFunction, pointee } from './declarations.ts';
import type { Handle } from './handles.ts';
import { lifeCycleOf } from './life-cycle.ts';
import { Obstacle } from './obstacle.ts';
import { byValue, type Library, PRESENCE, parametersOf, type Slot, type Subject, subjectOf } from './parameters.ts';
import { countOf } from './scalars.ts';

import { hazardOf, nouns, verbs } from './vocabulary.ts';

export interface Drafted {
  draft: Draft & { cases: Draft[] };
  needs: Handle[];
  makes: Handle[];
  usesErrno: boolean;
}

const DETAILED = 200;
const TRUE_FOR_SUCCESS = /(?<![-\w])(1|true|non-?zero) (on|for|if)( \w+){0,2} succe/i;

const allText = ({ text, returns }: Doc): string => `${text ?? ''} ${returns ?? ''}`;

function resultOf(subject: Subject): Omit<Slot, 'name' | 'mode'> | undefined {
  const { declared, handles, types } = subject;
  const { name, returns, parameters } = declared;
  const [handle, target] = [handles.of(returns), pointee(returns)];
  if (returns.kind === 'void') return undefined;
  const gift = handle && handles.gift(declared, handle);
  if (handle && gift === 'new') return { type: types.handle(handle), handle, guess: 'a new one' };
  if (handle && gift === 'replaces' && !handle.integer) return { type: `${types.handle(handle)}?`, handle };
  if (!target) {
    if (returns.kind === 'struct' && types.struct(returns.declared)?.holdsCallback)
      throw new Obstacle('it returns a function pointer');
    const { type, c } = byValue(subject, returns);
    return { type, c };
  }
  if (handle || (verbs.allocates(name) && target.kind !== 'char') || handles.destroyedBy(declared) >= 0)
    return PRESENCE;
  if (target.kind === 'char')
    return { type: 'string?', guess: target.constant ? undefined : 'the caller does not free it' };
  if (target.kind === 'void' && parameters.some(({ type }) => handles.of(type))) return { type: 'opaque' };
  const value = target.kind === 'struct' ? types.struct(target.declared) : undefined;
  return value && !value.holdsCallback ? { type: `${value.type}?`, c: { ...value.c, pass: 'pointer' } } : PRESENCE;
}

function statusOf(subject: Subject, codes: StatusCodes | undefined, slots: Slot[]): StatusStyle {
  const { declared, doc, handles } = subject;
  const { name, returns } = declared;
  // A destructor that fails has mostly done its work all the same, and a refusal would keep the handle alive.
  if (handles.destroyedBy(declared) >= 0 || handles.opens(declared)) return false;
  if (handles.of(returns))
    return slots.at(-1)?.guess !== 'a new one'
      ? false
      : returns.kind === 'pointer'
        ? 'null'
        : returns.kind === 'integer' && returns.signed && 'negative';
  const makes = slots.some(({ mode, handle }) => mode === 'out' && handle);
  if (slots.at(-1)?.type === 'bool' && slots.at(-1)?.name === 'result') return false;
  const isCoded = returns.kind === 'enum' ? returns.declared === codes?.source : aliasesOf(returns).some(nouns.status);
  const isInt = returns.kind === 'enum' ? isCoded : returns.kind === 'integer' && returns.signed && returns.bytes === 4;
  if (isInt && !isCoded && TRUE_FOR_SUCCESS.test(allText(doc))) return 'zero';
  if (makes) return isInt ? 'return' : false;
  if (isInt && !codes?.hasAnswers && /non-?zero (error|on|if)|\b(0|zero) on success/i.test(allText(doc)))
    return 'return';
  if (
    returns.kind === 'integer' &&
    returns.signed &&
    /(-1|negative)( \w+)? (on|for|if|in case of)( an?)? (err|fail)|errno/i.test(allText(doc))
  )
    return 'negative';
  if (!codes || !isInt || (!isCoded && (verbs.asks(name) || (verbs.gets(name) && slots.length < 3)))) return false;
  return codes.errors.some(({ value }) => value < 0) ? 'negative' : isCoded ? 'return' : false;
}

/** The input and the output of a stream, which cross through its struct. */
function streamSlots({ declared, doc, handles, types, fresh }: Subject, slots: Slot[]): Slot[] {
  const [first] = slots;
  const isOther = [verbs.gets, verbs.asks, verbs.adjusts, verbs.copies].some((is) => is(declared.name));
  if (first?.mode !== 'in' || !first.handle || isOther || handles.destroyedBy(declared) >= 0) return [];
  const cursors = types.cursors(first.handle);
  // A comment that goes into detail would name the members, if the function used them.
  const text = allText(doc);
  if (
    text.length > DETAILED &&
    !cursors.some(({ pointer, count }) => text.includes(pointer) || text.includes(count.name))
  )
    return [];
  return cursors.flatMap(({ pointer, count, isInput }): Slot[] => {
    const [name, countName] = [fresh(pointer), fresh(count.name)];
    const [c, counter] = [
      { field: `${first.name}.${pointer}` },
      { type: countOf(count.type).type, c: { field: `${first.name}.${count.name}` } },
    ];
    if (isInput)
      return [
        { name, mode: 'in', type: 'bytes', c, guess: "the stream's input" },
        { name: countName, mode: 'out', ...counter },
      ];
    return [
      { name: countName, mode: 'in', ...counter, from: 'someRoom' },
      { name, mode: 'out', type: 'bytes', c: { ...c, length: countName }, guess: "the stream's output" },
    ];
  });
}

/** It throws an Obstacle for a function that is to be left out. */
export function draftOperation(
  library: Library,
  codes: StatusCodes | undefined,
  declared: CFunction,
  doc: Doc,
): Drafted {
  const obstacle =
    hazardOf(declared) ??
    (declared.variadic
      ? 'it takes a variable number of arguments'
      : declared.isStatic
        ? 'it is inline, so the library has no symbol for it'
        : undefined);
  if (obstacle) throw new Obstacle(obstacle);
  const subject = subjectOf(library, declared, doc);
  const { slots: passed, order } = parametersOf(subject);
  const result = resultOf(subject);
  const given: Slot[] = [
    ...passed,
    ...(result ? [{ ...result, name: 'result', mode: 'out' as const, doc: doc.returns }] : []),
  ];
  const status = statusOf(subject, codes, given);
  const slots = [
    ...passed,
    ...streamSlots(subject, passed),
    ...(status === 'return' || status === 'zero' ? [] : given.slice(passed.length)),
  ];
  // An array's domain may use the numbers that measure it, so those come first.
  const section = (mode: Slot['mode']) =>
    slots.filter((slot) => slot.mode === mode).toSorted((a, b) => Number('requires' in a) - Number('requires' in b));
  const usual = (['in', 'inout', 'out'] as const)
    .flatMap(section)
    .filter(({ name, c }) => name !== 'result' && !c?.field)
    .map(({ name }) => name);
  const usesErrno = (status === 'null' || status === 'negative') && /errno/.test(allText(doc)) && !codes;
  const c: OperationHints = {
    symbol: declared.forwards?.symbol,
    order: JSON.stringify(order) === JSON.stringify(usual) ? undefined : order,
    status: status || undefined,
    errno: usesErrno || undefined,
  };
  const handlesIn = (mode: Slot['mode']) => slots.filter((slot) => slot.mode === mode && slot.handle);
  const [inputs, made] = [handlesIn('in'), handlesIn('out')];
  const { requires, effects } = lifeCycleOf(subject, slots);
  const entries = (mode: Slot['mode']) =>
    Object.fromEntries(section(mode).map((slot) => [slot.name, entryOf(slot, slot.doc)]));
  const draft = {
    doc: doc.text,
    deprecated: doc.deprecated ?? (declared.deprecated ? 'The header marks it so.' : undefined),
    in: entries('in'),
    inout: entries('inout'),
    out: entries('out'),
    c: guessed(c, status ? 'how it reports failure' : undefined),
    requires: oneOrMany([...slots.flatMap((slot) => slot.requires ?? []), ...requires]),
    observer:
      made.length > 0 || effects.destroys || verbs.gets(declared.name) || verbs.asks(declared.name) ? undefined : false,
    cases: [
      {
        id: declared.name.replace(/^_+/, (lead) => `x${lead}`),
        level: 'must',
        says: 'It returns.',
        mayFail: status ? 'any' : undefined,
        ...effects,
      },
    ],
  };
  const handleOf = ({ handle }: Slot) => handle as Handle;
  return { draft, needs: inputs.map(handleOf), makes: made.map(handleOf), usesErrno };
}

/** The operation by which the caller comes by a struct that no function initialises. */
export function draftZeroed({ types }: Library, handle: Handle, name: string): Drafted {
  const draft = {
    out: { struct: { type: types.handle(handle), c: { unchecked: true } } },
    c: guessed({ memory: 'fields' }, 'the caller starts with a struct of zeros'),
    cases: [{ id: name, level: 'must', says: 'The caller has the struct.', creates: ['struct'] }],
  };
  return { draft, needs: [], makes: [handle], usesErrno: false };
}
