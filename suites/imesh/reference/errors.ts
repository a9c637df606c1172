/** In the order of their codes. */
export const ERRORS = [
  'SUCCESS',
  'MESH_ALREADY_LOADED',
  'FILE_NOT_FOUND',
  'FILE_WRITE_ERROR',
  'NIL_ARRAY',
  'BAD_ARRAY_SIZE',
  'BAD_ARRAY_DIMENSION',
  'INVALID_ENTITY_HANDLE',
  'INVALID_ENTITY_COUNT',
  'INVALID_ENTITY_TYPE',
  'INVALID_ENTITY_TOPOLOGY',
  'BAD_TYPE_AND_TOPO',
  'ENTITY_CREATION_ERROR',
  'INVALID_TAG_HANDLE',
  'TAG_NOT_FOUND',
  'TAG_ALREADY_EXISTS',
  'TAG_IN_USE',
  'INVALID_ENTITYSET_HANDLE',
  'INVALID_ITERATOR_HANDLE',
  'INVALID_ARGUMENT',
  'MEMORY_ALLOCATION_FAILED',
  'NOT_SUPPORTED',
  'FAILURE',
] as const;

export type ErrorName = Exclude<(typeof ERRORS)[number], 'SUCCESS'>;

/** Not an `Error`, because capturing a stack costs more than most operations do. */
export class MeshError {
  readonly code: ErrorName;
  readonly message: string;
  constructor(code: ErrorName, message: string) {
    this.code = code;
    this.message = message;
  }
}

export function refuse(code: ErrorName, message: string): never {
  throw new MeshError(code, message);
}
