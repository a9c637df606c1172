/** Lays compiled code out on the lines that it came from, so that a stack names them without a source map. */
import type { SourceMap } from 'node:module';
import type { Token } from 'acorn';

interface Anchor {
  token: Token;
  line: number;
  /** The anchor before it in the longest run whose lines never fall. */
  previous?: Anchor | undefined;
}

/** The compiler moves decorators and fields about, so not every line can have its place. */
function mostInOrder(anchors: Anchor[]): Map<Token, number> {
  const ends: Anchor[] = [];
  for (const anchor of anchors) {
    const at = ends.findLastIndex(({ line }) => line <= anchor.line);
    ends[at + 1] = { ...anchor, previous: ends[at] };
  }
  const lines = new Map<Token, number>();
  for (let anchor = ends.at(-1); anchor; anchor = anchor.previous) lines.set(anchor.token, anchor.line);
  return lines;
}

/** The code has no comments, and a semicolon after each statement. So a blank will do for a break between tokens. */
export function onOldLines(code: string, tokens: Token[], map: SourceMap): string {
  const gapBefore = (at: number): string => code.slice(tokens[at - 1]?.end ?? 0, tokens[at]?.start);
  const lines = mostInOrder(
    tokens.flatMap((token, at) => {
      if (!token.loc || (at > 0 && !gapBefore(at).includes('\n'))) return [];
      const { line, column } = token.loc.start;
      const from = map.findEntry(line - 1, column);
      return 'originalLine' in from && from.generatedLine === line - 1 ? [{ token, line: from.originalLine }] : [];
    }),
  );
  let [text, line] = ['', 0];
  for (const [at, token] of tokens.entries()) {
    const breaks = '\n'.repeat(Math.max(0, (lines.get(token) ?? 0) - line));
    const piece = (breaks || (gapBefore(at) && ' ')) + code.slice(token.start, token.end);
    text += piece;
    line += piece.split('\n').length - 1;
  }
  return text;
}
