/** The old and new names of things, in each binding. */

import { isDeepStrictEqual } from 'node:util';
import { fortranNames } from '../../bindings/fortran/procedures.ts';
import { pythonNames } from '../../bindings/python/names.ts';
import { fortranSignature } from '../../bindings/signatures.ts';
import { namesOf } from '../../bindings/typescript/names.ts';
import type { Spec } from '../../spec/spec.ts';
import { align, type Sides } from '../diff/change.ts';
import { alignHeaderNames } from '../diff/header-names.ts';
import { type CName, cNames, ifNative } from '../diff/symbols.ts';
import { movedFunctions } from '../generate/migration/moved.ts';

export interface Spelled {
  c: string;
  fortran: string;
  /** Absent for what has a name of its own in C and Fortran only, as an inherited method has. */
  typescript?: string;
  python?: string;
}

export interface SymbolChange {
  what: CName['kind'] | 'constant';
  /** Absent for what is added. */
  old?: Spelled;
  /** Absent for what is removed. */
  new?: Spelled;
}

export function speller(spec: Spec): (name: CName) => Spelled {
  const [typescript, python] = [namesOf(spec), pythonNames(spec)];
  const operations = new Map(spec.operations.map((operation) => [operation.name, operation]));
  return ({ kind, owner = '', name, c }) => {
    const scripted = ({ types, errors }: Pick<typeof python, 'types' | 'errors'>) => {
      if (kind === 'member') return `${types.get(owner)}.${name}`;
      return (kind === 'type' ? types.get(name) : kind === 'error' ? errors.get(name) : undefined) ?? name;
    };
    const operation = kind === 'operation' ? operations.get(name) : undefined;
    const fortran = (operation && ifNative(() => fortranSignature(spec, operation).name)) ?? fortranNames()(c);
    const method = kind === 'operation' ? python.methods.get(name) : undefined;
    return {
      c,
      fortran: fortran.toLowerCase(),
      typescript: scripted(typescript),
      python: method ?? scripted(python),
    };
  };
}

const spelled = (c: string): Spelled => ({ c, fortran: fortranNames()(c).toLowerCase() });

function headerSymbols(sides: Sides): SymbolChange[] {
  const { pairs, removed, added } = alignHeaderNames(sides);
  return [
    ...pairs.filter(([a, b]) => a.c !== b.c).map(([a, b]) => ({ what: a.what, old: spelled(a.c), new: spelled(b.c) })),
    ...removed.map(({ what, c }) => ({ what, old: spelled(c) })),
    ...added.map(({ what, c }) => ({ what, new: spelled(c) })),
  ];
}

function inheritedChanges(sides: Sides): SymbolChange[] {
  return (ifNative(() => movedFunctions(sides)) ?? [])
    .filter(
      ({ entry: { type, operation, signature } }) =>
        type && type.name !== operation.owner && signature.slot === undefined,
    )
    .map(({ from, entry }) => ({ what: 'operation', old: spelled(from), new: spelled(entry.symbol) }));
}

export function symbolChanges(sides: Sides): SymbolChange[] {
  const { old, next, renaming } = sides;
  const [spellOld, spellNew] = [speller(old), speller(next)];
  const keyed = (spec: Spec) =>
    cNames(spec).map((each) => ({ name: `${each.kind}/${each.owner ?? ''}/${each.name}`, each }));
  const { pairs, removed, added } = align(keyed(old), keyed(next), (key) => {
    const [kind, owner = '', name = ''] = key.split('/') as [CName['kind'], string?, string?];
    return `${kind}/${renaming.newName('type', owner)}/${renaming.newName(kind, name, owner)}`;
  });
  return [
    ...pairs
      .map(([a, b]) => ({ what: a.each.kind, old: spellOld(a.each), new: spellNew(b.each) }))
      .filter((change) => !isDeepStrictEqual(change.old, change.new)),
    ...inheritedChanges(sides),
    ...headerSymbols(sides),
    ...removed.map(({ each }) => ({ what: each.kind, old: spellOld(each) })),
    ...added.map(({ each }) => ({ what: each.kind, new: spellNew(each) })),
  ];
}
