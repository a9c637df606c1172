/** What `init` writes: the smallest project that shows a spec, an implementation and a suite. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../text/input-error.ts';
import { writeAtomic } from '../../text/write-atomic.ts';

const SPEC = `# What a stack does. \`plumbline check spec.yaml\` reports any mistake in this file.
format: 1
name: stack
version: "1.0"
reference: stack.ts
source: the stack's manual

# Each Stack has a \`state\` of its own, and is the first input of every operation that is not static.
instance: Stack
handles:
  Stack: {}
errors:
  EMPTY: 1
state:
  items: List<int>

# The first case whose \`when\` holds judges a call, and its \`then\` keeps the model in step.
operations:
  create:
    static: true
    out: { stack: Stack }
    cases:
      - { id: stack.create, level: must, says: A new stack is empty., creates: [stack] }

  push:
    in: { item: int }
    cases:
      - id: stack.push
        level: must
        says: The item goes on top.
        then: { items: "[...items, item]" }

  pop:
    out: { item: int }
    cases:
      - id: stack.pop.empty
        level: must
        says: An empty stack refuses.
        when: len(items) == 0
        fails: EMPTY
      - id: stack.pop
        level: must
        says: The top item comes off.
        returns: { item: last(items) }
        then: { items: "slice(items, 0, len(items) - 1)" }

  size:
    out: { count: int }
    cases:
      - id: stack.size
        level: must
        says: The size is the number of items.
        returns: { count: len(items) }

  destroy:
    cases:
      - { id: stack.destroy, level: must, says: A stack can be destroyed., destroys: stack }
`;

const IMPLEMENTATION = `// One export for each operation. To see a finding, change \`pop()\` to \`shift()\` and run again.
type Stack = number[];

export function create(): Stack {
  return [];
}

export function push(stack: Stack, item: number): void {
  stack.push(item);
}

export function pop(stack: Stack): number {
  const item = stack.pop();
  // A call is refused by throwing anything whose \`code\` names an error of the spec.
  if (item === undefined) throw Object.assign(new Error('The stack is empty.'), { code: 'EMPTY' });
  return item;
}

export function size(stack: Stack): number {
  return stack.length;
}

export function destroy(): void {}
`;

const SUITE = `# The implementations to check. A target is a \`module\`, a native \`lib\` or a program to \`exec\`.
format: 1
spec: spec.yaml
targets:
  typescript:
    module: stack.ts
`;

/** Writes nothing if it would replace something else. Gives the paths. */
export function writeStarter(folder: string): string[] {
  const texts = { 'spec.yaml': SPEC, 'stack.ts': IMPLEMENTATION, 'suite.yaml': SUITE };
  const files = Object.entries(texts).map(([name, text]) => ({ file: join(folder, name), text }));
  const taken = files.find(
    ({ file, text }) => existsSync(file) && !(statSync(file).isFile() && readFileSync(file, 'utf8') === text),
  );
  if (taken) throw new InputError(`${taken.file} already exists, so nothing was written. Name another folder.`);
  for (const { file, text } of files) writeAtomic(file, text);
  return files.map(({ file }) => file);
}
