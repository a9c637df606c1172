group: slice
source: sidl_int_IOR.h, slice

operations:
  ${op}slice:
    in:
      src: ${Array}?
      dimen: { type: int, from: "oneOf(rankOf(src), between(1, max(1, rankOf(src))), between(-1, rankOf(src) + 1))" }
      numElem: { type: List<int>?, from: "someCounts(src, dimen)" }
      srcStart: { type: List<int>?, from: "someStarts(src, numElem)" }
      srcStride: { type: List<int>?, from: "someSteps(src, numElem, srcStart)" }
      newStart: { type: List<int>?, from: "dimen < 1 || dimen > 7 || chance(0.4) ? null : someLowers(dimen)" }
    out: { result: "${Array}?" }
    c: { symbol: "${symbol}_slice" }
    requires:
      - isNull(src) || all([numElem, srcStart, srcStride], vector => vector == null || len(vector) == rankOf(src))
      - newStart == null || (len(newStart) == dimen && all(newStart, low => isInt32(low + maxElements)))
      - numElem == null || isModest(numElem)
    let:
      counts: "isNull(src) ? [] : numElem ?? []"
      starts: "isNull(src) ? [] : srcStart ?? arrays[src].lower"
      steps: srcStride ?? repeat(1, len(counts))
      kept: filter(range(len(counts)), axis => counts[axis] != 0)
    cases:
      - id: slice.null
        level: must
        says: A NULL source, or NULL counts, give NULL.
        when: isNull(src) || numElem == null
        returns: &refused { result: "null" }
      - id: slice.bad-rank
        level: must
        says: A new rank below one or above the source's gives NULL.
        when: dimen < 1 || dimen > rankOf(src)
        returns: *refused
      - id: slice.rank-and-counts
        level: must
        says: A new rank that is not the number of counts other than zero gives NULL.
        when: len(kept) != dimen
        returns: *refused
      - id: slice.start-outside
        level: must
        says: A start outside the source's bounds gives NULL, on an axis that is dropped too.
        when: "!isInside(src, starts)"
        returns: *refused
      - id: slice.negative-count
        level: should
        says: A count is a number of elements, so a negative one gives NULL.
        when: isInverted(counts)
        returns: *refused
      - id: slice.end-outside
        level: must
        says: A slice that would run past the source's bounds gives NULL.
        when: some(kept, axis => !covers(src, axis, starts[axis] + (counts[axis] - 1) * steps[axis]))
        returns: *refused
      - id: slice.view
        level: must
        says: A slice is a new array over the chosen elements of its source, and a write to either shows in both.
        let:
          lowers: newStart ?? map(kept, axis => starts[axis])
          atEdge: some(kept, axis => !covers(src, axis, starts[axis] + counts[axis] * steps[axis]))
          # A step along an axis of one element moves nowhere, and may be too large to multiply.
          strides: >-
            map(kept, axis => counts[axis] == 1 && steps[axis] != 1 ? 0 : arrays[src].stride[axis] * steps[axis])
        adopts: [result]
        ensures: ["out.result == null ? atEdge : fresh(out.result)"]
        then:
          arrays: >-
            out.result == null ? arrays : put(arrays, out.result, { ...arrays[src], lower: lowers, stride: strides,
            extent: map(kept, axis => counts[axis]), first: cellAt(src, starts), parent: src, refs: 1 })
          unsettled: >-
            map(filter(range(dimen), axis => out.result != null && newStart == null && lowers[axis] != starts[axis]),
            axis => ({ array: out.result, axis: axis, leading: starts[axis] }))
        also:
          # To the letter, the header refuses start + count * stride past a bound. That would bar the last element of
          # every axis, against its own account of the counts.
          - id: slice.to-the-edge
            level: should
            says: A slice can take the last element of an axis.
            when: atEdge
            ensures: [out.result != null]
