import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { run } from '../dist/index.js';
import { conformanceOf } from '../harness/cli/api/conformance.ts';
import { needs, plumbline, scratch, sharedLibrary } from './tools.ts';

const any = (id: string, more = '') => `cases: [{ id: ${id}, level: must, says: It returns., ${more} }]`;
const specText = (body: string) => `format: 1\nname: it\nversion: "1"\nsource: the manual\n${body}`;
const settings = { seed: 1, calls: 800, workers: 1 };
const statuses = ({ requirements }) => Object.fromEntries(requirements.map(({ id, status }) => [id, status]));

const counter = specText(`instance: Counter
handles: { Counter: {} }
errors: { FULL: 1 }
operations:
  make: { static: true, out: { result: Counter }, ${any('make', 'creates: [result]')} }
  bump: { ${any('bump', 'mayFail: any')} }
  count: { out: { result: int }, ${any('count')} }
  third: { out: { result: double }, ${any('third')} }
  address: { out: { result: long }, ${any('address')} }
  share: { in: { parts: { type: int, from: "between(0, 9)" } }, out: { result: int }, ${any('share')} }
  release: { ${any('release', 'destroys: counter')} }`);
const counterInC = `#include <stdlib.h>
  int *make(void) { return calloc(1, sizeof(int)); }
  int bump(int *it) { if (*it == MOST) return 1; ++*it; return 0; }
  int count(int *it) { return *it; }
  double third(int *it) { return THIRD; }
  long address(int *it) { return (long)it; }
  int share(int *it, int parts) { return 100 / parts; }
  int release(int *it) { free(it); return 0; }`;

