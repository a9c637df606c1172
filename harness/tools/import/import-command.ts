import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inspectSpec } from '../../spec/load.ts';
import { renderDiagnostics } from '../../text/diagnostics.ts';
import { isEdited, saveCopy } from '../../text/hand-edits.ts';
import { readText, shownPath } from '../../text/read-text.ts';
import { paint, type TerminalStyle } from '../../text/terminal-style.ts';
import { counted, visible } from '../../text/words.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import { byReason } from './draft.ts';
import { importFiles } from './import.ts';
import { keepEdits } from './keep-edits.ts';

/** The import as it was before any edit. Beside the spec, it tells the next import what the author changed. */
const UNEDITED = '.imported.yaml';
const NAMES_SHOWN = 6;

/** Gives whether the spec changed, and what its author has to know. */
function writeSpec(path: string, unedited: string, text: string): { changed: boolean; warnings: string[] } {
  const existing = existsSync(path) ? readText(path) : text;
  const merged =
    existing === text
      ? { text, conflicts: [] }
      : keepEdits(existing, existsSync(unedited) ? readText(unedited) : '', text);
  const warnings = (merged?.conflicts ?? []).map(
    (key) => `${visible(key)} changed in the source too. Your version stays; the imported one is in ${unedited}.`,
  );
  if (!merged && isEdited(existing)) {
    warnings.push(`${path} cannot be compared with its last import. That version is now ${saveCopy(path)}.`);
  }
  const changed = merged?.text === existing && existsSync(path) ? false : writeAtomic(path, merged?.text ?? text);
  writeAtomic(unedited, text);
  if (changed && merged && merged.text !== text && !inspectSpec(path).spec) {
    warnings.push(`Your edits no longer fit the source. \`plumbline check ${path}\` says where.`);
  }
  return { changed, warnings };
}

/** Writes `out`/spec.yaml. Gives the warnings and the summary to print. */
export function importCommand(
  files: string[],
  includes: string[],
  out: string,
  style: TerminalStyle,
  defines: string[] = [],
) {
  const imported = importFiles(files, includes, defines);
  const { spec, warnings, leftOut } = imported;
  const names = visible(imported.files.map((file) => basename(file)).join(', ')).replace(/\s/g, ' ');
  const heading = `# Imported from ${names}. Edit it freely: importing again keeps your edits.\n`;
  const path = join(out, 'spec.yaml');
  const written = writeSpec(path, join(out, UNEDITED), heading + imported.yaml);
  const notes = [
    ...warnings.map((warning) => renderDiagnostics([warning], style)),
    ...written.warnings.map((warning) => `${paint(style, 'warn', 'warning')}: ${warning}`),
  ];
  const called = spec.operations.filter(({ cases }) => cases.length > 0).length;
  const omissions = byReason(leftOut).map(([reason, all]) => {
    const more = all.length > NAMES_SHOWN ? ` and ${all.length - NAMES_SHOWN} more, listed in the spec` : '';
    return visible(`Left out ${all.slice(0, NAMES_SHOWN).join(', ')}${more}: ${reason}`);
  });
  const summary = [
    ...imported.files.map((file) => `Read ${visible(shownPath(file))}`),
    ...omissions,
    `${written.changed ? 'Wrote' : 'No change to'} ${path}: ${spec.name} ${spec.version}, ` +
      `${counted(spec.operations.length, 'operation')} (${called} called), ` +
      `${counted(spec.requirements.length, 'requirement')}, ${counted(notes.length, 'warning')}.`,
  ];
  return { notes, summary };
}
