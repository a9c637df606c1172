<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="imesh 1.4" tests="628" failures="72" errors="0" skipped="94" time="239.026">
<testsuite name="RefImpl-1.4" tests="213" failures="33" errors="0" skipped="31" time="109.184" timestamp="2026-12-30T02:00:38">
<properties><property name="seed" value="1"/><property name="verdict" value="fails"/><property name="calls" value="384261"/></properties>
<testcase classname="RefImpl-1.4.calling" name="calling.emptyArray"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.staleHandle"><system-out>observed: crashes or fails with INVALID_TAG_HANDLE or succeeds</system-out></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.options"></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.optimize"><failure type="crash" message="crash in optimize: optimize crashes.">✗ instance.optimize (must): crash in optimize
  Optimizing keeps every entity, set and tag, and their handles too unless the call says otherwise. [iMesh.h, optimize]
  optimize crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 1, 0, 0, 1, 1, 0, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]
    3  createEnt(mesh1, HEXAHEDRON, [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]) → entity: ent9, status: NEW
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (15 in all)   &lt;- automatic
    6  getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent1, ent2, ent6, ent5, ent2, ent3, ent7, ent6, … ent8] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]   &lt;- automatic
    7  createEntSet(mesh1, isList: true) → set2
    8  addEntArrToSet(mesh1, [ent2, ent4], set2)
  &gt; 9  optimize(mesh1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/instance.optimize-2fb000e8.json
  in C      reproducers/instance.optimize-2fb000e8.c</failure></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.root"></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.dimension"><failure type="verdict" message="fails through the finding under sets.create"></failure></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.dimension.set"><failure type="mismatch" message="mismatch in setGeometricDimension: setGeometricDimension leaves the wrong state: after it, getTagHandle refuses a call that has to succeed.">✗ instance.dimension.set (must): mismatch in setGeometricDimension
  An instance without vertices takes the geometric dimension 2 or 3, and keeps its sets and tags. [iMesh.h,
  setGeometricDimension]
  setGeometricDimension leaves the wrong state: after it, getTagHandle refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
  &gt; 3  setGeometricDimension(mesh1, dimension: 2)   &lt;- at fault
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getTagHandle(mesh1, &quot;q&quot;) → error TAG_NOT_FOUND   &lt;- shows it

  expected  success
  actual    error TAG_NOT_FOUND
  replay    plumbline replay reports/published/imesh/replays/instance.dimension.set-1eb685ea.json
  in C      reproducers/instance.dimension.set-1eb685ea.c</failure></testcase>
<testcase classname="RefImpl-1.4.vertices" name="vertices.create"></testcase>
<testcase classname="RefImpl-1.4.vertices" name="vertices.get"></testcase>
<testcase classname="RefImpl-1.4.vertices" name="vertices.set"></testcase>
<testcase classname="RefImpl-1.4.vertices" name="vertices.notVertex"></testcase>
<testcase classname="RefImpl-1.4.vertices" name="vertices.badOrder"></testcase>
<testcase classname="RefImpl-1.4.vertices" name="vertices.badCount"><skipped message="only a should"/><system-out>! vertices.badCount (should): mismatch in createVtxArr
  A coordinate array that is too short for its vertices is refused. [iMesh guide 6, IN arrays]
  createVtxArr accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
  &gt; 3  createVtxArr(mesh1, count: 1, INTERLEAVED, [0]) → [ent1]   &lt;- at fault

  expected  an error
  actual    success, with [ent1 (new)]
  replay    plumbline replay reports/published/imesh/replays/vertices.badCount-c8eb602d.json
  in C      reproducers/vertices.badCount-c8eb602d.c</system-out></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.create"><failure type="crash" message="crash in createEntArr: createEntArr crashes.">✗ elements.create (must): crash in createEntArr
  An element made from vertices is a new entity of that topology with those corners, and its status is NEW. [iMesh.h,
  createEnt and createEntArr]
  createEntArr crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 5, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 1] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]
  &gt; 3  createEntArr(mesh1, LINE_SEGMENT, [ent3, ent5])   &lt;- at fault

  expected  an answer
  actual    it died of an arithmetic fault (SIGFPE)
  replay    plumbline replay reports/published/imesh/replays/elements.create-e8dc0be5.json
  in C      reproducers/elements.create-e8dc0be5.c

✗ elements.create (must): mismatch in createEntArr
  An element made from vertices is a new entity of that topology with those corners, and its status is NEW. [iMesh.h,
  createEnt and createEntArr]
  createEntArr refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 2, BLOCKED, [1, 0, 0, 0, 0, 1]) → [ent1, ent2]
    3  createEntSet(mesh1, isList: false) → set1
  &gt; 4  createEntArr(mesh1, LINE_SEGMENT, [ent1, ent2]) → error INVALID_ENTITY_COUNT   &lt;- at fault

  expected  success
  actual    error INVALID_ENTITY_COUNT
  replay    plumbline replay reports/published/imesh/replays/elements.create-011a6958.json
  in C      reproducers/elements.create-011a6958.c</failure></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.create.again"><failure type="mismatch" message="mismatch in createEnt: createEnt leaves the wrong state: after it, getNumOfTopo gives the wrong result.">✗ elements.create.again (must): mismatch in createEnt
  Creating an element that exists gives that element with ALREADY_EXISTED and changes nothing, or one new element with
  CREATED_DUPLICATE. [iBase.h, iBase_CreationStatus]
  createEnt leaves the wrong state: after it, getNumOfTopo gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 5, BLOCKED, [143, 9, -123, 11, 0, 1, 128, -143, … 64] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]
    3  createEnt(mesh1, TETRAHEDRON, [ent2, ent5, ent3, ent1]) → entity: ent6, status: NEW
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent6]   &lt;- automatic
    6  getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10], VERTEX) → adjacent: [ent2, ent5, ent3, ent2, ent5, ent1, ent5, ent3, ent1, ent3, ent2, ent1], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
  &gt; 7  createEnt(mesh1, TETRAHEDRON, [ent2, ent5, ent3, ent1]) → entity: ent6, status: ALREADY_EXISTED   &lt;- at fault
    8  getNumOfTopo(mesh1, set1, TETRAHEDRON) → 2   &lt;- shows it

  expected  1
  actual    2
  also in   createEntArr
  replay    plumbline replay reports/published/imesh/replays/elements.create.again-0e71f188.json
  in C      reproducers/elements.create.again-0e71f188.c</failure></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.create.duplicates"><system-out>observed: ALREADY_EXISTED</system-out></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.badTopology"><skipped message="only a should"/><system-out>! elements.badTopology (should): crash in createEntArr
  POINT and ALL_TOPOLOGIES are not shapes of elements, and are refused. [iMesh guide 6, createEnt]
  createEntArr crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 3  createEntArr(mesh1, ALL_TOPOLOGIES, [ent1])   &lt;- at fault

  expected  an answer
  actual    it died of an arithmetic fault (SIGFPE)
  replay    plumbline replay reports/published/imesh/replays/elements.badTopology-d0050464.json
  in C      reproducers/elements.badTopology-d0050464.c</system-out></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.badCount"></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.badType"><skipped message="only a should"/><system-out>! entities.badType (should): mismatch in getEntArrAdj
  A value outside the enumeration of types is refused with INVALID_ENTITY_TYPE. [iMesh guide 6, table of errors]
  getEntArrAdj gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 3  getEntArrAdj(mesh1, [ent1], type: 5)   &lt;- at fault

  expected  a well-formed answer
  actual    it left adjacent_size unset
  also in   getEntAdj
  replay    plumbline replay reports/published/imesh/replays/entities.badType-dbcc3adf.json
  in C      reproducers/entities.badType-dbcc3adf.c</system-out></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.badTopology"></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.badPair"></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.topology"></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.type"></testcase>
<testcase classname="RefImpl-1.4.deletion" name="deletion.delete"><failure type="mismatch" message="mismatch in deleteEnt: deleteEnt leaves the wrong state: after it, getEntities gives the wrong result.">✗ deletion.delete (must): mismatch in deleteEnt
  A deleted entity is gone from the mesh, and every other entity stays. [iMesh.h, deleteEnt and deleteEntArr]
  deleteEnt leaves the wrong state: after it, getEntities gives the wrong result.

     1  newMesh(&quot;&quot;) → mesh1
     2  getRootSet(mesh1) → set1
     3  createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 3]) → [ent1]
     4  createVtxArr(mesh1, count: 6, BLOCKED, [1, 2, 3, 1, 2, 3, 0, 0, … 0] (18 in all)) → [ent2, ent3, ent4, ent5, ent6, ent7]
     5  createEntArr(mesh1, TETRAHEDRON, [ent1, ent6, ent3, ent2, ent1, ent4, ent3, ent5]) → entities: [ent8, ent9], statuses: [NEW, NEW]
     6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent10, … ent9] (17 in all)   &lt;- automatic
     7  getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15, ent16, ent17], VERTEX) → adjacent: [ent1, ent6, ent3, ent1, ent6, ent2, ent6, ent3, … ent5] (24 in all), offsets: [0, 3, 6, 9, 12, 15, 18, 21, 24]   &lt;- automatic
     8  deleteEnt(mesh1, ent9)
     9  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent10, … ent8] (16 in all)   &lt;- automatic
  &gt; 10  deleteEnt(mesh1, ent15)   &lt;- at fault
    11  getEntities(mesh1, set1, ALL_TYPES, TRIANGLE) → [ent10, ent11, ent12, ent13, ent14, ent16, ent18]   &lt;- shows it

  expected  [ent10, ent11, ent12, ent13, ent14, ent16, ent17] in any order
  actual    [ent10, ent11, ent12, ent13, ent14, ent16, ent18 (new, with the value 0)]
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.delete-459a48b5.json
  in C      reproducers/deletion.delete-459a48b5.c</failure></testcase>
<testcase classname="RefImpl-1.4.deletion" name="deletion.member"><skipped message="only a should"/><system-out>! deletion.member (should): mismatch in deleteEnt
  A deleted entity is in no set any more. [the data model; iBase.h, resilient iterators, counts deletion as a change to
  the set]
  deleteEnt leaves the wrong state: after it, getAdjEntIndices gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
    3  createEntSet(mesh1, isList: true) → set1
    4  addEntArrToSet(mesh1, [ent1, ent1], set1)
  &gt; 5  deleteEnt(mesh1, ent1)   &lt;- at fault
    6  getAdjEntIndices(mesh1, set1, VERTEX, POINT, VERTEX) → entities: [ent1], adjacent: [], indices: [], offsets: [0, 0]   &lt;- shows it

  expected  entities: []
  actual    entities: [ent1 (destroyed)]
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.member-20294315.json
  in C      reproducers/deletion.member-20294315.c</system-out></testcase>
<testcase classname="RefImpl-1.4.deletion" name="deletion.tagged"><skipped message="only a should"/><system-out>! deletion.tagged (should): crash in deleteEntArr
  The tag values on a deleted entity go with it, and the values on other entities stay. [the data model]
  deleteEntArr crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q_7bab&quot;, size: 1, ENTITY_HANDLE) → tag1
    3  createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0]) → [ent1, ent2, ent3, ent4]
    4  setEHData(mesh1, ent1, tag1, ent2)
  &gt; 5  deleteEntArr(mesh1, [ent2])   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   deleteEnt
  replay    plumbline replay reports/published/imesh/replays/deletion.tagged-db98bb5c.json
  in C      reproducers/deletion.tagged-db98bb5c.c</system-out></testcase>
<testcase classname="RefImpl-1.4.deletion" name="deletion.inUse"><skipped message="only a should"/><system-out>! deletion.inUse (should): mismatch in deleteEntArr
  An entity that a higher one depends on cannot be deleted. [iMesh guide 5.9, deleteEnt]
  deleteEntArr accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 4, INTERLEAVED, [1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1]) → [ent1, ent2, ent3, ent4]
    3  createVtxArr(mesh1, count: 2, INTERLEAVED, [13, 1, 0, 13, 1, 1]) → [ent5, ent6]
    4  createEntArr(mesh1, QUADRILATERAL, [ent2, ent1, ent3, ent4, ent5, ent1, ent3, ent6]) → entities: [ent7, ent8], statuses: [NEW, NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]   &lt;- automatic
  &gt; 7  deleteEntArr(mesh1, [ent1, ent7])   &lt;- at fault

  expected  an error
  actual    success
  replay    plumbline replay reports/published/imesh/replays/deletion.inUse-bd90f3e5.json
  in C      reproducers/deletion.inUse-bd90f3e5.c</system-out></testcase>
<testcase classname="RefImpl-1.4.deletion" name="deletion.side"></testcase>
<testcase classname="RefImpl-1.4.deletion" name="deletion.sides"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.table.available"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.table.set"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.first"><failure type="crash" message="crash in getEntArrAdj: getEntArrAdj crashes.">✗ adjacency.first (must): crash in getEntArrAdj
  The entities adjacent to one are those of the requested type that bound it or that it bounds, once each, and never one
  of its own type. All of them are given where the adjacency table promises all. [iMesh.h, getEntAdj and getEntArrAdj]
  getEntArrAdj crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 2, BLOCKED, [1, 2, 3, 4]) → [ent1, ent2]
    4  createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW
  &gt; 5  getEntArrAdj(mesh1, [ent2], EDGE)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getEntAdj
  replay    plumbline replay reports/published/imesh/replays/adjacency.first-12c7e76b.json
  in C      reproducers/adjacency.first-12c7e76b.c

✗ adjacency.first (must): mismatch in getEntArrAdj
  The entities adjacent to one are those of the requested type that bound it or that it bounds, once each, and never one
  of its own type. All of them are given where the adjacency table promises all. [iMesh.h, getEntAdj and getEntArrAdj]
  getEntArrAdj gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 4, INTERLEAVED, [2, 1, 0, 3, 2, 0, 3, 1, 1, 2, 2, 1]) → [ent1, ent2, ent3, ent4]
    3  createEnt(mesh1, TETRAHEDRON, [ent3, ent1, ent4, ent2]) → entity: ent5, status: NEW
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]   &lt;- automatic
    6  getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent3, ent1, ent4, ent3, ent1, ent2, ent1, ent4, ent2, ent4, ent3, ent2], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
  &gt; 7  getEntArrAdj(mesh1, [ent9, ent3], REGION) → adjacent: [ent5, ent10], offsets: [0, 1, 2]   &lt;- at fault

  expected  adjacent: known handles
  actual    adjacent: [ent5, ent10 (new, with the value 0)]
  replay    plumbline replay reports/published/imesh/replays/adjacency.first-0bea1e45.json
  in C      reproducers/adjacency.first-0bea1e45.c</failure></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.allTypes"><skipped message="only a should"/><system-out>! adjacency.allTypes (should): mismatch in getEntAdj
  Unless ALL_TYPES is refused, it gives the adjacent entities of every type. [iBase.h, iBase_ALL_TYPES; iMesh guide 6]
  getEntAdj gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 3, INTERLEAVED, [4, 0, 0, 5, 0, 0, 4, 1, 0]) → [ent1, ent2, ent3]
    3  createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent4, status: NEW
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]   &lt;- automatic
  &gt; 6  getEntAdj(mesh1, ent4, ALL_TYPES) → []   &lt;- at fault

  expected  at least [ent3, ent1, ent2]
  actual    []
  replay    plumbline replay reports/published/imesh/replays/adjacency.allTypes-5e5880a0.json
  in C      reproducers/adjacency.allTypes-5e5880a0.c

! adjacency.allTypes (should): crash in getEntAdj
  Unless ALL_TYPES is refused, it gives the adjacent entities of every type. [iBase.h, iBase_ALL_TYPES; iMesh guide 6]
  getEntAdj crashes.

     1  newMesh(&quot;&quot;) → mesh1
     2  setGeometricDimension(mesh1, dimension: 2)
     3  createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 1, 0, 1, 1, 0, 1]) → [ent1, ent2, ent3, ent4]
     4  createEnt(mesh1, QUADRILATERAL, [ent1, ent2, ent3, ent4]) → entity: ent5, status: NEW
     5  getRootSet(mesh1) → set1   &lt;- automatic
     6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]   &lt;- automatic
     7  getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent1, ent2, ent2, ent3, ent3, ent4, ent4, ent1], offsets: [0, 2, 4, 6, 8]   &lt;- automatic
     8  deleteEnt(mesh1, ent5)
     9  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9]   &lt;- automatic
  &gt; 10  getEntAdj(mesh1, ent4, ALL_TYPES)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getEntArrAdj
  replay    plumbline replay reports/published/imesh/replays/adjacency.allTypes-784c94af.json
  in C      reproducers/adjacency.allTypes-784c94af.c</system-out></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.order"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.second"><failure type="crash" message="crash in getEnt2ndAdj: getEnt2ndAdj crashes.">✗ adjacency.second (must): crash in getEnt2ndAdj
  Second adjacencies are the entities of the requested type across a bridge, once each, and never the entity itself.
  [iMesh.h, getEnt2ndAdj and getEntArr2ndAdj]
  getEnt2ndAdj crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 3, INTERLEAVED, [-143, -143, -118, -74, 0, 143, -14, 0, -17]) → [ent1, ent2, ent3]
    3  createEnt(mesh1, TRIANGLE, [ent2, ent3, ent1]) → entity: ent4, status: NEW
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]   &lt;- automatic
  &gt; 6  getEnt2ndAdj(mesh1, ent1, REGION, VERTEX)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getEntArr2ndAdj
  replay    plumbline replay reports/published/imesh/replays/adjacency.second-12e4e21a.json
  in C      reproducers/adjacency.second-12e4e21a.c</failure></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.second.sameType"><failure type="mismatch" message="mismatch in getEnt2ndAdj: getEnt2ndAdj accepts a call that it has to refuse.">✗ adjacency.second.sameType (must): mismatch in getEnt2ndAdj
  A bridge of the requested type is refused with INVALID_ARGUMENT. [iMesh.h, getEnt2ndAdj and getEntArr2ndAdj, note 1]
  getEnt2ndAdj accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
  &gt; 3  getEnt2ndAdj(mesh1, ent1, REGION, REGION) → []   &lt;- at fault

  expected  error INVALID_ARGUMENT
  actual    success, with []
  also in   getEntArr2ndAdj
  replay    plumbline replay reports/published/imesh/replays/adjacency.second.sameType-ec5c4139.json
  in C      reproducers/adjacency.second.sameType-ec5c4139.c</failure></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.indices"><failure type="crash" message="crash in getAdjEntIndices: getAdjEntIndices crashes.">✗ adjacency.indices (must): crash in getAdjEntIndices
  The indexed form lists the set&apos;s entities, what is adjacent to any of them once, and each one&apos;s indices into that.
  [iMesh.h, getAdjEntIndices]
  getAdjEntIndices crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createEntSet(mesh1, isList: false) → set1
    4  createVtx(mesh1, x: 0, y: 0, z: 1) → ent1
    5  createVtx(mesh1, x: 139, y: 9, z: 0) → ent2
    6  createEnt(mesh1, LINE_SEGMENT, [ent2, ent1]) → entity: ent3, status: NEW
    7  addEntArrToSet(mesh1, [ent1], set1)
  &gt; 8  getAdjEntIndices(mesh1, set1, VERTEX, POINT, EDGE)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/adjacency.indices-2c561549.json
  in C      reproducers/adjacency.indices-2c561549.c

