import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { needs, plumbline, scratch } from '../../../test/tools.ts';
import { proposal, SHELF, shelfFolder } from '../../spec/fixtures/shelf.ts';
import { loadSpec } from '../../spec/load.ts';
import { checkFile } from '../check/check-file.ts';
import { diffSpecs } from '../diff/diff.ts';
import { planAdoption } from './apply.ts';
import { writeAll } from './write-all.ts';

const OLDER =
  'format: 1\nbase: ../spec.yaml\nversion: "0.9"\nchanges:\n  # It came later.\n  - remove: operations/room\n';
const RENAME = 'rename: { operations/count: total }';
const SWAP = 'rename: { operations/count: room, operations/room: count }';

const read = (cwd, file = 'spec.yaml') => readFileSync(join(cwd, file), 'utf8');
const contents = (cwd) =>
  Object.fromEntries(
    readdirSync(cwd, { recursive: true }).map((file) => [file, statSync(join(cwd, file)).isFile() && read(cwd, file)]),
  );

function apply(cwd, options = {}, file = 'proposal.yaml') {
  const plan = planAdoption(join(cwd, file), { sources: [], baselines: [], ...options });
  writeAll(plan.changes);
  return plan;
}

/** Applies it as version 2, and holds it to all that `apply` promises. */
function adopt(cwd) {
  const [old, proposed] = ['spec.yaml', 'proposal.yaml'].map((file) => loadSpec(file, { cwd }));
  const plan = apply(cwd, { as: '2' });
  expect(diffSpecs(proposed, loadSpec(`${cwd}@2`)).changes).toEqual([]);
  const kept = loadSpec(`versions/${old.version}.yaml`, { cwd });
  expect(diffSpecs(old, kept).changes).toEqual([]);
  expect(kept.digest).toBe(old.digest);
  expect(apply(cwd, { as: '2' }).changes).toEqual([]);
  return plan;
}

it.each([
  [RENAME, '  total:\n    formerly: [count]\n    out:'],
  [SWAP, '- n = room(s)'],
  ['rename: { operations/createBox/in/weight: mass }', 'boxes[out.box]: "{ weight: mass, colour }"'],
  ['rename: { handles/Box: Crate }', 'Crate: { doc: Holds a number., formerly: [Box], label: box }'],
  [
    'rename: { enums/Colour: Hue, enums/Colour/RED: SCARLET }',
    'Hue: { members: [{ name: SCARLET, formerly: [RED] }, GREEN], formerly: [Colour] }',
  ],
  ['rename: { structs/Size: Extent, structs/Size/fields/colour: tint }', 'tint: { type: Colour, formerly: [colour] }'],
  ['rename: { errors/FULL: NOT_HERE, errors/NOT_HERE: FULL }', 'NOT_HERE: { code: 1, formerly: [FULL] }'],
  ['rename: { requirements/box.create: box.new }', '      - id: box.new\n'],
  ['remove: operations/count', 'last != Error.NOT_HERE\n  room:'],
  ['remove: [requirements/box.full, operations/createBox/c/order]', '    c: {}\n    cases:\n      - id: box.create'],
  ['remove: [naming/pairs, operations/weigh/cases/box.weigh/returns/red]', 'returns: { weight: "boxes[box].weight" }'],
  ['set: { defs/capacity: 4, requirements/box.full/level: must }', 'capacity: 4\n'],
  ['set: { operations/room/in: { deep: bool } }', '    in: { deep: bool }\n'],
  ['add: { enums/Colour: [BLUE], errors/GONE: 3 }', 'Colour: [RED, GREEN, BLUE]'],
  ['{ add: { operations/clear: { doc: Empties it. } }, before: count }', '  clear: { doc: Empties it. }\n  count:'],
  [
    'add: { invariants: [{ id: few, level: must, says: Few., holds: len(boxes) <= 3 }] }',
    'invariants:\n  - { id: few,',
  ],
  ['deprecate: { operations/room: "Use: count." }', 'deprecated: "Use: count."'],
])('writes %s in place', (change, expected) => {
  const cwd = shelfFolder([change]);
  expect(adopt(cwd).listed).toEqual([]);
  expect(read(cwd)).toContain(expected);
});

it("takes in a proposal's own parts, with their comments, and those of one that it stacks on", () => {
  const own = 'title: Mine\ndoc: New.\noperations:\n  clear:\n    # Why not.\n    doc: Empties it.\n';
  const cwd = shelfFolder([], {
    'first.yaml': proposal([RENAME]),
    'proposal.yaml': proposal(['rename: { operations/total: size }'], 'first.yaml') + own,
  });
  adopt(cwd);
  expect(read(cwd)).toContain('  size:\n    formerly: [count, total]');
  expect(read(cwd)).toContain('  clear:\n    # Why not.\n    doc: Empties it.\n');
  expect(read(cwd)).not.toContain('Mine');
});

