/** The reference implementation of specs/mutex. */

export const E_CANCELED = new Error('the request was canceled');

interface Request {
  priority: number;
  resolve(release: () => void): void;
  reject(error: Error): void;
}

export class Mutex {
  #locked = false;
  #queue: Request[] = [];

  isLocked(): boolean {
    return this.#locked;
  }

  acquire(priority = 0): Promise<() => void> {
    return new Promise((resolve, reject) => {
      const place = this.#queue.findLastIndex((other) => other.priority >= priority) + 1;
      this.#queue.splice(place, 0, { priority, resolve, reject });
      if (!this.#locked) this.#handOn();
    });
  }

  async runExclusive<T>(worker: () => Promise<T>, priority = 0): Promise<T> {
    const release = await this.acquire(priority);
    return worker().finally(release);
  }

  cancel(): void {
    for (const { reject } of this.#queue.splice(0)) reject(E_CANCELED);
  }

  #handOn(): void {
    const next = this.#queue.shift();
    this.#locked = next !== undefined;
    let released = false;
    next?.resolve(() => {
      if (released) return;
      released = true;
      this.#handOn();
    });
  }
}
