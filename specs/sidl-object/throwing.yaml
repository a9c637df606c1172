# No call here reaches a network: no server is ever registered, and the only URL is the empty one.
group: throwing

operations:
  rmi_ServerRegistry_getServerURL:
    in: { objID: string }
    out: { result: string? }
    cases:
      - id: throw.undeclared
        level: must
        says: A method that declares no exception throws only a RuntimeException or a subtype, and then has no result.
        source: sidl.sidl, RuntimeException
        mayFail: RuntimeException
        returns: { result: "null" }
        also:
          - id: throw.no-server
            level: should
            says: Asking for an object's URL with no server running throws NoServerException.
            source: sidl.sidl, NoServerException
            fails: NoServerException

  rmi_ProtocolFactory_createInstance:
    in: { url: { type: string, from: '""' }, typeName: string }
    out: { result: InstanceHandle? }
    requires: [url == ""]
    holes: { accept: The text lets a URL without a protocol give NULL or throw. }
    cases:
      - id: throw.no-protocol
        level: must
        says: A URL that names no protocol gives NULL, or throws NetworkException or a subtype.
        source: sidl.sidl, ProtocolFactory and MalformedURLException
        mayFail: NetworkException
        returns: { result: "null" }
        also:
          - id: throw.no-protocol-type
            level: open
            says: Which of these a URL without a protocol leads to is left free.
            source: sidl.sidl, ProtocolFactory

  tryGetServerURL:
    doc: Calls getServerURL and keeps the exception as an object. The result means nothing after a throw.
    in: { objID: string }
    out: { ex: { type: BaseInterface?, c: { unchecked: true } } }
    c: { symbol: sidl_rmi_ServerRegistry_getServerURL, status: false }
    cases:
      - id: thrown.object
        level: should
        says: The last argument receives a new NoServerException, and the caller owns its one reference.
        source: sidl_Exception.h, SIDL_THROW and SIDL_CLEAR; sidl.sidl, NoServerException
        creates: [ex]
        ensures: [out.ex != null]
        then: { "objectOf[out.ex]": newObject, "objects[newObject]": "instanceOf(noServerTypes, true)" }

  tryIsType:
    doc: Calls isType with rubbish in the exception argument, and gives what it holds afterwards.
    in: { self: BaseInterface, name: { type: string, from: typeName(self) } }
    out: { result: bool, ex: BaseInterface? }
    c: { symbol: sidl_BaseInterface_isType, status: false }
    cases:
      - id: throw.nothing
        level: should
        says: A method that succeeds sets its last argument to NULL.
        source: sidl_BaseClass_Impl.c; the headers are silent
        returns: { result: "isA(self, name)", ex: "null" }

  catches:
    doc: The test of a catch clause.
    in: { ex: BaseInterface?, name: { type: string, from: typeName(ex) } }
    out: { result: bool }
    c: { symbol: SIDL_CATCH, status: false }
    cases:
      - id: catch.subtype
        level: must
        says: A catch clause matches an exception of its type or of any subtype, and leaves it as it is.
        source: sidl_Exception.h, SIDL_CATCH
        when: isA(ex, name)
        returns: { result: true }
      - id: catch.other
        level: must
        says: A catch clause matches no other exception, and nothing when none was thrown.
        source: sidl_Exception.h, SIDL_CATCH
        returns: { result: false }
