/** The names and signatures of the package `sidl`, which every file may use without naming it. */

const ELEMENTS = 'Bool Char Int Long Opaque Float Double Fcomplex Dcomplex String Serializable'.split(' ');

function transfers(verb: string, mode: string, flag: string, genericTail: string): string {
  const type = (name: string): string => (name === 'Serializable' ? name : name.toLowerCase());
  const scalar = (name: string): string => `void ${verb}${name}(in string key, ${mode} ${type(name)} value);`;
  const array = (name: string): string =>
    `void ${verb}${name}Array(in string key, ${mode} array<${type(name)}> value,
      in int ordering, in int dimen, in bool ${flag});`;
  const generic = `void ${verb}GenericArray(in string key, ${mode} array<> value${genericTail});`;
  return [...ELEMENTS.map(scalar), ...ELEMENTS.map(array), generic].join('\n');
}

function exceptions(names: string, parents: string): string {
  return names.replace(/\w+/g, (name) => `class ${name} extends ${parents} {}`);
}

const FIND = 'DLL findLibrary(in string sidl_name, in string target, in Scope lScope, in Resolve lResolve);';
const SEARCH = [
  FIND,
  'void setSearchPath(in string path_name);',
  'string getSearchPath();',
  'void addSearchPath(in string path_fragment);',
];
const LOAD = 'loadLibrary(in string uri, in bool loadGlobally, in bool loadLazy);';
const SERVE = [
  'string getServerURL(in string objID);',
  'string isLocalObject(in string url);',
  'array<io.Serializable, 1> getExceptions();',
];
const statics = (methods: string[]): string => methods.map((method) => `static ${method}`).join('\n');

export const BASE_PACKAGE = `package sidl version 0.9.17 {
  interface BaseInterface {
    void addRef(); void deleteRef();
    bool isSame(in BaseInterface iobj); bool isType(in string name); ClassInfo getClassInfo();
  }
  class BaseClass implements-all BaseInterface {
    final void addRef(); final void deleteRef(); final bool isSame(in BaseInterface iobj); final ClassInfo getClassInfo();
  }
  interface ClassInfo { string getName(); string getVersion(); string getIORVersion(); }
  class ClassInfoI implements-all ClassInfo {
    void setName(in string name); void setVersion(in string ver); void setIORVersion(in int major, in int minor);
  }

  interface BaseException extends io.Serializable {
    string getNote(); void setNote(in string message); string getTrace();
    void add[Line](in string traceline); void add(in string filename, in int lineno, in string methodname);
  }
  interface RuntimeException extends BaseException {}
  class SIDLException implements-all BaseException {}
  class MemAllocException extends SIDLException implements RuntimeException {
    static MemAllocException getSingletonException();
  }
  ${exceptions(
    'PreViolation PostViolation InvViolation CastException LangSpecificException NotImplementedException',
    'SIDLException implements RuntimeException',
  )}

  enum ClauseType { INVARIANT, PRECONDITION, POSTCONDITION }
  enum ContractClass {
    ALLCLASSES, CONSTANT, CUBIC, INVARIANTS, INVPOST, INVPRE, LINEAR, METHODCALLS, POSTCONDS, PRECONDS, PREPOST,
    QUADRATIC, QUARTIC, QUINTIC, RESULTS, SEPTIC, SEXTIC, SIMPLEEXPRS
  }
  enum EnforceFreq { NEVER, ALWAYS, ADAPTFIT, ADAPTTIMING, PERIODIC, RANDOM, SIMANNEAL }
  enum EnfTraceLevel { NONE, CORE, BASIC, OVERHEAD }
  class EnfPolicy {}

  enum Scope { LOCAL, GLOBAL, SCLSCOPE }
  enum Resolve { LAZY, NOW, SCLRESOLVE }
  class DLL {
    bool ${LOAD} string getName(); bool isGlobal(); bool isLazy(); void unloadLibrary();
    opaque lookupSymbol(in string linker_name); BaseClass createClass(in string sidl_name);
  }
  interface Finder { ${SEARCH.join(' ')} }
  class DFinder implements-all Finder {}
  class Loader {
    static DLL ${LOAD} static void addDLL(in DLL dll); static void unloadLibraries(); ${statics(SEARCH)}
    static void setFinder(in Finder f); static Finder getFinder();
  }

  package io {
    class IOException extends SIDLException implements RuntimeException {}
    interface Serializable { void packObj(in Serializer ser); void unpackObj(in Deserializer des); }
    interface Serializer { ${transfers('pack', 'in', 'reuse_array', ', in bool reuse_array')} }
    interface Deserializer { ${transfers('unpack', 'inout', 'isRarray', '')} }
  }

  package rmi {
    class NetworkException extends io.IOException { int getHopCount(); void setErrno(in int err); int getErrno(); }
    ${exceptions(
      `UnknownHostException BindException ConnectException NoRouteToHostException TimeOutException NoServerException
      UnexpectedCloseException ObjectDoesNotExistException MalformedURLException ProtocolException`,
      'NetworkException',
    )}
    interface InstanceHandle {
      bool initCreate(in string url, in string typeName); bool initConnect(in string url, in string typeName, in bool ar);
      io.Serializable initUnserialize(in string url);
      string getProtocol(); string getObjectID(); string getObjectURL();
      Invocation createInvocation(in string methodName); bool close();
    }
    interface Invocation extends io.Serializer { Response invokeMethod(); Ticket invokeNonblocking(); void invokeOneWay(); }
    interface Response extends io.Deserializer { BaseException getExceptionThrown(); }
    interface Call extends io.Deserializer {}
    interface Return extends io.Serializer { void throwException(in BaseException ex_to_throw); }
    interface Ticket { void block(); bool test(); TicketBook createEmptyTicketBook(); Response getResponse(); }
    interface TicketBook extends Ticket {
      void insertWithID(in Ticket t, in int id); int insert(in Ticket t); int removeReady(out Ticket t); bool isEmpty();
    }
    interface ServerInfo { ${SERVE.join(' ')} }
    class ServerRegistry { static void registerServer(in ServerInfo si); static ServerInfo getServer(); ${statics(SERVE)} }
    class ProtocolFactory {}
    class InstanceRegistry {}
    class ConnectRegistry {}
  }
}`;
