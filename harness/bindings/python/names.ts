/** How a spec's names, types and prose are written in Python. */
import type { Operation, ScalarName, Spec, Type } from '../../spec/spec.ts';

const KEYWORDS =
  'False None True and as assert async await break class continue def del elif else except finally for from ' +
  'global if import in is lambda nonlocal not or pass raise return try while with yield';

/** What the bindings themselves define or use at the top of their module. */
const MODULE_NAMES =
  'Generic Implementation IntEnum IntFlag NotImplementedError Refusal TypeVar Unsupported annotations bool bytes ' +
  'dataclass float int list plumbline_serve serve str tuple type dict Exception object OPERATIONS';

/** Gives each name a Python identifier that no other in the same scope has. */
export function identifiers(reserved = ''): (name: string) => string {
  const taken = new Set(`${KEYWORDS} ${reserved}`.split(' '));
  return (name) => {
    // Python gives a meaning of its own to many names that start with an underscore.
    let identifier = name.replace(/\W/g, '_').replace(/^(?=[_\d])/, 'x');
    while (taken.has(identifier)) identifier += '_';
    taken.add(identifier);
    return identifier;
  };
}

export function pythonModule(spec: Spec): string {
  return identifiers()(`${spec.name.toLowerCase()}_bindings`);
}

function errorClass(name: string): string {
  const words = /[a-z]/.test(name) ? [name] : name.toLowerCase().split('_');
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /(Error|Exception)$/.test(joined) ? joined : `${joined}Error`;
}

export interface PythonNames {
  /** Of handles, enums and structs. */
  types: Map<string, string>;
  errors: Map<string, string>;
  methods: Map<string, string>;
}

export function pythonNames(spec: Spec): PythonNames {
  const [global, method] = [identifiers(MODULE_NAMES), identifiers()];
  return {
    types: new Map([...spec.handles, ...spec.enums, ...spec.structs].map(({ name }) => [name, global(name)])),
    errors: new Map(spec.errors.map(({ name }) => [name, global(errorClass(name))])),
    methods: new Map(spec.operations.map(({ name }) => [name, method(name)])),
  };
}

const SCALARS: Partial<Record<ScalarName, string>> = {
  float: 'float',
  double: 'float',
  bool: 'bool',
  char: 'str',
  string: 'str',
  bytes: 'bytes',
};

export function pythonType(type: Type, names: PythonNames): string {
  if (type.kind === 'scalar') return SCALARS[type.name] ?? 'int';
  if (type.kind === 'optional') return `${pythonType(type.of, names)} | None`;
  if (type.kind === 'list') return `list[${pythonType(type.of, names)}]`;
  return ('name' in type && names.types.get(type.name ?? '')) || 'object';
}

/** The `def` line of an operation's method. */
export function pythonSignature({ name, inputs, outputs }: Operation, names: PythonNames): string {
  const parameter = identifiers('self');
  const parameters = inputs.map((input) => `${parameter(input.name)}: ${pythonType(input.type, names)}`);
  const results = outputs.map((output) => pythonType(output.type, names));
  const result = results.length > 1 ? `tuple[${results.join(', ')}]` : (results[0] ?? 'None');
  return `def ${names.methods.get(name)}(${['self', ...parameters].join(', ')}) -> ${result}:`;
}

/** The lines of a docstring. Whatever the text holds, it stays text. */
export function docstring(text: string | undefined, indent: string): string[] {
  if (!text?.trim()) return [];
  const escaped = text
    .trim()
    .replace(/\\|"(?="|$)/g, '\\$&')
    .replace(/[^\n\P{C}]/gu, (character) => `\\U${character.codePointAt(0)?.toString(16).padStart(8, '0')}`);
  return `"""${escaped}${escaped.includes('\n') ? '\n' : ''}"""`.split('\n').map((line) => line && indent + line);
}
