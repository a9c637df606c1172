group: elements

state:
  # The last element that was deleted. Its sides, if they are still there, can define a new one.
  vacated: "{ topology: EntityTopology, corners: List<Entity> }?"

defs:
  fixedShapes: >-
    [EntityTopology.LINE_SEGMENT, EntityTopology.TRIANGLE, EntityTopology.QUADRILATERAL, EntityTopology.TETRAHEDRON,
    EntityTopology.PYRAMID, EntityTopology.PRISM, EntityTopology.HEXAHEDRON]
  spareVertices: minus(keys(position), usedVertices)
  "buildable(t: EntityTopology)": int(t) >= 0 && int(t) <= 11 && (rankOf(t) < 3 || dim != 2) && dim != 1
  possibleShapes: >-
    filter(fixedShapes, t => buildable(t) && cornerCount(t) <= len(position)
    && (cornerCount(t) == rankOf(t) + 1 || len(rankOf(t) == 2 ? squares : cubes) > 0))
  "wellFormed(t: EntityTopology, vs: List<Entity>)": >-
    (t == EntityTopology.POLYGON ? len(vs) >= 5 : len(vs) > 0 && len(vs) == cornerCount(t))
    && allVertices(vs) && len(unique(vs)) == len(vs)
  "handleFitsStatus(t: EntityTopology, vs: List<Entity>, e: Entity, status: CreationStatus)": >-
    status == CreationStatus.ALREADY_EXISTED ? has(twinsOf(t, vs), e) : !has(topo, e)
  vacatedSides: >-
    vacated == null ? [] : bind(sides(rankOf(vacated.topology), vacated.corners), wanted =>
    bind(flatMap(wanted, vs => withCorners(vs)), found => len(found) == len(wanted) && !twins ? found : []))

domains:
  someShape: pick(possibleShapes)
  "ofRank(r: int)": pick(filter(possibleShapes, t => rankOf(t) == r))
  # A side of an existing element, turned so that a new element built on it lies on its other side.
  "footing(t: EntityTopology)": >-
    bind(pick(filter(elements, e => rank(e) == rankOf(t))), e => rankOf(t) == 2 ? reverse(pick(ring(corners[e])))
    : pick(filter(sides(rank(e), corners[e]), f => len(f) == cornerCount(t) - 1)))
  "someCorners(t: EntityTopology)": >-
    t == EntityTopology.POLYGON ? pick(pentagons) : cornerCount(t) == 0 ? [] : cornerCount(t) > 5 ? fromGrid(t, 1)
    : oneOf(fromGrid(t, 1), fromGrid(t, 1),
    sample(pick(cornerCount(t) == rankOf(t) + 1 ? [keys(position)] : []), cornerCount(t)),
    bind(footing(t), base => [...base, pick(minus(keys(position), base))]),
    bind(pick(filter(elements, e => rank(e) > rankOf(t))), e =>
    pick(filter(absentParts(rank(e), corners[e]), p => len(p) == cornerCount(t)))))
  "oldCorners(t: EntityTopology)": >-
    bind(corners[pick(filter(elements, e => topo[e] == t))], vs =>
    rankOf(t) == 3 ? vs : oneOf(vs, reverse(vs), [...slice(vs, 1), vs[0]]))
  "someBatch(t: EntityTopology)": >-
    oneOf(fromGrid(t, size(1, rankOf(t) < 3 ? 70 : 18)), flatten(listOf(between(1, 2), i => someCorners(t))))

requirements:
  elements.create:
    level: must
    says: An element made from vertices is a new entity of that topology with those corners, and its status is NEW.
    source: iMesh.h, createEnt and createEntArr
    optional: true
  elements.create.again:
    level: must
    says: >-
      Creating an element that exists gives that element with ALREADY_EXISTED and changes nothing, or one new element
      with CREATED_DUPLICATE.
    source: iBase.h, iBase_CreationStatus
    optional: true
  elements.create.duplicates:
    level: open
    says: Whether creating an element that exists makes a duplicate.
    source: iMesh guide 5.9
  elements.badTopology:
    level: should
    says: POINT and ALL_TOPOLOGIES are not shapes of elements, and are refused.
    source: iMesh guide 6, createEnt
  elements.badCount:
    level: should
    says: A number of vertices that the topology cannot have is refused with INVALID_ENTITY_COUNT.
    source: iMesh guide 6, createEnt
    optional: true