✗ adjacency.indices (must): mismatch in getAdjEntIndices
  The indexed form lists the set&apos;s entities, what is adjacent to any of them once, and each one&apos;s indices into that.
  [iMesh.h, getAdjEntIndices]
  getAdjEntIndices gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 4, INTERLEAVED, [1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 1, 1]) → [ent1, ent2, ent3, ent4]
    3  createEntSet(mesh1, isList: true) → set1
    4  createEnt(mesh1, TETRAHEDRON, [ent2, ent1, ent3, ent4]) → entity: ent5, status: NEW
    5  getRootSet(mesh1) → set2   &lt;- automatic
    6  getEntities(mesh1, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent2, ent1, ent3, ent2, ent1, ent4, ent1, ent3, ent4, ent3, ent2, ent4], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
    8  addEntArrToSet(mesh1, [ent6, ent4], set1)
  &gt; 9  getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, REGION) → entities: [ent6, ent4], adjacent: [ent10, ent5], indices: [1, 0], offsets: [0, 1, 2]   &lt;- at fault

  expected  adjacent: at most [ent5]
  actual    adjacent: [ent10 (new, with the value 0), ent5]
  replay    plumbline replay reports/published/imesh/replays/adjacency.indices-aa9cb8c3.json
  in C      reproducers/adjacency.indices-aa9cb8c3.c</failure></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.add"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.add.again"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.add.list"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.add.root"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.remove"><failure type="mismatch" message="mismatch in rmvEntFromSet: rmvEntFromSet leaves the wrong state: after it, getNextEntIter gives the wrong result.">✗ sets.remove (must): mismatch in rmvEntFromSet
  An entity that is removed leaves the set and lives on, and the rest keep their order. [iMesh.h, rmvEntFromSet,
  rmvEntArrFromSet and createEntSet]
  rmvEntFromSet leaves the wrong state: after it, getNextEntIter gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 2, BLOCKED, [0, 0, 0, 0, 0, 0]) → [ent1, ent2]
    3  createEntSet(mesh1, isList: true) → set1
    4  addEntArrToSet(mesh1, [ent1, ent2], set1)
    5  initEntIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, resilient: true) → iter1
    6  getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true
  &gt; 7  rmvEntFromSet(mesh1, ent1, set1)   &lt;- at fault
    8  getNextEntIter(mesh1, iter1) → entity: null, hasData: false   &lt;- shows it

  expected  hasData: true
  actual    hasData: false
  replay    plumbline replay reports/published/imesh/replays/sets.remove-18202c6b.json
  in C      reproducers/sets.remove-18202c6b.c</failure></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.remove.copy"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.remove.absent"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.remove.root"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.contains"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.root"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.get"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.count"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.get.root"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.root"><system-out>observed: fails with INVALID_ENTITYSET_HANDLE</system-out></testcase>
<testcase classname="RefImpl-1.4.links" name="links.get"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.count"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.get.cycle"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.subtract.mixed"><system-out>observed: unordered</system-out></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.init"></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.init.resilient"></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.badPair"></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.next"><failure type="mismatch" message="mismatch in getNextEntArrIter: getNextEntArrIter gives the wrong result.">✗ iterators.next (must): mismatch in getNextEntArrIter
  An iterator gives each of its set&apos;s entities of the type and topology once, in full chunks, and then has no data.
  [iMesh.h, getNextEntIter and getNextEntArrIter]
  getNextEntArrIter gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    4  initEntArrIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1, resilient: false) → arrIter1
  &gt; 5  getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false   &lt;- at fault

  expected  hasData: true
  actual    hasData: false
  also in   getNextEntIter
  replay    plumbline replay reports/published/imesh/replays/iterators.next-dad72120.json
  in C      reproducers/iterators.next-dad72120.c</failure></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.next.list"><failure type="verdict" message="fails through the finding under iterators.next"></failure></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.resilient"><failure type="mismatch" message="mismatch in getNextEntIter: getNextEntIter gives the wrong result.">✗ iterators.resilient (must): mismatch in getNextEntIter
  A resilient iterator keeps its place when its set changes, skips what was removed, and may give what was added.
  [iBase.h, resilient iterators]
  getNextEntIter gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createEntSet(mesh1, isList: false) → set1
    4  addEntArrToSet(mesh1, [ent1], set1)
    5  initEntIter(mesh1, set1, VERTEX, POINT, resilient: true) → iter1
    6  rmvEntArrFromSet(mesh1, [ent1], set1)
  &gt; 7  getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true   &lt;- at fault

  expected  hasData: false
  actual    hasData: true
  replay    plumbline replay reports/published/imesh/replays/iterators.resilient-b80a14d1.json
  in C      reproducers/iterators.resilient-b80a14d1.c</failure></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.resilient.list"><failure type="mismatch" message="mismatch in getNextEntIter: getNextEntIter gives the wrong result.">✗ iterators.resilient.list (must): mismatch in getNextEntIter
  A resilient iterator over a list keeps its place, skips what was removed, and gives what was added. [iBase.h,
  resilient iterators]
  getNextEntIter gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
    3  createEntSet(mesh1, isList: true) → set1
    4  initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: true) → iter1
    5  addEntToSet(mesh1, ent1, set1)
  &gt; 6  getNextEntIter(mesh1, iter1) → entity: null, hasData: false   &lt;- at fault

  expected  hasData: true
  actual    hasData: false
  replay    plumbline replay reports/published/imesh/replays/iterators.resilient.list-59a572a8.json
  in C      reproducers/iterators.resilient.list-59a572a8.c</failure></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.fragile"><skipped message="unexercised: no call met its condition; a finding in the same operation may be in the way"/></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.reset"><failure type="mismatch" message="mismatch in resetEntIter: resetEntIter leaves the wrong state: after it, getNextEntIter gives the wrong result.">✗ iterators.reset (must): mismatch in resetEntIter
  A reset iterator starts again, on what its set holds now. [iMesh.h, resetEntIter and resetEntArrIter]
  resetEntIter leaves the wrong state: after it, getNextEntIter gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
    4  initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, resilient: false) → iter1
    5  getNextEntIter(mesh1, iter1) → entity: null, hasData: false
    6  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 7  resetEntIter(mesh1, iter1)   &lt;- at fault
    8  getNextEntIter(mesh1, iter1) → entity: null, hasData: false   &lt;- shows it

  expected  hasData: true
  actual    hasData: false
  replay    plumbline replay reports/published/imesh/replays/iterators.reset-b570f2a1.json
  in C      reproducers/iterators.reset-b570f2a1.c</failure></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.end"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.name.whole"><failure type="mismatch" message="mismatch in createTag: createTag refuses a call that has to succeed.">✗ tags.name.whole (must): mismatch in createTag
  Tag names are compared in full, so one that begins another names a different tag. [iMesh.h, createTag and
  getTagHandle]
  createTag refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;qb&quot;, size: 1, BYTES) → tag1
  &gt; 3  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_HANDLE) → error TAG_ALREADY_EXISTS   &lt;- at fault

  expected  success
  actual    error TAG_ALREADY_EXISTS
  replay    plumbline replay reports/published/imesh/replays/tags.name.whole-c7e3f076.json
  in C      reproducers/tags.name.whole-c7e3f076.c

✗ tags.name.whole (must): mismatch in getTagHandle
  Tag names are compared in full, so one that begins another names a different tag. [iMesh.h, createTag and
  getTagHandle]
  getTagHandle accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q7&quot;, size: 1, BYTES) → tag1
  &gt; 3  getTagHandle(mesh1, &quot;q&quot;) → tag1   &lt;- at fault

  expected  an error
  actual    success, with tag1
  replay    plumbline replay reports/published/imesh/replays/tags.name.whole-2308e528.json
  in C      reproducers/tags.name.whole-2308e528.c</failure></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.name.case"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.info"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.find.code"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.list"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.remove"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.remove.absent"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.set"><failure type="mismatch" message="mismatch in setESHData: setESHData refuses a call that has to succeed.">✗ tags.set (must): mismatch in setESHData
  Setting a value attaches the tag or replaces its value there, and changes no other value. [iMesh.h, setData and its
  typed, array and set forms]
  setESHData refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
    3  createEntSet(mesh1, isList: false) → set1
    4  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
  &gt; 5  setESHData(mesh1, ent1, tag1, set1) → error INVALID_ENTITY_HANDLE   &lt;- at fault

  expected  success
  actual    error INVALID_ENTITY_HANDLE
  also in   setESHArrData
  replay    plumbline replay reports/published/imesh/replays/tags.set-3ebd2acb.json
  in C      reproducers/tags.set-3ebd2acb.c

✗ tags.set (must): crash in setESHArrData
  Setting a value attaches the tag or replaces its value there, and changes no other value. [iMesh.h, setData and its
  typed, array and set forms]
  setESHArrData crashes.

     1  newMesh(&quot;&quot;) → mesh1
     2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
     3  createVtx(mesh1, x: 1, y: 0, z: 0) → ent2
     4  createVtx(mesh1, x: 0, y: 0, z: 1) → ent3
     5  createVtx(mesh1, x: 0, y: 1, z: 0) → ent4
     6  createEntArr(mesh1, TETRAHEDRON, [ent2, ent3, ent4, ent1]) → entities: [ent5], statuses: [NEW]
     7  getRootSet(mesh1) → set1   &lt;- automatic
     8  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]   &lt;- automatic
     9  getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent2, ent3, ent4, ent2, ent3, ent1, ent3, ent4, ent1, ent4, ent2, ent1], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
    10  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
  &gt; 11  setESHArrData(mesh1, [ent1], tag1, [set1])   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/tags.set-4c0ae8b5.json
  in C      reproducers/tags.set-4c0ae8b5.c</failure></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.get"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.get.array"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.get.bytes"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.get.unset"><failure type="crash" message="crash in getEntSetData: getEntSetData crashes.">✗ tags.get.unset (must): crash in getEntSetData
  There is no value to get where none was set, or where it was removed. [iMesh.h, getData and rmvTag]
  getEntSetData crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 2, z: 0) → ent1
    3  createEntSet(mesh1, isList: false) → set1
    4  createTag(mesh1, &quot;QBAX&quot;, size: 4, BYTES) → tag1
  &gt; 5  getEntSetData(mesh1, set1, tag1)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   free(): double free detected in tcache 2
  replay    plumbline replay reports/published/imesh/replays/tags.get.unset-35c01482.json
  in C      reproducers/tags.get.unset-35c01482.c</failure></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.wrongType"><skipped message="only a should"/><system-out>! tags.wrongType (should): crash in setESHArrData
  A call for integers, doubles or handles refuses a tag of another of these types. [iBase guide 4.1 and 6.2,
  INVALID_TAG_HANDLE]
  setESHArrData crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 1, INTEGER) → tag1
    3  createVtxArr(mesh1, count: 3, BLOCKED, [18, 19, 18, 19, 18, 19, 18, 19, 0]) → [ent1, ent2, ent3]
    4  createEntArr(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entities: [ent4], statuses: [NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]   &lt;- automatic
  &gt; 7  setESHArrData(mesh1, [ent1], tag1, [set1])   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/tags.wrongType-1cd37510.json
  in C      reproducers/tags.wrongType-1cd37510.c</system-out></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.wrongSize"><skipped message="only a should"/><system-out>! tags.wrongSize (should): mismatch in setEntSetData
  Fewer values than the tag holds are refused. [iBase guide 4.3 and 6.2, IN arrays]
  setEntSetData accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 1, BYTES) → tag1
    3  createEntSet(mesh1, isList: false) → set1
  &gt; 4  setEntSetData(mesh1, set1, tag1, [])   &lt;- at fault

  expected  an error
  actual    success
  replay    plumbline replay reports/published/imesh/replays/tags.wrongSize-c693ddab.json
  in C      reproducers/tags.wrongSize-c693ddab.c

! tags.wrongSize (should): crash in setESHArrData
  Fewer values than the tag holds are refused. [iBase guide 4.3 and 6.2, IN arrays]
  setESHArrData crashes.

     1  newMesh(&quot;&quot;) → mesh1
     2  createVtx(mesh1, x: 0, y: 0, z: 1) → ent1
     3  createVtx(mesh1, x: 0, y: 1, z: 0) → ent2
     4  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
     5  createVtx(mesh1, x: 0, y: 0, z: 0) → ent3
     6  createVtx(mesh1, x: 1, y: 0, z: 0) → ent4
     7  createEnt(mesh1, TETRAHEDRON, [ent4, ent1, ent2, ent3]) → entity: ent5, status: NEW
     8  getRootSet(mesh1) → set1   &lt;- automatic
     9  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]   &lt;- automatic
    10  getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent4, ent1, ent2, ent4, ent1, ent3, ent1, ent2, ent3, ent2, ent4, ent3], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
  &gt; 11  setESHArrData(mesh1, [ent3, ent8, ent5, ent1, ent2, ent6, ent7, ent9], tag1, [set1])   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/tags.wrongSize-b795aa74.json
  in C      reproducers/tags.wrongSize-b795aa74.c</system-out></testcase>
<testcase classname="RefImpl-1.4.files" name="files.save"><failure type="crash" message="crash in save: save crashes.">✗ files.save (must): crash in save
  A mesh can be saved, whatever sets and tags it has, and saving changes nothing in it. [iMesh.h, save]
  save crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createEntSet(mesh1, isList: false) → set1
    4  getRootSet(mesh1) → set2
    5  createTag(mesh1, &quot;q&quot;, size: 3, DOUBLE) → tag1
    6  setEntSetData(mesh1, set1, tag1, [0, 0, 180, 104, 91, 64, 74, 64, … 55] (24 in all))
  &gt; 7  save(mesh1, set2, &quot;two.vtk&quot;, &quot;&quot;)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   Writing VTK legacy output
            terminate called after throwing an instance of &apos;iBase_ErrorType&apos;
  replay    plumbline replay reports/published/imesh/replays/files.save-2bd4d939.json
  in C      reproducers/files.save-2bd4d939.c</failure></testcase>
