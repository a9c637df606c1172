/** Requirements on the page: in words, and folded away as the model checks them. */
import { toleranceText } from '../../model/tolerance.ts';
import { joined } from '../../results/page/parts.ts';
import { type Content, type Markup, markup } from '../../results/render/markup.ts';
import type { Case, Check, Expression, Operation, Requirement, ScriptStep, Spec } from '../../spec/spec.ts';
import { entry, type Linker, link, type Notes, operationList } from './links.ts';

export type Line = [label: string, content: Content];

const MATCHERS = {
  equals: 'is',
  unordered: 'is, in any order,',
  oneOf: 'is one of',
  atLeast: 'is at least',
  atMost: 'is at most',
  size: 'has the length',
} as const;

export function formal(lines: Line[]): Content {
  const rows = lines.map(([label, content]) => markup`<dt>${label}</dt><dd>${content}</dd>`);
  return rows.length > 0 && markup`<dl class="formal">${rows}</dl>`;
}

export function model(content: Content[]): Content {
  return content.some(Boolean) && markup`<details class="model"><summary>Model</summary>${content}</details>`;
}

function citedBy({ cases }: Operation): string[] {
  return [...new Set(cases.flatMap((each) => [each, ...each.also]).flatMap(({ requirement }) => requirement ?? []))];
}

export class RequirementViews {
  readonly #spec: Spec;
  readonly #linker: Linker;
  readonly #notes: Notes;
  readonly #citing = new Map<string, string[]>();
  readonly #byId: Map<string, Requirement>;
  readonly #anchored = new Set<string>();

  constructor(spec: Spec, linker: Linker, notes: Notes) {
    this.#notes = notes;
    for (const operation of spec.operations) {
      for (const id of citedBy(operation)) this.#citing.set(id, [...(this.#citing.get(id) ?? []), operation.name]);
    }
    this.#spec = spec;
    this.#linker = linker;
    this.#byId = new Map(spec.requirements.map((requirement) => [requirement.id, requirement]));
  }

  /** The first view of a requirement has its anchor, and names the other operations that it binds. */
  #inWords(id: string, below: Content = false): Markup {
    const { level, says, source, optional } = this.#byId.get(id) as Requirement;
    const isFirst = !this.#anchored.has(id);
    this.#anchored.add(id);
    const others = isFirst ? (this.#citing.get(id) ?? []).slice(1) : [];
    return markup`<li${isFirst && entry(id, 'requirement', id)}><p class="says"><span class="level ${level}">${level}</span> ${this.#linker.prose(says)}</p>
      <p class="cite"><a href="#${id}">${id}</a> · ${source}${optional && ' · optional'}</p>${this.#notes(id)}
      ${others.length > 0 && markup`<div class="uses">${operationList('Also binds', others)}</div>`}${below}</li>`;
  }

