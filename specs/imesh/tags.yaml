group: tags

state:
  # The tags that the caller made. An implementation may have tags of its own, which the model leaves alone.
  tagInfo: "Map<Tag, { name: string, size: int, type: TagValueType }>"
  usedNames: Set<string>
  # What was destroyed last, and the tags that have lost a value with its holder: where leftovers would show.
  lastDestroyed: "{ name: string, size: int, type: TagValueType }?"
  bereft: List<Tag>
  # The implementation's own tags on each entity or set that has been asked about.
  ownOnEntity: Map<Entity, List<Tag>>
  ownOnSet: Map<EntitySet, List<Tag>>
  unnamed: List<Tag>

defs:
  madeTags: keys(tagInfo)
  tagNames: map(values(tagInfo), info => info.name)
  # Implementations name their own tags in capitals or with plain words, so these keep clear of them.
  "isName(name: string)": startsWith(lower(name), "q") && trimEnd(name) == name && len(name) <= 200 && !contains(name, "\u0000")
  "resembles(name: string)": some(tagNames, other => startsWith(other, name) || startsWith(name, other))
  "isValueType(type: TagValueType)": int(type) >= 0 && int(type) <= 4
  "isHandleTag(tag: Tag)": int(tagInfo[tag].type) >= 3
  "bytesIn(tag: Tag, handleSize: int)": tagInfo[tag].size * [1, 4, 8, handleSize, handleSize][int(tagInfo[tag].type)]
  "removable(these: List<Entity>, tag: Tag)": >-
    !hasCopies(these) && all(these, e => has(onEntity[tag], e) && intact(onEntity[tag][e]))
  "valuesOf(tag: Tag)": "[...values(onEntity[tag]), ...values(onSet[tag])]"

domains:
  someTag: pick(madeTags)
  former: "pick(lastDestroyed == null ? [] : [lastDestroyed])"
  newName: '"q" + join(listOf(oneOf(between(1, 6), size(1, 199)), i => pick(["a", "b", "x", "y", "Z", "7", "_"])), "")'
  similarName: >-
    bind(pick(tagNames), name => oneOf(slice(name, 0, between(1, len(name))), name + "x", name + " x"))
  otherCase: bind(pick(tagNames), name => oneOf(upper(name), lower(name)))

requirements:
  tags.name.whole:
    level: must
    says: Tag names are compared in full, so one that begins another names a different tag.
    source: iMesh.h, createTag and getTagHandle
  tags.name.case:
    level: should
    says: Tag names that differ in case name different tags.
    source: iBase guide 4.2, createTag
  tags.info:
    level: must
    says: A tag keeps the name, size and type that it was created with.
    source: iMesh.h, getTagName, getTagSizeValues and getTagType
  tags.find.code:
    level: should
    says: The error for a name that no tag has is TAG_NOT_FOUND.
    source: iBase guide 6.2, getTagHandle
  tags.list:
    level: must
    says: An entity or set lists, once each, those of the caller's tags for which it has a value, and no tag that is gone.
    source: iMesh.h, getAllTags and getAllEntSetTags
  tags.remove:
    level: must
    says: Removing a tag takes its value from what was named, and leaves the tag and every other value.
    source: iMesh.h, rmvTag, rmvArrTag and rmvEntSetTag
  tags.remove.absent:
    level: should
    says: Removing a tag where it has no value is refused, or does not keep it from being removed where it has one.
    source: iBase guide 4.3

