/** Tag values. They are kept as bytes in machine order, so the typed and the untyped calls see the same data. */
import { TagType } from './constants.ts';
import { refuse } from './errors.ts';
import { findEntities, findEntity, findSet, findTag, type Handle, type Holder, type Mesh, type Tag } from './mesh.ts';
import { bytesOf } from './tags.ts';

/** Values are converted here. A view of each small array would take a buffer of its own, which is slow to make. */
const cell = new Uint8Array(8);
const [integer, double] = [new Int32Array(cell.buffer), new Float64Array(cell.buffer)];

/** A handle takes the eight bytes of a double. */
const viewFor = (type: number): Int32Array | Float64Array => (type === TagType.INTEGER ? integer : double);

export function encode(type: number, values: number[]): Uint8Array {
  const view = viewFor(type);
  const width = view.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(values.length * width);
  for (let at = 0; at < bytes.length; at++) {
    if (at % width === 0) view[0] = values[at / width] as number;
    bytes[at] = cell[at % width] as number;
  }
  return bytes;
}

export function decode(type: number, bytes: Uint8Array): number[] {
  const view = viewFor(type);
  const width = view.BYTES_PER_ELEMENT;
  const values: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    cell[at % width] = bytes[at] as number;
    if (at % width === width - 1) values.push(view[0] as number);
  }
  return values;
}

function write(holders: Holder[], tag: Tag, data: Uint8Array): void {
  const each = bytesOf(tag);
  if (data.length !== holders.length * each) refuse('BAD_ARRAY_SIZE', "the data does not have the tag's size");
  // The caller may have given a Buffer, whose slices are no copies.
  const own = new Uint8Array(data);
  for (const [index, holder] of holders.entries()) tag.values.set(holder, own.slice(index * each, (index + 1) * each));
}

function read(holders: Holder[], tag: Tag): Uint8Array {
  const values = holders.map(
    (holder) => tag.values.get(holder) ?? refuse('TAG_NOT_FOUND', 'the tag has no value there'),
  );
  const data = new Uint8Array(values.length * bytesOf(tag));
  for (const [index, value] of values.entries()) data.set(value, index * value.length);
  return data;
}

type Find<Where> = (mesh: Mesh, where: Where) => Holder[];

interface Access<Where, Data> {
  set(mesh: Mesh, where: Where, tag: Handle, data: Data): void;
  get(mesh: Mesh, where: Where, tag: Handle): Data;
}

const oneEntity: Find<Handle> = (mesh, entity) => [findEntity(mesh, entity)];
const oneSet: Find<Handle> = (mesh, set) => [findSet(mesh, set)];

function untyped<Where>(find: Find<Where>): Access<Where, Uint8Array> {
  return {
    set: (mesh, where, tag, data) => write(find(mesh, where), findTag(mesh, tag), data),
    get: (mesh, where, tag) => read(find(mesh, where), findTag(mesh, tag)),
  };
}

function typed<Where>(type: number, find: Find<Where>): Access<Where, number[]> {
  const findTyped = (mesh: Mesh, handle: Handle): Tag => {
    const tag = findTag(mesh, handle);
    return tag.type === type ? tag : refuse('INVALID_TAG_HANDLE', 'the tag has another type');
  };
  return {
    set: (mesh, where, tag, values) => write(find(mesh, where), findTyped(mesh, tag), encode(type, values)),
    get: (mesh, where, tag) => decode(type, read(find(mesh, where), findTyped(mesh, tag))),
  };
}

function scalar(type: number, find: Find<Handle>): Access<Handle, number> {
  const { set, get } = typed(type, find);
  return {
    set: (mesh, where, tag, value) => set(mesh, where, tag, [value]),
    get(mesh, where, tag) {
      const [value, ...more] = get(mesh, where, tag);
      return value === undefined || more.length > 0 ? refuse('BAD_ARRAY_SIZE', 'the tag has several values') : value;
    },
  };
}

type Calls<Name extends string, Where, Data> = Record<`set${Name}Data`, Access<Where, Data>['set']> &
  Record<`get${Name}Data`, Access<Where, Data>['get']>;

function calls<Name extends string, Where, Data>(name: Name, access: Access<Where, Data>): Calls<Name, Where, Data> {
  return { [`set${name}Data`]: access.set, [`get${name}Data`]: access.get } as Calls<Name, Where, Data>;
}

type TypedCalls<Kind extends string> = Calls<Kind | `EntSet${Kind}`, Handle, number> &
  Calls<`${Kind}Arr`, Handle[], number[]>;

function typedCalls<Kind extends string>(kind: Kind, type: number): TypedCalls<Kind> {
  return {
    ...calls(kind, scalar(type, oneEntity)),
    ...calls(`EntSet${kind}`, scalar(type, oneSet)),
    ...calls(`${kind}Arr`, typed(type, findEntities)),
  } as TypedCalls<Kind>;
}

export const tagData = {
  ...calls('', untyped(oneEntity)),
  ...calls('EntSet', untyped(oneSet)),
  ...calls('Arr', untyped(findEntities)),
  ...typedCalls('Int', TagType.INTEGER),
  ...typedCalls('Dbl', TagType.DOUBLE),
  ...typedCalls('EH', TagType.ENTITY_HANDLE),
  ...typedCalls('ESH', TagType.ENTITY_SET_HANDLE),
};
