group: copy
source: sidl_int_IOR.h, copy

operations:
  ${op}copy:
    in:
      src: { type: "${Array}?", from: "chance(0.03) ? null : any(${Array})" }
      dest:
        type: ${Array}?
        from: pick(filter(live(${Array}), a => a != src && len(commonCells(a, src)) > 0))
    c: { symbol: "${symbol}_copy" }
    weight: 3
    requires: [isWritable(dest)]
    let:
      sources: commonCells(src, dest)
      targets: commonCells(dest, src)
      shared: len(targets) > 0 && arrays[src].store == arrays[dest].store
    cases:
      - id: copy.incompatible
        level: must
        says: Nothing is copied when either array is NULL or their ranks differ.
        when: isNull(src) || rankOf(src) != rankOf(dest)
        given: { dest: 'any("${Array}?")' }
        weight: 0.05
      # Bounds that lie further apart than an int can count.
      - id: copy.disjoint
        when: "!isInt32(abs(arrays[src].lower[0] - arrays[dest].lower[0]))"
        given:
          src: pick(filter(live(${Array}), a => isFar(a, 1)))
          dest: pick(filter(live(${Array}), a => isFar(a, -1) && rankOf(a) == rankOf(src)))
        weight: 0.3
      - id: copy.disjoint
        level: must
        says: Nothing is copied when the arrays have no index in common.
        when: len(targets) == 0
        given: { dest: "pick(filter(live(${Array}), a => rankOf(a) == rankOf(src) && len(commonCells(a, src)) == 0))" }
        weight: 0.3
      - id: copy.onto-itself
        level: must
        says: Copying elements onto themselves, through one array or two, leaves them as they are.
        when: shared && sources == targets
        given:
          dest: >-
            pick(filter(live(${Array}), a => !isNull(src) && arrays[a].store == arrays[src].store &&
            commonCells(a, src) == commonCells(src, a)))
        weight: 0.2
      - id: copy.overlapping
        level: should
        says: When the elements that are written overlap those read, or one another, no other element changes.
        when: (shared && len(intersect(targets, sources)) > 0) || len(toSet(targets)) < len(targets)
        weight: 0
        then:
          stores[arrays[dest].store]: "map(storeOf(dest), (content, cell) => has(targets, cell) ? -1 : content)"
      - id: copy.same-bounds
        level: must
        says: Between arrays with equal bounds every element is copied, whatever their storage orders.
        when: arrays[src].lower == arrays[dest].lower && arrays[src].extent == arrays[dest].extent
        weight: 0
        then: &copied
          stores[arrays[dest].store]: >-
            bind(zip(targets, map(sources, cell => storeOf(src)[cell])), moved =>
            map(storeOf(dest), (content, cell) => get(moved, cell, content)))
      - id: copy.common-indices
        level: must
        says: Elements are matched by index, not by position, and only indices that both arrays have are copied.
        then: *copied

  ${op}ensure:
    in:
      src: { type: "${Array}?", from: "chance(0.03) ? null : any(${Array})" }
      dimen: { type: int, from: rankOf(src) }
      ordering: Order
    out: { result: "${Array}?" }
    c: { symbol: "${symbol}_ensure" }
    requires: [int(ordering) >= 0 && int(ordering) <= 2]
    let: { row: ordering == Order.ROW_MAJOR }
    cases:
      - id: ensure.other-rank
        level: must
        says: Ensuring NULL, or another rank than the array has, gives NULL.
        source: sidl_int_IOR.h, ensure
        when: isNull(src) || dimen != rankOf(src)
        given: { dimen: "between(1, 7)" }
        weight: 0.05
        returns: { result: "null" }
      - id: ensure.fits
        level: must
        says: An array that has the order already comes back itself, with one more reference.
        source: sidl_int_IOR.h, ensure
        when: ordering == Order.GENERAL || isOrdered(src, row)
        returns: { result: src }
        then: { "arrays[src].refs": "arrays[src].refs + 1" }
      - id: ensure.reorders
        level: must
        says: An array in another order gives a new dense array with the same bounds and a copy of the elements.
        source: sidl_int_IOR.h, ensure
        when: "!mayBeOrdered(src, row)"
        given: { ordering: "oneOf(Order.COLUMN_MAJOR, Order.ROW_MAJOR)" }
        creates: [result]
        ensures: [out.result != null]
        then: &sameOrCopied
          arrays[out.result]: "out.result == src ? oneMore(src) : denseCopy(src, row)"
          stores[newStore]: contentsOf(src, row)
      - id: ensure.either
        level: must
        says: Where the order test is open, the result is the array with one more reference, or a new dense copy.
        source: sidl_int_IOR.h, ensure
        weight: 0
        adopts: [result]
        ensures: [out.result != null && (out.result == src || fresh(out.result))]
        then: *sameOrCopied
