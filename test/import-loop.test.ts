import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fill } from './fill-skeleton.ts';
import { needs, plumbline, root, scratch } from './tools.ts';

/** A project that make builds from an interface file, with its skeletons in src/. */
function project(name: string, source: string) {
  const command = `"${process.execPath}" "${join(root, 'bin/plumbline.js')}"`;
  const cwd = scratch({
    Makefile: `lib.so: gen/stamp $(wildcard src/*.c gen/*.c gen/*.h)
\tcc -std=c99 -pedantic -Wall -Wextra -Werror -shared -fPIC -Igen -o $@ gen/*.c src/*.c
spec/spec.yaml: ${source}
\t${command} import $< --out spec && touch $@
gen/stamp: spec/spec.yaml
\t${command} generate spec --lang c --out gen --skeleton-dir src --depfile gen/${name}.d --depfile-target $@ && touch $@
-include gen/${name}.d
`,
  });
  cpSync(join(root, 'test/fixtures/import'), cwd, { recursive: true });
  const at = (path: string) => join(cwd, path);
  return {
    cwd,
    at,
    make: () => execFileSync('make', { cwd, encoding: 'utf8', env: { ...process.env, MAKEFLAGS: '', LC_ALL: 'C' } }),
    edit: (path: string, from: string, to: string) =>
      writeFileSync(at(path), readFileSync(at(path), 'utf8').replaceAll(from, to)),
    run(...flags: string[]) {
      const { status, stdout, stderr } = plumbline(
        ['run', 'spec', '--seed', '1', '--calls', '3000', '--workers', '1', ...flags],
        { cwd },
      );
      expect(status, stdout + stderr).toBeLessThan(2);
      const results = JSON.parse(readFileSync(at('reports/latest/results.json'), 'utf8'));
      const statuses = results.targets.map((target) =>
        Object.fromEntries(target.requirements.map(({ id, status }) => [id, status])),
      );
      return { status, statuses, seen: [...new Set(statuses.flatMap(Object.values))] };
    },
  };
}

test('SIDL in C: import, skeleton, fill, compile, run, rename, regenerate, run again', (context) => {
  needs(context, 'make', 'cc');
  const { at, make, edit, run } = project('bank', 'bank.sidl');
  make();
  const empty = run('--lib', './lib.so');
  expect(empty.status).toBe(1);
  expect(empty.statuses[0]).toMatchObject({
    'Account.deposit': 'fail',
    'sidl.isType': 'pass',
    'sidl.deleteRef': 'pass',
  });

  fill(at('src/bank_Named_Impl.c'), { 'bank.Named.greet': 'return plumbline_copy(holder);' });
  fill(at('src/bank_Account_Impl.c'), {
    'bank.Account._data': 'int64_t cents;',
    'bank.Account.balance': 'return bank_Account__get_data(self)->cents;',
    'bank.Account.deposit': 'bank_Account__get_data(self)->cents += cents;',
    'bank.Account.withdraw': `if (cents > bank_Account_balance(self, _ex)) bank_Overdrawn__throw(_ex, "too much");
else *left = bank_Account__get_data(self)->cents -= cents;`,
    'bank.Account.total': 'int32_t sum = 0;\nwhile (count > 0) sum += amounts[--count];\nreturn sum;',
    'bank.Account.scaleTable': `int32_t rows = sidl_double__array_length(table, 0), columns = sidl_double__array_length(table, 1);
struct sidl_double__array *scaled = sidl_double__array_create2dRow(rows, columns);
for (int i = 0; i < rows * columns; i++) {
  sidl_double__array_set2(scaled, i % rows, i / rows, factor * sidl_double__array_get2(table, i % rows, i / rows));
}
return scaled;`,
  });
  make();
  expect(run('--lib', './lib.so')).toMatchObject({ status: 0, seen: ['pass'] });
  expect(make()).toMatch(/^make.*'lib.so' is up to date.\n$/m);

  edit('bank.sidl', 'void deposit(', '/** @formerly deposit */ void payIn(');
  expect(make()).toContain('The code of bank.Account.deposit is now that of bank.Account.payIn.');
  const renamed = run('--lib', './lib.so');
  expect(renamed).toMatchObject({ status: 0, seen: ['pass'] });
  expect(renamed.statuses[0]['Account.payIn']).toBe('pass');
  expect(make()).toMatch(/is up to date/);

  edit('src/bank_Account_Impl.c', 'count > 0', 'count > 1');
  edit('src/bank_Account_Impl.c', 'factor * sidl', 'factor + sidl');
  make();
  expect(run('--lib', './lib.so').statuses[0]).toMatchObject({
    'Account.total.adds_up': 'fail',
    'Account.scaleTable.scaled': 'fail',
  });
});

