/** The C functions that stand for the callbacks of a trace. */
import { argumentType, declaration, literal, safeName, stringLiteral, typeName } from '../../bindings/c/c-text.ts';
import type { CType } from '../../bindings/conventions/c-type.ts';
import { callbackNamed, callbackSignature, FIRST_CONTEXT } from '../../bindings/conventions/callback-signature.ts';
import type { CArgument, Passing } from '../../bindings/conventions/convention.ts';
import { argumentOf } from '../../bindings/conventions/passing.ts';
import { fieldsOf } from '../../bindings/conventions/struct-layout.ts';
import type { CallbackType } from '../../spec/environment.ts';
import { InputError } from '../../text/input-error.ts';
import { answerInC, type Term } from './answer.ts';
import { itemStatements, recordedTexts } from './outputs.ts';
import type { Received } from './passing.ts';
import type { Program } from './program.ts';

interface Supplied {
  name: string;
  callback: CallbackType;
  value: Record<string, unknown>;
  contexts: Set<number>;
}

const keyOf = (callback: string | undefined, value: unknown): string =>
  callback + JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part));

function constantTerm(value: unknown): Term {
  if (Array.isArray(value))
    return { length: String(value.length), items: value.map((item) => constantTerm(item).text ?? '0') };
  if (typeof value === 'string') return { text: stringLiteral(value), isString: true };
  if (typeof value === 'bigint') return { text: `(${value}LL)` };
  return Number.isFinite(Number(value)) ? { text: `(${Number(value)})` } : {};
}

/** Integers are widened, since in an expression they do not wrap around. */
function scalarTerm({ kind, signed }: CType, text: string): Term {
  if (kind === 'struct') return {};
  if (kind === 'string') return { text, isString: true };
  if (kind === 'bool' || kind === 'float') return { text: kind === 'bool' ? `!!${text}` : text };
  return { text: `(${kind === 'opaque' || (kind === 'long' && !signed) ? 'uintptr_t' : 'long long'})${text}` };
}

function inputTerms({ parameter: { name }, shape, element }: Passing, { value, count }: Received): [string, Term][] {
  if (shape === 'string') return [[name, { text: value, isString: true }]];
  if (shape !== 'one') return [[name, { length: `(long long)${count}` }]];
  const at = count === undefined ? value : `(*${value})`;
  const fields = fieldsOf(element).map(({ name: field, type }): [string, Term] => [
    element.wraps ? name : `${name}.${field}`,
    type.raw
      ? { length: type.raw.count && `(long long)${at}.${safeName(type.raw.count)}` }
      : scalarTerm(type, `${at}.${safeName(field)}`),
  ]);
  return [[name, scalarTerm(element, at)], ...fields];
}

export class SuppliedCallbacks {
  readonly #functions = new Map<string, Supplied>();
  readonly #program: Program;

  constructor(program: Program) {
    this.#program = program;
  }

  get isEmpty(): boolean {
    return this.#functions.size === 0;
  }

