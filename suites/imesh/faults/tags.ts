import { TagType } from '../reference/constants.ts';
import { refuse } from '../reference/errors.ts';
import { findEntity, findSet, findTag } from '../reference/mesh.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

export const tagFaults: MeshFault[] = [
  fault(
    'tags.long-name',
    'createTag',
    'cuts a name at 31 characters',
    (sound) =>
      (mesh, name, ...rest) =>
        sound.createTag(mesh, name.slice(0, 31), ...rest),
  ),
  fault(
    'tags.same-name-other-type',
    'createTag',
    'allows a second tag of a name if its type differs',
    (sound) => (mesh, name, size, type) => {
      const twin = [...mesh.tags.values()].find((tag) => tag.name === name && tag.type !== type);
      const tag = sound.createTag(mesh, twin ? `${name}/${type}` : name, size, type);
      if (twin) findTag(mesh, tag).name = name;
      return tag;
    },
  ),
  fault(
    'tags.any-case',
    'getTagHandle',
    'ignores case',
    (sound) => (mesh, name) =>
      [...mesh.tags.values()].find((tag) => tag.name.toLowerCase() === name.toLowerCase())?.handle ??
      sound.getTagHandle(mesh, name),
  ),
  fault(
    'tags.longer-name',
    'getTagHandle',
    'finds a tag whose name begins the one asked for',
    (sound) => (mesh, name) =>
      [...mesh.tags.values()].find((tag) => name.startsWith(tag.name))?.handle ?? sound.getTagHandle(mesh, name),
  ),
  fault(
    'tags.first-word',
    'getTagName',
    'stops at a blank within the name',
    (sound) =>
      (...args) =>
        sound.getTagName(...args).replace(/(?<=\S) .*/s, ''),
  ),
  fault(
    'tags.set-handle-bytes',
    'getTagSizeBytes',
    'takes a set handle for four bytes',
    (sound) =>
      (...args) =>
        sound.getTagSizeBytes(...args) / (sound.getTagType(...args) === TagType.ENTITY_SET_HANDLE ? 2 : 1),
  ),
  fault(
    'tags.size-in-bytes',
    'getTagSizeValues',
    'counts bytes for a tag of several doubles',
    (sound) => (mesh, tag) => {
      const { type, size } = findTag(mesh, tag);
      return type === TagType.DOUBLE && size > 1 ? sound.getTagSizeBytes(mesh, tag) : size;
    },
  ),
  fault(
    'tags.use-on-sets',
    'destroyTag',
    'overlooks values on sets when it is not forced',
    (sound) => (mesh, tag, forced) =>
      sound.destroyTag(
        mesh,
        tag,
        forced || [...findTag(mesh, tag).values.keys()].every((holder) => 'members' in holder),
      ),
  ),
  fault(
    'tags.refused-but-cleared',
    'destroyTag',
    'drops a value before it finds the tag in use',
    (sound) => (mesh, tag, forced) => {
      const { values } = findTag(mesh, tag);
      const [first] = values.keys();
      if (first && values.size > 1) values.delete(first);
      sound.destroyTag(mesh, tag, forced);
    },
  ),
  {
    name: 'tags.values-return',
    operation: ['destroyTag', 'createTag'],
    says: 'a tag that is made again after a forced destroy has its old values',
    plant(sound) {
      const destroyed = new WeakMap<object, ReturnType<typeof findTag>>();
      return {
        destroyTag(mesh, handle, forced) {
          const tag = findTag(mesh, handle);
          sound.destroyTag(mesh, handle, forced);
          destroyed.set(mesh, tag);
        },
        createTag(mesh, name, size, type) {
          const tag = sound.createTag(mesh, name, size, type);
          const old = destroyed.get(mesh);
          if (old?.name === name && old.size === size && old.type === type) findTag(mesh, tag).values = old.values;
          return tag;
        },
      };
    },
  },
  fault(
    'tags.four-at-most',
    'getAllTags',
    'lists four tags at most',
    (sound) =>
      (...args) =>
        sound.getAllTags(...args).slice(0, 4),
  ),
  fault(
    'tags.root-lists-all',
    'getAllEntSetTags',
    'lists every tag for the root set',
    (sound) => (mesh, set) => (set === mesh.root.handle ? [...mesh.tags.keys()] : sound.getAllEntSetTags(mesh, set)),
  ),
  fault('tags.remove-everywhere', 'rmvTag', 'removes the tag from every entity', (sound) => (mesh, entity, tag) => {
    sound.rmvTag(mesh, entity, tag);
    sound.rmvArrTag(mesh, [...mesh.entities.keys()], tag);
  }),
  fault(
    'tags.remove-skips-last',
    'rmvArrTag',
    'skips the last of several entities',
    (sound) => (mesh, entities, tag) =>
      sound.rmvArrTag(mesh, entities.length > 2 ? entities.slice(0, -1) : entities, tag),
  ),
  fault(
    'tags.remove-zeroes',
    'rmvEntSetTag',
    'zeroes an integer in place of removing it',
    (sound) => (mesh, set, handle) => {
      const { type, values } = findTag(mesh, handle);
      if (type === TagType.INTEGER) values.get(findSet(mesh, set))?.fill(0);
      else sound.rmvEntSetTag(mesh, set, handle);
    },
  ),
  fault('tags.zero-is-unset', 'setIntData', 'takes 0 for no value', (sound) => (mesh, entity, tag, value) => {
    sound.setIntData(mesh, entity, tag, value);
    if (value === 0) sound.rmvTag(mesh, entity, tag);
  }),
  fault('tags.least-int', 'getEntSetIntData', 'takes the least int for no value', (sound) => (...args) => {
    const value = sound.getEntSetIntData(...args);
    return value === -(2 ** 31) ? refuse('TAG_NOT_FOUND', 'no value') : value;
  }),
  fault('tags.no-overwrite', 'setEntSetDblData', 'keeps the first value', (sound) => (mesh, set, handle, value) => {
    const [holder, { values }] = [findSet(mesh, set), findTag(mesh, handle)];
    const first = values.get(holder);
    sound.setEntSetDblData(mesh, set, handle, value);
    if (first) values.set(holder, first);
  }),
  fault(
    'tags.float',
    'getDblData',
    'narrows the value to a float',
    (sound) =>
      (...args) =>
        Math.fround(sound.getDblData(...args)),
  ),
  fault(
    'tags.self-reference',
    'setEHData',
    'ignores an entity that is given itself as its value',
    (sound) => (mesh, entity, tag, value) => {
      sound.setEHData(mesh, entity, tag, value);
      if (value === entity) sound.rmvTag(mesh, entity, tag);
    },
  ),
  fault('tags.root-as-null', 'getESHData', 'takes the root set for no value', (sound) => (mesh, ...rest) => {
    const value = sound.getESHData(mesh, ...rest);
    return value === mesh.root.handle ? refuse('TAG_NOT_FOUND', 'no value') : value;
  }),
  fault(
    'tags.blocked-values',
    'getIntArrData',
    'gives the values of a wide tag in blocked order',
    (sound) => (mesh, entities, tag) => {
      const values = sound.getIntArrData(mesh, entities, tag);
      const { size } = findTag(mesh, tag);
      return values.map(
        (_, index) => values[(index % entities.length) * size + Math.floor(index / entities.length)] ?? 0,
      );
    },
  ),
  fault(
    'tags.missing-as-zero',
    'getDblArrData',
    'checks only the first entity for a value',
    (sound) => (mesh, entities, handle) => {
      sound.getDblArrData(mesh, entities.slice(0, 1), handle);
      const { size, values } = findTag(mesh, handle);
      return entities.flatMap((entity) =>
        values.has(findEntity(mesh, entity))
          ? sound.getDblArrData(mesh, [entity], handle)
          : new Array<number>(size).fill(0),
      );
    },
  ),
  fault(
    'tags.stride-of-one',
    'setEHArrData',
    'steps through a wide tag one value at a time',
    (sound) => (mesh, entities, tag, values) => {
      const { size } = findTag(mesh, tag);
      sound.setEHArrData(
        mesh,
        entities,
        tag,
        values.map((value, index) => values[Math.floor(index / size) + (index % size)] ?? value),
      );
    },
  ),
  fault('tags.bytes-as-string', 'setData', 'stops copying at a zero byte', (sound) => (mesh, entity, tag, value) => {
    const end = value.indexOf(0);
    sound.setData(mesh, entity, tag, end < 0 ? value : new Uint8Array(value).fill(0, end));
  }),
  fault(
    'tags.sixteen-bytes',
    'getEntSetData',
    'zeroes all past the 16th byte',
    (sound) =>
      (...args) =>
        sound.getEntSetData(...args).fill(0, 16),
  ),
  fault(
    'tags.size-in-values',
    'getArrData',
    'counts integers where it should count bytes',
    (sound) => (mesh, entities, tag) => {
      const data = sound.getArrData(mesh, entities, tag);
      return findTag(mesh, tag).type === TagType.INTEGER ? data.slice(0, data.length / 4) : data;
    },
  ),
];