<testcase classname="RefImpl-1.4.files" name="files.load"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.load.intoSet"><skipped message="unsupported: the target does not support it"/></testcase>
<testcase classname="RefImpl-1.4.files" name="files.sets"><system-out>observed: keeps sets</system-out></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.sides"></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.reacquire.entities"><skipped message="only a should"/><system-out>! storage.reacquire.entities (should): mismatch in optimize
  After a load, or once handles are invalidated, the entities are all there and no deleted one has come back. [iMesh.h,
  load and optimize; iMesh guide 5.1]
  optimize leaves the wrong state: after it, getEntities gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
    3  deleteEnt(mesh1, ent1)
  &gt; 4  optimize(mesh1) → true   &lt;- at fault
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent2]   &lt;- shows it

  expected  a length of 0
  actual    [ent2 (new)]
  replay    plumbline replay reports/published/imesh/replays/storage.reacquire.entities-3d0a36f9.json
  in C      reproducers/storage.reacquire.entities-3d0a36f9.c</system-out></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.reacquire.vertices"></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.reacquire.elements"><skipped message="only a should"/><system-out>! storage.reacquire.elements (should): mismatch in load
  After a load, or once handles are invalidated, the elements have the topologies and corners that they had. [iMesh.h,
  load and optimize; iMesh guide 5.1]
  load leaves the wrong state: after it, getEntArrAdj gives the wrong result.

     1  newMesh(&quot;&quot;) → mesh1
     2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
     3  createVtxArr(mesh1, count: 4, INTERLEAVED, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]) → [ent2, ent3, ent4, ent5]
     4  setVtxCoord(mesh1, ent3, x: 0, y: -1, z: 0)
     5  createEnt(mesh1, TETRAHEDRON, [ent1, ent5, ent2, ent3]) → entity: ent6, status: NEW
     6  getRootSet(mesh1) → set1   &lt;- automatic
     7  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent6]   &lt;- automatic
     8  getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10], VERTEX) → adjacent: [ent1, ent5, ent2, ent1, ent5, ent3, ent5, ent2, ent3, ent2, ent1, ent3], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
     9  newMesh(&quot;&quot;) → mesh2
    10  setGeometricDimension(mesh2, dimension: 3)
    11  save(mesh1, set1, &quot;two.vtk&quot;, &quot;&quot;)
    12  getRootSet(mesh2) → set2
  &gt; 13  load(mesh2, set2, &quot;two.vtk&quot;, &quot;&quot;)   &lt;- at fault
    14  getEntities(mesh2, set2, ALL_TYPES, ALL_TOPOLOGIES) → [ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19, ent20]   &lt;- automatic
    15  getEntArrTopo(mesh2, [ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18, ent19, ent20]) → [POINT, POINT, POINT, POINT, POINT, TRIANGLE, TRIANGLE, TRIANGLE, TRIANGLE, TETRAHEDRON]   &lt;- automatic
    16  getGeometricDimension(mesh2) → 3   &lt;- automatic
    17  getVtxArrCoords(mesh2, [ent11, ent12, ent13, ent14, ent15], INTERLEAVED) → [0, 0, 0, 1, 2, 3, 0, -1, … 12] (15 in all)   &lt;- automatic
    18  getEntArrAdj(mesh2, [ent16, ent17, ent18, ent19, ent20], VERTEX) → adjacent: [ent11, ent14, ent12, ent11, ent14, ent13, ent14, ent12, … ent13] (16 in all), offsets: [0, 3, 6, 9, 12, 16]   &lt;- shows it

  expected  an answer for which sameCells(entities, found)
  actual    success, with adjacent: [ent11, ent14, ent12, ent11, ent14, ent13, ent14, ent12, … ent13] (16 in all),
            offsets: [0, 3, 6, 9, 12, 16]
  printed   Writing VTK legacy output
            Reading VTK legacy input
            Created 0 edges, 4 tris, 0 quads, 1 tets, 0 pyrs, 0 prisms, 0 hexes
  replay    plumbline replay reports/published/imesh/replays/storage.reacquire.elements-16eb6f21.json
  in C      reproducers/storage.reacquire.elements-16eb6f21.c</system-out></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.lastError.success"><failure type="verdict" message="fails through the finding under sets.create"></failure></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.lastError.cleared"><failure type="mismatch" message="mismatch in getErrorType: getErrorType gives the wrong result.">✗ calling.lastError.cleared (must): mismatch in getErrorType
  After a call that succeeded, the last error is SUCCESS again, whatever failed before. [iMesh.h, getErrorType]
  getErrorType gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 0, type: -1) → error INVALID_ARGUMENT
    3  createVtxArr(mesh1, count: 0, INTERLEAVED, []) → []
  &gt; 4  getErrorType(mesh1) → 19   &lt;- at fault

  expected  0
  actual    19
  replay    plumbline replay reports/published/imesh/replays/calling.lastError.cleared-608a8b97.json
  in C      reproducers/calling.lastError.cleared-608a8b97.c</failure></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.lastError"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.description"><failure type="crash" message="crash in getDescription: getDescription crashes.">✗ calling.description (must): crash in getDescription
  The description of the last error can be asked for at any time. [iMesh.h, getDescription]
  getDescription crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 3  getDescription(mesh1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/calling.description-9a3f8825.json
  in C      reproducers/calling.description-9a3f8825.c</failure></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.description.text"><system-out>observed: some text</system-out></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.create"></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.destroy"><failure type="crash" message="crash in dtor: dtor crashes.">✗ instance.destroy (must): crash in dtor
  An instance can be destroyed whatever it holds, and other instances live on. [iMesh.h, dtor]
  dtor crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createEntSet(mesh1, isList: false) → set1
    4  createEntSet(mesh1, isList: true) → set2
    5  subtract(mesh1, set1, set2) → set3
    6  initEntIter(mesh1, set3, ALL_TYPES, ALL_TOPOLOGIES, resilient: false) → iter1
  &gt; 7  dtor(mesh1)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   free(): double free detected in tcache 2
  replay    plumbline replay reports/published/imesh/replays/instance.destroy-727cbe0f.json
  in C      reproducers/instance.destroy-727cbe0f.c</failure></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.dimension.occupied"><system-out>observed: fails with FAILURE</system-out></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.dimension.emptied"><skipped message="only a should"/><system-out>! instance.dimension.emptied (should): mismatch in setGeometricDimension
  An instance whose vertices have all been deleted is empty again, and takes a geometric dimension. [iMesh.h,
  setGeometricDimension]
  setGeometricDimension refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
    3  deleteEntArr(mesh1, [ent1])
  &gt; 4  setGeometricDimension(mesh1, dimension: 2) → error FAILURE   &lt;- at fault

  expected  success
  actual    error FAILURE
  replay    plumbline replay reports/published/imesh/replays/instance.dimension.emptied-2b871ac1.json
  in C      reproducers/instance.dimension.emptied-2b871ac1.c</system-out></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.storageOrder"></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.storageOrder.choice"><system-out>observed: INTERLEAVED</system-out></testcase>
<testcase classname="RefImpl-1.4.instance" name="instance.optimize.handles"><system-out>observed: invalidates them</system-out></testcase>
<testcase classname="RefImpl-1.4.vertices" name="vertices.get.flat"></testcase>
<testcase classname="RefImpl-1.4.vertices" name="vertices.get.array"></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.topologies"><system-out>observed: HEXAHEDRON or LINE_SEGMENT or PRISM or PYRAMID or QUADRILATERAL or TETRAHEDRON or TRIANGLE</system-out></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.create.fromSides"></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.create.septahedron"><skipped message="unsupported: the target does not support it"/><system-out>observed: is not supported</system-out></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.count.type"></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.count.topology"></testcase>
<testcase classname="RefImpl-1.4.entities" name="elements.sides.made"><system-out>observed: all or none or some</system-out></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.get.root"></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.get.list"></testcase>
<testcase classname="RefImpl-1.4.entities" name="entities.get"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.table"><failure type="verdict" message="fails through the finding under sets.create"></failure></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.table.cells"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.table.size"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.second.ownType"><failure type="mismatch" message="mismatch in getEnt2ndAdj: getEnt2ndAdj accepts a call that it has to refuse.">✗ adjacency.second.ownType (must): mismatch in getEnt2ndAdj
  For a single entity, a bridge of its own type is refused with INVALID_ARGUMENT. [iMesh.h, getEnt2ndAdj, note 1]
  getEnt2ndAdj accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 3  getEnt2ndAdj(mesh1, ent1, VERTEX, REGION) → []   &lt;- at fault

  expected  error INVALID_ARGUMENT
  actual    success, with []
  replay    plumbline replay reports/published/imesh/replays/adjacency.second.ownType-bcbee7d0.json
  in C      reproducers/adjacency.second.ownType-bcbee7d0.c</failure></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.indices.badPair"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.create"><failure type="crash" message="crash in createEntSet: createEntSet crashes.">✗ sets.create (must): crash in createEntSet
  A new set is empty, of the kind that was asked for, and has no tags or links. [iMesh.h, createEntSet]
  createEntSet crashes.

    1  newMesh(&quot;&quot;) → mesh1
  &gt; 2  createEntSet(mesh1, isList: false)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getErrorType, getDescription, getGeometricDimension, getAdjTable, getTagHandle
  replay    plumbline replay reports/published/imesh/replays/sets.create-a58e84ae.json
  in C      reproducers/sets.create-a58e84ae.c</failure></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.destroy.root"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.destroy.contained"><skipped message="only a should"/><system-out>! sets.destroy.contained (should): mismatch in destroyEntSet
  A destroyed set is no longer contained in any other. [iBase guide 5.1, destroyEntSet]
  destroyEntSet leaves the wrong state: after it, destroyTag refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
    3  createEntSet(mesh1, isList: false) → set1
    4  createTag(mesh1, &quot;Q&quot;, size: 8, INTEGER) → tag2
    5  setEntSetData(mesh1, set1, tag2, [0, 0, 0, 0, 0, 0, 0, 0, … 0] (32 in all))
    6  getRootSet(mesh1) → set2
    7  unite(mesh1, set2, set2) → set3
  &gt; 8  destroyEntSet(mesh1, set1)   &lt;- at fault
    9  destroyTag(mesh1, tag2, forced: false) → error TAG_IN_USE   &lt;- shows it

  expected  success
  actual    error TAG_IN_USE
  replay    plumbline replay reports/published/imesh/replays/sets.destroy.contained-32f2c571.json
  in C      reproducers/sets.destroy.contained-32f2c571.c</system-out></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.destroy.linked"><skipped message="only a should"/><system-out>! sets.destroy.linked (should): mismatch in destroyEntSet
  A destroyed set is no longer the parent or the child of any other, and those others live on. [iBase guide 5.1,
  destroyEntSet]
  destroyEntSet leaves the wrong state: after it, destroyTag refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createEntSet(mesh1, isList: false) → set1
    4  addPrntChld(mesh1, set1, set1)
    5  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
    6  setEntSetESHData(mesh1, set1, tag1, set1)
  &gt; 7  destroyEntSet(mesh1, set1)   &lt;- at fault
    8  destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE   &lt;- shows it

  expected  success
  actual    error TAG_IN_USE
  replay    plumbline replay reports/published/imesh/replays/sets.destroy.linked-6b75792c.json
  in C      reproducers/sets.destroy.linked-6b75792c.c</system-out></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.destroy.tagged"><skipped message="only a should"/><system-out>! sets.destroy.tagged (should): mismatch in destroyEntSet
  The tag values on a destroyed set go with it. [the data model]
  destroyEntSet leaves the wrong state: after it, getAllEntSetTags gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 1, INTEGER) → tag1
    3  createEntSet(mesh1, isList: false) → set1
    4  setEntSetIntData(mesh1, set1, tag1, value: 0)
  &gt; 5  destroyEntSet(mesh1, set1)   &lt;- at fault
    6  createEntSet(mesh1, isList: false) → set2
    7  getAllEntSetTags(mesh1, set2) → [tag1]   &lt;- shows it

  expected  at most []
  actual    [tag1]
  replay    plumbline replay reports/published/imesh/replays/sets.destroy.tagged-87ba17e7.json
  in C      reproducers/sets.destroy.tagged-87ba17e7.c</system-out></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.destroy"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.kind"></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.kind.root"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.cycle"><system-out>observed: succeeds</system-out></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.add.again"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.add"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.remove"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.remove.absent"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.test.root"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.test.direct"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.test"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.add.twice"><system-out>observed: once</system-out></testcase>
<testcase classname="RefImpl-1.4.links" name="links.add.again"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.add.cycle"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.add.self"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.add"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.remove"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.remove.absent"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.test.direct"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.test"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.subtract.root"><skipped message="only a should"/><system-out>! booleans.subtract.root (should): crash in subtract
  In subtract, the root set counts as an unordered set of all entities and all other sets. [iBase guide 2 and 5.3]
  subtract crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createVtx(mesh1, x: 1, y: 2, z: 0) → ent1
  &gt; 4  subtract(mesh1, set1, set1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/booleans.subtract.root-00215c9c.json
  in C      reproducers/booleans.subtract.root-00215c9c.c</system-out></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.subtract.lists"><skipped message="only a should"/><system-out>! booleans.subtract.lists (should): mismatch in subtract
  The result of subtract is a list only if both inputs are; in lists, the last copies go first. [iBase guide 5.3]
  subtract leaves the wrong state: after it, getNumOfType gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createEntSet(mesh1, isList: true) → set1
    4  createEntSet(mesh1, isList: false) → set2
    5  addEntArrToSet(mesh1, [ent1, ent1], set1)
    6  addEntArrToSet(mesh1, [ent1], set2)
  &gt; 7  subtract(mesh1, set1, set2) → set3   &lt;- at fault
    8  isList(mesh1, set3) → false   &lt;- automatic
    9  getNumOfType(mesh1, set3, VERTEX) → 0   &lt;- shows it

  expected  1
  actual    0
  replay    plumbline replay reports/published/imesh/replays/booleans.subtract.lists-e5c0241d.json
  in C      reproducers/booleans.subtract.lists-e5c0241d.c</system-out></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.subtract"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.intersect.root"><skipped message="only a should"/><system-out>! booleans.intersect.root (should): crash in intersect
  In intersect, the root set counts as an unordered set of all entities and all other sets. [iBase guide 2 and 5.3]
  intersect crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  getRootSet(mesh1) → set1
  &gt; 4  intersect(mesh1, set1, set1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/booleans.intersect.root-169e9831.json
  in C      reproducers/booleans.intersect.root-169e9831.c</system-out></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.intersect.lists"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.intersect"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.unite.root"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.unite.lists"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.unite"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.create.taken"><skipped message="only a should"/><system-out>! tags.create.taken (should): mismatch in createTag
  A name that a tag has already is refused with TAG_ALREADY_EXISTS, whatever the size and type. [iBase guide 4.2 and
  6.2, createTag]
  createTag accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;qZb_xy_a_77b_ba_ay7axZy_7Zabbbyyby7xxZ_axxba_ZaxaZ&quot;… (120 characters), size: 1, ENTITY_HANDLE) → tag1
  &gt; 3  createTag(mesh1, &quot;qZb_xy_a_77b_ba_ay7axZy_7Zabbbyyby7xxZ_axxba_ZaxaZ&quot;… (120 characters), size: 1, ENTITY_HANDLE) → tag2   &lt;- at fault

  expected  error TAG_ALREADY_EXISTS
  actual    success, with tag2 (new)
  replay    plumbline replay reports/published/imesh/replays/tags.create.taken-61d9c7b1.json
  in C      reproducers/tags.create.taken-61d9c7b1.c</system-out></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.create.invalid"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.create"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.destroy.inUse"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.destroy.code"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.destroy.forced"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.destroy"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.find"><failure type="mismatch" message="mismatch in getTagHandle: getTagHandle refuses a call that has to succeed.">✗ tags.find (must): mismatch in getTagHandle
  A tag is found by its name. [iMesh.h, getTagHandle]
  getTagHandle refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;qab_Zb__x_yxbZ7y_7x_ZZ_yyZxaa_aa_y_7aZx_xbxxxyxayZ&quot;… (120 characters), size: 1, ENTITY_HANDLE) → tag1
  &gt; 3  getTagHandle(mesh1, &quot;qab_Zb__x_yxbZ7y_7x_ZZ_yyZxaa_aa_y_7aZx_xbxxxyxayZ&quot;… (120 characters)) → error TAG_NOT_FOUND   &lt;- at fault

  expected  success
  actual    error TAG_NOT_FOUND
  replay    plumbline replay reports/published/imesh/replays/tags.find-ecb33ec5.json
  in C      reproducers/tags.find-ecb33ec5.c

✗ tags.find (must): mismatch in getTagHandle
  A tag is found by its name. [iMesh.h, getTagHandle]
  getTagHandle gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
    3  createTag(mesh1, &quot;qa&quot;, size: 1, ENTITY_HANDLE) → tag2
  &gt; 4  getTagHandle(mesh1, &quot;q&quot;) → tag2   &lt;- at fault

  expected  tag1
  actual    tag2
  replay    plumbline replay reports/published/imesh/replays/tags.find-bcd37d2e.json
  in C      reproducers/tags.find-bcd37d2e.c</failure></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.find.unknown"><failure type="verdict" message="fails through the finding under sets.create"></failure></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.own"><skipped message="unexercised: no call met its condition"/></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.bytes"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.save.unwritable"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.save.code"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.save.set"><skipped message="unsupported: the target does not support it"/></testcase>
<testcase classname="RefImpl-1.4.files" name="files.load.missing"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.load.code"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.load.more"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.refusal"><skipped message="only a should"/><system-out>! calling.refusal (should): mismatch in createVtxArr
  A call that reports an error changes nothing. [the data model]
  createVtxArr reports an error and changes the state anyway: after it, getAdjEntIndices gives the wrong
  result.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]
  &gt; 4  createVtxArr(mesh1, count: 1, order: -1, [0, 0, 0]) → error INVALID_ARGUMENT   &lt;- at fault
    5  getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, VERTEX) → entities: [ent1, ent2], adjacent: [], indices: [], offsets: [0, 0, 0]   &lt;- shows it

  expected  entities: [ent1]
  actual    entities: [ent1, ent2 (new)]
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-219cb56d.json
  in C      reproducers/calling.refusal-219cb56d.c

! calling.refusal (should): mismatch in createEntArr
  A call that reports an error changes nothing. [the data model]
  createEntArr reports an error and changes the state anyway: after it, getEntArrAdj gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 1, 0, 1, 1]) → [ent1, ent2, ent3]
    4  createVtx(mesh1, x: 0, y: 1, z: 0) → ent4
  &gt; 5  createEntArr(mesh1, QUADRILATERAL, [ent1, ent2, ent3, ent4]) → error NOT_SUPPORTED   &lt;- at fault
    6  getEntArrAdj(mesh1, [ent2], ALL_TYPES) → adjacent: [ent5, ent6, ent7], offsets: [0, 3]   &lt;- shows it

  expected  adjacent: known handles
  actual    adjacent: [ent5 (new), ent6 (new), ent7 (new)]
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-25d3d5f3.json
  in C      reproducers/calling.refusal-25d3d5f3.c

! calling.refusal (should): mismatch in setVtxArrCoords
  A call that reports an error changes nothing. [the data model]
  setVtxArrCoords reports an error and changes the state anyway: after it, getVtxCoord gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 8, BLOCKED, [1, 2, 1, 2, 1, 2, 1, 2, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]
    3  createEntArr(mesh1, HEXAHEDRON, [ent4, ent3, ent1, ent2, ent8, ent7, ent5, ent6]) → entities: [ent9], statuses: [NEW]
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (15 in all)   &lt;- automatic
    6  getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13, ent14, ent15], VERTEX) → adjacent: [ent4, ent3, ent7, ent8, ent3, ent1, ent5, ent7, … ent6] (24 in all), offsets: [0, 4, 8, 12, 16, 20, 24]   &lt;- automatic
  &gt; 7  setVtxArrCoords(mesh1, [ent9, ent1], INTERLEAVED, [0, 0, 0, 0, 0, 0]) → error INVALID_ENTITY_HANDLE   &lt;- at fault
    8  getVtxCoord(mesh1, ent1) → x: 0, y: 0, z: 0   &lt;- shows it

  expected  x: 1
  actual    x: 0
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-431d483c.json
  in C      reproducers/calling.refusal-431d483c.c

! calling.refusal (should): mismatch in deleteEntArr
  A call that reports an error changes nothing. [the data model]
  deleteEntArr reports an error and changes the state anyway: after it, getEntities gives the wrong result.

     1  newMesh(&quot;&quot;) → mesh1
     2  createVtxArr(mesh1, count: 4, INTERLEAVED, [4, 0, 0, 3, 1, 0, 3, 0, 1, 4, 1, 1]) → [ent1, ent2, ent3, ent4]
     3  createEnt(mesh1, TETRAHEDRON, [ent3, ent4, ent1, ent2]) → entity: ent5, status: NEW
     4  getRootSet(mesh1) → set1   &lt;- automatic
     5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]   &lt;- automatic
     6  getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent3, ent4, ent1, ent3, ent4, ent2, ent4, ent1, ent2, ent1, ent3, ent2], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
     7  deleteEntArr(mesh1, [ent5])
     8  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9]   &lt;- automatic
  &gt;  9  deleteEntArr(mesh1, [ent8, ent1]) → error FAILURE   &lt;- at fault
    10  createEnt(mesh1, TETRAHEDRON, [ent7, ent8, ent9, ent6]) → entity: ent10, status: NEW
    11  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent9, ent10]   &lt;- shows it

  expected  a length of 9
  actual    [ent1, ent2, ent3, ent4, ent6, ent7, ent9, ent10]
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-30b9de4a.json
  in C      reproducers/calling.refusal-30b9de4a.c</system-out></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.memory"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.array.null"><failure type="crash" message="crash in createVtxArr: createVtxArr crashes when vertices is passed as nullWithCount.">✗ calling.array.null (must): crash in createVtxArr
  An output array whose pointer is NULL is allocated, whatever its allocated count says. [iBase.h, array trio]
  createVtxArr crashes when vertices is passed as nullWithCount.

    1  newMesh(&quot;&quot;) → mesh1
  &gt; 2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0])  (vertices passed as nullWithCount)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getAdjTable, getEntArrAdj
  replay    plumbline replay reports/published/imesh/replays/calling.array.null-1cc89fc3.json
  in C      reproducers/calling.array.null-1cc89fc3.c</failure></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.array.zero"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.array.exact"><failure type="crash" message="crash in getEntities: getEntities crashes when entities is passed as exactBuffer.">✗ calling.array.exact (must): crash in getEntities
  A caller&apos;s array that is just large enough is used. [iBase.h, array trio]
  getEntities crashes when entities is passed as exactBuffer.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createVtxArr(mesh1, count: 3, BLOCKED, [6, 7, 8, 6, 7, 8, 6, 7, 8]) → [ent1, ent2, ent3]
    4  deleteEntArr(mesh1, [ent1])
  &gt; 5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as exactBuffer)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   terminate called after throwing an instance of &apos;iBase_ErrorType&apos;
  replay    plumbline replay reports/published/imesh/replays/calling.array.exact-21972d31.json
  in C      reproducers/calling.array.exact-21972d31.c</failure></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.array.roomy"><failure type="crash" message="crash in getEntities: getEntities crashes when entities is passed as roomyBuffer.">✗ calling.array.roomy (must): crash in getEntities
  A caller&apos;s array with room to spare is used, and the occupied size is that of the result. [iBase.h, array trio]
  getEntities crashes when entities is passed as roomyBuffer.

     1  newMesh(&quot;&quot;) → mesh1
     2  createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 0, 0, 0, 0, 0, 0, 0]) → [ent1, ent2, ent3]
     3  createVtxArr(mesh1, count: 2, INTERLEAVED, [0, 0, 0, 0, 0, 0]) → [ent4, ent5]
     4  deleteEntArr(mesh1, [ent3, ent5, ent1])
     5  deleteEnt(mesh1, ent2)
     6  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent6]
     7  getRootSet(mesh1) → set1
     8  deleteEnt(mesh1, ent6)
     9  deleteEnt(mesh1, ent4)
  &gt; 10  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as roomyBuffer)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   terminate called after throwing an instance of &apos;iBase_ErrorType&apos;
  replay    plumbline replay reports/published/imesh/replays/calling.array.roomy-4afcdf71.json
  in C      reproducers/calling.array.roomy-4afcdf71.c</failure></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.array.small"><failure type="crash" message="crash in getAdjEntIndices: getAdjEntIndices crashes when entities is passed as smallBuffer.">✗ calling.array.small (must): crash in getAdjEntIndices
  A caller&apos;s array that is too small for the result is an error. [iBase.h, array trio]
  getAdjEntIndices crashes when entities is passed as smallBuffer.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 0, 1, 0, 1, 0, 1, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]
  &gt; 4  getAdjEntIndices(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, VERTEX)  (entities passed as smallBuffer)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   terminate called after throwing an instance of &apos;iBase_ErrorType&apos;
  also in   getEntities
  replay    plumbline replay reports/published/imesh/replays/calling.array.small-ab53b8d7.json
  in C      reproducers/calling.array.small-ab53b8d7.c</failure></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.string.nul"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.string.unterminated"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.string.blanks"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.string.short"></testcase>
