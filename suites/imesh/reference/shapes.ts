/** Which corners of each topology make its edges and faces. The numbering is that of Patran and Exodus. */
import { Topology } from './constants.ts';

export interface Shape {
  corners: number;
  edges: number[][];
  faces: number[][];
}

function loopEdges(loop: number[]): number[][] {
  return loop.map((corner, index) => [corner, loop[(index + 1) % loop.length] ?? corner]);
}

export function polygon(corners: number): Shape {
  return { corners, edges: loopEdges(Array.from({ length: corners }, (_, index) => index)), faces: [] };
}

/** Each word is the corners of one edge or face. */
function solid(corners: number, edges: string, faces: string): Shape {
  const parse = (words: string): number[][] => words.split(' ').map((word) => [...word].map(Number));
  return { corners, edges: parse(edges), faces: parse(faces) };
}

/** Polygons and polyhedra have no fixed shape. */
export const SHAPES = new Map<number, Shape>([
  [Topology.LINE_SEGMENT, { corners: 2, edges: [], faces: [] }],
  [Topology.TRIANGLE, polygon(3)],
  [Topology.QUADRILATERAL, polygon(4)],
  [Topology.TETRAHEDRON, solid(4, '01 12 20 03 13 23', '013 123 032 021')],
  [Topology.HEXAHEDRON, solid(8, '01 12 23 30 04 15 26 37 45 56 67 74', '0154 1265 2376 3047 0321 4567')],
  [Topology.PRISM, solid(6, '01 12 20 03 14 25 34 45 53', '0143 1254 0352 021 345')],
  [Topology.PYRAMID, solid(5, '01 12 23 30 04 14 24 34', '014 124 234 304 0321')],
  // A hexahedron whose last two corners are one.
  [Topology.SEPTAHEDRON, solid(7, '01 12 23 30 04 15 26 36 45 56 64', '0154 1265 236 3046 0321 456')],
]);
