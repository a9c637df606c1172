/** The old names that a proposal breaks, as each language spells them, and what a search for them finds. */
import { conventionOf } from '../../../bindings/conventions/signature.ts';
import { pythonModule } from '../../../bindings/python/names.ts';
import { typeScriptPath } from '../../../bindings/typescript.ts';
import type { Change, Sides } from '../../diff/change.ts';
import { cNames } from '../../diff/symbols.ts';
import { type Spelled, type SymbolChange, speller } from '../symbol-changes.ts';

/** Old names to new ones. One that has gone, or whose signature changes, has none. */
export type Names = Map<string, string | undefined>;

export interface NativeName {
  /** As the report calls it. */
  name: string;
  replacement?: string | undefined;
  /** Every way that C may spell it. */
  spellings: Names;
  /** Its further names in Fortran, in lower case. */
  fortran: Names;
  /** It has no prefix, so a program may well have something else of this name. */
  bare: boolean;
}

export interface ScriptNames {
  /** The name of the bindings' module, without folder or extension. */
  module: string;
  operations: Names;
  /** Types and error classes. */
  exported: Names;
  /** By `Enum.MEMBER`, the new name of the member alone. */
  members: Names;
  /** Of structs and of results. */
  fields: Names;
  /** What a string may hold: the names of operations and of errors. */
  codes: Names;
}

export interface Sought {
  native: NativeName[];
  /** The fields of structs. */
  fields: Names;
  typescript: ScriptNames;
  python: ScriptNames;
}

/** A use, by offsets into its file. */
export interface Found {
  start: number;
  end: number;
  name: string;
  replacement?: string | undefined;
  /** What to write in its place. */
  text?: string | undefined;
  /** Why it is left for a person. */
  doubt?: string | undefined;
}

/** The same spelling of another name: in the same case, and with the same suffix. */
function respelled(spelling: string, from: string, to: string | undefined): string | undefined {
  const stem = spelling.slice(0, from.length);
  const cased = spelling === from ? to : stem === from.toLowerCase() ? to?.toLowerCase() : to?.toUpperCase();
  return cased && cased + spelling.slice(from.length);
}

function nativeName({ old }: Sides, what: SymbolChange['what'], was: Spelled, now: Spelled | undefined): NativeName {
  const convention = conventionOf(old);
  const spellings = what === 'operation' ? convention.spellings(was.c) : [was.c];
  const fortran: Names = new Map([[was.fortran, now && (now.fortran === now.c.toLowerCase() ? now.c : now.fortran)]]);
  // The classic stub has a suffix, except where the convention makes the function itself callable from Fortran.
  if (what === 'operation' && !convention.fortranStrings) fortran.set(`${was.c.toLowerCase()}_f`, now && `${now.c}_f`);
  return {
    name: was.c,
    replacement: now?.c,
    spellings: new Map(spellings.map((spelling) => [spelling, respelled(spelling, was.c, now?.c)])),
    fortran,
    bare: !was.c.includes('_') && !(old.c.prefix && was.c.startsWith(old.c.prefix)),
  };
}

/** The names whose uses will not compile, or will not mean the same. */
export function soughtNames(sides: Sides, changes: Change[], symbols: SymbolChange[]): Sought {
  const { old, renaming } = sides;
  const spell = speller(old);
  const altered = changes.filter(({ kind, source }) => kind === 'changed' && source === 'breaking');
  const all: SymbolChange[] = [
    ...cNames(old)
      .filter(({ kind, owner, name }) =>
        altered.some((it) => it.what === kind && it.owner === owner && it.name === name),
      )
      .map((each) => ({ what: each.kind, old: spell(each) })),
    ...symbols,
  ];
  const names = (binding: keyof Spelled, ...kinds: SymbolChange['what'][]): Names =>
    new Map(
      all.flatMap(({ what, old: was, new: now }) => {
        const [from, to] = [was?.[binding], now?.[binding]];
        return from !== undefined && from !== to && kinds.includes(what) ? [[from, to]] : [];
      }),
    );
  const renamed = (wanted: (change: Change) => boolean): Names =>
    new Map(changes.filter((each) => each.kind === 'renamed' && wanted(each)).map(({ name, to }) => [name, to]));
  const fields = renamed(({ what }) => what === 'field');
  const inScript = (binding: 'typescript' | 'python', module: string, more: Names = new Map()): ScriptNames => ({
    module,
    operations: names(binding, 'operation'),
    exported: names(binding, 'type', 'error'),
    members: new Map(
      [...names(binding, 'member')].flatMap(([from, to]) => {
        const member = to?.replace(/.*\./, '');
        return from.endsWith(`.${member}`) ? [] : [[from, member]];
      }),
    ),
    fields: new Map([...fields, ...more]),
    codes: new Map(Object.entries({ ...renaming.of('operation'), ...renaming.of('error') })),
  });
  return {
    native: all.flatMap(({ what, old: was, new: now }) =>
      was && was.c !== now?.c ? [nativeName(sides, what, was, now)] : [],
    ),
    fields,
    typescript: inScript(
      'typescript',
      typeScriptPath(old).replace(/\.ts$/, ''),
      renamed(({ what, source }) => what === 'parameter' && source === 'breaking'),
    ),
    python: inScript('python', pythonModule(old)),
  };
}
