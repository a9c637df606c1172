export interface Doc {
  text?: string;
  /** The text of each `@param`. */
  parameters: Map<string, string>;
  returns?: string;
  deprecated?: string;
  /** The names that `@formerly` gives. */
  formerly: string[];
}

/** Joins the lines of each paragraph, but leaves lists and indented examples as they are. */
function reflow(lines: string[]): string | undefined {
  const startsLine = (line: string): boolean => /^(\s{2}|[-*<\\@]|\d+\.\s)/.test(line);
  const joined = lines.map((line, index) => {
    const previous = lines[index - 1];
    return previous && line && !startsLine(line) && !previous.startsWith('  ') ? ` ${line.trimStart()}` : `\n${line}`;
  });
  return (
    joined
      .join('')
      .replace(/\n{3,}/g, '\n\n')
      .trim() || undefined
  );
}

/** Reads what stands between the marks of a Javadoc-style comment. */
export function parseDoc(comment = ''): Doc {
  const doc: Doc = { parameters: new Map(), formerly: [] };
  const lines = comment
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .split('\n')
    .map((line) => (/^[\s*]*$/.test(line) ? '' : line.replace(/^\s*(\*+ ?)?/, '').trimEnd()));
  const body: string[] = [];
  for (const part of lines.join('\n').split(/(?<!\S)(?=@[a-z]+\b)/)) {
    const [tag, first = '', ...rest] = part.trim().split(/\s+/);
    const text = [first, ...rest].join(' ');
    if (tag === '@param' && rest.length > 0) doc.parameters.set(first, rest.join(' '));
    else if (tag === '@return' || tag === '@returns') doc.returns = text || undefined;
    else if (tag === '@deprecated') doc.deprecated = text || 'Deprecated.';
    else if (tag === '@formerly') doc.formerly.push(...(/^\w+(, ?\w+)*/.exec(text)?.[0].split(/, ?/) ?? []));
    else body.push(part);
  }
  doc.text = reflow(body.join('').split('\n'));
  return doc;
}
