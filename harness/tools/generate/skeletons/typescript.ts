/** TypeScript skeletons: a class for each class of the spec, and one module that serves them as its operations. */
import { CONSTRUCTOR, classesOf, methodName } from '../../../bindings/classes.ts';
import { generatedNotice } from '../../../bindings/generated-file.ts';
import { functionType } from '../../../bindings/typescript/declarations.ts';
import { comment, identifiers, key, type Names, namesOf, quote } from '../../../bindings/typescript/names.ts';
import { typeScriptPath } from '../../../bindings/typescript.ts';
import type { HandleType, Operation, Spec } from '../../../spec/spec.ts';
import {
  blockOf,
  freeOperations,
  isException,
  locate,
  type Placement,
  pathBetween,
  renamings,
  type Skeleton,
  type Skeletons,
  unproposed,
  writtenParent,
} from './skeleton.ts';
import { BASE_OBJECTS, DISPATCH } from './typescript-base.ts';

const UNFILLED = ['throw new spec.UnsupportedError();'];

const lines = (text: string): string[] => (text ? text.trimEnd().split('\n') : []);
const companion = (spec: Spec, kind: string): string => typeScriptPath(spec).replace(/ts$/, `${kind}.ts`);

/** An import ends in `.js`, which every setting of the compiler takes. */
function specifier(from: [string, string], to: [string, string]): string {
  return quote(
    pathBetween(from, to)
      .replace(/^(?!\.\.\/)/, './')
      .replace(/\.ts$/, '.js'),
  );
}

function memberName(operation: Operation, name = methodName(operation)): string {
  return (operation.static ? /^(constructor|prototype|name|length|caller|arguments)$/ : /^(constructor|then)$/).test(
    name,
  )
    ? `${name}_`
    : name;
}

/** The parameters, in brackets, and the result. A method's `self` is `this`. */
function signature(names: Names, operation: Operation, isMethod: boolean): string {
  const inputs = operation.inputs
    .slice(isMethod && !operation.static ? 1 : 0)
    .map((input) => ({ ...input, name: input.name.replace(/^spec_*$/, '$&_') }));
  const { parameters, result } = functionType(names, { ...operation, inputs }, false);
  return `(${parameters}): ${result}`;
}

