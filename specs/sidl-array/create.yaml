group: create
source: sidl_int_IOR.h, the create functions

templates:
  - for:
      - &bounded
        name: createCol
        row: "false"
        inputs:
          dimen: { type: int, from: someRank }
          lower: { type: List<int>, from: someLowers(dimen) }
          upper: { type: List<int>, from: anyUppers(lower) }
        valid: areBounds(dimen, lower, upper)
        lowers: lower
        extents: extentsOf(lower, upper)
      - { <<: *bounded, name: createRow, row: "true" }
      - name: create1d
        row: "false"
        inputs: { size: { type: int, from: anyExtent(1) } }
        valid: isModest([size])
        lowers: "[0]"
        extents: "[size]"
      - &matrix
        name: create2dCol
        row: "false"
        inputs: { m: { type: int, from: anyExtent(2) }, n: { type: int, from: anyExtent(2) } }
        valid: isModest([m, n])
        lowers: "[0, 0]"
        extents: "[m, n]"
      - { <<: *matrix, name: create2dRow, row: "true" }
    operations:
      ${op}${name}:
        in: ${inputs}
        out: { result: "${Array}?" }
        c: { symbol: "${symbol}_${name}" }
        requires: ["${valid}"]
        let: { extent: "${extents}", made: "dense(${code}, ${lowers}, extent, ${row})" }
        cases:
          - id: create.inverted
            when: isInverted(extent)
            adopts: [result]
            ensures: [out.result == null || fresh(out.result)]
            then:
              inverted: "out.result == null ? [] : [{ array: out.result, axis: indexOf(extent, min(extent)) }]"
          - id: create.empty
            when: has(extent, 0)
            <<: &created
              creates: [result]
              ensures: [out.result != null]
              then:
                arrays[out.result]: made
                stores[newStore]: repeat(${fresh}, prod(extent))
          - id: create.dense
            <<: *created

requirements:
  create.inverted:
    level: should
    says: An upper bound more than one below the lower bound gives NULL or a new array, and does no harm.
  create.empty:
    level: must
    says: An upper bound one below the lower bound gives a valid array with no elements.
    source: BaseArray.java, reallocate
  create.dense:
    level: must
    says: A new array is dense in the order asked for, has the given inclusive bounds, and has one reference.

operations:
  ${op}create1dInit:
    in:
      size: { type: int, from: "chance(0.05) ? 0 : someExtent(1)" }
      data: { type: "List<${T}>?", from: 'chance(0.05) ? null : listOf(size, i => any("${T}"))' }
    out: { result: "${Array}?" }
    c: { symbol: "${symbol}_create1dInit" }
    requires: [size >= 0 && size <= maxElements, data == null || len(data) == size]
    cases:
      - id: create.from-data
        level: must
        says: A vector made from data starts at index 0 and holds a copy of the data.
        creates: [result]
        ensures: [out.result != null]
        then:
          arrays[out.result]: dense(${code}, [0], [size], false)
          stores[newStore]: "data == null ? repeat(${fresh}, size) : range(len(${t}Values), len(${t}Values) + size)"
          ${t}Values: "data == null ? ${t}Values : [...${t}Values, ...data]"

  ${op}cast:
    group: references
    in: { array: Array? }
    out: { result: "${Array}?" }
    c: { symbol: "${symbol}_cast" }
    cases:
      - id: cast.same-type
        level: must
        says: A cast to the array's own element type gives the array, and adds no reference.
        source: sidl_int_IOR.h, cast
        when: "!isNull(array) && arrays[array].element == ${code}"
        ensures: [out.result == array]
      - id: cast.other-type
        level: must
        says: A cast of NULL, or to another element type, gives NULL.
        source: sidl_int_IOR.h, cast
        returns: { result: "null" }
