group: instance

state:
  # Null until getRootSet has been called, so that sequences also start on an untouched instance.
  root: EntitySet?
  # The geometric dimension, or 0 while only the implementation knows it.
  dim: int
  preferredOrder: StorageOrder?

defs:
  foreignOptions: >-
    ["", "nobody:quiet", "NoBody:Quiet", "nobody:quiet other:TwoPhaseIO", "nobody:hints\\ a\\:b other:x",
    join(repeat("nobody:quiet", 25), " ")]

domains:
  someOptions: 'chance(0.7) ? "" : pick(foreignOptions)'

requirements:
  instance.options:
    level: must
    says: Options that name another implementation are silently ignored.
    source: iBase.h, option strings
  instance.optimize:
    level: must
    says: Optimizing keeps every entity, set and tag, and their handles too unless the call says otherwise.
    source: iMesh.h, optimize
  instance.root:
    level: must
    says: An instance has one root set, which is none of the sets that the caller made.
    source: iMesh.h, getRootSet
  instance.dimension:
    level: must
    says: The geometric dimension is the one that was set, and otherwise a default that stays the same.
    source: iMesh.h, getGeometricDimension
  instance.dimension.set:
    level: must
    says: An instance without vertices takes the geometric dimension 2 or 3, and keeps its sets and tags.
    source: iMesh.h, setGeometricDimension
    optional: true

operations:
  newMesh:
    static: true
    in: { options: { type: string, from: someOptions } }
    out: { mesh: Mesh }
    weight: 0.3
    requires: ["has(foreignOptions, options)", "len(live(Mesh)) < 3"]
    cases:
      - id: instance.create
        level: must
        says: A new instance is empty and shares nothing with any other.
        source: iMesh.h, newMesh
        when: options == ""
        creates: [mesh]
      - { id: instance.options, creates: [mesh], weight: 0.2 }

  dtor:
    weight: 0.05
    cases:
      - id: instance.destroy
        level: must
        says: An instance can be destroyed whatever it holds, and other instances live on.
        source: iMesh.h, dtor
        destroys: mesh

  getRootSet:
    out: { root: EntitySet }
    observer: true
    cases:
      # Every earlier handle is dead, so the model starts again from what the instance lists.
      - when: at("renewal")
        weight: 0
        adopts: [root]
        then:
          root: out.root
          agenda: remaining
          topo: "[]"
          position: "[]"
          corners: "[]"
          derived: "[]"
          vacated: null
          ordered: "[]"
          members: "[]"
          subsets: "[]"
          children: "[]"
          cursors: "[]"
          tagInfo: "[]"
          onEntity: "[]"
          onSet: "[]"
      - { when: at("end"), weight: 0, ends: true }
      - id: instance.root
        when: root == null
        weight: 4
        adopts: [root]
        ensures: [fresh(out.root)]
        then: { root: out.root }
      - { id: instance.root, weight: 0.2, returns: { root: root } }

  getGeometricDimension:
    out: { dimension: int }
    observer: true
    cases:
      - id: instance.dimension
        when: dim == 0
        weight: 2
        returns: { dimension: { atLeast: 1, atMost: 3 } }
        then: { dim: out.dimension }
      - { id: instance.dimension, weight: 0.3, returns: { dimension: dim } }

  setGeometricDimension:
    in: { dimension: { type: int, from: "pick(len(position) == 0 ? [2, 3] : [])" } }
    requires: [dimension == 2 || dimension == 3]
    cases:
      - id: instance.dimension.occupied
        level: open
        says: Whether the geometric dimension can be changed once there are vertices.
        source: iMesh.h, setGeometricDimension
        when: len(position) > 0 && dimension != dim
        given: { dimension: "dim == 2 ? 3 : 2" }
        weight: 0.1
        ends: true
      - id: instance.dimension.emptied
        level: should
        says: An instance whose vertices have all been deleted is empty again, and takes a geometric dimension.
        source: iMesh.h, setGeometricDimension
        optional: true
        when: len(position) == 0 && len(dead(Entity)) > 0
        then: &newDimension
          dim: dimension
          costs: "[]"
          costsPromised: false
          agenda: '[...(len(members) > 0 && !unknownSets ? ["setsKept"] : []), ...(len(tagInfo) > 0 ? ["tagKept"] : [])]'
      - id: instance.dimension.set
        when: len(position) == 0 && len(members) + len(tagInfo) + len(cursors) > 0
        then: *newDimension
      - { id: instance.dimension.set, when: len(position) == 0, weight: 3, then: *newDimension }

  getDfltStorage:
    out: { order: StorageOrder }
    observer: true
    weight: 0.6
    cases:
      - id: instance.storageOrder
        level: must
        says: The default storage order is BLOCKED or INTERLEAVED, and stays the same.
        source: iMesh.h, getDfltStorage
        returns:
          order:
            { oneOf: "preferredOrder == null ? [StorageOrder.BLOCKED, StorageOrder.INTERLEAVED] : [preferredOrder]" }
        then: { preferredOrder: out.order }
        also:
          - id: instance.storageOrder.choice
            level: open
            says: Which storage order is the default.
            source: iMesh.h, getDfltStorage
            observe: out.order

  optimize:
    out: { handlesInvalidated: bool }
    weight: 0.4
    cases:
      - id: instance.optimize
        when: len(dead(Entity)) + len(dead(EntitySet)) > 0
        let: &outcome { renewed: out.handlesInvalidated }
        then: &optimized
          owed: "renewed ? snapshot(keys(topo), filter(elements, e => !has(derived, e))) : owed"
          owedSets: "renewed ? map(keys(members), s => setMark(members[s], dim)) : []"
          agenda: >-
            !renewed ? [] : ["renewal", ...census(len(position), len(corners)),
            ...(len(members) > 0 ? ["sets", ...repeat("members", min(len(members), 3))] : []),
            ...(len(tagInfo) > 0 ? ["tag"] : []), ...(len(members) + len(tagInfo) > 0 ? ["end"] : [])]
        destroys: &invalidated
          - "renewed ? live(Entity) : []"
          - "renewed ? live(EntitySet) : []"
          - "renewed ? live(Tag) : []"
          - "renewed ? live(EntityIterator) : []"
          - "renewed ? live(EntityArrIterator) : []"
        also:
          - id: instance.optimize.handles
            level: open
            says: Whether optimizing invalidates handles.
            source: iMesh.h, optimize
            when: error == null
            observe: 'out.handlesInvalidated ? "invalidates them" : "keeps them"'
      - id: instance.optimize
        when: some(madeSets, s => ordered[s] && len(members[s]) > 1)
        let: *outcome
        then: *optimized
        destroys: *invalidated
      - { id: instance.optimize, weight: 0.5, let: *outcome, then: *optimized, destroys: *invalidated }
