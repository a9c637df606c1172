/** Compiles one TypeScript file to JavaScript in which each statement is on its old line, as a finding names it. */
import { createRequire, SourceMap } from 'node:module';
import { basename } from 'node:path';
import type { Token } from 'acorn';
import { onOldLines } from './old-lines.ts';

/** The compiler's options that change what a class does. */
export interface Dialect {
  experimentalDecorators: boolean;
  emitDecoratorMetadata: boolean;
  verbatimModuleSyntax: boolean;
  useDefineForClassFields: boolean;
}

// Most modules need neither package, and a transform cannot wait for an import.
const require = createRequire(import.meta.url);

function tokensOf(code: string): Token[] {
  const { parse }: typeof import('acorn') = require('acorn');
  const tokens: Token[] = [];
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true, onToken: tokens });
  return tokens;
}

export function compile(source: string, file: string, dialect: Dialect): string {
  const { API, ModuleKind, ScriptTarget }: typeof import('typescript/sync') = require('typescript/sync');
  const emit = { target: ScriptTarget.ES2022, module: ModuleKind.Preserve, removeComments: true, sourceMap: true };
  const api = new API();
  try {
    const { outputText, sourceMapText, diagnostics } = api.transpileModule(source, {
      fileName: basename(file),
      reportDiagnostics: true,
      compilerOptions: { ...dialect, ...emit },
    });
    // The compiler guesses its way past a syntax error. jiti refuses the file, and says where.
    if (diagnostics?.length || sourceMapText === undefined) return source;
    return onOldLines(outputText, tokensOf(outputText), new SourceMap(JSON.parse(sourceMapText)));
  } finally {
    api.close();
  }
}
