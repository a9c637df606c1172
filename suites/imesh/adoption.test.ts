import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadSpec } from '../../harness/spec/load.ts';
import { diffSpecs } from '../../harness/tools/diff/diff.ts';
import { plumbline, root, scratch } from '../../test/tools.ts';

const PROPOSAL = 'proposals/create-destroy.yaml';

it('adopts the four names as 1.5 in one step, and leaves the released versions as they are', () => {
  const cwd = scratch();
  cpSync(join(root, 'specs/imesh'), join(cwd, 'copy'), { recursive: true });
  const { status, stdout } = plumbline(['apply', `copy/${PROPOSAL}`, '--as', '1.5'], { cwd });
  expect([status, stdout]).toEqual([0, expect.not.stringContaining('under `changes`')]);
  expect(diffSpecs(loadSpec(join(root, 'specs/imesh', PROPOSAL)), loadSpec('copy@1.5', { cwd })).changes).toEqual([]);
  for (const version of ['1.2', '1.3', '1.4'])
    expect(loadSpec(`copy@${version}`, { cwd }).digest).toBe(loadSpec(`imesh@${version}`).digest);
});
