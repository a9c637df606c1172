format: 1
base: ../spec.yaml
title: Pair create with destroy
rationale: >-
  Sets and tags are created and destroyed, but an instance comes from newMesh and goes to dtor, and an entity that was
  created is deleted. With one verb for each job, a reader who knows one call can guess its opposite. The ITAPS
  interface list discussed these four names in 2010, under the rule that create pairs with destroy and add with rmv.
changes:
  - rename:
      operations/newMesh: create
      operations/dtor: destroy
      operations/deleteEnt: destroyEnt
      operations/deleteEntArr: destroyEntArr
