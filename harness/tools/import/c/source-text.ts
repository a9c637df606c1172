/** What the compiler does not report: the comments around a declaration, and the names in a function pointer's type. */
import { readLooseText } from '../../../text/read-text.ts';
import { Source } from '../../../text/source.ts';
import { type Doc, parseDoc } from '../doc-comment.ts';
import type { Location } from './declarations.ts';

/** How far from a name its declaration or its comment may reach. */
const REACH = 20_000;
/** What may stand between a comment and the line of the name: an empty line, a return type and attributes. */
const LEAD = /(?:\*\/|^[ \t]*\/\/.*)[ \t]*\n([ \t]*\n)?(?:[ \t]*[\w*][\w \t*(),"]*\n){0,3}(?![\s\S])/m;
const NEXT = /^[^;]*;[ \t]*\n?[ \t]*\/\*([\s\S]*?)\*\/[ \t]*(\n[ \t]*\S)?/;

function tidy(comment: string): Doc {
  const text = comment
    .replace(/^[*!<]+/, '')
    .replace(/[@\\]param ?\[[a-z, ]*\]/g, '@param')
    .replace(/\\(param|returns?)\b/g, '@$1');
  return parseDoc(text.replace(/[@\\](?:brief|[abcep])\s+|@[{}]/g, ''));
}

export class SourceText {
  readonly #sources = new Map<string, Source>();

  #source(file: string): Source {
    let text = '';
    try {
      text = this.#sources.has(file) ? '' : readLooseText(file);
    } catch {
      // A `#line` directive may name a file that is not there.
    }
    const source = this.#sources.get(file) ?? new Source(file, text);
    this.#sources.set(file, source);
    return source;
  }

  #around({ file, line }: Location): [before: string, after: string] {
    const source = this.#source(file);
    const start = source.offset({ file, line, column: 1 });
    return [source.text.slice(Math.max(0, start - REACH), start), source.text.slice(start, start + REACH)];
  }

  /** The comment that touches the declaration: the one above it, or else one below that belongs to nothing else. */
  docAt(location: Location): Doc {
    const [before, after] = this.#around(location);
    const near = before.slice(-400);
    const lead = LEAD.exec(near);
    if (lead?.[0].startsWith('*/')) {
      const end = before.length - near.length + lead.index;
      const start = before.lastIndexOf('/*', end);
      const comment = before.slice(start + 2, end);
      // Only the marks of a doc comment tie it to what follows an empty line.
      const isTied =
        lead[1] === undefined || (/^[*!]\s/.test(comment) && !/[@\\](file|defgroup|name|[{}])/.test(comment));
      if (isTied && /(^|\n)[ \t]*$/.test(before.slice(Math.max(0, start - 80), start))) return tidy(comment);
    } else if (lead && lead[1] === undefined) {
      const lines = before.slice(0, before.length - near.length + lead.index + lead[0].indexOf('\n')).split('\n');
      const comment = lines.slice(lines.findLastIndex((line) => !line.trimStart().startsWith('//')) + 1);
      return tidy(comment.map((line) => line.replace(/^\s*\/+!?/, '')).join('\n'));
    }
    const [whole = '', comment, followed] = NEXT.exec(after) ?? [];
    const onSameLine = /^[^;]*;[ \t]*\/\*/.test(whole);
    return tidy(comment !== undefined && (onSameLine || !followed) ? comment : '');
  }

  /** Whether an empty line parts two lines of one file. */
  areApart(first: Location, second: Location): boolean {
    if (first.file !== second.file || second.line < first.line) return true;
    const source = this.#source(first.file);
    for (let line = first.line + 1; line < second.line; line++) if (source.line(line).trim() === '') return true;
    return false;
  }

  /** The lines just above and below a stretch of lines, where a comment may say what it is. */
  besides(first: Location, last: Location): string {
    const source = this.#source(first.file);
    const textOf = (line: number) => (line > 0 ? source.line(line).trim() : '');
    const above = [1, 2, 3].map((distance) => textOf(first.line - distance));
    return [...above.slice(0, above.includes('') ? above.indexOf('') : undefined), textOf(last.line + 1)].join(' ');
  }

  /** The last word of each parameter in the typedef of a function. */
  parameterNames(typedef: Location): string[] {
    const [declaration = ''] = this.#around(typedef)[1]
      .replace(/\/\*[\s\S]*?\*\//g, '')
      .split(';');
    const list = /\(([^()]*)[)\s]*$/.exec(declaration)?.[1] ?? '';
    return list.split(',').map((parameter) => /\w[\s*]+(?:const\b\s*)?([A-Za-z_]\w*)\s*$/.exec(parameter)?.[1] ?? '');
  }
}
