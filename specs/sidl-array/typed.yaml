handles:
  ${Array}: { label: array, extends: Array, c: { name: "${symbol}" } }
  ${Name}Block: { label: block, extends: Block }

state:
  ${t}Values: { type: "List<${T}>", initial: "[${zero}]" }

include: [create.yaml, shape.yaml, references.yaml, elements.yaml, copy.yaml, slice.yaml, borrow.yaml]

templates:
  - for: ${first}
    operations:
      ${op}first:
        group: elements
        doc: Gives the element that the returned pointer points to.
        in: { array: "${Array}?" }
        out: { result: { type: "${T}?", c: { pass: pointer } } }
        c: { symbol: "${symbol}_first" }
        cases:
          - id: first.element
            level: must
            says: The first pointer leads to the element at the lower bounds, and is NULL only for a NULL array.
            source: sidl_int_IOR.h, first
            when: isNull(array) || isWritten(array, arrays[array].lower)
            returns: { result: "isNull(array) ? null : ${t}Values[contentAt(array, arrays[array].lower)]" }
