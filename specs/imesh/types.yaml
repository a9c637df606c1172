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
    c: { name: iBase_EntityType, prefix: iBase_, bounds: true }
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
    c: { name: iMesh_EntityTopology, prefix: iMesh_, bounds: true }
  AdjacencyCost:
    doc: An entry of the adjacency table. AVAILABLE belongs on its diagonal.
    members:
      [UNAVAILABLE, ALL_ORDER_1, ALL_ORDER_LOGN, ALL_ORDER_N, SOME_ORDER_1, SOME_ORDER_LOGN, SOME_ORDER_N, AVAILABLE]
    c: { name: iBase_AdjacencyCost, prefix: iBase_, bounds: true }
  CreationStatus:
    doc: What became of a request to create an element.
    members: [NEW, ALREADY_EXISTED, CREATED_DUPLICATE, CREATION_FAILED]
    c: { name: iBase_CreationStatus, prefix: iBase_, bounds: true }
  StorageOrder:
    doc: BLOCKED is xxyyzz and INTERLEAVED is xyzxyz.
    members: [BLOCKED, INTERLEAVED]
    c: { name: iBase_StorageOrder, prefix: iBase_, bounds: true }
  TagValueType:
    doc: The type of a tag's values.
    members: [BYTES, INTEGER, DOUBLE, ENTITY_HANDLE, ENTITY_SET_HANDLE]
    c: { name: iBase_TagValueType, prefix: iBase_, bounds: true }

errors:
  MESH_ALREADY_LOADED: 1
  FILE_NOT_FOUND: 2
  FILE_WRITE_ERROR: 3
  NIL_ARRAY: 4
  BAD_ARRAY_SIZE: 5
  BAD_ARRAY_DIMENSION: 6
  INVALID_ENTITY_HANDLE: 7
  INVALID_ENTITY_COUNT: 8
  INVALID_ENTITY_TYPE: 9
  INVALID_ENTITY_TOPOLOGY: 10
  BAD_TYPE_AND_TOPO: 11
  ENTITY_CREATION_ERROR: 12
  INVALID_TAG_HANDLE: 13
  TAG_NOT_FOUND: 14
  TAG_ALREADY_EXISTS: 15
  TAG_IN_USE: 16
  INVALID_ENTITYSET_HANDLE: 17
  INVALID_ITERATOR_HANDLE: 18
  INVALID_ARGUMENT: 19
  MEMORY_ALLOCATION_FAILED: 20
  NOT_SUPPORTED: 21
  FAILURE: 22