export function typeScriptSkeletons(spec: Spec, placement: Placement): Skeletons {
  const { out, skeletonFolder } = placement;
  const classes = classesOf(spec);
  const names = namesOf(spec);
  const qualified: Names = {
    ...names,
    types: new Map([...names.types].map(([name, exported]) => [name, `spec.${exported}`])),
  };
  const free = freeOperations(spec);
  const allocate = identifiers(['spec', 'functions', 'method', 'Reflect', 'Object']);
  const local = new Map(classes.written().map((type) => [type, allocate(type.name)]));
  const functionNames = new Map(free.map((operation) => [operation, allocate(operation.name)]));
  const plain = spec.handles.filter(({ kind }) => kind === 'handle');
  const base = BASE_OBJECTS[spec.convention];
  const [objectsFile, moduleFile] = ['objects', 'module'].map((kind): [string, string] => [
    out,
    companion(spec, kind),
  ]) as [[string, string], [string, string]];
  const fileOf = (type?: HandleType): [string, string] => [skeletonFolder, locate(spec, type, 'ts', placement).path];
  /** The methods that a type is known to have in TypeScript. */
  const visible = (type: HandleType): Operation[] =>
    classes.methods(type).filter((each) => {
      const home = classes.implementation(type, each)?.owner ?? classes.named(each.owner);
      return methodName(each) !== CONSTRUCTOR && !classes.isProvided(home);
    });

  function file(type: HandleType | undefined, imports: string[], body: Skeleton['parts']): Skeleton {
    const head = [`import * as spec from ${specifier(fileOf(type), objectsFile)};`, ...imports];
    const parts = [...head, blockOf(spec, type, '_includes', ''), ...body, '', blockOf(spec, type, '_misc', '')];
    return { ...locate(spec, type, 'ts', placement), commentMark: '//', parts };
  }

  function classFile(type: HandleType): Skeleton {
    const parent = writtenParent(spec, type);
    const root = isException(spec, type) && base.exception ? base.exception : base.object;
    const inherited = new Set([...root.methods, ...(parent ? visible(parent).map(methodName) : [])]);
    const bodies = classes.bodies(type);
    const open = type.abstract
      ? visible(type).filter((each) => !classes.implementation(type, each) && !inherited.has(methodName(each)))
      : [];
    const member = (operation: Operation, modifier: string): string[] => [
      '',
      ...lines(comment([operation.doc], '  ')),
      `  ${modifier}${key(memberName(operation))}${signature(qualified, operation, true)}${modifier === 'abstract ' ? ';' : ' {'}`,
    ];
    const typeNames = classes.ancestors(type).map((each) => quote(classes.fullName(each)));
    return file(
      type,
      parent ? [`import { ${local.get(parent)} } from ${specifier(fileOf(type), fileOf(parent))};`] : [],
      [
        '',
        ...lines(comment([type.doc])),
        `export ${type.abstract ? 'abstract ' : ''}class ${local.get(type)} extends ${parent ? local.get(parent) : `spec.${root.name}`} {`,
        ...(spec.convention === 'sidl'
          ? [`  override readonly $types: string[] = [${typeNames.join(', ')}];`, '']
          : []),
        '  // Fields, and methods of your own.',
        blockOf(spec, type, '_data', '  '),
        ...['', '  constructor() {', '    super();', blockOf(spec, type, '_ctor', '    '), '  }'],
        ...open.flatMap((operation) => member(operation, 'abstract ')),
        ...bodies.flatMap((operation) => [
          ...member(
            operation,
            `${operation.static ? 'static ' : ''}${inherited.has(methodName(operation)) ? 'override ' : ''}`,
          ),
          blockOf(spec, type, operation, '    ', UNFILLED),
          '  }',
        ]),
        '}',
      ],
    );
  }

  function functionsFile(): Skeleton {
    const handle = ({ name, formerly = [] }: HandleType): Skeleton['parts'] => [
      '',
      `/** What a ${name} is to you. Any value that a Map finds again will do. */`,
      `export type ${names.types.get(name)} =`,
      {
        key: `_type.${name}`,
        formerly: formerly.map((each) => `_type.${each}`),
        base: unproposed(spec, 'type', name).map((each) => `_type.${each}`)[0],
        indent: '  ',
        unfilled: ['unknown;'],
      },
    ];
    const body = (operation: Operation): Skeleton['parts'] => [
      '',
      ...lines(comment([operation.doc])),
      `export function ${functionNames.get(operation)}${signature(qualified, operation, false)} {`,
      blockOf(spec, undefined, operation, '  ', UNFILLED),
      '}',
    ];
    return file(undefined, [], [...plain.flatMap(handle), ...free.flatMap(body)]);
  }

  function objectType(type: HandleType): string {
    const name = names.types.get(type.name);
    if (local.has(type))
      return `export type { ${local.get(type)} as ${name} } from ${specifier(objectsFile, fileOf(type))};`;
    if (type.kind === 'handle')
      return free.length > 0
        ? `export type { ${name} } from ${specifier(objectsFile, fileOf())};`
        : `export type ${name} = unknown;`;
    const members = visible(type)
      .filter((each) => !each.static)
      .map((each) => `  ${key(memberName(each))}${signature(qualified, each, true)};\n`);
    return `export interface ${name} extends ${base.object.name} {${members.length > 0 ? '\n' : ''}${members.join('')}}`;
  }

  function served(operation: Operation): string {
    const owner = classes.named(operation.owner);
    if (functionNames.has(operation)) return `functions.${functionNames.get(operation)}`;
    const className = owner && local.get(owner);
    if (operation.static && (!className || operation.abstract)) return '';
    if (methodName(operation) === CONSTRUCTOR) return owner?.abstract ? '' : `() => new ${className}()`;
    if (operation.static) return `${className}[${quote(memberName(operation))}].bind(${className})`;
    const others = renamings(spec, operation).map(
      ({ type, method }) => `, [${local.get(type)}, ${quote(memberName(operation, method))}]`,
    );
    return `method(${quote(memberName(operation))}${others.join('')})`;
  }

  const bindings = specifier(objectsFile, [out, typeScriptPath(spec)]);
  const generic = [...names.generic].map(
    (name) => `export type ${names.types.get(name)} = $bindings.${names.types.get(name)}<$Own>;`,
  );
  const own = `type $Own = { ${spec.handles.map(({ name }) => `${key(name)}: spec.${names.types.get(name)}`).join('; ')} };`;
  const objects = [
    `// ${generatedNotice(spec)}\n// The bindings as the skeletons see them: each handle type is the implementer's own.`,
    [
      `import type * as spec from ${specifier(objectsFile, objectsFile)};`,
      ...(generic.length > 0 ? [`import type * as $bindings from ${bindings};`] : []),
      `export * from ${bindings};`,
    ].join('\n'),
    ...[base.object, base.exception].flatMap((each) => each?.code ?? []),
    ...spec.handles.map(objectType),
    ...(generic.length > 0 ? [own, ...generic] : []),
  ];
  const table = spec.operations
    .map((operation) => [key(operation.name), served(operation)])
    .filter(([, value]) => value);
  const module = [
    `// ${generatedNotice(spec)}\n// Give this file to \`plumbline run --module\`.`,
    [
      `import * as spec from ${specifier(moduleFile, objectsFile)};`,
      ...[...local].map(([type, name]) => `import { ${name} } from ${specifier(moduleFile, fileOf(type))};`),
      ...(free.length > 0 ? [`import * as functions from ${specifier(moduleFile, fileOf())};`] : []),
    ].join('\n'),
    ...(free.length < spec.operations.length ? [DISPATCH] : []),
    `export default {\n${table.map(([name, value]) => `  ${name}: ${value},\n`).join('')}};`,
  ];
  return {
    skeletons: [...classes.written().map(classFile), ...(free.length > 0 ? [functionsFile()] : [])],
    glue: [
      { path: objectsFile[1], role: 'glue', text: `${objects.join('\n\n')}\n` },
      { path: moduleFile[1], role: 'glue', text: `${module.join('\n\n')}\n` },
    ],
  };
}
