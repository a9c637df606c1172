/** The last call of a reproducer, and what it asserts: the right answer where the finding has it, or else not the recorded one. */
import { listenerOf, PENDING } from '../../spec/environment.ts';
import { startedBy } from '../../spec/schedule.ts';
import type { Operation, Parameter, Type } from '../../spec/spec.ts';
import { errorAliases } from '../../targets/module/error-aliases.ts';
import type { Encoded } from '../../text/encoded-value.ts';
import type { Failure, TraceCall } from '../results.ts';
import { type Calls, ownOutputs } from './calls.ts';
import { dotted, plainLiteral, quoted } from './literals.ts';

type Fields = Record<string, Encoded>;

function errorTest({ spec }: Calls, name: string): string {
  const { js = {} } = spec.errors.find((error) => error.name === name) ?? {};
  const hinted = [
    js.export && `error === library${dotted([js.export])}`,
    js.class && `namesOf(error).includes(${quoted(js.class)})`,
    js.code !== undefined && `error.code === ${plainLiteral(js.code)}`,
    js.message && `String(error.message).includes(${quoted(js.message)})`,
  ].filter(Boolean);
  const aliases = [...errorAliases(spec)].filter(([, error]) => error === name).map(([alias]) => alias);
  const heirs = spec.errors.filter((error) => error.extends.includes(name)).map((error) => error.name);
  const own =
    hinted.length > 0 ? hinted.join(' && ') : `namesOf(error).some((name) => ${plainLiteral(aliases)}.includes(name))`;
  return [own, ...heirs.map((heir) => errorTest({ spec } as Calls, heir))].join(' || ');
}

