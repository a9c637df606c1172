group: files

shared:
  # Only what this sequence saved is ever loaded: the folder may hold files from earlier ones.
  saved: >-
    Map<string, { dim: int, places: List<List<double>>, elements: int, sets: int, names: List<string>, flat: bool,
    kept: List<{ topology: EntityTopology, mark: double }>, cells: List<{ topology: EntityTopology, mark: double }> }>

defs:
  fileNames: '["one.vtk", "two.vtk"]'
  "topCells(these: List<Entity>)": >-
    bind(fold(these, 1, (top, e, i) => max(top, rank(e))), top => filter(these, e => rank(e) == top))
  # What a file keeps is up to its format. Any format is expected to keep the vertices and the elements of fixed shape.
  "ordinary(these: List<Entity>)": >-
    len(these) > 0 && !twins && !warped && all(these, e => has(position, e)
    || (has(fixedShapes, topo[e]) && subset(corners[e], these)))

requirements:
  files.save:
    level: must
    says: A mesh can be saved, whatever sets and tags it has, and saving changes nothing in it.
    source: iMesh.h, save
  files.load:
    level: must
    says: A file that was saved can be loaded, and its mesh joins the instance.
    source: iMesh.h, load
  files.load.intoSet:
    level: must
    says: What is loaded into a set other than the root joins that set too.
    source: iMesh.h, load
    optional: true
  files.sets:
    level: open
    says: Whether a saved file keeps the sets.
    source: iMesh guide 5.1, save

operations:
  save:
    in:
      set: { type: EntitySet, from: theRoot }
      name: { type: string, from: pick(fileNames) }
      options: { type: string, from: someOptions }
    requires: ["has(foreignOptions, options)", len(topo) <= 150]
    let:
      held: unique(contents(set))
      whole: set == root && has(fileNames, name) && ordinary(held)
    cases:
      - id: files.save.unwritable
        level: must
        says: Saving into a folder that does not exist is an error.
        source: iMesh.h, save
        when: name == "no-such-folder/mesh.vtk" && set == root && ordinary(held)
        given: { name: '"no-such-folder/mesh.vtk"' }
        weight: 0.1
        fails: any
        also:
          - id: files.save.code
            level: should
            says: The error for a file that cannot be written is FILE_WRITE_ERROR or FILE_NOT_FOUND.
            source: iMesh guide 6, save
            fails: [FILE_WRITE_ERROR, FILE_NOT_FOUND]
      - id: files.save.set
        level: must
        says: Saving a set other than the root saves only the mesh in that set.
        source: iMesh.h, save
        optional: true
        when: set != root && has(fileNames, name) && ordinary(held) && len(subsets[set]) + len(children[set]) == 0
        given: { set: someSet }
        weight: 0.5
        then: &written { "saved[name]": "snapshot(held, topCells(held))", ownOnEntity: "[]", ownOnSet: "[]" }
      - { id: files.save, when: whole && len(spareVertices) > 0, then: *written }
      - { id: files.save, when: whole && len(members) + len(tagInfo) > 0, weight: 2, then: *written }
      - { id: files.save, when: whole, weight: 4, then: *written }

  load:
    in:
      set: { type: EntitySet, from: theRoot }
      name: { type: string, from: pick(keys(saved)) }
      options: { type: string, from: someOptions }
    requires: ["has(foreignOptions, options)"]
    let:
      file: get(saved, name)
      suits: >-
        file != null && !file.flat && (dim == file.dim || (dim == 0 && len(topo) == 0))
        && (len(file.names) == 0 || len(tagInfo) == 0)
      untouched: len(topo) + len(members) + len(tagInfo) + len(cursors) + len(dead(Entity)) == 0
    weight: 2
    cases:
      - id: files.load.missing
        level: must
        says: Loading a file that does not exist is an error.
        source: iMesh.h, load
        when: name == "never-saved.vtk" && set == root
        given: { name: '"never-saved.vtk"' }
        weight: 0.05
        fails: any
        also:
          - id: files.load.code
            level: should
            says: The error for a file that does not exist is FILE_NOT_FOUND.
            source: iMesh guide 6, load
            fails: [FILE_NOT_FOUND, MESH_ALREADY_LOADED]
      - id: files.load.intoSet
        when: suits && set != root && len(members[set]) == 0
        given: { set: someSet }
        weight: 0.5
        mayFail: MESH_ALREADY_LOADED
        then: &loaded
          owed: file
          subject: set
          dim: "len(topo) == 0 ? 0 : dim"
          costs: "[]"
          costsPromised: false
          unknownSets: true
          ownOnEntity: "[]"
          ownOnSet: "[]"
          agenda: >-
            [...census(len(file.places), file.elements), ...(set == root ? [] : ["holder", "end"]),
            ...(file.sets > 0 ? ["savedSets"] : len(file.names) > 0 ? ["end"] : [])]
      - { id: files.load, when: suits && set == root && untouched, weight: 6, then: *loaded }
      - id: files.load.more
        level: should
        says: Loading into an instance that is in use keeps what was there, or is refused with MESH_ALREADY_LOADED.
        source: iMesh guide 5.1 and 6, load
        when: suits && set == root
        mayFail: MESH_ALREADY_LOADED
        then: *loaded

