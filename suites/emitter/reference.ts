/** The reference implementation of specs/emitter. */

type Listener = (value: number) => void;

export class Emitter {
  readonly #topics = new Map<string, { listener: Listener; once: boolean }[]>();

  on(topic: string, listener: Listener): this {
    this.#entries(topic).push({ listener, once: false });
    return this;
  }

  once(topic: string, listener: Listener): this {
    this.#entries(topic).push({ listener, once: true });
    return this;
  }

  off(topic: string, listener: Listener): this {
    const at = this.listeners(topic).indexOf(listener);
    if (at >= 0) this.#entries(topic).splice(at, 1);
    return this;
  }

  listeners(topic: string): Listener[] {
    return this.#entries(topic).map(({ listener }) => listener);
  }

  emit(topic: string, value: number): boolean {
    const heard = this.#entries(topic).length > 0;
    for (const { listener, once } of this.#entries(topic).slice()) {
      if (once) this.off(topic, listener);
      listener(value);
    }
    return heard;
  }

  #entries(topic: string) {
    const entries = this.#topics.get(topic) ?? [];
    this.#topics.set(topic, entries);
    return entries;
  }
}
