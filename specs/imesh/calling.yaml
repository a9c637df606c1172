# What holds for every function: errors, arrays and strings.
group: calling

state:
  lastError: Error?

always:
  lastError: error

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
    out: { errorType: int }
    c: { status: false }
    always: false
    cases:
      - id: calling.lastError.success
        level: must
        says: After a call that succeeded, the last error is SUCCESS.
        source: iMesh.h, getErrorType
        when: lastError == null
        returns: { errorType: 0 }
      - id: calling.lastError
        level: must
        says: After a call that failed, the last error is the code that the call gave.
        source: iMesh.h, getErrorType
        when: lastError != null
        weight: 4
        returns: { errorType: int(lastError) }

  getDescription:
    out: { description: { type: string, c: { pass: buffer } } }
    c: { status: false }
    always: false
    weight: 0.5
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
