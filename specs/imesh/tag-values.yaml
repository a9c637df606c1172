group: tags

state:
  # A value uses one of its fields. Numbers are kept as bytes, which is how the untyped calls see them.
  onEntity: "Map<Tag, Map<Entity, { data: bytes, entities: List<Entity>, sets: List<EntitySet> }>>"
  onSet: "Map<Tag, Map<EntitySet, { data: bytes, entities: List<Entity>, sets: List<EntitySet> }>>"

defs:
  noValue: "{ data: [], entities: [], sets: [] }"
  # An implementation may drop a value that names something deleted, so such a value is never relied on.
  "intact(v: { data: bytes, entities: List<Entity>, sets: List<EntitySet> })": >-
    all(v.entities, e => isLive(e)) && all(v.sets, s => isLive(s))
  # Bytes can stand for anything, and the guide knows only one kind of handle.
  "clashes(tag: Tag, type: TagValueType)": int(tagInfo[tag].type) > 0 && min(int(tagInfo[tag].type), 3) != min(int(type), 3)
  # A NaN need not keep its bits on the way through a double.
  "portable(tag: Tag, data: bytes)": >-
    tagInfo[tag].type != TagValueType.DOUBLE || all(unpackDoubles(data), x => x != NaN)

domains:
  # As many items as the holders need, or one too few.
  "enough(needed: int)": max(0, needed - oneOf(0, 0, 1))
  "someBytes(tag: Tag, holders: int)": >-
    slice(tagInfo[tag].type == TagValueType.DOUBLE ? packDoubles(listOf(holders * tagInfo[tag].size, i => any(double)))
    : listOf(holders * bytesIn(tag), i => oneOf(0, between(0, 255), between(0, 255))), oneOf(0, 0, 1))
  "smallTag(holders: int)": pick(filter(madeTags, t => holders * tagInfo[t].size <= 2000))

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
  # One item on one entity or set.
  - for:
      - { On: "", item: entity, Item: Entity, held: onEntity }
      - { On: EntSet, item: set, Item: EntitySet, held: onSet }
    templates:
      - for: &types
          - { Name: Int, T: int, kind: INTEGER, noun: integer, field: data, to: packInts, from: unpackInts }
          - { Name: Dbl, T: double, kind: DOUBLE, noun: double, field: data, to: packDoubles, from: unpackDoubles }
          - { Name: EH, T: Entity, kind: ENTITY_HANDLE, noun: entity handle, field: entities, to: list, from: list }
          - { Name: ESH, T: EntitySet, kind: ENTITY_SET_HANDLE, noun: set handle, field: sets, to: list, from: list }
        operations:
          set${On}${Name}Data:
            doc: Gives the ${item} a value for a tag of one ${noun}.
            in: { "${item}": "${Item}", tag: &tag { type: Tag, from: someTag }, value: "${T}" }
            requires: has(tagInfo, tag)
            let: { suits: "tagInfo[tag].type == TagValueType.${kind}" }
            cases:
              - { id: tags.wrongType, when: "clashes(tag, TagValueType.${kind})", fails: any }
              - { id: tags.wrongSize, when: "suits && tagInfo[tag].size > 1", fails: any }
              - { id: tags.set, when: suits, then: { "${held}[tag][${item}]": "valueOf${Name}([value])" } }
          get${On}${Name}Data:
            doc: Reads the ${item}'s value for a tag of one ${noun}.
            in: { "${item}": "${Item}", tag: *tag }
            out: { value: "${T}" }
            requires: has(tagInfo, tag)
            let:
              suits: tagInfo[tag].type == TagValueType.${kind} && tagInfo[tag].size == 1
              present: has(${held}[tag], ${item})
            cases:
              - { id: tags.wrongType, when: "present && clashes(tag, TagValueType.${kind})", fails: any }
              - { id: tags.get.unset, when: suits && !present, fails: any }
              - id: tags.get
                when: suits && present && intact(${held}[tag][${item}])
                returns: { value: "${from}(${held}[tag][${item}].${field})[0]" }

  # Values on an array of entities.
  - for: *types
    defs:
      "valueOf${Name}(items: List<${T}>)": "{ ...noValue, ${field}: ${to}(items) }"
    operations:
      set${Name}ArrData:
        doc: Gives several entities their values for a tag of ${noun}s, from one array with each entity's in turn.
        in:
          entities: { type: List<Entity>, from: unique(someEntities) }
          tag: { type: Tag, from: smallTag(len(entities)) }
          values: { type: "List<${T}>", from: "listOf(enough(len(entities) * tagInfo[tag].size), i => any(${T}))" }
        requires: ["has(tagInfo, tag)", "!hasCopies(entities)"]
        let:
          suits: tagInfo[tag].type == TagValueType.${kind}
          needed: len(entities) * tagInfo[tag].size
        cases:
          - { id: calling.emptyArray, when: suits && len(entities) + len(values) == 0, mayFail: any }
          - id: tags.wrongType
            when: clashes(tag, TagValueType.${kind}) && len(values) == needed && needed > 0
            fails: any
          - { id: tags.wrongSize, when: suits && len(values) < needed, fails: any }
          - id: tags.set
            when: suits && len(values) == needed
            then:
              onEntity[tag]: merge(onEntity[tag], zip(entities, map(chunks(values, tagInfo[tag].size), run => valueOf${Name}(run))))
      get${Name}ArrData:
        doc: Reads the values of several entities for a tag of ${noun}s, as one array with each entity's in turn.
        in: { entities: &holders { type: List<Entity>, from: "oneOf(taggedOnes, someEntities)" }, tag: *tag }
        out: { values: "List<${T}>" }
        requires: has(tagInfo, tag)
        let:
          suits: tagInfo[tag].type == TagValueType.${kind}
          present: all(entities, e => has(onEntity[tag], e))
        cases:
          - { id: calling.emptyArray, when: suits && len(entities) == 0, mayFail: any, returns: { values: "[]" } }
          - id: tags.wrongType
            when: clashes(tag, TagValueType.${kind}) && present && len(entities) > 0
            fails: any
          - { id: tags.get.unset, when: suits && !present, fails: any }
          - id: tags.get.array
            when: suits && present && all(entities, e => intact(onEntity[tag][e]))
            returns: { values: "flatMap(entities, e => ${from}(onEntity[tag][e].${field}))" }

  # Values of any type, as bytes.
  - for:
      - { Form: "", what: an entity, inputs: { entity: Entity }, items: "[entity]", held: onEntity, data: value }
      - { Form: Arr, what: entities, inputs: { entities: *holders }, items: entities, held: onEntity, data: values }
      - { Form: EntSet, what: a set, inputs: { set: EntitySet }, items: "[set]", held: onSet, data: value }
    operations:
      set${Form}Data:
        doc: Sets a tag of any type on ${what}, from raw bytes.
        in:
          ${inputs}:
          tag: { type: Tag, from: "smallTag(len(${items}))" }
          ${data}: { type: bytes, from: "someBytes(tag, len(${items}))" }
        requires: ["has(tagInfo, tag) && !isHandleTag(tag)", "len(unique(${items})) == len(${items})"]
        let: { needed: "len(${items}) * bytesIn(tag)" }
        cases:
          - { id: calling.emptyArray, when: "needed + len(${data}) == 0", weight: 0, mayFail: any }
          - { id: tags.wrongSize, when: "len(${data}) < needed", fails: any }
          - id: tags.set
            when: needed > 0 && len(${data}) == needed && portable(tag, ${data})
            then:
              ${held}[tag]: >-
                merge(${held}[tag], zip(${items}, map(chunks(${data}, bytesIn(tag)), run => ({ ...noValue, data: run }))))
      get${Form}Data:
        doc: Reads a tag of any type from ${what}, as raw bytes.
        in:
          ${inputs}:
          tag: *tag
        out: { "${data}": bytes }
        requires: ["has(tagInfo, tag)", "len(${items}) > 0"]
        let: { present: "all(${items}, x => has(${held}[tag], x))" }
        cases:
          - { id: tags.get.unset, when: "!present", fails: any }
          - id: tags.get.bytes
            when: present && isHandleTag(tag) && all(${items}, x => intact(${held}[tag][x]))
            returns: { "${data}": { size: "len(${items}) * bytesIn(tag)" } }
          - id: tags.get.bytes
            when: present && !isHandleTag(tag) && all(${items}, x => portable(tag, ${held}[tag][x].data))
            returns: { "${data}": "flatMap(${items}, x => ${held}[tag][x].data)" }
