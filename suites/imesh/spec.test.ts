import { expect, it } from 'vitest';
import { runTarget } from '../../harness/runner/run-target.ts';
import { loadSpec } from '../../harness/spec/load.ts';
import { moduleDriver } from '../../harness/targets/module/module-driver.ts';
import reference from './reference/index.ts';
import v13 from './reference/v1.3.ts';

const [VERTEX, EDGE, ALL_TYPES, ALL_TOPOLOGIES] = [0, 1, 4, 11];
const BUILDERS = ['createVtxArr', 'createEnt', 'createEntSet', 'addEntArrToSet', 'getRootSet'];

const specs = Object.fromEntries(['imesh', 'imesh@1.3', 'imesh@1.2'].map((name) => [name, loadSpec(name)]));

async function check(name, implementation, only, calls = 4000) {
  const spec = specs[name];
  const driver = { kind: 'in-process', open: async () => moduleDriver(spec, implementation) };
  const result = await runTarget({ name, spec, driver }, { seed: 1, calls, only });
  const requirement = (id) => result.requirements.find((it) => it.id === id);
  return { failed: result.findings.map((it) => `${it.requirement} in ${it.operation}`), requirement, result };
}

it('gives behaviour to all 109 functions of each version', () => {
  for (const spec of Object.values(specs)) {
    expect(spec.operations.filter(({ cases }) => cases.length > 0)).toHaveLength(109);
  }
});

it('tells the error codes of 1.2 from those of 1.3', async () => {
  const { failed } = await check('imesh@1.2', v13, ['getErrorType', 'createVtx', 'getTagHandle']);
  expect(failed).toEqual(['calling.lastError in getErrorType']);
});

it('lets optimize invalidate every handle, and finds the mesh again', async () => {
  const only = ['optimize', 'createTag', ...BUILDERS];
  const { failed, requirement } = await check('imesh', { ...reference, optimize: () => true }, only);
  expect(failed).toEqual([]);
  expect(requirement('storage.reacquire.elements').checks).toBeGreaterThan(0);
});

it('notices a vertex that optimize moves while it invalidates handles', async () => {
  const optimize = (mesh) => {
    const [vertex] = reference.getEntities(mesh, reference.getRootSet(mesh), VERTEX, ALL_TOPOLOGIES);
    if (vertex !== undefined) reference.setVtxCoord(mesh, vertex, -5000, 0, 0);
    return true;
  };
  const { failed } = await check('imesh', { ...reference, optimize }, ['optimize', 'createVtx']);
  expect(failed).toEqual(['storage.reacquire.vertices in optimize']);
});

it('lets an implementation drop the unused sides that it made', async () => {
  const deleteEnt = (mesh, entity) => {
    const sides = reference.getEntAdj(mesh, entity, ALL_TYPES).filter((side) => made.has(side));
    reference.deleteEnt(mesh, entity);
    for (const side of sides) {
      const type = reference.getEntType(mesh, side);
      const isUsed = (other) => reference.getEntType(mesh, other) > type;
      if (type >= EDGE && !reference.getEntAdj(mesh, side, ALL_TYPES).some(isUsed)) reference.deleteEnt(mesh, side);
    }
  };
  const made = new Set();
  const createEnt = (mesh, topology, lower) => {
    const everything = () => reference.getEntities(mesh, reference.getRootSet(mesh), ALL_TYPES, ALL_TOPOLOGIES);
    const before = new Set(everything());
    const created = reference.createEnt(mesh, topology, lower);
    for (const entity of everything()) if (!before.has(entity) && entity !== created.entity) made.add(entity);
    return created;
  };
  const only = ['deleteEnt', 'getNumOfType', ...BUILDERS];
  const { failed, requirement } = await check('imesh', { ...reference, createEnt, deleteEnt }, only);
  expect(failed).toEqual([]);
  expect(requirement('deletion.sides').checks).toBeGreaterThan(0);
});

const everything = (mesh, type) => reference.getEntities(mesh, reference.getRootSet(mesh), type, ALL_TOPOLOGIES);

const FILES = ['files', 'newMesh', 'setGeometricDimension', 'deleteEnt', 'deleteEntArr', 'getNumOfTopo', ...BUILDERS];
const REBUILT = ['instance', 'sets', 'links', 'containment', 'tags', 'createVtx'];

