/** What is true of a call before it is made, in the spec's own words. A trigger's condition is stated in these. */
import type { Oracle } from '../../model/oracle.ts';
import { LIVENESS } from '../../model/profile.ts';
import { ModelError, type Value } from '../../spec/expression/frame.ts';
import type { Type } from '../../spec/spec.ts';
import { BYTE, bare, isLike, itemOf } from '../draw/atoms.ts';
import type { Proposal } from '../worker/loop.ts';

/** By subject, such as `count`, `len(items)` or `calls(reset)`. The inputs come first, and the history last. */
export type Facts = Map<string, number | string>;

const LONGEST_QUOTED = 24;

export const passedAs = (mode: string): string => `passed(${mode})`;
/** The operation whose earlier calls on the instance a subject counts. Such a subject is absent for 0. */
export const countedBy = (subject: string): string | undefined => /^calls\((\w+)\)$/.exec(subject)?.[1];

/** The requirement of a later case, whose `when` the call meets too. Such a subject is absent where it does not. */
export const metBy = (subject: string): string | undefined => /^meets\((.+)\)$/.exec(subject)?.[1];

/** What is due, and what a later case asks, need not make sense for a call that is refused or that an earlier case takes. */
function ifDefined(evaluate: () => void): void {
  try {
    evaluate();
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
  }
}

/** Which blanks, signs and control characters it has, and whether all of it is ASCII. */
function describeText(facts: Facts, subject: string, text: string): void {
  for (const sign of new Set(text.match(/[^\w\0\P{ASCII}]/gu)))
    facts.set(`has(${subject}, ${JSON.stringify(sign)})`, 'true');
  if (/\P{ASCII}/u.test(text)) facts.set(`ascii(${subject})`, 'false');
}

function describe({ spec, table }: Oracle, facts: Facts, subject: string, whole: Type, value: Value): void {
  const type = bare(whole);
  if (whole.kind === 'optional') facts.set(`null(${subject})`, String(value === null));
  if (value === null) return;
  if (type.kind === 'handle') {
    facts.set(`maker(${subject})`, spec.operations[table.binding(value as number).maker]?.name ?? '');
  } else if (type.kind === 'enum') {
    const members = spec.enums.find(({ name }) => name === type.name)?.members;
    facts.set(subject, members?.find((it) => it.value === value)?.name ?? 'other');
  } else if (type.kind === 'record') {
    for (const { name, type: part } of type.fields)
      describe(
        { spec, table } as Oracle,
        facts,
        `${subject}.${name}`,
        part,
        (value as Record<string, Value>)[name] ?? null,
      );
  } else if (typeof value === 'string' || Array.isArray(value)) {
    facts.set(`len(${subject})`, value.length);
    if (typeof value === 'string' && value.length <= LONGEST_QUOTED) facts.set(subject, JSON.stringify(value));
    if (typeof value === 'string') describeText(facts, subject, value);
    else if (itemOf(type) === BYTE) describeText(facts, subject, Buffer.from(value as number[]).toString('latin1'));
    if (Array.isArray(value) && itemOf(type)?.kind === 'handle')
      facts.set(`copies(${subject})`, value.length - new Set(value).size);
  } else if (value instanceof Map || value instanceof Set) facts.set(`len(${subject})`, value.size);
  else facts.set(subject, typeof value !== 'boolean' && Number.isFinite(Number(value)) ? Number(value) : String(value));
}

export function factsOf(oracle: Oracle, call: Proposal): Facts {
  const { operation, chosen, args, scope } = call;
  const { spec } = oracle;
  const facts: Facts = new Map();
  // What matters in a schedule is how its calls meet, and no condition on one call says that.
  if (operation.declared.builtin === 'overlap') return facts;
  const frame = oracle.resume(call);
  for (const { name } of Object.values(call.modes ?? {})) facts.set(passedAs(name), 'true');
  const inputs = operation.declared.inputs
    .map((input, at) => ({ ...input, value: args[at] as Value }))
    .slice(operation.declared.onInstance ? 1 : 0);
  for (const [at, { name, type, value }] of inputs.entries()) {
    describe(oracle, facts, name, type, value);
    for (const other of inputs.slice(0, at))
      if (type.kind === 'handle' && other.type.kind === 'handle' && type.name === other.type.name)
        facts.set(`same(${other.name}, ${name})`, String(other.value === value));
  }
  const variables = [...chosen.shows, ...chosen.needs, ...chosen.writes].filter((it) => it !== LIVENESS);
  for (const { name, type, shared } of spec.state.filter((it) => variables.includes(it.name))) {
    const value = (shared ? frame.shared : frame.state)[name] as Value;
    for (const input of type.kind === 'map' ? inputs.filter((it) => isLike(it.type, type.key)) : []) {
      const entry = (value as Map<Value, Value>).get(input.value);
      facts.set(`has(${name}, ${input.name})`, String(entry !== undefined));
      if (entry !== undefined && type.kind === 'map')
        describe(oracle, facts, `${name}[${input.name}]`, type.value, entry);
    }
    if (bare(type).kind !== 'handle') describe(oracle, facts, name, type, value);
  }
  ifDefined(() => {
    for (const { name, type, value } of chosen.due) describe(oracle, facts, `due(${name})`, type, value(frame));
  });
  for (const { check } of operation.cases.slice(chosen.index + 1))
    ifDefined(() => {
      if (check.requirement !== chosen.check.requirement && check.when?.(frame))
        facts.set(`meets(${check.requirement})`, 'true');
    });
  const { instance } = oracle.table.types;
  if (instance >= 0) facts.set('len(instances)', oracle.table.outer.live[instance]?.length ?? 0);
  for (const [index, times] of scope.history) facts.set(`calls(${spec.operations[index]?.name})`, times);
  return facts;
}
