/** The C that turns skeletons into a library: objects, the functions or vtables that reach their code, and arrays. */
import { BASE_EXCEPTION, BASE_INTERFACE } from '../../../bindings/c/exception-objects.ts';
import { arraysOf, type Entry, entryOf, handleType, hasMethods } from '../../../bindings/c/functions.ts';
import { paragraphs } from '../../../bindings/c/header.ts';
import { declarator, fileStem, headerPath, prototype } from '../../../bindings/c/names.ts';
import { slotName, slotsOf } from '../../../bindings/c/pods-header.ts';
import { arrayArguments, castPrototypes } from '../../../bindings/c/sidl-header.ts';
import { CONSTRUCTOR, classesOf, methodName } from '../../../bindings/classes.ts';
import { cIdentifier, cTypeName } from '../../../bindings/conventions/c-type.ts';
import { type GeneratedFile, generatedNotice } from '../../../bindings/generated-file.ts';
import { lineage } from '../../../bindings/typescript/declarations.ts';
import type { HandleType, Spec } from '../../../spec/spec.ts';
import { bodyOf, lifeCycle, runtimeHeaderPath, thrower, throwsObjects, unfilledLines } from './c-calls.ts';
import { ARRAYS, BASICS, BUILT_IN_METHODS, HELPERS, OBJECTS, SIDL_OBJECTS } from './c-runtime-text.ts';

