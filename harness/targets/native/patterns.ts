/** The bytes and numbers with which the boundary is probed. The C reproducers use the same ones. */

/** Around every buffer. It prints as `~`, and eight of them are no valid address, so reading too far shows. */
export const GUARD = 0x7e;
export const GUARD_BYTES = 32;
/** In every output before the call. */
export const POISON = 0xb7;

/** The allocated count beside a NULL pointer: large, so that trusting it cannot pass for a buffer too small. */
export const COUNT_BESIDE_NULL = 4096;
export const SPARE_ELEMENTS = 5;
export const PADDING = '   ';
export const SHORT_CAPACITY = 3;
/** It is not 1, not positive, and zero in its lowest byte. */
export const OTHER_TRUE = -256;

/** The elements of the buffer that the caller provides in an array mode, for an output of this length. */
export function roomFor(mode: string | undefined, size = 0): number | undefined {
  switch (mode) {
    case 'pointerWithoutCount':
      return 0;
    case 'exactBuffer':
      return size;
    case 'roomyBuffer':
      return size + SPARE_ELEMENTS;
    case 'smallBuffer':
      return Math.max(0, size - 1);
    default:
      return undefined;
  }
}

/** What follows a string's own characters in a mode, and how much of that its length counts. */
export function endingFor(mode: string | undefined): { text: string; counted: number } {
  switch (mode) {
    case 'lengthWithNul':
      return { text: '\0', counted: 1 };
    case 'unterminated':
      return { text: '', counted: 0 };
    case 'blankPadded':
      return { text: PADDING, counted: PADDING.length };
    default:
      return { text: '\0', counted: 0 };
  }
}

/** Only the guards of a short string are judged. The call is then made again, in these modes. */
export function withoutShortStrings<T extends { name: string }>(modes: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(modes).filter(([, { name }]) => name !== 'shortString'));
}
