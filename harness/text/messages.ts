/** Every diagnostic, by code. A message says what is wrong; its hint says what to do. */
import { limits } from './limits.ts';
import { suggest } from './suggest.ts';

export interface Message {
  message: string;
  hint?: string | undefined;
  severity?: 'warning';
}

const say = (message: string, hint?: string): Message => ({ message, hint });
const warn = (message: string, hint?: string): Message => ({ message, hint, severity: 'warning' });

export const messages = {
  'yaml-syntax': say,
  'yaml-tag': (tag: string) =>
    say(`YAML reads \`${tag}\` as a tag`, 'Put the whole value in quotes when it starts with `!`.'),
  'yaml-space': (what: string) => say(`this is ${what}`, 'YAML indents and separates with plain spaces only.'),
  'curly-quotes': () => say('curly quotes do not quote anything here', `Use straight ones: " or '.`),
  'duplicate-key': (key: string, first: string) => say(`\`${key}\` is given twice`, `The first is at ${first}.`),
  'too-deep': () => say(`this is nested more than ${limits.nesting} levels deep`),
  'too-many-aliases': () => say(`the aliases of this file stand for more than ${limits.aliasedValues} values`),
  'unknown-key': (key: string, hint?: string) => say(`unknown key \`${key}\``, hint),
  'missing-key': (key: string) => say(`\`${key}\` is missing`),
  'wrong-kind': (expected: string, found: string, hint?: string) => say(`expected ${expected}, found ${found}`, hint),
  'bad-value': say,

  'unreadable-file': say,
  'file-cycle': (chain: string[]) => say(`these files lead back to themselves: ${chain.join(' -> ')}`),
  'file-depth': () => say(`\`include\` and \`base\` lead more than ${limits.fileDepth} files deep`),
  'template-variable': (name: string, known: string[]) =>
    say(`a row of \`for\` has no \`${name}\``, suggest(name, known)),
  'template-size': () =>
    say(`the templates make more than ${limits.templateValues} values or ${limits.templateCharacters} characters`),

  'duplicate-name': (what: string, name: string, first: string) =>
    say(`${what} \`${name}\` is declared twice`, `The first is at ${first}.`),
  'unknown-name': (what: string, name: string, known: Iterable<string>) =>
    say(`there is no ${what} \`${name}\``, suggest(name, known)),
  'reserved-name': (name: string, why: string) => say(`\`${name}\` cannot be a name here: ${why}`),
  'bad-type': say,
  'bad-expression': say,
  'bad-step': say,
  'type-cycle': (chain: string[]) => say(`\`${chain[0]}\` depends on itself: ${chain.join(' -> ')}`),
  'incomplete-requirement': (id: string, keys: string[]) =>
    say(
      `requirement \`${id}\` lacks ${keys.map((key) => `\`${key}\``).join(' and ')}`,
      'Give `level`, `says` and `source` to declare it, or the `id` alone to cite one that is declared elsewhere.',
    ),
  contradiction: say,
  'native-form': say,
  'unreachable-case': (first: string) =>
    warn('this case is never reached', `The case at ${first} has no \`when\`, so it takes every call.`),
  'shared-code': (name: string, other: string) =>
    warn(`\`${name}\` has the code of \`${other}\``, 'A native library cannot tell the caller which it means.'),
  'unseen-state': (name: string) =>
    warn(
      `\`${name}\` is written, and no answer depends on it`,
      'A target could skip those changes and conform. Let some `returns` or `ensures` read it, or remove it.',
    ),
  'unused-requirement': (id: string) => warn(`nothing checks requirement \`${id}\``, 'Cite it from a case.'),

  'bad-change': say,
  'no-such-part': (path: string, part: string, known: string[]) =>
    say(`\`${path}\` does not exist in the spec that this changes`, suggest(part, known)),
  'near-miss': (path: string, meant: string) =>
    warn(`\`${path}\` does not exist, so \`set\` creates it`, `Did you mean \`${meant}\`? If not, use \`add\`.`),
  'version-drift': (version: string, base: string, change: string, hint: string) =>
    warn(`version ${version} has changed along with ${base}: ${change}`, hint),
  'name-taken': (what: string, name: string, first: string) =>
    say(`the name \`${name}\` is taken by the ${what} at ${first}`, 'To swap two names, put both in one `rename`.'),

  'bad-suite': say,
  'no-baseline': () => warn('this baseline does not exist', '`plumbline run --update-baseline` makes it.'),

  'bad-interface': say,
  'left-out': warn,
  'code-page': warn,

  'unpaired-verb': warn,
  'stale-exemption': (operation: string) => warn(`\`${operation}\` needs no exemption from the naming rules`),
  'name-too-long': (name: string, limit: number) =>
    warn(`\`${name}\` has ${name.length} characters, and the limit is ${limit}`),
  'reserved-word': (name: string) => warn(`\`${name}\` is a reserved word`),
  'c-keyword': (name: string) =>
    warn(`\`${name}\` is reserved in C or C++, so the header may not compile`, 'Rename it, or set `c: { prefix }`.'),
  'name-collision': say,
} satisfies Record<string, (...args: never[]) => Message>;

export type Code = keyof typeof messages;
