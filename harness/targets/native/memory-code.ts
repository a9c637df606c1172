/** The code of an operation that the caller carries out on its own memory. */
import { blockElement } from '../../bindings/conventions/caller-memory.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { base, START } from './arena.ts';
import { read, write } from './value-code.ts';

export function memoryCode(spec: Spec, { name, inputs, outputs, c }: Operation): string {
  const block = c.memory === 'allocate' ? outputs[0] : inputs[0];
  const element = blockElement(spec, block?.type.kind === 'handle' ? block.type.name : undefined);
  // The library may replace a string in borrowed memory, and free the one that was there.
  const owner = { onHeap: true, free: 'undefined', name: JSON.stringify(block?.name) };
  const at = `const at = kept.element(${JSON.stringify(name)}, a0, Number(a1), ${element.size});`;
  const bodies = {
    allocate: `const at = kept.reserve(${owner.name}, a0.length * ${element.size});
      for (let i = 0; i < a0.length; i++) { ${write(element, `at + i * ${element.size}`, 'a0[i]', owner)} }
      return ${base} + at;`,
    read: `${at} return ${read(element, 'at', owner)};`,
    write: `${at} ${write(element, 'at', 'a2', owner)}`,
  };
  return `function (a0, a1, a2) { state.top = ${START}; ${bodies[c.memory as keyof typeof bodies]} }`;
}
