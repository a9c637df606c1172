import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { specFromText } from '../../spec/load.ts';
import { StartError } from '../driver.ts';
import { openExecDriver } from './exec-driver.ts';
import { Forgetting } from './forgetting.ts';

const spec = specFromText(`
format: 1
name: mirror
version: "1"
handles: { Box: {} }
operations:
  echo: { inout: { value: double, box: Box } }
  absent: {}
`);
const cwd = join(import.meta.dirname, 'fixtures');
const open = (args: string, patience = {}) =>
  openExecDriver(
    spec,
    { command: `exec "${process.execPath}" adapter.js ${args}`, cwd },
    { call: 30, start: 30, ...patience },
  );

it('calls the declared operations, however a reply is cut up', async () => {
  const driver = await open('split-line 2');
  expect(driver.bind('absent')).toBeUndefined();
  expect(await driver.bind('echo')(-0, 'a')).toEqual({ value: -0, box: 'a' });
  expect(await driver.bind('echo')(Number.NaN, 0)).toEqual({ value: Number.NaN, box: 0 });
  expect(driver.memory()).toBeGreaterThan(2 ** 22);
  await driver.close();
});

describe('a broken adapter is told how it is broken', () => {
  it.each([
    ['noise', 'crash', 'printed `Loading...` on standard output'],
    ['garbage', 'crash', 'answered garbage: this is not JSON: `{"id": oops}`'],
    ['nan', 'crash', 'JSON has no NaN'],
    ['pretty', 'crash', 'on one line'],
    ['latin1', 'crash', 'not UTF-8'],
    ['no-id', 'crash', 'needs the "id"'],
    ['empty', 'crash', 'a reply has either'],
    ['unknown-error', 'crash', '"NOPE" is not an error of mirror'],
    ['bad-tag', 'crash', 'the output value is not an encoded value'],
    ['wrong-id', 'crash', 'answered the wrong request: it replied to request 41 when request 1 was waiting'],
    ['twice', 'crash', 'replied to request 1 when none was waiting'],
    ['exit', 'crash', 'died: it exited with status 0'],
    ['exit-139', 'crash', 'died: it exited with status 139'],
    ['killed', 'crash', 'died: it was killed by SIGKILL'],
    ['endless', 'crash', 'more than 64 MiB'],
    ['no-output', 'mismatch', 'left the output value out'],
    ['bare-handle', 'mismatch', 'gave `1` for box, which has to be {"$handle"'],
    ['unflushed', 'crash', 'did not flush', 0.05],
    ['silent', 'crash', 'never answered', 0.05],
    ['no-newline', 'crash', 'with no newline', 0.05],
  ])('%s', async (fault, kind, message, call = 30) => {
    const driver = await open(`${fault} 1`, { call });
    await expect(driver.bind('echo')(1, 1)).rejects.toMatchObject({ kind, message: expect.stringContaining(message) });
    await driver.close();
  });

  it.each([
    ['noise', 'printed `Loading...`'],
    ['next-version', 'speaks version 2 of the protocol'],
    ['other-spec', 'declares no operation of mirror, such as echo, absent; it declares fly'],
    ['empty', 'its first reply needs'],
    ['exit', 'exited with status 0'],
  ])('%s in the handshake', async (fault, message) => {
    const error = await open(`${fault} 0`).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StartError);
    expect(error.message).toContain(message);
  });

  it('a command or a folder that is not there', async () => {
    await expect(openExecDriver(spec, { command: './absent 2>/dev/null', cwd })).rejects.toThrow('was not found');
    await expect(openExecDriver(spec, { command: 'true', cwd: join(cwd, 'absent') })).rejects.toThrow(
      'could not be run',
    );
  });
});

it('lets an adapter forget old dead handles, but for those that came back', () => {
  const forgetting = new Forgetting();
  forgetting.destroyed([0, 1, 2]);
  forgetting.seen(1);
  expect(forgetting.take()).toBeUndefined();
  forgetting.destroyed(Array.from({ length: 2000 }, (_, i) => i + 3));
  const forgotten = forgetting.take();
  expect([forgotten.slice(0, 3), forgotten.length]).toEqual([[0, 2, 3], 2002 - 1024]);
  forgetting.all();
  expect([forgetting.take(), forgetting.take()]).toEqual([true, undefined]);
});
