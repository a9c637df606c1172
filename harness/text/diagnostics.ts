import { InputError } from './input-error.ts';
import { limits } from './limits.ts';
import { type Code, type Message, messages } from './messages.ts';
import type { Place } from './place.ts';
import { shownPath } from './read-text.ts';
import { placeOf, type Spot } from './source.ts';
import { PLAIN, paint, type TerminalStyle } from './terminal-style.ts';
import { visible } from './words.ts';

export interface Diagnostic extends Place {
  severity: 'error' | 'warning';
  code: Code;
  message: string;
  hint?: string;
  sourceLine: string;
  /** The change in a proposal or a version from which an error elsewhere follows. */
  cause?: Place;
}

/** A diagnostic whose finder may not have had the text of the file. */
type Mistake = Omit<Diagnostic, 'severity' | 'sourceLine'> & { sourceLine?: string };

/** Keeps the places, for a caller that goes on to gather more. */
export class PlacedError extends InputError {
  readonly mistakes: Mistake[];

  constructor(message: string, mistakes: Mistake[]) {
    super(message);
    this.mistakes = mistakes;
  }
}

/** Gathers what is wrong with the input, so that one pass reports all of it. */
export class Diagnostics {
  /** Keyed so that a mistake in a template is reported once, not once for each row. */
  readonly #found = new Map<string, Diagnostic>();
  #errors = 0;

  report<C extends Code>(at: Spot, code: C, ...args: Parameters<(typeof messages)[C]>): void {
    const { message, hint, severity = 'error' } = (messages[code] as (...args: unknown[]) => Message)(...args);
    const place = placeOf(at);
    if (severity === 'error') this.#errors++;
    this.#found.set(`${place.file}:${at.offset}:${message}`, {
      ...place,
      severity,
      code,
      message,
      ...(hint && { hint }),
      sourceLine: at.source.line(place.line),
    });
  }

  /** Grows with every error, so a caller can tell whether a step added one. */
  get errors(): number {
    return this.#errors;
  }

  /** In the order of files, lines and columns. */
  list(): Diagnostic[] {
    const all = [...this.#found.values()];
    const files = [...new Set(all.map(({ file }) => file))];
    return all.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column);
  }

  /** What to throw when there are errors. It leaves the warnings out. */
  failure(): InputError {
    const errors = this.list().filter(({ severity }) => severity === 'error');
    return new PlacedError(renderDiagnostics(errors), errors);
  }
}

export function shownPlace({ file, line, column }: Place): string {
  return `${shownPath(file)}:${line}:${column}`;
}

export function shownSpot(at: Spot): string {
  return shownPlace(placeOf(at));
}

export function renderDiagnostics(diagnostics: Diagnostic[], style: TerminalStyle = PLAIN): string {
  const shown = diagnostics.slice(0, limits.shownDiagnostics).map((diagnostic) => render(diagnostic, style));
  if (diagnostics.length > shown.length) shown.push(`and ${diagnostics.length - shown.length} more`);
  return shown.join('\n\n');
}

const WIDTH = 140;

function render(diagnostic: Diagnostic, style: TerminalStyle): string {
  const { severity, code, message, hint, line, column, cause } = diagnostic;
  const notes = [hint, cause && `This follows from the change at ${shownPlace(cause)}.`];
  const tone = severity === 'error' ? 'bad' : 'warn';
  const quiet = (text: string) => paint(style, 'quiet', text);
  const start = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
  const excerpt = (end: number) => visible(diagnostic.sourceLine.slice(start, end).replaceAll('\t', ' '));
  const gutter = ' '.repeat(String(line).length);
  const heading = `${paint(style, tone, severity)}: ${visible(message.slice(0, 1000))} ${quiet(`[${code}]`)}`;
  return [
    `${paint(style, 'strong', visible(shownPlace(diagnostic)))}: ${heading}`,
    `  ${quiet(`${line} |`)} ${excerpt(start + WIDTH)}`,
    `  ${quiet(`${gutter} |`)} ${' '.repeat([...excerpt(column - 1)].length)}${paint(style, tone, '^')}`,
    ...notes.flatMap((note) => (note ? `  ${quiet(`${gutter} =`)} ${visible(note)}` : [])),
  ].join('\n');
}
