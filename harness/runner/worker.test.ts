import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, it } from 'vitest';

it('imports no large package, since it starts often and a forking one compiles all that it imports', () => {
  const drivers = ['native/open-native', 'module/open-module', 'exec/exec-driver', 'aliased'];
  const entries = ['worker.ts', ...drivers.map((name) => `../drivers/${name}.ts`)];
  const files = new Set(entries.map((file) => resolve(import.meta.dirname, file)));
  const packages = new Set();
  for (const file of files) {
    for (const [, name] of readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?!type )[^;]*? from '([^']+)'/gm)) {
      if (name.startsWith('.')) files.add(resolve(dirname(file), name));
      else if (!name.startsWith('node:')) packages.add(name.split('/')[0]);
    }
  }
  expect([...packages].sort()).toEqual(['koffi', 'pure-rand']);
});
