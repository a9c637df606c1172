import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needs, plumbline, root, scratch, sharedLibrary } from './tools.ts';

const FORTRAN = `program client
  use iMesh
  implicit none
  type(c_ptr) :: mesh, root, vertex, found, tag
  type(c_ptr), pointer :: entities(:)
  integer(c_int) :: err, allocated, count
  real(c_double) :: x, y, z
  character(len=8) :: name
  call iMesh_newMesh('', mesh, err, 0)
  call iMesh_getRootSet(mesh, root, err)
  call iMesh_createVtx(mesh, 1d0, 2d0, 3d0, vertex, err)
  allocated = 0
  found = c_null_ptr
  call iMesh_getEntities(mesh, root, iBase_VERTEX, iMesh_POINT, found, allocated, count, err)
  call c_f_pointer(found, entities, [count])
  call iMesh_getVtxCoord(mesh, entities(1), x, y, z, err)
  print '(i0, 3f4.1, l2)', count, x, y, z, err == iBase_SUCCESS
  call iMesh_createTag(mesh, 'weight', 1, iBase_DOUBLE, tag, err, 6)
  call iMesh_getTagName(mesh, tag, name, err, len(name))
  call iMesh_createTag(mesh, 'weight', 1, iBase_DOUBLE, tag, err, 6)
  print '(a, l2)', name(1:6), err == iBase_TAG_ALREADY_EXISTS
  call iMesh_dtor(mesh, err)
end program
`;

const CPP = `#include "iBase.h"
#include "iMesh.h"
#include <cstdio>
#if !IMESH_VERSION_GE(1, 3, 9) || IMESH_VERSION_GE(1, 4, 1)
#error the version is wrong
#endif
int main() {
  iMesh_Instance mesh;
  iBase_EntityHandle *vertices = 0;
  int err, allocated = 0, size, types = 0;
  const double coordinates[] = {0, 0, 0, 1, 1, 1};
  iMesh_newMesh("", &mesh, &err, 0);
  iMesh_createVtxArr(mesh, 2, iBase_INTERLEAVED, coordinates, 6, &vertices, &allocated, &size, &err);
  for (enum iBase_EntityType type = IBASE_MINENUM(iBase_EntityType); type < iBase_EntityType_MAX; IBASE_INCENUM(iBase_EntityType, type)) types++;
  std::printf("%s %d %d %d", IMESH_VERSION_STRING, size, types, err);
}
`;

test('Fortran and C++ programs call the C iMesh through the generated module and header', (context) => {
  needs(context, 'cc', 'g++', 'gfortran');
  const cwd = scratch({ 'client.f90': FORTRAN, 'client.cc': CPP });
  const sources = join(root, 'suites/imesh/c');
  const library = sharedLibrary(
    readdirSync(sources)
      .filter((name) => name.endsWith('.c'))
      .map((name) => join(sources, name)),
  );
  for (const lang of ['fortran', 'c'])
    expect(plumbline(['generate', 'imesh', '--lang', lang, '--out', '.'], { cwd }).status).toBe(0);

  execFileSync('gfortran', ['-std=f2003', '-Wall', '-Werror', 'iMesh.f90', 'client.f90', library, '-o', 'fortran'], {
    cwd,
  });
  expect(execFileSync('./fortran', { cwd, encoding: 'utf8' })).toBe('1 1.0 2.0 3.0 T\nweight T\n');
  execFileSync('g++', ['-Wall', '-Werror', 'client.cc', library, '-o', 'cpp'], { cwd });
  expect(execFileSync('./cpp', { cwd, encoding: 'utf8' })).toBe('iMesh_Version_1.4.0 2 4 0');
});
