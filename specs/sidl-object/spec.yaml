format: 1
name: sidl-object
version: "1.0.4"
title: SIDL objects and exceptions
doc: >-
  Reference counts, identity, types, casts and exceptions in Babel's C runtime. A handle is a view of an object as one
  type. One object may have several views, at the same address or at different ones, and they share one count.
reference: ../../suites/sidl-object/reference/index.ts
convention: sidl
c: { prefix: sidl_, free: sidl_String_free }

include: [objects.yaml, exceptions.yaml, throwing.yaml, storage.yaml]

# `extends` holds where C needs no cast. A SIDLException is a BaseException too, but that view lies elsewhere.
handles:
  BaseInterface: { label: object }
  BaseClass: { label: object, extends: BaseInterface }
  SIDLException: { label: exception, extends: BaseClass }
  BaseException: { label: exception, extends: BaseInterface }
  ClassInfo: { label: info }
  InstanceHandle: { label: remote, c: { name: sidl_rmi_InstanceHandle } }

errors:
  RuntimeException: { c: { name: sidl.RuntimeException } }
  IOException: { extends: RuntimeException, c: { name: sidl.io.IOException } }
  NetworkException: { extends: IOException, c: { name: sidl.rmi.NetworkException } }
  NoServerException: { extends: NetworkException, c: { name: sidl.rmi.NoServerException } }

rules:
  memory:
    id: memory.bounds
    level: must
    says: A call leaves its input strings alone.
    source: sidl_SIDLException.h, const parameters

state:
  objectOf: Map<BaseInterface, int>
  # `types` begins with the class. A `thrown` exception came with a note and trace of the runtime's own; `trace` is
  # what has been added since, in Babel's format, and `parts` is what any format has to show.
  objects: >-
    Map<int, { types: List<string>, refs: int, thrown: bool, note: string?, noteSet: bool, trace: string,
    parts: List<string> }>
  infos: "Map<ClassInfo, { name: string, refs: int }>"

defs:
  newObject: len(objects)
  "about(view: BaseInterface)": objects[objectOf[view]]
  "isA(view: BaseInterface?, name: string)": view != null && has(about(view).types, name)
  "viewsOf(view: BaseInterface)": filter(live(BaseInterface), other => objectOf[other] == objectOf[view])
  "instanceOf(types: List<string>, thrown: bool)": >-
    { types: types, refs: 1, thrown: thrown, note: null, noteSet: false, trace: "", parts: [] }

  classTypes: '["sidl.BaseClass", "sidl.BaseInterface"]'
  exceptionTypes: '["sidl.SIDLException", "sidl.BaseException", "sidl.io.Serializable", ...classTypes]'
  runtimeTypes: '["sidl.RuntimeException", ...exceptionTypes]'
  ioTypes: '["sidl.io.IOException", ...runtimeTypes]'
  networkTypes: '["sidl.rmi.NetworkException", ...ioTypes]'
  noServerTypes: '["sidl.rmi.NoServerException", ...networkTypes]'

domains:
  # One of the object's types, another type, or a name that is nearly right.
  "typeName(view: BaseInterface?)": >-
    bind(view == null ? "sidl.BaseClass" : pick(about(view).types), own => oneOf(own,
    pick([...noServerTypes, "sidl.CastException", "sidl.ClassInfo"]),
    oneOf(lower(own), last(split(own, ".")), slice(own, 0, len(own) - 1), own + "s", "", any(string))))
