import { readFileSync } from 'node:fs';
import type { Diagnostics } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { readText } from '../../text/read-text.ts';
import { Source } from '../../text/source.ts';

/**
 * Old interface files have names and copyright signs in a legacy code page. Both languages are ASCII outside their
 * comments, so a guess at the code page can garble nothing but prose.
 */
export function readSource(file: string, diagnostics?: Diagnostics): Source {
  try {
    return new Source(file, readText(file));
  } catch (error) {
    if (!(error instanceof InputError && error.message.includes('legacy code page'))) throw error;
    const source = new Source(file, readFileSync(file, 'latin1').replace(/\r\n?/g, '\n'));
    const at = { source, offset: source.text.search(/[^\p{ASCII}]/u) };
    diagnostics?.report(
      at,
      'code-page',
      'this is not UTF-8, so it is read as Latin-1',
      'If the docs come out garbled, save it as UTF-8.',
    );
    return source;
  }
}
