import type { Diagnostic } from '../../../text/diagnostics.ts';
import { counted, someOf } from '../../../text/words.ts';
import type { Assessment } from '../../propose/propose.ts';
import { LANGUAGES, type Uses } from '../../propose/sources/find-uses.ts';
import type { SymbolChange } from '../../propose/symbol-changes.ts';
import type { TargetEffect } from '../../propose/targets.ts';
import { changeBlocks, section, summaryOf } from './diff-blocks.ts';
import type { Block, Cell, Row } from './document.ts';

function table(head: string[], rows: Row[]): Block | false {
  return rows.length > 0 && { kind: 'table', head, rows };
}

function namingRows({ cleared, added, remaining }: Assessment['naming']): Row[] {
  const rows = (label: Cell, diagnostics: Diagnostic[]) =>
    diagnostics.map((each) => ({
      cells: [label, each.message],
      // Only what the proposal brings is for its author to mend.
      details: each.hint && added.includes(each) ? [each.hint] : [],
    }));
  return [
    ...rows({ text: 'cleared', tone: 'good' }, cleared),
    ...rows({ text: 'added', tone: 'bad' }, added),
    ...rows({ text: 'remains', tone: 'quiet' }, remaining),
  ];
}

function symbolRows(symbols: SymbolChange[]): Row[] {
  const bindings = { c: 'C', fortran: 'Fortran', typescript: 'TypeScript', python: 'Python' } as const;
  return (Object.keys(bindings) as (keyof typeof bindings)[]).flatMap((binding) =>
    symbols
      .map((symbol) => [symbol.old?.[binding], symbol.new?.[binding]])
      .filter(([before, after]) => before !== after)
      .map((names, index) => ({
        cells: [index === 0 ? bindings[binding] : '', ...names.map((name) => name ?? '(none)')],
      })),
  );
}

/** What the target has to change once the proposal is adopted. */
function duties({ lacks, unbridged, renamedErrors }: TargetEffect): string[] {
  const signatures = `needs the new signature of ${someOf(unbridged, 20)}, which aliases cannot bridge`;
  const lines = [
    ...(lacks.length > 0 ? [`lacks ${someOf(lacks, 20)}`] : []),
    ...(unbridged.length > 0 ? [signatures] : []),
    ...renamedErrors.map(({ from, to }) => `has to throw ${to} in place of ${from}`),
  ];
  return lines.length > 0 ? lines : ['lacks no new symbol'];
}

function targetRow(effect: TargetEffect): Row {
  const { name, startError, verdicts, same, compared, differences } = effect;
  if (!verdicts)
    return { cells: [name, { text: 'could not be started', tone: 'bad' }], details: startError?.split('\n') };
  const outcome: Cell = same
    ? { text: `the same verdicts on ${counted(compared, 'requirement')}; it ${describe(verdicts.after)}`, tone: 'good' }
    : {
        text: `different verdicts: it ${describe(verdicts.before)} without the proposal, and ${describe(verdicts.after)} with it`,
        tone: 'bad',
      };
  return {
    cells: [name, outcome],
    details: [
      ...duties(effect),
      ...differences.map(({ requirement, before, after }) => `${requirement}: ${before} -> ${after}`),
    ],
  };
}

const describe = (verdict: string) => (verdict === 'inconclusive' ? 'is inconclusive' : verdict);

function sourceBlocks({ files, uses, skipped }: Uses): Block[] {
  const onEachLine = new Map(uses.map((use) => [`${use.file}:${use.line}:${use.name}`, use]));
  const rows = [...onEachLine.values()].map(({ file, line, name, replacement = '', doubt }) => ({
    cells: [`${file}:${line}`, name, doubt ? `${replacement} (${doubt})`.trim() : replacement],
  }));
  const affected = new Set(uses.map(({ file }) => file)).size;
  return section(
    'Uses in client code',
    table(['where', 'name', 'becomes'], rows),
    { kind: 'paragraph', text: `${counted(rows.length, 'use')} in ${affected} of ${counted(files, 'file')}.` },
    files === 0 && { kind: 'paragraph', text: `Only ${LANGUAGES} files are searched.` },
    skipped.length > 0 && { kind: 'list', items: skipped.map((text) => ({ text: `Skipped ${text}`, tone: 'warn' })) },
  );
}

export function proposalBlocks(assessment: Assessment): Block[] {
  const { proposal, old, naming, besideRenames, symbols, targets, sources, migrated, seed, breaking } = assessment;
  const stacked = proposal.stackedOn.length > 0 ? `, on top of ${proposal.stackedOn.join(' and ')}` : '';
  const [cleared, added] = [naming.cleared.length, naming.added.length];
  const warnings = cleared + added > 0 ? `It clears ${counted(cleared, 'naming warning')} and adds ${added}.` : '';
  const mixed = `This is more than a rename: it also changes ${someOf(besideRenames)}.`;
  return [
    { kind: 'title', text: `Proposal for ${old.name} ${old.version}: ${proposal.title ?? proposal.file}${stacked}` },
    ...proposal.rationale.split(/\n\s*\n/).map((text): Block => ({ kind: 'paragraph', text })),
    ...section('Naming', table(['warning', 'about'], namingRows(naming))),
    ...changeBlocks(assessment),
    ...section('Symbols', table(['binding', 'old', 'new'], symbolRows(symbols))),
    ...section(`Targets, with seed ${seed}`, table(['target', 'through aliases'], targets.map(targetRow))),
    ...migrated.map((file): Block => ({ kind: 'paragraph', text: `${file} now has the new names.` })),
    ...assessment.alreadyMigrated.map(
      (file): Block => ({ kind: 'paragraph', text: `${file} has no old names, and is left as it is.` }),
    ),
    ...(sources ? sourceBlocks(sources) : []),
    { kind: 'paragraph', text: `${summaryOf(assessment)} ${warnings}`, tone: breaking ? 'warn' : 'good' },
    ...(besideRenames.length > 0 ? [{ kind: 'paragraph', text: mixed, tone: 'bad' } as const] : []),
  ];
}
