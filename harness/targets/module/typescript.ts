/** Loads TypeScript so that it means what its project's compiler would make of it. */
import { getTsconfig, type TsConfigJson } from 'get-tsconfig';
import { createJiti, type TransformOptions } from 'jiti';
import { compile, type Dialect } from './compile.ts';

/** An `@` that starts a word, on a line that is no comment. One in a string only costs time. */
const DECORATOR = /^(?!\s*(\*|\/[*/]))(.*[\s(,{;])?@[\w$(]/m;
/** Up to these, a class's fields are assigned after its parameter properties, and not defined before them. */
const ASSIGNING_TARGETS = /^es(3|5|6|201\d|202[01])$/i;

function dialectOf(options: TsConfigJson.CompilerOptions = {}): Dialect {
  return {
    experimentalDecorators: options.experimentalDecorators ?? false,
    emitDecoratorMetadata: options.emitDecoratorMetadata ?? false,
    verbatimModuleSyntax: options.verbatimModuleSyntax ?? false,
    useDefineForClassFields: options.useDefineForClassFields ?? !ASSIGNING_TARGETS.test(options.target ?? ''),
  };
}

/** jiti only strips types, as far as classes go. Where that is not enough, the compiler comes first. */
function prepared({ source, filename, ts }: TransformOptions): string {
  if (!ts || filename === undefined || !/\bclass\b/.test(source)) return source;
  const dialect = dialectOf(getTsconfig(filename)?.config.compilerOptions);
  if (dialect.useDefineForClassFields && !DECORATOR.test(source)) return source;
  return compile(source, filename, dialect);
}

export function load(file: string): Promise<Record<string, unknown>> {
  // With interop on, every call from one module to another would pass through a proxy.
  const interopDefault = false;
  // Its cache goes by the source alone, so it has to come after what depends on tsconfig.json.
  const cached = createJiti(import.meta.url, { fsCache: true, interopDefault });
  const project = getTsconfig(file);
  const { paths, baseUrl } = project?.config.compilerOptions ?? {};
  return createJiti(import.meta.url, {
    fsCache: false,
    interopDefault,
    tsconfigPaths: (paths ?? baseUrl) !== undefined && project?.path,
    transform: (options) => ({ code: cached.transform({ ...options, source: prepared(options) }) }),
  }).import(file);
}
