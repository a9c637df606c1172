group: deletion

defs:
  "membersWithout(gone: List<Entity>)": mapValues(members, (held, s) => minus(held, gone))
  "valuesWithout(gone: List<Entity>)": mapValues(onEntity, (held, t) => drop(held, gone))
  allMembers: flatten(values(members))
  "extraCopies(these: List<Entity>)": minusLast(these, unique(these))
  repeatedMembers: flatMap(values(members), held => extraCopies(held))
  membersOfThreeSets: extraCopies(extraCopies(flatMap(values(members), held => unique(held))))
  taggedEntities: flatMap(values(onEntity), held => keys(held))
  "inSomeSet(e: Entity)": has(allMembers, e)
  freeEntities: "[...spareVertices, ...filter(elements, e => len(above(e)) == 0)]"
  "freeAmong(these: List<Entity>)": "len(these) == 0 ? [] : intersect(freeEntities, these)"
  handlesInTags: >-
    some(keys(tagInfo), t => tagInfo[t].type == TagValueType.ENTITY_HANDLE && len(onEntity[t]) + len(onSet[t]) > 0)

domains:
  "oneFrom(these: List<Entity>)": pick(these)
  "manyFrom(these: List<Entity>)": >-
    bind(pick(these), e => bind(without(freeEntities, e), others =>
    shuffle([e, ...sample(others, min(len(others), size(0, 100)))])))

requirements:
  deletion.delete:
    level: must
    says: A deleted entity is gone from the mesh, and every other entity stays.
    source: iMesh.h, deleteEnt and deleteEntArr
  deletion.member:
    level: should
    says: A deleted entity is in no set any more.
    source: the data model; iBase.h, resilient iterators, counts deletion as a change to the set
  deletion.tagged:
    level: should
    says: The tag values on a deleted entity go with it, and the values on other entities stay.
    source: the data model
  deletion.inUse:
    level: should
    says: An entity that a higher one depends on cannot be deleted.
    source: iMesh guide 5.9, deleteEnt
  deletion.side:
    level: should
    says: An edge or face that bounds a higher element either cannot be deleted, or goes and leaves that element whole.
    source: iMesh guide 5.9, deleteEnt
  deletion.sides:
    level: must
    says: Deleting an element takes nothing else with it but unused sides that the implementation made.
    source: iMesh.h, deleteEnt

templates:
  - for:
      - { name: deleteEnt, input: entity, Type: Entity, asList: "[entity]", draw: oneFrom }
      - { name: deleteEntArr, input: entities, Type: List<Entity>, asList: entities, draw: manyFrom }
    operations:
      ${name}:
        in:
          ${input}: { type: "${Type}", from: "${draw}(freeEntities)" }
        requires: ["len(unique(${asList})) == len(${asList})"]
        let:
          gone: ${asList}
          used: filter(gone, e => len(above(e)) > 0)
          cells: filter(gone, e => has(corners, e))
          orphans: >-
            filter(unique(flatMap(cells, e => below(e))), e => has(derived, e) && !has(gone, e)
            && all(above(e), x => has(gone, x) || has(derived, x)))
        cases:
          - { id: calling.emptyArray, when: len(gone) == 0, weight: 0, mayFail: any }
          - id: deletion.inUse
            when: some(used, e => has(position, e) && !subset(above(e), [...gone, ...orphans]))
            given:
              ${input}: ${draw}(list(usedVertices))
            fails: any
          - id: deletion.inUse
            when: "!twins && some(used, e => has(corners, e) && promised(corners[e]) && !subset(above(e), [...gone, ...orphans]))"
            given:
              ${input}: ${draw}(minus(elements, freeEntities))
            fails: any
          - id: deletion.side
            when: len(gone) == 1 && len(used) == 1 && !twins && !inSomeSet(gone[0]) && !handlesInTags
              && !some(above(gone[0]), x => has(derived, x) && len(above(x)) == 0)
            given:
              ${input}: ${draw}(minus(elements, freeEntities))
            weight: 0.3
            mayFail: any
            then: &forget
              topo: drop(topo, gone)
              position: drop(position, gone)
              corners: drop(corners, gone)
              members: membersWithout(gone)
              onEntity: valuesWithout(gone)
              bereft: union(bereft, filter(madeTags, t => some(gone, e => has(onEntity[t], e))))
              cursors: afterDeleting(gone)
              vacated: "len(cells) > 0 ? { topology: topo[cells[0]], corners: corners[cells[0]] } : vacated"
              costsPromised: false
              strangers: orphans
              agenda: 'len(orphans) > 0 ? ["leftovers"] : []'
            destroys: gone
          - id: deletion.tagged
            when: len(used) == 0 && handlesInTags && !some(gone, e => inSomeSet(e))
            weight: 0.3
            then: *forget
            destroys: gone
          - id: deletion.member
            when: len(used) == 0 && !handlesInTags && some(gone, e => isDue(e) && inSomeSet(e))
            given:
              ${input}: ${draw}([underIterator])
            weight: 0.5
            then: *forget
            destroys: gone
          - id: deletion.member
            when: len(used) == 0 && !handlesInTags && some(gone, e => has(repeatedMembers, e))
            given:
              ${input}: ${draw}(freeAmong(repeatedMembers))
            weight: 0.5
            then: *forget
            destroys: gone
          - id: deletion.member
            when: len(used) == 0 && !handlesInTags && some(gone, e => has(membersOfThreeSets, e))
            given:
              ${input}: ${draw}(freeAmong(membersOfThreeSets))
            weight: 0.5
            then: *forget
            destroys: gone
          - id: deletion.member
            when: len(used) == 0 && !handlesInTags && some(gone, e => inSomeSet(e))
            given:
              ${input}: ${draw}(freeAmong(allMembers))
            then: *forget
            destroys: gone
          - id: deletion.tagged
            when: len(used) == 0 && !handlesInTags && some(gone, e => has(taggedEntities, e))
            given:
              ${input}: ${draw}(freeAmong(taggedEntities))
            then: *forget
            destroys: gone
          - id: deletion.delete
            when: len(used) == 0 && !handlesInTags && some(gone, e => isDue(e))
            given:
              ${input}: ${draw}([underIterator])
            weight: 0.5
            then: *forget
            destroys: gone
          - id: deletion.delete
            when: len(used) == 0 && !handlesInTags && len(cells) > 0
            given:
              ${input}: ${draw}(filter(elements, e => len(above(e)) == 0))
            then: *forget
            destroys: gone
          - { id: deletion.delete, when: len(used) == 0 && !handlesInTags, weight: 0.6, then: *forget, destroys: gone }
