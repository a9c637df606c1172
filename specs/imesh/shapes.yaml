# The topology of elements. An element is known by its rank (its topological dimension) and its corners.
# The model builds only meshes in which elements meet along whole sides, because the text defines no others. In such a
# mesh, one entity bounds another exactly when its corners are among the other's.

state:
  topo: Map<Entity, EntityTopology>
  corners: Map<Entity, List<Entity>>
  # Elements whose corner order the implementation chose.
  derived: Set<Entity>
  # Whether two elements have ever had the same corners, which leaves open which of them bounds a third.
  twins: bool

defs:
  "rankOf(t: EntityTopology)": "int(t) < 2 ? int(t) : int(t) < 5 ? 2 : 3"
  "rank(e: Entity)": rankOf(topo[e])
  "cornersOf(e: Entity)": get(corners, e) ?? [e]
  # Zero where the topology does not fix the number.
  "cornerCount(t: EntityTopology)": "[0, 2, 0, 3, 4, 0, 4, 8, 6, 5, 0, 0][int(t)]"
  "sideTopology(vs: List<Entity>)": >-
    len(vs) == 2 ? EntityTopology.LINE_SEGMENT : len(vs) == 3 ? EntityTopology.TRIANGLE
    : len(vs) == 4 ? EntityTopology.QUADRILATERAL : EntityTopology.POLYGON

  # The guide's figures are missing. This is the Exodus II numbering that it cites, with every face seen from outside.
  "faceTable(n: int)": >-
    n == 4 ? [[0, 1, 3], [1, 2, 3], [0, 3, 2], [0, 2, 1]]
    : n == 5 ? [[0, 1, 4], [1, 2, 4], [2, 3, 4], [0, 4, 3], [0, 3, 2, 1]]
    : n == 6 ? [[0, 1, 4, 3], [1, 2, 5, 4], [0, 3, 5, 2], [0, 2, 1], [3, 4, 5]]
    : n == 8 ? [[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [0, 4, 7, 3], [0, 3, 2, 1], [4, 5, 6, 7]] : []
  "ring(vs: List<Entity>)": map(vs, (v, i) => [v, vs[(i + 1) % len(vs)]])
  "sides(r: int, vs: List<Entity>)": "r == 3 ? map(faceTable(len(vs)), f => map(f, i => vs[i])) : r == 2 ? ring(vs) : []"
  "edges(r: int, vs: List<Entity>)": >-
    r == 3 ? filter(flatMap(sides(3, vs), f => ring(f)), p => indexOf(vs, p[0]) < indexOf(vs, p[1]))
    : r == 2 ? ring(vs) : [vs]
  "parts(r: int, vs: List<Entity>)": "r == 3 ? [...sides(3, vs), ...edges(3, vs)] : sides(r, vs)"
  "among(vs: List<Entity>, cells: List<List<Entity>>)": some(cells, other => sameElements(other, vs))
  "isRotation(a: List<Entity>, b: List<Entity>)": >-
    len(a) == 2 ? a == b : len(a) == len(b) && has(b, a[0])
    && bind(indexOf(b, a[0]), k => all(a, (v, i) => v == b[(i + k) % len(b)]))
  "sameEdges(r: int, a: List<Entity>, s: int, b: List<Entity>)": >-
    bind(filter(edges(r, a), p => subset(p, b)), mine => bind(filter(edges(s, b), p => subset(p, a)), theirs =>
    len(mine) == len(theirs) && all(mine, p => among(p, theirs))))

  # Two different elements may share a vertex or a part of both. Cells that fill space lie on opposite sides of it.
  "isPart(shared: List<Entity>, r: int, vs: List<Entity>)": >-
    len(vs) == r + 1 || len(shared) == len(vs)
    || (len(shared) == 2 ? among(shared, edges(r, vs)) : r == 3 && among(shared, sides(3, vs)))
  "meetWell(r: int, a: List<Entity>, s: int, b: List<Entity>)": >-
    bind(intersect(a, b), shared => len(shared) < 2 || (!sameElements(a, b) && isPart(shared, r, a) && isPart(shared, s, b)
    && (len(shared) < 4 || sameEdges(r, a, s, b))
    && (r != s || r < (dim == 3 ? 3 : 2) || len(shared) < r
    || bind(filter(sides(s, b), g => subset(g, a)), common => !some(sides(r, a), f => some(common, g => isRotation(f, g)))))))
  "fits(r: int, vs: List<Entity>)": >-
    all(elements, e => count(corners[e], v => has(vs, v)) < 2 || meetWell(r, vs, rank(e), corners[e]))
  "sameCell(r: int, a: List<Entity>, b: List<Entity>)": >-
    r == 3 ? a == b : isRotation(a, b) || ((r == 1 || dim == 3) && isRotation(a, reverse(b)))
  "twinsOf(t: EntityTopology, vs: List<Entity>)": >-
    filter(elements, e => topo[e] == t && sameCell(rankOf(t), vs, corners[e]))
  "withCorners(vs: List<Entity>)": filter(elements, e => sameElements(corners[e], vs))
  "absentParts(r: int, vs: List<Entity>)": >-
    bind(filter(values(corners), c => subset(c, vs)), present => filter(parts(r, vs), p => !among(p, present)))
  "distinctCells(cells: List<List<Entity>>)": filter(cells, (c, i) => !among(c, slice(cells, 0, i)))

  elements: keys(corners)
  usedVertices: toSet(flatten(values(corners)))
  "around(v: Entity)": "has(usedVertices, v) ? filter(elements, x => has(corners[x], v)) : []"
  "above(e: Entity)": >-
    has(position, e) ? around(e)
    : rank(e) == 3 ? [] : filter(around(corners[e][0]), x => rank(x) > rank(e) && subset(corners[e], corners[x]))
  "below(e: Entity)": >-
    has(corners, e) ? filter(elements, x => has(corners[e], corners[x][0]) && rank(x) < rank(e)
    && subset(corners[x], corners[e])) : []
