/** Reads and writes the markers that hand-written code stands between. */
import { createHash } from 'node:crypto';
import { CHECKSUM, isEdited, sealed } from '../../../text/hand-edits.ts';
import { InputError } from '../../../text/input-error.ts';
import { shownPath } from '../../../text/read-text.ts';
import type { Block, Skeleton } from './skeleton.ts';

/** What a file has between two markers. */
export interface Splice {
  key: string;
  /** The renames that it has already followed. */
  formerly: string[];
  /** The key that it had before a proposal moved it. */
  base?: string;
  lines: string[];
  /** Its method had gone, so it stood in a comment. */
  orphan: boolean;
  file: string;
  line: number;
}

const MARKER =
  /^\s*(?:\/\/|\/\*|#)\s*DO-NOT-DELETE splicer\.(begin|end|orphan)\(([\w.-]+)\)(?: formerly\(([\w., -]+)\))?(?: base\(([\w.-]+)\))?\s*(?:\*\/\s*)?$/;
const LIKE_MARKER = /DO-NOT-DELETE|splicer\.(begin|end|orphan)\(/;
const UNFILLED = /^\s*(?:\/\/|#) Not filled in yet \((\w+)\)/;
const ORPHANS = 'The methods of the blocks below have gone. Move the code that you need, then delete each block.';

function fingerprint(lines: string[]): string {
  return createHash('sha256').update(lines.join('').replace(/\s/g, '')).digest('hex').slice(0, 4);
}

/** The placeholder vouches for itself, so it is known even after its method has changed or gone. */
export function isUnfilled({ lines: [first = '', ...rest] }: Splice): boolean {
  return UNFILLED.exec(first)?.[1] === fingerprint(rest);
}

export function holdsCode(splice: Splice): boolean {
  return !isUnfilled(splice) && splice.lines.some((line) => line.trim());
}

/** JavaScript ends a line, and so a comment, at two more characters. */
const commented = (line: string, mark: string): string => `${mark} ${line}`.replace(/[\u2028\u2029]/g, `$&${mark} `);
const uncommented = (line: string): string => line.replace(/(^|[\u2028\u2029])[ \t]*(?:\/\/|#) ?/g, '$1');

/** Throws an InputError for damaged markers. `edited` says that something was changed outside them. */
export function readSplices(file: string, text: string): { splices: Splice[]; edited: boolean } {
  const damaged = (line: number, what: string): never => {
    throw new InputError(
      `${shownPath(file)}:${line}: ${what}. Repair the markers and generate again; nothing was written.`,
    );
  };
  const splices: Splice[] = [];
  const frame: string[] = [];
  let open: Splice | undefined;
  for (const [index, content] of text.split('\n').entries()) {
    const line = index + 1;
    const [, kind, key = '', formerly, base] = MARKER.exec(content) ?? [];
    if (!kind) {
      if (LIKE_MARKER.test(content) && (!open || /^\s*(\/\/|\/\*|#)?\s*(DO-NOT-DELETE|splicer\.)/.test(content)))
        damaged(line, 'this splicer marker is damaged');
      if (open) open.lines.push(open.orphan ? uncommented(content) : content);
      else if (!content.includes(ORPHANS)) frame.push(content);
    } else if (kind === 'end') {
      if (!open) damaged(line, `splicer.end(${key}) has no splicer.begin`);
      if (open?.key !== key)
        damaged(line, `splicer.end(${key}) does not match the block ${open?.key} of line ${open?.line}`);
      open = undefined;
    } else {
      if (open) damaged(open.line, `the block ${open.key} has no splicer.end before line ${line}`);
      const first = kind === 'begin' && splices.find((each) => each.key === key && !each.orphan);
      if (first) damaged(line, `the block ${key} is there twice, here and at line ${first.line}`);
      open = { key, formerly: formerly?.split(/, */) ?? [], base, lines: [], orphan: kind === 'orphan', file, line };
      splices.push(open);
    }
  }
  if (open) damaged(open.line, `the block ${open.key} has no splicer.end`);
  const found = splices.filter(({ orphan }) => !orphan).length;
  const stated = frame.findIndex((content) => /Blocks: \d+\. Checksum/.test(content));
  const expected = Number(/Blocks: (\d+)/.exec(frame[stated] ?? '')?.[1] ?? 0);
  if (found < expected) damaged(stated + 1, `the file had ${expected} splicer blocks and now has ${found}`);
  if (found === 0 && text.trim()) damaged(1, 'the file is where a skeleton goes, but has no splicer markers');
  return { splices, edited: text.trim() !== '' && isEdited(frame.join('\n')) };
}

function blockLines(
  { key, formerly, base, indent, unfilled }: Block,
  kept: Splice | undefined,
  mark: string,
): string[] {
  const marker = (text: string): string => `${indent}${mark} DO-NOT-DELETE splicer.${text}`;
  const note = `${mark} Not filled in yet (${fingerprint(unfilled)}). Replace these lines.`;
  const placeholder = unfilled.length > 0 ? [note, ...unfilled].map((line) => indent + line) : [];
  return [
    marker(
      `begin(${key})${formerly.length > 0 ? ` formerly(${formerly.join(', ')})` : ''}${base ? ` base(${base})` : ''}`,
    ),
    ...(kept && !isUnfilled(kept) ? kept.lines : placeholder),
    marker(`end(${key})`),
  ];
}

export function writeSplices(
  { parts, commentMark: mark }: Skeleton,
  kept: Map<Block, Splice>,
  orphans: Splice[],
): string {
  const count = parts.filter((part) => typeof part !== 'string').length;
  const heading = [
    `${mark} A skeleton by Plumbline. Write between the splicer markers: that code stays when the rest is regenerated.`,
    `${mark} Blocks: ${count}. ${CHECKSUM}`,
  ];
  // Prose from the spec must not pass for a marker.
  const safe = parts.map((part) =>
    typeof part === 'string' ? part.replace(/DO-NOT-DELETE|splicer\./g, (found) => found.replace(/[-.]/g, ' ')) : part,
  );
  const body = safe.flatMap((part) => (typeof part === 'string' ? part : blockLines(part, kept.get(part), mark)));
  const tail = orphans.flatMap(({ key, lines }) => [
    `${mark} DO-NOT-DELETE splicer.orphan(${key})`,
    ...lines.map((line) => commented(line, mark)),
    `${mark} DO-NOT-DELETE splicer.end(${key})`,
  ]);
  const text = [...heading, ...body, ...(tail.length > 0 ? ['', `${mark} ${ORPHANS}`, ...tail] : []), ''].join('\n');
  return sealed(text, [...heading, ...safe.filter((part) => typeof part === 'string')].join('\n'));
}
