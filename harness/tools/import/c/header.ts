/** What the headers declare, with their macros evaluated by the compiler. */
import { realpathSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { type CFunction, type Declarations, type Location, readDeclarations } from './declarations.ts';
import { type Headers, openHeaders } from './front-end.ts';

interface Macro extends Location {
  name: string;
  parameters?: string[];
  body: string;
}

export interface Constant extends Location {
  name: string;
  value: number;
}

export interface Header extends Omit<Declarations, 'variables'> {
  /** The files whose functions are imported. */
  files: string[];
  constants: Constant[];
  version: string | undefined;
}

const PROBE = 'plumbline_probe_';

/** The macros that are defined in the end, and the files that the compiler did not find among the system's. */
function readMacros(preprocessed: string): { macros: Macro[]; local: Set<string> } {
  const macros = new Map<string, Macro>();
  const local = new Set<string>();
  let [file, line] = ['', 0];
  for (const text of preprocessed.split('\n')) {
    const [, number, path = '', flags = ''] = /^# (\d+) "(.*)"([ \d]*)$/.exec(text) ?? [];
    const [, directive, name = '', list, body = ''] = /^#(define|undef) (\w+)(?:\(([^)]*)\))? ?(.*)/.exec(text) ?? [];
    if (directive) macros.delete(name);
    if (directive === 'define') macros.set(name, { name, parameters: list?.split(','), body: body.trim(), file, line });
    if (number === undefined) line++;
    else {
      [file, line] = [path.startsWith('<') ? '' : resolve(unescaped(path)), Number(number)];
      if (file && !flags.includes('3')) local.add(file);
    }
  }
  return { macros: [...macros.values()], local };
}

/** The text between the quotes of a C string, as the compiler prints one. */
function unescaped(text: string): string {
  const byte = (_: string, code: string) =>
    /^\d/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : ({ n: '\n', t: '\t', r: '\r' }[code] ?? code);
  return Buffer.from(
    Buffer.from(text)
      .toString('latin1')
      .replace(/\\([0-7]{1,3}|.)/g, byte),
    'latin1',
  ).toString();
}

/** For a macro such as `init(s) init_(s, VERSION, sizeof(S))`: the function, and the arguments that are not its own. */
function forwarding({ parameters, body }: Macro): { symbol: string; fixed: Map<number, string> } | undefined {
  const [, symbol, list = ''] = /^(\w+) ?\((.*)\)$/.exec(body) ?? [];
  if (!symbol || !parameters) return undefined;
  const passed = list.split(',').map((text, index) => [index, text.trim()] as const);
  const fixed = new Map(passed.filter(([, text]) => !parameters.includes(text.replace(/^\((.*)\)$/, '$1'))));
  return [...fixed.values()].some((text) => /sizeof|version/i.test(text)) ? { symbol, fixed } : undefined;
}

export function readHeader(given: Headers): Header {
  const frontEnd = openHeaders(given);
  const { macros, local } = readMacros(frontEnd.preprocessed());
  const stems = given.files.map((file) => parse(file).name.replace(/^lib(?=...)/, ''));
  const real = new Set(given.files.map((file) => realpathSync(file)));
  const named = new Set([...given.files, ...[...local].filter((file) => real.has(realpathSync(file)))]);
  const isRelated = (file: string) =>
    local.has(file) || stems.some((stem) => stem.length > 2 && file.includes(`/${stem}`));
  const related = macros.filter(({ file, body }) => isRelated(file) && body !== '' && !/[{};]/.test(body));

  const objects = related.filter(({ parameters }) => !parameters);
  const forwards = related.flatMap((macro) => [forwarding(macro) ?? []].flat().map((each) => ({ macro, ...each })));
  const versions = objects.filter(({ name }) => /VERSION(_STRING)?$/.test(name)).map(({ name }) => name);
  const expressions = [
    ...new Set([...objects.map(({ name }) => name), ...forwards.flatMap(({ fixed }) => [...fixed.values()])]),
  ];
  const texts = new Set([...versions, ...forwards.flatMap(({ fixed }) => [...fixed.values()])]);
  const probes = expressions.flatMap((text, index) => [
    `enum { ${PROBE}${index} = (${text}) };`,
    ...(texts.has(text) ? [`static const char ${PROBE}text${index}[] = ${text};`] : []),
  ]);
  const { variables, ...declared } = readDeclarations(frontEnd.declarations(probes));
  const numbers = new Map(declared.enums.flatMap(({ members }) => members.map(({ name, value }) => [name, value])));
  const values = new Map(
    expressions.map((text, index) => {
      const [number, literal] = [numbers.get(PROBE + index), variables.get(`${PROBE}text${index}`)];
      return [text, Number.isSafeInteger(number) ? number : literal && unescaped(literal.slice(1, -1))];
    }),
  );

  // A header that declares no function itself stands for those that it includes.
  const isUmbrella = !declared.functions.some(({ file }) => named.has(file));
  const isImported = ({ file }: Location) => named.has(file) || (isUmbrella && isRelated(file));
  const functions = declared.functions.filter(isImported).map((each): CFunction => {
    const { macro, fixed } = forwards.find(({ symbol }) => symbol === each.name) ?? {};
    const known = [...(fixed ?? [])].map(([index, text]) => [index, values.get(text)] as [number, number | string]);
    if (!macro || macro.name === each.name || known.some(([, value]) => value === undefined)) return each;
    return { ...each, name: macro.name, forwards: { symbol: each.name, fixed: new Map(known) } };
  });
  const files = [...new Set([...given.files, ...(isUmbrella ? functions.map(({ file }) => file) : [])])];
  const constants = objects.flatMap(({ name, file, line }) => {
    const value = values.get(name);
    return typeof value === 'number' && isImported({ file, line }) ? [{ name, value, file, line }] : [];
  });
  const version = versions.map((name) => values.get(name)).find((value) => typeof value === 'string');
  return {
    files,
    functions,
    enums: declared.enums.filter(isImported),
    structs: declared.structs.filter(isImported),
    typedefs: declared.typedefs.filter(isImported),
    constants,
    version: /\d[\w.+-]{0,30}/.exec(version ?? '')?.[0],
  };
}
