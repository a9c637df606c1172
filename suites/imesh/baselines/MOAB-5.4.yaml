# Known failures. Edit `note` and `flaky`; `plumbline run --update-baseline` keeps them.

format: 1
spec: imesh
targets:
  MOAB-5.4:
    failures:
      - requirement: elements.badTopology
        signature: flaky/crash
        note: ""
        flaky: true
        message: createEnt crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: true) → set2" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set3 } }, binds: [ set3 ], text: "getRootSet(mesh1) → set3" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent2 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent6, ent4, ent7, ent2], set1)" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 0, chunk: 3, resilient: true }, error: NOT_SUPPORTED, text: "initEntArrIter(mesh1, set1, VERTEX, POINT, chunk: 3, resilient: true) → error NOT_SUPPORTED" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 }, set: { $handle: set1 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent4, set1)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 }, { $handle: ent7 }, { $handle: ent2 }, { $handle: ent6 } ], set: { $handle: set1 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent4, ent7, ent2, ent6], set1)" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set4 } }, binds: [ set4 ], text: "unite(mesh1, set1, set1) → set4" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 }, set: { $handle: set4 } }, outputs: {}, text: "addEntToSet(mesh1, ent4, set4)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent2, set1)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 0, topology: 11, resilient: true }, error: NOT_SUPPORTED, text: "initEntIter(mesh1, set3, VERTEX, ALL_TOPOLOGIES, resilient: true) → error NOT_SUPPORTED" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 2, z: 0 }, outputs: { vertex: { $handle: ent9 } }, binds: [ ent9 ], text: "createVtx(mesh1, x: 2, y: 2, z: 0) → ent9" }
          - { operation: getErrorType, args: { mesh: { $handle: mesh1 } }, outputs: { errorType: 0 }, text: "getErrorType(mesh1) → 0" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 } ], set: { $handle: set4 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent4], set4)" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 } ], set: { $handle: set4 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent7], set4)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7xy, size: 4, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q7xy\", size: 4, ENTITY_SET_HANDLE) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7, size: 1, type: 1 }, outputs: { tag: { $handle: tag2 } }, binds: [ tag2 ], text: "createTag(mesh1, \"q7\", size: 1, INTEGER) → tag2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q_7ZZxZ, size: 1, type: 2 }, outputs: { tag: { $handle: tag3 } }, binds: [ tag3 ], text: "createTag(mesh1, \"q_7ZZxZ\", size: 1, DOUBLE) → tag3" }
          - { operation: setData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 }, tag: { $handle: tag3 }, value: { $bytes: "9c577727266ca137" } }, outputs: {}, text: "setData(mesh1, ent4, tag3, [156, 87, 119, 39, 38, 108, 161, 55])" }
          - { operation: setIntData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 }, tag: { $handle: tag2 }, value: -1735838870 }, outputs: {}, text: "setIntData(mesh1, ent4, tag2, value: -1735838870)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 11, lower: [ { $handle: ent4 }, { $handle: ent3 } ] }, blamed: true, text: "createEnt(mesh1, ALL_TOPOLOGIES, [ent4, ent3])" }
      - requirement: adjacency.second.ownType
        signature: getEnt2ndAdj/accepted
        note: ""
        message: getEnt2ndAdj accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent1]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 0, type: 2 }, outputs: { adjacent: [] }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, VERTEX, FACE) → []" }
      - requirement: adjacency.table.available
        signature: setAdjTable/state
        note: ""
        message: "setAdjTable leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 6, 0, 4, 7, 0, 4, 6, 1, 4, 7, 1, 4, 6, 0, 5, 7, 0, 5, 6, 1, 5, 7, 1, 5 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [6, 0, 4, 7, 0, 4, 6, 1, … 5] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent8 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, HEXAHEDRON, [ent2, ent1, ent5, ent6, ent4, ent3, ent7, ent8]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, blamed: true, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
      - requirement: adjacency.table.cells
        signature: getAdjTable/wrong-result
        note: ""
        message: getAdjTable gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 5, 0, 6, 0, 5, 1, 6, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [5, 0, 6, 0, 5, 1, 6, 1]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, QUADRILATERAL, [ent4, ent3, ent1, ent2]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, outputs: { table: [ 7, 4, 4, 0, 1, 0, 5, 0, 1, 5, 0, 0, 0, 0, 0, 0 ] }, blamed: true, text: "getAdjTable(mesh1) → [AVAILABLE, SOME_ORDER_1, SOME_ORDER_1, UNAVAILABLE, ALL_ORDER_1, UNAVAILABLE, SOME_ORDER_LOGN, UNAVAILABLE, … UNAVAILABLE] (16 in all)" }
      - requirement: booleans.subtract.lists
        signature: subtract/state
        note: ""
        message: "subtract leaves the wrong state: after it, getNumOfTopo gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 3]) → [ent1]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set1)" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], blamed: true, text: "subtract(mesh1, set1, set1) → set2" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, topology: 0 }, outputs: { count: 1 }, text: "getNumOfTopo(mesh1, set2, POINT) → 1" }
      - requirement: calling.array.null
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes when adjacent is passed as nullWithCount.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1]) → [ent1, ent2, ent3, ent4]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent3, ent2, ent1, ent4]) → entity: ent5, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 0 }, modes: { adjacent: { name: nullWithCount } }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, VERTEX)  (adjacent passed as nullWithCount)" }
      - requirement: calling.array.small
        signature: getAdjEntIndices/state
        note: ""
        message: "getAdjEntIndices leaves the wrong state when adjacent is passed as smallBuffer: after it, getErrorType gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 1 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 1) → ent1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 1, 2, 0 ] }, outputs: { vertices: [ { $handle: ent3 } ] }, binds: [ ent3 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [1, 2, 0]) → [ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent2, ent3, ent1]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 1, 0, 3 ] }, outputs: { vertices: [ { $handle: ent5 } ] }, binds: [ ent5 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [1, 0, 3]) → [ent5]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entities: [ { $handle: ent6 } ], statuses: [ 0 ] }, binds: [ ent6 ], text: "createEntArr(mesh1, TETRAHEDRON, [ent1, ent5, ent2, ent3]) → entities: [ent6], statuses: [NEW]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent6 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent4, ent6]" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 6, adjacentType: 0 }, modes: { adjacent: { name: smallBuffer, size: 4 } }, error: BAD_ARRAY_DIMENSION, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, TETRAHEDRON, VERTEX) → error BAD_ARRAY_DIMENSION  (adjacent passed as smallBuffer)" }
          - { operation: getErrorType, args: { mesh: { $handle: mesh1 } }, outputs: { errorType: 0 }, text: "getErrorType(mesh1) → 0" }
      - requirement: calling.emptyArray
        signature: getDblArrData/wrong-result
        note: ""
        message: getDblArrData gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, DOUBLE) → tag1" }
          - { operation: getDblArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, blamed: true, text: "getDblArrData(mesh1, [], tag1)" }
      - requirement: calling.emptyArray
        signature: getEHArrData/wrong-result
        note: ""
        message: getEHArrData gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: getEHArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, blamed: true, text: "getEHArrData(mesh1, [], tag1)" }
      - requirement: calling.emptyArray
        signature: getESHArrData/wrong-result
        note: ""
        message: getESHArrData gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: getESHArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, blamed: true, text: "getESHArrData(mesh1, [], tag1)" }
      - requirement: calling.emptyArray
        signature: getIntArrData/wrong-result
        note: ""
        message: getIntArrData gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: Q, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"Q\", size: 1, INTEGER) → tag1" }
          - { operation: getIntArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, blamed: true, text: "getIntArrData(mesh1, [], tag1)" }
      - requirement: calling.refusal
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt reports an error and changes the state anyway: after it, getEntArr2ndAdj reports the wrong error."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 0, coords: [ 0, 1, 2, 0, 1, 2, 0, 1, 2, 1, 1, 1, 2, 2, 2 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, BLOCKED, [0, 1, 2, 0, 1, 2, 0, 1, … 2] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, QUADRILATERAL, [ent3, ent2, ent1, ent4]) → entity: ent6, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 } }, error: FAILURE, blamed: true, text: "deleteEnt(mesh1, ent2) → error FAILURE" }
          - { operation: getEntArr2ndAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 } ], bridge: 3, type: 1 }, error: INVALID_ENTITY_HANDLE, text: "getEntArr2ndAdj(mesh1, [ent2], REGION, EDGE) → error INVALID_ENTITY_HANDLE" }
      - requirement: calling.refusal
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr reports an error and changes the state anyway: after it, createVtxArr gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [1, 2, 3, 4, 5, 6]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent2, ent1]) → entity: ent3, status: NEW" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, error: FAILURE, blamed: true, text: "deleteEntArr(mesh1, [ent1]) → error FAILURE" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 2, 0]) → [ent1]" }
      - requirement: calling.refusal
        signature: destroyEntSet/state
        note: ""
        message: "destroyEntSet reports an error and changes the state anyway: after it, getAllEntSetTags gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 3, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 3, BYTES) → tag1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "000003" } }, outputs: {}, text: "setEntSetData(mesh1, set1, tag1, [0, 0, 3])" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, error: INVALID_ENTITY_HANDLE, blamed: true, text: "destroyEntSet(mesh1, set1) → error INVALID_ENTITY_HANDLE" }
          - { operation: getAllEntSetTags, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: { tags: [] }, text: "getAllEntSetTags(mesh1, set1) → []" }
      - requirement: calling.refusal
        signature: setVtxArrCoords/state
        note: ""
        message: "setVtxArrCoords reports an error and changes the state anyway: after it, getVtxCoord gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 20, 0, 1, 21, 0, 1, 21, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [20, 0, 1, 21, 0, 1, 21, 1, 1]) → [ent1, ent2, ent3]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent4 } ], statuses: [ 0 ] }, binds: [ ent4 ], text: "createEntArr(mesh1, TRIANGLE, [ent3, ent2, ent1]) → entities: [ent4], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: setVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent4 }, { $handle: ent3 } ], order: 0, coords: [ 1, 2, 3, 4, 5, 6 ] }, error: INVALID_ENTITY_TYPE, blamed: true, text: "setVtxArrCoords(mesh1, [ent4, ent3], BLOCKED, [1, 2, 3, 4, 5, 6]) → error INVALID_ENTITY_TYPE" }
          - { operation: getVtxCoord, args: { mesh: { $handle: mesh1 }, vertex: { $handle: ent3 } }, outputs: { x: 2, y: 4, z: 6 }, text: "getVtxCoord(mesh1, ent3) → x: 2, y: 4, z: 6" }
      - requirement: calling.string.short
        signature: getDescription/memory
        note: ""
        message: getDescription misuses memory when description is passed as shortString.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 2, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, INTEGER) → tag1" }
          - { operation: getIntArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 } }, error: TAG_NOT_FOUND, text: "getIntArrData(mesh1, [ent1], tag1) → error TAG_NOT_FOUND" }
          - { operation: getDescription, args: { mesh: { $handle: mesh1 } }, modes: { description: { name: shortString } }, blamed: true, text: "getDescription(mesh1)  (description passed as shortString)" }
      - requirement: deletion.delete
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 2, 0]) → [ent1]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 1, 0, 0 ] }, outputs: { vertices: [ { $handle: ent3 } ] }, binds: [ ent3 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [1, 0, 0]) → [ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent4 } ] }, binds: [ ent5, ent6, ent7 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7, ent4]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent3 } ], offsets: [ 0, 2, 4, 6 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent5, ent6, ent7], VERTEX) → adjacent: [ent3, ent1, ent1, ent2, ent2, ent3], offsets: [0, 2, 4, 6]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent4)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, outputs: { entity: { $handle: ent8 }, status: 0 }, binds: [ ent8 ], text: "createEnt(mesh1, TRIANGLE, [ent5, ent6, ent7]) → entity: ent8, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 1, topology: 11 }, outputs: { entities: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ] }, binds: [ ent9, ent10, ent11 ], text: "getEntities(mesh1, set1, EDGE, ALL_TOPOLOGIES) → [ent5, ent6, ent7, ent9, ent10, ent11]" }
      - requirement: deletion.delete
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getEnt2ndAdj gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, outputs: { dimension: 3 }, text: "getGeometricDimension(mesh1) → 3" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 1, coords: [ 2, 0, 1, 3, 0, 1, 2, 1, 1, 3, 1, 1, 3, 0, 2, 2, 1, 2, 3, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, INTERLEAVED, [2, 0, 1, 3, 0, 1, 2, 1, … 3] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 } ] }, outputs: { entities: [ { $handle: ent8 } ], statuses: [ 0 ] }, binds: [ ent8 ], text: "createEntArr(mesh1, PYRAMID, [ent2, ent4, ent3, ent1, ent5]) → entities: [ent8], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19, ent20, ent21 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent8] (21 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent4 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12, 14, 16, 19, 22, 25, 28, 32 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16, … ent21] (13 in all), VERTEX) → adjacent: [ent2, ent4, ent4, ent5, ent5, ent2, ent4, ent3, … ent4] (32 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 14, … 32] (14 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent22 }, status: 0 }, binds: [ ent22 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent6, ent7, ent3]) → entity: ent22, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent8 } ] }, binds: [ ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30, ent31 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent8] (31 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent6 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent6 } ], offsets: [ 0, 2, 4, 6, 8, 10, 13, 16, 19, 22 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30, ent31], VERTEX) → adjacent: [ent1, ent6, ent6, ent3, ent6, ent7, ent7, ent3, … ent6] (22 in all), offsets: [0, 2, 4, 6, 8, 10, 13, 16, 19, 22]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent22 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent22])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent21 }, { $handle: ent8 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent8] (30 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 } ] }, outputs: { entity: { $handle: ent32 }, status: 0 }, binds: [ ent32 ], text: "createEnt(mesh1, TETRAHEDRON, [ent28, ent29, ent30, ent31]) → entity: ent32, status: NEW" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent28 }, bridge: 0, type: 3 }, outputs: { adjacent: [ { $handle: ent8 } ] }, text: "getEnt2ndAdj(mesh1, ent28, VERTEX, REGION) → [ent8]" }
      - requirement: deletion.inUse
        signature: deleteEnt/accepted
        note: ""
        message: deleteEnt accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 1, coords: [ 4, 0, 1, 5, 0, 1, 4, 1, 1, 6, 1, 1, 5, 2, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, INTERLEAVED, [4, 0, 1, 5, 0, 1, 4, 1, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 0, 3, 3, 7, 0, 3, 0, 0, 0, 0, 3, 3, 0, 7 ] }, outputs: { table: [ 7, 3, 0, 3, 3, 7, 0, 3, 0, 0, 0, 0, 3, 3, 0, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, UNAVAILABLE, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, UNAVAILABLE, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 2, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, POLYGON, [ent1, ent2, ent4, ent5, ent3]) → entity: ent6, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent6 } ] }, binds: [ ent7, ent8, ent9, ent10, ent11 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent11, ent6]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent1 } ], offsets: [ 0, 2, 4, 6, 8, 10 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10, ent11], VERTEX) → adjacent: [ent1, ent2, ent2, ent4, ent4, ent5, ent5, ent3, ent3, ent1], offsets: [0, 2, 4, 6, 8, 10]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent9 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent9)" }
      - requirement: deletion.inUse
        signature: deleteEntArr/accepted
        note: ""
        message: deleteEntArr accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent2]" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: { vertices: [ { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent3, ent4 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4, 5, 6]) → [ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent3, ent4, ent2, ent1]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, … ent5] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent4 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent3, ent4, ent4, ent1, ent1, ent3, ent4, ent2, … ent4] (24 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent15 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent15])" }
      - requirement: deletion.member
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getNumOfType gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent1)" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4 }, outputs: { count: 1 }, text: "getNumOfType(mesh1, set1, ALL_TYPES) → 1" }
      - requirement: deletion.member
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getAdjEntIndices gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, adjacentType: 0 }, outputs: { entities: [ { $handle: ent1 } ], adjacent: [], indices: [], offsets: [ 0, 0 ] }, text: "getAdjEntIndices(mesh1, set1, VERTEX, ALL_TOPOLOGIES, VERTEX) → entities: [ent1], adjacent: [], indices: [], offsets: [0, 0]" }
      - requirement: deletion.side
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getAdjTable gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: two.vtk, options: "" }, outputs: {}, text: "save(mesh1, set1, \"two.vtk\", \"\")" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 0, 3, 3, 7, 0, 3, 0, 0, 0, 0, 3, 3, 0, 7 ] }, outputs: { table: [ 7, 3, 0, 3, 3, 7, 0, 3, 0, 0, 0, 0, 3, 3, 0, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, UNAVAILABLE, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, UNAVAILABLE, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: load, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: two.vtk, options: "" }, outputs: {}, text: "load(mesh1, set1, \"two.vtk\", \"\")" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ] }, binds: [ ent6, ent7, ent8, ent9, ent10 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10]" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ] }, outputs: { topologies: [ 0, 0, 0, 0, 0 ] }, automatic: true, text: "getEntArrTopo(mesh1, [ent6, ent7, ent8, ent9, ent10]) → [POINT, POINT, POINT, POINT, POINT]" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ], order: 1 }, outputs: { coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1 ] }, automatic: true, text: "getVtxArrCoords(mesh1, [ent6, ent7, ent8, ent9, ent10], INTERLEAVED) → [0, 0, 0, 1, 0, 0, 0, 1, … 1] (15 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent10 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent11 }, status: 0 }, binds: [ ent11 ], text: "createEnt(mesh1, TETRAHEDRON, [ent10, ent3, ent2, ent1]) → entity: ent11, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent11 } ] }, binds: [ ent12, ent13, ent14, ent15, ent16, ent17 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent11] (17 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent10 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent10 }, { $handle: ent10 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent1 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent12, ent13, ent14, ent15, ent16, ent17], VERTEX) → adjacent: [ent10, ent3, ent3, ent2, ent2, ent10, ent10, ent1, ent3, ent1, ent2, ent1], offsets: [0, 2, 4, 6, 8, 10, 12]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent14 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent14)" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, outputs: { table: [ 7, 3, 0, 3, 3, 7, 0, 3, 0, 0, 0, 0, 3, 3, 0, 7 ] }, text: "getAdjTable(mesh1) → [AVAILABLE, ALL_ORDER_N, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, UNAVAILABLE, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
      - requirement: deletion.sides
        signature: getEntities/wrong-result
        note: ""
        message: getEntities gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 5, 1, 0, 4, 0, 1 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent2, ent3 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [5, 1, 0, 4, 0, 1]) → [ent2, ent3]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 1, y: 0, z: 0 }, outputs: { vertex: { $handle: ent4 } }, binds: [ ent4 ], text: "createVtx(mesh1, x: 1, y: 0, z: 0) → ent4" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent3, ent4]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, … ent5] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent1, ent2, ent2, ent4, ent4, ent1, ent2, ent3, … ent2] (24 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent5])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, … ent15] (14 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ] }, outputs: { entity: { $handle: ent16 }, status: 0 }, binds: [ ent16 ], text: "createEnt(mesh1, TETRAHEDRON, [ent12, ent13, ent14, ent15]) → entity: ent16, status: NEW" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent16 } }, outputs: {}, text: "deleteEnt(mesh1, ent16)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 } ] }, binds: [ ent17, ent18, ent19, ent20, ent21, ent22, ent23, ent24, ent25, ent26 ], automatic: true, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, … ent26] (24 in all)" }
      - requirement: deletion.tagged
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getAllTags gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 6, order: 1, coords: [ 2, 0, 0, 1, 1, 0, 3, 1, 0, 1, 2, 0, 1, 0, 1, 2, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6 ], text: "createVtxArr(mesh1, count: 6, INTERLEAVED, [2, 0, 0, 1, 1, 0, 3, 1, … 1] (18 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent4 }, { $handle: ent1 }, { $handle: ent5 } ] }, outputs: { entity: { $handle: ent7 }, status: 0 }, binds: [ ent7 ], text: "createEnt(mesh1, TRIANGLE, [ent4, ent1, ent5]) → entity: ent7, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], automatic: true, text: "getRootSet(mesh1) → set2" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, automatic: true, text: "getEntities(mesh1, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qx, size: 1, type: 3 }, outputs: { tag: { $handle: tag2 } }, binds: [ tag2 ], text: "createTag(mesh1, \"qx\", size: 1, ENTITY_HANDLE) → tag2" }
          - { operation: setESHData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent6 }, tag: { $handle: tag1 }, value: { $handle: set1 } }, outputs: {}, text: "setESHData(mesh1, ent6, tag1, set1)" }
          - { operation: setEHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag2 }, values: [ { $handle: ent1 } ] }, outputs: {}, text: "setEHArrData(mesh1, [ent1], tag2, [ent1])" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent7, ent6, ent2, ent3])" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent4)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ] }, binds: [ ent8, ent9, ent10, ent11 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]) → [ent8, ent9, ent10, ent11]" }
          - { operation: getAllTags, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent11 } }, outputs: { tags: [ { $handle: tag1 } ] }, text: "getAllTags(mesh1, ent11) → [tag1]" }
      - requirement: deletion.tagged
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getAllTags gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 137, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 137, INTEGER) → tag1" }
          - { operation: setIntArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 ] }, outputs: {}, text: "setIntArrData(mesh1, [ent1], tag1, [0, 0, 0, 0, 0, 0, 0, 0, … 0] (137 in all))" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent2, ent1])" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent3" }
          - { operation: getAllTags, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent3 } }, outputs: { tags: [ { $handle: tag1 } ] }, text: "getAllTags(mesh1, ent3) → [tag1]" }
      - requirement: elements.badCount
        signature: createEnt/accepted
        note: ""
        message: createEnt accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 0, coords: [ 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, BLOCKED, [1, 2, 3, 4, 5, 6, 7, 8, … 15] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent5 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], blamed: true, text: "createEnt(mesh1, TRIANGLE, [ent5, ent3, ent1, ent2, ent4]) → entity: ent6, status: NEW" }
      - requirement: elements.badCount
        signature: createEnt/wrong-error
        note: ""
        message: createEnt reports the wrong error.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 } ] }, error: FAILURE, blamed: true, text: "createEnt(mesh1, LINE_SEGMENT, [ent1]) → error FAILURE" }
      - requirement: elements.create.again
        signature: createEnt/wrong-result
        note: ""
        message: createEnt gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 3]) → [ent2]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entities: [ { $handle: ent3 } ], statuses: [ 0 ] }, binds: [ ent3 ], text: "createEntArr(mesh1, LINE_SEGMENT, [ent1, ent2]) → entities: [ent3], statuses: [NEW]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], blamed: true, text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent4, status: NEW" }
      - requirement: elements.create.again
        signature: createEntArr/wrong-result
        note: ""
        message: createEntArr gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [1, 2, 3, 4, 5, 6]) → [ent1, ent2]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent3 } ], statuses: [ 0 ] }, binds: [ ent3 ], text: "createEntArr(mesh1, LINE_SEGMENT, [ent2, ent1]) → entities: [ent3], statuses: [NEW]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entities: [ { $handle: ent4 } ], statuses: [ 0 ] }, binds: [ ent4 ], blamed: true, text: "createEntArr(mesh1, LINE_SEGMENT, [ent1, ent2]) → entities: [ent4], statuses: [NEW]" }
      - requirement: elements.create.fromSides
        signature: createEnt/state
        note: ""
        message: "createEnt leaves the wrong state: after it, getEntArrAdj gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, outputs: { dimension: 3 }, text: "getGeometricDimension(mesh1) → 3" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 1 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 1) → ent2" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent3" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent4, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent5, status: NEW" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent3, ent1]) → entity: ent6, status: NEW" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent7 }, status: 0 }, binds: [ ent7 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent2, ent3]) → entity: ent7, status: NEW" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent4])" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent7 } ] }, outputs: { entity: { $handle: ent8 }, status: 0 }, binds: [ ent8 ], blamed: true, text: "createEnt(mesh1, TRIANGLE, [ent6, ent5, ent7]) → entity: ent8, status: NEW" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: two.vtk, options: "nobody:quiet" }, outputs: {}, text: "save(mesh1, set1, \"two.vtk\", \"nobody:quiet\")" }
          - { operation: load, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: two.vtk, options: "" }, outputs: {}, text: "load(mesh1, set1, \"two.vtk\", \"\")" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent8 }, { $handle: ent15 } ] }, binds: [ ent9, ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent9, ent10, ent11, ent5, ent6, … ent15] (14 in all)" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ] }, outputs: { topologies: [ 0, 0, 0, 1, 1, 1, 3 ] }, automatic: true, text: "getEntArrTopo(mesh1, [ent9, ent10, ent11, ent12, ent13, ent14, ent15]) → [POINT, POINT, POINT, LINE_SEGMENT, LINE_SEGMENT, LINE_SEGMENT, TRIANGLE]" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ], order: 1 }, outputs: { coords: [ 0, 0, 0, 0, 0, 1, 0, 1, 0 ] }, automatic: true, text: "getVtxArrCoords(mesh1, [ent9, ent10, ent11], INTERLEAVED) → [0, 0, 0, 0, 0, 1, 0, 1, 0]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent3 } ], offsets: [ 0, 2, 4, 6, 9 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent9, ent10, ent11, ent9, ent10, ent11, ent3, ent3, ent3], offsets: [0, 2, 4, 6, 9]" }
      - requirement: elements.sides
        signature: createEnt/state
        note: ""
        message: "createEnt leaves the wrong state: after it, getEntArrAdj gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 0, 3, 3, 0, 0, 0, 0, 3, 0, 7, 3, 3, 0, 3, 7 ] }, outputs: { table: [ 7, 0, 3, 3, 0, 0, 0, 0, 3, 0, 7, 3, 3, 0, 3, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, … AVAILABLE] (16 in all)) → [AVAILABLE, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, … AVAILABLE] (16 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent8 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, TETRAHEDRON, [ent3, ent1, ent2, ent8]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (13 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent8 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent8 }, { $handle: ent3 }, { $handle: ent8 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13], VERTEX) → adjacent: [ent3, ent1, ent8, ent1, ent2, ent8, ent3, ent8, ent2, ent3, ent2, ent1], offsets: [0, 3, 6, 9, 12]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent9])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent10, ent11, ent12, ent13]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 } ] }, outputs: { entity: { $handle: ent14 }, status: 0 }, binds: [ ent14 ], blamed: true, text: "createEnt(mesh1, TETRAHEDRON, [ent10, ent11, ent12, ent13]) → entity: ent14, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent14 } ] }, binds: [ ent15, ent16, ent17, ent18 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent14] (17 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent13 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent10 }, { $handle: ent13 }, { $handle: ent12 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent11 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent15, ent16, ent17, ent18], VERTEX) → adjacent: [ent10, ent11, ent13, ent11, ent12, ent13, ent10, ent13, ent12, ent10, ent12, ent11], offsets: [0, 3, 6, 9, 12]" }
      - requirement: elements.sides
        signature: getEntArrAdj/wrong-result
        note: ""
        message: getEntArrAdj gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4, 5, 6]) → [ent1, ent2]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 1 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0, y: 0, z: 1) → ent3" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 0, 3, 3, 7, 0, 3, 0, 0, 0, 0, 3, 3, 0, 7 ] }, outputs: { table: [ 7, 3, 0, 3, 3, 7, 0, 3, 0, 0, 0, 0, 3, 3, 0, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, UNAVAILABLE, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, UNAVAILABLE, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent2, ent1, ent3]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent4 } ] }, binds: [ ent5, ent6, ent7 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7, ent4]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent2 } ], offsets: [ 0, 2, 4, 6 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent5, ent6, ent7], VERTEX) → adjacent: [ent2, ent1, ent1, ent3, ent3, ent2], offsets: [0, 2, 4, 6]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent4])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, outputs: { entity: { $handle: ent8 }, status: 0 }, binds: [ ent8 ], text: "createEnt(mesh1, TRIANGLE, [ent5, ent6, ent7]) → entity: ent8, status: NEW" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent9 } ] }, binds: [ ent9 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent9]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent9 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent10 }, status: 0 }, binds: [ ent10 ], text: "createEnt(mesh1, TETRAHEDRON, [ent2, ent1, ent9, ent3]) → entity: ent10, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent9 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent8 }, { $handle: ent10 } ] }, binds: [ ent11, ent12, ent13, ent14, ent15, ent16 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent9, ent5, ent6, ent7, ent11, … ent10] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent9 }, { $handle: ent9 }, { $handle: ent2 }, { $handle: ent9 }, { $handle: ent3 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12 ] }, automatic: true, blamed: true, text: "getEntArrAdj(mesh1, [ent11, ent12, ent13, ent14, ent15, ent16], VERTEX) → adjacent: [ent5, ent6, ent6, ent7, ent7, ent5, ent1, ent9, ent9, ent2, ent9, ent3], offsets: [0, 2, 4, 6, 8, 10, 12]" }
      - requirement: elements.sides
        signature: getEntities/wrong-result
        note: ""
        message: getEntities gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 3]) → [ent1]" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 1, coords: [ 279, 0, 0, 279, 1, 0, 278, 0, 1, 279, 0, 1, 279, 1, 1 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, binds: [ ent2, ent3, ent4, ent5, ent6 ], text: "createVtxArr(mesh1, count: 5, INTERLEAVED, [279, 0, 0, 279, 1, 0, 278, 0, … 1] (15 in all)) → [ent2, ent3, ent4, ent5, ent6]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent7 }, status: 0 }, binds: [ ent7 ], text: "createEnt(mesh1, PYRAMID, [ent5, ent6, ent3, ent2, ent4]) → entity: ent7, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent7 } ] }, binds: [ ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19, ent20 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent8, ent9, … ent7] (20 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent6 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12, 14, 16, 19, 22, 25, 28, 32 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, … ent20] (13 in all), VERTEX) → adjacent: [ent5, ent6, ent6, ent4, ent4, ent5, ent6, ent3, … ent6] (32 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 14, … 32] (14 in all)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent7])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent8, ent9, … ent20] (19 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 } ] }, outputs: { entity: { $handle: ent21 }, status: 0 }, binds: [ ent21 ], text: "createEnt(mesh1, PYRAMID, [ent16, ent17, ent18, ent19, ent20]) → entity: ent21, status: NEW" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent22 }, status: 0 }, binds: [ ent22 ], text: "createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent22, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent32 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent33 }, { $handle: ent34 }, { $handle: ent35 }, { $handle: ent36 }, { $handle: ent22 }, { $handle: ent20 }, { $handle: ent37 }, { $handle: ent21 } ] }, binds: [ ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30, ent31, ent32, ent33, ent34, ent35, ent36, ent37 ], automatic: true, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent8, ent9, … ent21] (36 in all)" }
      - requirement: entities.badType
        signature: getEntAdj/accepted
        note: ""
        message: getEntAdj accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, type: 5 }, outputs: { adjacent: [] }, blamed: true, text: "getEntAdj(mesh1, ent1, type: 5) → []" }
      - requirement: entities.badType
        signature: getEntAdj/crash
        note: ""
        message: getEntAdj crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 16, order: 0, coords: [ 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16 ], text: "createVtxArr(mesh1, count: 16, BLOCKED, [2, 3, 2, 3, 2, 3, 2, 3, … 3] (48 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent16] (16 in all)" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent7 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent11 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent11 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent15 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent16 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 } ] }, outputs: { entities: [ { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 } ], statuses: [ 0, 0, 0 ] }, binds: [ ent17, ent18, ent19 ], text: "createEntArr(mesh1, HEXAHEDRON, [ent7, ent5, ent6, ent8, ent11, ent9, ent10, ent12, … ent8] (24 in all)) → entities: [ent17, ent18, ent19], statuses: [NEW, NEW, NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent19] (19 in all)" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, type: -1 }, blamed: true, text: "getEntAdj(mesh1, ent1, type: -1)" }
      - requirement: entities.badType
        signature: getEntArrAdj/accepted
        note: ""
        message: getEntArrAdj accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent1]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], type: 5 }, outputs: { adjacent: [], offsets: [ 0, 0 ] }, blamed: true, text: "getEntArrAdj(mesh1, [ent1], type: 5) → adjacent: [], offsets: [0, 0]" }
      - requirement: entities.badType
        signature: getEntArrAdj/crash
        note: ""
        message: getEntArrAdj crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 16, order: 0, coords: [ 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16 ], text: "createVtxArr(mesh1, count: 16, BLOCKED, [2, 3, 2, 3, 2, 3, 2, 3, … 3] (48 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent16] (16 in all)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent13 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent14 }, { $handle: ent9 } ] }, outputs: { entity: { $handle: ent17 }, status: 0 }, binds: [ ent17 ], text: "createEnt(mesh1, PYRAMID, [ent13, ent15, ent16, ent14, ent9]) → entity: ent17, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent17] (17 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent17 }, { $handle: ent14 }, { $handle: ent9 }, { $handle: ent15 } ], type: -1 }, blamed: true, text: "getEntArrAdj(mesh1, [ent17, ent14, ent9, ent15], type: -1)" }
      - requirement: files.save.unwritable
        signature: save/accepted
        note: ""
        message: save accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent1]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: no-such-folder/mesh.vtk, options: "" }, outputs: {}, blamed: true, text: "save(mesh1, set1, \"no-such-folder/mesh.vtk\", \"\")" }
      - requirement: sets.destroy.contained
        signature: destroyEntSet/state
        note: ""
        message: "destroyEntSet leaves the wrong state: after it, getEntSets gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: false) → set2" }
          - { operation: addEntSet, args: { mesh: { $handle: mesh1 }, inner: { $handle: set2 }, set: { $handle: set1 } }, outputs: {}, text: "addEntSet(mesh1, set2, set1)" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 } }, outputs: {}, blamed: true, text: "destroyEntSet(mesh1, set2)" }
          - { operation: getEntSets, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, hops: 0 }, outputs: { sets: [ { $handle: set2 } ] }, text: "getEntSets(mesh1, set1, hops: 0) → [set2]" }
      - requirement: sets.remove.copy
        signature: rmvEntArrFromSet/state
        note: ""
        message: "rmvEntArrFromSet leaves the wrong state: after it, isEntArrContained gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set1)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, blamed: true, text: "rmvEntArrFromSet(mesh1, [ent1, ent1], set1)" }
          - { operation: isEntArrContained, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, entities: [ { $handle: ent1 } ] }, outputs: { contained: [ true ] }, text: "isEntArrContained(mesh1, set1, [ent1]) → [true]" }
      - requirement: tags.get.unset
        signature: getData/accepted
        note: The defect of rmvArrTag, in a trace that blames the query.
        message: getData accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 2, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 2, ENTITY_HANDLE) → tag1" }
          - { operation: setEHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 } ], tag: { $handle: tag1 }, values: [ { $handle: ent1 }, { $handle: ent1 } ] }, outputs: {}, text: "setEHArrData(mesh1, [ent2], tag1, [ent1, ent1])" }
          - { operation: rmvArrTag, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent2 } ], tag: { $handle: tag1 } }, outputs: {}, text: "rmvArrTag(mesh1, [ent1, ent2], tag1)" }
          - { operation: getData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, tag: { $handle: tag1 } }, outputs: { value: { $bytes: "01000000000000000100000000000000" } }, blamed: true, text: "getData(mesh1, ent2, tag1) → [1, 0, 0, 0, 0, 0, 0, 0, … 0] (16 in all)" }
      - requirement: tags.list
        signature: getAllTags/wrong-result
        note: The defect of rmvArrTag, in a trace that blames the query.
        message: getAllTags gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 4, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 4, INTEGER) → tag1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: setData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, tag: { $handle: tag1 }, value: { $bytes: "0102030405060708090a0b0c0d0e0f10" } }, outputs: {}, text: "setData(mesh1, ent1, tag1, [1, 2, 3, 4, 5, 6, 7, 8, … 16] (16 in all))" }
          - { operation: rmvArrTag, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent1 } ], tag: { $handle: tag1 } }, outputs: {}, text: "rmvArrTag(mesh1, [ent2, ent1], tag1)" }
          - { operation: getAllTags, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: { tags: [ { $handle: tag1 } ] }, blamed: true, text: "getAllTags(mesh1, ent1) → [tag1]" }
      - requirement: tags.remove.absent
        signature: rmvArrTag/state
        note: ""
        message: "rmvArrTag leaves the wrong state: after it, getAllTags gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 2, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 2, INTEGER) → tag1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [0, 0, 0, 0, 0, 0]) → [ent1, ent2]" }
          - { operation: setIntArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ 1, 0 ] }, outputs: {}, text: "setIntArrData(mesh1, [ent1], tag1, [1, 0])" }
          - { operation: rmvArrTag, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent1 } ], tag: { $handle: tag1 } }, outputs: {}, blamed: true, text: "rmvArrTag(mesh1, [ent2, ent1], tag1)" }
          - { operation: getAllTags, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: { tags: [ { $handle: tag1 } ] }, text: "getAllTags(mesh1, ent1) → [tag1]" }
      - requirement: tags.wrongSize
        signature: setEntSetData/accepted
        note: ""
        message: setEntSetData accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, DOUBLE) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "01" } }, outputs: {}, blamed: true, text: "setEntSetData(mesh1, set1, tag1, [1])" }
      - requirement: tags.wrongSize
        signature: setEntSetDblData/accepted
        note: ""
        message: setEntSetDblData accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 2, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 2, DOUBLE) → tag1" }
          - { operation: setEntSetDblData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, blamed: true, text: "setEntSetDblData(mesh1, set1, tag1, value: 0)" }
      - requirement: tags.wrongSize
        signature: setEntSetEHData/accepted
        note: ""
        message: setEntSetEHData accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 2, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 2, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 2, ENTITY_HANDLE) → tag1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: setEntSetEHData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $handle: ent1 } }, outputs: {}, blamed: true, text: "setEntSetEHData(mesh1, set1, tag1, ent1)" }
      - requirement: tags.wrongSize
        signature: setEntSetESHData/accepted
        note: ""
        message: setEntSetESHData accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 2, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 2, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setEntSetESHData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $handle: set1 } }, outputs: {}, blamed: true, text: "setEntSetESHData(mesh1, set1, tag1, set1)" }
      - requirement: tags.wrongSize
        signature: setEntSetIntData/accepted
        note: ""
        message: setEntSetIntData accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 2, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 2, INTEGER) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: setEntSetIntData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, blamed: true, text: "setEntSetIntData(mesh1, set1, tag1, value: 0)" }
      - requirement: vertices.badOrder
        signature: createVtxArr/accepted
        note: ""
        message: createVtxArr accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 3]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 2, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], blamed: true, text: "createVtxArr(mesh1, count: 1, order: 2, [0, 2, 0]) → [ent2]" }
      - requirement: vertices.notVertex
        signature: getVtxArrCoords/accepted
        note: ""
        message: getVtxArrCoords accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 2, 0]) → [ent1]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent3 } ], order: 0 }, outputs: { coords: [ 0, 1, 0 ] }, blamed: true, text: "getVtxArrCoords(mesh1, [ent3], BLOCKED) → [0, 1, 0]" }
      - requirement: vertices.notVertex
        signature: getVtxCoord/accepted
        note: ""
        message: getVtxCoord accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [1, 2, 3, 4, 5, 6]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getVtxCoord, args: { mesh: { $handle: mesh1 }, vertex: { $handle: ent3 } }, outputs: { x: 1.5, y: 3.5, z: 5.5 }, blamed: true, text: "getVtxCoord(mesh1, ent3) → x: 1.5, y: 3.5, z: 5.5" }
      - requirement: vertices.notVertex
        signature: setVtxArrCoords/accepted
        note: ""
        message: setVtxArrCoords accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4, 5, 6]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: setVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent3 }, { $handle: ent1 } ], order: 1, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: {}, blamed: true, text: "setVtxArrCoords(mesh1, [ent3, ent1], INTERLEAVED, [1, 2, 3, 4, 5, 6])" }
    lacks: []
    checked:
      - adjacency.allTypes
      - adjacency.first
      - adjacency.indices
      - adjacency.indices.badPair
      - adjacency.order
      - adjacency.second
      - adjacency.second.ownType
      - adjacency.second.sameType
      - adjacency.table
      - adjacency.table.available
      - adjacency.table.cells
      - adjacency.table.set
      - adjacency.table.size
      - booleans.intersect
      - booleans.intersect.lists
      - booleans.intersect.root
      - booleans.subtract
      - booleans.subtract.lists
      - booleans.subtract.mixed
      - booleans.subtract.root
      - booleans.unite
      - booleans.unite.lists
      - booleans.unite.root
      - calling.array.exact
      - calling.array.null
      - calling.array.roomy
      - calling.array.small
      - calling.array.zero
      - calling.description
      - calling.emptyArray
      - calling.flag
      - calling.lastError
      - calling.lastError.cleared
      - calling.lastError.success
      - calling.memory
      - calling.refusal
      - calling.string.blanks
      - calling.string.nul
      - calling.string.short
      - calling.string.unterminated
      - containment.add
      - containment.add.again
      - containment.add.twice
      - containment.count
      - containment.get
      - containment.get.root
      - containment.remove
      - containment.remove.absent
      - containment.root
      - containment.test
      - containment.test.direct
      - containment.test.root
      - deletion.delete
      - deletion.member
      - deletion.side
      - deletion.tagged
      - elements.badCount
      - elements.badTopology
      - elements.create
      - elements.create.again
      - elements.sides
      - elements.sides.made
      - elements.topologies
      - entities.badPair
      - entities.badTopology
      - entities.badType
      - entities.count.topology
      - entities.count.type
      - entities.get
      - entities.get.list
      - entities.get.root
      - entities.topology
      - entities.type
      - files.load.code
      - files.load.intoSet
      - files.load.missing
      - files.load.more
      - files.save
      - files.save.set
      - files.sets
      - instance.create
      - instance.destroy
      - instance.dimension
      - instance.dimension.set
      - instance.optimize
      - instance.optimize.handles
      - instance.options
      - instance.root
      - instance.storageOrder
      - instance.storageOrder.choice
      - iterators.badPair
      - iterators.end
      - iterators.init
      - iterators.next
      - iterators.next.list
      - iterators.reset
      - links.add
      - links.add.again
      - links.add.cycle
      - links.add.self
      - links.count
      - links.get
      - links.get.cycle
      - links.remove
      - links.remove.absent
      - links.test
      - links.test.direct
      - sets.add
      - sets.add.again
      - sets.add.list
      - sets.add.root
      - sets.contains
      - sets.create
      - sets.destroy
      - sets.destroy.linked
      - sets.destroy.root
      - sets.destroy.tagged
      - sets.kind
      - sets.kind.root
      - sets.remove
      - sets.remove.absent
      - sets.remove.copy
      - sets.remove.root
      - storage.reacquire.elements
      - storage.reacquire.entities
      - storage.reacquire.vertices
      - tags.bytes
      - tags.create
      - tags.create.invalid
      - tags.create.taken
      - tags.destroy
      - tags.destroy.code
      - tags.destroy.forced
      - tags.destroy.inUse
      - tags.find
      - tags.find.code
      - tags.find.unknown
      - tags.get
      - tags.get.array
      - tags.get.bytes
      - tags.get.unset
      - tags.info
      - tags.list
      - tags.name.case
      - tags.name.whole
      - tags.remove
      - tags.remove.absent
      - tags.set
      - tags.wrongSize
      - tags.wrongType
      - vertices.badCount
      - vertices.badOrder
      - vertices.create
      - vertices.get
      - vertices.get.array
      - vertices.get.flat
      - vertices.notVertex
      - vertices.set
    seldom:
      - adjacency.example.mixed
      - adjacency.example.tetrahedra
      - booleans.example.aIntersectC
      - booleans.example.aIntersectD
      - booleans.example.aMinusC
      - booleans.example.aUniteC
      - booleans.example.aUniteD
      - booleans.example.dIntersectE
      - booleans.example.dMinusE
      - booleans.example.dUniteE
      - calling.description.text
      - calling.staleHandle
      - containment.cycle
      - containment.example
      - deletion.inUse
      - deletion.sides
      - elements.create.fromSides
      - elements.create.septahedron
      - elements.example.POLYHEDRON
      - elements.example.flat
      - files.example
      - files.example.HEXAHEDRON
      - files.example.PRISM
      - files.example.PYRAMID
      - files.example.QUADRILATERAL
      - files.example.TRIANGLE
      - files.example.sets
      - files.example.tagged
      - files.load
      - files.save.unwritable
      - instance.dimension.emptied
      - instance.dimension.occupied
      - iterators.fragile
      - links.example
      - links.root
      - sets.destroy.contained
      - sets.example
      - storage.file
      - storage.memory.elements
      - storage.memory.iterators
      - storage.memory.links
      - storage.memory.members
      - storage.memory.sets
      - storage.memory.tags
      - storage.memory.vertices
      - tags.example
