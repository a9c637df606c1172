import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { needs, plumbline, scratch, sharedLibrary } from '../../../../test/tools.ts';
import { interfaceOf } from '../../../spec/environment.ts';
import { typeText } from '../../../spec/expression/types.ts';
import { hasModel } from '../../../spec/ruled.ts';
import { openNative } from '../../../targets/native/open-native.ts';
import { type Imported, importFiles } from '../import.ts';

beforeEach((context) => needs(context, 'castxml', 'cc'));

const HEADER = join(import.meta.dirname, 'fixtures/store.h');
const library = (faulty) => sharedLibrary([HEADER.replace(/h$/, 'c')], [`-DFAULTY=${faulty}`, '-w']);
let imported: Imported;
const store = () => (imported ??= importFiles([HEADER], []));

function signatures({ spec }) {
  const list = (parameters) => parameters.map(({ name, type }) => `${name}: ${typeText(type)}`).join(', ');
  return interfaceOf(spec).operations.map(({ name, inputs, outputs }) =>
    `${name}(${list(inputs)}) -> ${list(outputs)}`.trim(),
  );
}

function importText(text, defines = [], others = {}) {
  const folder = scratch({ 'a.h': text, ...others });
  return importFiles([join(folder, 'a.h')], [folder], defines);
}

test('the idioms of C become the types of a spec', () => {
  expect(signatures(store())).toEqual([
    'store_new() -> result: store',
    'store_free(s: store) ->',
    'store_put(s: store, key: int, data: bytes, flags: store_put_flags) ->',
    'store_get(s: store, key: int) -> value: bytes',
    'store_each(s: store, direction: store_direction, visit: store_visitor) ->',
    'store_get_stats(s: store) -> stats: store_stats',
    'store_save(s: store, path: string, fd: int) -> result: bool',
    'store_dot(n: int, x: List<double>, y: List<double>) -> result: double',
    'store_pipe_init() -> pipe: store_pipe',
    'store_pipe_run(pipe: store_pipe, next_in: bytes, avail_out: int) -> avail_in: int, next_out: bytes',
    'store_pipe_end(pipe: store_pipe) ->',
  ]);
  const { spec, yaml } = store();
  expect(spec).toMatchObject({
    version: '2.1',
    c: { constants: { STORE_LIMIT: 16 }, typedefs: { store_port_count: 'uint16' } },
  });
  expect(spec.errors.map(({ name, code }) => code ?? name)).toEqual([1, 2, 'FAILED']);
  expect(spec.enums.find(({ flags }) => flags).members.map(({ name }) => name)).toEqual(['STORE_KEEP', 'STORE_TWICE']);
  expect(yaml).toContain('destroys: s # guess: a destructor');
});

test('a comment above or below a function is its doc', () => {
  expect(store().spec.operations.flatMap(({ name, doc }) => (doc ? `${name}: ${doc}` : []))).toEqual([
    'store_new: Makes an empty store.',
    'store_put: Sets a key.',
    'store_get: Looks a key up. Gives 0 on success.',
    'store_get_stats: Fills in the counters.',
  ]);
});

test('each function that is left out is named with the reason', () => {
  expect(Object.fromEntries(store().leftOut.map(({ name, reason }) => [name.replace(/^_/, ' _'), reason]))).toEqual({
    store_log: 'it takes a variable number of arguments',
    store_vlog: 'the spec has no form for a va_list',
    store_print: "no imported function gives a FILE that is the caller's to keep",
    store_precise: 'the spec has no form for a long double',
    store_twice: 'it is inline, so the library has no symbol for it',
    store_spawn_helper: 'it may start a process',
    store_run: 'it may start a process',
    store_notify: 'it may signal a process',
    store_replicate: 'it may reach the network',
    store_merge: "no imported function gives a store_other that is the caller's to keep",
    ' __proto__': 'a spec cannot have its name',
  });
  expect(store().yaml).toContain('# Left out: it may start a process\n#   store_spawn_helper, store_run\n');
});

test("a struct has the compiler's layout, whatever is left out of it", () => {
  const driver = openNative(interfaceOf(store().spec), library(0));
  const stats = driver.bind('store_get_stats')(driver.bind('store_new')());
  expect(stats).toEqual({ count: 0, name: 'store', bytes: 2n ** 64n - 1n });
});

test('the spec runs unedited, and finds a crash on the faulty library alone', () => {
  const out = scratch();
  expect(plumbline(['import', HEADER, '--out', out]).status).toBe(0);
  plumbline([
    'run',
    out,
    '--lib',
    library(0),
    '--lib',
    library(1),
    '--calls',
    '3000',
    '--seed',
    '1',
    '--workers',
    '1',
    '--out',
    join(out, 'r'),
  ]);
  const [sound, faulty] = JSON.parse(readFileSync(join(out, 'r/results.json'), 'utf8')).targets;
  expect([sound.verdict, sound.findings]).toEqual(['conforms', []]);
  expect(faulty.findings.map(({ operation, kind }) => `${kind} in ${operation}`)).toEqual(['crash in store_each']);
});

