import type { Value } from '../spec/expression/frame.ts';
import type { Spec, Type } from '../spec/spec.ts';

/** The spec's handle types by number, and how they extend one another. */
export class HandleTypes {
  readonly count: number;
  /** -1 in a spec without instances. */
  readonly instance: number;
  /** Each type and all that it extends. */
  readonly lineage: number[][];
  /** Types linked by `extends` share a family, since one object can come back under any of them. */
  readonly family: number[];
  /** For each type, those that it or what it extends belongs to. */
  readonly owners: number[][];
  /** The instance's type and those that it belongs to. Their handles are no instance's own. */
  readonly outer: Set<number>;
  private readonly numbers: Map<string, number>;

  constructor(spec: Spec) {
    this.count = spec.handles.length;
    this.numbers = new Map(spec.handles.map((type, index) => [type.name, index]));
    this.instance = spec.instance === undefined ? -1 : this.number(spec.instance);
    this.lineage = spec.handles.map((_, start) => {
      const found = new Set([start]);
      for (const type of found) for (const parent of spec.handles[type]?.extends ?? []) found.add(this.number(parent));
      return [...found];
    });
    const leader = spec.handles.map((_, index) => index);
    const find = (type: number): number => (leader[type] === type ? type : find(leader[type] as number));
    for (const [type, line] of this.lineage.entries()) for (const other of line) leader[find(other)] = find(type);
    this.family = leader.map(find);
    this.owners = this.lineage.map((line) =>
      line.flatMap((type) => spec.handles[type]?.belongsTo ?? []).map((name) => this.number(name)),
    );
    this.outer = new Set([this.instance]);
    for (const type of this.outer) for (const owner of this.owners[type] ?? []) this.outer.add(owner);
  }

  number(name: string): number {
    return this.numbers.get(name) as number;
  }

  /** The handle types that a value of this type can hold. */
  within(type: Type): number[] {
    if (type.kind === 'handle') return [this.number(type.name)];
    if (type.kind === 'record') return type.fields.flatMap((field) => this.within(field.type));
    return 'of' in type ? this.within(type.of) : [];
  }
}

/** Calls `visit` for each handle in a value that crosses the boundary. */
export function eachHandle(type: Type, value: Value, visit: (handle: number, type: string) => void): void {
  if (value === null || value === undefined) return;
  if (type.kind === 'handle') visit(value as number, type.name);
  else if (type.kind === 'optional') eachHandle(type.of, value, visit);
  else if (type.kind === 'list' || type.kind === 'set') {
    if (type.of.kind === 'scalar') return;
    const items = value instanceof Set ? [...value] : (value as Value[]);
    for (let at = 0; at < items.length; at++) eachHandle(type.of, items[at] as Value, visit);
  } else if (type.kind === 'record') {
    for (const field of type.fields)
      eachHandle(field.type, (value as Record<string, Value>)[field.name] ?? null, visit);
  }
}

/** Replaces each handle. One without a replacement drops out of a list, and elsewhere makes the whole undefined. */
export function mapHandles(type: Type, value: Value, map: (handle: number) => number | undefined): Value | undefined {
  if (value === null) return null;
  if (type.kind === 'handle') return map(value as number);
  if (type.kind === 'optional') return mapHandles(type.of, value, map);
  if (type.kind === 'list' && type.of.kind !== 'scalar') {
    return (value as Value[]).map((item) => mapHandles(type.of, item, map)).filter((item) => item !== undefined);
  }
  if (type.kind !== 'record') return value;
  const record: Record<string, Value> = {};
  for (const field of type.fields) {
    const mapped = mapHandles(field.type, (value as Record<string, Value>)[field.name] ?? null, map);
    if (mapped === undefined) return undefined;
    record[field.name] = mapped;
  }
  return record;
}

export function handlesIn(parameters: readonly { type: Type }[], values: readonly Value[]): number[] {
  const handles: number[] = [];
  for (const [at, { type }] of parameters.entries()) eachHandle(type, values[at] ?? null, (it) => handles.push(it));
  return handles;
}
