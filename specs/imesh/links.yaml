group: links

state:
  children: Map<EntitySet, Set<EntitySet>>

defs:
  "childrenOf(set: EntitySet)": list(children[set])
  "parentsOf(set: EntitySet)": filter(madeSets, s => has(children[s], set))
  "linkedPair(a: EntitySet, b: EntitySet)": has(children[a], b) || has(children[b], a)
  "descendants(set: EntitySet)": reach(set, s => children[s], -1)

domains:
  someParent: pick(filter(madeSets, s => len(children[s]) > 0))
  someChild: pick(children[someParent])

requirements:
  links.root:
    level: open
    says: Whether the root set takes part in parent-child links.
    source: iBase.h, indirection
  links.get:
    level: must
    says: A set's children or parents are those linked to it, and theirs for as many further levels as the hops allow, once each; -1 allows all.
    source: iBase.h, indirection
  links.count:
    level: must
    says: The number of children or parents counts each set within the hops once. In a cycle the set itself may count.
    source: iBase.h, indirection
  links.get.cycle:
    level: must
    says: In a cycle of links each other set is reached once. The set itself may or may not be among them.
    source: iMesh.h, cycles

operations:
  addPrntChld:
    in: &pair { parent: { type: EntitySet, from: someSet }, child: { type: EntitySet, from: someSet } }
    weight: 2
    cases:
      - id: links.root
        when: parent == root || child == root
        given: { parent: theRoot }
        weight: 0.01
        ends: true
      - id: links.add.again
        level: should
        says: Adding a link that exists is no error, and there is still one link.
        source: iBase guide 5.2, addPrntChld
        when: has(children[parent], child)
        given: &linked { parent: someParent, child: "pick(children[parent])" }
        weight: 0.2
      - id: links.add.cycle
        level: must
        says: Links may form a cycle.
        source: iMesh.h, cycles
        when: parent != child && has(descendants(child), parent)
        given: { parent: someChild, child: "pick(reach(parent, s => parentsOf(s), -1))" }
        weight: 0.15
        then: &added { "children[parent]": "add(children[parent], child)" }
      - id: links.add.self
        level: should
        says: Unless it is refused, a link from a set to itself is a link like any other.
        source: iMesh.h, cycles
        when: parent == child
        given: { child: parent }
        weight: 0.05
        mayFail: any
        then: *added
      - id: links.add
        when: has(subsets[parent], child)
        given: { parent: outermost, child: "pick(get(subsets, parent, []))" }
        weight: 0.2
        then: *added
      - id: links.add
        when: len(children[parent]) > 2 && !isLinked(child)
        given:
          parent: pick(filter(madeSets, s => len(children[s]) > 2))
          child: pick(filter(madeSets, s => !isLinked(s)))
        weight: 0.6
        then: *added
      - id: links.add
        level: must
        says: A link makes the parent point to the child and the child to the parent, and changes no set's contents.
        source: iMesh.h, addPrntChld
        given:
          # Often an unlinked set joins a wide parent, or goes onto the end of a chain.
          parent: >-
            oneOf(someSet, pick(flatMap(madeSets, s => repeat(s, len(children[s]) * len(children[s])))),
            pick(filter(flatMap(madeSets, s => childrenOf(s)), s => len(children[s]) == 0)))
          child: oneOf(pick(without(madeSets, parent)), pick(filter(madeSets, s => s != parent && !isLinked(s))))
        then: *added

  rmvPrntChld:
    in: *pair
    requires: [parent != root && child != root]
    cases:
      - id: links.remove
        level: must
        says: Removing a link ends it at both sets, and leaves every other link.
        source: iMesh.h, rmvPrntChld
        when: has(children[parent], child)
        given: *linked
        then: { "children[parent]": "without(children[parent], child)" }
      - id: links.remove.absent
        level: should
        says: Removing a link that does not exist is no error, and changes nothing.
        source: iBase guide 5.2, rmvPrntChld
        given: { child: "oneOf(someSet, pick(parentsOf(parent)))" }
        weight: 0.3

  isChildOf:
    in:
      parent: { type: EntitySet, from: "oneOf(someSet, someParent)" }
      child: { type: EntitySet, from: "oneOf(someSet, pick(descendants(parent)), pick(parentsOf(parent)))" }
    out: { isChild: bool }
    requires: [parent != root && child != root]
    cases:
      - id: links.test.direct
        level: should
        says: A grandchild is not a child.
        source: iBase guide 5.2, isChildOf
        when: "!has(children[parent], child) && has(descendants(parent), child)"
        weight: 0.3
        returns: { isChild: false }
      - id: links.test
        level: must
        says: One set is the child of another exactly when a link runs that way.
        source: iMesh.h, isChildOf
        returns: { isChild: "has(children[parent], child)" }

templates:
  - for:
      - { list: getChldn, number: getNumChld, next: childrenOf, start: someParent }
      - { list: getPrnts, number: getNumPrnt, next: parentsOf, start: someChild }
    operations:
      ${list}:
        in: &query
          set:
            {
              type: EntitySet,
              from: "oneOf(someSet, ${start}, pick(filter(madeSets, s => some(${next}(s), t => len(${next}(t)) > 0))))",
            }
          hops: { type: int, from: someHops }
        out: { sets: List<EntitySet> }
        requires: &valid [set != root && hops >= -1]
        let: &reached { reached: "reach(set, s => ${next}(s), hops)" }
        cases:
          - id: links.get.cycle
            when: has(reached, set)
            weight: 0.5
            returns: { sets: { atLeast: "without(reached, set)", atMost: reached } }
          - { id: links.get, returns: { sets: { unordered: reached } } }
      ${number}:
        in: *query
        out: { count: int }
        requires: *valid
        let: *reached
        cases:
          - id: links.count
            when: has(reached, set)
            weight: 0.5
            returns: { count: { atLeast: len(reached) - 1, atMost: len(reached) } }
          - { id: links.count, returns: { count: len(reached) } }
