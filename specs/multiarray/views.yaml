group: views
source: IBM Array package, the method of this name, and Range

defs:
  "stepOf(s: Subscript)": "s.step ?? ((s.last ?? s.first) < s.first ? -1 : 1)"
  "runsAway(s: Subscript)": ((s.last ?? s.first) - s.first) * stepOf(s) < 0
  "indicesOf(s: Subscript)": map(range(div((s.last ?? s.first) - s.first, stepOf(s)) + 1), n => s.first + n * stepOf(s))
  "sectionShape(subscripts: List<Subscript>)": map(filter(subscripts, s => s.last != null), s => len(indicesOf(s)))
  "sectionCells(a: Array, subscripts: List<Subscript>)": >-
    map(product(map(subscripts, s => indicesOf(s))), index => cellAt(a, index))
  # With two mistakes in one call either exception would do, so there is at most one. A range whose `last` lies
  # outside the axis without being reached is not specified.
  "mistakes(s: Subscript, extent: int)": >-
    count([s.first < 0, s.step == 0, (s.last ?? 0) < 0, max(s.first, s.last ?? 0) >= extent, runsAway(s)], is => is)
  "isClear(a: Array, subscripts: List<Subscript>)": >-
    all(subscripts, s => (s.last != null || s.step == null) && abs(s.first) + abs(s.last ?? 0) <= 512) &&
    (len(subscripts) != rankOf(a) ? all(subscripts, s => s.first == 0 && s.last == null) && !has(shapeOf(a), 0) :
    sum(map(subscripts, (s, axis) => mistakes(s, shapeOf(a)[axis]))) <= 1 && all(subscripts, (s, axis) =>
    s.step == 0 || runsAway(s) || ((s.last ?? 0) >= 0 && (s.last ?? 0) < shapeOf(a)[axis]) || has(indicesOf(s), s.last ?? s.first)))
  "single(i: int)": "{ first: i, last: null, step: null }"

domains:
  "someSubscript(n: int)": >-
    bind([between(0, max(0, n - 1)), between(0, max(0, n - 1))], ends => oneOf(single(ends[0]),
    { first: 0, last: max(0, n - 1), step: null }, { first: ends[0], last: ends[1], step: null },
    { first: ends[0], last: ends[1], step: between(1, 3) * (ends[1] < ends[0] ? -1 : 1) }))
  "badSubscript(n: int)": >-
    oneOf(single(oneOf(-1, n)), { first: oneOf(-1, n), last: 0, step: null }, { first: 0, last: oneOf(-1, n), step: null },
    { first: 0, last: 0, step: 0 }, { first: 0, last: 1, step: -1 })
  "someSubscripts(a: Array)": >-
    bind(map(shapeOf(a), n => someSubscript(n)), good => oneOf(good, good,
    bind(pick(range(rankOf(a))), axis => replace(good, axis, badSubscript(shapeOf(a)[axis]))),
    repeat(single(0), max(0, rankOf(a) + oneOf(-1, 1)))))
  "factors(n: int)": >-
    n == 0 ? shuffle([0, between(1, 3)]) : n == 1 && chance(0.5) ? [] :
    bind(pick(filter(range(1, n + 1), d => n % d == 0)), d => oneOf([n], [d, div(n, d)], shuffle([1, d, div(n, d)]),
    bind(pick(filter(range(1, d + 1), e => d % e == 0)), e => [e, div(d, e), div(n, d)])))

