group: references
source: sidlArray.h and sidl_int_IOR.h, the function of this name

operations:
  ${op}addRef:
    in: &array { array: "${Array}?" }
    c: { symbol: "${symbol}_addRef" }
    cases:
      - &ignored
        id: references.null
        level: should
        says: Adding or deleting a reference to NULL does nothing.
        source: sidlArray.c; the headers are silent
        when: array == null
      - id: references.add
        level: must
        says: An added reference keeps the array alive through one more deleteRef.
        then: { "arrays[array].refs": "arrays[array].refs + 1" }

  ${op}deleteRef:
    in: *array
    c: { symbol: "${symbol}_deleteRef" }
    cases:
      - *ignored
      - id: references.delete
        level: must
        says: An array that has other references lives on after deleteRef.
        when: arrays[array].refs > 1
        then: { "arrays[array].refs": "arrays[array].refs - 1" }
      - id: references.delete-parent
        level: must
        says: A slice stays usable after the caller has released the array that it was cut from.
        source: sidl_int_IOR.h, slice and deleteRef
        when: some(live(Array), a => arrays[a].parent == array)
        destroys: array
      - id: references.delete-last
        level: must
        says: Deleting the last reference destroys that array alone, and leaves borrowed memory to its owner.
        destroys: array

  ${op}smartCopy:
    in: *array
    out: { result: "${Array}?" }
    c: { symbol: "${symbol}_smartCopy" }
    cases:
      - id: smart-copy.null
        level: should
        says: The smart copy of NULL is NULL.
        source: sidlArray.c; the headers are silent
        when: isNull(array)
        returns: { result: "null" }
      - id: smart-copy.borrowed
        level: must
        says: The smart copy of a borrowed array, or of a slice of one, is a new array with its own copy of the elements.
        when: isBorrowed(array)
        creates: [result]
        ensures: [out.result != null]
        then: &sameOrCopied
          arrays[out.result]: "out.result == array ? oneMore(array) : { ...denseCopy(array, true), strided: false }"
          stores[newStore]: contentsOf(array, true)
      # The text says both that a slice "borrows" from its source and that only borrowed arrays are copied.
      - id: smart-copy.slice
        level: must
        says: The smart copy of a slice of an owning array is the slice with one more reference, or a new copy of it.
        when: isSlice(array)
        adopts: [result]
        ensures: [out.result != null && (out.result == array || fresh(out.result))]
        then: *sameOrCopied
      - id: smart-copy.owner
        level: must
        says: The smart copy of an array that owns its elements is that array, with one more reference.
        returns: { result: array }
        then: { "arrays[array].refs": "arrays[array].refs + 1" }
