/** Chooses the type arguments of generic classes and functions. */
import { type Signature, type Type, TypeFlags, type TypeParameter } from 'typescript/sync';
import { InputError } from '../../../text/input-error.ts';
import type { Compiler } from './compiler.ts';

/** A type that means the same in any file. */
const PLAIN = /^("[^"\\]*"|\b(string|number|boolean|bigint|symbol|null|undefined|void|true|false)\b|[\d\s|[\]])+$/;
const KEY = /^K([A-Z]|$)|Key/;

export class Generics {
  /** The type that each parameter got, by its name. */
  readonly chosen = new Map<string, string>();
  private readonly compiler: Compiler;
  private readonly stated: Map<string, string>;

  /** `defines` are `NAME=TYPE`. */
  constructor(compiler: Compiler, defines: string[]) {
    this.compiler = compiler;
    this.stated = new Map(
      defines.map((define) => {
        const [, name = '', type = ''] = /^(\w+)=(.+)$/.exec(define) ?? [];
        if (!PLAIN.test(type.replaceAll("'", '"')))
          throw new InputError(`--define ${define}: write NAME=TYPE with a type made of primitives, as in K=string.`);
        return [name, type];
      }),
    );
  }

  private plainText(type: Type | undefined): string | undefined {
    const members = type?.isUnionType() ? type.getTypes() : type ? [type] : [];
    const text = members.map((member) => this.compiler.checker.typeToString(member)).join(' | ');
    return PLAIN.test(text) ? text : undefined;
  }

  /** Nothing if its default is to stand. */
  private argumentFor(parameter: TypeParameter): string | undefined {
    const { checker } = this.compiler;
    const name = parameter.getSymbol()?.name ?? '';
    const stated = this.stated.get(name);
    if (stated) return stated;
    const fallback = checker.getDefaultFromTypeParameter(parameter);
    if (fallback && !(fallback.flags & (TypeFlags.Any | TypeFlags.Unknown))) return this.plainText(fallback);
    const constraint = checker.getBaseConstraintOfType(parameter);
    const candidates = [checker.getNumberType(), checker.getStringType()];
    if (KEY.test(name)) candidates.reverse();
    const fitting = candidates.find((type) => !constraint || checker.isTypeAssignableTo(type, constraint));
    const text = this.plainText(fitting ?? constraint) ?? 'any';
    this.chosen.set(name, text);
    return text;
  }

  /** As `<string, number>`. It is empty if the defaults do for all. */
  argumentsOf(signature: Signature): string {
    const texts = signature.getTypeParameters().map((parameter) => this.argumentFor(parameter));
    const given = texts.includes(undefined) ? texts.slice(0, texts.indexOf(undefined)) : texts;
    return given.length > 0 ? `<${given.join(', ')}>` : '';
  }

  /** The signatures of a function, which `expression` gives. One that is left generic has its constraints for types. */
  signaturesOf(type: Type, expression: string | undefined): Signature[] {
    return type.getCallSignatures().map((signature) => {
      const given = expression && this.argumentsOf(signature);
      const instances = given ? this.compiler.typeOf(`${expression}${given}`)?.getCallSignatures() : undefined;
      const isSame = ({ declaration }: Signature) =>
        declaration?.index === signature.declaration?.index && declaration?.path === signature.declaration?.path;
      return instances?.find(isSame) ?? signature;
    });
  }
}
