group: exceptions
source: sidl.sidl, BaseException

defs:
  # What is left of the text after each part in turn, or null when one is not there.
  "showsInOrder(text: string, parts: List<string>)": >-
    fold(filter(parts, part => part != ""), [text], (rest, part) => len(rest) > 0 && contains(rest[0], part) ?
    [join(slice(split(rest[0], part), 1), part)] : []) != []

templates:
  - for: [{ P: BaseException }, { P: SIDLException }]
    operations:
      ${P}_setNote:
        in: { self: "${P}", message: string? }
        cases:
          - id: note.set
            level: must
            says: A note replaces the one before it, and leaves the trace alone.
            then: { "objects[objectOf[self]]": "{ ...about(self), note: message, noteSet: true }" }

      ${P}_getNote:
        in: { self: "${P}" }
        out: { result: string? }
        cases:
          - id: note.get
            level: must
            says: The note is a copy of the one last set, through any view.
            when: about(self).note != null
            returns: { result: about(self).note }
          - id: thrown.note
            level: must
            says: A thrown exception carries a note.
            source: sidl_Exception.h, SIDL_THROW
            when: about(self).thrown && !about(self).noteSet
            ensures: ['(out.result ?? "") != ""']
          - id: note.none
            level: should
            says: The note of a new exception is NULL, and so is a note that was set to NULL.
            source: sidl_SIDLException_Impl.c; the interface is silent
            returns: { result: "null" }

      ${P}_addLine:
        in: { self: "${P}", traceline: string }
        cases:
          - id: trace.add-line
            level: must
            says: A line joins the end of the trace.
            then:
              objects[objectOf[self]].trace: about(self).trace + traceline + "\n"
              objects[objectOf[self]].parts: "[...about(self).parts, traceline]"

      ${P}_add:
        in: { self: "${P}", filename: string?, lineno: int, methodname: string? }
        holes: { swap filename methodname: The interface leaves the format of an entry free. }
        cases:
          - id: trace.add
            level: must
            says: An entry made from a file, a line number and a method joins the end of the trace.
            then:
              objects[objectOf[self]].trace: >-
                about(self).trace + "in " + (methodname ?? "UnspecifiedMethod") + " at " +
                (filename ?? "UnspecifiedFile") + ":" + text(lineno) + "\n"
              # The format is free, so only one of the three has a known place among the other entries.
              objects[objectOf[self]].parts: "[...about(self).parts, text(lineno)]"

      ${P}_getTrace:
        in: { self: "${P}" }
        out: { result: string? }
        holes: { disturb out.result: The interface lets a trace hold more than its entries. }
        cases:
          - id: trace.get
            level: must
            says: The trace shows every entry, oldest first.
            ensures: ['showsInOrder(out.result ?? "", about(self).parts)']
            also:
              - id: trace.format
                level: should
                says: The trace is its entries alone, each with a newline, and `add` writes `in METHOD at FILE:LINE`.
                source: sidl_SIDLException_Impl.c; the interface leaves the format free
                when: "!about(self).thrown"
                returns: { result: about(self).trace }
              - id: thrown.trace
                level: must
                says: A thrown exception has a trace entry from where it was thrown.
                source: sidl_Exception.h, SIDL_THROW
                when: about(self).thrown
                ensures: ['(out.result ?? "") != "" && out.result != about(self).trace']
