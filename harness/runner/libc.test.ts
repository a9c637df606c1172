import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../../test/tools.ts';

it('gives each forked copy the whole heap, however it has grown, and lets it collect', () => {
  const script = `
    const { forker } = await import(${JSON.stringify(join(root, 'dist/runner/libc.js'))});
    const { fork, exit } = forker();
    const [kept, endings] = [[], []];
    for (let round = 0; round < 14; round++) {
      kept.push(Array.from({ length: 3000 + 7 * round }, (_, index) => ({ index })));
      const ending = fork();
      if (ending === undefined) gc(), gc(), exit();
      endings.push(ending.code);
    }
    console.log(endings.join(''));`;
  const flags = ['--expose-gc', '--single-threaded', '--v8-pool-size=1', '--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8', timeout: 120_000 }).trim()).toBe('0'.repeat(14));
});
