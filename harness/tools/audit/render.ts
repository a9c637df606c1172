/** An audit in the terminal: the holes first, then the accepted ones, then the verdict. */
import { shownPlace } from '../../text/diagnostics.ts';
import { hangText, paint, type TerminalStyle, table } from '../../text/terminal-style.ts';
import { counted, grouped, prose, someOf, visible } from '../../text/words.ts';
import { type AuditedSabotage, type AuditReport, isOpenHole } from './report.ts';

function holeLines({ operation, change, hole }: AuditedSabotage, style: TerminalStyle): string[] {
  const { example, place, advice = '' } = hole ?? {};
  const fact = (label: string, text: string) => hangText(`  ${label.padEnd(11)}`, visible(text), style);
  return [
    `${paint(style, 'bad', '✗')} ${paint(style, 'strong', `${operation}: ${change}`)} is not caught`,
    ...(example ? [...fact('sound', example.sound), ...fact('sabotaged', example.sabotaged)] : []),
    ...(place ? fact('at', shownPlace(place)) : []),
    ...fact('to close', advice),
    '',
  ];
}

/** Operations that share a sabotage and a reason, as those of one template do, share a row. */
function acceptedLines({ sabotages }: AuditReport, style: TerminalStyle): string[] {
  const rows = new Map<string, { operations: string[]; change: string; reason: string }>();
  for (const { operation, change, accepted: reason } of sabotages) {
    if (reason === undefined) continue;
    const row = rows.get(change + reason) ?? { operations: [], change, reason };
    row.operations.push(operation);
    rows.set(change + reason, row);
  }
  const cells = [...rows.values()].map((row) => [someOf(row.operations, 3), row.change, prose(row.reason)]);
  return cells.length === 0 ? [] : [paint(style, 'warn', 'Not caught, and accepted'), ...table(cells, style), ''];
}

function notes({ stale, missing }: AuditReport, style: TerminalStyle): string[] {
  const lines = stale.flatMap(({ operation, change, place }) => {
    const text = `${operation} accepts \`${change}\`, which is no hole${place ? ` (${shownPlace(place)})` : ''}.`;
    return hangText(`${paint(style, 'warn', '!')} `, visible(text), style);
  });
  if (missing.length > 0) lines.push(...hangText('Not audited, as the target lacks them: ', someOf(missing), style));
  return lines.length === 0 ? [] : [...lines, ''];
}

function verdictLines(report: AuditReport, style: TerminalStyle): string[] {
  const { spec, version, sabotages, operations, leftOut } = report;
  const open = sabotages.filter(isOpenHole).length;
  const caught = sabotages.filter((it) => it.caught).length;
  const verdict = open > 0 ? `✗ ${spec} ${version}: ${counted(open, 'hole')}` : `✓ ${spec} ${version}: no open hole`;
  const counts = `${grouped(caught)} caught, ${grouped(sabotages.length - caught - open)} accepted, ${open} open`;
  return [
    paint(style, open > 0 ? 'bad' : 'good', verdict),
    `  ${counted(sabotages.length, 'sabotage')} of ${counted(operations, 'operation')}: ${counts}`,
    ...(leftOut.length > 0 ? [`  ${grouped(leftOut.length)} more changed no answer, and are left out`] : []),
    ...(open > 0
      ? ['  If the interface leaves one open, accept it in its operation: `holes: { SABOTAGE: REASON }`.']
      : []),
  ];
}

export function renderAudit(report: AuditReport, style: TerminalStyle): string {
  return [
    ...report.sabotages.filter(isOpenHole).flatMap((it) => holeLines(it, style)),
    ...acceptedLines(report, style),
    ...notes(report, style),
    ...verdictLines(report, style),
  ].join('\n');
}