it.each([
  ['CRLF and a byte-order mark', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['mixed line ends and none at the end', (text) => Buffer.from(text.replace('too\n', 'too\r\n').trimEnd())],
])('keeps the comments and layout of an included file with %s', (_, saved) => {
  const part = (name, more = '') =>
    `# Größe, and count too\noperations:\n\n    '${name}':   # how many\n${more}        doc: >-\n            count\n            them\nscenarios:\n- id: a\n  level: must\n  says: A count.\n  steps: [ "${name}( )" ]  # count\n`;
  const cwd = scratch({
    'spec.yaml': 'format: 1\nname: s\nversion: "1"\ninclude: part.yaml\n',
    'part.yaml': saved(part('count')),
    'proposal.yaml': proposal([RENAME]),
  });
  adopt(cwd);
  expect(readFileSync(join(cwd, 'part.yaml'))).toEqual(saved(part('total', '        formerly: [count]\n')));
});

describe('in a template', () => {
  const v = (name) => `\${${name}}`;
  const folder = (change) =>
    scratch({
      'spec.yaml': `format: 1\nname: s\nversion: "1"\ntemplates:\n  - for:\n      - { t: int, verb: put }\n      - { t: bool, verb: flip }\n    include: typed.yaml\n`,
      'typed.yaml': `operations:\n  ${v('t')}_get:\n    out: { x: "${v('t')}" }\n  ${v('verb')}:\n    doc: Sets it.\n`,
      'proposal.yaml': proposal([change]),
    });

  it.each([
    [
      'the body',
      'rename: { operations/int_get: int_read, operations/bool_get: bool_read }',
      'typed.yaml',
      `${v('t')}_read:\n    formerly: ["${v('t')}_get"]`,
    ],
    ['a row', 'rename: { operations/put: store }', 'spec.yaml', '{ t: int, verb: store, formerly: [put] }'],
    [
      'a new variable',
      'rename: { operations/int_get: number }',
      'spec.yaml',
      'verb: flip, name: bool_get, formerly: [] }',
    ],
    ['a spliced key', 'deprecate: { operations/put: Old. }', 'spec.yaml', 'verb: flip, deprecated: {} }'],
  ])('edits %s', (_, change, file, expected) => {
    const cwd = folder(change);
    expect(adopt(cwd).listed).toEqual([]);
    expect(read(cwd, file)).toContain(expected);
  });

  it('edits the row of an outer template, through that of an inner one', () => {
    const cwd = scratch({
      'spec.yaml': `format: 1\nname: s\nversion: "1"
templates:
  - for: [{ T: Int }, { T: Long }]
    templates:
      - for: [{ List: "${v('T')}List", name: get }]
        handles: { "${v('List')}": { label: list } }
        operations: { "${v('name')}${v('T')}": { in: { list: "${v('List')}?" } } }
`,
      'proposal.yaml': proposal(['rename: { handles/LongList: Big }']),
    });
    expect(adopt(cwd).listed).toEqual([]);
    expect(read(cwd)).toContain('{ T: Long, name2: Big, formerly: [LongList] }');
  });

  it('lists a change that no edit of it can make', () => {
    const cwd = folder('remove: operations/flip');
    expect(adopt(cwd).listed).toHaveLength(1);
    expect(read(cwd)).toContain('changes:\n  - remove: operations/flip');
  });
});

it('edits a spec that has a base, and leaves the base', () => {
  const own =
    'format: 1\nbase: base.yaml\nscenarios: [{ id: more, level: must, says: More., steps: [s = create(), count(s)] }]\n';
  const cwd = shelfFolder([RENAME], { 'base.yaml': SHELF, 'spec.yaml': own });
  adopt(cwd);
  expect(read(cwd, 'base.yaml')).toBe(SHELF);
  expect(read(cwd)).toContain('total(s)');
});

it('spares a file that a released version includes for itself', () => {
  const rows = (name) => `templates: [{ for: [{ name: ${name} }], include: ../typed.yaml }]\n`;
  const typed = `operations: { "\${name}": { in: { kind: Kind } } }\n`;
  const cwd = scratch({
    'spec.yaml': `format: 1\nname: s\nversion: "1"\nenums: { Kind: [A] }\n${rows('f').replace('../', '')}`,
    'typed.yaml': typed,
    'versions/more.yaml': `format: 1\nbase: ../spec.yaml\nversion: more\n${rows('g')}`,
    'proposal.yaml': proposal(['rename: { enums/Kind: Sort }']),
  });
  expect(adopt(cwd)).toMatchObject({ versions: ['1', 'more'], listed: [expect.any(String)] });
  expect(read(cwd, 'typed.yaml')).toBe(typed);
});

it.each([[undefined], ['2']])('keeps the meaning of a released version, as version %s', (as) => {
  const cwd = shelfFolder([SWAP, 'set: { defs/capacity: 4 }'], { 'versions/0.9.yaml': OLDER });
  const released = loadSpec('versions/0.9.yaml', { cwd });
  apply(cwd, { as });
  expect(loadSpec('versions/0.9.yaml', { cwd }).digest).toBe(released.digest);
  expect(read(cwd, 'versions/0.9.yaml')).toContain('  # It came later.\n  - remove: operations/room');
  expect(checkFile(cwd).diagnostics.filter(({ code }) => code === 'version-drift')).toEqual([]);
});

describe('check', () => {
  const drift = (cwd) =>
    checkFile(cwd).diagnostics.flatMap(({ code, message }) => (code === 'version-drift' ? message : []));
  const edit = (cwd, from, to) => writeFileSync(join(cwd, 'spec.yaml'), read(cwd).replace(from, to));
  const folder = () => shelfFolder([RENAME], { 'versions/0.9.yaml': OLDER });

  it('warns of an edit to a version that `apply` has kept, and not of a comment', () => {
    const cwd = folder();
    apply(cwd, { as: '2' });
    edit(cwd, 'defs:', '# A comment.\ndefs:');
    expect(drift(cwd)).toEqual([]);
    edit(cwd, 'capacity: 3', 'capacity: 4');
    expect(drift(cwd)).toEqual([expect.stringMatching(/^version 1.0 has changed/)]);
  });

  it('warns of a new name that an older version takes, and of one that it trips over', () => {
    const cwd = folder();
    edit(cwd, '  weigh:', '  inspect:\n    formerly: weigh');
    expect(drift(cwd)).toEqual([expect.stringContaining('it takes `inspect`, formerly `weigh`, from 1.0')]);
    edit(cwd, '  room:', '  space:');
    expect(drift(cwd)).toEqual([expect.stringContaining('no longer loads')]);
  });

  it('compares a version with the last commit', (context) => {
    needs(context, 'git');
    const cwd = folder();
    const script =
      'git init -q && git add . && git -c user.name=t -c user.email=t@example.invalid commit -qm a --no-gpg-sign';
    execFileSync('sh', ['-c', script], { cwd });
    edit(cwd, 'capacity - len', 'capacity + len');
    expect(drift(cwd)).toEqual([]);
    edit(cwd, 'capacity: 3', 'capacity: 4');
    expect(drift(cwd)).toEqual([expect.stringContaining('definition capacity is changed')]);
  });
});

describe('writes nothing', () => {
  const SOURCE = { 'src/a.c': 'int n = shelf_count(s, &n);\n' };

  it('with --check, which prints the diff', () => {
    const cwd = shelfFolder([RENAME], SOURCE);
    const before = contents(cwd);
    const { status, stdout } = plumbline(['apply', 'proposal.yaml', '--as', '2', '--sources', 'src', '--check'], {
      cwd,
    });
    expect(stdout).toContain('-int n = shelf_count(s, &n);\n+int n = shelf_total(s, &n);');
    expect(stdout).toContain('+++ versions/1.0.yaml');
    expect([status, contents(cwd)]).toEqual([0, before]);
  });

  it.each([
    ['a bad baseline', { 'known.yaml': 'nonsense' }, (cwd) => ({ baselines: [join(cwd, 'known.yaml')] }), /known.yaml/],
    ['a version that is taken', { 'versions/0.9.yaml': OLDER }, () => ({ as: '0.9' }), /0.9.yaml exists already/],
    ['a version that is no name', {}, () => ({ as: '../2' }), /Cannot make this version/],
    ['a bundled base', { 'proposal.yaml': proposal(['set: { doc: x }'], 'multiarray') }, () => ({}), /bundled spec/],
    ['a file that cannot be written', { versions: '' }, () => ({ as: '2' }), /Cannot write .* Nothing was changed/],
  ])('for %s', (_, files, options, message) => {
    const cwd = shelfFolder([RENAME], { ...SOURCE, ...files });
    const before = contents(cwd);
    expect(() => apply(cwd, { sources: [join(cwd, 'src')], ...options(cwd) })).toThrow(message);
    expect(contents(cwd)).toEqual(before);
  });
});

it('swaps the names in sources and baselines once, and later rewrites only names that have gone', () => {
  const known = JSON.stringify({ format: 1, spec: 'shelf', targets: { old: { lacks: ['count'] } } });
  const cwd = shelfFolder([SWAP, 'rename: { operations/weigh: inspect }'], {
    'a.c': 'shelf_count();',
    'known.json': known,
  });
  chmodSync(join(cwd, 'a.c'), 0o755);
  const options = { sources: [cwd], baselines: [join(cwd, 'known.json')] };
  apply(cwd, options);
  expect([read(cwd, 'a.c'), statSync(join(cwd, 'a.c')).mode & 0o777]).toEqual(['shelf_room();', 0o755]);
  expect(JSON.parse(read(cwd, 'known.json')).targets.old.lacks).toEqual(['room']);
  writeFileSync(join(cwd, 'b.c'), 'shelf_weigh();');
  expect(apply(cwd, options).changes.map(({ after }) => String(after))).toEqual(['shelf_inspect();']);
});
