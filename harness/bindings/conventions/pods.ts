/** PODS: an object starts with a pointer to its table of methods, and only constructors are symbols. */
import { CONSTRUCTOR, classesOf, methodName } from '../classes.ts';
import { c } from './c.ts';
import { cTypeName } from './c-type.ts';
import type { Convention } from './convention.ts';

export const pods: Convention = {
  ...c,
  /** For a method this is the name of its macro. */
  symbol(spec, operation) {
    const owner = classesOf(spec).named(operation.owner);
    if (!owner) return c.symbol(spec, operation);
    const method = methodName(operation);
    if (!operation.static) return (spec.c.prefix ?? 'PODS') + method;
    return cTypeName(spec, owner) + (method === CONSTRUCTOR ? 'New' : `_${method}`);
  },
  slot(spec, operation) {
    const classes = classesOf(spec);
    const owner = classes.named(operation.owner);
    if (!owner || operation.static) return undefined;
    return classes
      .methods(owner)
      .filter((method) => !method.static)
      .indexOf(operation);
  },
  status: false,
  count: 'uint32_t',
  lendsOutputs: true,
};
