group: elements

state:
  # The last element that was deleted. Its sides, if they are still there, can define a new one.
  vacated: "{ topology: EntityTopology, corners: List<Entity> }?"

defs:
  fixedShapes: filter(members(EntityTopology), t => cornerCount(t) > 0)
  spareVertices: minus(keys(position), usedVertices)
  "buildable(t: EntityTopology)": isTopology(t) && (rankOf(t) < 3 || dim != 2) && dim != 1
  "isShapeless(t: EntityTopology)": t == EntityTopology.POINT || t == EntityTopology.ALL_TOPOLOGIES
  "wellFormed(t: EntityTopology, vs: List<Entity>)": >-
    (t == EntityTopology.POLYGON ? len(vs) >= 5 : len(vs) > 0 && len(vs) == cornerCount(t))
    && allVertices(vs) && !hasCopies(vs)
  # As many vertices as it has faces could be taken for faces of the wrong type, and one too many for a higher-order
  # node. No numbering gives a triangle five or a tetrahedron six.
  "isWrongCount(t: EntityTopology, n: int)": >-
    n < cornerCount(t) ? n != len(faceTable(cornerCount(t)))
    : n == cornerCount(t) + 2 && (t == EntityTopology.TRIANGLE || t == EntityTopology.TETRAHEDRON)
  "handleFitsStatus(t: EntityTopology, vs: List<Entity>, e: Entity, status: CreationStatus)": >-
    status == CreationStatus.ALREADY_EXISTED ? has(twinsOf(t, vs), e) : !has(topo, e)
  vacatedSides: >-
    vacated == null ? [] : bind(sides(rankOf(vacated.topology), vacated.corners), wanted =>
    bind(flatMap(wanted, vs => withCorners(vs)), found => len(found) == len(wanted) && !twins ? found : []))

