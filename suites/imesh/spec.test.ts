import { expect, it } from 'vitest';
import { runTarget } from '../../harness/runner/run-target.ts';
import { loadSpec } from '../../harness/spec/load.ts';
import { moduleDriver } from '../../harness/targets/module/module-driver.ts';
import reference from './reference/index.ts';
import v12 from './reference/v1.2.ts';
import v13 from './reference/v1.3.ts';

const [VERTEX, EDGE, ALL_TYPES, ALL_TOPOLOGIES] = [0, 1, 4, 11];
const BUILDERS = ['createVtxArr', 'createEnt', 'createEntSet', 'addEntArrToSet', 'getRootSet'];

async function check(name, implementation, only, calls = 4000) {
  const spec = loadSpec(name);
  const driver = { kind: 'in-process', open: async () => moduleDriver(spec, implementation) };
  const result = await runTarget({ name, spec, driver }, { seed: 1, calls, only });
  const requirement = (id) => result.requirements.find((it) => it.id === id);
  return { failed: result.findings.map((it) => `${it.requirement} in ${it.operation}`), requirement, result };
}

it('gives behaviour to all 109 functions of each version', () => {
  for (const name of ['imesh', 'imesh@1.3', 'imesh@1.2']) {
    expect(loadSpec(name).operations.filter(({ cases }) => cases.length > 0)).toHaveLength(109);
  }
});

it.each([
  ['imesh@1.3', v13],
  ['imesh@1.2', v12],
])('finds nothing in the reference for %s', async (name, implementation) => {
  const { failed, result } = await check(name, implementation, undefined, 8000);
  expect(failed).toEqual([]);
  expect(result.verdict).toBe('conforms');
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
