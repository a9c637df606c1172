/** What the calls of one C program share: its functions, structs and handle variables. */

import {
  argumentType,
  declaration,
  type Literals,
  memberDeclaration,
  safeName,
  stringLiteral,
  typeName,
} from '../../bindings/c/c-text.ts';
import type { CType } from '../../bindings/conventions/c-type.ts';
import type { Signature } from '../../bindings/conventions/convention.ts';
import { conventionOf } from '../../bindings/conventions/signature.ts';
import type { Spec } from '../../spec/spec.ts';
import { SuppliedCallbacks } from './callbacks.ts';
import { HELPER_NAMES } from './helpers.ts';

export interface HandleVariable {
  name: string;
  variable: string;
  /** The type as which it last came back. */
  type: CType;
}

export class Program {
  readonly handles = new Map<string, HandleVariable>();
  /** Names whose values may by now be those of other objects. */
  readonly retired = new Set<string>();
  readonly callbacks = new SuppliedCallbacks(this);
  private readonly structs = new Map<string, string>();
  /** The members of `lib`, by their declaration, with the statement that fills each in. */
  private readonly functions = new Map<string, { member: string; declared: string; found: string }>();
  private readonly handleNames: Set<string>;
  readonly spec: Spec;

  constructor(spec: Spec, handleNames: string[]) {
    this.spec = spec;
    this.handleNames = new Set(handleNames.map((name) => this.variable(name)));
  }

  variable = (handle: string): string => {
    const name = safeName(handle);
    return HELPER_NAMES.includes(name) ? `${name}_` : name;
  };

  /** For values whose arrays go into room that the helper `make` gives. */
  literals(name = '', make = 'lasting', onHeap = true): Literals {
    const room = (contents: string) => `${make}(${stringLiteral(name)}, ${contents})`;
    return { spec: this.spec, variable: this.variable, onHeap, room, callback: this.callbacks.pointer };
  }

  /** Hands out the names of one call's own variables. */
  locals(): (name: string) => string {
    const used = new Set([...HELPER_NAMES, ...this.handleNames]);
    return (wanted) => {
      let name = safeName(wanted);
      while (used.has(name)) name += '_';
      used.add(name);
      return name;
    };
  }

  declareType(type: CType): void {
    if (type.kind !== 'struct') return;
    for (const field of type.fields) this.declareType(field.type.raw?.element ?? field.type);
    const fields = type.fields.map((field) => `${memberDeclaration(field.type, safeName(field.name), typeName)};`);
    this.structs.set(typeName(type), `${typeName(type)} { ${fields.join(' ')} };`);
  }

  /** An `optional` function that the library lacks is NULL. */
  member(symbol: string, result: string, parameters: string[], optional = false): string {
    const key = `${result} ${symbol}(${parameters})`;
    if (!this.functions.has(key)) {
      let member = safeName(symbol);
      while ([...this.functions.values()].some((other) => other.member === member)) member += '_';
      const spellings = stringLiteral(conventionOf(this.spec).spellings(symbol).join(' '));
      this.functions.set(key, {
        member,
        declared: `${declaration(result, `(*${member})`)}(${parameters.join(', ') || 'void'});`,
        found: `*(void **)&lib.${member} = ${optional ? 'lookup' : 'find'}(${spellings});`,
      });
    }
    return `lib.${this.functions.get(key)?.member}`;
  }

  /** The expression for an operation's function. `self` is its first argument. */
  callee(signature: Signature, self: string | undefined, optional: boolean): string {
    const result = signature.returns ? argumentType(signature.returns) : 'void';
    const parameters = signature.arguments.map(argumentType);
    if (signature.slot === undefined) return this.member(signature.symbol, result, parameters, optional);
    return `((${result} (*)(${parameters.join(', ')}))(*(void ***)${self})[${signature.slot}])`;
  }

  declarations(): string {
    const functions = [...this.functions.values()];
    const byType = new Map<string, string[]>();
    for (const { type, variable } of this.handles.values()) {
      byType.set(typeName(type), [...(byType.get(typeName(type)) ?? []), variable]);
    }
    return [
      ...this.structs.values(),
      `/* The library's functions. */\nstatic struct {\n${functions.map(({ declared }) => `  ${declared}\n`).join('')}} lib;`,
      ...[...byType].map(([type, variables]) => `static ${type} ${variables.join(', ')};`),
      ...this.callbacks.definitions(),
    ].join('\n\n');
  }

  /** The statements that fill in `lib`. */
  lookups(): string[] {
    return [...this.functions.values()].map(({ found }) => found);
  }
}