it.each([
  {
    what: 'load keeps nothing',
    only: FILES,
    load(mesh, set, ...rest) {
      const elsewhere = reference.newMesh('');
      reference.isList(mesh, set);
      reference.load(elsewhere, reference.getRootSet(elsewhere), ...rest);
    },
  },
  {
    what: 'load exchanges the places of two vertices',
    only: FILES,
    load(mesh, ...rest) {
      reference.load(mesh, ...rest);
      const ends = [everything(mesh, VERTEX)[0], everything(mesh, VERTEX).at(-1)];
      if (ends[0] !== ends[1])
        reference.setVtxArrCoords(mesh, ends, 1, reference.getVtxArrCoords(mesh, ends.toReversed(), 1));
    },
  },
  {
    what: 'optimize wipes the mesh',
    only: ['optimize', 'createVtx'],
    optimize(mesh) {
      reference.deleteEntArr(mesh, everything(mesh, VERTEX));
      return true;
    },
  },
  {
    what: 'optimize drops the tag values',
    only: REBUILT,
    optimize(mesh) {
      for (const tag of mesh.tags.values()) tag.values.clear();
      return true;
    },
  },
  {
    what: 'optimize drops the links',
    only: REBUILT,
    optimize(mesh) {
      for (const set of mesh.root.subsets) {
        for (const child of [...set.children]) reference.rmvPrntChld(mesh, set.handle, child.handle);
      }
      return true;
    },
  },
])('fails an implementation whose $what', async ({ what, only, ...wrong }) => {
  const { result } = await check('imesh', { ...reference, ...wrong }, only, 1000);
  expect(result.verdict).toBe('fails');
});

it('fails a resilient iterator that gives a deleted entity', async () => {
  const ghosts = new WeakMap();
  const deleteEnt = (mesh, entity) => {
    const watching = [...mesh.cursors.values()].filter(
      ({ set, position }) => set !== mesh.root && set.members.slice(position).some((it) => it.handle === entity),
    );
    reference.deleteEnt(mesh, entity);
    for (const cursor of watching) ghosts.set(cursor, entity);
  };
  const getNextEntIter = (mesh, iterator) => {
    const entity = ghosts.get(mesh.cursors.get(iterator));
    return entity === undefined ? reference.getNextEntIter(mesh, iterator) : { entity, hasData: true };
  };
  const only = ['createVtxArr', 'createEntSet', 'addEntArrToSet', 'initEntIter', 'getNextEntIter', 'deleteEnt'];
  const { result } = await check('imesh', { ...reference, deleteEnt, getNextEntIter }, only);
  expect(result.verdict).toBe('fails');
});

it('asks no more than the header of setGeometricDimension and initEntArrIter', async () => {
  const setGeometricDimension = (mesh, dimension) => {
    reference.setGeometricDimension(mesh, dimension);
    for (const { handle } of [...mesh.root.subsets]) reference.destroyEntSet(mesh, handle);
  };
  const initEntArrIter = (mesh, set, type, topology, ...rest) => {
    try {
      return reference.initEntArrIter(mesh, set, type, topology, ...rest);
    } catch {
      return reference.initEntArrIter(mesh, set, ALL_TYPES, topology, ...rest);
    }
  };
  const only = ['setGeometricDimension', 'getGeometricDimension', 'createEntSet', 'getNumEntSets', 'initEntArrIter'];
  const { result } = await check('imesh', { ...reference, setGeometricDimension, initEntArrIter }, only, 1000);
  expect(result.findings.map(({ requirement, level }) => `${level} ${requirement}`).sort()).toEqual([
    'should entities.badPair',
    'should instance.dimension.keeps',
  ]);
});

it('has a sentence for each operation, and hints only to keep calls away or to misuse the interface', () => {
  const { operations } = specs.imesh;
  expect(operations.filter(({ doc }) => !doc)).toEqual([]);
  const hinted = operations.flatMap(({ cases, weight }) => [
    ...(weight === 1 ? [] : [weight]),
    ...cases.filter((it) => !it.misuse && (Object.keys(it.given).length > 0 || ![0, 0.25, 1].includes(it.weight))),
  ]);
  expect(hinted.length).toBeLessThanOrEqual(40);
});
