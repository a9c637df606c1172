import { describe, expect, it } from 'vitest';
import { replayTarget, runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: counted
version: "1"
source: the test
handles: { Thing: {}, Note: {} }
state:
  references: Map<Thing, int>
  painted: Set<Thing>
  texts: Map<Note, int>
operations:
  create:
    out: { thing: Thing }
    cases:
      - { id: create, level: must, says: It has one reference., creates: [thing], then: { "references[out.thing]": 1 } }
  retain:
    in: { thing: Thing }
    cases:
      - { id: retain, level: must, says: It adds a reference., then: { "references[thing]": "references[thing] + 1" } }
  share:
    in: { thing: Thing }
    out: { same: Thing }
    cases:
      - id: share
        level: must
        says: It gives one more reference.
        returns: { same: thing }
        then: { "references[thing]": "references[thing] + 1" }
  retainAll:
    in: { things: { type: List<Thing>, from: "[pick(live(Thing))]" } }
    requires: [len(things) == 1]
    cases:
      - { id: retain, then: { "references[things[0]]": "references[things[0]] + 1" } }
  retainPainted:
    in: { thing: Thing }
    requires: ["has(painted, thing)"]
    cases:
      - { id: retain, then: { "references[thing]": "references[thing] + 1" } }
  release:
    in: { thing: Thing }
    cases:
      - { id: release.last, level: must, says: It goes., when: "references[thing] == 1", destroys: thing }
      - { id: release, level: must, says: It stays., then: { "references[thing]": "references[thing] - 1" } }
  paint:
    in: { thing: Thing }
    cases:
      - { id: paint, level: must, says: It gets a coat., then: { painted: "union(painted, [thing])" } }
  isAlive:
    in: { thing: Thing }
    out: { alive: bool }
    cases:
      - { id: alive, level: must, says: It lives while referred to., returns: { alive: "references[thing] > 0" } }
  write:
    in: { text: { type: int, from: "between(1, 9)" } }
    out: { note: Note }
    cases:
      - { id: write, level: must, says: A note has its text., creates: [note], then: { "texts[out.note]": text } }
  read:
    in: { note: Note }
    out: { text: int }
    cases:
      - { id: read, level: must, says: The text reads back., returns: { text: "texts[note]" } }
  tear:
    in: { note: Note }
    cases:
      - { id: tear, level: must, says: It goes., destroys: note }
churn:
  - id: bounded
    level: must
    says: A released thing takes no room.
    cycle:
      - thing = create()
      - isAlive(thing)
      - note = write(1)
      - tear(note)
      - same = share(thing)
      - release(same)
      - paint(thing)
      - release(thing)
`);

/** `faults` gets the sound operations and the count of bytes in use, and gives replacements. */
function targetOf(faults) {
  const open = async () => {
    const heap = { bytes: 0 };
    const sound = {
      create() {
        heap.bytes += 32;
        return { references: 1, bytes: 32 };
      },
      retain: (thing) => void thing.references++,
      retainAll: ([thing]) => void thing.references++,
      retainPainted: (thing) => void thing.references++,
      share: (thing) => Object.assign(thing, { references: thing.references + 1 }),
      release(thing) {
        if (--thing.references === 0) heap.bytes -= thing.bytes;
      },
      paint(thing) {
        heap.bytes += 16;
        thing.bytes += 16;
      },
      isAlive: (thing) => thing.references > 0,
      write: (text) => ({ text }),
      read: (note) => note.text,
      tear() {},
    };
    return { ...moduleDriver(spec, { ...sound, ...faults(sound, heap) }), memory: () => heap.bytes };
  };
  return { name: 'counted', spec, driver: { kind: 'in-process' as const, open } };
}

const findingsOf = async (faults, options = {}) =>
  (await runTarget(targetOf(faults), { seed: 1, calls: 20_000, ...options })).findings;
const blame = async (faults, options) =>
  (await findingsOf(faults, options)).map((it) => `${it.requirement} ${it.signature}`);

it('finds nothing in the sound implementation', async () => {
  expect(await blame(() => ({}))).toEqual([]);
});

describe('an object that goes too early', () => {
  const calls = 3000;

  it.each(['retain', 'share'])('is blamed on %s when that takes no reference', async (name) => {
    const faults = () => ({ [name]: (thing) => thing });
    expect(await blame(faults, { calls })).toEqual([`${name} ${name}/state`]);
  });

  it('is blamed on the release when no way of retaining it helps', async () => {
    const release = (thing) => void Object.assign(thing, { references: 0 });
    expect(await blame(() => ({ release }), { calls })).toEqual(['release release/state']);
  });

  it('makes the release a suspect when the next call crashes', async () => {
    const faults = (sound) => ({
      release(thing) {
        thing.bytes = --thing.references > 0 ? null : 0;
      },
      paint: (thing) => thing.bytes.toFixed() && sound.paint(thing),
    });
    expect(await findingsOf(faults, { calls })).toMatchObject([{ kind: 'crash', suspects: ['paint', 'release'] }]);
  });

  it('is blamed on a release that spoils what it has nothing to do with', async () => {
    let latest = { text: 0 };
    const faults = (sound) => ({
      write: (text) => (latest = sound.write(text)),
      release(thing) {
        sound.release(thing);
        if (thing.references === 0) latest.text = 0;
      },
    });
    expect(await blame(faults, { calls })).toEqual(['release.last release/state']);
  });
});

describe('a leak', () => {
  const leaking = (name) => (sound, heap) => ({
    [name](...args) {
      heap.bytes += 24;
      return sound[name](...args);
    },
  });

  it('is blamed on a query without which it goes, also in a replay', async () => {
    const [finding, ...others] = await findingsOf(leaking('isAlive'));
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ signature: 'isAlive/growth', message: 'isAlive leaves storage behind.' });
    expect(finding.trace.findIndex((call) => call.blamed)).toBe(1);
    expect((await replayTarget(targetOf(leaking('isAlive')), finding)).finding.signature).toBe('isAlive/growth');
  });

  it('is blamed on a call whose result is released as others are', async () => {
    expect(await blame(leaking('share'))).toEqual(['bounded share/growth']);
  });

  it('is blamed on the end of the one life without which it goes', async () => {
    expect(await blame(leaking('tear'))).toEqual(['bounded tear/growth']);
  });

  it('is blamed on the last release when every part of the cycle leaks', async () => {
    expect(await blame(leaking('release'))).toEqual(['bounded release/growth']);
  });

  it('is not blamed on a change that the release fails to clear away', async () => {
    const faults = (sound) => ({ release: (thing) => sound.release(Object.assign(thing, { bytes: 32 })) });
    expect(await blame(faults)).toEqual(['bounded release/growth']);
  });
});
