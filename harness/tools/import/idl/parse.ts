/** OMG-style IDL as PODS writes it: an argument needs no direction, and a type may be a C pointer. */
import type { Diagnostics } from '../../../text/diagnostics.ts';
import { type Doc, parseDoc } from '../doc-comment.ts';
import { stop } from '../problems.ts';
import { Cursor, integerValue, type Token } from '../tokens.ts';

export interface IdlType {
  /** For a type of several words, such as `unsigned long`, the text has them all. */
  name: Token;
  /** Stars, and brackets after the declared name. */
  pointers: number;
  element?: IdlType;
}

export interface IdlField {
  name: Token;
  type: IdlType;
}

export type IdlArgument = IdlField & { mode: 'in' | 'out' | 'inout' };
export type IdlAttribute = IdlField & { kind: 'attribute'; doc: Doc; readonly: boolean };
export type IdlMethod = IdlField & { kind: 'method'; doc: Doc; args: IdlArgument[] };
export type IdlMember = IdlAttribute | IdlMethod;

export type Definition = { name: Token; doc: Doc } & (
  | { kind: 'interface'; parents: Token[]; members: IdlMember[] }
  | { kind: 'forward' | 'native' }
  | { kind: 'typedef'; type: IdlType }
  | { kind: 'struct'; fields: IdlField[] }
  | { kind: 'enum'; members: { name: Token; value: number; doc: Doc }[] }
  | { kind: 'const'; value: number }
);

const DEFINITIONS = ['typedef', 'struct', 'enum', 'const', 'native', 'exception', 'union'];
const RESERVED = new Set([
  ...DEFINITIONS,
  ...'interface module attribute readonly in out inout raises void'.split(' '),
]);
const NUMBER_WORDS = ['unsigned', 'short', 'long', 'int', 'char', 'double'];

