# The wrappers of RFC 1950 and RFC 1952, the stored block of RFC 1951, and the checksums.
group: checksums

enums:
  Format: [ZLIB, GZIP, RAW]

defs:
  "formatOf(windowBits: int)": "windowBits < 0 ? Format.RAW : windowBits > 15 ? Format.GZIP : Format.ZLIB"
  "begins(whole: bytes, part: bytes)": slice(whole, 0, len(part)) == part
  "littleEndian(n: int, width: int)": map(range(width), i => n >> 8 * i & 255)

  "adlerOf(start: int, data: bytes)": >-
    fold(data, start, (sums, byte) => bind(((sums & 0xffff) + byte) % 65521, a => ((sums >> 16) + a) % 65521 << 16 | a))
  crcTable: "map(range(256), n => fold(range(8), n, (c, bit) => (c & 1) == 1 ? 0xedb88320 ^ c >> 1 : c >> 1))"
  "crcOf(start: int, data: bytes)": >-
    fold(data, start ^ 0xffffffff, (c, byte) => crcTable[(c ^ byte) & 255] ^ c >> 8) ^ 0xffffffff
  "checksum(format: Format, data: bytes)": "format == Format.GZIP ? crcOf(0, data) : adlerOf(1, data)"

  "trailer(format: Format, plain: bytes)": >-
    format == Format.ZLIB ? reverse(littleEndian(adlerOf(1, plain), 4))
    : format == Format.GZIP ? [...littleEndian(crcOf(0, plain), 4), ...littleEndian(len(plain), 4)] : []
  "isWrapped(format: Format, packed: bytes, plain: bytes)": >-
    len(packed) >= 2 && begins(reverse(packed), reverse(trailer(format, plain))) &&
    (format != Format.ZLIB || (packed[0] & 15) == 8 && (packed[0] << 8 | packed[1]) % 31 == 0) &&
    (format != Format.GZIP || begins(packed, [0x1f, 0x8b, 8]))
  # A whole stream that owes nothing to deflate.
  "stored(format: Format, plain: bytes)": >-
    [...(format == Format.ZLIB ? [0x78, 1] : format == Format.GZIP ? [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3] : []),
    1, ...littleEndian(len(plain), 2), ...littleEndian(~len(plain), 2), ...plain, ...trailer(format, plain)]

operations:
  adler32:
    doc: Carries an Adler-32 checksum on over more data.
    in:
      adler: { type: uint32, from: "adlerOf(1, any(bytes))", c: { type: unsigned long } }
      data: { type: bytes, from: someData, c: { count: unsigned } }
    out: { result: { type: uint32, c: { type: unsigned long } } }
    cases:
      - id: adler32
        level: must
        says: It gives the checksum of RFC 1950.
        returns: { result: "adlerOf(adler, data)" }

  crc32:
    doc: Carries a CRC-32 on over more data.
    in:
      crc: { type: uint32, c: { type: unsigned long } }
      data: { type: bytes, from: someData, c: { count: unsigned } }
    out: { result: { type: uint32, c: { type: unsigned long } } }
    cases:
      - { id: crc32, level: must, says: It gives the checksum of RFC 1952., returns: { result: "crcOf(crc, data)" } }
