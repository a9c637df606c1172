import { describe, expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: cells
version: "1"
source: the test
handles: { Cell: {} }
errors: { NEGATIVE: 1, NO_DIGIT: 2 }
state:
  boxOf: Map<Cell, int>
  boxes: Map<int, int>
  unweighed: List<Cell>
defs:
  "valueOf(cell: Cell)": boxes[boxOf[cell]]
rules:
  refusal: { id: refusal, level: should, says: A refused call changes nothing. }
settle:
  - { when: len(unweighed) > 0, call: weigh(first(unweighed)) }
operations:
  make:
    in: { value: { type: int, from: "between(1, 9)" } }
    out: { cell: Cell }
    cases:
      - id: make
        level: must
        says: A new cell has its value.
        creates: [cell]
        then: { "boxOf[out.cell]": len(boxes), "boxes[len(boxes)]": value }
  import:
    out: { cell: Cell }
    cases:
      - id: import
        level: must
        says: An imported cell holds 1.
        creates: [cell]
        then: { "boxOf[out.cell]": len(boxes), "boxes[len(boxes)]": 1, unweighed: "[out.cell]" }
  copy:
    in: { source: Cell }
    out: { cell: Cell }
    cases:
      - id: copy
        level: must
        says: A copy shares nothing.
        creates: [cell]
        then: { "boxOf[out.cell]": len(boxes), "boxes[len(boxes)]": valueOf(source) }
  view:
    in: { source: Cell }
    out: { cell: Cell }
    cases:
      - { id: view, level: must, says: A view shares., creates: [cell], then: { "boxOf[out.cell]": "boxOf[source]" } }
  write:
    in: { cell: Cell, value: { type: int, from: "between(-1, 9)" } }
    cases:
      - { id: write.negative, level: must, says: Negatives are refused., when: value < 0, fails: NEGATIVE }
      - { id: write, level: must, says: The value changes., then: { "boxes[boxOf[cell]]": value } }
  take:
    in: { cell: Cell }
    out: { value: int }
    cases:
      - { id: take, level: must, says: It gives up its value., returns: { value: valueOf(cell) }, destroys: cell }
  weigh:
    in: { cell: Cell }
    out: { weight: int }
    observer: true
    cases:
      - id: import.weight
        level: must
        says: An imported cell weighs 1.
        when: has(unweighed, cell)
        weight: 0
        returns: { weight: 1 }
        then: { unweighed: "[]" }
      - { id: weigh, level: must, says: A cell weighs its value., returns: { weight: valueOf(cell) } }
templates:
  - for: [{ name: read }, { name: readAgain }]
    operations:
      \${name}:
        in: { cell: Cell, digit: { type: int, from: "oneOf(0, 0, 0, 1)" } }
        out: { value: int }
        cases:
          - { id: "\${name}.digit", level: must, says: There is one digit., when: digit != 0, fails: NO_DIGIT }
          - { id: read, level: must, says: The value reads back., returns: { value: valueOf(cell) } }
`);

const refuse = (code: string) => {
  throw { code };
};
const cellOf = (value: number) => ({ box: { value } });
const read = (cell, digit) => (digit === 0 ? cell.box.value : refuse('NO_DIGIT'));
const sound = {
  make: cellOf,
  import: () => cellOf(1),
  copy: (source) => cellOf(source.box.value),
  view: (source) => ({ box: source.box }),
  write(cell, value) {
    cell.box.value = value < 0 ? refuse('NEGATIVE') : value;
  },
  take: (cell) => cell.box.value,
  weigh: (cell) => cell.box.value,
  read,
  readAgain: read,
};

async function findingsOf(faulty: object, only?: string[], known?) {
  const open = async () => ({ ...moduleDriver(spec, { ...sound, ...faulty }), forget: faulty.forget });
  const target = { name: 'cells', spec, driver: { kind: 'in-process' as const, open } };
  return (await runTarget(target, { seed: 1, calls: 3000, only, known })).findings;
}

async function blame(faulty: object, only?: string[], known?): Promise<string[]> {
  const names = (await findingsOf(faulty, only, known)).map((it) => `${it.requirement} ${it.signature}`);
  return [...new Set(names.map((it) => it.replace(/\/\d+$/, '')))].sort();
}

describe('the maker of a handle', () => {
  it('is blamed when observers of two requirements disagree about it', async () => {
    expect(await blame({ make: (value) => cellOf(value + 1) })).toEqual(['make make/state']);
  });

  it('is blamed on the word of one observer that is right about a plainly made twin', async () => {
    const copy = (source) => cellOf(source.box.value + 1);
    expect(await blame({ copy }, ['make', 'copy', 'weigh'])).toEqual(['copy copy/state']);
  });

  it('is not blamed on the word of an observer that the baseline knows to be wrong', async () => {
    const only = ['make', 'copy', 'weigh'];
    const known = await findingsOf({ weigh: (cell) => Math.min(cell.box.value, 8) }, only);
    const copy = (source) => ({ ...sound.copy(source), isCopy: true });
    const weigh = (cell) => (cell.isCopy ? 0 : Math.min(cell.box.value, 8));
    expect(await blame({ copy, weigh }, only, known)).toEqual(['weigh weigh/wrong-result']);
  });

  it('is not blamed for checks that two observers lack', async () => {
    const lax = (cell) => cell.box.value;
    expect(await blame({ read: lax, readAgain: lax })).toEqual([
      'read.digit read/accepted',
      'readAgain.digit readAgain/accepted',
    ]);
  });

  it('is not blamed for a bug in all variants of one observer', async () => {
    const wrong = (cell, digit) => read(cell, digit) + 1;
    expect(await blame({ read: wrong, readAgain: wrong })).toEqual([
      expect.stringMatching(/^read read\w*\/wrong-result/),
    ]);
  });
});

it('takes the wrong answer of a mutator as a second witness', async () => {
  const write = (cell, value) => sound.write(cell, value === 9 ? 8 : value);
  expect(await blame({ write }, ['make', 'write', 'take', 'weigh'])).toEqual(['write write/state']);
});

it('blames a known spoiler in new circumstances, though the second witness has a defect of its own', async () => {
  const only = ['make', 'write', 'read', 'weigh'];
  const writeWrongAt = (values) => (cell, value) => {
    sound.write(cell, values.includes(value) ? value - 1 : value);
    cell.writes = (cell.writes ?? 0) + 1;
  };
  const worn = (cell, digit) => read(cell, digit) + (cell.writes > 4 ? 1 : 0);
  const known = [
    ...(await findingsOf({ write: writeWrongAt([]), read: worn }, only)),
    ...(await findingsOf({ write: writeWrongAt([9]) }, only)),
  ];
  expect(known.map((it) => it.signature)).toEqual(['read/wrong-result', 'write/state']);
  expect(await blame({ write: writeWrongAt([1, 9]), read: worn }, only, known)).toEqual([
    'read read/wrong-result',
    'write write/state',
  ]);
});

describe('a known spoiler in new circumstances, whose second witness is known to fail such questions', () => {
  const only = ['make', 'write', 'read', 'weigh'];
  const ignoring = (values) => (cell, value) => sound.write(cell, values.includes(value) ? cell.box.value : value);
  const blindAt5 = (cell, digit) => (read(cell, digit) === 5 ? 0 : cell.box.value);
  const known = async () => [
    ...(await findingsOf({ read: blindAt5 }, only)),
    ...(await findingsOf({ write: ignoring([9]) }, only)),
  ];

  it('is blamed when it seems to have had no effect', async () => {
    expect(await blame({ write: ignoring([1, 9]), read: blindAt5 }, only, await known())).toEqual([
      'read read/wrong-result',
      'write write/state',
    ]);
  });

  it('is not blamed for a query that alone misses the change', async () => {
    const make = (value) => ({ ...cellOf(value), first: value });
    const weigh = (cell) => (cell.box.value === 2 ? cell.first : cell.box.value);
    const spoiler = await findingsOf({ write: ignoring([9]) }, only);
    expect(await blame({ make, write: ignoring([9]), weigh }, only, spoiler)).toContain('weigh weigh/wrong-result');
  });

  it('does not excuse a new defect that shows where the known one of the witness does', async () => {
    const write = (cell, value) => {
      ignoring([9])(cell, value);
      cell.written = true;
    };
    const weigh = (cell) => (cell.written && cell.box.value === 5 ? -5 : cell.box.value);
    const findings = await findingsOf({ write, read: blindAt5, weigh }, only, await known());
    expect(findings.map(({ actual }) => actual)).toContain('-5');
  });
});

describe('sharing', () => {
  it('is blamed on a copy that shares', async () => {
    expect(await blame({ copy: sound.view })).toEqual(['copy copy/state']);
  });

  it('is blamed on a view that copies', async () => {
    expect(await blame({ view: sound.copy })).toEqual(['view view/state']);
  });

  it('is not the only suspect for a write that fails through a view', async () => {
    const view = (source) => ({ box: source.box, isView: true });
    const write = (cell, value) => sound.write(cell.isView ? cellOf(0) : cell, value);
    const findings = await findingsOf({ view, write });
    expect(new Set(findings.map(({ operation, suspects = [operation] }) => suspects.includes('write')))).toEqual(
      new Set([true]),
    );
  });
});

describe('a call that should change nothing', () => {
  it('is blamed on the word of one observer when it was refused', async () => {
    const write = (cell, value) => {
      cell.box.value = value;
      sound.write(cell, value);
    };
    expect(await blame({ write }, ['make', 'write', 'read'])).toEqual(['refusal write/state']);
  });

  it('is blamed when it was refused, and only a settle call shows the harm', async () => {
    let imported = 1;
    const write = (cell, value) => {
      if (value < 0) imported = 2;
      sound.write(cell, value);
    };
    const forget = () => {
      imported = 1;
    };
    expect(await blame({ write, forget, import: () => cellOf(imported) })).toEqual(['refusal write/state']);
  });

  it('is blamed when it is a query', async () => {
    expect(await blame({ weigh: (cell) => cell.box.value++ }, ['make', 'weigh', 'read'])).toEqual([
      'weigh weigh/state',
    ]);
  });

  it('is not blamed for filling a cache that a later write leaves stale', async () => {
    const weigh = (cell) => (cell.cached ??= cell.box.value);
    expect(await blame({ weigh }, ['make', 'write', 'weigh'])).toEqual(['weigh weigh/wrong-result']);
  });
});

describe('a failing settle call', () => {
  it('is blamed on the call before it, under its own requirement', async () => {
    expect(await blame({ import: () => cellOf(2) })).toEqual(['import.weight import/state']);
  });

  it('is blamed itself when it is wrong elsewhere too', async () => {
    const findings = await blame({ weigh: (cell) => cell.box.value + 1 });
    expect(findings.map((it) => it.split(' ')[1])).toEqual(findings.map(() => 'weigh/wrong-result'));
    expect(findings).toContain('weigh weigh/wrong-result');
  });

  it('stays with the call that a baseline blames, when it has since become doubtful itself', async () => {
    const only = ['make', 'import', 'weigh'];
    const heavy = { import: () => cellOf(2) };
    const light = { weigh: (cell) => Math.min(cell.box.value, 8) };
    const known = [...(await findingsOf(light, only)), ...(await findingsOf(heavy, only))];
    expect(await blame({ ...heavy, ...light }, only, known)).toEqual([
      'import.weight import/state',
      'weigh weigh/wrong-result',
    ]);
  });
});
