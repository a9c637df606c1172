/** One difference between two specs, and what it does to those who depend on the old one. */
import type { TraceCall } from '../../results/results.ts';
import type { Rename, Renaming } from '../../spec/renaming.ts';
import type { Spec } from '../../spec/spec.ts';

export type Compatibility = 'compatible' | 'breaking';

/**
 * `stricter` can fail an implementation that conformed, `looser` can fail a caller that relied on a promise, and
 * `changed` can do either. `reworded` is new text over the same checks.
 */
export type Behaviour = 'same' | 'reworded' | 'stricter' | 'looser' | 'changed';

export interface Classes {
  /** Whether a caller's code still compiles and means the same. */
  source: Compatibility;
  /** Whether a compiled caller still works with a library built to the new spec. */
  binary: Compatibility;
  behaviour: Behaviour;
  /** A stricter type, which asks more of implementations as a new operation does, and like it breaks nothing. */
  sparesCallers?: boolean;
}

/** What one spec says of a call. */
export type Verdict =
  | { kind: 'accepts'; requirement: string }
  | { kind: 'rejects'; requirement: string; expected: string }
  /** It is no call that a caller may make. */
  | { kind: 'excludes'; requirement?: string };

/** The search for a trace that shows a change. */
export interface Search {
  sequences: number;
  /** Those that both specs judged, and how many of them the change bears on. */
  calls: number;
  reached: number;
  /** The verdicts are on its last call. Both specs accept the others. */
  found?: { trace: TraceCall[]; old: Verdict; new: Verdict };
}

export interface Change extends Classes {
  kind: 'renamed' | 'added' | 'removed' | 'changed' | 'deprecated';
  what: Rename['kind'] | 'constant' | 'model' | 'spec';
  /** By its old name, unless it is added. */
  name: string;
  /** The operation of a parameter, or the enum of a member. */
  owner?: string;
  /** The new name. */
  to?: string;
  message: string;
  details: string[];
  /** The reason for which this break was agreed. */
  agreed?: string | undefined;
  search?: Search | undefined;
}

export interface Sides {
  old: Spec;
  next: Spec;
  renaming: Renaming;
}

export const BREAKS_SOURCE = { source: 'breaking' } as const;
export const BREAKS_BINARY = { binary: 'breaking' } as const;
export const BREAKS_BOTH = { ...BREAKS_SOURCE, ...BREAKS_BINARY } as const;

export function change(kind: Change['kind'], what: Change['what'], name: string, more: Partial<Change> = {}): Change {
  const subject = `${what} ${more.owner ? `${more.owner}.` : ''}${name}`;
  const message = kind === 'renamed' ? `${subject} is renamed to ${more.to}` : `${subject} is ${kind}`;
  const classes = { source: 'compatible', binary: 'compatible', behaviour: 'same' } as const;
  return { kind, what, name, message, details: [], ...classes, ...more };
}

export function changesBehaviour({ behaviour, sparesCallers }: Classes): boolean {
  return behaviour !== 'same' && behaviour !== 'reworded' && !sparesCallers;
}

export function isBreaking(classes: Classes): boolean {
  return classes.source === 'breaking' || classes.binary === 'breaking' || changesBehaviour(classes);
}

export interface Aligned<T> {
  pairs: [T, T][];
  removed: T[];
  added: T[];
}

/** Pairs each old thing with what it has become. A renamed one has first claim on its new name. */
export function align<T extends { name: string }>(old: T[], next: T[], newName: (name: string) => string): Aligned<T> {
  const unclaimed = new Map(next.map((item) => [item.name, item]));
  const partners = new Map<T, T>();
  const claim = (item: T, name: string) => {
    const partner = partners.has(item) ? undefined : unclaimed.get(name);
    if (!partner) return;
    partners.set(item, partner);
    unclaimed.delete(name);
  };
  for (const item of old) if (newName(item.name) !== item.name) claim(item, newName(item.name));
  for (const item of old) claim(item, item.name);
  return {
    pairs: old.flatMap((item): [T, T][] => {
      const partner = partners.get(item);
      return partner ? [[item, partner]] : [];
    }),
    removed: old.filter((item) => !partners.has(item)),
    added: [...unclaimed.values()],
  };
}
