group: adjacency

defs:
  "touching(e: Entity, r: int)": >-
    r == rank(e) ? [] : r == 0 ? corners[e] : ofRank(r > rank(e) ? above(e) : below(e), r)
  "isOneType(type: EntityType)": int(type) >= 0 && int(type) < 4
  "ranksIn(type: EntityType)": "type == EntityType.ALL_TYPES ? range(4) : [int(type)]"
  # What the adjacency table obliges an implementation to give, and all that it may give.
  "owing(e: Entity, r: int)": "complete(rank(e), r) ? touching(e, r) : []"
  "leastAdjacent(e: Entity, type: EntityType)": flatMap(ranksIn(type), r => owing(e, r))
  "mostAdjacent(e: Entity, type: EntityType)": flatMap(ranksIn(type), r => touching(e, r))
  "leastSecond(e: Entity, bridge: EntityType, type: EntityType)": >-
    without(unique(flatMap(owing(e, int(bridge)), b => owing(b, int(type)))), e)
  # An implementation may cross an edge or face for which it keeps no entity.
  "bridges(e: Entity, r: int)": >-
    r == rank(e) ? [] : r == 0 ? map(corners[e], v => [v])
    : filter(flatMap([e, ...above(e)], x => rank(x) < r ? [] : rank(x) == r ? [corners[x]]
    : r == 1 ? edges(rank(x), corners[x]) : sides(3, corners[x])), vs => r < rank(e) ? subset(vs, corners[e])
    : subset(cornersOf(e), vs))
  "mostSecond(e: Entity, bridge: EntityType, type: EntityType)": >-
    without(unique(flatMap(bridges(e, int(bridge)), vs => type == EntityType.VERTEX ? vs
    : filter(int(type) > int(bridge) ? around(vs[0]) : elements, x => rank(x) == int(type)
    && (int(type) > int(bridge) ? subset(vs, corners[x]) : subset(corners[x], vs))))), e)
  "supported(these: List<Entity>, type: EntityType)": >-
    type != EntityType.ALL_TYPES && all(these, e => rank(e) == int(type) || complete(rank(e), int(type)))
  "crossable(these: List<Entity>, bridge: EntityType, type: EntityType)": >-
    supported(these, bridge) && complete(int(bridge), int(type))
  "offsetsOf(lists: List<List<Entity>>)": fold(lists, [0], (sums, one, i) => [...sums, sums[i] + len(one)])
  "runs(flat: List<Entity>, offsets: List<int>)": map(range(len(offsets) - 1), i => slice(flat, offsets[i], offsets[i + 1]))
  "offsetsCover(offsets: List<int>, n: int, total: int)": >-
    len(offsets) == n + 1 && offsets[0] == 0 && offsets[n] == total && all(range(n), i => offsets[i] <= offsets[i + 1])
  "holdsBetween(found: List<Entity>, least: List<Entity>, most: List<Entity>)": >-
    subset(least, found) && subset(found, most) && len(unique(found)) == len(found)
  "inCanonicalOrder(e: Entity, found: List<Entity>)": >-
    !has(corners, e) || topo[e] == EntityTopology.POLYHEDRON || !sameElements(found, corners[e])
    || (rank(e) == 2 && !has(derived, e) ? isRotation(found, corners[e]) : sameEdges(rank(e), found, rank(e), corners[e]))

domains:
  meshed: oneOf(pick(elements), pick(usedVertices), any(Entity))
  manyMeshed: listOf(size(0, 40), i => meshed)
  oneType: oneOf(EntityType(between(0, 3)), EntityType(rank(meshed)))

requirements:
  adjacency.first:
    level: must
    says: >-
      The entities adjacent to one are those of the requested type that bound it or that it bounds, once each, and never
      one of its own type. All of them are given where the adjacency table promises all.
    source: iMesh.h, getEntAdj and getEntArrAdj
  adjacency.allTypes:
    level: should
    says: Unless ALL_TYPES is refused, it gives the adjacent entities of every type.
    source: iBase.h, iBase_ALL_TYPES; iMesh guide 6
  adjacency.order:
    level: should
    says: An element gives its corners in an order that describes the same shape, and a face keeps its orientation.
    source: iMesh guide 3.1 and 3.2, canonical ordering
  adjacency.second:
    level: must
    says: Second adjacencies are the entities of the requested type across a bridge, once each, and never the entity itself.
    source: iMesh.h, getEnt2ndAdj and getEntArr2ndAdj
  adjacency.second.sameType:
    level: must
    says: A bridge of the requested type is refused with INVALID_ARGUMENT.
    source: iMesh.h, getEnt2ndAdj and getEntArr2ndAdj, note 1
  adjacency.indices:
    level: must
    says: The indexed form lists the set's entities, what is adjacent to any of them once, and each one's indices into that.
    source: iMesh.h, getAdjEntIndices

