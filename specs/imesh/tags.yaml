group: tags

state:
  # The tags that the caller made. An implementation may have tags of its own, which the model leaves alone.
  tagInfo: "Map<Tag, { name: string, size: int, type: TagValueType }>"
  usedNames: Set<string>
  # The implementation's own tags on each entity or set that has been asked about.
  ownOnEntity: Map<Entity, List<Tag>>
  ownOnSet: Map<EntitySet, List<Tag>>

defs:
  madeTags: keys(tagInfo)
  tagNames: map(values(tagInfo), info => info.name)
  # Implementations name their own tags in capitals or with plain words, so these keep clear of them.
  "isName(name: string)": startsWith(lower(name), "q") && trimEnd(name) == name && len(name) <= 200 && !contains(name, "\u0000")
  "resembles(name: string)": some(tagNames, other => startsWith(other, name) || startsWith(name, other))
  "differsInCase(name: string)": some(tagNames, other => lower(other) == lower(name))
  "isValueType(type: TagValueType)": has(members(TagValueType), type)
  "isHandleTag(tag: Tag)": int(tagInfo[tag].type) >= 3
  "bytesIn(tag: Tag)": tagInfo[tag].size * [1, 4, 8, 8, 8][int(tagInfo[tag].type)]
  "valuesOf(tag: Tag)": "[...values(onEntity[tag]), ...values(onSet[tag])]"

domains:
  someTag: pick(madeTags)
  newName: '"q" + join(listOf(oneOf(between(1, 6), size(1, 199)), i => pick(["a", "b", "x", "y", "Z", "7", "_"])), "")'
  similarName: >-
    bind(pick(tagNames), name => oneOf(slice(name, 0, between(1, len(name))), name + "x", name + " x", upper(name)))
  someName: oneOf(newName, pick(usedNames), similarName)
  taggedOnes: bind(keys(onEntity[someTag]), held => oneOf(listOf(size(1, 100), i => pick(held)), someOf(held)))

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
    doc: Makes a tag with a name of its own. Each of its values is `size` items of the type.
    in:
      name: { type: string, from: someName }
      size: { type: int, from: "oneOf(1, 1, oneOf(between(2, 4), size(1, 300), -1))" }
      type: { type: TagValueType, from: "TagValueType(pick(range(-1, 6)))" }
    out: { tag: Tag }
    requires: [isName(name), size <= 1000]
    let: { valid: size > 0 && isValueType(type) }
    cases:
      - id: tags.create.taken
        level: should
        says: A name that a tag has already is refused with TAG_ALREADY_EXISTS, whatever the size and type.
        source: iBase guide 4.2 and 6.2, createTag
        when: valid && has(tagNames, name)
        fails: TAG_ALREADY_EXISTS
      - id: tags.create.invalid
        level: should
        says: A negative size, or a type outside the enumeration, is refused.
        source: iBase guide 6.2, createTag
        when: "!has(tagNames, name) && (size < 0 || !isValueType(type))"
        fails: any
      - id: tags.name.whole
        when: valid && resembles(name)
        creates: tag
        then: &created
          tagInfo[out.tag]: "{ name: name, size: size, type: type }"
          usedNames: add(usedNames, name)
          onEntity[out.tag]: "[]"
          onSet[out.tag]: "[]"
      - { id: tags.name.case, when: valid && differsInCase(name), creates: tag, then: *created }
      - id: tags.create
        level: must
        says: A new tag has the given name, size and type, and no values, even if a destroyed tag had its name.
        source: iMesh.h, createTag
        when: valid
        creates: tag
        then: *created

  destroyTag:
    doc: Destroys a tag. One that still has values goes only if `forced` is set, and then takes them with it.
    source: iMesh.h, destroyTag
    in: { tag: &tag { type: Tag, from: someTag }, forced: bool }
    requires: has(tagInfo, tag)
    cases:
      - id: tags.destroy.inUse
        level: must
        says: Unless it is forced, destroying a tag that has values leaves the tag and the values.
        when: "!forced && some(values(onEntity[tag]), v => intact(v))"
        mayFail: any
        also:
          - id: tags.destroy.code
            level: should
            says: Destroying a tag that has values, unless it is forced, is refused with TAG_IN_USE.
            source: iBase guide 4.2 and 6.2, destroyTag
            fails: TAG_IN_USE
      - { id: tags.destroy.code, when: "!forced && some(values(onSet[tag]), v => intact(v))", fails: TAG_IN_USE }
      - id: tags.destroy.forced
        level: must
        says: A forced destruction takes the tag and all of its values.
        when: forced && len(valuesOf(tag)) > 0
        then: &destroyed { "tagInfo[tag]": remove, "onEntity[tag]": remove, "onSet[tag]": remove }
        destroys: tag
      - id: tags.destroy
        level: must
        says: A tag without values can be destroyed, forced or not, and its name is then free.
        when: len(valuesOf(tag)) == 0
        then: *destroyed
        destroys: tag

  getTagHandle:
    doc: Finds a tag by its name.
    source: iMesh.h, getTagHandle
    in: { name: { type: string, from: someName } }
    out: { tag: Tag }
    observer: true
    requires: isName(name)
    cases:
      - id: instance.optimize
        when: len(formerTags) > 0
        weight: 0
        let:
          was: formerTags[0]
          traced: filterMap(onEntity[was], (value, e) => len(successors(e)) == 1)
        creates: tag
        then:
          tagInfo: put(drop(tagInfo, [was]), out.tag, tagInfo[was])
          onEntity: put(drop(onEntity, [was]), out.tag, zip(flatMap(keys(traced), e => successors(e)), values(traced)))
          onSet: put(drop(onSet, [was]), out.tag, onSet[was])
          formerTags: slice(formerTags, 1)
          lostTrack: lostTrack || len(traced) < len(onEntity[was])
      - id: instance.dimension.keeps
        when: tagsInDoubt
        weight: 0
        returns: { tag: "madeTags[0]" }
        then: { tagsInDoubt: false }
      - id: tags.find
        level: must
        says: A tag is found by its name.
        when: has(tagNames, name)
        returns: { tag: "find(madeTags, t => tagInfo[t].name == name)" }
      - { id: tags.name.whole, when: resembles(name), fails: any }
      - { id: tags.name.case, when: differsInCase(name), fails: any }
      - id: tags.find.unknown
        level: must
        says: No tag is found by a name that none has, or has any longer.
        fails: any
        also:
          - id: tags.find.code
            level: should
            says: The error for a name that no tag has is TAG_NOT_FOUND.
            source: iBase guide 6.2, getTagHandle
            fails: TAG_NOT_FOUND

  getTagName:
    doc: Writes a tag's name into the caller's buffer.
    in: { tag: *tag }
    out: { name: { type: string, c: { pass: buffer } } }
    observer: true
    cases:
      - { id: tags.info, when: "has(tagInfo, tag)", returns: { name: "tagInfo[tag].name" } }
      - id: tags.list
        when: has(unnamed, tag)
        weight: 0
        ensures: "!has(usedNames, out.name)"
        then: { unnamed: "without(unnamed, tag)" }
        also:
          - id: tags.own
            level: open
            says: Which tags of its own an implementation puts on entities and sets.
            source: iBase guide 4.4
            when: error == null
            observe: out.name

  getTagSizeValues:
    doc: Gives the number of items in one value of a tag.
    in: { tag: *tag }
    out: { size: int }
    cases:
      - { id: calling.staleHandle, when: "!isLive(tag)", given: { tag: pick(dead(Tag)) }, misuse: true }
      - { id: tags.info, when: "has(tagInfo, tag)", returns: { size: "tagInfo[tag].size" } }

  getTagSizeBytes:
    doc: Gives the number of bytes in one value of a tag.
    in: { tag: *tag }
    out: { size: int }
    cases:
      - id: tags.bytes
        level: must
        says: A tag's size in bytes is its number of values times the size of one; a handle is as large as a pointer.
        source: iMesh.h, getTagSizeBytes
        when: has(tagInfo, tag)
        returns: { size: bytesIn(tag) }

  getTagType:
    doc: Gives the type of a tag's items.
    in: { tag: *tag }
    out: { type: TagValueType }
    cases: [{ id: tags.info, when: "has(tagInfo, tag)", returns: { type: "tagInfo[tag].type" } }]

  rmvArrTag:
    doc: Takes a tag's values off several entities. The tag itself stays.
    in: { entities: { type: List<Entity>, from: "oneOf(someEntities, taggedOnes)" }, tag: *tag }
    requires: has(tagInfo, tag)
    cases:
      - { id: calling.emptyArray, when: len(entities) == 0, mayFail: any }
      - id: tags.remove
        when: all(entities, e => has(onEntity[tag], e) && intact(onEntity[tag][e])) && !hasCopies(entities)
        then: &removed { "onEntity[tag]": "drop(onEntity[tag], entities)" }
      - { id: tags.remove.absent, mayFail: any, then: *removed }

