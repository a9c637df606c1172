# The text leaves some choices to the implementation, such as which edges and faces it makes or drops by itself. A call
# that leaves one open notes here what the model does not know. `settle` then asks, and a case of that query judges the
# answer and learns from it.

state:
  # The corners of the sides that may just have been made, and those that were, until their corners are known.
  possibleSides: List<List<Entity>>
  newSides: List<Entity>
  # Sides that the implementation made and may just have dropped.
  unusedSides: List<Entity>
  # A set that may or may not be a list, and a list that may count a contained set twice.
  undecided: EntitySet?
  doubled: EntitySet?
  # The header does not say that these outlast a change of dimension.
  setsInDoubt: bool
  tagsInDoubt: bool
  # Tags of the implementation's own whose names are not known.
  unnamed: List<Tag>

defs:
  rootListingDue: len(possibleSides) + len(unusedSides) > 0 || unlisted
  listingDue: rootListingDue || loadedInto != null || len(strangeSets) > 0

requirements:
  elements.sides:
    level: must
    says: Besides a new element, the mesh gains only edges and faces that bound an element and did not exist.
    source: iMesh.h, createEnt and getAdjTable
    group: elements
  elements.sides.made:
    level: open
    says: Whether creating an element also creates edges or faces that bound it.
    source: iMesh.h, getAdjTable
    group: entities

settle:
  - { when: "(rootListingDue || setsInDoubt || tagsInDoubt) && (root == null || !isLive(root))", call: getRootSet() }
  - { when: len(newSides) > 0, call: "getEntArrAdj(newSides, EntityType.VERTEX)" }
  - { when: rootListingDue, call: "getEntities(root, EntityType.ALL_TYPES, EntityTopology.ALL_TOPOLOGIES)" }
  - { when: undecided != null, call: isList(undecided) }
  - { when: doubled != null, call: "getNumEntSets(doubled, 0)" }
  - { when: setsInDoubt, call: "getNumEntSets(root, 0)" }
  - { when: tagsInDoubt, call: "getTagHandle(tagNames[0])" }
  - { when: len(unnamed) > 0, call: "getTagName(unnamed[0])" }
