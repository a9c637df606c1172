/** Most faults lie in code that all element types share, as they do in a runtime made from one template. */
import type { ModuleFault } from '../../score/fault.ts';
import { ELEMENT_TYPES, type ElementType, forTypes } from '../reference/elements.ts';

export type Functions = Record<string, unknown>;

/** Makes faults from replacements for some of one type's functions. The operations to blame are those replaced. */
export function planter<Typed extends object>(soundFor: (type: ElementType) => Typed) {
  return (
    name: string,
    says: string,
    replace: (sound: Typed, type: ElementType) => Partial<Typed>,
    onlyType?: string,
  ): ModuleFault<Functions> => {
    const types = ELEMENT_TYPES.filter((type) => (onlyType ?? type.name) === type.name);
    const functions = forTypes((type) => replace(soundFor(type), type), types);
    return { name, says, operation: Object.keys(functions), plant: () => functions };
  };
}
