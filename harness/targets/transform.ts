/** Changes some parts of a value, chosen by their type, and copies the lists and structs on the way to them. */
import type { Type } from '../spec/spec.ts';

export type Transform = (value: unknown) => unknown;

/** Gives the transform of one part, or nothing to look further in. `within` transforms what the part holds. */
export type Rule = (type: Type, within: () => Transform | undefined) => Transform | undefined;

export const unchanged: Transform = (value) => value;

/** Nothing if no part would change. A value that is not of the type is left for the oracle to report. */
export function transformer(type: Type, rule: Rule): Transform | undefined {
  const within = (): Transform | undefined => {
    if (type.kind === 'record') return fieldsTransformer(type.fields, rule);
    const inner = 'of' in type ? transformer(type.of, rule) : undefined;
    if (!inner) return undefined;
    if (type.kind === 'optional') return (value) => (value === null || value === undefined ? value : inner(value));
    return (value) => (Array.isArray(value) ? Array.from(value, (item) => inner(item)) : value);
  };
  return rule(type, within) ?? within();
}

function fieldsTransformer(fields: { name: string; type: Type }[], rule: Rule): Transform | undefined {
  const each = fields.map(({ name, type }) => [name, transformer(type, rule)] as const);
  if (each.every(([, transform]) => !transform)) return undefined;
  return (value) =>
    typeof value === 'object' && value !== null
      ? Object.fromEntries(each.map(([name, transform = unchanged]) => [name, transform(Reflect.get(value, name))]))
      : value;
}

export function argumentsTransformer(inputs: { type: Type }[], rule: Rule): (args: unknown[]) => unknown[] {
  const each = inputs.map(({ type }) => transformer(type, rule) ?? unchanged);
  return (args) => each.map((transform, at) => transform(args[at]));
}

/** For what an `Invoke` gives: nothing, the only output, or the outputs by name. */
export function resultTransformer(outputs: { name: string; type: Type }[], rule: Rule): Transform | undefined {
  const [only, another] = outputs;
  return another ? fieldsTransformer(outputs, rule) : only && transformer(only.type, rule);
}
