/** Differences in which operations there are, and in how they are called. */

import { symbolOf } from '../../bindings/conventions/signature.ts';
import { typeText } from '../../spec/expression/compile.ts';
import type { Operation, Parameter } from '../../spec/spec.ts';
import { prose } from '../../text/words.ts';
import { Canonical } from './canonical.ts';
import { align, BREAKS_BINARY, BREAKS_BOTH, BREAKS_SOURCE, type Change, change, type Sides } from './change.ts';
import { breadthOf, classesOf, explained, type Move, sparesCallers } from './direction.ts';
import { convertsByValue, hiddenDifferences, nativeForm } from './native-form.ts';
import { nativeSignature } from './symbols.ts';

export function signatureText({ name, inputs, outputs }: Operation): string {
  const listed = (parameters: Parameter[]) =>
    parameters.map((each) => `${each.name}: ${typeText(each.type)}`).join(', ');
  return `${name}(${listed(inputs)})${outputs.length > 0 ? ` -> ${listed(outputs)}` : ''}`;
}

/** Equal for two operations that take and give the same types in the same order. */
export function shapeOf({ inputs, outputs }: Operation, canonical: Canonical): string {
  return [inputs, outputs].map((parameters) => parameters.map(({ type }) => canonical.type(type))).join(' -> ');
}

export function operationChanges(sides: Sides): Change[] {
  const { old, next, renaming } = sides;
  const { pairs, removed, added } = align(old.operations, next.operations, (name) =>
    renaming.newName('operation', name),
  );
  const canonical = [new Canonical(renaming), new Canonical(renaming.inverse())] as const;
  const symbols = new Set(next.operations.map((operation) => symbolOf(next, operation)));
  return [
    ...pairs.flatMap(([a, b]) => [
      ...naming(sides, a, b, symbols),
      ...parameterRenames(sides, a, b),
      ...signature(sides, a, b, canonical),
      ...standing(sides, a, b),
    ]),
    ...removed.map((operation) =>
      change('removed', 'operation', operation.name, { ...BREAKS_BOTH, details: [`- ${signatureText(operation)}`] }),
    ),
    ...added.map((operation) => {
      const duty = operation.optional ? [] : ['every implementation has to provide it'];
      return change('added', 'operation', operation.name, { details: [`+ ${signatureText(operation)}`, ...duty] });
    }),
  ];
}

/** The new names of the operations that an implementation of the old spec can stand in for. */
export function callableOperations(sides: Sides): string[] {
  const { old, next, renaming } = sides;
  const { pairs } = align(old.operations, next.operations, (name) => renaming.newName('operation', name));
  const canonical = [new Canonical(renaming), new Canonical(renaming.inverse())] as const;
  const [was, is] = canonical;
  const sameSizes = (a: Operation, b: Operation) => nativeForm(old, a, was)?.sizes === nativeForm(next, b, is)?.sizes;
  return pairs
    .filter(([a, b]) => signature(sides, a, b, canonical).length === 0 && sameSizes(a, b))
    .map(([, { name }]) => name);
}

/** The new names of the other operations that both specs have. */
export function unbridgedOperations(sides: Sides): string[] {
  const { old, next, renaming } = sides;
  const { pairs } = align(old.operations, next.operations, (name) => renaming.newName('operation', name));
  const callable = new Set(callableOperations(sides));
  return pairs.map(([, { name }]) => name).filter((name) => !callable.has(name));
}

function naming({ old, next }: Sides, a: Operation, b: Operation, symbols: Set<string>): Change[] {
  const [before, after] = [symbolOf(old, a), symbolOf(next, b)];
  const [oldSlot, newSlot] = [nativeSignature(old, a)?.slot, nativeSignature(next, b)?.slot];
  const moved = oldSlot === undefined ? before !== after && !a.c.memory : oldSlot !== newSlot;
  const details =
    moved && symbols.has(before) && oldSlot === undefined
      ? [`${before} is now another operation, so old callers reach that one`]
      : [];
  if (a.name !== b.name) {
    return [change('renamed', 'operation', a.name, { ...(moved ? BREAKS_BOTH : BREAKS_SOURCE), to: b.name, details })];
  }
  if (before !== after && !a.c.memory) {
    const message = `${before} becomes ${after} in C`;
    return [change('changed', 'operation', a.name, { ...(moved ? BREAKS_BOTH : BREAKS_SOURCE), message, details })];
  }
  const message = `operation ${a.name} moves from slot ${oldSlot} to slot ${newSlot} of its table`;
  return moved ? [change('changed', 'operation', a.name, { ...BREAKS_BINARY, message })] : [];
}

