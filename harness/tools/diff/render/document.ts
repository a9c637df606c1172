/** A report as blocks, written once and shown in a terminal or as Markdown. */
import { fenced, text as markdownText } from '../../../results/render/markdown.ts';
import { hangText, pad, paint, type TerminalStyle, widthOf } from '../../../text/terminal-style.ts';
import type { Tone } from '../../../text/tone.ts';
import { prose, visible } from '../../../text/words.ts';

export type Cell = string | { text: string; tone: Tone };

export interface Row {
  cells: Cell[];
  /** Lines that go below it. A leading `-` or `+` marks the old and the new. */
  details?: string[];
}

/** In text, backticks mark code. */
export type Block =
  | { kind: 'title' | 'heading' | 'paragraph'; text: string; tone?: Tone }
  | { kind: 'list'; items: Cell[] }
  | { kind: 'table'; head: string[]; rows: Row[] };

const textOf = (cell: Cell) => (typeof cell === 'string' ? cell : cell.text);

export function toTerminal(blocks: Block[], style: TerminalStyle): string {
  const toned = (cell: Cell, text: string) => (typeof cell === 'string' ? text : paint(style, cell.tone, text));
  const lines = blocks.flatMap((block, index): string[] => {
    const gap = index === 0 || blocks[index - 1]?.kind === 'heading' ? [] : [''];
    if (block.kind === 'table') return [...gap, ...terminalTable(block.head, block.rows, style)];
    if (block.kind === 'list') {
      const item = (cell: Cell) => hangText('  ', prose(textOf(cell)), { ...style, width: style.width - 2 });
      return [
        ...gap,
        ...block.items.flatMap((cell) => item(cell).map((line, at) => toned(cell, at ? `  ${line}` : line))),
      ];
    }
    const tone = block.kind === 'paragraph' ? block.tone : 'strong';
    return [...gap, ...hangText('', prose(block.text), style).map((line) => (tone ? paint(style, tone, line) : line))];
  });
  return `${lines.join('\n')}\n`;
}

/** Only the last column wraps, and a row's details line up under it where there is room. */
function terminalTable(head: string[], rows: Row[], style: TerminalStyle): string[] {
  const all = [{ cells: head.map((text): Cell => ({ text, tone: 'quiet' })) }, ...rows];
  const widths = head.map((_, column) =>
    all.reduce((most, { cells }) => Math.max(most, widthOf(visible(textOf(cells[column] ?? '')))), 0),
  );
  return all.flatMap(({ cells, details = [] }: Row) => {
    const shown = cells.map((cell) =>
      typeof cell === 'string' ? visible(cell) : paint(style, cell.tone, visible(cell.text)),
    );
    const lead = `  ${shown
      .slice(0, -1)
      .map((cell, column) => `${pad(cell, widths[column] ?? 0)}  `)
      .join('')}`;
    const indent = ' '.repeat(style.width - widthOf(lead) < 60 ? 4 : widthOf(lead) + 2);
    const detail = (line: string) => {
      const [, sign = '', rest = ''] = /^([-+] )?(.*)$/s.exec(visible(line)) ?? [];
      const tone = sign === '' ? 'quiet' : sign === '- ' ? 'bad' : 'good';
      return hangText(indent + sign, rest, style).map((each) => paint(style, tone, each));
    };
    return [...hangText(lead, shown.at(-1) ?? '', style), ...details.flatMap(detail)];
  });
}

/** Code spans hold only names and paths, and lose what could end them or their table cell. */
function inline(text: string): string {
  const pieces = prose(text).split(/`([\w./:@-]+)`/);
  const edged = (piece: string) => piece.replace(/\S(.*\S)?/s, markdownText);
  return pieces.map((piece, index) => (index % 2 === 1 ? `\`${piece}\`` : edged(piece))).join('');
}

function markdownTable(head: string[], rows: Row[]): string {
  const cell = (each: Cell) =>
    typeof each !== 'string' && each.tone === 'bad' ? `**${inline(each.text)}**` : inline(textOf(each));
  const line = (cells: Cell[]) => `| ${cells.map(cell).join(' | ')} |`;
  const table = [line(head), `|${' --- |'.repeat(head.length)}`, ...rows.map(({ cells }) => line(cells))].join('\n');
  const details = rows.flatMap(({ cells, details = [] }) =>
    details.length > 0 ? [`${inline(textOf(cells.at(-1) ?? ''))}:`, fenced(details.map(visible).join('\n'))] : [],
  );
  return [table, ...details].join('\n\n');
}

export function toMarkdown(blocks: Block[]): string {
  const parts = blocks.map((block) => {
    if (block.kind === 'table') return markdownTable(block.head, block.rows);
    if (block.kind === 'list') return block.items.map((item) => `- ${inline(textOf(item))}`).join('\n');
    return { title: '## ', heading: '### ', paragraph: '' }[block.kind] + inline(block.text);
  });
  return `${parts.join('\n\n')}\n`;
}
