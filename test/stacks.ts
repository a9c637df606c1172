/** The stack of fixtures/stack with faults of one's choice, in this process or as the text of a module. */
import { join } from 'node:path';
import { conformanceOf } from '../harness/cli/api/conformance.ts';
import { root } from './tools.ts';

export const STACK_SPEC = join(root, 'test/fixtures/stack/spec.yaml');

export function stackWith(...faults: ('lenient' | 'short' | 'blind' | 'long')[]) {
  return {
    create: () => [],
    push: (stack, item) => void stack.push(item),
    pop(stack) {
      if (stack.length > 0 || faults.includes('lenient')) return stack.pop() ?? 0;
      throw Object.assign(new Error('The stack is empty.'), { code: 'EMPTY' });
    },
    size(stack) {
      if (faults.includes('blind') && stack.length === 2) return 0;
      return Math.min(stack.length, faults.includes('short') ? 3 : faults.includes('long') ? 40 : 1e9);
    },
  };
}

export const stackModule = (...faults: string[]): string =>
  `export const { create, push, pop, size } = (${stackWith})(...${JSON.stringify(faults)});`;

export const checkStack = (implementation: object, settings = {}) =>
  conformanceOf({ spec: STACK_SPEC, implementation, seed: 1, calls: 1500, ...settings }).check();
