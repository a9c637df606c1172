group: sets

state:
  # These have a key for every set but the root.
  ordered: Map<EntitySet, bool>
  members: Map<EntitySet, List<Entity>>

defs:
  madeSets: keys(members)
  "isOrdered(set: EntitySet)": set != root && ordered[set]
  "holds(set: EntitySet, e: Entity)": set == root || has(members[set], e)
  "hasCopies(these: List<Entity>)": len(unique(these)) < len(these)

domains:
  someMembers: bind(someOf(members[pick(madeSets)]), held => oneOf(held, shuffle([any(Entity), ...held])))

requirements:
  sets.add:
    level: must
    says: An entity that is added joins the set, without the entities that bound it, and no other set changes.
    source: iMesh.h, addEntToSet and addEntArrToSet
  sets.add.again:
    level: must
    says: An unordered set silently ignores an entity that it already holds.
    source: iMesh.h, createEntSet
  sets.add.list:
    level: must
    says: A list takes each entity at its end, even one that it already holds.
    source: iMesh.h, createEntSet
  sets.add.root:
    level: should
    says: The root set holds every entity already, so adding to it is refused or does nothing.
    source: iBase guide 2
  sets.remove:
    level: must
    says: An entity that is removed leaves the set and lives on, and the rest keep their order.
    source: iMesh.h, rmvEntFromSet, rmvEntArrFromSet and createEntSet
  sets.remove.copy:
    level: should
    says: A list that holds an entity several times loses only the last copy for each removal.
    source: iBase guide 5.1, rmvEntFromSet
  sets.remove.absent:
    level: should
    says: Removing an entity that is not in the set is no error, and does not affect the others.
    source: iBase guide 5.1, rmvEntFromSet
  sets.remove.root:
    level: should
    says: The root set cannot lose an entity that exists.
    source: iBase guide 2
  sets.contains:
    level: must
    says: A set contains exactly the entities that were added to it and not removed, and the root contains all.
    source: iMesh.h, isEntContained and isEntArrContained

