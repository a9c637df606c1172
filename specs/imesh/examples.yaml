# Meshes, sets and tags as an application would have them.

scenarios:
  - id: adjacency.example.tetrahedra
    group: adjacency
    level: must
    says: In a cube that is cut into five tetrahedra, the middle one has four corners and the mesh five regions.
    source: iMesh.h, createEnt and getEntAdj
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - &cube >-
        v = createVtxArr(m, 8, StorageOrder.BLOCKED,
        [0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1])
      - getAdjTable(m)
      - "[core, status] = createEnt(m, EntityTopology.TETRAHEDRON, [v[1], v[3], v[4], v[6]])"
      - createEnt(m, EntityTopology.TETRAHEDRON, [v[0], v[1], v[3], v[4]])
      - createEnt(m, EntityTopology.TETRAHEDRON, [v[2], v[3], v[1], v[6]])
      - createEnt(m, EntityTopology.TETRAHEDRON, [v[5], v[4], v[6], v[1]])
      - createEnt(m, EntityTopology.TETRAHEDRON, [v[7], v[6], v[4], v[3]])
      - found = getEntAdj(m, core, EntityType.VERTEX)
      - everything = getRootSet(m)
      - regions = getNumOfType(m, everything, EntityType.REGION)
      - assert: len(found) == 4 && regions == 5
      # Where faces are kept, each of the middle one's lies between two regions.
      - getEntAdj(m, [...filter(below(core), e => rank(e) == 2), v[1]][0], EntityType.REGION)

  - id: adjacency.example.mixed
    group: adjacency
    level: must
    says: A hexahedron, a pyramid on top of it and a prism beside it are three regions of one mesh.
    source: iMesh.h, createEnt and getNumOfType
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - *cube
      - w = createVtxArr(m, 3, StorageOrder.INTERLEAVED, [0.5, 0.5, 2, 2, 0, 0, 2, 0, 1])
      - getAdjTable(m)
      - createEnt(m, EntityTopology.HEXAHEDRON, v)
      - createEnt(m, EntityTopology.PYRAMID, [...slice(v, 4), w[0]])
      - createEnt(m, EntityTopology.PRISM, [v[1], w[1], v[2], v[5], w[2], v[6]])
      - everything = getRootSet(m)
      - regions = getNumOfType(m, everything, EntityType.REGION)
      - assert: regions == 3

  - id: elements.example.flat
    group: elements
    level: must
    says: In two dimensions, a quadrilateral, a triangle and a pentagon that share edges are three faces.
    source: iMesh.h, createEnt and getNumOfType
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 2)
      - v = createVtxArr(m, 8, StorageOrder.INTERLEAVED, [0, 0, 1, 0, 1, 1, 0, 1, 2, 0, 2, 2, 1, 3, 0, 3])
      - getAdjTable(m)
      - createEnt(m, EntityTopology.QUADRILATERAL, slice(v, 0, 4))
      - createEnt(m, EntityTopology.TRIANGLE, [v[1], v[4], v[2]])
      - createEnt(m, EntityTopology.POLYGON, [v[3], v[2], v[5], v[6], v[7]])
      - everything = getRootSet(m)
      - cells = getEntities(m, everything, EntityType.FACE, EntityTopology.ALL_TOPOLOGIES)
      - getEntArrType(m, cells)
      - getEntArrAdj(m, cells, EntityType.VERTEX)
      - faces = getNumOfType(m, everything, EntityType.FACE)
      - assert: faces == 3

  - id: deletion.example.inUse
    group: deletion
    level: should
    says: The corner of a triangle cannot be deleted, and after the attempt it has its place, its set and its tag value.
    source: iMesh guide 5.9, deleteEnt
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 2)
      - v = createVtxArr(m, 3, StorageOrder.INTERLEAVED, [0, 0, 1, 0, 0, 1])
      - createEnt(m, EntityTopology.TRIANGLE, v)
      - part = createEntSet(m, false)
      - addEntToSet(m, v[1], part)
      - number = createTag(m, "qNumber", 1, TagValueType.INTEGER)
      - setIntData(m, v[1], number, 7)
      - deleteEnt(m, v[1])
      - getVtxCoord(m, v[1])
      - isEntContained(m, part, v[1])
      - found = getIntData(m, v[1], number)
      - assert: found == 7

  - id: deletion.example.side
    group: deletion
    level: should
    says: Where all edges and faces are AVAILABLE, a face of a tetrahedron cannot be deleted.
    source: iMesh guide 5.9, deleteEnt
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - setAdjTable(m, tableFor([0, 1, 2, 3]))
      - v = createVtxArr(m, 4, StorageOrder.INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1])
      - "[cell, status] = createEnt(m, EntityTopology.TETRAHEDRON, v)"
      - deleteEnt(m, [...filter(below(cell), e => rank(e) == 2), v[0]][0])
      - getEntAdj(m, cell, EntityType.FACE)

  - id: sets.example
    group: sets
    level: must
    says: A set and a list that were given the same 24 vertices, 12 of them twice, hold 24 and 36.
    source: iMesh.h, createEntSet
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - v = createVtxArr(m, 27, StorageOrder.INTERLEAVED, gridBlock(27, StorageOrder.INTERLEAVED))
      - bag = createEntSet(m, false)
      - row = createEntSet(m, true)
      - addEntArrToSet(m, [...slice(v, 12, 24), ...slice(v, 0, 24)], bag)
      - addEntArrToSet(m, [...reverse(slice(v, 0, 24)), ...slice(v, 6, 18)], row)
      - inBag = getNumOfType(m, bag, EntityType.VERTEX)
      - inRow = getNumOfType(m, row, EntityType.VERTEX)
      - assert: inBag == 24 && inRow == 36

  - id: iterators.example.resilient
    group: iterators
    level: must
    says: A resilient iterator over a list goes on from its place after removals, and gives what is added.
    source: iBase.h, resilient iterators
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - *cube
      - row = createEntSet(m, true)
      - addEntArrToSet(m, [...v, v[2], v[5]], row)
      - walker = initEntIter(m, row, EntityType.VERTEX, EntityTopology.ALL_TOPOLOGIES, true)
      - pairs = initEntArrIter(m, row, EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES, 2, true)
      - getNextEntIter(m, walker)
      - getNextEntIter(m, walker)
      - getNextEntArrIter(m, pairs)
      - rmvEntFromSet(m, v[0], row)
      - rmvEntFromSet(m, v[3], row)
      - "[third, hasData] = getNextEntIter(m, walker)"
      - getNextEntArrIter(m, pairs)
      - assert: hasData && third == v[2]
      - tail = createEntSet(m, true)
      - waiter = initEntIter(m, tail, EntityType.VERTEX, EntityTopology.ALL_TOPOLOGIES, true)
      - addEntToSet(m, v[1], tail)
      - "[added, arrives] = getNextEntIter(m, waiter)"
      - assert: arrives && added == v[1]

  - id: links.example
    group: links
    level: must
    says: A descendant that has a short and a long path to it is reached by the short one, and counted once.
    source: iBase.h, indirection
    steps:
      - m = newMesh("")
      - createVtx(m, 0, 0, 0)
      - a = createEntSet(m, false)
      - b = createEntSet(m, true)
      - c = createEntSet(m, false)
      - d = createEntSet(m, true)
      - e = createEntSet(m, false)
      - addPrntChld(m, a, b)
      - addPrntChld(m, b, c)
      - addPrntChld(m, a, c)
      - addPrntChld(m, c, d)
      - addPrntChld(m, d, e)
      - near = getChldn(m, a, 1)
      - getPrnts(m, d, 1)
      - total = getNumChld(m, a, -1)
      - assert: sameElements(near, [b, c, d]) && total == 4

  - id: containment.example
    group: containment
    level: must
    says: A set that is contained along a short and a long path is reached by the short one, and counted once.
    source: iBase.h, indirection
    steps:
      - m = newMesh("")
      - createVtx(m, 0, 0, 0)
      - a = createEntSet(m, false)
      - b = createEntSet(m, true)
      - c = createEntSet(m, false)
      - d = createEntSet(m, true)
      - e = createEntSet(m, false)
      - addEntSet(m, b, a)
      - addEntSet(m, c, b)
      - addEntSet(m, c, a)
      - addEntSet(m, d, c)
      - addEntSet(m, e, d)
      - near = getEntSets(m, a, 1)
      - total = getNumEntSets(m, a, -1)
      - assert: sameElements(near, [b, c, d]) && total == 4

  - id: tags.example
    group: tags
    level: must
    says: Tags of several types on the corners of an element, on the element and on a set keep their own values.
    source: iMesh.h, setData and its typed, array and set forms
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - *cube
      - "[cell, status] = createEnt(m, EntityTopology.TETRAHEDRON, [v[0], v[1], v[3], v[4]])"
      - part = createEntSet(m, false)
      - number = createTag(m, "qNumber", 1, TagValueType.INTEGER)
      - weight = createTag(m, "qWeight", 1, TagValueType.DOUBLE)
      - flow = createTag(m, "qFlow", 2, TagValueType.DOUBLE)
      - code = createTag(m, "qCode", 3, TagValueType.BYTES)
      - setIntArrData(m, slice(v, 0, 5), number, [10, 11, 12, 13, 14])
      - setDblArrData(m, [v[4], v[0], cell], flow, [0.5, 1.5, 2.5, 3.5, 4.5, 5.5])
      - setDblData(m, v[1], weight, 0.25)
      - setData(m, cell, code, [1, 0, 255])
      - setEntSetIntData(m, part, number, 15)
      - setEntSetDblData(m, part, weight, 0.75)
      - found = getIntData(m, v[3], number)
      - getDblArrData(m, [cell, v[0]], flow)
      - getData(m, cell, code)
      - assert: found == 13

  # The handles may all be new after optimize, so the last steps take them from the model.
  - id: instance.optimize.example
    group: instance
    level: must
    says: After optimizing, a set still contains its child, and the child and a vertex still have their tag values.
    source: iMesh.h, optimize
    steps:
      - m = newMesh("")
      - a = createVtx(m, 1, 2, 3)
      - b = createVtx(m, 4, 5, 6)
      - whole = createEntSet(m, false)
      - part = createEntSet(m, true)
      - addEntArrToSet(m, [b, a, b], part)
      - addEntSet(m, part, whole)
      - addPrntChld(m, whole, part)
      - number = createTag(m, "qNumber", 1, TagValueType.INTEGER)
      - setIntData(m, b, number, 7)
      - setEntSetIntData(m, part, number, 8)
      - optimize(m)
      - getChldn(m, find(madeSets, s => !ordered[s]), 0)
      - getEntSets(m, find(madeSets, s => !ordered[s]), 0)
      - getIntData(m, taggedEntities[0], madeTags[0])
      - getEntSetIntData(m, find(madeSets, s => ordered[s]), madeTags[0])

  - id: files.example.tagged
    group: files
    level: should
    says: A mesh that has linked sets and tag values is saved, and the file loads.
    source: iMesh.h, save and load
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - *cube
      - "[cell, status] = createEnt(m, EntityTopology.HEXAHEDRON, v)"
      - whole = createEntSet(m, false)
      - part = createEntSet(m, true)
      - addEntArrToSet(m, [v[2], cell], part)
      - addEntSet(m, part, whole)
      - addPrntChld(m, whole, part)
      - number = createTag(m, "qNumber", 1, TagValueType.INTEGER)
      - weight = createTag(m, "qWeight", 1, TagValueType.DOUBLE)
      - setIntArrData(m, v, number, range(8))
      - setDblData(m, cell, weight, 0.25)
      - setEntSetIntData(m, part, number, 8)
      - everything = getRootSet(m)
      - save(m, everything, "one.vtk", "")
      - copy = newMesh("")
      - target = getRootSet(copy)
      - load(copy, target, "one.vtk", "")

