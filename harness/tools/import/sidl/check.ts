/** The rules of SIDL that its grammar does not express, beside those of inheritance. */
import type { Diagnostics } from '../../../text/diagnostics.ts';
import { limits } from '../../../text/limits.ts';
import { checkUnique, stop, structSize } from '../problems.ts';
import { integerValue } from '../tokens.ts';
import type { Hierarchy } from './hierarchy.ts';
import {
  type Argument,
  type Declaration,
  type Field,
  isObjectType,
  type Method,
  type Name,
  namedIn,
  namesIn,
  type ObjectType,
  type Term,
} from './syntax.ts';

const RAW_ELEMENTS = ['char', 'int', 'long', 'float', 'double', 'fcomplex', 'dcomplex'];

function isExtent(term: Term): boolean {
  if (term.kind === 'binary') return /^[-+*/]$/.test(term.operator) && isExtent(term.left) && isExtent(term.right);
  if (term.kind === 'unary') return /^[-+]$/.test(term.operator) && isExtent(term.operand);
  return term.kind === 'name' || (term.kind === 'number' && integerValue(term.text) !== undefined);
}

export function checkDeclaration(declaration: Declaration, hierarchy: Hierarchy, diagnostics: Diagnostics): void {
  const { library } = hierarchy;
  const report = ({ at }: Pick<Name, 'at'>, message: string, hint?: string): void =>
    diagnostics.report(at, 'bad-interface', message, hint);

  const unique = (what: string, items: { name: Name }[]): void => checkUnique(what, items, diagnostics);

  function checkType(type: Field['type'] | undefined): void {
    const name = namedIn(type);
    const found = name && library.find(name, declaration);
    if (name && found?.kind === 'struct' && type?.kind === 'array') report(name, 'an array cannot hold structs');
  }

  function checkFields(what: string, fields: (Field & Partial<Argument>)[]): void {
    unique(what, fields);
    for (const { name, type, mode } of fields) {
      checkType(type);
      if (type.kind !== 'rarray') continue;
      if (mode === 'out') report(name, 'a raw array can be `in` or `inout`, but not `out`');
      if (!RAW_ELEMENTS.includes(type.element.name.text)) report(type.element.name, 'a raw array holds only numbers');
      if (type.extents.length !== type.rank) {
        report(name, `\`${name.text}\` has rank ${type.rank}, so it needs as many extents, not ${type.extents.length}`);
      }
      for (const extent of type.extents) {
        if (!isExtent(extent)) report(extent, 'an extent is made of integers, names and + - * /');
      }
      for (const used of type.extents.flatMap(namesIn)) {
        const other = fields.find((field) => field.name.text === used.text);
        const isInteger = other?.type.kind === 'primitive' && /^(int|long)$/.test(other.type.name.text);
        if (!isInteger || (other.mode ?? 'in') !== 'in') {
          report(
            used,
            `the extent \`${used.text}\` has to be ${mode ? 'an `in` argument' : 'a field'} of type int or long`,
          );
        }
      }
    }
  }

  function checkMethod(owner: ObjectType, { name, modifiers, returns, args, throws }: Method): void {
    const dispatch = modifiers.filter((modifier) => ['static', 'abstract', 'final'].includes(modifier));
    if (name.text === 'getURL') report(name, 'a method cannot be called `getURL`', 'Every object has a built-in one.');
    if (dispatch.length > 1) report(name, `a method cannot be both ${dispatch.join(' and ')}`);
    if (owner.kind === 'interface' && dispatch.some((modifier) => modifier !== 'abstract')) {
      report(name, `a method of an interface cannot be ${dispatch[0]}`);
    }
    if (modifiers.includes('oneway') && (returns || args.some(({ mode }) => mode !== 'in'))) {
      report(name, 'a `oneway` method has no result and only `in` arguments');
    }
    checkType(returns);
    checkFields('argument', args);
    for (const thrown of throws) {
      const found = library.find(thrown, owner);
      if (found && !(isObjectType(found) && hierarchy.isException(found))) {
        report(
          thrown,
          `\`${thrown.text}\` is not an exception`,
          'An exception extends sidl.SIDLException or sidl.BaseException.',
        );
      }
    }
  }

  const sizes = new Map<Declaration, number>();
  function checkNesting(struct: Declaration | undefined, path: Declaration[]): number {
    if (struct?.kind !== 'struct') return 0;
    if (path.includes(struct)) stop(struct.name.at, `the struct \`${struct.name.text}\` contains itself`);
    if (path.length > limits.nesting) stop(struct.name.at, `structs are nested more than ${limits.nesting} deep`);
    const inner = ({ type }: Field): number =>
      type.kind === 'named' ? checkNesting(library.find(type.name, struct), [...path, struct]) : 0;
    const size = sizes.get(struct) ?? structSize(struct.name, struct.fields.map(inner));
    sizes.set(struct, size);
    return size;
  }

  if (declaration.kind === 'enum') {
    unique('member', declaration.members);
    const valued = declaration.members.filter(({ value }) => value !== undefined);
    unique(
      'the value',
      valued.map(({ name, value }) => ({ name: { at: name.at, text: String(value) } })),
    );
  } else if (declaration.kind === 'struct') {
    checkFields('field', declaration.fields);
    checkNesting(declaration, []);
  } else {
    hierarchy.of(declaration);
    unique('method', declaration.methods);
    for (const method of declaration.methods) checkMethod(declaration, method);
  }
}
