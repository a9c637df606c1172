/** The part of the TypeScript aliases that gives renamed fields, of structs and of results, both their names. */
import { key, quote } from '../../../bindings/typescript/names.ts';
import type { Operation, Type } from '../../../spec/spec.ts';
import type { Sides } from '../../diff/change.ts';

/** By a field's new name: its old name, and the shape of what it holds. A list has the shape of its elements. */
type Shape = { [field: string]: { old?: string; inner?: Shape } };

function shapeOf(
  fields: { name: string; type: Type }[],
  oldName: (name: string) => string,
  sides: Sides,
): Shape | undefined {
  const entries = fields.flatMap(({ name, type }) => {
    const old = fields.some((field) => field.name === oldName(name)) ? undefined : oldName(name);
    const inner = typeShape(type, sides);
    return old || inner ? [[name, { old, inner }]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function typeShape(type: Type, sides: Sides): Shape | undefined {
  if ('of' in type) return typeShape(type.of, sides);
  if (type.kind !== 'record') return undefined;
  return shapeOf(type.fields, (name) => sides.renaming.inverse().newName('field', name, type.name), sides);
}

function resultShape({ name, outputs }: Operation, sides: Sides): Shape | undefined {
  if (outputs.length < 2) return outputs[0] && typeShape(outputs[0].type, sides);
  return shapeOf(outputs, (output) => sides.renaming.inverse().newName('parameter', output, name), sides);
}

/** The type of an operation of `Client`, with the old names of its result's fields. */
export function aliasedType(operation: Operation, sides: Sides): string {
  const plain = `Client[${quote(operation.name)}]`;
  const result = `ReturnType<bindings.Client[${quote(operation.name)}]>`;
  const fields = Object.entries(resultShape(operation, sides) ?? {}).flatMap(([name, { old }]) =>
    old && operation.outputs.length > 1
      ? [`/** @deprecated Use ${name}. */ ${key(old)}: ${result}[${quote(name)}]`]
      : [],
  );
  return fields.length > 0 ? `Giving<${plain}, { ${fields.join('; ')} }>` : plain;
}

export function fieldAliases(sides: Sides): string {
  const rows = sides.next.operations.flatMap((operation) => {
    const shapes = [resultShape(operation, sides), ...operation.inputs.map(({ type }) => typeShape(type, sides))];
    return shapes.some(Boolean) ? [`\n  [${quote(operation.name)}, ${JSON.stringify(shapes)}],`] : [];
  });
  return `export type Giving<Call, More> = Call extends (...args: infer Args) => infer Result
  ? (...args: Args) => Result extends Promise<infer Value> ? Promise<Value & More> : Result & More
  : never;

type Shape = { [field: string]: { old?: string; inner?: Shape } };

/** For each operation, the renamed fields of its result and then of its inputs. */
const shapes = new Map<string, (Shape | null)[]>([${rows.join('')}\n]);

function withBothNames(value: unknown, shape: Shape | null | undefined): unknown {
  if (!shape || typeof value !== 'object' || value === null) return value;
  if (value instanceof Promise) return value.then((settled) => withBothNames(settled, shape));
  if (Array.isArray(value)) return value.map((item) => withBothNames(item, shape));
  const copy: Record<string, unknown> = { ...value };
  for (const [name, { old = name, inner }] of Object.entries(shape)) {
    copy[name] = copy[old] = withBothNames(Reflect.get(value, old in value ? old : name), inner);
  }
  return copy;
}

function bridged(name: string, invoke: (...args: unknown[]) => unknown): typeof invoke {
  const [result, ...inputs] = shapes.get(name) ?? [];
  if (result === undefined) return invoke;
  return (...args) => withBothNames(invoke(...args.map((arg, index) => withBothNames(arg, inputs[index]))), result);
}`;
}
