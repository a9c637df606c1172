/** What loading a spec takes and gives. */
import type { Diagnostics } from '../text/diagnostics.ts';
import type { Place } from '../text/place.ts';
import { Source, type Spot } from '../text/source.ts';
import type { Assembler, Proposal } from './files/assemble.ts';
import type { Located } from './files/store.ts';
import type { Spec } from './spec.ts';

export interface LoadOptions {
  cwd?: string;
  /** Files whose changes are made to the spec, in order. */
  proposals?: string[];
  /** For a proposal or a version: load the spec that it changes. */
  base?: boolean;
}

export interface Loaded {
  /** Absent if there is an error. */
  spec: Spec | undefined;
  diagnostics: Diagnostics;
  /** Those that were applied, in order. */
  proposals: Proposal[];
  /** For a later diagnostic about something in the spec. */
  spot(place: Place | undefined): Spot;
}

export function loadedFrom(
  spec: Spec | undefined,
  diagnostics: Diagnostics,
  { sources, proposals }: Pick<Assembler, 'sources' | 'proposals'>,
  main: Located,
): Loaded {
  return {
    spec,
    diagnostics,
    proposals,
    spot(place) {
      const source = sources.get(place?.file ?? main.store.name(main.path)) ?? new Source('', '');
      return { source, offset: place ? source.offset(place) : 0 };
    },
  };
}
