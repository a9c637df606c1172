/** Reads the names in a stored file, such as a baseline, a replay file or a corpus, through a spec's declared renames. */
import { type Rename, Renaming } from './renaming.ts';
import type { Operation, Parameter, Spec, Type } from './spec.ts';

/** What a stored call has that holds names. Its other keys pass through. */
export interface StoredCall {
  operation: string;
  args: Record<string, unknown>;
  modes?: Record<string, unknown> | undefined;
  outputs?: Record<string, unknown> | undefined;
  error?: string | undefined;
  text?: string;
}

/** Each gives today's name. A name that is current, or that the spec knows nothing of, stays. */
export interface CurrentNames {
  operation(name: string): string;
  requirement(id: string): string;
  error(name: string): string;
  /** `operation` goes by its stored name. */
  parameter(operation: string, name: string): string;
  /** A field or an enum's member whose type is not at hand. It stays unless every such type agrees on it. */
  inner(kind: 'field' | 'member', name: string): string;
  /** Operations and errors in a line for people. Quoted values stay. */
  text(text: string): string;
  trace<Call extends StoredCall>(calls: readonly Call[]): Call[];
}

/** Something that can be renamed. An owner goes by its current name. */
export interface Named {
  kind: Rename['kind'];
  owner?: string;
  name: string;
  /** Its earlier names, the oldest first. */
  formerly: string[];
}

export function declaredNames(spec: Spec): Named[] {
  const all = (kind: Rename['kind'], things: { name: string; formerly?: string[] }[], owner?: string): Named[] =>
    things.map(({ name, formerly = [] }) => ({ kind, ...(owner && { owner }), name, formerly }));
  return [
    ...all('operation', spec.operations),
    ...all('type', [...spec.handles, ...spec.enums, ...spec.structs]),
    ...all('error', spec.errors),
    ...all(
      'requirement',
      spec.requirements.map(({ id, formerly }) => ({ name: id, formerly })),
    ),
    ...spec.operations.flatMap(({ name, inputs, outputs }) => all('parameter', [...inputs, ...outputs], name)),
    ...spec.enums.flatMap(({ name, members }) => all('member', members, name)),
    ...spec.structs.flatMap(({ name, fields }) => all('field', fields, name)),
  ];
}

/** Everything that has a name, with those that `formerly` lists and those that `changes` took from it. */
export function namedThings(spec: Spec): Named[] {
  const steps = spec.renames ?? [];
  const undoings = steps.map((_, index) => Renaming.ofSteps(steps.slice(index)).inverse());
  return declaredNames(spec).map((thing) => {
    const { kind, name, owner, formerly } = thing;
    const earlier = new Set([...formerly, ...undoings.map((back) => back.newName(kind, name, owner))]);
    return { ...thing, formerly: [...earlier].filter((former) => former !== name) };
  });
}

/** From every name that has gone to the one in its place, and then the renames of the spec's proposals. */
export function declaredRenaming(spec: Spec): Renaming {
  const things = namedThings(spec);
  const inUse = new Set(things.map(({ kind, name, owner }) => keyOf(kind, name, owner)));
  const ownerNames = (kind: Rename['kind'], owner: string | undefined) => {
    const found = things.find(
      (each) => each.name === owner && each.kind === (kind === 'parameter' ? 'operation' : 'type'),
    );
    return [owner, ...(found?.formerly ?? [])];
  };
  const gone = things.flatMap(({ kind, owner, name: to, formerly }) =>
    formerly
      .filter((from) => !inUse.has(keyOf(kind, from, owner)))
      .flatMap((from) => ownerNames(kind, owner).map((each) => ({ kind, owner: each, from, to }))),
  );
  return new Renaming([...gone, ...Renaming.proposed(spec).list]);
}

const keyOf = (kind: Rename['kind'], name: string, owner = ''): string => `${kind}/${owner}/${name}`;

