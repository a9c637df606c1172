/** What `plumbline check` finds and prints. */

import { unseenVariables } from '../../model/visibility.ts';
import type { Loaded } from '../../spec/loaded.ts';
import type { Naming } from '../../spec/spec.ts';
import { type Diagnostic, renderDiagnostics } from '../../text/diagnostics.ts';
import { hangText, type TerminalStyle } from '../../text/terminal-style.ts';
import { counted, prose, visible } from '../../text/words.ts';
import { lintNames } from './naming/lint.ts';

export interface Checked {
  format: 1;
  /** Absent if it could not be loaded. */
  spec?: { name: string; version: string; operations: number; requirements: number };
  /** Present for a suite file that could be read. `spec` is then the one that it names. */
  suite?: { targets: number; programs: number };
  /** Present for a baseline that could be read. */
  baseline?: { spec: string; targets: number; failures: number };
  diagnostics: Diagnostic[];
  exempt: Naming['exempt'];
}

export function checkSpec(loaded: Loaded): Checked {
  lintNames(loaded);
  const { spec } = loaded;
  for (const { name, place } of spec ? unseenVariables(spec) : [])
    loaded.diagnostics.report(loaded.spot(place), 'unseen-state', name);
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

function subjects({ spec, suite, baseline }: Checked): string[] {
  return [
    spec &&
      `${spec.name} ${spec.version}: ${counted(spec.operations, 'operation')}, ${counted(spec.requirements, 'requirement')}`,
    suite && `suite: ${counted(suite.targets, 'target')}, ${counted(suite.programs, 'test program')}`,
    baseline &&
      `baseline of ${visible(baseline.spec)}: ${counted(baseline.targets, 'target')}, ${counted(baseline.failures, 'known failure')}`,
  ].filter((subject) => subject !== undefined);
}

export function renderCheck(checked: Checked, style: TerminalStyle): string {
  const { diagnostics, exempt } = checked;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const tally = `${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`;
  const exemptions = exempt.flatMap(({ operations, reason }) =>
    hangText('exempt: ', `${operations.join(', ')}: ${prose(reason)}`, style),
  );
  return [
    renderDiagnostics([...errors, ...warnings], style),
    exemptions.join('\n'),
    [...subjects(checked), tally].join('; '),
  ]
    .filter(Boolean)
    .join('\n\n');
}
