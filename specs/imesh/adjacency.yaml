group: adjacency

defs:
  "ofDimension(these: List<Entity>, r: int)": filter(these, e => rank(e) == r)
  "touching(e: Entity, r: int)": >-
    r == rank(e) ? [] : r == 0 ? corners[e] : ofDimension(r > rank(e) ? above(e) : below(e), r)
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
  meshed: oneOf(pick(elements), pick(elements), pick(usedVertices), any(Entity))
  sharedSide: bind(pick(elements), e => pick(filter(below(e), side => len(above(side)) > 1)))
  manyMeshed: listOf(size(1, 40), i => meshed)
  oneType: oneOf(EntityType(between(0, 3)), EntityType(rank(meshed)))
  "otherType(than: EntityType)": EntityType(pick(without(oneOf(range(4), map(values(topo), t => rankOf(t))), int(than))))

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
    in:
      entity: { type: Entity, from: "oneOf(meshed, meshed, ofAnyShape, sharedSide)" }
      type:
        {
          type: EntityType,
          from: "oneOf(oneType, EntityType(rank(pick([...above(entity), ...get(corners, entity, [])]))))",
        }
    out: { adjacent: List<Entity> }
    weight: 2
    let: { most: "mostAdjacent(entity, type)" }
    cases:
      # An implementation that does not check may index with it, so it gets a process of its own.
      - &badType
        id: entities.badType
        when: "!isType(type)"
        given: { type: badType }
        misuse: true
        fails: INVALID_ENTITY_TYPE
      - id: adjacency.first
        when: supported([entity], type) && has(corners, entity) && int(type) > rank(entity) && len(most) > 1
        given: { entity: sharedSide, type: "EntityType(rank(pick(above(entity))))" }
        weight: 0.5
        returns: { adjacent: { unordered: most } }
      - id: adjacency.first
        when: supported([entity], type)
        returns: { adjacent: { unordered: most } }
        also:
          - {
              id: adjacency.order,
              when: type == EntityType.VERTEX,
              ensures: ["inCanonicalOrder(entity, out.adjacent)"],
            }
      - id: adjacency.allTypes
        when: type == EntityType.ALL_TYPES
        given: { type: EntityType.ALL_TYPES }
        weight: 0.2
        mayFail: [INVALID_ENTITY_TYPE, NOT_SUPPORTED]
        returns: &bounded { adjacent: { atLeast: "leastAdjacent(entity, type)", atMost: toSet(most) } }
      - { id: adjacency.first, weight: 0.3, mayFail: NOT_SUPPORTED, returns: *bounded }

  getEntArrAdj:
    in: { entities: { type: List<Entity>, from: manyMeshed }, type: { type: EntityType, from: oneType } }
    out: { adjacent: List<Entity>, offsets: List<int> }
    observer: true
    weight: 1.5
    requires: [isType(type) || len(entities) > 0]
    let:
      most: "len(agenda) > 0 ? [] : map(entities, e => mostAdjacent(e, type))"
    cases:
      - id: elements.sides
        when: at("sideCorners")
        weight: 0
        let: &runs { found: "runs(out.adjacent, out.offsets)" }
        ensures:
          - offsetsCover(out.offsets, len(entities), len(out.adjacent))
          - eachIsADifferentMissingSide(found)
        then:
          topo: merge(topo, zip(entities, map(found, vs => sideTopology(vs))))
          corners: merge(corners, zip(entities, found))
          derived: union(derived, entities)
          cursors: afterAdding(root, entities)
          agenda: remaining
        also:
          - { id: adjacency.table.available, ensures: ["all(expected, p => !promised(p) || among(p, found))"] }
      - id: storage.reacquire.elements
        when: at("connections")
        weight: 0
        let: *runs
        ensures:
          - offsetsCover(out.offsets, len(entities), len(out.adjacent))
          - allVertices(out.adjacent)
          - sameCells(entities, found)
        then:
          corners: merge(corners, zip(entities, found))
          derived: union(derived, entities)
          agenda: remaining
      - id: calling.emptyArray
        when: len(entities) == 0
        given: { entities: "[]" }
        weight: 0.03
        mayFail: any
        returns: { adjacent: "[]", offsets: "[0]" }
      - *badType
      - id: adjacency.first
        when: supported(entities, type)
        let: *runs
        returns: &exact { offsets: offsetsOf(most), adjacent: { unordered: flatten(most) } }
        ensures: &eachRun ["all(found, (run, i) => sameElements(run, most[i]))"]
        also:
          - id: adjacency.order
            when: type == EntityType.VERTEX
            ensures: ["all(found, (run, i) => inCanonicalOrder(entities[i], run))"]
      - id: adjacency.allTypes
        when: type == EntityType.ALL_TYPES
        given: { type: EntityType.ALL_TYPES }
        weight: 0.2
        let: *runs
        mayFail: [INVALID_ENTITY_TYPE, NOT_SUPPORTED]
        returns: &allBounded
          adjacent: { atLeast: "flatMap(entities, e => leastAdjacent(e, type))", atMost: flatten(most) }
        ensures: &eachWithin
          - offsetsCover(out.offsets, len(entities), len(out.adjacent))
          - all(found, (run, i) => holdsBetween(run, leastAdjacent(entities[i], type), most[i]))
      - {
          id: adjacency.first,
          weight: 0.5,
          let: *runs,
          mayFail: NOT_SUPPORTED,
          returns: *allBounded,
          ensures: *eachWithin,
        }

  getEnt2ndAdj:
    in:
      entity: { type: Entity, from: meshed }
      bridge: { type: EntityType, from: otherType(EntityType(rank(entity))) }
      type: { type: EntityType, from: otherType(bridge) }
    out: { adjacent: List<Entity> }
    weight: 1.5
    requires: [&plainTypes "all([bridge, type], t => int(t) >= 0 && int(t) < 4)"]
    let:
      least: "bridge == type ? [] : leastSecond(entity, bridge, type)"
      most: "bridge == type ? [] : mostSecond(entity, bridge, type)"
    cases:
      - {
          id: adjacency.second.sameType,
          when: bridge == type,
          given: { type: bridge },
          weight: 0.1,
          fails: INVALID_ARGUMENT,
        }
      - id: adjacency.second.ownType
        level: must
        says: For a single entity, a bridge of its own type is refused with INVALID_ARGUMENT.
        source: iMesh.h, getEnt2ndAdj, note 1
        when: int(bridge) == rank(entity)
        given: { bridge: EntityType(rank(entity)) }
        weight: 0.1
        fails: INVALID_ARGUMENT
      - id: adjacency.second
        when: crossable([entity], bridge, type) && len(least) == len(most)
        returns: { adjacent: { unordered: most } }
      - id: adjacency.second
        weight: 0.5
        mayFail: NOT_SUPPORTED
        returns: { adjacent: { atLeast: least, atMost: toSet(most) } }

  getEntArr2ndAdj:
    in:
      entities: { type: List<Entity>, from: manyMeshed }
      bridge: { type: EntityType, from: oneType }
      type: { type: EntityType, from: otherType(bridge) }
    out: { adjacent: List<Entity>, offsets: List<int> }
    requires: [*plainTypes, len(entities) > 0]
    let:
      least: "bridge == type ? [] : map(entities, e => leastSecond(e, bridge, type))"
      most: "bridge == type ? [] : map(entities, e => mostSecond(e, bridge, type))"
    cases:
      - {
          id: adjacency.second.sameType,
          when: bridge == type,
          given: { type: bridge },
          weight: 0.1,
          fails: INVALID_ARGUMENT,
        }
      - id: adjacency.second
        when: crossable(entities, bridge, type) && len(flatten(least)) == len(flatten(most))
        let: *runs
        returns: *exact
        ensures: *eachRun
      - id: adjacency.second
        weight: 0.5
        let: *runs
        mayFail: NOT_SUPPORTED
        returns: { adjacent: { atLeast: flatten(least), atMost: flatten(most) } }
        ensures:
          - offsetsCover(out.offsets, len(entities), len(out.adjacent))
          - all(found, (run, i) => holdsBetween(run, least[i], most[i]))

  getAdjEntIndices:
    in:
      set: { type: EntitySet, from: filledSet }
      type: { type: EntityType, from: typeIn(set) }
      topology: { type: EntityTopology, from: "topologyIn(set, type)" }
      adjacentType: { type: EntityType, from: oneType }
    out: { entities: List<Entity>, adjacent: List<Entity>, indices: List<int>, offsets: List<int> }
    requires: [isType(type) && isTopology(topology) && int(adjacentType) >= 0 && int(adjacentType) < 4]
    let:
      chosen: select(contents(set), type, topology)
      most: flatMap(chosen, e => mostAdjacent(e, adjacentType))
    cases:
      - id: adjacency.indices.badPair
        level: must
        says: A type and a topology that do not go together are refused.
        source: iMesh.h, getAdjEntIndices, note 3
        when: "!agree(type, topology)"
        given: { type: "EntityType(between(0, 3))", topology: topologyAgainst(type) }
        weight: 0.1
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
          - all(out.indices, i => i >= 0 && i < len(out.adjacent))
          - len(unique(out.indices)) == len(out.adjacent)
          - >-
            all(runs(map(out.indices, i => out.adjacent[i]), out.offsets), (run, i) =>
            holdsBetween(run, leastAdjacent(out.entities[i], adjacentType), mostAdjacent(out.entities[i], adjacentType)))
          - set == root || !ordered[set] || out.entities == chosen
      - id: adjacency.indices
        weight: 0.3
        mayFail: NOT_SUPPORTED
        returns: { entities: { unordered: chosen }, adjacent: { atMost: toSet(most) } }
        ensures: *indexed