/** A value with the fields of its structs renamed. `type` may have either names; `name` gets its structs'. */
export function withFieldNames(value: unknown, type: Type, name: (struct: string, field: string) => string): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (type.kind === 'optional') return withFieldNames(value, type.of, name);
  if (type.kind === 'list' && Array.isArray(value)) return value.map((item) => withFieldNames(item, type.of, name));
  if (type.kind !== 'record') return value;
  return Object.fromEntries(
    Object.entries(value).map(([old, inner]) => {
      const key = name(type.name ?? '', old);
      const field = type.fields.find((each) => each.name === key) ?? type.fields.find((each) => each.name === old);
      return [key, field ? withFieldNames(inner, field.type, name) : inner];
    }),
  );
}

/**
 * A stored name that is in use again, as after a swap, does not show which thing it means. It stays, unless `since`
 * says that the file is from before those renames. By default that goes for the renames of the spec's proposals.
 */
export function currentNames(spec: Spec, since = Renaming.proposed(spec)): CurrentNames {
  const things = namedThings(spec);
  const back = since.inverse();
  const names = new Map<string, string>([
    ...things.flatMap(({ kind, owner, name, formerly }) =>
      formerly.map((former): [string, string] => [keyOf(kind, former, owner), name]),
    ),
    ...things.map(({ kind, owner, name }): [string, string] => [keyOf(kind, name, owner), name]),
    ...things.flatMap(({ kind, owner, name }): [string, string][] => {
      const before = back.newName(kind, name, owner);
      return before === name ? [] : [[keyOf(kind, before, owner), name]];
    }),
  ]);
  const now = (kind: Rename['kind'], name: string, owner?: string) => names.get(keyOf(kind, name, owner)) ?? name;
  const operations = new Map(spec.operations.map((operation) => [operation.name, operation]));

  /** Parameters take no `formerly`: one whose name has gone is the one that now stands in its place. */
  const parameterNames = (stored: string[], list: Parameter[], { name }: Operation): [string, string][] => {
    const followed = stored.map((key) => now('parameter', key, name));
    return followed.map((key, index) => {
      const there = list.length === stored.length ? list[index]?.name : undefined;
      const moved = there !== undefined && !list.some((each) => each.name === key) && !followed.includes(there);
      return [stored[index] ?? key, moved ? there : key];
    });
  };

  const text = (line: string): string =>
    line.replace(
      /"(?:[^"\\]|\\.)*"|\w+(?:\.\w+)*/g,
      (word) => names.get(keyOf('operation', word)) ?? now('error', word),
    );

  const call = <Call extends StoredCall>(stored: Call): Call => {
    const operation = operations.get(now('operation', stored.operation));
    if (!operation) return stored;
    const keys = new Map([
      ...parameterNames(Object.keys(stored.outputs ?? {}), operation.outputs, operation),
      ...parameterNames(Object.keys(stored.args), operation.inputs, operation),
    ]);
    const renamed = (values: Record<string, unknown>, parameters: Parameter[] = []) =>
      Object.fromEntries(
        Object.entries(values).map(([old, value]) => {
          const key = keys.get(old) ?? now('parameter', old, operation.name);
          const type = parameters.find(({ name }) => name === key)?.type;
          return [key, type ? withFieldNames(value, type, (struct, field) => now('field', field, struct)) : value];
        }),
      );
    return {
      ...stored,
      operation: operation.name,
      args: renamed(stored.args, operation.inputs),
      ...(stored.modes && { modes: renamed(stored.modes) }),
      ...(stored.outputs && { outputs: renamed(stored.outputs, operation.outputs) }),
      ...(stored.error && { error: now('error', stored.error) }),
      ...(stored.text && { text: text(stored.text) }),
    };
  };

  return {
    operation: (name) => now('operation', name),
    // A call whose case cites no requirement is held to `OPERATION.succeeds`.
    requirement: (id) =>
      names.get(keyOf('requirement', id)) ?? id.replace(/^\w+(?=\.succeeds$)/, (name) => now('operation', name)),
    error: (name) => now('error', name),
    parameter: (operation, name) => now('parameter', name, now('operation', operation)),
    inner(kind, name) {
      const owners = things.filter((it) => it.kind === kind && names.has(keyOf(kind, name, it.owner)));
      const [only = name, another] = new Set(owners.map(({ owner }) => now(kind, name, owner)));
      return another === undefined ? only : name;
    },
    text,
    trace: (calls) => calls.map(call),
  };
}
