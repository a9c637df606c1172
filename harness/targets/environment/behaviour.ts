/** What a callback does when it is called. It follows from the spec and its own value alone. */
import type { CallbackType } from '../../spec/environment.ts';
import type { Frame, State, Value } from '../../spec/expression/frame.ts';
import { link } from '../../spec/expression/link.ts';
import type { Expression, Parameter, Spec } from '../../spec/spec.ts';
import { argumentsTransformer, type Rule } from '../transform.ts';

export interface Reaction {
  reentries: { operation: string; args: unknown[] }[];
  throws: boolean;
  answer: unknown;
}

/** `nth` counts this function's earlier calls within the step. Values are as a driver takes and gives them. */
export type Behaviour = (value: unknown, args: unknown[], nth: number) => Reaction;

const isBytes = (type: Parameter['type']): boolean => type.kind === 'scalar' && type.name === 'bytes';

const toModel: Rule = (type, within) => {
  if (isBytes(type)) return (bytes) => Array.from((bytes ?? []) as Uint8Array);
  if (type.kind !== 'optional') return undefined;
  const inner = within();
  return (value) => (inner ? inner(value) : value) ?? null;
};
const toDriver: Rule = (type) => (isBytes(type) ? (bytes) => Uint8Array.from(bytes as number[]) : undefined);

/** Gives a function that evaluates the callback's expressions for one call of it. */
export function evaluatorOf(spec: Spec, callback: CallbackType) {
  const linked = link(spec);
  const taken = argumentsTransformer([...callback.inputs, { type: callback.type }], toModel);
  return (value: unknown, args: unknown[], nth: number): ((expression: Expression) => Value) => {
    const inputs = taken([...callback.inputs.map((_, at) => args[at]), value]);
    const self = inputs.pop() as State;
    const fields = callback.type.fields.map(({ name }) => self[name]);
    // The checker has kept these expressions from all else that a frame holds.
    const frame = { args: [...inputs, ...fields, self, nth], state: {}, shared: {} } as Frame;
    return (expression) => linked.expression(expression)(frame);
  };
}

export function behaviourOf(spec: Spec, callback: CallbackType): Behaviour {
  const evaluator = evaluatorOf(spec, callback);
  const given = argumentsTransformer(callback.outputs, toDriver);
  const reenters = callback.reenters.map((entry) => {
    const { inputs = [], onInstance } = spec.operations.find(({ name }) => name === entry.operation) ?? {};
    return { ...entry, convert: argumentsTransformer(inputs.slice(onInstance ? 1 : 0), toDriver) };
  });
  return (value, args, nth) => {
    const evaluate = evaluator(value, args, nth);
    const drawn: unknown[] | undefined = Object(value).answers;
    const answer = callback.answer ? evaluate(callback.answer) : drawn?.[nth % drawn.length];
    return {
      reentries: reenters
        .filter(({ when }) => !when || evaluate(when))
        .map(({ operation, args: written, convert }) => ({ operation, args: convert(written.map(evaluate)) })),
      throws: callback.throws !== undefined && evaluate(callback.throws) === true,
      answer: answer === undefined ? undefined : given([answer])[0],
    };
  };
}