<testcase classname="RefImpl-1.4.calling" name="calling.flag"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.aMinusC"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.aMinusD"><skipped message="unexercised: another finding is in its way"/></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.aIntersectC"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.aUniteC"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.aIntersectD"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.aUniteD"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.dMinusE"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.dIntersectE"></testcase>
<testcase classname="RefImpl-1.4.booleans" name="booleans.example.dUniteE"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.example"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.example.sets"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.4.files" name="files.example.TRIANGLE"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.example.QUADRILATERAL"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.example.PYRAMID"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.example.PRISM"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.example.HEXAHEDRON"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.example.tetrahedra"></testcase>
<testcase classname="RefImpl-1.4.adjacency" name="adjacency.example.mixed"></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.example.flat"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.4.sets" name="sets.example"></testcase>
<testcase classname="RefImpl-1.4.iterators" name="iterators.example.resilient"></testcase>
<testcase classname="RefImpl-1.4.links" name="links.example"></testcase>
<testcase classname="RefImpl-1.4.containment" name="containment.example"></testcase>
<testcase classname="RefImpl-1.4.tags" name="tags.example"></testcase>
<testcase classname="RefImpl-1.4.files" name="files.example.tagged"></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.example.TETRAHEDRON"></testcase>
<testcase classname="RefImpl-1.4.elements" name="elements.example.POLYHEDRON"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.memory.vertices"><skipped message="only a should"/><system-out>! storage.memory.vertices (should): memory fault in deleteEnt
  Memory stays bounded under creating and deleting vertices, once the implementation has been allowed to compact.
  [iMesh.h, optimize; the 2010 discussion of delete and destroy]
  deleteEnt or another call of the cycle leaves storage behind.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createVtx(mesh1, x: 1, y: 2, z: 3) → ent1
  &gt; 4  deleteEnt(mesh1, ent1)   &lt;- at fault

  expected  storage that stays bounded
  actual    memory grows by about 200 bytes each time that the cycle is repeated
  replay    plumbline replay reports/published/imesh/replays/storage.memory.vertices-c07418b3.json
  in C      reproducers/storage.memory.vertices-c07418b3.c</system-out></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.memory.elements"><skipped message="unexercised: another finding is in its way, under instance.optimize"/></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.memory.sets"></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.memory.members"></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.memory.links"></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.memory.iterators"></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.memory.tags"></testcase>
<testcase classname="RefImpl-1.4.storage" name="storage.file"></testcase>
</testsuite>
<testsuite name="RefImpl-1.2" tests="202" failures="31" errors="0" skipped="38" time="93.329" timestamp="2026-12-30T02:00:38">
<properties><property name="seed" value="1"/><property name="verdict" value="fails"/><property name="calls" value="384159"/></properties>
<testcase classname="RefImpl-1.2.calling" name="calling.emptyArray"></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.staleHandle"><system-out>observed: crashes or fails with INVALID_TAG_HANDLE or succeeds</system-out></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.options"></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.root"></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.dimension"></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.dimension.set"><failure type="mismatch" message="mismatch in setGeometricDimension: setGeometricDimension leaves the wrong state: after it, getNumEntSets refuses a call that has to succeed.">✗ instance.dimension.set (must): mismatch in setGeometricDimension
  An instance without vertices takes the geometric dimension 2 or 3, and keeps its sets and tags. [iMesh.h,
  setGeometricDimension]
  setGeometricDimension leaves the wrong state: after it, getNumEntSets refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createEntSet(mesh1, isList: false) → set1
  &gt; 4  setGeometricDimension(mesh1, dimension: 2)   &lt;- at fault
    5  getRootSet(mesh1) → set2   &lt;- automatic
    6  getNumEntSets(mesh1, set2, hops: 0) → error NO_MESH_DATA   &lt;- shows it

  expected  success
  actual    error NO_MESH_DATA
  replay    plumbline replay reports/published/imesh/replays/instance.dimension.set-a4c4e3ac.json
  in C      reproducers/instance.dimension.set-a4c4e3ac.c</failure></testcase>
<testcase classname="RefImpl-1.2.vertices" name="vertices.create"><failure type="verdict" message="fails through the finding under sets.create"></failure></testcase>
<testcase classname="RefImpl-1.2.vertices" name="vertices.get"></testcase>
<testcase classname="RefImpl-1.2.vertices" name="vertices.set"></testcase>
<testcase classname="RefImpl-1.2.vertices" name="vertices.notVertex"></testcase>
<testcase classname="RefImpl-1.2.vertices" name="vertices.badOrder"></testcase>
<testcase classname="RefImpl-1.2.vertices" name="vertices.badCount"><skipped message="only a should"/><system-out>! vertices.badCount (should): mismatch in createVtxArr
  A coordinate array that is too short for its vertices is refused. [iMesh guide 6, IN arrays]
  createVtxArr accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
  &gt; 3  createVtxArr(mesh1, count: 1, BLOCKED, [0]) → [ent1]   &lt;- at fault

  expected  an error
  actual    success, with [ent1 (new)]
  replay    plumbline replay reports/published/imesh/replays/vertices.badCount-09922456.json
  in C      reproducers/vertices.badCount-09922456.c</system-out></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.create"><failure type="mismatch" message="mismatch in createEntArr: createEntArr refuses a call that has to succeed.">✗ elements.create (must): mismatch in createEntArr
  An element made from vertices is a new entity of that topology with those corners, and its status is NEW. [iMesh.h,
  createEnt and createEntArr]
  createEntArr refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 3, BLOCKED, [4, 5, 4, 5, 2, 2]) → [ent1, ent2, ent3]
  &gt; 4  createEntArr(mesh1, TRIANGLE, [ent3, ent2, ent1]) → error INVALID_ENTITY_COUNT   &lt;- at fault

  expected  success
  actual    error INVALID_ENTITY_COUNT
  replay    plumbline replay reports/published/imesh/replays/elements.create-ec342ba3.json
  in C      reproducers/elements.create-ec342ba3.c

✗ elements.create (must): crash in createEntArr
  An element made from vertices is a new entity of that topology with those corners, and its status is NEW. [iMesh.h,
  createEnt and createEntArr]
  createEntArr crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createVtxArr(mesh1, count: 2, INTERLEAVED, [5, 0, 0, 5, 1, 0]) → [ent2, ent3]
  &gt; 4  createEntArr(mesh1, LINE_SEGMENT, [ent1, ent2])   &lt;- at fault

  expected  an answer
  actual    it died of an arithmetic fault (SIGFPE)
  replay    plumbline replay reports/published/imesh/replays/elements.create-60e0f8f9.json
  in C      reproducers/elements.create-60e0f8f9.c

✗ elements.create (must): mismatch in createEnt
  An element made from vertices is a new entity of that topology with those corners, and its status is NEW. [iMesh.h,
  createEnt and createEntArr]
  createEnt leaves the wrong state: after it, getNumOfType gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createVtxArr(mesh1, count: 4, BLOCKED, [0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1]) → [ent1, ent2, ent3, ent4]
  &gt; 4  createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent3, ent4]) → entity: ent5, status: NEW   &lt;- at fault
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent1, ent2, ent3, ent2, ent1, ent4, ent3, ent2, ent4, ent1, ent3, ent4], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
    8  getNumOfType(mesh1, set1, ALL_TYPES) → 5   &lt;- shows it

  expected  9
  actual    5
  also in   createEntArr
  replay    plumbline replay reports/published/imesh/replays/elements.create-51023486.json
  in C      reproducers/elements.create-51023486.c</failure></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.create.again"><failure type="mismatch" message="mismatch in createEnt: createEnt leaves the wrong state: after it, getNumOfTopo gives the wrong result.">✗ elements.create.again (must): mismatch in createEnt
  Creating an element that exists gives that element with ALREADY_EXISTED and changes nothing, or one new element with
  CREATED_DUPLICATE. [iBase.h, iBase_CreationStatus]
  createEnt leaves the wrong state: after it, getNumOfTopo gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createVtxArr(mesh1, count: 2, BLOCKED, [1, 2, 3, 4, 5, 6]) → [ent2, ent3]
    4  createEnt(mesh1, TRIANGLE, [ent1, ent3, ent2]) → entity: ent4, status: NEW
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]   &lt;- automatic
  &gt; 7  createEnt(mesh1, TRIANGLE, [ent1, ent3, ent2]) → entity: ent4, status: ALREADY_EXISTED   &lt;- at fault
    8  getNumOfTopo(mesh1, set1, TRIANGLE) → 2   &lt;- shows it

  expected  1
  actual    2
  replay    plumbline replay reports/published/imesh/replays/elements.create.again-514a81a7.json
  in C      reproducers/elements.create.again-514a81a7.c</failure></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.create.duplicates"><system-out>observed: ALREADY_EXISTED</system-out></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.badTopology"><skipped message="only a should"/><system-out>! elements.badTopology (should): crash in createEntArr
  POINT and ALL_TOPOLOGIES are not shapes of elements, and are refused. [iMesh guide 6, createEnt]
  createEntArr crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 16777217, y: 0, z: 69) → ent1
    3  createVtxArr(mesh1, count: 1, INTERLEAVED, [5, 0, 1]) → [ent2]
  &gt; 4  createEntArr(mesh1, ALL_TOPOLOGIES, [ent2])   &lt;- at fault

  expected  an answer
  actual    it died of an arithmetic fault (SIGFPE)
  replay    plumbline replay reports/published/imesh/replays/elements.badTopology-49587dda.json
  in C      reproducers/elements.badTopology-49587dda.c</system-out></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.badCount"></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.badType"><skipped message="only a should"/><system-out>! entities.badType (should): mismatch in getEntArrAdj
  A value outside the enumeration of types is refused with INVALID_ENTITY_TYPE. [iMesh guide 6, table of errors]
  getEntArrAdj gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 3  getEntArrAdj(mesh1, [ent1], type: -1)   &lt;- at fault

  expected  a well-formed answer
  actual    it left adjacent_size unset
  also in   getEntAdj
  replay    plumbline replay reports/published/imesh/replays/entities.badType-d0fd2e26.json
  in C      reproducers/entities.badType-d0fd2e26.c</system-out></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.badTopology"></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.badPair"></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.topology"></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.type"></testcase>
<testcase classname="RefImpl-1.2.deletion" name="deletion.delete"><failure type="mismatch" message="mismatch in deleteEnt: deleteEnt leaves the wrong state: after it, getEntities gives the wrong result.">✗ deletion.delete (must): mismatch in deleteEnt
  A deleted entity is gone from the mesh, and every other entity stays. [iMesh.h, deleteEnt and deleteEntArr]
  deleteEnt leaves the wrong state: after it, getEntities gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1]) → [ent1, ent2, ent3, ent4]
    4  createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent4, ent2, ent3, ent4]) → entities: [ent5, ent6], statuses: [NEW, NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]   &lt;- automatic
  &gt; 7  deleteEnt(mesh1, ent5)   &lt;- at fault
    8  getEntities(mesh1, set1, FACE, TRIANGLE) → [ent7]   &lt;- shows it

  expected  [ent6]
  actual    [ent7 (new, with the value 0)]
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.delete-d3616f53.json
  in C      reproducers/deletion.delete-d3616f53.c</failure></testcase>
<testcase classname="RefImpl-1.2.deletion" name="deletion.member"><skipped message="only a should"/><system-out>! deletion.member (should): mismatch in deleteEnt
  A deleted entity is in no set any more. [the data model; iBase.h, resilient iterators, counts deletion as a change to
  the set]
  deleteEnt leaves the wrong state: after it, getAdjEntIndices gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createVtxArr(mesh1, count: 2, INTERLEAVED, [0, 0, 0, 0, 0, 0]) → [ent1, ent2]
    4  createEntSet(mesh1, isList: true) → set1
    5  addEntArrToSet(mesh1, [ent1, ent1], set1)
  &gt; 6  deleteEnt(mesh1, ent1)   &lt;- at fault
    7  getAdjEntIndices(mesh1, set1, ALL_TYPES, POINT, VERTEX) → entities: [ent1], adjacent: [], indices: [], offsets: [0, 0]   &lt;- shows it

  expected  entities: []
  actual    entities: [ent1 (destroyed)]
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.member-2a2cc6db.json
  in C      reproducers/deletion.member-2a2cc6db.c</system-out></testcase>
<testcase classname="RefImpl-1.2.deletion" name="deletion.tagged"><skipped message="only a should"/><system-out>! deletion.tagged (should): crash in deleteEnt
  The tag values on a deleted entity go with it, and the values on other entities stay. [the data model]
  deleteEnt crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 2, y: 1, z: 0) → ent1
    3  createVtxArr(mesh1, count: 6, INTERLEAVED, [2, 0, 0, 1, 1, 0, 2, 1, … 1] (18 in all)) → [ent2, ent3, ent4, ent5, ent6, ent7]
    4  createTag(mesh1, &quot;qZ&quot;, size: 9, ENTITY_HANDLE) → tag1
    5  setEHArrData(mesh1, [ent2], tag1, [ent2, ent1, ent1, ent1, ent1, ent1, ent1, ent1, ent1])
  &gt; 6  deleteEnt(mesh1, ent1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.tagged-b4cf4631.json
  in C      reproducers/deletion.tagged-b4cf4631.c</system-out></testcase>
<testcase classname="RefImpl-1.2.deletion" name="deletion.inUse"><skipped message="only a should"/><system-out>! deletion.inUse (should): mismatch in deleteEnt
  An entity that a higher one depends on cannot be deleted. [iMesh guide 5.9, deleteEnt]
  deleteEnt accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4, 5, 6]) → [ent2, ent3]
    4  createEnt(mesh1, TRIANGLE, [ent1, ent3, ent2]) → entity: ent4, status: NEW
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4]   &lt;- automatic
  &gt; 7  deleteEnt(mesh1, ent3)   &lt;- at fault

  expected  an error
  actual    success
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.inUse-bb22afce.json
  in C      reproducers/deletion.inUse-bb22afce.c</system-out></testcase>
<testcase classname="RefImpl-1.2.deletion" name="deletion.side"><skipped message="only a should"/><system-out>! deletion.side (should): mismatch in deleteEnt
  An edge or face that bounds a higher element either cannot be deleted, or goes and leaves that element whole. [iMesh
  guide 5.9, deleteEnt]
  deleteEnt leaves the wrong state: after it, getAdjTable gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createVtxArr(mesh1, count: 9, BLOCKED, [2, 1, 2, 1, 2, 1, 2, 1, … 2] (27 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]
    4  createEntArr(mesh1, TETRAHEDRON, [ent2, ent9, ent5, ent3, ent1, ent3, ent2, ent5]) → entities: [ent10, ent11], statuses: [NEW, NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent11] (18 in all)   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent12, ent13, ent14, ent15, ent16, ent17, ent18], VERTEX) → adjacent: [ent2, ent9, ent5, ent9, ent2, ent3, ent5, ent9, … ent5] (21 in all), offsets: [0, 3, 6, 9, 12, 15, 18, 21]   &lt;- automatic
  &gt; 8  deleteEnt(mesh1, ent15)   &lt;- at fault
    9  getAdjTable(mesh1) → [AVAILABLE, UNAVAILABLE, ALL_ORDER_1, ALL_ORDER_1, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE, … AVAILABLE] (16 in all)   &lt;- shows it

  expected  an answer for which !some(missingSides, side =&gt; availableIn(out.table, side))
  actual    success, with [AVAILABLE, UNAVAILABLE, ALL_ORDER_1, ALL_ORDER_1, UNAVAILABLE, UNAVAILABLE, UNAVAILABLE,
            UNAVAILABLE, … AVAILABLE] (16 in all)
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.side-a732078e.json
  in C      reproducers/deletion.side-a732078e.c</system-out></testcase>
<testcase classname="RefImpl-1.2.deletion" name="deletion.sides"><failure type="mismatch" message="mismatch in deleteEntArr: deleteEntArr leaves the wrong state: after it, getEntities gives the wrong result.">✗ deletion.sides (must): mismatch in deleteEntArr
  Deleting an element takes nothing else with it but unused sides that the implementation made. [iMesh.h, deleteEnt]
  deleteEntArr leaves the wrong state: after it, getEntities gives the wrong result.

     1  newMesh(&quot;&quot;) → mesh1
     2  setGeometricDimension(mesh1, dimension: 3)
     3  createVtxArr(mesh1, count: 18, BLOCKED, [11, 12, 13, 11, 12, 13, 11, 12, … 1] (54 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent18] (18 in all)
     4  createEntArr(mesh1, HEXAHEDRON, [ent6, ent9, ent8, ent5, ent15, ent18, ent17, ent14, … ent10] (16 in all)) → entities: [ent19, ent20], statuses: [NEW, NEW]
     5  getRootSet(mesh1) → set1   &lt;- automatic
     6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent20] (32 in all)   &lt;- automatic
     7  getEntArrAdj(mesh1, [ent21, ent22, ent23, ent24, ent25, ent26, ent27, ent28, ent29, ent30, ent31, ent32], VERTEX) → adjacent: [ent6, ent9, ent8, ent5, ent15, ent18, ent17, ent14, … ent10] (48 in all), offsets: [0, 4, 8, 12, 16, 20, 24, 28, … 48] (13 in all)   &lt;- automatic
     8  deleteEntArr(mesh1, [ent30])
  &gt;  9  deleteEntArr(mesh1, [ent19])   &lt;- at fault
    10  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent20] (31 in all)   &lt;- shows it

  expected  at most [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent32] (30 in all)
  actual    [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent20] (31 in all); extra: ent30 (destroyed)
  replay    plumbline replay reports/published/imesh/replays/deletion.sides-431a9c79.json
  in C      reproducers/deletion.sides-431a9c79.c</failure></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.table.available"></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.table.set"></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.first"><failure type="crash" message="crash in getEntAdj: getEntAdj crashes.">✗ adjacency.first (must): crash in getEntAdj
  The entities adjacent to one are those of the requested type that bound it or that it bounds, once each, and never one
  of its own type. All of them are given where the adjacency table promises all. [iMesh.h, getEntAdj and getEntArrAdj]
  getEntAdj crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4]) → [ent1, ent2]
    4  createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW
  &gt; 5  getEntAdj(mesh1, ent1, EDGE)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getEntArrAdj
  replay    plumbline replay reports/published/imesh/replays/adjacency.first-b0506b4f.json
  in C      reproducers/adjacency.first-b0506b4f.c

✗ adjacency.first (must): mismatch in getEntArrAdj
  The entities adjacent to one are those of the requested type that bound it or that it bounds, once each, and never one
  of its own type. All of them are given where the adjacency table promises all. [iMesh.h, getEntAdj and getEntArrAdj]
  getEntArrAdj gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 3, INTERLEAVED, [1, 0, 1, 1, 2, 0]) → [ent1, ent2, ent3]
    4  createEnt(mesh1, TRIANGLE, [ent1, ent3, ent2]) → entity: ent4, status: NEW
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7, ent4]   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent5, ent6, ent7], VERTEX) → adjacent: [ent1, ent3, ent3, ent2, ent2, ent1], offsets: [0, 2, 4, 6]   &lt;- automatic
  &gt; 8  getEntArrAdj(mesh1, [ent6, ent3], FACE) → adjacent: [ent4, ent8], offsets: [0, 1, 2]   &lt;- at fault

  expected  adjacent: known handles
  actual    adjacent: [ent4, ent8 (new, with the value 0)]
  replay    plumbline replay reports/published/imesh/replays/adjacency.first-68e6b438.json
  in C      reproducers/adjacency.first-68e6b438.c</failure></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.allTypes"><skipped message="only a should"/><system-out>! adjacency.allTypes (should): crash in getEntAdj
  Unless ALL_TYPES is refused, it gives the adjacent entities of every type. [iBase.h, iBase_ALL_TYPES; iMesh guide 6]
  getEntAdj crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    4  createVtx(mesh1, x: 1, y: 1, z: 0) → ent2
    5  createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW
  &gt; 6  getEntAdj(mesh1, ent2, ALL_TYPES)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getEntArrAdj
  replay    plumbline replay reports/published/imesh/replays/adjacency.allTypes-40c9b9a3.json
  in C      reproducers/adjacency.allTypes-40c9b9a3.c

