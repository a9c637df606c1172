/** What `apply` prints. */
import { basename, dirname } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { shownPath } from '../../text/read-text.ts';
import { paint, type TerminalStyle } from '../../text/terminal-style.ts';
import { counted, someOf, visible } from '../../text/words.ts';
import { section } from '../diff/render/diff-blocks.ts';
import type { Block } from '../diff/render/document.ts';
import type { Uses } from '../propose/sources/find-uses.ts';
import { type FileChange, textFile } from '../propose/sources/text-file.ts';
import type { Plan } from './apply.ts';

const TONES = { '+': 'good', '-': 'bad', '@': 'quiet' } as const;

export function patchOf(changes: FileChange[], style: TerminalStyle): string {
  const textOf = (bytes: Buffer | undefined) => (bytes ? textFile(bytes).text : '');
  const patches = changes.map(({ file, before, after }) =>
    createTwoFilesPatch(
      before ? shownPath(file) : '/dev/null',
      shownPath(file),
      textOf(before),
      textOf(after),
      undefined,
      undefined,
      {
        context: 3,
        headerOptions: FILE_HEADERS_ONLY,
      },
    ),
  );
  return patches.join('').replace(/^.+$/gm, (line) => {
    const [tone, shown] = [TONES[line[0] as keyof typeof TONES], line.split('\t').map(visible).join('\t')];
    return tone ? paint(style, tone, shown) : shown;
  });
}

function sourceBlocks({ uses, files, skipped }: Uses, done: boolean): Block[] {
  const sure = uses.filter(({ doubt }) => !doubt);
  const rows = uses.flatMap(({ file, line, name, replacement = '', doubt }) =>
    doubt ? [{ cells: [`${file}:${line}`, name, replacement, doubt] }] : [],
  );
  const where = `${new Set(sure.map(({ file }) => file)).size} of ${counted(files, 'source file')}`;
  const left = rows.length > 0 ? ` ${rows.length} left for you to look at.` : '';
  return [
    ...section('Left for you', rows.length > 0 && { kind: 'table', head: ['where', 'name', 'becomes', 'why'], rows }),
    ...skipped.map((text): Block => ({ kind: 'paragraph', text: `Skipped ${text}`, tone: 'warn' })),
    {
      kind: 'paragraph',
      text: `${counted(sure.length, 'use')} ${done ? '' : 'would be '}rewritten in ${where}.${left}`,
      ...(left && { tone: 'warn' }),
    },
  ];
}

/** Without `done`, nothing has been written. */
export function planBlocks({ spec, adopted, kept, versions, listed, sources, changes }: Plan, done: boolean): Block[] {
  const [main = ''] = spec.files;
  const name = `${spec.name} ${spec.version}`;
  const old =
    kept &&
    (basename(main) === 'spec.yaml' ? `${shownPath(dirname(main))}@${basename(kept, '.yaml')}` : shownPath(kept));
  const sentences = [
    adopted
      ? `${name} has adopted this proposal already.`
      : `${name} ${done ? 'has adopted' : 'would adopt'} the proposal.`,
    old && `The version before it ${done ? 'is' : 'would be'} \`${old}\`.`,
    versions.length > 0 && `Unchanged in meaning: ${someOf(versions)}.`,
    changes.length === 0 ? 'There is nothing to change.' : !done && `${counted(changes.length, 'file')} would change.`,
  ];
  const written = changes.map(({ file, before }) => `${before ? 'Edited' : 'Wrote'} ${shownPath(file)}`);
  return [
    ...(done && written.length > 0 ? [{ kind: 'list', items: written } as const] : []),
    ...listed.map(
      (place): Block => ({
        kind: 'paragraph',
        text: `The change at ${place} has no one place in the spec's files, so ${shownPath(main)} lists it under \`changes\`.`,
      }),
    ),
    ...(sources ? sourceBlocks(sources, done) : []),
    { kind: 'paragraph', text: sentences.filter(Boolean).join(' '), tone: 'good' },
  ];
}
