group: sets

state:
  # These have a key for every set but the root.
  ordered: Map<EntitySet, bool>
  members: Map<EntitySet, List<Entity>>

defs:
  madeSets: keys(members)
  "holds(set: EntitySet, e: Entity)": set == root || has(members[set], e)
  "hasCopies(these: List<Entity>)": len(unique(these)) < len(these)
  "isLinked(set: EntitySet)": len(children[set]) > 0 || len(parentsOf(set)) > 0

domains:
  someSet: pick(madeSets)
  theRoot: "pick(root == null ? [] : [root])"
  someList: pick(filter(madeSets, s => ordered[s]))
  "holderOf(e: Entity)": pick(filter(madeSets, s => has(members[s], e)))
  someMember: pick(members[someSet])
  oneOfACrowd: pick(members[pick(filter(madeSets, s => !ordered[s] && len(members[s]) > 8))])
  someMembers: "bind(members[someSet], held => sample(held, min(len(held), size(1, 300))))"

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
    in: { isList: bool }
    out: { set: EntitySet }
    weight: 1.5
    cases:
      - id: sets.create
        level: must
        says: A new set is empty, of the kind that was asked for, and has no tags or links.
        source: iMesh.h, createEntSet
        when: len(dead(EntitySet)) == 0
        creates: [set]
        then: &made
          ordered[out.set]: isList
          members[out.set]: "[]"
          subsets[out.set]: "[]"
          children[out.set]: "[]"
          cursors: "len(cursors) == 0 ? cursors : afterNesting([root])"
      # It may take over what a destroyed one has left.
      - {
          id: sets.create,
          given: { isList: "bind(pick(dead(EntitySet)), s => any(bool))" },
          creates: [set],
          then: *made,
        }

  destroyEntSet:
    in: { set: { type: EntitySet, from: someSet } }
    weight: 1.5
    cases:
      - id: sets.destroy.root
        level: should
        says: The root set cannot be destroyed.
        source: iBase guide 2
        when: set == root
        given: { set: theRoot }
        weight: 0.05
        fails: any
      - id: sets.destroy.contained
        level: should
        says: A destroyed set is no longer contained in any other.
        source: iBase guide 5.1, destroyEntSet
        when: len(containersOf(set)) > 0
        given: { set: "pick(subsets[someSet])" }
        then: &forget
          ordered[set]: remove
          members[set]: remove
          subsets: mapValues(drop(subsets, [set]), (held, s) => without(held, set))
          children: mapValues(drop(children, [set]), (held, s) => without(held, set))
          onSet: mapValues(onSet, (held, t) => drop(held, [set]))
          bereft: union(bereft, filter(madeTags, t => has(onSet[t], set)))
          cursors: afterNesting([root, ...containersOf(set)])
        destroys: set
      - id: sets.destroy.linked
        level: should
        says: A destroyed set is no longer the parent or the child of any other, and those others live on.
        source: iBase guide 5.1, destroyEntSet
        when: isLinked(set)
        given: { set: "pick(filter(madeSets, s => isLinked(s)))" }
        then: *forget
        destroys: set
      - id: sets.destroy.tagged
        level: should
        says: The tag values on a destroyed set go with it.
        source: the data model
        when: some(values(onSet), held => has(held, set))
        given: { set: "pick(keys(onSet[someTag]))" }
        then: *forget
        destroys: set
      - id: sets.destroy
        level: must
        says: A destroyed set is gone from the instance, and the entities and sets that it held live on.
        source: iMesh.h, destroyEntSet
        weight: 0.6
        then: *forget
        destroys: set

  isList:
    in: { set: EntitySet }
    out: { isList: bool }
    observer: true
    weight: 0.7
    cases:
      - id: booleans.subtract.mixed
        when: at("kind")
        weight: 0
        observe: 'error != null ? text(error) : out.isList ? "a list" : "unordered"'
        then:
          ordered[set]: out.isList
          members[set]: "out.isList ? members[set] : unique(members[set])"
          agenda: "[]"
      - {
          id: calling.staleHandle,
          when: "!isLive(set)",
          given: { set: pick(dead(EntitySet)) },
          misuse: true,
          weight: 0.05,
        }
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
        given: { set: theRoot }
        weight: 0.2
        returns: { isList: false }

  addEntToSet:
    in: { entity: Entity, set: { type: EntitySet, from: someSet } }
    weight: 2
    cases:
      - { id: sets.add.root, when: set == root, given: { set: theRoot }, weight: 0.02, mayFail: any }
      - id: sets.add.list
        when: ordered[set] && isWatched(set)
        given: { set: "pick(filter(madeSets, s => ordered[s] && isWatched(s)))" }
        weight: 0.3
        then: &appended
          members[set]: add(members[set], entity)
          cursors: "len(cursors) == 0 ? cursors : afterAdding(set, [entity])"
      - { id: sets.add.list, when: "ordered[set]", then: *appended }
      - id: sets.add.again
        when: has(members[set], entity)
        given: { entity: "oneOf(someMember, oneOfACrowd)", set: holderOf(entity) }
        weight: 0.5
        then: { cursors: "len(cursors) == 0 ? cursors : afterAdding(set, [])" }
      - { id: sets.add, then: *appended }

  addEntArrToSet:
    in: { entities: { type: List<Entity>, from: someEntities }, set: { type: EntitySet, from: someSet } }
    weight: 2
    cases:
      - { id: sets.add.root, when: set == root, given: { set: theRoot }, weight: 0.02, mayFail: any }
      - id: calling.emptyArray
        when: len(entities) == 0
        given: { entities: "[]" }
        weight: 0.05
        mayFail: any
        then: { cursors: "afterAdding(set, [])" }
      - id: sets.add.list
        when: ordered[set]
        then: { "members[set]": "union(members[set], entities)", cursors: "afterAdding(set, entities)" }
      - id: sets.add.again
        when: hasCopies([...members[set], ...entities])
        weight: 0.5
        then: &joined
          members[set]: unique([...members[set], ...entities])
          cursors: afterAdding(set, minus(unique(entities), members[set]))
      - { id: sets.add, then: *joined }

  rmvEntFromSet:
    in: { entity: Entity, set: { type: EntitySet, from: someSet } }
    weight: 1.5
    cases:
      - { id: sets.remove.root, when: set == root, given: { set: theRoot }, weight: 0.03, fails: any }
      - id: sets.remove.absent
        when: "!has(members[set], entity)"
        weight: 0.3
        then: { cursors: "len(cursors) == 0 ? cursors : afterRemoving(set, [])" }
      - id: sets.remove.copy
        when: ordered[set] && count(members[set], entity) > 1
        given: { entity: "pick(members[someList])", set: holderOf(entity) }
        weight: 0.5
        then: &removed
          members[set]: withoutLast(members[set], entity)
          cursors: "len(cursors) == 0 ? cursors : afterRemoving(set, [entity])"
      - id: sets.remove
        when: isWatched(set) && isDue(entity)
        given: { entity: underIterator, set: "pick(filter(madeSets, s => isWatched(s) && holds(s, entity)))" }
        weight: 0.3
        then: *removed
      # What an iterator has given already.
      - id: sets.remove
        when: isWatched(set)
        given:
          entity: bind(pick(running), c => pick(minus(get(members, c.set, []), c.due)))
          set: pick(filter(madeSets, s => isWatched(s) && holds(s, entity)))
        weight: 0.5
        then: *removed
      - { id: sets.remove, given: { entity: someMember, set: holderOf(entity) }, then: *removed }

  rmvEntArrFromSet:
    in: { entities: { type: List<Entity>, from: someEntities }, set: { type: EntitySet, from: someSet } }
    cases:
      - {
          id: sets.remove.root,
          when: set == root && len(entities) > 0,
          given: { set: theRoot },
          weight: 0.03,
          fails: any,
        }
      - id: calling.emptyArray
        when: len(entities) == 0
        given: { entities: "[]" }
        weight: 0.05
        mayFail: any
        then: { cursors: "afterRemoving(set, [])" }
      - id: sets.remove.copy
        when: ordered[set] && some(entities, e => count(members[set], e) > 1)
        given: &held { entities: someMembers, set: "len(entities) == 0 ? someSet : holderOf(entities[0])" }
        weight: 0.5
        then: &allRemoved
          members[set]: minusLast(members[set], entities)
          cursors: afterRemoving(set, entities)
      - id: sets.remove.absent
        when: "len(entities) > 1 && !has(members[set], entities[0]) && some(entities, e => has(members[set], e))"
        given:
          entities: bind(someMembers, held => [pick(minus(live(Entity), held)), ...held])
          set: "len(entities) < 2 ? someSet : holderOf(entities[1])"
        weight: 0.4
        then: *allRemoved
      - id: sets.remove.absent
        when: hasCopies(entities) || !subset(entities, members[set])
        weight: 0.5
        then: *allRemoved
      - { id: sets.remove, given: *held, then: *allRemoved }

  isEntContained:
    in: { set: EntitySet, entity: { type: Entity, from: "oneOf(any(Entity), pick(get(members, set, [])))" } }
    out: { contained: bool }
    weight: 1.5
    cases:
      - { id: sets.contains, returns: { contained: "holds(set, entity)" } }

  isEntArrContained:
    in: { set: EntitySet, entities: { type: List<Entity>, from: someEntities } }
    out: { contained: List<bool> }
    cases:
      - id: calling.emptyArray
        when: len(entities) == 0
        given: { entities: "[]" }
        weight: 0.05
        mayFail: any
        returns: { contained: "[]" }
      - { id: sets.contains, returns: { contained: "map(entities, e => holds(set, e))" } }