! adjacency.allTypes (should): mismatch in getEntAdj
  Unless ALL_TYPES is refused, it gives the adjacent entities of every type. [iBase.h, iBase_ALL_TYPES; iMesh guide 6]
  getEntAdj gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 4, y: 0, z: 0) → ent1
    3  createVtxArr(mesh1, count: 4, BLOCKED, [3, 4, 3, 4, 0, 0, 1, 1, 0, 0, 0, 0]) → [ent2, ent3, ent4, ent5]
    4  createEntArr(mesh1, QUADRILATERAL, [ent2, ent1, ent5, ent4]) → entities: [ent6], statuses: [NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]   &lt;- automatic
  &gt; 7  getEntAdj(mesh1, ent6, ALL_TYPES) → []   &lt;- at fault

  expected  at least [ent2, ent1, ent5, ent4]
  actual    []
  replay    plumbline replay reports/published/imesh/replays/adjacency.allTypes-6215d08b.json
  in C      reproducers/adjacency.allTypes-6215d08b.c</system-out></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.order"></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.second"><failure type="crash" message="crash in getEnt2ndAdj: getEnt2ndAdj crashes.">✗ adjacency.second (must): crash in getEnt2ndAdj
  Second adjacencies are the entities of the requested type across a bridge, once each, and never the entity itself.
  [iMesh.h, getEnt2ndAdj and getEntArr2ndAdj]
  getEnt2ndAdj crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1]) → [ent1, ent2, ent3, ent4]
    4  createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent4, ent2, ent3, ent4]) → entities: [ent5, ent6], statuses: [NEW, NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]   &lt;- automatic
  &gt; 7  getEnt2ndAdj(mesh1, ent1, REGION, VERTEX)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getEntArr2ndAdj
  replay    plumbline replay reports/published/imesh/replays/adjacency.second-b0721841.json
  in C      reproducers/adjacency.second-b0721841.c</failure></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.second.sameType"><failure type="mismatch" message="mismatch in getEnt2ndAdj: getEnt2ndAdj accepts a call that it has to refuse.">✗ adjacency.second.sameType (must): mismatch in getEnt2ndAdj
  A bridge of the requested type is refused with INVALID_ARGUMENT. [iMesh.h, getEnt2ndAdj and getEntArr2ndAdj, note 1]
  getEnt2ndAdj accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 3  getEnt2ndAdj(mesh1, ent1, REGION, REGION) → []   &lt;- at fault

  expected  error INVALID_ARGUMENT
  actual    success, with []
  also in   getEntArr2ndAdj
  replay    plumbline replay reports/published/imesh/replays/adjacency.second.sameType-85033c1f.json
  in C      reproducers/adjacency.second.sameType-85033c1f.c</failure></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.indices"><failure type="crash" message="crash in getAdjEntIndices: getAdjEntIndices crashes.">✗ adjacency.indices (must): crash in getAdjEntIndices
  The indexed form lists the set&apos;s entities, what is adjacent to any of them once, and each one&apos;s indices into that.
  [iMesh.h, getAdjEntIndices]
  getAdjEntIndices crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createVtx(mesh1, x: 2, y: 1, z: 0) → ent1
    4  createVtxArr(mesh1, count: 16, BLOCKED, [1, 2, 1, 2, 1, 2, 1, 2, … 3] (48 in all)) → [ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, … ent17] (16 in all)
    5  createEntArr(mesh1, PRISM, [ent14, ent15, ent11, ent16, ent17, ent13, ent10, ent11, … ent1] (18 in all)) → entities: [ent18, ent19, ent20], statuses: [NEW, NEW, NEW]
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent20] (35 in all)   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent21, ent22, ent23, ent24, ent25, ent26, ent27, ent28, … ent35] (15 in all), VERTEX) → adjacent: [ent14, ent15, ent11, ent13, ent17, ent16, ent10, ent11, … ent1] (54 in all), offsets: [0, 3, 6, 9, 12, 15, 18, 22, … 54] (16 in all)   &lt;- automatic
  &gt; 8  getAdjEntIndices(mesh1, set1, FACE, ALL_TOPOLOGIES, REGION)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/adjacency.indices-063af59f.json
  in C      reproducers/adjacency.indices-063af59f.c</failure></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.add"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.add.again"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.add.list"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.add.root"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.remove"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.remove.copy"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.remove.absent"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.remove.root"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.contains"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.root"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.get"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.count"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.get.root"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.root"><system-out>observed: fails with INVALID_ENTITYSET_HANDLE</system-out></testcase>
<testcase classname="RefImpl-1.2.links" name="links.get"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.count"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.get.cycle"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.subtract.mixed"><system-out>observed: unordered</system-out></testcase>
<testcase classname="RefImpl-1.2.iterators" name="iterators.init"></testcase>
<testcase classname="RefImpl-1.2.iterators" name="iterators.badPair"></testcase>
<testcase classname="RefImpl-1.2.iterators" name="iterators.next"><failure type="mismatch" message="mismatch in getNextEntArrIter: getNextEntArrIter gives the wrong result.">✗ iterators.next (must): mismatch in getNextEntArrIter
  An iterator gives each of its set&apos;s entities of the type and topology once, in full chunks, and then has no data.
  [iMesh.h, getNextEntIter and getNextEntArrIter]
  getNextEntArrIter gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  getRootSet(mesh1) → set1
    4  initEntArrIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES, chunk: 1) → arrIter1
  &gt; 5  getNextEntArrIter(mesh1, arrIter1) → entities: [], hasData: false   &lt;- at fault

  expected  hasData: true
  actual    hasData: false
  also in   getNextEntIter
  replay    plumbline replay reports/published/imesh/replays/iterators.next-c3a29482.json
  in C      reproducers/iterators.next-c3a29482.c</failure></testcase>
<testcase classname="RefImpl-1.2.iterators" name="iterators.next.list"><failure type="verdict" message="fails through the finding under iterators.next"></failure></testcase>
<testcase classname="RefImpl-1.2.iterators" name="iterators.fragile"><system-out>observed: stops</system-out></testcase>
<testcase classname="RefImpl-1.2.iterators" name="iterators.reset"><failure type="mismatch" message="mismatch in resetEntIter: resetEntIter leaves the wrong state: after it, getNextEntIter gives the wrong result.">✗ iterators.reset (must): mismatch in resetEntIter
  A reset iterator starts again, on what its set holds now. [iMesh.h, resetEntIter and resetEntArrIter]
  resetEntIter leaves the wrong state: after it, getNextEntIter gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  getRootSet(mesh1) → set1
    4  initEntIter(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → iter1
    5  getNextEntIter(mesh1, iter1) → entity: ent1, hasData: true
    6  getNextEntIter(mesh1, iter1) → entity: null, hasData: false
  &gt; 7  resetEntIter(mesh1, iter1)   &lt;- at fault
    8  getNextEntIter(mesh1, iter1) → entity: null, hasData: false   &lt;- shows it

  expected  hasData: true
  actual    hasData: false
  replay    plumbline replay reports/published/imesh/replays/iterators.reset-84d29476.json
  in C      reproducers/iterators.reset-84d29476.c</failure></testcase>
<testcase classname="RefImpl-1.2.iterators" name="iterators.end"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.name.whole"><failure type="mismatch" message="mismatch in createTag: createTag refuses a call that has to succeed.">✗ tags.name.whole (must): mismatch in createTag
  Tag names are compared in full, so one that begins another names a different tag. [iMesh.h, createTag and
  getTagHandle]
  createTag refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createTag(mesh1, &quot;qa&quot;, size: 1, INTEGER) → tag1
  &gt; 4  createTag(mesh1, &quot;q&quot;, size: 1, INTEGER) → error TAG_ALREADY_EXISTS   &lt;- at fault

  expected  success
  actual    error TAG_ALREADY_EXISTS
  replay    plumbline replay reports/published/imesh/replays/tags.name.whole-4db3eaf1.json
  in C      reproducers/tags.name.whole-4db3eaf1.c

✗ tags.name.whole (must): mismatch in getTagHandle
  Tag names are compared in full, so one that begins another names a different tag. [iMesh.h, createTag and
  getTagHandle]
  getTagHandle accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createTag(mesh1, &quot;qa&quot;, size: 1, INTEGER) → tag1
  &gt; 4  getTagHandle(mesh1, &quot;q&quot;) → tag1   &lt;- at fault

  expected  an error
  actual    success, with tag1
  replay    plumbline replay reports/published/imesh/replays/tags.name.whole-a7d350f0.json
  in C      reproducers/tags.name.whole-a7d350f0.c</failure></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.name.case"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.info"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.find.code"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.list"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.remove"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.remove.absent"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.set"><failure type="mismatch" message="mismatch in setESHData: setESHData refuses a call that has to succeed.">✗ tags.set (must): mismatch in setESHData
  Setting a value attaches the tag or replaces its value there, and changes no other value. [iMesh.h, setData and its
  typed, array and set forms]
  setESHData refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createEntSet(mesh1, isList: false) → set1
    4  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
  &gt; 5  setESHData(mesh1, ent1, tag1, set1) → error INVALID_ENTITY_HANDLE   &lt;- at fault

  expected  success
  actual    error INVALID_ENTITY_HANDLE
  also in   setESHArrData
  replay    plumbline replay reports/published/imesh/replays/tags.set-45226f6a.json
  in C      reproducers/tags.set-45226f6a.c

✗ tags.set (must): crash in setESHArrData
  Setting a value attaches the tag or replaces its value there, and changes no other value. [iMesh.h, setData and its
  typed, array and set forms]
  setESHArrData crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 1, z: 0) → ent1
    3  getRootSet(mesh1) → set1
    4  createVtxArr(mesh1, count: 3, BLOCKED, [1, 2, 1, 1, 0, 0, 0, 1, 1]) → [ent2, ent3, ent4]
    5  createTag(mesh1, &quot;qa&quot;, size: 4, ENTITY_SET_HANDLE) → tag1
    6  createEntSet(mesh1, isList: false) → set2
  &gt; 7  setESHArrData(mesh1, [ent2], tag1, [set1, set2, set1, set1])   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/tags.set-bf6aa916.json
  in C      reproducers/tags.set-bf6aa916.c</failure></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.get"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.get.array"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.get.bytes"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.get.unset"><failure type="crash" message="crash in getEntSetData: getEntSetData crashes.">✗ tags.get.unset (must): crash in getEntSetData
  There is no value to get where none was set, or where it was removed. [iMesh.h, getData and rmvTag]
  getEntSetData crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: -130, z: -120) → ent1
    3  createEntSet(mesh1, isList: false) → set1
    4  createTag(mesh1, &quot;qxyay_aZ_&quot;, size: 1, BYTES) → tag1
  &gt; 5  getEntSetData(mesh1, set1, tag1)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   free(): double free detected in tcache 2
  replay    plumbline replay reports/published/imesh/replays/tags.get.unset-221c1f9d.json
  in C      reproducers/tags.get.unset-221c1f9d.c</failure></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.wrongType"><skipped message="only a should"/><system-out>! tags.wrongType (should): crash in setESHArrData
  A call for integers, doubles or handles refuses a tag of another of these types. [iBase guide 4.1 and 6.2,
  INVALID_TAG_HANDLE]
  setESHArrData crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 2, y: 1, z: 1) → ent1
    3  getRootSet(mesh1) → set1
    4  createTag(mesh1, &quot;qxb7Z&quot;, size: 2, DOUBLE) → tag1
  &gt; 5  setESHArrData(mesh1, [ent1], tag1, [set1, set1])   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/tags.wrongType-3e32e364.json
  in C      reproducers/tags.wrongType-3e32e364.c</system-out></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.wrongSize"><skipped message="only a should"/><system-out>! tags.wrongSize (should): crash in setESHArrData
  Fewer values than the tag holds are refused. [iBase guide 4.3 and 6.2, IN arrays]
  setESHArrData crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 37, y: 126, z: -93) → ent1
    3  getRootSet(mesh1) → set1
    4  createTag(mesh1, &quot;qaZbZxyZ7a&quot;, size: 4, ENTITY_SET_HANDLE) → tag1
  &gt; 5  setESHArrData(mesh1, [ent1], tag1, [set1, set1])   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/tags.wrongSize-c0de9217.json
  in C      reproducers/tags.wrongSize-c0de9217.c

! tags.wrongSize (should): mismatch in setEntSetData
  Fewer values than the tag holds are refused. [iBase guide 4.3 and 6.2, IN arrays]
  setEntSetData accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  getRootSet(mesh1) → set1
    4  createTag(mesh1, &quot;q&quot;, size: 2, BYTES) → tag1
  &gt; 5  setEntSetData(mesh1, set1, tag1, [0])   &lt;- at fault

  expected  an error
  actual    success
  replay    plumbline replay reports/published/imesh/replays/tags.wrongSize-0598a2f0.json
  in C      reproducers/tags.wrongSize-0598a2f0.c</system-out></testcase>
<testcase classname="RefImpl-1.2.files" name="files.save"><failure type="crash" message="crash in save: save crashes.">✗ files.save (must): crash in save
  A mesh can be saved, whatever sets and tags it has, and saving changes nothing in it. [iMesh.h, save]
  save crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 2, y: 2, z: 0) → ent1
    3  getRootSet(mesh1) → set1
    4  createTag(mesh1, &quot;qyxZ_&quot;, size: 4, INTEGER) → tag1
    5  setEntSetData(mesh1, set1, tag1, [0, 0, 63, 0, 141, 218, 78, 0, … 31] (16 in all))
  &gt; 6  save(mesh1, set1, &quot;one.vtk&quot;, &quot;&quot;)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   Writing VTK legacy output
            terminate called after throwing an instance of &apos;iBase_ErrorType&apos;
  replay    plumbline replay reports/published/imesh/replays/files.save-63584c7c.json
  in C      reproducers/files.save-63584c7c.c</failure></testcase>
<testcase classname="RefImpl-1.2.files" name="files.load"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.load.intoSet"><skipped message="unsupported: the target does not support it"/></testcase>
<testcase classname="RefImpl-1.2.files" name="files.sets"><skipped message="unexercised: no call met its condition"/></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.sides"></testcase>
<testcase classname="RefImpl-1.2.storage" name="storage.reacquire.entities"></testcase>
<testcase classname="RefImpl-1.2.storage" name="storage.reacquire.vertices"></testcase>
<testcase classname="RefImpl-1.2.storage" name="storage.reacquire.elements"></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.noMeshData"><skipped message="unexercised: no call met its condition; a finding in the same operation may be in the way"/></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.lastError.success"><skipped message="missing: the target lacks getErrorType"/></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.lastError.cleared"><skipped message="missing: the target lacks getErrorType"/></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.lastError"><skipped message="missing: the target lacks getErrorType"/></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.description"><failure type="crash" message="crash in getDescription: getDescription crashes.">✗ calling.description (must): crash in getDescription
  The description of the last error can be asked for at any time. [iMesh.h, getDescription]
  getDescription crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
  &gt; 3  getDescription(mesh1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/calling.description-477b7bdd.json
  in C      reproducers/calling.description-477b7bdd.c</failure></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.description.text"><skipped message="unexercised: no call met its condition; a finding in the same operation may be in the way"/></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.create"></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.destroy"><failure type="crash" message="crash in dtor: dtor crashes.">✗ instance.destroy (must): crash in dtor
  An instance can be destroyed whatever it holds, and other instances live on. [iMesh.h, dtor]
  dtor crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: -0, y: 2, z: 1) → ent1
    3  createEntSet(mesh1, isList: false) → set1
    4  initEntArrIter(mesh1, set1, VERTEX, ALL_TOPOLOGIES, chunk: 4) → arrIter1
  &gt; 5  dtor(mesh1)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   free(): double free detected in tcache 2
  replay    plumbline replay reports/published/imesh/replays/instance.destroy-acf6970d.json
  in C      reproducers/instance.destroy-acf6970d.c</failure></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.dimension.occupied"><system-out>observed: fails with FAILURE</system-out></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.dimension.emptied"><skipped message="only a should"/><system-out>! instance.dimension.emptied (should): mismatch in setGeometricDimension
  An instance whose vertices have all been deleted is empty again, and takes a geometric dimension. [iMesh.h,
  setGeometricDimension]
  setGeometricDimension refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  deleteEnt(mesh1, ent1)
  &gt; 4  setGeometricDimension(mesh1, dimension: 2) → error FAILURE   &lt;- at fault

  expected  success
  actual    error FAILURE
  replay    plumbline replay reports/published/imesh/replays/instance.dimension.emptied-bc4e7468.json
  in C      reproducers/instance.dimension.emptied-bc4e7468.c</system-out></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.storageOrder"></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.storageOrder.choice"><system-out>observed: INTERLEAVED</system-out></testcase>
<testcase classname="RefImpl-1.2.vertices" name="vertices.get.flat"></testcase>
<testcase classname="RefImpl-1.2.vertices" name="vertices.get.array"></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.topologies"><system-out>observed: HEXAHEDRON or LINE_SEGMENT or PRISM or PYRAMID or QUADRILATERAL or TETRAHEDRON or TRIANGLE</system-out></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.create.fromSides"></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.create.septahedron"><skipped message="unsupported: the target does not support it"/><system-out>observed: is not supported</system-out></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.count.type"><failure type="mismatch" message="mismatch in getNumOfType: getNumOfType gives the wrong result.">✗ entities.count.type (must): mismatch in getNumOfType
  A set counts its own entities of the type, every copy in a list, and no sets. The root counts all. [iMesh.h,
  getNumOfType]
  getNumOfType gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createVtxArr(mesh1, count: 6, BLOCKED, [0, 1, 1, 0, 0, 1, 0, 0, … 1] (18 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6]
    4  createEntArr(mesh1, PYRAMID, [ent4, ent3, ent6, ent5, ent1]) → entities: [ent7], statuses: [NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent8, ent9, ent10, ent11, ent12, ent7]   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent8, ent9, ent10, ent11, ent12], VERTEX) → adjacent: [ent4, ent3, ent1, ent3, ent6, ent1, ent6, ent5, … ent5] (16 in all), offsets: [0, 3, 6, 9, 12, 16]   &lt;- automatic
  &gt; 8  getNumOfType(mesh1, set1, ALL_TYPES) → 7   &lt;- at fault

  expected  12
  actual    7
  replay    plumbline replay reports/published/imesh/replays/entities.count.type-130502cf.json
  in C      reproducers/entities.count.type-130502cf.c</failure></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.count.topology"><failure type="mismatch" message="mismatch in getNumOfTopo: getNumOfTopo gives the wrong result.">✗ entities.count.topology (must): mismatch in getNumOfTopo
  A set counts its own entities of the topology, every copy in a list, and no sets. The root counts all. [iMesh.h,
  getNumOfTopo]
  getNumOfTopo gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    4  createVtxArr(mesh1, count: 3, INTERLEAVED, [5, 0, 0, 4, 1, 1, 4, 2, 1]) → [ent2, ent3, ent4]
    5  createEntArr(mesh1, TETRAHEDRON, [ent3, ent4, ent2, ent1]) → entities: [ent5], statuses: [NEW]
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent6, ent7, ent8, ent9, ent5]   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent6, ent7, ent8, ent9], VERTEX) → adjacent: [ent3, ent4, ent2, ent4, ent3, ent1, ent2, ent4, ent1, ent3, ent2, ent1], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
  &gt; 8  getNumOfTopo(mesh1, set1, TRIANGLE) → 0   &lt;- at fault

  expected  4
  actual    0
  replay    plumbline replay reports/published/imesh/replays/entities.count.topology-d2730ac7.json
  in C      reproducers/entities.count.topology-d2730ac7.c</failure></testcase>
