# Three independent builds of iMesh, side by side. Each variable names a shared library.
format: 1
spec: imesh
targets:
  RefImpl-1.4:
    lib: ${REFIMPL_1_4}
  RefImpl-1.2:
    lib: ${REFIMPL_1_2}
    spec: imesh@1.2
  MOAB-5.4:
    lib: ${MOAB_5_4}
