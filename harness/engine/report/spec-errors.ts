/** Collects the errors in a spec's expressions that showed only when they ran. */
import type { Spec } from '../../spec/spec.ts';
import type { SpecError } from '../work/jobs.ts';
import { transcribe } from './transcript.ts';

const CALLS_SHOWN = 6;

export class SpecErrors {
  private readonly kept = new Map<string, { text: string; cause: SpecError['cause'] }>();
  private readonly spec: Spec;

  constructor(spec: Spec) {
    this.spec = spec;
  }

  /** Errors that differ only in their numbers are one. */
  add({ message, trace, cause }: SpecError): void {
    const key = message.replace(/\b\d+\b(?!:)/g, '');
    const known = this.kept.get(key);
    if (known !== undefined && (known.cause !== 'outgrown' || cause === 'outgrown')) return;
    const calls = transcribe(this.spec, trace).slice(-CALLS_SHOWN);
    this.kept.set(key, { text: [message, ...calls.map((call) => `    after ${call.text}`)].join('\n'), cause });
  }

  has(cause: SpecError['cause']): boolean {
    return this.texts([cause]).length > 0;
  }

  /** Each with the last calls before it. */
  texts(causes: SpecError['cause'][] = ['mistake', 'slow', 'outgrown']): string[] {
    return [...this.kept.values()].filter(({ cause }) => causes.includes(cause)).map(({ text }) => text);
  }
}
