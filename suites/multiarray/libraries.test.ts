import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { needs, plumbline, scratch } from '../../test/tools.ts';

const here = import.meta.dirname;

it('has Python bindings that are up to date', () => {
  const check = plumbline(['generate', 'multiarray', '--lang', 'python', '--out', join(here, 'adapters'), '--check']);
  expect(check).toMatchObject({ status: 0, stderr: '' });
});

it('shows where NumPy, numpy-ts and ndarray differ, side by side', (context) => {
  needs(context, 'python3-numpy');
  const out = scratch();
  const flags = ['--seed', '1', '--calls', '10000', '--workers', '1', '--out', out];
  const { status, stdout } = plumbline(['run', join(here, 'libraries.yaml'), ...flags]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/Group +reference +numpy +numpy-ts +ndarray/);

  const { targets } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
  const row = (id: string) => targets.map((target) => target.requirements.find((it) => it.id === id).status).join(' ');
  expect(targets.map((target) => target.verdict === 'fails')).toEqual([false, true, true, true]);
  const expected = {
    'reshape.copy': 'pass fail fail missing',
    'index.negative': 'pass fail fail fail',
    'index.beyond': 'pass pass pass fail',
    'section.beyond': 'pass fail fail fail',
    'assign.other-shape': 'pass fail fail pass',
    'permute.repeated-axis': 'pass pass pass fail',
    'elements.get': 'pass pass pass pass',
    'elements.set': 'pass pass pass pass',
    'permute.view': 'pass pass pass pass',
  };
  expect(Object.fromEntries(Object.keys(expected).map((id) => [id, row(id)]))).toEqual(expected);
  expect(row('create.ragged')).toMatch(/^pass pass fail/);

  // An error that an adapter fails to translate would be a crash. ndarray has real ones, at rank 0.
  const findings = targets.slice(0, 3).flatMap((target) => target.findings);
  expect(findings.filter((finding) => finding.kind !== 'mismatch' || finding.flaky)).toEqual([]);
}, 400_000);
