scenarios:
  - id: copy.example
    group: copy
    level: must
    says: A copy fills a vector with the same bounds, and of a shifted one only the indices that both have.
    source: sidl_int_IOR.h, copy
    steps:
      - source = int_create1d(3)
      - int_set1(source, 0, 10)
      - int_set1(source, 1, 11)
      - int_set1(source, 2, 12)
      - same = int_create1d(3)
      - shifted = int_createRow(1, [1], [3])
      - int_set1(shifted, 3, 23)
      - int_copy(source, same)
      - int_copy(source, shifted)
      - first = int_get1(same, 0)
      - copied = int_get1(shifted, 2)
      - kept = int_get1(shifted, 3)
      - assert: first == 10 && copied == 12 && kept == 23

  - id: copy.example.overlapping
    group: copy
    level: should
    says: A copy between two slices of a vector that overlap leaves the elements outside its target alone.
    source: sidl_int_IOR.h, copy and slice
    steps:
      - whole = int_create1d(5)
      - int_set1(whole, 0, 10)
      - int_set1(whole, 1, 11)
      - low = int_slice(whole, 1, [2], [0], null, [0])
      - high = int_slice(whole, 1, [2], [1], null, [0])
      - int_copy(low, high)
      - kept = int_get1(whole, 0)
      - assert: kept == 10

  - id: copy.example.shared
    group: copy
    level: must
    says: Strings that are copied onto themselves, from a vector to a slice of it, stay as they are.
    source: sidl_string_IOR.h, copy and slice
    steps:
      - whole = string_create1d(2)
      - string_set1(whole, 0, "first")
      - string_set1(whole, 1, "second")
      - part = string_slice(whole, 1, [2], [0], null, [0])
      - string_copy(whole, part)
      - kept = string_get1(whole, 0)
      - assert: kept == "first"

  - id: references.example
    group: references
    level: must
    says: An array outlives as many calls of deleteRef as addRef and ensure have added references.
    source: sidl_int_IOR.h, addRef, ensure and deleteRef
    steps:
      - vector = int_create1dInit(3, [10, 11, 12])
      - int_addRef(vector)
      - int_ensure(vector, 1, Order.GENERAL)
      - int_deleteRef(vector)
      - int_deleteRef(vector)
      - part = int_slice(vector, 1, [2], null, null, null)
      - mine = int_smartCopy(part)
      - int_deleteRef(part)
      - int_deleteRef(vector)
      - kept = int_get1(mine, 1)
      - int_deleteRef(mine)
      - assert: kept == 11
