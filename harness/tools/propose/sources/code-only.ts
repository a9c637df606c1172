/** Blanks the comments and strings of a source file, and keeps every other character where it is. */

export type Language = 'c' | 'fortran' | 'fixed-fortran' | 'typescript' | 'python';

export interface Code {
  language: Language;
  text: string;
  /** The text with blanks for its comments and for what its strings hold. */
  code: string;
  /** What each string that is one line in plain quotes holds. */
  strings: { start: number; end: number; text: string }[];
}

const blank = (text: string) => text.replace(/[^\n]/g, ' ');
const anyOf = (flags: string, ...patterns: string[]) => new RegExp(patterns.join('|'), flags);

const SLASH_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const QUOTED = String.raw`"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?`;
/** A template, with others inside it to a depth that programs do not pass. */
const TEMPLATE = [1, 2, 3].reduce(
  (inner) => String.raw`\x60(?:\\[^]|\$\{(?:${inner}|[^{}\x60]|\{[^{}\x60]*\})*\}|[^\x60\\])*\x60`,
  '(?!)',
);

/** A token in the group `kept` is code. It is matched so that nothing in it starts a comment or a string. */
const TOKENS: Record<Exclude<Language, 'fixed-fortran'>, RegExp> = {
  c: anyOf(
    'g',
    String.raw`//(?:\\\n|[^\n])*`,
    SLASH_COMMENT,
    String.raw`#[ \t]*include[ \t]*<[^>\n]*>`,
    String.raw`(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)`,
    QUOTED,
    String.raw`(?<kept>\d[\w']*|\w+)`,
  ),
  // A string after `name=` is how Fortran names a C function.
  fortran:
    /(?<kept>\bname\s*=\s*["']\w+["']|^#(?![ \t]*include)[^\n]*)|![^\n]*|"(?:&\s*\n|[^"\n])*"?|'(?:&\s*\n|[^'\n])*'?/gim,
  typescript: anyOf(
    'g',
    String.raw`//[^\n]*`,
    SLASH_COMMENT,
    QUOTED,
    TEMPLATE,
    String.raw`/(?<=(?:^|[(,=:[!&|?{;>]|\breturn)\s*/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+/`,
  ),
  python: anyOf(
    'g',
    String.raw`#[^\n]*`,
    String.raw`(?:\b[rR]?[fF][rR]?)?(?:"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|${QUOTED})`,
  ),
};

/** The expressions in a template or an f-string are code. */
function withExpressions(token: string, language: Language): string {
  let [result, depth, from] = ['', 0, 0];
  for (const { 0: mark, index } of token.matchAll(/\\.|\$?\{|\}/gs)) {
    const opens =
      depth > 0
        ? mark.endsWith('{')
        : language === 'python'
          ? mark === '{' && ![token[index - 1], token[index + 1]].includes('{')
          : mark === '${';
    if (opens && depth++ === 0) from = index + mark.length;
    else if (mark === '}' && depth > 0 && --depth === 0)
      result += blank(token.slice(result.length, from)) + codeOf(token.slice(from, index), language).code;
  }
  return result + blank(token.slice(result.length));
}

export function codeOf(text: string, language: Language): Code {
  const strings: Code['strings'] = [];
  // In fixed form, column 1 marks a comment and column 6 a continuation.
  const lines = language === 'fixed-fortran' ? text.replace(/^[c*!].*|^ {5}[^\s0]/gim, blank) : text;
  let code = '';
  for (const { 0: token, index, groups } of lines.matchAll(
    TOKENS[language === 'fixed-fortran' ? 'fortran' : language],
  )) {
    if (groups?.kept) continue;
    code += lines.slice(code.length, index);
    if (/^(["']).*\1$/.test(token)) {
      strings.push({ start: index + 1, end: index + token.length - 1, text: token.slice(1, -1) });
      code += `"${blank(token.slice(1, -1))}"`;
    } else code += /^(`|r?fr?["'])/i.test(token) ? withExpressions(token, language) : blank(token);
  }
  return { language, text, code: code + lines.slice(code.length), strings };
}
