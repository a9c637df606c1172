/** C source that exports one set of names over a library that has the other. */

import type { Entry } from '../../../bindings/c/functions.ts';
import { paragraphs } from '../../../bindings/c/header.ts';
import { comment, fileStem, headerPath, prototype } from '../../../bindings/c/names.ts';
import { conventionOf } from '../../../bindings/conventions/signature.ts';
import { type GeneratedFile, generatedNotice } from '../../../bindings/generated-file.ts';
import type { Spec } from '../../../spec/spec.ts';
import type { Sides } from '../../diff/change.ts';
import { forward, movedFunctions } from './moved.ts';

interface Bridge {
  /** The function as the new header declares it. */
  entry: Entry;
  exported: string;
  called: string;
}

const LACKING = [
  'static void plumbline_lacking(const char *symbol) {',
  '  fprintf(stderr, "The library under the shim has no %s. Was it linked with --no-as-needed?\\n", symbol);',
  '  abort();',
  '}',
];

/**
 * Weak references find whichever spelling the library has, linked statically or not. A name that the shim exports
 * itself has to be looked up past it. Symbols are given by label, since the header may declare one as something else.
 */
function wrappers(spec: Spec, { entry, exported, called }: Bridge, isOwn: boolean): string[][] {
  const { spellings } = conventionOf(spec);
  const type = `__typeof__(${entry.symbol})`;
  const [first, ...others] = spellings(called).map((name) =>
    isOwn ? `(${type} *)dlsym(RTLD_NEXT, "${name}")` : `plumbline_to_${name}`,
  );
  const [main = '', ...aliases] = spellings(exported).map((name) => `plumbline_as_${name}`);
  return [
    [
      ...(isOwn ? [] : spellings(called)).map(
        (name) => `extern ${type} plumbline_to_${name} __asm__("${name}") __attribute__((weak));`,
      ),
      ...spellings(exported).map((name) => `extern ${type} plumbline_as_${name} __asm__("${name}");`),
    ],
    [
      `${prototype({ ...entry, symbol: main })} {`,
      `  ${type} *plumbline_callee = ${first};`,
      ...others.map((other) => `  if (!plumbline_callee) plumbline_callee = ${other};`),
      `  if (!plumbline_callee) plumbline_lacking("${called}");`,
      `  ${forward(entry, 'plumbline_callee')}`,
      '}',
    ],
    ...aliases.map((symbol) => [`${prototype({ ...entry, symbol })} {`, `  ${forward(entry, main)}`, '}']),
  ];
}

function shimFile(spec: Spec, stem: string, purpose: string, library: string, bridges: Bridge[]): GeneratedFile {
  const { spellings } = conventionOf(spec);
  const own = new Set(bridges.flatMap(({ exported }) => spellings(exported)));
  const isOwn = ({ called }: Bridge) => spellings(called).some((name) => own.has(name));
  const swaps = bridges.some(isOwn);
  const usage = [
    `${purpose} Everything else comes from that library:`,
    `  cc -shared -fPIC -o lib${stem}.so ${stem}.c -Wl,--no-as-needed /path/to/${library}.so${swaps ? ' -ldl' : ''}`,
    ...(swaps ? ['Some names trade places, so a library that calls them itself needs -Wl,-Bsymbolic.'] : []),
  ];
  const text = paragraphs([
    comment([generatedNotice(spec), '', ...usage].join('\n')),
    [...(swaps ? ['#define _GNU_SOURCE', '#include <dlfcn.h>'] : []), '#include <stdio.h>', '#include <stdlib.h>'],
    [`#include "${headerPath(spec)}"`],
    bridges.length > 0 ? LACKING : [],
    ...bridges.flatMap((bridge) => wrappers(spec, bridge, isOwn(bridge))),
  ]);
  return { path: `${stem}.c`, role: 'migration', text };
}

const movedSymbols = (sides: Sides) => movedFunctions(sides).filter(({ entry }) => entry.signature.slot === undefined);

export function shim(sides: Sides): GeneratedFile {
  const bridges = movedSymbols(sides).map(({ from, entry }) => ({ entry, exported: entry.symbol, called: from }));
  const purpose = 'Exports the new names over a library that has the old ones.';
  return shimFile(sides.next, `${fileStem(sides.next)}_shim`, purpose, 'old', bridges);
}

export function reverseShim(sides: Sides): GeneratedFile {
  const bridges = movedSymbols(sides).map(({ from, entry }) => ({ entry, exported: from, called: entry.symbol }));
  const purpose =
    "Exports the old names over a library that has the new ones, for programs that are already compiled. Give it the old library's file name, or load it with LD_PRELOAD.";
  return shimFile(sides.next, `${fileStem(sides.next)}_reverse_shim`, purpose, 'new', bridges);
}
