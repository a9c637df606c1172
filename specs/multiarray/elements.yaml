group: elements
source: IBM Array package, the method of this name

operations:
  get:
    in: &place { array: Array, index: { type: List<int>, from: someIndex(array) } }
    out: { value: double }
    cases:
      - &count
        id: index.count
        level: must
        says: An index vector without one entry for each axis throws InvalidArrayIndexException.
        when: len(index) != rankOf(array)
        fails: InvalidArrayIndexException
      - &negative
        id: index.negative
        level: must
        says: A negative index throws ArrayIndexOutOfBoundsException.
        when: some(index, i => i < 0)
        fails: ArrayIndexOutOfBoundsException
      - &beyond
        id: index.beyond
        level: must
        says: An index past the end of its axis throws ArrayIndexOutOfBoundsException.
        when: "!isInside(array, index)"
        fails: ArrayIndexOutOfBoundsException
      - id: assign.overlap-result
        level: open
        says: An assignment between overlapping views may or may not read everything before it writes.
        source: IBM Array package, assign
        when: storeOf(array)[cellAt(array, index)].doubtful
        observe: 'out.value == valueAt(array, index) ? "as if buffered" : "overwritten before it was read"'
      - id: elements.get
        level: must
        says: An element reads back as it was last written, through whichever view shares it.
        returns: { value: "valueAt(array, index)" }

  set:
    in: { <<: *place, value: { type: double, from: someValue } }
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
      source:
        type: Array
        from: oneOf(any(Array), pick(filter(live(Array), a => prod(shapeOf(a)) == prod(shapeOf(array)))))
    cases:
      - id: assign.other-shape
        level: must
        says: Assigning an array of another shape throws NonconformingArrayException, whatever its size.
        when: shapeOf(source) != shapeOf(array)
        fails: NonconformingArrayException
      - id: assign.overlap
        level: must
        says: An assignment between overlapping views changes nothing outside its target.
        when: >-
          arrays[source].store == arrays[array].store && arrays[source].cells != arrays[array].cells &&
          len(intersect(arrays[source].cells, arrays[array].cells)) > 0
        then:
          stores[arrays[array].store]: "written(array, map(contentsOf(source), old => ({ ...old, doubtful: true })))"
      - id: assign.array
        level: must
        says: Assigning an array copies each element to the same index of the target, and shares nothing.
        then: { "stores[arrays[array].store]": "written(array, contentsOf(source))" }
