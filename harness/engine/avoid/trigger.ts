/** The calls in which a known failure shows: an operation, a case and a condition. */
import type { Symptom } from '../../model/trace.ts';
import { countedBy, type Facts } from './facts.ts';

export interface Clause {
  subject: string;
  is: '==' | '>=' | '<=';
  value: number | string;
}

export interface Trigger {
  /** -1 stands for any. */
  operation: number;
  /** The requirement of the case; absent for any case. */
  case: string | undefined;
  when: Clause[];
  /**
   * What such a call does. With `state` it spoils the state for later calls. Otherwise it has this symptom itself, and
   * breaks the requirement `breaks`.
   */
  symptom: Symptom;
  breaks: string | undefined;
  /** Such calls are not made. Otherwise their wrong answers are passed over. */
  avoided: boolean;
}

export function holds({ subject, is, value }: Clause, facts: Facts): boolean {
  const fact = facts.get(subject) ?? (countedBy(subject) ? 0 : undefined);
  if (is === '==') return fact === value;
  return typeof fact === 'number' && (is === '>=' ? fact >= (value as number) : fact <= (value as number));
}

export const clauseText = ({ subject, is, value }: Clause): string => `${subject} ${is} ${value}`;

/** Undefined if the text is no clause. */
export function readClause(text: string): Clause | undefined {
  const [, subject, is, value] = /^\s*(.+?)\s*(==|>=|<=)\s*(.+?)\s*$/s.exec(text) ?? [];
  if (subject === undefined || value === undefined) return undefined;
  const isNumber = Number.isFinite(Number(value));
  return isNumber || is === '=='
    ? { subject, is: is as Clause['is'], value: isNumber ? Number(value) : value }
    : undefined;
}
