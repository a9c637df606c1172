group: entities

defs:
  "isType(type: EntityType)": int(type) >= 0 && int(type) <= 4
  "isTopology(topology: EntityTopology)": int(topology) >= 0 && int(topology) <= 11
  "agree(type: EntityType, topology: EntityTopology)": >-
    type == EntityType.ALL_TYPES || topology == EntityTopology.ALL_TOPOLOGIES || rankOf(topology) == int(type)
  "contents(set: EntitySet)": "set == root ? keys(topo) : members[set]"
  "select(from: List<Entity>, type: EntityType, topology: EntityTopology)": >-
    topology != EntityTopology.ALL_TOPOLOGIES ? filter(from, e => topo[e] == topology)
    : type == EntityType.ALL_TYPES ? from : filter(from, e => rank(e) == int(type))

domains:
  # Mostly a filter that something in the set passes.
  "typeIn(set: EntitySet)": >-
    chance(0.4) ? EntityType.ALL_TYPES : chance(0.2) ? any(EntityType)
    : len(contents(set)) == 0 ? EntityType.VERTEX : EntityType(rank(memberOf(set)))
  "topologyIn(set: EntitySet, type: EntityType)": >-
    chance(0.6) ? EntityTopology.ALL_TOPOLOGIES
    : bind(len(contents(set)) > 0 && chance(0.7) ? topo[memberOf(set)] : any(EntityTopology), t =>
    agree(type, t) ? t : EntityTopology.ALL_TOPOLOGIES)
  "memberOf(set: EntitySet)": "set == root ? oneOf(any(Entity), pick(elements)) : pick(members[set])"
  filledSet: oneOf(any(EntitySet), theRoot, pick(filter(madeSets, s => len(members[s]) > 0)))
  "topologyAgainst(type: EntityType)": pick(filter(map(range(11), n => EntityTopology(n)), t => !agree(type, t)))
  # Each topology that is there has the same chance, however few have it.
  ofAnyShape: bind(pick(unique(map(elements, e => topo[e]))), t => pick(filter(elements, e => topo[e] == t)))
  badType: EntityType(oneOf(-1, 5))
  badTopology: EntityTopology(oneOf(-1, 12))
  someEntities: "oneOf(listOf(size(1, 300), i => any(Entity)), sample(live(Entity), min(len(topo), size(1, 300))))"

requirements:
  entities.badType:
    level: should
    says: A value outside the enumeration of types is refused with INVALID_ENTITY_TYPE.
    source: iMesh guide 6, table of errors
  entities.badTopology:
    level: should
    says: A value outside the enumeration of topologies is refused with INVALID_ENTITY_TOPOLOGY.
    source: iMesh guide 6, table of errors
  entities.badPair:
    level: should
    says: A type and a topology that do not go together are refused with BAD_TYPE_AND_TOPO.
    source: iMesh guide 6, BAD_TYPE_AND_TOPO
  entities.topology:
    level: must
    says: An entity keeps the topology that it was created with.
    source: iMesh.h, getEntTopo and getEntArrTopo
  entities.type:
    level: must
    says: An entity's type is the dimension of its topology.
    source: iMesh.h, getEntType and getEntArrType

