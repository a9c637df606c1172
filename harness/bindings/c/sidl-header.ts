/** What a header has under `sidl` beside types and methods: casts and arrays. */
import type { HandleType, Spec } from '../../spec/spec.ts';
import { cTypeName } from '../conventions/c-type.ts';
import type { SidlArray } from './functions.ts';
import { typeName } from './names.ts';

export function sidlPreamble(spec: Spec, arrays: SidlArray[]): string[] {
  const hasRoot = spec.handles.some((type) => cTypeName(spec, type) === 'sidl_BaseInterface');
  return [
    'typedef int sidl_bool;',
    ...(hasRoot ? [] : ['typedef struct sidl_BaseInterface__object *sidl_BaseInterface;']),
    ...arrays.map(({ prefix }) => `struct ${prefix};`),
  ];
}

/** Each gives a new reference, or NULL for an object of another type. */
export function castPrototypes(spec: Spec, type: HandleType): [string, string] {
  const name = cTypeName(spec, type);
  return [
    `${name} ${name}__cast(void *object, sidl_BaseInterface *_ex)`,
    `void *${name}__cast2(void *object, const char *type, sidl_BaseInterface *_ex)`,
  ];
}

/** The arguments of the macros that declare and define an array type: its prefix, and its element going out and in. */
export function arrayArguments(spec: Spec, { prefix, element }: SidlArray): string {
  const name = typeName(spec, element);
  return `${prefix}, ${name}, ${element.kind === 'string' ? 'const char *' : name}`;
}

const DECLARE_ARRAY = `/*
 * Arrays. Bounds are inclusive and axes count from 0. A bad read gives zero and a bad write does nothing. The caller
 * releases an array with deleteRef, and owns the strings and objects that it gets from one.
 */
#ifndef PLUMBLINE_DECLARE_ARRAY
#define PLUMBLINE_DECLARE_ARRAY(A, Out, In) \\
  struct A *A##_createCol(int32_t dimen, const int32_t lower[], const int32_t upper[]); \\
  struct A *A##_createRow(int32_t dimen, const int32_t lower[], const int32_t upper[]); \\
  struct A *A##_create1d(int32_t length); \\
  struct A *A##_create2dCol(int32_t rows, int32_t columns); \\
  struct A *A##_create2dRow(int32_t rows, int32_t columns); \\
  void A##_addRef(struct A *array); \\
  void A##_deleteRef(struct A *array); \\
  int32_t A##_dimen(const struct A *array); \\
  int32_t A##_lower(const struct A *array, int32_t axis); \\
  int32_t A##_upper(const struct A *array, int32_t axis); \\
  int32_t A##_length(const struct A *array, int32_t axis); \\
  Out A##_get(const struct A *array, const int32_t indices[]); \\
  Out A##_get1(const struct A *array, int32_t i); \\
  Out A##_get2(const struct A *array, int32_t i, int32_t j); \\
  void A##_set(struct A *array, const int32_t indices[], In value); \\
  void A##_set1(struct A *array, int32_t i, In value); \\
  void A##_set2(struct A *array, int32_t i, int32_t j, In value);
#endif`;

export function arrayDeclarations(spec: Spec, arrays: SidlArray[]): string[] {
  if (arrays.length === 0) return [];
  return [DECLARE_ARRAY, ...arrays.map((array) => `PLUMBLINE_DECLARE_ARRAY(${arrayArguments(spec, array)})`)];
}
