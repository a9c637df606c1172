/**
 * The type checker, on the files and on a probe. The checker's API cannot give a generic its type arguments, but it
 * can tell the type of an expression that does. So the probe holds such expressions, and grows until it has them all.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  API,
  type Checker,
  ModuleKind,
  ModuleResolutionKind,
  type Program,
  ScriptTarget,
  type Symbol as TsSymbol,
  type Type,
} from 'typescript/sync';
import { InputError } from '../../../text/input-error.ts';
import { shownPath } from '../../../text/read-text.ts';
import { visible } from '../../../text/words.ts';

/** The module, its classes, their generic methods, and those of what the methods return. */
const MOST_ROUNDS = 5;

export interface Compiler {
  checker: Checker;
  program: Program;
  /** Nothing until the next round, if the probe lacks the expression. */
  typeOf(expression: string): Type | undefined;
  /** Whether JavaScript, the DOM or Node declares it. */
  isBuiltIn(symbol: TsSymbol | undefined): boolean;
}

const foldersAbove = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersAbove(dirname(folder))];

function refuseBrokenSyntax(program: Program, files: string[]): void {
  const lines = program.getSyntacticDiagnostics(files).map(({ fileName = '', startPosition: at, text }) => {
    const place = at ? `:${at.line + 1}:${at.character + 1}` : '';
    return visible(`${shownPath(fileName)}${place}: error: ${text}`);
  });
  if (lines.length > 0) throw new InputError(lines.slice(0, 10).join('\n'));
}

/** Gives what `read` gives in the first round in which it asks for no new expression. */
export function withCompiler<T>(files: string[], read: (compiler: Compiler) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'plumbline-'));
  const api = new API();
  const options = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    target: ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
    typeRoots: foldersAbove(dirname(files[0] ?? '.')).map((above) => join(above, 'node_modules/@types')),
  };
  const wanted = new Set<string>();
  try {
    for (let round = 1; ; round++) {
      const known = [...wanted];
      const probe = join(folder, `probe${round}.ts`);
      writeFileSync(probe, `${known.map((text, at) => `export const p${at} = ${text};\n`).join('')}export {};\n`);
      const program = api.createProgram([...files, probe], options);
      if (round === 1) refuseBrokenSyntax(program, files);
      const { checker } = program.getProject();
      const module = checker.getSymbolOfSourceFile(probe) as TsSymbol;
      const result = read({
        checker,
        program,
        typeOf(expression) {
          wanted.add(expression);
          const symbol = checker.getMemberInModuleExports(module, `p${known.indexOf(expression)}`);
          return symbol && checker.getTypeOfSymbol(symbol);
        },
        isBuiltIn: (symbol) =>
          symbol?.declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//.test(path)) ?? false,
      });
      if (wanted.size === known.length || round === MOST_ROUNDS) return result;
    }
  } finally {
    api.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
