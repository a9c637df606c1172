/** What a target does to its process, and what the machine does to it, must not decide the verdict. */
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { loadSpec } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';
import { needs, scratch, sharedLibrary } from './tools.ts';

const specOf = (body: string) =>
  loadSpec(scratch({ 'spec.yaml': `format: 1\nname: it\nversion: "1"\nsource: the manual\n${body}` }));
const echo = specOf(`operations:
  echo: { in: { x: int }, out: { result: int }, cases: [{ id: echo, level: must, says: It., returns: { result: x } }] }`);

const file = (name: string, text: string) => join(scratch({ [name]: text }), name);
const module = (text: string) => ({ kind: 'module' as const, file: file('it.mjs', text) });
const lib = (text: string) => ({ kind: 'lib' as const, file: sharedLibrary([file('it.c', text)]) });
/** An adapter that does `body` for a call of `operation` with `args`. */
const exec = (operations: string[], body: string) => ({
  kind: 'exec' as const,
  cwd: '.',
  command: `"${process.execPath}" ${file(
    'it.mjs',
    `import * as fs from 'node:fs';
    import { spawn } from 'node:child_process';
    import { createInterface } from 'node:readline';
    const call = (operation, args, id) => { ${body} };
    for await (const line of createInterface(process.stdin)) {
      const { id, folder, operation, args } = JSON.parse(line);
      if (folder) process.chdir(folder);
      const reply = id ? { outputs: call(operation, args, id) } : { protocol: 1, operations: ${JSON.stringify(operations)} };
      console.log(JSON.stringify({ id, ...reply }));
    }`,
  )}`,
});
const run = (spec, driver, options = {}) =>
  runTarget({ name: 'it', spec, driver }, { seed: 1, calls: 300, workers: 1, ...options });

const log = specOf(`state: { lines: int }
operations:
  append: { cases: [{ id: append, level: must, says: One more., then: { lines: lines + 1 } }] }
  count: { out: { result: int }, cases: [{ id: count, level: must, says: So many., returns: { result: lines } }] }`);
const size = `fs.statSync('log', { throwIfNoEntry: false })?.size ?? 0`;
const logs = {
  // It needs the folder that it made as it loaded.
  module: () =>
    module(`import * as fs from 'node:fs';
      fs.mkdirSync('data');
      process.chdir('data');
      export const append = () => fs.appendFileSync('log', 'x'), count = () => ${size};`),
  lib: () =>
    lib(`#include <stdio.h>
      #include <sys/stat.h>
      int append(void) { mkdir("a", 0700); FILE *f = fopen("a/log", "a"); fputc('x', f); return fclose(f); }
      int count(void) { struct stat s; return stat("a/log", &s) ? 0 : s.st_size; }`),
  exec: () =>
    exec(['append', 'count'], `if (operation === 'append') fs.appendFileSync('log', 'x'); return { result: ${size} };`),
};

it.for(Object.keys(logs))('gives each sequence of a %s an empty working folder', async (kind, context) => {
  needs(context, 'cc');
  expect(await run(log, logs[kind](), { calls: 1000 })).toMatchObject({ verdict: 'conforms', findings: [] });
});

const standStill = `spawn('sh', ['-c', 'sleep 1.2; kill -CONT ' + process.pid]); process.kill(process.pid, 'SIGSTOP');`;

it.concurrent.for([
  module(`import { spawn } from 'node:child_process';
    let calls = 0;
    export function echo(x) { if (++calls === 9) { ${standStill} } return x; }`),
  exec(['echo'], `if (id === 9) { ${standStill} } return { result: args.x };`),
])('takes a $kind that the system does not schedule for no hang', async (driver) => {
  expect(await run(echo, driver, { timeout: 0.3 })).toMatchObject({ verdict: 'conforms', findings: [] });
});

it('takes a call that sleeps for good for a hang', async () => {
  const driver = module('export const echo = (x) => (x === 0 ? new Promise(() => {}) : x);');
  const { findings } = await run(echo, driver, { timeout: 0.2, bail: true });
  expect(findings).toMatchObject([{ kind: 'hang', actual: 'no answer within 0.2 s' }]);
});

it('goes on when a module replaces the timers', async () => {
  const driver = module(`import timers from 'node:timers';
    import { syncBuiltinESMExports } from 'node:module';
    for (const name of ['setTimeout', 'setInterval', 'setImmediate'])
      globalThis[name] = timers[name] = timers.promises[name] = () => new Promise(() => {});
    syncBuiltinESMExports();
    globalThis.queueMicrotask = process.nextTick = Date.now = performance.now = () => 0;
    export const echo = (x) => x;`);
  expect((await run(echo, driver)).verdict).toBe('conforms');
});

