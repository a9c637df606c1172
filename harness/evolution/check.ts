/** What `plumbline check` finds and prints. */
import { type Diagnostic, renderDiagnostics } from '../input/diagnostics.ts';
import { hangText, type TerminalStyle } from '../results/render/terminal-style.ts';
import { counted, prose } from '../results/text.ts';
import type { Loaded } from '../spec/loaded.ts';
import type { Naming } from '../spec/spec.ts';
import { lintNames } from './lint/lint.ts';

export interface Checked {
  format: 1;
  /** Absent if it could not be loaded. */
  spec?: { name: string; version: string; operations: number; requirements: number };
  diagnostics: Diagnostic[];
  exempt: Naming['exempt'];
}

export function checkSpec(loaded: Loaded): Checked {
  lintNames(loaded);
  const { spec } = loaded;
  return {
    format: 1,
    spec: spec && {
      name: spec.name,
      version: spec.version,
      operations: spec.operations.length,
      requirements: spec.requirements.length,
    },
    diagnostics: loaded.diagnostics.list(),
    exempt: spec?.naming.exempt ?? [],
  };
}

export function renderCheck({ spec, diagnostics, exempt }: Checked, style: TerminalStyle): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const tally = `${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`;
  const size = spec && `${counted(spec.operations, 'operation')}, ${counted(spec.requirements, 'requirement')}`;
  const exemptions = exempt.flatMap(({ operations, reason }) =>
    hangText('exempt: ', `${operations.join(', ')}: ${prose(reason)}`, style),
  );
  return [
    renderDiagnostics([...errors, ...warnings], style),
    exemptions.join('\n'),
    spec ? `${spec.name} ${spec.version}: ${size}; ${tally}` : tally,
  ]
    .filter(Boolean)
    .join('\n\n');
}