operations:
  createTag:
    in:
      name: { type: string, from: newName }
      size: { type: int, from: "chance(0.6) ? 1 : oneOf(between(2, 4), size(1, 300))" }
      type: TagValueType
    out: { tag: Tag }
    requires: [isName(name), size <= 1000]
    let: { taken: "has(tagNames, name)", valid: size > 0 && isValueType(type) }
    cases:
      - id: tags.create.taken
        level: should
        says: A name that a tag has already is refused with TAG_ALREADY_EXISTS, whatever the size and type.
        source: iBase guide 4.2 and 6.2, createTag
        when: taken && valid
        given: { name: pick(tagNames) }
        weight: 0.1
        fails: TAG_ALREADY_EXISTS
      - id: tags.create.invalid
        level: should
        says: A negative size, or a type outside the enumeration, is refused.
        source: iBase guide 6.2, createTag
        when: "!taken && (size < 0 || !isValueType(type))"
        given: { size: "oneOf(-1, 1)", type: "size < 0 ? any(TagValueType) : TagValueType(oneOf(-1, 5))" }
        weight: 0.04
        fails: any
      - id: tags.name.whole
        when: valid && resembles(name)
        given: { name: similarName }
        weight: 0.2
        creates: [tag]
        then: &created
          tagInfo[out.tag]: "{ name: name, size: size, type: type }"
          usedNames: add(usedNames, name)
          onEntity[out.tag]: "[]"
          onSet[out.tag]: "[]"
      - id: tags.name.case
        when: valid && some(tagNames, other => lower(other) == lower(name))
        given: { name: otherCase }
        weight: 0.08
        creates: [tag]
        then: *created
      - id: tags.create
        level: must
        says: A new tag has the given name, size and type, and no values, even if a destroyed tag had its name.
        source: iMesh.h, createTag
        when: valid && !has(usedNames, name)
        creates: [tag]
        then: *created
      - id: tags.create
        when: "valid && lastDestroyed == { name: name, size: size, type: type }"
        given: { name: former.name, size: former.size, type: former.type }
        creates: [tag]
        then: *created
      - id: tags.create
        when: valid
        given: { name: "pick(minus(usedNames, tagNames))" }
        weight: 0.5
        creates: [tag]
        then: *created

  destroyTag:
    in: { tag: { type: Tag, from: someTag }, forced: bool }
    requires: ["has(tagInfo, tag)"]
    cases:
      - id: tags.destroy.inUse
        level: must
        says: Unless it is forced, destroying a tag that has values leaves the tag and the values.
        source: iMesh.h, destroyTag
        when: "!forced && some(values(onEntity[tag]), v => intact(v))"
        given: &unforced { tag: "pick(filter(madeTags, t => len(valuesOf(t)) > 0))", forced: false }
        mayFail: any
        also: &refused
          - id: tags.destroy.code
            level: should
            says: Destroying a tag that has values, unless it is forced, is refused with TAG_IN_USE.
            source: iBase guide 4.2 and 6.2, destroyTag
            fails: TAG_IN_USE
      - id: tags.destroy.code
        when: "!forced && some(values(onSet[tag]), v => intact(v))"
        given: *unforced
        weight: 1
        fails: TAG_IN_USE
      - id: tags.destroy.forced
        level: must
        says: A forced destruction takes the tag and all of its values.
        source: iMesh.h, destroyTag
        when: forced && len(valuesOf(tag)) > 0
        given: { forced: true }
        then: &destroyed
          lastDestroyed: tagInfo[tag]
          tagInfo[tag]: remove
          onEntity[tag]: remove
          onSet[tag]: remove
        destroys: tag
      - id: tags.destroy
        when: "!forced && has(bereft, tag) && len(valuesOf(tag)) == 0"
        given: { tag: "pick(filter(bereft, t => has(tagInfo, t) && len(valuesOf(t)) == 0))", forced: false }
        then: *destroyed
        destroys: tag
      - id: tags.destroy
        level: must
        says: A tag without values can be destroyed, forced or not, and its name is then free.
        source: iMesh.h, destroyTag
        when: len(valuesOf(tag)) == 0
        weight: 0.6
        then: *destroyed
        destroys: tag

  getTagHandle:
    in: { name: { type: string, from: pick(tagNames) } }
    out: { tag: Tag }
    observer: true
    requires: [isName(name)]
    cases:
      - { id: instance.optimize, when: at("tag"), weight: 0, adopts: [tag], then: { agenda: remaining } }
      - id: instance.dimension.set
        when: at("tagKept")
        weight: 0
        returns: { tag: "madeTags[0]" }
        then: { agenda: remaining }
      - id: tags.find
        level: must
        says: A tag is found by its name.
        source: iMesh.h, getTagHandle
        when: has(tagNames, name)
        returns: { tag: "find(madeTags, t => tagInfo[t].name == name)" }
      - { id: tags.name.whole, when: resembles(name), given: { name: similarName }, fails: any }
      - id: tags.name.case
        when: some(tagNames, other => lower(other) == lower(name))
        given: { name: otherCase }
        weight: 0.1
        fails: any
      - id: tags.find.unknown
        level: must
        says: No tag is found by a name that none has, or has any longer.
        source: iMesh.h, getTagHandle
        given: { name: "oneOf(newName, pick(minus(usedNames, tagNames)))" }
        fails: any
        also: [{ id: tags.find.code, fails: TAG_NOT_FOUND }]

  getTagName:
    in: &tag { tag: { type: Tag, from: someTag } }
    out: { name: { type: string, c: { pass: buffer } } }
    observer: true
    weight: 0.7
    cases:
      - id: tags.list
        when: has(unnamed, tag)
        weight: 0
        ensures: ["!has(usedNames, out.name)"]
        then: { unnamed: "without(unnamed, tag)" }
        also:
          - id: tags.own
            level: open
            says: Which tags of its own an implementation puts on entities and sets.
            source: iBase guide 4.4
            when: error == null
            observe: out.name
      - { id: tags.info, when: "has(tagInfo, tag)", returns: { name: "tagInfo[tag].name" } }

  getTagSizeValues:
    in: *tag
    out: { size: int }
    weight: 0.5
    cases:
      - { id: calling.staleHandle, when: "!isLive(tag)", given: { tag: pick(dead(Tag)) }, misuse: true, weight: 0.05 }
      - { id: tags.info, when: "has(tagInfo, tag)", returns: { size: "tagInfo[tag].size" } }

  getTagSizeBytes:
    in: *tag
    out: { size: int }
    weight: 0.5
    cases:
      - id: tags.bytes
        level: must
        says: A tag's size in bytes is its number of values times the size of one; a handle is as large as a pointer.
        source: iMesh.h, getTagSizeBytes
        when: has(tagInfo, tag)
        returns: { size: "bytesIn(tag, 8)" }

  getTagType:
    in: *tag
    out: { type: TagValueType }
    weight: 0.5
    cases:
      - { id: tags.info, when: "has(tagInfo, tag)", returns: { type: "tagInfo[tag].type" } }

  rmvArrTag:
    in:
      entities: { type: List<Entity>, from: someEntities }
      tag: { type: Tag, from: someTag }
    weight: 0.6
    requires: ["has(tagInfo, tag)"]
    cases:
      - { id: calling.emptyArray, when: len(entities) == 0, given: { entities: "[]" }, weight: 0.05, mayFail: any }
      - id: tags.remove
        when: "len(entities) > 2 && removable(entities, tag)"
        given:
          entities: bind(keys(onEntity[pick(filter(madeTags, t => len(onEntity[t]) > 2))]), held => sample(held, between(3, len(held))))
          tag: &common pick(filter(madeTags, t => all(entities, e => has(onEntity[t], e))))
        then: &removed { "onEntity[tag]": "drop(onEntity[tag], entities)" }
      - id: tags.remove
        when: removable(entities, tag)
        given:
          entities: bind(keys(onEntity[someTag]), held => sample(held, min(len(held), between(1, 2))))
          tag: *common
        weight: 0.5
        then: *removed
      - { id: tags.remove.absent, weight: 0.5, mayFail: any, then: *removed }

