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

include: [model.yaml, domains.yaml, storage.yaml, examples.yaml]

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
  - for: [{ files: typed.yaml }]
    include: each-type.yaml