templates:
  - for:
      - name: section
        result:
          id: section.view
          says: >-
            A section is a writable view of the chosen elements. A range is inclusive and keeps its axis; a single
            index removes it, down to rank 0.
          let: { seen: "{ ...arrays[array], shape: sectionShape(subscripts), cells: sectionCells(array, subscripts) }" }
          # A view of everything may be the array itself.
          adopts: [part]
          ensures: ["fresh(out.part) || arrays[out.part] == seen"]
          then: { "arrays[out.part]": seen }
      - name: getSection
        result:
          id: section.copy
          says: Getting a range of elements gives a copy of them.
          source: IBM Array package, get
          creates: [part]
          then:
            arrays[out.part]: owner(sectionShape(subscripts))
            stores[newStore]: map(sectionCells(array, subscripts), cell => storeOf(array)[cell])
    operations:
      ${name}:
        in: { array: Array, subscripts: { type: List<Subscript>, from: someSubscripts(array) } }
        out: { part: Array }
        requires: ["isClear(array, subscripts)"]
        cases:
          - id: section.count
            level: should
            says: A section without one subscript for each axis throws InvalidArrayIndexException.
            when: len(subscripts) != rankOf(array)
            fails: InvalidArrayIndexException
          - id: range.negative-first
            level: must
            says: A range that starts below zero throws InvalidRangeException.
            when: some(subscripts, s => s.last != null && s.first < 0)
            fails: InvalidRangeException
          - id: range.zero-step
            level: should
            says: A range with a step of zero throws ArithmeticException.
            when: some(subscripts, s => s.step == 0)
            fails: ArithmeticException
          - id: range.wrong-way
            level: open
            says: A step that leads away from the last index may be refused or give an empty axis.
            when: some(subscripts, s => runsAway(s))
            adopts: [part]
            ends: true
          - id: section.negative
            level: must
            says: A section that reaches below index zero throws ArrayIndexOutOfBoundsException or InvalidRangeException.
            when: some(subscripts, s => min(s.first, s.last ?? 0) < 0)
            fails: [ArrayIndexOutOfBoundsException, InvalidRangeException]
          - id: section.beyond
            level: must
            says: A section that reaches past the end of an axis throws ArrayIndexOutOfBoundsException.
            when: some(subscripts, (s, axis) => max(s.first, s.last ?? 0) >= shapeOf(array)[axis])
            fails: ArrayIndexOutOfBoundsException
          - { level: must, "${result}": null }

operations:
  permuteAxes:
    in:
      array: Array
      axes:
        type: List<int>
        from: flawed(shuffle(range(rankOf(array))), repeat(oneOf(0, rankOf(array)), rankOf(array)))
    out: { view: Array }
    cases:
      - id: permute.count
        level: should
        says: A permutation without one entry for each axis is refused.
        when: len(axes) != rankOf(array)
        fails: any
      - id: permute.invalid-axis
        level: must
        says: A permutation that names an axis which is not there throws InvalidArrayAxisException.
        when: some(axes, axis => axis < 0 || axis >= rankOf(array))
        fails: InvalidArrayAxisException
      - id: permute.repeated-axis
        level: must
        says: A permutation that names an axis twice throws InvalidArrayAxisException.
        when: len(toSet(axes)) < len(axes)
        fails: InvalidArrayAxisException
      - id: permute.view
        level: must
        says: Permuting the axes gives a writable view whose axis k is the source's axis `axes[k]`.
        let:
          shape: map(axes, axis => shapeOf(array)[axis])
          seen: >-
            { ...arrays[array], shape: shape, cells: map(product(map(shape, n => range(n))),
            index => cellAt(array, map(range(len(axes)), axis => index[indexOf(axes, axis)]))) }
        adopts: [view]
        ensures: ["fresh(out.view) || arrays[out.view] == seen"]
        then: { "arrays[out.view]": seen }

  reshape:
    in:
      array: Array
      shape:
        type: List<int>
        from: bind(prod(shapeOf(array)), n => oneOf(factors(n), factors(max(0, n + between(-1, 1))), oneOf([-1], [-1, -n])))
    out: { copy: Array }
    requires: [isModest(shape)]
    cases:
      - id: reshape.negative-extent
        level: must
        says: Reshaping to a negative extent throws NonconformingArrayException, whatever the product.
        when: some(shape, n => n < 0)
        fails: NonconformingArrayException
      - id: reshape.other-size
        level: must
        says: Reshaping to another number of elements throws NonconformingArrayException.
        when: prod(shape) != prod(shapeOf(array))
        fails: NonconformingArrayException
      - id: reshape.copy
        level: must
        says: Reshaping gives a copy that takes the elements with the last axis varying fastest, from a view too.
        creates: [copy]
        then: { "arrays[out.copy]": owner(shape), "stores[newStore]": contentsOf(array) }
