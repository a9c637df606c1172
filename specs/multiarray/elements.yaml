group: elements
source: IBM Array package, the method of this name

operations:
  get:
    in: &place { array: Array, index: { type: List<int>, from: someIndex(array) } }
    out: { value: double }
    weight: 4
    cases:
      - &count
        id: index.count
        level: must
        says: An index vector without one entry for each axis throws InvalidArrayIndexException.
        when: len(index) != rankOf(array)
        given: { index: "repeat(0, max(0, rankOf(array) + oneOf(-1, 1)))" }
        weight: 0.1
        fails: InvalidArrayIndexException
      - &negative
        id: index.negative
        level: must
        says: A negative index throws ArrayIndexOutOfBoundsException.
        when: some(index, i => i < 0)
        given: { index: "replace(someIndex(array), someAxis(array), between(-2, -1))" }
        weight: 0.1
        fails: ArrayIndexOutOfBoundsException
      - &beyond
        id: index.beyond
        level: must
        says: An index past the end of its axis throws ArrayIndexOutOfBoundsException.
        when: "!isInside(array, index)"
        given: { index: "bind(someAxis(array), axis => replace(someIndex(array), axis, shapeOf(array)[axis]))" }
        weight: 0.1
        fails: ArrayIndexOutOfBoundsException
      - id: assign.overlap-result
        level: open
        says: An assignment between overlapping views may or may not read everything before it writes.
        source: IBM Array package, assign
        when: storeOf(array)[cellAt(array, index)].doubtful
        given: { array: "pick(filter(live(Array), a => !isCertain(a)))" }
        weight: 0.3
        observe: 'out.value == valueAt(array, index) ? "as if buffered" : "overwritten before it was read"'
      - id: elements.get
        level: must
        says: An element reads back as it was last written, through whichever view shares it.
        returns: { value: "valueAt(array, index)" }

  set:
    in: { <<: *place, value: { type: double, from: someValue } }
    weight: 4
    cases:
      - *count
      - *negative
      - *beyond
      - id: elements.set
        level: must
        says: Writing changes that one element.
        then:
          stores[arrays[array].store]: replace(storeOf(array), cellAt(array, index), first(certain([value])))

  assignScalar:
    in: { array: Array, value: { type: double, from: someValue } }
    cases:
      - id: assign.scalar
        level: must
        says: Assigning a scalar writes every element of the array, and nothing outside it.
        source: IBM Array package, assign
        then: { "stores[arrays[array].store]": "written(array, certain(repeat(value, len(arrays[array].cells))))" }

  assign:
    in:
      array: Array
      source: { type: Array, from: "pick(filter(live(Array), a => a != array && shapeOf(a) == shapeOf(array)))" }
    weight: 3
    cases:
      - id: assign.other-shape
        level: must
        says: Assigning an array of another shape throws NonconformingArrayException, whatever its size.
        when: shapeOf(source) != shapeOf(array)
        # Often one of the same size, or one that a library might broadcast.
        given:
          source: >-
            oneOf(any(Array), pick(filter(live(Array), a => shapeOf(a) != shapeOf(array) &&
            prod(shapeOf(a)) == prod(shapeOf(array)))),
            pick(filter(live(Array), a => shapeOf(a) != shapeOf(array) && len(shapeOf(a)) <= len(shapeOf(array)) &&
            all(reverse(shapeOf(a)), (n, i) => n == 1 || n == reverse(shapeOf(array))[i]))))
        fails: NonconformingArrayException
      - id: assign.overlap
        level: must
        says: An assignment between overlapping views changes nothing outside its target.
        when: >-
          arrays[source].store == arrays[array].store && arrays[source].cells != arrays[array].cells &&
          len(intersect(arrays[source].cells, arrays[array].cells)) > 0
        given:
          source: >-
            pick(filter(live(Array), a => arrays[a].store == arrays[array].store && shapeOf(a) == shapeOf(array) &&
            arrays[a].cells != arrays[array].cells))
        weight: 0.3
        then:
          stores[arrays[array].store]: "written(array, map(contentsOf(source), old => ({ ...old, doubtful: true })))"
      - id: assign.array
        level: must
        says: Assigning an array copies each element to the same index of the target, and shares nothing.
        then: { "stores[arrays[array].store]": "written(array, contentsOf(source))" }
