/** Finds what `run` would refuse in a suite before it starts a target. Nothing is started, loaded or written. */
import { existsSync } from 'node:fs';
import { openBaseline } from '../../results/baseline/file.ts';
import { renamedBaseline } from '../../results/baseline/rename.ts';
import { entriesFor } from '../../runner/suite/baselines.ts';
import { prepare, type SpecPlan } from '../../runner/suite/plan.ts';
import { programsToRun } from '../../runner/suite/programs.ts';
import { readSuiteFile } from '../../runner/suite/read-suite.ts';
import { inspectSpec } from '../../spec/load.ts';
import type { Spec } from '../../spec/spec.ts';
import { type Diagnostic, Diagnostics, PlacedError } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import type { Source, Spot } from '../../text/source.ts';
import type { Path } from '../../text/tree.ts';
import { type Checked, checkSpec } from './checked.ts';
import { diagnosticsOf } from './mistakes.ts';

/** Throws a PlacedError if the file does not have the shape of a suite. */
export function checkSuite(source: Source): Checked {
  const { targets, programs = [], baseline, place, ...suite } = readSuiteFile(source.file, []);
  const spot = (path: Path): Spot => ({ source, offset: source.offset(place(path)) });
  const own = new Diagnostics();
  const found: Diagnostic[] = [];
  /** An error without a place of its own is shown at `path`. */
  const attempt = <T>(path: Path, action: () => T): T | undefined => {
    try {
      return action();
    } catch (error) {
      if (error instanceof PlacedError) found.push(...diagnosticsOf(error, source));
      else if (error instanceof InputError) own.report(spot(path), 'bad-suite', error.message);
      else throw error;
      return undefined;
    }
  };
  const specs = new Map<string, { spec?: Spec; checked: Checked } | undefined>();
  const load = ({ reference, folder }: SpecPlan, path: Path) => {
    if (!specs.has(reference)) {
      const loaded = attempt(path, () => inspectSpec(reference, { cwd: folder }));
      specs.set(reference, loaded && { spec: loaded.spec, checked: checkSpec(loaded) });
    }
    return specs.get(reference);
  };

  const { spec, checked } = load(suite.spec, ['spec']) ?? {};
  for (const target of targets) {
    const itsSpec = load(target.spec, ['targets', target.name, 'spec'])?.spec;
    if (itsSpec) attempt(['targets', target.name], () => prepare(target, itsSpec));
  }
  if (spec) {
    for (const program of programs) attempt([], () => programsToRun({ targets, programs: [program] }, spec, {}));
  }
  if (baseline !== undefined && !existsSync(baseline)) own.report(spot(['baseline']), 'no-baseline');
  else if (baseline !== undefined && spec) {
    const specOf = (name: string) => specs.get(targets.find((it) => it.name === name)?.spec.reference ?? '')?.spec;
    const opened = attempt(['baseline'], () => renamedBaseline(openBaseline(baseline, spec.name, false), specOf));
    for (const { name } of targets)
      attempt(['baseline'], () => opened && entriesFor(opened, { name, spec: specOf(name) ?? spec }, false, () => {}));
  }

  const all = [...own.list(), ...found, ...[...specs.values()].flatMap((each) => each?.checked.diagnostics ?? [])];
  // Two versions of a spec share most of their files.
  const distinct = new Map(all.map((it) => [`${it.file}:${it.line}:${it.column}:${it.message}`, it]));
  return {
    format: 1,
    spec: checked?.spec,
    suite: { targets: targets.length, programs: programs.length },
    diagnostics: [...distinct.values()],
    exempt: checked?.exempt ?? [],
  };
}
