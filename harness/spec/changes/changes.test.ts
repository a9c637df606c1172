import { describe, expect, it } from 'vitest';
import { diffSpecs } from '../../tools/diff/diff.ts';
import { changedShelf, problemsIn, proposal, SHELF, shelfFolder } from '../fixtures/shelf.ts';
import { compileSetup, loadSpec } from '../load.ts';
import { Renaming } from '../renaming.ts';

const names = (things) => things.map(({ name }) => name);
const ids = (spec) => spec.requirements.map(({ id }) => id);
const operation = (spec, name) => spec.operations.find((each) => each.name === name);
const problems = (...changes) => problemsIn({ 'proposal.yaml': proposal(changes), 'spec.yaml': SHELF });

describe('rename', () => {
  it('carries into expressions, hints, scenarios and setups', () => {
    const spec = changedShelf(`rename:
        operations/createBox: makeCrate
        operations/createBox/in/weight: mass
        operations/createBox/out/box: crate
        operations/weigh/out/weight: mass
        handles/Box: Crate
        handles/Shelf: Rack
        enums/Colour: Hue
        enums/Colour/RED: SCARLET
        errors/NOT_HERE: ABSENT
        errors/FULL: NO_ROOM
        requirements/box.full: crate.full`);
    const made = operation(spec, 'makeCrate');
    expect(made).toMatchObject({ formerly: ['createBox'], c: { order: ['shelf', 'colour', 'mass', 'crate'] } });
    expect(made.cases[0]).toMatchObject({ requirement: 'crate.full', fails: ['NO_ROOM'] });
    expect(made.cases[1].updates).toMatchObject([
      { target: 'boxes[out.crate]', value: { text: '{ weight: mass, colour }' } },
    ]);
    expect(operation(spec, 'weigh').cases[0].ensures[0].text).toBe('out.mass >= 0 && last != Error.ABSENT');
    expect(spec.scenarios[0].steps[1].text).toBe('b = makeCrate(s, 2, Hue.SCARLET)');
    expect(spec.handles[1]).toMatchObject({ name: 'Crate', label: 'box', formerly: ['Box'] });
    expect(spec).toMatchObject({ instance: 'Rack', unsupported: 'ABSENT' });
    const setup = compileSetup(spec, ['createBox(shelf, 1, Colour.RED)'], { file: 'suite.yaml', line: 1, column: 1 });
    expect(setup[0].text).toBe('makeCrate(shelf, 1, Hue.SCARLET)');
  });

  it('tells an input from a function of the same name', () => {
    const spec = changedShelf(
      'rename: { operations/weigh/in/box: isRed }',
      'rename: { operations/weigh/in/isRed: crate }',
    );
    expect(operation(spec, 'weigh').cases[0].returns[1].equals.text).toBe('isRed(crate)');
  });

  it('renames an input only where it is in scope, and diff agrees', () => {
    const text = `format: 1
name: s
version: "1"
shared: { key: "Map<int, int>" }
operations:
  put:
    in: { early: { type: int, from: size }, size: { type: int, from: size }, key: int }
    inout: { late: { type: int, from: size } }
    cases:
      - { given: { early: size, size: size, late: size + 1 }, then: { "key[key]": size } }
domains: { size: "between(0, 6)", wide: "between(0, 99)" }
`;
    const cwd = shelfFolder(['rename: { operations/put/in/size: wide, operations/put/in/key: k }'], {
      'spec.yaml': text,
    });
    const spec = loadSpec('proposal.yaml', { cwd });
    const { inputs, cases } = operation(spec, 'put');
    expect(inputs.map(({ from }) => from?.text)).toEqual(['size', 'size', undefined, 'wide']);
    expect(cases[0]).toMatchObject({
      given: { early: { text: 'size' }, wide: { text: 'size' }, late: { text: 'wide + 1' } },
      updates: [{ target: 'key[k]', value: { text: 'wide' } }],
    });
    expect(diffSpecs(loadSpec('spec.yaml', { cwd }), spec).changes.map(({ kind }) => kind)).toEqual([
      'renamed',
      'renamed',
    ]);
  });

  it('carries a type into quotes, and a field into the records of the model', () => {
    const spec = changedShelf(
      `set: { operations/createBox/in/colour: { type: Colour, from: 'pick(any("List<Colour>"))' } }`,
      'rename: { enums/Colour: Hue, structs/Size/fields/colour: tint }',
    );
    const { inputs, cases } = spec.operations.find(({ name }) => name === 'createBox');
    expect(inputs[2].from.text).toBe('pick(any("List<Hue>"))');
    expect(cases[1].updates[0].value.text).toBe('{ weight, tint: colour }');
  });

  it('swaps two names', () => {
    const spec = changedShelf(
      'rename: { operations/count: room, operations/room: count, enums/Colour/RED: GREEN, enums/Colour/GREEN: RED }',
    );
    expect(operation(spec, 'room').cases[0].requirement).toBe('shelf.count');
    expect(spec.scenarios[0].steps.slice(1, 3).map(({ text }) => text)).toEqual([
      'b = createBox(s, 2, Colour.GREEN)',
      'n = room(s)',
    ]);
  });

  it('stacks, and applies each proposal once', () => {
    const second = proposal(['rename: { operations/total: size, operations/total/out/count: n }'], 'proposal.yaml');
    const cwd = shelfFolder(['rename: { operations/count: total }'], { 'second.yaml': second });
    for (const spec of [
      loadSpec('second.yaml', { cwd }),
      loadSpec('spec.yaml', { cwd, proposals: ['second.yaml'] }),
      loadSpec('spec.yaml', { cwd, proposals: ['proposal.yaml', 'second.yaml'] }),
    ]) {
      expect(operation(spec, 'size').formerly).toEqual(['count', 'total']);
      expect(Renaming.proposed(spec).list).toEqual([
        { kind: 'operation', from: 'count', to: 'size' },
        { kind: 'parameter', owner: 'count', from: 'count', to: 'n' },
      ]);
    }
  });
});

