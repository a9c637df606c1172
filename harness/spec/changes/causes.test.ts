import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { proposal, SHELF, shelfFolder } from '../fixtures/shelf.ts';
import { inspectSpec, loadSpec } from '../load.ts';

const HARMLESS = 'set: { operations/count/doc: Counts. }';

/** Each is `file <- file:line`. A proposal's first change is on line 5. */
function causes(changes: string[], files = {}, reference = 'proposal.yaml', proposals: string[] = []): string[] {
  const { diagnostics } = inspectSpec(reference, { cwd: shelfFolder(changes, files), proposals });
  const errors = diagnostics.list().filter(({ severity }) => severity === 'error');
  return errors.map(
    ({ file, cause }) => `${basename(file)} <- ${cause ? `${basename(cause.file)}:${cause.line}` : ''}`,
  );
}

it('names the change behind each error, whatever is renamed afterwards', () => {
  const changes = [HARMLESS, 'remove: errors/FULL', HARMLESS, 'remove: defs/isRed', 'rename: { handles/Box: Crate }'];
  expect(causes(changes)).toEqual(['spec.yaml <- proposal.yaml:6', 'spec.yaml <- proposal.yaml:8']);
  expect(() => loadSpec('proposal.yaml', { cwd: shelfFolder(changes) })).toThrow(
    /= This follows from the change at \S*proposal\.yaml:6:5\./,
  );
});

it('names the right one of stacked proposals, however they are applied', () => {
  const files = { 'second.yaml': proposal([HARMLESS, 'remove: defs/isRed'], 'proposal.yaml') };
  const expected = ['spec.yaml <- proposal.yaml:5', 'spec.yaml <- second.yaml:6'];
  expect(causes(['remove: errors/FULL'], files, 'second.yaml')).toEqual(expected);
  expect(causes(['remove: errors/FULL'], files, 'spec.yaml', ['second.yaml'])).toEqual(expected);
});

it('names a change that breaks the types', () => {
  expect(new Set(causes([HARMLESS, 'remove: enums/Colour']))).toEqual(new Set(['spec.yaml <- proposal.yaml:6']));
});

it('names a change that breaks an earlier one, but not the one that an error is in', () => {
  const uses = (name: string) => `set: { operations/count/requires: ${name} > 0 }`;
  expect(causes([HARMLESS, uses('nothing')])).toEqual(['proposal.yaml <- ']);
  expect(causes(['add: { defs/one: 1 }', uses('one'), 'remove: defs/one'])).toEqual([
    'proposal.yaml <- proposal.yaml:7',
  ]);
});

it('blames no change for an error of the base, or for one that it only uncovers', () => {
  expect(causes([HARMLESS], { 'spec.yaml': SHELF.replace('fails: FULL', 'fails: FILLED') })).toEqual(['spec.yaml <- ']);
  const hidden = ['remove: [errors/FULL, handles/Shelf]', 'add: { handles/Shelf: {} }'];
  expect(causes(hidden)).toEqual(['spec.yaml <- ']);
});