  #supply(type: CType, value: unknown): Supplied {
    const callback = callbackNamed(this.#program.spec, type);
    if (callback.throws || callback.reenters.length > 0)
      throw new InputError('a reproducer cannot call back into the library');
    const key = keyOf(type.declared, value);
    const name = `callback${this.#functions.size + 1}_${safeName(callback.name)}`;
    const supplied = this.#functions.get(key) ?? { name, callback, value: Object(value), contexts: new Set<number>() };
    this.#functions.set(key, supplied);
    for (const { element } of callbackSignature(this.#program.spec, callback).parameters)
      this.#program.declareType(element);
    return supplied;
  }

  pointer = (type: CType, value: unknown): string => `(${typeName(type)})${this.#supply(type, value).name}`;

  /** The context for the callbacks of one call, as the driver chooses it. */
  context(given: [type: CType, value: unknown][]): string {
    const all = given.filter(([, value]) => value !== null).map(([type, value]) => this.#supply(type, value));
    const context = FIRST_CONTEXT + 16 * [...this.#functions.values()].indexOf(all[0] as Supplied);
    for (const { contexts } of all) contexts.add(context);
    return `(void *)0x${context.toString(16)}`;
  }

  /** The statement that ends the program unless the callbacks received these calls. */
  compare(calls: unknown, inOrder: boolean): string {
    const texts = (calls as object[]).flatMap((call) => {
      const [name, received] = Object.entries(call).find(([, value]) => value !== null) ?? [];
      const supplied = this.#functions.get(keyOf(name, received.fn));
      if (!supplied) throw new InputError('the trace does not hold a callback that was called');
      const inputs = callbackSignature(this.#program.spec, supplied.callback).parameters.filter(
        ({ input }) => input >= 0,
      );
      const place = ({ form }: Passing) => ({
        checks: [],
        frees: [],
        value: '',
        count: form === 'value' ? undefined : '',
      });
      return [
        stringLiteral(supplied.name),
        ...inputs.flatMap((each) => recordedTexts(this.#program, each, place(each), received[each.parameter.name])),
      ];
    });
    return `compare("calls", ${Number(inOrder)}, (const char *[]){${[...texts, 'NULL'].join(', ')}});`;
  }

  definitions(): string[] {
    return [...this.#functions.values()].map((supplied) => this.#definition(supplied));
  }

  #definition({ name, callback, value, contexts }: Supplied): string {
    const program = this.#program;
    const signature = callbackSignature(program.spec, callback);
    const local = program.locals();
    const names = new Map(signature.arguments.map((argument) => [argument, local(argument.name)]));
    const nameOf = (argument: CArgument | undefined) => argument && names.get(argument);
    const inputs = signature.parameters
      .filter(({ input }) => input >= 0)
      .map((passing): [Passing, Received] => {
        const { length } = passing.parameter.c;
        const data = nameOf(passing.arguments[0]) ?? '';
        const other = signature.parameters.find(({ parameter }) => parameter.name === length)?.arguments[0];
        const count =
          passing.form === 'reference'
            ? `(${data} != NULL)`
            : (nameOf(argumentOf(passing, 'count') ?? other) ?? length?.toString());
        return [
          passing,
          {
            checks: [],
            frees: [],
            value: passing.shape === 'string' && count ? `strndup(${data}, ${count})` : data,
            count,
          },
        ];
      });
    const context = nameOf(signature.arguments.find(({ role }) => role === 'context'));
    const wrong = [...contexts].map((each) => `${context} != (void *)0x${each.toString(16)}`).join(' && ');
    const terms = new Map([
      ...Object.entries(value).map(([field, each]): [string, Term] => [field, constantTerm(each)]),
      ...inputs.flatMap(([passing, received]) => inputTerms(passing, received)),
      ['nth', { text: 'nth' }],
    ]);
    const result = signature.returns?.type;
    const drawn = (Array.isArray(value.answers) ? value.answers : []).map((each) =>
      literal(result as CType, each, program.literals()),
    );
    const answer = callback.answer
      ? answerInC(program.spec, callback.answer.text, terms)
      : result && `(${typeName(result)}[]){${drawn.join(', ')}}[nth % ${drawn.length}]`;
    const body = [
      ...(/\bnth\b/.test(answer ?? '')
        ? ['static long nth, in_step;', 'nth = in_step == steps ? nth + 1 : 0;', 'in_step = steps;']
        : []),
      ...(names.size > 0 ? [[...names.values()].map((each) => `(void)${each};`).join(' ')] : []),
      ...(context && wrong ? [`if (${wrong}) finish(1, "it called ${name} with another context");`] : []),
      ...(callback.recorded
        ? [`item("${name}");`, ...inputs.flatMap(([passing, received]) => itemStatements(program, passing, received))]
        : []),
      ...(result ? [`return ${result.kind === 'opaque' ? '(void *)' : ''}${answer};`] : []),
    ];
    const parameters = signature.arguments.map((argument) =>
      declaration(argumentType({ ...argument, untyped: false }), names.get(argument) ?? ''),
    );
    const head = declaration(signature.returns ? argumentType(signature.returns) : 'void', name);
    return [`static ${head}(${parameters.join(', ') || 'void'}) {`, ...body.map((line) => `  ${line}`), '}'].join('\n');
  }
}
