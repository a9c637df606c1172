/** YAML to a checked Spec. */
import { resolve } from 'node:path';
import { Diagnostics, PlacedError, shownPlace } from '../text/diagnostics.ts';
import type { Place } from '../text/place.ts';
import { Source } from '../text/source.ts';
import { type Tree, textTree } from '../text/tree.ts';
import { visible } from '../text/words.ts';
import { Context } from './build/context.ts';
import { Script } from './build/scripts.ts';
import { buildSpec } from './build/spec.ts';
import { renameInStep } from './changes/carry.ts';
import { nameCauses } from './changes/causes.ts';
import { Assembler } from './files/assemble.ts';
import { locate, type SpecLocation } from './files/locate.ts';
import { emptyMap } from './files/sections.ts';
import { disk } from './files/store.ts';
import { declaredRenaming } from './former-names.ts';
import { type Loaded, type LoadOptions, loadedFrom } from './loaded.ts';
import { prebuiltSpec } from './prebuilt.ts';
import type { ScriptStep, Spec } from './spec.ts';

/** `reference` is a path, a bundled name or `REV:PATH`. Throws an InputError that shows every mistake. */
export function loadSpec(reference: string, options: LoadOptions = {}): Spec {
  return specOf(inspectSpec(reference, options));
}

/** The same, giving the diagnostics. It throws only when a file that the caller named cannot be read. */
export function inspectSpec(reference: string, options: LoadOptions = {}): Loaded {
  const location = locate(reference, options.cwd ?? process.cwd());
  return prebuiltSpec(location, options) ?? loadAnew(location, options);
}

/** The text counts as spec.yaml in the working folder. */
export function specFromText(yaml: string): Spec {
  const path = resolve('spec.yaml');
  const store = { ...disk, read: (file: string) => (file === path ? yaml : disk.read(file)) };
  return specOf(loadAnew({ store, path }));
}

export function specOf({ spec, diagnostics }: Loaded): Spec {
  if (!spec) throw diagnostics.failure();
  return spec;
}

function build(location: SpecLocation, options: LoadOptions, mostSteps?: number) {
  const { cwd = process.cwd(), proposals = [], base } = options;
  const diagnostics = new Diagnostics();
  const assembler = new Assembler(diagnostics, mostSteps);
  const tree = assembler.spec(location, undefined, base);
  if (tree) for (const file of proposals) assembler.propose(tree, { store: disk, path: resolve(cwd, file) });
  const built = tree && !assembler.incomplete ? buildSpec(tree, assembler.files, diagnostics) : undefined;
  return { built, assembler, diagnostics };
}

export function loadAnew(location: SpecLocation, options: LoadOptions = {}): Loaded {
  const { built, assembler, diagnostics } = build(location, options);
  if (diagnostics.errors > 0 && !assembler.incomplete) {
    nameCauses(diagnostics, assembler.steps, (steps) => {
      // Part of the way, the spec need not yet have the version that was asked for.
      const partial = build({ ...location, wanted: undefined }, options, steps);
      return { diagnostics: partial.diagnostics.list(), whole: partial.built !== undefined };
    });
  }
  const { renames } = assembler;
  const proposals = assembler.proposals.filter(({ adopted }) => !adopted);
  const spec =
    built && diagnostics.errors === 0 ? { ...built, renames, ...(proposals.length > 0 && { proposals }) } : undefined;
  return loadedFrom(spec, diagnostics, assembler, location);
}

/**
 * Compiles a suite's setup. Its steps are those of a scenario, and the instance is in slot 0 under its label.
 * `place` is that of the list, or gives each step's.
 */
export function compileSetup(
  spec: Spec,
  steps: readonly (string | { assert: string })[],
  place: Place | ((index: number) => Place),
): ScriptStep[] {
  const instance = spec.handles.find(({ name }) => name === spec.instance);
  const lets = instance
    ? [{ name: instance.label, type: { kind: 'handle' as const, name: instance.name }, slot: 0 }]
    : [];
  const renaming = declaredRenaming(spec);
  const texts = steps.map((step) =>
    renameInStep((typeof step === 'string' ? step : step.assert).replace(/\s*\n\s*/g, ' '), renaming),
  );
  const source = new Source('', texts.join('\n'));
  const items = steps.map((step, index): Tree => {
    const at = { source, offset: source.offset({ file: '', line: index + 1, column: 1 }) };
    const value = textTree(texts[index] ?? '', at);
    return typeof step === 'string' ? value : { kind: 'map', at, entries: new Map([['assert', { at, value }]]) };
  });
  const start = { source, offset: 0 };
  const diagnostics = new Diagnostics();
  const scope = { types: spec, state: spec.state, definitions: spec.definitions, lets };
  const script = new Script(new Context(emptyMap(start), diagnostics), spec.operations, scope);
  const compiled = script.steps({ kind: 'list', at: start, items });
  const mistakes = diagnostics.list().map(({ line, code, message, sourceLine, hint }) => ({
    ...(typeof place === 'function' ? place(line - 1) : place),
    code,
    message: `in \`${sourceLine}\`: ${message}`,
    hint,
  }));
  const lines = mistakes.map((it) =>
    visible(`${shownPlace(it)}: error: ${it.message}${it.hint ? `. ${it.hint}` : ''}`),
  );
  if (mistakes.length > 0) throw new PlacedError(lines.join('\n'), mistakes);
  return compiled;
}
