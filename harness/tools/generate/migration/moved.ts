/** The C functions whose names a proposal changes, and nothing else about them. */
import { withExceptionObjects } from '../../../bindings/c/exception-objects.ts';
import { type Entry, entriesOf } from '../../../bindings/c/functions.ts';
import type { Sides } from '../../diff/change.ts';
import { callableOperations } from '../../diff/operations.ts';

export interface Moved {
  /** Its old symbol, or under `pods` its old macro. */
  from: string;
  entry: Entry;
  /** Whether the old name is another function's now, as after a swap. */
  taken: boolean;
}

export const nameOf = ({ symbol, signature }: Entry): string =>
  signature.slot === undefined ? symbol : signature.symbol;

export function movedFunctions(sides: Sides): Moved[] {
  const { old, next, renaming } = sides;
  const callable = new Set(callableOperations(sides));
  const entries = entriesOf(withExceptionObjects(next));
  const byPlace = new Map(entries.map((entry) => [`${entry.type?.name ?? ''}/${entry.operation.name}`, entry]));
  const names = new Set(entries.map(nameOf));
  const moved = new Map<string, Moved>();
  for (const before of entriesOf(withExceptionObjects(old))) {
    const operation = renaming.newName('operation', before.operation.name);
    const entry = byPlace.get(`${renaming.newName('type', before.type?.name ?? '')}/${operation}`);
    const from = nameOf(before);
    if (entry && callable.has(operation) && nameOf(entry) !== from)
      moved.set(from, { from, entry, taken: names.has(from) });
  }
  return [...moved.values()];
}

/** The statement that passes a function's arguments on to another. */
export function forward({ result, parameters }: Entry, callee: string): string {
  return `${result === 'void' ? '' : 'return '}${callee}(${parameters.map(({ name }) => name).join(', ')});`;
}
