/** Names that the spec language accepts. */
import { identifier } from '../../../spec/schema.ts';
import { limits } from '../../../text/limits.ts';
import { TAKEN_TYPES } from '../draft.ts';
import { DOMAINS } from './scalars.ts';

const TAKEN = /^(remove|result|self|calls|now|fn|id|nth|answers|NaN|Infinity|undefined|uint64|waiting|elapsed)$/;

export const isName = (name: string): boolean => identifier.safeParse(name).success;

/** Hands out names that the spec language accepts, each once. */
export function namer(isTaken: (name: string) => boolean = () => false): (wanted: string) => string {
  const used = new Set<string>();
  return (wanted) => {
    let name = wanted
      .replace(/\W/g, '_')
      .replace(/^_+(?=[A-Za-z])/, '')
      .slice(0, limits.nameLength - 20);
    while (
      used.has(name) ||
      TAKEN.test(name) ||
      TAKEN_TYPES.test(name) ||
      Object.hasOwn(DOMAINS, name) ||
      isTaken(name)
    )
      name += '_';
    used.add(name);
    return name;
  };
}
