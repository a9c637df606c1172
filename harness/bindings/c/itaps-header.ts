/** What a header has under `itaps` beside types and functions: the macros that clients of such interfaces use. */
import type { Spec } from '../../spec/spec.ts';
import { cTypeName } from '../conventions/c-type.ts';
import type { Entry } from './functions.ts';
import { fileStem } from './names.ts';

/** The interface itself, then those whose types it uses. Each has a header of its name. */
export function families(spec: Spec): string[] {
  const prefixes = [...spec.handles, ...spec.enums].map((type) => /^([A-Za-z]\w*?)_/.exec(cTypeName(spec, type))?.[1]);
  const all = [fileStem(spec), ...prefixes.filter((prefix) => prefix !== undefined)];
  return all.filter((name, index) => all.findIndex((other) => other.toUpperCase() === name.toUpperCase()) === index);
}

export function familyMacros(spec: Spec): string[][] {
  const [major = 0, minor = 0, patch = 0] = (/^\d+(\.\d+)*/.exec(spec.version)?.[0] ?? '0').split('.').map(Number);
  return [...new Set(['ITAPS', ...families(spec)])].map((family) => {
    const name = family.toUpperCase();
    return [
      `#ifndef ${name}_VERSION_MAJOR`,
      `#define ${name}_VERSION_MAJOR ${major}`,
      `#define ${name}_VERSION_MINOR ${minor}`,
      `#define ${name}_VERSION_PATCH ${patch}`,
      `#define ${name}_VERSION_STRING "${family}_Version_${major}.${minor}.${patch}"`,
      `#define ${name}_VERSION_GE(a, b, c) ((a) != ${major} ? (a) < ${major} : (b) != ${minor} ? (b) < ${minor} : (c) <= ${patch})`,
      `#define ${name}_MINENUM(name) name##_MIN`,
      `#define ${name}_MAXENUM(name) name##_MAX`,
      `#define ${name}_NUMENUM(name) ((int)name##_MAX - (int)name##_MIN + 1)`,
      `#define ${name}_INCENUM(name, i) ((i) = (enum name)((int)(i) + 1))`,
      '#endif',
    ];
  });
}

export function spellingMacros(entries: Entry[]): string[] {
  return [
    '/* For a library that exports the names of a Fortran compiler: -D"ITAPS_FC_NAME(lower,UPPER)=lower##_" */',
    '#ifdef ITAPS_FC_NAME',
    ...entries.map(({ symbol }) => `#define ${symbol} ITAPS_FC_NAME(${symbol.toLowerCase()}, ${symbol.toUpperCase()})`),
    '#endif',
  ];
}
