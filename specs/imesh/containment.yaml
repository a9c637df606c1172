group: containment

state:
  subsets: Map<EntitySet, Set<EntitySet>>

defs:
  "containersOf(set: EntitySet)": filter(madeSets, s => has(subsets[s], set))
  "nested(set: EntitySet, hops: int)": "set == root ? madeSets : list(reach(set, s => subsets[s], hops))"

domains:
  someHops: oneOf(0, -1, 1, 2, between(0, 4), oneOf(size(0, 70), pick([1000, 2147483646])))
  chainEnd: pick(filter(flatMap(madeSets, s => list(subsets[s])), s => len(subsets[s]) == 0))
  outermost: >-
    oneOf(any(EntitySet), pick(filter(madeSets, s => len(subsets[s]) > 0)),
    pick(filter(madeSets, s => len(subsets[s]) > 0 && len(nested(s, 2)) > len(nested(s, 1)))),
    pick(filter(madeSets, s => len(subsets[s]) > 0 && len(nested(s, 4)) > len(nested(s, 3)))))

requirements:
  containment.root:
    level: should
    says: The root set cannot be added to a set or removed from one, nor gain or lose sets, and the error is INVALID_ARGUMENT.
    source: iBase guide 5.1 and 6.2, addEntSet and rmvEntSet
  containment.get:
    level: must
    says: A set contains the sets added to it, and theirs for as many further levels as the hops allow, once each; -1 allows all.
    source: iBase.h, indirection
  containment.count:
    level: must
    says: The number of contained sets counts each set within the hops once; for the root set, every other set.
    source: iBase.h, indirection
  containment.get.root:
    level: must
    says: The root set contains every other set, whatever the hops.
    source: iBase.h, indirection

