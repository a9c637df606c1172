import type { Diagnostics } from '../../text/diagnostics.ts';
import { readLooseText } from '../../text/read-text.ts';
import { Source } from '../../text/source.ts';

/** Old interface files have names and copyright signs in a legacy code page, which can garble nothing but comments. */
export function readSource(file: string, diagnostics?: Diagnostics): Source {
  const source = new Source(file, readLooseText(file));
  const offset = source.text.indexOf('\uFFFD');
  if (offset >= 0) {
    const hint = 'The file is probably in a legacy code page; save it as UTF-8.';
    diagnostics?.report({ source, offset }, 'code-page', 'this is not UTF-8, so the character is left unknown', hint);
  }
  return source;
}
