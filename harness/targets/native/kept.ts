/** The caller's memory that outlives a call. It goes when the sequence ends. */
import { InputError } from '../../text/input-error.ts';
import { type Block, base, guarded, KEPT, reserve, u8 } from './arena.ts';
import { overrun } from './collect.ts';

/** Checking every block after every call would make a long sequence quadratic. */
const CHECKED_BLOCKS = 32;

/** Drivers share the arena, so its kept part starts afresh only when none of them holds anything. */
const part = { top: KEPT.start, limit: KEPT.limit, blocks: 0 };

export class Kept {
  private readonly blocks: Block[] = [];
  private readonly byAddress = new Map<unknown, Block>();

  reserve(name: string, bytes: number): number {
    const block = { name, at: reserve(bytes, part), bytes };
    part.blocks++;
    this.blocks.push(block);
    this.byAddress.set(base + block.at, block);
    return block.at;
  }

  copy(name: string, from: number, bytes: number): number {
    const at = this.reserve(name, bytes);
    u8.copyWithin(at, from, from + bytes);
    return at;
  }

  /** The offset of an element. Only a spec can ask for one that is not there. */
  element(operation: string, address: unknown, index: number, size: number): number {
    const block = this.byAddress.get(address);
    if (block && index >= 0 && (index + 1) * size <= block.bytes) return block.at + index * size;
    throw new InputError(`The spec calls ${operation} with index ${index}, which is outside the caller's memory.`);
  }

  check(): void {
    const { blocks } = this;
    for (let index = Math.max(0, blocks.length - CHECKED_BLOCKS); index < blocks.length; index++) {
      const { name, at, bytes } = blocks[index] as Block;
      if (!guarded(at, bytes)) throw overrun(name, bytes);
    }
  }

  forget(): void {
    if (this.blocks.length === 0) return;
    part.blocks -= this.blocks.length;
    if (part.blocks === 0) part.top = KEPT.start;
    this.blocks.length = 0;
    this.byAddress.clear();
  }
}
