/** A native library in a worker: how it binds, how its memory and coverage are read, and how it dies. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { renderFinding } from '../harness/results/render/terminal-finding.ts';
import { runTarget } from '../harness/runner/run-target.ts';
import { loadSpec } from '../harness/spec/load.ts';
import { linkingOf } from '../harness/targets/native/linking.ts';
import { PLAIN } from '../harness/text/terminal-style.ts';
import { needs, root, scratch } from './tools.ts';

beforeEach((context) => needs(context, 'cc'));

const specFolder = (more = '') =>
  scratch({
    'spec.yaml': `format: 1\nname: it\nversion: "1"\nsource: the manual
operations:
  echo: { in: { x: int }, out: { result: int }, cases: [{ id: echo, level: must, says: It., returns: { result: x } }] }
${more}`,
  });
const plain = specFolder();
const churn = specFolder('churn: [{ id: bounded, level: must, says: No leak., cycle: ["echo(1)"] }]');

function build(source: string, flags: string[] = [], compiler = 'cc'): string {
  const name = compiler === 'g++' ? 'it.cpp' : 'it.c';
  const folder = scratch({ [name]: source });
  execFileSync(compiler, ['-shared', '-fPIC', '-g', '-w', '-o', 'libit.so', name, ...flags], { cwd: folder });
  return join(folder, 'libit.so');
}

const run = (file: string, folder = plain, env = {}) =>
  runTarget(
    { name: 'it', spec: loadSpec(folder), driver: { kind: 'lib', file }, env },
    { seed: 1, calls: folder === plain ? 300 : 20_000, workers: 1 },
  );

describe('binding', () => {
  it.for([[[]], [['-fsanitize=address']]])(
    "prefers a library's and its dependency's functions, with %j",
    async ([flags]) => {
      const dependency = build('int uv_version(void) { return 0; }');
      const source = `int adler32(int x) { return x; } int gamma(void) { return 0; } int uv_version(void);
      int echo(int x) { return adler32(x) + gamma() + uv_version(); }`;
      expect((await run(build(source, ['-fno-builtin', ...flags, dependency]))).verdict).toBe('conforms');
    },
  );

  it("lends no function of Node's, but still the mathematics of a library that lacks -lm", async () => {
    const borrower = build('int echo(int x) { return x + crc32(0, 0, 0); }');
    expect((await run(borrower)).startError).toContain('undefined symbol: crc32');
    const source = '#include <math.h>\nint echo(int x) { return x * cos(x - (volatile double){x}); }';
    expect((await run(build(source))).verdict).toBe('conforms');
  });

  it("gives C++ its streams, exceptions, a full stack and the user's environment, under a sanitizer", async (context) => {
    needs(context, 'g++');
    const source = `#include <iostream>
      #include <cstring>
      #include <unistd.h>
      static void fail(int depth) { char room[40]; memset(room, 0, 40); if (depth) fail(depth - 1); else throw 1; }
      static int fill(int x) { char room[5 << 20]; memset(room + sizeof room - 9000, 0, 9000); return room[0] = 0, x; }
      extern "C" int echo(int x) {
        std::cout << x << std::endl;
        try { fail(9); } catch (int) {}
        return environ && !getenv("LD_BIND_NOW") ? fill(x) : ~x;
      }`;
    expect(await run(build(source, ['-fsanitize=address'], 'g++'))).toMatchObject({
      verdict: 'conforms',
      findings: [],
    });
  });
});

describe('a check of memory', () => {
  const heap = (release: string) =>
    `#include <stdlib.h>\nvoid *volatile p; int echo(int x) { p = malloc(200); ${release} return x; }`;
  const pages = `#include <sys/mman.h>
    static int used;
    int echo(int x) { if (used++ % 16 == 0) mmap(0, 4096, 3, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0); return x; }`;
  const allocator = `void *__libc_malloc(unsigned long); void *malloc(unsigned long size) { return __libc_malloc(size); }
    int malloc_info(int options, void *stream) { return fputs("<malloc/>", stream); }`;

  it.for([
    [{ status: 'fail' }, 'finds a leak under a sanitizer', () => run(build(heap(''), ['-fsanitize=address']), churn)],
    [
      { status: 'pass' },
      'finds none where there is none under a sanitizer',
      () => run(build(heap('free(p);'), ['-fsanitize=address']), churn),
    ],
    [{ status: 'fail' }, 'finds a leak of mapped pages', () => run(build(pages), churn)],
    [
      { status: 'unexercised', reason: expect.stringContaining('cannot be measured') },
      'is unexercised with an unknown allocator',
      () => run(build(heap('')), churn, { LD_PRELOAD: build(allocator) }),
    ],
  ] as const)('$1', async ([expected, , result]) => {
    expect((await result()).requirements.find(({ id }) => id === 'bounded')).toMatchObject(expected);
  });
});

describe('coverage', () => {
  /** What each of four calls reaches, in a process of its own. */
  function reached(driver: object, env = process.env): number[][] {
    const script = `const { openDriver } = await import('${root}/dist/targets/open.js');
      const driver = await openDriver(${JSON.stringify(loadSpec(plain))}, ${JSON.stringify(driver)});
      driver.coverage();
      console.log(JSON.stringify([1, 2, 7, 1].map((x) => (driver.bind('echo')(x), driver.coverage().sort()))));`;
    return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { env, encoding: 'utf8' }));
  }

  function expectTelling(measure: () => number[][]): void {
    const [first, alike, other, again] = measure();
    expect(first.length).toBeGreaterThan(0);
    expect([alike, again]).toEqual([first, first]);
    expect(other.filter((id) => !first.includes(id))).not.toEqual([]);
    expect(measure()).toEqual([first, alike, other, again]);
  }

  it.for([
    ['gcc', '-fsanitize-coverage=trace-pc'],
    ['clang', '-fsanitize-coverage=trace-pc-guard'],
    ['clang', '-fsanitize=address,fuzzer-no-link'],
  ])('tells branches apart, alike in each process, with %s %s', ([compiler, flag], context) => {
    needs(context, compiler);
    const file = build('volatile int seen; int echo(int x) { if (x == 7) seen++; return x; }', [flag], compiler);
    const { linking, env } = linkingOf({ kind: 'lib', file }, process.env, scratch());
    expectTelling(() => reached({ kind: 'lib', file, linking }, env));
  });

  it('does so for a module, without its dependencies', () => {
    const folder = scratch({
      'it.mjs': `import other from 'other'; let seen = 0;
        export function echo(x) { other(x); if (x === 7) seen = seen + 1; return x; }`,
      'node_modules/other/index.js': 'module.exports = (x) => { if (x === 2) console.assert(true); };',
    });
    expectTelling(() => reached({ kind: 'module', file: join(folder, 'it.mjs'), coverage: true }));
  });
});

