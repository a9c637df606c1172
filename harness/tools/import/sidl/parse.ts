/** The grammar of Babel 2. Words such as `order` and `version`, which older files use as names, are allowed as such. */
import type { Source } from '../../../text/source.ts';
import { parseDoc } from '../doc-comment.ts';
import { stop } from '../problems.ts';
import { Cursor, integerValue, tokenize } from '../tokens.ts';
import { parseField, parseMethod, parseModifiers, parseName, parseScopedName } from './parse-method.ts';
import { parseClauses } from './parse-term.ts';
import { type Declaration, type Declared, type ObjectType, type Package, PRIMITIVES, type SidlFile } from './syntax.ts';

const SYMBOLS = /%attrib|<<<|>>>|\*\*|[=!<>]=|[-+*/%&|^~<>=(){}[\];:,.]/y;
const RESERVED = new Set([
  ...PRIMITIVES,
  ...'void array rarray class enum struct interface package import abstract final static'.split(' '),
  ...'extends implements throws in out inout'.split(' '),
]);

function parseVersion(cursor: Cursor): string | undefined {
  if (!cursor.take('version')) return undefined;
  return /^\d+(\.\d+)*$/.test(cursor.peek().text) ? cursor.next().text : cursor.fail('a version such as 1.0');
}

function parseInteger(cursor: Cursor): number {
  const sign = cursor.take('-', '+')?.text === '-' ? -1n : 1n;
  const value = sign * (integerValue(cursor.peek().text) ?? cursor.fail('an integer'));
  const { at } = cursor.next();
  return BigInt.asIntN(32, value) === value ? Number(value) : stop(at, `${value} does not fit in 32 bits`);
}

function parseEnum(cursor: Cursor, declared: Declared): Declaration {
  cursor.expect('{');
  const members = [];
  do {
    const doc = parseDoc(cursor.peek().doc);
    const name = parseName(cursor, "a member's name");
    members.push({ name, doc, value: cursor.take('=') && parseInteger(cursor) });
  } while (cursor.take(',') && !cursor.sees('}'));
  if (!cursor.take('}')) cursor.fail('`,` or `}`');
  return { ...declared, kind: 'enum', members };
}

function untilBrace<T>(cursor: Cursor, item: () => T): T[] {
  const items: T[] = [];
  while (!cursor.take('}')) items.push(cursor.peek().kind === 'end' ? cursor.fail('`}`') : item());
  return items;
}

function parseStruct(cursor: Cursor, declared: Declared): Declaration {
  cursor.expect('{');
  const fields = untilBrace(cursor, () => {
    const field = parseField(cursor, "the field's name");
    cursor.expect(';');
    return field;
  });
  return { ...declared, kind: 'struct', fields };
}

function parseObjectType(cursor: Cursor, declared: Declared, kind: ObjectType['kind'], abstract: boolean): ObjectType {
  const names = () => cursor.list(() => parseScopedName(cursor, 'a type'));
  const parents = cursor.take('extends') ? names() : [];
  if (kind === 'class' && parents[1]) {
    stop(parents[1].at, 'a class extends one class at most', 'Interfaces come after `implements`.');
  }
  const interfaces: Pick<ObjectType, 'implements' | 'implementsAll'> = { implements: [], implementsAll: [] };
  while (kind === 'class' && cursor.sees('implements', 'implements-all')) {
    const key = cursor.next().text === 'implements' ? 'implements' : 'implementsAll';
    interfaces[key] = interfaces[key].concat(names());
  }
  cursor.expect('{');
  const invariants = parseClauses(cursor, 'invariant');
  const methods = untilBrace(cursor, () => parseMethod(cursor));
  return { ...declared, kind, abstract, extends: parents, ...interfaces, invariants, methods };
}

function misplaced(cursor: Cursor): string | undefined {
  if (cursor.sees('require', 'import'))
    return 'A file has its `require`s first, then its `import`s, then its packages.';
  return cursor.sees('version') ? 'The version follows the name: `package name version 1.0 { ... }`.' : undefined;
}

function parseDeclaration(cursor: Cursor, file: SidlFile, outer?: Package): void {
  const doc = parseDoc(cursor.peek().doc);
  const modifiers = parseModifiers(cursor, ['final', 'abstract']);
  const { text: kind } =
    cursor.take('package', 'class', 'interface', 'enum', 'struct') ??
    cursor.fail(outer ? 'a package, class, interface, enum or struct' : 'a package', misplaced(cursor));
  const name = parseName(cursor, `the ${kind}'s name`);
  if (name.text.includes('_') && kind !== 'enum' && kind !== 'struct') {
    stop(name.at, `the name of the ${kind} \`${name.text}\` cannot hold an underscore`, 'C names are joined by them.');
  }
  const fullName = outer ? `${outer.fullName}.${name.text}` : name.text;
  if (kind === 'package') {
    const inner = { name, fullName, version: parseVersion(cursor) ?? outer?.version, doc };
    file.packages.push(inner);
    cursor.expect('{');
    cursor.nested(() => untilBrace(cursor, () => parseDeclaration(cursor, file, inner)));
  } else {
    if (outer?.version === undefined) {
      const hint = `Write \`package ${outer?.name.text ?? 'name'} version 1.0 { ... }\` around it.`;
      stop(name.at, `the ${kind} \`${name.text}\` is not inside a package that has a version`, hint);
    }
    const declared = { name, package: outer.fullName, fullName, doc, file };
    if (kind === 'enum') file.declarations.push(parseEnum(cursor, declared));
    else if (kind === 'struct') file.declarations.push(parseStruct(cursor, declared));
    else {
      const abstract = kind === 'class' && modifiers.includes('abstract');
      file.declarations.push(parseObjectType(cursor, declared, kind as ObjectType['kind'], abstract));
    }
  }
  cursor.take(';');
}

export function parseSidl(source: Source): SidlFile {
  const cursor = new Cursor(tokenize(source, SYMBOLS), RESERVED);
  const file: SidlFile = { source, dependencies: [], packages: [], declarations: [] };
  for (const kind of ['require', 'import'] as const) {
    while (cursor.take(kind)) {
      const { text, at } = parseScopedName(cursor, 'a package');
      const version = parseVersion(cursor);
      if (kind === 'require' && version === undefined) cursor.fail('`version`');
      file.dependencies.push({ kind, name: { text: text.replace(/^\./, ''), at }, version });
      cursor.expect(';');
    }
  }
  do parseDeclaration(cursor, file);
  while (cursor.peek().kind !== 'end');
  return file;
}