operations:
  getEntAdj:
    doc: Gives the entities of a type that bound this entity, or that it bounds.
    in: { entity: { type: Entity, from: meshed }, type: &type { type: EntityType, from: "oneOf(oneType, anyType)" } }
    out: { adjacent: List<Entity> }
    let: { most: "mostAdjacent(entity, type)" }
    cases:
      # An implementation that does not check may index with it, so it gets a process of its own.
      - &badType { id: entities.badType, when: "!isType(type)", misuse: true, fails: INVALID_ENTITY_TYPE }
      - id: adjacency.first
        when: supported([entity], type)
        returns: { adjacent: { unordered: most } }
        also:
          [{ id: adjacency.order, when: type == EntityType.VERTEX, ensures: "inCanonicalOrder(entity, out.adjacent)" }]
      - id: adjacency.allTypes
        when: type == EntityType.ALL_TYPES
        mayFail: [INVALID_ENTITY_TYPE, NOT_SUPPORTED]
        returns: &bounded { adjacent: { atLeast: "leastAdjacent(entity, type)", atMost: toSet(most) } }
      - { id: adjacency.first, mayFail: NOT_SUPPORTED, returns: *bounded }

  getEntArrAdj:
    doc: Gives the adjacent entities of several entities in one array. The offsets mark where each one's run starts and ends.
    in: { entities: { type: List<Entity>, from: manyMeshed }, type: *type }
    out: { adjacent: List<Entity>, offsets: List<int> }
    observer: true
    requires: isType(type) || len(entities) > 0
    let:
      known: len(newSides) + len(strangers) == 0
      most: "known ? map(entities, e => mostAdjacent(e, type)) : []"
    cases:
      - { id: calling.emptyArray, when: len(entities) == 0, mayFail: any, returns: { adjacent: "[]", offsets: "[0]" } }
      - *badType
      - id: adjacency.first
        when: known && supported(entities, type)
        let: &runs { found: "runs(out.adjacent, out.offsets)" }
        returns: &exact { offsets: offsetsOf(most), adjacent: { unordered: flatten(most) } }
        ensures: &eachRun all(found, (run, i) => sameElements(run, most[i]))
        also:
          - id: adjacency.order
            when: type == EntityType.VERTEX
            ensures: all(found, (run, i) => inCanonicalOrder(entities[i], run))
      - &partly
        id: adjacency.first
        when: known && type != EntityType.ALL_TYPES
        let: *runs
        mayFail: NOT_SUPPORTED
        returns: { adjacent: { atLeast: "flatMap(entities, e => leastAdjacent(e, type))", atMost: flatten(most) } }
        ensures:
          - &covered offsetsCover(out.offsets, len(entities), len(out.adjacent))
          - all(found, (run, i) => holdsBetween(run, leastAdjacent(entities[i], type), most[i]))
      - <<: *partly
        id: adjacency.allTypes
        when: type == EntityType.ALL_TYPES
        mayFail: [INVALID_ENTITY_TYPE, NOT_SUPPORTED]

      # The rest judge the calls by which the model learns: see discovery.yaml and reacquiring.yaml.
      - id: elements.sides
        when: len(newSides) > 0
        weight: 0
        let: *runs
        ensures:
          - *covered
          - all(found, vs => some(possibleSides, p => isRotation(p, vs) || isRotation(p, reverse(vs))))
          - len(distinctCells(found)) == len(found)
        then:
          topo: merge(topo, zip(entities, map(found, vs => sideTopology(vs))))
          corners: merge(corners, zip(entities, found))
          derived: union(derived, entities)
          cursors: afterAdding(root, entities)
          possibleSides: "[]"
          newSides: "[]"
        also: [{ id: adjacency.table.available, ensures: "all(possibleSides, p => !promised(p) || among(p, found))" }]
      # All that is needed is there, and whatever else is there either was before or bounds another element.
      - id: storage.reacquire.elements
        when: len(strangers) > 0
        weight: 0
        let:
          <<: *runs
          named: map(found, (vs, i) => outline(entities[i], vs, outlines))
          tops: filter(range(len(found)), i => !some(found, vs => len(vs) > len(found[i]) && subset(found[i], vs)))
        ensures:
          - *covered
          - allVertices(out.adjacent)
          - len(minusLast(owed.needed, named)) == 0
          - len(minusLast(map(tops, i => named[i]), owed.cells)) == 0
        then:
          corners: merge(corners, zip(entities, found))
          derived: union(derived, entities)
          outlines: merge(outlines, zip(entities, named))
          strangers: "[]"
        also:
          - id: storage.reacquire.order
            ensures: all(tops, i => has(owed.wireframes, wireframe(entities[i], found[i], outlines)))

  getEnt2ndAdj:
    doc: Gives the entities of a type that share with this one an entity of the bridge's type, as regions share a face.
    in: { entity: { type: Entity, from: meshed }, bridge: &oneType { type: EntityType, from: oneType }, type: *oneType }
    out: { adjacent: List<Entity> }
    requires: [isOneType(bridge), isOneType(type)]
    let:
      least: "bridge == type ? [] : leastSecond(entity, bridge, type)"
      most: "bridge == type ? [] : mostSecond(entity, bridge, type)"
    cases:
      - { id: adjacency.second.sameType, when: bridge == type, fails: INVALID_ARGUMENT }
      - id: adjacency.second.ownType
        level: must
        says: For a single entity, a bridge of its own type is refused with INVALID_ARGUMENT.
        source: iMesh.h, getEnt2ndAdj, note 1
        when: int(bridge) == rank(entity)
        fails: INVALID_ARGUMENT
      - id: adjacency.second
        when: crossable([entity], bridge, type) && len(least) == len(most)
        returns: { adjacent: { unordered: most } }
      - { id: adjacency.second, mayFail: NOT_SUPPORTED, returns: { adjacent: { atLeast: least, atMost: toSet(most) } } }

  getEntArr2ndAdj:
    doc: Gives the neighbours across a bridge of several entities in one array, with offsets as getEntArrAdj has them.
    in: { entities: { type: List<Entity>, from: manyMeshed }, bridge: *oneType, type: *oneType }
    out: { adjacent: List<Entity>, offsets: List<int> }
    requires: [isOneType(bridge), isOneType(type), len(entities) > 0]
    let:
      least: "bridge == type ? [] : map(entities, e => leastSecond(e, bridge, type))"
      most: "bridge == type ? [] : map(entities, e => mostSecond(e, bridge, type))"
    cases:
      - { id: adjacency.second.sameType, when: bridge == type, fails: INVALID_ARGUMENT }
      - id: adjacency.second
        when: crossable(entities, bridge, type) && len(flatten(least)) == len(flatten(most))
        let: *runs
        returns: *exact
        ensures: *eachRun
      - id: adjacency.second
        let: *runs
        mayFail: NOT_SUPPORTED
        returns: { adjacent: { atLeast: flatten(least), atMost: flatten(most) } }
        ensures: [*covered, "all(found, (run, i) => holdsBetween(run, least[i], most[i]))"]

  getAdjEntIndices:
    doc: >-
      Gives a set's entities with their adjacencies in compressed form. Each neighbour is listed once, and each entity
      has a run of indices into that list.
    in:
      set: EntitySet
      type: { type: EntityType, from: typeIn(set) }
      topology: { type: EntityTopology, from: topologyIn(set) }
      adjacentType: *oneType
    out: { entities: List<Entity>, adjacent: List<Entity>, indices: List<int>, offsets: List<int> }
    requires: [isType(type), isTopology(topology), isOneType(adjacentType)]
    let:
      chosen: select(contents(set), type, topology)
      most: flatMap(chosen, e => mostAdjacent(e, adjacentType))
    cases:
      - id: adjacency.indices.badPair
        level: must
        says: A type and a topology that do not go together are refused.
        source: iMesh.h, getAdjEntIndices, note 3
        when: "!agree(type, topology)"
        fails: any
        also: [{ id: entities.badPair, fails: BAD_TYPE_AND_TOPO }]
      - id: adjacency.indices
        when: supported(chosen, adjacentType)
        returns:
          entities: { unordered: chosen }
          adjacent: { unordered: unique(most) }
          indices: { size: len(most) }
          offsets: { size: len(chosen) + 1 }
        ensures: &indexed
          - offsetsCover(out.offsets, len(chosen), len(out.indices))
          - sameElements(unique(out.indices), range(len(out.adjacent)))
          - >-
            all(runs(map(out.indices, i => out.adjacent[i]), out.offsets), (run, i) =>
            holdsBetween(run, leastAdjacent(out.entities[i], adjacentType), mostAdjacent(out.entities[i], adjacentType)))
          - "!isOrdered(set) || out.entities == chosen"
      - id: adjacency.indices
        mayFail: NOT_SUPPORTED
        returns: { entities: { unordered: chosen }, adjacent: { atMost: toSet(most) } }
        ensures: *indexed
