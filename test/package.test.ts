import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import * as api from '../harness/index.ts';
import { needs, root, scratch } from './tools.ts';

// npm passes its own settings down to a script, and they would steer these installs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|userconfig))/.test(name)),
);
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const install = (cwd: string, ...args: string[]) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
const quick = ['--calls', '1500', '--workers', '1'];

/** The project as a fresh clone has it, with nothing built. */
let source: string;
beforeAll(() => {
  source = scratch();
  const files = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z').split('\0');
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(source, file));
});

it('works from a tarball in a project, with its API and without tests', () => {
  const packing = scratch();
  const [{ filename, files }] = JSON.parse(run(source, 'npm', 'pack', '--json', '--pack-destination', packing));
  const paths = files.map((file) => file.path);
  expect(paths).toContain('specs/imesh/spec.yaml');
  expect(paths).toContain('docs/report.png');
  expect(paths.filter((path) => /\.test\.|fixtures|^test\/|faults\/|suites\/reported/.test(path))).toEqual([]);

  const project = scratch({ 'package.json': '{ "type": "module" }' });
  install(project, join(packing, filename));
  const exported = run(
    project,
    process.execPath,
    '-e',
    'import("plumbline").then((api) => console.log(Object.keys(api).join()))',
  );
  expect(exported.trim().split(',')).toEqual(Object.keys(api).sort());
  run(project, join(project, 'node_modules/.bin/plumbline'), 'run', 'sidl-object', '--workers', '1');
  expect(JSON.parse(readFileSync(join(project, 'reports/latest/results.json'), 'utf8')).targets[0].verdict).toBe(
    'conforms',
  );
});

it('works from a git URL, globally', (context) => {
  needs(context, 'git');
  const git = (...args: string[]) =>
    run(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--message', 'Copy the project');
  const [prefix, elsewhere] = [scratch(), scratch()];
  install(elsewhere, '--global', '--prefix', prefix, `git+file://${source}`);
  expect(run(elsewhere, join(prefix, 'bin/plumbline'), 'run', 'imesh', '--only', 'tags', ...quick)).toMatch(
    /conforms/i,
  );
});
