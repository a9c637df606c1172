handles:
  Mesh: { doc: One mesh database., c: { name: iMesh_Instance } }
  Entity: { label: ent, doc: "A vertex, edge, face or region.", c: { name: iBase_EntityHandle } }
  EntitySet: { label: set, doc: A collection of entities and other sets., c: { name: iBase_EntitySetHandle } }
  Tag: { doc: A named kind of value that entities and sets can carry., c: { name: iBase_TagHandle } }
  EntityIterator: { label: iter, doc: Gives a set's entities one by one., c: { name: iBase_EntityIterator } }
  EntityArrIterator: { label: arrIter, doc: Gives a set's entities in chunks., c: { name: iBase_EntityArrIterator } }

enums:
  EntityType:
    doc: The topological dimension of an entity. ALL_TYPES is for queries.
    members: [VERTEX, EDGE, FACE, REGION, ALL_TYPES]
    c: { name: iBase_EntityType, prefix: iBase_ }
  EntityTopology:
    doc: The shape of an entity. ALL_TOPOLOGIES is for queries.
    members:
      - POINT
      - LINE_SEGMENT
      - POLYGON
      - TRIANGLE
      - QUADRILATERAL
      - POLYHEDRON
      - TETRAHEDRON
      - HEXAHEDRON
      - PRISM
      - PYRAMID
      - SEPTAHEDRON
      - ALL_TOPOLOGIES
    c: { name: iMesh_EntityTopology, prefix: iMesh_ }
  AdjacencyCost:
    doc: An entry of the adjacency table. AVAILABLE belongs on its diagonal.
    members:
      [UNAVAILABLE, ALL_ORDER_1, ALL_ORDER_LOGN, ALL_ORDER_N, SOME_ORDER_1, SOME_ORDER_LOGN, SOME_ORDER_N, AVAILABLE]
    c: { name: iBase_AdjacencyCost, prefix: iBase_ }
  CreationStatus:
    doc: What became of a request to create an element.
    members: [NEW, ALREADY_EXISTED, CREATED_DUPLICATE, CREATION_FAILED]
    c: { name: iBase_CreationStatus, prefix: iBase_ }
  StorageOrder:
    doc: BLOCKED is xxyyzz and INTERLEAVED is xyzxyz.
    members: [BLOCKED, INTERLEAVED]
    c: { name: iBase_StorageOrder, prefix: iBase_ }
  TagValueType:
    doc: The type of a tag's values.
    members: [BYTES, INTEGER, DOUBLE, ENTITY_HANDLE, ENTITY_SET_HANDLE]
    c: { name: iBase_TagValueType, prefix: iBase_ }

errors:
  MESH_ALREADY_LOADED: { code: 1, c: { prefix: iBase_ } }
  FILE_NOT_FOUND: { code: 2, c: { prefix: iBase_ } }
  FILE_WRITE_ERROR: { code: 3, c: { prefix: iBase_ } }
  NIL_ARRAY: { code: 4, c: { prefix: iBase_ } }
  BAD_ARRAY_SIZE: { code: 5, c: { prefix: iBase_ } }
  BAD_ARRAY_DIMENSION: { code: 6, c: { prefix: iBase_ } }
  INVALID_ENTITY_HANDLE: { code: 7, c: { prefix: iBase_ } }
  INVALID_ENTITY_COUNT: { code: 8, c: { prefix: iBase_ } }
  INVALID_ENTITY_TYPE: { code: 9, c: { prefix: iBase_ } }
  INVALID_ENTITY_TOPOLOGY: { code: 10, c: { prefix: iBase_ } }
  BAD_TYPE_AND_TOPO: { code: 11, c: { prefix: iBase_ } }
  ENTITY_CREATION_ERROR: { code: 12, c: { prefix: iBase_ } }
  INVALID_TAG_HANDLE: { code: 13, c: { prefix: iBase_ } }
  TAG_NOT_FOUND: { code: 14, c: { prefix: iBase_ } }
  TAG_ALREADY_EXISTS: { code: 15, c: { prefix: iBase_ } }
  TAG_IN_USE: { code: 16, c: { prefix: iBase_ } }
  INVALID_ENTITYSET_HANDLE: { code: 17, c: { prefix: iBase_ } }
  INVALID_ITERATOR_HANDLE: { code: 18, c: { prefix: iBase_ } }
  INVALID_ARGUMENT: { code: 19, c: { prefix: iBase_ } }
  MEMORY_ALLOCATION_FAILED: { code: 20, c: { prefix: iBase_ } }
  NOT_SUPPORTED: { code: 21, c: { prefix: iBase_ } }
  FAILURE: { code: 22, c: { prefix: iBase_ } }
