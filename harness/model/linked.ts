/** A spec's operations with their expressions turned into functions. */
import type { Frame, Value } from '../spec/expression/frame.ts';
import type { Linked } from '../spec/expression/link.ts';
import type { Case, Check, Expression, Let, Operation, Spec, Type } from '../spec/spec.ts';
import { type Import, importer } from './convert.ts';
import { type Evaluate, type Matcher, matchersOf, sizeOf } from './expectation.ts';
import type { HandleTable } from './handle-table.ts';
import { type CaseProfile, type Profile, profilesOf, uncoveredCase } from './profile.ts';

export interface LinkedCheck {
  requirement: string;
  /** Its place among the spec's requirements, or -1. */
  number: number;
  open: boolean;
  when: Evaluate | undefined;
  fails: 'any' | string[] | undefined;
  returns: { output: number; matcher: Matcher }[];
  ensures: { text: string; holds: Evaluate }[];
  /** One that mentions `error` words a refusal too. */
  observe: { type: Type; value: Evaluate; coversRefusal: boolean } | undefined;
  consistent: boolean;
}

export interface LinkedLet {
  slot: number;
  value: Evaluate;
}

export interface LinkedCase extends CaseProfile {
  check: LinkedCheck;
  also: LinkedCheck[];
  /** It may be answered with "not supported". */
  optional: boolean;
  /** By input; undefined stands for the default domain. */
  domains: (Evaluate | undefined)[];
  letsBefore: LinkedLet[];
  letsAfter: LinkedLet[];
  /** By output. */
  novelty: ('creates' | 'adopts' | undefined)[];
  /** The lengths of the outputs that can be told before the call. */
  sizes: Map<string, (frame: Frame) => number>;
  /** What the outputs have to be, where that can be told before the call. */
  due: { name: string; type: Type; value: Evaluate }[];
  update: ((frame: Frame) => void) | undefined;
  destroys: Evaluate[];
  /** The model stays as it is, whatever the call gives. */
  inert: boolean;
  /** Its effect is made from an output that its check may find wrong. */
  learns: boolean;
}

export interface LinkedOperation {
  index: number;
  declared: Operation;
  profile: Profile;
  /** The spec's `always` follows its calls. */
  recorded: boolean;
  /** By output: one that knows every handle, and one that takes a dead handle's value for a new object. */
  imports: { name: string; known: Import; novel: Import }[];
  requires: Evaluate[];
  lets: LinkedLet[];
  cases: LinkedCase[];
  /** For a call of the target's set-up that no case admits. It only has to succeed. */
  uncovered(): LinkedCase;
}

function linkCheck(
  spec: Spec,
  linker: Linked,
  operation: Operation,
  check: Omit<Check, 'requirement'> & Partial<Check>,
): LinkedCheck {
  const number = spec.requirements.findIndex(({ id }) => id === check.requirement);
  return {
    requirement: check.requirement ?? `${operation.name}.succeeds`,
    number,
    open: spec.requirements[number]?.level === 'open',
    when: check.when && linker.expression(check.when),
    fails: check.fails,
    returns: check.returns.flatMap((expectation) => {
      const output = operation.outputs.findIndex(({ name }) => name === expectation.output);
      return matchersOf(expectation, linker.expression).map((matcher) => ({ output, matcher }));
    }),
    ensures: check.ensures.map((expression) => ({ text: expression.text, holds: linker.expression(expression) })),
    observe: check.observe && {
      type: check.observe.type,
      value: linker.expression(check.observe),
      coversRefusal: /\berror\b/.test(check.observe.text),
    },
    consistent: check.consistent,
  };
}

const linkLets = (linker: Linked, lets: Let[]): LinkedLet[] =>
  lets.map(({ slot, value }) => ({ slot, value: linker.expression(value) }));

function learnsFromAnswer(
  { outputs }: Operation,
  { updates, destroys, lets, adopts, creates, returns }: Case,
): boolean {
  const effects = [...updates, ...lets].map(({ value }) => value).concat(destroys);
  const text = [...updates.map(({ target }) => target), ...effects.map((it) => it.text)].join(' ');
  // That a handle is new has been checked apart, but not whether there is one, or how many.
  const isSure = ({ name, type }: Operation['outputs'][number]): boolean =>
    creates.includes(name) && type.kind !== 'optional' && !returns.some(({ output }) => output === name);
  return adopts.length > 0 || outputs.some((it) => !isSure(it) && new RegExp(`\\bout\\.${it.name}\\b`).test(text));
}

function linkCase(spec: Spec, linker: Linked, operation: Operation, profile: CaseProfile): LinkedCase {
  const { declared } = profile;
  const { updates, destroys, creates, adopts, given, lets } = declared;
  const check = linkCheck(spec, linker, operation, declared);
  const returns = check.open ? [] : declared.returns;
  const linked = (expression: Expression | undefined): Evaluate | undefined =>
    expression && linker.expression(expression);
  return {
    ...profile,
    check,
    also: declared.also.map((it) => linkCheck(spec, linker, operation, it)),
    optional: operation.optional || check.open || spec.requirements[check.number]?.optional === true,
    domains: operation.inputs.map(({ name, from }) => linked(Object.hasOwn(given, name) ? given[name] : from)),
    letsBefore: linkLets(
      linker,
      lets.filter((it) => !it.value.afterCall),
    ),
    letsAfter: linkLets(
      linker,
      lets.filter((it) => it.value.afterCall),
    ),
    novelty: operation.outputs.map(({ name }) => {
      if (creates.includes(name)) return 'creates';
      return adopts.includes(name) || check.open ? 'adopts' : undefined;
    }),
    sizes: new Map(
      returns.flatMap((expectation) => {
        const size = sizeOf(expectation, linker.expression);
        return size ? [[expectation.output, size]] : [];
      }),
    ),
    due: returns.flatMap(({ output: name, equals, unordered, oneOf, atMost, atLeast, size }) => {
      const known = [equals, unordered, oneOf, atMost, atLeast, size].find((it) => it && !it.afterCall);
      return known ? [{ name, type: known.type, value: linker.expression(known) }] : [];
    }),
    update: updates.length > 0 ? linker.updates(updates) : undefined,
    destroys: destroys.map(linker.expression),
    inert: operation.observer && profile.writes.length === 0,
    learns: learnsFromAnswer(operation, declared),
  };
}

export function linkOperation(spec: Spec, linker: Linked, table: HandleTable, index: number): LinkedOperation {
  const declared = spec.operations[index] as Operation;
  const profile = profilesOf(spec)[index] as Profile;
  const resolver = (mayBeNew: boolean) => (name: string) => {
    const type = table.types.number(name);
    return (raw: unknown): Value => table.resolve(type, raw, mayBeNew);
  };
  return {
    index,
    declared,
    profile,
    recorded: declared.always && spec.always.length > 0 && (declared.onInstance || table.types.instance < 0),
    imports: declared.outputs.map(({ name, type }) => ({
      name,
      known: importer(type, resolver(false)),
      novel: importer(type, resolver(true)),
    })),
    requires: declared.requires.map(linker.expression),
    lets: linkLets(linker, declared.lets),
    cases: profile.cases.map((it) => linkCase(spec, linker, declared, it)),
    uncovered: () => linkCase(spec, linker, declared, uncoveredCase(spec, index)),
  };
}
