/** What end-to-end tests share: the command line, scratch folders, and system tools. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { TestContext } from 'vitest';

export const root = resolve(import.meta.dirname, '..');

export function plumbline(args: string[], options: { cwd?: string; env?: Record<string, string> } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'bin/plumbline.js'), ...args], {
    cwd: options.cwd ?? scratch(),
    env: { ...process.env, NO_COLOR: '1', ...options.env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** A new folder holding these files. It goes when the test run ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(process.env.PLUMBLINE_TEST_SCRATCH ?? tmpdir(), 'test-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const probes: Record<string, string> = {
  'python3-numpy': '/usr/bin/python3 -c "import numpy"',
  'zlib1g-dev': 'test -f /usr/include/zlib.h',
  'liblmdb-dev': 'test -f /usr/include/lmdb.h',
  'libglib2.0-0': 'PATH=$PATH:/sbin ldconfig -p | grep -q libglib-2.0.so.0',
};

/** Skips the test, naming the tool, when one is absent. Under .ci/run that is a failure. */
export function needs(context: TestContext, ...tools: string[]): void {
  for (const tool of tools) {
    if (spawnSync('sh', ['-c', probes[tool] ?? `command -v ${tool}`]).status === 0) continue;
    if (process.env.PLUMBLINE_NO_SKIP) throw new Error(`${tool} is not installed, and this run allows no skip`);
    context.skip(`needs ${tool}`);
  }
}

/** Compiles C sources into a shared library in a scratch folder, and gives its path. */
export function sharedLibrary(sources: string[], flags: string[] = []): string {
  const library = join(scratch(), 'library.so');
  execFileSync('cc', ['-shared', '-fPIC', '-g', '-o', library, ...sources, ...flags]);
  return library;
}
