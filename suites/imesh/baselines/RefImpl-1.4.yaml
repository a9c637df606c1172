# Known failures. Edit `note` and `flaky`; `plumbline run --update-baseline` keeps them.

format: 1
spec: imesh
targets:
  RefImpl-1.4:
    failures:
      - requirement: elements.create
        signature: flaky/crash
        note: ""
        flaky: true
        message: createEntArr crashes.
        trace:
          - { operation: newMesh, args: { options: "nobody:quiet" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"nobody:quiet\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ -39.142857142857146, 101.14285714285714, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [-39.142857142857146, 101.14285714285714, 0]) → [ent1]" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 } ], order: 0 }, outputs: { coords: [ -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, 101.14285714285714, 101.14285714285714, 101.14285714285714, 101.14285714285714, 101.14285714285714, 101.14285714285714, 101.14285714285714, 101.14285714285714, 101.14285714285714, 101.14285714285714, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 ] }, text: "getVtxArrCoords(mesh1, [ent1, ent1, ent1, ent1, ent1, ent1, ent1, ent1, ent1, ent1], BLOCKED) → [-39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, -39.142857142857146, … 0] (30 in all)" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, outputs: { dimension: 3 }, text: "getGeometricDimension(mesh1) → 3" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent2" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, outputs: { dimension: 3 }, text: "getGeometricDimension(mesh1) → 3" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 2, 0, 0, 3, 0, 0, 2, 1, 0, 3, 1, 0 ] }, outputs: { vertices: [ { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, binds: [ ent3, ent4, ent5, ent6 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [2, 0, 0, 3, 0, 0, 2, 1, 0, 3, 1, 0]) → [ent3, ent4, ent5, ent6]" }
          - { operation: setVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent6 }, { $handle: ent5 } ], order: 1, coords: [ 28.285714285714285, 8.285714285714286, 63.142857142857146, 5e-324, -1e+30, 16777217 ] }, outputs: {}, text: "setVtxArrCoords(mesh1, [ent6, ent5], INTERLEAVED, [28.285714285714285, 8.285714285714286, 63.142857142857146, 5e-324, -1e+30, 16777217])" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 0, z: 1 }, outputs: { vertex: { $handle: ent7 } }, binds: [ ent7 ], text: "createVtx(mesh1, x: 2, y: 0, z: 1) → ent7" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, outputs: { table: [ 7, 0, 1, 1, 0, 0, 0, 0, 1, 0, 7, 1, 1, 0, 1, 7 ] }, text: "getAdjTable(mesh1) → [AVAILABLE, UNAVAILABLE, ALL_ORDER_1, ALL_ORDER_1, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, … AVAILABLE] (16 in all)" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent7 }, { $handle: ent1 } ] }, blamed: true, text: "createEntArr(mesh1, LINE_SEGMENT, [ent7, ent1])" }
      - requirement: adjacency.allTypes
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getEntAdj gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: -1, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: -1, z: 0) → ent2" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 1 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0, y: 0, z: 1) → ent3" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: -1, y: 0, z: 0 }, outputs: { vertex: { $handle: ent4 } }, binds: [ ent4 ], text: "createVtx(mesh1, x: -1, y: 0, z: 0) → ent4" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent4, ent3, ent2, ent1]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent1 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent4, ent3, ent2, ent4, ent3, ent1, ent3, ent2, ent1, ent2, ent4, ent1], offsets: [0, 3, 6, 9, 12]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent5 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent5)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent6 } ] }, outputs: { entity: { $handle: ent10 }, status: 0 }, binds: [ ent10 ], text: "createEnt(mesh1, TETRAHEDRON, [ent7, ent8, ent9, ent6]) → entity: ent10, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent10]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent10 }, type: 4 }, outputs: { adjacent: [] }, text: "getEntAdj(mesh1, ent10, ALL_TYPES) → []" }
      - requirement: adjacency.allTypes
        signature: getEntAdj/crash
        note: ""
        message: getEntAdj crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 2, 3, 4 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 2, 3, 4]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, type: 4 }, blamed: true, text: "getEntAdj(mesh1, ent2, ALL_TYPES)" }
      - requirement: adjacency.allTypes
        signature: getEntAdj/wrong-result
        note: ""
        message: getEntAdj gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, QUADRILATERAL, [ent1, ent2, ent4, ent3]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent5 }, type: 4 }, outputs: { adjacent: [] }, blamed: true, text: "getEntAdj(mesh1, ent5, ALL_TYPES) → []" }
      - requirement: adjacency.allTypes
        signature: getEntArrAdj/crash
        note: ""
        message: getEntArrAdj crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 3, 0, 2, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [3, 0, 2, 1]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], type: 4 }, blamed: true, text: "getEntArrAdj(mesh1, [ent1], ALL_TYPES)" }
      - requirement: adjacency.first
        signature: getEntAdj/crash
        note: ""
        message: getEntAdj crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 4, -124, 35 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [4, -124, 35]) → [ent1]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 73, y: 2, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 73, y: 2, z: 0) → ent2" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 6, 1, 0 ] }, outputs: { vertices: [ { $handle: ent3 } ] }, binds: [ ent3 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [6, 1, 0]) → [ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent2, ent1, ent3]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 }, type: 3 }, blamed: true, text: "getEntAdj(mesh1, ent4, REGION)" }
      - requirement: adjacency.first
        signature: getEntArrAdj/crash
        note: ""
        message: getEntArrAdj crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 1, 2, 3, 4 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], type: 1 }, blamed: true, text: "getEntArrAdj(mesh1, [ent1], EDGE)" }
      - requirement: adjacency.first
        signature: getEntArrAdj/wrong-result
        note: ""
        message: getEntArrAdj gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 6, order: 1, coords: [ 1, 0, 2, 2, 0, 2, 1, 1, 2, 1, 0, 3, 2, 0, 3, 1, 1, 3 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6 ], text: "createVtxArr(mesh1, count: 6, INTERLEAVED, [1, 0, 2, 2, 0, 2, 1, 1, … 3] (18 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent5 } ] }, outputs: { entity: { $handle: ent7 }, status: 0 }, binds: [ ent7 ], text: "createEnt(mesh1, PRISM, [ent3, ent1, ent2, ent6, ent4, ent5]) → entity: ent7, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent7 } ] }, binds: [ ent8, ent9, ent10, ent11, ent12 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent8, ent9, ent10, ent11, ent12, ent7]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent5 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent8, ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent3, ent1, ent2, ent6, ent4, ent5, ent3, ent1, … ent5] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent2 } ], type: 3 }, outputs: { adjacent: [ { $handle: ent7 }, { $handle: ent13 } ], offsets: [ 0, 1, 2 ] }, binds: [ ent13 ], blamed: true, text: "getEntArrAdj(mesh1, [ent8, ent2], REGION) → adjacent: [ent7, ent13], offsets: [0, 1, 2]" }
      - requirement: adjacency.indices
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 0, 2, 3, 4 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [0, 2, 3, 4]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 1 }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, EDGE)" }
      - requirement: adjacency.indices
        signature: getAdjEntIndices/wrong-result
        note: ""
        message: getAdjEntIndices gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 42, 1, 0, 43, 1, 0, 42, 1, 1, 43, 1, 1 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [42, 1, 0, 43, 1, 0, 42, 1, 1, 43, 1, 1]) → [ent2, ent3, ent4, ent5]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent5 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent6 } ], statuses: [ 0 ] }, binds: [ ent6 ], text: "createEntArr(mesh1, PYRAMID, [ent5, ent4, ent2, ent3, ent1]) → entities: [ent6], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], automatic: true, text: "getRootSet(mesh1) → set2" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent6 } ] }, binds: [ ent7, ent8, ent9, ent10, ent11 ], automatic: true, text: "getEntities(mesh1, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent11, ent6]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 } ], offsets: [ 0, 3, 6, 9, 12, 16 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10, ent11], VERTEX) → adjacent: [ent5, ent4, ent1, ent4, ent2, ent1, ent2, ent3, … ent3] (16 in all), offsets: [0, 3, 6, 9, 12, 16]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent4 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent10, ent4], set1)" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 3 }, outputs: { entities: [ { $handle: ent10 }, { $handle: ent4 } ], adjacent: [ { $handle: ent12 }, { $handle: ent6 } ], indices: [ 1, 0 ], offsets: [ 0, 1, 2 ] }, binds: [ ent12 ], blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, REGION) → entities: [ent10, ent4], adjacent: [ent12, ent6], indices: [1, 0], offsets: [0, 1, 2]" }
      - requirement: adjacency.second
        signature: getEnt2ndAdj/crash
        note: ""
        message: getEnt2ndAdj crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 4, 0, 0, 5, 0, 0, 4, 1, 0, 5, 1, 0, 4, 0, 1, 5, 0, 1, 4, 1, 1, 5, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [4, 0, 0, 5, 0, 0, 4, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, QUADRILATERAL, [ent1, ent2, ent4, ent3]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 2, type: 0 }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, FACE, VERTEX)" }
      - requirement: adjacency.second
        signature: getEntArr2ndAdj/crash
        note: ""
        message: getEntArr2ndAdj crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 31, 81, -143 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [31, 81, -143]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 3, 0, 0, 4, 0, 0, 3, 1, 0, 4, 1, 0 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [3, 0, 0, 4, 0, 0, 3, 1, 0, 4, 1, 0]) → [ent2, ent3, ent4, ent5]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent5 }, { $handle: ent1 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, TRIANGLE, [ent5, ent1, ent4]) → entity: ent6, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]" }
          - { operation: getEntArr2ndAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 } ], bridge: 1, type: 0 }, blamed: true, text: "getEntArr2ndAdj(mesh1, [ent1, ent2, ent4], EDGE, VERTEX)" }
      - requirement: adjacency.second.ownType
        signature: getEnt2ndAdj/accepted
        note: ""
        message: getEnt2ndAdj accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 0, type: 2 }, outputs: { adjacent: [] }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, VERTEX, FACE) → []" }
      - requirement: adjacency.second.sameType
        signature: getEnt2ndAdj/accepted
        note: ""
        message: getEnt2ndAdj accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent1]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 2, type: 2 }, outputs: { adjacent: [] }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, FACE, FACE) → []" }
      - requirement: adjacency.second.sameType
        signature: getEntArr2ndAdj/accepted
        note: ""
        message: getEntArr2ndAdj accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getEntArr2ndAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], bridge: 0, type: 0 }, outputs: { adjacent: [], offsets: [ 0, 0 ] }, blamed: true, text: "getEntArr2ndAdj(mesh1, [ent1], VERTEX, VERTEX) → adjacent: [], offsets: [0, 0]" }
      - requirement: booleans.intersect.root
        signature: intersect/crash
        note: ""
        message: intersect crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 1, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, INTERLEAVED, []) → []" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: intersect, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, blamed: true, text: "intersect(mesh1, set1, set1)" }
      - requirement: booleans.subtract.lists
        signature: subtract/state
        note: ""
        message: "subtract leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: true) → set2" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set2 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set2)" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set2 }, second: { $handle: set1 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], blamed: true, text: "subtract(mesh1, set2, set1) → set3" }
          - { operation: isList, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 } }, outputs: { isList: false }, automatic: true, text: "isList(mesh1, set3) → false" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 0, topology: 11 }, outputs: { entities: [] }, text: "getEntities(mesh1, set3, VERTEX, ALL_TOPOLOGIES) → []" }
      - requirement: booleans.subtract.root
        signature: subtract/crash
        note: ""
        message: subtract crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, blamed: true, text: "subtract(mesh1, set1, set1)" }
      - requirement: calling.array.exact
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes when entities is passed as exactBuffer.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 1, 2 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 2]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TRIANGLE, [ent4, ent3, ent2]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent5]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent4 } ], offsets: [ 0, 2, 4, 6 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8], VERTEX) → adjacent: [ent4, ent3, ent3, ent2, ent2, ent4], offsets: [0, 2, 4, 6]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, text: "deleteEnt(mesh1, ent1)" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 0 }, modes: { entities: { name: exactBuffer, size: 7 } }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, VERTEX)  (entities passed as exactBuffer)" }
      - requirement: calling.array.exact
        signature: getEntities/crash
        note: ""
        message: getEntities crashes when entities is passed as exactBuffer.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 13, order: 0, coords: [ 3, 4, 5, 3, 4, 5, 3, 4, 5, 3, 4, 5, 3, 4, 5, 3, 4, 5, 2, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13 ], text: "createVtxArr(mesh1, count: 13, BLOCKED, [3, 4, 5, 3, 4, 5, 3, 4, … 1] (39 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent13] (13 in all)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent6 }, { $handle: ent2 }, { $handle: ent7 }, { $handle: ent10 } ] }, outputs: { entity: { $handle: ent14 }, status: 0 }, binds: [ ent14 ], text: "createEnt(mesh1, QUADRILATERAL, [ent6, ent2, ent7, ent10]) → entity: ent14, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, … ent14] (13 in all)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, modes: { entities: { name: exactBuffer, size: 13 } }, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as exactBuffer)" }
      - requirement: calling.array.null
        signature: getAdjTable/crash
        note: ""
        message: getAdjTable crashes when table is passed as nullWithCount.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, modes: { table: { name: nullWithCount } }, blamed: true, text: "getAdjTable(mesh1)  (table passed as nullWithCount)" }
      - requirement: calling.array.null
        signature: getEntArrAdj/crash
        note: ""
        message: getEntArrAdj crashes when offsets is passed as nullWithCount.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 16, order: 0, coords: [ -143, 143, 143, -90, 18, -137, 81, 79, -23, 72, 73, 73, -143, 51, 0, 4, 126, 143, 2, -143, 61, 18, 18, 93, 57, -143, 0, 89, 0, 71, 0, 143, 0, 0, 1, -136, -97, 143, 73, 76, -93, 94, 47, 0, 0, 9, 74, -22 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16 ], text: "createVtxArr(mesh1, count: 16, BLOCKED, [-143, 143, 143, -90, 18, -137, 81, 79, … -22] (48 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent16] (16 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent6 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent15 }, { $handle: ent13 }, { $handle: ent13 } ], type: 0 }, modes: { offsets: { name: nullWithCount } }, blamed: true, text: "getEntArrAdj(mesh1, [ent9, ent6, ent6, ent2, ent15, ent13, ent13], VERTEX)  (offsets passed as nullWithCount)" }
      - requirement: calling.array.null
        signature: getEntSets/crash
        note: ""
        message: getEntSets crashes when sets is passed as nullWithCount.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: -92, y: 0, z: 123 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: -92, y: 0, z: 123) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: getEntSets, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, hops: 4 }, modes: { sets: { name: nullWithCount } }, blamed: true, text: "getEntSets(mesh1, set2, hops: 4)  (sets passed as nullWithCount)" }
      - requirement: calling.array.roomy
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes when entities is passed as roomyBuffer.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 1, 2, 2 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 2, 2]) → [ent1, ent2, ent3]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 7, 8, 7, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent4, ent5 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [7, 8, 7, 0, 0, 0]) → [ent4, ent5]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 126, 23, 143 ] }, outputs: { vertices: [ { $handle: ent6 } ] }, binds: [ ent6 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [126, 23, 143]) → [ent6]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent1 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent5, ent4, ent2, ent3, ent6, ent1])" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 0 }, modes: { entities: { name: roomyBuffer, size: 0 } }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, VERTEX)  (entities passed as roomyBuffer)" }
      - requirement: calling.array.roomy
        signature: getEntities/crash
        note: ""
        message: getEntities crashes when entities is passed as roomyBuffer.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent7 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, HEXAHEDRON, [ent1, ent2, ent4, ent3, ent5, ent6, ent8, ent7]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent7 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent1, ent2, ent6, ent5, ent2, ent4, ent8, ent6, … ent7] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent16 }, { $handle: ent17 } ] }, binds: [ ent16, ent17 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [0, 0, 0, 0, 0, 0]) → [ent16, ent17]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent17 }, { $handle: ent16 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent9, ent17, ent16])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent15] (14 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0, 0, 0, 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 } ] }, binds: [ ent18, ent19, ent20 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 0, 0, 0, 0, 0, 0, 0]) → [ent18, ent19, ent20]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent18, ent19, ent20])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, modes: { entities: { name: roomyBuffer, size: 14 } }, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as roomyBuffer)" }
      - requirement: calling.array.small
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes when entities is passed as smallBuffer.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 29.142857142857142, y: 0.5714285714285714, z: 74.28571428571429 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 29.142857142857142, y: 0.5714285714285714, z: 74.28571428571429) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: true) → set2" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set3 } }, binds: [ set3 ], text: "createEntSet(mesh1, isList: true) → set3" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set4 } }, binds: [ set4 ], text: "createEntSet(mesh1, isList: false) → set4" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set5 } }, binds: [ set5 ], text: "createEntSet(mesh1, isList: true) → set5" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set6 } }, binds: [ set6 ], text: "createEntSet(mesh1, isList: true) → set6" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set7 } }, binds: [ set7 ], text: "createEntSet(mesh1, isList: false) → set7" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set8 } }, binds: [ set8 ], text: "createEntSet(mesh1, isList: true) → set8" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set9 } }, binds: [ set9 ], text: "createEntSet(mesh1, isList: true) → set9" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set10 } }, binds: [ set10 ], text: "createEntSet(mesh1, isList: false) → set10" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set11 } }, binds: [ set11 ], text: "createEntSet(mesh1, isList: false) → set11" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set12 } }, binds: [ set12 ], text: "createEntSet(mesh1, isList: false) → set12" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set13 } }, binds: [ set13 ], text: "createEntSet(mesh1, isList: true) → set13" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set14 } }, binds: [ set14 ], text: "createEntSet(mesh1, isList: false) → set14" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set15 } }, binds: [ set15 ], text: "createEntSet(mesh1, isList: true) → set15" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set16 } }, binds: [ set16 ], text: "createEntSet(mesh1, isList: false) → set16" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set17 } }, binds: [ set17 ], text: "createEntSet(mesh1, isList: true) → set17" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set18 } }, binds: [ set18 ], text: "createEntSet(mesh1, isList: true) → set18" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set19 } }, binds: [ set19 ], text: "createEntSet(mesh1, isList: true) → set19" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set20 } }, binds: [ set20 ], text: "createEntSet(mesh1, isList: false) → set20" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set21 } }, binds: [ set21 ], text: "createEntSet(mesh1, isList: false) → set21" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set22 } }, binds: [ set22 ], text: "createEntSet(mesh1, isList: true) → set22" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set18 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set18)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set23 } }, binds: [ set23 ], text: "createEntSet(mesh1, isList: false) → set23" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set24 } }, binds: [ set24 ], text: "createEntSet(mesh1, isList: false) → set24" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, outputs: { dimension: 3 }, text: "getGeometricDimension(mesh1) → 3" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 1, z: 1 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 2, y: 1, z: 1) → ent2" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 73.28571428571429, y: -136.71428571428572, z: -43 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 73.28571428571429, y: -136.71428571428572, z: -43) → ent3" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent4 } ], statuses: [ 0 ] }, binds: [ ent4 ], text: "createEntArr(mesh1, TRIANGLE, [ent3, ent2, ent1]) → entities: [ent4], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set25 } }, binds: [ set25 ], automatic: true, text: "getRootSet(mesh1) → set25" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set25 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set25, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 1, y: 1, z: 0 }, outputs: { vertex: { $handle: ent5 } }, binds: [ ent5 ], text: "createVtx(mesh1, x: 1, y: 1, z: 0) → ent5" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 1 }, outputs: { vertex: { $handle: ent6 } }, binds: [ ent6 ], text: "createVtx(mesh1, x: 0, y: 0, z: 1) → ent6" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 9.285714285714286, y: 18.142857142857142, z: -76.14285714285714 }, outputs: { vertex: { $handle: ent7 } }, binds: [ ent7 ], text: "createVtx(mesh1, x: 9.285714285714286, y: 18.142857142857142, z: -76.14285714285714) → ent7" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 0, z: 0 }, outputs: { vertex: { $handle: ent8 } }, binds: [ ent8 ], text: "createVtx(mesh1, x: 2, y: 0, z: 0) → ent8" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 0, z: 0 }, outputs: { vertex: { $handle: ent9 } }, binds: [ ent9 ], text: "createVtx(mesh1, x: 2, y: 0, z: 0) → ent9" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set26 } }, binds: [ set26 ], text: "createEntSet(mesh1, isList: false) → set26" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 2, z: 0 }, outputs: { vertex: { $handle: ent10 } }, binds: [ ent10 ], text: "createVtx(mesh1, x: 0, y: 2, z: 0) → ent10" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent11 } }, binds: [ ent11 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent11" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: -1e+30, y: -14.571428571428571, z: -140.57142857142858 }, outputs: { vertex: { $handle: ent12 } }, binds: [ ent12 ], text: "createVtx(mesh1, x: -1e+30, y: -14.571428571428571, z: -140.57142857142858) → ent12" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ], set: { $handle: set4 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent7, ent8, ent9, ent10, ent12, ent1, ent2, ent3, … ent6] (22 in all), set4)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 38.142857142857146, y: -83.14285714285714, z: 139.85714285714286 }, outputs: { vertex: { $handle: ent13 } }, binds: [ ent13 ], text: "createVtx(mesh1, x: 38.142857142857146, y: -83.14285714285714, z: 139.85714285714286) → ent13" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 9.857142857142858, y: -132, z: 36.42857142857143 }, outputs: { vertex: { $handle: ent14 } }, binds: [ ent14 ], text: "createVtx(mesh1, x: 9.857142857142858, y: -132, z: 36.42857142857143) → ent14" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set27 } }, binds: [ set27 ], text: "createEntSet(mesh1, isList: false) → set27" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 92.71428571428571, y: -93.57142857142857, z: 62.57142857142857 }, outputs: { vertex: { $handle: ent15 } }, binds: [ ent15 ], text: "createVtx(mesh1, x: 92.71428571428571, y: -93.57142857142857, z: 62.57142857142857) → ent15" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent12 } ], set: { $handle: set3 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent12], set3)" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set15 } }, outputs: {}, text: "destroyEntSet(mesh1, set15)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set28 } }, binds: [ set28 ], text: "createEntSet(mesh1, isList: false) → set28" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 } ], set: { $handle: set16 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent8], set16)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set29 } }, binds: [ set29 ], text: "createEntSet(mesh1, isList: false) → set29" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent12 }, set: { $handle: set13 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent12, set13)" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set13 }, type: 0, topology: 11, chunk: 68, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set13, VERTEX, ALL_TOPOLOGIES, chunk: 68, resilient: false) → arrIter1" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set3 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [], set3)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set30 } }, binds: [ set30 ], text: "createEntSet(mesh1, isList: false) → set30" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set19 } }, outputs: {}, text: "addEntArrToSet(mesh1, [], set19)" }
          - { operation: intersect, args: { mesh: { $handle: mesh1 }, first: { $handle: set17 }, second: { $handle: set18 } }, outputs: { result: { $handle: set31 } }, binds: [ set31 ], text: "intersect(mesh1, set17, set18) → set31" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 0, z: 0 }, outputs: { vertex: { $handle: ent16 } }, binds: [ ent16 ], text: "createVtx(mesh1, x: 2, y: 0, z: 0) → ent16" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 } ], set: { $handle: set26 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent7], set26)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set32 } }, binds: [ set32 ], text: "createEntSet(mesh1, isList: false) → set32" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set4 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent1, set4)" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set22 }, second: { $handle: set24 } }, outputs: { result: { $handle: set33 } }, binds: [ set33 ], text: "unite(mesh1, set22, set24) → set33" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set29 }, second: { $handle: set25 } }, outputs: { result: { $handle: set34 } }, binds: [ set34 ], text: "unite(mesh1, set29, set25) → set34" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set18 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent1, set18)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 1, y: 2, z: 0 }, outputs: { vertex: { $handle: ent17 } }, binds: [ ent17 ], text: "createVtx(mesh1, x: 1, y: 2, z: 0) → ent17" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set16 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [], set16)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set35 } }, binds: [ set35 ], text: "createEntSet(mesh1, isList: true) → set35" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: intersect, args: { mesh: { $handle: mesh1 }, first: { $handle: set6 }, second: { $handle: set6 } }, outputs: { result: { $handle: set36 } }, binds: [ set36 ], text: "intersect(mesh1, set6, set6) → set36" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set37 } }, binds: [ set37 ], text: "createEntSet(mesh1, isList: true) → set37" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, set: { $handle: set2 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent2, set2)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set37 }, type: 4, topology: 11, chunk: 3, resilient: true }, outputs: { iterator: { $handle: arrIter2 } }, binds: [ arrIter2 ], text: "initEntArrIter(mesh1, set37, ALL_TYPES, ALL_TOPOLOGIES, chunk: 3, resilient: true) → arrIter2" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set34 } }, outputs: {}, text: "addEntArrToSet(mesh1, [], set34)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set38 } }, binds: [ set38 ], text: "createEntSet(mesh1, isList: true) → set38" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set39 } }, binds: [ set39 ], text: "createEntSet(mesh1, isList: true) → set39" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: addEntSet, args: { mesh: { $handle: mesh1 }, inner: { $handle: set36 }, set: { $handle: set13 } }, outputs: {}, text: "addEntSet(mesh1, set36, set13)" }
          - { operation: intersect, args: { mesh: { $handle: mesh1 }, first: { $handle: set6 }, second: { $handle: set2 } }, outputs: { result: { $handle: set40 } }, binds: [ set40 ], text: "intersect(mesh1, set6, set2) → set40" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 0, z: 0 }, outputs: { vertex: { $handle: ent18 } }, binds: [ ent18 ], text: "createVtx(mesh1, x: 2, y: 0, z: 0) → ent18" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent12 }, set: { $handle: set34 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent12, set34)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: -46, y: 1e+30, z: 0 }, outputs: { vertex: { $handle: ent19 } }, binds: [ ent19 ], text: "createVtx(mesh1, x: -46, y: 1e+30, z: 0) → ent19" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent12 }, { $handle: ent2 } ], set: { $handle: set6 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent12, ent2], set6)" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, set: { $handle: set4 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent2, set4)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 1, z: 1 }, outputs: { vertex: { $handle: ent20 } }, binds: [ ent20 ], text: "createVtx(mesh1, x: 2, y: 1, z: 1) → ent20" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, set: { $handle: set6 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent2, set6)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 2, z: 0 }, outputs: { vertex: { $handle: ent21 } }, binds: [ ent21 ], text: "createVtx(mesh1, x: 2, y: 2, z: 0) → ent21" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 2, z: 0 }, outputs: { vertex: { $handle: ent22 } }, binds: [ ent22 ], text: "createVtx(mesh1, x: 0, y: 2, z: 0) → ent22" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent12 }, set: { $handle: set12 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent12, set12)" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent12 }, set: { $handle: set6 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent12, set6)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set41 } }, binds: [ set41 ], text: "createEntSet(mesh1, isList: false) → set41" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 2, z: 1 }, outputs: { vertex: { $handle: ent23 } }, binds: [ ent23 ], text: "createVtx(mesh1, x: 0, y: 2, z: 1) → ent23" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0.42857142857142855, y: 121, z: -9 }, outputs: { vertex: { $handle: ent24 } }, binds: [ ent24 ], text: "createVtx(mesh1, x: 0.42857142857142855, y: 121, z: -9) → ent24" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent12 }, set: { $handle: set3 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent12, set3)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [], offsets: [ 0, 0 ] }, text: "getEntArrAdj(mesh1, [ent12], VERTEX) → adjacent: [], offsets: [0, 0]" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set5 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [], set5)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set5 }, type: 4 }, outputs: { count: 0 }, text: "getNumOfType(mesh1, set5, ALL_TYPES) → 0" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set5 }, topology: 3 }, outputs: { count: 0 }, text: "getNumOfTopo(mesh1, set5, TRIANGLE) → 0" }
          - { operation: isEntArrContained, args: { mesh: { $handle: mesh1 }, set: { $handle: set5 }, entities: [] }, outputs: { contained: [] }, text: "isEntArrContained(mesh1, set5, []) → []" }
          - { operation: getNumPrnt, args: { mesh: { $handle: mesh1 }, set: { $handle: set5 }, hops: -1 }, outputs: { count: 0 }, text: "getNumPrnt(mesh1, set5, hops: -1) → 0" }
          - { operation: getPrnts, args: { mesh: { $handle: mesh1 }, set: { $handle: set5 }, hops: 2 }, outputs: { sets: [] }, text: "getPrnts(mesh1, set5, hops: 2) → []" }
          - { operation: getNumEntSets, args: { mesh: { $handle: mesh1 }, set: { $handle: set5 }, hops: 0 }, outputs: { count: 0 }, text: "getNumEntSets(mesh1, set5, hops: 0) → 0" }
          - { operation: endEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: {}, text: "endEntArrIter(mesh1, arrIter1)" }
          - { operation: resetEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: {}, text: "resetEntArrIter(mesh1, arrIter2)" }
          - { operation: addPrntChld, args: { mesh: { $handle: mesh1 }, parent: { $handle: set5 }, child: { $handle: set34 } }, outputs: {}, text: "addPrntChld(mesh1, set5, set34)" }
          - { operation: isEntArrContained, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, entities: [] }, outputs: { contained: [] }, text: "isEntArrContained(mesh1, set1, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set42 } }, binds: [ set42 ], text: "createEntSet(mesh1, isList: false) → set42" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, text: "destroyEntSet(mesh1, set1)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent1 } ], set: { $handle: set34 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent8, ent1], set34)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set42 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [], set42)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set42 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [], set42)" }
          - { operation: rmvPrntChld, args: { mesh: { $handle: mesh1 }, parent: { $handle: set5 }, child: { $handle: set34 } }, outputs: {}, text: "rmvPrntChld(mesh1, set5, set34)" }
          - { operation: getNumChld, args: { mesh: { $handle: mesh1 }, set: { $handle: set34 }, hops: 0 }, outputs: { count: 0 }, text: "getNumChld(mesh1, set34, hops: 0) → 0" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set36 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [], set36)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set36 }, topology: 4 }, outputs: { count: 0 }, text: "getNumOfTopo(mesh1, set36, QUADRILATERAL) → 0" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set12 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [], set12)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set42 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [], set42)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getEntArrType, args: { mesh: { $handle: mesh1 }, entities: [] }, outputs: { types: [] }, text: "getEntArrType(mesh1, []) → []" }
          - { operation: isEntArrContained, args: { mesh: { $handle: mesh1 }, set: { $handle: set4 }, entities: [] }, outputs: { contained: [] }, text: "isEntArrContained(mesh1, set4, []) → []" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent9 } }, outputs: {}, text: "deleteEnt(mesh1, ent9)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [], type: 0 }, outputs: { adjacent: [], offsets: [ 0 ] }, text: "getEntArrAdj(mesh1, [], VERTEX) → adjacent: [], offsets: [0]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [], type: 0 }, outputs: { adjacent: [], offsets: [ 0 ] }, text: "getEntArrAdj(mesh1, [], VERTEX) → adjacent: [], offsets: [0]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set43 } }, binds: [ set43 ], text: "createEntSet(mesh1, isList: true) → set43" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [], offsets: [ 0, 0 ] }, text: "getEntArrAdj(mesh1, [ent15], VERTEX) → adjacent: [], offsets: [0, 0]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent8 } ], type: 1 }, outputs: { adjacent: [], offsets: [ 0, 0, 0 ] }, text: "getEntArrAdj(mesh1, [ent2, ent8], EDGE) → adjacent: [], offsets: [0, 0, 0]" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getPrnts, args: { mesh: { $handle: mesh1 }, set: { $handle: set28 }, hops: -1 }, outputs: { sets: [] }, text: "getPrnts(mesh1, set28, hops: -1) → []" }
          - { operation: isEntArrContained, args: { mesh: { $handle: mesh1 }, set: { $handle: set28 }, entities: [ { $handle: ent18 } ] }, outputs: { contained: [ false ] }, text: "isEntArrContained(mesh1, set28, [ent18]) → [false]" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh1 }, entities: [] }, outputs: { topologies: [] }, text: "getEntArrTopo(mesh1, []) → []" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [], type: 0 }, outputs: { adjacent: [], offsets: [ 0 ] }, text: "getEntArrAdj(mesh1, [], VERTEX) → adjacent: [], offsets: [0]" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: isList, args: { mesh: { $handle: mesh1 }, set: { $handle: set31 } }, outputs: { isList: true }, text: "isList(mesh1, set31) → true" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent20 }, { $handle: ent16 } ], type: 0 }, outputs: { adjacent: [], offsets: [ 0, 0, 0, 0 ] }, text: "getEntArrAdj(mesh1, [ent10, ent20, ent16], VERTEX) → adjacent: [], offsets: [0, 0, 0, 0]" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set25 }, type: 4, topology: 11, adjacentType: 0 }, modes: { entities: { name: smallBuffer, size: 23 } }, blamed: true, text: "getAdjEntIndices(mesh1, set25, ALL_TYPES, ALL_TOPOLOGIES, VERTEX)  (entities passed as smallBuffer)" }
      - requirement: calling.array.small
        signature: getEntities/crash
        note: ""
        message: getEntities crashes when entities is passed as smallBuffer.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: -58, y: 37, z: -134 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: -58, y: 37, z: -134) → ent1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 2, z: 1 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 2, z: 1) → ent2" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent2 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent2], set1)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11 }, modes: { entities: { name: smallBuffer, size: 2 } }, blamed: true, text: "getEntities(mesh1, set1, VERTEX, ALL_TOPOLOGIES)  (entities passed as smallBuffer)" }
      - requirement: calling.description
        signature: getDescription/crash
        note: ""
        message: getDescription crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getDescription, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getDescription(mesh1)" }
      - requirement: calling.lastError.cleared
        signature: getErrorType/wrong-result
        note: ""
        message: getErrorType gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 }, values: [] }, error: INVALID_TAG_HANDLE, text: "setESHArrData(mesh1, [], tag1, []) → error INVALID_TAG_HANDLE" }
          - { operation: getESHArrData, args: { mesh: { $handle: mesh1 }, entities: [], tag: { $handle: tag1 } }, outputs: { values: [] }, text: "getESHArrData(mesh1, [], tag1) → []" }
          - { operation: getErrorType, args: { mesh: { $handle: mesh1 } }, outputs: { errorType: 13 }, blamed: true, text: "getErrorType(mesh1) → 13" }
      - requirement: calling.refusal
        signature: createEntArr/state
        note: ""
        message: "createEntArr reports an error and changes the state anyway: after it, deleteEntArr refuses a call that has to succeed."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 9, 4, 10, 4, 9, 5, 10, 5 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [9, 4, 10, 4, 9, 5, 10, 5]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 } ] }, error: NOT_SUPPORTED, blamed: true, text: "createEntArr(mesh1, QUADRILATERAL, [ent3, ent1, ent2, ent4]) → error NOT_SUPPORTED" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent3 } ] }, error: INVALID_ENTITY_HANDLE, text: "deleteEntArr(mesh1, [ent3]) → error INVALID_ENTITY_HANDLE" }
      - requirement: calling.refusal
        signature: createVtxArr/state
        note: ""
        message: "createVtxArr reports an error and changes the state anyway: after it, setGeometricDimension refuses a call that has to succeed."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 2, coords: [ 1, 0 ] }, error: INVALID_ARGUMENT, blamed: true, text: "createVtxArr(mesh1, count: 1, order: 2, [1, 0]) → error INVALID_ARGUMENT" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, error: FAILURE, text: "setGeometricDimension(mesh1, dimension: 2) → error FAILURE" }
      - requirement: calling.refusal
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr reports an error and changes the state anyway: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 9, order: 1, coords: [ 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 2, 1, 0, 2, 0, 1, 2, 1, 1, 2 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9 ], text: "createVtxArr(mesh1, count: 9, INTERLEAVED, [1, 1, 0, 0, 0, 1, 1, 0, … 2] (27 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent9 }, { $handle: ent7 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent10 }, status: 0 }, binds: [ ent10 ], text: "createEnt(mesh1, HEXAHEDRON, [ent9, ent7, ent6, ent8, ent5, ent3, ent2, ent4]) → entity: ent10, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], automatic: true, text: "getRootSet(mesh1) → set2" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent10 } ] }, binds: [ ent11, ent12, ent13, ent14, ent15, ent16 ], automatic: true, text: "getEntities(mesh1, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent10] (16 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent9 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent9 }, { $handle: ent7 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent11, ent12, ent13, ent14, ent15, ent16], VERTEX) → adjacent: [ent9, ent7, ent3, ent5, ent7, ent6, ent2, ent3, … ent4] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent9 } ] }, error: FAILURE, blamed: true, text: "deleteEntArr(mesh1, [ent1, ent9]) → error FAILURE" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [] }, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → []" }
      - requirement: calling.refusal
        signature: setVtxArrCoords/state
        note: ""
        message: "setVtxArrCoords reports an error and changes the state anyway: after it, getVtxCoord gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 1, 0, 0, 1, 1, 0, 2, 1, 0, 2, 2, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [1, 0, 0, 1, 1, 0, 2, 1, 0, 2, 2, 1]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent2, ent1, ent3, ent4]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent2, ent1, ent3, ent2, ent1, ent4, ent1, ent3, ent4, ent3, ent2, ent4], offsets: [0, 3, 6, 9, 12]" }
          - { operation: setVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent5 }, { $handle: ent1 } ], order: 0, coords: [ 0, 0, 0, 0, 0, 0 ] }, error: INVALID_ENTITY_HANDLE, blamed: true, text: "setVtxArrCoords(mesh1, [ent5, ent1], BLOCKED, [0, 0, 0, 0, 0, 0]) → error INVALID_ENTITY_HANDLE" }
          - { operation: getVtxCoord, args: { mesh: { $handle: mesh1 }, vertex: { $handle: ent1 } }, outputs: { x: 0, y: 0, z: 0 }, text: "getVtxCoord(mesh1, ent1) → x: 0, y: 0, z: 0" }
      - requirement: calling.string.blanks
        signature: createTag/state
        note: Depends on where the heap puts things.
        flaky: true
        message: "createTag leaves the wrong state when name is passed as blankPadded: after it, getTagHandle gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qy, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qy\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 4 }, modes: { name: { name: blankPadded } }, outputs: { tag: { $handle: tag2 } }, binds: [ tag2 ], blamed: true, text: "createTag(mesh1, \"q\", size: 1, ENTITY_SET_HANDLE) → tag2  (name passed as blankPadded)" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: q }, outputs: { tag: { $handle: tag1 } }, text: "getTagHandle(mesh1, \"q\") → tag1" }
      - requirement: calling.string.nul
        signature: createTag/state
        note: Depends on where the heap puts things.
        flaky: true
        message: "createTag leaves the wrong state when name is passed as lengthWithNul: after it, getTagHandle gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "nobody:quiet" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"nobody:quiet\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qZ, size: 10, type: 1 }, modes: { name: { name: lengthWithNul } }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], blamed: true, text: "createTag(mesh1, \"qZ\", size: 10, INTEGER) → tag1  (name passed as lengthWithNul)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa_bb, size: 1, type: 3 }, outputs: { tag: { $handle: tag2 } }, binds: [ tag2 ], text: "createTag(mesh1, \"qa_bb\", size: 1, ENTITY_HANDLE) → tag2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qZ7xa, size: 1, type: 3 }, outputs: { tag: { $handle: tag3 } }, binds: [ tag3 ], text: "createTag(mesh1, \"qZ7xa\", size: 1, ENTITY_HANDLE) → tag3" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qZ }, outputs: { tag: { $handle: tag3 } }, text: "getTagHandle(mesh1, \"qZ\") → tag3" }
      - requirement: calling.string.short
        signature: getDescription/crash
        note: ""
        message: getDescription crashes when description is passed as shortString.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 1, 2, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [1, 2, 3]) → [ent1]" }
          - { operation: getDescription, args: { mesh: { $handle: mesh1 } }, modes: { description: { name: shortString } }, blamed: true, text: "getDescription(mesh1)  (description passed as shortString)" }
      - requirement: deletion.delete
        signature: deleteEnt/crash
        note: ""
        message: deleteEnt crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: false) → set2" }
          - { operation: addEntSet, args: { mesh: { $handle: mesh1 }, inner: { $handle: set1 }, set: { $handle: set2 } }, outputs: {}, text: "addEntSet(mesh1, set1, set2)" }
          - { operation: setEntSetEHData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $handle: ent1 } }, outputs: {}, text: "setEntSetEHData(mesh1, set1, tag1, ent1)" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, text: "destroyEntSet(mesh1, set1)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, blamed: true, text: "deleteEnt(mesh1, ent1)" }
      - requirement: deletion.delete
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 10, 11, 12, 10, 11, 12, 0, 0, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [10, 11, 12, 10, 11, 12, 0, 0, 0, 0, 0, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent5 }, { $handle: ent6 } ], statuses: [ 0, 0 ] }, binds: [ ent5, ent6 ], text: "createEntArr(mesh1, TRIANGLE, [ent3, ent2, ent1, ent3, ent4, ent1]) → entities: [ent5, ent6], statuses: [NEW, NEW]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent5 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent5)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 3 }, outputs: { entities: [ { $handle: ent7 } ] }, binds: [ ent7 ], text: "getEntities(mesh1, set1, ALL_TYPES, TRIANGLE) → [ent7]" }
      - requirement: deletion.delete
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 1, coords: [ 9, 0, 3, 10, 0, 3, 8, 1, 3, 9, 1, 3, 10, 1, 3, 8, 2, 3, 9, 2, 3 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, INTERLEAVED, [9, 0, 3, 10, 0, 3, 8, 1, … 3] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent6 } ] }, outputs: { entities: [ { $handle: ent8 }, { $handle: ent9 } ], statuses: [ 0, 0 ] }, binds: [ ent8, ent9 ], text: "createEntArr(mesh1, QUADRILATERAL, [ent1, ent2, ent5, ent4, ent3, ent4, ent7, ent6]) → entities: [ent8, ent9], statuses: [NEW, NEW]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent8])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 4 }, outputs: { entities: [ { $handle: ent10 } ] }, binds: [ ent10 ], text: "getEntities(mesh1, set1, ALL_TYPES, QUADRILATERAL) → [ent10]" }
      - requirement: deletion.inUse
        signature: deleteEntArr/accepted
        note: ""
        message: deleteEntArr accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 1, 0, 0, 2, 0, 0, 1, 1, 0, 2, 1, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [1, 0, 0, 2, 0, 0, 1, 1, 0, 2, 1, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, QUADRILATERAL, [ent4, ent3, ent1, ent2]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent6 } ] }, binds: [ ent6 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent6]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent6 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent2, ent6])" }
      - requirement: deletion.inUse
        signature: deleteEntArr/crash
        note: ""
        message: deleteEntArr crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ -89, -117, 143, 130, 134, 67, 0, 28, 142, -143, 20, -143, 1e+30, 52, 1, 0, 92, -22, 1e+30, 143, -104, 143, 9, 18 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [-89, -117, 143, 130, 134, 67, 0, 28, … 18] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 0, coords: [ 36, -64, 143, 89, -143, 0, -140, 0, 16777217 ] }, outputs: { vertices: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ] }, binds: [ ent9, ent10, ent11 ], text: "createVtxArr(mesh1, count: 3, BLOCKED, [36, -64, 143, 89, -143, 0, -140, 0, 16777217]) → [ent9, ent10, ent11]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 44, 45, 44, 45, 44, 45, 44, 45, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 } ] }, binds: [ ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [44, 45, 44, 45, 44, 45, 44, 45, … 1] (24 in all)) → [ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent14 }, { $handle: ent15 }, { $handle: ent19 }, { $handle: ent18 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent17 }, { $handle: ent16 } ] }, outputs: { entity: { $handle: ent20 }, status: 0 }, binds: [ ent20 ], text: "createEnt(mesh1, HEXAHEDRON, [ent14, ent15, ent19, ent18, ent12, ent13, ent17, ent16]) → entity: ent20, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent20 } ] }, binds: [ ent21, ent22, ent23, ent24, ent25, ent26 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent20] (26 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent14 }, { $handle: ent15 }, { $handle: ent13 }, { $handle: ent12 }, { $handle: ent15 }, { $handle: ent19 }, { $handle: ent17 }, { $handle: ent13 }, { $handle: ent19 }, { $handle: ent18 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent14 }, { $handle: ent12 }, { $handle: ent16 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent19 }, { $handle: ent18 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent17 }, { $handle: ent16 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent21, ent22, ent23, ent24, ent25, ent26], VERTEX) → adjacent: [ent14, ent15, ent13, ent12, ent15, ent19, ent17, ent13, … ent16] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, outputs: { table: [ 7, 0, 1, 1, 0, 0, 0, 0, 1, 0, 7, 1, 1, 0, 1, 7 ] }, text: "getAdjTable(mesh1) → [AVAILABLE, UNAVAILABLE, ALL_ORDER_1, ALL_ORDER_1, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, … AVAILABLE] (16 in all)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: Q7Z7YZ, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"Q7Z7YZ\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: setEHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent11 } ], tag: { $handle: tag1 }, values: [ { $handle: ent23 } ] }, outputs: {}, text: "setEHArrData(mesh1, [ent11], tag1, [ent23])" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent24 } ] }, blamed: true, text: "deleteEntArr(mesh1, [ent8, ent24])" }
      - requirement: deletion.member
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getAdjEntIndices gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 1, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, INTERLEAVED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set1)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent1)" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 0, adjacentType: 3 }, outputs: { entities: [ { $handle: ent1 } ], adjacent: [], indices: [], offsets: [ 0, 0 ] }, text: "getAdjEntIndices(mesh1, set1, VERTEX, POINT, REGION) → entities: [ent1], adjacent: [], indices: [], offsets: [0, 0]" }
      - requirement: deletion.member
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 0 }, outputs: { entities: [ { $handle: ent1 } ] }, text: "getEntities(mesh1, set1, ALL_TYPES, POINT) → [ent1]" }
      - requirement: deletion.sides
        signature: getEntities/wrong-result
        note: ""
        message: getEntities gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0, 141, 29, -32, -51, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 141, 29, -32, -51, 0]) → [ent1, ent2, ent3]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 10, order: 0, coords: [ 3, 4, 5, 3, 4, 5, 5, 3, 4, 5, 0, 0, 2, 3, 3, 3, 4, 4, 4, 5 ] }, outputs: { vertices: [ { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 } ] }, binds: [ ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13 ], text: "createVtxArr(mesh1, count: 10, BLOCKED, [3, 4, 5, 3, 4, 5, 5, 3, … 5] (20 in all)) → [ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 1, 0, 3, 4 ] }, outputs: { vertices: [ { $handle: ent14 }, { $handle: ent15 } ] }, binds: [ ent14, ent15 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 0, 3, 4]) → [ent14, ent15]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 68, 69, 0, 1 ] }, outputs: { vertices: [ { $handle: ent16 }, { $handle: ent17 } ] }, binds: [ ent16, ent17 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [68, 69, 0, 1]) → [ent16, ent17]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 2, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 2, BYTES) → tag1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent16 }, { $handle: ent17 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent18 }, status: 0 }, binds: [ ent18 ], text: "createEnt(mesh1, QUADRILATERAL, [ent16, ent17, ent1, ent2]) → entity: ent18, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent18 } ] }, binds: [ ent19, ent20, ent21, ent22 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent18] (22 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent16 }, { $handle: ent17 }, { $handle: ent17 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent16 } ], offsets: [ 0, 2, 4, 6, 8 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent19, ent20, ent21, ent22], VERTEX) → adjacent: [ent16, ent17, ent17, ent1, ent1, ent2, ent2, ent16], offsets: [0, 2, 4, 6, 8]" }
          - { operation: setArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent18 } ], tag: { $handle: tag1 }, values: { $bytes: "0100" } }, outputs: {}, text: "setArrData(mesh1, [ent18], tag1, [1, 0])" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent3 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent10 }, { $handle: ent13 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent1 } ] }, error: NOT_SUPPORTED, text: "createEntArr(mesh1, QUADRILATERAL, [ent3, ent14, ent15, ent1, ent4, ent10, ent13, ent1, ent2, ent16, ent17, ent1]) → error NOT_SUPPORTED" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent18 } }, outputs: {}, text: "deleteEnt(mesh1, ent18)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 } ] }, binds: [ ent23, ent24, ent25, ent26, ent27 ], automatic: true, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent27] (26 in all)" }
      - requirement: deletion.tagged
        signature: deleteEnt/crash
        note: ""
        message: deleteEnt crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q_y, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q_y\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 4, 5, 4, 5, 4, 5, 4, 5, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [4, 5, 4, 5, 4, 5, 4, 5, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: setEHData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent6 }, tag: { $handle: tag1 }, value: { $handle: ent1 } }, outputs: {}, text: "setEHData(mesh1, ent6, tag1, ent1)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, blamed: true, text: "deleteEnt(mesh1, ent1)" }
      - requirement: deletion.tagged
        signature: deleteEntArr/crash
        note: ""
        message: deleteEntArr crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 73, 76, 1e+30 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [73, 76, 1e+30]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 28, order: 1, coords: [ 37, -36, 18, 9, 143, -97, -117, -143, -78, 0, -1e+30, -5, -139, 0, 1e+30, -112, 143, 0, 0, 18, -143, 9, -110, 135, 121, 16777217, 16, 63, 99, 3, 143, 18, -108, -21, -143, 16777217, -87, 141, -23, -143, 143, 0, 2, 143, -113, 57, -143, 0, -74, 9, -84, 1e+30, -136, 1, 74, 13, -66, -54, 0, -133, 0, 143, -8, -22, 92, 79, -120, -108, 12, 1, 38, -143, -1e+30, -14, 84, 115, 85, -31, -34, 142, 0, -143, -105, -143 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 } ] }, binds: [ ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19, ent20, ent21, ent22, ent23, ent24, ent25, ent26, ent27, ent28, ent29 ], text: "createVtxArr(mesh1, count: 28, INTERLEAVED, [37, -36, 18, 9, 143, -97, -117, -143, … -143] (84 in all)) → [ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, … ent29] (28 in all)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qxZb_, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qxZb_\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: setEHData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, tag: { $handle: tag1 }, value: { $handle: ent11 } }, outputs: {}, text: "setEHData(mesh1, ent1, tag1, ent11)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent26 }, { $handle: ent10 }, { $handle: ent13 }, { $handle: ent25 }, { $handle: ent27 }, { $handle: ent7 }, { $handle: ent15 }, { $handle: ent24 }, { $handle: ent9 }, { $handle: ent23 }, { $handle: ent6 }, { $handle: ent16 }, { $handle: ent5 }, { $handle: ent18 }, { $handle: ent20 }, { $handle: ent28 }, { $handle: ent14 }, { $handle: ent19 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent12 }, { $handle: ent17 }, { $handle: ent21 }, { $handle: ent29 }, { $handle: ent3 }, { $handle: ent22 }, { $handle: ent8 } ] }, blamed: true, text: "deleteEntArr(mesh1, [ent26, ent10, ent13, ent25, ent27, ent7, ent15, ent24, … ent8] (27 in all))" }
      - requirement: deletion.tagged
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 18, 0, 0, 19, 0, 0, 18, 1, 0, 19, 1, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [18, 0, 0, 19, 0, 0, 18, 1, 0, 19, 1, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent5 } ] }, binds: [ ent5 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent5]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 } ] }, outputs: { entities: [ { $handle: ent6 } ], statuses: [ 0 ] }, binds: [ ent6 ], text: "createEntArr(mesh1, QUADRILATERAL, [ent3, ent1, ent2, ent4]) → entities: [ent6], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, DOUBLE) → tag1" }
          - { operation: setDblArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 } ], tag: { $handle: tag1 }, values: [ 1 ] }, outputs: {}, text: "setDblArrData(mesh1, [ent5], tag1, [1])" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent5 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent6, ent5])" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent7 }, status: 0 }, binds: [ ent7 ], text: "createEnt(mesh1, QUADRILATERAL, [ent3, ent4, ent2, ent1]) → entity: ent7, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent7 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent7]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 2, topology: 4 }, outputs: { entities: [ { $handle: ent8 } ] }, binds: [ ent8 ], text: "getEntities(mesh1, set1, FACE, QUADRILATERAL) → [ent8]" }
      - requirement: elements.badTopology
        signature: createEntArr/crash
        note: Depends on where the heap puts things.
        flaky: true
        message: createEntArr crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 143, y: -138, z: 143 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 143, y: -138, z: 143) → ent1" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 11, lower: [ { $handle: ent1 } ] }, blamed: true, text: "createEntArr(mesh1, ALL_TOPOLOGIES, [ent1])" }
      - requirement: elements.create
        signature: createEnt/state
        note: ""
        message: "createEnt leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 1, 2, 1, 2, 1, 2, 1, 2, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [1, 2, 1, 2, 1, 2, 1, 2, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, PRISM, [ent5, ent7, ent8, ent1, ent3, ent4]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (14 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent8 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent4 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14], VERTEX) → adjacent: [ent5, ent7, ent8, ent1, ent3, ent4, ent5, ent7, … ent4] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent15 } ] }, binds: [ ent15 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent15]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent8 }, { $handle: ent4 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent16 }, status: 0 }, binds: [ ent16 ], text: "createEnt(mesh1, TRIANGLE, [ent8, ent4, ent2]) → entity: ent16, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent15 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent16 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent9 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (16 in all)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent16 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent16])" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent15 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent17 }, status: 0 }, binds: [ ent17 ], blamed: true, text: "createEnt(mesh1, TETRAHEDRON, [ent2, ent3, ent15, ent4]) → entity: ent17, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent15 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent17 }, { $handle: ent9 } ] }, binds: [ ent18, ent19, ent20, ent21 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (20 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent15 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent15 }, { $handle: ent4 }, { $handle: ent15 }, { $handle: ent2 }, { $handle: ent4 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent18, ent19, ent20, ent21], VERTEX) → adjacent: [ent2, ent3, ent15, ent2, ent3, ent4, ent3, ent15, ent4, ent15, ent2, ent4], offsets: [0, 3, 6, 9, 12]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 3 }, outputs: { entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent22 } ] }, binds: [ ent22 ], text: "getEntities(mesh1, set1, ALL_TYPES, TRIANGLE) → [ent10, ent11, ent18, ent19, ent20, ent22]" }
      - requirement: elements.create
        signature: createEntArr/crash
        note: Depends on where the heap puts things.
        flaky: true
        message: createEntArr crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [1, 2, 3, 4, 5, 6]) → [ent1, ent2]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent2 }, { $handle: ent1 } ] }, blamed: true, text: "createEntArr(mesh1, LINE_SEGMENT, [ent2, ent1])" }
      - requirement: elements.create
        signature: createEntArr/refused
        note: ""
        message: createEntArr refuses a call that has to succeed.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 4, 0, 5, 0, 5, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [4, 0, 5, 0, 5, 1]) → [ent1, ent2, ent3]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, error: INVALID_ENTITY_COUNT, blamed: true, text: "createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent3]) → error INVALID_ENTITY_COUNT" }
      - requirement: elements.create
        signature: createEntArr/state
        note: ""
        message: "createEntArr leaves the wrong state: after it, getNumOfTopo gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 18, order: 0, coords: [ 5, 6, 7, 5, 6, 7, 5, 6, 7, 5, 6, 7, 5, 6, 7, 5, 6, 7, 0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18 ], text: "createVtxArr(mesh1, count: 18, BLOCKED, [5, 6, 7, 5, 6, 7, 5, 6, … 1] (54 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent18] (18 in all)" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent15 }, { $handle: ent14 }, { $handle: ent11 } ] }, outputs: { entities: [ { $handle: ent19 } ], statuses: [ 0 ] }, binds: [ ent19 ], blamed: true, text: "createEntArr(mesh1, PRISM, [ent6, ent5, ent2, ent15, ent14, ent11]) → entities: [ent19], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent19 } ] }, binds: [ ent20, ent21, ent22, ent23, ent24 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent19] (24 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent15 }, { $handle: ent14 }, { $handle: ent11 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent11 }, { $handle: ent14 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent15 }, { $handle: ent11 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent20, ent21, ent22, ent23, ent24], VERTEX) → adjacent: [ent6, ent5, ent2, ent15, ent14, ent11, ent6, ent5, … ent11] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent15 }, { $handle: ent14 }, { $handle: ent11 } ] }, outputs: { entity: { $handle: ent19 }, status: 1 }, text: "createEnt(mesh1, PRISM, [ent6, ent5, ent2, ent15, ent14, ent11]) → entity: ent19, status: ALREADY_EXISTED" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, topology: 8 }, outputs: { count: 2 }, automatic: true, text: "getNumOfTopo(mesh1, set1, PRISM) → 2" }
      - requirement: elements.create.again
        signature: createEnt/state
        note: ""
        message: "createEnt leaves the wrong state: after it, getNumOfTopo gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 17, 18, 17, 18, 17, 18, 17, 18, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [17, 18, 17, 18, 17, 18, 17, 18, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, PRISM, [ent7, ent8, ent6, ent3, ent4, ent2]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (14 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent2 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14], VERTEX) → adjacent: [ent7, ent8, ent6, ent3, ent4, ent2, ent7, ent8, … ent2] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent9 }, status: 1 }, blamed: true, text: "createEnt(mesh1, PRISM, [ent7, ent8, ent6, ent3, ent4, ent2]) → entity: ent9, status: ALREADY_EXISTED" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, topology: 8 }, outputs: { count: 2 }, automatic: true, text: "getNumOfTopo(mesh1, set1, PRISM) → 2" }
      - requirement: elements.create.again
        signature: createEntArr/refused
        note: ""
        message: createEntArr refuses a call that has to succeed.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 4, 0, 5, 0, 4, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [4, 0, 5, 0, 4, 1]) → [ent1, ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent4 } ] }, binds: [ ent5, ent6, ent7 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7, ent4]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent3 } ], offsets: [ 0, 2, 4, 6 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent5, ent6, ent7], VERTEX) → adjacent: [ent3, ent1, ent1, ent2, ent2, ent3], offsets: [0, 2, 4, 6]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, error: INVALID_ENTITY_COUNT, blamed: true, text: "createEntArr(mesh1, TRIANGLE, [ent3, ent1, ent2]) → error INVALID_ENTITY_COUNT" }
      - requirement: elements.create.again
        signature: createEntArr/state
        note: ""
        message: "createEntArr leaves the wrong state: after it, getNumOfTopo gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 50, 51, 50, 51, 50, 51, 50, 51, 50, 1, 1, 0, 0, 1, 1, 26, 26, 26, 26, 27, 27 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [50, 51, 50, 51, 50, 51, 50, 51, … 27] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent7 } ] }, outputs: { entities: [ { $handle: ent8 } ], statuses: [ 0 ] }, binds: [ ent8 ], text: "createEntArr(mesh1, TETRAHEDRON, [ent2, ent1, ent3, ent7]) → entities: [ent8], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, ent10, ent11, ent12, ent8]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent7 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent2, ent1, ent3, ent2, ent1, ent7, ent1, ent3, ent7, ent3, ent2, ent7], offsets: [0, 3, 6, 9, 12]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent7 } ] }, outputs: { entities: [ { $handle: ent8 } ], statuses: [ 1 ] }, blamed: true, text: "createEntArr(mesh1, TETRAHEDRON, [ent2, ent1, ent3, ent7]) → entities: [ent8], statuses: [ALREADY_EXISTED]" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, topology: 6 }, outputs: { count: 2 }, automatic: true, text: "getNumOfTopo(mesh1, set1, TETRAHEDRON) → 2" }
      - requirement: elements.create.again
        signature: getNumOfTopo/wrong-result
        note: ""
        message: getNumOfTopo gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 1, 2, 1, 3, 2, 3 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [1, 2, 1, 3, 2, 3]) → [ent1, ent2, ent3]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 6, order: 0, coords: [ 11, 12, 11, 12, 11, 12, 0, 0, 1, 1, 2, 2 ] }, outputs: { vertices: [ { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, binds: [ ent4, ent5, ent6, ent7, ent8, ent9 ], text: "createVtxArr(mesh1, count: 6, BLOCKED, [11, 12, 11, 12, 11, 12, 0, 0, 1, 1, 2, 2]) → [ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 2, y: 0, z: 0 }, outputs: { vertex: { $handle: ent10 } }, binds: [ ent10 ], text: "createVtx(mesh1, x: 2, y: 0, z: 0) → ent10" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent10 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent11 }, status: 0 }, binds: [ ent11 ], text: "createEnt(mesh1, QUADRILATERAL, [ent10, ent3, ent2, ent1]) → entity: ent11, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent11 } ] }, binds: [ ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent11] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent10 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent10 } ], offsets: [ 0, 2, 4, 6, 8 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent10, ent3, ent3, ent2, ent2, ent1, ent1, ent10], offsets: [0, 2, 4, 6, 8]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent1 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent9 } ] }, error: NOT_SUPPORTED, text: "createEntArr(mesh1, QUADRILATERAL, [ent1, ent4, ent7, ent9, ent1, ent4, ent7, ent9]) → error NOT_SUPPORTED" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent10 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent15 } ], statuses: [ 1 ] }, text: "createEntArr(mesh1, LINE_SEGMENT, [ent10, ent1]) → entities: [ent15], statuses: [ALREADY_EXISTED]" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, topology: 1 }, outputs: { count: 8 }, automatic: true, blamed: true, text: "getNumOfTopo(mesh1, set1, LINE_SEGMENT) → 8" }
      - requirement: elements.sides
        signature: createEnt/state
        note: ""
        message: "createEnt leaves the wrong state: after it, getEntArrAdj gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 1, coords: [ 19, 1, 0, 20, 1, 0, 19, 2, 0, 20, 2, 0, 19, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, INTERLEAVED, [19, 1, 0, 20, 1, 0, 19, 2, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 2, coords: [ 0, 0, 3 ] }, error: INVALID_ARGUMENT, text: "createVtxArr(mesh1, count: 1, order: 2, [0, 0, 3]) → error INVALID_ARGUMENT" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent5 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], blamed: true, text: "createEnt(mesh1, PYRAMID, [ent1, ent2, ent4, ent3, ent5]) → entity: ent6, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent6 } ] }, binds: [ ent7, ent8, ent9, ent10, ent11, ent12 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent11, ent12, ent6]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 } ], offsets: [ 0, 0, 3, 6, 9, 12, 16 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent1, ent2, ent5, ent2, ent4, ent5, ent4, ent3, … ent3] (16 in all), offsets: [0, 0, 3, 6, 9, 12, 16]" }
      - requirement: elements.sides
        signature: createEntArr/state
        note: ""
        message: "createEntArr leaves the wrong state: after it, getEntArrAdj gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 1, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [1, 0, 0]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: -1, coords: [ 0, 0, 3 ] }, error: INVALID_ARGUMENT, text: "createVtxArr(mesh1, count: 1, order: -1, [0, 0, 3]) → error INVALID_ARGUMENT" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 9, 0, 0, 8, 1, 0, 9, 1, 1 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [9, 0, 0, 8, 1, 0, 9, 1, 1]) → [ent2, ent3, ent4]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 } ] }, outputs: { entities: [ { $handle: ent5 } ], statuses: [ 0 ] }, binds: [ ent5 ], blamed: true, text: "createEntArr(mesh1, TETRAHEDRON, [ent1, ent3, ent4, ent2]) → entities: [ent5], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9, ent10 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent6, ent2, ent3, ent4, ent7, ent8, ent9, ent10, ent5]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 } ], offsets: [ 0, 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9, ent10], VERTEX) → adjacent: [ent1, ent3, ent4, ent1, ent3, ent2, ent3, ent4, ent2, ent4, ent1, ent2], offsets: [0, 0, 3, 6, 9, 12]" }
      - requirement: elements.sides
        signature: getEntities/wrong-result
        note: ""
        message: getEntities gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 9, order: 0, coords: [ 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 0, 0, 1, 1, 2, 2, 4, 4 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9 ], text: "createVtxArr(mesh1, count: 9, BLOCKED, [1, 2, 1, 2, 1, 2, 1, 2, … 4] (18 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent6 } ] }, error: NOT_SUPPORTED, text: "createEntArr(mesh1, TRIANGLE, [ent1, ent8, ent9, ent1, ent6, ent8, ent1, ent2, ent4, ent1, ent4, ent6]) → error NOT_SUPPORTED" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent10 }, status: 0 }, binds: [ ent10 ], text: "createEnt(mesh1, TRIANGLE, [ent4, ent1, ent2]) → entity: ent10, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent10 } ] }, binds: [ ent11, ent12, ent13, ent14, ent15, ent16, ent17 ], automatic: true, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent10] (17 in all)" }
      - requirement: entities.badType
        signature: getEntAdj/accepted
        note: ""
        message: getEntAdj accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, type: -1 }, outputs: { adjacent: [] }, blamed: true, text: "getEntAdj(mesh1, ent1, type: -1) → []" }
      - requirement: entities.badType
        signature: getEntAdj/wrong-result
        note: ""
        message: getEntAdj gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 1, 2, 3, 4, 5, 6 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent2, ent3 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4, 5, 6]) → [ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent3, ent2]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 }, type: 5 }, blamed: true, text: "getEntAdj(mesh1, ent4, type: 5)" }
      - requirement: entities.badType
        signature: getEntArrAdj/wrong-result
        note: ""
        message: getEntArrAdj gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 3]) → [ent1]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], type: 5 }, blamed: true, text: "getEntArrAdj(mesh1, [ent1], type: 5)" }
      - requirement: files.load
        signature: load/state
        note: ""
        message: "load leaves the wrong state: after it, getAdjEntIndices crashes."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh2 } }, binds: [ mesh2 ], text: "newMesh(\"\") → mesh2" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh2 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh2) → set1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh2 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh2, dimension: 2)" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 2 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 2]) → [ent1]" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, name: two.vtk, options: "" }, outputs: {}, text: "save(mesh1, set2, \"two.vtk\", \"\")" }
          - { operation: load, args: { mesh: { $handle: mesh2 }, set: { $handle: set1 }, name: two.vtk, options: "" }, outputs: {}, blamed: true, text: "load(mesh2, set1, \"two.vtk\", \"\")" }
          - { operation: getEntities, args: { mesh: { $handle: mesh2 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent2 } ] }, binds: [ ent2 ], automatic: true, text: "getEntities(mesh2, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent2]" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh2 }, entities: [ { $handle: ent2 } ] }, outputs: { topologies: [ 0 ] }, automatic: true, text: "getEntArrTopo(mesh2, [ent2]) → [POINT]" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh2 } }, outputs: { dimension: 2 }, automatic: true, text: "getGeometricDimension(mesh2) → 2" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh2 }, vertices: [ { $handle: ent2 } ], order: 1 }, outputs: { coords: [ 0, 2 ] }, automatic: true, text: "getVtxArrCoords(mesh2, [ent2], INTERLEAVED) → [0, 2]" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh2 }, set: { $handle: set1 }, type: 0, topology: 0, adjacentType: 0 }, text: "getAdjEntIndices(mesh2, set1, VERTEX, POINT, VERTEX)" }
      - requirement: files.load.more
        signature: load/crash
        note: ""
        message: load crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh2 } }, binds: [ mesh2 ], text: "newMesh(\"\") → mesh2" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh2 }, count: 0, order: 1, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh2, count: 0, INTERLEAVED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh2 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh2, isList: false) → set1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh2 }, set: { $handle: set1 }, type: 0, topology: 11, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh2, set1, VERTEX, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh2 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh2) → set2" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set3 } }, binds: [ set3 ], text: "getRootSet(mesh1) → set3" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, name: two.vtk, options: "" }, outputs: {}, text: "save(mesh1, set3, \"two.vtk\", \"\")" }
          - { operation: load, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, name: two.vtk, options: "" }, blamed: true, text: "load(mesh2, set2, \"two.vtk\", \"\")" }
      - requirement: files.save
        signature: save/crash
        note: ""
        message: save crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qbxxx, size: 4, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qbxxx\", size: 4, DOUBLE) → tag1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 2, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 2, z: 0) → ent1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "9c577727266ca13709000000000000000000000000002d4000000000000008c0" } }, outputs: {}, text: "setEntSetData(mesh1, set1, tag1, [156, 87, 119, 39, 38, 108, 161, 55, … 192] (32 in all))" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, name: one.vtk, options: "" }, blamed: true, text: "save(mesh1, set2, \"one.vtk\", \"\")" }
      - requirement: instance.destroy
        signature: dtor/crash
        note: ""
        message: dtor crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 38, y: -6, z: -75 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 38, y: -6, z: -75) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 2, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, FACE, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: dtor, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "dtor(mesh1)" }
      - requirement: instance.dimension.emptied
        signature: setGeometricDimension/refused
        note: ""
        message: setGeometricDimension refuses a call that has to succeed.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, error: FAILURE, blamed: true, text: "setGeometricDimension(mesh1, dimension: 2) → error FAILURE" }
      - requirement: instance.dimension.set
        signature: setGeometricDimension/crash
        note: ""
        message: setGeometricDimension crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 6, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, ALL_TYPES, TETRAHEDRON, resilient: true) → iter1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, blamed: true, text: "setGeometricDimension(mesh1, dimension: 2)" }
      - requirement: instance.dimension.set
        signature: setGeometricDimension/state
        note: ""
        message: "setGeometricDimension leaves the wrong state: after it, getTagHandle refuses a call that has to succeed."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, INTEGER) → tag1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, blamed: true, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: q }, error: TAG_NOT_FOUND, automatic: true, text: "getTagHandle(mesh1, \"q\") → error TAG_NOT_FOUND" }
      - requirement: instance.optimize
        signature: getTagHandle/refused
        note: ""
        message: getTagHandle refuses a call that has to succeed.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qyby_xx7xZZ7_ZbbxZby7ZaZbayZxZababba_77a_baxby_aZ_7aZba7_x7Zy77x7baZbx7Zxx77a__b_aa_bbbbyxZZx7a_Z_Z7Zx7x7a__a_7_bbb_Zyyb, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qyby_xx7xZZ7_ZbbxZby7ZaZbayZxZababba_77a_baxby_aZ_\"… (120 characters), size: 1, INTEGER) → tag1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set1)" }
          - { operation: optimize, args: { mesh: { $handle: mesh1 } }, outputs: { handlesInvalidated: true }, text: "optimize(mesh1) → true" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], automatic: true, text: "getRootSet(mesh1) → set2" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent2 } ] }, binds: [ ent2 ], automatic: true, text: "getEntities(mesh1, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent2]" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 } ] }, outputs: { topologies: [ 0 ] }, automatic: true, text: "getEntArrTopo(mesh1, [ent2]) → [POINT]" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent2 } ], order: 1 }, outputs: { coords: [ 0, 0, 0 ] }, automatic: true, text: "getVtxArrCoords(mesh1, [ent2], INTERLEAVED) → [0, 0, 0]" }
          - { operation: getEntSets, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, hops: 0 }, outputs: { sets: [ { $handle: set3 } ] }, binds: [ set3 ], automatic: true, text: "getEntSets(mesh1, set2, hops: 0) → [set3]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent2 }, { $handle: ent2 } ] }, automatic: true, text: "getEntities(mesh1, set3, ALL_TYPES, ALL_TOPOLOGIES) → [ent2, ent2]" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qyby_xx7xZZ7_ZbbxZby7ZaZbayZxZababba_77a_baxby_aZ_7aZba7_x7Zy77x7baZbx7Zxx77a__b_aa_bbbbyxZZx7a_Z_Z7Zx7x7a__a_7_bbb_Zyyb }, error: TAG_NOT_FOUND, automatic: true, blamed: true, text: "getTagHandle(mesh1, \"qyby_xx7xZZ7_ZbbxZby7ZaZbayZxZababba_77a_baxby_aZ_\"… (120 characters)) → error TAG_NOT_FOUND" }
      - requirement: instance.optimize
        signature: optimize/crash
        note: ""
        message: optimize crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 125, 126, 125, 126, 125, 126, 125, 126, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [125, 126, 125, 126, 125, 126, 125, 126, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent4 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, HEXAHEDRON, [ent5, ent6, ent2, ent1, ent7, ent8, ent4, ent3]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent7 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent4 }, { $handle: ent3 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent5, ent6, ent8, ent7, ent6, ent2, ent4, ent8, … ent3] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: optimize, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "optimize(mesh1)" }
      - requirement: instance.optimize
        signature: optimize/state
        note: ""
        message: "optimize leaves the wrong state: after it, getTagHandle refuses a call that has to succeed."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qy_bbZ_yyxaya_xZxybxa7xayZy7Z_Za__ay_y_ba_a__bb7yxyx7aaZZ7_ZxyaZyxaaZ77bZyZbZx_7bb7bybayZZZ_ba__xaxZay7babyxyaxbx_ba7a_y, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qy_bbZ_yyxaya_xZxybxa7xayZy7Z_Za__ay_y_ba_a__bb7yx\"… (120 characters), size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: optimize, args: { mesh: { $handle: mesh1 } }, outputs: { handlesInvalidated: true }, blamed: true, text: "optimize(mesh1) → true" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → []" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qy_bbZ_yyxaya_xZxybxa7xayZy7Z_Za__ay_y_ba_a__bb7yxyx7aaZZ7_ZxyaZyxaaZ77bZyZbZx_7bb7bybayZZZ_ba__xaxZay7babyxyaxbx_ba7a_y }, error: TAG_NOT_FOUND, automatic: true, text: "getTagHandle(mesh1, \"qy_bbZ_yyxaya_xZxybxa7xayZy7Z_Za__ay_y_ba_a__bb7yx\"… (120 characters)) → error TAG_NOT_FOUND" }
      - requirement: iterators.next
        signature: getNextEntArrIter/wrong-result
        note: ""
        message: getNextEntArrIter gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 2, 0]) → [ent1]" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, blamed: true, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
      - requirement: iterators.next
        signature: getNextEntIter/wrong-result
        note: ""
        message: getNextEntIter gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent3 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 } ] }, outputs: { entities: [ { $handle: ent9 } ], statuses: [ 0 ] }, binds: [ ent9 ], text: "createEntArr(mesh1, PRISM, [ent3, ent4, ent8, ent1, ent2, ent6]) → entities: [ent9], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (14 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent8 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent6 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14], VERTEX) → adjacent: [ent3, ent4, ent8, ent1, ent2, ent6, ent3, ent4, … ent6] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], text: "unite(mesh1, set1, set1) → set2" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 2, topology: 11, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set2, FACE, ALL_TOPOLOGIES, resilient: false) → iter1" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, blamed: true, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
      - requirement: iterators.next.list
        signature: getNextEntArrIter/crash
        note: ""
        message: getNextEntArrIter crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 12, order: 0, coords: [ 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12 ], text: "createVtxArr(mesh1, count: 12, BLOCKED, [3, 4, 3, 4, 3, 4, 3, 4, … 0] (36 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent6 } ] }, outputs: { entities: [ { $handle: ent13 }, { $handle: ent14 } ], statuses: [ 0, 0 ] }, binds: [ ent13, ent14 ], text: "createEntArr(mesh1, TETRAHEDRON, [ent3, ent1, ent4, ent6, ent2, ent4, ent1, ent6]) → entities: [ent13, ent14], statuses: [NEW, NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent13 }, { $handle: ent14 } ] }, binds: [ ent15, ent16, ent17, ent18, ent19, ent20, ent21 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent14] (21 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 } ], offsets: [ 0, 3, 6, 9, 12, 15, 18, 21 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent15, ent16, ent17, ent18, ent19, ent20, ent21], VERTEX) → adjacent: [ent3, ent1, ent4, ent3, ent1, ent6, ent1, ent4, … ent6] (21 in all), offsets: [0, 3, 6, 9, 12, 15, 18, 21]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: true) → set2" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set2 }, second: { $handle: set2 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], text: "unite(mesh1, set2, set2) → set3" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent20 } ], set: { $handle: set3 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent20], set3)" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent20 }, set: { $handle: set3 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent20, set3)" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 2, topology: 11, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set3, FACE, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, blamed: true, text: "getNextEntArrIter(mesh1, arrIter1)" }
      - requirement: iterators.next.list
        signature: getNextEntIter/crash
        note: ""
        message: getNextEntIter crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 5e-324, 4.571428571428571, 4.428571428571429, -127.14285714285714, -71.57142857142857, 63, 0, 1.4285714285714286, 16777217 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [5e-324, 4.571428571428571, 4.428571428571429, -127.14285714285714, -71.57142857142857, 63, 0, 1.4285714285714286, 16777217]) → [ent1, ent2, ent3]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 18, order: 0, coords: [ 4, 5, 6, 4, 5, 6, 4, 5, 6, 4, 5, 6, 4, 5, 6, 4, 5, 6, 0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 } ] }, binds: [ ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19, ent20, ent21 ], text: "createVtxArr(mesh1, count: 18, BLOCKED, [4, 5, 6, 4, 5, 6, 4, 5, … 1] (54 in all)) → [ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, … ent21] (18 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 16, order: 1, coords: [ 26, 0, 0, 27, 0, 0, 26, 1, 0, 27, 1, 0, 26, 0, 1, 27, 0, 1, 26, 1, 1, 27, 1, 1, 26, 0, 2, 27, 0, 2, 26, 1, 2, 27, 1, 2, 26, 0, 3, 27, 0, 3, 26, 1, 3, 27, 1, 3 ] }, outputs: { vertices: [ { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent32 }, { $handle: ent33 }, { $handle: ent34 }, { $handle: ent35 }, { $handle: ent36 }, { $handle: ent37 } ] }, binds: [ ent22, ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30, ent31, ent32, ent33, ent34, ent35, ent36, ent37 ], text: "createVtxArr(mesh1, count: 16, INTERLEAVED, [26, 0, 0, 27, 0, 0, 26, 1, … 3] (48 in all)) → [ent22, ent23, ent24, ent25, ent26, ent27, ent28, ent29, … ent37] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 44, 0, 0, 45, 0, 0, 44, 1, 0, 45, 1, 0 ] }, outputs: { vertices: [ { $handle: ent38 }, { $handle: ent39 }, { $handle: ent40 }, { $handle: ent41 } ] }, binds: [ ent38, ent39, ent40, ent41 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [44, 0, 0, 45, 0, 0, 44, 1, 0, 45, 1, 0]) → [ent38, ent39, ent40, ent41]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent19 }, { $handle: ent41 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent42 }, status: 0 }, binds: [ ent42 ], text: "createEnt(mesh1, TRIANGLE, [ent19, ent41, ent4]) → entity: ent42, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent31 }, { $handle: ent32 }, { $handle: ent33 }, { $handle: ent34 }, { $handle: ent35 }, { $handle: ent36 }, { $handle: ent37 }, { $handle: ent38 }, { $handle: ent39 }, { $handle: ent40 }, { $handle: ent41 }, { $handle: ent42 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent42] (42 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 6, order: 1, coords: [ 48, 0, 0, 49, 0, 0, 50, 0, 0, 48, 1, 0, 49, 1, 0, 50, 1, 0 ] }, outputs: { vertices: [ { $handle: ent43 }, { $handle: ent44 }, { $handle: ent45 }, { $handle: ent46 }, { $handle: ent47 }, { $handle: ent48 } ] }, binds: [ ent43, ent44, ent45, ent46, ent47, ent48 ], text: "createVtxArr(mesh1, count: 6, INTERLEAVED, [48, 0, 0, 49, 0, 0, 50, 0, … 0] (18 in all)) → [ent43, ent44, ent45, ent46, ent47, ent48]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ -67.42857142857143, 73.28571428571429, 109.71428571428571, 1.2857142857142858, -142.71428571428572, 97.14285714285714, 142.71428571428572, 95.14285714285714, -142.71428571428572, -22, 1e+30, 142.71428571428572, -116.57142857142857, 9.142857142857142, -45.142857142857146, 14.428571428571429, 16.428571428571427, 36.57142857142857, 94.57142857142857, -142.71428571428572, -1e+30, 142.71428571428572, 5e-324, 37.285714285714285 ] }, outputs: { vertices: [ { $handle: ent49 }, { $handle: ent50 }, { $handle: ent51 }, { $handle: ent52 }, { $handle: ent53 }, { $handle: ent54 }, { $handle: ent55 }, { $handle: ent56 } ] }, binds: [ ent49, ent50, ent51, ent52, ent53, ent54, ent55, ent56 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [-67.42857142857143, 73.28571428571429, 109.71428571428571, 1.2857142857142858, -142.71428571428572, 97.14285714285714, 142.71428571428572, 95.14285714285714, … 37.285714285714285] (24 in all)) → [ent49, ent50, ent51, ent52, ent53, ent54, ent55, ent56]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: true) → set2" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set2 }, second: { $handle: set2 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], text: "unite(mesh1, set2, set2) → set3" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 16, order: 0, coords: [ 70, 71, 70, 71, 70, 71, 70, 71, 70, 71, 70, 71, 70, 71, 70, 71, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3 ] }, outputs: { vertices: [ { $handle: ent57 }, { $handle: ent58 }, { $handle: ent59 }, { $handle: ent60 }, { $handle: ent61 }, { $handle: ent62 }, { $handle: ent63 }, { $handle: ent64 }, { $handle: ent65 }, { $handle: ent66 }, { $handle: ent67 }, { $handle: ent68 }, { $handle: ent69 }, { $handle: ent70 }, { $handle: ent71 }, { $handle: ent72 } ] }, binds: [ ent57, ent58, ent59, ent60, ent61, ent62, ent63, ent64, ent65, ent66, ent67, ent68, ent69, ent70, ent71, ent72 ], text: "createVtxArr(mesh1, count: 16, BLOCKED, [70, 71, 70, 71, 70, 71, 70, 71, … 3] (48 in all)) → [ent57, ent58, ent59, ent60, ent61, ent62, ent63, ent64, … ent72] (16 in all)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 10, order: 1, coords: [ 82, 0, 0, 83, 0, 0, 82, 1, 0, 83, 1, 0, 82, 0, 1, 83, 0, 1, 82, 1, 1, 83, 1, 1, 82, 0, 2, 83, 0, 2 ] }, outputs: { vertices: [ { $handle: ent73 }, { $handle: ent74 }, { $handle: ent75 }, { $handle: ent76 }, { $handle: ent77 }, { $handle: ent78 }, { $handle: ent79 }, { $handle: ent80 }, { $handle: ent81 }, { $handle: ent82 } ] }, binds: [ ent73, ent74, ent75, ent76, ent77, ent78, ent79, ent80, ent81, ent82 ], text: "createVtxArr(mesh1, count: 10, INTERLEAVED, [82, 0, 0, 83, 0, 0, 82, 1, … 2] (30 in all)) → [ent73, ent74, ent75, ent76, ent77, ent78, ent79, ent80, ent81, ent82]" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent42 }, set: { $handle: set3 } }, outputs: {}, text: "addEntToSet(mesh1, ent42, set3)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set4 } }, binds: [ set4 ], text: "createEntSet(mesh1, isList: true) → set4" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent52 } }, outputs: {}, text: "deleteEnt(mesh1, ent52)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent42 } }, outputs: {}, text: "deleteEnt(mesh1, ent42)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 2, topology: 11, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set3, FACE, ALL_TOPOLOGIES, resilient: false) → iter1" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, blamed: true, text: "getNextEntIter(mesh1, iter1)" }
      - requirement: iterators.reset
        signature: resetEntArrIter/state
        note: ""
        message: "resetEntArrIter leaves the wrong state: after it, getNextEntArrIter gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, BYTES) → tag1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: resetEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: {}, blamed: true, text: "resetEntArrIter(mesh1, arrIter1)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
      - requirement: iterators.reset
        signature: resetEntIter/state
        note: ""
        message: "resetEntIter leaves the wrong state: after it, getNextEntIter gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 3]) → [ent1]" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: false) → iter1" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent1 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
          - { operation: resetEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: {}, blamed: true, text: "resetEntIter(mesh1, iter1)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
      - requirement: iterators.resilient
        signature: getNextEntArrIter/wrong-result
        note: ""
        message: getNextEntArrIter gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 1, 0, 0, 2, 0, 0, 1, 1, 0, 2, 1, 0, 1, 0, 1, 2, 0, 1, 1, 1, 1, 2, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [1, 0, 0, 2, 0, 0, 1, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent8 }, { $handle: ent7 }, { $handle: ent5 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, PRISM, [ent4, ent3, ent1, ent8, ent7, ent5]) → entity: ent9, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (14 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent8 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent5 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14], VERTEX) → adjacent: [ent4, ent3, ent1, ent8, ent7, ent5, ent4, ent3, … ent5] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 2, topology: 11, chunk: 2, resilient: true }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, FACE, ALL_TOPOLOGIES, chunk: 2, resilient: true) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent10 }, { $handle: ent11 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent10, ent11], hasData: true" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent12 }, { $handle: ent13 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent12, ent13], hasData: true" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 } ] }, outputs: { entity: { $handle: ent15 }, status: 0 }, binds: [ ent15 ], text: "createEnt(mesh1, TETRAHEDRON, [ent3, ent1, ent2, ent6]) → entity: ent15, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent9 } ] }, binds: [ ent16, ent17, ent18, ent19 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (19 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent6 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent16, ent17, ent18, ent19], VERTEX) → adjacent: [ent3, ent1, ent2, ent3, ent1, ent6, ent1, ent2, ent6, ent2, ent3, ent6], offsets: [0, 3, 6, 9, 12]" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent18 } ], hasData: true }, blamed: true, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent18], hasData: true" }
      - requirement: iterators.resilient
        signature: getNextEntIter/state
        note: ""
        message: "getNextEntIter leaves the wrong state: after it, getNextEntIter gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 1, coords: [ 133, 0, 0, 132, 0, 1, 133, 0, 1, 132, 1, 1, 133, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, INTERLEAVED, [133, 0, 0, 132, 0, 1, 133, 0, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 189, 1, 1, 189, 0, 2, 189, 1, 2 ] }, outputs: { vertices: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [189, 1, 1, 189, 0, 2, 189, 1, 2]) → [ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, PYRAMID, [ent3, ent2, ent4, ent5, ent1]) → entity: ent9, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (14 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 } ], offsets: [ 0, 3, 6, 9, 12, 16 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14], VERTEX) → adjacent: [ent3, ent2, ent1, ent2, ent4, ent1, ent4, ent5, … ent5] (16 in all), offsets: [0, 3, 6, 9, 12, 16]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent9 } }, outputs: {}, text: "deleteEnt(mesh1, ent9)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent14] (13 in all)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 2, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, FACE, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent10 } }, outputs: {}, text: "deleteEnt(mesh1, ent10)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent11 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent11, hasData: true" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent12 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent12, hasData: true" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent8 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 } ] }, outputs: { entity: { $handle: ent15 }, status: 0 }, binds: [ ent15 ], text: "createEnt(mesh1, PYRAMID, [ent8, ent7, ent1, ent2, ent6]) → entity: ent15, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent14 }, { $handle: ent20 }, { $handle: ent15 } ] }, binds: [ ent16, ent17, ent18, ent19, ent20 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent15] (18 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent8 }, { $handle: ent7 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent2 } ], offsets: [ 0, 3, 6, 9, 12, 16 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent16, ent17, ent18, ent19, ent20], VERTEX) → adjacent: [ent8, ent7, ent6, ent7, ent1, ent6, ent1, ent2, … ent2] (16 in all), offsets: [0, 3, 6, 9, 12, 16]" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent13 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent13, hasData: true" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent16 }, hasData: true }, blamed: true, text: "getNextEntIter(mesh1, iter1) → entity: ent16, hasData: true" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
      - requirement: iterators.resilient
        signature: getNextEntIter/wrong-result
        note: ""
        message: getNextEntIter gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent1, set1)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent1 }, hasData: true }, blamed: true, text: "getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true" }
      - requirement: iterators.resilient.list
        signature: getNextEntArrIter/crash
        note: ""
        message: getNextEntArrIter crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, chunk: 1, resilient: true }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, chunk: 1, resilient: true) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent7 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent2, ent3, ent4, ent7], set1)" }
          - { operation: resetEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: {}, text: "resetEntArrIter(mesh1, arrIter1)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent2 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent2], hasData: true" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent3 } ], set: { $handle: set1 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent5, ent2, ent4, ent7, ent3], set1)" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 1, chunk: 2, resilient: true }, outputs: { iterator: { $handle: arrIter2 } }, binds: [ arrIter2 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, LINE_SEGMENT, chunk: 2, resilient: true) → arrIter2" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 } ], set: { $handle: set1 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent8], set1)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 } ], set: { $handle: set1 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent2], set1)" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent2 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent6, ent2], set1)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent6 } ], set: { $handle: set1 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent8, ent6], set1)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter2 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter2) → entities: [], hasData: false" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent2 } ], set: { $handle: set1 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent8, ent2], set1)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 142.71428571428572, -24.285714285714285, 142.71428571428572 ] }, outputs: { vertices: [ { $handle: ent9 } ] }, binds: [ ent9 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [142.71428571428572, -24.285714285714285, 142.71428571428572]) → [ent9]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 10, 11, 10, 11, 10, 11, 10, 11, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [10, 11, 10, 11, 10, 11, 10, 11, … 1] (24 in all)) → [ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17]" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, blamed: true, text: "getNextEntArrIter(mesh1, arrIter1)" }
      - requirement: iterators.resilient.list
        signature: getNextEntIter/wrong-result
        note: ""
        message: getNextEntIter gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, blamed: true, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
      - requirement: sets.add.list
        signature: addEntArrToSet/state
        note: ""
        message: "addEntArrToSet leaves the wrong state: after it, getNextEntArrIter gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 2, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, chunk: 1, resilient: true }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, chunk: 1, resilient: true) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent1 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent1], hasData: true" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent1, set1)" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, blamed: true, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
      - requirement: sets.add.list
        signature: addEntToSet/state
        note: ""
        message: "addEntToSet leaves the wrong state: after it, getNextEntArrIter gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 2, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, chunk: 1, resilient: true }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, chunk: 1, resilient: true) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent1 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent1], hasData: true" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent1], set1)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
      - requirement: sets.create
        signature: createEntSet/crash
        note: ""
        message: createEntSet crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, blamed: true, text: "createEntSet(mesh1, isList: false)" }
      - requirement: sets.create
        signature: getAdjTable/crash
        note: ""
        message: getAdjTable crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getAdjTable(mesh1)" }
      - requirement: sets.create
        signature: getDescription/crash
        note: ""
        message: getDescription crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getDescription, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getDescription(mesh1)" }
      - requirement: sets.create
        signature: getErrorType/crash
        note: ""
        message: getErrorType crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getErrorType, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getErrorType(mesh1)" }
      - requirement: sets.create
        signature: getGeometricDimension/crash
        note: ""
        message: getGeometricDimension crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getGeometricDimension(mesh1)" }
      - requirement: sets.destroy.contained
        signature: destroyEntSet/state
        note: ""
        message: "destroyEntSet leaves the wrong state: after it, getAllEntSetTags gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, DOUBLE) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: setEntSetDblData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, text: "setEntSetDblData(mesh1, set1, tag1, value: 0)" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set2 }, second: { $handle: set1 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], text: "unite(mesh1, set2, set1) → set3" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "destroyEntSet(mesh1, set1)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set4 } }, binds: [ set4 ], text: "createEntSet(mesh1, isList: true) → set4" }
          - { operation: getAllEntSetTags, args: { mesh: { $handle: mesh1 }, set: { $handle: set4 } }, outputs: { tags: [ { $handle: tag1 } ] }, text: "getAllEntSetTags(mesh1, set4) → [tag1]" }
      - requirement: sets.destroy.linked
        signature: destroyEntSet/state
        note: ""
        message: "destroyEntSet leaves the wrong state: after it, destroyTag refuses a call that has to succeed."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: addPrntChld, args: { mesh: { $handle: mesh1 }, parent: { $handle: set1 }, child: { $handle: set1 } }, outputs: {}, text: "addPrntChld(mesh1, set1, set1)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, INTEGER) → tag1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "00000300" } }, outputs: {}, text: "setEntSetData(mesh1, set1, tag1, [0, 0, 3, 0])" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "destroyEntSet(mesh1, set1)" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: sets.destroy.tagged
        signature: destroyEntSet/state
        note: ""
        message: "destroyEntSet leaves the wrong state: after it, destroyTag refuses a call that has to succeed."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, DOUBLE) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "0102030405060708" } }, outputs: {}, text: "setEntSetData(mesh1, set1, tag1, [1, 2, 3, 4, 5, 6, 7, 8])" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "destroyEntSet(mesh1, set1)" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: sets.remove
        signature: rmvEntArrFromSet/state
        note: ""
        message: "rmvEntArrFromSet leaves the wrong state: after it, getNextEntArrIter gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, chunk: 1, resilient: true }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, chunk: 1, resilient: true) → arrIter1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent1 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent1], hasData: true" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent2], set1)" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, blamed: true, text: "rmvEntArrFromSet(mesh1, [ent1], set1)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
      - requirement: sets.remove
        signature: rmvEntFromSet/state
        note: ""
        message: "rmvEntFromSet leaves the wrong state: after it, getNextEntIter gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 3]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 2, 0]) → [ent2]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent2, ent1], set1)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent2 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent2, hasData: true" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "rmvEntFromSet(mesh1, ent2, set1)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
      - requirement: storage.memory.vertices
        signature: deleteEnt/growth
        note: ""
        message: deleteEnt leaves storage behind.
        script: storage.memory.vertices
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 1, y: 2, z: 3 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 1, y: 2, z: 3) → ent1" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent1)" }
      - requirement: storage.reacquire.elements
        signature: load/state
        note: ""
        message: "load leaves the wrong state: after it, getEntArrAdj gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh2 } }, binds: [ mesh2 ], text: "newMesh(\"\") → mesh2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, BYTES) → tag1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh2 }, count: 18, order: 0, coords: [ 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18 ], text: "createVtxArr(mesh2, count: 18, BLOCKED, [1, 2, 3, 1, 2, 3, 1, 2, … 1] (54 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent18] (18 in all)" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh2 }, topology: 8, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent10 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent13 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent14 }, { $handle: ent9 }, { $handle: ent8 }, { $handle: ent17 } ] }, outputs: { entities: [ { $handle: ent19 }, { $handle: ent20 } ], statuses: [ 0, 0 ] }, binds: [ ent19, ent20 ], text: "createEntArr(mesh2, PRISM, [ent2, ent1, ent10, ent5, ent4, ent13, ent3, ent5, ent14, ent9, ent8, ent17]) → entities: [ent19, ent20], statuses: [NEW, NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh2 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], automatic: true, text: "getRootSet(mesh2) → set2" }
          - { operation: getEntities, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 }, { $handle: ent19 }, { $handle: ent20 } ] }, binds: [ ent21, ent22, ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30 ], automatic: true, text: "getEntities(mesh2, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent20] (30 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh2 }, entities: [ { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent24 }, { $handle: ent25 }, { $handle: ent26 }, { $handle: ent27 }, { $handle: ent28 }, { $handle: ent29 }, { $handle: ent30 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent10 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent13 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent14 }, { $handle: ent9 }, { $handle: ent8 }, { $handle: ent17 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent10 }, { $handle: ent13 }, { $handle: ent4 }, { $handle: ent10 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent13 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent5 }, { $handle: ent14 }, { $handle: ent17 }, { $handle: ent8 }, { $handle: ent14 }, { $handle: ent3 }, { $handle: ent9 }, { $handle: ent17 } ], offsets: [ 0, 3, 6, 9, 12, 16, 20, 24, 28, 32, 36 ] }, automatic: true, text: "getEntArrAdj(mesh2, [ent21, ent22, ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30], VERTEX) → adjacent: [ent2, ent1, ent10, ent5, ent4, ent13, ent3, ent5, … ent17] (36 in all), offsets: [0, 3, 6, 9, 12, 16, 20, 24, 28, 32, 36]" }
          - { operation: save, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, name: two.vtk, options: "" }, outputs: {}, text: "save(mesh2, set2, \"two.vtk\", \"\")" }
          - { operation: load, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: two.vtk, options: "" }, outputs: {}, blamed: true, text: "load(mesh1, set1, \"two.vtk\", \"\")" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent31 }, { $handle: ent32 }, { $handle: ent33 }, { $handle: ent34 }, { $handle: ent35 }, { $handle: ent36 }, { $handle: ent37 }, { $handle: ent38 }, { $handle: ent39 }, { $handle: ent40 }, { $handle: ent41 }, { $handle: ent42 }, { $handle: ent43 }, { $handle: ent44 }, { $handle: ent45 }, { $handle: ent46 }, { $handle: ent47 }, { $handle: ent48 }, { $handle: ent49 }, { $handle: ent50 }, { $handle: ent51 }, { $handle: ent52 }, { $handle: ent53 }, { $handle: ent54 }, { $handle: ent55 }, { $handle: ent56 }, { $handle: ent57 }, { $handle: ent58 }, { $handle: ent59 }, { $handle: ent60 } ] }, binds: [ ent31, ent32, ent33, ent34, ent35, ent36, ent37, ent38, ent39, ent40, ent41, ent42, ent43, ent44, ent45, ent46, ent47, ent48, ent49, ent50, ent51, ent52, ent53, ent54, ent55, ent56, ent57, ent58, ent59, ent60 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent31, ent32, ent33, ent34, ent35, ent36, ent37, ent38, … ent60] (30 in all)" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent31 }, { $handle: ent32 }, { $handle: ent33 }, { $handle: ent34 }, { $handle: ent35 }, { $handle: ent36 }, { $handle: ent37 }, { $handle: ent38 }, { $handle: ent39 }, { $handle: ent40 }, { $handle: ent41 }, { $handle: ent42 }, { $handle: ent43 }, { $handle: ent44 }, { $handle: ent45 }, { $handle: ent46 }, { $handle: ent47 }, { $handle: ent48 }, { $handle: ent49 }, { $handle: ent50 }, { $handle: ent51 }, { $handle: ent52 }, { $handle: ent53 }, { $handle: ent54 }, { $handle: ent55 }, { $handle: ent56 }, { $handle: ent57 }, { $handle: ent58 }, { $handle: ent59 }, { $handle: ent60 } ] }, outputs: { topologies: [ 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 8, 8 ] }, automatic: true, text: "getEntArrTopo(mesh1, [ent31, ent32, ent33, ent34, ent35, ent36, ent37, ent38, … ent60] (30 in all)) → [POINT, POINT, POINT, POINT, POINT, POINT, POINT, POINT, … PRISM] (30 in all)" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, outputs: { dimension: 3 }, automatic: true, text: "getGeometricDimension(mesh1) → 3" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent31 }, { $handle: ent32 }, { $handle: ent33 }, { $handle: ent34 }, { $handle: ent35 }, { $handle: ent36 }, { $handle: ent37 }, { $handle: ent38 }, { $handle: ent39 }, { $handle: ent40 }, { $handle: ent41 }, { $handle: ent42 }, { $handle: ent43 }, { $handle: ent44 }, { $handle: ent45 }, { $handle: ent46 }, { $handle: ent47 }, { $handle: ent48 } ], order: 1 }, outputs: { coords: [ 1, 0, 0, 2, 0, 0, 3, 0, 0, 1, 1, 0, 2, 1, 0, 3, 1, 0, 1, 2, 0, 2, 2, 0, 3, 2, 0, 1, 0, 1, 2, 0, 1, 3, 0, 1, 1, 1, 1, 2, 1, 1, 3, 1, 1, 1, 2, 1, 2, 2, 1, 3, 2, 1 ] }, automatic: true, text: "getVtxArrCoords(mesh1, [ent31, ent32, ent33, ent34, ent35, ent36, ent37, ent38, … ent48] (18 in all), INTERLEAVED) → [1, 0, 0, 2, 0, 0, 3, 0, … 1] (54 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent49 }, { $handle: ent50 }, { $handle: ent51 }, { $handle: ent52 }, { $handle: ent53 }, { $handle: ent54 }, { $handle: ent55 }, { $handle: ent56 }, { $handle: ent57 }, { $handle: ent58 }, { $handle: ent59 }, { $handle: ent60 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent32 }, { $handle: ent31 }, { $handle: ent38 }, { $handle: ent35 }, { $handle: ent34 }, { $handle: ent39 }, { $handle: ent33 }, { $handle: ent35 }, { $handle: ent40 }, { $handle: ent37 }, { $handle: ent36 }, { $handle: ent41 }, { $handle: ent32 }, { $handle: ent31 }, { $handle: ent34 }, { $handle: ent35 }, { $handle: ent31 }, { $handle: ent38 }, { $handle: ent39 }, { $handle: ent34 }, { $handle: ent38 }, { $handle: ent32 }, { $handle: ent35 }, { $handle: ent39 }, { $handle: ent33 }, { $handle: ent35 }, { $handle: ent36 }, { $handle: ent37 }, { $handle: ent35 }, { $handle: ent40 }, { $handle: ent41 }, { $handle: ent36 }, { $handle: ent40 }, { $handle: ent33 }, { $handle: ent37 }, { $handle: ent41 }, { $handle: ent32 }, { $handle: ent31 }, { $handle: ent38 }, { $handle: ent35 }, { $handle: ent34 }, { $handle: ent39 }, { $handle: ent33 }, { $handle: ent35 }, { $handle: ent40 }, { $handle: ent37 }, { $handle: ent36 }, { $handle: ent41 } ], offsets: [ 0, 3, 6, 9, 12, 16, 20, 24, 28, 32, 36, 42, 48 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent49, ent50, ent51, ent52, ent53, ent54, ent55, ent56, ent57, ent58, ent59, ent60], VERTEX) → adjacent: [ent32, ent31, ent38, ent35, ent34, ent39, ent33, ent35, … ent41] (48 in all), offsets: [0, 3, 6, 9, 12, 16, 20, 24, … 48] (13 in all)" }
      - requirement: storage.reacquire.entities
        signature: load/state
        note: ""
        message: "load leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 0, 0, 4 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 0, 0, 4]) → [ent1, ent2]" }
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh2 } }, binds: [ mesh2 ], text: "newMesh(\"\") → mesh2" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent2, ent1]) → entity: ent3, status: NEW" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: two.vtk, options: "" }, outputs: {}, text: "save(mesh1, set1, \"two.vtk\", \"\")" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh2 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh2) → set2" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh2 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh2, dimension: 2)" }
          - { operation: load, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, name: two.vtk, options: "nobody:quiet other:TwoPhaseIO" }, outputs: {}, blamed: true, text: "load(mesh2, set2, \"two.vtk\", \"nobody:quiet other:TwoPhaseIO\")" }
          - { operation: getEntities, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent4, ent5 ], automatic: true, text: "getEntities(mesh2, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent4, ent5]" }
      - requirement: storage.reacquire.entities
        signature: optimize/state
        note: ""
        message: "optimize leaves the wrong state: after it, getEntities gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 3]) → [ent1]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: optimize, args: { mesh: { $handle: mesh1 } }, outputs: { handlesInvalidated: true }, blamed: true, text: "optimize(mesh1) → true" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent2 } ] }, binds: [ ent2 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent2]" }
      - requirement: storage.reacquire.vertices
        signature: load/state
        note: ""
        message: "load leaves the wrong state: after it, getVtxArrCoords gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 1 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 1) → ent1" }
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh2 } }, binds: [ mesh2 ], text: "newMesh(\"\") → mesh2" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, outputs: { dimension: 3 }, text: "getGeometricDimension(mesh1) → 3" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, name: one.vtk, options: "" }, outputs: {}, text: "save(mesh1, set1, \"one.vtk\", \"\")" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh2 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh2, dimension: 3)" }
          - { operation: optimize, args: { mesh: { $handle: mesh2 } }, outputs: { handlesInvalidated: true }, text: "optimize(mesh2) → true" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh2 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], automatic: true, text: "getRootSet(mesh2) → set2" }
          - { operation: getEntities, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [] }, automatic: true, text: "getEntities(mesh2, set2, ALL_TYPES, ALL_TOPOLOGIES) → []" }
          - { operation: load, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, name: one.vtk, options: "" }, outputs: {}, blamed: true, text: "load(mesh2, set2, \"one.vtk\", \"\")" }
          - { operation: getEntities, args: { mesh: { $handle: mesh2 }, set: { $handle: set2 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent2 } ] }, binds: [ ent2 ], automatic: true, text: "getEntities(mesh2, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent2]" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh2 }, entities: [ { $handle: ent2 } ] }, outputs: { topologies: [ 0 ] }, automatic: true, text: "getEntArrTopo(mesh2, [ent2]) → [POINT]" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh2 } }, outputs: { dimension: 2 }, automatic: true, text: "getGeometricDimension(mesh2) → 2" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh2 }, vertices: [ { $handle: ent2 } ], order: 1 }, outputs: { coords: [ 0, 0 ] }, automatic: true, text: "getVtxArrCoords(mesh2, [ent2], INTERLEAVED) → [0, 0]" }
      - requirement: storage.reacquire.vertices
        signature: optimize/state
        note: ""
        message: "optimize leaves the wrong state: after it, getVtxArrCoords gives the wrong result."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent2" }
          - { operation: optimize, args: { mesh: { $handle: mesh1 } }, outputs: { handlesInvalidated: true }, blamed: true, text: "optimize(mesh1) → true" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent3 } ] }, binds: [ ent3 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent3]" }
          - { operation: getEntArrTopo, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent3 } ] }, outputs: { topologies: [ 0 ] }, automatic: true, text: "getEntArrTopo(mesh1, [ent3]) → [POINT]" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, outputs: { dimension: 3 }, automatic: true, text: "getGeometricDimension(mesh1) → 3" }
          - { operation: getVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent3 } ], order: 1 }, outputs: { coords: [ 0, 0, 0 ] }, automatic: true, text: "getVtxArrCoords(mesh1, [ent3], INTERLEAVED) → [0, 0, 0]" }
      - requirement: tags.create.taken
        signature: createTag/accepted
        note: ""
        message: createTag accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7bZ_yybbxyZ7a7x_Zbb___ybZaZax_7b_7_Z_xby777_7_7y_aby_Z_ZbayybZ7xya7xx_byy7ZxyZ_x_xxaZxbZayx7xyyby_abxaZ7_aZxaZaxZb7_yayxaxaaaxZaby77ay7bbZZ7_777aZ77y77aaZy_Zy7___b7a, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q7bZ_yybbxyZ7a7x_Zbb___ybZaZax_7b_7_Z_xby777_7_7y_\"… (166 characters), size: 1, DOUBLE) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7bZ_yybbxyZ7a7x_Zbb___ybZaZax_7b_7_Z_xby777_7_7y_aby_Z_ZbayybZ7xya7xx_byy7ZxyZ_x_xxaZxbZayx7xyyby_abxaZ7_aZxaZaxZb7_yayxaxaaaxZaby77ay7bbZZ7_777aZ77y77aaZy_Zy7___b7a, size: 1, type: 0 }, outputs: { tag: { $handle: tag2 } }, binds: [ tag2 ], blamed: true, text: "createTag(mesh1, \"q7bZ_yybbxyZ7a7x_Zbb___ybZaZax_7b_7_Z_xby777_7_7y_\"… (166 characters), size: 1, BYTES) → tag2" }
      - requirement: tags.find
        signature: getTagHandle/refused
        note: ""
        message: getTagHandle refuses a call that has to succeed.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qxxab7x__xxx7_ZZbaZZZ__xbbx7x_aaxx__x7yZ7ybbayZa7yxb_bZZyaxa__bZxxbyb7ax7_baZy_b_7yxZZx_a_xZabxyya_axba7aZyZaab7ZZyZxxayb77yx_yZa777xy_Zb_a_by7y7a__b_b_bba_Zyb7ZZ_bZbya_yyZa__y_aaaa_y, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qxxab7x__xxx7_ZZbaZZZ__xbbx7x_aaxx__x7yZ7ybbayZa7y\"… (183 characters), size: 1, BYTES) → tag1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qxxab7x__xxx7_ZZbaZZZ__xbbx7x_aaxx__x7yZ7ybbayZa7yxb_bZZyaxa__bZxxbyb7ax7_baZy_b_7yxZZx_a_xZabxyya_axba7aZyZaab7ZZyZxxayb77yx_yZa777xy_Zb_a_by7y7a__b_b_bba_Zyb7ZZ_bZbya_yyZa__y_aaaa_y }, error: TAG_NOT_FOUND, blamed: true, text: "getTagHandle(mesh1, \"qxxab7x__xxx7_ZZbaZZZ__xbbx7x_aaxx__x7yZ7ybbayZa7y\"… (183 characters)) → error TAG_NOT_FOUND" }
      - requirement: tags.find
        signature: getTagHandle/wrong-result
        note: Depends on where the heap puts things.
        flaky: true
        message: getTagHandle gives the wrong result.
        trace:
          - { operation: newMesh, args: { options: "nobody:quiet other:TwoPhaseIO" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"nobody:quiet other:TwoPhaseIO\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qZ, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qZ\", size: 1, BYTES) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qZx, size: 1, type: 2 }, outputs: { tag: { $handle: tag2 } }, binds: [ tag2 ], text: "createTag(mesh1, \"qZx\", size: 1, DOUBLE) → tag2" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qZ }, outputs: { tag: { $handle: tag2 } }, blamed: true, text: "getTagHandle(mesh1, \"qZ\") → tag2" }
      - requirement: tags.find.unknown
        signature: getTagHandle/crash
        note: ""
        message: getTagHandle crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qxy7a7 }, blamed: true, text: "getTagHandle(mesh1, \"qxy7a7\")" }
      - requirement: tags.get.unset
        signature: getEntSetData/crash
        note: ""
        message: getEntSetData crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, BYTES) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 } }, blamed: true, text: "getEntSetData(mesh1, set1, tag1)" }
      - requirement: tags.name.whole
        signature: createTag/refused
        note: ""
        message: createTag refuses a call that has to succeed.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q_, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q_\", size: 1, BYTES) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 1 }, error: TAG_ALREADY_EXISTS, blamed: true, text: "createTag(mesh1, \"q\", size: 1, INTEGER) → error TAG_ALREADY_EXISTS" }
      - requirement: tags.name.whole
        signature: getTagHandle/accepted
        note: ""
        message: getTagHandle accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qZ, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qZ\", size: 1, DOUBLE) → tag1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: q }, outputs: { tag: { $handle: tag1 } }, blamed: true, text: "getTagHandle(mesh1, \"q\") → tag1" }
      - requirement: tags.set
        signature: setESHArrData/crash
        note: ""
        message: setESHArrData crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 5, 30, 83, 9, 37, -143, -44, 0, -31, -143, 1, -84, 1e+30, -143, 129, -80, 143, 0, -10, -143, -143, 60, 0, -38 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [5, 30, 83, 9, 37, -143, -44, 0, … -38] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qZ, size: 3, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qZ\", size: 3, ENTITY_SET_HANDLE) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: false) → set2" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 11, 12, 11, 12, 0, 0, 1, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ] }, binds: [ ent9, ent10, ent11, ent12 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [11, 12, 11, 12, 0, 0, 1, 1, 0, 0, 0, 0]) → [ent9, ent10, ent11, ent12]" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent12 } ], tag: { $handle: tag1 }, values: [ { $handle: set2 }, { $handle: set2 }, { $handle: set2 }, { $handle: set1 }, { $handle: set2 }, { $handle: set1 } ] }, blamed: true, text: "setESHArrData(mesh1, [ent8, ent12], tag1, [set2, set2, set2, set1, set2, set1])" }
      - requirement: tags.set
        signature: setESHArrData/refused
        note: ""
        message: setESHArrData refuses a call that has to succeed.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: Q, size: 2, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"Q\", size: 2, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ { $handle: set1 }, { $handle: set1 } ] }, error: INVALID_TAG_HANDLE, blamed: true, text: "setESHArrData(mesh1, [ent1], tag1, [set1, set1]) → error INVALID_TAG_HANDLE" }
      - requirement: tags.set
        signature: setESHData/refused
        note: ""
        message: setESHData refuses a call that has to succeed.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 2, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setESHData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, tag: { $handle: tag1 }, value: { $handle: set1 } }, error: INVALID_ENTITY_HANDLE, blamed: true, text: "setESHData(mesh1, ent1, tag1, set1) → error INVALID_ENTITY_HANDLE" }
      - requirement: tags.set
        signature: setEntSetEHData/state
        note: ""
        message: "setEntSetEHData leaves the wrong state: after it, deleteEntArr crashes."
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent3 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent5 } ] }, outputs: { entities: [ { $handle: ent9 } ], statuses: [ 0 ] }, binds: [ ent9 ], text: "createEntArr(mesh1, HEXAHEDRON, [ent3, ent4, ent8, ent7, ent1, ent2, ent6, ent5]) → entities: [ent9], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent8 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent5 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent3, ent4, ent2, ent1, ent4, ent8, ent6, ent2, … ent5] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 2, 0 ] }, outputs: { vertices: [ { $handle: ent16 } ] }, binds: [ ent16 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 2, 0]) → [ent16]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: setEntSetEHData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $handle: ent4 } }, outputs: {}, blamed: true, text: "setEntSetEHData(mesh1, set1, tag1, ent4)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent16 } ] }, text: "deleteEntArr(mesh1, [ent16])" }
      - requirement: tags.wrongSize
        signature: setESHArrData/crash
        note: ""
        message: setESHArrData crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 1, 2, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [1, 2, 3]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7Z77Za, size: 4, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q7Z77Za\", size: 4, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ { $handle: set1 } ] }, blamed: true, text: "setESHArrData(mesh1, [ent1], tag1, [set1])" }
      - requirement: tags.wrongSize
        signature: setEntSetData/accepted
        note: ""
        message: setEntSetData accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 2, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q\", size: 2, BYTES) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "01" } }, outputs: {}, blamed: true, text: "setEntSetData(mesh1, set1, tag1, [1])" }
      - requirement: tags.wrongType
        signature: setESHArrData/crash
        note: ""
        message: setESHArrData crashes.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 5, 0, 0, 6, 0, 0, 5, 1, 0, 6, 1, 0, 5, 0, 1, 6, 0, 1, 5, 1, 1, 6, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [5, 0, 0, 6, 0, 0, 5, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent8 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entities: [ { $handle: ent9 } ], statuses: [ 0 ] }, binds: [ ent9 ], text: "createEntArr(mesh1, HEXAHEDRON, [ent8, ent6, ent5, ent7, ent4, ent2, ent1, ent3]) → entities: [ent9], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent8 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent8, ent6, ent2, ent4, ent6, ent5, ent1, ent2, … ent3] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: Q, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"Q\", size: 1, DOUBLE) → tag1" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ { $handle: set1 } ] }, blamed: true, text: "setESHArrData(mesh1, [ent1], tag1, [set1])" }
      - requirement: vertices.badCount
        signature: createVtxArr/accepted
        note: ""
        message: createVtxArr accepts a call that it has to refuse.
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 2, 3 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 2, 3]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], blamed: true, text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0]) → [ent2]" }
    lacks: []
    checked:
      - calling.array.exact
      - calling.array.roomy
      - calling.array.small
      - calling.array.zero
      - calling.emptyArray
      - calling.lastError
      - calling.lastError.cleared
      - calling.memory
      - calling.refusal
      - calling.string.blanks
      - calling.string.nul
      - calling.string.unterminated
      - instance.create
      - instance.dimension
      - instance.dimension.set
      - instance.options
      - instance.root
      - tags.create
      - tags.create.taken
      - tags.find
      - tags.name.case
      - vertices.create
    seldom:
      - adjacency.allTypes
      - adjacency.example.mixed
      - adjacency.example.tetrahedra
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
      - booleans.example.aIntersectC
      - booleans.example.aIntersectD
      - booleans.example.aMinusC
      - booleans.example.aUniteC
      - booleans.example.aUniteD
      - booleans.example.dIntersectE
      - booleans.example.dMinusE
      - booleans.example.dUniteE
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
      - calling.array.null
      - calling.description
      - calling.description.text
      - calling.flag
      - calling.lastError.success
      - calling.staleHandle
      - calling.string.short
      - containment.add
      - containment.add.again
      - containment.add.twice
      - containment.count
      - containment.cycle
      - containment.example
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
      - elements.create.again
      - elements.create.duplicates
      - elements.create.fromSides
      - elements.example.TETRAHEDRON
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
      - files.example
      - files.example.HEXAHEDRON
      - files.example.PRISM
      - files.example.PYRAMID
      - files.example.QUADRILATERAL
      - files.example.TRIANGLE
      - files.example.tagged
      - files.load
      - files.load.code
      - files.load.missing
      - files.load.more
      - files.save
      - files.save.code
      - files.save.unwritable
      - files.sets
      - instance.destroy
      - instance.dimension.emptied
      - instance.dimension.occupied
      - instance.optimize
      - instance.optimize.handles
      - instance.storageOrder
      - instance.storageOrder.choice
      - iterators.badPair
      - iterators.end
      - iterators.example.resilient
      - iterators.fragile
      - iterators.init
      - iterators.init.resilient
      - iterators.next
      - iterators.next.list
      - iterators.reset
      - iterators.resilient
      - iterators.resilient.list
      - links.add
      - links.add.again
      - links.add.cycle
      - links.add.self
      - links.count
      - links.example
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
      - sets.destroy.root
      - sets.destroy.tagged
      - sets.example
      - sets.kind
      - sets.kind.root
      - sets.remove
      - sets.remove.absent
      - sets.remove.copy
      - sets.remove.root
      - storage.file
      - storage.memory.elements
      - storage.memory.iterators
      - storage.memory.links
      - storage.memory.members
      - storage.memory.sets
      - storage.memory.tags
      - storage.memory.vertices
      - storage.reacquire.elements
      - storage.reacquire.entities
      - storage.reacquire.vertices
      - tags.bytes
      - tags.create.invalid
      - tags.destroy
      - tags.destroy.code
      - tags.destroy.forced
      - tags.destroy.inUse
      - tags.example
      - tags.find.code
      - tags.find.unknown
      - tags.get
      - tags.get.array
      - tags.get.bytes
      - tags.get.unset
      - tags.info
      - tags.list
      - tags.name.whole
      - tags.remove
      - tags.remove.absent
      - tags.set
      - tags.wrongSize
      - tags.wrongType
      - vertices.badCount
      - vertices.badOrder
      - vertices.get
      - vertices.get.array
      - vertices.get.flat
      - vertices.notVertex
      - vertices.set
