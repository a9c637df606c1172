import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, scratch } from '../../test/tools.ts';
import { InputError } from './input-error.ts';
import { writeAtomic } from './write-atomic.ts';

test('makes folders and leaves no temporary file', () => {
  const folder = scratch();
  expect(writeAtomic(join(folder, 'a/b/c.txt'), 'é')).toBe(true);
  expect(fs.readFileSync(join(folder, 'a/b/c.txt'), 'utf8')).toBe('é');
  expect(fs.readdirSync(join(folder, 'a/b'))).toEqual(['c.txt']);
});

test('an unchanged file keeps its modification time', () => {
  const file = join(scratch({ a: 'same' }), 'a');
  fs.utimesSync(file, 1000, 1000);
  expect(writeAtomic(file, 'same')).toBe(false);
  expect(fs.statSync(file).mtimeMs).toBe(1_000_000);
  expect(writeAtomic(file, 'sane')).toBe(true);
  expect(fs.readFileSync(file, 'utf8')).toBe('sane');
});

test('a replaced file keeps its mode, and a link to it stays a link', () => {
  const folder = scratch({ real: 'old' });
  fs.chmodSync(join(folder, 'real'), 0o750);
  fs.symlinkSync('real', join(folder, 'link'));
  writeAtomic(join(folder, 'link'), 'new');
  expect(fs.lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(join(folder, 'real'), 'utf8')).toBe('new');
  expect(fs.statSync(join(folder, 'real')).mode & 0o777).toBe(0o750);
});

test('names the cause when the path cannot be a file', () => {
  const folder = scratch({ file: '' });
  expect(() => writeAtomic(folder, 'x')).toThrow(new InputError(`Cannot write ${folder}: it is a folder.`));
  expect(() => writeAtomic(join(folder, 'file/a'), 'x')).toThrow(/a file stands where one of its folders should be/);
});

test('a write that runs out of room leaves the old file whole', () => {
  const folder = scratch({ a: 'old' });
  const script = `import { writeAtomic } from ${JSON.stringify(join(root, 'dist/text/write-atomic.js'))};
    try { writeAtomic('a', 'x'.repeat(100000)); } catch (error) { console.log(error.message); }`;
  const command = ['-c', 'ulimit -f 8; exec "$0" --input-type=module -e "$1"', process.execPath, script];
  const { stdout } = spawnSync('sh', command, { cwd: folder, encoding: 'utf8' });
  expect(stdout).toBe('Cannot write a: it would pass the limit on file size.\n');
  expect(fs.readdirSync(folder)).toEqual(['a']);
  expect(fs.readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
});
