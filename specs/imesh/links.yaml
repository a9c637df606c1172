group: links

state:
  children: Map<EntitySet, Set<EntitySet>>

defs:
  "childrenOf(set: EntitySet)": list(children[set])
  "parentsOf(set: EntitySet)": filter(madeSets, s => has(children[s], set))
  "descendants(set: EntitySet)": reach(set, s => children[s], -1)

requirements:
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
    doc: Links two sets as parent and child. Links have nothing to do with one set containing another.
    in: &pair { parent: EntitySet, child: EntitySet }
    holes: { accept: The text does not say whether a link with the root set or to the set itself is an error. }
    cases:
      - id: links.root
        level: open
        says: Whether the root set takes part in parent-child links.
        source: iBase.h, indirection
        when: parent == root || child == root
        ends: true
      - id: links.add.again
        level: should
        says: Adding a link that exists is no error, and there is still one link.
        source: iBase guide 5.2, addPrntChld
        when: has(children[parent], child)
        then: &added { "children[parent]": "add(children[parent], child)" }
      - id: links.add.self
        level: should
        says: Unless it is refused, a link from a set to itself is a link like any other.
        source: iMesh.h, cycles
        when: parent == child
        mayFail: any
        then: *added
      - id: links.add.cycle
        level: must
        says: Links may form a cycle.
        source: iMesh.h, cycles
        when: has(descendants(child), parent)
        then: *added
      - id: links.add
        level: must
        says: A link makes the parent point to the child and the child to the parent, and changes no set's contents.
        source: iMesh.h, addPrntChld
        then: *added

  rmvPrntChld:
    doc: Ends the link from a parent to its child.
    in: *pair
    requires: [parent != root, child != root]
    cases:
      - id: links.remove
        level: must
        says: Removing a link ends it at both sets, and leaves every other link.
        source: iMesh.h, rmvPrntChld
        when: has(children[parent], child)
        then: &removed { "children[parent]": "without(children[parent], child)" }
      - id: links.remove.absent
        level: should
        says: Removing a link that does not exist is no error, and changes nothing.
        source: iBase guide 5.2, rmvPrntChld
        then: *removed

  isChildOf:
    doc: Tells whether a link runs from the first set to the second.
    in: *pair
    out: { isChild: bool }
    requires: [parent != root, child != root]
    cases:
      - id: links.test.direct
        level: should
        says: A grandchild is not a child.
        source: iBase guide 5.2, isChildOf
        when: has(descendants(parent), child) && !has(children[parent], child)
        returns: { isChild: false }
      - id: links.test
        level: must
        says: One set is the child of another exactly when a link runs that way.
        source: iMesh.h, isChildOf
        returns: { isChild: "has(children[parent], child)" }

templates:
  - for:
      - { list: getChldn, number: getNumChld, next: childrenOf, kin: children }
      - { list: getPrnts, number: getNumPrnt, next: parentsOf, kin: parents }
    operations:
      ${list}:
        doc: Lists a set's ${kin}. Each hop adds the ${kin} of those, and -1 follows the links to their end.
        in: &query { set: EntitySet, hops: { type: int, from: someHops } }
        out: { sets: List<EntitySet> }
        requires: &valid [set != root, hops >= -1]
        let: &reached { reached: "reach(set, s => ${next}(s), hops)" }
        cases:
          - id: links.get.cycle
            when: has(reached, set)
            returns: { sets: { atLeast: "without(reached, set)", atMost: reached } }
          - { id: links.get, returns: { sets: { unordered: reached } } }
      ${number}:
        doc: Counts a set's ${kin}, with hops as in ${list}.
        in: *query
        out: { count: int }
        requires: *valid
        let: *reached
        cases:
          - { id: links.count, returns: { count: { atLeast: "len(without(reached, set))", atMost: len(reached) } } }
