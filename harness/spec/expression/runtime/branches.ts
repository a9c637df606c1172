/** Which ways the `?:` of checks and effects have gone. A trace that takes a new one is worth keeping. */
const taken = new Set<number>();

/** Gives the test back. */
export function branch(id: number, test: boolean): boolean {
  taken.add(2 * id + Number(test));
  return test;
}

/** Those since it was last asked. */
export function takeBranches(): number[] {
  const all = [...taken];
  taken.clear();
  return all;
}
