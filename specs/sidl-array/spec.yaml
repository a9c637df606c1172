format: 1
name: sidl-array
version: "1.0.4"
title: SIDL arrays
doc: >-
  The multi-dimensional arrays of Babel's C runtime: ranks 1 to 7, inclusive bounds, strides, views and reference
  counts. Errors are silent. `sidl-array@checked` is the profile of the Java classes, which throw.
reference: ../../suites/sidl-array/reference/index.ts
convention: sidl
c: { prefix: sidl_, status: false, free: sidl_String_free }

include: [model.yaml, domains.yaml, storage.yaml]

handles:
  Array: { abstract: true, doc: An array of any element type., c: { name: sidl__array } }
  Block: { abstract: true, doc: Elements in the caller's memory. }

enums:
  Order: [GENERAL, COLUMN_MAJOR, ROW_MAJOR]

structs:
  Fcomplex: { fields: { real: float, imaginary: float }, c: { name: sidl_fcomplex } }
  Dcomplex: { fields: { real: double, imaginary: double }, c: { name: sidl_dcomplex } }

rules:
  memory:
    id: memory.bounds
    level: must
    says: A call leaves its bounds and index vectors alone and writes inside the caller's memory only.
    source: sidl_int_IOR.h, const parameters

operations:
  type:
    group: shape
    in: { array: Array? }
    out: { result: int }
    c: { symbol: sidl__array_type }
    cases:
      - id: type.code
        level: must
        says: The type code names the element type, and is zero for NULL.
        source: sidlArray.h, sidl__array_type
        returns: { result: "isNull(array) ? 0 : arrays[array].element" }

templates:
  # The functions that need no element type also exist in an untyped form.
  - for: [{ op: "", Array: Array, symbol: sidl__array }]
    include: [shape.yaml, references.yaml]

  # `fresh` is what a new array holds: see `stores` in model.yaml.
  - for:
      - { t: bool, Name: Bool, T: bool, code: 1, zero: "false", fresh: -1 }
      - { t: char, Name: Char, T: char, code: 2, zero: '"\0"', fresh: -1 }
      - { t: dcomplex, Name: Dcomplex, T: Dcomplex, code: 3, zero: "{ real: 0.0, imaginary: 0.0 }", fresh: -1 }
      - { t: double, Name: Double, T: double, code: 4, zero: "0.0", fresh: -1 }
      - { t: fcomplex, Name: Fcomplex, T: Fcomplex, code: 5, zero: "{ real: 0.0, imaginary: 0.0 }", fresh: -1 }
      - { t: float, Name: Float, T: float, code: 6, zero: "0.0", fresh: -1 }
      - { t: int, Name: Int, T: int, code: 7, zero: "0", fresh: -1 }
      - { t: long, Name: Long, T: long, code: 8, zero: 0n, fresh: -1 }
      - { t: opaque, Name: Opaque, T: opaque, code: 9, zero: 0n, fresh: -1 }
      - { t: string, Name: String, T: string?, code: 10, zero: "null", fresh: 0 }
    handles:
      ${Name}Array: { label: array, extends: Array, c: { name: "sidl_${t}__array" } }
      ${Name}Block: { label: block, extends: Block }
    state:
      ${t}Values: { type: "List<${T}>", initial: "[${zero}]" }
    templates:
      - for: [{ op: "${t}_", Array: "${Name}Array", symbol: "sidl_${t}__array" }]
        include: [create.yaml, shape.yaml, references.yaml, elements.yaml, copy.yaml, slice.yaml, borrow.yaml]

  # There is no `first` for strings.
  - for:
      - { t: bool, Name: Bool, T: bool }
      - { t: char, Name: Char, T: char }
      - { t: dcomplex, Name: Dcomplex, T: Dcomplex }
      - { t: double, Name: Double, T: double }
      - { t: fcomplex, Name: Fcomplex, T: Fcomplex }
      - { t: float, Name: Float, T: float }
      - { t: int, Name: Int, T: int }
      - { t: long, Name: Long, T: long }
      - { t: opaque, Name: Opaque, T: opaque }
    operations:
      ${t}_first:
        group: elements
        doc: Gives the element that the returned pointer points to.
        in: { array: "${Name}Array?" }
        out: { result: { type: "${T}?", c: { pass: pointer } } }
        c: { symbol: "sidl_${t}__array_first" }
        cases:
          - id: first.element
            level: must
            says: The first pointer leads to the element at the lower bounds, and is NULL only for a NULL array.
            source: sidl_int_IOR.h, first
            when: isNull(array) || isWritten(array, arrays[array].lower)
            returns: { result: "isNull(array) ? null : ${t}Values[contentAt(array, arrays[array].lower)]" }
