/** A header that keeps the old names compiling against the new interface. */
import { paragraphs } from '../../../bindings/c/header.ts';
import { comment, fileStem, headerPath, prototype } from '../../../bindings/c/names.ts';
import { type GeneratedFile, generatedNotice } from '../../../bindings/generated-file.ts';
import type { Sides } from '../../diff/change.ts';
import { cNames } from '../../diff/symbols.ts';
import { symbolChanges } from '../../propose/symbol-changes.ts';
import { forward, type Moved, movedFunctions, nameOf } from './moved.ts';

const DEPRECATED = [
  '#ifndef PLUMBLINE_DEPRECATED',
  '#if defined(__GNUC__)',
  '#define PLUMBLINE_DEPRECATED(why) __attribute__((deprecated(why)))',
  '#elif defined(_MSC_VER)',
  '#define PLUMBLINE_DEPRECATED(why) __declspec(deprecated(why))',
  '#else',
  '#define PLUMBLINE_DEPRECATED(why)',
  '#endif',
  '#endif',
];

const noAlias = (from: string, to: string) => `/* ${from} means something else now, so it has no alias. Use ${to}. */`;

function functionAlias({ from, entry, taken }: Moved): string[] {
  if (taken) return [noAlias(from, nameOf(entry))];
  if (entry.signature.slot !== undefined) return [`#define ${from} ${nameOf(entry)}`];
  return [
    `PLUMBLINE_DEPRECATED("use ${entry.symbol}")`,
    `static inline ${prototype({ ...entry, symbol: from }, 104)} {`,
    `  ${forward(entry, entry.symbol)}`,
    '}',
  ];
}

export function aliasHeader(sides: Sides): GeneratedFile {
  const { next } = sides;
  const inUse = new Set(cNames(next).map(({ c }) => c));
  const macros = symbolChanges(sides).flatMap(({ what, old, new: now }) => {
    if (what === 'operation' || !old || !now || old.c === now.c) return [];
    return [inUse.has(old.c) ? noAlias(old.c, now.c) : `#define ${old.c} ${now.c}`];
  });
  const guard = `PLUMBLINE_${fileStem(next).toUpperCase()}_ALIASES_H`;
  const usage = `The old names, for clients that have not moved yet. Include this in place of ${headerPath(next)}, or force it in with the compiler's -include. Define PLUMBLINE_DEPRECATED(why) as nothing to silence the warnings.`;
  const text = paragraphs([
    comment(`${generatedNotice(next)}\n\n${usage}`),
    [`#ifndef ${guard}`, `#define ${guard}`],
    [`#include "${headerPath(next)}"`],
    DEPRECATED,
    macros,
    ...movedFunctions(sides).map(functionAlias),
    ['#endif'],
  ]);
  return { path: `${fileStem(next)}_aliases.h`, role: 'migration', text };
}
