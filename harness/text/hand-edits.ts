/** Notices that someone has edited a generated file, and saves their version before it is replaced. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { writeAtomic } from './write-atomic.ts';

const PATTERN = /Checksum: ([0-9a-f]{8})/;

/** Put this in a comment of the text; `sealed` fills it in. */
export const CHECKSUM = 'Checksum: 00000000';

/** White space does not count, so an editor may change line ends and indentation. */
function checksum(text: string): string {
  return createHash('sha256').update(text.replace(PATTERN, '').replace(/\s+/g, '')).digest('hex').slice(0, 8);
}

/** `generated` is the part of the text that is not for editing. */
export function sealed(text: string, generated: string = text): string {
  return text.replace(CHECKSUM, `Checksum: ${checksum(generated)}`);
}

export function isEdited(generated: string): boolean {
  return PATTERN.exec(generated)?.[1] !== checksum(generated);
}

/** Copies a file to the first free name of `FILE.orig`, `FILE.orig2` and so on, and gives that name. */
export function saveCopy(file: string): string {
  let copy = `${file}.orig`;
  for (let number = 2; existsSync(copy); number++) copy = `${file}.orig${number}`;
  writeAtomic(copy, readFileSync(file));
  return copy;
}