it('removes an operation with its callers and requirements, and keeps one that is still cited', () => {
  const spec = changedShelf(
    'set: { operations/room/cases/shelf.room: { id: shelf.count, returns: { count: 0 } } }',
    'remove: operations/count',
  );
  expect(names(spec.operations)).not.toContain('count');
  expect(spec.scenarios).toEqual([]);
  expect(ids(spec)).toContain('shelf.count');
  expect(ids(spec)).not.toContain('shelf.room');
});

it('removes by group, pattern and requirement', () => {
  expect(names(changedShelf('remove: [groups/boxes, operations/*o*t]').operations)).toEqual([
    'create',
    'destroy',
    'weigh',
    'room',
  ]);
  expect(operation(changedShelf('remove: requirements/box.full'), 'createBox').cases).toHaveLength(1);
});

it('adds, sets and deprecates', () => {
  const spec = changedShelf(
    '{ add: { operations/weigh/in/exact: bool }, before: box }',
    '{ add: { enums/Colour: BLUE }, before: GREEN }',
    'add: { operations/count/in/deep: bool, operations: { clear: {} } }',
    'set: { requirements/box.full/level: must, errors/FULL/doc: No room., defs/capacity: 5, scenarios/shelf.example/steps/2: "n = room(s)" }',
    'deprecate: { operations/room: Use count. }',
  );
  expect(names(operation(spec, 'weigh').inputs)).toEqual(['shelf', 'exact', 'box']);
  expect(names(spec.enums[0].members)).toEqual(['RED', 'BLUE', 'GREEN']);
  expect(spec.requirements.find(({ id }) => id === 'box.full').level).toBe('must');
  expect(spec.errors[0]).toMatchObject({ code: 1, doc: 'No room.' });
  expect(spec.definitions.find(({ name }) => name === 'capacity').body.text).toBe('5');
  expect(operation(spec, 'room').deprecated).toBe('Use count.');
  expect(names(spec.operations)).toContain('clear');
});

it('warns when `set` creates an entry that is nearly one that exists', () => {
  expect(problems('set: { defs/capacty: 8, operations/weigh/out/rde: bool }')).toEqual([
    expect.stringMatching(/near-miss: `defs\/capacty` does not exist.*Did you mean `capacity`/),
    expect.stringMatching(/near-miss: .*Did you mean `red`/),
  ]);
  expect(problems('set: { defs/limit: 8, "defs/isRed(b: Box)": true }', 'add: { defs/capacty: 8 }')).toEqual([]);
});

it.each([
  ['rename: { operations/count: room }', /^proposal.yaml:5:33 name-taken: .*operation at spec.yaml:\d+/],
  ['rename: { operations/cuont: total }', /^proposal.yaml:5:15 no-such-part: .*Did you mean `count`/],
  ['rename: { operations/count: n, operations/room: n }', /two things are renamed to `n`/],
  ['rename: { operations/count: "a b" }', /bad-value/],
  ['rename: { operations/count: a, operations/coun*: b }', /renamed twice/],
  ['set: { operations: 3 }', /expected a map/],
  ['set: { requirements/box.full: must }', /expected a map/],
  ['rename: { count: total }', /Write `operations\/count`/],
  ['rename: { state/boxes: all }', /cannot be renamed/],
  ['rename: { operations/createBox/in/weight: capacity }', /`capacity` means something else/],
  ['rename: { operations/createBox/in/weight: colour }', /name-taken/],
  ['add: { operations/count: {} }', /exists already/],
  ['set: { operations/cuont/doc: x }', /no-such-part/],
  ['set: { operations/count/dco: x }', /^proposal.yaml:5:12 unknown-key: .*`doc`/],
  ['{ remove: errors/FULL, set: { title: x } }', /exactly one of/],
  ['remove: errors/FULL', /^spec.yaml:47:.*there is no error `FULL`/],
])('refuses %s', (change, expected) => expect(problems(change)).toEqual([expect.stringMatching(expected)]));
