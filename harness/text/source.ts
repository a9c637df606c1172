import type { Place } from './place.ts';

/** The text of one file, kept so that a diagnostic can show its line. */
export class Source {
  readonly file: string;
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) this.#lineStarts.push(end + 1);
  }

  place(offset: number): Place {
    let low = 0;
    let high = this.#lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { file: this.file, line: low + 1, column: offset - (this.#lineStarts[low] ?? 0) + 1 };
  }

  offset({ line, column }: Place): number {
    return (this.#lineStarts[line - 1] ?? 0) + column - 1;
  }

  line(line: number): string {
    return this.text.slice(this.#lineStarts[line - 1], this.#lineStarts[line]).replace('\n', '');
  }
}

/** A position in a source. It becomes a line and a column only when someone needs them. */
export interface Spot {
  source: Source;
  offset: number;
}

export function placeOf({ source, offset }: Spot): Place {
  return source.place(offset);
}
