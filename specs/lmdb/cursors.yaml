group: cursors

enums:
  Step: { members: { FIRST: 0, GET_CURRENT: 4, LAST: 6, NEXT: 8, PREV: 12 }, c: { prefix: MDB_ } }
  Seek: { members: { SET_KEY: 16, SET_RANGE: 17 }, c: { prefix: MDB_ } }
  # A cursor moves even when it finds nothing, so that is an answer here and no refusal.
  Found: { doc: MDB_SUCCESS and MDB_NOTFOUND., members: { YES: 0, NO: -30798 } }

state:
  # `at` is null where the header does not say where the cursor is. After the cursor's own delete, it is the key that went.
  cursors: "Map<Cursor, { txn: Txn, at: string?, hasDeleted: bool }>"

defs:
  "keysOf(cursor: Cursor)": sort(keys(records[cursors[cursor].txn]))
  "afterAnything(txn: Txn)": "mapValues(cursors, c => c.txn == txn ? { ...c, at: null } : c)"
  "afterPut(txn: Txn)": "mapValues(cursors, c => c.txn == txn && c.hasDeleted ? { ...c, at: null } : c)"
  "afterDelete(txn: Txn, key: string)": >-
    mapValues(cursors, c => c.txn == txn && (c.at == key || c.hasDeleted) ? { ...c, at: null } : c)

operations:
  cursor_open:
    doc: Makes a cursor that is nowhere yet.
    in: { txn: Txn, dbi: Dbi }
    out: { cursor: Cursor }
    c: { order: [txn, dbi, cursor] }
    requires: isUsable(txn)
    cases:
      - id: cursor.open
        level: must
        says: The cursor sees the records of its transaction.
        creates: [cursor]
        then: { "cursors[out.cursor]": "{ txn, at: null, hasDeleted: false }" }

  cursor_step:
    doc: Moves a cursor to an end, or from where it is.
    in: { cursor: Cursor, step: Step }
    out:
      key: { type: string, c: { struct: Key, unchecked: true } }
      value: { type: bytes, c: { struct: Value, unchecked: true } }
      result: Found
    c: { symbol: mdb_cursor_get, order: [cursor, key, value, step] }
    requires:
      - isUsable(cursors[cursor].txn)
      - step == Step.FIRST || step == Step.LAST || cursors[cursor].at != null
    let:
      here: cursors[cursor]
      isBackwards: step == Step.LAST || step == Step.PREV
      next: >-
        find(isBackwards ? reverse(keysOf(cursor)) : keysOf(cursor), k =>
        step == Step.NEXT ? k > here.at : step == Step.PREV ? k < here.at : step != Step.GET_CURRENT || k >= here.at)
    cases:
      - id: cursor.after-delete
        level: must
        says: After a delete, NEXT and GET_CURRENT each give the record that followed.
        when: next != null && here.hasDeleted && (step == Step.NEXT || step == Step.GET_CURRENT)
        returns: { result: Found.YES, key: next, value: "records[here.txn][next]" }
        then: { "cursors[cursor]": "{ ...here, at: next, hasDeleted: false }" }
      - id: cursor.step
        level: must
        says: A cursor goes through the records in the order of their keys, and keeps its place while others change.
        when: next != null
        returns: { result: Found.YES, key: next, value: "records[here.txn][next]" }
        then: { "cursors[cursor]": "{ ...here, at: next, hasDeleted: false }" }
      - id: cursor.end
        level: must
        says: Past either end nothing is found.
        when: step != Step.GET_CURRENT
        returns: { result: Found.NO }
        then: { "cursors[cursor].at": null }

  cursor_seek:
    doc: Moves a cursor to a key.
    in: { cursor: Cursor, seek: Seek }
    inout: { key: { type: string, from: "someKey(cursors[cursor].txn)", c: { struct: Key } } }
    out: { value: { type: bytes, c: { struct: Value, unchecked: true } }, result: Found }
    c: { symbol: mdb_cursor_get, order: [cursor, key, value, seek] }
    requires: ["isUsable(cursors[cursor].txn)", isKey(key)]
    let:
      here: cursors[cursor]
      next: "find(keysOf(cursor), k => seek == Seek.SET_KEY ? k == key : k >= key)"
    cases:
      - id: cursor.seek
        level: must
        says: SET_KEY finds the key itself, and SET_RANGE the first that is not below it.
        when: next != null
        returns: { result: Found.YES, key: next, value: "records[here.txn][next]" }
        then: { "cursors[cursor]": "{ ...here, at: next, hasDeleted: false }" }
      - id: cursor.seek.absent
        level: must
        says: Without such a key nothing is found.
        returns: { result: Found.NO }
        then: { "cursors[cursor].at": null }

  cursor_put:
    doc: Stores a record, and moves the cursor to it.
    in:
      cursor: Cursor
      key: { type: string, from: "someKey(cursors[cursor].txn)", c: { struct: Key, pass: pointer } }
      value: { type: bytes, from: someValue, c: { struct: Value, pass: pointer } }
    c: { order: [cursor, key, value, 0] }
    requires: ["isUsable(cursors[cursor].txn)", isKey(key)]
    let: { txn: "cursors[cursor].txn" }
    cases:
      - { id: write.reader, when: "!txns[txn].writes", fails: EACCES }
      - id: cursor.put
        level: must
        says: The key has the value, and the cursor is at it.
        then:
          records[txn][key]: value
          cursors: "put(afterPut(txn), cursor, { txn, at: key, hasDeleted: false })"

  cursor_del:
    doc: Deletes the record that the cursor is at.
    in: { cursor: Cursor }
    c: { order: [cursor, 0] }
    requires: ["isUsable(cursors[cursor].txn)", "cursors[cursor].at != null && !cursors[cursor].hasDeleted"]
    let: { here: "cursors[cursor]" }
    cases:
      - { id: write.reader, when: "!txns[here.txn].writes", fails: EACCES }
      - id: cursor.del
        level: must
        says: The record is gone, and the cursor can go on from there.
        then:
          records[here.txn][here.at]: remove
          cursors: "put(afterDelete(here.txn, here.at), cursor, { ...here, hasDeleted: true })"

  cursor_close:
    doc: Frees a cursor.
    in: { cursor: Cursor }
    c: { status: false, order: [cursor] }
    cases:
      - { id: cursor.close, level: must, says: A cursor can be closed at any point., destroys: cursor }
