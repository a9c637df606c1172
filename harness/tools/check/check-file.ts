/** Tells what kind of file `check` was given, and checks it as that. */

import { resolve } from 'node:path';
import { NOTHING_KNOWN, readBaseline } from '../../results/baseline/file.ts';
import { isSuiteFile } from '../../runner/suite/read-suite.ts';
import { locate } from '../../spec/files/locate.ts';
import { disk } from '../../spec/files/store.ts';
import { inspectSpec } from '../../spec/load.ts';
import { Diagnostics, PlacedError } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { limits } from '../../text/limits.ts';
import { parseYaml } from '../../text/parse-yaml.ts';
import { readText, shownPath } from '../../text/read-text.ts';
import { Source } from '../../text/source.ts';
import { child, type Tree, valuesOf } from '../../text/tree.ts';
import { visible } from '../../text/words.ts';
import { checkSuite } from './check-suite.ts';
import { type Checked, checkSpec } from './checked.ts';
import { diagnosticsOf } from './mistakes.ts';
import { lintVersions } from './version-drift.ts';

/** It has `spec` and `targets` as a suite does, but other things under a target. */
function isBaseline(top: Tree | undefined): boolean {
  const keys = Object.keys(NOTHING_KNOWN);
  return valuesOf(child(top, 'targets')).some((target) => keys.some((key) => child(target, key)));
}

function checkBaseline(file: string): Checked {
  const { spec, targets } = readBaseline(file);
  const all = Object.values(targets);
  const failures = all.flatMap((target) => target.failures).length;
  return { format: 1, baseline: { spec, targets: all.length, failures }, diagnostics: [], exempt: [] };
}

function refuseOutputOfRun(file: string, top: Tree | undefined): void {
  const refusal = (what: string) => new InputError(visible(`${shownPath(file)}: ${what}`));
  if (child(top, 'trace')) throw refusal('this is a replay file. Give it to `plumbline replay`.');
  if (child(top, 'started')) throw refusal('these are results. Give them to `plumbline report`.');
}

export function checkFile(reference: string): Checked {
  const file = resolve(reference);
  const { store, path } = locate(reference, process.cwd());
  if (store !== disk) return checkSpec(inspectSpec(reference));
  if (path !== file) return checkSpec(lintVersions(inspectSpec(reference)));
  const source = new Source(file, readText(file, limits.yamlBytes));
  // Most files are specs, which need not be parsed twice.
  const top = /\b(spec|targets)["']?\s*:/.test(source.text) ? parseYaml(source, new Diagnostics()) : undefined;
  if (child(top, 'spec')?.kind === 'map') refuseOutputOfRun(file, top);
  if (!isSuiteFile(file)) return checkSpec(lintVersions(inspectSpec(reference)));
  try {
    return isBaseline(top) ? checkBaseline(file) : checkSuite(source);
  } catch (error) {
    if (!(error instanceof PlacedError)) throw error;
    return { format: 1, diagnostics: diagnosticsOf(error, source), exempt: [] };
  }
}
