group: copy
source: sidl_int_IOR.h, copy

operations:
  ${op}copy:
    in:
      src: ${Array}?
      dest:
        type: ${Array}?
        from: oneOf(any("${Array}?"), pick(filter(live(${Array}), a => a != src && len(commonCells(a, src)) > 0)))
    c: { symbol: "${symbol}_copy" }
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
      - id: copy.disjoint
        level: must
        says: Nothing is copied when the arrays have no index in common.
        when: len(targets) == 0
      - id: copy.onto-itself
        level: must
        says: Copying elements onto themselves, through one array or two, leaves them as they are.
        when: shared && sources == targets
      - id: copy.overlapping
        level: should
        says: When the elements that are written overlap those read, or one another, no other element changes.
        when: (shared && len(intersect(targets, sources)) > 0) || len(toSet(targets)) < len(targets)
        then:
          stores[arrays[dest].store]: "map(storeOf(dest), (content, cell) => has(targets, cell) ? -1 : content)"
      - id: copy.same-bounds
        level: must
        says: Between arrays with equal bounds every element is copied, whatever their storage orders.
        when: arrays[src].lower == arrays[dest].lower && arrays[src].extent == arrays[dest].extent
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
      src: ${Array}?
      dimen: { type: int, from: "oneOf(rankOf(src), between(1, 7))" }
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
        creates: [result]
        ensures: [out.result != null]
        then: &sameOrCopied
          arrays[out.result]: "out.result == src ? oneMore(src) : denseCopy(src, row)"
          stores[newStore]: contentsOf(src, row)
      - id: ensure.either
        level: must
        says: Where the order test is open, the result is the array with one more reference, or a new dense copy.
        source: sidl_int_IOR.h, ensure
        adopts: [result]
        ensures: [out.result != null && (out.result == src || fresh(out.result))]
        then: *sameOrCopied
