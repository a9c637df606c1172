group: records

enums:
  PutFlags: { flags: true, members: { NOOVERWRITE: 0x10, APPEND: 0x20000 }, c: { prefix: MDB_ } }

structs:
  Stat: { fields: { ms_entries: uint64 }, c: { size: 40, fields: { ms_entries: { at: 32 } } } }

defs:
  "isKey(key: string)": len(key) > 0 && len(utf8(key)) <= 511
  "isInTheWay(txn: Txn, key: string, flags: PutFlags)": >-
    has(flags, PutFlags.NOOVERWRITE) && has(records[txn], key) ||
    has(flags, PutFlags.APPEND) && some(keys(records[txn]), other => other >= key)

domains:
  "someKey(txn: Txn)": >-
    chance(0.05) ? join(repeat("k", between(510, 512)), "") : oneOf(any(string), pick(keys(records[txn])))
  # Large values split pages, and those of over half a page get pages of their own.
  someValue: "chance(0.2) ? repeat(between(0, 255), between(500, 5000)) : any(bytes)"

operations:
  get:
    doc: Looks a key up.
    in: { txn: Txn, dbi: Dbi, key: { type: string, from: someKey(txn), c: { struct: Key, pass: pointer } } }
    out: { value: { type: bytes, c: { struct: Value } } }
    c: { order: [txn, dbi, key, value] }
    requires: [isUsable(txn), isKey(key)]
    cases:
      - id: get
        level: must
        says: It gives the value that the key has in this transaction.
        when: has(records[txn], key)
        returns: { value: "records[txn][key]" }
      - { id: get.absent, level: must, says: A key that is not there is not found., fails: NOTFOUND }

  put:
    doc: Stores a record.
    in:
      txn: Txn
      dbi: Dbi
      key: { type: string, from: someKey(txn), c: { struct: Key, pass: pointer } }
      # With NOOVERWRITE the library points it at the value that is there.
      value: { type: bytes, from: someValue, c: { struct: Value, pass: pointer, keep: true } }
      flags: PutFlags
    c: { order: [txn, dbi, key, value, flags] }
    requires: isUsable(txn)
    cases:
      - { id: write.reader, level: must, says: A reader cannot write., when: "!txns[txn].writes", fails: EACCES }
      - id: put.key-size
        level: must
        says: An empty key, or one that is too long, is refused.
        when: "!isKey(key)"
        fails: BAD_VALSIZE
      - id: put.exists
        level: must
        says: NOOVERWRITE refuses a key that is there, and APPEND one that would not come last.
        when: isInTheWay(txn, key, flags)
        fails: KEYEXIST
      - id: put
        level: must
        says: The key has the value in this transaction.
        then: { "records[txn][key]": value, cursors: afterPut(txn) }

  del:
    doc: Deletes a record.
    in: { txn: Txn, dbi: Dbi, key: { type: string, from: someKey(txn), c: { struct: Key, pass: pointer } } }
    c: { order: [txn, dbi, key, null] }
    requires: [isUsable(txn), isKey(key)]
    cases:
      - { id: write.reader, when: "!txns[txn].writes", fails: EACCES }
      - id: del
        level: must
        says: The key is gone from this transaction.
        when: has(records[txn], key)
        then: { "records[txn][key]": remove, cursors: "afterDelete(txn, key)" }
      - { id: del.absent, level: must, says: A key that is not there is not found., fails: NOTFOUND }

  drop:
    doc: Empties the database.
    in: { txn: Txn, dbi: Dbi }
    c: { order: [txn, dbi, 0] }
    requires: isUsable(txn)
    cases:
      - { id: write.reader, when: "!txns[txn].writes", fails: EACCES }
      - id: drop
        level: must
        says: No record is left in this transaction.
        then: { "records[txn]": "{}", cursors: afterAnything(txn) }

  stat:
    doc: Counts the records.
    in: { txn: Txn, dbi: Dbi }
    out: { stat: Stat }
    c: { order: [txn, dbi, stat] }
    requires: isUsable(txn)
    cases:
      - id: stat
        level: must
        says: ms_entries is the number of records in this transaction.
        returns: { stat: "{ ms_entries: len(records[txn]) }" }
