/** Keeps every version that is based on an edited spec meaning what it meant. */
import { dirname, join, relative } from 'node:path';
import { Scalar } from 'yaml';
import { Assembler } from '../../spec/files/assemble.ts';
import { disk } from '../../spec/files/store.ts';
import type { Spec } from '../../spec/spec.ts';
import { Diagnostics } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { versionsOf } from '../check/versions-of.ts';
import { diffSpecs } from '../diff/diff.ts';
import { type Adoption, addToList, nodeFor, quoted } from './adopt.ts';
import { Draft } from './draft.ts';
import { FileEdits } from './file-edits.ts';
import { blockText } from './yaml/render.ts';

export const versionFile = (main: string, version: string): string =>
  join(dirname(main), 'versions', `${version}.yaml`);

/** The files that the versions of a spec include for themselves. */
export function includedByVersions(main: string): string[] {
  return versionsOf(disk, main).flatMap(({ path }) => {
    const assembler = new Assembler(new Diagnostics());
    assembler.content({ store: disk, path });
    return assembler.files.slice(1);
  });
}

/** Refuses a draft in which this file does not come to `wanted`. */
export function confirm(draft: Draft, path: string, wanted: Spec): Spec {
  const { spec, diagnostics } = draft.load(path);
  const [difference] = spec
    ? diffSpecs(wanted, spec).changes
    : diagnostics.list().filter(({ severity }) => severity === 'error');
  if (spec && !difference) return spec;
  throw new InputError(
    `After the edits, ${shownPath(path)} would not mean what it should: ${difference?.message}. Nothing was changed.`,
  );
}

function edited(
  draft: Draft,
  path: string,
  edit: (edits: FileEdits, top: NonNullable<ReturnType<Draft['top']>>) => void,
): Draft {
  const [edits, top] = [new FileEdits(), draft.top(path)];
  if (top) edit(edits, top);
  return draft.edited(edits.all()) ?? draft;
}

/**
 * With `kept`, the spec as it was becomes that file, and the others are based on it. Without, each of them undoes the
 * proposal itself. Gives the versions that were checked.
 */
export function keepReleased(
  adoption: Adoption,
  main: string,
  old: Spec,
  next: Spec,
  kept: string | undefined,
): { draft: Draft; versions: string[] } {
  const others = versionsOf(disk, main);
  const meant = new Map(others.map(({ path }) => [path, new Draft().load(path)]));
  const reference = (path: string) =>
    old.reference !== next.reference && old.reference && relative(dirname(path), old.reference);
  let { draft } = adoption;
  if (kept) {
    const head = {
      format: 1,
      base: relative(dirname(kept), main),
      version: quoted(old.version),
      reference: reference(kept) || undefined,
    };
    const changes = adoption.undoing.length > 0 ? `\n${blockText({ changes: adoption.undoing })}\n` : '';
    draft = draft.with(kept, `${blockText(head)}\n${changes}`);
  }
  const direct = others.filter(({ base }) => base === disk.identity(main)).map(({ path }) => path);
  for (const path of direct) {
    draft = edited(draft, path, (edits, top) => {
      if (kept) return edits.setKey(top, 'base', new Scalar(relative(dirname(path), kept)));
      addToList(
        edits,
        top,
        'changes',
        adoption.undoing.map((change) => nodeFor(change)),
        true,
      );
      const own = reference(path);
      if (own && !top.entries.has('reference')) edits.setKey(top, 'reference', new Scalar(own), 'base', 'version');
    });
  }
  const wanted = new Map([
    ...(kept ? [[kept, old] as const] : []),
    ...[...meant].map(([path, { spec, diagnostics }]) => {
      if (!spec) throw diagnostics.failure();
      return [path, spec] as const;
    }),
  ]);
  for (const [path, spec] of wanted) {
    const { digest } = confirm(draft, path, spec);
    const pinned = draft.top(path)?.entries.has('digest');
    const isDue = pinned ? digest !== spec.digest : kept ? path === kept : direct.includes(path);
    if (isDue)
      draft = edited(draft, path, (edits, top) => edits.setKey(top, 'digest', quoted(digest), 'base', 'version'));
  }
  return { draft, versions: [...wanted.values()].map(({ version }) => version) };
}
