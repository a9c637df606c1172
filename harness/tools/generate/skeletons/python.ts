/** Python skeletons: a class for each class of the spec, and one program that serves them as its operations. */
import { basename, dirname } from 'node:path/posix';
import { CONSTRUCTOR, classesOf, methodName } from '../../../bindings/classes.ts';
import { generatedNotice } from '../../../bindings/generated-file.ts';
import { docstring, identifiers, pythonModule, pythonNames, pythonSignature } from '../../../bindings/python/names.ts';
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
  writtenParent,
} from './skeleton.ts';

const UNFILLED = ['raise NotImplementedError'];

const SIDL_OBJECTS = String.raw`class Object:
    """The garbage collector frees objects, so references need no counting."""

    _types: tuple[str, ...] = ()

    def addRef(self) -> None:
        pass

    def deleteRef(self) -> None:
        pass

    def isSame(self, other: object) -> bool:
        return self is other

    def isType(self, name: str) -> bool:
        return name in self._types


class ExceptionObject(Object):
    _note: str | None = None
    _trace = ""

    def getNote(self) -> str | None:
        return self._note

    def setNote(self, message: str) -> None:
        self._note = message

    def getTrace(self) -> str | None:
        return self._trace

    def addLine(self, line: str) -> None:
        self._trace += line + "\n"

    def add(self, file: str, line: int, method: str) -> None:
        self.addLine(f"in {method} at {file}:{line}")`;

const PODS_OBJECTS = `class Object:
    def getVersion(self) -> int:
        return 1

    def destroy(self) -> None:
        pass`;

const DISPATCH = `def method(name, *renamed):
    """An operation that calls a method of its first input. Some classes may have that method under another name."""

    def call(self, *args):
        found = getattr(self, next((other for kind, other in renamed if isinstance(self, kind)), name), None)
        if found is None:
            raise NotImplementedError
        return found(*args)

    return call`;

const quote = (text: string): string => JSON.stringify(text);
/** A name is the same wherever it is asked for, so that an override has the name of what it overrides. */
const pythonName = (name: string): string => identifiers('spec objects super staticmethod NotImplementedError')(name);

export function pythonSkeletons(spec: Spec, placement: Placement): Skeletons {
  const classes = classesOf(spec);
  const names = pythonNames(spec);
  const types = new Map([...names.types].map(([name, exported]) => [name, `spec.${exported}`]));
  const free = freeOperations(spec);
  const bindings = pythonModule(spec);
  const [objects, main] = ['objects', 'main'].map((kind) => bindings.replace(/bindings$/, kind));
  const moduleOf = (type?: HandleType): string => basename(locate(spec, type, 'py', placement).path, '.py');
  const classOf = (type: HandleType): string => `${moduleOf(type)}.${pythonName(type.name)}`;

  function definition(type: HandleType | undefined, operation: Operation): Skeleton['parts'] {
    const indent = type ? '    ' : '';
    const hasSelf = type && !operation.static;
    const inputs = operation.inputs
      .slice(hasSelf ? 1 : 0)
      .map((input) => ({ ...input, name: input.name.replace(/^spec_*$/, '$&_') }));
    const methods = new Map([[operation.name, pythonName(type ? methodName(operation) : operation.name)]]);
    const line = pythonSignature({ ...operation, inputs }, { ...names, types, methods });
    return [
      ...(type ? [''] : ['', '']),
      ...(type && operation.static ? [`${indent}@staticmethod`] : []),
      indent + (hasSelf ? line : line.replace(/\(self(, )?/, '(')),
      ...docstring(operation.doc, `${indent}    `),
      blockOf(spec, type, operation, `${indent}    `, UNFILLED),
    ];
  }

  function file(type: HandleType | undefined, imports: string[], body: Skeleton['parts']): Skeleton {
    const head = ['from __future__ import annotations', '', `import ${bindings} as spec`, ...imports];
    const parts = [...head, blockOf(spec, type, '_includes', ''), ...body, '', '', blockOf(spec, type, '_misc', '')];
    return { ...locate(spec, type, 'py', placement), commentMark: '#', parts };
  }

  function classFile(type: HandleType): Skeleton {
    const parent = writtenParent(spec, type);
    const root = spec.convention === 'sidl' && isException(spec, type) ? 'ExceptionObject' : 'Object';
    const typeNames = classes.ancestors(type).map((each) => `${quote(classes.fullName(each))},`);
    return file(
      type,
      [parent ? `import ${moduleOf(parent)}` : `import ${objects} as objects`],
      [
        ...['', '', `class ${pythonName(type.name)}(${parent ? classOf(parent) : `objects.${root}`}):`],
        ...docstring(type.doc, '    '),
        ...(spec.convention === 'sidl' ? [`    _types = (${typeNames.join(' ')})`, ''] : []),
        '    # Attributes, and methods of your own.',
        blockOf(spec, type, '_data', '    '),
        ...[
          '',
          '    def __init__(self) -> None:',
          '        super().__init__()',
          blockOf(spec, type, '_ctor', '        '),
        ],
        ...classes.bodies(type).flatMap((operation) => definition(type, operation)),
      ],
    );
  }

  function served(operation: Operation): string | undefined {
    const owner = classes.named(operation.owner);
    if (!owner || free.includes(operation)) return `${moduleOf()}.${pythonName(operation.name)}`;
    const name = methodName(operation);
    if (operation.static) {
      if (!classes.written().includes(owner) || operation.abstract) return undefined;
      return name === CONSTRUCTOR ? classOf(owner) : `${classOf(owner)}.${pythonName(name)}`;
    }
    const others = renamings(spec, operation).map(
      ({ type, method }) => `, (${classOf(type)}, ${quote(pythonName(method))})`,
    );
    return `method(${quote(pythonName(name))}${others.join('')})`;
  }

  const skeletons = classes.written().map(classFile);
  if (free.length > 0)
    skeletons.push(
      file(
        undefined,
        [],
        free.flatMap((operation) => definition(undefined, operation)),
      ),
    );
  const folderOf = ({ path }: Skeleton): string =>
    dirname(pathBetween([placement.out, 'file'], [placement.skeletonFolder, path]));
  const folders = [...new Set(skeletons.map(folderOf))].filter((folder) => folder !== '.');
  const table = spec.operations.flatMap((operation) => {
    const value = served(operation);
    return value ? [`    ${names.methods.get(operation.name)}=${value},\n`] : [];
  });
  const program = [
    [
      `# ${generatedNotice(spec)}`,
      `# Run it with: plumbline run SPEC --exec "python3 ${main}.py"`,
      ...(folders.length > 0 ? ['import os', 'import sys'] : []),
      'from types import SimpleNamespace',
      '',
      ...folders.map((folder) => `sys.path.append(os.path.join(os.path.dirname(__file__), ${quote(folder)}))`),
      `import ${bindings}`,
      ...skeletons.map(({ path }) => `import ${basename(path, '.py')}`),
    ].join('\n'),
    DISPATCH,
    `implementation = SimpleNamespace(\n${table.join('')})\n\nif __name__ == "__main__":\n    ${bindings}.serve(implementation)`,
  ];
  const base =
    spec.convention === 'sidl' ? SIDL_OBJECTS : spec.convention === 'pods' ? PODS_OBJECTS : 'class Object:\n    pass';
  return {
    skeletons,
    glue: [
      {
        path: `${objects}.py`,
        role: 'glue',
        text: `# ${generatedNotice(spec)}\nfrom __future__ import annotations\n\n\n${base}\n`,
      },
      { path: `${main}.py`, role: 'glue', text: `${program.join('\n\n\n')}\n` },
    ],
  };
}
