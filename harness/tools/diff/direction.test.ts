import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { plumbline } from '../../../test/tools.ts';
import { proposal, shelfFolder } from '../../spec/fixtures/shelf.ts';
import { specFromText } from '../../spec/load.ts';
import { diffSpecs } from './diff.ts';

const spec = (position, type, { members = 'A, B', fields = 'n: int' } = {}) =>
  specFromText(`format: 1
name: s
version: "1"
handles: { Pet: {}, Cat: { extends: Pet } }
enums: { Kind: [${members}] }
structs: { Inner: { fields: { ${fields} } }, Outer: { fields: { inner: Inner, kind: Kind } } }
operations: { f: { ${position}: { x: "${type}" } } }`);

/** What breaks, and `spared` for a change that only asks more of implementations. */
function classes(old, next) {
  const { changes, breaking } = diffSpecs(old, next);
  expect(changes).toHaveLength(1);
  const [{ source, binary, behaviour, sparesCallers }] = changes;
  const words = [
    source === 'breaking' && 'source',
    binary === 'breaking' && 'binary',
    sparesCallers ? 'spared' : behaviour !== 'same' && behaviour,
  ];
  const text = words.filter(Boolean).join(' ');
  expect(breaking).toBe(text !== 'spared');
  return text;
}

it.each([
  ['string', 'string?', 'spared', 'source looser'],
  ['Cat', 'Cat?', 'spared', 'source looser'],
  ['List<Cat>', 'List<Cat?>', 'spared', 'source looser'],
  ['Kind', 'int', 'spared', 'source looser'],
])('classes %s and %s by direction', (narrow, wide, spared, broken) => {
  expect(classes(spec('in', narrow), spec('in', wide))).toBe(spared);
  expect(classes(spec('out', wide), spec('out', narrow))).toBe(spared);
  expect(classes(spec('out', narrow), spec('out', wide))).toBe(broken);
  expect(classes(spec('in', wide), spec('in', narrow))).toBe(broken);
});

it.each([
  ['in', 'int16', 'int', 'binary spared'],
  ['in', 'float', 'double', 'binary spared'],
  ['in', 'List<int16>', 'List<int>', 'source binary spared'],
  ['in', 'Cat', 'Pet', 'source spared'],
  ['out', 'Cat', 'Pet', 'source looser'],
  ['in', 'int', 'int?', 'source binary spared'],
  ['out', 'int16', 'int', 'source binary looser'],
  ['in', 'int', 'long', 'source binary'],
  ['in', 'int', 'uint32', 'source'],
  ['in', 'int', 'List<int>', 'source binary'],
  ['inout', 'Cat', 'Cat?', 'source changed'],
])('minds how C holds it: %s %s to %s', (position, from, to, expected) => {
  expect(classes(spec(position, from), spec(position, to))).toBe(expected);
});

it.each([
  [{ members: 'A, B, C' }, {}, 'spared', 'source looser'],
  [{ members: 'A' }, {}, 'source binary', 'source'],
  [{ fields: 'n: "string?"' }, { fields: 'n: string' }, 'spared', 'source looser'],
  [{ fields: 'n: string' }, { fields: 'n: "string?"' }, 'source looser', 'spared'],
  [{ fields: 'n: int, m: int' }, {}, 'source binary', 'binary'],
  [{}, { fields: 'n: int, m: int' }, 'source binary', 'source binary'],
  [{ fields: 'm: int, n: int' }, { fields: 'n: int, m: int' }, 'source binary', 'source binary'],
])('follows a type into lists and structs: %j from %j', (next, old, asInput, asOutput) => {
  const within = (position) => classes(spec(position, 'List<Outer>', old), spec(position, 'List<Outer>', next));
  expect([within('in'), within('out')]).toEqual([asInput, asOutput]);
});

it('lets an agreed break through, and not the next one to the same thing', () => {
  const cwd = shelfFolder(['set: { defs/capacity: 4 }']);
  const diff = (...flags) =>
    plumbline(['diff', 'spec.yaml', 'proposal.yaml', '--agreed', 'breaks.yaml', ...flags], { cwd });
  expect(diff('--agree', 'Shelves: now larger.').status).toBe(0);
  expect(diff()).toMatchObject({ status: 0, stdout: expect.stringContaining('agreed: Shelves: now larger.') });
  writeFileSync(join(cwd, 'proposal.yaml'), proposal(['set: { defs/capacity: 5 }']));
  expect(diff().status).toBe(1);
});
