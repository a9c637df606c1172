/** Text from a spec or an implementation, made fit for people to read. */

/** What would drive a terminal, reorder the text around it, or make an XML or UTF-8 file invalid. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Noncharacter_Code_Point}\ufeff]/gu;
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The text on one line, with every control character spelled out. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return (
      NAMED[character] ?? (code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`)
    );
  });
}

/** As `visible`, for text whose lines matter. */
export function visibleLines(text: string): string[] {
  return text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => visible(line.replaceAll('\t', '    ')));
}

/** A sentence that its author may have folded over several lines. */
export function prose(text: string): string {
  return visible(text.trim().replace(/[ \t\r\n]+/g, ' '));
}

export function grouped(number: number): string {
  // The first use of a locale is slow, and most counts need none.
  return Number.isInteger(number) && Math.abs(number) < 1000 ? String(number) : number.toLocaleString('en-US');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few names, and how many are left out. */
export function someOf(names: string[], limit = 8): string {
  if (names.length <= limit + 1) return names.join(', ');
  return `${names.slice(0, limit).join(', ')} and ${names.length - limit} more`;
}

export function day(time: string): string {
  return time.slice(0, 10);
}

export function minute(time: string): string {
  return `${day(time)} ${time.slice(11, 16)} UTC`;
}
