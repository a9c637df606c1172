/** Loads a module in a process of its own, to learn its binding. Nothing that the module does can reach the caller. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import type { Spec } from '../../spec/spec.ts';
import type { Binding } from './binding.ts';

const built = new URL('./tell-binding.js', import.meta.url);
const entry = fileURLToPath(
  existsSync(built) ? built : new URL('../../../dist/targets/module/tell-binding.js', import.meta.url),
);
const PATIENCE = 30_000;

export function askBinding(spec: Spec, file: string, env: Record<string, string> = {}): Binding | undefined {
  const cwd = mkdtempSync(join(tmpdir(), 'plumbline-'));
  const { output } = spawnSync(process.execPath, [entry, file], {
    cwd,
    env: { ...process.env, ...env },
    input: serialize(spec),
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    timeout: PATIENCE,
    killSignal: 'SIGKILL',
  });
  rmSync(cwd, { recursive: true, force: true });
  const answer = String(output?.[3] ?? '');
  return answer ? JSON.parse(answer) : undefined;
}
