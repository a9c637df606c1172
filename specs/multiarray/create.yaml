group: create
source: IBM Array package, constructors and toJava

operations:
  create:
    in:
      shape:
        type: List<int>
        from: oneOf(bind(someShape, shape => flawed(shape, repeat(0, len(shape)))), shapeOf(any(Array)))
    out: { array: Array }
    requires: [isModest(shape)]
    cases:
      - id: create.negative-extent
        level: must
        says: A negative extent throws InvalidArrayShapeException.
        when: some(shape, n => n < 0)
        fails: InvalidArrayShapeException
      - id: create.rank-zero
        level: must
        says: An empty shape gives an array of one element, which is zero.
        when: len(shape) == 0
        <<: &zeros
          creates: [array]
          then: { "arrays[out.array]": owner(shape), "stores[newStore]": "certain(repeat(0.0, prod(shape)))" }
      - id: create.zero-extent
        level: must
        says: An extent of zero is legal, and gives an array with no elements.
        when: has(shape, 0)
        <<: *zeros
      - id: create.zeros
        level: must
        says: A new array has the given shape, and its elements are zero.
        <<: *zeros

  copy:
    in: { source: Array }
    out: { array: Array }
    cases:
      - id: create.copy
        level: must
        says: A copy has the shape and the elements of its source, and shares nothing with it.
        creates: [array]
        then: { "arrays[out.array]": owner(shapeOf(source)), "stores[newStore]": contentsOf(source) }

domains:
  # The length of a row, which now and then makes nested values ragged.
  "about(n: int)": "chance(0.1) ? between(1, 4) : n"

requirements:
  create.ragged:
    level: must
    says: Nested values whose rows differ in length throw InvalidArrayShapeException.

templates:
  - for:
      - rank: 0
        Nested: double
        draw: someValue
        flat: "[values]"
        shape: "[]"
        shaped: "true"
        even: "true"
        nest: valueAt(array, [])
      - rank: 1
        Nested: List<double>
        draw: listOf(someExtent(1), i => someValue)
        flat: values
        shape: "[len(values)]"
        shaped: "true"
        even: "true"
        nest: map(range(shapeOf(array)[0]), i => valueAt(array, [i]))
      - rank: 2
        Nested: List<List<double>>
        draw: bind(someExtent(2), n => listOf(between(1, 4), i => listOf(about(n), j => someValue)))
        flat: flatten(values)
        shape: "[len(values), len(values[0])]"
        shaped: len(values) > 0
        even: all(values, row => len(row) == len(values[0]))
        nest: map(range(shapeOf(array)[0]), i => map(range(shapeOf(array)[1]), j => valueAt(array, [i, j])))
      - rank: 3
        Nested: List<List<List<double>>>
        draw: >-
          bind([between(1, 3), someExtent(3)], n => listOf(between(1, 3), i => listOf(about(n[0]),
          j => listOf(about(n[1]), k => someValue))))
        flat: flatten(flatten(values))
        shape: "[len(values), len(values[0]), len(values[0][0])]"
        shaped: len(values) > 0 && len(values[0]) > 0
        even: >-
          all(values, plane => len(plane) == len(values[0]) && all(plane, row => len(row) == len(values[0][0])))
        nest: >-
          map(range(shapeOf(array)[0]), i => map(range(shapeOf(array)[1]), j => map(range(shapeOf(array)[2]),
          k => valueAt(array, [i, j, k]))))
    operations:
      fromValues${rank}:
        in: { values: { type: "${Nested}", from: "${draw}" } }
        out: { array: Array }
        # An empty outer list does not show the extents inside it.
        requires: ["${shaped}"]
        cases:
          - { id: create.ragged, when: "!(${even})", fails: InvalidArrayShapeException }
          - id: create.from-values
            level: must
            says: An array made from nested values has their shape and a copy of them.
            creates: [array]
            then: { "arrays[out.array]": "owner(${shape})", "stores[newStore]": "certain(${flat})" }

      toValues${rank}:
        group: elements
        in: { array: Array }
        out: { values: "${Nested}" }
        requires: ["rankOf(array) == ${rank}", isCertain(array)]
        cases:
          - id: elements.to-values
            level: must
            says: The nested values of an array are its elements, with the last axis innermost.
            returns: { values: "${nest}" }
