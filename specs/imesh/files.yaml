group: files

defs:
  fileNames: '["one.vtk", "two.vtk"]'
  "topCells(these: List<Entity>)": ofRank(these, fold(these, 1, (top, e, i) => max(top, rank(e))))
  # What a file keeps is up to its format. Any format is expected to keep the vertices and the elements of fixed shape.
  "ordinary(these: List<Entity>)": >-
    len(these) > 0 && !twins && !warped && all(these, e => has(position, e)
    || (has(fixedShapes, topo[e]) && subset(corners[e], these)))
  # A reader may take elements in one plane for a mesh in two dimensions.
  "isFlat(these: List<Entity>)": >-
    dim != 2 && !allVertices(these) && bind(placesOf(these), ps => all(ps, p => near(p[2], ps[0][2], 1e-5)))

requirements:
  files.sets: { level: open, says: Whether a saved file keeps the sets., source: "iMesh guide 5.1, save" }

operations:
  save:
    doc: Writes the mesh in a set, or with the root set the whole mesh, to a file in a format of the implementation's.
    source: iMesh.h, save
    in:
      set: EntitySet
      name: { type: string, from: 'pick([...fileNames, "no-such-folder/mesh.vtk"])' }
      options: &options { type: string, from: someOptions }
    requires: ["has(foreignOptions, options)", len(topo) <= 150, ordinary(unique(contents(set)))]
    let: { held: unique(contents(set)) }
    cases:
      - id: files.save
        level: must
        says: A mesh can be saved, whatever sets and tags it has, and saving changes nothing in it.
        when: set == root && has(fileNames, name)
        then: &written
          saved[name]: >-
            { mesh: inventory(held, topCells(held)), flat: isFlat(held), hasSets: len(members) > 0,
            hasTags: len(tagInfo) > 0 }
          ownOnEntity: "[]"
          ownOnSet: "[]"
      - id: files.save.set
        level: must
        says: Saving a set other than the root saves only the mesh in that set.
        optional: true
        when: set != root && has(fileNames, name) && len(subsets[set]) + len(children[set]) == 0
        then: *written
      - id: files.save.unwritable
        level: must
        says: Saving into a folder that does not exist is an error.
        when: set == root && name == "no-such-folder/mesh.vtk"
        fails: any
        also:
          - id: files.save.code
            level: should
            says: The error for a file that cannot be written is FILE_WRITE_ERROR or FILE_NOT_FOUND.
            source: iMesh guide 6, save
            fails: [FILE_WRITE_ERROR, FILE_NOT_FOUND]

  load:
    doc: Reads a mesh from a file into the instance, and adds it to the given set.
    source: iMesh.h, load
    in:
      set: EntitySet
      name: { type: string, from: 'pick([...keys(saved), "never-saved.vtk"])' }
      options: *options
    requires: has(foreignOptions, options)
    let:
      file: get(saved, name)
      suits: >-
        has(saved, name) && !file.flat && (dim == file.mesh.dim || (dim == 0 && len(topo) == 0))
        && (!file.hasTags || len(tagInfo) == 0)
    cases:
      - id: files.load
        level: must
        says: A file that was saved can be loaded, and its mesh joins the instance.
        when: suits && set == root && len(topo) + len(members) + len(tagInfo) + len(cursors) + len(dead(Entity)) == 0
        # reacquiring.yaml finds what has come.
        then: &loaded
          owed: file.mesh
          unlisted: true
          loadedInto: "set == root ? null : set"
          setsInFile: file.hasSets
          lostTrack: file.hasTags
          unknownSets: true
          dim: "len(topo) == 0 ? 0 : dim"
          costs: "[]"
          costsPromised: false
          ownOnEntity: "[]"
          ownOnSet: "[]"
      - id: files.load.more
        level: should
        says: Loading into an instance that is in use keeps what was there, or is refused with MESH_ALREADY_LOADED.
        source: iMesh guide 5.1 and 6, load
        when: suits && set == root
        mayFail: MESH_ALREADY_LOADED
        then: *loaded
      - id: files.load.intoSet
        level: must
        says: What is loaded into a set other than the root joins that set too.
        optional: true
        when: suits && set != root && len(members[set]) == 0
        mayFail: MESH_ALREADY_LOADED
        then: *loaded
      - id: files.load.missing
        level: must
        says: Loading a file that does not exist is an error.
        when: set == root && name == "never-saved.vtk"
        fails: any
        also:
          - id: files.load.code
            level: should
            says: The error for a file that does not exist is FILE_NOT_FOUND.
            source: iMesh guide 6, load
            fails: [FILE_NOT_FOUND, MESH_ALREADY_LOADED]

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
