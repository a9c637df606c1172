/** TypeScript declarations to a spec that has no model. */
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Type } from 'typescript/sync';
import { defaultLabel } from '../../../spec/build/types.ts';
import { ADVANCE } from '../../../spec/environment.ts';
import { InputError } from '../../../text/input-error.ts';
import { readText, shownPath } from '../../../text/read-text.ts';
import { type Draft, type Drafted, guessed, type LeftOut } from '../draft.ts';
import { type Compiler, withCompiler } from './compiler.ts';
import { capital, Declared, nameSource } from './declared.ts';
import { Generics } from './generics.ts';
import { anyOutcome, docOf, FINISH_CALLBACK, operationsOf } from './operations.ts';
import { type Kind, Surface } from './surface.ts';

/** The name and version of the package whose types these are, or else the file's name. */
function identityOf(file: string): { name: string; version: string } {
  const stem = basename(file).replace(/(\.d)?\.[cm]?tsx?$/, '');
  let folder = dirname(file);
  let found: { name?: unknown; version?: unknown } = {};
  for (; !found.name && dirname(folder) !== folder; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) found = Object(JSON.parse(readText(manifest)));
  }
  const isMain = found.name !== undefined && (stem === 'index' || file.includes('/node_modules/'));
  const name = (isMain ? basename(String(found.name)) : stem).replace(/[^\w-]+/g, '-').replace(/^(?![A-Za-z])/, 'x');
  return { name, version: isMain && /^\d[\w.+-]*$/.test(String(found.version)) ? String(found.version) : '1' };
}

/** The file itself if it is a module, or else the modules that it declares. */
function modulesIn({ checker }: Compiler, file: string): string[] {
  if (checker.getSymbolOfSourceFile(file)) return [file.replace(/\.d\.([cm]?)ts$/, '.$1js')];
  const isHere = (path: string) => path.toLowerCase() === file.toLowerCase();
  const modules = checker
    .getAmbientModules()
    .filter(({ declarations }) => declarations.some(({ path }) => isHere(path)));
  return modules.map(({ name }) => name.replace(/^"|"$/g, ''));
}

function errorsOf(surface: Surface): Draft {
  const nameFor = nameSource((name) => /^(any|PENDING|CALLBACK|UNSUPPORTED)$/.test(name));
  const classes = ['Error', 'TypeError', 'RangeError'].map((name) => ({ name, js: { class: name } }));
  return Object.fromEntries([...classes, ...surface.errors].map(({ name, js }) => [nameFor(name), { js }]));
}

/** Without those whose objects, or whose arguments, no call that is left can give. */
function reachable(operations: Draft, handles: Draft, leftOut: LeftOut[]): Draft {
  const words = (value: unknown): string[] =>
    JSON.stringify(value ?? '', (key, part) => (key === 'doc' ? undefined : part)).match(/\w+/g) ?? [];
  const had = new Set<string>();
  const kept = new Set<string>();
  for (let before = -1; before < kept.size; ) {
    before = kept.size;
    for (const [name, operation] of Object.entries(operations) as [string, Draft][]) {
      const needs = words([operation.owner, operation.in]).filter((word) => Object.hasOwn(handles, word));
      if (!needs.every((handle) => had.has(handle))) continue;
      kept.add(name);
      const gives = Object(operation.cases)[0].creates ?? Object(operation.cases)[0].adopts;
      const direct = words(operation.out).filter((word) => Object.hasOwn(handles, word));
      for (const handle of gives && direct.length === 0 ? Object.keys(handles) : direct)
        for (const each of [handle, ...words(Object(handles[handle]).extends)]) had.add(each);
    }
  }
  for (const name of Object.keys(operations))
    if (!kept.has(name)) leftOut.push({ name, reason: 'no call gives the object that it needs' });
  return Object.fromEntries(Object.entries(operations).filter(([name]) => kept.has(name)));
}

function draftOf(compiler: Compiler, files: string[], defines: string[]): Drafted {
  const { checker } = compiler;
  const identity = identityOf(files[0] as string);
  const generics = new Generics(compiler, defines);
  const surface = new Surface(compiler, generics);
  surface.read(
    files.flatMap((file) => modulesIn(compiler, file)),
    identity.name.replace(/-+(.)/g, (_, next: string) => next.toUpperCase()),
  );

  const declared = new Declared();
  const names = new Map(surface.kinds.map((kind) => [kind, declared.typeName(capital(kind.name))]));
  const handleOf = (type: Type) => names.get(surface.kindOf(type) as Kind);
  const heirsOf = (type: Type) => surface.kinds.filter((kind) => checker.isTypeAssignableTo(kind.type, type));
  const handleFor = (type: Type) => handleOf(type) ?? names.get(heirsOf(type)[0] as Kind);
  const isMadeByNew = (kind: Kind) => surface.members.some(({ makes }) => makes === kind);
  const handles = Object.fromEntries(
    [...names].map(([kind, name]) => {
      const isParent = (other: Kind) => isMadeByNew(kind) && !isMadeByNew(other) && heirsOf(other.type).includes(kind);
      const label = name.replace(/^[A-Z]+(?=[A-Z][a-z]|$)|^[A-Z]/, (start) => start.toLowerCase());
      const parents = surface.kinds.filter(isParent).map((other) => names.get(other));
      return [
        name,
        {
          doc: docOf(compiler, kind.symbol).text,
          label: label === defaultLabel(name) ? undefined : label,
          extends: parents,
        },
      ];
    }),
  );
  const [only, another] = Object.entries(handles);
  const instance = only && !another ? { name: only[0], label: only[1].label ?? defaultLabel(only[0]) } : undefined;

  const leftOut = [...surface.leftOut];
  const how = { compiler, declared, handleOf, handleFor, leftOut, handles: names, instance };
  const operations = reachable(operationsOf(how, surface.members), handles, leftOut);
  const sections = declared.usedBy(operations);
  const builtins: Draft = {
    [ADVANCE]: { cases: [{ ...anyOutcome('clock.advance', 'No timer throws.'), mayFail: undefined }] },
  };
  if (Object.values(sections.callbacks ?? {}).some((callback) => Object(callback).async)) {
    const which = { type: 'int', from: 'between(0, 3)' };
    builtins[FINISH_CALLBACK] = { builtin: 'finish', in: { which }, weight: 2, cases: [anyOutcome(FINISH_CALLBACK)] };
  }
  const chosen = [...generics.chosen].map(([name, type]) => `${name}=${type}`).join(' ');
  const draft = {
    format: 1,
    ...identity,
    language: guessed('javascript', chosen && `generics are taken at ${chosen}; --define NAME=TYPE states another`),
    group: identity.name,
    clock: true,
    instance: instance?.name,
    handles,
    errors: errorsOf(surface),
    ...sections,
    operations: Object.keys(operations).length > 0 ? { ...operations, ...builtins } : undefined,
  };
  const distinct = new Map(leftOut.map((each) => [JSON.stringify(each), each]));
  return { draft, files, leftOut: [...distinct.values()] };
}

/** `defines` state the types of generics, as `K=string`. */
export function importTypeScript(files: string[], defines: string[]): Drafted {
  // The compiler passes over a file that it cannot read.
  for (const file of files) readText(file);
  const drafted = withCompiler(files, (compiler) => draftOf(compiler, files, defines));
  if (drafted.draft.operations) return drafted;
  const reasons = (drafted.leftOut ?? []).slice(0, 5).map(({ name, reason }) => `\n  ${name}: ${reason}`);
  throw new InputError(
    `${files.map(shownPath).join(', ')} exports no class or function that a spec could call.${reasons.join('')}`,
  );
}
