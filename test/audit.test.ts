import { join } from 'node:path';
import { expect, it } from 'vitest';
import { needs, plumbline, scratch, sharedLibrary } from './tools.ts';

const must = (id) => `id: ${id}, level: must, says: It holds.`;

const STRONG = {
  create: `{ static: true, out: { stack: Stack }, cases: [{ ${must('create')}, creates: stack }] }`,
  destroy: `{ cases: [{ ${must('destroy')}, destroys: stack }] }`,
  push: `{ in: { item: int }, cases: [{ ${must('push')}, then: { items: "[...items, item]" } }] }`,
  pop: `{ out: { item: int }, cases: [{ ${must('pop.empty')}, when: len(items) == 0, fails: EMPTY },
    { ${must('pop')}, returns: { item: last(items) }, then: { items: "slice(items, 0, -1)" } }] }`,
  size: `{ out: { size: int }, cases: [{ ${must('size')}, returns: { size: len(items) } }] }`,
  clear: `{ cases: [{ ${must('clear')}, then: { items: "[]" } }] }`,
};

function specOf(operations, more = '') {
  const lines = Object.entries({ ...STRONG, ...operations }).flatMap(([name, it]) => (it ? `  ${name}: ${it}` : []));
  return `format: 1\nname: stack\nversion: "1"\ninstance: Stack\nhandles: { Stack: {} }\nerrors: { EMPTY: 1 }
state: { items: List<int>, last: Error? }\n${more}\noperations:\n${lines.join('\n')}\n`;
}

const MODULE = `
const empty = () => { throw Object.assign(new Error(), { code: 'EMPTY' }); };
const recorded = (call) => (stack, ...rest) => { stack.failed = true; const result = call(stack, ...rest); stack.failed = false; return result; };
export default {
  create: () => ({ items: [], failed: false }),
  destroy() {},
  push: recorded((stack, item) => void stack.items.push(item)),
  pop: recorded((stack) => stack.items.pop() ?? empty()),
  size: recorded((stack) => stack.items.length),
  clear: recorded((stack) => void (stack.items = [])),
  failed: (stack) => stack.failed,
  pushAll: (stack, items) => void stack.items.push(...items),
  range: (stack, from, to) => ({ items: stack.items.slice(from, to), span: { from, to } }),
};`;

function audit(spec, { target = ['--module', 'stack.mjs'], module = MODULE, json = true, files = {} } = {}) {
  const cwd = scratch({ 'spec.yaml': spec, 'stack.mjs': module, ...files });
  const flags = ['--calls', '300', ...target, '--seed', '1', '--workers', '1', ...(json ? ['--json'] : [])];
  const run = plumbline(['audit', 'spec.yaml', ...flags], { cwd });
  const report = json && run.stdout ? JSON.parse(run.stdout) : undefined;
  const named = (some) => some.map(({ operation, change }) => `${operation}: ${change}`);
  return { ...run, report, named, holes: report && named(report.sabotages.filter(({ caught }) => !caught)) };
}

it('finds no hole in a strong spec, and leaves out what changes nothing', () => {
  const { status, report, holes, named } = audit(specOf({}));
  expect(holes).toEqual([]);
  expect(report.sabotages).toContainEqual({ operation: 'pop', change: 'accept', caught: true, by: 'pop.empty' });
  expect(named(report.leftOut)).toEqual(['destroy: skip']);
  expect(status).toBe(0);
});

it('lists each kind of hole', () => {
  const { status, holes } = audit(
    specOf(
      {
        pop: `{ out: { item: int }, cases: [{ ${must('pop')}, mayFail: any }] }`,
        size: `{ out: { size: int }, cases: [{ ${must('size')}, ensures: out.size >= 0 }] }`,
        clear: '{}',
        pushAll: `{ in: { more: List<int> }, cases: [{ ${must('all')} }] }`,
        range: `{ in: { from: &small { type: int, from: "between(0, 3)" }, to: *small }, out: { items: List<int>, span: Span },
        cases: [{ ${must('range')} }] }`,
      },
      'structs: { Span: { fields: { from: int, to: int } } }',
    ),
  );
  expect(holes).toEqual(
    expect.arrayContaining([
      'push: skip',
      'pop: refuse',
      'pop: accept',
      'size: disturb out.size',
      'clear: skip',
      'pushAll: drop in.more',
      'range: swap from to',
      'range: drop out.items',
      'range: repeat out.items',
      'range: disturb out.span.to',
    ]),
  );
  expect(holes).not.toContain('size: refuse');
  expect(status).toBe(1);
});

