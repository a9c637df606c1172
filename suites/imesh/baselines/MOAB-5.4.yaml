# Known failures. Edit `note` and `flaky`, or narrow `when`; `plumbline run --update-baseline` keeps them.

format: 1
spec: imesh
targets:
  MOAB-5.4:
    digest: b7a3df77f52f
    failures:
      - requirement: adjacency.second.ownType
        signature: getEnt2ndAdj/accepted
        note: ""
        message: getEnt2ndAdj accepts a call that it has to refuse.
        excuses:
          operation: getEnt2ndAdj
          case: adjacency.second.ownType
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 0, type: 3 }, outputs: { adjacent: [] }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, VERTEX, REGION) → []" }
      - requirement: adjacency.table.available
        signature: setAdjTable/state
        note: ""
        message: "getEntities gives the wrong result. The fault lies in setAdjTable or getEntities: no experiment tells which."
        excuses:
          operation: setAdjTable
          case: adjacency.table.set
          when:
            - "len(corners) >= 1"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, blamed: true, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
      - requirement: adjacency.table.cells
        signature: getAdjTable/wrong-result
        note: ""
        message: getAdjTable gives the wrong result.
        excuses:
          operation: getAdjTable
          case: adjacency.table
          when:
            - "len(topo) >= 4"
            - "len(corners) <= 1"
          symptom: wrong-result
          breaks: adjacency.table.cells
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0, 0, 1, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 1, 0, 0, 1]) → [ent1, ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, outputs: { table: [ 7, 4, 4, 0, 1, 0, 5, 0, 1, 5, 0, 0, 0, 0, 0, 0 ] }, blamed: true, text: "getAdjTable(mesh1) → [AVAILABLE, SOME_ORDER_1, SOME_ORDER_1, UNAVAILABLE, ALL_ORDER_1, UNAVAILABLE, SOME_ORDER_LOGN, UNAVAILABLE, … UNAVAILABLE] (16 in all)" }
      - requirement: adjacency.table.cells
        signature: getAdjTable/wrong-result/2
        note: ""
        message: getAdjTable gives the wrong result.
        excuses:
          operation: getAdjTable
          case: adjacency.table
          when:
            - "dim <= 2"
            - "len(topo) >= 5"
            - "calls(getRootSet) >= 1"
          symptom: wrong-result
          breaks: adjacency.table.cells
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 0, 0, 1, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 1, 0, 0, 1, 1, 1]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent3]) → entity: ent6, status: NEW" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, outputs: { table: [ 7, 4, 4, 0, 1, 0, 5, 0, 1, 5, 0, 0, 0, 0, 0, 0 ] }, blamed: true, text: "getAdjTable(mesh1) → [AVAILABLE, SOME_ORDER_1, SOME_ORDER_1, UNAVAILABLE, ALL_ORDER_1, UNAVAILABLE, SOME_ORDER_LOGN, UNAVAILABLE, … UNAVAILABLE] (16 in all)" }
      - requirement: booleans.subtract.lists
        signature: subtract/state
        note: ""
        message: "subtract leaves the wrong state: after it, isEntArrContained gives the wrong result."
        excuses:
          operation: subtract
          case: booleans.subtract.lists
          when:
            - "len(members[first]) >= 2"
            - "len(members[second]) >= 1"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], blamed: true, text: "subtract(mesh1, set1, set1) → set2" }
          - { operation: isEntArrContained, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, entities: [ { $handle: ent1 } ] }, outputs: { contained: [ true ] }, text: "isEntArrContained(mesh1, set2, [ent1]) → [true]" }
      - requirement: calling.array.null
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes when adjacent is passed as nullWithCount.
        excuses:
          operation: getAdjEntIndices
          when:
            - "passed(nullWithCount) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, outputs: { entity: { $handle: ent8 }, status: 0 }, binds: [ ent8 ], text: "createEnt(mesh1, TETRAHEDRON, [ent2, ent4, ent5, ent6]) → entity: ent8, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: intersect, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], text: "intersect(mesh1, set1, set1) → set2" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 4, topology: 11, adjacentType: 0 }, modes: { adjacent: { name: nullWithCount } }, blamed: true, text: "getAdjEntIndices(mesh1, set2, ALL_TYPES, ALL_TOPOLOGIES, VERTEX)  (adjacent passed as nullWithCount)" }
      - requirement: calling.array.small
        signature: getAdjEntIndices/state
        note: ""
        message: "getAdjEntIndices leaves the wrong state when adjacent is passed as smallBuffer: after it, getErrorType gives the wrong result."
        excuses:
          operation: getErrorType
          case: calling.lastError
          when:
            - "lastError == \"BAD_ARRAY_DIMENSION\""
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent7 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, HEXAHEDRON, [ent1, ent2, ent4, ent3, ent5, ent6, ent8, ent7]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 0 }, modes: { adjacent: { name: smallBuffer, size: 8 } }, error: BAD_ARRAY_DIMENSION, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, VERTEX) → error BAD_ARRAY_DIMENSION  (adjacent passed as smallBuffer)" }
          - { operation: getErrorType, args: { mesh: { $handle: mesh1 } }, outputs: { errorType: 0 }, text: "getErrorType(mesh1) → 0" }
      - requirement: calling.emptyArray
        signature: getDblArrData/wrong-result
        note: ""
        message: getDblArrData gives the wrong result.
        excuses:
          operation: getDblArrData
          case: calling.emptyArray
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, DOUBLE) → tag1" }
          - { operation: getDblArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, blamed: true, text: "getDblArrData(mesh1, [], tag1)" }
      - requirement: calling.emptyArray
        signature: getEHArrData/wrong-result
        note: ""
        message: getEHArrData gives the wrong result.
        excuses:
          operation: getEHArrData
          case: calling.emptyArray
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: getEHArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, blamed: true, text: "getEHArrData(mesh1, [], tag1)" }
      - requirement: calling.emptyArray
        signature: getESHArrData/wrong-result
        note: ""
        message: getESHArrData gives the wrong result.
        excuses:
          operation: getESHArrData
          case: calling.emptyArray
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q7\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: getESHArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, blamed: true, text: "getESHArrData(mesh1, [], tag1)" }
      - requirement: calling.emptyArray
        signature: getIntArrData/wrong-result
        note: ""
        message: getIntArrData gives the wrong result.
        excuses:
          operation: getIntArrData
          case: calling.emptyArray
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: getIntArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, blamed: true, text: "getIntArrData(mesh1, [], tag1)" }
      - requirement: calling.refusal
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt reports an error and changes the state anyway: after it, getArrData refuses a call that has to succeed."
        excuses:
          operation: deleteEnt
          case: deletion.inUse
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0, 0, 1, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 1, 0, 0, 1]) → [ent1, ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: setIntData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, text: "setIntData(mesh1, ent1, tag1, value: 0)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, error: FAILURE, blamed: true, text: "deleteEnt(mesh1, ent1) → error FAILURE" }
          - { operation: getArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 } }, error: TAG_NOT_FOUND, text: "getArrData(mesh1, [ent1], tag1) → error TAG_NOT_FOUND" }
      - requirement: calling.refusal
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr reports an error and changes the state anyway: after it, getEnt2ndAdj reports the wrong error."
        excuses:
          operation: deleteEntArr
          case: deletion.inUse
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent5 } ], statuses: [ 0 ] }, binds: [ ent5 ], text: "createEntArr(mesh1, QUADRILATERAL, [ent2, ent4, ent3, ent1]) → entities: [ent5], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, error: FAILURE, blamed: true, text: "deleteEntArr(mesh1, [ent1]) → error FAILURE" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 2, type: 1 }, error: INVALID_ENTITY_HANDLE, text: "getEnt2ndAdj(mesh1, ent1, FACE, EDGE) → error INVALID_ENTITY_HANDLE" }
      - requirement: calling.refusal
        signature: destroyEntSet/state
        note: ""
        message: "destroyEntSet reports an error and changes the state anyway: after it, getEntSetData refuses a call that has to succeed."
        excuses:
          operation: destroyEntSet
          case: sets.destroy.root
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: setEntSetEHData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $handle: ent1 } }, outputs: {}, text: "setEntSetEHData(mesh1, set1, tag1, ent1)" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, error: INVALID_ENTITY_HANDLE, blamed: true, text: "destroyEntSet(mesh1, set1) → error INVALID_ENTITY_HANDLE" }
          - { operation: getEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 } }, error: TAG_NOT_FOUND, text: "getEntSetData(mesh1, set1, tag1) → error TAG_NOT_FOUND" }
      - requirement: calling.refusal
        signature: setVtxArrCoords/state
        note: ""
        message: "setVtxArrCoords reports an error and changes the state anyway: after it, getVtxCoord gives the wrong result."
        excuses:
          operation: setVtxArrCoords
          case: vertices.notVertex
          when:
            - "len(vertices) >= 2"
            - "order == BLOCKED"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent3, ent4]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, … ent5] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent1, ent2, ent2, ent4, ent4, ent1, ent2, ent3, … ent2] (24 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24]" }
          - { operation: setVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent3 }, { $handle: ent2 }, { $handle: ent15 } ], order: 0, coords: [ 0, 0, 0, 0, 0, 0, 0, 0, 0 ] }, error: INVALID_ENTITY_TYPE, blamed: true, text: "setVtxArrCoords(mesh1, [ent3, ent2, ent15], BLOCKED, [0, 0, 0, 0, 0, 0, 0, 0, 0]) → error INVALID_ENTITY_TYPE" }
          - { operation: getVtxCoord, args: { mesh: { $handle: mesh1 }, vertex: { $handle: ent2 } }, outputs: { x: 0, y: 0, z: 0 }, text: "getVtxCoord(mesh1, ent2) → x: 0, y: 0, z: 0" }
      - requirement: calling.string.short
        signature: getDescription/memory
        note: ""
        message: getDescription misuses memory when description is passed as shortString.
        excuses:
          operation: getDescription
          when:
            - "passed(shortString) == true"
          symptom: memory
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 0, type: 0 }, error: INVALID_ARGUMENT, text: "getEnt2ndAdj(mesh1, ent1, VERTEX, VERTEX) → error INVALID_ARGUMENT" }
          - { operation: getDescription, args: { mesh: { $handle: mesh1 } }, modes: { description: { name: shortString } }, blamed: true, text: "getDescription(mesh1)  (description passed as shortString)" }
      - requirement: deletion.inUse
        signature: setAdjTable/state
        note: ""
        message: "setAdjTable leaves the wrong state: after it, deleteEntArr accepts a call that it has to refuse. That may break adjacency.table.set, a must, but no call that a must governs has shown it."
        excuses:
          operation: setAdjTable
          case: adjacency.table.set
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, blamed: true, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent3, ent4]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, … ent5] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent1, ent2, ent2, ent4, ent4, ent1, ent2, ent3, … ent2] (24 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent12 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent12])" }
      - requirement: deletion.member
        signature: deleteEnt/state
        note: ""
        message: "getAdjEntIndices gives the wrong result. The fault lies in deleteEnt or unite: no experiment tells which."
        excuses:
          operation: deleteEnt
          case: deletion.member
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], text: "unite(mesh1, set1, set1) → set2" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent1)" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 4, topology: 11, adjacentType: 0 }, outputs: { entities: [ { $handle: ent1 } ], adjacent: [], indices: [], offsets: [ 0, 0 ] }, text: "getAdjEntIndices(mesh1, set2, ALL_TYPES, ALL_TOPOLOGIES, VERTEX) → entities: [ent1], adjacent: [], indices: [], offsets: [0, 0]" }
      - requirement: deletion.member
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getNextEntArrIter gives the wrong result."
        excuses:
          operation: deleteEntArr
          case: deletion.member
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set2 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], text: "unite(mesh1, set1, set2) → set3" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent2]" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 4, topology: 11, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set3, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent2 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent2], hasData: true" }
      - requirement: elements.badCount
        signature: createEnt/accepted
        note: ""
        message: createEnt accepts a call that it has to refuse.
        excuses:
          operation: createEnt
          case: elements.badCount
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 0, coords: [ 0, 1, 2, 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, BLOCKED, [0, 1, 2, 0, 0, 0, 0, 0, 0]) → [ent1, ent2, ent3]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 0, coords: [ 3, 4, 5, 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, binds: [ ent4, ent5, ent6 ], text: "createVtxArr(mesh1, count: 3, BLOCKED, [3, 4, 5, 0, 0, 0, 0, 0, 0]) → [ent4, ent5, ent6]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent6 } ] }, outputs: { entity: { $handle: ent7 }, status: 0 }, binds: [ ent7 ], blamed: true, text: "createEnt(mesh1, TETRAHEDRON, [ent3, ent1, ent5, ent2, ent4, ent6]) → entity: ent7, status: NEW" }
      - requirement: elements.badCount
        signature: createEnt/wrong-error
        note: ""
        message: createEnt reports the wrong error.
        excuses:
          operation: createEnt
          case: elements.badCount
          when: []
          symptom: wrong-error
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent1 } ] }, error: FAILURE, blamed: true, text: "createEnt(mesh1, PYRAMID, [ent1]) → error FAILURE" }
      - requirement: elements.create
        signature: createEnt/state
        note: ""
        message: "getNumOfType gives the wrong result. The fault lies in createEnt or getNumOfType: no experiment tells which."
        excuses:
          operation: getNumOfType
          case: entities.count.type
          when:
            - "type == REGION"
            - "len(members[set]) <= 0"
            - "calls(addEntToSet) >= 1"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0.5, 0.5, 2, 2, 0, 0, 2, 0, 1 ] }, outputs: { vertices: [ { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ] }, binds: [ ent8, ent9, ent10 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0.5, 0.5, 2, 2, 0, 0, 2, 0, 1]) → [ent8, ent9, ent10]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent1 }, { $handle: ent9 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent10 }, { $handle: ent7 } ] }, outputs: { entity: { $handle: ent11 }, status: 0 }, binds: [ ent11 ], blamed: true, text: "createEnt(mesh1, PRISM, [ent1, ent9, ent3, ent6, ent10, ent7]) → entity: ent11, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: false) → set2" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent11 }, set: { $handle: set2 } }, outputs: {}, text: "addEntToSet(mesh1, ent11, set2)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent11 } }, outputs: {}, text: "deleteEnt(mesh1, ent11)" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 3 }, outputs: { count: 1 }, text: "getNumOfType(mesh1, set2, REGION) → 1" }
      - requirement: elements.create.again
        signature: createEnt/wrong-result
        note: ""
        message: createEnt gives the wrong result.
        excuses:
          operation: createEnt
          case: elements.create.again
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1, 0, 0, 0, 0]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], blamed: true, text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent4, status: NEW" }
      - requirement: elements.create.again
        signature: createEntArr/wrong-result
        note: ""
        message: createEntArr gives the wrong result.
        excuses:
          operation: createEntArr
          case: elements.create.again
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 1, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [1, 0, 0]) → [ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent2, ent1]) → entity: ent3, status: NEW" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entities: [ { $handle: ent4 } ], statuses: [ 0 ] }, binds: [ ent4 ], blamed: true, text: "createEntArr(mesh1, LINE_SEGMENT, [ent1, ent2]) → entities: [ent4], statuses: [NEW]" }
      - requirement: elements.create.fromSides
        signature: createEnt/state
        note: ""
        message: "getEntAdj gives the wrong result. The fault lies in createEnt or deleteEnt: no experiment tells which."
        excuses:
          operation: createEnt
          case: elements.create.fromSides
          when:
            - "topology == TETRAHEDRON"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent2 } ] }, outputs: { entities: [ { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ], statuses: [ 0, 0, 0, 0 ] }, binds: [ ent8, ent9, ent10, ent11 ], text: "createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent5, ent2, ent4, ent5, ent1, ent5, ent4, ent1, ent4, ent2]) → entities: [ent8, ent9, ent10, ent11], statuses: [NEW, NEW, NEW, NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 } ] }, outputs: { entity: { $handle: ent12 }, status: 0 }, binds: [ ent12 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent4, ent5]) → entity: ent12, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent12 } }, outputs: {}, text: "deleteEnt(mesh1, ent12)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ] }, outputs: { entity: { $handle: ent13 }, status: 0 }, binds: [ ent13 ], blamed: true, text: "createEnt(mesh1, TETRAHEDRON, [ent8, ent9, ent10, ent11]) → entity: ent13, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent13 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent13]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent13 }, type: 0 }, outputs: { adjacent: [ { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ] }, text: "getEntAdj(mesh1, ent13, VERTEX) → [ent8, ent9, ent10, ent11]" }
      - requirement: elements.create.fromSides
        signature: createEnt/state/2
        note: ""
        message: "getEntities gives the wrong result. The fault lies in createEnt or deleteEntArr: no experiment tells which."
        excuses:
          operation: createEnt
          case: elements.create.fromSides
          when:
            - "topology == TRIANGLE"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, outputs: { table: [ 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7, 3, 3, 3, 3, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent3, ent4]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, … ent5] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent1, ent2, ent2, ent4, ent4, ent1, ent2, ent3, … ent2] (24 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ -112, 73.28571428571429, -0.14285714285714285 ] }, outputs: { vertices: [ { $handle: ent16 } ] }, binds: [ ent16 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [-112, 73.28571428571429, -0.14285714285714285]) → [ent16]" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: one.vtk, options: "" }, outputs: {}, text: "save(mesh1, set1, \"one.vtk\", \"\")" }
          - { operation: load, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: one.vtk, options: "" }, outputs: {}, text: "load(mesh1, set1, \"one.vtk\", \"\")" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent5 }, { $handle: ent32 } ] }, binds: [ ent17, ent18, ent19, ent20, ent21, ent22, ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30, ent31, ent32 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent16, ent17, ent18, ent19, … ent32] (32 in all)" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent32 } ] }, outputs: { topologies: [ 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 3, 3, 3, 3, 6 ] }, automatic: true, text: "getEntArrTopo(mesh1, [ent17, ent18, ent19, ent20, ent21, ent22, ent23, ent24, … ent32] (16 in all)) → [POINT, POINT, POINT, POINT, POINT, LINE_SEGMENT, LINE_SEGMENT, LINE_SEGMENT, … TETRAHEDRON] (16 in all)" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 } ], order: 1 }, outputs: { coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, -112, 73.28571429, -0.1428571429 ] }, automatic: true, text: "getVtxArrCoords(mesh1, [ent17, ent18, ent19, ent20, ent21], INTERLEAVED) → [0, 0, 0, 1, 0, 0, 0, 1, … -0.1428571429] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent32 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent17 }, { $handle: ent18 }, { $handle: ent18 }, { $handle: ent20 }, { $handle: ent20 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent19 }, { $handle: ent17 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent20 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent17 }, { $handle: ent20 }, { $handle: ent19 }, { $handle: ent17 }, { $handle: ent19 }, { $handle: ent18 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 } ], offsets: [ 0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24, 28 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent22, ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30, ent31, ent32], VERTEX) → adjacent: [ent17, ent18, ent18, ent20, ent20, ent17, ent18, ent19, … ent20] (28 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 15, 18, 21, 24, 28]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent12 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent12])" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, outputs: { entity: { $handle: ent33 }, status: 0 }, binds: [ ent33 ], blamed: true, text: "createEnt(mesh1, TRIANGLE, [ent6, ent7, ent8]) → entity: ent33, status: NEW" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent16 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent34 }, status: 0 }, binds: [ ent34 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent16, ent2]) → entity: ent34, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent35 }, { $handle: ent36 }, { $handle: ent37 }, { $handle: ent38 }, { $handle: ent39 }, { $handle: ent33 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent34 }, { $handle: ent5 }, { $handle: ent32 } ] }, binds: [ ent35, ent36, ent37, ent38, ent39 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent16, ent17, ent18, ent19, … ent32] (38 in all)" }
      - requirement: entities.badType
        signature: getEntAdj/accepted
        note: ""
        message: getEntAdj accepts a call that it has to refuse.
        excuses:
          operation: getEntAdj
          case: entities.badType
          when:
            - "type == other"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, type: -1 }, outputs: { adjacent: [] }, blamed: true, text: "getEntAdj(mesh1, ent1, type: -1) → []" }
      - requirement: entities.badType
        signature: getEntArrAdj/accepted
        note: ""
        message: getEntArrAdj accepts a call that it has to refuse.
        excuses:
          operation: getEntArrAdj
          case: entities.badType
          when:
            - "type == other"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], type: -1 }, outputs: { adjacent: [], offsets: [ 0, 0 ] }, blamed: true, text: "getEntArrAdj(mesh1, [ent1], type: -1) → adjacent: [], offsets: [0, 0]" }
      - requirement: files.save.unwritable
        signature: save/accepted
        note: ""
        message: save accepts a call that it has to refuse.
        excuses:
          operation: save
          case: files.save.unwritable
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: no-such-folder/mesh.vtk, options: "" }, outputs: {}, blamed: true, text: "save(mesh1, set1, \"no-such-folder/mesh.vtk\", \"\")" }
      - requirement: sets.destroy.contained
        signature: destroyEntSet/state
        note: ""
        message: "getNumEntSets refuses a call that has to succeed. The fault lies in destroyEntSet or subtract: no experiment tells which."
        excuses:
          operation: destroyEntSet
          case: sets.destroy.contained
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set2 }, second: { $handle: set1 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], text: "subtract(mesh1, set2, set1) → set3" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "destroyEntSet(mesh1, set1)" }
          - { operation: getNumEntSets, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, hops: 1 }, error: INVALID_ENTITY_HANDLE, text: "getNumEntSets(mesh1, set3, hops: 1) → error INVALID_ENTITY_HANDLE" }
      - requirement: sets.remove.copy
        signature: rmvEntArrFromSet/state
        note: ""
        message: "rmvEntArrFromSet leaves the wrong state: after it, getNextEntArrIter gives the wrong result."
        excuses:
          operation: rmvEntArrFromSet
          case: sets.remove.copy
          when:
            - "len(entities) >= 2"
            - "copies(members[set]) <= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set1)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, blamed: true, text: "rmvEntArrFromSet(mesh1, [ent1, ent1], set1)" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent1 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent1], hasData: true" }
      - requirement: sets.remove.copy
        signature: rmvEntArrFromSet/state/2
        note: ""
        message: "rmvEntArrFromSet leaves the wrong state: after it, getAdjEntIndices gives the wrong result."
        excuses:
          operation: rmvEntArrFromSet
          case: sets.remove.copy
          when:
            - "len(entities) >= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, blamed: true, text: "rmvEntArrFromSet(mesh1, [ent1, ent1], set1)" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, adjacentType: 0 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 } ], adjacent: [], indices: [], offsets: [ 0, 0, 0, 0 ] }, text: "getAdjEntIndices(mesh1, set1, VERTEX, ALL_TOPOLOGIES, VERTEX) → entities: [ent1, ent1, ent1], adjacent: [], indices: [], offsets: [0, 0, 0, 0]" }
      - requirement: tags.destroy
        signature: deleteEntArr/state
        note: ""
        message: "destroyTag refuses a call that has to succeed. The fault lies in deleteEntArr or destroyTag: no experiment tells which."
        excuses:
          operation: deleteEntArr
          case: deletion.tagged
          when:
            - "len(entities) >= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, BYTES) → tag1" }
          - { operation: setData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, tag: { $handle: tag1 }, value: { $bytes: "00" } }, outputs: {}, text: "setData(mesh1, ent2, tag1, [0])" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent1, ent2])" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent3" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0.14285714285714285, -140.42857142857142, 0.2857142857142857 ] }, outputs: { vertices: [ { $handle: ent4 } ] }, binds: [ ent4 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0.14285714285714285, -140.42857142857142, 0.2857142857142857]) → [ent4]" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: tags.get.unset
        signature: deleteEntArr/state
        note: ""
        message: "getIntData accepts a call that it has to refuse. The fault lies in deleteEntArr or getIntData: no experiment tells which."
        excuses:
          operation: getIntData
          case: tags.get.unset
          when:
            - "len(onEntity[tag]) <= 0"
            - "calls(createVtxArr) >= 3"
            - "calls(deleteEnt) >= 1"
            - "calls(setIntData) >= 1"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 0, coords: [ 1, 2, 3, 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 3, BLOCKED, [1, 2, 3, 0, 0, 0, 0, 0, 0]) → [ent2, ent3, ent4]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 } }, outputs: {}, text: "deleteEnt(mesh1, ent2)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: setIntData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent3 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, text: "setIntData(mesh1, ent3, tag1, value: 0)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent4, ent3, ent1])" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 0, coords: [ 0, 1, 2, 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 3, BLOCKED, [0, 1, 2, 0, 0, 0, 0, 0, 0]) → [ent5, ent6, ent7]" }
          - { operation: getIntData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent7 }, tag: { $handle: tag1 } }, outputs: { value: 0 }, text: "getIntData(mesh1, ent7, tag1) → 0" }
      - requirement: tags.remove.absent
        signature: rmvArrTag/state
        note: ""
        message: "rmvArrTag leaves the wrong state: after it, destroyTag refuses a call that has to succeed."
        excuses:
          operation: rmvArrTag
          case: tags.remove.absent
          when:
            - "copies(entities) <= 0"
            - "len(onEntity[tag]) >= 1"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1, 0, 0, 0, 0]) → [ent1, ent2]" }
          - { operation: setIntArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 } ], tag: { $handle: tag1 }, values: [ 0 ] }, outputs: {}, text: "setIntArrData(mesh1, [ent2], tag1, [0])" }
          - { operation: rmvArrTag, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent2 } ], tag: { $handle: tag1 } }, outputs: {}, blamed: true, text: "rmvArrTag(mesh1, [ent1, ent2], tag1)" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: tags.remove.absent
        signature: rmvArrTag/state/2
        note: ""
        message: "rmvArrTag leaves the wrong state: after it, destroyTag refuses a call that has to succeed."
        excuses:
          operation: rmvArrTag
          case: tags.remove.absent
          when:
            - "len(entities) >= 3"
            - "copies(entities) <= 1"
            - "len(onEntity[tag]) >= 1"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1, 0, 0, 0, 0]) → [ent1, ent2]" }
          - { operation: setIntArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 } ], tag: { $handle: tag1 }, values: [ 0 ] }, outputs: {}, text: "setIntArrData(mesh1, [ent2], tag1, [0])" }
          - { operation: rmvArrTag, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 }, { $handle: ent2 } ], tag: { $handle: tag1 } }, outputs: {}, blamed: true, text: "rmvArrTag(mesh1, [ent1, ent1, ent2], tag1)" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: tags.remove.absent
        signature: rmvArrTag/state/3
        note: ""
        message: "rmvArrTag leaves the wrong state: after it, destroyTag refuses a call that has to succeed."
        excuses:
          operation: rmvArrTag
          case: tags.remove.absent
          when:
            - "len(entities) >= 4"
            - "copies(entities) <= 2"
            - "len(onEntity[tag]) >= 1"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1, 0, 0, 0, 0]) → [ent1, ent2]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: setIntArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ 0 ] }, outputs: {}, text: "setIntArrData(mesh1, [ent1], tag1, [0])" }
          - { operation: rmvArrTag, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent2 } ], tag: { $handle: tag1 } }, outputs: {}, blamed: true, text: "rmvArrTag(mesh1, [ent2, ent2, ent1, ent2], tag1)" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: tags.wrongSize
        signature: setEntSetData/accepted
        note: ""
        message: setEntSetData accepts a call that it has to refuse.
        excuses:
          operation: setEntSetData
          case: tags.wrongSize
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "000000" } }, outputs: {}, blamed: true, text: "setEntSetData(mesh1, set1, tag1, [0, 0, 0])" }
      - requirement: tags.wrongSize
        signature: setEntSetDblData/accepted
        note: ""
        message: setEntSetDblData accepts a call that it has to refuse.
        excuses:
          operation: setEntSetDblData
          case: tags.wrongSize
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0, 0, 1, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 1, 0, 0, 1]) → [ent1, ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 2, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 2, DOUBLE) → tag1" }
          - { operation: setEntSetDblData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, blamed: true, text: "setEntSetDblData(mesh1, set1, tag1, value: 0)" }
      - requirement: tags.wrongSize
        signature: setEntSetEHData/accepted
        note: ""
        message: setEntSetEHData accepts a call that it has to refuse.
        excuses:
          operation: setEntSetEHData
          case: tags.wrongSize
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 2, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 2, ENTITY_HANDLE) → tag1" }
          - { operation: setEntSetEHData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $handle: ent1 } }, outputs: {}, blamed: true, text: "setEntSetEHData(mesh1, set1, tag1, ent1)" }
      - requirement: tags.wrongSize
        signature: setEntSetESHData/accepted
        note: ""
        message: setEntSetESHData accepts a call that it has to refuse.
        excuses:
          operation: setEntSetESHData
          case: tags.wrongSize
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 2, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 2, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setEntSetESHData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $handle: set1 } }, outputs: {}, blamed: true, text: "setEntSetESHData(mesh1, set1, tag1, set1)" }
      - requirement: tags.wrongSize
        signature: setEntSetIntData/accepted
        note: ""
        message: setEntSetIntData accepts a call that it has to refuse.
        excuses:
          operation: setEntSetIntData
          case: tags.wrongSize
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 2, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 2, INTEGER) → tag1" }
          - { operation: setEntSetIntData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, blamed: true, text: "setEntSetIntData(mesh1, set1, tag1, value: 0)" }
      - requirement: vertices.badOrder
        signature: createVtxArr/accepted
        note: ""
        message: createVtxArr accepts a call that it has to refuse.
        excuses:
          operation: createVtxArr
          case: vertices.badOrder
          when:
            - "order == other"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 3, coords: [ 1, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], blamed: true, text: "createVtxArr(mesh1, count: 1, order: 3, [1, 0, 0]) → [ent2]" }
      - requirement: vertices.notVertex
        signature: deleteEntArr/state
        note: ""
        message: "getVtxCoord accepts a call that it has to refuse. The fault lies in deleteEntArr or getVtxCoord: no experiment tells which."
        excuses:
          operation: getVtxCoord
          case: vertices.notVertex
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, outputs: { entity: { $handle: ent8 }, status: 0 }, binds: [ ent8 ], text: "createEnt(mesh1, PRISM, [ent1, ent2, ent3, ent5, ent6, ent7]) → entity: ent8, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent4])" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: one.vtk, options: "" }, outputs: {}, text: "save(mesh1, set1, \"one.vtk\", \"\")" }
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh2 } }, binds: [ mesh2 ], text: "newMesh(\"\") → mesh2" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh2 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh2) → set2" }
          - { operation: load, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, name: one.vtk, options: "" }, outputs: {}, text: "load(mesh2, set2, \"one.vtk\", \"\")" }
          - { operation: getEntities, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ] }, binds: [ ent9, ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh2, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent9, ent10, ent11, ent12, ent13, ent14, ent15]" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh2 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ] }, outputs: { topologies: [ 0, 0, 0, 0, 0, 0, 8 ] }, automatic: true, text: "getEntArrTopo(mesh2, [ent9, ent10, ent11, ent12, ent13, ent14, ent15]) → [POINT, POINT, POINT, POINT, POINT, POINT, PRISM]" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh2 } }, outputs: { dimension: 3 }, automatic: true, text: "getGeometricDimension(mesh2) → 3" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh2 }, vertices: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], order: 1 }, outputs: { coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1 ] }, automatic: true, text: "getVtxArrCoords(mesh2, [ent9, ent10, ent11, ent12, ent13, ent14], INTERLEAVED) → [0, 0, 0, 1, 0, 0, 0, 1, … 1] (18 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh2 }, entities: [ { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], offsets: [ 0, 6 ] }, automatic: true, text: "getEntArrAdj(mesh2, [ent15], VERTEX) → adjacent: [ent9, ent10, ent11, ent12, ent13, ent14], offsets: [0, 6]" }
          - { operation: getVtxCoord, args: { mesh: { $handle: mesh2 }, vertex: { $handle: ent15 } }, outputs: { x: 0.3333333333333333, y: 0.3333333333333333, z: 0.5 }, text: "getVtxCoord(mesh2, ent15) → x: 0.3333333333333333, y: 0.3333333333333333, z: 0.5" }
      - requirement: vertices.notVertex
        signature: getVtxArrCoords/accepted
        note: ""
        message: getVtxArrCoords accepts a call that it has to refuse.
        excuses:
          operation: getVtxArrCoords
          case: vertices.notVertex
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 16, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 2, 1, 0, 2, 0, 1, 2, 1, 1, 2, 0, 0, 3, 1, 0, 3, 0, 1, 3, 1, 1, 3 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16 ], text: "createVtxArr(mesh1, count: 16, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 3] (48 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent16] (16 in all)" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent16 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 } ] }, outputs: { entities: [ { $handle: ent17 } ], statuses: [ 0 ] }, binds: [ ent17 ], text: "createEntArr(mesh1, QUADRILATERAL, [ent16, ent1, ent2, ent6]) → entities: [ent17], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent17] (17 in all)" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent17 } ], order: 0 }, outputs: { coords: [ 0.75, 0.25, 1 ] }, blamed: true, text: "getVtxArrCoords(mesh1, [ent17], BLOCKED) → [0.75, 0.25, 1]" }
      - requirement: vertices.notVertex
        signature: setVtxArrCoords/accepted
        note: ""
        message: setVtxArrCoords accepts a call that it has to refuse.
        excuses:
          operation: setVtxArrCoords
          case: vertices.notVertex
          when:
            - "len(vertices) >= 2"
            - "order == INTERLEAVED"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entities: [ { $handle: ent5 } ], statuses: [ 0 ] }, binds: [ ent5 ], text: "createEntArr(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entities: [ent5], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: setVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent5 }, { $handle: ent2 } ], order: 1, coords: [ 0, 0, 0, 0, 0, 0 ] }, outputs: {}, blamed: true, text: "setVtxArrCoords(mesh1, [ent5, ent2], INTERLEAVED, [0, 0, 0, 0, 0, 0])" }
    lacks: []
    checked:
      - adjacency.allTypes
      - adjacency.first
      - adjacency.indices
      - adjacency.indices.badPair
      - adjacency.order
      - adjacency.second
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
      - calling.description.text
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
      - deletion.inUse
      - deletion.member
      - deletion.side
      - deletion.sides
      - deletion.tagged
      - elements.badCount
      - elements.badTopology
      - elements.create
      - elements.create.duplicates
      - elements.create.fromSides
      - elements.create.septahedron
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
      - files.load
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
      - instance.dimension.emptied
      - instance.dimension.keeps
      - instance.dimension.occupied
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
      - links.root
      - links.test
      - links.test.direct
      - sets.add
      - sets.add.again
      - sets.add.list
      - sets.add.root
      - sets.contains
      - sets.create
      - sets.destroy
      - sets.destroy.contained
      - sets.destroy.linked
      - sets.destroy.tagged
      - sets.kind
      - sets.kind.root
      - sets.remove
      - sets.remove.absent
      - sets.remove.copy
      - sets.remove.root
      - storage.reacquire.elements
      - storage.reacquire.entities
      - storage.reacquire.order
      - storage.reacquire.precision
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
      - adjacency.second.ownType
      - booleans.example.aIntersectC
      - booleans.example.aIntersectD
      - booleans.example.aMinusC
      - booleans.example.aUniteC
      - booleans.example.aUniteD
      - booleans.example.dIntersectE
      - booleans.example.dMinusE
      - booleans.example.dUniteE
      - containment.cycle
      - containment.example
      - elements.create.again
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
      - files.save.unwritable
      - instance.optimize.example
      - iterators.fragile
      - links.example
      - sets.example
      - sets.example.mixed.list
      - sets.example.mixed.set
      - storage.file
      - storage.memory.elements
      - storage.memory.iterators
      - storage.memory.links
      - storage.memory.members
      - storage.memory.sets
      - storage.memory.tags
      - storage.memory.vertices
      - tags.example
