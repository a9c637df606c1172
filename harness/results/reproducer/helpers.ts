/** Picks the C helpers, variables and headers that a program uses, so that it has no others. */
import { GUARD_BYTES, POISON } from '../../targets/native/patterns.ts';
import { FUNCTIONS, VARIABLES } from './helper-source.ts';

const HEADERS: [header: string, neededBy: RegExp][] = [
  ['dlfcn.h', /./],
  ['errno.h', /\berrno\b/],
  ['malloc.h', /mallinfo2|mallopt|malloc_usable_size/],
  ['math.h', /isnan|NAN|INFINITY/],
  ['signal.h', /./],
  ['stdarg.h', /./],
  ['stdbool.h', /\bbool\b/],
  ['stdint.h', /./],
  ['stdio.h', /./],
  ['stdlib.h', /./],
  ['string.h', /./],
  ['sys/resource.h', /rlimit|rusage/],
  ['sys/stat.h', /struct stat/],
  ['unistd.h', /./],
];

const helpers = FUNCTIONS.trim()
  .split(/(?<=^\})\n\n/m)
  .map((text) => {
    const [, prototype = '', name = ''] = /^(static [^(]*?(\w+)\(.*) \{$/m.exec(text) ?? [];
    return { name, prototype, text };
  });

/** The names that a program's own variables have to keep clear of. */
export const HELPER_NAMES = [
  ...helpers.map(({ name }) => name),
  ...'argc argv callback cause in_step nth steps cycle err ex free growth handle i in_use lib main mark memset printf quiet returned strdup window windows'.split(
    ' ',
  ),
];

/** Code without its strings and comments, whose words call nothing. */
const bare = (code: string) => code.replace(/"(\\.|[^"\\])*"|\/\*.*?\*\//gs, '');

export function helpersFor(
  code: string,
  timeout: number,
): { preamble: string; prototypes: string; definitions: string } {
  let reached = bare(code);
  const used = new Set<(typeof helpers)[number]>();
  for (let count = -1; count < used.size; ) {
    count = used.size;
    for (const helper of helpers) {
      if (used.has(helper) || !new RegExp(`(?<![\\w.])${helper.name}[()]`).test(reached)) continue;
      used.add(helper);
      reached += bare(helper.text);
    }
  }
  const ordered = helpers.filter((helper) => used.has(helper));
  const variables = VARIABLES.split('\n').filter((line) => {
    const name = /^static .*?(\w+)[[;]/.exec(line)?.[1];
    return name === undefined || new RegExp(`\\b${name}\\b`).test(reached);
  });
  return {
    preamble: [
      '#define _GNU_SOURCE',
      ...HEADERS.filter(([, neededBy]) => neededBy.test(reached)).map(([header]) => `#include <${header}>`),
      '',
      `enum { TIMEOUT = ${Math.ceil(timeout)} /* seconds for one call */, GUARD = ${GUARD_BYTES}, POISON = ${POISON}, KEPT = 32 };`,
      'typedef void *handle;',
      ...(/\bcallback\b/.test(reached) ? ['typedef void (*callback)(void);'] : []),
      ...variables,
    ].join('\n'),
    prototypes: ordered.map(({ prototype }) => `${prototype};`).join('\n'),
    definitions: ordered.map(({ text }) => text).join('\n\n'),
  };
}