test('PODS in C: the same loop, through the vtable', (context) => {
  needs(context, 'make', 'cc', 'gfortran');
  const { cwd, at, make, edit, run } = project('forms', 'forms.idl');
  make();
  expect(run('--lib', './lib.so').statuses[0]).toMatchObject({
    'PODSField.setLabel': 'fail',
    'PODSObject.destroy': 'masked',
  });

  fill(at('src/PODSField_Impl.c'), {
    'PODSField._includes': '#include <stdlib.h>',
    'PODSField._data': 'char *label;',
    'PODSField._dtor': 'free(PODSField__get_data(self)->label);',
    'PODSField.getLabel': 'return PODSField__get_data(self)->label;',
    'PODSField.setLabel':
      'free(PODSField__get_data(self)->label);\nPODSField__get_data(self)->label = plumbline_copy(value);',
  });
  fill(at('src/PODSSubmission_Impl.c'), {
    'PODSSubmission._data': 'PODSUInt32 priority, sent;',
    'PODSSubmission.getPriority': 'return PODSSubmission__get_data(self)->priority;',
    'PODSSubmission.setPriority': 'PODSSubmission__get_data(self)->priority = value;',
    'PODSSubmission.getSendCount': 'return PODSSubmission__get_data(self)->sent;',
    'PODSSubmission.send': 'PODSsetLabel(extra, "sent");\nPODSSubmission__get_data(self)->sent++;\nreturn 0;',
  });
  make();
  // Some effects show only through another object, which takes longer to bring about.
  const whole = ['--lib', './lib.so', '--calls', '80000'];
  expect(run(...whole)).toMatchObject({ status: 0, seen: ['pass'] });

  edit('forms.idl', 'attribute PODSUInt32 priority;', '/** @formerly priority */ attribute PODSUInt32 rank;');
  make();
  const renamed = run(...whole);
  expect(renamed).toMatchObject({ status: 0, seen: ['pass'] });
  expect(renamed.statuses[0]['PODSSubmission.rank.set']).toBe('pass');
  expect(make()).toMatch(/is up to date/);

  plumbline(['generate', 'spec', '--lang', 'fortran', '--out', 'gen'], { cwd });
  writeFileSync(
    at('client.f90'),
    `use forms
type(c_ptr) :: form
form = PODSSubmissionNew()
call PODSSubmission_setRank(form, 41)
print '(i0)', PODSSubmission_getRank(form) + 1
call PODSSubmission_destroy(form)
end`,
  );
  execFileSync('gfortran', ['gen/forms.f90', 'client.f90', './lib.so', '-o', 'client'], { cwd });
  expect(execFileSync('./client', { cwd, encoding: 'utf8' })).toBe('42\n');

  edit('src/PODSSubmission_Impl.c', 'priority = value', 'priority = (PODSUInt16)value');
  make();
  expect(run('--lib', './lib.so')).toMatchObject({ status: 1, statuses: [{ 'PODSSubmission.rank.set': 'fail' }] });
});

test('SIDL in TypeScript and Python, in package folders, renamed by a proposal', (context) => {
  needs(context, 'python3');
  const { cwd, at, run } = project('bank', 'bank.sidl');
  const generate = (...more: string[]) => {
    for (const lang of ['ts', 'python']) {
      const args = ['generate', 'spec', '--lang', lang, '--out', 'gen', '--skeleton-dir', 'src', '--layout', 'package'];
      expect(plumbline([...args, ...more], { cwd })).toMatchObject({ status: 0, stderr: '' });
    }
  };
  plumbline(['import', 'bank.sidl', '--out', 'spec'], { cwd });
  generate();
  fill(at('src/bank/bank_Account_Impl.ts'), {
    'bank.Account._data': 'cents = 0n;',
    'bank.Account.balance': 'return this.cents;',
    'bank.Account.deposit': 'this.cents += BigInt(cents);',
    'bank.Account.withdraw': `if (cents > this.cents) throw new spec.OverdrawnError('too much');
return (this.cents -= BigInt(cents));`,
    'bank.Account.total': 'return amounts.reduce((a, b) => a + b, 0);',
    'bank.Account.scaleTable': 'return table.map((row) => row.map((x) => x * factor));',
  });
  fill(at('src/bank/bank_Account_Impl.py'), {
    'bank.Account._ctor': 'self.cents = 0',
    'bank.Account.balance': 'return self.cents',
    'bank.Account.deposit': 'self.cents += cents',
    'bank.Account.withdraw':
      'if cents > self.cents:\n    raise spec.OverdrawnError()\nself.cents -= cents\nreturn self.cents',
    'bank.Account.total': 'return sum(amounts)',
    'bank.Account.scaleTable': 'return [[x * factor for x in row] for row in table]',
  });
  writeFileSync(
    at('rename.yaml'),
    'format: 1\nbase: spec\nrationale: Clearer.\nchanges:\n  - rename: { operations/Account_deposit: Account_payIn }\n',
  );
  generate('--proposal', 'rename.yaml');
  expect(readFileSync(at('src/bank/bank_Account_Impl.ts'), 'utf8')).toContain('payIn(cents: number): void');
  const strict = [
    '--ignoreConfig',
    '--strict',
    '--noEmit',
    '--noImplicitOverride',
    '--module',
    'nodenext',
    '--target',
    'es2022',
  ];
  execFileSync(join(root, 'node_modules/.bin/tsc'), [...strict, 'gen/bank.module.ts'], { cwd, stdio: 'inherit' });

  const { statuses } = run(
    '--proposal',
    'rename.yaml',
    '--module',
    'gen/bank.module.ts',
    '--exec',
    'python3 gen/bank_main.py',
  );
  for (const target of statuses) {
    const others = Object.entries(target).filter(([, status]) => status !== 'pass');
    expect(others).toEqual([
      ['Named.greet', 'fail'],
      ['Named.greet.present', 'unsupported'],
    ]);
  }
  expect(statuses).toHaveLength(2);
});

test('init writes a project that conforms, and replaces nothing', () => {
  const cwd = scratch();
  expect(plumbline(['init', 'first'], { cwd }).stdout).toContain('Next: plumbline run first/suite.yaml');
  expect(
    plumbline(['run', 'first/suite.yaml', '--calls', '500', '--workers', '1', '--seed', '1'], { cwd }).status,
  ).toBe(0);
  writeFileSync(join(cwd, 'first/stack.ts'), 'mine');
  expect(plumbline(['init', 'first'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already exists'),
  });
  expect(readFileSync(join(cwd, 'first/stack.ts'), 'utf8')).toBe('mine');
});
