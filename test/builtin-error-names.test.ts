import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { needs, plumbline, scratch } from './tools.ts';

const SPEC = `
format: 1
name: digits
version: "1"
source: the test
errors: { VALUE: 1, BUFFER: 2, TYPE: 3, RANGE: 4, SYNTAX: 5, NOT_IMPLEMENTED: 6, ERROR: 7 }
operations:
  parse:
    in: { text: { type: string, from: 'oneOf("1", "x")' } }
    out: { n: int }
    cases:
      - { id: parse.bad, level: must, says: It is refused., when: 'text == "x"', fails: VALUE }
      - { id: parse, level: must, says: It is read., returns: { n: 1 } }
`;

it.for([
  {
    lang: 'python',
    file: 'digits_Impl.py',
    unfilled: 'raise NotImplementedError',
    body: 'try:\n        return int(text)\n    except ValueError:\n        raise spec.ValueError()',
    target: ['--exec', 'python3 gen/digits_main.py'],
  },
  {
    lang: 'ts',
    file: 'digits_Impl.ts',
    unfilled: 'throw new spec.UnsupportedError();',
    body: 'try { return JSON.parse(text); } catch (e) { throw e instanceof SyntaxError ? new spec.ValueError() : e; }',
    target: ['--module', 'gen/digits.module.ts'],
  },
])('lets a $lang skeleton catch a built-in error that has a namesake in the spec', (each, context) => {
  if (each.lang === 'python') needs(context, 'python3');
  const cwd = scratch({ 'spec.yaml': SPEC });
  plumbline(['generate', 'spec.yaml', '--lang', each.lang, '--out', 'gen', '--skeleton'], { cwd });
  const file = join(cwd, 'gen', each.file);
  writeFileSync(file, readFileSync(file, 'utf8').replace(each.unfilled, each.body));
  const { stdout } = plumbline(['run', 'spec.yaml', ...each.target, '--calls', '200', '--workers', '1'], { cwd });
  expect(stdout).toContain('requirements: 2 pass;');
});
