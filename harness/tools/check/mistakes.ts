import type { Diagnostic, PlacedError } from '../../text/diagnostics.ts';
import type { Source } from '../../text/source.ts';

/** A mistake that comes without its line of text is one in `source`. */
export function diagnosticsOf({ mistakes }: PlacedError, source: Source): Diagnostic[] {
  return mistakes.map((mistake) => ({ severity: 'error', sourceLine: source.line(mistake.line), ...mistake }));
}
