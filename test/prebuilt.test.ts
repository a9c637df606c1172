import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { plumbline, root, scratch } from './tools.ts';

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

it("keeps nothing of a user's spec, since what is kept would be executed", () => {
  const operations = Array.from({ length: 400 }, (_, n) => `  operationNumber${n}: { in: { amount: int } }\n`);
  const cwd = scratch({ 'wide.yaml': `format: 1\nname: wide\nversion: "1"\noperations:\n${operations.join('')}` });
  const cache = join(cwd, 'cache');
  expect(plumbline(['check', 'wide.yaml'], { cwd, env: { XDG_CACHE_HOME: cache } }).status).toBe(0);
  expect(existsSync(cache)).toBe(false);
});