test('the bindings and the skeleton of an imported spec compile, with the layout of the original', (context) => {
  needs(context, 'gfortran');
  const cwd = scratch({
    'layout.c': `#include "store.h"
      _Static_assert(sizeof(store_stats) == 32 && offsetof(store_stats, bytes) == 24 && offsetof(store_stats, name) == 16, "");
      int visitor(void *context, int key, const store_value *value) { return context && value->size == (size_t)key; }
      void use(store s, store_pipe pipe) { store_each(s, STORE_UP, visitor, pipe->next_out + pipe->avail_out); }`,
  });
  plumbline(['import', HEADER, '--out', '.'], { cwd });
  for (const language of ['c', 'fortran']) {
    const skeleton = language === 'c' ? ['--skeleton'] : [];
    expect(plumbline(['generate', '.', '--lang', language, ...skeleton, '--out', '.'], { cwd }).stderr).toBe('');
  }
  execFileSync('sh', ['-c', 'cc -Wall -Werror -fsyntax-only *.c && gfortran -Wall -Werror -fsyntax-only *.f90'], {
    cwd,
  });
});

test('--define and --include reach the compiler, and a header without functions stands for those that it includes', () => {
  const inner = { 'sub/b.h': '\ufeff#if WIDE\r\nlong f(FILE **unused);\r\n#else\r\nint g(void);\r\n#endif' };
  expect(signatures(importText('#include <sub/b.h>', [], inner))).toEqual(['g() -> result: int']);
  expect(importText('#include <sub/b.h>', ['WIDE=1'], inner).spec.operations[0].name).toBe('f');
});

test('a handle is opened before it is used, and dies with the one that it was made from', () => {
  const { spec } = importText(`typedef struct db db; typedef struct txn txn;
    int db_create(db **made); int db_set_size(db *d, int n); int db_open(db *d, const char *path); void db_close(db *d);
    int txn_begin(db *d, txn **made); void txn_abort(txn *t);`);
  expect(spec.operations.map(({ requires }) => requires.map(({ text }) => text).join(' && '))).toEqual([
    '',
    '',
    '!has(opened_db, d)',
    '',
    'has(opened_db, d) && len(live(txn)) == 0',
    '',
  ]);
  expect(spec.handles.map(({ belongsTo }) => belongsTo)).toEqual([undefined, ['db']]);
  expect(hasModel(spec)).toBe(false);
});

test('a comment tells the status convention, and memory that the library never gave is not freed', () => {
  const { spec, leftOut } = importText(`typedef struct { void *state; } writer;
    /** @returns 1 if the function succeeded, 0 on error. */

    int writer_init(writer *w);
    /** Gives -1 on error, and sets errno. */
    int writer_open(writer *w);
    void writer_mem_free(writer *w, void *memory);`);
  expect(spec.operations.map(({ inputs, c }) => [inputs.length, c])).toEqual([
    [0, { status: 'zero' }],
    [1, { status: 'negative', errno: true }],
  ]);
  expect(leftOut.map(({ name }) => name)).toEqual(['writer_mem_free']);
});

test('odd declarations and names cost only themselves', () => {
  const { spec, leftOut } = importText(`
    #define BROKEN (1 +
    #define HUGE (~0ULL)
    enum Map { error, out = 1LL << 40 };
    struct __attribute__((packed)) List { char c; int i; };
    struct node { struct node *next; int (*hooks[2])(int); int tail[]; };
    typedef int vector __attribute__((vector_size(16)));
    int old();
    int constructor(int result, int len, int, enum Map null, const struct List *calls);
    vector wide(_Complex double z);
    int (*chooser(int which))(int);
    int walk(const struct node *from);
    int cost$(void);`);
  expect(spec.operations.map(({ name }) => name)).toEqual(['old', 'constructor', 'chooser']);
  expect(leftOut.map(({ name }) => name)).toEqual(['wide', 'walk', 'cost$']);
});

test("a broken header gets the compiler's message, and nothing is written", () => {
  const cwd = scratch({ 'a.h': 'int f(void);\nint g(unknown x);\n' });
  const { status, stderr } = plumbline(['import', 'a.h', '--out', 'spec'], { cwd });
  expect([status, existsSync(join(cwd, 'spec'))]).toEqual([2, false]);
  expect(stderr).toContain("a.h:2:7: error: unknown type name 'unknown'");
});

test('without the front end, it says how to install it', () => {
  const { status, stderr } = plumbline(['import', HEADER, '--out', 'spec'], { env: { PATH: scratch() } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('apt install castxml')]);
});

test('`check` accepts names that differ in case, a status enum as a parameter, and a built-in function in the header', () => {
  const { yaml, spec } = importText(`
    enum status { X_OK, X_FULL, X_EMPTY };
    typedef enum { X_TRUE, X_NULL } x_kind;
    enum status x_put(x_kind kind);
    const char *x_explain(enum status code);
    int x_true(void), x_read(void), x_Read(void);
    static inline int x_up(int *n) { return __atomic_add_fetch(n, 1, 0); }`);
  expect(spec.operations.map(({ name }) => name)).toEqual(['x_put', 'x_explain', 'x_true', 'x_read', 'x_Read']);
  const checked = plumbline(['check', scratch({ 'spec.yaml': yaml })]);
  expect([checked.status, checked.stdout]).toEqual([0, expect.stringContaining('0 errors, 0 warnings')]);
});
