/** Saving and loading. The format is this implementation's own, whatever the file's name. */
import { readFileSync, writeFileSync } from 'node:fs';
import { refuse } from './errors.ts';
import { findSet, type Handle, type Mesh, withoutPadding } from './mesh.ts';
import { capture, restore, type Snapshot } from './snapshot.ts';

const MAGIC = 'reference iMesh 1\n';

export function writeSnapshot(name: string, snapshot: Snapshot): void {
  try {
    writeFileSync(withoutPadding(name), MAGIC + JSON.stringify(snapshot));
  } catch {
    refuse('FILE_WRITE_ERROR', 'the file cannot be written');
  }
}

export function readSnapshot(name: string): Snapshot {
  let text: string;
  try {
    text = readFileSync(withoutPadding(name), 'utf8');
  } catch {
    refuse('FILE_NOT_FOUND', 'the file cannot be read');
  }
  if (!text.startsWith(MAGIC)) refuse('FAILURE', 'the file is not a saved mesh');
  try {
    return JSON.parse(text.slice(MAGIC.length));
  } catch {
    refuse('FAILURE', 'the file is damaged');
  }
}

export const files = {
  save(mesh: Mesh, set: Handle, name: string, _options: string): void {
    writeSnapshot(name, capture(mesh, findSet(mesh, set)));
  },

  load(mesh: Mesh, set: Handle, name: string, _options: string): void {
    const target = findSet(mesh, set);
    restore(mesh, readSnapshot(name), target);
  },
};
