group: nested
source: Integer.java, toArray and fromArray

templates:
  # `nest` folds a list `flat` by the extents `e`; `flat` and `extents` take nested `values` apart, once `filled`
  # has shown that their first rows exist.
  - for:
      - n: 1
        Nested: List<${T}>
        nest: flat
        flat: values
        extents: "[len(values)]"
        filled: len(values) > 0
      - n: 2
        Nested: List<List<${T}>>
        nest: chunks(flat, e[1])
        flat: flatten(values)
        extents: "[len(values), len(values[0])]"
        filled: len(values) > 0
      - n: 3
        Nested: List<List<List<${T}>>>
        nest: chunks(chunks(flat, e[2]), e[1])
        flat: flatten(flatten(values))
        extents: "[len(values), len(values[0]), len(values[0][0])]"
        filled: len(values) > 0 && len(values[0]) > 0
      - n: 4
        Nested: List<List<List<List<${T}>>>>
        nest: chunks(chunks(chunks(flat, e[3]), e[2]), e[1])
        flat: flatten(flatten(flatten(values)))
        extents: "[len(values), len(values[0]), len(values[0][0]), len(values[0][0][0])]"
        filled: len(values) > 0 && len(values[0]) > 0 && len(values[0][0]) > 0
      - n: 5
        Nested: List<List<List<List<List<${T}>>>>>
        nest: chunks(chunks(chunks(chunks(flat, e[4]), e[3]), e[2]), e[1])
        flat: flatten(flatten(flatten(flatten(values))))
        extents: "[len(values), len(values[0]), len(values[0][0]), len(values[0][0][0]), len(values[0][0][0][0])]"
        filled: len(values) > 0 && len(values[0]) > 0 && len(values[0][0]) > 0 && len(values[0][0][0]) > 0
      - n: 6
        Nested: List<List<List<List<List<List<${T}>>>>>>
        nest: chunks(chunks(chunks(chunks(chunks(flat, e[5]), e[4]), e[3]), e[2]), e[1])
        flat: flatten(flatten(flatten(flatten(flatten(values)))))
        extents: >-
          [len(values), len(values[0]), len(values[0][0]), len(values[0][0][0]),
          len(values[0][0][0][0]), len(values[0][0][0][0][0])]
        filled: >-
          len(values) > 0 && len(values[0]) > 0 && len(values[0][0]) > 0 &&
          len(values[0][0][0]) > 0 && len(values[0][0][0][0]) > 0
      - n: 7
        Nested: List<List<List<List<List<List<List<${T}>>>>>>>
        nest: chunks(chunks(chunks(chunks(chunks(chunks(flat, e[6]), e[5]), e[4]), e[3]), e[2]), e[1])
        flat: flatten(flatten(flatten(flatten(flatten(flatten(values))))))
        extents: >-
          [len(values), len(values[0]), len(values[0][0]), len(values[0][0][0]),
          len(values[0][0][0][0]), len(values[0][0][0][0][0]), len(values[0][0][0][0][0][0])]
        filled: >-
          len(values) > 0 && len(values[0]) > 0 && len(values[0][0]) > 0 &&
          len(values[0][0][0]) > 0 && len(values[0][0][0][0]) > 0 && len(values[0][0][0][0][0]) > 0
    operations:
      ${op}toArray${n}:
        in: { array: "${Array}" }
        out: { result: "${Nested}?" }
        cases:
          - id: nested.null
            when: isNull(array)
            returns: { result: "null" }
          - id: nested.to-array
            level: must
            says: The nested values are the elements, from position 0 whatever the lower bounds and the storage order.
            when: rankOf(array) == ${n} && (${n} == 1 || !isEmpty(array)) && !has(contentsOf(array, true), -1)
            let: { e: "arrays[array].extent", flat: "map(contentsOf(array, true), at => ${t}Values[at])" }
            returns: { result: "${nest}" }

      ${op}fromArray${n}:
        in:
          array: ${Array}
          values:
            type: ${Nested}?
            from: >-
              chance(0.05) ? null : bind(someExtents(${n}), e => bind(listOf(prod(e), i => any("${T}")), flat => ${nest}))
        cases:
          - id: nested.null
            when: values == null
            then: { "arrays[array]": nullArray }
          # Ragged values are the caller's mistake, and what they lead to is not specified.
          - id: nested.from-array
            level: must
            says: The array takes the shape of the nested values, lower bounds of zero, and new storage with a copy of them.
            when: >-
              len(${flat}) > 0 && ${filled} && bind(${extents}, e => len(${flat}) == prod(e) &&
              bind(${flat}, flat => values == ${nest}))
            then:
              arrays[array]: "{ ...dense(${code}, repeat(0, ${n}), ${extents}, true), strided: false }"
              stores[newStore]: range(len(${t}Values), len(${t}Values) + len(${flat}))
              ${t}Values: "[...${t}Values, ...${flat}]"

requirements:
  nested.null:
    level: must
    says: A null array gives null nested values, and null values make the array null.
