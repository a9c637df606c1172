/** The slots of the integers in which a worker says where it is. They outlive its crash. */
export const Beat = {
  /** Goes up before and after every call, so it is odd during one. */
  tick: 0,
  job: 1,
  /** The place of the sequence within its job. */
  sequence: 2,
  /** How many calls of the sequence came before this one. */
  call: 3,
  operation: 4,
  /** 1 while releasing the instances that a failed sequence left. */
  tidying: 5,
  /** The id of the forked copy that makes the calls, if one does. */
  process: 6,
  /** The id of the peer's process while that is being called. */
  peer: 7,
  slots: 8,
} as const;

export function tick(heartbeat: Int32Array): void {
  heartbeat[Beat.tick] = (heartbeat[Beat.tick] as number) + 1;
}