describe('a crash', () => {
  const source = `#include <stdlib.h>
    #include <string.h>
    static char *make(void) { return calloc(1, 8); }
    static void drop(char *it) { free(it); }
    static int measure(char *volatile it) { return strlen(it); }
    int echo(int x) { char *it = make(); drop(it); return x ? x : DEED; }`;
  const frame = (name: string, line: number) => ({ function: name, file: expect.stringMatching(/it\.c$/), line });

  it('has a backtrace with functions and lines, and its place is in the library', async () => {
    const result = await run(build(source, ['-DDEED=measure(0)']));
    expect(result.findings).toMatchObject([{ place: frame('measure', 5) }]);
    expect(result.findings[0].backtrace.slice(-2)).toMatchObject([frame('measure', 5), frame('echo', 6)]);
    expect(renderFinding(result.findings[0], undefined, PLAIN)).toMatch(/measure at \S*it.c:5\n +echo at \S*it.c:6\n/);
  });

  it("has the kind and the stacks of a sanitizer's report, whose runtime is found", async (context) => {
    needs(context, 'clang');
    const { findings } = await run(build(source, ['-DDEED=it[1]', '-fsanitize=address'], 'clang'));
    const stacks = [
      { title: 'freed here', frames: [frame('drop', 4), frame('echo', 6)] },
      { title: 'allocated here', frames: [frame('make', 3), frame('echo', 6)] },
    ];
    const sanitizer = { name: 'AddressSanitizer', kind: 'heap-use-after-free', stacks };
    expect(findings).toMatchObject([{ kind: 'crash', place: frame('echo', 6), sanitizer }]);
  });
});
