group: entities

defs:
  "isType(type: EntityType)": int(type) >= 0 && int(type) <= 4
  "isTopology(topology: EntityTopology)": int(topology) >= 0 && int(topology) <= 11
  "agree(type: EntityType, topology: EntityTopology)": >-
    type == EntityType.ALL_TYPES || topology == EntityTopology.ALL_TOPOLOGIES || rankOf(topology) == int(type)
  "contents(set: EntitySet)": "set == root ? keys(topo) : members[set]"
  "ofRank(these: List<Entity>, r: int)": filter(these, e => rank(e) == r)
  "select(from: List<Entity>, type: EntityType, topology: EntityTopology)": >-
    topology != EntityTopology.ALL_TOPOLOGIES ? filter(from, e => topo[e] == topology)
    : type == EntityType.ALL_TYPES ? from : ofRank(from, int(type))

domains:
  # These include a value on either side of the enumeration.
  anyType: EntityType(pick(range(-1, 6)))
  anyTopology: EntityTopology(pick(range(-1, 13)))
  "typeIn(set: EntitySet)": oneOf(EntityType.ALL_TYPES, EntityType(rank(pick(contents(set)))), anyType)
  "topologyIn(set: EntitySet)": oneOf(EntityTopology.ALL_TOPOLOGIES, topo[pick(contents(set))], anyTopology)
  someEntity: oneOf(any(Entity), pick(elements))
  "someOf(these: List<Entity>)": sample(these, min(len(these), size(1, 300)))
  someEntities: oneOf(listOf(size(0, 300), i => any(Entity)), someOf(keys(topo)))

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
    doc: Counts the entities of one type in a set.
    in: { set: EntitySet, type: { type: EntityType, from: typeIn(set) } }
    out: { count: int }
    cases:
      - { id: entities.badType, when: "!isType(type)", fails: INVALID_ENTITY_TYPE }
      - id: entities.count.type
        level: must
        says: A set counts its own entities of the type, every copy in a list, and no sets. The root counts all.
        source: iMesh.h, getNumOfType
        returns: { count: "len(select(contents(set), type, EntityTopology.ALL_TOPOLOGIES))" }

  getNumOfTopo:
    doc: Counts the entities of one topology in a set.
    in: { set: EntitySet, topology: { type: EntityTopology, from: topologyIn(set) } }
    out: { count: int }
    cases:
      - { id: entities.badTopology, when: "!isTopology(topology)", fails: INVALID_ENTITY_TOPOLOGY }
      - id: entities.count.topology
        level: must
        says: A set counts its own entities of the topology, every copy in a list, and no sets. The root counts all.
        source: iMesh.h, getNumOfTopo
        returns: { count: "len(select(contents(set), EntityType.ALL_TYPES, topology))" }

  getEntities:
    doc: Lists the entities of a set that have both the type and the topology. Sets within the set are not entered.
    in:
      set: EntitySet
      type: { type: EntityType, from: typeIn(set) }
      topology: { type: EntityTopology, from: topologyIn(set) }
    out: { entities: List<Entity> }
    observer: true
    requires: isType(type) || isTopology(topology)
    let:
      plain: isType(type) && isTopology(topology) && agree(type, topology) && !listingDue
    cases:
      - id: entities.get.root
        level: must
        says: The root set gives every entity of the type and topology, once each.
        source: iMesh.h, getEntities and getRootSet
        when: plain && set == root
        returns: { entities: { unordered: "select(keys(topo), type, topology)" } }
      - id: entities.get.list
        level: must
        says: A list gives its entities of the type and topology in the order in which they were added.
        source: iMesh.h, createEntSet
        when: plain && ordered[set]
        returns: { entities: "select(members[set], type, topology)" }
      - id: entities.get
        level: must
        says: A set gives its own entities of the type and topology, once each.
        source: iMesh.h, getEntities
        when: plain
        returns: { entities: { unordered: "select(members[set], type, topology)" } }
      - { id: entities.badType, when: "!isType(type)", fails: [INVALID_ENTITY_TYPE, BAD_TYPE_AND_TOPO] }
      - { id: entities.badTopology, when: "!isTopology(topology)", fails: [INVALID_ENTITY_TOPOLOGY, BAD_TYPE_AND_TOPO] }
      - { id: entities.badPair, when: "!agree(type, topology)", fails: BAD_TYPE_AND_TOPO }

      # The rest judge the calls by which the model learns: see discovery.yaml and reacquiring.yaml.
      - id: elements.sides
        when: len(possibleSides) > 0
        weight: 0
        let: &unseen { made: "filter(out.entities, e => fresh(e))" }
        adopts: entities
        returns: { entities: { atLeast: keys(topo), size: "len(topo) + min(len(unique(made)), len(possibleSides))" } }
        then: { newSides: made, possibleSides: "len(made) > 0 ? possibleSides : []" }
        also:
          - id: adjacency.table.available
            returns: { entities: { size: "len(topo) + max(len(made), count(possibleSides, p => promised(p)))" } }
          - id: elements.sides.made
            when: error == null
            observe: 'len(made) == 0 ? "none" : len(made) == len(possibleSides) ? "all" : "some"'
      - id: deletion.sides
        when: len(unusedSides) > 0
        weight: 0
        let: { gone: "minus(unusedSides, out.entities)" }
        returns: { entities: { atLeast: "minus(keys(topo), unusedSides)", atMost: toSet(keys(topo)) } }
        then:
          topo: drop(topo, gone)
          corners: drop(corners, gone)
          members: membersWithout(gone)
          onEntity: valuesWithout(gone)
          cursors: afterDeleting(gone)
          unusedSides: "[]"
        destroys: gone
      - id: storage.reacquire.entities
        when: unlisted
        weight: 0
        let: *unseen
        adopts: entities
        returns:
          entities:
            atLeast: keys(topo)
            size: "len(topo) + max(len(owed.vertices) + len(owed.needed), len(owed.cells) > 0 ? len(unique(made)) : 0)"
        then: { unlisted: false, arrivals: made, strangers: made, cursors: "afterAdding(root, made)" }
      - id: files.load.intoSet
        when: set == loadedInto
        weight: 0
        returns:
          { entities: { atLeast: "filter(arrivals, e => rank(e) == 0 || len(above(e)) == 0)", atMost: arrivals } }
        ends: true
      - id: instance.optimize
        when: has(strangeSets, set)
        weight: 0
        let:
          alike: filter(formerSets, s => sameElements(outlinesOf(members[s]), outlinesOf(out.entities)))
          was: >-
            find(alike, s => ordered[s] && outlinesOf(members[s]) == outlinesOf(out.entities))
            ?? find(alike, s => !ordered[s])
        ensures: was != null
        then:
          ordered: put(drop(ordered, [was]), set, ordered[was])
          members: put(drop(members, [was]), set, out.entities)
          subsets: relinked(subsets, was, set)
          children: relinked(children, was, set)
          onSet: valuesMoved(was, set)
          formerSets: without(formerSets, was)
          strangeSets: without(strangeSets, set)
          lostTrack: lostTrack || len(alike) > 1

  getEntType:
    doc: Tells whether an entity is a vertex, an edge, a face or a region.
    in: &one { entity: { type: Entity, from: someEntity } }
    out: { type: EntityType }
    cases:
      - { id: calling.staleHandle, when: "!isLive(entity)", given: { entity: pick(dead(Entity)) }, misuse: true }
      - { id: entities.type, returns: { type: EntityType(rank(entity)) } }

  getEntTopo:
    doc: Gives the shape of an entity.
    in: *one
    out: { topology: EntityTopology }
    cases: [{ id: entities.topology, returns: { topology: "topo[entity]" } }]

  getEntArrType:
    doc: Gives the type of each of several entities.
    in: &many { entities: { type: List<Entity>, from: someEntities } }
    out: { types: List<EntityType> }
    cases:
      - { id: calling.emptyArray, when: len(entities) == 0, mayFail: any, returns: { types: "[]" } }
      - { id: entities.type, returns: { types: "map(entities, e => EntityType(rank(e)))" } }

  getEntArrTopo:
    doc: Gives the shape of each of several entities.
    in: *many
    out: { topologies: List<EntityTopology> }
    observer: true
    cases:
      - id: storage.reacquire.entities
        when: len(strangers) > 0
        weight: 0
        returns: { topologies: { size: len(entities) } }
        ensures:
          - count(out.topologies, EntityTopology.POINT) == len(owed.vertices)
          - all(out.topologies, t => isTopology(t) && t != EntityTopology.ALL_TOPOLOGIES)
        then: { topo: "merge(topo, zip(entities, out.topologies))" }
      - { id: calling.emptyArray, when: len(entities) == 0, mayFail: any, returns: { topologies: "[]" } }
      - { id: entities.topology, returns: { topologies: "map(entities, e => topo[e])" } }
