// Kinds of defect that are common in the wild, and that evenly random calls would take very long to meet or to explain.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';
import { scratch } from './tools.ts';

const HEAD = 'format: 1\nname: habits\nversion: "1"\nsource: the test\ninstance: It\nhandles: { It: {} }\n';
const LIFE = `
  open: { static: true, out: { it: It }, cases: [{ creates: [it] }] }
  close: { cases: [{ destroys: it }] }`;

async function findings(spec, implementation, seed, calls) {
  const driver = {
    kind: 'in-process' as const,
    open: async () => moduleDriver(spec, { close() {}, ...implementation }),
  };
  return (await runTarget({ name: 'it', spec, driver }, { seed, calls })).findings;
}
const signatures = (found) => found.flatMap((it) => [it, ...it.alsoIn]).map((it) => it.signature);

describe.for([1, 2, 3])('a table, on seed %i', (seed) => {
  const spec = specFromText(`${HEAD}
state: { table: "Map<long, int>" }
domains: { key: "oneOf(pick(keys(table)), long(between(0, 1000000)), any(long))" }
operations:${LIFE}
  put: { in: { k: { type: long, from: key }, v: int }, cases: [{ then: { "table[k]": v } }] }
  drop: { in: { k: { type: long, from: key } }, cases: [{ then: { "table[k]": remove } }] }
  get:
    in: { k: { type: long, from: key } }
    out: { v: int }
    cases: [{ id: get, level: must, says: It is., returns: { v: "get(table, k, 0)" } }]
  sum: { out: { n: int }, cases: [{ id: sum, level: must, says: It is., returns: { n: "len(filter(values(table), v => v != 0))" } }] }
`);
  const sound = {
    open: () => ({ table: new Map() }),
    put: (it, k, v) => void it.table.set(k, v),
    drop: (it, k) => void it.table.delete(k),
    get: (it, k) => it.table.get(k) ?? 0,
    sum: (it) => [...it.table.values()].filter((v) => v !== 0).length,
  };

  /** How often the pattern occurs among the calls on a table that has many keys to choose from. */
  async function occurrences(pattern: RegExp): Promise<number> {
    let log = '';
    const logged = (name) => (it, k, v) => {
      log += it.table.size > 8 ? ` ${name}:${k} ` : ' - ';
      return sound[name](it, k, v);
    };
    await findings(spec, { ...sound, get: logged('get'), put: logged('put'), drop: logged('drop') }, seed, 12_000);
    return log.match(pattern)?.length ?? 0;
  }

  it('is asked about a key that it has just lost', async () => {
    expect(await occurrences(/drop:(\S+) {2}get:\1 /g)).toBeGreaterThan(7);
  });

  it('is asked the same before and after a change to another key', async () => {
    expect(await occurrences(/get:(\S+) {2}(put|drop):(?!\1 )\S+ {2}get:\1 /g)).toBeGreaterThan(20);
  });

  it('grows though its keys come from a domain, and the call that loses one is blamed', async () => {
    const put = (it, k, v) => sound.put(it, k, it.table.size === 256 && !it.table.has(k) ? 0 : v);
    expect(signatures(await findings(spec, { ...sound, put }, seed, 25_000))).toEqual(['put/state']);
  });
});

describe.for([1, 2, 3])('a stream, on seed %i', (seed) => {
  const spec = specFromText(`${HEAD}
state: { buf: List<int>, at: int }
operations:${LIFE}
  append: { in: { data: bytes }, cases: [{ then: { buf: "[...buf, ...data]", at: len(buf) + len(data) } }] }
  seek: { in: { to: { type: int, from: "between(0, len(buf))" } }, requires: [to <= len(buf)], cases: [{ then: { at: to } }] }
  read:
    out: { data: bytes }
    cases: [{ id: read, level: must, says: The rest., returns: { data: "slice(buf, at)" }, then: { at: len(buf) } }]
  all: { out: { data: bytes }, cases: [{ id: all, level: must, says: All of it., returns: { data: buf } }] }
`);
  const stream = (mangle) => ({
    open: () => ({ buf: [], at: 0 }),
    append: (it, data) => void Object.assign(it, { at: it.buf.push(...mangle([...data])) }),
    seek: (it, to) => void Object.assign(it, { at: to }),
    read(it) {
      const rest = it.buf.slice(it.at);
      it.at = it.buf.length;
      return Uint8Array.from(rest);
    },
    all: (it) => Uint8Array.from(it.buf),
  });

  it('meets a line end, and the write is blamed though its second witness needs a seek', async () => {
    const blanked = (data) => data.map((byte, at) => (byte === 13 && data[at + 1] === 10 ? 32 : byte));
    expect(signatures(await findings(spec, stream(blanked), seed, 1500))).toEqual(['append/state']);
  });
});

