import { loadLibrary, methods, properties } from '../library.ts';

interface List {
  append(more: Buffer | List): unknown;
}

const BufferList = loadLibrary<new () => List>();

export default {
  create: () => new BufferList(),
  append: (list: List, bytes: Uint8Array) => list.append(Buffer.from(bytes)),
  appendList: (list: List, other: List) => list.append(other),
  ...methods('consume', 'duplicate', 'shallowSlice', 'slice', 'get', 'readUInt16BE'),
  ...properties('length'),
};