/** What an object can be at run time: a concrete class, or an error that is no class of the spec. Its id is its index. */
interface Kind {
  names: string[];
  type?: HandleType;
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const block = (head: string, lines: string[]): string[] => [`${head} {`, ...indented(lines), '}'];

function kindsOf(spec: Spec): Kind[] {
  const classes = classesOf(spec);
  const errorNames = (name: string): string[] => {
    const error = spec.errors.find((each) => (each.c.name ?? each.name) === name);
    return error
      ? [
          ...lineage(spec.errors, error.name).map((each) => spec.errors.find((e) => e.name === each)?.c.name ?? each),
          BASE_EXCEPTION,
        ]
      : [];
  };
  const kind = (names: string[], type?: HandleType): Kind => ({
    type,
    names: [...new Set([...names, ...errorNames(names[0] ?? ''), BASE_INTERFACE])],
  });
  const concrete = spec.handles.filter((type) => type.kind === 'class' && !type.abstract);
  const kinds = concrete.map((type) =>
    kind(
      classes.ancestors(type).map((each) => classes.fullName(each)),
      type,
    ),
  );
  const errors = spec.errors
    .map(({ name, c }) => c.name ?? name)
    .filter((name) => !kinds.some(({ names }) => names[0] === name));
  return [...kinds, ...(throwsObjects(spec) ? errors.map((name) => kind([name])) : [])];
}

function forward(from: Entry, to: Entry): string[] {
  const args = from.parameters.map(({ name, type }, index) =>
    type === to.parameters[index]?.type ? name : `(${to.parameters[index]?.type})${name}`,
  );
  const call = `${to.symbol}(${args.join(', ')});`;
  return from.result === 'void' ? [call, 'return;'] : [`return ${call}`];
}

function methodBody(spec: Spec, entry: Entry, type: HandleType, kinds: Kind[], written: HandleType[]): string[] {
  const classes = classesOf(spec);
  const { operation, parameters, result } = entry;
  const owner = classes.named(operation.owner) ?? type;
  const exception = entry.signature.status === 'exception' ? '_ex' : undefined;
  if (methodName(operation) === CONSTRUCTOR && !type.abstract && type.kind === 'class') {
    const id = kinds.findIndex((kind) => kind.type === type);
    return [
      `return (${result})plumbline_create(${id}${spec.convention === 'sidl' ? `, ${exception ?? '&(sidl_BaseInterface){0}'}` : ''});`,
    ];
  }
  if (spec.convention === 'sidl' && owner !== type) return forward(entry, entryOf(spec, operation));
  const bodyIn = (of: HandleType | undefined): Entry | undefined => {
    const found = of && classes.ancestors(of).includes(type) ? classes.implementation(of, operation) : undefined;
    return found && written.includes(found.owner) ? bodyOf(spec, found.owner, found.body) : undefined;
  };
  const builtIn = BUILT_IN_METHODS.get(`${classes.fullName(owner)}.${methodName(operation)}`);
  const otherwise =
    builtIn?.map((line) => line.replace(/\$(\d)/g, (_, index) => parameters[index]?.name ?? '0')) ??
    unfilledLines(spec, entry);
  const start = exception ? ['*_ex = NULL;'] : [];
  if (operation.static || spec.convention === 'pods') {
    const body = bodyIn(type);
    return [...start, ...(body ? forward(entry, body) : otherwise)];
  }
  const cases = kinds.flatMap((kind, id) => {
    const body = bodyIn(kind.type);
    return body ? [`case ${id}: ${forward(entry, body).join(' ')}`] : [];
  });
  return [
    ...start,
    ...(cases.length > 0 ? block(`switch (OBJECT(${parameters[0]?.name})->kind)`, cases) : []),
    ...otherwise,
  ];
}

function lifeCycles(spec: Spec, kinds: Kind[], written: HandleType[]): string[][] {
  const sidl = spec.convention === 'sidl';
  const stage = (name: '_ctor' | '_dtor'): string[] => {
    const cases = kinds.flatMap(({ type }, id) => {
      const chain = type
        ? classesOf(spec)
            .chain(type)
            .filter((each) => written.includes(each))
        : [];
      const calls = (name === '_ctor' ? chain.reverse() : chain).map(
        (each) =>
          `${sidl && name === '_ctor' ? 'if (!*_ex) ' : ''}impl_${cTypeName(spec, each)}_${name}((${handleType(spec, each)})object${sidl ? ', _ex' : ''});`,
      );
      const vtable = !sidl && name === '_ctor' && type ? [`object->vtable = &${cTypeName(spec, type)}__vtable;`] : [];
      return calls.length + vtable.length > 0 ? [`case ${id}:`, ...indented([...vtable, ...calls, 'break;'])] : [];
    });
    const head = `static void plumbline${name}(struct plumbline_object *object${sidl ? ', sidl_BaseInterface *_ex' : ''})`;
    return block(head, block('switch (object->kind)', [...cases, 'default: break;']));
  };
  return [stage('_ctor'), stage('_dtor')];
}

function objectCode(spec: Spec, entries: Entry[], written: HandleType[]): string[][] {
  const classes = classesOf(spec);
  const kinds = kindsOf(spec);
  const sidl = spec.convention === 'sidl';
  const types = spec.handles.filter(({ kind }) => kind !== 'handle');
  const methods = entries.flatMap((entry) => {
    const { type, signature } = entry;
    if (!type || type.kind === 'handle' || (signature.slot !== undefined && !kinds.some((kind) => kind.type === type)))
      return [];
    return [
      block(
        `${signature.slot === undefined ? '' : 'static '}${prototype(entry)}`,
        methodBody(spec, entry, type, kinds, written),
      ),
    ];
  });
  const typeNames = kinds.map(
    ({ names }) => `  (const char *const[]){${names.map((name) => `"${name}", `).join('')}NULL},`,
  );
  const casts = (type: HandleType): string[][] => {
    const [cast, cast2] = castPrototypes(spec, type);
    return [
      block(cast, [`return plumbline_cast(object, "${classes.fullName(type)}", _ex);`]),
      block(cast2, ['return plumbline_cast(object, type, _ex);']),
    ];
  };
  const vtable = (type: HandleType): string[] => {
    const slots = slotsOf(type, entries).map((entry) => `  .${slotName(entry)} = ${entry.symbol},`);
    const name = cTypeName(spec, type);
    return slots.length > 0
      ? [`static ${name}VTable ${name}__vtable = {`, ...slots, '};']
      : [`static char ${name}__vtable;`];
  };
  const throwers = spec.errors.map((error) => {
    const id = kinds.findIndex(({ names }) => cIdentifier(`${names[0]}__throw`) === thrower(error));
    return block(`void ${thrower(error)}(sidl_BaseInterface *_ex, const char *note)`, [
      `plumbline_throw(${id}, _ex, note);`,
    ]);
  });
  const makers = written
    .filter((type) => !type.abstract)
    .map((type) => {
      const id = kinds.findIndex((kind) => kind.type === type);
      return block(maker(spec, type), [
        `return (${handleType(spec, type)})plumbline_create(${id}${sidl ? ', _ex' : ''});`,
      ]);
    });
  return [
    [`#define PLUMBLINE_DEPTH ${Math.max(1, ...written.map((type) => classes.chain(type).length))}`],
    [OBJECTS[sidl ? 'sidl' : 'pods']],
    ...(sidl
      ? [['static const char *const *const plumbline_types[] = {', ...typeNames, '  NULL,', '};'], [SIDL_OBJECTS]]
      : []),
    ...methods,
    ...(sidl ? [...types.flatMap(casts), ...throwers] : kinds.flatMap(({ type }) => (type ? [vtable(type)] : []))),
    ...makers,
    ...lifeCycles(spec, kinds, written),
  ];
}

/** Makes an object whether or not the interface has a constructor for it. */
function maker(spec: Spec, type: HandleType): string {
  return `${declarator(handleType(spec, type), `${cTypeName(spec, type)}__new`)}(${spec.convention === 'sidl' ? 'sidl_BaseInterface *_ex' : 'void'})`;
}

export function runtimeFiles(spec: Spec, entries: Entry[], written: HandleType[]): GeneratedFile[] {
  const classes = classesOf(spec);
  const hasObjects = hasMethods(spec) && spec.handles.some(({ kind }) => kind !== 'handle');
  const guard = `PLUMBLINE_${fileStem(spec).toUpperCase()}_RUNTIME_H`;
  const bodies = (type: HandleType): string[] => [
    ...(type.abstract ? [] : [maker(spec, type)]),
    lifeCycle(spec, type, '_ctor'),
    lifeCycle(spec, type, '_dtor'),
    ...classes.bodies(type).map((operation) => prototype(bodyOf(spec, type, operation))),
  ];
  const throwers = spec.errors.map((error) => `void ${thrower(error)}(sidl_BaseInterface *_ex, const char *note);`);
  const header = paragraphs([
    [`/* ${generatedNotice(spec)} */`, `#ifndef ${guard}`, `#define ${guard}`],
    [`#include "${headerPath(spec)}"`],
    [HELPERS],
    hasObjects ? ['void *plumbline_data(void *object, int depth, size_t size);'] : [],
    throwsObjects(spec)
      ? ['/* Each sets the exception argument. Return after it; the outputs then mean nothing. */', ...throwers]
      : [],
    ...written.map((type) => bodies(type).map((line) => `${line};`)),
    ['#endif'],
  ]);
  const arrays = arraysOf(spec, entries).map((array) => {
    const ownership =
      array.element.kind === 'string' ? 'STRING' : array.element.kind === 'handle' && hasObjects ? 'OBJECT' : 'VALUE';
    return `PLUMBLINE_DEFINE_ARRAY(${arrayArguments(spec, array)}, ${ownership})`;
  });
  const source = paragraphs([
    [`/* ${generatedNotice(spec)} */`, `#include "${runtimeHeaderPath(spec)}"`],
    [BASICS],
    ...(hasObjects ? objectCode(spec, entries, written) : []),
    arrays.length > 0 ? [ARRAYS, ...arrays] : [],
  ]);
  return [
    { path: runtimeHeaderPath(spec), role: 'glue', text: header },
    { path: `${fileStem(spec)}_runtime.c`, role: 'glue', text: source },
  ];
}
