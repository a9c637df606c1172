/** Which handles are live is no state variable, so that an expression asks about it shows only in its text. */
import type { Case, Expression, Operation, Spec } from '../spec/spec.ts';

interface Named {
  name: string;
  body: Expression;
}

/** `named` are the definitions that the text may use. */
export function mentionsLiveness(text: string, named: readonly Named[]): boolean {
  const names = new Set(text.match(/\w+/g));
  if (['live', 'dead', 'isLive'].some((name) => names.has(name))) return true;
  const others = named.filter(({ name }) => !names.has(name));
  return named.some(({ name, body }) => names.has(name) && mentionsLiveness(body.text, others));
}

/** A case about some other misuse would blame the implementation for what a dead handle does to it. */
export function takesDeadHandles(spec: Spec, operation: Operation, { misuse, when, given }: Case): boolean {
  if (!misuse) return false;
  const lets = operation.lets.map(({ name, value }) => ({ name, body: value }));
  const texts = [when, ...Object.values(given)].map((expression) => expression?.text ?? '');
  return mentionsLiveness(texts.join(' '), [...lets, ...spec.definitions]);
}
