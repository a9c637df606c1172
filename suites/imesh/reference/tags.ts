/** Tags themselves, and which objects carry them. */
import { isUpTo, TagType } from './constants.ts';
import { refuse } from './errors.ts';
import {
  findEntities,
  findEntity,
  findSet,
  findTag,
  type Handle,
  type Holder,
  handlesOf,
  type Mesh,
  newHandle,
  type Tag,
  withoutPadding,
} from './mesh.ts';

export function unitBytes(type: number): number {
  return type === TagType.BYTES ? 1 : type === TagType.INTEGER ? 4 : 8;
}

export function bytesOf(tag: Tag): number {
  return tag.size * unitBytes(tag.type);
}

export function tagNamed(mesh: Mesh, name: string): Tag | undefined {
  for (const tag of mesh.tags.values()) if (tag.name === name) return tag;
  return undefined;
}

export function newTag(mesh: Mesh, name: string, size: number, type: number): Tag {
  const tag: Tag = { handle: newHandle(), name, size, type, values: new Map() };
  mesh.tags.set(tag.handle, tag);
  return tag;
}

function tagsOn(mesh: Mesh, holder: Holder): Handle[] {
  return handlesOf([...mesh.tags.values()].filter((tag) => tag.values.has(holder)));
}

function removeFrom(holders: Holder[], tag: Tag): void {
  for (const holder of holders) tag.values.delete(holder);
}

export const tags = {
  createTag(mesh: Mesh, paddedName: string, size: number, type: number): Handle {
    const name = withoutPadding(paddedName);
    if (name === '') refuse('INVALID_ARGUMENT', 'a tag needs a name');
    if (!isUpTo(type, TagType.ENTITY_SET_HANDLE)) refuse('INVALID_ARGUMENT', 'no such tag type');
    if (size < 1 || size * unitBytes(type) >= 2 ** 31) refuse('INVALID_ARGUMENT', 'a tag cannot have that size');
    if (tagNamed(mesh, name)) refuse('TAG_ALREADY_EXISTS', 'a tag has that name already');
    return newTag(mesh, name, size, type).handle;
  },

  destroyTag(mesh: Mesh, tag: Handle, forced: boolean): void {
    if (findTag(mesh, tag).values.size > 0 && !forced) refuse('TAG_IN_USE', 'the tag still has values');
    mesh.tags.delete(tag);
  },

  getTagHandle: (mesh: Mesh, name: string): Handle =>
    tagNamed(mesh, withoutPadding(name))?.handle ?? refuse('TAG_NOT_FOUND', 'no tag has that name'),
  getTagName: (mesh: Mesh, tag: Handle): string => findTag(mesh, tag).name,
  getTagType: (mesh: Mesh, tag: Handle): number => findTag(mesh, tag).type,
  getTagSizeValues: (mesh: Mesh, tag: Handle): number => findTag(mesh, tag).size,
  getTagSizeBytes: (mesh: Mesh, tag: Handle): number => bytesOf(findTag(mesh, tag)),
  getAllTags: (mesh: Mesh, entity: Handle): Handle[] => tagsOn(mesh, findEntity(mesh, entity)),
  getAllEntSetTags: (mesh: Mesh, set: Handle): Handle[] => tagsOn(mesh, findSet(mesh, set)),
  rmvTag: (mesh: Mesh, entity: Handle, tag: Handle): void => removeFrom([findEntity(mesh, entity)], findTag(mesh, tag)),
  rmvArrTag: (mesh: Mesh, entities: Handle[], tag: Handle): void =>
    removeFrom(findEntities(mesh, entities), findTag(mesh, tag)),
  rmvEntSetTag: (mesh: Mesh, set: Handle, tag: Handle): void => removeFrom([findSet(mesh, set)], findTag(mesh, tag)),
};
