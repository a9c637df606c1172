/** Iterators over a set's entities. All are resilient: `removeMember` keeps their positions right. */
import { refuse } from './errors.ts';
import { type Cursor, findSet, type Handle, type Mesh, newHandle } from './mesh.ts';
import { filterFor } from './queries.ts';

function start(mesh: Mesh, set: Handle, type: number, topology: number, chunk: number | undefined): Handle {
  const cursor = { set: findSet(mesh, set), matches: filterFor(type, topology), chunk, position: 0 };
  if (chunk !== undefined && chunk < 1) refuse('BAD_ARRAY_SIZE', 'a chunk holds at least one entity');
  const handle = newHandle();
  mesh.cursors.set(handle, cursor);
  cursor.set.cursors.add(cursor);
  return handle;
}

export function findCursor(mesh: Mesh, iterator: Handle): Cursor {
  return mesh.cursors.get(iterator) ?? refuse('INVALID_ITERATOR_HANDLE', 'no such iterator');
}

function advance(mesh: Mesh, iterator: Handle): Handle[] {
  const cursor = findCursor(mesh, iterator);
  const taken: Handle[] = [];
  while (taken.length < (cursor.chunk ?? 1)) {
    const entity = cursor.set.members[cursor.position];
    if (!entity) break;
    cursor.position++;
    if (cursor.matches(entity)) taken.push(entity.handle);
  }
  return taken;
}

function reset(mesh: Mesh, iterator: Handle): void {
  findCursor(mesh, iterator).position = 0;
}

function end(mesh: Mesh, iterator: Handle): void {
  const cursor = findCursor(mesh, iterator);
  cursor.set.cursors.delete(cursor);
  mesh.cursors.delete(iterator);
}

export const iterators = {
  initEntIter: (mesh: Mesh, set: Handle, type: number, topology: number, _resilient: boolean): Handle =>
    start(mesh, set, type, topology, undefined),

  getNextEntIter(mesh: Mesh, iterator: Handle): { entity: Handle | null; hasData: boolean } {
    const [entity = null] = advance(mesh, iterator);
    return { entity, hasData: entity !== null };
  },

  resetEntIter: reset,
  endEntIter: end,

  initEntArrIter: (
    mesh: Mesh,
    set: Handle,
    type: number,
    topology: number,
    chunk: number,
    _resilient: boolean,
  ): Handle => start(mesh, set, type, topology, chunk),

  getNextEntArrIter(mesh: Mesh, iterator: Handle): { entities: Handle[]; hasData: boolean } {
    const entities = advance(mesh, iterator);
    return { entities, hasData: entities.length > 0 };
  },

  resetEntArrIter: reset,
  endEntArrIter: end,
};
