format: 1
base: ../spec.yaml
version: "1.3"
reference: ../../../suites/imesh/reference/v1.3.ts

changes:
  # There is no optimize, and so no agreed point at which memory has to shrink.
  - remove:
      - operations/optimize
      - requirements/instance.optimize
      - requirements/storage.memory.*
  # No iterator is resilient.
  - remove:
      - operations/initEntIter/in/resilient
      - operations/initEntArrIter/in/resilient
      - requirements/iterators.init.resilient
      - requirements/iterators.resilient
      - requirements/iterators.resilient.list
      - requirements/iterators.resilient.deleted
      - requirements/iterators.example.resilient
      - requirements/sets.example.mixed.*
  - add:
      operations/initEntIter/let: { resilient: "false" }
      operations/initEntArrIter/let: { resilient: "false" }
  # Only 1.4 says that trailing blanks are dropped, and that the root set is unordered.
  - remove:
      - rules/blankPadded
      - requirements/sets.kind.root

operations:
  areEHValid:
    doc: Tells whether handles have stayed the same since the last reset, or since the instance was made.
    group: instance
    in: { reset: bool }
    out: { invariant: bool }
    cases:
      # After a deletion it may compact the mesh and change handles, which its answer does not reliably tell.
      - { id: instance.handlesValid, when: len(dead(Entity)) > 0, ends: true }
      # The text says that non-zero means "changed", and the argument's name and the guide say the opposite.
      - id: instance.handlesValid
        level: must
        says: Whether handles have changed can be asked at any time, and asking changes nothing.
        source: iMesh.h 1.3, areEHValid
        also:
          - id: instance.handlesValid.answer
            level: open
            says: What areEHValid answers.
            source: iMesh.h 1.3, areEHValid
            observe: out.invariant
