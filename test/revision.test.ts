import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needs, plumbline, root, scratch } from './tools.ts';

const fixture = (name) => readFileSync(join(root, 'test/fixtures/stack', name), 'utf8');

function repository(context) {
  needs(context, 'git');
  const cwd = scratch({
    'specs/spec.yaml': `${fixture('spec.yaml')}\nreference: ../src/index.mjs\n`,
    'src/index.mjs': "import 'installed';\nexport * from './stack.mjs';\n",
    'src/stack.mjs': fixture('stack.js'),
    'node_modules/installed/index.js': '',
    '.gitignore': 'node_modules\nreports\n',
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], { cwd, stdio: 'pipe' });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'spec: first']]) git(...args);
  return { cwd, git };
}

test("run REV:PATH checks that revision's reference, with what it imports", (context) => {
  const { cwd, git } = repository(context);
  writeFileSync(join(cwd, 'src/stack.mjs'), 'throw new Error("half edited");\n');
  const TMPDIR = scratch();
  const run = (spec) => plumbline(['run', spec, '--calls', '1500', '--workers', '1'], { cwd, env: { TMPDIR } });
  expect(run('HEAD:specs')).toMatchObject({ status: 0 });
  expect(run('specs')).toMatchObject({ status: 3, stdout: expect.stringContaining('half edited') });
  expect(readdirSync(TMPDIR).filter((name) => name.includes('revision'))).toEqual([]);
  expect(git('status', '--short').toString()).toBe(' M src/stack.mjs\n');
});

test("a revision may hold a colon, and git's own error is passed on", (context) => {
  const { cwd } = repository(context);
  expect(plumbline(['check', 'HEAD^{/spec: first}:specs'], { cwd })).toMatchObject({ status: 0 });
  appendFileSync(join(cwd, '.git/config'), '[cut');
  expect(plumbline(['check', 'HEAD:specs'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/git: .*config/),
  });
});
