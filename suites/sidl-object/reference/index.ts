/** The reference implementation of `sidl-object`. */
import { addRef, cast, create, deleteRef, objectOf, PARENTS, type View } from './object.ts';

export interface ClassInfo {
  name: string;
}

export const OBJECT_TYPES = ['BaseInterface', 'BaseClass', 'BaseException', 'SIDLException'];
export const EXCEPTION_TYPES = ['BaseException', 'SIDLException'];

/** Each type repeats the methods that it inherits, under its own name. */
export function repeatedFor(types: string[], methodsOf: (type: string) => object): Record<string, unknown> {
  return Object.fromEntries(
    types.flatMap((type) => Object.entries(methodsOf(type)).map(([name, body]) => [`${type}_${name}`, body])),
  );
}

export const isType = (self: View, name: string): boolean => objectOf(self).views.has(name);

export const objectMethods = (type: string) => ({
  addRef,
  deleteRef,
  isSame: (self: View, other: View | null) => other !== null && objectOf(self) === objectOf(other),
  isType,
  getClassInfo: (self: View): ClassInfo => ({ name: objectOf(self).className }),
  _cast: (self: View | null) => cast(self, `sidl.${type}`),
  _cast2: cast,
});

export const exceptionMethods = {
  getNote: (self: View) => objectOf(self).note,
  setNote(self: View, note: string | null): void {
    objectOf(self).note = note;
  },
  getTrace: (self: View) =>
    objectOf(self)
      .trace.map((line) => `${line}\n`)
      .join(''),
  addLine(self: View, line: string): void {
    objectOf(self).trace.push(line);
  },
  add(self: View, file: string | null, line: number, method: string | null): void {
    objectOf(self).trace.push(`in ${method ?? 'UnspecifiedMethod'} at ${file ?? 'UnspecifiedFile'}:${line}`);
  },
};

const NO_SERVER = 'no server is running';

const constructors = Object.keys(PARENTS).map((name) => [
  `${name.slice('sidl.'.length).replace('.', '_')}__create`,
  () => create(name),
]);

export default {
  ...(Object.fromEntries(constructors) as object),
  ...repeatedFor(OBJECT_TYPES, objectMethods),
  ...repeatedFor(EXCEPTION_TYPES, () => exceptionMethods),

  ClassInfo_getName: (info: ClassInfo) => info.name,
  ClassInfo_getIORVersion: (): string => '1.0',
  ClassInfo_deleteRef(info: ClassInfo): void {
    info.name = '';
  },

  rmi_ServerRegistry_getServerURL(): string | null {
    throw Object.assign(new Error(NO_SERVER), { code: 'NoServerException' });
  },
  rmi_ProtocolFactory_createInstance(url: string): null {
    throw Object.assign(new Error(`"${url}" names no protocol`), { code: 'NetworkException' });
  },
  tryGetServerURL(): View | null {
    const exception = create('sidl.rmi.NoServerException');
    exceptionMethods.setNote(exception, NO_SERVER);
    exceptionMethods.add(exception, 'index.ts', 1, 'getServerURL');
    return objectOf(exception).views.get('sidl.BaseInterface') as View;
  },
  tryIsType: (self: View, name: string) => ({ result: isType(self, name), ex: null }),
  catches: (exception: View | null, name: string) => exception !== null && isType(exception, name),
};
