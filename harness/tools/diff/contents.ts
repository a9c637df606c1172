/** Differences inside enums, structs and callbacks, each classed by the directions in which the type is used. */
import { type CType, cTypeOf } from '../../bindings/conventions/c-type.ts';
import type { CallbackType } from '../../spec/environment.ts';
import { typeText } from '../../spec/expression/compile.ts';
import type { EnumType, Spec, StructType, Type } from '../../spec/spec.ts';
import { someOf } from '../../text/words.ts';
import { align, BREAKS_BINARY, BREAKS_BOTH, BREAKS_SOURCE, type Change, change, type Sides } from './change.ts';
import { breadthOf, classesOf, type Direction, directionsOf, explained, type Move, usersOf } from './direction.ts';
import { ifNative } from './symbols.ts';

type Typed = { name: string; type: Type };

const listed = (parts: Typed[]): string => parts.map(({ name, type }) => `${name}: ${typeText(type)}`).join(', ');

function usage(users: Record<Direction, string[]>): string[] {
  return [
    ...(users.in.length > 0 ? [`it can be passed to ${someOf(users.in)}`] : []),
    ...(users.out.length > 0 ? [`it can come from ${someOf(users.out)}`] : []),
  ];
}

export function addedMember(sides: Sides, { name: owner }: EnumType, name: string): Change {
  const users = usersOf(sides, owner);
  const moves = directionsOf(users).map((direction): Move => ({ breadth: 'wider', direction }));
  return change('added', 'member', name, { owner, ...classesOf(moves), details: usage(users) });
}

/** Its name goes either way, but a compiled caller is hurt only if it can pass the value. */
export function removedMember(sides: Sides, { name: owner }: EnumType, name: string): Change {
  const users = usersOf(sides, owner);
  const onlyGiven = users.in.length === 0 && users.out.length > 0;
  return change('removed', 'member', name, {
    owner,
    ...(onlyGiven ? BREAKS_SOURCE : BREAKS_BOTH),
    details: usage(users),
  });
}

function layoutOf(spec: Spec, { name, fields }: StructType): string | undefined {
  // A struct inside it answers for itself.
  const shape = ({ kind, size, signed }: CType) => (kind === 'struct' ? kind : [kind === 'float', size, signed]);
  return ifNative(() =>
    JSON.stringify(cTypeOf(spec, { kind: 'record', name, fields }).fields.map(({ type }) => shape(type))),
  );
}

export function fieldChanges(sides: Sides, a: StructType, b: StructType): Change[] {
  const { pairs, removed, added } = align(a.fields, b.fields, (name) => sides.renaming.newName('field', name, a.name));
  const renames = pairs
    .filter(([x, y]) => x.name !== y.name)
    .map(([x, y]) => change('renamed', 'field', x.name, { ...BREAKS_SOURCE, owner: a.name, to: y.name }));
  const breadths = pairs.map(([x, y]) => ({ name: x.name, breadth: breadthOf(sides, x.type, y.type) }));
  const moved = pairs.some(([x, y]) => a.fields.indexOf(x) !== b.fields.indexOf(y));
  if (!moved && removed.length + added.length === 0 && breadths.every(({ breadth }) => breadth === 'same'))
    return renames;

  const users = usersOf(sides, a.name);
  const moves = breadths.flatMap((field) => directionsOf(users).map((direction) => ({ ...field, direction })));
  const [before, after] = [layoutOf(sides.old, a), layoutOf(sides.next, b)];
  // Callers that only read a struct can ignore a new field, though not the room that it takes.
  const gainBreaks = added.length > 0 && (users.in.length > 0 || users.out.length === 0);
  const reordered = pairs.some(([, y], index) => b.fields.indexOf(y) < b.fields.indexOf(pairs[index - 1]?.[1] ?? y));
  const breaksSource =
    removed.length > 0 || gainBreaks || reordered || breadths.some(({ breadth }) => breadth === 'other');
  return [
    ...renames,
    change('changed', 'type', a.name, {
      ...classesOf(moves),
      ...(breaksSource && BREAKS_SOURCE),
      ...(before !== undefined && (before !== after || moved) && BREAKS_BINARY),
      message: `the fields of ${a.name} change`,
      details: [
        `- { ${listed(a.fields)} }`,
        `+ { ${listed(b.fields)} }`,
        ...moves.flatMap((move) => explained(move.name, move)),
      ],
    }),
  ];
}

/** Callers write the function, so what it takes is an output to them, and its answer an input. */
export function callbackChanges(
  sides: Sides,
  a: Pick<CallbackType, 'name' | 'inputs'> & Partial<CallbackType>,
  b: typeof a,
): Change[] {
  const compared = (before: Typed[] = [], after: Typed[] = [], direction: Direction) =>
    (before.length < after.length ? after : before).map(({ name }, index) => {
      const [x, y] = [before[index], after[index]];
      return { name, direction, breadth: x && y ? breadthOf(sides, x.type, y.type) : ('other' as const) };
    });
  const moves = [...compared(a.inputs, b.inputs, 'out'), ...compared(a.outputs, b.outputs, 'in')];
  if (moves.every(({ breadth }) => breadth === 'same')) return [];
  const text = ({ inputs, outputs = [] }: typeof a) =>
    `(${listed(inputs)})${outputs.length > 0 ? ` -> ${listed(outputs)}` : ''}`;
  const layout = (spec: Spec, { inputs, outputs = [] }: typeof a) =>
    spec.language ? '' : layoutOf(spec, { name: '', fields: [...inputs, ...outputs], c: {} });
  return [
    change('changed', 'type', a.name, {
      ...classesOf(moves),
      ...(layout(sides.old, a) !== layout(sides.next, b) && BREAKS_BOTH),
      message: `the signature of ${a.name} changes`,
      details: [`- ${text(a)}`, `+ ${text(b)}`, ...moves.flatMap((move) => explained(move.name, move))],
    }),
  ];
}
