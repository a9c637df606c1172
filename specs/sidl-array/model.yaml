state:
  # An array is a window on a store. `refs` counts the caller's references; `first` is the cell at the lower bounds.
  # `strided` is false where the implementation was free to choose the layout, so that `stride` is the model's own.
  arrays: >-
    Map<Array, { element: int, lower: List<int>, extent: List<int>, stride: List<int>, strided: bool,
    store: int, first: int, borrowed: bool, parent: Array?, refs: int }>
  # A cell holds a position in its type's list of values (`intValues` and so on), so that moving elements needs no
  # type. Position 0 is the type's zero, and -1 is uninitialised: such a cell is never compared.
  stores: Map<int, List<int>>
  blocks: Map<Block, int>
  # Axes that the model has to ask about before it goes on: see `settle`.
  inverted: "List<{ array: Array, axis: int }>"
  unsettled: "List<{ array: Array, axis: int, leading: int }>"

settle:
  - { when: len(inverted) > 0, call: "length(first(inverted).array, first(inverted).axis)" }
  - { when: len(unsettled) > 0, call: "lower(first(unsettled).array, first(unsettled).axis)" }

defs:
  maxElements: 256
  newStore: len(stores)
  "isInt32(n: int)": n >= -2147483648 && n <= 2147483647

  "rankOf(a: Array?)": "a == null ? 0 : len(arrays[a].lower)"
  "isNull(a: Array?)": rankOf(a) == 0
  "isEmpty(a: Array)": has(arrays[a].extent, 0)
  "hasAxis(a: Array?, axis: int)": axis >= 0 && axis < rankOf(a)
  "upperOf(a: Array, axis: int)": arrays[a].lower[axis] + arrays[a].extent[axis] - 1
  "covers(a: Array, axis: int, i: int)": i >= arrays[a].lower[axis] && i <= upperOf(a, axis)
  "isInside(a: Array?, index: List<int>)": >-
    !isNull(a) && len(index) == rankOf(a) && all(index, (i, axis) => covers(a, axis, i))

  "extentsOf(lower: List<int>, upper: List<int>)": map(lower, (low, axis) => upper[axis] - low + 1)
  "isModest(extent: List<int>)": prod(map(extent, n => max(1, abs(n)))) <= maxElements
  "isInverted(extent: List<int>)": some(extent, n => n < 0)
  "areBounds(rank: int, lower: List<int>, upper: List<int>)": >-
    rank >= 1 && rank <= 7 && len(lower) == rank && len(upper) == rank && isModest(extentsOf(lower, upper))

  "denseStrides(extent: List<int>, row: bool)": >-
    map(extent, (n, axis) => prod(row ? slice(extent, axis + 1) : slice(extent, 0, axis)))
  "dense(element: int, lower: List<int>, extent: List<int>, row: bool)": >-
    { element: element, lower: lower, extent: extent, stride: denseStrides(extent, row), strided: true,
    store: newStore, first: 0, borrowed: false, parent: null, refs: 1 }
  "denseCopy(a: Array, row: bool)": dense(arrays[a].element, arrays[a].lower, arrays[a].extent, row)
  "oneMore(a: Array)": "{ ...arrays[a], refs: arrays[a].refs + 1 }"

  # Between these two the text leaves the answer open: the stride of an axis of one element moves nowhere.
  "isOrdered(a: Array, row: bool)": >-
    arrays[a].strided && arrays[a].stride == denseStrides(arrays[a].extent, row)
  "mayBeOrdered(a: Array, row: bool)": >-
    !arrays[a].strided || isEmpty(a) || all(denseStrides(arrays[a].extent, row),
    (stride, axis) => arrays[a].extent[axis] == 1 || arrays[a].stride[axis] == stride)

  # The cells of a box, with the last axis varying fastest.
  "walk(start: int, extent: List<int>, stride: List<int>)": >-
    fold(extent, [start], (cells, n, axis) => flatMap(cells, cell => map(range(n), i => cell + i * stride[axis])))
  "cellAt(a: Array, index: List<int>)": >-
    bind(arrays[a], v => v.first + sum(map(index, (i, axis) => (i - v.lower[axis]) * v.stride[axis])))
  "storeOf(a: Array)": stores[arrays[a].store]
  "contentAt(a: Array, index: List<int>)": storeOf(a)[cellAt(a, index)]
  "isWritten(a: Array?, index: List<int>)": isInside(a, index) && contentAt(a, index) >= 0
  "contentsOf(a: Array, row: bool)": >-
    bind(arrays[a], v => map(row ? walk(v.first, v.extent, v.stride) : walk(v.first, reverse(v.extent),
    reverse(v.stride)), cell => stores[v.store][cell]))

  # Storing a string frees the one before it, and the text does not say whose a borrowed string is.
  "isWritable(a: Array?)": isNull(a) || !arrays[a].borrowed || arrays[a].element != 10
  "isSlice(a: Array?)": "!isNull(a) && arrays[a].parent != null"
  "isBorrowed(a: Array?)": "!isNull(a) && arrays[a].borrowed"

  # The cells of `a` at the indices that `b` has too.
  "commonCells(a: Array?, b: Array?)": >-
    isNull(a) || rankOf(a) != rankOf(b) ? [] :
    bind(map(arrays[a].lower, (low, axis) => max(low, arrays[b].lower[axis])), corner =>
    isInside(a, corner) && isInside(b, corner) ? walk(cellAt(a, corner),
    map(corner, (low, axis) => min(upperOf(a, axis), upperOf(b, axis)) - low + 1), arrays[a].stride) : [])
  # How far strides reach below and above the first element.
  "reachOf(extent: List<int>, stride: List<int>, sign: int)": >-
    sum(map(extent, (n, axis) => max(0, sign * stride[axis] * (n - 1))))