operations:
  createEntSet:
    doc: Makes an empty set. A list keeps order and copies, and an unordered set holds each member once.
    in: { isList: bool }
    out: { set: EntitySet }
    cases:
      - id: sets.create
        level: must
        says: A new set is empty, of the kind that was asked for, and has no tags or links.
        source: iMesh.h, createEntSet
        creates: set
        then:
          ordered[out.set]: isList
          members[out.set]: "[]"
          subsets[out.set]: "[]"
          children[out.set]: "[]"
          cursors: afterNesting([root])

  destroyEntSet:
    doc: Destroys a set, and ends its links to other sets. What it held lives on.
    source: iBase guide 5.1, destroyEntSet
    in: { set: EntitySet }
    cases:
      - id: sets.destroy.root
        level: should
        says: The root set cannot be destroyed.
        source: iBase guide 2
        when: set == root
        fails: any
      - id: sets.destroy.contained
        level: should
        says: A destroyed set is no longer contained in any other.
        when: some(values(subsets), inside => has(inside, set))
        then: &forget
          ordered[set]: remove
          members[set]: remove
          subsets: mapValues(drop(subsets, [set]), (held, s) => without(held, set))
          children: mapValues(drop(children, [set]), (held, s) => without(held, set))
          onSet: mapValues(onSet, (held, t) => drop(held, [set]))
          cursors: afterNesting([root, ...filter(madeSets, s => has(subsets[s], set))])
        destroys: set
      - id: sets.destroy.linked
        level: should
        says: A destroyed set is no longer the parent or the child of any other, and those others live on.
        when: len(children[set]) + len(parentsOf(set)) > 0
        then: *forget
        destroys: set
      - id: sets.destroy.tagged
        level: should
        says: The tag values on a destroyed set go with it.
        source: the data model
        when: some(values(onSet), held => has(held, set))
        then: *forget
        destroys: set
      - id: sets.destroy
        level: must
        says: A destroyed set is gone from the instance, and the entities and sets that it held live on.
        source: iMesh.h, destroyEntSet
        then: *forget
        destroys: set

  isList:
    doc: Tells whether a set is a list, which keeps order and copies.
    in: { set: EntitySet }
    out: { isList: bool }
    observer: true
    cases:
      - { id: calling.staleHandle, when: "!isLive(set)", given: { set: pick(dead(EntitySet)) }, misuse: true }
      - id: booleans.subtract.mixed
        when: set == undecided
        weight: 0
        observe: 'error != null ? text(error) : out.isList ? "a list" : "unordered"'
        then:
          ordered[set]: out.isList
          members[set]: "out.isList ? members[set] : unique(members[set])"
          undecided: null
      - id: sets.kind
        level: must
        says: A set keeps the kind that it was created with.
        source: iMesh.h, isList
        when: set != root
        returns: { isList: "ordered[set]" }
      - id: sets.kind.root
        level: must
        says: The root set is unordered.
        source: iBase.h, resilient iterators
        when: set == root
        returns: { isList: false }

  addEntToSet:
    doc: Adds an entity to a set, or to the end of a list.
    in: { entity: Entity, set: EntitySet }
    holes: &rootHasAll { accept: The text does not say whether adding to the root set is an error. }
    cases:
      - { id: sets.add.root, when: set == root, mayFail: any }
      - id: sets.add.list
        when: ordered[set]
        then: &appended { "members[set]": "add(members[set], entity)", cursors: "afterAdding(set, [entity])" }
      - { id: sets.add.again, when: "has(members[set], entity)", then: { cursors: "afterAdding(set, [])" } }
      - { id: sets.add, then: *appended }

  addEntArrToSet:
    doc: Adds several entities to a set, as if one after another.
    in: { entities: { type: List<Entity>, from: someEntities }, set: EntitySet }
    holes: *rootHasAll
    cases:
      - { id: sets.add.root, when: set == root, mayFail: any }
      - { id: calling.emptyArray, when: len(entities) == 0, mayFail: any, then: { cursors: "afterAdding(set, [])" } }
      - id: sets.add.list
        when: ordered[set]
        then: { "members[set]": "union(members[set], entities)", cursors: "afterAdding(set, entities)" }
      - id: sets.add.again
        when: hasCopies([...members[set], ...entities])
        then: &joined
          members[set]: unique([...members[set], ...entities])
          cursors: afterAdding(set, minus(unique(entities), members[set]))
      - { id: sets.add, then: *joined }

  rmvEntFromSet:
    doc: Takes an entity out of a set. The entity stays in the mesh.
    in: { entity: Entity, set: EntitySet }
    cases:
      - { id: sets.remove.root, when: set == root, fails: any }
      - id: sets.remove.copy
        when: has(members[set], entity) && count(members[set], entity) > 1
        then: &removed { "members[set]": "withoutLast(members[set], entity)", cursors: "afterRemoving(set, [entity])" }
      - { id: sets.remove, when: "has(members[set], entity)", then: *removed }
      - { id: sets.remove.absent, then: *removed }

  rmvEntArrFromSet:
    doc: Takes several entities out of a set, as if one after another.
    in: { entities: { type: List<Entity>, from: "oneOf(someEntities, someMembers)" }, set: EntitySet }
    cases:
      - { id: sets.remove.root, when: set == root && len(entities) > 0, fails: any }
      - { id: calling.emptyArray, when: len(entities) == 0, mayFail: any, then: { cursors: "afterRemoving(set, [])" } }
      - id: sets.remove.copy
        when: some(entities, e => count(members[set], e) > 1)
        then: &taken { "members[set]": "minusLast(members[set], entities)", cursors: "afterRemoving(set, entities)" }
      - { id: sets.remove, when: "subset(entities, members[set]) && !hasCopies(entities)", then: *taken }
      - { id: sets.remove.absent, then: *taken }

  isEntContained:
    doc: Tells whether a set holds an entity itself, and not through a set within it.
    in: { set: EntitySet, entity: { type: Entity, from: "oneOf(any(Entity), pick(contents(set)))" } }
    out: { contained: bool }
    cases: [{ id: sets.contains, returns: { contained: "holds(set, entity)" } }]

  isEntArrContained:
    doc: Tells for each of several entities whether a set holds it.
    in: { set: EntitySet, entities: { type: List<Entity>, from: someEntities } }
    out: { contained: List<bool> }
    cases:
      - { id: calling.emptyArray, when: len(entities) == 0, mayFail: any, returns: { contained: "[]" } }
      - { id: sets.contains, returns: { contained: "map(entities, e => holds(set, e))" } }
