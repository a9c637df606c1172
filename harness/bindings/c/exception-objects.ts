/** In Babel's C binding every exception is an object. A spec may list one as an error alone; this adds the rest. */
import type { HandleType, Operation, Parameter, Spec, Type } from '../../spec/spec.ts';
import { CONSTRUCTOR, classesOf } from '../classes.ts';
import { cIdentifier, cTypeName } from '../conventions/c-type.ts';

export const BASE_INTERFACE = 'sidl.BaseInterface';
export const BASE_EXCEPTION = 'sidl.BaseException';

const TEXT: Type = { kind: 'optional', of: { kind: 'scalar', name: 'string' } };
const FLAG: Type = { kind: 'scalar', name: 'bool' };

export const hasObjects = (spec: Spec): boolean => spec.handles.some(({ kind }) => kind !== 'handle');

function method(owner: HandleType, name: string, inputs: Record<string, Type>, result?: Type): Operation {
  const parameters = (types: Record<string, Type>): Parameter[] =>
    Object.entries(types).map(([key, type]) => ({ name: key, type, c: {} }));
  const isStatic = name === CONSTRUCTOR;
  return {
    name: `${owner.name}.${name}`,
    group: '',
    owner: owner.name,
    method: name,
    inputs: parameters(isStatic ? inputs : { self: { kind: 'handle', name: owner.name }, ...inputs }),
    outputs: parameters(result ? { result } : {}),
    static: isStatic,
    ...{ onInstance: false, abstract: false, optional: false, observer: false, always: false, weight: 0 },
    ...{ throws: [], formerly: [], requires: [], lets: [], cases: [], c: {} },
  };
}

function complete(spec: Spec): Spec {
  const handles = [...spec.handles];
  const operations = [...spec.operations];
  const find = (fullName: string) => handles.find((each) => cTypeName(spec, each) === cIdentifier(fullName));
  const add = (fullName: string, kind: HandleType['kind'], parent?: HandleType, doc?: string): HandleType => {
    const type = { name: fullName, label: '', kind, abstract: false, doc, extends: parent ? [parent.name] : [] };
    // No one writes its methods, which is what the base package means to a skeleton.
    handles.push({ ...type, package: 'sidl', c: { name: fullName } });
    return handles.at(-1) as HandleType;
  };
  const supply = (type: HandleType, methods: Operation[]): void => {
    const has = new Set(
      classesOf(spec)
        .own(type)
        .map((each) => each.method),
    );
    operations.push(...methods.filter((each) => !has.has(each.method)));
  };

  const root = find(BASE_INTERFACE) ?? add(BASE_INTERFACE, 'interface');
  for (const [index, type] of handles.entries()) {
    if (type !== root && type.kind !== 'handle' && type.extends.length === 0)
      handles[index] = { ...type, extends: [root.name] };
  }
  supply(root, [
    method(root, 'addRef', {}),
    method(root, 'deleteRef', {}),
    method(root, 'isSame', { iobj: { kind: 'handle', name: root.name } }, FLAG),
    method(root, 'isType', { name: TEXT }, FLAG),
  ]);
  const exception = find(BASE_EXCEPTION) ?? add(BASE_EXCEPTION, 'interface', root);
  supply(exception, [
    method(exception, 'getNote', {}, TEXT),
    method(exception, 'setNote', { message: TEXT }),
    method(exception, 'getTrace', {}, TEXT),
    method(exception, 'addLine', { traceline: TEXT }),
    method(exception, 'add', { filename: TEXT, lineno: { kind: 'scalar', name: 'int' }, methodname: TEXT }),
  ]);
  for (const { name, doc, c } of spec.errors) {
    const fullName = c.name ?? name;
    if (find(fullName) || fullName.startsWith('sidl.')) continue;
    const type = add(fullName, 'class', exception, doc);
    operations.push(method(type, CONSTRUCTOR, {}, { kind: 'handle', name: type.name }));
  }
  return { ...spec, handles, operations };
}

const completed = new WeakMap<Spec, Spec>();

/** The spec as C and Fortran see it. */
export function withExceptionObjects(spec: Spec): Spec {
  if (spec.convention !== 'sidl' || !hasObjects(spec)) return spec;
  const whole = completed.get(spec) ?? complete(spec);
  completed.set(spec, whole).set(whole, whole);
  return whole;
}