templates:
  - for:
      - { remove: rmvTag, list: getAllTags, item: entity, Item: Entity, held: onEntity, own: ownOnEntity }
      - { remove: rmvEntSetTag, list: getAllEntSetTags, item: set, Item: EntitySet, held: onSet, own: ownOnSet }
    operations:
      ${remove}:
        in:
          ${item}: ${Item}
          tag: { type: Tag, from: someTag }
        weight: 0.6
        requires: ["has(tagInfo, tag)"]
        cases:
          - id: tags.remove
            when: has(${held}[tag], ${item}) && intact(${held}[tag][${item}])
            given:
              ${item}: pick(keys(${held}[someTag]))
              tag: pick(filter(madeTags, t => has(${held}[t], ${item})))
            then: &untagged { "${held}[tag][${item}]": remove }
          - { id: tags.remove.absent, weight: 0.3, mayFail: any, then: *untagged }

      ${list}:
        in:
          ${item}: { type: "${Item}", from: "oneOf(any(${Item}), pick(keys(${held}[someTag])))" }
        out: { tags: List<Tag> }
        observer: true
        let:
          most: filter(madeTags, t => has(${held}[t], ${item}))
          least: filter(most, t => intact(${held}[t][${item}]))
        cases:
          - id: tags.list
            when: has(${own}, ${item}) && len(least) == len(most)
            given:
              ${item}: pick(filter(keys(${own}), x => isLive(x)))
            returns: { tags: { unordered: "[...most, ...${own}[${item}]]" } }
          - id: tags.list
            let: { others: "filter(out.tags, t => !has(tagInfo, t))" }
            adopts: [tags]
            returns: { tags: { atLeast: least, atMost: "toSet([...most, ...others])" } }
            then:
              ${own}[${item}]: others
              unnamed: filter(others, t => fresh(t))
