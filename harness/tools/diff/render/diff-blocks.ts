import type { Rename } from '../../../spec/renaming.ts';
import { counted } from '../../../text/words.ts';
import type { Behaviour, Compatibility } from '../change.ts';
import type { Diff } from '../diff.ts';
import type { Block, Cell } from './document.ts';

/** More lines than this under one change are left to the JSON. */
const DETAIL_LIMIT = 24;

const compatibility = (value: Compatibility): Cell =>
  value === 'breaking' ? { text: 'breaks', tone: 'bad' } : { text: 'ok', tone: 'quiet' };

function behaviour(text: Behaviour): Cell {
  return { text, tone: text === 'same' ? 'quiet' : text === 'reworded' ? 'warn' : 'bad' };
}

export function summaryOf({ changes, breaks }: Diff): string {
  if (changes.length === 0) return 'No changes.';
  const reworded = changes.filter((change) => change.behaviour === 'reworded').length;
  const inBehaviour =
    breaks.behaviour === 0 ? 'no change in behaviour' : `${counted(breaks.behaviour, 'change')} in behaviour`;
  const wording = reworded > 0 ? `, ${counted(reworded, 'requirement')} reworded` : '';
  const compatibilities = `${counted(breaks.source, 'source break')}, ${counted(breaks.binary, 'binary break')}`;
  return `${counted(changes.length, 'change')}: ${compatibilities}, ${inBehaviour}${wording}.`;
}

export function changeBlocks({ changes, suggestions }: Diff): Block[] {
  const rows = changes.map((change) => {
    const hidden = change.details.length - DETAIL_LIMIT;
    return {
      cells: [compatibility(change.source), compatibility(change.binary), behaviour(change.behaviour), change.message],
      details: hidden > 1 ? [...change.details.slice(0, DETAIL_LIMIT), `and ${hidden} more lines`] : change.details,
    };
  });
  const subject = ({ kind, owner, from }: Rename) => `${kind} \`${owner ? `${owner}.` : ''}${from}\``;
  const items = suggestions.map((each) => `${subject(each)} may have been renamed to \`${each.to}\`: ${each.why}.`);
  return [
    ...section(
      'Changes',
      rows.length > 0 && { kind: 'table', head: ['source', 'binary', 'behaviour', 'change'], rows },
    ),
    ...section('Possible renames', items.length > 0 && { kind: 'list', items }),
  ];
}

/** A heading with its blocks, or nothing if there are none. */
export function section(text: string, ...blocks: (Block | false)[]): Block[] {
  const present = blocks.filter((block) => block !== false);
  return present.length > 0 ? [{ kind: 'heading', text }, ...present] : [];
}

export function diffBlocks(diff: Diff): Block[] {
  return [
    { kind: 'title', text: `${diff.old.name} ${diff.old.version} to ${diff.new.name} ${diff.new.version}` },
    ...changeBlocks(diff),
    { kind: 'paragraph', text: summaryOf(diff), tone: diff.breaking ? 'bad' : 'good' },
  ];
}
