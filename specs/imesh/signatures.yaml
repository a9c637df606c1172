operations:
  newMesh: { group: instance, static: true, in: { options: string }, out: { mesh: Mesh } }
  dtor: { group: instance }
  getRootSet: { group: instance, out: { root: EntitySet } }
  getErrorType: { group: instance, out: { errorType: int }, c: { status: false } }
  getDescription: { group: instance, out: { description: { type: string, c: { pass: buffer } } }, c: { status: false } }
  getGeometricDimension: { group: instance, out: { dimension: int } }
  setGeometricDimension: { group: instance, in: { dimension: int } }
  getDfltStorage: { group: instance, out: { order: StorageOrder } }
  optimize: { group: instance, out: { handlesInvalidated: bool } }
  load: { group: files, in: { set: EntitySet, name: string, options: string } }
  save: { group: files, in: { set: EntitySet, name: string, options: string } }
  createVtx: { group: vertices, in: { x: double, y: double, z: double }, out: { vertex: Entity } }
  createVtxArr: { group: vertices, in: { count: int, order: StorageOrder, coords: List<double> }, out: { vertices: List<Entity> } }
  getVtxCoord: { group: vertices, in: { vertex: Entity }, out: { x: double, y: double, z: double } }
  getVtxArrCoords: { group: vertices, in: { vertices: List<Entity>, order: StorageOrder }, out: { coords: List<double> } }
  setVtxCoord: { group: vertices, in: { vertex: Entity, x: double, y: double, z: double } }
  setVtxArrCoords: { group: vertices, in: { vertices: List<Entity>, order: StorageOrder, coords: List<double> } }
  createEnt: { group: elements, in: { topology: EntityTopology, lower: List<Entity> }, out: { entity: Entity, status: CreationStatus } }
  createEntArr: { group: elements, in: { topology: EntityTopology, lower: List<Entity> }, out: { entities: List<Entity>, statuses: List<CreationStatus> } }
  deleteEnt: { group: entities, in: { entity: Entity } }
  deleteEntArr: { group: entities, in: { entities: List<Entity> } }
  getNumOfType: { group: entities, in: { set: EntitySet, type: EntityType }, out: { count: int } }
  getNumOfTopo: { group: entities, in: { set: EntitySet, topology: EntityTopology }, out: { count: int } }
  getEntities: { group: entities, in: { set: EntitySet, type: EntityType, topology: EntityTopology }, out: { entities: List<Entity> } }
  getEntType: { group: entities, in: { entity: Entity }, out: { type: EntityType } }
  getEntTopo: { group: entities, in: { entity: Entity }, out: { topology: EntityTopology } }
  getEntArrType: { group: entities, in: { entities: List<Entity> }, out: { types: List<EntityType> } }
  getEntArrTopo: { group: entities, in: { entities: List<Entity> }, out: { topologies: List<EntityTopology> } }
  getAdjTable: { group: adjacency, out: { table: List<AdjacencyCost> } }
  setAdjTable: { group: adjacency, inout: { table: List<AdjacencyCost> } }
  getEntAdj: { group: adjacency, in: { entity: Entity, type: EntityType }, out: { adjacent: List<Entity> } }
  getEntArrAdj: { group: adjacency, in: { entities: List<Entity>, type: EntityType }, out: { adjacent: List<Entity>, offsets: List<int> } }
  getEnt2ndAdj: { group: adjacency, in: { entity: Entity, bridge: EntityType, type: EntityType }, out: { adjacent: List<Entity> } }
  getEntArr2ndAdj: { group: adjacency, in: { entities: List<Entity>, bridge: EntityType, type: EntityType }, out: { adjacent: List<Entity>, offsets: List<int> } }
  getAdjEntIndices: { group: adjacency, in: { set: EntitySet, type: EntityType, topology: EntityTopology, adjacentType: EntityType }, out: { entities: List<Entity>, adjacent: List<Entity>, indices: List<int>, offsets: List<int> } }
  createEntSet: { group: sets, in: { isList: bool }, out: { set: EntitySet } }
  destroyEntSet: { group: sets, in: { set: EntitySet } }
  isList: { group: sets, in: { set: EntitySet }, out: { isList: bool } }
  addEntToSet: { group: sets, in: { entity: Entity, set: EntitySet } }
  rmvEntFromSet: { group: sets, in: { entity: Entity, set: EntitySet } }
  addEntArrToSet: { group: sets, in: { entities: List<Entity>, set: EntitySet } }
  rmvEntArrFromSet: { group: sets, in: { entities: List<Entity>, set: EntitySet } }
  isEntContained: { group: sets, in: { set: EntitySet, entity: Entity }, out: { contained: bool } }
  isEntArrContained: { group: sets, in: { set: EntitySet, entities: List<Entity> }, out: { contained: List<bool> } }
  addEntSet: { group: containment, in: { inner: EntitySet, set: EntitySet } }
  rmvEntSet: { group: containment, in: { inner: EntitySet, set: EntitySet } }
  isEntSetContained: { group: containment, in: { set: EntitySet, inner: EntitySet }, out: { contained: bool } }
  getNumEntSets: { group: containment, in: { set: EntitySet, hops: int }, out: { count: int } }
  getEntSets: { group: containment, in: { set: EntitySet, hops: int }, out: { sets: List<EntitySet> } }
  addPrntChld: { group: links, in: { parent: EntitySet, child: EntitySet } }
  rmvPrntChld: { group: links, in: { parent: EntitySet, child: EntitySet } }
  isChildOf: { group: links, in: { parent: EntitySet, child: EntitySet }, out: { isChild: bool } }
  getNumChld: { group: links, in: { set: EntitySet, hops: int }, out: { count: int } }
  getNumPrnt: { group: links, in: { set: EntitySet, hops: int }, out: { count: int } }
  getChldn: { group: links, in: { set: EntitySet, hops: int }, out: { sets: List<EntitySet> } }
  getPrnts: { group: links, in: { set: EntitySet, hops: int }, out: { sets: List<EntitySet> } }
  subtract: { group: booleans, in: { first: EntitySet, second: EntitySet }, out: { result: EntitySet } }
  intersect: { group: booleans, in: { first: EntitySet, second: EntitySet }, out: { result: EntitySet } }
  unite: { group: booleans, in: { first: EntitySet, second: EntitySet }, out: { result: EntitySet } }
  initEntIter: { group: iterators, in: { set: EntitySet, type: EntityType, topology: EntityTopology, resilient: bool }, out: { iterator: EntityIterator } }
  getNextEntIter: { group: iterators, in: { iterator: EntityIterator }, out: { entity: "Entity?", hasData: bool } }
  resetEntIter: { group: iterators, in: { iterator: EntityIterator } }
  endEntIter: { group: iterators, in: { iterator: EntityIterator } }
  initEntArrIter: { group: iterators, in: { set: EntitySet, type: EntityType, topology: EntityTopology, chunk: int, resilient: bool }, out: { iterator: EntityArrIterator } }
  getNextEntArrIter: { group: iterators, in: { iterator: EntityArrIterator }, out: { entities: List<Entity>, hasData: bool } }
  resetEntArrIter: { group: iterators, in: { iterator: EntityArrIterator } }
  endEntArrIter: { group: iterators, in: { iterator: EntityArrIterator } }
  createTag: { group: tags, in: { name: string, size: int, type: TagValueType }, out: { tag: Tag } }
  destroyTag: { group: tags, in: { tag: Tag, forced: bool } }
  getTagName: { group: tags, in: { tag: Tag }, out: { name: { type: string, c: { pass: buffer } } } }
  getTagSizeValues: { group: tags, in: { tag: Tag }, out: { size: int } }
  getTagSizeBytes: { group: tags, in: { tag: Tag }, out: { size: int } }
  getTagHandle: { group: tags, in: { name: string }, out: { tag: Tag } }
  getTagType: { group: tags, in: { tag: Tag }, out: { type: TagValueType } }
  getAllTags: { group: tags, in: { entity: Entity }, out: { tags: List<Tag> } }
  getAllEntSetTags: { group: tags, in: { set: EntitySet }, out: { tags: List<Tag> } }
  rmvTag: { group: tags, in: { entity: Entity, tag: Tag } }
  rmvArrTag: { group: tags, in: { entities: List<Entity>, tag: Tag } }
  rmvEntSetTag: { group: tags, in: { set: EntitySet, tag: Tag } }
  setData: { group: tags, in: { entity: Entity, tag: Tag, value: bytes } }
  getData: { group: tags, in: { entity: Entity, tag: Tag }, out: { value: bytes } }
  setArrData: { group: tags, in: { entities: List<Entity>, tag: Tag, values: bytes } }
  getArrData: { group: tags, in: { entities: List<Entity>, tag: Tag }, out: { values: bytes } }
  setEntSetData: { group: tags, in: { set: EntitySet, tag: Tag, value: bytes } }
  getEntSetData: { group: tags, in: { set: EntitySet, tag: Tag }, out: { value: bytes } }
  setIntData: { group: tags, in: { entity: Entity, tag: Tag, value: int } }
  getIntData: { group: tags, in: { entity: Entity, tag: Tag }, out: { value: int } }
  setIntArrData: { group: tags, in: { entities: List<Entity>, tag: Tag, values: List<int> } }
  getIntArrData: { group: tags, in: { entities: List<Entity>, tag: Tag }, out: { values: List<int> } }
  setEntSetIntData: { group: tags, in: { set: EntitySet, tag: Tag, value: int } }
  getEntSetIntData: { group: tags, in: { set: EntitySet, tag: Tag }, out: { value: int } }
  setDblData: { group: tags, in: { entity: Entity, tag: Tag, value: double } }
  getDblData: { group: tags, in: { entity: Entity, tag: Tag }, out: { value: double } }
  setDblArrData: { group: tags, in: { entities: List<Entity>, tag: Tag, values: List<double> } }
  getDblArrData: { group: tags, in: { entities: List<Entity>, tag: Tag }, out: { values: List<double> } }
  setEntSetDblData: { group: tags, in: { set: EntitySet, tag: Tag, value: double } }
  getEntSetDblData: { group: tags, in: { set: EntitySet, tag: Tag }, out: { value: double } }
  setEHData: { group: tags, in: { entity: Entity, tag: Tag, value: Entity } }
  getEHData: { group: tags, in: { entity: Entity, tag: Tag }, out: { value: Entity } }
  setEHArrData: { group: tags, in: { entities: List<Entity>, tag: Tag, values: List<Entity> } }
  getEHArrData: { group: tags, in: { entities: List<Entity>, tag: Tag }, out: { values: List<Entity> } }
  setEntSetEHData: { group: tags, in: { set: EntitySet, tag: Tag, value: Entity } }
  getEntSetEHData: { group: tags, in: { set: EntitySet, tag: Tag }, out: { value: Entity } }
  setESHData: { group: tags, in: { entity: Entity, tag: Tag, value: EntitySet } }
  getESHData: { group: tags, in: { entity: Entity, tag: Tag }, out: { value: EntitySet } }
  setESHArrData: { group: tags, in: { entities: List<Entity>, tag: Tag, values: List<EntitySet> } }
  getESHArrData: { group: tags, in: { entities: List<Entity>, tag: Tag }, out: { values: List<EntitySet> } }
  setEntSetESHData: { group: tags, in: { set: EntitySet, tag: Tag, value: EntitySet } }
  getEntSetESHData: { group: tags, in: { set: EntitySet, tag: Tag }, out: { value: EntitySet } }
