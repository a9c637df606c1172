/** HTML, SVG and XML, written so that a value is text unless it was made here. */
import { visible } from '../../text/words.ts';

export class Markup {
  readonly source: string;
  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | undefined | Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.reduce<string>((source, item) => source + sourceOf(item), '');
  if (content === false || content === undefined) return '';
  if (typeof content === 'number' || PLAIN.test(content)) return String(content);
  const lines = content.split('\n').map(visible);
  return lines.join('\n').replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** Most values are: printable ASCII, without any of the entities. */
const PLAIN = /^[ !#-%(-;=?-~]*$/;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

const dedented = new WeakMap<TemplateStringsArray, string[]>();

/** A template tag. The indentation of the template is dropped; that of the values is kept. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  let texts = dedented.get(parts);
  if (!texts) {
    texts = parts.map((part) => part.replace(/\n +/g, '\n'));
    dedented.set(parts, texts);
  }
  return new Markup(texts.reduce((source, text, index) => source + sourceOf(values[index - 1]) + text));
}