/** Inputs go by position in every binding. One of several outputs is a field of the result in TypeScript. */
function parameterRenames({ renaming }: Sides, a: Operation, b: Operation): Change[] {
  return Object.entries(renaming.of('parameter', a.name)).map(([from, to]) => {
    const isField = b.outputs.length > 1 && b.outputs.some(({ name }) => name === to);
    const more = isField ? { ...BREAKS_SOURCE, details: ['it is a field of the result in TypeScript'] } : {};
    return change('renamed', 'parameter', from, { owner: a.name, to, ...more });
  });
}

function signature(sides: Sides, a: Operation, b: Operation, [was, is]: readonly [Canonical, Canonical]): Change[] {
  const { old, next } = sides;
  const order = (operation: Operation, canonical: Canonical) =>
    operation.inputs.map(({ name }) => canonical.name('parameter', name, operation.name)).join();
  const outputs = (operation: Operation, canonical: Canonical) =>
    operation.outputs.map(({ name }) => canonical.name('parameter', name, operation.name)).join();
  const sameNames = order(a, was) === order(b, is) && outputs(a, was) === outputs(b, is);
  const sameTypes = sameNames && shapeOf(a, was) === shapeOf(b, is);
  const [before, after] = [nativeForm(old, a, was), nativeForm(next, b, is)];
  const sameLayout = before?.layout === after?.layout;
  if (sameTypes && sameLayout && before?.signs === after?.signs) return [];
  const [oldText, newText] = sameTypes ? [before?.text, after?.text] : [signatureText(a), signatureText(b)];
  const details = [`- ${oldText ?? 'no form in C'}`, `+ ${newText ?? 'no form in C'}`];
  if (before && after && oldText === newText) details.splice(0, 2, ...hiddenDifferences(before.native, after.native));
  const message = `the ${sameTypes ? 'C ' : ''}signature of ${a.name} changes`;
  const moves = sameNames && !sameTypes ? movesOf(sides, a, b) : [];
  if (moves.length === 0) {
    return [
      change('changed', 'operation', a.name, {
        ...(sameLayout && before ? BREAKS_SOURCE : BREAKS_BOTH),
        message,
        details,
      }),
    ];
  }
  const breaksC = before && !(after && convertsByValue(before.native, after.native));
  const inC =
    breaksC && moves.every(sparesCallers) ? [`in C it becomes ${after?.text ?? 'a function that C cannot have'}`] : [];
  return [
    change('changed', 'operation', a.name, {
      ...classesOf(moves),
      ...(breaksC && BREAKS_SOURCE),
      ...(before && !sameLayout && BREAKS_BINARY),
      message,
      details: [...details, ...moves.flatMap((move) => explained(move.name, move)), ...inC],
    }),
  ];
}

/** The two have the same parameters, but for their types. */
function movesOf(sides: Sides, a: Operation, b: Operation): (Move & { name: string })[] {
  const compared = (before: Parameter[], after: Parameter[], direction: Move['direction']) =>
    before.flatMap(({ name, type, hidden }, index) => {
      const breadth = breadthOf(sides, type, after[index]?.type ?? type);
      return breadth === 'same' || hidden ? [] : [{ name, breadth, direction }];
    });
  return [...compared(a.inputs, b.inputs, 'in'), ...compared(a.outputs, b.outputs, 'out')];
}

function standing({ renaming }: Sides, a: Operation, b: Operation): Change[] {
  const changes: Change[] = [];
  const note = (message: string, more: Partial<Change> = {}) =>
    changes.push(change('changed', 'operation', a.name, { message: `operation ${a.name} ${message}`, ...more }));
  if (b.deprecated && !a.deprecated)
    changes.push(change('deprecated', 'operation', a.name, { details: [prose(b.deprecated)] }));
  if (a.deprecated && !b.deprecated) note('is no longer deprecated');
  if (a.optional && !b.optional) note('is no longer optional', { behaviour: 'stricter' });
  if (b.optional && !a.optional) note('becomes optional', { behaviour: 'looser' });
  const thrown = a.throws.map((name) => renaming.newName('error', name));
  const more = b.throws.filter((name) => !thrown.includes(name));
  const fewer = thrown.filter((name) => !b.throws.includes(name));
  if (more.length > 0) note(`may also throw ${more.join(', ')}`, { behaviour: 'looser' });
  if (fewer.length > 0) note(`no longer throws ${fewer.join(', ')}`, { behaviour: 'stricter' });
  return changes;
}
