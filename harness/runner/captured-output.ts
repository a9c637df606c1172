/** The start and the end of what an implementation printed. The middle of a flood is counted and dropped. */
const KEPT_AT_EACH_END = 4096;
/** Enough for the whole of a sanitizer's report. */
const LONG_END = 65_536;

export class CapturedOutput {
  private head: Buffer = Buffer.alloc(0);
  private tail: Buffer = Buffer.alloc(0);
  private total = 0;

  add(chunk: Buffer): void {
    this.total += chunk.length;
    const room = KEPT_AT_EACH_END - this.head.length;
    if (room > 0) this.head = Buffer.concat([this.head, chunk.subarray(0, room)]);
    const rest = chunk.subarray(Math.max(room, 0)).subarray(-LONG_END);
    this.tail = Buffer.concat([this.tail, rest]).subarray(-LONG_END);
  }

  text(): string {
    return this.joined(this.tail.subarray(-KEPT_AT_EACH_END));
  }

  /** With more of the end than a finding shows. */
  longText(): string {
    return this.joined(this.tail);
  }

  private joined(tail: Buffer): string {
    const dropped = this.total - this.head.length - tail.length;
    if (dropped === 0) return Buffer.concat([this.head, tail]).toString();
    return `${this.head.toString()}\n[${dropped} bytes left out]\n${tail.toString()}`;
  }
}