<testcase classname="RefImpl-1.2.entities" name="elements.sides.made"><system-out>observed: all or none or some</system-out></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.get.root"><failure type="crash" message="crash in getEntities: getEntities crashes.">✗ entities.get.root (must): crash in getEntities
  The root set gives every entity of the type and topology, once each. [iMesh.h, getEntities and getRootSet]
  getEntities crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 3)
    3  createVtxArr(mesh1, count: 8, BLOCKED, [0, 1, 1, 0, 0, 1, 1, 0, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]
    4  createEntArr(mesh1, TETRAHEDRON, [ent3, ent1, ent2, ent8]) → entities: [ent9], statuses: [NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent9] (13 in all)   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent10, ent11, ent12, ent13], VERTEX) → adjacent: [ent3, ent1, ent2, ent1, ent3, ent8, ent2, ent1, ent8, ent3, ent2, ent8], offsets: [0, 3, 6, 9, 12]   &lt;- automatic
  &gt; 8  getEntities(mesh1, set1, FACE, ALL_TOPOLOGIES)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/entities.get.root-fdbd88b5.json
  in C      reproducers/entities.get.root-fdbd88b5.c</failure></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.get.list"></testcase>
<testcase classname="RefImpl-1.2.entities" name="entities.get"></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.table"></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.table.cells"></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.table.size"></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.second.ownType"><failure type="mismatch" message="mismatch in getEnt2ndAdj: getEnt2ndAdj accepts a call that it has to refuse.">✗ adjacency.second.ownType (must): mismatch in getEnt2ndAdj
  For a single entity, a bridge of its own type is refused with INVALID_ARGUMENT. [iMesh.h, getEnt2ndAdj, note 1]
  getEnt2ndAdj accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 3  getEnt2ndAdj(mesh1, ent1, VERTEX, REGION) → []   &lt;- at fault

  expected  error INVALID_ARGUMENT
  actual    success, with []
  replay    plumbline replay reports/published/imesh/replays/adjacency.second.ownType-c5e031e0.json
  in C      reproducers/adjacency.second.ownType-c5e031e0.c</failure></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.indices.badPair"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.create"><failure type="crash" message="crash in createEntSet: createEntSet crashes.">✗ sets.create (must): crash in createEntSet
  A new set is empty, of the kind that was asked for, and has no tags or links. [iMesh.h, createEntSet]
  createEntSet crashes.

    1  newMesh(&quot;&quot;) → mesh1
  &gt; 2  createEntSet(mesh1, isList: false)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getDescription, createVtxArr
  replay    plumbline replay reports/published/imesh/replays/sets.create-c42b28e5.json
  in C      reproducers/sets.create-c42b28e5.c</failure></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.destroy.root"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.destroy.contained"><skipped message="only a should"/><system-out>! sets.destroy.contained (should): mismatch in destroyEntSet
  A destroyed set is no longer contained in any other. [iBase guide 5.1, destroyEntSet]
  destroyEntSet leaves the wrong state: after it, getAllEntSetTags gives the wrong result.

     1  newMesh(&quot;&quot;) → mesh1
     2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
     3  createEntSet(mesh1, isList: false) → set1
     4  createEntSet(mesh1, isList: false) → set2
     5  createTag(mesh1, &quot;q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
     6  setEntSetESHData(mesh1, set2, tag1, set1)
     7  addEntSet(mesh1, set2, set1)
  &gt;  8  destroyEntSet(mesh1, set2)   &lt;- at fault
     9  createEntSet(mesh1, isList: false) → set3
    10  getAllEntSetTags(mesh1, set3) → [tag1]   &lt;- shows it

  expected  at most []
  actual    [tag1]
  replay    plumbline replay reports/published/imesh/replays/sets.destroy.contained-c1514968.json
  in C      reproducers/sets.destroy.contained-c1514968.c</system-out></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.destroy.linked"><skipped message="only a should"/><system-out>! sets.destroy.linked (should): mismatch in destroyEntSet
  A destroyed set is no longer the parent or the child of any other, and those others live on. [iBase guide 5.1,
  destroyEntSet]
  destroyEntSet leaves the wrong state: after it, getAllEntSetTags gives the wrong result.

     1  newMesh(&quot;&quot;) → mesh1
     2  setGeometricDimension(mesh1, dimension: 2)
     3  createEntSet(mesh1, isList: false) → set1
     4  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
     5  addPrntChld(mesh1, set1, set1)
     6  createTag(mesh1, &quot;q&quot;, size: 1, BYTES) → tag1
     7  setEntSetData(mesh1, set1, tag1, [0])
  &gt;  8  destroyEntSet(mesh1, set1)   &lt;- at fault
     9  createEntSet(mesh1, isList: false) → set2
    10  getAllEntSetTags(mesh1, set2) → [tag1]   &lt;- shows it

  expected  at most []
  actual    [tag1]
  replay    plumbline replay reports/published/imesh/replays/sets.destroy.linked-33884be1.json
  in C      reproducers/sets.destroy.linked-33884be1.c</system-out></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.destroy.tagged"><skipped message="only a should"/><system-out>! sets.destroy.tagged (should): mismatch in destroyEntSet
  The tag values on a destroyed set go with it. [the data model]
  destroyEntSet leaves the wrong state: after it, destroyTag refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createEntSet(mesh1, isList: false) → set1
    4  createTag(mesh1, &quot;q&quot;, size: 1, DOUBLE) → tag1
    5  setEntSetDblData(mesh1, set1, tag1, value: 0)
  &gt; 6  destroyEntSet(mesh1, set1)   &lt;- at fault
    7  destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE   &lt;- shows it

  expected  success
  actual    error TAG_IN_USE
  replay    plumbline replay reports/published/imesh/replays/sets.destroy.tagged-41d44e15.json
  in C      reproducers/sets.destroy.tagged-41d44e15.c</system-out></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.destroy"></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.kind"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.cycle"><system-out>observed: succeeds</system-out></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.add.again"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.add"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.remove"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.remove.absent"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.test.root"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.test.direct"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.test"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.add.twice"><system-out>observed: once</system-out></testcase>
<testcase classname="RefImpl-1.2.links" name="links.add.again"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.add.cycle"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.add.self"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.add"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.remove"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.remove.absent"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.test.direct"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.test"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.subtract.root"><skipped message="only a should"/><system-out>! booleans.subtract.root (should): crash in subtract
  In subtract, the root set counts as an unordered set of all entities and all other sets. [iBase guide 2 and 5.3]
  subtract crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 42, z: -143) → ent1
    3  getRootSet(mesh1) → set1
  &gt; 4  subtract(mesh1, set1, set1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/booleans.subtract.root-8971dc66.json
  in C      reproducers/booleans.subtract.root-8971dc66.c</system-out></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.subtract.lists"><skipped message="only a should"/><system-out>! booleans.subtract.lists (should): mismatch in subtract
  The result of subtract is a list only if both inputs are; in lists, the last copies go first. [iBase guide 5.3]
  subtract leaves the wrong state: after it, getAdjEntIndices gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createEntSet(mesh1, isList: true) → set1
    4  createEntSet(mesh1, isList: false) → set2
    5  addEntArrToSet(mesh1, [ent1, ent1], set1)
    6  addEntArrToSet(mesh1, [ent1], set2)
  &gt; 7  subtract(mesh1, set1, set2) → set3   &lt;- at fault
    8  isList(mesh1, set3) → false   &lt;- automatic
    9  getAdjEntIndices(mesh1, set3, VERTEX, ALL_TOPOLOGIES, EDGE) → entities: [], adjacent: [], indices: [], offsets: [0]   &lt;- shows it

  expected  entities: [ent1]
  actual    entities: []
  replay    plumbline replay reports/published/imesh/replays/booleans.subtract.lists-831991d5.json
  in C      reproducers/booleans.subtract.lists-831991d5.c</system-out></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.subtract"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.intersect.root"><skipped message="only a should"/><system-out>! booleans.intersect.root (should): crash in intersect
  In intersect, the root set counts as an unordered set of all entities and all other sets. [iBase guide 2 and 5.3]
  intersect crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 94, y: 106, z: 44) → ent1
    3  getRootSet(mesh1) → set1
  &gt; 4  intersect(mesh1, set1, set1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/booleans.intersect.root-aaf528c8.json
  in C      reproducers/booleans.intersect.root-aaf528c8.c</system-out></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.intersect.lists"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.intersect"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.unite.root"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.unite.lists"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.unite"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.create.taken"><skipped message="only a should"/><system-out>! tags.create.taken (should): mismatch in createTag
  A name that a tag has already is refused with TAG_ALREADY_EXISTS, whatever the size and type. [iBase guide 4.2 and
  6.2, createTag]
  createTag accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createTag(mesh1, &quot;q7b77Zb7ZaZ_Zy7yx7_b77y7bbxZ_ybb7y_aZ7ZZ77aybya77b&quot;… (120 characters), size: 1, ENTITY_HANDLE) → tag1
  &gt; 4  createTag(mesh1, &quot;q7b77Zb7ZaZ_Zy7yx7_b77y7bbxZ_ybb7y_aZ7ZZ77aybya77b&quot;… (120 characters), size: 1, INTEGER) → tag2   &lt;- at fault

  expected  error TAG_ALREADY_EXISTS
  actual    success, with tag2 (new)
  replay    plumbline replay reports/published/imesh/replays/tags.create.taken-812cc818.json
  in C      reproducers/tags.create.taken-812cc818.c</system-out></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.create.invalid"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.create"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.destroy.inUse"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.destroy.code"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.destroy.forced"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.destroy"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.find"><failure type="mismatch" message="mismatch in getTagHandle: getTagHandle refuses a call that has to succeed.">✗ tags.find (must): mismatch in getTagHandle
  A tag is found by its name. [iMesh.h, getTagHandle]
  getTagHandle refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createTag(mesh1, &quot;q77_Zyy7___xZbxbbZZxZZ_777x77xxabx_7ybbb77Za7xyZ_y&quot;… (120 characters), size: 1, ENTITY_SET_HANDLE) → tag1
  &gt; 4  getTagHandle(mesh1, &quot;q77_Zyy7___xZbxbbZZxZZ_777x77xxabx_7ybbb77Za7xyZ_y&quot;… (120 characters)) → error TAG_NOT_FOUND   &lt;- at fault

  expected  success
  actual    error TAG_NOT_FOUND
  replay    plumbline replay reports/published/imesh/replays/tags.find-931edb3b.json
  in C      reproducers/tags.find-931edb3b.c</failure></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.find.unknown"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.own"><skipped message="unexercised: no call met its condition"/></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.bytes"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.save.unwritable"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.save.code"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.save.set"><skipped message="unsupported: the target does not support it"/></testcase>
<testcase classname="RefImpl-1.2.files" name="files.load.missing"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.load.code"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.load.more"></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.handlesValid"><failure type="crash" message="crash in areEHValid: areEHValid crashes.">✗ instance.handlesValid (must): crash in areEHValid
  Whether handles have changed can be asked at any time, and asking changes nothing. [iMesh.h 1.3, areEHValid]
  areEHValid crashes.

     1  newMesh(&quot;&quot;) → mesh1
     2  setGeometricDimension(mesh1, dimension: 3)
     3  createVtxArr(mesh1, count: 3, BLOCKED, [6, 7, 6, 7, 0, 0, 0, 0, 0]) → [ent1, ent2, ent3]
     4  createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent4]
     5  createEnt(mesh1, TRIANGLE, [ent1, ent2, ent4]) → entity: ent5, status: NEW
     6  getRootSet(mesh1) → set1   &lt;- automatic
     7  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]   &lt;- automatic
     8  createEnt(mesh1, TRIANGLE, [ent1, ent2, ent3]) → entity: ent6, status: NEW
     9  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]   &lt;- automatic
  &gt; 10  areEHValid(mesh1, reset: true)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/instance.handlesValid-18bae5c0.json
  in C      reproducers/instance.handlesValid-18bae5c0.c</failure></testcase>
<testcase classname="RefImpl-1.2.instance" name="instance.handlesValid.answer"><system-out>observed: true</system-out></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.refusal"><skipped message="only a should"/><system-out>! calling.refusal (should): mismatch in createEntArr
  A call that reports an error changes nothing. [the data model]
  createEntArr reports an error and changes the state anyway: after it, deleteEnt refuses a call that has to
  succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 1, 0, 0, 1, 1, 1]) → [ent1, ent2, ent3, ent4]
  &gt; 4  createEntArr(mesh1, QUADRILATERAL, [ent1, ent2, ent4, ent3]) → error NOT_SUPPORTED   &lt;- at fault
    5  deleteEnt(mesh1, ent1) → error INVALID_ENTITY_HANDLE   &lt;- shows it

  expected  success
  actual    error INVALID_ENTITY_HANDLE
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-2cda9027.json
  in C      reproducers/calling.refusal-2cda9027.c

! calling.refusal (should): mismatch in createVtxArr
  A call that reports an error changes nothing. [the data model]
  createVtxArr reports an error and changes the state anyway: after it, getEntities gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  setGeometricDimension(mesh1, dimension: 2)
    4  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 5  createVtxArr(mesh1, count: 1, order: 2, [0, 0]) → error INVALID_ARGUMENT   &lt;- at fault
    6  getEntities(mesh1, set1, VERTEX, ALL_TOPOLOGIES) → [ent1, ent2]   &lt;- shows it

  expected  [ent1]
  actual    [ent1, ent2 (new)]
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-ad642131.json
  in C      reproducers/calling.refusal-ad642131.c

! calling.refusal (should): mismatch in setVtxArrCoords
  A call that reports an error changes nothing. [the data model]
  setVtxArrCoords reports an error and changes the state anyway: after it, getVtxCoord gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 3, INTERLEAVED, [0, 0, 1, 0, 0, 1]) → [ent1, ent2, ent3]
    4  createEnt(mesh1, TRIANGLE, [ent3, ent1, ent2]) → entity: ent4, status: NEW
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent5, ent6, ent7, ent4]   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent5, ent6, ent7], VERTEX) → adjacent: [ent3, ent1, ent1, ent2, ent2, ent3], offsets: [0, 2, 4, 6]   &lt;- automatic
  &gt; 8  setVtxArrCoords(mesh1, [ent4, ent1], BLOCKED, [0, 0, 0, 4]) → error INVALID_ENTITY_HANDLE   &lt;- at fault
    9  getVtxCoord(mesh1, ent1) → x: 0, y: 4, z: 0   &lt;- shows it

  expected  y: 0
  actual    y: 4
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-f0397936.json
  in C      reproducers/calling.refusal-f0397936.c

! calling.refusal (should): mismatch in deleteEntArr
  A call that reports an error changes nothing. [the data model]
  deleteEntArr reports an error and changes the state anyway: after it, getNumOfTopo gives the wrong result.

     1  newMesh(&quot;&quot;) → mesh1
     2  setGeometricDimension(mesh1, dimension: 2)
     3  createVtxArr(mesh1, count: 5, INTERLEAVED, [0, 0, 1, 0, 1, 1, 0, 1, 0, 3]) → [ent1, ent2, ent3, ent4, ent5]
     4  createEnt(mesh1, QUADRILATERAL, [ent1, ent2, ent3, ent4]) → entity: ent6, status: NEW
     5  getRootSet(mesh1) → set1   &lt;- automatic
     6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent7, ent8, ent9, ent10, ent6]   &lt;- automatic
     7  getEntArrAdj(mesh1, [ent7, ent8, ent9, ent10], VERTEX) → adjacent: [ent1, ent2, ent2, ent3, ent3, ent4, ent4, ent1], offsets: [0, 2, 4, 6, 8]   &lt;- automatic
     8  getAdjTable(mesh1) → [AVAILABLE, ALL_ORDER_1, ALL_ORDER_1, UNAVAILABLE, ALL_ORDER_1, AVAILABLE, ALL_ORDER_1, UNAVAILABLE, … UNAVAILABLE] (16 in all)
  &gt;  9  deleteEntArr(mesh1, [ent5, ent9]) → error INVALID_ENTITY_HANDLE   &lt;- at fault
    10  getNumOfTopo(mesh1, set1, POINT) → 4   &lt;- shows it

  expected  5
  actual    4
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-0e6728c9.json
  in C      reproducers/calling.refusal-0e6728c9.c</system-out></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.memory"><failure type="memory" message="memory fault in setAdjTable: setAdjTable misuses memory.">✗ calling.memory (must): memory fault in setAdjTable
  A call writes only to its outputs, and only within the room that the caller gave. [iBase.h, array trio and string
  lengths]
  setAdjTable misuses memory.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
  &gt; 3  setAdjTable(mesh1, [AVAILABLE])   &lt;- at fault

  expected  writes to its outputs alone
  actual    it wrote outside the 4 bytes of table
  replay    plumbline replay reports/published/imesh/replays/calling.memory-572ff9a8.json
  in C      reproducers/calling.memory-572ff9a8.c</failure></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.array.null"><failure type="crash" message="crash in createVtxArr: createVtxArr crashes when vertices is passed as nullWithCount.">✗ calling.array.null (must): crash in createVtxArr
  An output array whose pointer is NULL is allocated, whatever its allocated count says. [iBase.h, array trio]
  createVtxArr crashes when vertices is passed as nullWithCount.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 1e+30) → ent1
  &gt; 3  createVtxArr(mesh1, count: 1, INTERLEAVED, [143, -143, 1])  (vertices passed as nullWithCount)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  also in   getAdjTable, getAllTags
  replay    plumbline replay reports/published/imesh/replays/calling.array.null-117c4892.json
  in C      reproducers/calling.array.null-117c4892.c</failure></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.array.zero"></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.array.exact"><failure type="crash" message="crash in getEntities: getEntities crashes when entities is passed as exactBuffer.">✗ calling.array.exact (must): crash in getEntities
  A caller&apos;s array that is just large enough is used. [iBase.h, array trio]
  getEntities crashes when entities is passed as exactBuffer.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 1) → ent1
    3  createVtxArr(mesh1, count: 1, BLOCKED, [9, -74, 37]) → [ent2]
    4  getRootSet(mesh1) → set1
    5  deleteEntArr(mesh1, [ent1])
  &gt; 6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES)  (entities passed as exactBuffer)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   terminate called after throwing an instance of &apos;iBase_ErrorType&apos;
  replay    plumbline replay reports/published/imesh/replays/calling.array.exact-1d5f53c1.json
  in C      reproducers/calling.array.exact-1d5f53c1.c</failure></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.array.roomy"></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.array.small"><failure type="crash" message="crash in getEntities: getEntities crashes when entities is passed as smallBuffer.">✗ calling.array.small (must): crash in getEntities
  A caller&apos;s array that is too small for the result is an error. [iBase.h, array trio]
  getEntities crashes when entities is passed as smallBuffer.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 2, y: 0, z: 0) → ent1
    3  createEntSet(mesh1, isList: true) → set1
    4  addEntArrToSet(mesh1, [ent1, ent1], set1)
  &gt; 5  getEntities(mesh1, set1, VERTEX, ALL_TOPOLOGIES)  (entities passed as smallBuffer)   &lt;- at fault

  expected  an answer
  actual    it died of an abort (SIGABRT)
  printed   terminate called after throwing an instance of &apos;iBase_ErrorType&apos;
  also in   getAdjEntIndices
  replay    plumbline replay reports/published/imesh/replays/calling.array.small-087deb32.json
  in C      reproducers/calling.array.small-087deb32.c</failure></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.string.nul"></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.string.unterminated"></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.string.short"></testcase>
