group: transactions

enums:
  Access: { members: { READ_WRITE: 0, RDONLY: 0x20000 }, c: { prefix: MDB_ } }

state:
  # Each transaction has its own view of the records.
  records: Map<Txn, Map<string, bytes>>
  txns: "Map<Txn, { writes: bool, parent: Txn?, isReset: bool }>"

defs:
  "hasChild(txn: Txn)": some(live(Txn), other => txns[other].parent == txn)
  "isUsable(txn: Txn)": "!txns[txn].isReset && !hasChild(txn)"

operations:
  txn_begin:
    doc: Begins a transaction. A second writer would wait for the first.
    in: { parent: Txn?, access: Access }
    out: { txn: Txn }
    requires: file != null
    cases:
      - id: txn.nested
        level: must
        says: A nested transaction starts with its parent's records, committed or not.
        when: parent != null && access == Access.READ_WRITE && txns[parent].writes && isUsable(parent)
        creates: [txn]
        then:
          txns[out.txn]: "{ writes: true, parent, isReset: false }"
          records[out.txn]: records[parent]
          cursors: afterAnything(parent)
      - id: txn.readers
        level: should
        says: By default there is room for 126 readers. One that was reset keeps its place.
        when: parent == null && access == Access.RDONLY && count(live(Txn), other => !txns[other].writes) >= 126
        fails: READERS_FULL
      - id: txn.snapshot
        level: must
        says: A reader sees what was committed when it began, whatever is written or committed later.
        when: parent == null && access == Access.RDONLY
        creates: [txn]
        then:
          txns[out.txn]: "{ writes: false, parent, isReset: false }"
          records[out.txn]: files[file]
      - id: txn.begin
        level: must
        says: A writer starts with what was committed.
        when: parent == null && !some(live(Txn), other => txns[other].writes)
        creates: [txn]
        then:
          txns[out.txn]: "{ writes: true, parent, isReset: false }"
          records[out.txn]: files[file]

  txn_commit:
    doc: Ends a transaction and keeps its changes.
    in: { txn: Txn }
    c: { order: [txn] }
    requires: isUsable(txn)
    cases:
      - id: commit.nested
        level: must
        says: The changes of a nested transaction become its parent's, and no one else's.
        when: txns[txn].parent != null
        then: { "records[txns[txn].parent]": "records[txn]" }
        destroys: txn
      - id: commit
        level: must
        says: Transactions that begin later see the changes.
        when: txns[txn].writes
        then: { "files[file]": "records[txn]" }
        destroys: txn
      - { id: commit.reader, level: must, says: Committing a reader only ends it., destroys: txn }

  txn_abort:
    doc: Ends a transaction and drops its changes.
    in: { txn: Txn }
    c: { status: false, order: [txn] }
    cases:
      - { id: abort, level: must, says: Nothing that it or its children wrote is left., destroys: txn }

  txn_reset:
    doc: Lets go of a reader's snapshot, and keeps its handle.
    in: { txn: Txn }
    c: { status: false, order: [txn] }
    requires: "!txns[txn].writes && isUsable(txn)"
    cases:
      - id: txn.reset
        level: must
        says: The reader can be renewed.
        then: { "txns[txn].isReset": true }
        destroys: filter(live(Cursor), c => cursors[c].txn == txn)

  txn_renew:
    doc: Gives a reader that was reset a new snapshot.
    in: { txn: Txn }
    c: { order: [txn] }
    requires: txns[txn].isReset
    cases:
      - id: txn.renew
        level: must
        says: The reader sees what is committed now.
        then: { "txns[txn].isReset": false, "records[txn]": "files[file]" }

  dbi_open:
    doc: Gives the main database.
    in: { txn: Txn }
    out: { dbi: Dbi }
    c: { order: [txn, null, 0, dbi] }
    requires: isUsable(txn)
    cases:
      - id: dbi.open
        level: must
        says: Opening the database again gives the same handle.
        adopts: [dbi]
        ensures: all(live(Dbi), earlier => earlier == out.dbi)
