group: tags

state:
  # A value uses one of its fields. Numbers are kept as bytes, which is how the untyped calls see them.
  onEntity: "Map<Tag, Map<Entity, { data: bytes, entities: List<Entity>, sets: List<EntitySet> }>>"
  onSet: "Map<Tag, Map<EntitySet, { data: bytes, entities: List<Entity>, sets: List<EntitySet> }>>"

defs:
  # An implementation may drop a value that names something deleted, so such a value is never relied on.
  "intact(v: { data: bytes, entities: List<Entity>, sets: List<EntitySet> })": >-
    all(v.entities, e => isLive(e)) && all(v.sets, s => isLive(s))
  "tagsOf(type: TagValueType)": filter(madeTags, t => tagInfo[t].type == type)
  "scalarTags(type: TagValueType)": filter(tagsOf(type), t => tagInfo[t].size == 1)
  # Bytes can stand for anything, and the guide knows only one kind of handle.
  "clashes(tag: Tag, type: TagValueType)": int(tagInfo[tag].type) > 0 && min(int(tagInfo[tag].type), 3) != min(int(type), 3)
  # A NaN need not keep its bits on the way through a double.
  "portable(tag: Tag, data: bytes)": >-
    tagInfo[tag].type != TagValueType.DOUBLE || all(unpackDoubles(data), x => x != NaN)

domains:
  "someBytes(tag: Tag, n: int)": >-
    tagInfo[tag].type == TagValueType.DOUBLE ? packDoubles(listOf(n * tagInfo[tag].size, i => any(double)))
    : listOf(n * bytesIn(tag, 8), i => oneOf(0, between(0, 255), between(0, 255)))
  plainTag: pick(filter(madeTags, t => !isHandleTag(t)))
  "taggedWith(tags: List<Tag>)": >-
    bind(keys(onEntity[pick(tags)]), held => oneOf(listOf(size(1, 100), i => pick(held)), [pick(held)], shuffle(held)))
  "tagOn(these: List<Entity>, tags: List<Tag>)": pick(filter(tags, t => all(these, e => has(onEntity[t], e))))

requirements:
  tags.set:
    level: must
    says: Setting a value attaches the tag or replaces its value there, and changes no other value.
    source: iMesh.h, setData and its typed, array and set forms
  tags.get:
    level: must
    says: A tag gives exactly the value that was last set on the entity or set.
    source: iMesh.h, getIntData and the other typed forms
  tags.get.array:
    level: must
    says: An array of entities gives exactly the values that were last set, each entity's in turn.
    source: iMesh.h, getIntArrData and the other typed forms
  tags.get.bytes:
    level: must
    says: The untyped calls give the bytes of the values that were last set, whatever the type, and count in bytes.
    source: iMesh.h, getData, getArrData and getEntSetData
  tags.get.unset:
    level: must
    says: There is no value to get where none was set, or where it was removed.
    source: iMesh.h, getData and rmvTag
  tags.wrongType:
    level: should
    says: A call for integers, doubles or handles refuses a tag of another of these types.
    source: iBase guide 4.1 and 6.2, INVALID_TAG_HANDLE
  tags.wrongSize:
    level: should
    says: Fewer values than the tag holds are refused.
    source: iBase guide 4.3 and 6.2, IN arrays

