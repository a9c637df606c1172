format: 1
base: 1.3.yaml
version: "1.2"
reference: ../../../suites/imesh/reference/v1.2.ts

changes:
  # The two functions that report the last error have an `err` of their own.
  - remove:
      - operations/getErrorType/c
      - operations/getDescription/c
  # NO_MESH_DATA has code 2, which moves every later code up by one.
  - set:
      errors/FILE_NOT_FOUND: 3
      errors/FILE_WRITE_ERROR: 4
      errors/NIL_ARRAY: 5
      errors/BAD_ARRAY_SIZE: 6
      errors/BAD_ARRAY_DIMENSION: 7
      errors/INVALID_ENTITY_HANDLE: 8
      errors/INVALID_ENTITY_COUNT: 9
      errors/INVALID_ENTITY_TYPE: 10
      errors/INVALID_ENTITY_TOPOLOGY: 11
      errors/BAD_TYPE_AND_TOPO: 12
      errors/ENTITY_CREATION_ERROR: 13
      errors/INVALID_TAG_HANDLE: 14
      errors/TAG_NOT_FOUND: 15
      errors/TAG_ALREADY_EXISTS: 16
      errors/TAG_IN_USE: 17
      errors/INVALID_ENTITYSET_HANDLE: 18
      errors/INVALID_ITERATOR_HANDLE: 19
      errors/INVALID_ARGUMENT: 20
      errors/MEMORY_ALLOCATION_FAILED: 21
      errors/NOT_SUPPORTED: 22
      errors/FAILURE: 23
  - add: { errors/NO_MESH_DATA: 2 }
    before: FILE_NOT_FOUND
  # The guide has almost every function refuse with that code until there is a mesh, and the header says nothing. So
  # an instance without vertices is only asked what the guide exempts.
  - add:
      requirements/calling.noMeshData:
        level: open
        says: What a call does on an instance that has no vertices yet.
        source: iMesh guide 6, NO_DATA
        group: calling
  - add:
      operations/*/cases:
        - id: calling.noMeshData
          when: len(position) + len(strangers) == 0 && !unlisted && !setsInDoubt && !tagsInDoubt
          misuse: true
          weight: 0
    before: "0"
  - remove:
      - operations/newMesh/cases/calling.noMeshData
      - operations/dtor/cases/calling.noMeshData
      - operations/getRootSet/cases/calling.noMeshData
      - operations/getErrorType/cases/calling.noMeshData
      - operations/getDescription/cases/calling.noMeshData
      - operations/setGeometricDimension/cases/calling.noMeshData
      - operations/load/cases/calling.noMeshData
      - operations/createVtx/cases/calling.noMeshData
      - operations/createVtxArr/cases/calling.noMeshData
      - operations/createEntSet/cases/calling.noMeshData
  - set:
      operations/createEntSet/cases/sets.create/mayFail: NO_MESH_DATA
      operations/getNumOfType/cases/calling.noMeshData/weight: 1
