/** C skeletons: a file for each class, and one for the functions outside any class. */
import { withExceptionObjects } from '../../../bindings/c/exception-objects.ts';
import { type Entry, entriesOf, hasMethods } from '../../../bindings/c/functions.ts';
import { comment, operationDoc, prototype } from '../../../bindings/c/names.ts';
import { classesOf } from '../../../bindings/classes.ts';
import { cTypeName } from '../../../bindings/conventions/c-type.ts';
import type { HandleType, Spec } from '../../../spec/spec.ts';
import { bodyOf, lifeCycle, runtimeHeaderPath, unfilledLines } from './c-calls.ts';
import { runtimeFiles } from './c-runtime.ts';
import { blockOf, locate, type Placement, pathBetween, type Skeleton, type Skeletons } from './skeleton.ts';

export function cSkeletons(given: Spec, placement: Placement): Skeletons {
  const spec = withExceptionObjects(given);
  const classes = classesOf(spec);
  const entries = entriesOf(spec);
  const written = hasMethods(spec) ? classes.written() : [];
  const free = entries.filter(({ type }) => !hasMethods(spec) || !type || type.kind === 'handle');

  function file(type: HandleType | undefined, body: Skeleton['parts']): Skeleton {
    const place = locate(spec, type, 'c', placement);
    const header = pathBetween([placement.skeletonFolder, place.path], [placement.out, runtimeHeaderPath(spec)]);
    const parts = [
      // Outside the output root, the compiler is told where that is: a build folder may be anywhere.
      `#include "${/^(\.\.\/)*\w+\.h$/.test(header) ? header : runtimeHeaderPath(spec)}"`,
      blockOf(spec, type, '_includes', ''),
      ...body,
    ];
    return { ...place, commentMark: '//', parts };
  }

  function definition(type: HandleType | undefined, entry: Entry): Skeleton['parts'] {
    const clears =
      !type && entry.parameters.find(({ argument }) => argument.role === 'exception' || argument.role === 'status');
    return [
      '',
      ...comment(operationDoc(entry.operation)),
      `${prototype(entry)} {`,
      ...(clears ? [`  *${clears.name} = 0;`] : []),
      blockOf(spec, type, entry.operation, '  ', unfilledLines(spec, entry)),
      '}',
    ];
  }

  const helpers = (type?: HandleType): Skeleton['parts'] => [
    '',
    '// Functions and variables of your own.',
    blockOf(spec, type, '_misc', ''),
  ];

  function classFile(type: HandleType): Skeleton {
    const name = cTypeName(spec, type);
    const depth = classes.chain(type).length - 1;
    return file(type, [
      '',
      ...comment(type.doc),
      ...[`struct ${name}__data {`, '  char plumbline_unused;', blockOf(spec, type, '_data', '  '), '};', ''],
      '/** The fields above for one object. They start as zero. */',
      `#define ${name}__get_data(self) ((struct ${name}__data *)plumbline_data(self, ${depth}, sizeof(struct ${name}__data)))`,
      ...helpers(type),
      ...(['_ctor', '_dtor'] as const).flatMap((stage) => [
        '',
        `${lifeCycle(spec, type, stage)} {`,
        blockOf(spec, type, stage, '  '),
        '}',
      ]),
      ...classes.bodies(type).flatMap((operation) => definition(type, bodyOf(spec, type, operation))),
    ]);
  }

  const functions =
    free.length > 0 ? [file(undefined, [...helpers(), ...free.flatMap((entry) => definition(undefined, entry))])] : [];
  return { skeletons: [...written.map(classFile), ...functions], glue: runtimeFiles(spec, entries, written) };
}
