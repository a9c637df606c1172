/** The names in the conditions of a baseline's entries, which people edit. */
import { metBy } from '../../engine/avoid/facts.ts';
import { readClause } from '../../engine/avoid/trigger.ts';
import type { CurrentNames } from '../../spec/former-names.ts';
import type { Spec } from '../../spec/spec.ts';
import { suggest } from '../../text/suggest.ts';
import type { Excuse } from '../results.ts';

/** Those of engine/avoid/facts.ts. */
const FUNCTIONS = ['len', 'null', 'maker', 'copies', 'same', 'has', 'ascii', 'due', 'calls', 'passed'];
/** A quoted character, or a name in a subject with the dot before a field or the bracket after a function. */
const WORD = /"(?:\\.|[^"\\])*"|(\.?)([A-Za-z_]\w*)(\(?)/g;

/** Why the spec cannot make sense of a condition on this operation's calls. */
export function conditionProblem(spec: Spec, operationName: string, text: string): string | undefined {
  const operation = spec.operations.find(({ name }) => name === operationName);
  const subject = readClause(text)?.subject.replace(/\b(passed|due)\([^)]*\)|^len\(instances\)$/g, '');
  if (!operation || subject === undefined) return undefined;
  const [met, cases] = [metBy(subject), operation.cases.flatMap(({ requirement }) => requirement ?? [])];
  if (met !== undefined)
    return cases.includes(met)
      ? undefined
      : `\`${met}\` is no case of ${operation.name}. ${suggest(met, cases) ?? ''}`.trim();
  const counts = subject.startsWith('calls(');
  const names = (counts ? spec.operations : [...operation.inputs, ...spec.state]).map(({ name }) => name);
  const what = counts ? 'operation' : `input of ${operation.name} and no variable of the state`;
  for (const [, dot, word = '', bracket] of subject.matchAll(WORD)) {
    const known = bracket ? FUNCTIONS : names;
    if (word === '' || dot || known.includes(word)) continue;
    return `\`${word}\` is no ${bracket ? 'function of a condition' : what}. ${suggest(word, known) ?? ''}`.trim();
  }
  return undefined;
}

export function renamedExcuse(excuse: Excuse, names: CurrentNames, parameters: Map<string, string>): Excuse {
  const renamed = (text: string): string => {
    const clause = readClause(text);
    if (!clause || clause.subject.startsWith('passed(')) return text;
    const { subject, is, value } = clause;
    const met = metBy(subject);
    if (met !== undefined) return text.replace(subject, () => `meets(${names.requirement(met)})`);
    const ofParameter = (name: string): string => parameters.get(name) ?? names.parameter(excuse.operation, name);
    const now = subject.replace(WORD, (whole, dot: string, word: string | undefined, bracket: string) => {
      if (word === undefined || bracket) return whole;
      return dot
        ? dot + names.inner('field', word)
        : subject.startsWith('calls(')
          ? names.operation(word)
          : ofParameter(word);
    });
    const isMaker = subject.startsWith('maker(');
    const to = typeof value === 'number' ? value : isMaker ? names.operation(value) : names.inner('member', value);
    return now === subject && to === value ? text : `${now} ${is} ${to}`;
  };
  return {
    ...excuse,
    operation: names.operation(excuse.operation),
    ...(excuse.case !== undefined && { case: names.requirement(excuse.case) }),
    when: excuse.when.map(renamed),
    ...(excuse.breaks !== undefined && { breaks: names.requirement(excuse.breaks) }),
  };
}