<testcase classname="RefImpl-1.2.calling" name="calling.flag"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.aMinusC"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.aMinusD"><skipped message="unexercised: another finding is in its way"/></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.aIntersectC"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.aUniteC"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.aIntersectD"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.aUniteD"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.dMinusE"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.dIntersectE"></testcase>
<testcase classname="RefImpl-1.2.booleans" name="booleans.example.dUniteE"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.example"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.2.files" name="files.example.sets"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.2.files" name="files.example.TRIANGLE"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.example.QUADRILATERAL"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.example.PYRAMID"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.2.files" name="files.example.PRISM"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.2.files" name="files.example.HEXAHEDRON"><skipped message="unexercised: another finding is in its way"/></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.example.tetrahedra"></testcase>
<testcase classname="RefImpl-1.2.adjacency" name="adjacency.example.mixed"></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.example.flat"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.2.sets" name="sets.example"></testcase>
<testcase classname="RefImpl-1.2.links" name="links.example"></testcase>
<testcase classname="RefImpl-1.2.containment" name="containment.example"></testcase>
<testcase classname="RefImpl-1.2.tags" name="tags.example"></testcase>
<testcase classname="RefImpl-1.2.files" name="files.example.tagged"><skipped message="unexercised: another finding is in its way"/></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.example.TETRAHEDRON"></testcase>
<testcase classname="RefImpl-1.2.elements" name="elements.example.POLYHEDRON"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="RefImpl-1.2.storage" name="storage.file"></testcase>
<testcase classname="RefImpl-1.2" name="verdict"><failure type="verdict" message="fails: 57 findings (33 must, 24 should); lacks 1 required operation">getErrorType is required and missing.</failure></testcase>
</testsuite>
<testsuite name="MOAB-5.4" tests="213" failures="8" errors="0" skipped="25" time="36.513" timestamp="2026-12-30T02:00:38">
<properties><property name="seed" value="1"/><property name="verdict" value="fails"/><property name="calls" value="383215"/></properties>
<testcase classname="MOAB-5.4.calling" name="calling.emptyArray"><skipped message="only a should"/><system-out>! calling.emptyArray (should): mismatch in getIntArrData
  An empty input array is either refused, or changes nothing and gives empty results. [iMesh guide 6, IN arrays]
  getIntArrData gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 1, INTEGER) → tag1
  &gt; 3  getIntArrData(mesh1, [], tag1)   &lt;- at fault

  expected  a well-formed answer
  actual    it reported -138954825 elements in values
  also in   getDblArrData, getEHArrData, getESHArrData
  replay    plumbline replay reports/published/imesh/replays/calling.emptyArray-80cea489.json
  in C      reproducers/calling.emptyArray-80cea489.c</system-out></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.staleHandle"><system-out>observed: crashes</system-out></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.options"></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.optimize"></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.root"></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.dimension"></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.dimension.set"></testcase>
<testcase classname="MOAB-5.4.vertices" name="vertices.create"></testcase>
<testcase classname="MOAB-5.4.vertices" name="vertices.get"></testcase>
<testcase classname="MOAB-5.4.vertices" name="vertices.set"></testcase>
<testcase classname="MOAB-5.4.vertices" name="vertices.notVertex"><skipped message="only a should"/><system-out>! vertices.notVertex (should): mismatch in getVtxCoord
  Only a vertex has coordinates to get or set. [iMesh guide 6, INVALID_ENTITY_TYPE]
  getVtxCoord accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4, 5, 6]) → [ent1, ent2]
    3  createEnt(mesh1, LINE_SEGMENT, [ent2, ent1]) → entity: ent3, status: NEW
  &gt; 4  getVtxCoord(mesh1, ent3) → x: 2.5, y: 3.5, z: 4.5   &lt;- at fault

  expected  an error
  actual    success, with x: 2.5, y: 3.5, z: 4.5
  also in   getVtxArrCoords, setVtxArrCoords
  replay    plumbline replay reports/published/imesh/replays/vertices.notVertex-57204418.json
  in C      reproducers/vertices.notVertex-57204418.c</system-out></testcase>
<testcase classname="MOAB-5.4.vertices" name="vertices.badOrder"><skipped message="only a should"/><system-out>! vertices.badOrder (should): mismatch in createVtxArr
  Coordinates in a storage order that is neither BLOCKED nor INTERLEAVED are refused with INVALID_ARGUMENT. [iMesh guide
  6, setVtxArrCoords and createVtxArr]
  createVtxArr accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
  &gt; 3  createVtxArr(mesh1, count: 1, order: 2, [0, 0, 0]) → [ent2]   &lt;- at fault

  expected  error INVALID_ARGUMENT
  actual    success, with [ent2 (new)]
  replay    plumbline replay reports/published/imesh/replays/vertices.badOrder-5b2e3e20.json
  in C      reproducers/vertices.badOrder-5b2e3e20.c</system-out></testcase>
<testcase classname="MOAB-5.4.vertices" name="vertices.badCount"></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.create"></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.create.again"><failure type="mismatch" message="mismatch in createEnt: createEnt gives the wrong result.">✗ elements.create.again (must): mismatch in createEnt
  Creating an element that exists gives that element with ALREADY_EXISTED and changes nothing, or one new element with
  CREATED_DUPLICATE. [iBase.h, iBase_CreationStatus]
  createEnt gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 2, INTERLEAVED, [1, 2, 3, 4, 5, 6]) → [ent1, ent2]
    3  createEnt(mesh1, LINE_SEGMENT, [ent2, ent1]) → entity: ent3, status: NEW
  &gt; 4  createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent4, status: NEW   &lt;- at fault

  expected  status: one of [ALREADY_EXISTED, CREATED_DUPLICATE]
  actual    status: NEW
  also in   createEntArr
  replay    plumbline replay reports/published/imesh/replays/elements.create.again-04f56604.json
  in C      reproducers/elements.create.again-04f56604.c</failure></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.create.duplicates"><skipped message="unexercised: no call met its condition; a finding in the same operation may be in the way"/></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.badTopology"></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.badCount"><skipped message="only a should"/><system-out>! elements.badCount (should): mismatch in createEnt
  A number of vertices that the topology cannot have is refused with INVALID_ENTITY_COUNT. [iMesh guide 6, createEnt]
  createEnt reports the wrong error.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]
  &gt; 3  createEnt(mesh1, QUADRILATERAL, [ent1]) → error FAILURE   &lt;- at fault

  expected  error INVALID_ENTITY_COUNT
  actual    error FAILURE
  replay    plumbline replay reports/published/imesh/replays/elements.badCount-700b8a2b.json
  in C      reproducers/elements.badCount-700b8a2b.c

! elements.badCount (should): mismatch in createEnt
  A number of vertices that the topology cannot have is refused with INVALID_ENTITY_COUNT. [iMesh guide 6, createEnt]
  createEnt accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 6, INTERLEAVED, [0, 0, 0, 0, 0, 0, 0, 0, … 0] (18 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6]
  &gt; 3  createEnt(mesh1, TETRAHEDRON, [ent6, ent2, ent4, ent1, ent3, ent5]) → entity: ent7, status: NEW   &lt;- at fault

  expected  error INVALID_ENTITY_COUNT
  actual    success, with entity: ent7 (new), status: NEW
  replay    plumbline replay reports/published/imesh/replays/elements.badCount-d8a017b1.json
  in C      reproducers/elements.badCount-d8a017b1.c</system-out></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.badType"><skipped message="only a should"/><system-out>! entities.badType (should): mismatch in getEntAdj
  A value outside the enumeration of types is refused with INVALID_ENTITY_TYPE. [iMesh guide 6, table of errors]
  getEntAdj accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]
  &gt; 3  getEntAdj(mesh1, ent1, type: -1) → []   &lt;- at fault

  expected  error INVALID_ENTITY_TYPE
  actual    success, with []
  replay    plumbline replay reports/published/imesh/replays/entities.badType-f60a8f70.json
  in C      reproducers/entities.badType-f60a8f70.c

! entities.badType (should): crash in getEntArrAdj
  A value outside the enumeration of types is refused with INVALID_ENTITY_TYPE. [iMesh guide 6, table of errors]
  getEntArrAdj crashes.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 5, INTERLEAVED, [18, -1e+30, -143, 143, 30, 73, 143, 39, … -22] (15 in all)) → [ent1, ent2, ent3, ent4, ent5]
    3  createEntArr(mesh1, TRIANGLE, [ent3, ent2, ent4]) → entities: [ent6], statuses: [NEW]
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6]   &lt;- automatic
  &gt; 6  getEntArrAdj(mesh1, [ent6, ent1, ent5, ent2, ent3], type: -1)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/entities.badType-36767edc.json
  in C      reproducers/entities.badType-36767edc.c</system-out></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.badTopology"></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.badPair"></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.topology"></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.type"></testcase>
<testcase classname="MOAB-5.4.deletion" name="deletion.delete"></testcase>
<testcase classname="MOAB-5.4.deletion" name="deletion.member"><skipped message="only a should"/><system-out>! deletion.member (should): mismatch in deleteEnt
  A deleted entity is in no set any more. [the data model; iBase.h, resilient iterators, counts deletion as a change to
  the set]
  deleteEnt leaves the wrong state: after it, getAdjEntIndices reports the wrong error.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 2, INTERLEAVED, [0, 0, 0, 0, 0, 0]) → [ent1, ent2]
    3  createEntSet(mesh1, isList: false) → set1
    4  addEntArrToSet(mesh1, [ent2, ent1], set1)
  &gt; 5  deleteEnt(mesh1, ent1)   &lt;- at fault
    6  getAdjEntIndices(mesh1, set1, VERTEX, POINT, EDGE) → error INVALID_ENTITY_HANDLE   &lt;- shows it

  expected  error NOT_SUPPORTED
  actual    error INVALID_ENTITY_HANDLE
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.member-87410be0.json
  in C      reproducers/deletion.member-87410be0.c</system-out></testcase>
<testcase classname="MOAB-5.4.deletion" name="deletion.tagged"><skipped message="only a should"/><system-out>! deletion.tagged (should): mismatch in deleteEntArr
  The tag values on a deleted entity go with it, and the values on other entities stay. [the data model]
  deleteEntArr leaves the wrong state: after it, destroyTag refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createTag(mesh1, &quot;q&quot;, size: 3, DOUBLE) → tag1
    3  createVtxArr(mesh1, count: 2, BLOCKED, [0, 0, 0, 0, 0, 0]) → [ent1, ent2]
    4  setData(mesh1, ent1, tag1, [0, 0, 0, 0, 0, 0, 0, 0, … 0] (24 in all))
  &gt; 5  deleteEntArr(mesh1, [ent2, ent1])   &lt;- at fault
    6  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent3]
    7  destroyTag(mesh1, tag1, forced: false) → error TAG_IN_USE   &lt;- shows it

  expected  success
  actual    error TAG_IN_USE
  replay    plumbline replay reports/published/imesh/replays/deletion.tagged-df9cff29.json
  in C      reproducers/deletion.tagged-df9cff29.c</system-out></testcase>
<testcase classname="MOAB-5.4.deletion" name="deletion.inUse"><skipped message="only a should"/><system-out>! deletion.inUse (should): mismatch in deleteEnt
  An entity that a higher one depends on cannot be deleted. [iMesh guide 5.9, deleteEnt]
  deleteEnt accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 7, INTERLEAVED, [26, 0, 11, 27, 1, 11, 27, 0, … 27] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]
    3  setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)
    4  createEntArr(mesh1, TETRAHEDRON, [ent6, ent2, ent5, ent1, ent4, ent3, ent1, ent2, ent7, ent3, ent1, ent6]) → entities: [ent8, ent9, ent10], statuses: [NEW, NEW, NEW]
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent11, … ent10] (37 in all)   &lt;- automatic
    7  getEntArrAdj(mesh1, [ent11, ent12, ent13, ent14, ent15, ent16, ent17, ent18, … ent37] (27 in all), VERTEX) → adjacent: [ent6, ent2, ent2, ent1, ent1, ent6, ent2, ent5, … ent3] (66 in all), offsets: [0, 2, 4, 6, 8, 10, 12, 14, … 66] (28 in all)   &lt;- automatic
  &gt; 8  deleteEnt(mesh1, ent27)   &lt;- at fault

  expected  an error
  actual    success
  also in   deleteEntArr
  replay    plumbline replay reports/published/imesh/replays/deletion.inUse-f6918af7.json
  in C      reproducers/deletion.inUse-f6918af7.c</system-out></testcase>
<testcase classname="MOAB-5.4.deletion" name="deletion.side"></testcase>
<testcase classname="MOAB-5.4.deletion" name="deletion.sides"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.table.available"><failure type="mismatch" message="mismatch in setAdjTable: setAdjTable leaves the wrong state: after it, getEntities gives the wrong result.">✗ adjacency.table.available (must): mismatch in setAdjTable
  Where the diagonal of the adjacency table says AVAILABLE, every edge or face of every element exists. [iMesh.h,
  getAdjTable]
  setAdjTable leaves the wrong state: after it, getEntities gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 1, 0, 0, 1, 1, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]
    3  createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent3, ent5]) → entity: ent8, status: NEW
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]   &lt;- automatic
  &gt; 6  setAdjTable(mesh1, [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)) → [AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, ALL_ORDER_N, AVAILABLE, ALL_ORDER_N, ALL_ORDER_N, … AVAILABLE] (16 in all)   &lt;- at fault
    7  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]   &lt;- shows it

  expected  a length of 18
  actual    [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]
  replay    plumbline replay reports/published/imesh/replays/adjacency.table.available-a783c416.json
  in C      reproducers/adjacency.table.available-a783c416.c</failure></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.table.set"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.first"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.allTypes"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.order"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.second"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.second.sameType"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.indices"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.add"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.add.again"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.add.list"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.add.root"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.remove"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.remove.copy"><skipped message="only a should"/><system-out>! sets.remove.copy (should): mismatch in rmvEntArrFromSet
  A list that holds an entity several times loses only the last copy for each removal. [iBase guide 5.1, rmvEntFromSet]
  rmvEntArrFromSet leaves the wrong state: after it, getEntities gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createEntSet(mesh1, isList: true) → set1
    3  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    4  addEntArrToSet(mesh1, [ent1], set1)
    5  addEntArrToSet(mesh1, [ent1], set1)
  &gt; 6  rmvEntArrFromSet(mesh1, [ent1, ent1], set1)   &lt;- at fault
    7  getEntities(mesh1, set1, ALL_TYPES, POINT) → [ent1]   &lt;- shows it

  expected  []
  actual    [ent1]
  replay    plumbline replay reports/published/imesh/replays/sets.remove.copy-29f4c407.json
  in C      reproducers/sets.remove.copy-29f4c407.c</system-out></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.remove.absent"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.remove.root"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.contains"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.root"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.get"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.count"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.get.root"></testcase>
<testcase classname="MOAB-5.4.links" name="links.root"><system-out>observed: fails with INVALID_ENTITYSET_HANDLE</system-out></testcase>
<testcase classname="MOAB-5.4.links" name="links.get"></testcase>
<testcase classname="MOAB-5.4.links" name="links.count"></testcase>
<testcase classname="MOAB-5.4.links" name="links.get.cycle"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.subtract.mixed"><system-out>observed: unordered</system-out></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.init"></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.init.resilient"><skipped message="unsupported: the target does not support it"/></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.badPair"></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.next"></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.next.list"></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.resilient"><skipped message="unexercised: no call met its condition"/></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.resilient.list"><skipped message="unexercised: no call met its condition"/></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.fragile"><skipped message="unexercised: no call met its condition"/></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.reset"></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.end"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.name.whole"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.name.case"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.info"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.find.code"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.list"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.remove"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.remove.absent"><skipped message="only a should"/><system-out>! tags.remove.absent (should): mismatch in rmvArrTag
  Removing a tag where it has no value is refused, or does not keep it from being removed where it has one. [iBase guide
  4.3]
  rmvArrTag leaves the wrong state: after it, getAllTags gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createVtx(mesh1, x: 0, y: 0, z: 0) → ent2
    4  createTag(mesh1, &quot;q&quot;, size: 1, BYTES) → tag1
    5  setArrData(mesh1, [ent1], tag1, [0])
  &gt; 6  rmvArrTag(mesh1, [ent2, ent1], tag1)   &lt;- at fault
    7  getAllTags(mesh1, ent1) → [tag1]   &lt;- shows it

  expected  at most []
  actual    [tag1]
  replay    plumbline replay reports/published/imesh/replays/tags.remove.absent-790d1069.json
  in C      reproducers/tags.remove.absent-790d1069.c</system-out></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.set"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.get"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.get.array"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.get.bytes"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.get.unset"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.wrongType"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.wrongSize"><skipped message="only a should"/><system-out>! tags.wrongSize (should): mismatch in setEntSetIntData
  Fewer values than the tag holds are refused. [iBase guide 4.3 and 6.2, IN arrays]
  setEntSetIntData accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createEntSet(mesh1, isList: false) → set1
    3  createTag(mesh1, &quot;q&quot;, size: 2, INTEGER) → tag1
  &gt; 4  setEntSetIntData(mesh1, set1, tag1, value: 0)   &lt;- at fault

  expected  an error
  actual    success
  also in   setEntSetDblData, setEntSetESHData, setEntSetData, setEntSetEHData
  replay    plumbline replay reports/published/imesh/replays/tags.wrongSize-f21855c7.json
  in C      reproducers/tags.wrongSize-f21855c7.c</system-out></testcase>
