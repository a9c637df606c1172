/** What a TypeScript or Python file takes from the bindings, and which of its classes and variables have their operations. */
import type { Code } from './code-only.ts';

export interface Imported {
  /** As the bindings call it, and where that stands. */
  name: string;
  start: number;
  local: string;
  /** What to write to keep the local name: `NEW as OLD`, or in a destructuring `NEW: OLD`. */
  joint: string;
  /** The file passes it on under its name. */
  reexported: boolean;
}

export interface Span {
  start: number;
  end: number;
}

/** What the files of a program declare for each other, by name. */
export interface Shared {
  /** Classes that implement the spec. */
  classes: Set<string>;
  /** Functions that give a client or an implementation. */
  factories: Set<string>;
}

const TYPES = ['Client', 'AsyncClient', 'Implementation'];
const FACTORIES = ['createClient', 'createAsyncClient', 'bindOperations', 'withOldNames', 'fromOldNames'];

/** The offset of the bracket that pairs with the one at `from`. */
export function partnerOf(code: string, from: number): number {
  const step = '([{'.includes(code[from] ?? '') ? 1 : -1;
  let depth = 0;
  for (let at = from; at >= 0 && at < code.length; at += step) {
    const character = code[at] ?? '';
    depth += '([{'.includes(character) ? 1 : ')]}'.includes(character) ? -1 : 0;
    if (depth === 0) return at;
  }
  return step > 0 ? code.length : 0;
}

const either = (names: Iterable<string>): string => `(?:${[...names].join('|') || '(?!)'})`;

export class ScriptFile {
  readonly file: Code;
  readonly imported: Imported[] = [];
  /** The local names of the whole module. */
  readonly namespaces: string[] = [];
  /** Python's `import *`. */
  everything = false;
  readonly #shared: Shared;

  constructor(file: Code, module: string, shared: Shared) {
    this.file = file;
    this.#shared = shared;
    if (file.language === 'python') this.#pythonImports(module.replace(/_bindings_?$/, ''));
    else this.#typeScriptImports(module);
  }

  get usesBindings(): boolean {
    return this.everything || this.imported.length + this.namespaces.length > 0;
  }

  /** A pattern for the ways in which this file refers to these names of the bindings. */
  references(names: string[]): string {
    const locals = this.imported.filter(({ name }) => names.includes(name)).map(({ local }) => local);
    const qualified = this.namespaces.map((space) => `${space.replaceAll('.', '\\.')}\\.${either(names)}`);
    return `(?<![\\w.$])${either([...locals, ...qualified, ...(this.everything ? names : [])])}\\b`;
  }

