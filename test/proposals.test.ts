import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readBaseline } from '../harness/results/baseline/file.ts';
import { renamedBaseline } from '../harness/results/baseline/rename.ts';
import { proposal, SHELF, shelfFolder } from '../harness/spec/fixtures/shelf.ts';
import { loadSpec } from '../harness/spec/load.ts';
import { needs, plumbline, root, scratch, sharedLibrary } from './tools.ts';

const OLD_MODULE = readFileSync(join(root, 'harness/spec/fixtures/shelf-module.js'), 'utf8');
const QUICK = ['--seed', '1', '--calls', '1500', '--workers', '1'];
const SWAP = 'rename: { operations/count: room, operations/room: count }';
const RENAMES = `rename:
      operations/weigh: inspect
      operations/weigh/out/weight: mass
      operations/createBox: createCrate
      operations/destroyBox: destroyCrate
      handles/Box: Crate
      enums/Colour/RED: SCARLET
      errors/FULL: NO_ROOM
      requirements/box.weigh: crate.inspect`;

const propose = (changes, ...flags) =>
  plumbline(['propose', 'proposal.yaml', ...flags], { cwd: shelfFolder(changes, { 'old.mjs': OLD_MODULE }) });

describe('propose', () => {
  it.each([
    ['onto an existing name', 'count: room', 2, /the name `room` is taken by the operation/],
    ['onto another case', 'count: Room', 2, /proposal.yaml:5:33: error: .*differ only in case/],
    ['of nothing', 'cuont: total', 2, /`operations\/cuont` does not exist/],
    [
      'past the limit',
      'count: countEveryBoxThatIsOnIt123',
      1,
      /added +`shelf_\w+` has 32 characters, and the limit is 31/,
    ],
  ])('calls out a rename %s', (_, rename, status, expected) => {
    const result = propose([`rename: { operations/${rename} }`]);
    expect(result.stdout + result.stderr).toMatch(expected);
    expect(result.status).toBe(status);
  });

  it('calls out a requirement that changes beside a rename, in Markdown that stays text', () => {
    const says = 'set: { requirements/box.full/level: must, title: x }';
    const cwd = shelfFolder([], { 'mixed.yaml': `${proposal([SWAP, says])}title: "<b>a | [b](c)"\n` });
    const { stdout } = plumbline(['propose', 'mixed.yaml', '--markdown'], { cwd });
    expect(stdout).toContain('| ok | ok | **stricter** | requirement box.full is changed |');
    expect(stdout).toContain('This is more than a rename: it also changes box.full.');
    expect(stdout).toContain('\\<b\\>a \\| \\[b\\](c)');
  });

  it('finds the uses of an inherited method and of a changed signature', () => {
    const cwd = scratch({
      'spec.yaml': `format: 1
name: zoo
version: "1"
convention: sidl
handles:
  Pet: { kind: interface, package: zoo }
  Cat: { kind: class, package: zoo, extends: Pet }
operations:
  Pet_feed: { owner: Pet, method: feed }
  Cat_purr: { owner: Cat, method: purr }
`,
      'proposal.yaml': proposal([
        'rename: { operations/Pet_feed: Pet_serve }',
        'add: { operations/Cat_purr/in/n: int }',
      ]),
      'src/a.f': '      call zoo_Cat_feed_f(cat, ex)\n      call zoo_Cat_purr_f(cat, ex)\n',
    });
    const { sources } = JSON.parse(
      plumbline(['propose', 'proposal.yaml', '--sources', 'src', '--json'], { cwd }).stdout,
    );
    expect(sources.uses).toMatchObject([
      { name: 'zoo_Cat_feed', replacement: 'zoo_Cat_serve' },
      { name: 'zoo_Cat_purr' },
    ]);
  });

  it('says which files `--sources` searches when it finds none of them', () => {
    const searched = (files) =>
      plumbline(['propose', 'proposal.yaml', '--sources', 'src'], { cwd: shelfFolder([SWAP], files) }).stdout;
    expect(searched({ 'src/a.rs': '' })).toContain('Only C, C++, Fortran, TypeScript and Python files are searched.');
    expect(searched({ 'src/a.c': '' })).toMatch(/0 of 1 file\.\n(?!\s*Only)/);
  });

  it('writes no shim beside skeletons, which define the same functions', () => {
    const cwd = shelfFolder(['rename: { operations/count: total }']);
    plumbline(['generate', 'proposal.yaml', '--lang', 'c', '--out', 'gen', '--skeleton'], { cwd });
    expect(readdirSync(join(cwd, 'gen')).filter((name) => /shim|aliases/.test(name))).toEqual([
      'shelf_aliases.h',
      'shelf_reverse_shim.c',
    ]);
  });

  it('says what a `set` may have meant', () => {
    expect(propose(['set: { defs/capacty: 8 }'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Did you mean `capacity`?'),
    });
  });

  it('exits with 0 when nothing breaks', () => {
    expect(propose(['deprecate: { operations/room: Use count. }']).status).toBe(0);
  });

  it('finds the same verdicts through aliases, a failure and a swap included', () => {
    const { targets } = JSON.parse(propose([RENAMES, SWAP], '--module', 'old.mjs', '--json', ...QUICK).stdout);
    expect(targets).toMatchObject([
      { lacks: ['createCrate', 'destroyCrate', 'inspect'], same: true, verdicts: { before: 'fails', after: 'fails' } },
    ]);
  });

  it('says why an operation goes missing, and which error a module has to rename', () => {
    const changes = ['add: { operations/room/in/deep: bool }', 'rename: { errors/FULL: NO_ROOM }'];
    const { stdout } = propose(changes, '--module', 'old.mjs', ...QUICK);
    expect(stdout).toContain('needs the new signature of room, which aliases cannot bridge');
    expect(stdout).toContain('has to throw NO_ROOM in place of FULL');
    expect(stdout).not.toContain('lacks no new symbol');
  });

  it('shows which verdicts a change in behaviour moves', () => {
    const { targets } = JSON.parse(
      propose(
        ['set: { requirements/shelf.room/returns/count: 3 }'],
        '--module',
        'old.mjs',
        '--json',
        ...QUICK,
        '--calls',
        '6000',
      ).stdout,
    );
    expect(targets[0].differences).toContainEqual({ requirement: 'shelf.room', before: 'pass', after: 'fail' });
  });
});

it('keeps a known failure known under a proposal, and after it is adopted', () => {
  const renamed = OLD_MODULE.replace('weigh =', 'inspect =')
    .replaceAll('Box', 'Crate')
    .replace('FULL', 'NO_ROOM')
    .replace('{ weight:', '{ mass:');
  const adopted = proposal([RENAMES]).replace(/rationale.*\n/, '');
  const cwd = shelfFolder([RENAMES], { 'shelf.mjs': OLD_MODULE, 'adopted.yaml': adopted });
  const run = (spec, ...flags) =>
    plumbline(['run', spec, '--module', 'shelf.mjs', '--baseline', 'known.yaml', ...QUICK, ...flags], { cwd });
  run('spec.yaml', '--update-baseline');
  expect(readFileSync(join(cwd, 'known.yaml'), 'utf8')).toContain('requirement: box.weigh');
  writeFileSync(join(cwd, 'shelf.mjs'), renamed);
  expect(run('spec.yaml', '--proposal', 'proposal.yaml').status).toBe(0);
  expect(run('spec.yaml', '--proposal', 'proposal.yaml', '--update-baseline').status).toBe(2);
  plumbline(['propose', 'proposal.yaml', '--migrate-baseline', 'known.yaml'], { cwd });
  expect(readFileSync(join(cwd, 'known.yaml'), 'utf8')).toContain('requirement: crate.inspect');
  expect(run('adopted.yaml').status).toBe(0);
});

it.each(['known.yaml', 'known.json'])('migrates %s across a swap only once', (file) => {
  const known = { format: 1, spec: 'shelf', targets: { old: { lacks: ['count'] } } };
  const cwd = shelfFolder([SWAP], { [file]: JSON.stringify(known) });
  const migrate = () => plumbline(['propose', 'proposal.yaml', '--migrate-baseline', file], { cwd }).stdout;
  expect(migrate()).toContain('now has the new names');
  expect(migrate()).toContain('is left as it is');
  const proposed = loadSpec('proposal.yaml', { cwd });
  for (const spec of [loadSpec('spec.yaml', { cwd }), proposed])
    expect(renamedBaseline(readBaseline(join(cwd, file)), () => spec).targets.old.lacks).toEqual(['room']);
});

describe('migration files', () => {
  const generate = (language, files) => {
    const types = 'rename: { structs/Size: Extent, structs/Size/fields/width: breadth }';
    const cwd = shelfFolder([RENAMES, SWAP, types], files);
    const result = plumbline(
      ['generate', 'spec.yaml', '--proposal', 'proposal.yaml', '--lang', language, '--out', '.'],
      { cwd },
    );
    expect(result.stderr).toBe('');
    return cwd;
  };

  it('let an old C client call an old library through the new names, and trade swapped ones', (context) => {
    needs(context, 'cc');
    const cwd = generate('c', {
      'old.c': `int shelf_count(void *s, int *n) { *n = 1; return 0; }
        int shelf_room(void *s, int *n) { *n = 2; return 0; }
        int shelf_createBox(void *s, int colour, int weight, void **box) { return weight; }`,
      'client.c': `#include <stdio.h>
        #include "shelf_aliases.h"
        int main(void) {
          shelf_Box box;
          int count, room;
          shelf_count(NULL, &count), shelf_room(NULL, &room);
          printf("%d %d %d", count, room, shelf_createBox(NULL, shelf_Colour_RED, 1, &box) == shelf_FULL);
        }`,
    });
    const old = sharedLibrary([join(cwd, 'old.c')]);
    const shim = sharedLibrary([join(cwd, 'shelf_shim.c')], ['-Wall', '-Werror', '-Wl,--no-as-needed', old, '-ldl']);
    execFileSync('cc', ['-Wno-deprecated-declarations', '-Werror', 'client.c', shim, '-o', 'client'], { cwd });
    expect(execFileSync(join(cwd, 'client'), { encoding: 'utf8' })).toBe('2 1 1');
  });

  it('let a compiled program run on a library with the new names, swapped ones too', (context) => {
    needs(context, 'cc');
    const library = (count, room, weigh) => `int shelf_${count}(void *s, int *n) { *n = 1; return 0; }
      int shelf_${room}(void *s, int *n) { *n = 2; return 0; }
      int shelf_${weigh}(void *s, void *box, int *n, _Bool *red) { *n = 3; return 0; }`;
    const cwd = generate('c', {
      'old.c': library('count', 'room', 'weigh'),
      'new.c': library('room', 'count', 'inspect'),
      'client.c': `#include <stdio.h>
        int shelf_count(void *, int *), shelf_room(void *, int *), shelf_weigh(void *, void *, int *, _Bool *);
        int main(void) {
          int count, room, weight;
          shelf_count(NULL, &count), shelf_room(NULL, &room), shelf_weigh(NULL, NULL, &weight, NULL);
          printf("%d %d %d", count, room, weight);
        }`,
    });
    const script = `cc -shared -fPIC -o libshelf.so old.c && cc -o client client.c "$PWD/libshelf.so" && ./client
      cc -shared -fPIC -o libnew.so new.c
      cc -Wall -Werror -O2 -shared -fPIC -o libshelf.so shelf_reverse_shim.c -Wl,--no-as-needed "$PWD/libnew.so" -ldl
      echo && ./client`;
    expect(execFileSync('sh', ['-ec', script], { cwd, encoding: 'utf8' })).toBe('1 2 3\n1 2 3');
  });

  it('let an old Fortran program compile as it is, with a warning', (context) => {
    needs(context, 'gfortran', 'cc');
    const cwd = generate('fortran', {
      'new.c': 'int shelf_destroyCrate(void *s, void *box) { return 1; }',
      'main.f90': `use shelf
        type(shelf_Size) :: size
        print '(L1, I2)', shelf_destroyBox(c_null_ptr, c_null_ptr) == shelf_FULL, shelf_Colour_RED
        end`,
    });
    const { stderr } = spawnSync('gfortran', ['-o', 'main', 'shelf.f90', 'main.f90', 'new.c'], {
      cwd,
      encoding: 'utf8',
    });
    expect(stderr).toMatch(/shelf_destroybox.* is deprecated/);
    expect(execFileSync(join(cwd, 'main'), { encoding: 'utf8' })).toBe('T 0\n');
  });

  it('let old Python use the new bindings, with warnings', (context) => {
    needs(context, 'python3');
    const cwd = generate('python', {
      'main.py': `from shelf_aliases import Colour, FullError, Implementation, Size
class Old(Implementation):
    def weigh(self, shelf, box): return 7
class New(Implementation):
    def inspect(self, shelf, box): return 8
print(Old().inspect(0, 0), New().weigh(0, 0), FullError.code, Size(width=2, colour=Colour.RED).width)`,
    });
    const { stdout, stderr } = spawnSync('python3', ['main.py'], { cwd, encoding: 'utf8' });
    expect([stdout, stderr]).toEqual(['7 8 NO_ROOM 2\n', expect.stringContaining('weigh is deprecated: use inspect')]);
  });

  it('are the same after the proposal is adopted', () => {
    const cwd = generate('c', {});
    const files = () =>
      ['aliases.h', 'shim.c', 'reverse_shim.c'].map((end) => readFileSync(join(cwd, `shelf_${end}`), 'utf8'));
    const before = files();
    expect(plumbline(['apply', 'proposal.yaml'], { cwd }).status).toBe(0);
    expect(plumbline(['generate', 'proposal.yaml', '--lang', 'c', '--out', '.'], { cwd }).status).toBe(0);
    expect(files()).toEqual(before);
  });

  it('let an old TypeScript caller and an old implementation meet over the new bindings', () => {
    const cwd = generate('ts', {
      'package.json': '{ "type": "module" }',
      'main.ts': `import { type Box, Colour, createClient, driverOf, FullError, fromOldNames, withOldNames } from './shelf-aliases.js';
        declare const console: { log(...values: unknown[]): void };
        const Own = class FullError extends Error {};
        const refusals: unknown[] = [{ code: 'FULL' }, { code: 1 }, { name: 'FULL' }, new (class extends Own {})(), new Error()];
        const old = { create: () => ({}), count: () => 1, weigh: () => ({ weight: 7, red: true }), createBox() { throw refusals.shift(); } };
        const client = withOldNames(createClient(driverOf(fromOldNames(old))));
        const isFull = () => {
          try {
            const box: Box = client.createBox(client.create(), 1, Colour.RED);
            return box;
          } catch (error) {
            return error instanceof FullError;
          }
        };
        console.log([...refusals].map(isFull).join(), Colour.RED, client.room(client.create()));
        const { weight, mass } = client.weigh(client.create(), {} as Box);
        console.log(weight + mass);`,
    });
    const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022', '--outDir', 'out'];
    execFileSync(join(root, 'node_modules/.bin/tsc'), [...flags, 'main.ts'], { cwd });
    expect(execFileSync(process.execPath, ['out/main.js'], { cwd, encoding: 'utf8', env: {} })).toBe(
      'true,true,true,true,false 0 1\n14\n',
    );
  });
});

it('diffs a revision of several files from a linked worktree, and changes nothing', (context) => {
  needs(context, 'git');
  const [head, operations] = SHELF.split(/^(?=operations:)/m);
  const main = scratch({
    'my specs/shelf/spec.yaml': `${head}include: parts/é.yaml\n`,
    'my specs/shelf/parts/é.yaml': operations,
  });
  const git = (cwd, ...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  git(main, 'init', '-b', 'release/1.0');
  git(main, 'add', '.');
  git(main, 'commit', '--no-gpg-sign', '-m', 'Add the spec');
  const linked = join(scratch(), 'linked');
  git(main, 'worktree', 'add', '-b', 'work', linked);
  writeFileSync(join(linked, 'my specs/shelf/parts/é.yaml'), operations.replace('  room:', '  space:'));
  const state = () => git(linked, 'status', '--porcelain', '--ignored') + git(linked, 'worktree', 'list');
  const before = state();

  const cwd = join(linked, 'my specs');
  const result = plumbline(['diff', 'release/1.0:my specs/shelf', 'shelf'], { cwd });
  expect(result.stdout).toContain('operation `room` may have been renamed to `space`');
  expect(result.status).toBe(1);
  expect(plumbline(['diff', 'release/1.0:./shelf', 'HEAD:my specs/shelf/spec.yaml'], { cwd }).status).toBe(0);
  expect(plumbline(['diff', 'nope:shelf', 'shelf'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no revision `nope`'),
  });
  expect(state()).toBe(before);
});

it("carries a requirement's rename into a suite's programs, whose findings replay from where the run was", () => {
  const programs = { unit: { command: 'cat tap', requirements: { heavy: 'box.weigh' } } };
  const cwd = shelfFolder([RENAMES], {
    'ci/suite.yaml': JSON.stringify({ format: 1, spec: '../spec.yaml', programs }),
    'ci/tap': '1..2\nok 1 - heavy\nnot ok 2 - box.weigh\n',
  });
  expect(plumbline(['run', 'ci/suite.yaml', '--proposal', 'proposal.yaml', '--out', 'out'], { cwd }).status).toBe(1);
  const [{ requirements, findings }] = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')).targets;
  expect(requirements[0]).toMatchObject({ id: 'crate.inspect', checks: 2 });
  expect(execFileSync('sh', ['-c', findings[0].replay], { cwd, encoding: 'utf8' })).toContain('not ok 2');
});
