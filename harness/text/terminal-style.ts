/** Colour, wrapping and columns for a terminal. Everything given to these functions is already `visible`. */
import { stripVTControlCharacters } from 'node:util';
import type { Tone } from './tone.ts';

export interface TerminalStyle {
  color: boolean;
  width: number;
}

export const PLAIN: TerminalStyle = { color: false, width: 120 };

export function terminalStyle(stream: { isTTY?: boolean; columns?: number }, env = process.env): TerminalStyle {
  const forced = env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : undefined;
  return {
    color: !env.NO_COLOR && (forced ?? (stream.isTTY === true && env.TERM !== 'dumb')),
    width: Math.max(40, Math.min(stream.columns || PLAIN.width, 160)),
  };
}

const CODES = { good: 32, warn: 33, bad: 31, quiet: 2, strong: 1 };

export function paint(style: TerminalStyle, tone: Tone | 'strong', text: string): string {
  return style.color && text !== '' ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text;
}

export function widthOf(text: string): number {
  return [...stripVTControlCharacters(text)].length;
}

export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** Breaks at spaces only, so that a name or a path can still be copied. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  let used = 0;
  for (const word of text.split(' ')) {
    const size = widthOf(word);
    if (line !== undefined && used + 1 + size <= width) {
      line += ` ${word}`;
      used += 1 + size;
    } else {
      if (line !== undefined) lines.push(line);
      line = word;
      used = size;
    }
  }
  return [...lines, line ?? ''];
}

/** Puts `lead` before the first line and indents the others to match. */
export function hang(lead: string, lines: string[]): string[] {
  return lines.map((line, index) => `${index === 0 ? lead : ' '.repeat(widthOf(lead))}${line}`.trimEnd());
}

export function hangText(lead: string, text: string, style: TerminalStyle): string[] {
  return hang(lead, wrap(text, Math.max(20, style.width - widthOf(lead))));
}

/** Aligned columns. When they do not fit, the widest ones are wrapped. */
export function table(rows: string[][], style: TerminalStyle): string[] {
  const gap = '   ';
  const widest = (column: number, size: (cell: string) => number): number =>
    rows.reduce((most, row) => Math.max(most, size(row[column] ?? '')), 0);
  const longestWord = (cell: string): number =>
    cell.split(' ').reduce((most, word) => Math.max(most, widthOf(word)), 0);
  const natural = (rows[0] ?? []).map((_, column) => ({
    most: widest(column, widthOf),
    least: widest(column, longestWord),
  }));
  const under = (limit: number): number[] => natural.map(({ most, least }) => Math.max(least, Math.min(most, limit)));
  let limit = style.width;
  while (limit > 14 && under(limit).reduce((sum, width) => sum + width + gap.length, -1) > style.width) limit--;
  const widths = under(limit);
  return rows.flatMap((row) => {
    const cells = widths.map((width, column) => wrap(row[column] ?? '', width));
    const height = Math.max(...cells.map(({ length }) => length));
    return Array.from({ length: height }, (_, line) =>
      `  ${cells.map((cell, column) => pad(cell[line] ?? '', widths[column] ?? 0)).join(gap)}`.trimEnd(),
    );
  });
}
