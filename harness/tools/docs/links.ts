/** The anchors of a reference page. A requirement's is its id; the others have a colon, which no id has. */
import { joined } from '../../results/page/parts.ts';
import { type Content, type Markup, markup } from '../../results/render/markup.ts';
import { interfaceOf } from '../../spec/environment.ts';
import type { Spec } from '../../spec/spec.ts';

export type Kind = 'op' | 'type' | 'error' | 'event' | 'model' | 'group' | 'section';

export const anchor = (kind: Kind, name: string): string => `${kind}:${name}`;

export function link(kind: Kind, name: string, text: Content = name): Markup {
  return markup`<a href="#${anchor(kind, name)}">${text}</a>`;
}

/** The attributes of something that the search finds. */
export function entry(id: string, kind: string, name: string): Markup {
  return markup` id="${id}" data-kind="${kind}" data-name="${name}"`;
}

/** What this edition of the reference adds to the thing that has an anchor. */
export type Notes = (anchor: string) => Content;

/** Those that the spec's author wrote. */
export function declaredTypes(spec: Spec): { name: string }[] {
  return [...spec.handles, ...spec.enums, ...interfaceOf(spec).structs, ...(spec.callbacks ?? [])];
}

export function operationList(label: string, names: string[]): Content {
  const links = joined(names.map((name) => link('op', name)));
  if (names.length > 12)
    return markup`<details><summary>${label} ${names.length} operations</summary><p>${links}</p></details>`;
  return names.length > 0 && markup`<p>${label} ${links}.</p>`;
}

/** Turns the names in a piece of text into links. */
export class Linker {
  readonly #types: Map<string, Kind>;
  readonly #inCode: Map<string, Kind>;
  readonly #inProse: Map<string, Kind>;

  constructor(spec: Spec) {
    const all = (kind: Kind, things: { name: string }[]) => things.map(({ name }) => [name, kind] as const);
    const types = all('type', declaredTypes(spec));
    this.#types = new Map(types);
    this.#inCode = new Map([
      ...types,
      ...all('model', [...spec.state, ...spec.definitions.filter(({ random }) => !random)]),
    ]);
    // A name such as `load` is also a word, so only those that cannot be are linked in a sentence.
    const named = [...all('error', spec.errors), ...all('op', spec.operations)];
    this.#inProse = new Map(named.filter(([name]) => /.[A-Z_\d]/.test(name)));
  }

  types(text: string): Content {
    return linked(text, (word) => this.#types.get(word));
  }

  /** `locals` hide the spec's own names. */
  code(text: string, locals: readonly string[] = []): Content {
    const bound =
      text
        .match(/(\w+|\([\w, ]*\))(?= *=>)/g)
        ?.join(' ')
        .match(/\w+/g) ?? ([] as string[]);
    const kindOf = (word: string) =>
      locals.includes(word) || bound.includes(word) ? undefined : this.#inCode.get(word);
    return linked(text.trim().replace(/\s+/g, ' '), kindOf);
  }

  prose(text: string): Content {
    return text
      .trim()
      .replace(/[ \t\n]+/g, ' ')
      .split(/`([^`]+)`/)
      .map((piece, index) => {
        const content = linked(piece, (word) => this.#inProse.get(word));
        return index % 2 === 1 ? markup`<code>${content}</code>` : content;
      });
  }

  paragraphs(text: string | undefined): Content {
    return text?.split(/\n\s*\n/).map((paragraph) => markup`<p>${this.prose(paragraph)}</p>`);
  }
}

function linked(text: string, kindOf: (word: string) => Kind | undefined): Content {
  return text.split(/((?<![.\w"'])\w+)/).map((piece, index) => {
    const kind = index % 2 === 1 ? kindOf(piece) : undefined;
    return kind ? link(kind, piece) : piece;
  });
}