domains:
  someShape: oneOf(pick(fixedShapes), any(EntityTopology))
  # A side of an existing element, turned so that a new element built on it lies on its other side.
  "footing(t: EntityTopology)": >-
    bind(pick(filter(elements, e => rank(e) == rankOf(t))), e => rankOf(t) == 2 ? reverse(pick(ring(corners[e])))
    : pick(filter(sides(rank(e), corners[e]), f => len(f) == cornerCount(t) - 1)))
  "newCorners(t: EntityTopology)": >-
    t == EntityTopology.POLYGON ? pick(pentagons) : oneOf(fromGrid(t, 1), sample(keys(position), cornerCount(t)),
    bind(footing(t), base => [...base, pick(minus(keys(position), base))]),
    bind(pick(elements), e => pick(filter(absentParts(rank(e), corners[e]), p => len(p) == cornerCount(t)))))
  "oldCorners(t: EntityTopology)": >-
    bind(corners[pick(filter(elements, e => topo[e] == t))], vs =>
    rankOf(t) == 3 ? vs : oneOf(vs, reverse(vs), [...slice(vs, 1), vs[0]]))
  anyCorners: sample(keys(position), between(1, 11))
  "someCells(t: EntityTopology)": >-
    oneOf(fromGrid(t, size(1, rankOf(t) < 3 ? 70 : 18)), flatten(listOf(between(1, 2), i => newCorners(t))),
    bind(newCorners(t), vs => flatten(shuffle([vs, oneOf(vs, oldCorners(t))]))))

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
  elements.topologies: { level: open, says: Which topologies can be created., source: iMesh guide 5.3 }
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
    doc: >-
      Makes an edge, face or region from entities of a lower dimension, usually its corners. The status tells whether
      there was such an element already.
    in:
      topology: { type: EntityTopology, from: someShape }
      lower: { type: List<Entity>, from: "oneOf(newCorners(topology), oldCorners(topology), vacatedSides, anyCorners)" }
    out: { entity: Entity, status: CreationStatus }
    requires: [len(corners) < 300, buildable(topology), len(lower) > 0, "!hasCopies(lower)"]
    let:
      r: rankOf(topology)
      vs: "allVertices(lower) || vacated == null ? lower : vacated.corners"
    cases:
      - &created
        id: elements.create
        when: wellFormed(topology, lower) && upright(r, lower) && fits(r, lower)
        returns: { status: CreationStatus.NEW }
        creates: entity
        then:
          topo[out.entity]: topology
          corners[out.entity]: vs
          derived: "allVertices(lower) ? derived : add(derived, out.entity)"
          cursors: afterAdding(root, [out.entity])
          dim: "r == 3 ? 3 : dim"
          costsPromised: false
          possibleSides: absentParts(r, vs)
        also: [{ id: elements.topologies, when: error == null, observe: topology }]
      - id: elements.create.again
        when: wellFormed(topology, lower) && !warped && len(twinsOf(topology, lower)) > 0
        adopts: entity
        returns: { status: { oneOf: "[CreationStatus.ALREADY_EXISTED, CreationStatus.CREATED_DUPLICATE]" } }
        ensures: handleFitsStatus(topology, lower, out.entity, out.status)
        then:
          topo[out.entity]: topology
          corners[out.entity]: get(corners, out.entity, lower)
          twins: twins || fresh(out.entity)
          cursors: "afterAdding(root, fresh(out.entity) ? [out.entity] : [])"
        also:
          - id: elements.create.duplicates
            level: open
            says: Whether creating an element that exists makes a duplicate.
            source: iMesh guide 5.9
            when: error == null
            observe: out.status
      - <<: *created
        id: elements.create.fromSides
        level: should
        says: An element made from its edges or faces, unless it is refused, has the corners of those sides.
        source: iMesh guide 5.9, createEnt
        when: >-
          lower == vacatedSides && (topology == vacated.topology || (topology == EntityTopology.POLYHEDRON
          && rankOf(vacated.topology) == 3)) && fits(r, vs) && upright(r, vs)
        mayFail: any
      - id: elements.create.septahedron
        level: open
        says: Whether a septahedron, whose numbering the guide does not give, can be made from seven vertices.
        source: iMesh guide, appendix II
        when: topology == EntityTopology.SEPTAHEDRON && len(lower) == 7 && subset(lower, spareVertices)
        ends: true
      - { id: elements.badTopology, when: isShapeless(topology) && allVertices(lower), fails: any }
      - id: elements.badCount
        when: isWrongCount(topology, len(lower)) && allVertices(lower)
        fails: INVALID_ENTITY_COUNT

  createEntArr:
    doc: Makes several elements of one topology from their corners, listed one element after another. Each gets a status.
    in:
      topology: { type: EntityTopology, from: someShape }
      lower: { type: List<Entity>, from: "oneOf(someCells(topology), anyCorners)" }
    out: { entities: List<Entity>, statuses: List<CreationStatus> }
    requires: [len(corners) < 200, buildable(topology), len(lower) > 0, allVertices(lower)]
    let:
      r: rankOf(topology)
      cells: "cornerCount(topology) > 0 ? chunks(lower, cornerCount(topology)) : []"
      formed: len(cells) > 0 && all(cells, c => wellFormed(topology, c))
      repeats: "formed ? map(cells, (c, i) => len(twinsOf(topology, c)) > 0 || has(slice(cells, 0, i), c)) : []"
      novel: "formed ? filter(cells, (c, i) => !repeats[i]) : []"
      valid: >-
        formed && !warped && all(novel, (c, i) =>
        upright(r, c) && fits(r, c) && all(slice(novel, 0, i), d => meetWell(r, c, r, d)))
    cases:
      - id: elements.create
        when: valid && len(novel) == len(cells)
        returns: { entities: { size: len(cells) }, statuses: "repeat(CreationStatus.NEW, len(cells))" }
        creates: entities
        then: &allAdded
          topo: merge(topo, toMap(out.entities, e => topology))
          corners: merge(corners, filterMap(zip(out.entities, cells), (vs, e) => fresh(e)))
          twins: twins || has(out.statuses, CreationStatus.CREATED_DUPLICATE)
          cursors: afterAdding(root, unique(filter(out.entities, e => fresh(e))))
          dim: "r == 3 ? 3 : dim"
          costsPromised: false
          possibleSides: distinctCells(flatMap(novel, c => absentParts(r, c)))
      - id: elements.create.again
        when: valid && has(values(topo), topology)
        returns:
          entities: { size: len(cells) }
          statuses: >-
            map(repeats, (again, i) => !again ? CreationStatus.NEW
            : slice(out.statuses, i, i + 1) == [CreationStatus.CREATED_DUPLICATE] ? CreationStatus.CREATED_DUPLICATE
            : CreationStatus.ALREADY_EXISTED)
        adopts: entities
        ensures: >-
          all(out.entities, (e, i) => indexOf(out.entities, e) < i
          ? out.statuses[i] == CreationStatus.ALREADY_EXISTED && sameElements(cells[i], cells[indexOf(out.entities, e)])
          : handleFitsStatus(topology, cells[i], e, out.statuses[i]))
        then: *allAdded
      - { id: elements.badTopology, when: isShapeless(topology), fails: any }
      - id: elements.badCount
        when: r > 1 && len(cells) > 0 && len(lower) % cornerCount(topology) != 0
        fails: INVALID_ENTITY_COUNT
