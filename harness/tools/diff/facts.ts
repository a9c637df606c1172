/** What a spec says about behaviour, as labelled facts that can be compared. Domains and weights say nothing. */

import { toleranceText } from '../../model/tolerance.ts';
import { rewriteTarget, typeText } from '../../spec/expression/compile.ts';
import type { Case, Check, Expression, Let, Operation, ScriptStep, Spec, Type, Update } from '../../spec/spec.ts';
import { prose } from '../../text/words.ts';
import type { Canonical } from './canonical.ts';

export interface Fact {
  /** Equal on both sides when nothing but names has changed. */
  key: string;
  /** For people. */
  text: string;
  /** The operation that it is about. */
  operation?: string;
  /** The operation that a step calls, and whether the script can do without the call. */
  step?: { calls: string; dispensable: boolean };
}

/** Facts by what they belong to: `requirement/ID`, `operation/NAME`, `definition/NAME`, `state/NAME` and so on. */
export type Facts = Map<string, Fact[]>;

export function factsOf(spec: Spec, canonical: Canonical): Facts {
  const facts: Facts = new Map();
  const state = (subject: string, more: Fact[]) => facts.set(subject, [...(facts.get(subject) ?? []), ...more]);
  const requirement = (id: string) => `requirement/${canonical.name('requirement', id)}`;
  const general = new Writer(canonical);

  for (const operation of spec.operations) {
    const writer = new Writer(canonical, operation);
    const own = `operation/${canonical.name('operation', operation.name)}`;
    state(own, [...writer.all('requires', operation.requires), ...writer.lets(operation.lets)]);
    if (!operation.always) state(own, [writer.plain('always: false')]);
    for (const each of operation.cases) {
      state(each.requirement ? requirement(each.requirement) : own, writer.case(each));
      for (const also of each.also)
        state(requirement(also.requirement), [...writer.all('in the case when', [each.when]), ...writer.check(also)]);
    }
  }
  for (const { requirement: id, holds } of spec.invariants) state(requirement(id), general.all('holds', [holds]));
  for (const { requirement: id, steps } of spec.scenarios) state(requirement(id), general.steps('step', steps));
  for (const { requirement: id, file, ...lists } of spec.churn) {
    state(
      requirement(id),
      Object.entries(lists).flatMap(([label, steps]) => general.steps(label, steps)),
    );
    if (file) state(requirement(id), [general.plain(`file: ${file}`)]);
  }
  for (const [rule, id] of Object.entries(spec.rules)) state(requirement(id), [general.plain(`rule: ${rule}`)]);
  for (const { name, parameters, body } of spec.definitions.filter(({ random }) => !random)) {
    state(`definition/${name}`, general.all(`(${parameters.map((parameter) => parameter.name).join(', ')})`, [body]));
  }
  for (const { name, type, initial } of spec.state) {
    state(`state/${name}`, [general.type(type), ...general.all('initial', [initial])]);
  }
  state('always/updates', general.updates(spec.always));
  for (const { when, operation, args } of spec.settle) {
    state('settle/calls', [...general.all('when', [when]), general.call('call', operation, args)]);
  }
  return facts;
}

class Writer {
  readonly #canonical: Canonical;
  readonly #operation: Operation | undefined;

  constructor(canonical: Canonical, operation?: Operation) {
    this.#canonical = canonical;
    this.#operation = operation;
  }

  plain(text: string, key = text): Fact {
    const operation = this.#operation?.name;
    if (operation === undefined) return { key, text };
    return { key: `${this.#canonical.name('operation', operation)}: ${key}`, text: `${operation}: ${text}`, operation };
  }

  type(type: Type): Fact {
    return this.plain(`type: ${typeText(type)}`, this.#canonical.type(type));
  }

  all(label: string, expressions: (Expression | undefined)[], keyLabel = label): Fact[] {
    return expressions.flatMap((expression) =>
      expression
        ? [this.plain(`${label}: ${prose(expression.text)}`, `${keyLabel}: ${this.#code(expression.text)}`)]
        : [],
    );
  }

  lets(lets: Let[]): Fact[] {
    return lets.flatMap(({ name, value }) => this.all(`let ${name}`, [value], `let ${this.#code(name)}`));
  }

  updates(updates: Update[]): Fact[] {
    const key = (target: string) => rewriteTarget(target, (text) => this.#code(text));
    return updates.flatMap(({ target, value }) => this.all(`then ${target}`, [value], `then ${key(target)}`));
  }

  call(label: string, operation: string, args: Expression[], bind: unknown = ''): Fact {
    const key = [
      label,
      this.#canonical.name('operation', operation),
      ...args.map(({ text }) => this.#code(text)),
      bind,
    ];
    return this.plain(`${label}: ${operation}(${args.map(({ text }) => prose(text)).join(', ')})`, key.join('; '));
  }

  steps(label: string, steps: ScriptStep[]): Fact[] {
    return steps.flatMap((step) => {
      if (step.kind === 'assert') return this.all('assert', [step.holds]);
      const fact = this.call(label, step.operation, step.args, step.bind);
      return [{ ...fact, step: { calls: step.operation, dispensable: label === 'compact' } }];
    });
  }

  check({ when, fails, returns, ensures, observe, consistent }: Omit<Check, 'requirement'>): Fact[] {
    return [
      ...(when ? this.all('when', [when]) : [this.plain('in every other call')]),
      ...this.#names('fails', 'error', fails),
      ...returns.flatMap(({ output, within, absolute, ulps, ...matchers }) => {
        const key = this.#canonical.name('parameter', output, this.#operation?.name);
        const tolerance = ` ${toleranceText({ within, absolute, ulps })}`.trimEnd();
        return Object.entries(matchers).flatMap(([matcher, value]) =>
          this.all(`${output} ${matcher}${tolerance}`, [value], `${key} ${matcher}${tolerance}`),
        );
      }),
      ...this.all('ensures', ensures),
      ...this.all(consistent ? 'keeps to' : 'observe', [observe]),
    ];
  }

  case(each: Case): Fact[] {
    return [
      ...this.check(each),
      ...this.lets(each.lets),
      ...this.#names('mayFail', 'error', each.mayFail),
      ...this.#names('creates', 'parameter', each.creates),
      ...this.#names('adopts', 'parameter', each.adopts),
      ...this.updates(each.updates),
      ...this.all('destroys', each.destroys),
      ...(['ends', 'misuse'] as const).filter((flag) => each[flag]).map((flag) => this.plain(flag)),
    ];
  }

  #names(label: string, kind: 'error' | 'parameter', names: 'any' | string[] | undefined): Fact[] {
    const listed = [names ?? []].flat();
    const owner = kind === 'parameter' ? this.#operation?.name : undefined;
    const key = listed.map((name) => this.#canonical.name(kind, name, owner)).sort();
    return listed.length > 0 ? [this.plain(`${label}: ${listed.join(', ')}`, `${label}: ${key}`)] : [];
  }

  #code(text: string): string {
    return this.#canonical.code(text, this.#operation);
  }
}
