/** The enumerations of iBase.h and iMesh.h. */

export const Type = { VERTEX: 0, EDGE: 1, FACE: 2, REGION: 3, ALL: 4 } as const;

export const Topology = {
  POINT: 0,
  LINE_SEGMENT: 1,
  POLYGON: 2,
  TRIANGLE: 3,
  QUADRILATERAL: 4,
  POLYHEDRON: 5,
  TETRAHEDRON: 6,
  HEXAHEDRON: 7,
  PRISM: 8,
  PYRAMID: 9,
  SEPTAHEDRON: 10,
  ALL: 11,
} as const;

export const Order = { BLOCKED: 0, INTERLEAVED: 1 } as const;
export const Cost = { UNAVAILABLE: 0, ALL_ORDER_1: 1, AVAILABLE: 7 } as const;
export const Status = { NEW: 0, ALREADY_EXISTED: 1 } as const;
export const TagType = { BYTES: 0, INTEGER: 1, DOUBLE: 2, ENTITY_HANDLE: 3, ENTITY_SET_HANDLE: 4 } as const;

export function typeOf(topology: number): number {
  if (topology >= Topology.POLYHEDRON) return Type.REGION;
  if (topology >= Topology.POLYGON) return Type.FACE;
  return topology === Topology.POINT ? Type.VERTEX : Type.EDGE;
}

/** Every enumeration counts from 0. */
export function isUpTo(value: number, last: number): boolean {
  return value >= 0 && value <= last;
}
