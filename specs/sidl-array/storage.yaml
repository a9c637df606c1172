group: references

churn:
  - id: storage.released
    level: must
    says: An array whose references have all been deleted takes no memory, and neither do its slices and copies.
    source: sidlArray.h, sidl__array_deleteRef
    cycle:
      - matrix = double_create2dCol(8, 8)
      - column = double_slice(matrix, 1, [4, 0], null, null, null)
      - same = double_smartCopy(matrix)
      - double_deleteRef(same)
      - fitting = double_ensure(matrix, 2, Order.COLUMN_MAJOR)
      - double_deleteRef(fitting)
      - reordered = double_ensure(matrix, 2, Order.ROW_MAJOR)
      - double_deleteRef(reordered)
      - double_cast(matrix)
      - double_deleteRef(matrix)
      - double_deleteRef(column)
  - id: storage.strings
    level: must
    says: A string array frees the strings that it holds when they are overwritten and when it is destroyed.
    source: sidl_string_IOR.h, create1dInit and deleteRef
    cycle:
      - words = string_create1dInit(2, ["the first string of two", "the second string of two"])
      - string_set1(words, 0, "a string that takes the place of the first")
      - string_get1(words, 0)
      - string_deleteRef(words)