export function parseIdl(tokens: Token[], diagnostics: Diagnostics): Definition[] {
  const cursor = new Cursor(tokens, RESERVED);
  const definitions: Definition[] = [];
  const constants = new Map<string, number>();
  const leaveOut = ({ at }: Token, what: string): void => diagnostics.report(at, 'left-out', `${what} is left out`);

  /** Gives what lies before the next `end` outside any brackets. */
  function skipTo(end: string): Token[] {
    const skipped: Token[] = [];
    for (let depth = 0; depth > 0 || !cursor.sees(end); skipped.push(cursor.next())) {
      if (cursor.sees('(', '[', '{')) depth++;
      if (cursor.sees('') || (cursor.sees(')', ']', '}') && --depth < 0)) cursor.fail(`\`${end}\``);
    }
    return skipped;
  }

  function skipBrackets(): boolean {
    if (!cursor.take('[')) return false;
    skipTo(']');
    cursor.next();
    return true;
  }

  /** Modules do not show in C, so only the last part of a name counts. */
  function scopedName(what: string): Token {
    cursor.take('::');
    let name = cursor.name(what);
    while (cursor.take('::')) name = cursor.name('a name');
    return name;
  }

  function type(): IdlType {
    cursor.take('const');
    const name = cursor.take('void', ...NUMBER_WORDS) ?? scopedName('a type');
    let { text } = name;
    while (/^(unsigned|long|short)/.test(text) && cursor.sees(...NUMBER_WORDS)) text += ` ${cursor.next().text}`;
    const element = text === 'sequence' && cursor.expect('<') ? cursor.nested(type) : undefined;
    if (element || (/^w?string$/.test(text) && cursor.take('<'))) {
      skipTo('>');
      cursor.next();
    }
    let pointers = 0;
    while (cursor.take('*')) pointers++;
    return { name: { ...name, text }, pointers, element };
  }

  function declarator(of: IdlType, what: string): IdlField {
    const name = cursor.name(what);
    let { pointers } = of;
    while (skipBrackets()) pointers++;
    return { name, type: { ...of, pointers } };
  }

  function integer(parts: Token[]): number | undefined {
    const [, sign, text = ''] = /^\(?([-+]?)(\w+)\)?$/.exec(parts.map((part) => part.text).join('')) ?? [];
    const value = constants.get(text) ?? Number(integerValue(text.replace(/[uU]$/, '')));
    return Number.isSafeInteger(value) ? (sign === '-' ? 0 - value : value) : undefined;
  }

  function untilBrace<T>(item: () => T[]): T[] {
    const items: T[][] = [];
    cursor.expect('{');
    while (!cursor.take('}')) items.push(cursor.sees('') ? cursor.fail('`}`') : item());
    return items.flat();
  }

  function enumeration(name: Token, doc: Doc): void {
    const members = [];
    let value = 0;
    cursor.expect('{');
    do {
      const member = cursor.name("a member's name");
      if (cursor.take('='))
        value = integer(cursor.sees('-') ? [cursor.next(), cursor.next()] : [cursor.next()]) ?? Number.NaN;
      if ((value | 0) !== value) stop(member.at, `the value of \`${member.text}\` is not a 32-bit integer`);
      members.push({ name: member, value: value++, doc: parseDoc(member.doc) });
    } while (cursor.take(',') && !cursor.sees('}'));
    cursor.expect('}');
    definitions.push({ kind: 'enum', name, doc, members });
  }

  function fields(): IdlField[] {
    const of = type();
    const declared = cursor.list(() => declarator(of, "the field's name"));
    cursor.expect(';');
    return declared;
  }

  function constant(name: Token, doc: Doc): void {
    cursor.expect('=');
    const value = integer(skipTo(';'));
    if (value === undefined) leaveOut(name, `the constant ${name.text}, which is not a plain integer,`);
    else definitions.push({ kind: 'const', name, doc, value });
    if (value !== undefined) constants.set(name.text, value);
  }

  /** Anything but an interface or a module, without its semicolon. */
  function definition(doc: Doc): Token {
    const keyword = cursor.take(...DEFINITIONS) ?? cursor.fail('an interface, typedef, struct, enum, const or module');
    if (keyword.text === 'typedef') {
      const of = cursor.sees('struct', 'enum') ? { name: cursor.nested(() => definition(doc)), pointers: 0 } : type();
      for (const alias of cursor.list(() => declarator(of, "the typedef's name"))) {
        if (alias.name.text !== of.name.text) definitions.push({ kind: 'typedef', doc, ...alias });
      }
      return keyword;
    }
    if (keyword.text === 'const') type();
    const name = cursor.name(`the ${keyword.text}'s name`);
    if (keyword.text === 'enum') enumeration(name, doc);
    else if (keyword.text === 'struct') definitions.push({ kind: 'struct', name, doc, fields: untilBrace(fields) });
    else if (keyword.text === 'const') constant(name, doc);
    else {
      if (keyword.text !== 'native') skipTo(';');
      if (keyword.text !== 'native') leaveOut(name, `the ${keyword.text} ${name.text}`);
      if (keyword.text !== 'exception') definitions.push({ kind: 'native', name, doc });
    }
    return name;
  }

  function argument(): IdlArgument {
    skipBrackets();
    const mode = (cursor.take('in', 'out', 'inout')?.text ?? 'in') as IdlArgument['mode'];
    return { mode, ...declarator(type(), "the argument's name") };
  }

  /** `const T name(` is a method, and `const T name =` a constant. */
  function seesDefinition(): boolean {
    const ahead = [2, 3, 4, 5, 6].map((distance) => cursor.peek(distance).text);
    return cursor.sees('const') ? ahead.find((text) => /^[=(]$/.test(text)) === '=' : cursor.sees(...DEFINITIONS);
  }

  function member(doc: Doc): IdlMember[] {
    if (seesDefinition()) {
      definition(doc);
      return [];
    }
    const readonly = Boolean(cursor.take('readonly'));
    if (readonly ? cursor.expect('attribute') : cursor.take('attribute')) {
      const of = type();
      return cursor.list(() => ({ kind: 'attribute', readonly, doc, ...declarator(of, "the attribute's name") }));
    }
    cursor.take('oneway');
    const result = type();
    const name = cursor.name("the method's name");
    cursor.expect('(');
    if (cursor.peek(1).text === ')') cursor.take('void');
    const args = cursor.sees(')') ? [] : cursor.list(argument);
    if (!cursor.take(')')) cursor.fail('`,` or `)`');
    return [{ kind: 'method', name, type: result, args, doc }];
  }

  /** Reads the doc comment, and skips annotations such as `[uuid(...)]`. */
  function lead(): Doc {
    const { doc } = cursor.peek();
    skipBrackets();
    return parseDoc(cursor.peek().doc ?? doc);
  }

  function members(): IdlMember[] {
    const found = member(lead());
    const clause = cursor.take('raises', 'getraises', 'setraises', 'context');
    if (clause && skipTo(';')) leaveOut(clause, `\`${clause.text}\`, which a PODS call has no means for,`);
    cursor.expect(';');
    return found;
  }

  function topLevel(): never[] {
    const doc = lead();
    if (cursor.take('module')) {
      cursor.name("the module's name");
      cursor.nested(() => untilBrace(topLevel));
    } else if (cursor.take('interface')) {
      const name = cursor.name("the interface's name");
      if (cursor.sees(';')) definitions.push({ kind: 'forward', name, doc });
      else {
        const parents = cursor.take(':') ? cursor.list(() => scopedName('an interface')) : [];
        definitions.push({ kind: 'interface', name, doc, parents, members: untilBrace(members) });
      }
    } else {
      definition(doc);
    }
    if (cursor.peek(-1).text === '}') cursor.take(';');
    else cursor.expect(';');
    return [];
  }

  do topLevel();
  while (!cursor.sees(''));
  return definitions;
}
