/** Hints for the names that an operation declares, in the parts of it that cannot see them. */
import { child, entriesOf, itemsOf, type Tree } from '../../text/tree.ts';
import type { Scope } from '../expression/scope.ts';

/** `hint` words the reason for each key of `map`. */
export function hiding(scope: Scope, map: Tree | undefined, hint: (name: string) => string): Scope {
  const hints = entriesOf(map).map(([name]) => [name, hint(`\`${name}\``)] as const);
  return hints.length === 0 ? scope : { ...scope, outOfScope: new Map([...(scope.outOfScope ?? []), ...hints]) };
}

/** The scope of an operation as a whole. A part with a more exact reason adds its own with `hiding`. */
export function operationScope(outer: Scope, operation: Tree): Scope {
  const ofCase = (name: string): string =>
    `${name} is a \`let\` of a case, evaluated once \`when\` has chosen that case, and seen only there`;
  const ofOperation = (name: string): string => `${name} is a \`let\`, which is evaluated after the inputs are drawn`;
  const input = (name: string): string => `${name} is not drawn yet: a domain sees only the inputs before its own`;
  let scope = outer;
  for (const each of itemsOf(child(operation, 'cases'))) scope = hiding(scope, child(each, 'let'), ofCase);
  scope = hiding(scope, child(operation, 'let'), ofOperation);
  for (const direction of ['in', 'inout']) scope = hiding(scope, child(operation, direction), input);
  return scope;
}
