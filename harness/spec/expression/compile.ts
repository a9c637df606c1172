/** The expression compiler's entry points. */
import type { Definition, Expression, Operation, ScriptStep, Type, Update } from '../spec.ts';
import type { Checked, Declarations, DefinitionSource, Scope, Variable } from './scope.ts';

export declare function parseType(text: string, types: Declarations): Checked<Type>;
export declare function typeText(type: Type): string;
export declare function assignable(from: Type, to: Type, types: Declarations): boolean;
export declare function compileExpression(text: string, scope: Scope, expected?: Type | Type[]): Checked<Expression>;
export declare function compileUpdate(path: string, value: string, scope: Scope): Checked<Update>;
export declare function compileDefinitions(
  sources: readonly DefinitionSource[],
  scope: Omit<Scope, 'definitions'>,
): (Checked<Definition> & { name: string })[];
export declare function compileCall(
  text: string,
  scope: Scope,
  operations: readonly Pick<Operation, 'name' | 'inputs' | 'outputs' | 'onInstance'>[],
  options?: { withoutInstance?: boolean },
): Checked<{ step: Extract<ScriptStep, { kind: 'call' }>; variables: Variable[] }>;
export declare function renameIn(text: string, rename: { from: string; to: string; of?: string }): string;
