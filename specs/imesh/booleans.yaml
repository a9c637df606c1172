group: booleans

defs:
  "setsIn(set: EntitySet)": toSet(nested(set, 0))

requirements:
  booleans.subtract.mixed:
    level: open
    says: Whether a list minus an unordered set is a list. The guide's rule says no, and its table says yes.
    source: iBase guide 5.3

templates:
  - for:
      - name: subtract
        entities: minusLast(a, b)
        sets: minus(setsIn(first), setsIn(second))
        defined: "true"
        holds: what the first set holds and the second does not
        inLists: the last copies go first
      # How many copies remain of an entity that both lists hold several times is not said.
      - name: intersect
        entities: unique(intersect(a, b))
        sets: intersect(setsIn(first), setsIn(second))
        defined: "!lists || !some(a, e => count(a, e) > 1 && count(b, e) > 1)"
        holds: what both sets hold
        inLists: the order is that of the first
      # A list may or may not count a contained set twice.
      - name: unite
        entities: "lists ? union(a, b) : unique(union(a, b))"
        sets: union(setsIn(first), setsIn(second))
        defined: "!lists || len(intersect(setsIn(first), setsIn(second))) == 0"
        holds: what either set holds
        inLists: the second is appended to the first
    operations:
      ${name}:
        doc: Makes a new set with ${holds}.
        in: { first: EntitySet, second: EntitySet }
        out: { result: EntitySet }
        let:
          a: contents(first)
          b: contents(second)
          lists: isOrdered(first) && isOrdered(second)
          defined: len(a) + len(b) < 1000 && (${defined})
        cases:
          - id: booleans.${name}.root
            level: should
            says: In ${name}, the root set counts as an unordered set of all entities and all other sets.
            source: iBase guide 2 and 5.3
            when: (first == root || second == root) && defined && !unknownSets && !hasCopies(a)
            creates: result
            then: &made
              ordered[out.result]: lists
              members[out.result]: ${entities}
              subsets[out.result]: ${sets}
              children[out.result]: "[]"
              cursors: afterNesting([root])
              undecided: '"${name}" == "subtract" && isOrdered(first) && !lists ? out.result : null'
          - id: booleans.${name}.lists
            level: should
            says: The result of ${name} is a list only if both inputs are; in lists, ${inLists}.
            source: iBase guide 5.3
            when: first != root && second != root && (ordered[first] || ordered[second]) && defined
            creates: result
            then: *made
          - id: booleans.${name}
            level: must
            says: The result of ${name} is a new set with ${holds}, entities and sets alike. The inputs stay as they are.
            source: iMesh.h, ${name}
            when: first != root && second != root && defined
            creates: result
            then: *made

  # The worked examples of the guide. The model judges each result as it is read back.
  - for:
      - { row: aMinusC, title: A - C, call: "subtract(m, A, C)", gives: "[a]", sets: "[B]" }
      - { row: aMinusD, title: A - D, call: "subtract(m, A, D)", gives: "[a, b]", sets: "[B]" }
      - { row: aIntersectC, title: A intersected with C, call: "intersect(m, A, C)", gives: "[a, b, c]", sets: "[]" }
      - { row: aUniteC, title: A united with C, call: "unite(m, A, C)", gives: "[a, b, a, c, d, c, b, a]", sets: "[B]" }
      - { row: aIntersectD, title: A intersected with D, call: "intersect(m, A, D)", gives: "[a, c]", sets: "[]" }
      # The table leaves B out of this row, against its own rule.
      - { row: aUniteD, title: A united with D, call: "unite(m, A, D)", gives: "[a, b, c, d]", sets: "[B]" }
      - { row: dMinusE, title: D - E, call: "subtract(m, D, E)", gives: "[c, d]", sets: "[]" }
      - { row: dIntersectE, title: D intersected with E, call: "intersect(m, D, E)", gives: "[a]", sets: "[]" }
      - { row: dUniteE, title: D united with E, call: "unite(m, D, E)", gives: "[a, b, c, d, e]", sets: "[]" }
    scenarios:
      - id: booleans.example.${row}
        level: should
        says: With lists A = abac (containing B) and C = dcba, and sets D = acd and E = abe, ${title} is ${gives}.
        source: iBase guide 5.3, table
        steps:
          - m = newMesh("")
          - a = createVtx(m, 1, 0, 0)
          - b = createVtx(m, 2, 0, 0)
          - c = createVtx(m, 3, 0, 0)
          - d = createVtx(m, 4, 0, 0)
          - e = createVtx(m, 5, 0, 0)
          - A = createEntSet(m, true)
          - B = createEntSet(m, true)
          - C = createEntSet(m, true)
          - D = createEntSet(m, false)
          - E = createEntSet(m, false)
          - addEntArrToSet(m, [a, b, a, c], A)
          - addEntArrToSet(m, [a, b, a, a], B)
          - addEntArrToSet(m, [d, c, b, a], C)
          - addEntArrToSet(m, [a, c, d], D)
          - addEntArrToSet(m, [a, b, e], E)
          - addEntSet(m, B, A)
          - result = ${call}
          - isList(m, result)
          - found = getEntities(m, result, EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES)
          - inside = getEntSets(m, result, 0)
          - assert: sameElements(found, ${gives}) && inside == ${sets}
