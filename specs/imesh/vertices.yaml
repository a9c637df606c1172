group: vertices

state:
  # x, y and z as they were given; the dimension decides how many of them count.
  position: Map<Entity, List<double>>

defs:
  "usable(x: double)": abs(x) <= 1e30
  "isOrder(order: StorageOrder)": int(order) == 0 || int(order) == 1
  "allVertices(some: List<Entity>)": all(some, e => has(position, e))
  # An array call that takes three coordinates for each vertex shows that the dimension is 3.
  width: "dim == 0 ? 3 : dim"
  "points(flat: List<double>, n: int, order: StorageOrder)": >-
    map(range(n), i => bind(order == StorageOrder.BLOCKED ? i : i * width, x =>
    bind(order == StorageOrder.BLOCKED ? n : 1, step =>
    [flat[x], width > 1 ? flat[x + step] : 0.0, width > 2 ? flat[x + 2 * step] : 0.0])))
  "laidOut(some: List<Entity>, order: StorageOrder)": >-
    order == StorageOrder.BLOCKED ? flatMap(range(dim), k => map(some, v => position[v][k]))
    : flatMap(some, v => slice(position[v], 0, dim))

domains:
  coordinate: "chance(0.88) ? between(-999, 999) / 7 : pick([0.0, -0.0, 1e30, -1e30, 5e-324, 16777217.0])"
  someVertex: pick(keys(position))
  someVertices: listOf(size(1, 300), i => pick(keys(position)))
  withElement: shuffle([pick(elements), ...listOf(between(0, 2), i => pick(keys(position)))])
  badOrder: StorageOrder(oneOf(-1, 2, 3))

