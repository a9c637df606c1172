format: 1
base: ../spec.yaml
version: checked
title: SIDL arrays, checked
doc: >-
  The arrays of Babel's Java classes. An array is an object that may hold no data, and is then a null array; a null
  reference counts as one too. Mistakes throw, and the garbage collector does the reference counting.
reference: ../../../suites/sidl-array/reference/checked.ts

changes:
  - remove:
      - groups/borrow
      - operations/*addRef
      - operations/*deleteRef
      - operations/*smartCopy
      - operations/*_cast
      - operations/*_ensure
      - operations/*_first
      - operations/*_create1dInit
      - handles/*Block
      - state/blocks
      - rules/memory
      # Every class inherits these from BaseArray.
      - operations/*_dimen
      - operations/*_lower
      - operations/*_upper
      - operations/*_length
      - operations/*_stride
      - operations/*_is*Order

  - add:
      errors:
        NullPointerException: { doc: The array is a null array. }
        ArrayIndexOutOfBoundsException: { doc: "An index, an axis or a pair of bounds is not valid." }

  - remove: [settle/0, state/inverted, requirements/length.never-negative]
  - remove: [operations/*/cases/create.inverted/adopts, operations/*/cases/create.inverted/ensures]
  - remove: [operations/*/cases/create.inverted/then]
  - set:
      operations/*/cases/create.inverted/fails: ArrayIndexOutOfBoundsException
      requirements/create.inverted:
        level: must
        says: An upper bound more than one below the lower bound throws ArrayIndexOutOfBoundsException.
        source: BaseArray.java, reallocate
        group: create

  - remove:
      - requirements/get.surplus-indices
      - requirements/get.too-few-indices
      - requirements/set.surplus-indices
      - requirements/set.too-few-indices
  - set:
      operations/*/cases/get.null: &onNull
        id: access.null
        when: isNull(array)
        fails: NullPointerException
      operations/*/cases/set.null: *onNull
      operations/*/cases/get.outside: &outside
        id: access.outside
        when: "!isInside(array, index)"
        fails: ArrayIndexOutOfBoundsException
      operations/*/cases/set.outside: *outside

  - set:
      operations/lower/cases/lower.bad-axis: &badAxis
        id: axis.invalid
        when: "!hasAxis(array, axis)"
        fails: ArrayIndexOutOfBoundsException
      operations/upper/cases/upper.bad-axis: *badAxis
      operations/length/cases/length.bad-axis: *badAxis
      operations/stride/cases/stride.bad-axis: *badAxis
  - add:
      operations/lower/cases: &axisOfNull
        - { id: access.null, when: isNull(array), fails: NullPointerException }
      operations/upper/cases: *axisOfNull
      operations/length/cases: *axisOfNull
      operations/stride/cases: *axisOfNull
    before: axis.invalid

rules:
  refusal:
    id: refusal.changes-nothing
    level: must
    says: A get or set that throws leaves every array as it was.
    source: Integer.java, get and set

requirements:
  access.null:
    level: must
    group: elements
    says: Asking a null array for an element, a bound, a length or a stride throws NullPointerException.
    source: BaseArray.java, checkBounds, lower, upper and stride
  access.outside:
    level: must
    group: elements
    says: An index outside the bounds, or of another rank, throws ArrayIndexOutOfBoundsException.
    source: BaseArray.java, checkBounds
  axis.invalid:
    level: must
    group: shape
    says: An axis that is not there throws ArrayIndexOutOfBoundsException.
    source: BaseArray.java, lower, upper and stride

defs:
  nullArray: dense(0, [], [], true)

operations:
  isNull:
    group: objects
    in: { array: Array }
    out: { result: bool }
    cases:
      - id: null.test
        level: must
        says: An array is null exactly when it holds no data. One with no elements is not null.
        source: BaseArray.java, isNull
        returns: { result: isNull(array) }

  destroy:
    group: objects
    in: { array: Array }
    cases:
      - id: null.destroy
        level: must
        says: Destroying an array makes it null. Its slices and smart copies keep the data.
        source: BaseArray.java, destroy
        then: { "arrays[array]": nullArray }

templates:
  - for: [{ files: [checked/objects.yaml, checked/nested.yaml] }]
    include: ../each-type.yaml
