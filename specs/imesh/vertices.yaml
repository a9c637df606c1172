group: vertices

state:
  # x, y and z as they were given; the dimension decides how many of them count.
  position: Map<Entity, List<double>>

defs:
  "usable(xs: List<double>)": all(xs, x => abs(x) <= 1e30)
  "isOrder(order: StorageOrder)": has(members(StorageOrder), order)
  "allVertices(these: List<Entity>)": all(these, e => has(position, e))
  # An array call that takes three coordinates for each vertex shows that the dimension is 3.
  width: "dim == 0 ? 3 : dim"
  "points(flat: List<double>, n: int, order: StorageOrder)": >-
    map(range(n), i => map(range(3), k =>
    k >= width ? 0.0 : flat[order == StorageOrder.BLOCKED ? k * n + i : i * width + k]))
  "laidOut(ps: List<List<double>>, order: StorageOrder)": >-
    order == StorageOrder.BLOCKED ? flatMap(range(width), k => map(ps, p => p[k])) : flatMap(ps, p => slice(p, 0, width))

domains:
  coordinate: "chance(0.9) ? between(-999, 999) / 7 : pick([0.0, -0.0, 1e30, -1e30, 5e-324, 16777217.0])"
  "coordinates(n: int)": listOf(max(0, n * width - oneOf(0, 0, 1)), i => coordinate)
  anyOrder: oneOf(any(StorageOrder), any(StorageOrder), StorageOrder(pick([-1, 2, 3])))
  someVertices: listOf(size(0, 300), i => pick(keys(position)))
  withElement: shuffle([pick(elements), ...listOf(between(0, 2), i => pick(keys(position)))])

requirements:
  vertices.create:
    level: must
    says: Each vertex that is created is a new entity at the given place, with no tags and in no set but the root.
    source: iMesh.h, createVtx and createVtxArr
  vertices.set:
    level: must
    says: Setting coordinates moves the named vertices and no others.
    source: iMesh.h, setVtxCoord and setVtxArrCoords
  vertices.notVertex:
    level: should
    says: Only a vertex has coordinates to get or set.
    source: iMesh guide 6, INVALID_ENTITY_TYPE
  vertices.badOrder:
    level: should
    says: Coordinates in a storage order that is neither BLOCKED nor INTERLEAVED are refused with INVALID_ARGUMENT.
    source: iMesh guide 6, setVtxArrCoords and createVtxArr
  vertices.badCount:
    level: should
    says: A coordinate array that is too short for its vertices is refused.
    source: iMesh guide 6, IN arrays

