/** Emits a spec's C header, in its convention. */
import type { HandleType, Spec } from '../../spec/spec.ts';
import { type GeneratedFile, generatedNotice } from '../generated-file.ts';
import { withExceptionObjects } from './exception-objects.ts';
import { arraysOf, type Entry, entriesOf, FREER_DOC, freersOf } from './functions.ts';
import { families, familyMacros, spellingMacros } from './itaps-header.ts';
import { comment, fileStem, headerPath, operationDoc, prototype } from './names.ts';
import { methodMacros, PODS_PREAMBLE, vtableDeclaration } from './pods-header.ts';
import { arrayDeclarations, castPrototypes, sidlPreamble } from './sidl-header.ts';
import { typeDeclarations } from './types.ts';

/** Joins lists of lines with an empty line between them. */
export function paragraphs(parts: string[][]): string {
  return `${parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function declarations(entries: Entry[]): string[][] {
  const exported = entries.filter(({ signature }) => signature.slot === undefined);
  const isOwn = ({ type, operation }: Entry): boolean => !type || type.name === operation.owner;
  return [
    ...exported.filter(isOwn).map((entry) => [...comment(operationDoc(entry.operation)), `${prototype(entry)};`]),
    exported.filter((entry) => !isOwn(entry)).map((entry) => `${prototype(entry)};`),
  ];
}

function typeSection(spec: Spec, type: HandleType, entries: Entry[]): string[][] {
  const own = entries.filter((entry) => entry.type === type);
  if (own.length === 0) return [];
  const casts = spec.convention === 'sidl' && type.kind !== 'handle' ? castPrototypes(spec, type) : [];
  return [
    [`/* ${type.name} */`],
    vtableDeclaration(spec, type, own),
    ...declarations(own),
    casts.map((line) => `${line};`),
  ];
}

function header(spec: Spec): string {
  const entries = entriesOf(spec);
  const arrays = arraysOf(spec, entries);
  const guard = `PLUMBLINE_${fileStem(spec).toUpperCase()}_H`;
  const preamble = {
    c: [],
    itaps: [...familyMacros(spec), spellingMacros(entries)],
    sidl: [sidlPreamble(spec, arrays)],
    pods: [PODS_PREAMBLE],
  };
  const body = paragraphs([
    ...preamble[spec.convention],
    ...typeDeclarations(spec),
    arrayDeclarations(spec, arrays),
    ...declarations(entries.filter(({ type }) => !type)),
    ...spec.handles.flatMap((type) => typeSection(spec, type, entries)),
    ...freersOf(spec, entries).map((name) => [
      ...comment(FREER_DOC),
      `void ${name}(${spec.convention === 'sidl' ? 'char' : 'void'} *pointer);`,
    ]),
    methodMacros(entries),
  ]);
  const includes = ['stdbool.h', 'stddef.h', 'stdint.h', ...(body.includes('ssize_t') ? ['sys/types.h'] : [])];
  return paragraphs([
    comment([generatedNotice(spec), spec.doc].filter(Boolean).join('\n\n')),
    [`#ifndef ${guard}`, `#define ${guard}`],
    includes.map((name) => `#include <${name}>`),
    ['#ifdef __cplusplus', 'extern "C" {', '#endif'],
    [body.trimEnd()],
    ['#ifdef __cplusplus', '}', '#endif'],
    ['#endif'],
  ]);
}

export function emitC(spec: Spec): GeneratedFile[] {
  const forwarding = `/* ${generatedNotice(spec)} */\n#include "${headerPath(spec)}"\n`;
  const others = spec.convention === 'itaps' ? families(spec).slice(1) : [];
  return [
    { path: headerPath(spec), role: 'header', text: header(withExceptionObjects(spec)) },
    ...others.map((family): GeneratedFile => ({ path: `${family}.h`, role: 'header', text: forwarding })),
  ];
}
