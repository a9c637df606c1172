# After a load, or once optimize has invalidated the handles, the model finds everything again as an application would.
# An entity is known by its outline: a vertex's place, or an element's topology and the places of its corners. A set is
# known by its members and a tag by its name. From then on every other requirement holds for the new handles.
group: storage

shared:
  # The files that this sequence has saved.
  saved: >-
    Map<string, { mesh: { dim: int, places: List<List<double>>, vertices: List<string>, cells: List<string>,
    needed: List<string>, wireframes: List<string> }, flat: bool, hasSets: bool, hasTags: bool }>

state:
  # What has to turn up: every vertex, and of the cells those that are needed.
  owed: >-
    { dim: int, places: List<List<double>>, vertices: List<string>, cells: List<string>,
    needed: List<string>, wireframes: List<string> }?
  # Whether it has yet to be listed, the entities that came, and those of them that are not fully known yet.
  unlisted: bool
  arrivals: List<Entity>
  strangers: List<Entity>
  outlines: Map<Entity, string>
  # Invalidated handles whose successors are not known yet, and new ones whose predecessors are not.
  formerSets: List<EntitySet>
  formerTags: List<Tag>
  strangeSets: List<EntitySet>
  # A set that a file was loaded into, whether the file may have brought sets, and whether any load may have.
  loadedInto: EntitySet?
  setsInFile: bool
  unknownSets: bool
  # Two things could not be told apart, or a file may have brought tags. The sequence ends once the rest is checked.
  lostTrack: bool

defs:
  "samePlace(p: List<double>, q: List<double>, d: int, tolerance: double)": >-
    all(range(d == 3 ? 3 : 2), k => abs(p[k] - q[k]) <= tolerance * max(1.0, abs(q[k])))
  "placeName(p: List<double>, places: List<List<double>>, d: int)": text(find(places, q => samePlace(p, q, d, 1e-5)))
  "namesOf(vs: List<Entity>, names: Map<Entity, string>)": join(sort(map(vs, v => get(names, v, "?"))), " ")
  "outline(e: Entity, vs: List<Entity>, names: Map<Entity, string>)": text(topo[e]) + namesOf(vs, names)
  "wireframe(e: Entity, vs: List<Entity>, names: Map<Entity, string>)": >-
    topo[e] == EntityTopology.POLYHEDRON ? "" : join(sort(map(edges(rank(e), vs), ends => namesOf(ends, names))), "; ")
  "placesOf(held: List<Entity>)": map(ofRank(held, 0), v => position[v])
  "outlinesAmong(held: List<Entity>)": >-
    bind(placesOf(held), places => bind(toMap(ofRank(held, 0), v => placeName(position[v], places, dim)), names =>
    merge(names, toMap(intersect(held, elements), e => outline(e, corners[e], names)))))
  "inventory(held: List<Entity>, needed: List<Entity>)": >-
    bind(outlinesAmong(held), names => bind(intersect(held, elements), cells => ({
    dim: dim, places: placesOf(held), vertices: map(ofRank(held, 0), v => names[v]), cells: map(cells, e => names[e]),
    needed: map(needed, e => names[e]), wireframes: map(cells, e => wireframe(e, corners[e], names)) })))
  "outlinesOf(these: List<Entity>)": map(these, e => outlines[e])
  "successors(e: Entity)": filter(arrivals, x => outlines[x] == outlines[e])
  "relinked(links: Map<EntitySet, Set<EntitySet>>, was: EntitySet, now: EntitySet)": >-
    mapValues(put(drop(links, [was]), now, links[was]), (to, s) => has(to, was) ? add(without(to, was), now) : to)
  "valuesMoved(was: EntitySet, now: EntitySet)": >-
    mapValues(onSet, (held, t) => has(held, was) ? put(drop(held, [was]), now, held[was]) : held)

requirements:
  storage.reacquire.entities:
    level: must
    says: After a load, or once handles are invalidated, the entities are all there and no deleted one has come back.
    source: iMesh.h, save, load and optimize
  storage.reacquire.vertices:
    level: must
    says: After a load, or once handles are invalidated, the vertices are where they were, to five digits.
    source: iMesh.h, save, load and optimize
  storage.reacquire.precision:
    level: should
    says: After a load, or once handles are invalidated, coordinates are as exact as single precision would keep them.
    source: iMesh guide 5.1
  storage.reacquire.elements:
    level: must
    says: After a load, or once handles are invalidated, the elements have the topologies and corners that they had.
    source: iMesh.h, save, load and optimize
  storage.reacquire.order:
    level: should
    says: After a load, or once handles are invalidated, an element's corners are in an order that gives the same shape.
    source: iMesh guide 3.2 and 5.1

settle:
  - { when: "len(strangers) > 0 && !has(topo, strangers[0])", call: getEntArrTopo(strangers) }
  - { when: len(strangers) > 0 && dim == 0, call: getGeometricDimension() }
  - { when: "len(ofRank(strangers, 0)) > 0", call: "getVtxArrCoords(ofRank(strangers, 0), StorageOrder.INTERLEAVED)" }
  - { when: len(strangers) > 0, call: "getEntArrAdj(strangers, EntityType.VERTEX)" }
  - { when: loadedInto != null, call: "getEntities(loadedInto, EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES)" }
  - { when: setsInFile, call: "getNumEntSets(root, 0)" }
  - when: len(strangeSets) > 0
    call: getEntities(strangeSets[0], EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES)
  - { when: len(formerSets) > 0, call: "getEntSets(root, 0)" }
  - { when: len(formerTags) > 0, call: "getTagHandle(tagInfo[formerTags[0]].name)" }
  - { when: lostTrack, call: getRootSet() }