scenarios:
  - id: files.example
    level: should
    says: Two tetrahedra that share a face come back from a file, and a third that was deleted does not.
    source: iMesh guide 5.1
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - v = createVtxArr(m, 6, StorageOrder.INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0.1, -1, 0.2])
      - createEnt(m, EntityTopology.TETRAHEDRON, [v[0], v[1], v[2], v[3]])
      - createEnt(m, EntityTopology.TETRAHEDRON, [v[0], v[2], v[1], v[4]])
      - "[third, status] = createEnt(m, EntityTopology.TETRAHEDRON, [v[0], v[1], v[3], v[5]])"
      - deleteEnt(m, third)
      - everything = getRootSet(m)
      - save(m, everything, "one.vtk", "")
      - copy = newMesh("")
      - target = getRootSet(copy)
      - load(copy, target, "one.vtk", "")
      - regions = getNumOfType(copy, target, EntityType.REGION)
      - assert: regions == 2

  - id: files.example.sets
    level: should
    says: A set is saved without the rest of the mesh, and the file can be loaded into a set of another instance.
    source: iMesh.h, save and load
    optional: true
    steps:
      - m = newMesh("")
      - setGeometricDimension(m, 3)
      - v = createVtxArr(m, 5, StorageOrder.INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1])
      - "[upper, status] = createEnt(m, EntityTopology.TETRAHEDRON, [v[0], v[1], v[2], v[3]])"
      - createEnt(m, EntityTopology.TETRAHEDRON, [v[0], v[2], v[1], v[4]])
      - part = createEntSet(m, false)
      - addEntArrToSet(m, [v[0], v[1], v[2], v[3], upper], part)
      - save(m, part, "two.vtk", "")
      - copy = newMesh("")
      - setGeometricDimension(copy, 3)
      - target = createEntSet(copy, false)
      - load(copy, target, "two.vtk", "")

templates:
  - for:
      - { shape: TRIANGLE, dimension: 2, corners: "[v[0], v[1], v[2]]" }
      - { shape: QUADRILATERAL, dimension: 2, corners: "slice(v, 0, 4)" }
      - { shape: PYRAMID, dimension: 3, corners: "slice(v, 0, 5)" }
      - { shape: PRISM, dimension: 3, corners: "[v[0], v[1], v[2], v[4], v[5], v[6]]" }
      - { shape: HEXAHEDRON, dimension: 3, corners: v }
    scenarios:
      - id: files.example.${shape}
        level: should
        says: A ${shape} in ${dimension} dimensions comes back from a file, without the vertices that were deleted.
        source: iMesh guide 5.1
        optional: true
        steps:
          - m = newMesh("")
          - setGeometricDimension(m, ${dimension})
          - >-
            v = createVtxArr(m, 8, StorageOrder.BLOCKED, slice([0, 1.1, 1.1, 0, 0, 1.1, 1.1, 0,
            0, 0, 2.3, 2.3, 0, 0, 2.3, 2.3, 0, 0, 0, 0, 3.7, 3.7, 3.7, 3.7], 0, 8 * ${dimension}))
          - createEnt(m, EntityTopology.${shape}, ${corners})
          - extra = createVtx(m, 9, 9, 9)
          - deleteEntArr(m, [extra, ...minus(v, ${corners})])
          - everything = getRootSet(m)
          - save(m, everything, "one.vtk", "")
          - copy = newMesh("")
          - target = getRootSet(copy)
          - load(copy, target, "one.vtk", "")
          - found = getNumOfTopo(copy, target, EntityTopology.${shape})
          - assert: found == 1
