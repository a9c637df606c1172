group: elements
source: sidl_int_IOR.h, the get and set functions

templates:
  # `n` is the number of indices. The vector form reads one for each axis, so it never gets another number.
  - for:
      - suffix: ""
        n: rankOf(array)
        fits: "true"
        index: indices
        weight: 5
        inputs: { indices: { type: List<int>, from: someIndex(array) } }
      - {
          suffix: 1,
          n: 1,
          fits: rankOf(a) == 1,
          index: "[i1]",
          weight: 1,
          inputs: &one { i1: { type: int, from: "nextIndex(array, [])" } },
        }
      - {
          suffix: 2,
          n: 2,
          fits: rankOf(a) == 2,
          index: "[i1, i2]",
          weight: 1,
          inputs: &two { <<: *one, i2: { type: int, from: "nextIndex(array, [i1])" } },
        }
      - {
          suffix: 3,
          n: 3,
          fits: rankOf(a) == 3,
          index: "[i1, i2, i3]",
          weight: 1,
          inputs: &three { <<: *two, i3: { type: int, from: "nextIndex(array, [i1, i2])" } },
        }
      - {
          suffix: 4,
          n: 4,
          fits: rankOf(a) == 4,
          index: "[i1, i2, i3, i4]",
          weight: 1,
          inputs: &four { <<: *three, i4: { type: int, from: "nextIndex(array, [i1, i2, i3])" } },
        }
      - {
          suffix: 5,
          n: 5,
          fits: rankOf(a) == 5,
          index: "[i1, i2, i3, i4, i5]",
          weight: 1,
          inputs: &five { <<: *four, i5: { type: int, from: "nextIndex(array, [i1, i2, i3, i4])" } },
        }
      - {
          suffix: 6,
          n: 6,
          fits: rankOf(a) == 6,
          index: "[i1, i2, i3, i4, i5, i6]",
          weight: 1,
          inputs: &six { <<: *five, i6: { type: int, from: "nextIndex(array, [i1, i2, i3, i4, i5])" } },
        }
      - {
          suffix: 7,
          n: 7,
          fits: rankOf(a) == 7,
          index: "[i1, i2, i3, i4, i5, i6, i7]",
          weight: 1,
          inputs: { <<: *six, i7: { type: int, from: "nextIndex(array, [i1, i2, i3, i4, i5, i6])" } },
        }
    operations:
      ${op}get${suffix}:
        in:
          array: &fitting { type: "${Array}?", from: "pick(filter(live(${Array}), a => ${fits}))" }
          ${inputs}:
        out: { result: "${T}" }
        c: { symbol: "${symbol}_get${suffix}" }
        weight: ${weight}
        requires: ["isNull(array) || len(${index}) == ${n}"]
        let: { index: "${index}" }
        cases:
          - id: get.null
            <<: &onNull { when: isNull(array), given: { array: "null" }, weight: 0.005 }
            returns: &zero { result: "${t}Values[0]" }
          - id: get.surplus-indices
            <<: &surplus { when: len(index) > rankOf(array), given: { array: "any(${Array})" }, weight: 0.005 }
            observe: 'out.result == ${t}Values[0] ? "zero" : "an element"'
          - id: get.too-few-indices
            <<: &tooFew { when: len(index) < rankOf(array), given: { array: "any(${Array})" }, weight: 0.005 }
            returns: *zero
          - id: get.outside
            <<: &outside { when: "!isInside(array, index)", weight: 0 }
            returns: *zero
          - id: get.fresh-string
            when: contentAt(array, index) == 0
            weight: 0
            returns: *zero
          - id: get.element
            when: contentAt(array, index) > 0
            returns: { result: "${t}Values[contentAt(array, index)]" }

      ${op}set${suffix}:
        in:
          array: *fitting
          ${inputs}:
          value: ${T}
        c: { symbol: "${symbol}_set${suffix}" }
        weight: ${weight}
        requires: ["isNull(array) || len(${index}) == ${n}", isWritable(array)]
        let: { index: "${index}" }
        cases:
          - { id: set.null, <<: *onNull }
          - id: set.surplus-indices
            <<: *surplus
            let: { leading: "slice(index, 0, rankOf(array))" }
            then:
              stores[arrays[array].store]: >-
                isInside(array, leading) ? replace(storeOf(array), cellAt(array, leading), -1) : storeOf(array)
          - { id: set.too-few-indices, <<: *tooFew }
          - { id: set.outside, <<: *outside }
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