<testcase classname="MOAB-5.4.files" name="files.save"></testcase>
<testcase classname="MOAB-5.4.files" name="files.load"></testcase>
<testcase classname="MOAB-5.4.files" name="files.load.intoSet"></testcase>
<testcase classname="MOAB-5.4.files" name="files.sets"><system-out>observed: keeps no sets</system-out></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.sides"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.reacquire.entities"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.reacquire.vertices"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.reacquire.elements"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.lastError.success"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.lastError.cleared"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.lastError"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.description"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.description.text"><system-out>observed: some text</system-out></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.create"></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.destroy"></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.dimension.occupied"><system-out>observed: succeeds</system-out></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.dimension.emptied"></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.storageOrder"></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.storageOrder.choice"><system-out>observed: BLOCKED</system-out></testcase>
<testcase classname="MOAB-5.4.instance" name="instance.optimize.handles"><system-out>observed: keeps them</system-out></testcase>
<testcase classname="MOAB-5.4.vertices" name="vertices.get.flat"></testcase>
<testcase classname="MOAB-5.4.vertices" name="vertices.get.array"></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.topologies"><system-out>observed: HEXAHEDRON or LINE_SEGMENT or POLYGON or POLYHEDRON or PRISM or PYRAMID or QUADRILATERAL or TETRAHEDRON or TRIANGLE</system-out></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.create.fromSides"><skipped message="only a should"/><system-out>! elements.create.fromSides (should): mismatch in createEnt
  An element made from its edges or faces, unless it is refused, has the corners of those sides. [iMesh guide 5.9,
  createEnt]
  createEnt leaves the wrong state: after it, getAdjEntIndices gives the wrong result.

     1  newMesh(&quot;&quot;) → mesh1
     2  createVtxArr(mesh1, count: 7, BLOCKED, [0, 1, 1, 0, 0, 1, 1, 0, … 1] (21 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7]
     3  createEntArr(mesh1, TRIANGLE, [ent1, ent2, ent5, ent2, ent3, ent5, ent1, ent5, ent3, ent1, ent3, ent2]) → entities: [ent8, ent9, ent10, ent11], statuses: [NEW, NEW, NEW, NEW]
     4  getRootSet(mesh1) → set1   &lt;- automatic
     5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11]   &lt;- automatic
     6  createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent3, ent5]) → entity: ent12, status: NEW
     7  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent12]   &lt;- automatic
     8  deleteEnt(mesh1, ent12)
  &gt;  9  createEnt(mesh1, TETRAHEDRON, [ent8, ent9, ent10, ent11]) → entity: ent13, status: NEW   &lt;- at fault
    10  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9, ent10, ent11, ent13]   &lt;- automatic
    11  getAdjEntIndices(mesh1, set1, REGION, ALL_TOPOLOGIES, VERTEX) → entities: [ent13], adjacent: [ent8, ent9, ent10, ent11], indices: [0, 1, 2, 3], offsets: [0, 4]   &lt;- shows it

  expected  adjacent: [ent1, ent2, ent3, ent5] in any order
  actual    adjacent: [ent8, ent9, ent10, ent11]
  replay    plumbline replay reports/published/imesh/replays/elements.create.fromSides-ca4818a2.json
  in C      reproducers/elements.create.fromSides-ca4818a2.c</system-out></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.create.septahedron"><system-out>observed: fails with FAILURE or fails with INVALID_ENTITY_TYPE</system-out></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.count.type"></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.count.topology"></testcase>
<testcase classname="MOAB-5.4.entities" name="elements.sides.made"><system-out>observed: all or none or some</system-out></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.get.root"></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.get.list"></testcase>
<testcase classname="MOAB-5.4.entities" name="entities.get"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.table"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.table.cells"><failure type="mismatch" message="mismatch in getAdjTable: getAdjTable gives the wrong result.">✗ adjacency.table.cells (must): mismatch in getAdjTable
  The faces of a mesh in two dimensions, and the regions of one in three, are always AVAILABLE. [iMesh.h, getAdjTable]
  getAdjTable gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 4, BLOCKED, [0, 1, 0, 1, 0, 0, 1, 1]) → [ent1, ent2, ent3, ent4]
    4  createEnt(mesh1, QUADRILATERAL, [ent1, ent2, ent4, ent3]) → entity: ent5, status: NEW
    5  getRootSet(mesh1) → set1   &lt;- automatic
    6  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]   &lt;- automatic
  &gt; 7  getAdjTable(mesh1) → [AVAILABLE, SOME_ORDER_1, SOME_ORDER_1, UNAVAILABLE, ALL_ORDER_1, UNAVAILABLE, SOME_ORDER_LOGN, UNAVAILABLE, … UNAVAILABLE] (16 in all)   &lt;- at fault

  expected  an answer for which out.table[5 * dim] == AdjacencyCost.AVAILABLE
  actual    success, with [AVAILABLE, SOME_ORDER_1, SOME_ORDER_1, UNAVAILABLE, ALL_ORDER_1, UNAVAILABLE,
            SOME_ORDER_LOGN, UNAVAILABLE, … UNAVAILABLE] (16 in all)
  replay    plumbline replay reports/published/imesh/replays/adjacency.table.cells-f344e22f.json
  in C      reproducers/adjacency.table.cells-f344e22f.c</failure></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.table.size"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.second.ownType"><failure type="mismatch" message="mismatch in getEnt2ndAdj: getEnt2ndAdj accepts a call that it has to refuse.">✗ adjacency.second.ownType (must): mismatch in getEnt2ndAdj
  For a single entity, a bridge of its own type is refused with INVALID_ARGUMENT. [iMesh.h, getEnt2ndAdj, note 1]
  getEnt2ndAdj accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
  &gt; 3  getEnt2ndAdj(mesh1, ent1, VERTEX, EDGE) → []   &lt;- at fault

  expected  error INVALID_ARGUMENT
  actual    success, with []
  replay    plumbline replay reports/published/imesh/replays/adjacency.second.ownType-c137ccf4.json
  in C      reproducers/adjacency.second.ownType-c137ccf4.c</failure></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.indices.badPair"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.create"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.destroy.root"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.destroy.contained"><skipped message="only a should"/><system-out>! sets.destroy.contained (should): mismatch in destroyEntSet
  A destroyed set is no longer contained in any other. [iBase guide 5.1, destroyEntSet]
  destroyEntSet leaves the wrong state: after it, getEntSets refuses a call that has to succeed.

    1  newMesh(&quot;&quot;) → mesh1
    2  createEntSet(mesh1, isList: false) → set1
    3  createEntSet(mesh1, isList: false) → set2
    4  addEntSet(mesh1, set1, set2)
  &gt; 5  destroyEntSet(mesh1, set1)   &lt;- at fault
    6  getEntSets(mesh1, set2, hops: 1) → error INVALID_ENTITY_HANDLE   &lt;- shows it

  expected  success
  actual    error INVALID_ENTITY_HANDLE
  replay    plumbline replay reports/published/imesh/replays/sets.destroy.contained-c10145f0.json
  in C      reproducers/sets.destroy.contained-c10145f0.c</system-out></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.destroy.linked"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.destroy.tagged"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.destroy"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.kind"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.kind.root"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.cycle"><system-out>observed: succeeds</system-out></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.add.again"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.add"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.remove"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.remove.absent"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.test.root"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.test.direct"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.test"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.add.twice"><system-out>observed: twice</system-out></testcase>
<testcase classname="MOAB-5.4.links" name="links.add.again"></testcase>
<testcase classname="MOAB-5.4.links" name="links.add.cycle"></testcase>
<testcase classname="MOAB-5.4.links" name="links.add.self"></testcase>
<testcase classname="MOAB-5.4.links" name="links.add"></testcase>
<testcase classname="MOAB-5.4.links" name="links.remove"></testcase>
<testcase classname="MOAB-5.4.links" name="links.remove.absent"></testcase>
<testcase classname="MOAB-5.4.links" name="links.test.direct"></testcase>
<testcase classname="MOAB-5.4.links" name="links.test"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.subtract.root"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.subtract.lists"><skipped message="only a should"/><system-out>! booleans.subtract.lists (should): mismatch in subtract
  The result of subtract is a list only if both inputs are; in lists, the last copies go first. [iBase guide 5.3]
  subtract leaves the wrong state: after it, getNumOfType gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createEntSet(mesh1, isList: true) → set1
    3  createVtxArr(mesh1, count: 1, INTERLEAVED, [0, 0, 0]) → [ent1]
    4  addEntToSet(mesh1, ent1, set1)
    5  addEntArrToSet(mesh1, [ent1], set1)
  &gt; 6  subtract(mesh1, set1, set1) → set2   &lt;- at fault
    7  getNumOfType(mesh1, set2, ALL_TYPES) → 1   &lt;- shows it

  expected  0
  actual    1
  replay    plumbline replay reports/published/imesh/replays/booleans.subtract.lists-4eafa7e7.json
  in C      reproducers/booleans.subtract.lists-4eafa7e7.c</system-out></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.subtract"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.intersect.root"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.intersect.lists"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.intersect"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.unite.root"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.unite.lists"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.unite"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.create.taken"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.create.invalid"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.create"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.destroy.inUse"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.destroy.code"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.destroy.forced"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.destroy"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.find"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.find.unknown"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.own"><skipped message="unexercised: no call met its condition"/></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.bytes"></testcase>
<testcase classname="MOAB-5.4.files" name="files.save.unwritable"><failure type="mismatch" message="mismatch in save: save accepts a call that it has to refuse.">✗ files.save.unwritable (must): mismatch in save
  Saving into a folder that does not exist is an error. [iMesh.h, save]
  save accepts a call that it has to refuse.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
  &gt; 4  save(mesh1, set1, &quot;no-such-folder/mesh.vtk&quot;, &quot;&quot;)   &lt;- at fault

  expected  an error
  actual    success
  printed   MOAB ERROR: --------------------- Error Message ------------------------------------
            MOAB ERROR: Could not open file: no-such-folder/mesh.vtk!
            MOAB ERROR: write_file() line 111 in WriteVtk.cpp
            MOAB ERROR: --------------------- Error Message ------------------------------------
            MOAB ERROR: Could not open file: no-such-folder/mesh.vtk!
            MOAB ERROR: write_file() line 111 in WriteVtk.cpp
            Writer with name VTK for file no-such-folder/mesh.vtk using extension vtk (file type &quot;(null)&quot;) was unsuccessful
            Using default writer WriteVtk for file no-such-folder/mesh.vtk
  replay    plumbline replay reports/published/imesh/replays/files.save.unwritable-a4d32f1c.json
  in C      reproducers/files.save.unwritable-a4d32f1c.c</failure></testcase>
<testcase classname="MOAB-5.4.files" name="files.save.code"><skipped message="unexercised: no call met its condition; a finding in the same operation may be in the way"/></testcase>
<testcase classname="MOAB-5.4.files" name="files.save.set"></testcase>
<testcase classname="MOAB-5.4.files" name="files.load.missing"></testcase>
<testcase classname="MOAB-5.4.files" name="files.load.code"></testcase>
<testcase classname="MOAB-5.4.files" name="files.load.more"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.refusal"><skipped message="only a should"/><system-out>! calling.refusal (should): mismatch in setVtxArrCoords
  A call that reports an error changes nothing. [the data model]
  setVtxArrCoords reports an error and changes the state anyway: after it, getVtxCoord gives the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  setGeometricDimension(mesh1, dimension: 2)
    3  createVtxArr(mesh1, count: 2, INTERLEAVED, [0, 0, 0, 4]) → [ent1, ent2]
    4  createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW
  &gt; 5  setVtxArrCoords(mesh1, [ent1, ent3], BLOCKED, [0, 0, 3, 0]) → error INVALID_ENTITY_TYPE   &lt;- at fault
    6  getVtxCoord(mesh1, ent1) → x: 0, y: 3, z: 0   &lt;- shows it

  expected  y: 0
  actual    y: 3
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-9d56cc8c.json
  in C      reproducers/calling.refusal-9d56cc8c.c

! calling.refusal (should): mismatch in deleteEnt
  A call that reports an error changes nothing. [the data model]
  deleteEnt reports an error and changes the state anyway: after it, getEntArrAdj reports the wrong error.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtx(mesh1, x: 0, y: 0, z: 0) → ent1
    3  createVtx(mesh1, x: 1, y: 0, z: 0) → ent2
    4  createEnt(mesh1, LINE_SEGMENT, [ent1, ent2]) → entity: ent3, status: NEW
  &gt; 5  deleteEnt(mesh1, ent2) → error FAILURE   &lt;- at fault
    6  getEntArrAdj(mesh1, [ent2], ALL_TYPES) → error INVALID_ENTITY_HANDLE   &lt;- shows it

  expected  error INVALID_ENTITY_TYPE or NOT_SUPPORTED
  actual    error INVALID_ENTITY_HANDLE
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-c602fb5f.json
  in C      reproducers/calling.refusal-c602fb5f.c

! calling.refusal (should): mismatch in destroyEntSet
  A call that reports an error changes nothing. [the data model]
  destroyEntSet reports an error and changes the state anyway: after it, getAllEntSetTags gives the wrong
  result.

    1  newMesh(&quot;&quot;) → mesh1
    2  getRootSet(mesh1) → set1
    3  createTag(mesh1, &quot;q&quot;, size: 3, DOUBLE) → tag1
    4  setEntSetData(mesh1, set1, tag1, [0, 0, 0, 0, 0, 0, 0, 0, … 0] (24 in all))
  &gt; 5  destroyEntSet(mesh1, set1) → error INVALID_ENTITY_HANDLE   &lt;- at fault
    6  getAllEntSetTags(mesh1, set1) → []   &lt;- shows it

  expected  at least [tag1]
  actual    []
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-ed6ff94a.json
  in C      reproducers/calling.refusal-ed6ff94a.c

! calling.refusal (should): mismatch in deleteEntArr
  A call that reports an error changes nothing. [the data model]
  deleteEntArr reports an error and changes the state anyway: after it, getEntArr2ndAdj reports the wrong
  error.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 16, BLOCKED, [2, 3, 2, 3, 2, 3, 2, 3, … 3] (48 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent16] (16 in all)
    3  createEnt(mesh1, PRISM, [ent13, ent15, ent16, ent9, ent3, ent2]) → entity: ent17, status: NEW
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, … ent17] (17 in all)   &lt;- automatic
  &gt; 6  deleteEntArr(mesh1, [ent2]) → error FAILURE   &lt;- at fault
    7  getEntArr2ndAdj(mesh1, [ent2], FACE, VERTEX) → error INVALID_ENTITY_HANDLE   &lt;- shows it

  expected  error NOT_SUPPORTED
  actual    error INVALID_ENTITY_HANDLE
  replay    plumbline replay reports/published/imesh/replays/calling.refusal-eaa947e4.json
  in C      reproducers/calling.refusal-eaa947e4.c</system-out></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.memory"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.array.null"><failure type="crash" message="crash in getAdjEntIndices: getAdjEntIndices crashes when indices is passed as nullWithCount.">✗ calling.array.null (must): crash in getAdjEntIndices
  An output array whose pointer is NULL is allocated, whatever its allocated count says. [iBase.h, array trio]
  getAdjEntIndices crashes when indices is passed as nullWithCount.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 8, BLOCKED, [10, 11, 10, 11, 10, 11, 10, 11, … 1] (24 in all)) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8]
    3  getRootSet(mesh1) → set1
    4  createEnt(mesh1, PRISM, [ent1, ent2, ent4, ent5, ent6, ent8]) → entity: ent9, status: NEW
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5, ent6, ent7, ent8, ent9]   &lt;- automatic
  &gt; 6  getAdjEntIndices(mesh1, set1, VERTEX, ALL_TOPOLOGIES, REGION)  (indices passed as nullWithCount)   &lt;- at fault

  expected  an answer
  actual    it died of a segmentation fault (SIGSEGV)
  replay    plumbline replay reports/published/imesh/replays/calling.array.null-a845afbf.json
  in C      reproducers/calling.array.null-a845afbf.c</failure></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.array.zero"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.array.exact"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.array.roomy"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.array.small"><failure type="mismatch" message="mismatch in getAdjEntIndices: getAdjEntIndices leaves the wrong state when indices is passed as smallBuffer: after it, getErrorType gives the wrong result.">✗ calling.array.small (must): mismatch in getAdjEntIndices
  A caller&apos;s array that is too small for the result is an error. [iBase.h, array trio]
  getAdjEntIndices leaves the wrong state when indices is passed as smallBuffer: after it, getErrorType gives
  the wrong result.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 4, INTERLEAVED, [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]) → [ent1, ent2, ent3, ent4]
    3  createEnt(mesh1, TETRAHEDRON, [ent1, ent2, ent3, ent4]) → entity: ent5, status: NEW
    4  getRootSet(mesh1) → set1   &lt;- automatic
    5  getEntities(mesh1, set1, ALL_TYPES, ALL_TOPOLOGIES) → [ent1, ent2, ent3, ent4, ent5]   &lt;- automatic
    6  getAdjTable(mesh1) → [AVAILABLE, SOME_ORDER_1, SOME_ORDER_1, ALL_ORDER_1, ALL_ORDER_1, UNAVAILABLE, SOME_ORDER_LOGN, SOME_ORDER_LOGN, … AVAILABLE] (16 in all)
  &gt; 7  getAdjEntIndices(mesh1, set1, VERTEX, ALL_TOPOLOGIES, REGION) → error BAD_ARRAY_DIMENSION  (indices passed as smallBuffer)   &lt;- at fault
    8  getErrorType(mesh1) → 0   &lt;- shows it

  expected  6
  actual    0
  replay    plumbline replay reports/published/imesh/replays/calling.array.small-f3146048.json
  in C      reproducers/calling.array.small-f3146048.c</failure></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.string.nul"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.string.unterminated"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.string.blanks"></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.string.short"><failure type="memory" message="memory fault in getDescription: getDescription misuses memory when description is passed as shortString.">✗ calling.string.short (must): memory fault in getDescription
  A string output stays within the length that the caller gave. [iBase.h, string lengths]
  getDescription misuses memory when description is passed as shortString.

    1  newMesh(&quot;&quot;) → mesh1
    2  createVtxArr(mesh1, count: 1, BLOCKED, [0, 0, 0]) → [ent1]
    3  createTag(mesh1, &quot;Q&quot;, size: 1, ENTITY_SET_HANDLE) → tag1
    4  getESHData(mesh1, ent1, tag1) → error TAG_NOT_FOUND
  &gt; 5  getDescription(mesh1)  (description passed as shortString)   &lt;- at fault

  expected  writes to its outputs alone
  actual    it wrote outside the 3 bytes of description
  replay    plumbline replay reports/published/imesh/replays/calling.string.short-9a53e8a4.json
  in C      reproducers/calling.string.short-9a53e8a4.c</failure></testcase>
<testcase classname="MOAB-5.4.calling" name="calling.flag"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.aMinusC"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.aMinusD"><skipped message="unexercised: another finding is in its way"/></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.aIntersectC"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.aUniteC"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.aIntersectD"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.aUniteD"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.dMinusE"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.dIntersectE"></testcase>
<testcase classname="MOAB-5.4.booleans" name="booleans.example.dUniteE"></testcase>
<testcase classname="MOAB-5.4.files" name="files.example"></testcase>
<testcase classname="MOAB-5.4.files" name="files.example.sets"></testcase>
<testcase classname="MOAB-5.4.files" name="files.example.TRIANGLE"></testcase>
<testcase classname="MOAB-5.4.files" name="files.example.QUADRILATERAL"></testcase>
<testcase classname="MOAB-5.4.files" name="files.example.PYRAMID"></testcase>
<testcase classname="MOAB-5.4.files" name="files.example.PRISM"></testcase>
<testcase classname="MOAB-5.4.files" name="files.example.HEXAHEDRON"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.example.tetrahedra"></testcase>
<testcase classname="MOAB-5.4.adjacency" name="adjacency.example.mixed"></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.example.flat"></testcase>
<testcase classname="MOAB-5.4.sets" name="sets.example"></testcase>
<testcase classname="MOAB-5.4.iterators" name="iterators.example.resilient"><skipped message="unsupported: it makes a call that the target does not support"/></testcase>
<testcase classname="MOAB-5.4.links" name="links.example"></testcase>
<testcase classname="MOAB-5.4.containment" name="containment.example"></testcase>
<testcase classname="MOAB-5.4.tags" name="tags.example"></testcase>
<testcase classname="MOAB-5.4.files" name="files.example.tagged"></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.example.TETRAHEDRON"><skipped message="unexercised: another finding is in its way"/></testcase>
<testcase classname="MOAB-5.4.elements" name="elements.example.POLYHEDRON"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.memory.vertices"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.memory.elements"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.memory.sets"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.memory.members"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.memory.links"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.memory.iterators"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.memory.tags"></testcase>
<testcase classname="MOAB-5.4.storage" name="storage.file"></testcase>
</testsuite>
</testsuites>