it('says where a hole is and how to close it, lists an accepted one, and names an acceptance that is stale', () => {
  const size = (holes) => `{ out: { size: int }, holes: { ${holes} }, cases: [{ ${must('size')} }] }`;
  const partly = audit(specOf({ size: size('skip: Any size will do., refuse: Gone.') }), { json: false });
  expect(partly.stdout).toMatch(
    /✗ size: disturb out.size is not caught\n +sound +size\(stack\d\) → \d+\n +sabotaged +size.*\n +at +spec.yaml:15:\d+\n +to close +Say what `size` has to be in size,/,
  );
  expect(partly.stdout).toMatch(/Not caught, and accepted\n +size +skip +Any size will do\./);
  expect(partly.stdout).toContain('size accepts `refuse`, which is no hole');
  expect(partly.status).toBe(1);

  const wholly = audit(specOf({ size: size('skip: Any size will do., disturb out.size: Any size will do.') }));
  expect(wholly.holes).toEqual(['size: skip', 'size: disturb out.size']);
  expect(wholly.status).toBe(0);
});

it('takes neither a should nor the last error for proof that a must is checked', () => {
  const { report, holes } = audit(
    specOf(
      {
        pop: `{ out: { item: int }, cases: [{ ${must('pop')}, when: len(items) == 0, fails: EMPTY }] }`,
        size: '{ out: { size: int }, cases: [{ id: size, level: should, says: It counts., returns: { size: len(items) } }] }',
        failed: `{ out: { failed: bool }, always: false, cases: [{ ${must('failed')}, returns: { failed: last != null } }] }`,
        push: `{ in: { item: int }, requires: len(items) == 0, cases: [{ ${must('push')}, then: { items: "[item]" } }] }`,
        pushAll: `{ in: { more: List<int> }, always: false, cases: [{ ${must('all')}, then: { items: "[...items, ...more]" } }] }`,
      },
      'always: { last: error }',
    ),
  );
  expect(holes).toContain('push: skip');
  expect(report.sabotages.find((it) => it.operation === 'push' && it.change === 'skip').by).toBe('size');
  expect(holes).not.toContain('size: disturb out.size');
});

it('does not credit a sabotage with what an earlier one left in the process', () => {
  // A destroy that is skipped uses up the implementation's stacks for good.
  const module = MODULE.replace('export default {', 'let open = 0;\nexport default {')
    .replace('create: () => (', 'create: () => (open > 8 && empty(), open++, ')
    .replace('destroy() {}', 'destroy() { open--; }');
  const { holes } = audit(specOf({ size: `{ out: { size: int }, cases: [{ ${must('size')} }] }` }), { module });
  expect(holes).toEqual(expect.arrayContaining(['size: skip', 'size: disturb out.size']));
});

it('refuses an implementation that is not sound, one that does not start, and two at once', () => {
  const unsound = audit(specOf({}), { module: MODULE.replace('items.pop()', 'items.shift()') });
  expect(unsound.stderr).toContain('An audit needs a sound implementation, and in stack.mjs pop breaks pop');
  expect(unsound.status).toBe(1);
  expect(audit(specOf({}), { target: ['--module', 'absent.mjs'] }).status).toBe(3);
  expect(audit(specOf({}), { target: ['--module', 'stack.mjs', '--lib', 'stack.so'] }).status).toBe(2);
});

const WEAK_SIZE = { size: `{ out: { size: int }, cases: [{ ${must('size')} }] }`, clear: undefined };

it('sabotages a library', (context) => {
  needs(context, 'cc');
  const source = `#include <stdlib.h>
    typedef struct { int size, items[4096]; } *Stack;
    int create(Stack *s) { return !(*s = calloc(1, sizeof **s)); }
    int destroy(Stack s) { free(s); return 0; }
    int push(Stack s, int item) { s->items[s->size++] = item; return 0; }
    int pop(Stack s, int *item) { if (!s->size) return 1; *item = s->items[--s->size]; return 0; }
    int size(Stack s, int *size) { *size = s->size; return 0; }`;
  const library = sharedLibrary([join(scratch({ 'stack.c': source }), 'stack.c')]);
  expect(audit(specOf(WEAK_SIZE), { target: ['--lib', library] }).holes).toEqual([
    'size: skip',
    'size: disturb out.size',
  ]);
});

it('sabotages a subprocess', () => {
  const adapter = `import { createInterface } from 'node:readline';
    const stacks = [];
    const operations = {
      create: () => ({ outputs: { stack: { $handle: stacks.push([]) - 1 } } }),
      destroy: () => ({ outputs: {} }),
      push: (items, { item }) => (items.push(item), { outputs: {} }),
      pop: (items) => (items.length > 0 ? { outputs: { item: items.pop() } } : { error: 'EMPTY' }),
      size: (items) => ({ outputs: { size: items.length } }),
    };
    for await (const line of createInterface(process.stdin)) {
      const { id, operation, args } = JSON.parse(line);
      const reply = operation ? operations[operation](stacks[args.stack?.$handle], args) : { protocol: 1, operations: Object.keys(operations) };
      console.log(JSON.stringify({ id, ...reply }));
    }`;
  const { holes } = audit(specOf(WEAK_SIZE), {
    target: ['--exec', 'node adapter.mjs', '--only', 'size', '--calls', '60'],
    files: { 'adapter.mjs': adapter },
  });
  expect(holes).toEqual(['size: skip', 'size: disturb out.size']);
});
