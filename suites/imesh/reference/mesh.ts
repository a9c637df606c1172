/** The database: its records, and the way from a handle to each. */
import { Type, typeOf } from './constants.ts';
import { type MeshError, refuse } from './errors.ts';

/** Unique over all kinds and instances, and never used again. */
export type Handle = number;

export interface Tag {
  handle: Handle;
  name: string;
  type: number;
  size: number;
  values: Map<Holder, Uint8Array>;
}

export interface Entity {
  handle: Handle;
  type: number;
  topology: number;
  /** Of a vertex. Axes past the geometric dimension are zero. */
  coords: number[];
  /** Of an element, in canonical order. */
  corners: Entity[];
  /** Equal for two elements with the same topology and boundary. */
  key: string;
  /** The edges and faces that bound an element, whether or not they exist as entities. */
  sides: Side[];
  /** Of a vertex: the elements that have it as a corner. */
  users: Set<Entity>;
  sets: Set<EntitySet>;
}

export interface Side {
  topology: number;
  corners: Entity[];
  key: string;
}

export type Relation = 'subsets' | 'containers' | 'children' | 'parents';

export interface EntitySet extends Record<Relation, Set<EntitySet>> {
  handle: Handle;
  isList: boolean;
  members: Entity[];
  cursors: Set<Cursor>;
}

export type Holder = Entity | EntitySet;

export interface Cursor {
  set: EntitySet;
  matches(entity: Entity): boolean;
  /** Undefined in an iterator over single entities. */
  chunk: number | undefined;
  /** The index in the set's members at which to look next. */
  position: number;
}

export interface Mesh {
  destroyed: boolean;
  lastError: MeshError | undefined;
  dimension: number;
  /** The types, of EDGE and FACE, that are made for the boundary of every element. */
  intermediates: Set<number>;
  /** Its members are all entities, and its subsets all other sets. */
  root: EntitySet;
  entities: Map<Handle, Entity>;
  elements: Map<string, Entity>;
  sets: Map<Handle, EntitySet>;
  tags: Map<Handle, Tag>;
  cursors: Map<Handle, Cursor>;
}

let lastHandle = 0;

export function newHandle(): Handle {
  return ++lastHandle;
}

function emptySet(isList: boolean): EntitySet {
  return {
    handle: newHandle(),
    isList,
    members: [],
    cursors: new Set(),
    subsets: new Set(),
    containers: new Set(),
    children: new Set(),
    parents: new Set(),
  };
}

export function emptyMesh(): Mesh {
  const root = emptySet(false);
  return {
    destroyed: false,
    lastError: undefined,
    dimension: 3,
    intermediates: new Set([Type.FACE]),
    root,
    entities: new Map(),
    elements: new Map(),
    sets: new Map([[root.handle, root]]),
    tags: new Map(),
    cursors: new Map(),
  };
}

export function newSet(mesh: Mesh, isList: boolean): EntitySet {
  const set = emptySet(isList);
  mesh.sets.set(set.handle, set);
  link(mesh.root, 'subsets', set);
  return set;
}

export function newEntity(mesh: Mesh, topology: number): Entity {
  const entity: Entity = {
    handle: newHandle(),
    type: typeOf(topology),
    topology,
    coords: [],
    corners: [],
    key: '',
    sides: [],
    users: new Set(),
    sets: new Set(),
  };
  mesh.entities.set(entity.handle, entity);
  addMember(mesh.root, entity);
  return entity;
}

export function addMember(set: EntitySet, entity: Entity): void {
  if (!set.isList && entity.sets.has(set)) return;
  set.members.push(entity);
  entity.sets.add(set);
}

/** Removes the last copy, and keeps every iterator on the member that it was about to give. */
export function removeMember(set: EntitySet, entity: Entity): void {
  if (!entity.sets.has(set)) return;
  const index = set.members.lastIndexOf(entity);
  set.members.splice(index, 1);
  if (!set.isList || !set.members.includes(entity)) entity.sets.delete(set);
  for (const cursor of set.cursors) if (cursor.position > index) cursor.position--;
}

const INVERSE = { subsets: 'containers', containers: 'subsets', children: 'parents', parents: 'children' } as const;
export const RELATIONS = Object.values(INVERSE);

export function link(from: EntitySet, relation: Relation, to: EntitySet): void {
  from[relation].add(to);
  to[INVERSE[relation]].add(from);
}

export function unlink(from: EntitySet, relation: Relation, to: EntitySet): void {
  from[relation].delete(to);
  to[INVERSE[relation]].delete(from);
}

export function removeValues(mesh: Mesh, holder: Holder): void {
  for (const tag of mesh.tags.values()) tag.values.delete(holder);
}

export function findEntity(mesh: Mesh, handle: Handle): Entity {
  return mesh.entities.get(handle) ?? refuse('INVALID_ENTITY_HANDLE', 'no such entity');
}

export function findEntities(mesh: Mesh, handles: Handle[]): Entity[] {
  return handles.map((handle) => findEntity(mesh, handle));
}

export function findSet(mesh: Mesh, handle: Handle): EntitySet {
  return mesh.sets.get(handle) ?? refuse('INVALID_ENTITYSET_HANDLE', 'no such entity set');
}

/** For the calls that change a set's contents or place, which the root set does not allow. */
export function findOrdinarySet(mesh: Mesh, handle: Handle): EntitySet {
  const set = findSet(mesh, handle);
  return set === mesh.root ? refuse('INVALID_ARGUMENT', 'the root set is not allowed here') : set;
}

export function findTag(mesh: Mesh, handle: Handle): Tag {
  return mesh.tags.get(handle) ?? refuse('INVALID_TAG_HANDLE', 'no such tag');
}

export function handlesOf(objects: Iterable<{ handle: Handle }>): Handle[] {
  const handles: Handle[] = [];
  for (const { handle } of objects) handles.push(handle);
  return handles;
}

/** Fortran pads its strings with blanks. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}
