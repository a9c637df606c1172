/** The functions that stand for a trace's callbacks in a reproducer. */
import { type CallbackType, callbackOf } from '../../spec/environment.ts';
import type { Expression, Operation, Spec, Type } from '../../spec/spec.ts';
import { evaluatorOf } from '../../targets/environment/behaviour.ts';
import { decodeValue, type Encoded, encodeValue } from '../../text/encoded-value.ts';
import type { TraceCall } from '../results.ts';
import { type Literals, plainLiteral, quoted } from './literals.ts';

type Fields = Record<string, Encoded>;

/** Names, numbers and operators, which mean in JavaScript what they mean in an expression. */
const PLAIN = /^(?!.*[\w)]\s*\()[\w\s()<>=!&|?:+*/%-]+$/;

export class Callbacks {
  private readonly named = new Map<string, { name: string; callback: CallbackType; value: Fields }>();
  private readonly spec: Spec;
  private readonly trace: TraceCall[];

  constructor(spec: Spec, trace: TraceCall[]) {
    this.spec = spec;
    this.trace = trace;
  }

  readonly nameOf = (type: Type, value: Encoded): string => {
    const callback = callbackOf(this.spec, type) as CallbackType;
    const key = JSON.stringify([callback.name, value]);
    const name = `${callback.name.replace(/^./, (first) => first.toLowerCase())}Fn${this.named.size + 1}`;
    if (!this.named.has(key)) this.named.set(key, { name, callback, value: value as Fields });
    return this.named.get(key)?.name as string;
  };

  /** The arguments of each call that the trace has of this function, and how many came before it in its step. */
  private received(callback: CallbackType, value: Fields): { args: Encoded[]; nth: number }[] {
    return this.trace.flatMap(({ outputs }) =>
      ((outputs?.calls ?? []) as Fields[])
        .map((call) => call[callback.name] as Fields | null)
        .filter((call) => JSON.stringify(call?.fn) === JSON.stringify(value))
        .map((call, nth) => ({ args: callback.inputs.map(({ name }) => call?.[name] ?? null), nth })),
    );
  }

  /** A constant, the expression as it is, or else a table of what it gave in the trace. */
  private code(callback: CallbackType, value: Fields, expression: Expression, type: Type, literals: Literals): string {
    const evaluate = evaluatorOf(this.spec, callback);
    const decoded = (encoded: Encoded) => decodeValue(encoded, (name) => ({ $handle: name }));
    const at = (args: Encoded[], nth: number) =>
      literals.of(type, encodeValue(evaluate(decoded(value), args.map(decoded), nth)(expression)));
    const words: string[] = expression.text.match(/[A-Za-z_]\w*/g) ?? [];
    const used = callback.inputs.filter(({ name }) => words.includes(name));
    if (used.length === 0 && !words.includes('nth')) return at([], 0);
    const known = ['nth', 'null', 'true', 'false', ...used.map(({ name }) => name), ...Object.keys(value)];
    const isScalar = [type, ...used.map((input) => input.type)].every(
      (each) => each.kind === 'scalar' && each.name !== 'bytes',
    );
    if (isScalar && PLAIN.test(expression.text) && words.every((word) => known.includes(word))) {
      return expression.text.replace(/[A-Za-z_]\w*/g, (word) => {
        const place = callback.inputs.findIndex(({ name }) => name === word);
        return place >= 0 ? `args[${place}]` : word in value ? `(${plainLiteral(decoded(value[word] ?? null))})` : word;
      });
    }
    const rows = this.received(callback, value).map(({ args, nth }) => {
      const tests = callback.inputs.flatMap((input, place) =>
        used.includes(input) ? `describe(args[${place}]) === describe(${literals.of(input.type, args[place])})` : [],
      );
      return `${[...tests, ...(words.includes('nth') ? [`nth === ${nth}`] : [])].join(' && ')} ? ${at(args, nth)} : `;
    });
    return `(${[...new Set(rows)].join('')}undefined)`;
  }

  /** `callText` writes a call from its arguments' texts. */
  declarations(literals: Literals, callText: (operation: Operation, args: string[]) => string): string[] {
    const lines: string[] = [];
    for (const { name, callback, value } of this.named.values()) {
      const code = (expression: Expression, type = expression.type) =>
        this.code(callback, value, expression, type, literals);
      const when = (condition: Expression | undefined, statement: string): string[] => {
        const test = condition ? code(condition) : 'true';
        return test === 'false' ? [] : [test === 'true' ? statement : `if (${test}) ${statement}`];
      };
      const reentries = callback.reenters.flatMap(({ when: condition, operation: called, args }) => {
        if (when(condition, '').length === 0) return [];
        const operation = this.spec.operations.find((each) => each.name === called) as Operation;
        const skipped = operation.onInstance ? ['instance'] : [];
        const texts = args.map((arg, place) => code(arg, operation.inputs[place + skipped.length]?.type));
        return when(condition, `reenter(() => ${callText(operation, [...skipped, ...texts])});`);
      });
      const [output] = callback.outputs;
      const drawn = (value.answers as Encoded[] | undefined)?.map((answer) =>
        literals.of(output?.type as Type, answer),
      );
      const answer = callback.answer
        ? code(callback.answer, output?.type)
        : drawn && `[${drawn.join(', ')}][nth % ${drawn.length}]`;
      const ending = [
        ...(callback.throws
          ? when(
              callback.throws,
              `throw Object.assign(new Error(${quoted(`a ${callback.name} threw`)}), { code: "CALLBACK" });`,
            )
          : []),
        ...(answer ? [`return ${answer};`] : []),
      ];
      const body = [
        ...reentries,
        ...(callback.async ? [`return later(${quoted(name)}, () => { ${ending.join(' ')} });`] : ending),
      ];
      const parameters = /\b(args|nth)\b/.test(body.join()) ? 'args, nth' : '';
      const behaviour =
        body.length > 0 ? `, (${parameters}) => {\n${body.map((line) => `    ${line}\n`).join('')}  }` : '';
      lines.push(`const ${name} = callback(${callback.recorded ? quoted(name) : 'null'}${behaviour});`);
    }
    return lines;
  }
}
