/**
 * Tells an adapter which handles it may drop from its table. Without that the table alone would grow with every
 * object, and a churn check would take it for a leak.
 */
import type { Operation } from '../../spec/spec.ts';
import type { HandleId } from './codec.ts';

/** The latest dead handles stay, since a case of misuse may pass one. */
const KEPT = 1024;

/** The inputs that are dead after any call that succeeds. */
export function alwaysDestroyed({ inputs, cases }: Operation): number[] {
  const succeeding = cases.filter(({ fails, misuse, ends }) => !fails && !misuse && !ends);
  return inputs.flatMap(({ name }, index) => {
    const always = succeeding.every(({ destroys }) => destroys.some(({ text }) => text.trim() === name));
    return always && succeeding.length > 0 ? [index] : [];
  });
}

export class Forgetting {
  private readonly dead = new Set<HandleId>();
  private everything = false;

  /** An id may come back for a new object. */
  readonly seen = (handle: HandleId): void => {
    this.dead.delete(handle);
  };

  destroyed(handles: unknown): void {
    for (const handle of [handles].flat()) if (handle !== null) this.dead.add(handle as HandleId);
  }

  all(): void {
    this.everything = true;
    this.dead.clear();
  }

  /** The `forget` of the next request. */
  take(): true | HandleId[] | undefined {
    if (this.everything) {
      this.everything = false;
      return true;
    }
    if (this.dead.size < KEPT + KEPT / 8) return undefined;
    const oldest = [...this.dead].slice(0, -KEPT);
    for (const handle of oldest) this.dead.delete(handle);
    return oldest;
  }
}
