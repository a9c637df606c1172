import { conventionOf } from '../../../bindings/conventions/signature.ts';
import { fortranNames } from '../../../bindings/fortran/procedures.ts';
import type { Spec } from '../../../spec/spec.ts';
import type { Diff } from '../../diff/diff.ts';
import { cNames } from '../../diff/symbols.ts';
import type { SymbolChange } from '../symbol-changes.ts';
import type { Sought } from './find-uses.ts';

/** The old C names whose uses will not compile, or will not mean the same. */
export function brokenNames(old: Spec, { changes }: Diff, symbols: SymbolChange[]): Sought[] {
  const sought = (what: SymbolChange['what'], c: string, fortran: string, replacement?: string): Sought => {
    if (what !== 'operation') return { name: c, spellings: [c], fortran: [fortran], replacement };
    // The classic stub has a suffix, except where the convention makes the function itself callable from Fortran.
    const stub = conventionOf(old).fortranStrings ? [] : [`${c}_f`];
    return { name: c, spellings: conventionOf(old).spellings(c), fortran: [fortran, ...stub], replacement };
  };
  const altered = changes.filter(({ kind, source }) => kind === 'changed' && source === 'breaking');
  return [
    ...cNames(old)
      .filter(({ kind, owner, name }) =>
        altered.some((each) => each.what === kind && each.owner === owner && each.name === name),
      )
      .map(({ kind, c }) => sought(kind, c, fortranNames()(c))),
    ...symbols.flatMap(({ what, old: was, new: now }) =>
      was && was.c !== now?.c ? [sought(what, was.c, was.fortran, now?.c)] : [],
    ),
  ];
}
