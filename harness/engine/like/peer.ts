/** The peer is the implementation that `--like` names. It runs in a process of its own, so all of this is plain data. */
import type { Fault, Modes } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';

export interface PeerCall {
  operation: number;
  /** The model's values, so a handle is its number in the trace. */
  args: Value[];
  modes: Modes | undefined;
  /** Numbers for the handles that the call before gave, by their places. Absent in the first call of a sequence. */
  named: [handle: number, place: number][] | undefined;
}

export type PeerOutcome =
  /** In `outs` a handle is a place in `handles`, which has the numbers that the same value has had before. */
  | { kind: 'returned'; outs: Value[]; handles: number[][] }
  | { kind: 'refused'; error: string; message: string }
  /** An answer that is not of the spec's types. */
  | { kind: 'malformed'; text: string }
  | { kind: 'broke'; fault: Omit<Fault, 'requirement'> };

export interface Peer {
  name: string;
  /** What both it and the target are, if they are of one kind. */
  both: 'module' | 'lib' | 'exec' | undefined;
  /** By operation. */
  present: boolean[];
  call(call: PeerCall): PeerOutcome;
  /** Makes the calls of a sequence so many times in yet another process, and gives the last outcome of each time. */
  repeat(calls: PeerCall[], times: number): PeerOutcome[];
}