operations:
  createEnt:
    in:
      topology: { type: EntityTopology, from: someShape }
      lower: { type: List<Entity>, from: someCorners(topology) }
    out: { entity: Entity, status: CreationStatus }
    weight: 3
    requires: [len(corners) < 300, buildable(topology), len(lower) > 0, len(unique(lower)) == len(lower)]
    let:
      r: rankOf(topology)
      formed: wellFormed(topology, lower)
      isNew: formed && fits(r, lower) && upright(r, lower)
      vs: "allVertices(lower) || vacated == null ? lower : vacated.corners"
      absent: "isNew || !allVertices(lower) ? absentParts(r, vs) : []"
    cases:
      - id: elements.create
        when: isNew && r == 1
        given: { topology: ofRank(1) }
        weight: 0.6
        returns: { status: CreationStatus.NEW }
        creates: [entity]
        then: &added
          topo[out.entity]: topology
          corners[out.entity]: vs
          derived: "allVertices(lower) ? derived : add(derived, out.entity)"
          cursors: afterAdding(root, [out.entity])
          dim: "r == 3 ? 3 : dim"
          costsPromised: false
          expected: absent
          agenda: 'len(absent) > 0 ? ["sides"] : []'
        also: &supported
          - id: elements.topologies
            level: open
            says: Which topologies can be created.
            source: iMesh guide 5.3
            when: error == null
            observe: topology
      - id: elements.create
        when: isNew && r == 2 && topology != EntityTopology.POLYGON
        given: { topology: ofRank(2) }
        returns: { status: CreationStatus.NEW }
        creates: [entity]
        then: *added
        also: *supported
      - id: elements.create
        when: isNew && r == 2
        given: { topology: EntityTopology.POLYGON }
        weight: 0.6
        returns: { status: CreationStatus.NEW }
        creates: [entity]
        then: *added
        also: *supported
      - id: elements.create
        when: isNew && r == 3 && some(around(lower[0]), e => rank(e) == 3 && len(intersect(corners[e], lower)) > 2)
        given:
          topology: ofRank(3)
          lower: oneOf(fromGrid(topology, 1), bind(footing(topology), base => [...base, pick(minus(keys(position), base))]))
        returns: { status: CreationStatus.NEW }
        creates: [entity]
        then: *added
        also: *supported
      - id: elements.create
        when: isNew && r == 3
        given: { topology: ofRank(3) }
        weight: 2
        returns: { status: CreationStatus.NEW }
        creates: [entity]
        then: *added
        also: *supported
      - id: elements.create.again
        when: formed && !warped && len(twinsOf(topology, lower)) > 0
        given: { topology: "topo[pick(elements)]", lower: oldCorners(topology) }
        weight: 0.4
        adopts: [entity]
        returns: { status: { oneOf: "[CreationStatus.ALREADY_EXISTED, CreationStatus.CREATED_DUPLICATE]" } }
        ensures: ["handleFitsStatus(topology, lower, out.entity, out.status)"]
        then:
          topo[out.entity]: topology
          corners[out.entity]: get(corners, out.entity, lower)
          twins: twins || fresh(out.entity)
          cursors: "afterAdding(root, fresh(out.entity) ? [out.entity] : [])"
          repeated: topology
          agenda: '["recount"]'
        also: [{ id: elements.create.duplicates, when: error == null, observe: out.status }]
      - id: elements.create.fromSides
        level: should
        says: An element made from its edges or faces, unless it is refused, has the corners of those sides.
        source: iMesh guide 5.9, createEnt
        when: >-
          lower == vacatedSides && (topology == vacated.topology || (topology == EntityTopology.POLYHEDRON
          && rankOf(vacated.topology) == 3)) && fits(r, vs) && upright(r, vs)
        given:
          topology: "vacated == null ? pick(fixedShapes) : oneOf(vacated.topology, vacated.topology, EntityTopology.POLYHEDRON)"
          lower: vacatedSides
        weight: 2
        mayFail: any
        returns: { status: CreationStatus.NEW }
        creates: [entity]
        then: *added
        also: *supported
      - id: elements.create.septahedron
        level: open
        says: Whether a septahedron, whose numbering the guide does not give, can be made from seven vertices.
        source: iMesh guide, appendix II
        when: topology == EntityTopology.SEPTAHEDRON && len(lower) == 7 && subset(lower, spareVertices)
        given: { topology: EntityTopology.SEPTAHEDRON, lower: "sample(spareVertices, 7)" }
        weight: 0.02
        ends: true
      - id: elements.badTopology
        when: (topology == EntityTopology.POINT || topology == EntityTopology.ALL_TOPOLOGIES) && allVertices(lower)
        given:
          topology: oneOf(EntityTopology.POINT, EntityTopology.ALL_TOPOLOGIES)
          lower: sample(keys(position), between(1, 3))
        weight: 0.05
        fails: any
      - id: elements.badCount
        # As many as it has faces could be taken for faces of the wrong type.
        when: >-
          len(lower) < cornerCount(topology) && len(lower) != len(faceTable(cornerCount(topology))) && allVertices(lower)
        given: { lower: "sample(keys(position), cornerCount(topology) - oneOf(1, 1, 2))" }
        weight: 0.1
        fails: INVALID_ENTITY_COUNT
      # One vertex more could be a higher-order node. No numbering gives a triangle five or a tetrahedron six.
      - id: elements.badCount
        when: >-
          (topology == EntityTopology.TRIANGLE || topology == EntityTopology.TETRAHEDRON)
          && len(lower) == cornerCount(topology) + 2 && allVertices(lower)
        given:
          topology: oneOf(EntityTopology.TRIANGLE, EntityTopology.TETRAHEDRON)
          lower: sample(keys(position), cornerCount(topology) + 2)
        weight: 0.05
        fails: INVALID_ENTITY_COUNT

  createEntArr:
    in:
      topology: { type: EntityTopology, from: someShape }
      lower: { type: List<Entity>, from: someBatch(topology) }
    out: { entities: List<Entity>, statuses: List<CreationStatus> }
    weight: 1.2
    requires: [len(corners) < 200, buildable(topology), len(lower) > 0, allVertices(lower)]
    let:
      r: rankOf(topology)
      cells: "cornerCount(topology) > 0 ? chunks(lower, cornerCount(topology)) : []"
      formed: len(cells) > 0 && all(cells, c => wellFormed(topology, c))
      repeats: >-
        formed ? map(cells, (c, i) => len(twinsOf(topology, c)) > 0 || has(slice(cells, 0, i), c)) : []
      novel: "formed ? filter(cells, (c, i) => !repeats[i]) : []"
      valid: >-
        formed && !warped && all(novel, (c, i) =>
        fits(r, c) && upright(r, c) && all(slice(novel, 0, i), d => meetWell(r, c, r, d)))
      absent: "valid ? distinctCells(flatMap(novel, c => absentParts(r, c))) : []"
    cases:
      - id: elements.create
        when: valid && len(novel) == len(cells) && r == 1
        given: { topology: ofRank(1) }
        weight: 0.3
        returns: &allNew { entities: { size: len(cells) }, statuses: "repeat(CreationStatus.NEW, len(cells))" }
        creates: [entities]
        then: &allAdded
          topo: merge(topo, toMap(out.entities, e => topology))
          corners: merge(corners, filterMap(zip(out.entities, cells), (vs, e) => fresh(e)))
          twins: twins || has(out.statuses, CreationStatus.CREATED_DUPLICATE)
          cursors: afterAdding(root, unique(filter(out.entities, e => fresh(e))))
          dim: "r == 3 ? 3 : dim"
          costsPromised: false
          expected: absent
          repeated: topology
          agenda: '[...(len(absent) > 0 ? ["sides"] : []), ...(has(repeats, true) ? ["recount"] : [])]'
      - id: elements.create
        when: valid && len(novel) == len(cells) && r == 3 && len(cells) > 1
        given: { topology: ofRank(3), lower: "fromGrid(topology, between(2, 4))" }
        returns: *allNew
        creates: [entities]
        then: *allAdded
      - id: elements.create
        when: valid && len(novel) == len(cells)
        given: { topology: "ofRank(oneOf(2, 3))" }
        returns: *allNew
        creates: [entities]
        then: *allAdded
      - id: elements.create.again
        when: valid && has(values(topo), topology)
        given:
          topology: pick(intersect(fixedShapes, values(topo)))
          lower: >-
            bind(someCorners(topology), vs =>
            oneOf([...vs, ...vs], [...vs, ...oldCorners(topology)], [...oldCorners(topology), ...vs]))
        weight: 0.3
        returns:
          entities: { size: len(cells) }
          statuses: >-
            map(repeats, (again, i) => !again ? CreationStatus.NEW
            : slice(out.statuses, i, i + 1) == [CreationStatus.CREATED_DUPLICATE] ? CreationStatus.CREATED_DUPLICATE
            : CreationStatus.ALREADY_EXISTED)
        adopts: [entities]
        ensures:
          - >-
            all(out.entities, (e, i) => indexOf(out.entities, e) < i
            ? out.statuses[i] == CreationStatus.ALREADY_EXISTED && sameElements(cells[i], cells[indexOf(out.entities, e)])
            : handleFitsStatus(topology, cells[i], e, out.statuses[i]))
        then: *allAdded
      - id: elements.badTopology
        when: topology == EntityTopology.POINT || topology == EntityTopology.ALL_TOPOLOGIES
        given:
          topology: oneOf(EntityTopology.POINT, EntityTopology.ALL_TOPOLOGIES)
          lower: sample(keys(position), between(1, 3))
        weight: 0.05
        fails: any
      - id: elements.badCount
        when: r > 1 && len(cells) > 0 && len(lower) % cornerCount(topology) != 0
        given: { lower: "sample(keys(position), cornerCount(topology) * between(1, 2) - 1)" }
        weight: 0.1
        fails: INVALID_ENTITY_COUNT
