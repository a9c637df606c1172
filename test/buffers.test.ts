import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { needs, plumbline, scratch, sharedLibrary } from './tools.ts';

const SPEC = `format: 1
name: log
version: "1"
source: log.h
c: { prefix: log_ }
instance: Log
handles: { Log: {} }
errors: { TOO_SMALL: 1 }
state: { items: List<int>, text: string }
rules:
  smallBuffer: { id: small, level: must, says: A short buffer is refused. }
  shortString: { id: short, level: must, says: A string stays in its buffer. }
operations:
  create:
    static: true
    out: { log: Log }
    cases: [{ id: create, level: must, says: It is empty., creates: [log] }]
  add:
    in: { item: int }
    cases: [{ id: add, level: must, says: It grows., then: { items: "[...items, item]", text: text + "é" } }]
  list:
    out: { all: { type: List<int>, c: { pass: buffer } } }
    cases: [{ id: list, level: must, says: It gives every item., returns: { all: items } }]
  vague:
    out: { all: { type: List<int>, c: { pass: buffer } } }
    cases: [{ id: vague, level: must, says: It gives as many., ensures: len(out.all) == len(items) }]
  both:
    out:
      marks: { type: string, c: { pass: buffer, length: 64 } }
      all: { type: List<int>, c: { pass: buffer } }
    cases: [{ id: both, level: must, says: It gives a mark for each too., returns: { marks: text, all: items } }]
`;

const LIBRARY = `#include <stdlib.h>
#include <string.h>
typedef struct { size_t count; int *items; } Log;
int log_create(Log **log) { *log = calloc(1, sizeof **log); return 0; }
int log_add(Log *log, int item) {
  log->items = realloc(log->items, (log->count + 1) * sizeof item);
  log->items[log->count++] = item;
  return 0;
}
int log_vague(Log *log, int *all, size_t room, size_t *count) {
  if (room < log->count) return 1;
  for (*count = 0; *count < log->count; ++*count) all[*count] = log->items[*count];
  return 0;
}
int log_list(Log *log, int *all, size_t room, size_t *count) {
  return log->count > MOST ? 1 : log_vague(log, all, room, count);
}
int log_both(Log *log, char *marks, size_t bytes, int *all, size_t room, size_t *count) {
  if (bytes <= 2 * log->count) return 1;
  for (size_t at = 0; at < log->count; at++) memcpy(marks + 2 * at, "é", 2);
  marks[2 * log->count] = 0;
  return log_vague(log, all, room, count);
}
`;

beforeEach((context) => needs(context, 'cc'));

const library = (most) => sharedLibrary([join(scratch({ 'log.c': LIBRARY }), 'log.c')], [`-DMOST=${most}`]);

function run(lib) {
  const cwd = scratch({ 'log.yaml': SPEC });
  plumbline(['run', 'log.yaml', '--lib', lib, '--seed', '1', '--workers', '1', '--out', 'out'], { cwd });
  const out = join(cwd, 'out');
  return { out, ...JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).targets[0] };
}

test("a right answer has room, however far it outgrows the caller's usual buffer", () => {
  expect(run(library(1e6))).toMatchObject({ verdict: 'conforms', findings: [] });
});

test('a defect past the usual buffer is found, and its reproducer gives the same room', () => {
  const faulty = library(1025);
  const { out, findings } = run(faulty);
  expect(findings.map(({ requirement }) => requirement)).toEqual(['list']);
  const program = join(out, 'reproducer');
  execFileSync('cc', [join(out, findings[0].reproducer), '-o', program, '-ldl']);
  expect([faulty, library(1e6)].map((lib) => spawnSync(program, [lib], { stdio: 'ignore' }).status)).toEqual([1, 0]);
});
