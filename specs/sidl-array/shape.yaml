group: shape
source: sidlArray.h and sidl_int_IOR.h, the function of this name

operations:
  ${op}dimen:
    in: &array { array: "${Array}?" }
    out: { result: int }
    c: { symbol: "${symbol}_dimen" }
    cases:
      - id: dimen.rank
        level: must
        says: The dimension is the number of axes, and zero for NULL.
        returns: { result: rankOf(array) }

  ${op}lower:
    in: &axis { <<: *array, axis: { type: int, from: anyAxis(array) } }
    out: { result: int }
    c: { symbol: "${symbol}_lower" }
    observer: true
    cases:
      - id: slice.default-lower
        level: open
        says: >-
          When a slice drops an axis and is given no new lower bounds, they may be the starts of the axes that stay
          or the leading starts.
        source: sidl_int_IOR.h, slice
        when: len(unsettled) > 0 && first(unsettled).array == array && first(unsettled).axis == axis
        weight: 0
        observe: >-
          out.result == arrays[array].lower[axis] ? "the axes that stay" :
          out.result == first(unsettled).leading ? "the leading starts" : "neither"
        then:
          arrays[array].lower: replace(arrays[array].lower, axis, out.result)
          unsettled: slice(unsettled, 1)
      - id: lower.bad-axis
        level: must
        says: The lower bound of an axis that is not there is zero.
        when: "!hasAxis(array, axis)"
        returns: { result: 0 }
      - id: lower.bound
        level: must
        says: The lower bound is the first valid index of the axis.
        returns: { result: "arrays[array].lower[axis]" }

  ${op}upper:
    in: *axis
    out: { result: int }
    c: { symbol: "${symbol}_upper" }
    cases:
      - id: upper.bad-axis
        level: must
        says: The upper bound of an axis that is not there is -1.
        when: "!hasAxis(array, axis)"
        returns: { result: -1 }
      - id: upper.bound
        level: must
        says: The upper bound is the last valid index of the axis.
        returns: { result: "upperOf(array, axis)" }

  ${op}length:
    in: *axis
    out: { result: int }
    c: { symbol: "${symbol}_length" }
    observer: true
    cases:
      # Nothing else about such an array is specified, so the model lets go of it.
      - id: length.never-negative
        level: should
        says: A length counts elements, so an axis whose upper bound lies below its lower bound has length zero.
        when: len(inverted) > 0 && first(inverted).array == array
        weight: 0
        returns: { result: 0 }
        then: { inverted: "[]" }
        destroys: array
      - id: length.bad-axis
        level: must
        says: The length of an axis that is not there is -1.
        when: "!hasAxis(array, axis)"
        returns: { result: -1 }
      - id: length.count
        level: must
        says: The length is the number of valid indices of the axis.
        returns: { result: "arrays[array].extent[axis]" }

  ${op}stride:
    in: *axis
    out: { result: int }
    c: { symbol: "${symbol}_stride" }
    cases:
      - id: stride.bad-axis
        level: must
        says: The stride of an axis that is not there is zero.
        when: "!hasAxis(array, axis)"
        returns: { result: 0 }
      - id: stride.step
        level: must
        says: The stride is the distance, in elements, between neighbours along the axis.
        when: arrays[array].strided && !isEmpty(array) && arrays[array].extent[axis] > 1
        returns: { result: "arrays[array].stride[axis]" }

templates:
  - for:
      - { name: isColumnOrder, row: "false" }
      - { name: isRowOrder, row: "true" }
    operations:
      ${op}${name}:
        in: *array
        out: { result: bool }
        c: { symbol: "${symbol}_${name}" }
        cases:
          - id: order.other
            level: must
            says: NULL, and an array that is not contiguous in that order, fail the order test.
            when: isNull(array) || !mayBeOrdered(array, ${row})
            returns: { result: false }
          - id: order.contiguous
            level: must
            says: An array that is contiguous in that order passes the order test.
            when: isOrdered(array, ${row})
            returns: { result: true }
          - id: order.unit-axis
            level: open
            says: An array may or may not count as ordered when only the stride of an axis of one element is off.
            when: arrays[array].strided && !isEmpty(array)
            observe: 'out.result ? "ordered" : "not ordered"'