templates:
  - for:
      - { remove: rmvTag, list: getAllTags, item: entity, Item: Entity, held: onEntity, own: ownOnEntity }
      - { remove: rmvEntSetTag, list: getAllEntSetTags, item: set, Item: EntitySet, held: onSet, own: ownOnSet }
    operations:
      ${remove}:
        doc: Takes a tag's value off one ${item}. The tag itself stays.
        in: { "${item}": "${Item}", tag: *tag }
        requires: has(tagInfo, tag)
        cases:
          - id: tags.remove
            when: has(${held}[tag], ${item}) && intact(${held}[tag][${item}])
            then: &untagged { "${held}[tag][${item}]": remove }
          - { id: tags.remove.absent, mayFail: any, then: *untagged }

      ${list}:
        doc: Lists the tags for which the ${item} has a value.
        in: { "${item}": "${Item}" }
        out: { tags: List<Tag> }
        observer: true
        let:
          most: filter(madeTags, t => has(${held}[t], ${item}))
          least: filter(most, t => intact(${held}[t][${item}]))
        cases:
          - id: tags.list
            when: has(${own}, ${item}) && len(least) == len(most)
            returns: { tags: { unordered: "[...most, ...${own}[${item}]]" } }
          - id: tags.list
            let: { others: "filter(out.tags, t => !has(tagInfo, t))" }
            adopts: tags
            returns: { tags: { atLeast: least, atMost: "toSet([...most, ...others])" } }
            then: { "${own}[${item}]": others, unnamed: "filter(others, t => fresh(t))" }
