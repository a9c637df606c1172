/** The old and new names of things, in each binding. */

import { isDeepStrictEqual } from 'node:util';
import { fortranNames } from '../../bindings/fortran/procedures.ts';
import { pythonNames } from '../../bindings/python/names.ts';
import { namesOf } from '../../bindings/typescript/names.ts';
import type { Spec } from '../../spec/spec.ts';
import { align, type Sides } from '../diff/change.ts';
import { type CName, cNames } from '../symbols.ts';

export type Spelled = Record<'c' | 'fortran' | 'typescript' | 'python', string>;

export interface SymbolChange {
  what: CName['kind'];
  /** Absent for what is added. */
  old?: Spelled;
  /** Absent for what is removed. */
  new?: Spelled;
}

function speller(spec: Spec): (name: CName) => Spelled {
  const [typescript, python] = [namesOf(spec), pythonNames(spec)];
  return ({ kind, owner = '', name, c }) => {
    const scripted = ({ types, errors }: Pick<typeof python, 'types' | 'errors'>) => {
      if (kind === 'member') return `${types.get(owner)}.${name}`;
      return (kind === 'type' ? types.get(name) : kind === 'error' ? errors.get(name) : undefined) ?? name;
    };
    const method = kind === 'operation' ? python.methods.get(name) : undefined;
    return {
      c,
      fortran: fortranNames()(c).toLowerCase(),
      typescript: scripted(typescript),
      python: method ?? scripted(python),
    };
  };
}

export function symbolChanges({ old, next, renaming }: Sides): SymbolChange[] {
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
    ...removed.map(({ each }) => ({ what: each.kind, old: spellOld(each) })),
    ...added.map(({ each }) => ({ what: each.kind, new: spellNew(each) })),
  ];
}
