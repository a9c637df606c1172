# An implementation may use coordinates to tell which side of a face a cell is on, so the model makes only elements that
# are convex and the right way round. Vertices with whole coordinates form a grid, whose cubes and squares supply them.

state:
  # A corner of an element has been moved, which may have turned it inside out.
  warped: bool

defs:
  "towards(a: Entity, b: Entity)": bind(position[a], p => bind(position[b], q => [q[0] - p[0], q[1] - p[1], q[2] - p[2]]))
  "dot(u: List<double>, v: List<double>)": u[0] * v[0] + u[1] * v[1] + u[2] * v[2]
  "cross(u: List<double>, v: List<double>)": "[u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]"
  "normals(face: List<Entity>)": >-
    map(face, (v, i) => cross(towards(v, face[(i + 1) % len(face)]), towards(v, face[(i + len(face) - 1) % len(face)])))
  "upright(r: int, vs: List<Entity>)": >-
    !warped && all(vs, v => dot(position[v], position[v]) < 1e7) && (
    r == 1 ? bind(towards(vs[0], vs[1]), d => abs(d[0]) + abs(d[1]) + (dim == 3 ? abs(d[2]) : 0.0) > 0.01)
    : r == 2 ? bind(normals(vs), ns => all(ns, n => (dim == 3 ? dot(n, ns[0]) : n[2]) > 0.01))
    : all(sides(3, vs), f => all(normals(f), (n, i) => all(vs, v => has(f, v) || dot(n, towards(f[i], v)) < -0.01))))

  "isWhole(x: double)": x >= 0 && x < 999 && floor(x) == x
  "gridKey(v: Entity)": >-
    bind(position[v], p => int(p[0] + 1000 * p[1] + (dim == 2 ? 0.0 : 1000000 * p[2])))
  grid: bind(filter(keys(position), v => all(position[v], x => isWhole(x))), vs => zip(map(vs, v => gridKey(v)), vs))
  "gridCells(steps: List<int>)": >-
    map(filter(keys(grid), key => all(steps, step => has(grid, key + step))), key => map(steps, step => grid[key + step]))
  squares: gridCells([0, 1, 1001, 1000])
  cubes: gridCells([0, 1, 1001, 1000, 1000000, 1000001, 1001001, 1001000])
  pentagons: gridCells([0, 1, 1002, 2001, 1000])
  # The coordinates of a column of n grid points, clear of the earlier ones.
  "gridBlock(n: int, order: StorageOrder)": >-
    bind(n % 3 == 0 ? 3 : 2, w => laidOut(map(range(n), i =>
    [double(len(position) + i % w), double(width == 2 ? div(i, w) : div(i, w) % w), double(div(i, w * w))]), order))
  "turned(corners: List<int>, turn: List<int>, times: int)": fold(range(times), corners, (now, n, i) => map(now, k => turn[k]))

domains:
  # The corners of a shape within a square or a cube, turned at random.
  "inSquare(t: EntityTopology)": >-
    turned(t == EntityTopology.LINE_SEGMENT ? oneOf([0, 1], [0, 2]) : range(cornerCount(t)), [1, 2, 3, 0], between(0, 3))
  "inCube(t: EntityTopology)": >-
    turned(turned(t == EntityTopology.TETRAHEDRON ? oneOf([0, 1, 3, 4], [0, 1, 2, 6], [1, 3, 4, 6])
    : t == EntityTopology.PRISM ? [0, 1, 2, 4, 5, 6] : range(cornerCount(t)),
    [4, 5, 1, 0, 7, 6, 2, 3], between(0, 3)), [1, 2, 3, 0, 5, 6, 7, 4], between(0, 3))
  "fromGrid(t: EntityTopology, n: int)": >-
    bind(rankOf(t) == 3 || (dim == 3 && len(cubes) > 0 && chance(0.5)), solid =>
    bind(solid ? inCube(t) : inSquare(t), shape => bind(solid ? cubes : squares, cells =>
    flatMap(n == 1 ? [pick(cells)] : sample(cells, max(1, min(n, len(cells)))), cell => map(shape, k => cell[k])))))
