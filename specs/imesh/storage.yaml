# Dead things may be compacted in batches, so memory is measured only after optimize has been allowed to run. That call
# may invalidate every handle, which is why each window prepares its own.
group: storage

templates:
  - for:
      - what: vertices
        says: creating and deleting vertices
        prepare: []
        cycle: ["v = createVtx(m, 1, 2, 3)", "deleteEnt(m, v)"]
      - what: elements
        says: creating and deleting an element
        prepare: ["v = createVtxArr(m, 4, StorageOrder.INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1])"]
        cycle: ["[e, status] = createEnt(m, EntityTopology.TETRAHEDRON, v)", "deleteEnt(m, e)"]
      - what: sets
        says: creating and destroying sets
        prepare: ["v = createVtx(m, 1, 2, 3)"]
        cycle: ["s = createEntSet(m, false)", "addEntToSet(m, v, s)", "destroyEntSet(m, s)"]
      - what: members
        says: adding and removing members
        prepare: ["v = createVtx(m, 1, 2, 3)", "s = createEntSet(m, true)", "t = createEntSet(m, false)"]
        cycle: ["addEntToSet(m, v, s)", "addEntToSet(m, v, t)", "rmvEntFromSet(m, v, s)", "rmvEntFromSet(m, v, t)"]
      - what: links
        says: adding and removing links
        prepare: ["s = createEntSet(m, true)", "t = createEntSet(m, false)"]
        cycle: ["addPrntChld(m, s, t)", "rmvPrntChld(m, s, t)"]
      - what: iterators
        says: starting and ending iterators
        prepare: ["v = createVtx(m, 1, 2, 3)", "s = createEntSet(m, true)", "addEntToSet(m, v, s)"]
        cycle: ["i = initEntIter(m, s, EntityType.VERTEX, EntityTopology.POINT, false)", "endEntIter(m, i)"]
      - what: tags
        says: creating, using and destroying tags
        prepare: ["v = createVtx(m, 1, 2, 3)"]
        cycle: ['t = createTag(m, "q", 1, TagValueType.DOUBLE)', "setDblData(m, v, t, 1)", "destroyTag(m, t, true)"]
    churn:
      - id: storage.memory.${what}
        level: should
        says: Memory stays bounded under ${says}, once the implementation has been allowed to compact.
        source: iMesh.h, optimize; the 2010 discussion of delete and destroy
        setup: ['m = newMesh("")', "setGeometricDimension(m, 3)"]
        prepare: ${prepare}
        cycle: ${cycle}
        compact: [optimize(m)]

churn:
  - id: storage.file
    level: should
    says: Deleted entities take no room in a saved file.
    source: the 2010 discussion of delete and destroy
    file: churn.vtk
    setup:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - everything = getRootSet(m)
      - kept = createVtxArr(m, 4, StorageOrder.INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1])
      - createEnt(m, EntityTopology.TETRAHEDRON, kept)
    cycle: ["v = createVtx(m, 1, 2, 3)", "deleteEnt(m, v)"]
    compact: ['save(m, everything, "churn.vtk", "")']