function refusal(calls: Calls, expression: string, expected: string, message: string): string[] {
  const names = (
    /^error (.*)/
      .exec(expected)?.[1]
      ?.replace(/[ ,]*\(.*|,.*/, '')
      .split(' or ') ?? []
  ).filter((name) => /^\w+$/.test(name));
  if (names.includes(PENDING))
    return [`expect(await attempt(() => ${expression}), ${message}).toEqual({ value: "pending" });`];
  const test = names.map((name) => errorTest(calls, name)).join(' || ');
  return [
    `const { error } = await attempt(() => ${expression});`,
    `expect(error, ${message}).toBeDefined();`,
    ...(test ? [`expect(${test}, ${message}).toBe(true);`] : []),
  ];
}

/** Each call that a callback received, as a line to compare. */
function receivedCalls({ spec, literals }: Calls, recorded: Fields[]): [actual: string, recorded: string] {
  const listeners = (spec.events ?? []).map(({ name, inputs }) => ({
    name: listenerOf(name),
    inputs,
    type: undefined,
  }));
  const kinds = [...(spec.callbacks ?? []), ...listeners];
  const rows = recorded.flatMap((call) =>
    kinds.flatMap(({ name, inputs, type }) => {
      const fields = call[name] as Fields | null | undefined;
      if (!fields) return [];
      const isText = (part: Type) => part.kind === 'scalar' && part.unknown;
      const args = inputs.map((input) =>
        isText(input.type) ? 'expect.anything()' : literals.of(input.type, fields[input.name]),
      );
      const known = args.slice(0, args.includes('expect.anything()') ? args.indexOf('expect.anything()') : undefined);
      return [[quoted(type ? literals.of(type, fields.fn) : name), ...known]];
    }),
  );
  const lengths = plainLiteral(rows.map((row) => row.length));
  return [
    `calls.map((call, at) => call.slice(0, ${lengths}[at]))`,
    `[${rows.map((row) => `[${row.join(', ')}]`).join(', ')}]`,
  ];
}

function burstOutcomes(calls: Calls, { args, outputs = {} }: TraceCall): [actual: string, recorded: string][] {
  const started = (args.schedule as Fields[]).flatMap((move) => startedBy(calls.spec, move)?.operation ?? []);
  return started.map((operation, at) => {
    const outcome = (outputs.outcomes as Fields[])[at] as Fields;
    const state = outcome.end_ === null ? 'pending' : outcome.error_ === null ? 'returned' : 'threw';
    const pairs =
      state === 'returned'
        ? outputPairs(calls, operation, ownOutputs(operation), outcome[operation.name] as Fields, `result[${at}].value`)
        : [];
    const actual =
      pairs.length > 0
        ? `result[${at}].state === "returned" && [${pairs.map(([code]) => code).join(', ')}]`
        : `result[${at}].state`;
    return [actual, pairs.length > 0 ? `[${pairs.map(([, text]) => text).join(', ')}]` : quoted(state)];
  });
}

function outputPairs(calls: Calls, operation: Operation, outputs: Parameter[], values: Fields, result: string) {
  const all = ownOutputs(operation).map(({ name }) => name);
  return outputs.map(({ name, type }): [string, string] => [
    calls.literals.comparable(type, calls.outputCode(operation, result, all.indexOf(name))),
    calls.literals.of(type, values[name]),
  ]);
}

/** The expected value, if the finding's words for it are a literal. */
function literalIn(expected: string, type: Type, { literals }: Calls): string | undefined {
  const text = expected.replace(/^\w+: /, '');
  const isPlain = (part: Type): boolean =>
    'of' in part
      ? isPlain(part.of)
      : part.kind === 'scalar' && !part.unknown && !/bytes|long|opaque|64/.test(part.name);
  if (literals.bound.has(text)) return text;
  if (!isPlain(type)) return undefined;
  if (text === 'undefined') return text;
  try {
    return literals.of(type, JSON.parse(text));
  } catch {
    return undefined;
  }
}

function wrongAnswer(calls: Calls, call: TraceCall, { parameter, expected }: Failure, message: string): string[] {
  const operation = calls.operationOf(call);
  const values = call.outputs as Fields;
  const own = ownOutputs(operation);
  const blamed = own.find(({ name }) => name === parameter);
  if (parameter === 'leftovers') {
    const listeners = (values.leftovers as string[]).flatMap(
      (text) => /^a listener for (.*) on process$/.exec(text)?.[1] ?? [],
    );
    const counts = [
      'vi.getTimerCount()',
      ...listeners.map((event) => `process.listenerCount(${quoted(event)}) - (listenersBefore[${quoted(event)}] ?? 0)`),
    ];
    return counts.map((count) => `expect(${count}, ${message}).toBe(0);`);
  }
  const [odd] = (values.mistyped ?? []) as string[];
  const oddCall = /^\w+\((.*)\)$/s.exec(
    odd ?? /"(\w+\(.*\))"/.exec(parameter === 'mistyped' ? expected.replaceAll('\\"', '"') : '')?.[1] ?? '',
  )?.[1];
  if (oddCall !== undefined && !blamed) {
    const isSeen = `calls.some(([, ...args]) => \`\${args.map((arg) => describe(arg)).join(", ")}, \`.startsWith(${quoted(`${oddCall}, `)}))`;
    return [`expect(${isSeen}, ${message}).toBe(${odd === undefined});`];
  }
  if (odd !== undefined && own.length > 0 && parameter !== 'calls')
    return [`expect(describe(result), ${message}).not.toBe(${plainLiteral((values.mistyped as string[]).at(-1))});`];
  if (parameter === 'waiting' || (blamed && values.waiting))
    return [`expect(result === "pending", ${message}).toBe(${!values.waiting});`];
  const pairs = outputPairs(
    calls,
    operation,
    blamed ? [blamed] : parameter || values.waiting ? [] : own,
    values,
    'result',
  );
  const right = blamed && literalIn(expected, blamed.type, calls);
  const [[actual, recorded] = []] = pairs;
  const matcher = blamed?.type.kind === 'handle' ? 'toBe' : 'toEqual';
  if (right) return [`expect(${actual}).${matcher}(${right});`];
  if (blamed && recorded === 'expect.anything()')
    return [`expect([${[...calls.literals.bound].join(', ')}], ${message}).toContain(${actual});`];
  if (blamed) return [`expect(${actual}, ${message}).not.${matcher}(${recorded});`];
  if (operation.builtin === 'overlap') pairs.push(...burstOutcomes(calls, call));
  if (parameter === 'settled')
    pairs.push([
      'settled.map(({ state, value }) => state === "returned" && describe(value))',
      plainLiteral((values.settled as string[]).map((text) => /→ (?!error |it threw )(.*)/s.exec(text)?.[1] ?? false)),
    ]);
  else if (Array.isArray(values.calls) && !own.some(({ name }) => name === 'calls'))
    pairs.push(receivedCalls(calls, values.calls as Fields[]));
  const side = (at: 0 | 1) => (pairs.length === 1 ? pairs[0]?.[at] : `[${pairs.map((pair) => pair[at]).join(', ')}]`);
  return [`const seen = ${side(0)};`, `expect(seen, ${message}).not.toEqual(${side(1)});`];
}

export function lastStatements(calls: Calls, failure: Failure): string[] {
  const { expected, actual, parameter } = failure;
  const call = failure.trace.at(-1) as TraceCall;
  const operation = calls.operationOf(call);
  const message = quoted(`expected ${expected}`);
  const changed = operation.inputs.find(
    ({ name }) =>
      actual.endsWith(`wrote into the input ${name}`) ||
      (parameter === 'changed' && (actual + expected).includes(`${name} became`)),
  );
  const expression = calls.expression(call);
  if (changed) {
    const literal = calls.literals.of(changed.type, call.args[changed.name]);
    const at = expression.lastIndexOf(literal);
    const recorded = /became (.*)/s.exec(String(Object(call.outputs?.changed)[0]))?.[1];
    const shared = `${expression.slice(0, at)}input${expression.slice(at + literal.length)}`;
    return [
      `const input = ${literal};`,
      `await attempt(() => ${shared});`,
      parameter === 'changed'
        ? `expect(describe(input), ${message}).not.toBe(${recorded ? quoted(recorded) : `describe(${literal})`});`
        : `expect(input, "the input has to stay as it was").toEqual(${literal});`,
    ];
  }
  if (/^(an error$|error )/.test(expected)) return refusal(calls, expression, expected, message);
  if (parameter === 'rethrown')
    return [
      `const { error } = await attempt(() => ${expression});`,
      `expect(error?.code === "CALLBACK", ${message}).toBe(${!call.outputs?.rethrown});`,
    ];
  const made = call.outputs?.rethrown
    ? `const result = await attempt(() => ${expression});`
    : `const result = await ${expression};`;
  if (call.outputs !== undefined) return [made, ...wrongAnswer(calls, call, failure, message)];
  if (call.error === PENDING || actual.includes('never settled'))
    return [made, `expect(result, ${message}).not.toBe("pending");`];
  const tests = ownOutputs(operation).map(({ type }, at) =>
    calls.literals.typeTest(type, calls.outputCode(operation, 'result', at)),
  );
  const isMistyped =
    call.error === undefined && /^(?!it threw)/.test(actual) && failure.signature.endsWith('wrong-result');
  if (isMistyped && tests.length > 0) return [made, `expect(${tests.join(' && ')}, ${message}).toBe(true);`];
  return [`// It ${call.error === undefined ? 'must not crash or hang' : 'has to succeed'}.`, `await ${expression};`];
}
