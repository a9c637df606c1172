/** Works out an element's corners and sides from the lower entities given for it. Nothing here changes a mesh. */
import { Topology, Type, typeOf } from './constants.ts';
import { refuse } from './errors.ts';
import { type Entity, handlesOf, type Side } from './mesh.ts';
import { polygon, SHAPES, type Shape } from './shapes.ts';

export interface Outline extends Side {
  sides: Side[];
}

/** The same for every starting corner and both directions. */
function loopKey(topology: number, corners: Entity[]): string {
  const handles = handlesOf(corners);
  const start = handles.indexOf(Math.min(...handles));
  const rest = [...handles.slice(start + 1), ...handles.slice(0, start)];
  if ((rest[0] ?? 0) > (rest.at(-1) ?? 0)) rest.reverse();
  return `${topology}:${handles[start]},${rest.join()}`;
}

function regionKey(topology: number, sides: Side[]): string {
  const faces = sides.filter((side) => side.topology !== Topology.LINE_SEGMENT);
  return `${topology}:${faces.map((face) => face.key).sort()}`;
}

function sideOf(corners: Entity[], indices: number[]): Side {
  const own = indices.map((index) => corners[index] as Entity);
  const topology =
    own.length === 2 ? Topology.LINE_SEGMENT : own.length === 3 ? Topology.TRIANGLE : Topology.QUADRILATERAL;
  return { topology, corners: own, key: loopKey(topology, own) };
}

function shapeOf(topology: number, corners: number): Shape {
  return SHAPES.get(topology) ?? polygon(corners);
}

export function outlineFromCorners(topology: number, corners: Entity[]): Outline {
  const { edges, faces } = shapeOf(topology, corners.length);
  const sides = [...edges, ...faces].map((indices) => sideOf(corners, indices));
  const key = typeOf(topology) === Type.REGION ? regionKey(topology, sides) : loopKey(topology, corners);
  return { topology, corners, key, sides };
}

function distinctCorners(lower: Entity[]): Entity[] {
  return [...new Set(lower.flatMap((entity) => entity.corners))];
}

function distinctEdges(lower: Entity[]): Map<string, Side> {
  const edges = lower.flatMap((entity): Side[] => (entity.type === Type.EDGE ? [entity] : entity.sides));
  return new Map(edges.map(({ topology, corners, key }) => [key, { topology, corners, key }]));
}

function polyhedron(faces: Entity[]): Outline {
  const sides = [
    ...distinctEdges(faces).values(),
    ...faces.map(({ topology, corners, key }) => ({ topology, corners, key })),
  ];
  return {
    topology: Topology.POLYHEDRON,
    corners: distinctCorners(faces),
    key: regionKey(Topology.POLYHEDRON, sides),
    sides,
  };
}

/** Extends `placed` to an order of the corners in which every edge of the shape is one of `edges`. */
function arrange(shape: Shape, edges: Map<string, Side>, corners: Entity[], placed: Entity[]): Entity[] | undefined {
  if (placed.length === shape.corners) return placed;
  const closed = shape.edges.filter((edge) => Math.max(...edge) === placed.length);
  for (const corner of corners) {
    const attempt = [...placed, corner];
    if (placed.includes(corner) || !closed.every((edge) => edges.has(sideOf(attempt, edge).key))) continue;
    const order = arrange(shape, edges, corners, attempt);
    if (order) return order;
  }
  return undefined;
}

function outlineFromSides(topology: number, lower: Entity[]): Outline {
  const order = arrange(shapeOf(topology, lower.length), distinctEdges(lower), distinctCorners(lower), []);
  const outline = order && outlineFromCorners(topology, order);
  if (outline && lower.every(({ key }) => outline.sides.some((side) => side.key === key))) return outline;
  return refuse('INVALID_ARGUMENT', 'these entities do not bound an element of that topology');
}

/** How many entities of a type make one element. A polygon or polyhedron takes all that are given. */
function countFor(topology: number, type: number, given: number): number {
  const shape = SHAPES.get(topology);
  if (shape) return type === Type.VERTEX ? shape.corners : (type === Type.EDGE ? shape.edges : shape.faces).length;
  if (topology === Topology.POLYGON) return Math.max(given, 3);
  return type === Type.FACE ? Math.max(given, 4) : refuse('INVALID_ARGUMENT', 'a polyhedron is made of faces');
}

/** One outline for each run of `lower` that is enough for an element. */
export function outlinesOf(topology: number, lower: Entity[]): Outline[] {
  if (topology <= Topology.POINT || topology >= Topology.ALL)
    refuse('INVALID_ENTITY_TOPOLOGY', 'not the topology of an element');
  const type = lower[0]?.type;
  if (type === undefined) return [];
  if (type >= typeOf(topology) || lower.some((entity) => entity.type !== type)) {
    refuse('INVALID_ARGUMENT', 'an element is made of entities of one lower dimension');
  }
  const count = countFor(topology, type, lower.length);
  if (lower.length % count !== 0) refuse('INVALID_ENTITY_COUNT', `an element needs ${count} of these entities`);
  return Array.from({ length: lower.length / count }, (_, index) => {
    const own = lower.slice(index * count, (index + 1) * count);
    if (new Set(own).size < count) refuse('INVALID_ARGUMENT', 'an element uses each lower entity once');
    if (type === Type.VERTEX) return outlineFromCorners(topology, own);
    return topology === Topology.POLYHEDRON ? polyhedron(own) : outlineFromSides(topology, own);
  });
}