operations:
  getNumOfType:
    in: { set: EntitySet, type: { type: EntityType, from: typeIn(set) } }
    out: { count: int }
    weight: 2
    cases:
      - {
          id: entities.badType,
          when: "!isType(type)",
          given: { type: badType },
          weight: 0.02,
          fails: INVALID_ENTITY_TYPE,
        }
      - id: entities.count.type
        level: must
        says: A set counts its own entities of the type, every copy in a list, and no sets. The root counts all.
        source: iMesh.h, getNumOfType
        returns:
          count: >-
            type == EntityType.ALL_TYPES || (type == EntityType.VERTEX && len(corners) == 0)
            ? (set == root ? len(topo) : len(members[set]))
            : len(corners) == 0 ? 0 : count(contents(set), e => rank(e) == int(type))

  getNumOfTopo:
    in: { set: EntitySet, topology: { type: EntityTopology, from: "oneOf(any(EntityTopology), topo[memberOf(set)])" } }
    out: { count: int }
    observer: true
    weight: 1.5
    cases:
      - id: elements.create.again
        when: at("recount")
        weight: 0
        returns: { count: "count(values(topo), topology)" }
        then: { agenda: remaining }
      - id: entities.badTopology
        when: "!isTopology(topology)"
        given: { topology: badTopology }
        weight: 0.03
        fails: INVALID_ENTITY_TOPOLOGY
      - id: entities.count.topology
        level: must
        says: A set counts its own entities of the topology, every copy in a list, and no sets. The root counts all.
        source: iMesh.h, getNumOfTopo
        returns: { count: "len(select(contents(set), EntityType.ALL_TYPES, topology))" }

  getEntities:
    in:
      set: { type: EntitySet, from: filledSet }
      type: { type: EntityType, from: typeIn(set) }
      topology: { type: EntityTopology, from: "topologyIn(set, type)" }
    out: { entities: List<Entity> }
    observer: true
    weight: 3
    requires: [isType(type) || isTopology(topology)]
    cases:
      - id: elements.sides
        when: at("sides")
        weight: 0
        let: { made: "filter(out.entities, e => fresh(e))" }
        adopts: [entities]
        returns: { entities: { atLeast: keys(topo), size: "len(topo) + min(len(unique(made)), len(expected))" } }
        then: { strangers: made, agenda: 'len(made) > 0 ? ["sideCorners", ...remaining] : remaining' }
        also:
          - {
              id: adjacency.table.available,
              returns: { entities: { size: "len(topo) + max(len(made), count(expected, p => promised(p)))" } },
            }
          - id: elements.sides.made
            level: open
            says: Whether creating an element also creates edges or faces that bound it.
            source: iMesh.h, getAdjTable
            when: error == null
            observe: 'len(made) == 0 ? "none" : len(made) == len(expected) ? "all" : "some"'
      - id: deletion.sides
        when: at("leftovers")
        weight: 0
        let: { gone: "minus(strangers, out.entities)" }
        returns: { entities: { atLeast: "minus(keys(topo), strangers)", atMost: toSet(keys(topo)) } }
        then:
          topo: drop(topo, gone)
          corners: drop(corners, gone)
          members: membersWithout(gone)
          onEntity: valuesWithout(gone)
          cursors: afterDeleting(gone)
          agenda: "[]"
        destroys: gone
      - id: storage.reacquire.entities
        when: at("arrivals")
        weight: 0
        let: { made: "filter(out.entities, e => fresh(e))" }
        adopts: [entities]
        returns:
          entities:
            atLeast: keys(topo)
            size: "len(topo) + max(len(owed.places) + len(owed.kept), owed.elements == 0 ? 0 : len(unique(made)))"
        then: { strangers: made, cursors: "afterAdding(root, made)", agenda: remaining }
      - id: files.load.intoSet
        when: at("holder")
        weight: 0
        returns:
          entities:
            atLeast: "[...members[set], ...filter(strangers, e => rank(e) == 0 || len(above(e)) == 0)]"
            atMost: "[...members[set], ...strangers]"
        then:
          members[set]: "ordered[set] ? out.entities : unique(out.entities)"
          cursors: afterAdding(set, minus(out.entities, members[set]))
          agenda: remaining
      - id: instance.optimize
        when: at("members")
        weight: 0
        ensures: ["some(owedSets, mark => close(mark, setMark(out.entities, owed.dim)))"]
        then: { unseenSets: "slice(unseenSets, 1)", agenda: remaining }
      - id: entities.badType
        when: "!isType(type)"
        given: { type: badType, topology: EntityTopology.ALL_TOPOLOGIES }
        weight: 0.02
        fails: [INVALID_ENTITY_TYPE, BAD_TYPE_AND_TOPO]
      - id: entities.badTopology
        when: "!isTopology(topology)"
        given: { topology: badTopology }
        weight: 0.02
        fails: [INVALID_ENTITY_TOPOLOGY, BAD_TYPE_AND_TOPO]
      - id: entities.badPair
        when: "!agree(type, topology)"
        given: { type: "EntityType(between(0, 3))", topology: topologyAgainst(type) }
        weight: 0.06
        fails: BAD_TYPE_AND_TOPO
      - id: entities.get.root
        level: must
        says: The root set gives every entity of the type and topology, once each.
        source: iMesh.h, getEntities and getRootSet
        when: set == root
        given: { set: theRoot }
        returns: { entities: { unordered: "select(keys(topo), type, topology)" } }
      - id: entities.get.list
        level: must
        says: A list gives its entities of the type and topology in the order in which they were added.
        source: iMesh.h, createEntSet
        when: ordered[set]
        returns: { entities: "select(members[set], type, topology)" }
      - id: entities.get
        level: must
        says: A set gives its own entities of the type and topology, once each.
        source: iMesh.h, getEntities
        returns: { entities: { unordered: "select(members[set], type, topology)" } }

  getEntType:
    in: &varied { entity: { type: Entity, from: "oneOf(any(Entity), ofAnyShape, ofAnyShape)" } }
    out: { type: EntityType }
    cases:
      - {
          id: calling.staleHandle,
          when: "!isLive(entity)",
          given: { entity: pick(dead(Entity)) },
          misuse: true,
          weight: 0.05,
        }
      - { id: entities.type, returns: { type: EntityType(rank(entity)) } }

  getEntTopo:
    in: *varied
    out: { topology: EntityTopology }
    cases:
      - { id: entities.topology, returns: { topology: "topo[entity]" } }

  getEntArrType:
    in: { entities: { type: List<Entity>, from: someEntities } }
    out: { types: List<EntityType> }
    cases:
      - id: calling.emptyArray
        when: len(entities) == 0
        given: { entities: "[]" }
        weight: 0.05
        mayFail: any
        returns: { types: "[]" }
      - { id: entities.type, returns: { types: "map(entities, e => EntityType(rank(e)))" } }

  getEntArrTopo:
    in: { entities: { type: List<Entity>, from: someEntities } }
    out: { topologies: List<EntityTopology> }
    observer: true
    cases:
      - id: storage.reacquire.entities
        when: at("topologies")
        weight: 0
        returns: { topologies: { size: len(entities) } }
        ensures:
          - count(out.topologies, EntityTopology.POINT) == len(owed.places)
          - all(out.topologies, t => isTopology(t) && t != EntityTopology.ALL_TOPOLOGIES)
        then:
          topo: merge(topo, zip(entities, out.topologies))
          agenda: 'len(entities) > len(owed.places) ? remaining : without(remaining, "connections")'
      - id: calling.emptyArray
        when: len(entities) == 0
        given: { entities: "[]" }
        weight: 0.05
        mayFail: any
        returns: { topologies: "[]" }
      - { id: entities.topology, returns: { topologies: "map(entities, e => topo[e])" } }
