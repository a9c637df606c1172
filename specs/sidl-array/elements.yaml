group: elements
source: sidl_int_IOR.h, the get and set functions

templates:
  # `n` is the number of indices. The vector form reads one for each axis, so it never gets another number.
  - for:
      - suffix: ""
        n: rankOf(array)
        index: indices
        inputs: { indices: { type: List<int>, from: someIndex(array) } }
      - { suffix: 1, n: 1, index: "[i1]", inputs: &one { i1: { type: int, from: "nextIndex(array, [])" } } }
      - suffix: 2
        n: 2
        index: "[i1, i2]"
        inputs: &two { <<: *one, i2: { type: int, from: "nextIndex(array, [i1])" } }
      - suffix: 3
        n: 3
        index: "[i1, i2, i3]"
        inputs: &three { <<: *two, i3: { type: int, from: "nextIndex(array, [i1, i2])" } }
      - suffix: 4
        n: 4
        index: "[i1, i2, i3, i4]"
        inputs: &four { <<: *three, i4: { type: int, from: "nextIndex(array, [i1, i2, i3])" } }
      - suffix: 5
        n: 5
        index: "[i1, i2, i3, i4, i5]"
        inputs: &five { <<: *four, i5: { type: int, from: "nextIndex(array, [i1, i2, i3, i4])" } }
      - suffix: 6
        n: 6
        index: "[i1, i2, i3, i4, i5, i6]"
        inputs: &six { <<: *five, i6: { type: int, from: "nextIndex(array, [i1, i2, i3, i4, i5])" } }
      - suffix: 7
        n: 7
        index: "[i1, i2, i3, i4, i5, i6, i7]"
        inputs: { <<: *six, i7: { type: int, from: "nextIndex(array, [i1, i2, i3, i4, i5, i6])" } }
    operations:
      ${op}get${suffix}:
        in:
          array: ${Array}?
          ${inputs}:
        out: { result: "${T}" }
        c: { symbol: "${symbol}_get${suffix}" }
        requires: ["isNull(array) || len(${index}) == ${n}"]
        let: { index: "${index}" }
        cases:
          - { id: get.null, when: isNull(array), returns: &zero { result: "${t}Values[0]" } }
          - id: get.surplus-indices
            when: len(index) > rankOf(array)
            observe: 'out.result == ${t}Values[0] ? "zero" : "an element"'
          - { id: get.too-few-indices, when: len(index) < rankOf(array), returns: *zero }
          - { id: get.outside, when: "!isInside(array, index)", returns: *zero }
          - { id: get.fresh-string, when: "contentAt(array, index) == 0", returns: *zero }
          - id: get.element
            when: contentAt(array, index) > 0
            returns: { result: "${t}Values[contentAt(array, index)]" }

      ${op}set${suffix}:
        in:
          array: ${Array}?
          ${inputs}:
          value: ${T}
        c: { symbol: "${symbol}_set${suffix}" }
        requires: ["isNull(array) || len(${index}) == ${n}", isWritable(array)]
        let: { index: "${index}" }
        cases:
          - { id: set.null, when: isNull(array) }
          - id: set.surplus-indices
            when: len(index) > rankOf(array)
            let: { leading: "slice(index, 0, rankOf(array))" }
            then:
              stores[arrays[array].store]: >-
                isInside(array, leading) ? replace(storeOf(array), cellAt(array, leading), -1) : storeOf(array)
          - { id: set.too-few-indices, when: len(index) < rankOf(array) }
          - { id: set.outside, when: "!isInside(array, index)" }
          - id: set.element
            then:
              stores[arrays[array].store]: replace(storeOf(array), cellAt(array, index), len(${t}Values))
              ${t}Values: "[...${t}Values, value]"

requirements:
  get.element:
    level: must
    says: An element reads back as it was last written, through whichever array shares it.
  get.fresh-string:
    level: must
    says: The elements of a new string array are NULL.
    source: sidl_string_IOR.h, the create functions
  get.null: { level: should, says: Reading from NULL gives zero., source: &silent sidl_int_IOR.c; the header is silent }
  get.outside: { level: should, says: Reading outside the bounds gives zero., source: *silent }
  get.too-few-indices: { level: should, says: Reading with fewer indices than axes gives zero., source: *silent }
  get.surplus-indices:
    level: open
    says: Reading with more indices than axes may give zero or ignore the surplus.
    source: *silent
  set.element: { level: must, says: Writing changes that one element. }
  set.null: { level: should, says: Writing to NULL does nothing., source: *silent }
  set.outside: { level: should, says: Writing outside the bounds does nothing., source: *silent }
  set.too-few-indices: { level: should, says: Writing with fewer indices than axes does nothing., source: *silent }
  set.surplus-indices:
    level: should
    says: Writing with more indices than axes changes no element but the one that the leading indices name.
    source: *silent

scenarios:
  - id: get.example.${t}
    level: must
    says: In ${t} arrays of each rank from 1 to 7, an element reads back through the functions for that rank.
    steps:
      - a1 = ${op}createRow(1, [0], [1])
      - >-
        ${op}set1(a1, 1, ${some})
      - ${op}get1(a1, 1)
      - a2 = ${op}createRow(2, [0, 1], [1, 2])
      - >-
        ${op}set2(a2, 0, 2, ${some})
      - ${op}get2(a2, 0, 2)
      - a3 = ${op}createRow(3, [0, 1, 2], [1, 2, 3])
      - >-
        ${op}set3(a3, 0, 2, 3, ${some})
      - ${op}get3(a3, 0, 2, 3)
      - a4 = ${op}createRow(4, [0, 1, 2, 3], [1, 2, 3, 4])
      - >-
        ${op}set4(a4, 0, 2, 3, 4, ${some})
      - ${op}get4(a4, 0, 2, 3, 4)
      - a5 = ${op}createRow(5, [0, 1, 2, 3, 4], [1, 2, 3, 4, 5])
      - >-
        ${op}set5(a5, 0, 2, 3, 4, 5, ${some})
      - ${op}get5(a5, 0, 2, 3, 4, 5)
      - a6 = ${op}createRow(6, [0, 1, 2, 3, 4, 5], [1, 2, 3, 4, 5, 6])
      - >-
        ${op}set6(a6, 0, 2, 3, 4, 5, 6, ${some})
      - ${op}get6(a6, 0, 2, 3, 4, 5, 6)
      - a7 = ${op}createRow(7, [0, 1, 2, 3, 4, 5, 6], [1, 2, 3, 4, 5, 6, 7])
      - >-
        ${op}set7(a7, 0, 2, 3, 4, 5, 6, 7, ${some})
      - ${op}get7(a7, 0, 2, 3, 4, 5, 6, 7)