it('releases what each sequence leaves, so that a pool of objects does not run dry', async () => {
  const spec = specFromText(`
format: 1
name: pool
version: "1"
source: the test
handles: { Slot: {} }
errors: { FULL: 1 }
state: { refs: "Map<Slot, int>" }
operations:
  take:
    out: { slot: Slot }
    cases:
      - { id: full, level: must, says: There are eight., when: len(refs) == 8, fails: FULL }
      - { id: take, level: must, says: It gives one., creates: [slot], then: { "refs[out.slot]": 1 } }
  hold: { in: { slot: Slot }, requires: ["refs[slot] < 3"], cases: [{ then: { "refs[slot]": "refs[slot] + 1" } }] }
  give:
    in: { slot: Slot }
    cases:
      - { when: "refs[slot] > 1", then: { "refs[slot]": "refs[slot] - 1" } }
      - { destroys: slot, then: { "refs[slot]": remove } }
`);
  let [free, calls] = [8, 0];
  const pool = {
    take() {
      if (free === 0) throw { code: 'FULL' };
      free--;
      return { refs: 1 };
    },
    hold: (slot) => void slot.refs++,
    give: (slot) => void (--slot.refs === 0 && free++),
  };
  const counting = Object.entries(pool).map(([name, call]) => [name, (slot) => ++calls && call(slot)]);
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, Object.fromEntries(counting)) };
  const result = await runTarget({ name: 'pool', spec, driver }, { seed: 1, calls: 5000 });
  expect([result.findings, free]).toEqual([[], 8]);
  expect(result.calls).toBeLessThan(calls);
});

it('does not shrink a crash on good arguments into one on bad arguments', async () => {
  const spec = specFromText(`${HEAD}
errors: { RANGE: 1 }
state: { n: int }
operations:${LIFE}
  push: { cases: [{ then: { n: n + 1 } }] }
  peek:
    in: { at: { type: int, from: "between(0, n - 1)" } }
    cases:
      - { id: peek.beyond, level: must, says: It refuses., when: at >= n, weight: 0, fails: RANGE }
      - { id: peek, level: must, says: It looks. }
`);
  const list = {
    open: () => [],
    push: (it) => void it.push({}),
    peek: (it, at) => void (at === 3 ? undefined : it[at]).field,
  };
  expect((await findings(spec, list, 1, 1000)).map((it) => [it.requirement, it.trace.length])).toEqual([['peek', 6]]);
});

it('shows the earlier instance that a later one inherits from', async () => {
  const spec = specFromText(`${HEAD}
state: { n: int }
operations:${LIFE}
  set: { in: { to: { type: int, from: "between(0, 9)" } }, cases: [{ then: { n: to } }] }
  get: { out: { n: int }, cases: [{ id: get, level: must, says: It is., returns: { n: n } }] }
`);
  const pooled = `let spare = 0;
    export const open = () => ({ n: spare }), set = (it, to) => { it.n = to }, get = (it) => it.n;
    export const close = (it) => { spare = it.n > 4 ? it.n : 0 };`;
  const driver = { kind: 'module' as const, file: join(scratch({ 'it.mjs': pooled }), 'it.mjs') };
  const { findings: found } = await runTarget(
    { name: 'it', spec, driver },
    { seed: 1, calls: 8000, workers: 1, bail: true },
  );
  expect(found[0]).toMatchObject({ flaky: false });
  expect(found[0].trace.map((call) => call.operation).sort()).toEqual(['close', 'get', 'open', 'open', 'set']);
});
