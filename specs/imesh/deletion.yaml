group: deletion

defs:
  "membersWithout(gone: List<Entity>)": mapValues(members, (held, s) => minus(held, gone))
  "valuesWithout(gone: List<Entity>)": mapValues(onEntity, (held, t) => drop(held, gone))
  allMembers: flatten(values(members))
  taggedEntities: flatMap(values(onEntity), held => keys(held))
  freeEntities: "[...spareVertices, ...filter(elements, e => len(above(e)) == 0)]"
  handlesInTags: some(madeTags, t => tagInfo[t].type == TagValueType.ENTITY_HANDLE && len(valuesOf(t)) > 0)

requirements:
  deletion.inUse:
    level: should
    says: An entity that a higher one depends on cannot be deleted.
    source: iMesh guide 5.9, deleteEnt
  deletion.side:
    level: should
    says: An edge or face that bounds a higher element either cannot be deleted, or goes and leaves that element whole.
    source: iMesh guide 5.9, deleteEnt
  deletion.tagged:
    level: should
    says: The tag values on a deleted entity go with it, and the values on other entities stay.
    source: the data model
  deletion.member:
    level: should
    says: A deleted entity is in no set any more.
    source: the data model; iBase.h, resilient iterators, counts deletion as a change to the set
  deletion.delete:
    level: must
    says: A deleted entity is gone from the mesh, and every other entity stays.
    source: iMesh.h, deleteEnt and deleteEntArr
  deletion.sides:
    level: must
    says: Deleting an element takes nothing else with it but unused sides that the implementation made.
    source: iMesh.h, deleteEnt

templates:
  - for:
      - { name: deleteEnt, what: an entity, asList: "[entity]", inputs: { entity: { type: Entity, from: someEntity } } }
      - name: deleteEntArr
        what: several entities
        asList: entities
        inputs:
          entities: { type: List<Entity>, from: "shuffle(unique([someEntity, ...oneOf([], someOf(freeEntities))]))" }
    operations:
      ${name}:
        doc: Deletes ${what} from the mesh. What a higher element still uses cannot be deleted.
        in: ${inputs}
        requires: "!hasCopies(${asList})"
        let:
          gone: ${asList}
          used: filter(gone, e => len(above(e)) > 0)
          cells: filter(gone, e => has(corners, e))
          orphans: >-
            filter(unique(flatMap(cells, e => below(e))), e => has(derived, e) && !has(gone, e)
            && all(above(e), x => has(gone, x) || has(derived, x)))
          needed: filter(used, e => !subset(above(e), [...gone, ...orphans]))
          inSet: some(gone, e => has(allMembers, e))
          tagged: some(gone, e => has(taggedEntities, e))
          plain: len(used) == 0 && !handlesInTags
        cases:
          - { id: calling.emptyArray, when: len(gone) == 0, weight: 0, mayFail: any }
          - id: deletion.inUse
            when: some(needed, e => has(position, e) || (!twins && promised(corners[e])))
            fails: any
          - id: deletion.side
            when: >-
              len(gone) == 1 && len(used) == 1 && !twins && !inSet && !handlesInTags
              && !some(above(gone[0]), x => has(derived, x) && len(above(x)) == 0)
            mayFail: any
            then: &forget
              topo: drop(topo, gone)
              position: drop(position, gone)
              corners: drop(corners, gone)
              members: membersWithout(gone)
              onEntity: valuesWithout(gone)
              cursors: afterDeleting(gone)
              vacated: "len(cells) > 0 ? { topology: topo[cells[0]], corners: corners[cells[0]] } : vacated"
              costsPromised: false
              unusedSides: orphans
            destroys: gone
          - id: iterators.resilient.deleted
            when: plain && some(gone, e => has(dueMembers, e)) && !tagged
            then: *forget
            destroys: gone
          - { id: deletion.member, when: plain && inSet, then: *forget, destroys: gone }
          - id: deletion.tagged
            when: len(used) == 0 && !inSet && (tagged || handlesInTags)
            then: *forget
            destroys: gone
          - { id: deletion.delete, when: plain, then: *forget, destroys: gone }
