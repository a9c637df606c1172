import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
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

it('gives huge pages to so much of the heap and no more, which no churn check takes for growth', () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import koffi from 'koffi';
    import { memoryMeter } from './dist/drivers/native/memory-meter.js';
    import { growInHugePages, keepFreedMemory } from './dist/runner/libc.js';
    const malloc = koffi.load('libc.so.6').func('uint64_t malloc(size_t)');
    const isHuge = (address) =>
      [...readFileSync('/proc/self/smaps', 'latin1').matchAll(/^(\\w+)-(\\w+)[^]*?VmFlags:(.*)/gm)].some(
        ([, from, to, flags]) => Number('0x' + from) <= address && address < Number('0x' + to) && / hg/.test(flags),
      );
    keepFreedMemory();
    const meter = memoryMeter();
    const before = [meter(), meter()].at(-1);
    growInHugePages(2 ** 26);
    const growth = meter() - before;
    const blocks = Array.from({ length: 20 }, () => malloc(2 ** 23));
    console.log(JSON.stringify({ growth, huge: blocks.map(isHuge), large: isHuge(malloc(2 ** 30)) }));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: root,
    encoding: 'utf8',
  });
  const { growth, huge, large } = JSON.parse(printed);
  expect(Math.abs(growth)).toBeLessThan(2 ** 20);
  expect(huge[5]).toBe(existsSync('/sys/kernel/mm/transparent_hugepage'));
  expect([huge.at(-1), large]).toEqual([false, false]);
});
