import type { ModuleFault } from '../../score/fault.ts';
import type reference from '../reference/index.ts';
import {
  EXCEPTION_TYPES,
  exceptionMethods,
  isType,
  OBJECT_TYPES,
  type objectMethods,
  repeatedFor,
} from '../reference/index.ts';
import { addRef, cast, create, deleteRef, objectOf, PARENTS, type View } from '../reference/object.ts';

type Module = typeof reference;

/** The operations to blame are the functions that are replaced. */
function fault(name: string, says: string, functions: object): ModuleFault<Module> {
  return { name, says, operation: Object.keys(functions), plant: () => functions };
}

const inObjects = (methodsOf: (type: string) => Partial<ReturnType<typeof objectMethods>>) =>
  repeatedFor(OBJECT_TYPES, methodsOf);
const inExceptions = (methods: Partial<typeof exceptionMethods>) => repeatedFor(EXCEPTION_TYPES, () => methods);

const references = [
  fault('add-ref-ignored', 'addRef through the BaseException view does not count.', { BaseException_addRef() {} }),
  fault(
    'delete-ref-early',
    'An object is destroyed when its count falls to 1.',
    inObjects(() => ({
      deleteRef(self) {
        if (objectOf(self).references === 2) deleteRef(self);
        deleteRef(self);
      },
    })),
  ),
  fault('delete-ref-leaks', 'deleteRef through the BaseException view does not count.', {
    BaseException_deleteRef() {},
  }),
  fault(
    'cast-no-reference',
    'A cast adds no reference.',
    inObjects((type) => ({ _cast: (self) => (self && objectOf(self).views.get(`sidl.${type}`)) ?? null })),
  ),
  fault(
    'failed-cast-leaks',
    'A cast by name adds its reference before it knows that it succeeds.',
    inObjects(() => ({
      _cast2(self, name) {
        if (self) addRef(self);
        return (self && objectOf(self).views.get(name)) ?? null;
      },
    })),
  ),
  fault(
    'is-type-leaks',
    'isType tries a cast and keeps the reference.',
    inObjects(() => ({ isType: (self, name) => cast(self, name) !== null })),
  ),
  fault('catch-releases', 'A catch clause that matches releases the exception.', {
    catches(exception: View | null, name: string) {
      const matches = exception !== null && isType(exception, name);
      if (matches) deleteRef(exception);
      return matches;
    },
  }),
];

const views = [
  fault(
    'same-by-address',
    'isSame compares the addresses of two views.',
    inObjects(() => ({ isSame: (self, other) => self === other })),
  ),
  fault(
    'same-by-class',
    'isSame is true of any two objects of one class.',
    inObjects(() => ({
      isSame: (self, other) => other !== null && objectOf(self).className === objectOf(other).className,
    })),
  ),
  fault('cast-copies', 'A cast to BaseException gives a copy of the exception.', {
    BaseException__cast(self: View | null) {
      if (!self || !isType(self, 'sidl.BaseException')) return null;
      const { className, note, trace } = objectOf(self);
      const twin = Object.assign(objectOf(create(className)), { note, trace: [...trace], references: Infinity });
      addRef(self);
      return twin.views.get('sidl.BaseException');
    },
  }),
  fault('cast-unchecked', 'A cast to SIDLException succeeds for any object.', {
    SIDLException__cast: (self: View | null) => cast(self, 'sidl.SIDLException') ?? cast(self, 'sidl.BaseClass'),
  }),
  fault(
    'cast-throws',
    'A failed cast throws.',
    inObjects(() => ({
      _cast2(self, name) {
        const view = cast(self, name);
        if (self && !view) throw Object.assign(new Error(`not a ${name}`), { code: 'RuntimeException' });
        return view;
      },
    })),
  ),
  fault(
    'class-of-view',
    "getClassInfo describes the view's type, and not the object's class.",
    inObjects(() => ({ getClassInfo: (self) => ({ name: self.type }) })),
  ),
  fault(
    'type-by-prefix',
    'isType compares only as many characters as the name has.',
    inObjects(() => ({ isType: (self, name) => [...objectOf(self).views.keys()].some((own) => own.startsWith(name)) })),
  ),
  fault(
    'type-one-level',
    'isType knows the class, its direct parents and the base types only.',
    inObjects(() => ({
      isType(self, name) {
        const { className } = objectOf(self);
        const near = [className, ...(PARENTS[className] ?? [])];
        return isType(self, name) && (near.includes(name) || name.startsWith('sidl.Base'));
      },
    })),
  ),
];

const exceptions = [
  fault('catch-exact', 'A catch clause matches the exact class only.', {
    catches: (exception: View | null, name: string) => exception !== null && objectOf(exception).className === name,
  }),
  fault(
    'note-appends',
    'A second note is appended to the first.',
    inExceptions({
      setNote: (self, note) => exceptionMethods.setNote(self, note && (objectOf(self).note ?? '') + note),
    }),
  ),
  fault(
    'note-clears-trace',
    'Setting the note empties the trace.',
    inExceptions({ setNote: (self, note) => void Object.assign(objectOf(self), { note, trace: [] }) }),
  ),
  fault(
    'note-given-away',
    'getNote hands over the note itself, so a second call finds none.',
    inExceptions({
      getNote(self) {
        const { note } = objectOf(self);
        objectOf(self).note = null;
        return note;
      },
    }),
  ),
  fault(
    'trace-newest-first',
    'A line joins the front of the trace.',
    inExceptions({ addLine: (self, line) => void objectOf(self).trace.unshift(line) }),
  ),
  fault('thrown-wrong-class', 'With no server the exception is a plain NetworkException.', {
    rmi_ServerRegistry_getServerURL() {
      throw Object.assign(new Error('no server is running'), { code: 'NetworkException' });
    },
  }),
  fault('thrown-without-trace', 'A thrown exception has a note and no trace.', {
    tryGetServerURL() {
      const exception = create('sidl.rmi.NoServerException');
      exceptionMethods.setNote(exception, 'no server is running');
      return exception;
    },
  }),
  fault('exception-left-set', 'A method that succeeds leaves an object in its exception argument.', {
    tryIsType: (self: View, name: string) => ({ result: isType(self, name), ex: isType(self, name) ? null : self }),
  }),
];

export const faults = [...references, ...views, ...exceptions];
