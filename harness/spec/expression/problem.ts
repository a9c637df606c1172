/** How the compiler gives up on a text. */
import type { Checked, Problem, ProblemCode } from './scope.ts';

export interface Span {
  start: number;
  end: number;
}

/** Ends the compilation of one text. It has no problem when the cause was reported elsewhere. */
export class Rejection {
  readonly problem: Problem | undefined;
  constructor(problem?: Problem) {
    this.problem = problem;
  }
}

export function problemAt(span: Span, code: ProblemCode, message: string, suggestion?: string): Problem {
  return { code, message, offset: span.start, length: span.end - span.start, ...(suggestion && { suggestion }) };
}

export function reject(span: Span, code: ProblemCode, message: string, suggestion?: string): never {
  throw new Rejection(problemAt(span, code, message, suggestion));
}

/**
 * Turns a rejection into data. `work` may also note problems and go on; whatever it rejects after that probably
 * follows from them, and is dropped.
 */
export function attempt<T>(work: (problems: Problem[]) => T): Checked<T> {
  const problems: Problem[] = [];
  try {
    const value = work(problems);
    return problems.length > 0 ? { problems } : { value, problems };
  } catch (error) {
    if (error instanceof RangeError) {
      return { problems: [problemAt({ start: 0, end: 1 }, 'too-deep', 'this is nested too deeply')] };
    }
    if (!(error instanceof Rejection)) throw error;
    return { problems: problems.length === 0 && error.problem ? [error.problem] : problems };
  }
}

export function inPart<T>(part: 'key' | 'value', checked: Checked<T>): Checked<T> {
  return { ...checked, problems: checked.problems.map((problem) => ({ ...problem, part })) };
}
