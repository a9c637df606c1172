/** Gives JavaScript functions addresses that a library can call. */
import koffi from 'koffi';
import { callbackSignature, FIRST_CONTEXT } from '../../bindings/conventions/callback-signature.ts';
import type { CallbackType } from '../../spec/environment.ts';
import type { Spec } from '../../spec/spec.ts';
import { BoundaryFault, type Invoke } from '../driver.ts';
import { preserving, state } from './arena.ts';
import { callbackCode } from './callback-code.ts';
import { foreignTypeOf } from './callee.ts';

/** One address. A library may keep it for ever, so it is never released, and serves another function in a later sequence. */
interface Entry {
  address: number;
  answer?: Invoke;
  /** The contexts that went to the library along with `answer`. */
  contexts: number[];
}

interface Pool {
  entries: Entry[];
  used: number;
  make(): Entry;
}

export class Callbacks {
  readonly #pools = new Map<string, Pool>();
  readonly #entries = new Map<Invoke, Entry>();
  /** What went wrong inside a callback. It cannot be thrown through the library, so it waits for the call to return. */
  #thrown: { error: unknown } | undefined;
  readonly #spec: Spec;
  readonly #evaluate: (source: string) => Invoke;

  constructor(spec: Spec, evaluate: (source: string) => Invoke) {
    this.#spec = spec;
    this.#evaluate = evaluate;
  }

  /** It throws an InputError for a callback that has no form in C. */
  prepare(name: string): Pool {
    const pool =
      this.#pools.get(name) ?? this.#pool(this.#spec.callbacks?.find((each) => each.name === name) as CallbackType);
    this.#pools.set(name, pool);
    return pool;
  }

  #pool(callback: CallbackType): Pool {
    const signature = callbackSignature(this.#spec, callback);
    const { returns } = signature;
    const type = koffi.pointer(
      koffi.proto(returns ? foreignTypeOf(returns) : 'void', signature.arguments.map(foreignTypeOf)),
    );
    const receive = this.#evaluate(callbackCode(signature));
    const contextAt = signature.arguments.findIndex(({ role }) => role === 'context');
    const respond = ({ answer, contexts }: Entry, args: unknown[]): unknown => {
      if (contextAt >= 0 && contexts.length > 0 && !contexts.includes(Number(args[contextAt]))) {
        throw new BoundaryFault('mismatch', `called ${callback.name} with a context that it was not given with it`);
      }
      return callback.reenters.length > 0 ? preserving(() => receive(answer, ...args)) : receive(answer, ...args);
    };
    const make = (): Entry => {
      const entry: Entry = { address: 0, contexts: [] };
      const called = (...args: unknown[]) => {
        const { top } = state;
        try {
          return entry.answer ? respond(entry, args) : 0;
        } catch (error) {
          this.#thrown ??= { error };
          return 0;
        } finally {
          state.top = top;
        }
      };
      entry.address = Number(koffi.register(called, type));
      return entry;
    };
    return { entries: [], used: 0, make };
  }

  address(name: string, answer: Invoke | null): number {
    if (answer === null) return 0;
    let entry = this.#entries.get(answer);
    if (!entry) {
      const pool = this.prepare(name);
      entry = pool.entries[pool.used] ?? pool.make();
      pool.entries[pool.used++] = Object.assign(entry, { answer, contexts: [] });
      this.#entries.set(answer, entry);
    }
    return entry.address;
  }

  /** The context for the callbacks of one call. The first of them decides it, so that a pair can be removed again. */
  context(answers: (Invoke | null)[]): number {
    const entries = answers.flatMap((answer) => (answer && this.#entries.get(answer)) ?? []);
    const context = FIRST_CONTEXT + 16 * [...this.#entries.values()].indexOf(entries[0] as Entry);
    for (const { contexts } of entries) if (!contexts.includes(context)) contexts.push(context);
    return context;
  }

  rethrow(): void {
    const thrown = this.#thrown;
    this.#thrown = undefined;
    if (thrown) throw thrown.error;
  }

  forget(): void {
    for (const entry of this.#entries.values()) entry.answer = undefined;
    for (const pool of this.#pools.values()) pool.used = 0;
    this.#entries.clear();
    this.#thrown = undefined;
  }
}
