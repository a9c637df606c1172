group: iterators

state:
  # `due` has to come, in this order for a list. `extra` was added to an unordered set since, and may come. `changed`
  # means that the set was modified since the last reset, and `lost` that even a resilient iterator owes nothing more.
  # Both kinds of iterator share this map, by number.
  cursors: >-
    Map<int, { set: EntitySet, type: EntityType, topology: EntityTopology, chunk: int, resilient: bool,
    due: List<Entity>, extra: List<Entity>, changed: bool, finished: bool, lost: bool }>
  singleCursor: Map<EntityIterator, int>
  arrayCursor: Map<EntityArrIterator, int>

defs:
  # What a resilient iterator has yet to give of a set other than the root.
  dueMembers: flatMap(filter(values(cursors), c => c.resilient && !c.lost && has(members, c.set)), c => c.due)
  # The model may not know yet what a new entity is, so `extra` is filtered only when it is used.
  "afterAdding(set: EntitySet?, added: List<Entity>)": >-
    mapValues(cursors, (c, n) => c.set != set ? c : isOrdered(c.set)
    ? { ...c, changed: true, lost: c.lost || c.finished, due: [...c.due, ...select(added, c.type, c.topology)] }
    : { ...c, changed: true, extra: [...c.extra, ...minus(unique(added), c.extra)] })
  "afterRemoving(set: EntitySet, removed: List<Entity>)": >-
    mapValues(cursors, (c, n) => c.set != set ? c
    : { ...c, changed: true, due: minusLast(c.due, removed), extra: minus(c.extra, removed) })
  "afterDeleting(gone: List<Entity>)": >-
    mapValues(cursors, (c, n) => !isLive(c.set) || !some(gone, e => holds(c.set, e)) ? c
    : { ...c, changed: true, due: minus(c.due, gone), extra: minus(c.extra, gone) })
  "afterNesting(sets: List<EntitySet?>)": "mapValues(cursors, (c, n) => has(sets, c.set) ? { ...c, changed: true } : c)"

requirements:
  iterators.init:
    level: must
    says: An iterator can be made for any set, type and topology that go together, and starts at the beginning.
    source: iMesh.h, initEntIter and initEntArrIter
  iterators.init.resilient:
    level: must
    says: A request for a resilient iterator is granted, or refused with NOT_SUPPORTED.
    source: iBase.h, resilient iterators
    optional: true
  iterators.badPair:
    level: must
    says: A type and a topology that do not go together are refused.
    source: iMesh.h, initEntIter
  iterators.next:
    level: must
    says: An iterator gives each of its set's entities of the type and topology once, in full chunks, and then has no data.
    source: iMesh.h, getNextEntIter and getNextEntArrIter
  iterators.next.list:
    level: must
    says: An iterator over a list gives its entities in order, copies too, and then has no data.
    source: iMesh.h, createEntSet
  iterators.resilient:
    level: must
    says: A resilient iterator keeps its place when its set changes, skips what was removed, and may give what was added.
    source: iBase.h, resilient iterators
    optional: true
  iterators.resilient.list:
    level: must
    says: A resilient iterator over a list keeps its place, skips what was removed, and gives what was added.
    source: iBase.h, resilient iterators
    optional: true
  iterators.resilient.deleted:
    level: must
    says: An entity that is deleted leaves a set over which a resilient iterator runs, and the iterator does not give it.
    source: iBase.h, resilient iterators
    optional: true
  iterators.fragile:
    level: open
    says: What an iterator that is not resilient gives after its set has changed.
    source: iBase.h, resilient iterators
  iterators.reset:
    level: must
    says: A reset iterator starts again, on what its set holds now.
    source: iMesh.h, resetEntIter and resetEntArrIter
  iterators.end:
    level: must
    says: An iterator can be destroyed at any point, which affects neither its set nor other iterators.
    source: iMesh.h, endEntIter and endEntArrIter

