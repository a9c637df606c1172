# How the model learns what only the implementation knows: the edges and faces that it makes or drops by itself, and
# the handles of entities after a load or after optimize has invalidated them. It also checks at once that a call which
# has to leave something alone did so, as a later call could not tell who was at fault. A call leaves steps on the
# agenda; each step is one query, judged by the case of that query which has `when: at("step")`.

state:
  agenda: List<string>
  # The entities and the set that the agenda is about.
  strangers: List<Entity>
  subject: EntitySet?
  # The topology of an element that was asked for a second time.
  repeated: EntityTopology
  # The corners of the sides that the implementation may just have made.
  expected: List<List<Entity>>
  # What has to turn up. Without handles, an element is known by its topology and a number made from its coordinates.
  owed: >-
    { dim: int, places: List<List<double>>, elements: int, sets: int, names: List<string>, flat: bool,
    kept: List<{ topology: EntityTopology, mark: double }>, cells: List<{ topology: EntityTopology, mark: double }> }?
  owedSets: List<double>
  unseenSets: List<EntitySet>
  # A load may make sets of its own.
  unknownSets: bool

defs:
  "at(step: string)": len(agenda) > 0 && agenda[0] == step
  remaining: slice(agenda, 1)
  "census(vertices: int, others: int)": >-
    ["arrivals", ...(vertices > 0 ? ["topologies", "positions"] : []), ...(others > 0 ? ["connections"] : [])]
  "eachIsADifferentMissingSide(found: List<List<Entity>>)": >-
    all(found, vs => some(expected, p => isRotation(p, vs) || isRotation(p, reverse(vs))))
    && len(distinctCells(found)) == len(found)
  # Six digits, so that a file may hold single precision.
  "close(a: double, b: double)": abs(a - b) <= 1e-6 * max(1.0, max(abs(a), abs(b)))
  "placeMark(p: List<double>, d: int)": "1 + abs(p[0]) + 2 * abs(p[1]) + (d == 3 ? 3 * abs(p[2]) : 0.0)"
  "cellMark(vs: List<Entity>, d: int)": sum(map(vs, v => placeMark(position[v], d)))
  "setMark(held: List<Entity>, d: int)": sum(map(held, e => cellMark(cornersOf(e), d)))
  "markOf(e: Entity)": "{ topology: topo[e], mark: cellMark(corners[e], dim) }"
  "snapshot(held: List<Entity>, kept: List<Entity>)": >-
    bind(map(filter(held, e => has(position, e)), v => position[v]), places => ({
    dim: dim, places: places, elements: len(held) - len(places), sets: len(members), names: tagNames,
    flat: dim != 2 && len(held) > len(places) && all(places, p => close(p[2], places[0][2])),
    kept: map(kept, e => markOf(e)), cells: map(filter(held, e => has(corners, e)), e => markOf(e)) }))
  "sameNumbers(a: List<double>, b: List<double>)": >-
    len(a) == len(b) && bind(sort(b), sorted => all(sort(a), (x, i) => close(x, sorted[i])))
  "samePlaces(a: List<List<double>>, b: List<List<double>>)": >-
    all(range(owed.dim == 3 ? 3 : 2), k => sameNumbers(map(a, p => p[k]), map(b, p => p[k])))
    && sameNumbers(map(a, p => placeMark(p, owed.dim)), map(b, p => placeMark(p, owed.dim)))
  "copiesOf(x: { topology: EntityTopology, mark: double }, cells: List<{ topology: EntityTopology, mark: double }>)": >-
    count(cells, y => y.topology == x.topology && close(y.mark, x.mark))
  # Everything that had to be kept is there, and whatever else is there either was before or bounds another element.
  "sameCells(cells: List<Entity>, found: List<List<Entity>>)": >-
    bind(map(cells, (e, i) => ({ topology: topo[e], mark: cellMark(found[i], owed.dim) })), marks =>
    all(owed.kept, x => copiesOf(x, marks) >= copiesOf(x, owed.kept))
    && bind(filter(marks, (x, i) => !some(found, vs => len(vs) > len(found[i]) && subset(found[i], vs))), tops =>
    all(tops, x => copiesOf(x, tops) <= copiesOf(x, owed.cells))))

requirements:
  elements.sides:
    level: must
    says: Besides a new element, the mesh gains only edges and faces that bound an element and did not exist.
    source: iMesh.h, createEnt and getAdjTable
    group: elements
  storage.reacquire.entities:
    level: should
    says: After a load, or once handles are invalidated, the entities are all there and no deleted one has come back.
    source: iMesh.h, load and optimize; iMesh guide 5.1
    group: storage
  storage.reacquire.vertices:
    level: should
    says: After a load, or once handles are invalidated, the vertices are where they were, to six digits.
    source: iMesh.h, load and optimize; iMesh guide 5.1
    group: storage
  storage.reacquire.elements:
    level: should
    says: After a load, or once handles are invalidated, the elements have the topologies and corners that they had.
    source: iMesh.h, load and optimize; iMesh guide 5.1
    group: storage

settle:
  - {
      when: 'len(agenda) > 0 && (at("renewal") || at("end") || (root == null && !at("kind") && !at("copies")))',
      call: getRootSet(),
    }
  - { when: at("positions") && dim == 0, call: getGeometricDimension() }
  - when: at("sides") || at("leftovers") || at("arrivals")
    call: getEntities(root, EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES)
  - { when: at("sideCorners"), call: "getEntArrAdj(strangers, EntityType.VERTEX)" }
  - { when: at("recount"), call: "getNumOfTopo(root, repeated)" }
  - { when: at("setsKept"), call: "getNumEntSets(root, 0)" }
  - { when: at("tagKept"), call: "getTagHandle(tagNames[0])" }
  - { when: at("topologies"), call: getEntArrTopo(strangers) }
  - { when: at("positions"), call: "getVtxArrCoords(ofDimension(strangers, 0), StorageOrder.INTERLEAVED)" }
  - { when: at("connections"), call: "getEntArrAdj(filter(strangers, e => rank(e) > 0), EntityType.VERTEX)" }
  - { when: at("holder"), call: "getEntities(subject, EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES)" }
  - { when: at("sets"), call: "getEntSets(root, 0)" }
  - { when: at("members"), call: "getEntities(unseenSets[0], EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES)" }
  - { when: at("tag"), call: "getTagHandle(owed.names[0])" }
  - { when: at("savedSets"), call: "getNumEntSets(root, 0)" }
  - { when: at("copies"), call: "getNumEntSets(subject, 0)" }
  - { when: at("kind"), call: isList(subject) }
  - { when: len(unnamed) > 0, call: "getTagName(unnamed[0])" }
