group: shape
source: IBM Array package, the method of this name

operations:
  rank:
    in: { array: Array }
    out: { rank: int }
    cases:
      - { id: shape.rank, level: must, says: The rank is the number of axes., returns: { rank: rankOf(array) } }

  shape:
    in: { array: Array }
    out: { shape: List<int> }
    cases:
      - id: shape.extents
        level: must
        says: The shape lists the extent of each axis, and is empty at rank 0.
        returns: { shape: shapeOf(array) }

  size:
    in: { array: Array }
    out: { size: int }
    cases:
      - id: shape.size
        level: must
        says: The size is the product of the extents, and 1 at rank 0.
        returns: { size: prod(shapeOf(array)) }

  axisSize:
    in: &axis { array: Array, axis: { type: int, from: "between(-3, rankOf(array) + 1)" } }
    out: { size: int }
    cases:
      - &negative
        id: axis.negative
        level: must
        says: A negative axis throws InvalidArrayAxisException.
        when: axis < 0
        fails: InvalidArrayAxisException
      - &beyond
        id: axis.beyond-rank
        level: must
        says: An axis at or past the rank throws InvalidArrayAxisException, so rank 0 has no valid axis.
        when: axis >= rankOf(array)
        fails: InvalidArrayAxisException
      - id: axis.size
        level: must
        says: The size of an axis is its extent.
        returns: { size: "shapeOf(array)[axis]" }

  last:
    in: *axis
    out: { index: int }
    cases:
      - *negative
      - *beyond
      - id: axis.last
        level: must
        says: The last index of an axis is its extent less one.
        returns: { index: "shapeOf(array)[axis] - 1" }
