group: containment

state:
  subsets: Map<EntitySet, Set<EntitySet>>

defs:
  "nested(set: EntitySet, hops: int)": "set == root ? madeSets : list(reach(set, s => subsets[s], hops))"

domains:
  someHops: oneOf(0, -1, 1, 2, between(0, 4), oneOf(size(0, 70), pick([1000, 2147483646])))

requirements:
  containment.root:
    level: should
    says: The root set cannot be added to a set or removed from one, nor gain or lose sets, and the error is INVALID_ARGUMENT.
    source: iBase guide 5.1 and 6.2, addEntSet and rmvEntSet

operations:
  addEntSet:
    doc: Puts one set into another as a member. Its entities do not become members of the other.
    in: { inner: EntitySet, set: EntitySet }
    cases:
      - { id: containment.root, when: inner == root || set == root, fails: INVALID_ARGUMENT }
      - id: containment.cycle
        level: open
        says: Whether a set can be made to contain itself, directly or not.
        source: iMesh.h, cycles
        when: inner == set || has(nested(inner, -1), set)
        misuse: true
      - { when: "has(subsets[set], inner) && ordered[set]", mayFail: any, then: { doubled: set } }
      - id: containment.add.again
        level: should
        says: An unordered set contains another only once, however often it is added.
        source: iMesh.h, createEntSet; iBase guide 5.1, getNumEntSets
        when: has(subsets[set], inner)
        then: &added { "subsets[set]": "add(subsets[set], inner)", cursors: "afterNesting([set])" }
      - id: containment.add
        level: must
        says: A set that is added is contained in the other, whose entities, parents and children stay as they are.
        source: iMesh.h, addEntSet
        then: *added

  rmvEntSet:
    doc: Takes one set out of another, without destroying it.
    in: { inner: EntitySet, set: EntitySet }
    cases:
      - { id: containment.root, when: inner == root || set == root, fails: INVALID_ARGUMENT }
      - id: containment.remove
        level: must
        says: A set that is removed is no longer contained in the other, and lives on.
        source: iMesh.h, rmvEntSet
        when: has(subsets[set], inner)
        then: &removed { "subsets[set]": "without(subsets[set], inner)", cursors: "afterNesting([set])" }
      - id: containment.remove.absent
        level: should
        says: Removing a set that is not directly contained is no error, and changes nothing.
        source: iBase guide 5.1 and 6.2, rmvEntSet
        then: *removed

  isEntSetContained:
    doc: Tells whether a set has another as a member.
    in: { set: EntitySet, inner: { type: EntitySet, from: "oneOf(any(EntitySet), pick(nested(set, -1)))" } }
    out: { contained: bool }
    cases:
      - id: containment.test.root
        level: should
        says: No other set contains the root set.
        source: iBase guide 2
        when: inner == root && set != root
        mayFail: any
        returns: { contained: false }
      - id: containment.test.direct
        level: should
        says: A set that is only inside a contained set does not count as contained.
        source: iBase guide 2, where only a recursive request looks inside contained sets
        when: set != root && has(nested(set, -1), inner) && !has(subsets[set], inner)
        returns: { contained: false }
      - id: containment.test
        level: must
        says: A set is contained in those that it was added to, and in the root set.
        source: iMesh.h, isEntSetContained
        when: inner != root
        returns: { contained: "set == root || has(subsets[set], inner)" }

  getNumEntSets:
    doc: Counts the sets within a set. With 0 hops these are its own members, each hop adds a level, and -1 takes all.
    in: &query { set: EntitySet, hops: { type: int, from: someHops } }
    out: { count: int }
    observer: true
    requires: hops >= -1
    cases:
      - id: containment.add.twice
        level: open
        says: How often a list counts a set that was added to it twice.
        source: iMesh.h, createEntSet
        when: set == doubled
        weight: 0
        observe: 'error != null ? text(error) : out.count > len(subsets[set]) ? "twice" : "once"'
        ends: true
      - id: instance.dimension.keeps
        when: setsInDoubt
        weight: 0
        returns: { count: len(members) }
        then: { setsInDoubt: false }
      - id: files.sets
        when: setsInFile
        weight: 0
        observe: 'error != null ? text(error) : out.count > len(members) ? "keeps sets" : "keeps no sets"'
        ends: true
      - id: containment.count
        level: must
        says: The number of contained sets counts each set within the hops once; for the root set, every other set.
        source: iBase.h, indirection
        when: set != root || !unknownSets
        returns: { count: "len(nested(set, hops))" }

  getEntSets:
    doc: Lists the sets within a set, with hops as in getNumEntSets.
    source: iBase.h, indirection
    in: *query
    out: { sets: List<EntitySet> }
    observer: true
    requires: hops >= -1
    cases:
      - id: instance.optimize
        when: len(formerSets) > 0
        weight: 0
        returns: { sets: { size: len(formerSets) } }
        creates: sets
        then: { strangeSets: out.sets }
      - id: containment.get.root
        level: must
        says: The root set contains every other set, whatever the hops.
        when: set == root && !unknownSets
        returns: { sets: { unordered: madeSets } }
      - id: containment.get
        level: must
        says: A set contains the sets added to it, and theirs for as many further levels as the hops allow, once each; -1 allows all.
        when: set != root
        returns: { sets: { unordered: "nested(set, hops)" } }