requirements:
  vertices.create:
    level: must
    says: Each vertex that is created is a new entity at the given place, with no tags and in no set but the root.
    source: iMesh.h, createVtx and createVtxArr
  vertices.get:
    level: must
    says: A vertex has exactly the coordinates that it was last given.
    source: iMesh.h, getVtxCoord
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
    in:
      x: { type: double, from: "chance(0.5) ? double(between(0, 2)) : coordinate" }
      y: { type: double, from: "isWhole(x) ? double(between(0, 2)) : coordinate" }
      z: { type: double, from: "isWhole(x) ? double(between(0, 1)) : coordinate" }
    out: { vertex: Entity }
    weight: 1.5
    requires: [usable(x) && usable(y) && usable(z)]
    cases:
      - id: vertices.create
        creates: [vertex]
        then:
          topo[out.vertex]: EntityTopology.POINT
          position[out.vertex]: "[x, y, z]"
          cursors: "len(cursors) == 0 ? cursors : afterAdding(root, [out.vertex])"

  createVtxArr:
    in:
      count: { type: int, from: "len(topo) > 400 ? 1 : oneOf(pick([4, 8, 8, 16, 18]), size(1, 300))" }
      order: StorageOrder
      coords:
        type: List<double>
        from: "count >= 4 && chance(0.75) ? gridBlock(count, order) : listOf(count * width, i => coordinate)"
    out: { vertices: List<Entity> }
    requires: ["count >= 0 && all(coords, c => usable(c))"]
    let: { complete: len(coords) == count * width }
    cases:
      - id: vertices.badOrder
        when: "!isOrder(order) && complete && count > 0 && dim != 0"
        given: { order: badOrder }
        weight: 0.03
        fails: INVALID_ARGUMENT
      - id: vertices.badCount
        when: isOrder(order) && len(coords) > 0 && len(coords) < count * dim
        given: { coords: "listOf(count * width - 1, i => coordinate)" }
        weight: 0.03
        fails: any
      - id: calling.emptyArray
        when: isOrder(order) && complete && count == 0
        given: { count: 0 }
        weight: 0.03
        mayFail: any
        returns: { vertices: "[]" }
      - id: vertices.create
        when: isOrder(order) && complete && dim != 0
        returns: { vertices: { size: count } }
        creates: [vertices]
        then: &created
          dim: width
          topo: merge(topo, toMap(out.vertices, v => EntityTopology.POINT))
          position: merge(position, zip(out.vertices, points(coords, count, order)))
          cursors: afterAdding(root, out.vertices)
      - id: vertices.create
        when: isOrder(order) && complete && dim == 0
        mayFail: [INVALID_ARGUMENT, BAD_ARRAY_SIZE, BAD_ARRAY_DIMENSION]
        returns: { vertices: { size: count } }
        creates: [vertices]
        then: *created

  getVtxCoord:
    in: { vertex: { type: Entity, from: someVertex } }
    out: { x: double, y: double, z: double }
    let: { p: "get(position, vertex, [])" }
    cases:
      - { id: vertices.notVertex, when: len(p) == 0, given: { vertex: pick(elements) }, fails: any }
      - { id: vertices.get, when: dim == 3, returns: { x: "p[0]", y: "p[1]", z: "p[2]" } }
      - { id: vertices.get, when: dim == 0, returns: { x: "p[0]", y: "p[1]", z: { oneOf: "[p[2], 0.0]" } } }
      - id: vertices.get
        when: dim == 2
        returns: { x: "p[0]", y: "p[1]" }
        also:
          - id: vertices.get.flat
            level: should
            says: In two dimensions, z is zero.
            source: iMesh guide 5.5, getVtxCoord
            ensures: [abs(out.z) <= 0]

  getVtxArrCoords:
    in: { vertices: { type: List<Entity>, from: someVertices }, order: StorageOrder }
    out: { coords: List<double> }
    observer: true
    requires: [isOrder(order) && dim != 0]
    cases:
      - id: storage.reacquire.vertices
        when: at("positions")
        weight: 0
        let: { found: "len(out.coords) == len(vertices) * dim ? points(out.coords, len(vertices), order) : []" }
        returns: { coords: { size: len(vertices) * dim } }
        ensures: ["samePlaces(found, owed.places)"]
        then: { position: "merge(position, zip(vertices, found))", agenda: remaining }
      - id: calling.emptyArray
        when: len(vertices) == 0
        given: { vertices: "[]" }
        weight: 0.05
        mayFail: any
        returns: { coords: "[]" }
      - { id: vertices.notVertex, when: "!allVertices(vertices)", given: { vertices: withElement }, fails: any }
      - id: vertices.get.array
        level: must
        says: Each vertex gives one coordinate for each dimension, laid out in the storage order that was asked for.
        source: iMesh.h, getVtxArrCoords
        returns: { coords: "laidOut(vertices, order)" }

  setVtxCoord:
    in:
      vertex: { type: Entity, from: someVertex }
      x: { type: double, from: coordinate }
      y: { type: double, from: coordinate }
      z: { type: double, from: coordinate }
    # Moving a corner ends the making of elements.
    weight: 0.4
    requires: [usable(x) && usable(y) && usable(z)]
    cases:
      - { id: vertices.notVertex, when: "has(corners, vertex)", given: { vertex: pick(elements) }, fails: any }
      - id: vertices.set
        then: { "position[vertex]": "[x, y, z]", warped: "warped || has(usedVertices, vertex)" }

  setVtxArrCoords:
    in:
      vertices: { type: List<Entity>, from: unique(someVertices) }
      order: StorageOrder
      coords: { type: List<double>, from: "listOf(len(vertices) * dim, i => coordinate)" }
    weight: 0.3
    requires: [dim != 0, "all(coords, c => usable(c))", len(unique(vertices)) == len(vertices)]
    let: { complete: len(coords) == len(vertices) * dim }
    cases:
      - id: vertices.badOrder
        when: "!isOrder(order) && complete && len(vertices) > 0 && allVertices(vertices)"
        given: { order: badOrder }
        weight: 0.1
        fails: INVALID_ARGUMENT
      - id: vertices.badCount
        when: isOrder(order) && len(coords) < len(vertices) * dim
        given: { coords: "listOf(len(vertices) * dim - 1, i => coordinate)" }
        weight: 0.1
        fails: any
      - id: calling.emptyArray
        when: isOrder(order) && complete && len(vertices) == 0
        given: { vertices: "[]" }
        weight: 0.05
        mayFail: any
      - id: vertices.notVertex
        when: isOrder(order) && complete && !allVertices(vertices)
        given: { vertices: unique(withElement) }
        fails: any
      - id: vertices.set
        when: isOrder(order) && complete
        then:
          position: merge(position, zip(vertices, points(coords, len(vertices), order)))
          warped: warped || some(vertices, v => has(usedVertices, v))
