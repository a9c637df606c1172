/** C source that exports the new names over a library that has the old ones. */
import { paragraphs } from '../../../bindings/c/header.ts';
import { comment, fileStem, headerPath, prototype } from '../../../bindings/c/names.ts';
import { conventionOf } from '../../../bindings/conventions/signature.ts';
import { type GeneratedFile, generatedNotice } from '../../../bindings/generated-file.ts';
import type { Spec } from '../../../spec/spec.ts';
import type { Sides } from '../../diff/change.ts';
import { forward, type Moved, movedFunctions } from './moved.ts';

const LACKING = [
  'static void plumbline_lacking(const char *symbol) {',
  '  fprintf(stderr, "The library under the shim has no %s. Was it linked with --no-as-needed?\\n", symbol);',
  '  abort();',
  '}',
];

/**
 * Weak references find whichever spelling the library has, linked statically or not. A name that the shim exports
 * itself has to be looked up past it.
 */
function wrappers(spec: Spec, { from, entry, taken }: Moved): string[][] {
  const { spellings } = conventionOf(spec);
  const type = `__typeof__(${entry.symbol})`;
  const found = spellings(from).map((name) => (taken ? `(${type} *)dlsym(RTLD_NEXT, "${name}")` : name));
  const [first, ...others] = found;
  return [
    taken ? [] : spellings(from).map((name) => `extern ${type} ${name} __attribute__((weak));`),
    [
      `${prototype(entry)} {`,
      `  ${type} *plumbline_old = ${first};`,
      ...others.map((other) => `  if (!plumbline_old) plumbline_old = ${other};`),
      `  if (!plumbline_old) plumbline_lacking("${from}");`,
      `  ${forward(entry, 'plumbline_old')}`,
      '}',
    ],
    ...spellings(entry.symbol)
      .filter((symbol) => symbol !== entry.symbol)
      .map((symbol) => [`${prototype({ ...entry, symbol })} {`, `  ${forward(entry, entry.symbol)}`, '}']),
  ];
}

export function shim(sides: Sides): GeneratedFile {
  const { next } = sides;
  const moved = movedFunctions(sides).filter(({ entry }) => entry.signature.slot === undefined);
  const swaps = moved.some(({ taken }) => taken);
  const stem = `${fileStem(next)}_shim`;
  const usage = [
    'Exports the new names over a library that has the old ones. Everything else comes from that library:',
    `  cc -shared -fPIC -o lib${stem}.so ${stem}.c -Wl,--no-as-needed /path/to/old.so${swaps ? ' -ldl' : ''}`,
    ...(swaps ? ['Some names trade places, so an old library that calls them itself needs -Wl,-Bsymbolic.'] : []),
  ];
  const text = paragraphs([
    comment([generatedNotice(next), '', ...usage].join('\n')),
    [...(swaps ? ['#define _GNU_SOURCE', '#include <dlfcn.h>'] : []), '#include <stdio.h>', '#include <stdlib.h>'],
    [`#include "${headerPath(next)}"`],
    moved.length > 0 ? LACKING : [],
    ...moved.flatMap((each) => wrappers(next, each)),
  ]);
  return { path: `${stem}.c`, role: 'migration', text };
}
