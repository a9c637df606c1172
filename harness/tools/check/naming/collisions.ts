/** Names that differ in the spec and are the same in a binding. */
import { conventionOf } from '../../../bindings/conventions/signature.ts';
import { errorClassStem } from '../../../bindings/typescript/names.ts';
import type { Spec } from '../../../spec/spec.ts';
import type { Place } from '../../../text/place.ts';
import { type CName, cNames } from '../../diff/symbols.ts';

export interface Collision {
  /** The two names. The first is the one to change. */
  names: [CName, CName];
  place: Place | undefined;
  how: string;
  /** Only Fortran cannot tell them apart. */
  inCase: boolean;
}

export function collisions(spec: Spec): Collision[] {
  if (spec.language) return [];
  const names = cNames(spec);
  const { spellings } = conventionOf(spec);

  const renamed = new Set(spec.renames?.flat().map(({ kind, to }) => `${kind}/${to}`));
  const found = new Map<string, Collision>();

  const compare = (among: CName[], keys: (name: CName) => string[], how: (key: string) => string, inCase = false) => {
    const holders = new Map<string, CName>();
    for (const name of among) {
      for (const key of keys(name)) {
        const first = holders.get(key);
        if (!first) holders.set(key, name);
        if (!first || (first.c === name.c && first.kind === name.kind && (first.explicit || name.explicit))) continue;
        const pair: [CName, CName] = renamed.has(`${first.kind}/${first.name}`) ? [first, name] : [name, first];
        const identity = [first, name].map(({ kind, owner, name }) => `${kind}/${owner}/${name}`).join();
        if (!found.has(identity)) found.set(identity, { names: pair, place: pair[0].place, how: how(key), inCase });
      }
    }
  };
  // An exception of SIDL is a class, so its error and its handle type share a name by design.
  const inC = spec.convention === 'sidl' ? names.filter(({ kind }) => kind !== 'error') : names;
  compare(
    inC,
    ({ c }) => [c],
    (key) => `are both \`${key}\` in C`,
  );
  compare(
    inC.filter(({ kind }) => kind !== 'type'),
    ({ c }) => [c.toLowerCase()],
    (key) => `differ only in case, so both are \`${key}\` in Fortran`,
    true,
  );
  compare(
    names.filter(({ kind }) => kind === 'operation'),
    ({ c }) => spellings(c),
    (key) => `may both be exported as \`${key}\``,
  );
  compare(
    names.filter(({ kind }) => kind === 'error'),
    ({ name }) => [errorClassStem(name)],
    (key) => `are both the class \`${key}\` in TypeScript and Python`,
  );
  return [...found.values()];
}
