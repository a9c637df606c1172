/** Words the errors in a spec's expressions that showed only when they ran. */
import type { SpecError } from '../../engine/jobs.ts';
import type { Spec } from '../../spec/spec.ts';
import { transcribe } from './transcript.ts';

const CALLS_SHOWN = 6;

/** Each with the last calls before it. Errors that differ only in their numbers are one. */
export function specErrorTexts(spec: Spec, errors: SpecError[]): string[] {
  const kept = new Map<string, string>();
  for (const { message, trace } of errors.toSorted(
    (one, other) => Number(one.cause === 'outgrown') - Number(other.cause === 'outgrown'),
  )) {
    const key = message.replace(/\b\d+\b(?!:)/g, '');
    const calls = kept.has(key) ? undefined : transcribe(spec, trace).slice(-CALLS_SHOWN);
    if (calls) kept.set(key, [message, ...calls.map((call) => `    after ${call.text}`)].join('\n'));
  }
  return [...kept.values()];
}