  /** Each requirement that the operation's cases cite, once. What it does comes before what it refuses. */
  inWords(operation: Operation): Content {
    const refusals = new Set(
      operation.cases.filter(({ fails, misuse }) => fails || misuse).map((it) => it.requirement),
    );
    const rank = (id: string) => (refusals.has(id) ? 2 : 0) + (this.#byId.get(id)?.level === 'must' ? 0 : 1);
    const ids = citedBy(operation).sort((a, b) => rank(a) - rank(b));
    return (
      ids.length > 0 &&
      markup`<b class="label">Requirements</b><ul class="cases">${ids.map((id) => this.#inWords(id))}</ul>`
    );
  }

  cases(operation: Operation): Content {
    const outer = [...operation.inputs, ...operation.lets].map(({ name }) => name);
    const view = (id: string | undefined, lines: Line[], inner: Content = false): Markup =>
      markup`<li><p class="cite">${id ? markup`<a href="#${id}">${id}</a>` : 'The call succeeds.'}</p>${formal(lines)}${inner}</li>`;
    const cases = operation.cases.map((each, index) => {
      const locals = [...outer, ...each.lets.map(({ name }) => name)];
      const otherwise: Line[] = index > 0 && !each.when ? [['when', 'no case above applies']] : [];
      const also = each.also.map((check) => view(check.requirement, this.#checkLines(check, locals)));
      const lines = [...otherwise, ...this.#caseLines(each, locals)];
      return view(each.requirement, lines, also.length > 0 && markup`<ul class="cases">${also}</ul>`);
    });
    return cases.length > 0 && markup`<ul class="cases">${cases}</ul>`;
  }

  /** Those of a group that belong to no operation. */
  standalone(requirements: Requirement[]): Markup[] {
    const { rules, invariants, scenarios, churn } = this.#spec;
    return requirements.flatMap(({ id }) => {
      const own = <T extends { requirement: string }>(list: T[]) =>
        list.filter(({ requirement }) => requirement === id);
      const lines: Line[] = [
        ...Object.keys(rules).flatMap((rule): Line[] =>
          rules[rule] === id ? [['rule', markup`<code>${rule}</code>`]] : [],
        ),
        ...own(invariants).flatMap(({ holds }) => this.lines('always', [holds])),
        ...own(scenarios).flatMap(({ steps }) => this.#steps('steps', steps)),
        ...own(churn).flatMap((each) =>
          (['setup', 'prepare', 'cycle', 'compact'] as const).flatMap((key) => this.#steps(key, each[key])),
        ),
      ];
      return lines.length > 0 ? [this.#inWords(id, model([formal(lines)]))] : [];
    });
  }

  /** Those that nothing checks. Call it last. */
  rest(): Markup[] {
    return this.#spec.requirements.filter(({ id }) => !this.#anchored.has(id)).map(({ id }) => this.#inWords(id));
  }

  lines(label: string, expressions: (Expression | undefined)[], locals: string[] = [], lead: Content = false): Line[] {
    return expressions.flatMap((each): Line[] => (each ? [[label, [lead, this.#code(each.text, locals)]]] : []));
  }

  #code(text: string, locals: string[]): Markup {
    return markup`<code>${this.#linker.code(text, locals)}</code>`;
  }

  #errors(label: string, errors: Case['fails']): Line[] {
    if (!errors) return [];
    const named = (name: string) =>
      this.#spec.errors.some((error) => error.name === name) ? link('error', name) : name;
    return [[label, errors === 'any' ? 'with any error' : markup`with <code>${joined(errors.map(named))}</code>`]];
  }

  #checkLines(
    { when, fails, returns, ensures, observe, consistent }: Omit<Check, 'requirement'>,
    locals: string[],
  ): Line[] {
    return [
      ...this.lines('when', [when], locals),
      ...this.#errors('fails', fails),
      ...returns.flatMap((expectation) =>
        (Object.keys(MATCHERS) as (keyof typeof MATCHERS)[]).flatMap((key) => {
          const within = key === 'equals' && toleranceText(expectation) !== '' && `, ${toleranceText(expectation)},`;
          const lead = markup`<code>${expectation.output}</code> ${MATCHERS[key]}${within} `;
          return this.lines('returns', [expectation[key]], locals, lead);
        }),
      ),
      ...this.lines('ensures', ensures, locals),
      ...this.lines(consistent ? 'keeps to' : 'observes', [observe], locals),
    ];
  }

  #caseLines(each: Case, locals: string[]): Line[] {
    const names = (label: string, list: string[]): Line[] =>
      list.length > 0 ? [[label, markup`<code>${list.join(', ')}</code>`]] : [];
    return [
      ...this.lines('when', [each.when], locals),
      ...each.lets.flatMap(({ name, value }) => this.lines('let', [value], locals, markup`<code>${name} = </code>`)),
      ...this.#errors('may fail', each.mayFail),
      ...this.#checkLines({ ...each, when: undefined }, locals),
      ...names('creates', each.creates),
      ...names('may create', each.adopts),
      ...each.updates.flatMap(({ target, value }) =>
        this.lines('then', [value], locals, [this.#code(target, locals), ' ← ']),
      ),
      ...this.lines('destroys', each.destroys, locals),
    ];
  }

  #steps(label: string, steps: ScriptStep[]): Line[] {
    const shown = steps.map((step) => {
      if (step.kind === 'assert') return ['assert ', this.#linker.code(step.text)];
      const [, lead = '', rest = ''] = /^((?:[^(=]*=)?\s*)\w+(.*)$/s.exec(step.text) ?? [];
      return [lead, link('op', step.operation), this.#linker.types(rest)];
    });
    return steps.length > 0 ? [[label, markup`<pre>${joined(shown, '\n')}</pre>`]] : [];
  }
}
