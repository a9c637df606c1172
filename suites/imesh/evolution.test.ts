import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadSpec } from '../../harness/spec/load.ts';
import { diffSpecs } from '../../harness/tools/diff/diff.ts';
import { needs, plumbline, root, scratch, sharedLibrary } from '../../test/tools.ts';

const PROPOSAL = join(root, 'specs/imesh/proposals/create-destroy.yaml');

it('warns of the unpaired verbs, and exempts the tag removals', () => {
  const { status, stdout } = plumbline(['check', 'imesh']);
  expect(stdout.match(/warning: .*/g)).toEqual([
    expect.stringContaining('`newMesh` and `dtor`'),
    expect.stringContaining('`deleteEnt` undoes `createEnt`'),
    expect.stringContaining('`deleteEntArr` undoes `createEntArr`'),
  ]);
  expect(stdout).toContain('exempt: rmvTag, rmvArrTag, rmvEntSetTag: Setting a value attaches the tag');
  expect(status).toBe(0);
});

it('shows that the proposal clears them, breaks four names and leaves behaviour alone', () => {
  const sources = scratch({ 'a.f90': '! iMesh_dtor\ncall IMESH_DTOR(mesh, err)\n' });
  const { status, stdout } = plumbline(['propose', PROPOSAL, '--sources', sources, '--json']);
  const report = JSON.parse(stdout);
  expect(report.naming.cleared).toHaveLength(3);
  expect(report).toMatchObject({
    naming: { added: [], remaining: [] },
    breaks: { source: 4, binary: 4, behaviour: 0 },
    changes: Array(4).fill({ kind: 'renamed' }),
    sources: { uses: [{ line: 2, name: 'iMesh_dtor', replacement: 'iMesh_destroy' }] },
  });
  expect(status).toBe(1);
});

it('gives the C iMesh the same verdicts under the shim, and an old client its names', (context) => {
  needs(context, 'cc');
  const cwd = scratch({
    'client.c': `#include "iMesh_aliases.h"
      int main(void) {
        iMesh_Instance mesh;
        iBase_EntityHandle vertex;
        int made, deleted, err;
        iMesh_newMesh("", &mesh, &err, 0);
        iMesh_createVtx(mesh, 0, 0, 0, &vertex, &made);
        iMesh_deleteEnt(mesh, vertex, &deleted);
        iMesh_dtor(mesh, &err);
        return made || deleted || err;
      }`,
  });
  plumbline(['generate', 'imesh', '--proposal', PROPOSAL, '--lang', 'c', '--out', '.'], { cwd });
  const folder = join(root, 'suites/imesh/c');
  const bare = sharedLibrary(readdirSync(folder).flatMap((name) => (name.endsWith('.c') ? [join(folder, name)] : [])));
  const shim = sharedLibrary([join(cwd, 'iMesh_shim.c')], ['-Wall', '-Werror', '-Wl,--no-as-needed', bare]);

  const verdicts = (library, ...flags) => {
    plumbline(
      ['run', 'imesh', '--lib', library, '--seed', '1', '--calls', '8000', '--workers', '1', '--out', 'out', ...flags],
      { cwd },
    );
    const [target] = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')).targets;
    return Object.fromEntries([['all', target.verdict], ...target.requirements.map(({ id, status }) => [id, status])]);
  };
  const before = verdicts(bare);
  expect(Object.values(before).filter((status) => status === 'pass').length).toBeGreaterThan(50);
  expect(verdicts(shim, '--proposal', PROPOSAL)).toEqual(before);

  const compiled = spawnSync('cc', ['client.c', shim, bare, '-o', 'client'], { cwd, encoding: 'utf8' });
  expect(compiled.stderr).toMatch(/iMesh_dtor.* is deprecated: use iMesh_destroy/);
  expect(spawnSync(join(cwd, 'client')).status).toBe(0);
});

it('reports what changed in each version', () => {
  const [v12, v13, v14] = ['1.2', '1.3', '1.4'].map((version) => loadSpec(`imesh@${version}`));
  const inInterface = ({ changes }) =>
    changes.filter(({ what }) => what !== 'requirement' && what !== 'model').map(({ message }) => message);
  expect(inInterface(diffSpecs(v12, v13))).toEqual([
    'the C signature of getErrorType changes',
    'the C signature of getDescription changes',
    'error NO_MESH_DATA is removed',
    '21 error codes are shifted down by 1',
  ]);
  const later = diffSpecs(v13, v14);
  expect(inInterface(later)).toEqual([
    'the signature of initEntIter changes',
    'the signature of initEntArrIter changes',
    'operation areEHValid is removed',
    'operation optimize is added',
  ]);
  expect(later.suggestions).toEqual([]);
});