describe('a library with no model', () => {
  let [folder, old, next] = ['', '', ''];
  beforeAll(() => {
    folder = scratch({ 'spec.yaml': counter, 'it.c': counterInC });
  });
  const build = (context): void => {
    needs(context, 'cc');
    old ||= sharedLibrary([join(folder, 'it.c')], ['-DMOST=3', '-DTHIRD=1.0/3']);
    next ||= sharedLibrary([join(folder, 'it.c')], ['-DMOST=4', '-DTHIRD=1-2.0/3']);
  };

  it('is like itself, but for an address and the calls that crash it', async (context) => {
    build(context);
    const [target] = (await run(folder, { ...settings, lib: old, like: old })).targets;
    expect(target).toMatchObject({ verdict: 'conforms', findings: [] });
    expect(target.like).toMatchObject({
      unstable: [{ operation: 'address', output: 'result' }],
      rounded: [],
      outsideContract: [
        { operation: 'share', how: expect.stringContaining('SIGFPE'), example: expect.stringContaining('parts: 0') },
      ],
    });
  });

  it.for([
    ['new memory that happens to be zero', 'int *new = malloc(4000); return n == 3 && 7 / new[500] > 7;'],
    [
      'what an earlier call left in memory',
      'int *new = malloc(4000); if (new[500] == 3) abort(); new[500] = n; free(new); return 0;',
    ],
    ['reading from standard output', 'char byte; return n == 3 && read(1, &byte, 1) > 0;'],
  ])('is like itself where a call could die of %s', async ([, body], context) => {
    needs(context, 'cc');
    const own = scratch({
      'spec.yaml': specText(
        `operations: { risk: { in: { n: { type: int, from: "between(0, 9)" } }, ${any('risk')} } }`,
      ),
      'it.c': `#include <stdlib.h>\n#include <unistd.h>\nint risk(int n) { ${body} }`,
    });
    const lib = sharedLibrary([join(own, 'it.c')], ['-O0', '-w']);
    const [target] = (await run(own, { ...settings, lib, like: lib, timeout: 0.5 })).targets;
    expect(target).toMatchObject({ verdict: 'conforms', findings: [] });
  });

  it.for([
    ['a finding if the other only has a call that always kills it', 0, ['tick/crash/flaky']],
    ['no finding if the other dies in that way too', 1, []],
  ])('has a death that never recurs, which is %s', async ([, theirs, findings], context) => {
    needs(context, 'cc');
    const own = scratch({
      'spec.yaml': specText(`operations:
  tick: { ${any('tick')} }
  tock: { ${any('tock')} }
  share: { in: { parts: { type: int, from: "between(0, 9)" } }, out: { result: int }, ${any('share')} }`),
      // No sequence is long enough to get there by itself.
      'it.c': `#include <stdlib.h>
        static int calls;
        void tick(void) { if (OURS && ++calls == 150) abort(); }
        void tock(void) { if (THEIRS && ++calls == 150) abort(); }
        int share(int parts) { return 100 / parts; }`,
    });
    const [lib, like] = [
      ['-DOURS=1', '-DTHEIRS=0'],
      ['-DOURS=0', `-DTHEIRS=${theirs}`],
    ].map((flags) => sharedLibrary([join(own, 'it.c')], flags));
    const [target] = (await run(own, { ...settings, calls: 4000, lib, like })).targets;
    expect(target.findings.map(({ signature }) => signature)).toEqual(findings);
  });

  it('avoids only the objects of one maker, where those of another are sound', async (context) => {
    needs(context, 'cc');
    const own = scratch({
      'spec.yaml': specText(`handles: { Stream: {} }\noperations:
  reader: { out: { result: Stream }, ${any('reader', 'creates: [result]')} }
  writer: { out: { result: Stream }, ${any('writer', 'creates: [result]')} }
  endReader: { in: { it: Stream }, ${any('endReader', 'destroys: it')} }
  endWriter: { in: { it: Stream }, ${any('endWriter', 'destroys: it')} }`),
      'it.c': `#include <stdlib.h>
        static int *make(int kind) { int *it = malloc(4); *it = kind; return it; }
        int *reader(void) { return make(0); }
        int *writer(void) { return make(1); }
        void endReader(int *it) { if (*it != 0) abort(); free(it); }
        void endWriter(int *it) { if (*it != 1) abort(); free(it); }`,
    });
    const lib = sharedLibrary([join(own, 'it.c')]);
    const [target] = (await run(own, { ...settings, lib, like: lib })).targets;
    expect(target.verdict).toBe('conforms');
    expect(target.like.outsideContract).toMatchObject([{ operation: 'endReader' }, { operation: 'endWriter' }]);
  });

  it('is like itself where a call frees its argument, and differs where only the target does', async (context) => {
    needs(context, 'cc');
    const own = scratch({
      'spec.yaml': specText(`handles: { Item: {} }\noperations:
  make: { out: { result: Item }, ${any('make', 'creates: [result]')} }
  give: { in: { it: Item }, ${any('give')} }
  touch: { in: { it: Item }, ${any('touch')} }`),
      'it.c': `#include <stdlib.h>
        long *make(void) { return calloc(30, 8); }
        void give(long *it) { if (FREES) free(it); }
        void touch(long *it) { it[1]--; }`,
    });
    const [frees, keeps] = [1, 0].map((it) => sharedLibrary([join(own, 'it.c')], [`-DFREES=${it}`]));
    const [same] = (await run(own, { ...settings, lib: frees, like: frees })).targets;
    expect(same.findings).toEqual([]);
    expect(same.like.outsideContract).toContainEqual(
      expect.objectContaining({ operation: 'touch', how: expect.stringContaining('had freed') }),
    );
    const [worse] = (await run(own, { ...settings, lib: frees, like: keeps })).targets;
    const found = worse.findings.find(({ kind }) => kind === 'memory');
    expect(found.trace.map(({ operation }) => operation)).toEqual(['make', 'give', 'touch']);
    expect(found.flaky).toBeFalsy();
  });

  it('cannot reach the harness or the other through a made-up file descriptor', async (context) => {
    needs(context, 'cc');
    const own = scratch({
      'spec.yaml': specText(
        `operations: { dump: { in: { fd: { type: int, from: "between(3, 40)" } }, ${any('dump')} } }`,
      ),
      'it.c': `#include <sys/stat.h>
        #include <unistd.h>
        void dump(int fd) {
          struct stat it;
          if (fd > 2 && !fstat(fd, &it) && (S_ISREG(it.st_mode) || !it.st_nlink)) write(fd, "garbage", 7);
        }`,
    });
    const lib = sharedLibrary([join(own, 'it.c')]);
    const [target] = (await run(own, { ...settings, lib, like: lib })).targets;
    expect(target).toMatchObject({ verdict: 'conforms', like: { outsideContract: [] } });
  });

  it('stays in step with another that dies between two calls', async (context) => {
    needs(context, 'cc');
    const own = scratch({
      'spec.yaml': specText(`operations: { echo: { in: { n: int }, out: { result: int }, ${any('echo')} } }`),
      'it.c': `#include <sys/time.h>
        #include <unistd.h>
        int echo(int n) {
          static int calls;
          if (++calls == 150 && DIES) setitimer(ITIMER_REAL, &(struct itimerval){{0}, {0, 5000}}, 0);
          if (calls == 150 && !DIES) usleep(50000);
          return n;
        }`,
    });
    const [like, lib] = [1, 0].map((it) => sharedLibrary([join(own, 'it.c')], [`-DDIES=${it}`]));
    const [target] = (await run(own, { ...settings, lib, like })).targets;
    expect(target.findings).toEqual([]);
    expect(target.like.unstable).toEqual([]);
    expect(target.like.outsideContract).toMatchObject([{ how: expect.stringContaining('SIGALRM') }]);
  });

  it('gives the shortest trace on which two differ, which replays', (context) => {
    build(context);
    const flags = ['--lib', next, '--like', old, '--seed', '1', '--calls', '800', '--workers', '1', '--out', 'out'];
    const cwd = scratch();
    const { status, stdout } = plumbline(['run', folder, ...flags], { cwd });
    const [{ findings, like }] = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')).targets;
    expect(status).toBe(1);
    expect(findings).toMatchObject([{ operation: 'bump', expected: 'error FULL', actual: 'success' }]);
    expect(findings[0].trace.map(({ operation }) => operation).join()).toBe('make,bump,bump,bump,bump');
    expect(like.rounded).toEqual([{ operation: 'third', output: 'result' }]);
    expect(stdout).toMatch(/outside the contract +make\(\).*share/);
    const replay = join('out', findings[0].replayFile);
    expect(plumbline(['replay', replay], { cwd }).status).toBe(1);
    expect(plumbline(['replay', replay, '--lib', old], { cwd }).status).toBe(0);
  });

  it('is not blamed for a call on which the other hangs', async (context) => {
    needs(context, 'cc');
    const waits = scratch({
      'spec.yaml': specText(`operations: { linger: { in: { forever: bool }, ${any('linger')} } }`),
      'it.c': '#include <unistd.h>\nint linger(int forever) { return forever && pause(); }',
    });
    const lib = sharedLibrary([join(waits, 'it.c')]);
    const [target] = (await run(waits, { ...settings, calls: 100, lib, like: lib, timeout: 0.2 })).targets;
    expect(target).toMatchObject({
      verdict: 'conforms',
      like: { outsideContract: [{ how: expect.stringContaining('no answer') }] },
    });
  });

  it('is compared with a module, which lacks an operation', async (context) => {
    build(context);
    const port = `export const make = () => ({ n: 0 }), count = (it) => it.n, third = () => 1 / 3, release = () => {};
      export const share = (it, parts) => { if (parts === 0) throw new Error('none'); return Math.round(100 / parts); };
      export function bump(it) { if (it.n === 3) throw { code: 'FULL' }; it.n++; }`;
    const like = join(scratch({ 'port.mjs': port }), 'port.mjs');
    const [target] = (await run(folder, { ...settings, lib: old, like })).targets;
    expect(statuses(target)).toMatchObject({ bump: 'pass', share: 'fail', address: 'unexercised' });
    expect(target.findings).toMatchObject([{ expected: '17', actual: '16' }]);
    expect(target.like.outsideContract.map(({ how }) => how).sort()).toEqual([
      'it lacks the operation',
      expect.stringContaining('it threw Error: none'),
    ]);
  });
});