templates:
  - for:
      - Ent: Ent
        Iterator: EntityIterator
        cursor: singleCursor
        how: one at a time
        chunk: "1"
        chunkInput: {}
        badPair: { id: iterators.badPair, fails: any, also: [{ id: entities.badPair, fails: BAD_TYPE_AND_TOPO }] }
      # Only the guide has this one refuse a bad pair.
      - Ent: EntArr
        Iterator: EntityArrIterator
        cursor: arrayCursor
        how: in chunks of the given size
        chunk: chunk
        chunkInput: { chunk: { type: int, from: "oneOf(between(1, 4), size(1, 300))" } }
        badPair: { id: entities.badPair, fails: BAD_TYPE_AND_TOPO }
    operations:
      init${Ent}Iter:
        doc: >-
          Starts an iterator that gives a set's entities of a type and topology, ${how}. A resilient one stays usable
          when the set changes.
        in:
          set: EntitySet
          type: { type: EntityType, from: typeIn(set) }
          topology: { type: EntityTopology, from: topologyIn(set) }
          ${chunkInput}:
          resilient: bool
        out: { iterator: "${Iterator}" }
        observer: true
        requires: [isType(type), isTopology(topology), "${chunk} > 0 && ${chunk} <= 1000"]
        cases:
          - when: "!agree(type, topology) && !resilient"
            ${badPair}:
          - id: iterators.init.resilient
            when: agree(type, topology) && resilient
            let: &number { n: len(singleCursor) + len(arrayCursor) }
            creates: iterator
            then: &started
              ${cursor}[out.iterator]: n
              cursors[n]: >-
                { set: set, type: type, topology: topology, chunk: ${chunk}, resilient: resilient,
                due: select(contents(set), type, topology), extra: [], changed: false, finished: false, lost: false }
          - { id: iterators.init, when: "agree(type, topology)", let: *number, creates: iterator, then: *started }

      reset${Ent}Iter:
        doc: Takes the iterator back to the beginning of its set.
        in: { iterator: "${Iterator}" }
        observer: true
        let: &cursor { n: "${cursor}[iterator]", c: "cursors[n]" }
        cases:
          - id: iterators.reset
            when: isLive(c.set)
            then:
              cursors[n]: >-
                { ...c, due: select(contents(c.set), c.type, c.topology), extra: [], changed: false, finished: false,
                lost: false }

      end${Ent}Iter:
        doc: Destroys the iterator, whether or not it has reached the end.
        in: { iterator: "${Iterator}" }
        observer: true
        let: *cursor
        cases: [{ id: iterators.end, when: isLive(c.set), then: { "cursors[n]": remove }, destroys: iterator }]

operations:
  getNextEntIter:
    doc: Gives the next entity and moves on. Past the end, `hasData` is false and the entity means nothing.
    in: { iterator: EntityIterator }
    out: { entity: { type: Entity?, c: { validIf: hasData } }, hasData: bool }
    observer: true
    requires: isLive(cursors[singleCursor[iterator]].set)
    let:
      n: singleCursor[iterator]
      c: cursors[n]
      possible: "[...c.due, ...select(c.extra, c.type, c.topology)]"
    cases:
      - &inOrder
        id: iterators.next.list
        when: "!c.changed && isOrdered(c.set)"
        let: { got: "out.hasData && out.entity != null ? [out.entity] : []" }
        returns: { hasData: len(c.due) > 0, entity: "len(c.due) > 0 ? c.due[0] : out.entity" }
        then: &advanced
          cursors[n]: >-
            { ...c, due: isOrdered(c.set) ? slice(c.due, len(got)) : minus(c.due, got), extra: minus(c.extra, got),
            finished: !out.hasData }
      - <<: *inOrder
        id: iterators.next
        when: "!c.changed"
        returns: { hasData: len(c.due) > 0, entity: { oneOf: "len(c.due) > 0 ? c.due : [out.entity]" } }
      - { <<: *inOrder, id: iterators.resilient.list, when: c.resilient && !c.lost && isOrdered(c.set) }
      - <<: *inOrder
        id: iterators.resilient
        when: c.resilient && !c.lost
        returns:
          hasData: len(c.due) > 0 || (len(possible) > 0 && out.hasData)
          entity: { oneOf: "out.hasData ? possible : [out.entity]" }
      - id: iterators.fragile
        when: "!c.resilient && len(c.due) == 0"
        misuse: true
        adopts: entity
        observe: 'error != null ? text(error) : out.hasData ? "goes on" : "stops"'

  getNextEntArrIter:
    doc: Gives the next chunk of entities and moves on. Only the last chunk may be short, and after it `hasData` is false.
    in: { iterator: EntityArrIterator }
    out: { entities: { type: List<Entity>, c: { validIf: hasData } }, hasData: bool }
    observer: true
    requires: isLive(cursors[arrayCursor[iterator]].set)
    let:
      n: arrayCursor[iterator]
      c: cursors[n]
      possible: "[...c.due, ...select(c.extra, c.type, c.topology)]"
    # Only a full chunk has a stated length, so that a caller's buffer is never smaller than the chunk it asked for.
    cases:
      - &step
        id: iterators.next.list
        when: "!c.changed && isOrdered(c.set) && len(c.due) >= c.chunk"
        let: { got: "out.hasData ? out.entities : []" }
        returns: { hasData: true, entities: "slice(c.due, 0, c.chunk)" }
        then: *advanced
      - &last
        <<: *step
        when: "!c.changed && isOrdered(c.set)"
        returns: { hasData: len(c.due) > 0, entities: "out.hasData ? slice(c.due, 0, c.chunk) : out.entities" }
      - <<: *step
        id: iterators.next
        when: "!c.changed && len(c.due) >= c.chunk"
        returns: { hasData: true, entities: { size: c.chunk, atMost: toSet(c.due) } }
      - <<: *step
        id: iterators.next
        when: "!c.changed"
        returns: { hasData: len(c.due) > 0, entities: { unordered: "out.hasData ? c.due : out.entities" } }
      - { <<: *last, id: iterators.resilient.list, when: c.resilient && !c.lost && isOrdered(c.set) }
      - <<: *step
        id: iterators.resilient
        when: c.resilient && !c.lost
        returns:
          hasData: len(c.due) > 0 || (len(possible) > 0 && len(got) > 0)
          entities:
            { atLeast: "len(got) < c.chunk ? c.due : []", atMost: "toSet(out.hasData ? possible : out.entities)" }
        ensures: len(got) <= c.chunk
