/** Shows callbacks, their calls and JavaScript's ways to have no value as they would be written. */
import type { State, Value } from '../spec/expression/frame.ts';
import type { Operation, Type } from '../spec/spec.ts';
import type { Show } from './show.ts';

type RecordType = Extract<Type, { kind: 'record' }>;

export const OMITTED = 'omitted';

const isBlank = (value: Value | undefined): boolean =>
  value === null || value === undefined || value === false || (Array.isArray(value) && value.length === 0);

/** `listener2`, with those of its fields that say something. */
function showCallback({ name = '', fields }: RecordType, value: State, show: Show): string {
  const traits = fields
    .filter((field) => field.name !== 'id' && !isBlank(value[field.name]))
    .map((field) =>
      value[field.name] === true ? field.name : `${field.name}: ${show(field.type, value[field.name] ?? null)}`,
    );
  const label = name.replace(/^./, (first) => first.toLowerCase()).replace(/\d$/, '$&_');
  return `${label}${value.id}${traits.length > 0 ? `{${traits.join(', ')}}` : ''}`;
}

/** Nothing for an ordinary record. */
export function showSupplied(type: RecordType, value: State, show: Show): string | undefined {
  const { role, absences, fields } = type;
  if (role === 'callback') return showCallback(type, value, show);
  if (absences && fields[0]) {
    const absence = absences.find((each) => each === value.absent) ?? absences[0];
    return value.value === null ? absence : show(fields[0].type, value.value ?? null);
  }
  const chosen = role === 'call' ? fields.find(({ name }) => !isBlank(value[name])) : undefined;
  if (chosen?.type.kind !== 'optional' || chosen.type.of.kind !== 'record') return undefined;
  const parts = chosen.type.of.fields;
  const args = parts.map((part) => show(part.type, (value[chosen.name] as State)[part.name] ?? null));
  return `${parts[0]?.name === 'fn' ? args.shift() : chosen.name}(${args.join(', ')})`;
}

/** What the harness's own outputs tell, where they tell anything. `cut` says that the call gave no outputs of its own. */
export function showHidden({ outputs }: Operation, outs: Value[], show: Show): { remarks: string[]; cut: boolean } {
  const telling = outputs.flatMap((output, at) =>
    output.hidden && !['outcomes', 'spans'].includes(output.name) && !isBlank(outs[at]) && outs[at] !== 0
      ? { ...output, value: outs[at] as Value }
      : [],
  );
  const remarks = telling.map(({ name, type, value }) => {
    if (name === 'rethrown') return 'throws what the callback threw';
    if (name === 'waiting') return 'still waiting';
    if (name === 'mistyped') return `${(value as string[]).join(', ')} (not as declared)`;
    if (name === 'elapsed') return `after ${value} ms`;
    const items = name === 'calls' ? show(type, value).replace(/^\[|\]$/g, '') : (value as string[]).join(', ');
    return `${LEADS[name] ?? ''}${items}`;
  });
  const lacksOwn = outputs.every(({ hidden }, at) => hidden || outs[at] === null);
  return { remarks, cut: lacksOwn && telling.some(({ name }) => ['rethrown', 'waiting', 'mistyped'].includes(name)) };
}

const LEADS: Record<string, string> = {
  calls: 'calls ',

  leftovers: 'leaves ',
  settled: 'settles ',
};