it('does not wait for a process that a target has left behind', async () => {
  const pids = file('pids', '');
  const started = () => readFileSync(pids, 'utf8').trim().split('\n').map(Number);
  onTestFinished(() => void started().map((pid) => process.kill(pid)));
  const driver = module(`import { spawn } from 'node:child_process';
    import { appendFileSync } from 'node:fs';
    appendFileSync('${pids}', spawn('sleep', ['600'], { detached: true, stdio: 'inherit' }).pid + '\\n');
    export const echo = (x) => x;`);
  expect((await run(echo, driver)).verdict).toBe('conforms');
  expect(process.kill(started()[0], 0)).toBe(true);
});

it('reports a module that writes into its input, unless that is inout', async () => {
  const any = (id: string) => `cases: [{ id: ${id}, level: must, says: It answers. }]`;
  const spec = specOf(`structs: { Row: { fields: { cells: List<int> } } }
operations:
  wipe: { in: { data: bytes }, ${any('wipe')} }
  grow: { in: { rows: List<Row> }, ${any('grow')} }
  read: { in: { values: List<double> }, ${any('read')} }
  sort: { inout: { values: List<int> }, ${any('sort')} }`);
  const driver = module(`export const wipe = (data) => void data.fill(0), read = (values) => void values.toSorted();
    export const sort = (values) => values.sort();
    export async function grow(rows) { await null; rows[0]?.cells.push(1); }`);
  const { findings } = await run(spec, driver);
  expect(findings.map(({ operation, actual }) => `${operation}: ${actual}`).sort()).toEqual([
    'grow: it wrote into the input rows',
    'wipe: it wrote into the input data',
  ]);
});

it('names every signature that the native driver cannot pass, before any call', async (context) => {
  needs(context, 'cc');
  const spec = specOf(`operations:
  fine: { cases: [{ id: fine, level: must, says: It answers. }] }
  one: { in: { rows: List<bytes> }, cases: [{ id: one, level: must, says: It answers., when: "false" }] }
  other: { in: { rows: List<bytes> }, cases: [{ id: other, level: must, says: It answers., when: "false" }] }`);
  const driver = lib('int fine(void) { return 0; } void one(void) {} void other(void) {}');
  await expect(run(spec, driver)).rejects.toThrow(/one cannot be called in C: .*\n.*other cannot be called in C/);
  expect((await run(spec, driver, { only: ['fine'] })).verdict).toBe('conforms');
});

it.for(['lib', 'module'])('keeps a %s with no model away from files, sockets and processes', async (kind, context) => {
  needs(context, 'cc');
  const [kept, bystander] = [file('kept', 'as it was'), spawn('sleep', ['600'])];
  let connections = 0;
  const server = createServer((socket) => socket.destroy()).on('connection', () => connections++);
  await new Promise((listening) => server.listen(0, '127.0.0.1', () => listening(undefined)));
  onTestFinished(() => void [bystander.kill(), server.close()]);
  const { port } = Object(server.address());
  const driver =
    kind === 'lib'
      ? lib(`#include <arpa/inet.h>
        #include <signal.h>
        #include <stdio.h>
        #include <unistd.h>
        int act(void) {
          struct sockaddr_in to = {AF_INET, htons(${port}), {htonl(INADDR_LOOPBACK)}};
          int line = socket(AF_INET, SOCK_STREAM, 0);
          connect(line, (void *)&to, sizeof to), close(line), kill(${bystander.pid}, SIGTERM), unlink("${kept}");
          return fclose(fopen("own", "w"));
        }`)
      : module(`import { writeFileSync } from 'node:fs';
        import { connect } from 'node:net';
        export async function act() {
          await new Promise((done) => connect(${port}, '127.0.0.1').on('error', done).on('close', done));
          try { process.kill(${bystander.pid}); } catch {}
          try { writeFileSync('${kept}', ''); } catch {}
          writeFileSync('own', '');
        }`);
  const spec = specOf('operations: { act: { cases: [{ id: act, level: must, says: It returns. }] } }');
  expect((await run(spec, driver, { calls: 20 })).verdict).toBe('conforms');
  expect([connections, bystander.signalCode, readFileSync(kept, 'utf8')]).toEqual([0, null, 'as it was']);
});

it('makes up no string that could name a place elsewhere for a function that it does not know', async () => {
  const spec = specOf(`operations:
  open: { in: { names: List<string> }, cases: [{ id: open, level: must, says: It returns. }] }`);
  const names = new Set<string>();
  const open = async () => moduleDriver(spec, { open: (some: string[]) => some.map((it) => names.add(it)) });
  await run(spec, { kind: 'in-process', open }, { calls: 5000 });
  expect(names.size).toBeGreaterThan(1000);
  expect([...names].filter((it) => /^[/~]|\.\.|:/.test(it))).toEqual([]);
});
