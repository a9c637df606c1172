# What holds for every function: errors, arrays and strings.
group: calling

state:
  lastError: Error?
  called: bool
  failedBefore: bool

always:
  lastError: error
  called: true
  failedBefore: failedBefore || error != null

rules:
  refusal:
    id: calling.refusal
    level: should
    says: A call that reports an error changes nothing.
    source: the data model
  memory:
    id: calling.memory
    level: must
    says: A call writes only to its outputs, and only within the room that the caller gave.
    source: iBase.h, array trio and string lengths
  nullWithCount:
    id: calling.array.null
    level: must
    says: An output array whose pointer is NULL is allocated, whatever its allocated count says.
    source: iBase.h, array trio
  pointerWithoutCount:
    id: calling.array.zero
    level: must
    says: An output array whose allocated count is zero is allocated, whatever its pointer is.
    source: iBase.h, array trio
  exactBuffer:
    id: calling.array.exact
    level: must
    says: A caller's array that is just large enough is used.
    source: iBase.h, array trio
  roomyBuffer:
    id: calling.array.roomy
    level: must
    says: A caller's array with room to spare is used, and the occupied size is that of the result.
    source: iBase.h, array trio
  smallBuffer:
    id: calling.array.small
    level: must
    says: A caller's array that is too small for the result is an error.
    source: iBase.h, array trio
  lengthWithNul:
    id: calling.string.nul
    level: must
    says: A string's length may count its NUL.
    source: iBase.h, string lengths
  unterminated:
    id: calling.string.unterminated
    level: must
    says: A string ends at its length, and need not have a NUL.
    source: iBase.h, string lengths
  blankPadded:
    id: calling.string.blanks
    level: must
    says: Blanks at the end of a string are dropped.
    source: iBase.h, string lengths
  shortString:
    id: calling.string.short
    level: must
    says: A string output stays within the length that the caller gave.
    source: iBase.h, string lengths
  otherTrue:
    id: calling.flag
    level: must
    says: Any flag other than zero is true.
    source: iMesh.h, createEntSet, destroyTag and initEntIter

requirements:
  calling.emptyArray:
    level: should
    says: An empty input array is either refused, or changes nothing and gives empty results.
    source: iMesh guide 6, IN arrays
  calling.staleHandle:
    level: open
    says: What a call does with the handle of something that no longer exists.
    source: iBase guide 6.2, which asks only that impossible handles be caught

operations:
  getErrorType:
    doc: Gives the error code of the last call on the instance, which is SUCCESS if that call went well.
    source: iMesh.h, getErrorType
    out: { errorType: int }
    c: { status: false }
    always: false
    cases:
      - id: calling.lastError.success
        level: must
        says: The last error of a new instance is SUCCESS.
        when: "!called"
        returns: { errorType: 0 }
      - id: calling.lastError.cleared
        level: must
        says: After a call that succeeded, the last error is SUCCESS again, whatever failed before.
        when: lastError == null && failedBefore
        returns: { errorType: 0 }
      - id: calling.lastError
        level: must
        says: After a call that failed, the last error is the code that the call gave.
        when: lastError != null
        returns: { errorType: int(lastError) }

  getDescription:
    doc: Writes a text about the last error into the caller's buffer.
    out: { description: { type: string, c: { pass: buffer } } }
    c: { status: false }
    always: false
    holes: { skip: &free The header asks for no particular text., disturb out.description: *free }
    cases:
      - id: calling.description
        level: must
        says: The description of the last error can be asked for at any time.
        source: iMesh.h, getDescription
        also:
          - id: calling.description.text
            level: open
            says: Whether a failed call leaves any text to describe it.
            source: iBase guide 6.1
            when: lastError != null
            observe: 'out.description == "" ? "none" : "some text"'