describe('modules', () => {
  const spec = specText(`handles: { Node: {} }
operations:
  make: { out: { result: Node }, ${any('make', 'creates: [result]')} }
  larger: { in: { a: Node, b: Node }, out: { result: Node }, ${any('larger')} }
  sign: { in: { x: int }, out: { result: int }, ${any('sign', 'returns: { result: { oneOf: "[-1, 0, 1]" } }')} }
  coin: { out: { result: bool }, ${any('coin')} }
  nothing: { out: { result: int }, ${any('nothing')} }`);
  const source = `export const make = () => ({}), coin = () => Math.random() < 0.5, nothing = () => undefined;
    export const larger = (a, b) => (process.env.OTHER ? b : a), sign = (x) => (process.env.OTHER ? 7 : 1);`;

  it('are told apart by their handles, and not where a rule decides or both stray from the declared type', async () => {
    const suite = `format: 1\nspec: spec.yaml\ntargets:\n  it: { module: it.mjs, like: { module: it.mjs, env: { OTHER: 1 } } }`;
    const folder = scratch({ 'spec.yaml': spec, 'it.mjs': source, 'suite.yaml': suite });
    const [target] = (await run(join(folder, 'suite.yaml'), settings)).targets;
    expect(statuses(target)).toEqual({ make: 'pass', larger: 'fail', sign: 'pass', coin: 'pass', nothing: 'pass' });
    expect(target.findings.map(({ expected, actual }) => [expected, actual].sort())).toEqual([['node1', 'node2']]);
    expect(target.like.unstable).toEqual([{ operation: 'coin', output: 'result' }]);
  });

  it("are compared in a test's own process too", async () => {
    const folder = scratch({ 'spec.yaml': spec, 'it.mjs': source });
    const implementation = { make: () => ({}), larger: (a) => a, sign: () => 0, coin: () => true, nothing: () => 1 };
    const { findings } = await conformanceOf({
      ...settings,
      spec: folder,
      implementation,
      like: join(folder, 'it.mjs'),
    }).check();
    expect(findings).toMatchObject([{ operation: 'nothing', expected: 'undefined', actual: 'success, with 1' }]);
  });

  it('are told apart at the call after which several others differ', async () => {
    const query = (name: string) => `${name}: { out: { result: int }, ${any(name)} }`;
    const sums = specText(`instance: Sum\nhandles: { Sum: {} }\noperations:
  make: { static: true, out: { result: Sum }, ${any('make', 'creates: [result]')} }
  add: { in: { x: { type: int, from: "between(0, 9)" } }, ${any('add')} }
  ${['once', 'twice', 'thrice'].map(query).join('\n  ')}`);
    const sum = (x: string) => `export const make = () => [0], add = (it, x) => void (it[0] += ${x});
      export const once = ([n]) => n, twice = ([n]) => 2 * n, thrice = ([n]) => 3 * n;`;
    const folder = scratch({ 'spec.yaml': sums, 'old.mjs': sum('x'), 'new.mjs': sum('x % 8') });
    const files = { module: join(folder, 'new.mjs'), like: join(folder, 'old.mjs') };
    const [target] = (await run(folder, { ...settings, ...files })).targets;
    expect(target.findings.map(({ signature, trace }) => [signature, trace.length])).toEqual([['add/state', 3]]);
  });

  it('cannot be compared with what does not load', async () => {
    const folder = scratch({ 'spec.yaml': spec, 'it.mjs': source });
    const [target] = (await run(folder, { ...settings, module: join(folder, 'it.mjs'), like: 'absent.js' })).targets;
    expect(target.startError).toMatch(/^absent.js cannot serve for --like. The module .* does not exist/);
  });
});
