group: one-call

defs:
  wholeStreams: filter(known, k => k.whole && k.format == Format.ZLIB)

operations:
  compress2:
    doc: Compresses data into the zlib format.
    in:
      data: { type: bytes, from: someData, c: { count: unsigned long } }
      level: { type: int, from: "between(-2, 10)" }
    inout: { length: { type: int, from: "oneOf(between(0, 5), 2 * len(data) + 64)", c: { type: unsigned long } } }
    out: { packed: { type: bytes, c: { pass: buffer, length: length } } }
    c: { order: [packed, length, data, level] }
    cases:
      - id: compress.level
        level: must
        says: A level outside -1 to 9 is refused.
        when: level < -1 || level > 9
        fails: STREAM_ERROR
      - id: compress.short
        level: must
        says: A buffer that cannot hold the wrapper is refused.
        when: length < 6
        fails: BUF_ERROR
      - id: compress
        level: must
        says: With ample room it gives a whole stream, and its length.
        when: length >= 2 * len(data) + 64
        ensures: [out.length == len(out.packed), "isWrapped(Format.ZLIB, out.packed, data)"]
        then: { known: "remembering(Format.ZLIB, out.packed, data, true)" }

  uncompress:
    doc: Decompresses a whole stream in the zlib format.
    in:
      packed:
        type: bytes
        from: bind(pick(wholeStreams).packed, p => oneOf(p, p, damaged(p), slice(p, 0, -1)))
        c: { count: unsigned long }
    inout: { length: { type: int, from: "oneOf(someRoom, len(pick(wholeStreams).plain))", c: { type: unsigned long } } }
    out: { data: { type: bytes, c: { pass: buffer, length: length } } }
    c: { order: [data, length, packed] }
    let: { source: "find(wholeStreams, k => k.packed == packed)" }
    cases:
      - id: uncompress
        level: must
        says: It gives back what was compressed, and its length.
        when: source != null && length >= len(source.plain)
        returns: { data: source.plain, length: len(source.plain) }
      - id: uncompress.short
        level: must
        says: A buffer that is too small for the data is refused.
        when: source != null && length > 0
        fails: BUF_ERROR
      - id: uncompress.damaged
        level: must
        says: A stream that is damaged or cut short is refused.
        when: some(wholeStreams, k => length > len(k.plain) && (packed == damaged(k.packed) || packed == slice(k.packed, 0, -1)))
        fails: DATA_ERROR
