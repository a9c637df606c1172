group: create
source: sidl_int_IOR.h, the create functions

templates:
  - for:
      - {
          name: createCol,
          row: "false",
          inputs:
            &bounds {
              dimen: { type: int, from: someRank },
              lower: { type: List<int>, from: someLowers(dimen) },
              upper: { type: List<int>, from: "uppersFor(lower, someExtents(dimen))" },
            },
          valid: &areBounds "areBounds(dimen, lower, upper)",
          lowers: lower,
          extents: &extents "extentsOf(lower, upper)",
          empty: &emptyBounds { upper: "uppersFor(lower, someExtentsWith(dimen, 0))" },
          negative: &invertedBounds { upper: "uppersFor(lower, someExtentsWith(dimen, between(-3, -1)))" },
        }
      - {
          name: createRow,
          row: "true",
          inputs: *bounds,
          valid: *areBounds,
          lowers: lower,
          extents: *extents,
          empty: *emptyBounds,
          negative: *invertedBounds,
        }
      - {
          name: create1d,
          row: "false",
          inputs: { size: { type: int, from: someExtent(1) } },
          valid: "isModest([size])",
          lowers: "[0]",
          extents: "[size]",
          empty: { size: "0" },
          negative: { size: "between(-3, -1)" },
        }
      - {
          name: create2dCol,
          row: "false",
          inputs: &matrix { m: { type: int, from: someExtent(2) }, n: { type: int, from: someExtent(2) } },
          valid: "isModest([m, n])",
          lowers: "[0, 0]",
          extents: "[m, n]",
          empty: &emptyMatrix { m: "between(0, 2)", n: "m == 0 ? between(0, 2) : 0" },
          negative: &invertedMatrix { m: "between(-2, 2)", n: "between(-2, -1)" },
        }
      - {
          name: create2dRow,
          row: "true",
          inputs: *matrix,
          valid: "isModest([m, n])",
          lowers: "[0, 0]",
          extents: "[m, n]",
          empty: *emptyMatrix,
          negative: *invertedMatrix,
        }
    operations:
      ${op}${name}:
        in: ${inputs}
        out: { result: "${Array}?" }
        c: { symbol: "${symbol}_${name}" }
        weight: 0.5
        requires: ["${valid}"]
        let: { extent: "${extents}", made: "dense(${code}, ${lowers}, extent, ${row})" }
        cases:
          - id: create.inverted
            when: isInverted(extent)
            given: ${negative}
            weight: 0.01
            adopts: [result]
            ensures: [out.result == null || fresh(out.result)]
            then:
              inverted: "out.result == null ? [] : [{ array: out.result, axis: indexOf(extent, min(extent)) }]"
          - id: create.empty
            when: has(extent, 0)
            given: ${empty}
            weight: 0.03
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
    weight: 2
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
    weight: 0.5
    cases:
      - id: cast.same-type
        level: must
        says: A cast to the array's own element type gives the array, and adds no reference.
        source: sidl_int_IOR.h, cast
        when: "!isNull(array) && arrays[array].element == ${code}"
        given: { array: "pick(filter(live(Array), a => arrays[a].element == ${code}))" }
        ensures: [out.result == array]
      - id: cast.other-type
        level: must
        says: A cast of NULL, or to another element type, gives NULL.
        source: sidl_int_IOR.h, cast
        returns: { result: "null" }
