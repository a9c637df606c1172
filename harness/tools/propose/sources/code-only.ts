/** Blanks the comments and strings of a source file, and keeps every other character where it is. */

export type Language = 'c' | 'fortran' | 'fixed-fortran';

const blank = (text: string) => text.replace(/[^\n]/g, ' ');

/** Names and numbers are matched too, so that neither a digit separator nor a name's last R starts a literal. */
const C_TOKENS = new RegExp(
  [
    String.raw`//(?:\\\n|[^\n])*`,
    String.raw`/\*[^]*?(?:\*/|$)`,
    String.raw`(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)`,
    String.raw`"(?:\\[^]|[^"\\\n])*"?`,
    String.raw`'(?:\\.|[^'\\\n])*'?`,
    String.raw`(\d[\w']*|\w+)`,
  ].join('|'),
  'g',
);

/** A string after `name=` is kept: it is how Fortran names a C function. */
const FORTRAN_TOKENS = /(\bname\s*=\s*["']\w+["']|^#[^\n]*)|![^\n]*|"(?:&\s*\n|[^"\n])*"?|'(?:&\s*\n|[^'\n])*'?/gim;

export function codeOnly(text: string, language: Language): string {
  if (language === 'c') return text.replace(C_TOKENS, (token, _delimiter, word) => word ?? blank(token));
  // In fixed form, column 1 marks a comment and column 6 a continuation.
  const lines = language === 'fortran' ? text : text.replace(/^[c*!].*|^ {5}[^\s0]/gim, blank);
  return lines.replace(FORTRAN_TOKENS, (token, kept) => kept ?? blank(token));
}