  /** The bodies of classes and object literals that implement the spec. It adds to what is shared. */
  implementations(): Span[] {
    const { code, language } = this.file;
    const type = this.#type();
    const all = (pattern: string) => [...code.matchAll(new RegExp(pattern, 'gm'))];
    const returning =
      language === 'python' ? `\\bdef (\\w+)\\([^)]*\\)\\s*->\\s*` : `\\b(\\w+)\\s*(?:=\\s*)?\\([^()]*\\)\\s*:\\s*`;
    for (const [, name = ''] of all(returning + type)) this.#shared.factories.add(name);
    if (language === 'python') {
      for (const [, name = ''] of all(`${this.references(['serve'])}\\((\\w+)\\(`)) this.#shared.classes.add(name);
      return all(String.raw`^([ \t]*)class (\w+)([^:]*):.*(?:\n(?:\1[ \t].*|[ \t]*$))*`).flatMap(
        ({ 0: whole, 2: name = '', 3: bases = '', index }) => {
          if (!this.#shared.classes.has(name) && !new RegExp(type).test(bases)) return [];
          this.#shared.classes.add(name);
          return [{ start: index + whole.indexOf(':'), end: index + whole.length }];
        },
      );
    }
    const typeArguments = '(?:<(?:[^<>]|<(?:[^<>]|<[^<>]*>)*>)*>)?';
    const classes = all(
      String.raw`\bclass\s+(\w*)[^{;]*?\b(?:implements\s[^{;]*?|extends\s+)${type}${typeArguments}[^{;]*\{`,
    );
    for (const [, name] of classes) if (name) this.#shared.classes.add(name);
    const literals = all(
      String.raw`:\s*${type}${typeArguments}>?\s*(?:=|=>\s*\(|\{\s*return)\s*\{|${this.references(['driverOf'])}${typeArguments}\(\s*\{`,
    );
    return [
      ...[...classes, ...literals].map(({ 0: head, index }) => index + head.length - 1),
      ...all(String.raw`\}\s*(?:satisfies|as)\s+${type}`).map(({ index }) => partnerOf(code, index)),
    ].map((start) => ({ start, end: partnerOf(code, start) }));
  }

  /** Whether a call of this gives a client or an implementation. */
  isFactory(callee: string): boolean {
    return new RegExp(`${this.#factory()}$`).test(callee);
  }

  /** Whether the file binds this name, and only ever to a client or an implementation. Scopes are not told apart. */
  holdsClient(name: string): boolean {
    const bound = name.replaceAll('$', '\\$');
    const isPython = this.file.language === 'python';
    const bindings = [
      String.raw`\b${bound}[?!]?[ \t]*(?:=(?!=)|:(?![ \t]*$))`,
      isPython
        ? String.raw`\b(?:for|as|lambda)\s+${bound}\b`
        : String.raw`\b(?:const|let|var)\s+${bound}\s+(?:of|in)\b`,
      isPython
        ? String.raw`\bdef \w+\((?:[^)]*,\s*)?${bound}\s*[,)]`
        : String.raw`(?:\bfunction\s*\w*\((?:[^()]*,\s*)?${bound}\s*[,)]|[(,]\s*${bound}\s*(?:,[^()]*)?\)\s*=>)`,
    ];
    const given = new RegExp(
      String.raw`^\s*(?:(?:await|new)\s+)?(?:${this.#type()}(?!\s*\[\])|${this.#factory()}\s*[(<])`,
    );
    const { code } = this.file;
    const values = [...code.matchAll(new RegExp(either(bindings), 'gm'))]
      .map(({ 0: head, index }) =>
        /[=:]$/.test(head) ? code.slice(index + head.length, index + head.length + 200) : '',
      )
      .filter((value) => !new RegExp(String.raw`^\s*${bound}\s*[;\n,)]`).test(value));
    return values.length > 0 && values.every((value) => given.test(value));
  }

  #type(): string {
    return String.raw`(?:(?:Partial|Readonly|Promise)<)?(?:${this.references(TYPES)}|\b${either(this.#shared.classes)}\b)`;
  }

  #factory(): string {
    return String.raw`(?:${this.references(FACTORIES)}|\b${either([...this.#shared.classes, ...this.#shared.factories])}\b)`;
  }

  #list(start: number, list: string, joint: string, reexported = false): void {
    for (const { 0: whole, 1: name = '', 2: local = name, index } of list.matchAll(
      /(?:type\s+)?(\w+)(?:(?:\s+as\s+|\s*:\s*)(\w+))?/g,
    )) {
      this.imported.push({
        name,
        start: start + index + (/^type\s+(?=\w)/.exec(whole)?.[0].length ?? 0),
        local,
        joint,
        reexported,
      });
    }
  }

  #typeScriptImports(module: string): void {
    const { code, strings } = this.file;
    const isBindings = (path: string) => path.replace(/.*\//, '').replace(/(-aliases)?(\.[cm]?[jt]s)?$/, '') === module;
    const ends = new Set(strings.filter(({ text }) => isBindings(text)).map(({ start }) => start));
    const statements =
      /\b(import|export|const|let|var)\s+(?:type\s+)?(?:\{([^{}]*)\}|(?:\*\s*as\s+)?(\w+))\s*(?:from|=\s*(?:await\s+import|require)\s*\()\s*"/g;
    for (const { 0: whole, 1: verb, 2: list, 3: space, index } of code.matchAll(statements)) {
      if (!ends.has(index + whole.length)) continue;
      if (space) this.namespaces.push(space);
      else
        this.#list(
          index + whole.indexOf('{') + 1,
          list ?? '',
          /port$/.test(verb ?? '') ? ' as ' : ': ',
          verb === 'export',
        );
    }
  }

  #pythonImports(stem: string): void {
    const { code } = this.file;
    const module = String.raw`(?:[\w.]*\.)?${stem}_(?:bindings_?|aliases)\b`;
    for (const { 0: whole, 1: list = '', index } of code.matchAll(
      new RegExp(String.raw`\bfrom\s+${module}\s+import\s*(\([^)]*\)|(?:\\\n|.)*)`, 'g'),
    )) {
      this.everything ||= list.trim() === '*';
      this.#list(index + whole.length - list.length, list, ' as ');
    }
    for (const [, whole = '', local = whole] of code.matchAll(
      new RegExp(String.raw`\bimport\s+(?:.*,\s*)?(${module})(?:\s+as\s+(\w+))?`, 'g'),
    ))
      this.namespaces.push(local);
  }
}
