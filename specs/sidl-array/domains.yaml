defs:
  "ofRank(rank: int)": filter(live(Array), a => rankOf(a) == rank)
  "uppersFor(lower: List<int>, extent: List<int>)": map(lower, (low, axis) => low + extent[axis] - 1)
  "fittingSteps(a: Array, axis: int, start: int, n: int)": >-
    filter([1, 1, 1, -1, -1, 2, 2, -2, 3, 0], step => step == 0 || covers(a, axis, start + max(0, n - 1) * step))
  # The indices of initialised elements that begin with `prefix`.
  "writtenFrom(a: Array, prefix: List<int>)": >-
    some(prefix, (i, axis) => !covers(a, axis, i)) ? [] : filter(product(map(arrays[a].lower,
    (low, axis) => axis < len(prefix) ? [prefix[axis]] : range(low, upperOf(a, axis) + 1))),
    index => contentAt(a, index) >= 0)

domains:
  # New arrays often resemble a live one, or no two would have an index in common.
  someRank: oneOf(between(1, 3), between(1, 7), pick(filter(map(live(Array), a => rankOf(a)), rank => rank > 0)))
  someLower: oneOf(0, 1, between(-3, 3), between(-100, 100))
  "someLowers(rank: int)": >-
    chance(0.08) ? repeat(oneOf(-2000000000, 2000000000), rank) :
    oneOf(repeat(0, rank), listOf(rank, axis => someLower), arrays[pick(ofRank(rank))].lower,
    map(arrays[pick(ofRank(rank))].lower, low => chance(1 / rank) ? low + oneOf(-1, 1) : low),
    map(arrays[pick(ofRank(rank))].lower, low => abs(low) > 1000 ? -low : low))
  "someExtent(rank: int)": >-
    rank == 1 ? size(1, 40) : rank == 2 ? between(1, 4) : rank == 3 || chance(0.15) ? between(1, 3) : between(1, 2)
  "someExtents(rank: int)": listOf(rank, axis => someExtent(rank))
  # These may also leave an axis empty, or put its upper bound further below the lower.
  "anyExtent(rank: int)": "chance(0.1 / rank) ? between(-3, 0) : someExtent(rank)"
  "anyUppers(lower: List<int>)": uppersFor(lower, map(lower, low => anyExtent(len(lower))))

  "someAxis(a: Array?)": "isNull(a) ? 0 : between(0, rankOf(a) - 1)"
  "anyAxis(a: Array?)": oneOf(someAxis(a), someAxis(a), oneOf(-1, rankOf(a), 7, any(int)))

  "within(a: Array, axis: int)": between(arrays[a].lower[axis], max(arrays[a].lower[axis], upperOf(a, axis)))
  "beyond(a: Array, axis: int)": "chance(0.1) ? any(int) : oneOf(arrays[a].lower[axis] - 1, upperOf(a, axis) + 1)"
  # Most indices lead to an initialised element, as only those can be compared.
  "nextIndex(a: Array?, prefix: List<int>)": >-
    bind(len(prefix), axis => !hasAxis(a, axis) ? between(0, 1) : chance(0.15 / rankOf(a)) ? beyond(a, axis) :
    bind(writtenFrom(a, prefix), written => len(written) == 0 || chance(0.3 / rankOf(a)) ? within(a, axis) :
    pick(written)[axis]))
  "someIndex(a: Array?)": >-
    isNull(a) ? [0] : bind(listOf(rankOf(a), axis => within(a, axis)), index => chance(0.15) ?
    bind(someAxis(a), axis => replace(index, axis, beyond(a, axis))) :
    bind(writtenFrom(a, []), written => len(written) == 0 || chance(0.3) ? index : pick(written)))

  # The arguments of a slice. Each mostly fits the source and those before it, and is sometimes just wrong.
  "someCounts(a: Array?, rank: int)": >-
    isNull(a) ? [1] : chance(0.03) ? null :
    bind(sample(range(rankOf(a)), max(0, min(chance(0.05) ? rank + oneOf(-1, 1) : rank, rankOf(a)))), kept =>
    map(arrays[a].extent, (n, axis) => !has(kept, axis) ? 0 : chance(0.05) ? oneOf(-1, n + 1) : between(1, max(1, n))))
  "someStarts(a: Array?, counts: List<int>?)": >-
    isNull(a) || counts == null || chance(0.2) ? null : map(arrays[a].extent, (n, axis) =>
    bind(between(0, max(0, n - max(1, counts[axis]))), gap =>
    chance(0.03) ? beyond(a, axis) : oneOf(arrays[a].lower[axis] + gap, upperOf(a, axis) - gap)))
  "someSteps(a: Array?, counts: List<int>?, starts: List<int>?)": >-
    isNull(a) || counts == null || chance(0.25) ? null : map(counts, (n, axis) =>
    chance(0.05) ? any(int) : pick(fittingSteps(a, axis, (starts ?? arrays[a].lower)[axis], n)))

  # Strides for the caller's memory: dense in either order, with gaps, or running backwards along some axes.
  "someStrides(extent: List<int>)": >-
    bind(oneOf(1, 1, 2), gap => map(denseStrides(extent, chance(0.5)), n => chance(0.15) ? -n * gap : n * gap))