operations:
  addEntSet:
    in: { inner: { type: EntitySet, from: someSet }, set: { type: EntitySet, from: someSet } }
    weight: 2
    cases:
      - id: containment.root
        when: inner == root || set == root
        given: &eitherRoot { inner: "oneOf(theRoot, someSet)", set: "inner == root ? any(EntitySet) : theRoot" }
        weight: 0.05
        fails: INVALID_ARGUMENT
      - id: containment.cycle
        level: open
        says: Whether a set can be made to contain itself, directly or not.
        source: iMesh.h, cycles
        when: inner == set || has(nested(inner, -1), set)
        given: { set: "oneOf(inner, pick(subsets[inner]))" }
        misuse: true
      - when: has(subsets[set], inner) && ordered[set]
        given: &contained { inner: "pick(subsets[someSet])", set: pick(containersOf(inner)) }
        weight: 0.02
        mayFail: any
        then: { subject: set, agenda: '["copies"]' }
      - id: containment.add.again
        level: should
        says: An unordered set contains another only once, however often it is added.
        source: iMesh.h, createEntSet; iBase guide 5.1, getNumEntSets
        when: has(subsets[set], inner)
        given: *contained
        weight: 0.2
        then: &added
          subsets[set]: add(subsets[set], inner)
          cursors: afterNesting([set])
      - id: containment.add
        when: linkedPair(set, inner)
        given: { inner: someChild, set: pick(parentsOf(inner)) }
        weight: 0.2
        then: *added
      - id: containment.add
        when: len(subsets[set]) + len(subsets[inner]) + len(containersOf(inner)) == 0 && len(containersOf(set)) > 0
        given: { inner: "pick(filter(madeSets, s => len(subsets[s]) + len(containersOf(s)) == 0))", set: chainEnd }
        then: *added
      # A second path to the same set.
      - id: containment.add
        when: some(containersOf(inner), top => has(nested(top, -1), set))
        given:
          inner: pick(nested(pick(filter(madeSets, s => len(subsets[s]) > 0)), -1))
          set: pick(filter(nested(pick(containersOf(inner)), -1), s => s != inner && !has(subsets[s], inner)))
        weight: 0.4
        then: *added
      - id: containment.add
        level: must
        says: A set that is added is contained in the other, whose entities, parents and children stay as they are.
        source: iMesh.h, addEntSet
        given:
          # Half of the time, an unused set goes into the end of a chain.
          inner: oneOf(someSet, pick(filter(madeSets, s => len(subsets[s]) + len(containersOf(s)) == 0)))
          set: oneOf(someSet, chainEnd)
        then: *added

  rmvEntSet:
    in: { inner: { type: EntitySet, from: someSet }, set: { type: EntitySet, from: someSet } }
    cases:
      - {
          id: containment.root,
          when: inner == root || set == root,
          given: *eitherRoot,
          weight: 0.1,
          fails: INVALID_ARGUMENT,
        }
      - id: containment.remove
        level: must
        says: A set that is removed is no longer contained in the other, and lives on.
        source: iMesh.h, rmvEntSet
        when: has(subsets[set], inner) && !linkedPair(set, inner)
        given: *contained
        then: &removed
          subsets[set]: without(subsets[set], inner)
          cursors: afterNesting([set])
      - id: containment.remove
        when: has(subsets[set], inner)
        given:
          inner: bind(someSet, s => pick(filter(subsets[s], x => linkedPair(s, x))))
          set: pick(filter(containersOf(inner), s => linkedPair(s, inner)))
        weight: 0.3
        then: *removed
      - id: containment.remove.absent
        level: should
        says: Removing a set that is not directly contained is no error, and changes nothing.
        source: iBase guide 5.1 and 6.2, rmvEntSet
        weight: 0.3
        then: { cursors: "afterNesting([set])" }

  isEntSetContained:
    in:
      set: { type: EntitySet, from: outermost }
      inner: { type: EntitySet, from: "oneOf(any(EntitySet), pick(nested(set, -1)))" }
    out: { contained: bool }
    cases:
      - id: containment.test.root
        level: should
        says: No other set contains the root set.
        source: iBase guide 2
        when: inner == root && set != root
        given: { inner: theRoot }
        weight: 0.1
        mayFail: any
        returns: { contained: false }
      - id: containment.test.direct
        level: should
        says: A set that is only inside a contained set does not count as contained.
        source: iBase guide 2, where only a recursive request looks inside contained sets
        when: set != root && !has(subsets[set], inner) && has(nested(set, -1), inner)
        weight: 0.3
        returns: { contained: false }
      - id: containment.test
        level: must
        says: A set is contained in those that it was added to, and in the root set.
        source: iMesh.h, isEntSetContained
        when: inner != root
        returns: { contained: "set == root || has(subsets[set], inner)" }

  getNumEntSets:
    in: &query { set: { type: EntitySet, from: outermost }, hops: { type: int, from: someHops } }
    out: { count: int }
    observer: true
    requires: [hops >= -1]
    cases:
      - id: containment.add.twice
        level: open
        says: How often a list counts a set that was added to it twice.
        source: iMesh.h, createEntSet
        when: at("copies")
        weight: 0
        observe: 'error != null ? text(error) : out.count > len(subsets[set]) ? "twice" : "once"'
        ends: true
      - id: instance.dimension.set
        when: at("setsKept")
        weight: 0
        returns: { count: len(members) }
        then: { agenda: remaining }
      - id: files.sets
        when: at("savedSets")
        weight: 0
        observe: 'error != null ? text(error) : out.count > len(members) ? "keeps sets" : "keeps no sets"'
        ends: true
      - id: containment.count
        when: set == root && !unknownSets
        given: { set: theRoot }
        weight: 0.4
        returns: { count: len(members) }
      - { id: containment.count, when: set != root, returns: { count: "len(nested(set, hops))" } }

  getEntSets:
    in: *query
    out: { sets: List<EntitySet> }
    observer: true
    requires: [hops >= -1]
    cases:
      - id: instance.optimize
        when: at("sets")
        weight: 0
        adopts: [sets]
        ensures: [len(unique(out.sets)) == len(owedSets) || unknownSets]
        then: { unseenSets: out.sets, agenda: 'unknownSets ? ["end"] : remaining' }
      - id: containment.get.root
        when: set == root && !unknownSets
        given: { set: theRoot }
        weight: 0.4
        returns: { sets: { unordered: madeSets } }
      - { id: containment.get, when: set != root, returns: { sets: { unordered: "nested(set, hops)" } } }