operations:
  createVtx:
    doc: Makes one vertex at the given point.
    in:
      x: { type: double, from: "oneOf(double(between(0, 2)), coordinate)" }
      y: { type: double, from: "isWhole(x) ? double(between(0, 2)) : coordinate" }
      z: { type: double, from: "isWhole(x) ? double(between(0, 1)) : coordinate" }
    out: { vertex: Entity }
    requires: usable([x, y, z])
    cases:
      - id: vertices.create
        creates: vertex
        then:
          topo[out.vertex]: EntityTopology.POINT
          position[out.vertex]: "[x, y, z]"
          cursors: afterAdding(root, [out.vertex])

  createVtxArr:
    doc: Makes several vertices from one array of coordinates, and gives them in that order.
    in:
      count: { type: int, from: "len(topo) > 400 ? 1 : oneOf(pick([4, 8, 16, 18]), size(0, 300))" }
      order: { type: StorageOrder, from: anyOrder }
      coords: { type: List<double>, from: "oneOf(gridBlock(count, order), coordinates(count))" }
    out: { vertices: List<Entity> }
    requires: [count >= 0, usable(coords)]
    let: { complete: len(coords) == count * width }
    cases:
      - { id: vertices.badOrder, when: "!isOrder(order) && complete && count > 0 && dim != 0", fails: INVALID_ARGUMENT }
      - { id: vertices.badCount, when: isOrder(order) && len(coords) > 0 && len(coords) < count * dim, fails: any }
      - id: calling.emptyArray
        when: isOrder(order) && complete && count == 0
        mayFail: any
        returns: { vertices: "[]" }
      - &created
        id: vertices.create
        when: isOrder(order) && complete && dim != 0
        returns: { vertices: { size: count } }
        creates: vertices
        then:
          dim: width
          topo: merge(topo, toMap(out.vertices, v => EntityTopology.POINT))
          position: merge(position, zip(out.vertices, points(coords, count, order)))
          cursors: afterAdding(root, out.vertices)
      # The dimension is still the default, and that may not be 3.
      - <<: *created
        when: isOrder(order) && complete && dim == 0
        mayFail: [INVALID_ARGUMENT, BAD_ARRAY_SIZE, BAD_ARRAY_DIMENSION]

  getVtxCoord:
    doc: Gives the point at which a vertex is.
    in: { vertex: Entity }
    out: { x: double, y: double, z: double }
    let: { p: "get(position, vertex, [])" }
    cases:
      - { id: vertices.notVertex, when: "has(corners, vertex)", fails: any }
      - id: vertices.get
        level: must
        says: A vertex has exactly the coordinates that it was last given.
        source: iMesh.h, getVtxCoord
        when: has(position, vertex) && dim != 1
        returns: { x: "p[0]", y: "p[1]", z: { oneOf: "dim == 3 ? [p[2]] : dim == 0 ? [p[2], 0.0] : [out.z]" } }
        also:
          - id: vertices.get.flat
            level: should
            says: In two dimensions, z is zero.
            source: iMesh guide 5.5, getVtxCoord
            when: dim == 2
            returns: { z: 0 }

  getVtxArrCoords:
    doc: Gives the coordinates of several vertices as one array, in the storage order that the caller names.
    in: { vertices: { type: List<Entity>, from: "oneOf(someVertices, withElement)" }, order: StorageOrder }
    out: { coords: List<double> }
    observer: true
    requires: [isOrder(order), dim != 0]
    cases:
      - id: storage.reacquire.vertices
        when: len(strangers) > 0
        weight: 0
        let:
          found: "len(out.coords) == len(vertices) * dim ? points(out.coords, len(vertices), order) : []"
          named: map(found, p => placeName(p, owed.places, owed.dim))
        returns: { coords: { size: len(vertices) * dim } }
        ensures: sameElements(named, owed.vertices)
        then:
          position: merge(position, zip(vertices, found))
          outlines: merge(outlines, zip(vertices, named))
          strangers: minus(strangers, vertices)
        also:
          - id: storage.reacquire.precision
            ensures: all(found, p => some(owed.places, q => samePlace(p, q, owed.dim, 1e-6)))
      - { id: calling.emptyArray, when: len(vertices) == 0, mayFail: any, returns: { coords: "[]" } }
      - { id: vertices.notVertex, when: "!allVertices(vertices)", fails: any }
      - id: vertices.get.array
        level: must
        says: Each vertex gives one coordinate for each dimension, laid out in the storage order that was asked for.
        source: iMesh.h, getVtxArrCoords
        returns: { coords: "laidOut(map(vertices, v => position[v]), order)" }

  setVtxCoord:
    doc: Moves a vertex to the given point.
    in: { vertex: Entity, x: &coordinate { type: double, from: coordinate }, y: *coordinate, z: *coordinate }
    requires: usable([x, y, z])
    cases:
      - { id: vertices.notVertex, when: "has(corners, vertex)", fails: any }
      - { id: vertices.set, then: { "position[vertex]": "[x, y, z]", warped: "warped || has(usedVertices, vertex)" } }

  setVtxArrCoords:
    doc: Moves several vertices to the points in one array of coordinates.
    in:
      vertices: { type: List<Entity>, from: "unique(oneOf(someVertices, withElement))" }
      order: { type: StorageOrder, from: anyOrder }
      coords: { type: List<double>, from: coordinates(len(vertices)) }
    requires: [dim != 0, usable(coords), "!hasCopies(vertices)"]
    let: { complete: len(coords) == len(vertices) * dim }
    cases:
      - id: vertices.badOrder
        when: "!isOrder(order) && complete && len(vertices) > 0 && allVertices(vertices)"
        fails: INVALID_ARGUMENT
      - { id: vertices.badCount, when: isOrder(order) && len(coords) < len(vertices) * dim, fails: any }
      - { id: calling.emptyArray, when: isOrder(order) && complete && len(vertices) == 0, mayFail: any }
      - { id: vertices.notVertex, when: isOrder(order) && complete && !allVertices(vertices), fails: any }
      - id: vertices.set
        when: isOrder(order) && complete
        then:
          position: merge(position, zip(vertices, points(coords, len(vertices), order)))
          warped: warped || some(vertices, v => has(usedVertices, v))
