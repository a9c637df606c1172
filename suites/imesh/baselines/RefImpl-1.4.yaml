# Known failures. Edit `note` and `flaky`, or narrow `when`; `plumbline run --update-baseline` keeps them.

format: 1
spec: imesh
targets:
  RefImpl-1.4:
    digest: b7a3df77f52f
    failures:
      - requirement: adjacency.allTypes
        signature: getEntAdj/crash
        note: ""
        message: "getEntAdj crashes. The fault lies in getEntAdj or deleteEntArr: no experiment tells which."
        excuses:
          operation: getEntAdj
          case: adjacency.allTypes
          when:
            - "maker(entity) == createVtxArr"
            - "type == ALL_TYPES"
            - "len(due(adjacent)) <= 2"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0, 0, 1, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 1, 0, 0, 1]) → [ent1, ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent4 } ] }, binds: [ ent5, ent6, ent7 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7, ent4]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent1 } ], offsets: [ 0, 2, 4, 6 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent5, ent6, ent7], VERTEX) → adjacent: [ent1, ent2, ent2, ent3, ent3, ent1], offsets: [0, 2, 4, 6]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent4])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, type: 4 }, blamed: true, text: "getEntAdj(mesh1, ent1, ALL_TYPES)" }
      - requirement: adjacency.allTypes
        signature: getEntAdj/crash/2
        note: ""
        message: getEntAdj crashes.
        excuses:
          operation: getEntAdj
          case: adjacency.allTypes
          when:
            - "maker(entity) == createVtx"
            - "type == ALL_TYPES"
            - "len(topo) >= 3"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 1, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [1, 0]) → [ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, type: 4 }, blamed: true, text: "getEntAdj(mesh1, ent1, ALL_TYPES)" }
      - requirement: adjacency.allTypes
        signature: getEntAdj/wrong-result
        note: ""
        message: "getEntAdj gives the wrong result. The fault lies in getEntAdj or createEnt: no experiment tells which."
        excuses:
          operation: getEntAdj
          case: adjacency.allTypes
          when:
            - "type == ALL_TYPES"
            - "has(position, entity) == false"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent8 }, status: 0 }, binds: [ ent8 ], text: "createEnt(mesh1, TETRAHEDRON, [ent2, ent1, ent6, ent3]) → entity: ent8, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, ent10, ent11, ent12, ent8]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent3 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent2, ent1, ent6, ent2, ent1, ent3, ent1, ent6, ent3, ent6, ent2, ent3], offsets: [0, 3, 6, 9, 12]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent8 }, type: 4 }, outputs: { adjacent: [] }, blamed: true, text: "getEntAdj(mesh1, ent8, ALL_TYPES) → []" }
      - requirement: adjacency.allTypes
        signature: getEntArrAdj/crash
        note: ""
        message: getEntArrAdj crashes.
        excuses:
          operation: getEntArrAdj
          case: adjacency.allTypes
          when:
            - "type == ALL_TYPES"
            - "len(topo) >= 3"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1.1428571428571428, 0.2857142857142857, -97.14285714285714 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1.1428571428571428, 0.2857142857142857, -97.14285714285714]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], type: 4 }, blamed: true, text: "getEntArrAdj(mesh1, [ent1], ALL_TYPES)" }
      - requirement: adjacency.first
        signature: getEntAdj/crash
        note: ""
        message: getEntAdj crashes.
        excuses:
          operation: getEntAdj
          case: adjacency.first
          when:
            - "type == REGION"
            - "has(position, entity) == false"
            - "len(due(adjacent)) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1, 0, 0, 0, 0]) → [ent1, ent2]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent3" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entities: [ { $handle: ent4 } ], statuses: [ 0 ] }, binds: [ ent4 ], text: "createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entities: [ent4], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 }, type: 3 }, blamed: true, text: "getEntAdj(mesh1, ent4, REGION)" }
      - requirement: adjacency.first
        signature: getEntAdj/crash/2
        note: ""
        message: getEntAdj crashes.
        excuses:
          operation: getEntAdj
          case: adjacency.first
          when:
            - "len(topo) >= 3"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1, 0, 0]) → [ent1, ent2]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent2, ent1]) → entity: ent3, status: NEW" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, type: 3 }, blamed: true, text: "getEntAdj(mesh1, ent1, REGION)" }
      - requirement: adjacency.first
        signature: getEntArrAdj/crash
        note: ""
        message: getEntArrAdj crashes.
        excuses:
          operation: getEntArrAdj
          case: adjacency.first
          when:
            - "len(topo) >= 3"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "nobody:quiet other:TwoPhaseIO" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"nobody:quiet other:TwoPhaseIO\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 2, z: 1 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 2, z: 1) → ent1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0.14285714285714285, y: -0.14285714285714285, z: 5e-324 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0.14285714285714285, y: -0.14285714285714285, z: 5e-324) → ent2" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent3 }, status: 0 }, binds: [ ent3 ], text: "createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent3 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent1 }, { $handle: ent3 } ], type: 1 }, blamed: true, text: "getEntArrAdj(mesh1, [ent3, ent3, ent3, ent2, ent1, ent1, ent1, ent3], EDGE)" }
      - requirement: adjacency.first
        signature: getEntArrAdj/wrong-result
        note: ""
        message: "getEntArrAdj gives the wrong result. The fault lies in getEntArrAdj or createEnt: no experiment tells which."
        excuses:
          operation: getEntArrAdj
          case: adjacency.first
          when:
            - "len(entities) <= 2"
            - "type == REGION"
            - "len(due(adjacent)) >= 2"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, BLOCKED, [0, 1, 0, 1, 0, 0, 0, 1, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, TETRAHEDRON, [ent5, ent2, ent1, ent3]) → entity: ent6, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent6 } ] }, binds: [ ent7, ent8, ent9, ent10 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent6]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent3 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10], VERTEX) → adjacent: [ent5, ent2, ent1, ent5, ent2, ent3, ent2, ent1, ent3, ent1, ent5, ent3], offsets: [0, 3, 6, 9, 12]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent1 } ], type: 3 }, outputs: { adjacent: [ { $handle: ent6 }, { $handle: ent11 } ], offsets: [ 0, 1, 2 ] }, binds: [ ent11 ], blamed: true, text: "getEntArrAdj(mesh1, [ent10, ent1], REGION) → adjacent: [ent6, ent11], offsets: [0, 1, 2]" }
      - requirement: adjacency.first
        signature: getEntArrAdj/wrong-result/2
        note: ""
        message: "getEntArrAdj gives the wrong result. The fault lies in getEntArrAdj or createEnt: no experiment tells which."
        excuses:
          operation: getEntArrAdj
          case: adjacency.first
          when:
            - "len(entities) >= 3"
            - "copies(entities) >= 1"
            - "type == REGION"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, BLOCKED, [0, 1, 0, 1, 0, 0, 0, 1, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, TETRAHEDRON, [ent5, ent2, ent1, ent3]) → entity: ent6, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent6 } ] }, binds: [ ent7, ent8, ent9, ent10 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent6]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent3 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10], VERTEX) → adjacent: [ent5, ent2, ent1, ent5, ent2, ent3, ent2, ent1, ent3, ent1, ent5, ent3], offsets: [0, 3, 6, 9, 12]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent1 }, { $handle: ent1 } ], type: 3 }, outputs: { adjacent: [ { $handle: ent6 }, { $handle: ent6 }, { $handle: ent11 } ], offsets: [ 0, 1, 2, 3 ] }, binds: [ ent11 ], blamed: true, text: "getEntArrAdj(mesh1, [ent10, ent1, ent1], REGION) → adjacent: [ent6, ent6, ent11], offsets: [0, 1, 2, 3]" }
      - requirement: adjacency.first
        signature: getEntArrAdj/wrong-result/3
        note: ""
        message: "getEntArrAdj gives the wrong result. The fault lies in getEntArrAdj or createEnt: no experiment tells which."
        excuses:
          operation: getEntArrAdj
          case: adjacency.first
          when:
            - "type == REGION"
            - "len(due(adjacent)) >= 3"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0.14285714285714285, 142.71428571428572, 0.14285714285714285, 16777217, -50.142857142857146, 5e-324, -1e+30, 16777217, 5e-324, 4.714285714285714, -54.857142857142854, -21.571428571428573 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0.14285714285714285, 142.71428571428572, 0.14285714285714285, 16777217, -50.142857142857146, 5e-324, -1e+30, 16777217, 5e-324, 4.714285714285714, -54.857142857142854, -21.571428571428573]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent5 } }, binds: [ ent5 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent5" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent6 } }, binds: [ ent6 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent6" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent6 } ] }, outputs: { entity: { $handle: ent7 }, status: 0 }, binds: [ ent7 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent5, ent2, ent6]) → entity: ent7, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent7 } ] }, binds: [ ent8, ent9, ent10, ent11 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent8, ent9, ent10, ent11, ent7]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent6 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent8, ent9, ent10, ent11], VERTEX) → adjacent: [ent1, ent5, ent2, ent1, ent5, ent6, ent5, ent2, ent6, ent2, ent1, ent6], offsets: [0, 3, 6, 9, 12]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent2 }, { $handle: ent8 }, { $handle: ent1 } ], type: 3 }, outputs: { adjacent: [ { $handle: ent7 }, { $handle: ent7 }, { $handle: ent12 } ], offsets: [ 0, 1, 2, 3 ] }, binds: [ ent12 ], blamed: true, text: "getEntArrAdj(mesh1, [ent2, ent8, ent1], REGION) → adjacent: [ent7, ent7, ent12], offsets: [0, 1, 2, 3]" }
      - requirement: adjacency.indices
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes.
        excuses:
          operation: getAdjEntIndices
          case: adjacency.indices
          when:
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 2, adjacentType: 3 }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, POLYGON, REGION)" }
      - requirement: adjacency.indices
        signature: getAdjEntIndices/crash/2
        note: ""
        message: getAdjEntIndices crashes.
        excuses:
          operation: getAdjEntIndices
          case: adjacency.indices
          when:
            - "type == ALL_TYPES"
            - "len(due(entities)) >= 2"
            - "due(offsets) <= 6"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent8 } ], statuses: [ 0 ] }, binds: [ ent8 ], text: "createEntArr(mesh1, TETRAHEDRON, [ent2, ent7, ent3, ent1]) → entities: [ent8], statuses: [NEW]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, ent10, ent11, ent12, ent8]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent2, ent7, ent3, ent2, ent7, ent1, ent7, ent3, ent1, ent3, ent2, ent1], offsets: [0, 3, 6, 9, 12]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent6 } ] }, outputs: { entities: [ { $handle: ent13 }, { $handle: ent13 } ], statuses: [ 0, 1 ] }, binds: [ ent13 ], text: "createEntArr(mesh1, TETRAHEDRON, [ent1, ent4, ent3, ent6, ent1, ent4, ent3, ent6]) → entities: [ent13, ent13], statuses: [NEW, ALREADY_EXISTED]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent8 }, { $handle: ent13 } ] }, binds: [ ent14, ent15, ent16, ent17 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent13] (17 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent6 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent14, ent15, ent16, ent17], VERTEX) → adjacent: [ent1, ent4, ent3, ent1, ent4, ent6, ent4, ent3, ent6, ent3, ent1, ent6], offsets: [0, 3, 6, 9, 12]" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 6, adjacentType: 0 }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, TETRAHEDRON, VERTEX)" }
      - requirement: adjacency.indices
        signature: getAdjEntIndices/crash/3
        note: ""
        message: "getAdjEntIndices crashes. The fault lies in getAdjEntIndices or deleteEntArr: no experiment tells which."
        excuses:
          operation: getAdjEntIndices
          case: adjacency.indices
          when:
            - "type == ALL_TYPES"
            - "topology == TRIANGLE"
            - "len(position) >= 7"
            - "len(corners) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent6 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, PRISM, [ent3, ent1, ent2, ent7, ent5, ent6]) → entity: ent9, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (14 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent6 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14], VERTEX) → adjacent: [ent3, ent1, ent2, ent7, ent5, ent6, ent3, ent1, … ent6] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent9])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent14] (13 in all)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent14 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent11 }, { $handle: ent8 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent14, ent10, ent12, ent13, ent11, ent8])" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 3, adjacentType: 3 }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, TRIANGLE, REGION)" }
      - requirement: adjacency.indices.badPair
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes.
        excuses:
          operation: getAdjEntIndices
          case: adjacency.indices.badPair
          when:
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 1, topology: 8, adjacentType: 3 }, blamed: true, text: "getAdjEntIndices(mesh1, set1, EDGE, PRISM, REGION)" }
      - requirement: adjacency.second
        signature: getEnt2ndAdj/crash
        note: ""
        message: getEnt2ndAdj crashes.
        excuses:
          operation: getEnt2ndAdj
          case: adjacency.second
          when:
            - "bridge == FACE"
            - "type == VERTEX"
            - "len(topo) >= 5"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 2, type: 0 }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, FACE, VERTEX)" }
      - requirement: adjacency.second
        signature: getEnt2ndAdj/crash/2
        note: ""
        message: "getEnt2ndAdj crashes. The fault lies in getEnt2ndAdj or deleteEntArr: no experiment tells which."
        excuses:
          operation: getEnt2ndAdj
          case: adjacency.second
          when:
            - "maker(entity) == createVtxArr"
            - "type == VERTEX"
            - "len(topo) <= 9"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, BLOCKED, [0, 1, 0, 1, 0, 0, 0, 1, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, TETRAHEDRON, [ent5, ent2, ent1, ent3]) → entity: ent6, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent6 } ] }, binds: [ ent7, ent8, ent9, ent10 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent6]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent3 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10], VERTEX) → adjacent: [ent5, ent2, ent1, ent5, ent2, ent3, ent2, ent1, ent3, ent1, ent5, ent3], offsets: [0, 3, 6, 9, 12]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent6])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 1, type: 0 }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, EDGE, VERTEX)" }
      - requirement: adjacency.second
        signature: getEnt2ndAdj/crash/3
        note: ""
        message: getEnt2ndAdj crashes.
        excuses:
          operation: getEnt2ndAdj
          case: adjacency.second
          when:
            - "bridge == REGION"
            - "type == VERTEX"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, -142.71428571428572, 142.71428571428572 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, -142.71428571428572, 142.71428571428572]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 1, 0, 0, 2, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent2, ent3 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 0, 0, 2, 0, 0]) → [ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 }, bridge: 3, type: 0 }, blamed: true, text: "getEnt2ndAdj(mesh1, ent4, REGION, VERTEX)" }
      - requirement: adjacency.second
        signature: getEnt2ndAdj/crash/4
        note: ""
        message: getEnt2ndAdj crashes.
        excuses:
          operation: getEnt2ndAdj
          case: adjacency.second
          when:
            - "bridge == REGION"
            - "type == FACE"
            - "len(corners) >= 1"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent5 } ], statuses: [ 0 ] }, binds: [ ent5 ], text: "createEntArr(mesh1, QUADRILATERAL, [ent2, ent4, ent3, ent1]) → entities: [ent5], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 3, type: 2 }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, REGION, FACE)" }
      - requirement: adjacency.second
        signature: getEntArr2ndAdj/crash
        note: ""
        message: getEntArr2ndAdj crashes.
        excuses:
          operation: getEntArr2ndAdj
          case: adjacency.second
          when:
            - "type == VERTEX"
            - "len(corners) >= 1"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: getEntArr2ndAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], bridge: 2, type: 0 }, blamed: true, text: "getEntArr2ndAdj(mesh1, [ent1], FACE, VERTEX)" }
      - requirement: adjacency.second
        signature: getEntArr2ndAdj/crash/2
        note: ""
        message: getEntArr2ndAdj crashes.
        excuses:
          operation: getEntArr2ndAdj
          case: adjacency.second
          when:
            - "bridge == REGION"
            - "type == FACE"
            - "len(topo) >= 4"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1, 0, 0, 0, 0]) → [ent1, ent2]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent3" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent2, ent3, ent1]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: getEntArr2ndAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], bridge: 3, type: 2 }, blamed: true, text: "getEntArr2ndAdj(mesh1, [ent1], REGION, FACE)" }
      - requirement: adjacency.second
        signature: getEntArr2ndAdj/crash/3
        note: ""
        message: "getEntArr2ndAdj crashes. The fault lies in getEntArr2ndAdj or deleteEntArr: no experiment tells which."
        excuses:
          operation: getEntArr2ndAdj
          case: adjacency.second
          when:
            - "bridge == VERTEX"
            - "type == EDGE"
            - "len(corners) <= 3"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0]) → [ent1]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent2" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0.2857142857142857, y: 0.42857142857142855, z: 103.28571428571429 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0.2857142857142857, y: 0.42857142857142855, z: 103.28571428571429) → ent3" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent3, ent2]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent4 } ] }, binds: [ ent5, ent6, ent7 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7, ent4]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent1 } ], offsets: [ 0, 2, 4, 6 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent5, ent6, ent7], VERTEX) → adjacent: [ent1, ent3, ent3, ent2, ent2, ent1], offsets: [0, 2, 4, 6]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent4])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7]" }
          - { operation: getEntArr2ndAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 } ], bridge: 0, type: 1 }, blamed: true, text: "getEntArr2ndAdj(mesh1, [ent5], VERTEX, EDGE)" }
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
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 0, type: 2 }, outputs: { adjacent: [] }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, VERTEX, FACE) → []" }
      - requirement: adjacency.second.sameType
        signature: getEnt2ndAdj/accepted
        note: ""
        message: getEnt2ndAdj accepts a call that it has to refuse.
        excuses:
          operation: getEnt2ndAdj
          case: adjacency.second.sameType
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getEnt2ndAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, bridge: 0, type: 0 }, outputs: { adjacent: [] }, blamed: true, text: "getEnt2ndAdj(mesh1, ent1, VERTEX, VERTEX) → []" }
      - requirement: adjacency.second.sameType
        signature: getEntArr2ndAdj/accepted
        note: ""
        message: getEntArr2ndAdj accepts a call that it has to refuse.
        excuses:
          operation: getEntArr2ndAdj
          case: adjacency.second.sameType
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: getEntArr2ndAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], bridge: 0, type: 0 }, outputs: { adjacent: [], offsets: [ 0, 0 ] }, blamed: true, text: "getEntArr2ndAdj(mesh1, [ent1], VERTEX, VERTEX) → adjacent: [], offsets: [0, 0]" }
      - requirement: adjacency.table
        signature: getAdjTable/crash
        note: ""
        message: getAdjTable crashes.
        excuses:
          operation: getAdjTable
          case: adjacency.table
          when:
            - "len(topo) <= 0"
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getAdjTable, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getAdjTable(mesh1)" }
      - requirement: booleans.intersect.root
        signature: intersect/crash
        note: ""
        message: intersect crashes.
        excuses:
          operation: intersect
          case: booleans.intersect.root
          when:
            - "same(first, second) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: intersect, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, blamed: true, text: "intersect(mesh1, set1, set1)" }
      - requirement: booleans.subtract.lists
        signature: subtract/state
        note: ""
        message: "subtract leaves the wrong state: after it, getEntities gives the wrong result."
        excuses:
          operation: subtract
          case: booleans.subtract.lists
          when:
            - "same(first, second) == false"
            - "len(members[first]) >= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, BYTES) → tag1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qa }, outputs: { tag: { $handle: tag1 } }, automatic: true, text: "getTagHandle(mesh1, \"qa\") → tag1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], text: "unite(mesh1, set1, set1) → set2" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set3 } }, binds: [ set3 ], text: "createEntSet(mesh1, isList: true) → set3" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set3 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set3)" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set3 }, second: { $handle: set2 } }, outputs: { result: { $handle: set4 } }, binds: [ set4 ], blamed: true, text: "subtract(mesh1, set3, set2) → set4" }
          - { operation: isList, args: { mesh: { $handle: mesh1 }, set: { $handle: set4 } }, outputs: { isList: false }, automatic: true, text: "isList(mesh1, set4) → false" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set4 }, type: 4, topology: 11 }, outputs: { entities: [] }, text: "getEntities(mesh1, set4, ALL_TYPES, ALL_TOPOLOGIES) → []" }
      - requirement: booleans.subtract.root
        signature: subtract/crash
        note: ""
        message: subtract crashes.
        excuses:
          operation: subtract
          case: booleans.subtract.root
          when:
            - "same(first, second) == true"
            - "calls(createVtxArr) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, blamed: true, text: "subtract(mesh1, set1, set1)" }
      - requirement: booleans.subtract.root
        signature: subtract/crash/2
        note: ""
        message: subtract crashes.
        excuses:
          operation: subtract
          case: booleans.subtract.root
          when:
            - "same(first, second) == true"
            - "len(topo) >= 1"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, blamed: true, text: "subtract(mesh1, set1, set1)" }
      - requirement: booleans.subtract.root
        signature: subtract/crash/3
        note: ""
        message: subtract crashes.
        excuses:
          operation: subtract
          case: booleans.subtract.root
          when:
            - "same(first, second) == true"
            - "len(ordered) >= 1"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set2 }, second: { $handle: set2 } }, blamed: true, text: "subtract(mesh1, set2, set2)" }
      - requirement: booleans.unite.root
        signature: unite/crash
        note: ""
        message: unite crashes.
        excuses:
          operation: unite
          case: booleans.unite.root
          when:
            - "same(first, second) == true"
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, blamed: true, text: "unite(mesh1, set1, set1)" }
      - requirement: calling.array.exact
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes when entities is passed as exactBuffer.
        excuses:
          operation: getAdjEntIndices
          when:
            - "passed(exactBuffer) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, text: "deleteEnt(mesh1, ent1)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent2]" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 0 }, modes: { entities: { name: exactBuffer, size: 1 } }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, VERTEX)  (entities passed as exactBuffer)" }
      - requirement: calling.array.exact
        signature: getEntities/crash
        note: ""
        message: getEntities crashes when entities is passed as exactBuffer.
        excuses:
          operation: getEntities
          when:
            - "passed(exactBuffer) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 14, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1, 0, 0, 2, 1, 0, 2, 0, 1, 2, 1, 1, 2, 0, 0, 3, 1, 0, 3 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14 ], text: "createVtxArr(mesh1, count: 14, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 3] (42 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent14] (14 in all)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, text: "deleteEnt(mesh1, ent1)" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent6 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent8 } ] }, outputs: { entity: { $handle: ent15 }, status: 0 }, binds: [ ent15 ], text: "createEnt(mesh1, PRISM, [ent9, ent10, ent6, ent11, ent12, ent8]) → entity: ent15, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent15 } ] }, binds: [ ent16, ent17, ent18, ent19, ent20 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, … ent15] (19 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent6 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent12 }, { $handle: ent11 }, { $handle: ent10 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent12 }, { $handle: ent6 }, { $handle: ent9 }, { $handle: ent11 }, { $handle: ent8 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent16, ent17, ent18, ent19, ent20], VERTEX) → adjacent: [ent9, ent10, ent6, ent11, ent12, ent8, ent9, ent10, … ent8] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, modes: { entities: { name: exactBuffer, size: 19 } }, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as exactBuffer)" }
      - requirement: calling.array.null
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes when offsets is passed as nullWithCount.
        excuses:
          operation: getAdjEntIndices
          when:
            - "passed(nullWithCount) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 0 }, modes: { offsets: { name: nullWithCount } }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, VERTEX)  (offsets passed as nullWithCount)" }
      - requirement: calling.array.null
        signature: getEntities/crash
        note: ""
        message: getEntities crashes when entities is passed as nullWithCount.
        excuses:
          operation: getEntities
          when:
            - "passed(nullWithCount) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, modes: { entities: { name: nullWithCount } }, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as nullWithCount)" }
      - requirement: calling.array.null
        signature: getNextEntArrIter/crash
        note: ""
        message: getNextEntArrIter crashes when entities is passed as nullWithCount.
        excuses:
          operation: getNextEntArrIter
          when:
            - "passed(nullWithCount) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0, 1, 0, 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0, 1, 0, 0, 0, 0]) → [ent1, ent2]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, chunk: 1, resilient: true }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1, resilient: true) → arrIter1" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, set: { $handle: set1 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent2, set1)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, modes: { entities: { name: nullWithCount } }, blamed: true, text: "getNextEntArrIter(mesh1, arrIter1)  (entities passed as nullWithCount)" }
      - requirement: calling.array.roomy
        signature: getEntities/crash
        note: ""
        message: getEntities crashes when entities is passed as roomyBuffer.
        excuses:
          operation: getEntities
          when:
            - "passed(roomyBuffer) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "nobody:quiet other:TwoPhaseIO" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"nobody:quiet other:TwoPhaseIO\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 10, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10 ], text: "createVtxArr(mesh1, count: 10, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 2] (30 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent7 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent9 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent8 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent1, ent7, ent2, ent4, ent9, ent3, ent6, ent5, ent8])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, modes: { entities: { name: roomyBuffer, size: 1 } }, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as roomyBuffer)" }
      - requirement: calling.array.small
        signature: getAdjEntIndices/crash
        note: ""
        message: getAdjEntIndices crashes when entities is passed as smallBuffer.
        excuses:
          operation: getAdjEntIndices
          when:
            - "passed(smallBuffer) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "nobody:quiet other:TwoPhaseIO" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"nobody:quiet other:TwoPhaseIO\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 0, coords: [ 0.14285714285714285, 0.14285714285714285, 0.14285714285714285, 0.14285714285714285, 0.14285714285714285, 0.14285714285714285 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, BLOCKED, [0.14285714285714285, 0.14285714285714285, 0.14285714285714285, 0.14285714285714285, 0.14285714285714285, 0.14285714285714285]) → [ent1, ent2]" }
          - { operation: setAdjTable, args: { mesh: { $handle: mesh1 }, table: [ 7, 0, 3, 3, 0, 0, 0, 0, 3, 0, 7, 3, 3, 0, 3, 7 ] }, outputs: { table: [ 7, 0, 1, 1, 0, 0, 0, 0, 1, 0, 7, 1, 1, 0, 1, 7 ] }, text: "setAdjTable(mesh1, [AVAILABLE, UNAVAILABLE, ALL_ORDER_N, ALL_ORDER_N, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, … AVAILABLE] (16 in all)) → [AVAILABLE, UNAVAILABLE, ALL_ORDER_1, ALL_ORDER_1, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, … AVAILABLE] (16 in all)" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, adjacentType: 2 }, modes: { entities: { name: smallBuffer, size: 2 } }, blamed: true, text: "getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, FACE)  (entities passed as smallBuffer)" }
      - requirement: calling.array.small
        signature: getEntities/crash
        note: ""
        message: getEntities crashes when entities is passed as smallBuffer.
        excuses:
          operation: getEntities
          when:
            - "passed(smallBuffer) == true"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ -93.57142857142857, 18.142857142857142, -1e+30, 0, -83.57142857142857, -142.71428571428572 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 } ] }, binds: [ ent1, ent2 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [-93.57142857142857, 18.142857142857142, -1e+30, 0, -83.57142857142857, -142.71428571428572]) → [ent1, ent2]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, modes: { entities: { name: smallBuffer, size: 2 } }, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as smallBuffer)" }
      - requirement: calling.description
        signature: getDescription/crash
        note: ""
        message: getDescription crashes.
        excuses:
          operation: getDescription
          case: calling.description
          when: []
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getDescription, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getDescription(mesh1)" }
      - requirement: calling.emptyArray
        signature: createVtxArr/state
        note: ""
        message: "createVtxArr leaves the wrong state: after it, createEntArr crashes."
        excuses:
          operation: createVtxArr
          case: calling.emptyArray
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 2, topology: 2, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, FACE, POLYGON, resilient: false) → iter1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, blamed: true, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 11, lower: [ { $handle: ent1 } ] }, text: "createEntArr(mesh1, ALL_TOPOLOGIES, [ent1])" }
      - requirement: calling.emptyArray
        signature: getEntArrAdj/crash
        note: ""
        message: getEntArrAdj crashes.
        excuses:
          operation: getEntArrAdj
          case: calling.emptyArray
          when:
            - "len(topo) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [], type: 0 }, blamed: true, text: "getEntArrAdj(mesh1, [], VERTEX)" }
      - requirement: calling.emptyArray
        signature: rmvEntArrFromSet/crash
        note: ""
        message: rmvEntArrFromSet crashes.
        excuses:
          operation: rmvEntArrFromSet
          case: calling.emptyArray
          when:
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set1 } }, blamed: true, text: "rmvEntArrFromSet(mesh1, [], set1)" }
      - requirement: calling.lastError.cleared
        signature: getErrorType/wrong-result
        note: ""
        message: "getErrorType gives the wrong result. The fault lies in getErrorType or destroyTag: no experiment tells which."
        excuses:
          operation: getErrorType
          case: calling.lastError.cleared
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: getData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, tag: { $handle: tag1 } }, error: TAG_NOT_FOUND, text: "getData(mesh1, ent1, tag1) → error TAG_NOT_FOUND" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, outputs: {}, text: "destroyTag(mesh1, tag1, forced: false)" }
          - { operation: getErrorType, args: { mesh: { $handle: mesh1 } }, outputs: { errorType: 14 }, blamed: true, text: "getErrorType(mesh1) → 14" }
      - requirement: calling.lastError.success
        signature: getErrorType/crash
        note: ""
        message: "getErrorType crashes. The fault lies in getErrorType or newMesh: no experiment tells which."
        excuses:
          operation: getErrorType
          case: calling.lastError.success
          when: []
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getErrorType, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getErrorType(mesh1)" }
      - requirement: calling.refusal
        signature: createEntArr/state
        note: ""
        message: "createEntArr reports an error and changes the state anyway: after it, getAdjEntIndices gives the wrong result."
        excuses:
          operation: createEntArr
          case: elements.create
          when:
            - "topology == QUADRILATERAL"
            - "dim <= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 1, 0, 2, 0, 1, 1, 2, 1 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [1, 0, 2, 0, 1, 1, 2, 1]) → [ent2, ent3, ent4, ent5]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 4, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent4 } ] }, error: NOT_SUPPORTED, blamed: true, text: "createEntArr(mesh1, QUADRILATERAL, [ent1, ent2, ent5, ent4]) → error NOT_SUPPORTED" }
          - { operation: getAdjEntIndices, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 0, adjacentType: 1 }, outputs: { entities: [ { $handle: ent1 } ], adjacent: [ { $handle: ent6 }, { $handle: ent7 } ], indices: [ 0, 1 ], offsets: [ 0, 2 ] }, binds: [ ent6, ent7 ], text: "getAdjEntIndices(mesh1, set1, VERTEX, POINT, EDGE) → entities: [ent1], adjacent: [ent6, ent7], indices: [0, 1], offsets: [0, 2]" }
      - requirement: calling.refusal
        signature: createVtxArr/state
        note: ""
        message: "createVtxArr reports an error and changes the state anyway: after it, getEntArrAdj gives the wrong result."
        excuses:
          operation: createVtxArr
          case: vertices.badOrder
          when:
            - "order == other"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 2, coords: [ 7, 0, 0 ] }, error: INVALID_ARGUMENT, blamed: true, text: "createVtxArr(mesh1, count: 1, order: 2, [7, 0, 0]) → error INVALID_ARGUMENT" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entities: [ { $handle: ent8 } ], statuses: [ 0 ] }, binds: [ ent8 ], text: "createEntArr(mesh1, PRISM, [ent6, ent5, ent7, ent2, ent1, ent3]) → entities: [ent8], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12, ent13, ent14 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent8] (14 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent3 } ], offsets: [ 0, 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent9, ent10, ent11, ent12, ent13, ent14], VERTEX) → adjacent: [ent6, ent5, ent7, ent2, ent1, ent3, ent6, ent5, … ent3] (18 in all), offsets: [0, 0, 3, 6, 10, 14, 18]" }
      - requirement: calling.refusal
        signature: setVtxArrCoords/state
        note: ""
        message: "setVtxArrCoords reports an error and changes the state anyway: after it, getVtxCoord gives the wrong result."
        excuses:
          operation: setVtxArrCoords
          case: vertices.notVertex
          when:
            - "len(vertices) >= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent8 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entities: [ { $handle: ent9 } ], statuses: [ 0 ] }, binds: [ ent9 ], text: "createEntArr(mesh1, HEXAHEDRON, [ent8, ent6, ent5, ent7, ent4, ent2, ent1, ent3]) → entities: [ent9], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent8 }, { $handle: ent6 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent8, ent6, ent2, ent4, ent6, ent5, ent1, ent2, … ent3] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: setVtxArrCoords, args: { mesh: { $handle: mesh1 }, vertices: [ { $handle: ent9 }, { $handle: ent3 } ], order: 0, coords: [ 0, 0, 0, 0, 0, 0 ] }, error: INVALID_ENTITY_HANDLE, blamed: true, text: "setVtxArrCoords(mesh1, [ent9, ent3], BLOCKED, [0, 0, 0, 0, 0, 0]) → error INVALID_ENTITY_HANDLE" }
          - { operation: getVtxCoord, args: { mesh: { $handle: mesh1 }, vertex: { $handle: ent3 } }, outputs: { x: 0, y: 0, z: 0 }, text: "getVtxCoord(mesh1, ent3) → x: 0, y: 0, z: 0" }
      - requirement: containment.count
        signature: getNumEntSets/crash
        note: ""
        message: getNumEntSets crashes.
        excuses:
          operation: getNumEntSets
          case: containment.count
          when:
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getNumEntSets, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, hops: 0 }, blamed: true, text: "getNumEntSets(mesh1, set1, hops: 0)" }
      - requirement: containment.get.root
        signature: getEntSets/crash
        note: ""
        message: getEntSets crashes.
        excuses:
          operation: getEntSets
          case: containment.get.root
          when:
            - "calls(createVtxArr) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getEntSets, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, hops: 0 }, blamed: true, text: "getEntSets(mesh1, set1, hops: 0)" }
      - requirement: containment.root
        signature: addEntSet/crash
        note: ""
        message: addEntSet crashes.
        excuses:
          operation: addEntSet
          case: containment.root
          when:
            - "same(inner, set) == true"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: addEntSet, args: { mesh: { $handle: mesh1 }, inner: { $handle: set1 }, set: { $handle: set1 } }, blamed: true, text: "addEntSet(mesh1, set1, set1)" }
      - requirement: containment.root
        signature: rmvEntSet/crash
        note: ""
        message: rmvEntSet crashes.
        excuses:
          operation: rmvEntSet
          case: containment.root
          when:
            - "same(inner, set) == true"
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: rmvEntSet, args: { mesh: { $handle: mesh1 }, inner: { $handle: set1 }, set: { $handle: set1 } }, blamed: true, text: "rmvEntSet(mesh1, set1, set1)" }
      - requirement: deletion.inUse
        signature: deleteEntArr/accepted
        note: ""
        message: "deleteEntArr accepts a call that it has to refuse. The fault lies in deleteEntArr or createEnt: no experiment tells which."
        excuses:
          operation: deleteEntArr
          case: deletion.inUse
          when:
            - "len(entities) >= 2"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, BLOCKED, [0, 1, 0, 1, 0, 0, 0, 1, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent4 } ] }, outputs: { entity: { $handle: ent6 }, status: 0 }, binds: [ ent6 ], text: "createEnt(mesh1, TETRAHEDRON, [ent5, ent2, ent1, ent4]) → entity: ent6, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent6 } ] }, binds: [ ent7, ent8, ent9, ent10 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent6]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent4 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10], VERTEX) → adjacent: [ent5, ent2, ent1, ent5, ent2, ent4, ent2, ent1, ent4, ent1, ent5, ent4], offsets: [0, 3, 6, 9, 12]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 }, { $handle: ent3 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent4, ent3])" }
      - requirement: deletion.member
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getNextEntArrIter gives the wrong result."
        excuses:
          operation: deleteEnt
          case: deletion.member
          when:
            - "calls(addEntToSet) >= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 0, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, POINT, chunk: 1, resilient: false) → arrIter1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent1)" }
          - { operation: resetEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: {}, text: "resetEntArrIter(mesh1, arrIter1)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent1 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent1], hasData: true" }
      - requirement: deletion.member
        signature: deleteEnt/state/2
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getNumOfType gives the wrong result."
        excuses:
          operation: deleteEnt
          case: deletion.member
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 1, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, INTERLEAVED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1], set1)" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], text: "unite(mesh1, set1, set1) → set2" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent1)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent2]" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 4 }, outputs: { count: 1 }, text: "getNumOfType(mesh1, set2, ALL_TYPES) → 1" }
      - requirement: deletion.member
        signature: deleteEntArr/crash
        note: ""
        message: "deleteEntArr crashes. The fault lies in deleteEntArr or destroyEntSet: no experiment tells which."
        excuses:
          operation: deleteEntArr
          case: deletion.member
          when:
            - "calls(setEntSetEHData) >= 1"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "nobody:quiet" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"nobody:quiet\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 9, lower: [ { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, PYRAMID, [ent5, ent7, ent8, ent6, ent1]) → entity: ent9, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (14 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent1 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent1 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent6 } ], offsets: [ 0, 3, 6, 9, 12, 16 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14], VERTEX) → adjacent: [ent5, ent7, ent1, ent7, ent8, ent1, ent8, ent6, … ent6] (16 in all), offsets: [0, 3, 6, 9, 12, 16]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: true) → set2" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set2 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], text: "unite(mesh1, set1, set2) → set3" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set4 } }, binds: [ set4 ], text: "createEntSet(mesh1, isList: true) → set4" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qy, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qy\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: setEntSetEHData, args: { mesh: { $handle: mesh1 }, set: { $handle: set4 }, tag: { $handle: tag1 }, value: { $handle: ent14 } }, outputs: {}, text: "setEntSetEHData(mesh1, set4, tag1, ent14)" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set4 } }, outputs: {}, text: "destroyEntSet(mesh1, set4)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 } ] }, blamed: true, text: "deleteEntArr(mesh1, [ent4])" }
      - requirement: deletion.member
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getNextEntIter gives the wrong result."
        excuses:
          operation: deleteEntArr
          case: deletion.member
          when:
            - "calls(addEntToSet) >= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: false) → iter1" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent1 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true" }
      - requirement: deletion.member
        signature: deleteEntArr/state/2
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getNumOfType gives the wrong result."
        excuses:
          operation: deleteEntArr
          case: deletion.member
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 1, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [1, 0, 0]) → [ent2]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set1)" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4 }, outputs: { count: 1 }, text: "getNumOfType(mesh1, set1, ALL_TYPES) → 1" }
      - requirement: deletion.tagged
        signature: deleteEnt/crash
        note: ""
        message: deleteEnt crashes.
        excuses:
          operation: deleteEnt
          case: deletion.tagged
          when: []
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q7\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: setEHData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, tag: { $handle: tag1 }, value: { $handle: ent2 } }, outputs: {}, text: "setEHData(mesh1, ent1, tag1, ent2)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 } }, blamed: true, text: "deleteEnt(mesh1, ent2)" }
      - requirement: deletion.tagged
        signature: deleteEntArr/crash
        note: ""
        message: deleteEntArr crashes.
        excuses:
          operation: deleteEntArr
          case: deletion.tagged
          when: []
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 2, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 0, 1, 0, 0, 2, 0, 0]) → [ent1, ent2, ent3]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qZ, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qZ\", size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: setEHData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent2 }, tag: { $handle: tag1 }, value: { $handle: ent1 } }, outputs: {}, text: "setEHData(mesh1, ent2, tag1, ent1)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 3, 0, 0 ] }, outputs: { vertices: [ { $handle: ent4 } ] }, binds: [ ent4 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [3, 0, 0]) → [ent4]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent4 } ] }, blamed: true, text: "deleteEntArr(mesh1, [ent4])" }
      - requirement: elements.badTopology
        signature: createEntArr/crash
        note: ""
        message: createEntArr crashes.
        excuses:
          operation: createEntArr
          case: elements.badTopology
          when:
            - "topology == ALL_TOPOLOGIES"
            - "calls(destroyTag) <= 0"
            - "calls(getTagHandle) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 11, lower: [ { $handle: ent1 } ] }, blamed: true, text: "createEntArr(mesh1, ALL_TOPOLOGIES, [ent1])" }
      - requirement: elements.badTopology
        signature: createEntArr/crash/2
        note: ""
        message: createEntArr crashes.
        excuses:
          operation: createEntArr
          case: elements.badTopology
          when:
            - "topology == ALL_TOPOLOGIES"
            - "len(position) >= 2"
            - "len(position) <= 2"
            - "calls(rmvEntFromSet) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 2, topology: 2, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, FACE, POLYGON, resilient: false) → iter1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 1, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [1, 0, 0]) → [ent2]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 11, lower: [ { $handle: ent1 } ] }, blamed: true, text: "createEntArr(mesh1, ALL_TOPOLOGIES, [ent1])" }
      - requirement: elements.badTopology
        signature: createEntArr/crash/3
        note: ""
        message: createEntArr crashes.
        excuses:
          operation: createEntArr
          case: elements.badTopology
          when:
            - "topology == ALL_TOPOLOGIES"
            - "calls(initEntIter) <= 0"
            - "calls(getArrData) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, outputs: {}, text: "destroyTag(mesh1, tag1, forced: false)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 11, lower: [ { $handle: ent1 } ] }, blamed: true, text: "createEntArr(mesh1, ALL_TOPOLOGIES, [ent1])" }
      - requirement: elements.create
        signature: createEntArr/crash
        note: ""
        message: createEntArr crashes.
        excuses:
          operation: createEntArr
          case: elements.create
          when:
            - "topology == LINE_SEGMENT"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent2" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 1, lower: [ { $handle: ent1 }, { $handle: ent2 } ] }, blamed: true, text: "createEntArr(mesh1, LINE_SEGMENT, [ent1, ent2])" }
      - requirement: elements.create
        signature: createEntArr/refused
        note: ""
        message: createEntArr refuses a call that has to succeed.
        excuses:
          operation: createEntArr
          case: elements.create
          when:
            - "topology == TRIANGLE"
            - "dim <= 2"
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 1]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, error: INVALID_ENTITY_COUNT, blamed: true, text: "createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent3]) → error INVALID_ENTITY_COUNT" }
      - requirement: elements.create.again
        signature: createEnt/state
        note: ""
        message: "createEnt leaves the wrong state: after it, getNumOfType gives the wrong result."
        excuses:
          operation: createEnt
          case: elements.create.again
          when:
            - "topology == TETRAHEDRON"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent7 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent8 }, status: 0 }, binds: [ ent8 ], text: "createEnt(mesh1, TETRAHEDRON, [ent7, ent3, ent2, ent1]) → entity: ent8, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, ent10, ent11, ent12, ent8]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent7 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent7 }, { $handle: ent1 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent7, ent3, ent2, ent7, ent3, ent1, ent3, ent2, ent1, ent2, ent7, ent1], offsets: [0, 3, 6, 9, 12]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent7 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent8 }, status: 1 }, blamed: true, text: "createEnt(mesh1, TETRAHEDRON, [ent7, ent3, ent2, ent1]) → entity: ent8, status: ALREADY_EXISTED" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4 }, outputs: { count: 13 }, text: "getNumOfType(mesh1, set1, ALL_TYPES) → 13" }
      - requirement: elements.create.again
        signature: createEnt/state/2
        note: ""
        message: "createEnt leaves the wrong state: after it, getNumOfType gives the wrong result."
        excuses:
          operation: createEnt
          case: elements.create.again
          when:
            - "len(lower) >= 5"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 15, order: 0, coords: [ 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12, ent13, ent14, ent15 ], text: "createVtxArr(mesh1, count: 15, BLOCKED, [0, 1, 2, 0, 1, 2, 0, 1, … 1] (45 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent15] (15 in all)" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent3 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent12 }, { $handle: ent15 }, { $handle: ent14 } ] }, outputs: { entity: { $handle: ent16 }, status: 0 }, binds: [ ent16 ], text: "createEnt(mesh1, PRISM, [ent3, ent6, ent5, ent12, ent15, ent14]) → entity: ent16, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent16 } ] }, binds: [ ent17, ent18, ent19, ent20, ent21 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent16] (21 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent12 }, { $handle: ent15 }, { $handle: ent14 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent15 }, { $handle: ent12 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent12 }, { $handle: ent14 } ], offsets: [ 0, 3, 6, 10, 14, 18 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent17, ent18, ent19, ent20, ent21], VERTEX) → adjacent: [ent3, ent6, ent5, ent12, ent15, ent14, ent3, ent6, … ent14] (18 in all), offsets: [0, 3, 6, 10, 14, 18]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent3 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent12 }, { $handle: ent15 }, { $handle: ent14 } ] }, outputs: { entity: { $handle: ent16 }, status: 1 }, blamed: true, text: "createEnt(mesh1, PRISM, [ent3, ent6, ent5, ent12, ent15, ent14]) → entity: ent16, status: ALREADY_EXISTED" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4 }, outputs: { count: 22 }, text: "getNumOfType(mesh1, set1, ALL_TYPES) → 22" }
      - requirement: elements.create.again
        signature: createEntArr/refused
        note: ""
        message: createEntArr refuses a call that has to succeed.
        excuses:
          operation: createEntArr
          case: elements.create.again
          when:
            - "topology == TRIANGLE"
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 3, order: 1, coords: [ 0, 0, 1, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent1, ent2, ent3 ], text: "createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 1, 0, 0, 1]) → [ent1, ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent4 } ] }, binds: [ ent5, ent6, ent7 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7, ent4]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent3 }, { $handle: ent1 } ], offsets: [ 0, 2, 4, 6 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent5, ent6, ent7], VERTEX) → adjacent: [ent1, ent2, ent2, ent3, ent3, ent1], offsets: [0, 2, 4, 6]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 } ] }, error: INVALID_ENTITY_COUNT, blamed: true, text: "createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent3]) → error INVALID_ENTITY_COUNT" }
      - requirement: elements.create.again
        signature: createEntArr/state
        note: ""
        message: "createEntArr leaves the wrong state: after it, getNumOfType gives the wrong result."
        excuses:
          operation: createEntArr
          case: elements.create.again
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent2 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entities: [ { $handle: ent8 } ], statuses: [ 0 ] }, binds: [ ent8 ], text: "createEntArr(mesh1, TETRAHEDRON, [ent2, ent7, ent3, ent1]) → entities: [ent8], statuses: [NEW]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, ent10, ent11, ent12, ent8]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent2 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent7 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent1 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent2, ent7, ent3, ent2, ent7, ent1, ent7, ent3, ent1, ent3, ent2, ent1], offsets: [0, 3, 6, 9, 12]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent6 } ] }, outputs: { entities: [ { $handle: ent13 }, { $handle: ent13 } ], statuses: [ 0, 1 ] }, binds: [ ent13 ], blamed: true, text: "createEntArr(mesh1, TETRAHEDRON, [ent1, ent4, ent3, ent6, ent1, ent4, ent3, ent6]) → entities: [ent13, ent13], statuses: [NEW, ALREADY_EXISTED]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent8 }, { $handle: ent13 } ] }, binds: [ ent14, ent15, ent16, ent17 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent13] (17 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent6 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent14, ent15, ent16, ent17], VERTEX) → adjacent: [ent1, ent4, ent3, ent1, ent4, ent6, ent4, ent3, ent6, ent3, ent1, ent6], offsets: [0, 3, 6, 9, 12]" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4 }, outputs: { count: 18 }, text: "getNumOfType(mesh1, set1, ALL_TYPES) → 18" }
      - requirement: elements.sides
        signature: getEntities/wrong-result
        note: ""
        message: "getEntities gives the wrong result. The fault lies in getEntities or createEntArr: no experiment tells which."
        excuses:
          operation: getEntities
          case: elements.sides
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 1, coords: [ 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 2, coords: [ 7, 0, 0 ] }, error: INVALID_ARGUMENT, text: "createVtxArr(mesh1, count: 1, order: 2, [7, 0, 0]) → error INVALID_ARGUMENT" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 9, order: 2, coords: [ 7, 0, 0, 8, 0, 0, 9, 0, 0, 7, 1, 0, 8, 1, 0, 9, 1, 0, 7, 2, 0, 8, 2, 0, 9, 2, 0 ] }, error: INVALID_ARGUMENT, text: "createVtxArr(mesh1, count: 9, order: 2, [7, 0, 0, 8, 0, 0, 9, 0, … 0] (27 in all)) → error INVALID_ARGUMENT" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 8, lower: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entities: [ { $handle: ent8 } ], statuses: [ 0 ] }, binds: [ ent8 ], text: "createEntArr(mesh1, PRISM, [ent6, ent5, ent7, ent2, ent1, ent3]) → entities: [ent8], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent18 }, { $handle: ent19 }, { $handle: ent20 }, { $handle: ent21 }, { $handle: ent22 }, { $handle: ent23 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19, ent20, ent21, ent22, ent23 ], automatic: true, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent8] (23 in all)" }
      - requirement: entities.badPair
        signature: getEntities/crash
        note: ""
        message: getEntities crashes.
        excuses:
          operation: getEntities
          case: entities.badPair
          when:
            - "calls(createTag) <= 0"
            - "calls(createVtxArr) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 1, topology: 3 }, blamed: true, text: "getEntities(mesh1, set1, EDGE, TRIANGLE)" }
      - requirement: entities.badPair
        signature: initEntArrIter/crash
        note: ""
        message: initEntArrIter crashes.
        excuses:
          operation: initEntArrIter
          case: entities.badPair
          when:
            - "resilient == false"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 3, topology: 4, chunk: 1, resilient: false }, blamed: true, text: "initEntArrIter(mesh1, set1, REGION, QUADRILATERAL, chunk: 1, resilient: false)" }
      - requirement: entities.badTopology
        signature: getEntities/crash
        note: ""
        message: getEntities crashes.
        excuses:
          operation: getEntities
          case: entities.badTopology
          when:
            - "topology == other"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 3, topology: -1 }, blamed: true, text: "getEntities(mesh1, set1, REGION, topology: -1)" }
      - requirement: entities.badTopology
        signature: getNumOfTopo/crash
        note: ""
        message: getNumOfTopo crashes.
        excuses:
          operation: getNumOfTopo
          case: entities.badTopology
          when:
            - "topology == other"
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, topology: -1 }, blamed: true, text: "getNumOfTopo(mesh1, set1, topology: -1)" }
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
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getEntAdj, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, type: 5 }, outputs: { adjacent: [] }, blamed: true, text: "getEntAdj(mesh1, ent1, type: 5) → []" }
      - requirement: entities.badType
        signature: getEntArrAdj/wrong-result
        note: ""
        message: getEntArrAdj gives the wrong result.
        excuses:
          operation: getEntArrAdj
          case: entities.badType
          when:
            - "type == other"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], type: 5 }, blamed: true, text: "getEntArrAdj(mesh1, [ent1], type: 5)" }
      - requirement: entities.badType
        signature: getEntities/crash
        note: ""
        message: getEntities crashes.
        excuses:
          operation: getEntities
          case: entities.badType
          when:
            - "type == other"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 5, topology: 0 }, blamed: true, text: "getEntities(mesh1, set1, type: 5, POINT)" }
      - requirement: entities.badType
        signature: getNumOfType/crash
        note: ""
        message: getNumOfType crashes.
        excuses:
          operation: getNumOfType
          case: entities.badType
          when:
            - "type == other"
            - "len(topo) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 5 }, blamed: true, text: "getNumOfType(mesh1, set1, type: 5)" }
      - requirement: entities.count.topology
        signature: getNumOfTopo/crash
        note: ""
        message: getNumOfTopo crashes.
        excuses:
          operation: getNumOfTopo
          case: entities.count.topology
          when:
            - "len(topo) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getNumOfTopo, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, topology: 11 }, blamed: true, text: "getNumOfTopo(mesh1, set1, ALL_TOPOLOGIES)" }
      - requirement: entities.count.type
        signature: getNumOfType/crash
        note: ""
        message: getNumOfType crashes.
        excuses:
          operation: getNumOfType
          case: entities.count.type
          when:
            - "len(topo) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getNumOfType, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0 }, blamed: true, text: "getNumOfType(mesh1, set1, VERTEX)" }
      - requirement: entities.get.root
        signature: getEntities/crash
        note: ""
        message: getEntities crashes.
        excuses:
          operation: getEntities
          case: entities.get.root
          when:
            - "len(topo) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)" }
      - requirement: entities.get.root
        signature: getEntities/wrong-result
        note: ""
        message: getEntities gives the wrong result.
        excuses:
          operation: getEntities
          case: entities.get.root
          when:
            - "topology == QUADRILATERAL"
            - "calls(deleteEnt) >= 2"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 } ] }, outputs: { entity: { $handle: ent9 }, status: 0 }, binds: [ ent9 ], text: "createEnt(mesh1, HEXAHEDRON, [ent3, ent1, ent2, ent4, ent7, ent5, ent6, ent8]) → entity: ent9, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent9 } ] }, binds: [ ent10, ent11, ent12, ent13, ent14, ent15 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (15 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent3 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent7 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent8 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent3, ent1, ent5, ent7, ent1, ent2, ent6, ent5, … ent8] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent9 } }, outputs: {}, text: "deleteEnt(mesh1, ent9)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent15] (14 in all)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent10 } }, outputs: {}, text: "deleteEnt(mesh1, ent10)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 4 }, outputs: { entities: [ { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent16 } ] }, binds: [ ent16 ], blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, QUADRILATERAL) → [ent11, ent12, ent13, ent14, ent16]" }
      - requirement: entities.get.root
        signature: getEntities/wrong-result/2
        note: ""
        message: getEntities gives the wrong result.
        excuses:
          operation: getEntities
          case: entities.get.root
          when:
            - "topology == TRIANGLE"
            - "calls(deleteEntArr) >= 1"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 5, order: 0, coords: [ 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5 ], text: "createVtxArr(mesh1, count: 5, BLOCKED, [0, 1, 0, 1, 0, 0, 0, 1, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent4 }, { $handle: ent2 } ] }, outputs: { entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ], statuses: [ 0, 0, 0, 0 ] }, binds: [ ent6, ent7, ent8, ent9 ], text: "createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent5, ent2, ent4, ent5, ent1, ent5, ent4, ent1, ent4, ent2]) → entities: [ent6, ent7, ent8, ent9], statuses: [NEW, NEW, NEW, NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent6])" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 3 }, outputs: { entities: [ { $handle: ent7 }, { $handle: ent8 }, { $handle: ent10 } ] }, binds: [ ent10 ], blamed: true, text: "getEntities(mesh1, set1, ALL_TYPES, TRIANGLE) → [ent7, ent8, ent10]" }
      - requirement: entities.get.root
        signature: getEntities/wrong-result/3
        note: ""
        message: getEntities gives the wrong result.
        excuses:
          operation: getEntities
          case: entities.get.root
          when:
            - "topology == TRIANGLE"
            - "len(due(entities)) <= 7"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 7, order: 0, coords: [ 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 } ] }, binds: [ ent1, ent2, ent3, ent4, ent5, ent6, ent7 ], text: "createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 } ] }, outputs: { entity: { $handle: ent8 }, status: 0 }, binds: [ ent8 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent4, ent5]) → entity: ent8, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent8 } ] }, binds: [ ent9, ent10, ent11, ent12 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, ent10, ent11, ent12, ent8]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent5 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent5 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent1, ent2, ent4, ent1, ent2, ent5, ent2, ent4, ent5, ent4, ent1, ent5], offsets: [0, 3, 6, 9, 12]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent13 }, status: 0 }, binds: [ ent13 ], text: "createEnt(mesh1, TETRAHEDRON, [ent6, ent5, ent3, ent1]) → entity: ent13, status: NEW" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent8 }, { $handle: ent13 } ] }, binds: [ ent14, ent15, ent16, ent17 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent13] (17 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent6 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent5 }, { $handle: ent1 }, { $handle: ent5 }, { $handle: ent3 }, { $handle: ent1 }, { $handle: ent3 }, { $handle: ent6 }, { $handle: ent1 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent14, ent15, ent16, ent17], VERTEX) → adjacent: [ent6, ent5, ent3, ent6, ent5, ent1, ent5, ent3, ent1, ent3, ent6, ent1], offsets: [0, 3, 6, 9, 12]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent13 } }, outputs: {}, text: "deleteEnt(mesh1, ent13)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent17 }, { $handle: ent8 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent9, … ent8] (16 in all)" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent15 } }, outputs: {}, text: "deleteEnt(mesh1, ent15)" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 2, topology: 3 }, outputs: { entities: [ { $handle: ent9 }, { $handle: ent10 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent14 }, { $handle: ent16 }, { $handle: ent18 } ] }, binds: [ ent18 ], blamed: true, text: "getEntities(mesh1, set1, FACE, TRIANGLE) → [ent9, ent10, ent11, ent12, ent14, ent16, ent18]" }
      - requirement: files.save
        signature: save/crash
        note: ""
        message: save crashes.
        excuses:
          operation: save
          case: files.save
          when:
            - "calls(setEntSetData) >= 1"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 3, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 3, INTEGER) → tag1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "0a3b850003cc2d9203000200" } }, outputs: {}, text: "setEntSetData(mesh1, set1, tag1, [10, 59, 133, 0, 3, 204, 45, 146, 3, 0, 2, 0])" }
          - { operation: save, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, name: two.vtk, options: "" }, blamed: true, text: "save(mesh1, set2, \"two.vtk\", \"\")" }
      - requirement: instance.destroy
        signature: dtor/crash
        note: ""
        message: dtor crashes.
        excuses:
          operation: dtor
          case: instance.destroy
          when:
            - "calls(initEntArrIter) >= 1"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 8, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, PRISM, chunk: 1, resilient: false) → arrIter1" }
          - { operation: dtor, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "dtor(mesh1)" }
      - requirement: instance.destroy
        signature: dtor/crash/2
        note: ""
        message: dtor crashes.
        excuses:
          operation: dtor
          case: instance.destroy
          when:
            - "calls(initEntIter) >= 1"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, resilient: false) → iter1" }
          - { operation: dtor, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "dtor(mesh1)" }
      - requirement: instance.dimension
        signature: getGeometricDimension/crash
        note: ""
        message: getGeometricDimension crashes.
        excuses:
          operation: getGeometricDimension
          case: instance.dimension
          when:
            - "dim <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getGeometricDimension, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "getGeometricDimension(mesh1)" }
      - requirement: instance.dimension.emptied
        signature: setGeometricDimension/refused
        note: ""
        message: setGeometricDimension refuses a call that has to succeed.
        excuses:
          operation: setGeometricDimension
          case: instance.dimension.emptied
          when: []
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, error: FAILURE, blamed: true, text: "setGeometricDimension(mesh1, dimension: 2) → error FAILURE" }
      - requirement: instance.dimension.keeps
        signature: getTagHandle/refused
        note: ""
        message: "getTagHandle refuses a call that has to succeed. The fault lies in getTagHandle or setGeometricDimension: no experiment tells which."
        excuses:
          operation: getTagHandle
          case: instance.dimension.keeps
          when: []
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qybx_7bxxx7b7x_Zax_77ax7Zxbbyxy7byZ_b_x_y__Zy_Za7yb_bxZ7xZ_b_7abayxy_Z_y__yZ7aZyya77bbybax77b7_7x7yaZybb_xbb7y77Zayybbb7Za_xybxxy_xb, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qybx_7bxxx7b7x_Zax_77ax7Zxbbyxy7byZ_b_x_y__Zy_Za7y\"… (132 characters), size: 1, BYTES) → tag1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qybx_7bxxx7b7x_Zax_77ax7Zxbbyxy7byZ_b_x_y__Zy_Za7yb_bxZ7xZ_b_7abayxy_Z_y__yZ7aZyya77bbybax77b7_7x7yaZybb_xbb7y77Zayybbb7Za_xybxxy_xb }, error: TAG_NOT_FOUND, automatic: true, blamed: true, text: "getTagHandle(mesh1, \"qybx_7bxxx7b7x_Zax_77ax7Zxbbyxy7byZ_b_x_y__Zy_Za7y\"… (132 characters)) → error TAG_NOT_FOUND" }
      - requirement: instance.dimension.keeps
        signature: setGeometricDimension/crash
        note: ""
        message: setGeometricDimension crashes.
        excuses:
          operation: setGeometricDimension
          case: instance.dimension.keeps
          when:
            - "dimension <= 2"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, BYTES) → tag1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 1, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, INTERLEAVED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, blamed: true, text: "setGeometricDimension(mesh1, dimension: 2)" }
      - requirement: instance.dimension.keeps
        signature: setGeometricDimension/state
        note: ""
        message: "getNumEntSets gives the wrong result. The fault lies in setGeometricDimension or getNumEntSets: no experiment tells which."
        excuses:
          operation: setGeometricDimension
          case: instance.dimension.keeps
          when:
            - "dim >= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 2 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 2)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, DOUBLE) → tag1" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], text: "unite(mesh1, set1, set1) → set2" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, blamed: true, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: getNumEntSets, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, hops: 0 }, outputs: { count: 0 }, automatic: true, text: "getNumEntSets(mesh1, set1, hops: 0) → 0" }
      - requirement: instance.optimize
        signature: optimize/crash
        note: ""
        message: optimize crashes.
        excuses:
          operation: optimize
          case: instance.optimize
          when:
            - "len(position) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: optimize, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "optimize(mesh1)" }
      - requirement: instance.optimize
        signature: optimize/crash/2
        note: ""
        message: optimize crashes.
        excuses:
          operation: optimize
          case: instance.optimize
          when:
            - "len(topo) >= 4"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent2 } }, binds: [ ent2 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent2" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 1 }, outputs: { vertex: { $handle: ent3 } }, binds: [ ent3 ], text: "createVtx(mesh1, x: 0, y: 0, z: 1) → ent3" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entities: [ { $handle: ent4 } ], statuses: [ 0 ] }, binds: [ ent4 ], text: "createEntArr(mesh1, TRIANGLE, [ent2, ent1, ent3]) → entities: [ent4], statuses: [NEW]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent4 } }, outputs: {}, text: "deleteEnt(mesh1, ent4)" }
          - { operation: createEntArr, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent2 }, { $handle: ent1 }, { $handle: ent3 } ] }, outputs: { entities: [ { $handle: ent5 } ], statuses: [ 0 ] }, binds: [ ent5 ], text: "createEntArr(mesh1, TRIANGLE, [ent2, ent1, ent3]) → entities: [ent5], statuses: [NEW]" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent5 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5]" }
          - { operation: optimize, args: { mesh: { $handle: mesh1 } }, blamed: true, text: "optimize(mesh1)" }
      - requirement: iterators.badPair
        signature: initEntIter/crash
        note: ""
        message: initEntIter crashes.
        excuses:
          operation: initEntIter
          case: iterators.badPair
          when:
            - "resilient == false"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 3, resilient: false }, blamed: true, text: "initEntIter(mesh1, set1, VERTEX, TRIANGLE, resilient: false)" }
      - requirement: iterators.init
        signature: initEntArrIter/crash
        note: ""
        message: initEntArrIter crashes.
        excuses:
          operation: initEntArrIter
          case: iterators.init
          when:
            - "resilient == false"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 5, chunk: 1, resilient: false }, blamed: true, text: "initEntArrIter(mesh1, set1, ALL_TYPES, POLYHEDRON, chunk: 1, resilient: false)" }
      - requirement: iterators.init
        signature: initEntIter/crash
        note: ""
        message: initEntIter crashes.
        excuses:
          operation: initEntIter
          case: iterators.init
          when:
            - "resilient == false"
            - "calls(createTag) <= 0"
            - "calls(createVtxArr) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, resilient: false }, blamed: true, text: "initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: false)" }
      - requirement: iterators.init.resilient
        signature: initEntArrIter/crash
        note: ""
        message: initEntArrIter crashes.
        excuses:
          operation: initEntArrIter
          case: iterators.init.resilient
          when:
            - "resilient == true"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 3, chunk: 1, resilient: true }, blamed: true, text: "initEntArrIter(mesh1, set1, ALL_TYPES, TRIANGLE, chunk: 1, resilient: true)" }
      - requirement: iterators.init.resilient
        signature: initEntIter/crash
        note: ""
        message: initEntIter crashes.
        excuses:
          operation: initEntIter
          case: iterators.init.resilient
          when:
            - "resilient == true"
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, resilient: true }, blamed: true, text: "initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: true)" }
      - requirement: iterators.init.resilient
        signature: initEntIter/state
        note: ""
        message: "getNextEntIter gives the wrong result. The fault lies in initEntIter or getNextEntIter: no experiment tells which."
        excuses:
          operation: initEntIter
          case: iterators.init.resilient
          when:
            - "maker(set) == unite"
            - "topology == ALL_TOPOLOGIES"
            - "resilient == true"
            - "len(members[set]) >= 1"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set2 } }, binds: [ set2 ], text: "getRootSet(mesh1) → set2" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set2 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], text: "unite(mesh1, set1, set2) → set3" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 0, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], blamed: true, text: "initEntIter(mesh1, set3, VERTEX, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: rmvEntArrFromSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], set: { $handle: set3 } }, outputs: {}, text: "rmvEntArrFromSet(mesh1, [ent1], set3)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent1 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true" }
      - requirement: iterators.init.resilient
        signature: initEntIter/state/2
        note: ""
        message: "getNextEntIter gives the wrong result. The fault lies in initEntIter or getNextEntIter: no experiment tells which."
        excuses:
          operation: initEntIter
          case: iterators.init.resilient
          when:
            - "topology == POINT"
            - "resilient == true"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 0, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], blamed: true, text: "initEntIter(mesh1, set1, VERTEX, POINT, resilient: true) → iter1" }
          - { operation: rmvEntFromSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "rmvEntFromSet(mesh1, ent1, set1)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent1 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true" }
      - requirement: iterators.init.resilient
        signature: initEntIter/state/3
        note: ""
        message: "getNextEntIter gives the wrong result. The fault lies in initEntIter or getNextEntIter: no experiment tells which."
        excuses:
          operation: initEntIter
          case: iterators.init.resilient
          when:
            - "type == ALL_TYPES"
            - "topology == ALL_TOPOLOGIES"
            - "resilient == true"
            - "len(members[set]) <= 0"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], blamed: true, text: "initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
      - requirement: iterators.next
        signature: getNextEntArrIter/wrong-result
        note: ""
        message: "getNextEntArrIter gives the wrong result. The fault lies in getNextEntArrIter or initEntArrIter: no experiment tells which."
        excuses:
          operation: getNextEntArrIter
          case: iterators.next
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 4, order: 1, coords: [ 42.57142857142857, -35.42857142857143, 0.14285714285714285, -95.28571428571429, 41.857142857142854, -106.71428571428571, 0.42857142857142855, 92.28571428571429, 8.857142857142858, 142.71428571428572, -126.71428571428571, 79.14285714285714 ] }, outputs: { vertices: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, binds: [ ent1, ent2, ent3, ent4 ], text: "createVtxArr(mesh1, count: 4, INTERLEAVED, [42.57142857142857, -35.42857142857143, 0.14285714285714285, -95.28571428571429, 41.857142857142854, -106.71428571428571, 0.42857142857142855, 92.28571428571429, 8.857142857142858, 142.71428571428572, -126.71428571428571, 79.14285714285714]) → [ent1, ent2, ent3, ent4]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, DOUBLE) → tag1" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 6, lower: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 } ] }, outputs: { entity: { $handle: ent5 }, status: 0 }, binds: [ ent5 ], text: "createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent4, ent3]) → entity: ent5, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent5 } ] }, binds: [ ent6, ent7, ent8, ent9 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent2 }, { $handle: ent4 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent1 }, { $handle: ent3 } ], offsets: [ 0, 3, 6, 9, 12 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent1, ent2, ent4, ent1, ent2, ent3, ent2, ent4, ent3, ent4, ent1, ent3], offsets: [0, 3, 6, 9, 12]" }
          - { operation: unite, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], text: "unite(mesh1, set1, set1) → set2" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 2, topology: 11, chunk: 1, resilient: false }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set2, FACE, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, blamed: true, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
      - requirement: iterators.next
        signature: getNextEntIter/wrong-result
        note: ""
        message: "getNextEntIter gives the wrong result. The fault lies in getNextEntIter or initEntIter: no experiment tells which."
        excuses:
          operation: getNextEntIter
          case: iterators.next
          when: []
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 1, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 1, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 2, order: 1, coords: [ 1, 0, 0, 2, 0, 0 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 } ] }, binds: [ ent2, ent3 ], text: "createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 0, 0, 2, 0, 0]) → [ent2, ent3]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 3, lower: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent1 } ] }, outputs: { entity: { $handle: ent4 }, status: 0 }, binds: [ ent4 ], text: "createEnt(mesh1, TRIANGLE, [ent2, ent3, ent1]) → entity: ent4, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 } ] }, automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: false) → set2" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set2 } }, outputs: { result: { $handle: set3 } }, binds: [ set3 ], text: "subtract(mesh1, set1, set2) → set3" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 4, topology: 3, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set3, ALL_TYPES, TRIANGLE, resilient: false) → iter1" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, blamed: true, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
      - requirement: iterators.next.list
        signature: getNextEntIter/wrong-result
        note: ""
        message: getNextEntIter gives the wrong result.
        excuses:
          operation: getNextEntIter
          case: iterators.next.list
          when:
            - "due(hasData) == true"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: subtract, args: { mesh: { $handle: mesh1 }, first: { $handle: set1 }, second: { $handle: set1 } }, outputs: { result: { $handle: set2 } }, binds: [ set2 ], text: "subtract(mesh1, set1, set1) → set2" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 8, order: 0, coords: [ 1, 2, 1, 2, 1, 2, 1, 2, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1 ] }, outputs: { vertices: [ { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 } ] }, binds: [ ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9 ], text: "createVtxArr(mesh1, count: 8, BLOCKED, [1, 2, 1, 2, 1, 2, 1, 2, … 1] (24 in all)) → [ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]" }
          - { operation: createEnt, args: { mesh: { $handle: mesh1 }, topology: 7, lower: [ { $handle: ent5 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent9 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent7 } ] }, outputs: { entity: { $handle: ent10 }, status: 0 }, binds: [ ent10 ], text: "createEnt(mesh1, HEXAHEDRON, [ent5, ent4, ent2, ent3, ent9, ent8, ent6, ent7]) → entity: ent10, status: NEW" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set3 } }, binds: [ set3 ], automatic: true, text: "getRootSet(mesh1) → set3" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set3 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent1 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent4 }, { $handle: ent5 }, { $handle: ent6 }, { $handle: ent7 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 }, { $handle: ent10 } ] }, binds: [ ent11, ent12, ent13, ent14, ent15, ent16 ], automatic: true, text: "getEntities(mesh1, set3, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent10] (16 in all)" }
          - { operation: getEntArrAdj, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent11 }, { $handle: ent12 }, { $handle: ent13 }, { $handle: ent14 }, { $handle: ent15 }, { $handle: ent16 } ], type: 0 }, outputs: { adjacent: [ { $handle: ent5 }, { $handle: ent4 }, { $handle: ent8 }, { $handle: ent9 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent6 }, { $handle: ent8 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent7 }, { $handle: ent6 }, { $handle: ent3 }, { $handle: ent5 }, { $handle: ent9 }, { $handle: ent7 }, { $handle: ent5 }, { $handle: ent4 }, { $handle: ent2 }, { $handle: ent3 }, { $handle: ent9 }, { $handle: ent8 }, { $handle: ent6 }, { $handle: ent7 } ], offsets: [ 0, 4, 8, 12, 16, 20, 24 ] }, automatic: true, text: "getEntArrAdj(mesh1, [ent11, ent12, ent13, ent14, ent15, ent16], VERTEX) → adjacent: [ent5, ent4, ent8, ent9, ent4, ent2, ent6, ent8, … ent7] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent10 } ], set: { $handle: set2 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent10], set2)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 }, type: 4, topology: 7, resilient: false }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set2, ALL_TYPES, HEXAHEDRON, resilient: false) → iter1" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: null, hasData: false }, blamed: true, text: "getNextEntIter(mesh1, iter1) → entity: null, hasData: false" }
      - requirement: iterators.resilient
        signature: getNextEntArrIter/wrong-result
        note: ""
        message: getNextEntArrIter gives the wrong result.
        excuses:
          operation: getNextEntArrIter
          case: iterators.resilient
          when:
            - "len(topo) >= 1"
          symptom: wrong-result
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: false) → set2" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11, chunk: 1, resilient: true }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1, resilient: true) → arrIter1" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set2 } }, outputs: {}, text: "destroyEntSet(mesh1, set2)" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [], hasData: false }, blamed: true, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false" }
      - requirement: iterators.resilient.deleted
        signature: deleteEnt/state
        note: ""
        message: "deleteEnt leaves the wrong state: after it, getNextEntIter gives the wrong result."
        excuses:
          operation: deleteEnt
          case: iterators.resilient.deleted
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set1)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent1)" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent1 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true" }
      - requirement: iterators.resilient.deleted
        signature: deleteEntArr/state
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getNextEntArrIter gives the wrong result."
        excuses:
          operation: deleteEntArr
          case: iterators.resilient.deleted
          when:
            - "calls(addEntToSet) >= 2"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: addEntToSet, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, set: { $handle: set1 } }, outputs: {}, text: "addEntToSet(mesh1, ent1, set1)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: initEntArrIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 0, chunk: 1, resilient: true }, outputs: { iterator: { $handle: arrIter1 } }, binds: [ arrIter1 ], text: "initEntArrIter(mesh1, set1, VERTEX, POINT, chunk: 1, resilient: true) → arrIter1" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: getNextEntArrIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: arrIter1 } }, outputs: { entities: [ { $handle: ent1 } ], hasData: true }, text: "getNextEntArrIter(mesh1, arrIter1) → entities: [ent1], hasData: true" }
      - requirement: iterators.resilient.deleted
        signature: deleteEntArr/state/2
        note: ""
        message: "deleteEntArr leaves the wrong state: after it, getNextEntIter gives the wrong result."
        excuses:
          operation: deleteEntArr
          case: iterators.resilient.deleted
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: true }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: true) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 }, { $handle: ent1 } ], set: { $handle: set1 } }, outputs: {}, text: "addEntArrToSet(mesh1, [ent1, ent1], set1)" }
          - { operation: initEntIter, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 0, topology: 11, resilient: true }, outputs: { iterator: { $handle: iter1 } }, binds: [ iter1 ], text: "initEntIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, resilient: true) → iter1" }
          - { operation: deleteEntArr, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ] }, outputs: {}, blamed: true, text: "deleteEntArr(mesh1, [ent1])" }
          - { operation: getNextEntIter, args: { mesh: { $handle: mesh1 }, iterator: { $handle: iter1 } }, outputs: { entity: { $handle: ent1 }, hasData: true }, text: "getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true" }
      - requirement: links.root
        signature: addPrntChld/crash
        note: ""
        message: addPrntChld crashes.
        excuses:
          operation: addPrntChld
          case: links.root
          when:
            - "same(parent, child) == true"
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: addPrntChld, args: { mesh: { $handle: mesh1 }, parent: { $handle: set1 }, child: { $handle: set1 } }, blamed: true, text: "addPrntChld(mesh1, set1, set1)" }
      - requirement: sets.add.root
        signature: addEntArrToSet/crash
        note: ""
        message: addEntArrToSet crashes.
        excuses:
          operation: addEntArrToSet
          case: sets.add.root
          when:
            - "len(topo) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: addEntArrToSet, args: { mesh: { $handle: mesh1 }, entities: [], set: { $handle: set1 } }, blamed: true, text: "addEntArrToSet(mesh1, [], set1)" }
      - requirement: sets.create
        signature: createEntSet/crash
        note: ""
        message: createEntSet crashes.
        excuses:
          operation: createEntSet
          case: sets.create
          when:
            - "calls(createVtxArr) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, blamed: true, text: "createEntSet(mesh1, isList: false)" }
      - requirement: sets.destroy.root
        signature: destroyEntSet/crash
        note: ""
        message: destroyEntSet crashes.
        excuses:
          operation: destroyEntSet
          case: sets.destroy.root
          when:
            - "calls(createVtxArr) <= 0"
            - "calls(createTag) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, blamed: true, text: "destroyEntSet(mesh1, set1)" }
      - requirement: storage.memory.vertices
        signature: deleteEnt/growth
        note: ""
        message: deleteEnt or another call of the cycle leaves storage behind.
        script: storage.memory.vertices
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: setGeometricDimension, args: { mesh: { $handle: mesh1 }, dimension: 3 }, outputs: {}, text: "setGeometricDimension(mesh1, dimension: 3)" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 1, y: 2, z: 3 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 1, y: 2, z: 3) → ent1" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, blamed: true, text: "deleteEnt(mesh1, ent1)" }
      - requirement: storage.reacquire.entities
        signature: optimize/state
        note: ""
        message: "getEntities gives the wrong result. The fault lies in optimize or getEntities: no experiment tells which."
        excuses:
          operation: optimize
          case: instance.optimize
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtx, args: { mesh: { $handle: mesh1 }, x: 0, y: 0, z: 0 }, outputs: { vertex: { $handle: ent1 } }, binds: [ ent1 ], text: "createVtx(mesh1, x: 0, y: 0, z: 0) → ent1" }
          - { operation: deleteEnt, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 } }, outputs: {}, text: "deleteEnt(mesh1, ent1)" }
          - { operation: optimize, args: { mesh: { $handle: mesh1 } }, outputs: { handlesInvalidated: true }, blamed: true, text: "optimize(mesh1) → true" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], automatic: true, text: "getRootSet(mesh1) → set1" }
          - { operation: getEntities, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, type: 4, topology: 11 }, outputs: { entities: [ { $handle: ent2 } ] }, binds: [ ent2 ], automatic: true, text: "getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent2]" }
      - requirement: tags.create.taken
        signature: createTag/accepted
        note: ""
        message: createTag accepts a call that it has to refuse.
        excuses:
          operation: createTag
          case: tags.create.taken
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q__axbZ_bbxaababyy7yaab_ZZZ7axxay_xa_bZ_x7yxb7baZbb_7yb_7Zxyb7_ZZ7_bxayy77axZaxZyba7_xxxx7bZ7bax7Zyab_7_yZZ7ZZay___xbZbZaba77_ybb_xby_byaa7xy7xbxabxaxxZ7abx_xy, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q__axbZ_bbxaababyy7yaab_ZZZ7axxay_xa_bZ_x7yxb7baZb\"… (159 characters), size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q__axbZ_bbxaababyy7yaab_ZZZ7axxay_xa_bZ_x7yxb7baZbb_7yb_7Zxyb7_ZZ7_bxayy77axZaxZyba7_xxxx7bZ7bax7Zyab_7_yZZ7ZZay___xbZbZaba77_ybb_xby_byaa7xy7xbxabxaxxZ7abx_xy, size: 1, type: 3 }, outputs: { tag: { $handle: tag2 } }, binds: [ tag2 ], blamed: true, text: "createTag(mesh1, \"q__axbZ_bbxaababyy7yaab_ZZZ7axxay_xa_bZ_x7yxb7baZb\"… (159 characters), size: 1, ENTITY_HANDLE) → tag2" }
      - requirement: tags.destroy
        signature: destroyEntSet/state
        note: ""
        message: "destroyTag refuses a call that has to succeed. The fault lies in destroyEntSet or destroyTag: no experiment tells which."
        excuses:
          operation: destroyEntSet
          case: sets.destroy.tagged
          when: []
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: setEntSetIntData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, text: "setEntSetIntData(mesh1, set1, tag1, value: 0)" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "destroyEntSet(mesh1, set1)" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: tags.destroy
        signature: destroyEntSet/state/2
        note: ""
        message: "destroyTag refuses a call that has to succeed. The fault lies in destroyEntSet or destroyTag: no experiment tells which."
        excuses:
          operation: destroyEntSet
          case: sets.destroy.linked
          when:
            - "meets(sets.destroy.tagged) == true"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, DOUBLE) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: setEntSetDblData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, text: "setEntSetDblData(mesh1, set1, tag1, value: 0)" }
          - { operation: addPrntChld, args: { mesh: { $handle: mesh1 }, parent: { $handle: set1 }, child: { $handle: set1 } }, outputs: {}, text: "addPrntChld(mesh1, set1, set1)" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "destroyEntSet(mesh1, set1)" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: tags.destroy
        signature: destroyEntSet/state/3
        note: ""
        message: "destroyTag refuses a call that has to succeed. The fault lies in destroyEntSet or destroyTag: no experiment tells which."
        excuses:
          operation: destroyEntSet
          case: sets.destroy.contained
          when:
            - "meets(sets.destroy.tagged) == true"
          symptom: state
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, DOUBLE) → tag1" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: setEntSetDblData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: 0 }, outputs: {}, text: "setEntSetDblData(mesh1, set1, tag1, value: 0)" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set2 } }, binds: [ set2 ], text: "createEntSet(mesh1, isList: false) → set2" }
          - { operation: addEntSet, args: { mesh: { $handle: mesh1 }, inner: { $handle: set1 }, set: { $handle: set2 } }, outputs: {}, text: "addEntSet(mesh1, set1, set2)" }
          - { operation: destroyEntSet, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, outputs: {}, blamed: true, text: "destroyEntSet(mesh1, set1)" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, error: TAG_IN_USE, text: "destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE" }
      - requirement: tags.find
        signature: getTagHandle/refused
        note: ""
        message: getTagHandle refuses a call that has to succeed.
        excuses:
          operation: getTagHandle
          case: tags.find
          when: []
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q__axbZ_bbxaababyy7yaab_ZZZ7axxay_xa_bZ_x7yxb7baZbb_7yb_7Zxyb7_ZZ7_bxayy77axZaxZyba7_xxxx7bZ7bax7Zyab_7_yZZ7ZZay___xbZbZaba77_ybb_xby_byaa7xy7xbxabxaxxZ7abx_xy, size: 1, type: 3 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q__axbZ_bbxaababyy7yaab_ZZZ7axxay_xa_bZ_x7yxb7baZb\"… (159 characters), size: 1, ENTITY_HANDLE) → tag1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: q__axbZ_bbxaababyy7yaab_ZZZ7axxay_xa_bZ_x7yxb7baZbb_7yb_7Zxyb7_ZZ7_bxayy77axZaxZyba7_xxxx7bZ7bax7Zyab_7_yZZ7ZZay___xbZbZaba77_ybb_xby_byaa7xy7xbxabxaxxZ7abx_xy }, error: TAG_NOT_FOUND, blamed: true, text: "getTagHandle(mesh1, \"q__axbZ_bbxaababyy7yaab_ZZZ7axxay_xa_bZ_x7yxb7baZb\"… (159 characters)) → error TAG_NOT_FOUND" }
      - requirement: tags.find.unknown
        signature: getTagHandle/crash
        note: ""
        message: getTagHandle crashes.
        excuses:
          operation: getTagHandle
          case: tags.find.unknown
          when:
            - "len(tagInfo) <= 0"
            - "calls(createVtxArr) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: q_ }, blamed: true, text: "getTagHandle(mesh1, \"q_\")" }
      - requirement: tags.get.unset
        signature: getEntSetData/crash
        note: ""
        message: getEntSetData crashes.
        excuses:
          operation: getEntSetData
          case: tags.get.unset
          when: []
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, BYTES) → tag1" }
          - { operation: getEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 } }, blamed: true, text: "getEntSetData(mesh1, set1, tag1)" }
      - requirement: tags.list
        signature: getAllEntSetTags/crash
        note: ""
        message: getAllEntSetTags crashes.
        excuses:
          operation: getAllEntSetTags
          case: tags.list
          when:
            - "len(tagInfo) <= 0"
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: getAllEntSetTags, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 } }, blamed: true, text: "getAllEntSetTags(mesh1, set1)" }
      - requirement: tags.name.whole
        signature: createTag/refused
        note: ""
        message: createTag refuses a call that has to succeed.
        excuses:
          operation: createTag
          case: tags.name.whole
          when:
            - "len(name) <= 1"
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q, size: 1, type: 0 }, error: TAG_ALREADY_EXISTS, blamed: true, text: "createTag(mesh1, \"q\", size: 1, BYTES) → error TAG_ALREADY_EXISTS" }
      - requirement: tags.name.whole
        signature: createTag/refused/2
        note: ""
        message: createTag refuses a call that has to succeed.
        excuses:
          operation: createTag
          case: tags.name.whole
          when:
            - "len(name) <= 2"
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7, size: 1, type: 2 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q7\", size: 1, DOUBLE) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7x, size: 1, type: 2 }, outputs: { tag: { $handle: tag2 } }, binds: [ tag2 ], text: "createTag(mesh1, \"q7x\", size: 1, DOUBLE) → tag2" }
          - { operation: destroyTag, args: { mesh: { $handle: mesh1 }, tag: { $handle: tag1 }, forced: false }, outputs: {}, text: "destroyTag(mesh1, tag1, forced: false)" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q7, size: 1, type: 2 }, error: TAG_ALREADY_EXISTS, blamed: true, text: "createTag(mesh1, \"q7\", size: 1, DOUBLE) → error TAG_ALREADY_EXISTS" }
      - requirement: tags.name.whole
        signature: createTag/refused/3
        note: ""
        message: createTag refuses a call that has to succeed.
        excuses:
          operation: createTag
          case: tags.name.whole
          when:
            - "len(name) <= 3"
            - "type == INTEGER"
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q77y7, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"q77y7\", size: 1, INTEGER) → tag1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: q77, size: 1, type: 1 }, error: TAG_ALREADY_EXISTS, blamed: true, text: "createTag(mesh1, \"q77\", size: 1, INTEGER) → error TAG_ALREADY_EXISTS" }
      - requirement: tags.name.whole
        signature: getTagHandle/accepted
        note: ""
        message: getTagHandle accepts a call that it has to refuse.
        excuses:
          operation: getTagHandle
          case: tags.name.whole
          when:
            - "len(name) <= 1"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, BYTES) → tag1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: q }, outputs: { tag: { $handle: tag1 } }, blamed: true, text: "getTagHandle(mesh1, \"q\") → tag1" }
      - requirement: tags.name.whole
        signature: getTagHandle/accepted/2
        note: ""
        message: getTagHandle accepts a call that it has to refuse.
        excuses:
          operation: getTagHandle
          case: tags.name.whole
          when:
            - "len(name) <= 2"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa7, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa7\", size: 1, BYTES) → tag1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qa }, outputs: { tag: { $handle: tag1 } }, blamed: true, text: "getTagHandle(mesh1, \"qa\") → tag1" }
      - requirement: tags.name.whole
        signature: getTagHandle/accepted/3
        note: ""
        message: getTagHandle accepts a call that it has to refuse.
        excuses:
          operation: getTagHandle
          case: tags.name.whole
          when:
            - "len(name) <= 3"
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa7Z_, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa7Z_\", size: 1, BYTES) → tag1" }
          - { operation: getTagHandle, args: { mesh: { $handle: mesh1 }, name: qa7 }, outputs: { tag: { $handle: tag1 } }, blamed: true, text: "getTagHandle(mesh1, \"qa7\") → tag1" }
      - requirement: tags.set
        signature: setESHArrData/crash
        note: ""
        message: setESHArrData crashes.
        excuses:
          operation: setESHArrData
          case: tags.set
          when: []
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ { $handle: set1 } ] }, blamed: true, text: "setESHArrData(mesh1, [ent1], tag1, [set1])" }
      - requirement: tags.set
        signature: setESHArrData/refused
        note: ""
        message: setESHArrData refuses a call that has to succeed.
        excuses:
          operation: setESHArrData
          case: tags.set
          when: []
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 0, order: 0, coords: [] }, outputs: { vertices: [] }, text: "createVtxArr(mesh1, count: 0, BLOCKED, []) → []" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ { $handle: set1 } ] }, error: INVALID_TAG_HANDLE, blamed: true, text: "setESHArrData(mesh1, [ent1], tag1, [set1]) → error INVALID_TAG_HANDLE" }
      - requirement: tags.set
        signature: setESHData/refused
        note: ""
        message: setESHData refuses a call that has to succeed.
        excuses:
          operation: setESHData
          case: tags.set
          when: []
          symptom: refused
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createEntSet, args: { mesh: { $handle: mesh1 }, isList: false }, outputs: { set: { $handle: set1 } }, binds: [ set1 ], text: "createEntSet(mesh1, isList: false) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setESHData, args: { mesh: { $handle: mesh1 }, entity: { $handle: ent1 }, tag: { $handle: tag1 }, value: { $handle: set1 } }, error: INVALID_ENTITY_HANDLE, blamed: true, text: "setESHData(mesh1, ent1, tag1, set1) → error INVALID_ENTITY_HANDLE" }
      - requirement: tags.wrongSize
        signature: setESHArrData/crash
        note: ""
        message: setESHArrData crashes.
        excuses:
          operation: setESHArrData
          case: tags.wrongSize
          when: []
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 2, type: 4 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 2, ENTITY_SET_HANDLE) → tag1" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ { $handle: set1 } ] }, blamed: true, text: "setESHArrData(mesh1, [ent1], tag1, [set1])" }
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
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 0 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, BYTES) → tag1" }
          - { operation: setEntSetData, args: { mesh: { $handle: mesh1 }, set: { $handle: set1 }, tag: { $handle: tag1 }, value: { $bytes: "" } }, outputs: {}, blamed: true, text: "setEntSetData(mesh1, set1, tag1, [])" }
      - requirement: tags.wrongType
        signature: setESHArrData/crash
        note: ""
        message: setESHArrData crashes.
        excuses:
          operation: setESHArrData
          case: tags.wrongType
          when: []
          symptom: crash
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 1, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]" }
          - { operation: createTag, args: { mesh: { $handle: mesh1 }, name: qa, size: 1, type: 1 }, outputs: { tag: { $handle: tag1 } }, binds: [ tag1 ], text: "createTag(mesh1, \"qa\", size: 1, INTEGER) → tag1" }
          - { operation: getRootSet, args: { mesh: { $handle: mesh1 } }, outputs: { root: { $handle: set1 } }, binds: [ set1 ], text: "getRootSet(mesh1) → set1" }
          - { operation: setESHArrData, args: { mesh: { $handle: mesh1 }, entities: [ { $handle: ent1 } ], tag: { $handle: tag1 }, values: [ { $handle: set1 } ] }, blamed: true, text: "setESHArrData(mesh1, [ent1], tag1, [set1])" }
      - requirement: vertices.badCount
        signature: createVtxArr/accepted
        note: ""
        message: createVtxArr accepts a call that it has to refuse.
        excuses:
          operation: createVtxArr
          case: vertices.badCount
          when: []
          symptom: accepted
        trace:
          - { operation: newMesh, args: { options: "" }, outputs: { mesh: { $handle: mesh1 } }, binds: [ mesh1 ], text: "newMesh(\"\") → mesh1" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0, 0 ] }, outputs: { vertices: [ { $handle: ent1 } ] }, binds: [ ent1 ], text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]" }
          - { operation: createVtxArr, args: { mesh: { $handle: mesh1 }, count: 1, order: 0, coords: [ 0, 0.14285714285714285 ] }, outputs: { vertices: [ { $handle: ent2 } ] }, binds: [ ent2 ], blamed: true, text: "createVtxArr(mesh1, count: 1, BLOCKED, [0, 0.14285714285714285]) → [ent2]" }
    lacks: []
    checked:
      - adjacency.allTypes
      - adjacency.first
      - adjacency.indices
      - adjacency.indices.badPair
      - adjacency.order
      - adjacency.second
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
      - calling.array.roomy
      - calling.array.small
      - calling.array.zero
      - calling.emptyArray
      - calling.flag
      - calling.lastError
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
      - elements.create.again
      - elements.create.duplicates
      - elements.create.fromSides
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
      - files.load.missing
      - files.load.more
      - files.save
      - files.save.code
      - files.save.unwritable
      - instance.create
      - instance.destroy
      - instance.dimension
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
      - iterators.init.resilient
      - iterators.next
      - iterators.next.list
      - iterators.reset
      - iterators.resilient
      - iterators.resilient.deleted
      - iterators.resilient.list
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
      - sets.destroy.root
      - sets.kind
      - sets.kind.root
      - sets.remove
      - sets.remove.absent
      - sets.remove.copy
      - sets.remove.root
      - storage.reacquire.entities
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
      - adjacency.second.sameType
      - calling.array.null
      - calling.description
      - calling.lastError.cleared
      - calling.lastError.success
      - containment.cycle
      - deletion.example.inUse
      - elements.example.TETRAHEDRON
      - instance.dimension.emptied
      - iterators.fragile
      - sets.example
      - storage.file
      - storage.memory.tags
      - storage.memory.vertices
      - storage.reacquire.precision
      - storage.reacquire.vertices
      - tags.example
