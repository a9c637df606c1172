import type { Handles, State, Value } from '../spec/expression/frame.ts';
import type { HandleTypes } from './handle-types.ts';

const NONE: readonly number[] = [];

/** What belongs to one instance; or to the sequence, for instances themselves and in a spec without any. */
export class Scope {
  state: State;
  /** By handle type, subtypes included, oldest first. */
  readonly live: number[][] = [];
  /** By family. A dead handle stays until the implementation uses its value again. */
  readonly byRaw: (Map<unknown, number> | undefined)[] = [];
  /** By handle type: the lists that expressions were last given, while those still hold. */
  readonly listed: Record<'live' | 'dead', (readonly number[] | undefined)[]> = { live: [], dead: [] };
  /** How often each operation has been called here. */
  readonly history = new Map<number, number>();

  constructor(state: State, types: number) {
    this.state = state;
    for (let type = 0; type < types; type++) this.live.push([]);
  }
}

export interface Binding {
  raw: unknown;
  type: number;
  /** Its type, those that it has come back as since, and all that they extend. */
  types: number[];
  live: boolean;
  scope: Scope;
  /** The operation that first returned it. */
  maker: number;
  /** How many handles that operation had returned before it. */
  siblings: number;
  /** For an instance, what belongs to it. */
  inner: Scope | undefined;
  /** The handles that it dies with, and those that die with it. */
  owners?: number[];
  owned?: number[];
}

/** Numbers the handles of one sequence, and binds each number to what the implementation returned. */
export class HandleTable implements Handles {
  readonly types: HandleTypes;
  bindings: Binding[] = [];
  outer: Scope;
  scope: Scope;
  /** Handles from this number on are new in the current call. */
  firstFresh = 0;
  maker = 0;
  anyDead = false;
  /** By operation. */
  private made: number[] = [];

  constructor(types: HandleTypes) {
    this.types = types;
    this.outer = new Scope({}, types.count);
    this.scope = this.outer;
  }

  reset(outer: Scope): void {
    this.bindings = [];
    this.outer = outer;
    this.scope = outer;
    this.firstFresh = 0;
    this.anyDead = false;
    this.made = [];
  }

  binding(handle: number): Binding {
    return this.bindings[handle] as Binding;
  }

  readonly rawOf = (handle: Value): unknown => this.binding(handle as number).raw;

  /** The handle for a returned value. Where a new object may come back, a dead handle's value means a new one. */
  resolve(type: number, raw: unknown, mayBeNew: boolean): number {
    const scope = this.scopeOf(type);
    const family = this.types.family[type] as number;
    let byRaw = scope.byRaw[family];
    if (byRaw === undefined) {
      byRaw = new Map();
      scope.byRaw[family] = byRaw;
    }
    const known = byRaw.get(raw);
    if (known !== undefined) {
      const binding = this.binding(known);
      if (binding.live && binding.type !== type) this.gain(known, type);
      if (binding.live || !mayBeNew) return known;
      scope.listed.dead = [];
    }
    const handle = this.bindings.length;
    const inner = type === this.types.instance ? this.scope : undefined;
    const types = this.types.lineage[type] as number[];
    const siblings = this.made[this.maker] ?? 0;
    this.made[this.maker] = siblings + 1;
    this.bindings.push({ raw, type, types, live: true, scope, maker: this.maker, siblings, inner });
    byRaw.set(raw, handle);
    for (const ancestor of types) scope.live[ancestor]?.push(handle);
    return handle;
  }

  /** Ties each new handle to those among a call's inputs, or among their owners, that its type belongs to. */
  tie(inputs: number[]): void {
    const nearest = (handles: number[], type: number): number[] => {
      const found = handles.filter((handle) => this.binding(handle).types.includes(type));
      if (found.length > 0 || handles.length === 0) return found;
      return nearest(
        handles.flatMap((handle) => this.binding(handle).owners ?? []),
        type,
      );
    };
    for (let handle = this.firstFresh; handle < this.bindings.length; handle++) {
      const binding = this.binding(handle);
      binding.owners = this.types.owners[binding.type]?.flatMap((type) => nearest(inputs, type));
      for (const owner of (binding.owners ?? []).map((it) => this.binding(it))) {
        owner.owned ??= [];
        owner.owned.push(handle);
      }
    }
  }

  destroy(handle: number): void {
    const binding = this.binding(handle);
    if (!binding.live) return;
    binding.live = false;
    this.anyDead = true;
    binding.scope.listed.live = [];
    binding.scope.listed.dead = [];
    for (const ancestor of binding.types) {
      const live = binding.scope.live[ancestor] as number[];
      live.splice(live.lastIndexOf(handle), 1);
    }
    for (const owned of binding.owned ?? []) this.destroy(owned);
    if (binding.inner === undefined) return;
    for (const live of binding.inner.live) for (const owned of live.splice(0)) this.binding(owned).live = false;
    binding.inner.listed.live = [];
    binding.inner.listed.dead = [];
  }

  /** Dead, and its value now names another object, so that passing it would test nothing. */
  isReused(handle: number): boolean {
    const { scope, type, raw } = this.binding(handle);
    return scope.byRaw[this.types.family[type] as number]?.get(raw) !== handle;
  }

  /** The table's own list, which changes with the next call. */
  liveOf(type: number): readonly number[] {
    return this.scopeOf(type).live[type] as number[];
  }

  isLive(handle: number): boolean {
    return this.bindings[handle]?.live === true;
  }

  isFresh(handle: number): boolean {
    return handle >= this.firstFresh;
  }

  live(name: string): readonly number[] {
    const type = this.types.number(name);
    const { live, listed } = this.scopeOf(type);
    const all = live[type] as number[];
    // Expressions see the state before the call, so its new handles are left out.
    let end = all.length;
    while (end > 0 && (all[end - 1] as number) >= this.firstFresh) end--;
    // Until a handle is destroyed, the list only grows.
    if (listed.live[type]?.length !== end) listed.live[type] = all.slice(0, end);
    return listed.live[type] as number[];
  }

  dead(name: string): readonly number[] {
    if (!this.anyDead) return NONE;
    const type = this.types.number(name);
    const { byRaw, listed } = this.scopeOf(type);
    listed.dead[type] ??= [...(byRaw[this.types.family[type] as number]?.values() ?? [])].filter((handle) => {
      const binding = this.binding(handle);
      return !binding.live && binding.types.includes(type);
    });
    return listed.dead[type];
  }

  /** A cast can give the same value back under another type. */
  private gain(handle: number, type: number): void {
    const binding = this.binding(handle);
    for (const ancestor of this.types.lineage[type] as number[]) {
      if (binding.types.includes(ancestor)) continue;
      binding.types = [...binding.types, ancestor];
      binding.scope.live[ancestor]?.push(handle);
    }
  }

  private scopeOf(type: number): Scope {
    return this.types.outer.has(type) ? this.outer : this.scope;
  }
}
