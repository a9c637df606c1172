/** `defs` and `domains`. Each is compiled when another first needs its type, so their order is free. */
import type { Definition } from '../spec.ts';
import { expressionOf } from './expression.ts';
import { parse } from './parse.ts';
import { parseSignature } from './parse-type.ts';
import { attempt, inPart, problemAt, Rejection, reject, type Span } from './problem.ts';
import { definitionCode } from './remember.ts';
import type { Checked, DefinitionSource, Named, Scope } from './scope.ts';
import { translate } from './translate.ts';
import { NEVER, plain } from './types.ts';
import { Unit } from './unit.ts';

const MAX_CHAIN = 64;

interface Entry {
  name: string;
  source: DefinitionSource;
  parameters: Named[];
  result?: Checked<Definition>;
  /** The length of the longest chain of definitions that starts here. */
  chain: number;
}

function entryOf(source: DefinitionSource, scope: Omit<Scope, 'definitions'>, taken: Map<string, Entry>): Entry {
  const { value, problems } = parseSignature(source.key, scope.types);
  const name = value?.name ?? /\w*/.exec(source.key.trim())?.[0] ?? '';
  const parameters = value?.parameters ?? [];
  if (taken.has(name) || (parameters.length === 0 && scope.state.some((variable) => variable.name === name))) {
    problems.push(problemAt({ start: 0, end: name.length }, 'duplicate-name', `\`${name}\` is declared twice`));
  }
  return { name, source, parameters, chain: 1, ...(problems.length > 0 && { result: inPart('key', { problems }) }) };
}

/** Gives one result for each source, in order. */
export function compileDefinitions(
  sources: readonly DefinitionSource[],
  outer: Omit<Scope, 'definitions'>,
): (Checked<Definition> & { name: string })[] {
  const byName = new Map<string, Entry>();
  const entries = sources.map((source) => {
    const entry = entryOf(source, outer, byName);
    if (!byName.has(entry.name)) byName.set(entry.name, entry);
    return entry;
  });
  // Signatures alone, for suggestions and shadowing; bodies come through `findDefinition`.
  const body = { text: '', type: NEVER, code: '', reads: [], afterCall: false };
  const definitions = entries.map(({ name, parameters, source }) => ({
    name,
    parameters,
    random: source.random,
    asksEngine: false,
    body,
  }));
  const open: Entry[] = [];

  function use(user: Entry, name: string, span: Span): Definition | undefined {
    const entry = byName.get(name);
    if (!entry) return undefined;
    if (open.includes(entry)) {
      const cycle = [...open.slice(open.indexOf(entry)), entry].map((step) => step.name).join(' -> ');
      reject(
        span,
        'recursion',
        `\`${name}\` is defined by itself: ${cycle}`,
        'use fold or reach in place of recursion',
      );
    }
    const found = open.length < MAX_CHAIN ? resultOf(entry).value : undefined;
    user.chain = Math.max(user.chain, entry.chain + 1);
    if (open.length >= MAX_CHAIN || (found && user.chain > MAX_CHAIN)) {
      reject(span, 'too-deep', `definitions may build on each other at most ${MAX_CHAIN} deep`);
    }
    if (!found) throw new Rejection();
    return found;
  }

  function compile(entry: Entry): Checked<Definition> {
    const { name, parameters, source } = entry;
    return attempt((problems) => {
      const unit = new Unit(source.body, { ...outer, definitions, choices: source.random }, problems, translate);
      unit.findDefinition = (other, span) => use(entry, other, span);
      for (const { name, type } of parameters) unit.locals.push({ name, js: unit.newLocal(), type: plain(type) });
      const code = unit.compile(parse(source.body));
      const js = definitionCode(unit, code);
      const body = expressionOf(unit, code.type, unit.preamble(js) + js);
      return { name, parameters, random: source.random, asksEngine: unit.uses.asksEngine, body };
    });
  }

  function resultOf(entry: Entry): Checked<Definition> {
    if (entry.result) return entry.result;
    open.push(entry);
    entry.result = inPart('value', compile(entry));
    open.pop();
    return entry.result;
  }

  return entries.map((entry) => ({ name: entry.name, ...resultOf(entry) }));
}
