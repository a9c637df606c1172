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
  someOptions: oneOf("", pick(foreignOptions))

requirements:
  instance.dimension.keeps:
    level: should
    says: Setting the geometric dimension leaves the instance's sets, tags and iterators as they are.
    source: the data model
    optional: true

operations:
  newMesh:
    doc: Makes an empty instance. Each option starts with the name of the implementation that it is meant for.
    static: true
    in: { options: { type: string, from: someOptions } }
    out: { mesh: Mesh }
    requires: ["has(foreignOptions, options)", "len(live(Mesh)) < 3"]
    cases:
      - id: instance.create
        level: must
        says: A new instance is empty and shares nothing with any other.
        source: iMesh.h, newMesh
        when: options == ""
        creates: mesh
      - id: instance.options
        level: must
        says: Options that name another implementation are silently ignored.
        source: iBase.h, option strings
        creates: mesh

  dtor:
    doc: Destroys the instance, with all its entities, sets, tags and iterators.
    cases:
      - id: instance.destroy
        level: must
        says: An instance can be destroyed whatever it holds, and other instances live on.
        source: iMesh.h, dtor
        destroys: mesh

  getRootSet:
    doc: Gives the set that stands for the whole instance. It holds every entity and every other set.
    out: { root: EntitySet }
    observer: true
    cases:
      - id: instance.root
        level: must
        says: An instance has one root set, which is none of the sets that the caller made.
        source: iMesh.h, getRootSet
        when: root == null
        creates: root
        then: { root: out.root }
      # See reacquiring.yaml.
      - when: "!isLive(root)"
        weight: 0
        creates: root
        then: { root: out.root, onSet: "valuesMoved(root, out.root)" }
      - { when: lostTrack, weight: 0, ends: true }
      - { id: instance.root, returns: { root: root } }

  getGeometricDimension:
    doc: Gives the number of coordinates that each vertex has.
    out: { dimension: int }
    observer: true
    cases:
      - id: instance.dimension
        level: must
        says: The geometric dimension is the one that was set, and otherwise a default that stays the same.
        source: iMesh.h, getGeometricDimension
        returns: { dimension: { oneOf: "dim == 0 ? [1, 2, 3] : [dim]" } }
        then: { dim: out.dimension }

  setGeometricDimension:
    doc: Chooses the number of coordinates for each vertex. It can be relied on only while there are no vertices.
    source: iMesh.h, setGeometricDimension
    in: { dimension: { type: int, from: "pick([2, 3])" } }
    requires: dimension == 2 || dimension == 3
    cases:
      - id: instance.dimension.occupied
        level: open
        says: Whether the geometric dimension can be changed once there are vertices.
        when: len(position) > 0 && dimension != dim
        ends: true
      - id: instance.dimension.emptied
        level: should
        says: An instance whose vertices have all been deleted is empty again, and takes a geometric dimension.
        optional: true
        when: len(position) == 0 && len(dead(Entity)) > 0
        then: &changed
          dim: dimension
          costs: "[]"
          costsPromised: false
          setsInDoubt: len(members) > 0 && !unknownSets
          tagsInDoubt: len(tagInfo) > 0
      - id: instance.dimension.keeps
        when: len(position) == 0 && len(members) + len(tagInfo) + len(cursors) > 0
        then: *changed
      - id: instance.dimension.set
        level: must
        says: An instance without vertices takes the geometric dimension 2 or 3.
        optional: true
        when: len(position) == 0
        then: *changed

  getDfltStorage:
    doc: Gives the order in which the implementation prefers to lay out coordinates.
    source: iMesh.h, getDfltStorage
    out: { order: StorageOrder }
    observer: true
    holes: { skip: &either Either order may be the default., disturb out.order: *either }
    cases:
      - id: instance.storageOrder
        level: must
        says: The default storage order is BLOCKED or INTERLEAVED, and stays the same.
        returns: { order: { oneOf: "preferredOrder == null ? members(StorageOrder) : [preferredOrder]" } }
        then: { preferredOrder: out.order }
        also:
          - id: instance.storageOrder.choice
            level: open
            says: Which storage order is the default.
            observe: out.order

  optimize:
    doc: >-
      Lets the implementation compact its storage. If it reports that handles are invalidated, the caller has to get
      every one of them anew.
    source: iMesh.h, optimize
    out: { handlesInvalidated: bool }
    holes:
      disturb out.handlesInvalidated: An implementation may always say that handles are invalidated.
    cases:
      - id: instance.optimize
        level: must
        says: Optimizing keeps every entity, set and tag, and their handles too unless the call says otherwise.
        let: { renewed: out.handlesInvalidated }
        # reacquiring.yaml finds everything again.
        then:
          owed: "renewed ? inventory(keys(topo), minus(elements, derived)) : owed"
          outlines: "renewed ? outlinesAmong(keys(topo)) : outlines"
          unlisted: renewed
          formerSets: "renewed && !unknownSets ? madeSets : []"
          formerTags: "renewed ? madeTags : []"
          lostTrack: renewed && unknownSets && len(members) > 0
          topo: "renewed ? [] : topo"
          position: "renewed ? [] : position"
          corners: "renewed ? [] : corners"
          cursors: "renewed ? [] : cursors"
          vacated: "renewed ? null : vacated"
        destroys:
          - "renewed ? live(Entity) : []"
          - "renewed ? live(EntitySet) : []"
          - "renewed ? live(Tag) : []"
          - "renewed ? live(EntityIterator) : []"
          - "renewed ? live(EntityArrIterator) : []"
        also:
          - id: instance.optimize.handles
            level: open
            says: Whether optimizing invalidates handles.
            when: error == null
            observe: 'out.handlesInvalidated ? "invalidates them" : "keeps them"'
