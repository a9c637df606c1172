/** Carries one rename into every place that uses the name. */
import type { Diagnostics } from '../../text/diagnostics.ts';
import type { Spot } from '../../text/source.ts';
import { child, descend, type Entry, entriesOf, itemsOf, type Mapping, type Tree, valuesOf } from '../../text/tree.ts';
import { renameIn, rewriteTarget } from '../expression/compile.ts';
import { renameField } from '../expression/rename.ts';
import { checksOf } from '../files/sections.ts';
import type { Rename, Renaming } from '../renaming.ts';
import { citations } from './paths.ts';

type Rewrite = (text: string) => string;
type Trees = (Tree | undefined)[];

const under = (trees: Trees, ...keys: string[]): Trees => trees.flatMap((tree) => keys.map((key) => child(tree, key)));
const values = (trees: Trees): Trees => trees.flatMap(valuesOf);
const items = (trees: Trees): Trees => trees.flatMap(itemsOf);

/** Rewrites all the text in these trees, but not their keys. */
function rewrite(trees: Trees, change: Rewrite): void {
  for (const tree of trees) {
    if (tree?.kind === 'list') rewrite(tree.items, change);
    else if (tree?.kind === 'map') rewrite(valuesOf(tree), change);
    else if (tree && typeof tree.value === 'string') tree.value = tree.text = change(tree.text);
  }
}

/** With `at`, a key that changes counts as written there, so a complaint about the new name points at the rename. */
function rewriteKeys(trees: Trees, change: Rewrite, at?: Spot): void {
  for (const tree of trees) {
    if (tree?.kind !== 'map') continue;
    const entries = entriesOf(tree).map(([key, entry]): [string, Entry] => {
      const changed = change(key);
      return [changed, at && changed !== key ? { ...entry, at } : entry];
    });
    tree.entries = new Map(entries);
  }
}

/** With `input`, only where that input is in scope: a domain sees just the inputs before its own. */
function rewriteOperation(operation: Tree | undefined, change: Rewrite, input?: string): void {
  const checks = checksOf(operation);
  const inputs = under([operation], 'in', 'inout').flatMap(entriesOf);
  for (const [name, { value }] of inputs.slice(inputs.findIndex(([name]) => name === input) + 1)) {
    rewrite([child(value, 'from'), ...under(under(checks, 'given'), name)], change);
  }
  rewrite(under([operation], 'requires', 'let'), change);
  rewrite(
    under(checks, 'when', 'with', 'let', 'returns', 'ensures', 'then', 'destroys', 'observe', 'calls', 'rethrows'),
    change,
  );
  rewriteKeys(under(checks, 'then'), (target) => rewriteTarget(target, change));
}

function steps(spec: Mapping): Trees {
  const reentries = under(values(under([spec], 'callbacks')), 'reenters');
  const scripts = items([...under([spec], 'scenarios', 'churn', 'settle'), ...reentries]);
  return items(under(scripts, 'steps', 'setup', 'prepare', 'cycle', 'compact', 'call'));
}

function rewriteExpressions(spec: Mapping, change: Rewrite): void {
  for (const operation of valuesOf(child(spec, 'operations'))) rewriteOperation(operation, change);
  rewrite([...under([spec], 'defs', 'domains', 'always'), ...steps(spec)], change);
  const callbacks = values(under([spec], 'callbacks'));
  rewrite(
    [
      ...under(callbacks, 'answer', 'throws'),
      ...under(items(under(callbacks, 'reenters')), 'when'),
      ...under(values(under(callbacks, 'out', 'with')), 'from'),
    ],
    change,
  );
  rewrite(under(items(under([spec], 'scenarios')), 'given'), change);
  rewrite(under(values(under([spec], 'state', 'shared')), 'initial'), change);
  rewrite(under(items(under([spec], 'settle', 'invariants')), 'when', 'holds'), change);
  rewriteKeys(under([spec], 'always'), (target) => rewriteTarget(target, change));
}

