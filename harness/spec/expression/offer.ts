/** Code for choices, which may have nothing to offer. See `Code.soft`. */
import type { Type } from '../spec.ts';
import type { Code, Unit } from './unit.ts';

/** Code for a choice that gives `undefined` when it has nothing to offer. */
export const offered = (soft: string, type: Type): Code => ({ js: `$offered(${soft})`, soft, type });

/** Uses a value that may be a choice, in no block. Where the choice has nothing to offer, neither has the result. */
export function using(unit: Unit, value: Code, use: (js: string) => Code): Code {
  if (value.soft === undefined) return use(value.js);
  const local = unit.temporary();
  const { js, soft = js, type } = use(local);
  return offered(`((${local}=${value.soft})===undefined?undefined:${soft})`, type);
}
