import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { plumbline, root, scratch } from './tools.ts';

const OPERATIONS = Array.from({ length: 400 }, (_, n) => `  operationNumber${n}: { in: { amount: int } }\n`).join('');

function project() {
  const cwd = scratch({
    'wide/spec.yaml': 'format: 1\nname: wide\nversion: "1"\ninclude: [part.yaml]\n',
    'wide/part.yaml': `operations:\n${OPERATIONS}`,
    'next.yaml': 'format: 1\nbase: wide\nversion: "2"\n',
  });
  const folder = join(cwd, 'cache/plumbline/specs');
  return {
    cwd,
    entries: () => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []),
    check: (spec = 'wide', env = {}) =>
      plumbline(['check', spec], { cwd, env: { XDG_CACHE_HOME: join(cwd, 'cache'), ...env } }),
  };
}

it('recalls a spec without writing its entry again, and says the same', () => {
  const { check, entries } = project();
  const first = check('imesh@1.2');
  const { ino } = statSync(entries()[0]);
  expect(first.stdout).toContain('unpaired-verb');
  expect(check('imesh@1.2')).toEqual(first);
  expect(entries().map((file) => statSync(file).ino)).toEqual([ino]);
});

it('has the bundled specs from the build, wherever that is moved, until one is edited', () => {
  const copy = join(scratch(), 'moved $& here');
  for (const part of ['bin', 'dist', 'specs', 'suites', 'package.json'])
    cpSync(join(root, part), join(copy, part), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  const cache = join(copy, 'cache');
  const load = (env = {}) => {
    const code = `import { loadSpec } from './dist/spec/load.js'; console.log(JSON.stringify(loadSpec('multiarray')))`;
    const options = { cwd: copy, env: { ...process.env, XDG_CACHE_HOME: cache, ...env }, encoding: 'utf8' };
    return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code], options));
  };
  expect(load()).toEqual(load({ PLUMBLINE_NO_CACHE: '1' }));
  expect(existsSync(cache)).toBe(false);

  const main = join(copy, 'specs/multiarray/spec.yaml');
  writeFileSync(main, readFileSync(main, 'utf8').replace('name: multiarray', 'name: edited'));
  expect(load().name).toBe('edited');
});

it('sees a change to an included file, and its removal', () => {
  const { cwd, check, entries } = project();
  expect(check().stdout).toContain('400 operations');
  expect(entries()).toHaveLength(1);
  appendFileSync(join(cwd, 'wide/part.yaml'), '  another: {}\n');
  expect(check().stdout).toContain('401 operations');
  rmSync(join(cwd, 'wide/part.yaml'));
  expect(check()).toMatchObject({ status: 2, stderr: expect.stringContaining('no such file') });
});

it('sees a folder that comes to hide a bundled base', () => {
  const { cwd, check } = project();
  writeFileSync(join(cwd, 'next.yaml'), 'format: 1\nbase: imesh\nversion: "2"\n');
  expect(check('next.yaml').stdout).toContain('imesh 2: 109 operations');
  cpSync(join(cwd, 'wide'), join(cwd, 'imesh'), { recursive: true });
  expect(check('next.yaml').stdout).toContain('wide 2: 400 operations');
});

it('replaces a damaged entry', () => {
  const { check, entries } = project();
  const first = check();
  const [entry] = entries();
  const whole = readFileSync(entry, 'latin1');
  writeFileSync(entry, whole.replaceAll('wide', 'wild'), 'latin1');
  expect(check()).toEqual(first);
  expect(readFileSync(entry, 'latin1')).not.toContain('wild');
});

it('does not trust an entry from an earlier build', () => {
  const { check, entries } = project();
  check();
  const { ino } = statSync(entries()[0]);
  // Like a build, this renews the time at which the file last changed.
  const built = join(root, 'dist/spec/cache.js');
  chmodSync(built, statSync(built).mode);
  check();
  expect(entries().map((file) => statSync(file).ino === ino)).toEqual([false]);
});

it('drops the oldest entries once it has 24', () => {
  const { check, entries } = project();
  check();
  const [first] = entries();
  const older = Array.from({ length: 23 }, (_, number) => `${first}${number}`);
  for (const [number, file] of older.entries()) {
    writeFileSync(file, '');
    utimesSync(file, number + 1, number + 1);
  }
  check('next.yaml');
  expect(entries()).toHaveLength(24);
  expect([first, ...older].filter((file) => !existsSync(file))).toEqual([older[0]]);
});

it('does without a cache that is switched off or cannot be written', () => {
  const { check, entries } = project();
  expect(check('wide', { PLUMBLINE_NO_CACHE: '1' }).status).toBe(0);
  expect(check('wide', { XDG_CACHE_HOME: join(root, 'package.json') })).toMatchObject({ status: 0, stderr: '' });
  expect(entries()).toEqual([]);
});
