/** Shrinking makes values plain, and a query with a bug at 0 or "" then seems to bear out another's failure. */
import { isDeepStrictEqual } from 'node:util';
import type { Value } from '../../spec/expression/frame.ts';
import { type Call, chosenCalls, type Failed, type Trace } from '../trace.ts';
import type { Lab } from './lab.ts';
import { repeat } from './repeat.ts';

const course = (trace: Trace): number[][] => chosenCalls(trace).map((call) => [call.operation, call.case]);
const isPlain = (value: Value | undefined): boolean => value === 0 || value === '';

/**
 * The shrunk failure with the numbers and strings that its calls first had, if that differs and goes the same way. Where
 * it can, it also replaces one that was plain from the start, with one that another call of the operation had.
 */
export async function unsimplified(lab: Lab, shrunk: Failed, original: Trace): Promise<Failed | undefined> {
  if (shrunk.fault.fatal) return undefined;
  const drawn = chosenCalls(original);
  const restored = (call: Call, borrowing: boolean): Call => {
    const alike = drawn.filter(({ operation }) => operation === call.operation);
    const first = alike.find(({ origin }) => origin === call.origin) ?? call;
    const args = call.args.map((value, at) => {
      if (lab.spec.operations[call.operation]?.inputs[at]?.type.kind !== 'scalar') return value;
      const lender = borrowing && isPlain(first.args[at]) ? alike.findLast(({ args }) => !isPlain(args[at])) : first;
      return lender?.args[at] ?? value;
    });
    return { ...call, args };
  };
  const plain = chosenCalls(shrunk.trace);
  const tried = [plain];
  for (const borrowing of [true, false]) {
    const calls = plain.map((call) => restored(call, borrowing));
    if (tried.some((other) => isDeepStrictEqual(calls, other))) continue;
    tried.push(calls);
    const again = await repeat(lab, shrunk, { ...shrunk.trace, calls });
    if (again && isDeepStrictEqual(course(again.trace), course(shrunk.trace))) return again;
  }
  return undefined;
}
