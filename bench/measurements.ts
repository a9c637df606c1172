/** Each measurement runs its two sides one after the other, so that both meet the same machine. */
import { execFileSync, spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');

interface Setting {
  library: string;
  scratch: string;
  seed: number;
}

interface Run {
  calls: number;
  /** Of the whole command. */
  seconds: number;
  /** The peak of the largest process. */
  megabytes: number;
}

const SEVEN = 'createVtx,createEntSet,addEntToSet,rmvEntFromSet,isEntContained,getNumOfType,getEntities';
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

async function plumbline(args: string[], env: Record<string, string> = {}): Promise<Omit<Run, 'calls'>> {
  const started = performance.now();
  const child = spawn(process.execPath, [join(root, 'bin/plumbline.js'), ...args], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  let megabytes = 0;
  const timer = setInterval(() => {
    megabytes = Math.max(megabytes, peakMegabytes(child.pid as number));
  }, 200);
  const status = await new Promise<number | null>((done) => child.on('exit', done));
  clearInterval(timer);
  if (status !== 0 && status !== 1) throw new Error(`plumbline ${args.join(' ')} ended with status ${status}`);
  return { seconds: (performance.now() - started) / 1000, megabytes };
}

async function run({ scratch, seed }: Setting, flags: string[]): Promise<Run> {
  const out = join(scratch, 'out');
  const cost = await plumbline(['run', 'imesh', '--seed', String(seed), '--out', out, ...flags]);
  return { ...cost, calls: JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).targets[0].calls };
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

export const measurements: Record<
  string,
  { title: string; measure(setting: Setting): Promise<Record<string, number>> }
> = {
  peer: {
    title: 'seven operations and one worker, beside fast-check commands over koffi',
    async measure(setting) {
      const jiti = join(root, 'node_modules/.bin/jiti');
      const peer = rate(
        JSON.parse(
          execFileSync(jiti, [join(root, 'bench/peer.ts'), setting.library, String(CALLS)], { encoding: 'utf8' }),
        ),
      );
      const own = rate(await runSeven(setting, CALLS, 1));
      return { 'peer, calls a second': peer, 'Plumbline, calls a second': own, ratio: own / peer };
    },
  },
  workers: {
    title: 'two workers beside one',
    async measure(setting) {
      const [one, two] = [await runSeven(setting, 2 * CALLS, 1), await runSeven(setting, 2 * CALLS, 2)];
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
      const emptyCache = { XDG_CACHE_HOME: join(scratch, 'cache') };
      const [few, many] = [await uncached(wideSpec(scratch, 300)), await uncached(wideSpec(scratch, 3000))];
      return {
        'ratio of times, 3,000 operations to 300': many.seconds / few.seconds,
        'check imesh, seconds': (await plumbline(['check', 'imesh'], emptyCache)).seconds,
        'check imesh without the cache, seconds': (await uncached('imesh')).seconds,
      };
    },
  },
  default: {
    title: 'a default run of imesh',
    async measure(setting) {
      const [reference, library] = [await run(setting, []), await run(setting, ['--lib', setting.library])];
      const memory = Math.max(reference.megabytes, library.megabytes);
      return {
        'the reference, seconds': reference.seconds,
        'the library, seconds': library.seconds,
        'largest process, MB': memory,
      };
    },
  },
};
