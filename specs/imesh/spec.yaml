format: 1
name: imesh
version: "1.4"
title: iMesh, the ITAPS serial mesh interface
doc: >-
  A database of mesh entities, sets of them, and tags on both. The headers iMesh.h and iBase.h are normative. The user
  guides, version 0.7, speak where the headers are silent.
reference: ../../suites/imesh/reference/index.ts
convention: itaps
c:
  prefix: iMesh_
  errors: { name: iBase_ErrorType, prefix: iBase_, success: SUCCESS, bounds: true }
instance: Mesh
unsupported: NOT_SUPPORTED

include:
  - types.yaml
  - naming.yaml
  - calling.yaml
  - instance.yaml
  - vertices.yaml
  - shapes.yaml
  - geometry.yaml
  - elements.yaml
  - entities.yaml
  - deletion.yaml
  - adjacency-table.yaml
  - adjacency.yaml
  - sets.yaml
  - containment.yaml
  - links.yaml
  - booleans.yaml
  - iterators.yaml
  - tags.yaml
  - tag-values.yaml
  - files.yaml
  - discovery.yaml
  - reacquiring.yaml
  - storage.yaml
  - examples.yaml
