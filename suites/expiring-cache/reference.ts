/** The reference implementation of specs/expiring-cache. */

type Reason = 'set' | 'delete' | 'expire';

interface Options {
  ttl: number;
  fetchMethod(key: string): Promise<number>;
  dispose(value: number, key: string, reason: Reason): void;
}

interface Entry {
  value: number;
  lastFresh: number;
  timer: NodeJS.Timeout;
}

interface Load {
  waiters: { resolve(value: number): void; reject(error: unknown): void }[];
}

export class LRUCache {
  readonly #options: Options;
  readonly #entries = new Map<string, Entry>();
  readonly #loads = new Map<string, Load>();

  constructor(options: Options) {
    this.#options = options;
  }

  get size(): number {
    return this.#entries.size;
  }

  get(key: string): number | undefined {
    return this.#entries.get(key)?.value;
  }

  getRemainingTTL(key: string): number {
    return (this.#entries.get(key)?.lastFresh ?? Date.now()) - Date.now();
  }

  set(key: string, value: number, { ttl = this.#options.ttl } = {}): this {
    this.#abort(key, 'replaced');
    const old = this.#entries.get(key);
    clearTimeout(old?.timer);
    const timer = setTimeout(() => this.#remove(key, 'expire'), ttl + 1);
    this.#entries.set(key, { value, lastFresh: Date.now() + ttl, timer });
    if (old && old.value !== value) this.#options.dispose(old.value, key, 'set');
    return this;
  }

  delete(key: string): void {
    this.#abort(key, 'deleted');
    this.#remove(key, 'delete');
  }

  clear(): void {
    for (const key of this.#entries.keys()) this.#remove(key, 'delete');
  }

  async fetch(key: string): Promise<number> {
    const entry = this.#entries.get(key);
    if (entry) return entry.value;
    const load = this.#loads.get(key) ?? this.#load(key);
    return new Promise((resolve, reject) => load.waiters.push({ resolve, reject }));
  }

  #load(key: string): Load {
    const load: Load = { waiters: [] };
    this.#loads.set(key, load);
    const finish = (act: () => void): void => {
      if (this.#loads.get(key) !== load) return;
      this.#loads.delete(key);
      act();
    };
    const store = (value: number): void => {
      this.set(key, value);
      for (const { resolve } of load.waiters) resolve(value);
    };
    const fail = (error: unknown): void => {
      for (const { reject } of load.waiters) reject(error);
    };
    this.#options.fetchMethod(key).then(
      (value) => finish(() => store(value)),
      (error) => finish(() => fail(error)),
    );
    return load;
  }

  #abort(key: string, why: string): void {
    for (const { reject } of this.#loads.get(key)?.waiters ?? []) reject(new Error(why));
    this.#loads.delete(key);
  }

  #remove(key: string, reason: Reason): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    clearTimeout(entry.timer);
    this.#entries.delete(key);
    this.#options.dispose(entry.value, key, reason);
  }
}
