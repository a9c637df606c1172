group: objects

churn:
  - id: storage.objects
    level: must
    says: An object whose references have all been deleted takes no memory, and neither do its note and trace.
    source: sidl.sidl, deleteRef
    cycle:
      - exception = SIDLException__create()
      - view = BaseException__cast(exception)
      - BaseException_setNote(view, "the first note")
      - BaseException_setNote(view, "the note that takes its place")
      - BaseException_add(view, "solver.c", 12, "solve")
      - BaseException_getNote(view)
      - BaseException_getTrace(view)
      - BaseException_deleteRef(view)
      - SIDLException_deleteRef(exception)
  - id: storage.tests
    level: must
    says: isSame, isType and a cast that fails keep no reference.
    source: sidl.sidl, deleteRef
    cycle:
      - object = BaseClass__create()
      - BaseClass_isSame(object, object)
      - BaseClass_isType(object, "sidl.BaseInterface")
      - BaseClass__cast2(object, "sidl.BaseException")
      - BaseClass_deleteRef(object)
  - id: storage.thrown
    level: must
    group: throwing
    says: A thrown exception takes no memory once the caller has released it.
    source: sidl_Exception.h, SIDL_CLEAR
    cycle:
      - thrown = tryGetServerURL("object")
      - catches(thrown, "sidl.rmi.NetworkException")
      - BaseInterface_deleteRef(thrown)