templates:
  - for: [{ kind: set, isList: "false" }, { kind: list, isList: "true" }]
    scenarios:
      - id: sets.example.mixed.${kind}
        group: sets
        level: must
        says: A ${kind} of two vertices and five regions of four topologies gives those of the type or topology that is asked for.
        source: iMesh.h, getEntities and initEntIter
        optional: true
        steps:
          - m = newMesh("")
          - setGeometricDimension(m, 3)
          - *cube
          - w = createVtxArr(m, 3, StorageOrder.INTERLEAVED, [0.5, 0.5, 2, 2, 0, 0, 2, 0, 1])
          - u = createVtxArr(m, 5, StorageOrder.INTERLEAVED, [5, 0, 0, 6, 0, 0, 5, 1, 0, 5, 0, 1, 5, 0, -1])
          - "[brick, s1] = createEnt(m, EntityTopology.HEXAHEDRON, v)"
          - "[roof, s2] = createEnt(m, EntityTopology.PYRAMID, [...slice(v, 4), w[0]])"
          - "[wedge, s3] = createEnt(m, EntityTopology.PRISM, [v[1], w[1], v[2], v[5], w[2], v[6]])"
          - "[pair, s4] = createEntArr(m, EntityTopology.TETRAHEDRON, map([0, 1, 2, 3, 0, 2, 1, 4], i => u[i]))"
          - part = createEntSet(m, ${isList})
          - addEntArrToSet(m, [wedge, v[3], pair[1], brick, v[0], roof, pair[0]], part)
          - getEntities(m, part, EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES)
          - getEntArrAdj(m, [brick, roof, wedge, ...pair], EntityType.VERTEX)
          - walker = initEntIter(m, part, EntityType.REGION, EntityTopology.TETRAHEDRON, false)
          - getNextEntIter(m, walker)
          - getNextEntIter(m, walker)
          - getNextEntIter(m, walker)
          - endEntIter(m, walker)
          - triples = initEntArrIter(m, part, EntityType.REGION, EntityTopology.ALL_TOPOLOGIES, 3, false)
          - getNextEntArrIter(m, triples)
          - getNextEntArrIter(m, triples)
          - endEntArrIter(m, triples)
          - regions = getNumOfType(m, part, EntityType.REGION)
          - assert: regions == 5

  - for: [{ shape: TETRAHEDRON }, { shape: POLYHEDRON }]
    scenarios:
      - id: elements.example.${shape}
        group: elements
        level: should
        says: The faces of a deleted tetrahedron stay, and a ${shape} that is made from them, unless refused, has its corners.
        source: iMesh guide 5.9, createEnt and deleteEnt
        optional: true
        steps:
          - m = newMesh("")
          - setGeometricDimension(m, 3)
          - *cube
          - createEntArr(m, EntityTopology.TRIANGLE, map([0, 1, 4, 1, 3, 4, 0, 4, 3, 0, 3, 1], i => v[i]))
          - "[old, status] = createEnt(m, EntityTopology.TETRAHEDRON, [v[0], v[1], v[3], v[4]])"
          - deleteEnt(m, old)
          - "[cell, again] = createEnt(m, EntityTopology.${shape}, vacatedSides)"
          - getEntAdj(m, cell, EntityType.VERTEX)
