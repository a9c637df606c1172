group: objects
source: Integer.java, the method of this name

operations:
  ${op}createNull:
    out: { result: "${Array}" }
    cases:
      - id: null.create
        level: must
        says: An array made without bounds is a null array.
        source: BaseArray.java, the constructor
        creates: [result]
        then: { "arrays[out.result]": nullArray }

  ${op}reallocate:
    in:
      array: ${Array}
      dimen: { type: int, from: someRank }
      lower: { type: List<int>, from: someLowers(dimen) }
      upper: { type: List<int>, from: anyUppers(lower) }
      isRow: bool
    requires: ["areBounds(dimen, lower, upper)"]
    let: { extent: "extentsOf(lower, upper)" }
    cases:
      # The text does not say whether the old data has gone by then.
      - id: create.inverted
        when: isInverted(extent)
        fails: ArrayIndexOutOfBoundsException
        ends: true
      - id: reallocate.fresh
        level: must
        says: Reallocating gives the array new bounds and new storage. Its slices and smart copies keep the old.
        source: BaseArray.java, reallocate
        then:
          arrays[array]: dense(${code}, lower, extent, isRow)
          stores[newStore]: repeat(${fresh}, prod(extent))

  ${op}smartCopy:
    in: { array: "${Array}" }
    out: { result: "${Array}" }
    requires: ["!isNull(array) && !isSlice(array)"]
    cases:
      - id: smart-copy.owner
        level: must
        says: The smart copy of an array that owns its elements is another object with the same elements.
        creates: [result]
        then: { "arrays[out.result]": "arrays[array]" }

  ${op}getUnchecked:
    group: elements
    in: &place { array: "${Array}", indices: { type: List<int>, from: someIndex(array) } }
    out: { result: "${T}" }
    cases:
      - id: unchecked.get
        level: must
        says: Inside the bounds, unchecked reading is the same as checked reading.
        source: Integer.java, _get
        when: isWritten(array, indices)
        returns: { result: "${t}Values[contentAt(array, indices)]" }

  ${op}setUnchecked:
    group: elements
    in: { <<: *place, value: "${T}" }
    cases:
      - id: unchecked.set
        level: must
        says: Inside the bounds, unchecked writing is the same as checked writing.
        source: Integer.java, _set
        when: isInside(array, indices)
        then:
          stores[arrays[array].store]: replace(storeOf(array), cellAt(array, indices), len(${t}Values))
          ${t}Values: "[...${t}Values, value]"
