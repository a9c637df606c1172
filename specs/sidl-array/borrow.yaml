group: borrow
source: sidl_int_IOR.h, borrow

operations:
  ${op}allocate:
    doc: Puts elements in the caller's memory. A native library needs no such function.
    in: { values: { type: "List<${T}>", from: 'listOf(oneOf(4, 8, 16, 32), i => any("${T}"))' } }
    out: { block: "${Name}Block" }
    c: { memory: allocate }
    requires: [len(values) > 0]
    cases:
      - creates: [block]
        then:
          blocks[out.block]: newStore
          stores[newStore]: range(len(${t}Values), len(${t}Values) + len(values))
          ${t}Values: "[...${t}Values, ...values]"

  ${op}peek:
    doc: Reads the caller's memory.
    in: &cell
      block: ${Name}Block
      index: { type: int, from: "between(0, len(stores[blocks[block]]) - 1)" }
    out: { result: "${T}" }
    c: { memory: read }
    requires: &inBlock ["index >= 0 && index < len(stores[blocks[block]])"]
    cases:
      - id: borrow.caller-sees
        level: must
        says: The caller's memory holds what was last written to it, directly or through an array that borrows it.
        when: stores[blocks[block]][index] >= 0
        returns: { result: "${t}Values[stores[blocks[block]][index]]" }

  ${op}poke:
    doc: Writes the caller's memory.
    in: { <<: *cell, value: "${T}" }
    c: { memory: write }
    requires: *inBlock
    cases:
      - then:
          stores[blocks[block]]: replace(stores[blocks[block]], index, len(${t}Values))
          ${t}Values: "[...${t}Values, value]"

  ${op}borrow:
    in:
      block: { type: "${Name}Block", c: { offset: start } }
      dimen: { type: int, from: someRank }
      lower: { type: List<int>, from: someLowers(dimen) }
      upper: { type: List<int>, from: "uppersFor(lower, someExtents(dimen))" }
      stride: { type: List<int>, from: "someStrides(extentsOf(lower, upper))" }
      start:
        type: int
        doc: The position in the block of the element at the lower bounds.
        from: reachOf(extentsOf(lower, upper), stride, -1) + oneOf(0, 0, 1)
    out: { result: "${Array}?" }
    c: { symbol: "${symbol}_borrow" }
    requires:
      - areBounds(dimen, lower, upper) && len(stride) == dimen && min(extentsOf(lower, upper)) > 0
      - start >= reachOf(extentsOf(lower, upper), stride, -1)
      - start + reachOf(extentsOf(lower, upper), stride, 1) < len(stores[blocks[block]])
    cases:
      - id: borrow.view
        level: must
        says: A borrowed array has the given bounds and strides, and its elements are the caller's memory itself.
        creates: [result]
        ensures: [out.result != null]
        then:
          arrays[out.result]: >-
            { ...dense(${code}, lower, extentsOf(lower, upper), true), stride: stride, store: blocks[block],
            first: start, borrowed: true }