function rewriteTypes(spec: Mapping, change: Rewrite): void {
  const typed = values([
    ...under(values(under([spec], 'operations', 'callbacks', 'events')), 'in', 'inout', 'out', 'with'),
    ...under(values(under([spec], 'structs')), 'fields'),
    ...under([spec], 'state', 'shared'),
  ]);
  rewrite(
    typed.map((tree) => child(tree, 'type') ?? tree),
    change,
  );
  rewriteKeys(under([spec], 'defs', 'domains'), (key) => key.replace(/\(.*/s, change));
}

/** Only the call itself: an argument may use a definition or a variable of the same name. */
function renameCallee(step: string, change: Rewrite): string {
  return step.replace(/^((?:[^(=]*=(?!=))?\s*)(\w+)(?=\s*\()/, (_, lead, word) => lead + change(word));
}

/** For a step that lies outside the spec, in a suite. */
export function renameInStep(step: string, renaming: Renaming): string {
  const words = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![.\w])(\w+)\.(\w+)/g;
  const renamed = step.replace(words, (text, owner?: string, member = '') => {
    if (owner === undefined) return text;
    if (owner === 'Error') return `Error.${renaming.newName('error', member)}`;
    return `${renaming.newName('type', owner)}.${renaming.newName('member', member, owner)}`;
  });
  return renameCallee(renamed, (name) => renaming.newName('operation', name));
}

export function carry(spec: Mapping, { kind, owner = '', from, to }: Rename, at: Spot, diagnostics: Diagnostics): void {
  const name: Rewrite = (text) => (text === from ? to : text);
  const inCode =
    (of?: string): Rewrite =>
    (text) =>
      text.includes(from) ? renameIn(text, { from, to, ...(of && { of }) }) : text;
  const operations = valuesOf(child(spec, 'operations'));

  if (kind === 'operation') {
    rewriteKeys(under([spec], 'operations'), name, at);
    rewrite(
      steps(spec).filter((step) => step?.kind === 'scalar'),
      (text) => renameCallee(text, name),
    );
    rewrite([...under(under(operations, 'c'), 'overrides'), ...under(operations.flatMap(checksOf), 'after')], name);
    rewrite(under(itemsOf(descend(spec, ['naming', 'exempt'])), 'operations'), name);
  } else if (kind === 'parameter') {
    const operation = descend(spec, ['operations', owner]);
    const has = (...keys: string[]) => under(under([operation], ...keys), from).some(Boolean);
    if (has('in', 'inout')) {
      rewriteOperation(operation, (text) => renameInput(text, from, to, at, diagnostics), from);
      // A `let` that hides the input has had its uses renamed too.
      rewriteKeys(under([operation, ...checksOf(operation)], 'let'), name);
    }
    if (has('out', 'inout')) rewriteOperation(operation, inCode('out'));
    const checks = checksOf(operation);
    rewriteKeys([...under([operation], 'in', 'inout', 'out'), ...under(checks, 'given', 'with', 'returns')], name);
    const hints = under(values(under([operation], 'in', 'inout', 'out')), 'c');
    rewrite([...under(checks, 'creates', 'adopts'), descend(operation, ['c', 'order'])], name);
    rewrite(under(hints, 'length', 'offset', 'validIf'), name);
    rewrite(under(hints, 'field'), (text) => text.replace(/^\w+/, name));
  } else if (kind === 'type') {
    const inType: Rewrite = (text) => text.replace(/\w+\b(?!\s*[:(])/g, name);
    rewriteKeys(under([spec], 'handles', 'enums', 'structs'), name, at);
    rewriteTypes(spec, inType);
    // A domain with a struct's name is its default domain.
    rewriteKeys(under([spec], 'domains'), name);
    rewrite([child(spec, 'instance'), descend(spec, ['c', 'typedefs']), ...under(operations, 'owner')], name);
    rewrite(under(values(under([spec], 'handles')), 'extends', 'belongsTo'), name);
    const typeHints = under(values(under([spec], 'handles', 'structs')), 'c');
    const parameterHints = under(values(under(operations, 'in', 'inout', 'out')), 'c');
    rewrite(under([...typeHints, ...values(under(typeHints, 'fields')), ...parameterHints], 'struct'), name);
    rewriteExpressions(spec, inCode());
  } else if (kind === 'member') {
    const declared = descend(spec, ['enums', owner]);
    const members = child(declared, 'members') ?? declared;
    if (members?.kind === 'list')
      rewrite(
        members.items.map((item) => child(item, 'name') ?? item),
        name,
      );
    else rewriteKeys([members], name, at);
    rewriteExpressions(spec, inCode(owner));
  } else if (kind === 'field') {
    carryField(spec, owner, from, to, at, diagnostics);
  } else if (kind === 'error') {
    rewriteKeys(under([spec], 'errors'), name, at);
    rewrite([child(spec, 'unsupported'), ...under(under([spec, ...operations], 'c'), 'error')], name);
    rewrite([...under(operations, 'throws'), ...under(operations.flatMap(checksOf), 'fails', 'mayFail')], name);
    rewrite(under(values(under([spec], 'errors')), 'extends'), name);
    rewriteExpressions(spec, inCode('Error'));
  } else {
    rewriteKeys(under([spec], 'requirements'), name, at);
    rewrite(under(citations(spec), 'id'), name);
  }
}

/**
 * Expressions are renamed by syntax, so the model's own records follow suit. Where another struct has such a field,
 * syntax cannot tell whose an expression means.
 */
function carryField(spec: Mapping, owner: string, from: string, to: string, at: Spot, diagnostics: Diagnostics): void {
  const struct = descend(spec, ['structs', owner]);
  const name: Rewrite = (text) => (text === from ? to : text);
  rewriteKeys([child(struct, 'fields'), descend(struct, ['c', 'fields'])], name, at);
  const [rival] = entriesOf(child(spec, 'structs')).find(([, { value }]) => descend(value, ['fields', from])) ?? [];
  if (!rival) rewriteTypes(spec, (text) => text.replace(/(?<=\{[^()]*)\b\w+(?=\s*:)/g, name));
  rewriteExpressions(spec, (text) => {
    const renamed = renameField(text, from, to);
    if (!rival || renamed === text) return renamed;
    const message = `an expression uses \`${from}\`, which is a field of both ${owner} and ${rival}`;
    diagnostics.report(at, 'bad-change', message, 'Rename it in the spec, and list the old name under `formerly`.');
    return text;
  });
}

/** Afterwards the new name has to be free exactly where the old one was. */
function renameInput(text: string, from: string, to: string, at: Spot, diagnostics: Diagnostics): string {
  const renamed = renameIn(text, { from, to, variable: true });
  const marked = (code: string, name: string) => renameIn(code, { from: name, to: '$', variable: true });
  if (marked(renamed, to) !== marked(text, from)) {
    const message = `\`${to}\` means something else in this operation's expressions`;
    diagnostics.report(at, 'bad-change', message, 'Choose another name, or the rename would change what they say.');
  }
  return renamed;
}
