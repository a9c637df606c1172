/** The expression compiler's entry points. */
export { compileDefinitions } from './definitions.ts';
export { compileExpression } from './expression.ts';
export { parseType } from './parse-type.ts';
export { renameIn, rewriteTarget } from './rename.ts';
export { compileCall } from './script-line.ts';
export { assignable, typeText } from './types.ts';
export { compileUpdate } from './update.ts';
