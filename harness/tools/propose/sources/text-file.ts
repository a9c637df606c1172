/** A file of someone else's that is to be edited as text, and saved in the encoding and with the line ends that it had. */
import { isUtf8 } from 'node:buffer';
import { diffArrays } from 'diff';

export interface TextFile {
  /** Without a byte-order mark, and with `\n` for every line end. */
  text: string;
  bytesOf(edited: string): Buffer;
}

export interface FileChange {
  file: string;
  /** Absent for a new file. */
  before?: Buffer | undefined;
  after: Buffer;
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Latin-1 gives every byte back as it was, whatever the code page. */
function codecOf(bytes: Buffer): { decoded: string; encode(text: string): Buffer } {
  const mark = bytes.subarray(0, 2).toString('hex');
  if (mark === 'feff' && bytes.length % 2 === 0) {
    const decoded = Buffer.from(bytes).swap16().toString('utf16le');
    return { decoded, encode: (text) => Buffer.from(text, 'utf16le').swap16() };
  }
  const encoding = mark === 'fffe' ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  return { decoded: bytes.toString(encoding), encode: (text) => Buffer.from(text, encoding) };
}

export function textFile(bytes: Buffer): TextFile {
  const { decoded, encode } = codecOf(bytes);
  const mark = decoded.startsWith('\uFEFF') ? '\uFEFF' : '';
  const text = decoded.slice(mark.length).replace(/\r\n?/g, '\n');
  const bytesOf = (edited: string): Buffer => {
    const ends = decoded.match(/\r\n?|\n/g) ?? [];
    const [before, after] = [text.split('\n'), edited.split('\n')];
    const origins = before.length === after.length ? [...after.keys()] : originsOf(before, after);
    const lines = after.map((line, index) =>
      index === after.length - 1 ? line : line + (ends[origins[index] ?? 0] ?? ends.at(-1) ?? '\n'),
    );
    return encode(mark + lines.join(''));
  };
  return { text, bytesOf };
}

/** For each line, the one that it was, or the one in whose place it stands. */
function originsOf(before: string[], after: string[]): number[] {
  let next = 0;
  let gone: number[] = [];
  return diffArrays(before, after).flatMap(({ added, removed, value }) => {
    if (added) return value.map((_, index) => gone[index] ?? next);
    const passed = value.map(() => next++);
    gone = removed ? passed : [];
    return removed ? [] : passed;
  });
}

/** Gives nothing if two of the edits overlap. One that is repeated counts once. */
export function withEdits(text: string, edits: Edit[]): string | undefined {
  const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]));
  let [result, done] = ['', 0];
  for (const edit of [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) return undefined;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
