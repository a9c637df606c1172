/** Faults of time, events and overlap. Each is an edit of a reference implementation. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface TimingFault {
  name: string;
  spec: 'expiring-cache' | 'mutex' | 'emitter';
  /** Pairs of a piece of the reference's text and what replaces it. */
  edits: [string, string][];
}

export const TIMING_FAULTS: TimingFault[] = [
  { name: 'late expiry', spec: 'expiring-cache', edits: [['ttl + 1', 'ttl + 2']] },
  { name: 'expiry by a replaced timer', spec: 'expiring-cache', edits: [['clearTimeout(old?.timer);', '']] },
  {
    name: 'timer left behind',
    spec: 'expiring-cache',
    edits: [
      ['clearTimeout(entry.timer);', ''],
      [
        "() => this.#remove(key, 'expire')",
        "() => this.#entries.get(key)?.timer === timer && this.#remove(key, 'expire')",
      ],
    ],
  },
  {
    name: 'double load',
    spec: 'expiring-cache',
    edits: [
      ['const load = this.#loads.get(key) ?? this.#load(key);', 'const known = this.#loads.get(key);'],
      [
        'return new Promise((resolve, reject) => load',
        'if (known) this.#options.fetchMethod(key).catch(() => {}); const load = known ?? this.#load(key); $&',
      ],
    ],
  },
  { name: 'lost update', spec: 'expiring-cache', edits: [["this.#abort(key, 'replaced');", '']] },
  {
    name: 'late timer that throws',
    spec: 'expiring-cache',
    edits: [['const load: Load = { waiters: [] };', '$& setTimeout(() => this.#loads.get(key).waiters, 3_600_000);']],
  },
  {
    name: 'second waiter never told of a failure',
    spec: 'expiring-cache',
    edits: [['of load.waiters) reject(error)', 'of load.waiters.slice(0, 1)) reject(error)']],
  },
  { name: 'lock released twice', spec: 'mutex', edits: [['if (released) return;', '']] },
  {
    name: 'lock kept after a rejection',
    spec: 'mutex',
    edits: [['worker().finally(release)', 'worker().then((value) => (release(), value))']],
  },
  { name: 'waiter overtaken', spec: 'mutex', edits: [['other.priority >= priority', 'other.priority > priority']] },
  { name: 'listener skipped during a removal', spec: 'emitter', edits: [['(topic).slice()', '(topic)']] },
  {
    name: 'once outlives a throw',
    spec: 'emitter',
    edits: [
      ['if (once) this.off(topic, listener);', ''],
      ['listener(value);', '$& if (once) this.off(topic, listener);'],
    ],
  },
];

/** Writes the faulty module into the folder, and gives its path. */
export function plant({ name, spec, edits }: TimingFault, folder: string): string {
  const reference = readFileSync(fileURLToPath(new URL(`${spec}/reference.ts`, import.meta.url)), 'utf8');
  const text = edits.reduce((source, [from, to]) => {
    if (!source.includes(from)) throw new Error(`The reference of ${spec} no longer has: ${from}`);
    return source.replace(from, to);
  }, reference);
  const file = join(folder, `${name.replaceAll(' ', '-')}.ts`);
  writeFileSync(file, text);
  return file;
}
