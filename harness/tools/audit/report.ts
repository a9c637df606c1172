/** What an audit found. `audit --json` prints it as it is. */
import type { Place } from '../../text/place.ts';

export interface AuditedSabotage {
  operation: string;
  /** Its name, which is also its key under `holes`. */
  change: string;
  caught: boolean;
  /** The requirement that noticed. Where `caught` is false, that is a `should`, and the target would still conform. */
  by?: string;
  /** The rest is there only if it was not caught. */
  hole?: Hole;
  /** The author's reason. */
  accepted?: string;
}

export interface Hole {
  /** A call that went differently, as the sound and the sabotaged implementation answered it. */
  example?: { sound: string; sabotaged: string };
  place?: Place;
  advice: string;
}

export interface AuditReport {
  spec: string;
  version: string;
  target: string;
  seed: number;
  /** How many operations were audited, and those that the target lacks or does not support. */
  operations: number;
  missing: string[];
  sabotages: AuditedSabotage[];
  /** Sabotages that changed no answer of any operation. They count neither way. */
  leftOut: { operation: string; change: string }[];
  /** Entries under `holes` that accept nothing. */
  stale: { operation: string; change: string; place?: Place }[];
}

export const isOpenHole = ({ caught, accepted }: AuditedSabotage): boolean => !caught && accepted === undefined;