templates:
  # One value on one entity or set.
  - for:
      - { On: "", item: entity, Item: Entity, held: onEntity, Name: Int, T: int, kind: INTEGER }
      - { On: "", item: entity, Item: Entity, held: onEntity, Name: Dbl, T: double, kind: DOUBLE }
      - { On: "", item: entity, Item: Entity, held: onEntity, Name: EH, T: Entity, kind: ENTITY_HANDLE }
      - { On: "", item: entity, Item: Entity, held: onEntity, Name: ESH, T: EntitySet, kind: ENTITY_SET_HANDLE }
      - { On: EntSet, item: set, Item: EntitySet, held: onSet, Name: Int, T: int, kind: INTEGER }
      - { On: EntSet, item: set, Item: EntitySet, held: onSet, Name: Dbl, T: double, kind: DOUBLE }
      - { On: EntSet, item: set, Item: EntitySet, held: onSet, Name: EH, T: Entity, kind: ENTITY_HANDLE }
      - { On: EntSet, item: set, Item: EntitySet, held: onSet, Name: ESH, T: EntitySet, kind: ENTITY_SET_HANDLE }
    operations:
      set${On}${Name}Data:
        in:
          ${item}: ${Item}
          tag: { type: Tag, from: "pick(scalarTags(TagValueType.${kind}))" }
          value: ${T}
        requires: &made ["has(tagInfo, tag)"]
        cases:
          - id: tags.wrongType
            when: clashes(tag, TagValueType.${kind})
            given: { tag: someTag }
            weight: 0.05
            fails: any
          - id: tags.wrongSize
            when: tagInfo[tag].type == TagValueType.${kind} && tagInfo[tag].size > 1
            given: { tag: "pick(tagsOf(TagValueType.${kind}))" }
            weight: 0.05
            fails: any
          - id: tags.set
            when: tagInfo[tag].type == TagValueType.${kind}
            then: { "${held}[tag][${item}]": "pack${Name}([value])" }
      get${On}${Name}Data:
        in:
          ${item}: ${Item}
          tag: { type: Tag, from: "pick(scalarTags(TagValueType.${kind}))" }
        out: { value: "${T}" }
        requires: *made
        let:
          suits: tagInfo[tag].type == TagValueType.${kind} && tagInfo[tag].size == 1
          stored: get(${held}[tag], ${item})
        cases:
          - id: tags.wrongType
            when: clashes(tag, TagValueType.${kind}) && stored != null
            given:
              ${item}: pick(keys(${held}[someTag]))
              tag: pick(filter(madeTags, t => has(${held}[t], ${item})))
            weight: 0.05
            fails: any
          - { id: tags.get.unset, when: suits && stored == null, weight: 0.15, fails: any }
          - id: tags.get
            when: suits && intact(stored)
            given:
              ${item}: pick(keys(${held}[pick(scalarTags(TagValueType.${kind}))]))
              tag: pick(filter(scalarTags(TagValueType.${kind}), t => has(${held}[t], ${item})))
            returns: { value: "unpack${Name}(stored)[0]" }

  # Values on an array of entities.
  - for:
      - Name: Int
        T: int
        kind: INTEGER
        pack: "{ data: packInts(items), entities: [], sets: [] }"
        unpack: unpackInts(v.data)
      - Name: Dbl
        T: double
        kind: DOUBLE
        pack: "{ data: packDoubles(items), entities: [], sets: [] }"
        unpack: unpackDoubles(v.data)
      - {
          Name: EH,
          T: Entity,
          kind: ENTITY_HANDLE,
          pack: "{ data: [], entities: items, sets: [] }",
          unpack: v.entities,
        }
      - {
          Name: ESH,
          T: EntitySet,
          kind: ENTITY_SET_HANDLE,
          pack: "{ data: [], entities: [], sets: items }",
          unpack: v.sets,
        }
    defs:
      "pack${Name}(items: List<${T}>)": ${pack}
      "unpack${Name}(v: { data: bytes, entities: List<Entity>, sets: List<EntitySet> })": ${unpack}
    operations:
      set${Name}ArrData:
        in:
          entities: { type: List<Entity>, from: unique(someEntities) }
          tag:
            {
              type: Tag,
              from: "pick(filter(tagsOf(TagValueType.${kind}), t => len(entities) * tagInfo[t].size <= 2000))",
            }
          values: { type: "List<${T}>", from: "listOf(len(entities) * tagInfo[tag].size, i => any(${T}))" }
        requires: &distinct ["has(tagInfo, tag)", "!hasCopies(entities)"]
        let:
          suits: tagInfo[tag].type == TagValueType.${kind}
          needed: len(entities) * tagInfo[tag].size
        cases:
          - id: calling.emptyArray
            when: suits && len(entities) + len(values) == 0
            given: { entities: "[]" }
            weight: 0.02
            mayFail: any
          - id: tags.wrongType
            when: clashes(tag, TagValueType.${kind}) && len(values) == needed && needed > 0
            given: { entities: "[any(Entity)]", tag: someTag }
            weight: 0.05
            fails: any
          - id: tags.wrongSize
            when: suits && len(values) < needed
            given: { values: "listOf(len(entities) * tagInfo[tag].size - 1, i => any(${T}))" }
            weight: 0.05
            fails: any
          - id: tags.set
            when: suits && len(values) == needed
            then:
              onEntity[tag]: merge(onEntity[tag], zip(entities, map(chunks(values, tagInfo[tag].size), run => pack${Name}(run))))
      get${Name}ArrData:
        in:
          entities: { type: List<Entity>, from: "taggedWith(tagsOf(TagValueType.${kind}))" }
          tag: { type: Tag, from: "tagOn(entities, tagsOf(TagValueType.${kind}))" }
        out: { values: "List<${T}>" }
        requires: ["has(tagInfo, tag)"]
        let:
          suits: tagInfo[tag].type == TagValueType.${kind}
          present: all(entities, e => has(onEntity[tag], e))
        cases:
          - id: calling.emptyArray
            when: suits && len(entities) == 0
            given: { entities: "[]" }
            weight: 0.02
            mayFail: any
            returns: { values: "[]" }
          - id: tags.wrongType
            when: clashes(tag, TagValueType.${kind}) && present && len(entities) > 0
            given: { entities: taggedWith(madeTags), tag: "tagOn(entities, madeTags)" }
            weight: 0.05
            fails: any
          - id: tags.get.unset
            when: suits && !present
            given: { entities: someEntities, tag: "pick(tagsOf(TagValueType.${kind}))" }
            weight: 0.15
            fails: any
          - id: tags.get.array
            when: suits && all(entities, e => intact(onEntity[tag][e]))
            returns: { values: "flatMap(entities, e => unpack${Name}(onEntity[tag][e]))" }

  # Values of any type, as bytes.
  - for:
      - {
          Form: "",
          input: entity,
          In: Entity,
          from: any(Entity),
          items: "[entity]",
          held: onEntity,
          data: value,
          holders: "pick(keys(onEntity[someTag]))",
        }
      - {
          Form: Arr,
          input: entities,
          In: List<Entity>,
          from: unique(someEntities),
          items: entities,
          held: onEntity,
          data: values,
          holders: taggedWith(madeTags),
        }
      - {
          Form: EntSet,
          input: set,
          In: EntitySet,
          from: any(EntitySet),
          items: "[set]",
          held: onSet,
          data: value,
          holders: "pick(keys(onSet[someTag]))",
        }
    operations:
      set${Form}Data:
        in:
          ${input}: { type: "${In}", from: "${from}" }
          tag: { type: Tag, from: plainTag }
          ${data}: { type: bytes, from: "someBytes(tag, min(len(${items}), div(4000, bytesIn(tag, 8))))" }
        requires: ["has(tagInfo, tag) && !isHandleTag(tag)", "len(unique(${items})) == len(${items})"]
        let: { needed: "len(${items}) * bytesIn(tag, 8)" }
        cases:
          - { id: calling.emptyArray, when: "needed + len(${data}) == 0", weight: 0, mayFail: any }
          - id: tags.wrongSize
            when: len(${data}) < needed
            given:
              ${data}: slice(someBytes(tag, min(len(${items}), 3)), 1)
            weight: 0.05
            fails: any
          - id: tags.set
            when: len(${data}) == needed && portable(tag, ${data})
            then:
              ${held}[tag]: >-
                merge(${held}[tag], zip(${items}, map(chunks(${data}, bytesIn(tag, 8)),
                run => ({ data: run, entities: [], sets: [] }))))
      get${Form}Data:
        in:
          ${input}: { type: "${In}", from: "${holders}" }
          tag: { type: Tag, from: "pick(filter(madeTags, t => all(${items}, x => has(${held}[t], x))))" }
        out:
          ${data}: bytes
        requires: ["has(tagInfo, tag)", "len(${items}) > 0"]
        cases:
          - id: tags.get.unset
            when: "!all(${items}, x => has(${held}[tag], x))"
            given:
              ${input}: ${from}
              tag: someTag
            weight: 0.15
            fails: any
          - id: tags.get.bytes
            when: isHandleTag(tag) && all(${items}, x => intact(${held}[tag][x]))
            weight: 0.3
            returns:
              ${data}: { size: "len(${items}) * bytesIn(tag, 8)" }
          - id: tags.get.bytes
            when: "!isHandleTag(tag) && all(${items}, x => portable(tag, ${held}[tag][x].data))"
            returns:
              ${data}: flatMap(${items}, x => ${held}[tag][x].data)
