import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { renderDiagnostics } from '../../text/diagnostics.ts';
import { CHECKSUM, isEdited, saveCopy, sealed } from '../../text/hand-edits.ts';
import { readText, shownPath } from '../../text/read-text.ts';
import { paint, type TerminalStyle } from '../../text/terminal-style.ts';
import { counted, visible } from '../../text/words.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import { importFiles } from './import.ts';

/** Writes `out`/spec.yaml. Gives the warnings and the summary to print. */
export function importCommand(files: string[], includes: string[], out: string, style: TerminalStyle) {
  const imported = importFiles(files, includes);
  const { spec, warnings } = imported;
  const names = visible(imported.files.map((file) => basename(file)).join(', ')).replace(/\s/g, ' ');
  const heading = `# Imported from ${names}. Edit it freely: importing again saves a copy first.\n# ${CHECKSUM}\n`;
  const text = sealed(heading + imported.yaml);
  const path = join(out, 'spec.yaml');
  const notes = warnings.map((warning) => renderDiagnostics([warning], style));
  if (existsSync(path) && isEdited(readText(path))) {
    notes.push(
      `${paint(style, 'warn', 'warning')}: ${path} was edited by hand. That version is now ${saveCopy(path)}.`,
    );
  }
  const changed = writeAtomic(path, text);
  const called = spec.operations.filter(({ cases }) => cases.length > 0).length;
  const summary = [
    ...imported.files.map((file) => `Read ${visible(shownPath(file))}`),
    `${changed ? 'Wrote' : 'No change to'} ${path}: ${spec.name} ${spec.version}, ` +
      `${counted(spec.operations.length, 'operation')} (${called} called), ` +
      `${counted(spec.requirements.length, 'requirement')}, ${counted(warnings.length, 'warning')}.`,
  ];
  return { notes, summary };
}
