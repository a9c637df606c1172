/** Python that gives the new bindings their old names too. Each use of one is a DeprecationWarning. */
import { type GeneratedFile, generatedNotice } from '../../../bindings/generated-file.ts';
import { docstring, identifiers, pythonModule, pythonNames } from '../../../bindings/python/names.ts';
import type { Spec } from '../../../spec/spec.ts';
import { align, type Sides } from '../../diff/change.ts';
import { callableOperations } from '../../diff/operations.ts';

type Pairs = [from: string, to: string][];

const RUNTIME = `def _warn(old: str, new: str) -> None:
    warnings.warn(f"{old} is deprecated: use {new}", DeprecationWarning, stacklevel=3)


def __getattr__(name: str):
    if name not in _NAMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    _warn(name, _NAMES[name])
    return getattr(_bindings, _NAMES[name])


class _Part:
    """The old name of a member or a field."""

    def __init__(self, old: str, new: str) -> None:
        self.old, self.new = old, new

    def __get__(self, instance, owner):
        _warn(self.old, self.new)
        return getattr(owner if instance is None else instance, self.new)

    def __set__(self, instance, value) -> None:
        _warn(self.old, self.new)
        setattr(instance, self.new, value)


def _taking_old_keywords(method, names: dict[str, str]):
    @functools.wraps(method)
    def call(self, *args, **keywords):
        for old in keywords.keys() & names.keys():
            _warn(old, names[old])
        return method(self, *args, **{names.get(key, key): value for key, value in keywords.items()})

    return call


def _deprecated(method, old: str, new: str):
    @functools.wraps(method)
    def call(*args, **keywords):
        _warn(old, new)
        return method(*args, **keywords)

    return call


def _complete(cls) -> None:
    """A class that has an operation under one of its names gets it under the other."""
    own = vars(cls)
    for old, new in _METHODS.items():
        if old in own and new not in own:
            _warn(old, new)
            setattr(cls, new, own[old])
        elif inspect.isfunction(own.get(new)) and old not in own:
            setattr(cls, old, _deprecated(own[new], old, new))


def serve(implementation: object, errors=None) -> None:
    for cls in type(implementation).__mro__:
        _complete(cls)
    _bindings.serve(implementation, errors)


for _name, _parts in _PARTS.items():
    _type = getattr(_bindings, _name)
    for _old, _new in _parts.items():
        setattr(_type, _old, _Part(_old, _new))
    if dataclasses.is_dataclass(_type):
        _type.__init__ = _taking_old_keywords(_type.__init__, _parts)
_complete(_bindings.Implementation)
_bindings.Implementation.__init_subclass__ = classmethod(_complete)
_bindings.__getattr__ = __getattr__
__all__ = [*(name for name in vars(_bindings) if not name.startswith("_")), *_NAMES]`;

const dictionary = (pairs: Pairs): string =>
  `{${pairs.map(([from, to]) => `${JSON.stringify(from)}: ${JSON.stringify(to)}`).join(', ')}}`;

/** The pairs whose old identifier is free. Each map goes from the spec's names to Python's. */
function moved(before: Map<string, string>, after: Map<string, string>, newName: (name: string) => string): Pairs {
  const inUse = new Set(after.values());
  return [...before].flatMap(([name, from]): Pairs => {
    const to = after.get(newName(name));
    return to === undefined || inUse.has(from) ? [] : [[from, to]];
  });
}

function partsOf({ enums, structs }: Spec) {
  const spelled = (parts: { name: string }[], spell: (name: string) => string) =>
    new Map(parts.map(({ name }) => [name, spell(name)]));
  return [
    ...enums.map(({ name, members }) => ({
      name,
      kind: 'member' as const,
      parts: spelled(members, identifiers('mro name value')),
    })),
    ...structs.map(({ name, fields }) => ({ name, kind: 'field' as const, parts: spelled(fields, identifiers()) })),
  ];
}

export function pythonAliases(sides: Sides): GeneratedFile {
  const { old, next, renaming } = sides;
  const [before, after] = [pythonNames(old), pythonNames(next)];
  const callable = callableOperations(sides);
  const methods = moved(
    before.methods,
    after.methods,
    (name) => callable.find((each) => each === renaming.newName('operation', name)) ?? '',
  );
  const names = [
    ...moved(before.types, after.types, (name) => renaming.newName('type', name)),
    ...moved(before.errors, after.errors, (name) => renaming.newName('error', name)),
  ];
  const parts = align(partsOf(old), partsOf(next), (name) => renaming.newName('type', name)).pairs.flatMap(([a, b]) => {
    const pairs = moved(a.parts, b.parts, (name) => renaming.newName(a.kind, name, a.name));
    return pairs.length > 0 ? [`${JSON.stringify(after.types.get(b.name))}: ${dictionary(pairs)}`] : [];
  });
  const module = pythonModule(next);
  const head = [
    docstring(
      `${generatedNotice(next)}\n\nThe bindings with their old names too. Import this in place of ${module}, or before it.`,
      '',
    ).join('\n'),
    'from __future__ import annotations',
    ['dataclasses', 'functools', 'inspect', 'warnings'].map((name) => `import ${name}`).join('\n'),
    `import ${module} as _bindings\nfrom ${module} import *`,
    `_NAMES = ${dictionary(names)}\n_METHODS = ${dictionary(methods)}\n_PARTS = {${parts.join(', ')}}`,
  ];
  return {
    path: `${module.replace(/bindings_?$/, 'aliases')}.py`,
    role: 'migration',
    text: `${head.join('\n\n')}\n\n\n${RUNTIME}\n`,
  };
}
