/** TypeScript that keeps old callers and old implementations working with the new bindings. */
import { type GeneratedFile, generatedNotice } from '../../../bindings/generated-file.ts';
import { comment, key, namesOf, quote } from '../../../bindings/typescript/names.ts';
import { typeScriptPath } from '../../../bindings/typescript.ts';
import { errorAliases } from '../../../targets/module/error-aliases.ts';
import type { Sides } from '../../diff/change.ts';
import { callableOperations } from '../../diff/operations.ts';
import { aliasedType, fieldAliases } from './typescript-fields.ts';

const deprecated = (replacement: string, indent = '') => comment([`@deprecated Use ${replacement}.`], indent);

/** A declaration here hides the one of that name in `export *`. */
function typeAliases({ old, next, renaming }: Sides): string[] {
  const [before, after] = [namesOf(old), namesOf(next)];
  const inUse = new Set([...after.types.values(), ...after.errors.values()]);
  const types = [...before.types].flatMap(([name, from]) => {
    const to = after.types.get(renaming.newName('type', name));
    const members = Object.entries(renaming.of('member', name));
    const kept = next.enums.find((each) => each.name === renaming.newName('type', name))?.members;
    if (!to || (from === to ? members.length === 0 : inUse.has(from))) return [];
    const note = from === to ? '' : deprecated(to);
    const type = `${note}export type ${from} = bindings.${to};`;
    if (!kept) return [type];
    const body = members
      .filter(([member]) => !kept.some((each) => each.name === member))
      .map(([member, now]) => `${deprecated(now, '  ')}  ${key(member)}: bindings.${to}[${quote(now)}],\n`);
    return [`${note}export const ${from} = {\n  ...bindings.${to},\n${body.join('')}} as const;\n${type}`];
  });
  const errors = [...before.errors].flatMap(([name, from]) => {
    const to = after.errors.get(renaming.newName('error', name));
    if (!to || inUse.has(from)) return [];
    return [
      `${deprecated(to)}export const ${from} = bindings.${to};\n${deprecated(to)}export type ${from} = bindings.${to};`,
    ];
  });
  return [...types, ...errors];
}

const table = (pairs: [string, string][]) =>
  `new Map<string, string>([${pairs.map((pair) => `\n  [${pair.map(quote).join(', ')}],`).join('')}\n])`;

const literal = (value: unknown): string => (typeof value === 'string' ? quote(value) : String(Number(value)));

/** What is thrown is matched as a run matches it, against the old spec's errors. */
function refusal({ old, renaming }: Sides): string {
  const rows = [...errorAliases(old)].map(([alias, name]) => `\n  [${literal(alias)}, ${quote(name)}],`);
  return `const oldErrors = new Map<unknown, string>([${rows.join('')}\n]);

const newErrors = ${table(Object.entries(renaming.of('error')))};

function refuse(thrown: unknown): never {
  const error = Object(thrown);
  const ownName = (it: object): unknown => Object.getOwnPropertyDescriptor(it, 'name')?.value;
  const clues = [error.code, ownName(error)];
  for (let type = Object.getPrototypeOf(error); type; type = Object.getPrototypeOf(type)) {
    clues.push(type.constructor?.name, ownName(type));
  }
  const code = newErrors.get(oldErrors.get(clues.find((clue) => oldErrors.has(clue))) ?? '');
  throw code === undefined ? thrown : new bindings.SpecError(code, error.message);
}`;
}

export function typeScriptAliases(sides: Sides): GeneratedFile {
  const { next, renaming } = sides;
  const callable = callableOperations(sides);
  const renamed = Object.entries(renaming.of('operation')).filter(([, to]) => callable.includes(to));
  const free = renamed.filter(([from]) => !next.operations.some(({ name }) => name === from));
  const members = next.operations.flatMap((operation) => {
    const type = aliasedType(operation, sides);
    const [old] = free.find(([, to]) => to === operation.name) ?? [];
    return [
      ...(old ? [`${deprecated(operation.name, '  ')}  ${key(old)}: ${type};\n`] : []),
      ...(type.startsWith('Client') ? [] : [`  ${key(operation.name)}: ${type};\n`]),
    ];
  });
  const from = quote(`./${typeScriptPath(next).replace(/\.ts$/, '.js')}`);
  const sections = [
    comment([generatedNotice(next), 'The bindings, and beside them the names that they used to have.']).trimEnd(),
    `import * as bindings from ${from};\n\nexport * from ${from};`,
    ...typeAliases(sides),
    fieldAliases(sides),
    `export interface OldNames<Client extends bindings.Client | bindings.AsyncClient> {
${members.join('')}}`,
    `/** For a caller that has not moved yet: the same client, with the old names too. */
export function withOldNames<Client extends bindings.Client | bindings.AsyncClient>(client: Client): OldNames<Client> & Client {
  const both = Object({ ...client });
  for (const name of shapes.keys()) both[name] = bridged(name, both[name]);
${free.map(([old, to]) => `  both[${quote(old)}] = both[${quote(to)}];\n`).join('')}  return both;
}`,
    `const oldOperations = ${table(renamed.map(([old, to]) => [to, old]))};`,
    refusal(sides),
    `/** For an implementation that has not moved yet: the same one, under the new names of operations and errors. */
export function fromOldNames(implementation: object): Partial<bindings.Implementation> {
  const renamed = Object.create(null);
  for (const name of bindings.operations) {
    const invoke = Object(implementation)[oldOperations.get(name) ?? name];
    if (typeof invoke !== 'function') continue;
    renamed[name] = bridged(name, (...args) => {
      try {
        const result = invoke.apply(implementation, args);
        return result instanceof Promise ? result.catch(refuse) : result;
      } catch (thrown) {
        return refuse(thrown);
      }
    });
  }
  return renamed;
}`,
  ];
  return {
    path: typeScriptPath(next).replace(/\.ts$/, '-aliases.ts'),
    role: 'migration',
    text: `${sections.join('\n\n')}\n`,
  };
}
