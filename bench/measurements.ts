/** Each measurement runs its two sides one after the other, so that both meet the same machine. */
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');

interface Setting {
  library: string;
  scratch: string;
  seed: number;
  /** A built checkout of another commit. */
  against: string | undefined;
}

interface Run {
  calls: number;
  /** Of the whole command. */
  seconds: number;
  /** The peak of the largest process. */
  megabytes: number;
  failed: boolean;
}

const SEVEN = 'createVtx,createEntSet,addEntToSet,rmvEntFromSet,isEntContained,getNumOfType,getEntities';
const SHALLOW = ['keeps-member', 'adds-twice', 'counts-three', 'never-second'];
const CALLS = 5_000_000;

/** The largest peak of resident memory in a tree of processes; 0 without Linux's /proc. */
function peakMegabytes(pid: number | string): number {
  try {
    const own = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return Math.max(own, ...children.map(peakMegabytes));
  } catch {
    return 0;
  }
}

async function node(args: string[], env: Record<string, string> = {}): Promise<Omit<Run, 'calls'>> {
  const started = performance.now();
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  let megabytes = 0;
  const timer = setInterval(() => {
    megabytes = Math.max(megabytes, peakMegabytes(child.pid as number));
  }, 200);
  const status = await new Promise<number | null>((done) => child.on('exit', done));
  clearInterval(timer);
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} ended with status ${status}`);
  return { seconds: (performance.now() - started) / 1000, megabytes, failed: status === 1 };
}

const plumbline = (args: string[], env?: Record<string, string>, checkout = root): Promise<Omit<Run, 'calls'>> =>
  node([join(checkout, 'bin/plumbline.js'), ...args], env);

async function run({ scratch, seed }: Setting, flags: string[], env = {}, checkout = root): Promise<Run> {
  const out = mkdtempSync(join(scratch, 'out-'));
  const cost = await plumbline(['run', 'imesh', '--seed', String(seed), '--out', out, ...flags], env, checkout);
  return { ...cost, calls: JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).targets[0].calls };
}

/** As plain JavaScript, so that its time holds no compiler. It has to be where it finds its packages. */
function compiledPeer(): string {
  const folder = join(root, 'node_modules/.cache/plumbline-bench');
  const flags = ['--ignoreConfig', '--noCheck', '--module', 'esnext', '--target', 'es2022', '--outDir', folder];
  execFileSync(join(root, 'node_modules/.bin/tsc'), [...flags, join(root, 'bench/peer.ts')]);
  renameSync(join(folder, 'peer.js'), join(folder, 'peer.mjs'));
  return join(folder, 'peer.mjs');
}

function secondsToFind({ failed, seconds }: Omit<Run, 'calls'>): number {
  if (!failed) throw new Error('a planted fault was not found');
  return seconds;
}

function runSeven(setting: Setting, calls: number, workers: number): Promise<Run> {
  return run(setting, [
    '--lib',
    setting.library,
    '--only',
    SEVEN,
    '--calls',
    String(calls),
    '--workers',
    String(workers),
  ]);
}

const rate = ({ calls, seconds }: Pick<Run, 'calls' | 'seconds'>): number => calls / seconds;

function wideSpec(folder: string, operations: number): string {
  const operation = (number: number): string => `  add${number}:
    in: { amount: int }
    out: { total: int }
    cases:
      - id: add.${number}
        level: must
        says: The amount joins total ${number}.
        when: amount > ${number}
        returns: { total: "get(totals, ${number}, 0) + amount" }
        then: { "totals[${number}]": out.total }
`;
  const head = 'format: 1\nname: wide\nversion: "1"\nsource: none\nstate: { totals: "Map<int, int>" }\noperations:\n';
  const file = join(folder, `wide-${operations}.yaml`);
  writeFileSync(file, head + Array.from({ length: operations }, (_, number) => operation(number)).join(''));
  return file;
}

async function defaultRun(setting: Setting, flags: string[]): Promise<Record<string, number>> {
  const { seconds, megabytes } = await run(setting, flags);
  const other = setting.against === undefined ? undefined : await run(setting, flags, {}, setting.against);
  const comparison = other && { 'the other commit, seconds': other.seconds, ratio: seconds / other.seconds };
  return { seconds, 'largest process, MB': megabytes, ...comparison };
}

export const measurements: Record<
  string,
  { title: string; measure(setting: Setting): Promise<Record<string, number>> }
> = {
  finding: {
    title: 'shallow faults in seven operations: --bail beside fast-check commands over koffi',
    async measure(setting) {
      const [peer, faulty] = [compiledPeer(), join(setting.scratch, 'shallow.so')];
      const link = ['-Wl,--no-as-needed', setting.library, '-ldl'];
      execFileSync('cc', ['-O2', '-shared', '-fPIC', '-o', faulty, join(root, 'bench/shallow.c'), ...link]);
      let [theirs, ours] = [0, 0];
      for (const fault of SHALLOW) {
        const env = { PLUMBLINE_FAULT: fault };
        theirs += secondsToFind(await node([peer, faulty, String(setting.seed)], env)) / SHALLOW.length;
        ours += secondsToFind(await run(setting, ['--lib', faulty, '--only', SEVEN, '--bail'], env)) / SHALLOW.length;
      }
      return { 'fast-check, seconds': theirs, 'Plumbline, seconds': ours, ratio: ours / theirs };
    },
  },
  hang: {
    title: 'a default run on a module whose addEntToSet never returns',
    async measure(setting) {
      const file = join(setting.scratch, 'endless.mjs');
      const reference = JSON.stringify(join(root, 'suites/imesh/faults/module.ts'));
      writeFileSync(
        file,
        `import sound from ${reference};\nexport default { ...sound, addEntToSet() { for (;;); } };\n`,
      );
      return { seconds: secondsToFind(await run(setting, ['--module', file])) };
    },
  },
  workers: {
    title: 'two workers beside one',
    async measure(setting) {
      const [one, two] = [await runSeven(setting, CALLS / 10, 1), await runSeven(setting, CALLS / 10, 2)];
      return { 'one, calls a second': rate(one), 'two, calls a second': rate(two), ratio: rate(two) / rate(one) };
    },
  },
  calls: {
    title: 'ten times the calls',
    async measure(setting) {
      const [few, many] = [await runSeven(setting, CALLS / 10, 1), await runSeven(setting, CALLS, 1)];
      const memory = {
        'largest process with few calls, MB': few.megabytes,
        'largest process with many calls, MB': many.megabytes,
      };
      return { 'ratio of times': many.seconds / few.seconds, ...memory };
    },
  },
  load: {
    title: 'checking a spec',
    async measure({ scratch }) {
      const uncached = (spec: string) => plumbline(['check', spec], { PLUMBLINE_NO_CACHE: '1' });
      const [few, many] = [await uncached(wideSpec(scratch, 300)), await uncached(wideSpec(scratch, 3000))];
      return {
        'ratio of times, 3,000 operations to 300': many.seconds / few.seconds,
        'check imesh, seconds': (await plumbline(['check', 'imesh'])).seconds,
        'check imesh without the cache, seconds': (await uncached('imesh')).seconds,
      };
    },
  },
  reference: { title: 'a default run on the reference', measure: (setting) => defaultRun(setting, []) },
  library: {
    title: 'a default run on the library',
    measure: (setting) => defaultRun(setting, ['--lib', setting.library]),
  },
};
