group: inflate

state:
  inflaters: "Map<Inflater, { format: Format, packed: bytes, plain: bytes, ended: bool }>"

defs:
  "newInflater(format: Format)": "{ format, packed: [], plain: [], ended: false }"
  # The known data that starts with what the stream has read and this input.
  "sources(stream: Inflater, input: bytes)": >-
    bind([...inflaters[stream].packed, ...input], fed =>
    filter(known, k => k.format == inflaters[stream].format && begins(k.packed, fed)))
  "damaged(packed: bytes)": replace(packed, len(packed) - 1, last(packed) ^ 1)

domains:
  "rest(stream: Inflater)": slice(pick(sources(stream, [])).packed, len(inflaters[stream].packed))

operations:
  inflateInit2:
    doc: Sets a stream up to decompress. windowBits also chooses the format.
    in: { windowBits: { type: int, from: "pick([15, 31, -15])" } }
    out: { stream: Inflater }
    c: { symbol: inflateInit2_, order: [stream, windowBits, { text: "1.2" }, 112] }
    cases:
      - id: inflateInit
        level: must
        says: A new stream has read and written nothing.
        creates: [stream]
        then: { "inflaters[out.stream]": newInflater(formatOf(windowBits)) }

  inflate:
    doc: Decompresses until the input is used up or the output is full.
    in:
      stream: Inflater
      flush: { type: Flush, from: "pick([Flush.NO_FLUSH, Flush.SYNC_FLUSH])" }
      input:
        type: bytes
        from: >-
          bind(rest(stream), all => len(all) > 0 && chance(0.05) ? damaged(all) : oneOf(all, slice(all, 0, between(0, 20))))
        c: { field: stream.next_in }
      room: { type: int, from: someRoom, c: { field: stream.avail_out } }
    out:
      result: Progress
      output: { type: bytes, c: { field: stream.next_out, length: room } }
      unread: { type: int, c: { field: stream.avail_in } }
      totalIn: { type: int, c: { field: stream.total_in } }
      totalOut: { type: int, c: { field: stream.total_out } }
      adler: { type: uint32, c: { field: stream.adler } }
    c: { status: negative }
    requires: "!inflaters[stream].ended"
    let:
      before: inflaters[stream]
      fed: "[...before.packed, ...input]"
      candidates: sources(stream, input)
      complete: find(candidates, k => k.packed == fed)
    cases:
      - id: inflate.damaged
        level: must
        says: A stream with a wrong trailer is refused.
        when: >-
          before.format != Format.RAW && len(input) > 0 &&
          some(sources(stream, []), k => k.whole && damaged(k.packed) == fed && room > len(k.plain))
        fails: DATA_ERROR
        ends: true
      - id: inflate.starved
        level: must
        says: A new stream without input makes no progress.
        when: len(fed) == 0
        fails: BUF_ERROR
      - id: inflate
        level: must
        says: Inflating what was deflated gives it back, in whatever pieces it comes and goes.
        when: len(candidates) > 0 && room > 0 && (len(input) > 0 || complete != null && complete.plain != before.plain)
        let:
          plain: "[...before.plain, ...out.output]"
          packed: slice(fed, 0, len(fed) - out.unread)
          isDrained: len(out.output) < room
        returns:
          output: slice(first(candidates).plain, len(before.plain), len(plain))
          unread: { atLeast: 0, atMost: "isDrained ? 0 : len(input)" }
        then:
          inflaters[stream]: "{ ...before, plain, packed, ended: out.result == Progress.STREAM_END }"
        also:
          - id: inflate.flushed
            level: must
            says: All that was deflated before a flush comes out of the bytes up to that flush.
            when: complete != null && !complete.whole
            returns: { output: "slice(complete.plain, len(before.plain), len(before.plain) + room)" }
          - id: inflate.end
            level: must
            says: With the whole stream and room to spare, it gives all the data and says that the stream has ended.
            when: complete != null && complete.whole && isDrained
            returns: { result: Progress.STREAM_END, output: "slice(complete.plain, len(before.plain))" }
          - id: inflate.goes-on
            level: must
            says: A stream does not end before its last byte is read and its last output is written.
            when: "!some(candidates, k => k.whole && k.packed == packed && k.plain == plain)"
            returns: { result: Progress.OK }
          - id: inflate.totals
            level: must
            says: total_in and total_out count the bytes read and written so far.
            returns: { totalIn: len(packed), totalOut: len(plain) }
          - id: inflate.checksum
            level: must
            says: adler is the Adler-32 of the output so far, or for gzip its CRC-32.
            when: before.format != Format.RAW && len(plain) > 0
            returns: { adler: "checksum(before.format, plain)" }

  inflateCopy:
    doc: Makes a stream that goes on from where another is.
    in: { source: Inflater }
    out: { copy: Inflater }
    c: { order: [copy, source] }
    cases:
      - id: inflateCopy
        level: must
        says: The copy has the whole state of the source, and the two go on apart.
        creates: [copy]
        then: { "inflaters[out.copy]": "inflaters[source]" }

  inflateReset:
    doc: Starts a stream afresh.
    in: { stream: Inflater }
    cases:
      - id: inflateReset
        level: must
        says: The stream is as new, in the same format.
        then: { "inflaters[stream]": "newInflater(inflaters[stream].format)" }

  inflateEnd:
    doc: Frees a stream.
    in: { stream: Inflater }
    cases:
      - { id: inflateEnd, level: must, says: A stream can be freed at any point., destroys: stream }
