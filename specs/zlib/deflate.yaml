group: deflate

state:
  # `owed` is the flush that a full buffer cut short, and `unread` the input that the last call left.
  deflaters: >-
    Map<Deflater, { format: Format, plain: bytes, packed: bytes, owed: Flush?, unread: bytes, ended: bool,
    bound: { length: int, room: int }? }>

defs:
  "newDeflater(format: Format)": "{ format, plain: [], packed: [], owed: null, unread: [], ended: false, bound: null }"
  "isUnused(stream: Deflater)": len(deflaters[stream].packed) + len(deflaters[stream].plain) == 0

operations:
  deflateInit2:
    doc: Sets a stream up to compress. windowBits also chooses the format.
    in:
      level: { type: int, from: "between(-2, 10)" }
      windowBits: { type: int, from: "oneOf(between(9, 15), between(25, 31), between(-15, -9))" }
      memLevel: { type: int, from: "between(0, 10)" }
      strategy: Strategy
    out: { stream: Deflater }
    c: { symbol: deflateInit2_, order: [stream, level, 8, windowBits, memLevel, strategy, { text: "1.2" }, 112] }
    cases:
      - id: deflateInit.invalid
        level: must
        says: A level outside -1 to 9, or a memLevel outside 1 to 9, is refused.
        when: level < -1 || level > 9 || memLevel < 1 || memLevel > 9
        fails: STREAM_ERROR
      - id: deflateInit
        level: must
        says: A new stream has read and written nothing.
        creates: [stream]
        then: { "deflaters[out.stream]": newDeflater(formatOf(windowBits)) }

  deflate:
    doc: Compresses until the input is used up or the output is full.
    in:
      stream: Deflater
      flush: { type: Flush, from: "deflaters[stream].owed ?? any(Flush)" }
      input:
        type: bytes
        from: "deflaters[stream].owed == null ? someData : deflaters[stream].unread"
        c: { field: stream.next_in }
      room:
        type: int
        from: "oneOf(someRoom, deflaters[stream].bound?.room ?? someRoom)"
        c: { field: stream.avail_out }
    out:
      result: Progress
      output: { type: bytes, c: { field: stream.next_out, length: room } }
      unread: { type: int, c: { field: stream.avail_in } }
      totalIn: { type: int, c: { field: stream.total_in } }
      totalOut: { type: int, c: { field: stream.total_out } }
      adler: { type: uint32, c: { field: stream.adler } }
    c: { status: negative }
    requires:
      - "!deflaters[stream].ended"
      - deflaters[stream].owed == null || flush == deflaters[stream].owed && input == deflaters[stream].unread
    let: { before: "deflaters[stream]" }
    cases:
      - {
          id: deflate.no-room,
          level: must,
          says: Without room there is no progress.,
          when: room == 0,
          fails: BUF_ERROR,
        }
      - id: deflate.idle
        level: open
        says: A call with no input and no flush to complete may or may not count as progress.
        when: len(input) == 0 && flush != Flush.FINISH && before.owed == null
        mayFail: BUF_ERROR
        ends: true
      - id: deflate
        level: must
        says: It stops only when the input is used up or the output is full.
        let:
          plain: "[...before.plain, ...slice(input, 0, len(input) - out.unread)]"
          packed: "[...before.packed, ...out.output]"
          ended: out.result == Progress.STREAM_END
          flushed: len(out.output) < room && flush != Flush.NO_FLUSH && flush != Flush.BLOCK
        returns: { unread: { atLeast: 0, atMost: "len(out.output) < room ? 0 : len(input)" } }
        then:
          deflaters[stream]: >-
            { ...before, plain, packed, ended, unread: slice(input, len(input) - out.unread), bound: null,
            owed: len(out.output) == room && flush != Flush.NO_FLUSH ? flush : null }
          known: "ended || flushed ? remembering(before.format, packed, plain, ended) : known"
        also:
          - id: deflate.totals
            level: must
            says: total_in and total_out count the bytes read and written so far.
            returns: { totalIn: len(plain), totalOut: len(packed) }
          - id: deflate.checksum
            level: must
            says: adler is the Adler-32 of the input so far, or for gzip its CRC-32.
            when: before.format != Format.RAW
            returns: { adler: "checksum(before.format, plain)" }
          - id: deflate.goes-on
            level: must
            says: Only Z_FINISH ends the stream.
            when: flush != Flush.FINISH
            returns: { result: Progress.OK }
          - id: deflate.finish
            level: must
            says: Z_FINISH ends the stream if there is room to spare.
            when: flush == Flush.FINISH && len(out.output) < room
            returns: { result: Progress.STREAM_END }
          - id: deflate.marker
            level: must
            says: A completed Z_SYNC_FLUSH or Z_FULL_FLUSH ends in the bytes 00 00 ff ff.
            when: flushed && (flush == Flush.SYNC_FLUSH || flush == Flush.FULL_FLUSH)
            ensures: slice(packed, -4) == [0, 0, 255, 255]
          - id: deflate.wrapper
            level: must
            says: A stream that has ended has read all its input, and has the header and the trailer of its format.
            source: RFC 1950 and RFC 1952
            when: ended
            ensures: [out.unread == 0, "isWrapped(before.format, packed, plain)"]
          - id: deflateBound
            level: must
            says: A first call with Z_FINISH and the room that deflateBound gave ends the stream.
            when: >-
              flush == Flush.FINISH && before.bound != null && len(input) <= before.bound.length &&
              room >= before.bound.room
            returns: { result: Progress.STREAM_END }

  deflateBound:
    doc: How much room the compressed form of so many bytes can need.
    in: { stream: Deflater, length: { type: int, from: "size(0, 800)", c: { type: unsigned long } } }
    out: { result: { type: int, c: { type: unsigned long } } }
    requires: isUnused(stream)
    holes: { disturb out.result: Any larger bound is right too. }
    cases:
      - id: deflateBound.grows
        level: must
        says: Some data does not shrink, so the bound is above the length.
        returns: { result: { atLeast: length + 1 } }
        then: { "deflaters[stream].bound": "{ length, room: out.result }" }

  deflateCopy:
    doc: Makes a stream that goes on from where another is.
    in: { source: Deflater }
    out: { copy: Deflater }
    c: { order: [copy, source] }
    cases:
      - id: deflateCopy
        level: must
        says: The copy has the whole state of the source, and the two go on apart.
        creates: [copy]
        then: { "deflaters[out.copy]": "deflaters[source]" }

  deflateReset:
    doc: Starts a stream afresh.
    in: { stream: Deflater }
    cases:
      - id: deflateReset
        level: must
        says: The stream is as new, in the same format.
        then: { "deflaters[stream]": "newDeflater(deflaters[stream].format)" }

  deflateEnd:
    doc: Frees a stream, whatever it returns.
    in: { stream: Deflater }
    out: { result: int }
    let: { before: "deflaters[stream]" }
    cases:
      - id: deflateEnd
        level: must
        says: It returns Z_OK, or for a stream that has not ended Z_DATA_ERROR.
        returns: { result: { oneOf: "before.ended ? [0] : [0, int(Error.DATA_ERROR)]" } }
        destroys: stream
        also:
          - id: deflateEnd.early
            level: must
            says: A stream that has read input and was never told to finish is freed prematurely.
            when: len(before.plain) > 0 && !before.ended && before.owed != Flush.FINISH
            returns: { result: int(Error.DATA_ERROR) }
