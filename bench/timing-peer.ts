/**
 * What a user of fast-check would write for the three interfaces of bench/timing.ts: commands against a model, a fake
 * clock, and the scheduler for overlapping calls. `jiti bench/timing-peer.ts SPEC MODULE SEED` exits with 1 on a fault.
 */
import { deepStrictEqual as same } from 'node:assert';
import { setImmediate as flush } from 'node:timers/promises';
import { install } from '@sinonjs/fake-timers';
import fc from 'fast-check';
import type { Emitter } from '../suites/emitter/reference.ts';
import type { LRUCache } from '../suites/expiring-cache/reference.ts';
import type { Mutex } from '../suites/mutex/reference.ts';

const [spec = '', file = '', seed] = process.argv.slice(2);
const library: { LRUCache: typeof LRUCache; Mutex: typeof Mutex; Emitter: typeof Emitter } = await import(file);
const steps = <T extends object>(fields: { [K in keyof T]: fc.Arbitrary<T[K]> }) =>
  fc.array(fc.record<T>(fields), { maxLength: 30, size: 'max' });
const key = fc.constantFrom('a', 'b', 'c');
const small = fc.integer({ min: 1, max: 9 });

const expiry = fc.asyncProperty(
  small,
  steps({ op: fc.constantFrom('set', 'get', 'fetch', 'delete', 'clear', 'tick'), key, n: small }),
  async (ttl, ops) => {
    const clock = install({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    try {
      const [seen, due]: [string[], string[]] = [[], []];
      const fetchMethod = async (key: string) => seen.push(`load ${key}`) && 100;
      const cache = new library.LRUCache({ ttl, fetchMethod, dispose: (...args) => seen.push(args.join()) });
      const model = new Map<string, { value: number; end: number }>();
      const drop = (key: string, why: string) =>
        model.has(key) && due.push([model.get(key)?.value, key, why].join()) && model.delete(key);
      for (const { op, key, n } of ops) {
        if (op === 'set') {
          if (model.get(key)?.value !== n) drop(key, 'set');
          model.set(key, { value: n, end: clock.now + ttl });
          cache.set(key, n);
        } else if (op === 'fetch') {
          if (!model.has(key) && due.push(`load ${key}`)) model.set(key, { value: 100, end: clock.now + ttl });
          same(await cache.fetch(key), model.get(key)?.value);
        } else if (op === 'delete') {
          drop(key, 'delete');
          cache.delete(key);
        } else if (op === 'clear') {
          for (const each of model.keys()) drop(each, 'delete');
          cache.clear();
          same(clock.countTimers(), 0);
        } else if (op === 'tick') {
          clock.tick(n);
          for (const [each, { end }] of model) if (end < clock.now) drop(each, 'expire');
        } else same(cache.get(key), model.get(key)?.value);
        same([cache.size, seen.splice(0).sort()], [model.size, due.splice(0).sort()]);
      }
    } finally {
      clock.uninstall();
    }
  },
);

/** No search over orders: it asserts what its author thought of, for one key. */
const races = fc.asyncProperty(
  fc.scheduler(),
  fc.boolean(),
  fc.array(fc.constantFrom('fetch', 'set', 'delete'), { maxLength: 6 }),
  async (scheduler, fails, ops) => {
    let [loads, writes, open] = [0, 0, 0];
    const load = scheduler.scheduleFunction(async () => (fails ? Promise.reject(new Error('no')) : 100));
    const fetchMethod = () => ++loads && load();
    const cache = new library.LRUCache({ ttl: 1e6, fetchMethod: fetchMethod as () => Promise<number>, dispose() {} });
    let last: string | undefined;
    for (const op of ops) {
      scheduler.schedule(Promise.resolve()).then(() => {
        if (op !== 'fetch' || last === 'delete') last = op;
        if (op === 'fetch' && ++open)
          cache
            .fetch('a')
            .catch(() => {})
            .finally(() => open--);
        else if (++writes) op === 'set' ? cache.set('a', 1) : cache.delete('a');
      });
    }
    await scheduler.waitIdle();
    await flush();
    same(open, 0);
    if (!fails) same(loads <= writes + 1, true);
    if (last === 'set' || last === 'delete') same(cache.get('a'), last === 'set' ? 1 : undefined);
    cache.clear();
  },
);

const locking = fc.asyncProperty(
  steps({ op: fc.constantFrom('acquire', 'run', 'release', 'cancel'), n: fc.nat(3), fails: fc.boolean() }),
  async (ops) => {
    const mutex = new library.Mutex();
    const granted: { id: number; release(): void }[] = [];
    const order: number[] = [];
    let queue: { id: number; priority: number }[] = [];
    let holder: number | undefined;
    for (const [id, { op, n, fails }] of ops.entries()) {
      const worker = () =>
        new Promise((resolve, reject) => granted.push({ id, release: () => (fails ? reject : resolve)(id) }));
      if (op === 'acquire')
        mutex.acquire(n).then(
          (release) => granted.push({ id, release }),
          () => {},
        );
      if (op === 'run') mutex.runExclusive(worker, n).catch(() => {});
      if (op === 'cancel') mutex.cancel();
      const chosen = op === 'release' ? granted.at(-1 - (n % granted.length)) : undefined;
      chosen?.release();
      if (op !== 'release')
        queue =
          op === 'cancel' ? [] : [...queue, { id, priority: n }].sort((one, other) => other.priority - one.priority);
      if (holder === undefined || chosen?.id === holder) {
        holder = queue.shift()?.id;
        if (holder !== undefined) order.push(holder);
      }
      await flush();
      same([granted.map((each) => each.id), mutex.isLocked()], [order, holder !== undefined]);
    }
  },
);

const traits = fc.array(fc.record({ leaves: fc.option(key, { freq: 2 }), fails: fc.boolean() }), {
  minLength: 4,
  maxLength: 4,
});
const events = fc.asyncProperty(
  traits,
  steps({ op: fc.constantFrom('on', 'once', 'off', 'emit'), key, n: fc.nat(3) }),
  async (all, ops) => {
    const emitter = new library.Emitter();
    const seen: number[] = [];
    const listeners: (() => void)[] = all.map(({ leaves, fails }, n) => () => {
      seen.push(n);
      if (leaves) emitter.off(leaves, listeners[n] as () => void);
      if (fails) throw new Error('no');
    });
    let model: { key: string; n: number; once: boolean }[] = [];
    const without = (key: string | null | undefined, n: number) =>
      model.filter((each) => each.key !== key || each.n !== n);
    for (const { op, key, n } of ops) {
      const due: number[] = [];
      if (op === 'emit') {
        for (const each of model.filter((entry) => entry.key === key)) {
          due.push(each.n);
          if (each.once) model = without(key, each.n);
          model = without(all[each.n]?.leaves, each.n);
          if (all[each.n]?.fails) break;
        }
        await (async () => emitter.emit(key, 0))().catch(() => {});
      } else if (op === 'off' || without(key, n).length === model.length) {
        emitter[op](key, listeners[n] as () => void);
        model = op === 'off' ? without(key, n) : [...model, { key, n, once: op === 'once' }];
      }
      same(
        [seen.splice(0), emitter.listeners(key)],
        [due, model.filter((each) => each.key === key).map((each) => listeners[each.n])],
      );
    }
  },
);

const properties: Record<string, fc.IAsyncProperty<unknown>[]> = {
  'expiring-cache': [expiry, races],
  mutex: [locking],
  emitter: [events],
};
for (const property of properties[spec] ?? [])
  if ((await fc.check(property, { seed: Number(seed), numRuns: 1000 })).failed) process.exit(1);
process.exit(0);
