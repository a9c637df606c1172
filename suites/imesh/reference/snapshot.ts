/** A part of a mesh as plain data, and back. Objects refer to each other by the handles they had when saved. */
import { TagType, Topology, Type } from './constants.ts';
import { obtain } from './elements.ts';
import { refuse } from './errors.ts';
import {
  addMember,
  type Entity,
  type EntitySet,
  findEntity,
  findSet,
  type Handle,
  type Holder,
  handlesOf,
  link,
  type Mesh,
  newSet,
  type Tag,
} from './mesh.ts';
import { outlinesOf } from './outlines.ts';
import { reachable } from './relations.ts';
import { decode, encode } from './tag-data.ts';
import { newTag, tagNamed } from './tags.ts';
import { newVertex } from './vertices.ts';

export interface Snapshot {
  dimension: number;
  root: Handle;
  /** Coordinates and tag values are their bytes in hexadecimal, which keeps every double exact. */
  vertices: { handle: Handle; coords: string }[];
  elements: { handle: Handle; topology: number; lower: Handle[] }[];
  sets: { handle: Handle; isList: boolean; members: Handle[]; subsets: Handle[]; children: Handle[] }[];
  tags: { name: string; size: number; type: number; values: [Handle, string][] }[];
}

const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
const fromHex = (text: string): Uint8Array => new Uint8Array(Buffer.from(text, 'hex'));

function definingEntities(mesh: Mesh, entity: Entity): Entity[] {
  if (entity.topology !== Topology.POLYHEDRON) return entity.corners;
  return entity.sides.flatMap(({ key }) => mesh.elements.get(key) ?? []).filter(({ type }) => type === Type.FACE);
}

/** The set's entities, the sets within it and theirs, and whatever those entities are made of. */
export function capture(mesh: Mesh, top: EntitySet): Snapshot {
  const sets = reachable(top, 'subsets', -1);
  const entities = new Set([top, ...sets].flatMap(({ members }) => members));
  for (const entity of entities) for (const part of definingEntities(mesh, entity)) entities.add(part);
  const holders = new Set<Holder>([...entities, ...sets, mesh.root]);
  const kept = (others: Set<EntitySet>): Handle[] => handlesOf([...others].filter((set) => sets.has(set)));
  const ofType = (type: number): Entity[] => [...entities].filter((entity) => entity.type === type);
  return {
    dimension: mesh.dimension,
    root: mesh.root.handle,
    vertices: ofType(Type.VERTEX).map(({ handle, coords }) => ({
      handle,
      coords: toHex(encode(TagType.DOUBLE, coords)),
    })),
    elements: [Type.EDGE, Type.FACE, Type.REGION].flatMap(ofType).map((element) => ({
      handle: element.handle,
      topology: element.topology,
      lower: handlesOf(definingEntities(mesh, element)),
    })),
    sets: [...sets].map(({ handle, isList, members, subsets, children }) => ({
      handle,
      isList,
      members: handlesOf(members),
      subsets: kept(subsets),
      children: kept(children),
    })),
    tags: [...mesh.tags.values()].map(({ name, size, type, values }) => ({
      name,
      size,
      type,
      values: [...values]
        .filter(([holder]) => holders.has(holder))
        .map(([{ handle }, value]) => [handle, toHex(value)]),
    })),
  };
}

function checkFit(mesh: Mesh, snapshot: Snapshot): void {
  if (snapshot.dimension !== mesh.dimension && mesh.entities.size > 0) {
    refuse('MESH_ALREADY_LOADED', 'the instance holds a mesh of another dimension');
  }
  for (const { name, size, type } of snapshot.tags) {
    const tag = tagNamed(mesh, name);
    if (tag && (tag.size !== size || tag.type !== type))
      refuse('TAG_ALREADY_EXISTS', 'a saved tag clashes with one here');
  }
}

/** A value that names an object which was not saved is left out. */
function restoreValue(tag: Tag, holder: Holder, value: Uint8Array, renamed: Map<Handle, Handle>): void {
  if (tag.type < TagType.ENTITY_HANDLE) {
    tag.values.set(holder, value);
    return;
  }
  const handles = decode(tag.type, value).flatMap((handle) => renamed.get(handle) ?? []);
  if (handles.length === tag.size) tag.values.set(holder, encode(tag.type, handles));
}

/** Adds the snapshot's objects to the mesh as new ones, and to `target`. */
export function restore(mesh: Mesh, snapshot: Snapshot, target: EntitySet): void {
  checkFit(mesh, snapshot);
  mesh.dimension = snapshot.dimension;
  const known = mesh.root.members.length;
  const renamed = new Map([[snapshot.root, mesh.root.handle]]);
  const entityFor = (handle: Handle): Entity => findEntity(mesh, renamed.get(handle) ?? 0);
  const setFor = (handle: Handle): EntitySet => findSet(mesh, renamed.get(handle) ?? 0);

  for (const { handle, coords } of snapshot.vertices) {
    renamed.set(handle, newVertex(mesh, decode(TagType.DOUBLE, fromHex(coords))).handle);
  }
  for (const { handle, topology, lower } of snapshot.elements) {
    for (const outline of outlinesOf(topology, lower.map(entityFor))) renamed.set(handle, obtain(mesh, outline).entity);
  }
  for (const entity of mesh.root.members.slice(known)) addMember(target, entity);

  for (const { handle, isList } of snapshot.sets) renamed.set(handle, newSet(mesh, isList).handle);
  for (const { handle, members, subsets, children } of snapshot.sets) {
    const set = setFor(handle);
    link(target, 'subsets', set);
    for (const member of members) addMember(set, entityFor(member));
    for (const subset of subsets) link(set, 'subsets', setFor(subset));
    for (const child of children) link(set, 'children', setFor(child));
  }

  for (const { name, size, type, values } of snapshot.tags) {
    const tag = tagNamed(mesh, name) ?? newTag(mesh, name, size, type);
    for (const [handle, value] of values) {
      restoreValue(tag, mesh.entities.get(renamed.get(handle) ?? 0) ?? setFor(handle), fromHex(value), renamed);
    }
  }
}
