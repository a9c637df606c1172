format: 1
name: imesh
version: "1.4"
title: iMesh, the ITAPS serial mesh interface
reference: ../../suites/imesh/reference/index.ts
convention: itaps
c: { prefix: iMesh_ }
instance: Mesh
unsupported: NOT_SUPPORTED
include:
  - types.yaml
  - signatures.yaml
