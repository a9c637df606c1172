import type { Rename } from '../../../spec/renaming.ts';
import { counted, grouped, prose } from '../../../text/words.ts';
import { type Change, changesBehaviour, isBreaking, type Search, type Verdict } from '../change.ts';
import type { Diff } from '../diff.ts';
import type { Block, Cell } from './document.ts';

/** More lines than this under one change are left to the JSON. */
const DETAIL_LIMIT = 24;

function classCells(change: Change): Cell[] {
  const { source, binary, behaviour, agreed } = change;
  const bad = agreed === undefined ? 'bad' : 'warn';
  return [
    ...[source, binary].map(
      (value): Cell => (value === 'breaking' ? { text: 'breaks', tone: bad } : { text: 'ok', tone: 'quiet' }),
    ),
    { text: behaviour, tone: behaviour === 'same' ? 'quiet' : changesBehaviour(change) ? bad : 'warn' },
  ];
}

function verdictText(verdict: Verdict): string {
  if (verdict.kind === 'excludes') return 'does not allow the call';
  return verdict.kind === 'accepts' ? 'accepts this' : `expects ${verdict.expected} (${verdict.requirement})`;
}

function searchLines({ found, sequences, calls, reached }: Search): string[] {
  const effort = `${counted(calls, 'call')} in ${counted(sequences, 'sequence')}`;
  if (!found)
    return [
      reached > 0
        ? `no difference found by ${effort}; ${grouped(reached)} reached it`
        : `not tried: none of ${effort} reached it`,
    ];
  const verdicts = [`the old spec ${verdictText(found.old)}`, `the new spec ${verdictText(found.new)}`];
  return [
    'this trace is judged differently:',
    ...found.trace.map(({ text }, index) => `${index + 1}. ${text}`),
    (found.new.kind === 'accepts' ? verdicts.reverse() : verdicts).join(', and '),
  ];
}

export function summaryOf({ changes, breaks }: Diff): string {
  if (changes.length === 0) return 'No changes.';
  const reworded = changes.filter((change) => change.behaviour === 'reworded').length;
  const asksMore = changes.some(({ sparesCallers }) => sparesCallers);
  const unchanged = asksMore ? 'more asked of implementations' : 'no change in behaviour';
  const inBehaviour = breaks.behaviour === 0 ? unchanged : `${counted(breaks.behaviour, 'change')} in behaviour`;
  const [all, agreed] = [changes.filter(isBreaking).length, changes.filter((each) => each.agreed).length];
  const standing =
    agreed === 0 ? '' : agreed === all ? ' Every break is agreed.' : ` Not agreed: ${all - agreed} of ${all}.`;
  const wording = reworded > 0 ? `, ${counted(reworded, 'requirement')} reworded` : '';
  const compatibilities = `${counted(breaks.source, 'source break')}, ${counted(breaks.binary, 'binary break')}`;
  return `${counted(changes.length, 'change')}: ${compatibilities}, ${inBehaviour}${wording}.${standing}`;
}

export function changeBlocks({ changes, suggestions }: Diff): Block[] {
  const rows = changes.map((change) => {
    const hidden = change.details.length - DETAIL_LIMIT;
    return {
      cells: [...classCells(change), change.message],
      details: [
        ...(hidden > 1 ? [...change.details.slice(0, DETAIL_LIMIT), `and ${hidden} more lines`] : change.details),
        ...(change.search ? searchLines(change.search) : []),
        ...(change.agreed ? [`agreed: ${prose(change.agreed)}`] : []),
      ],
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
