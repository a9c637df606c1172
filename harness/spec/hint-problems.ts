/** Finds the hints that name something which is not there. */
import { CONTEXT } from './native-hints.ts';
import type { Operation, Parameter, Spec } from './spec.ts';

const INTEGER = /^(u?int\d*|long)$/;

export function isInteger(parameter: Parameter | undefined): boolean {
  return parameter?.type.kind === 'scalar' && INTEGER.test(parameter.type.name);
}

function named(parameters: Parameter[], name: unknown): Parameter | undefined {
  return parameters.find((parameter) => parameter.name === name);
}

function parameterProblems({ inputs, outputs }: Operation, { name, c }: Parameter): string[] {
  const problems: string[] = [];
  if (c.validIf !== undefined && (c.validIf === name || named(outputs, c.validIf)?.type.kind !== 'scalar')) {
    problems.push(`\`validIf\` of ${name} has to name another output that is a flag`);
  }
  if (c.offset !== undefined && !isInteger(named(inputs, c.offset))) {
    problems.push(`\`offset\` of ${name} has to name an integer input`);
  }
  if (c.field !== undefined && !named([...inputs, ...outputs], c.field.split('.')[0])) {
    problems.push(`\`field\` of ${name} has to start with the name of a parameter`);
  }
  if (typeof c.length === 'string') {
    const input = named(inputs, c.length);
    const countable = input && /"(list|bytes)"/.test(JSON.stringify(input.type));
    if (!countable && !isInteger(input ?? (c.pass ? undefined : named(outputs, c.length)))) {
      problems.push(`\`length\` of ${name} has to be a number, or name an integer or list input`);
    }
  }
  return problems;
}

function orderProblems({ inputs, outputs, onInstance, c }: Operation): string[] {
  if (!c.order) return [];
  const all = [...inputs, ...outputs.filter(({ hidden }) => !hidden)];
  const listed = c.order.filter((entry) => typeof entry === 'string').filter((entry) => entry !== CONTEXT);
  const unpassed = new Set([
    'result',
    onInstance && inputs[0]?.name,
    ...all.flatMap(({ name, c }) => [c.offset, c.field && name]),
  ]);
  return [
    ...listed.filter((name) => !named(all, name)).map((name) => `\`order\` names ${name}, which is not a parameter`),
    ...listed.filter((name, index) => listed.indexOf(name) < index).map((name) => `\`order\` names ${name} twice`),
    ...all
      .filter(({ name }) => !listed.includes(name) && !unpassed.has(name))
      .map(({ name }) => `\`order\` leaves out ${name}`),
  ];
}

function memoryProblems({ inputs, outputs, c }: Operation): string[] {
  const addressed = inputs[0]?.type.kind === 'handle' && isInteger(inputs[1]);
  const counts = `${inputs.length},${outputs.length}`;
  if (
    c.memory === 'allocate' &&
    !(counts === '1,1' && inputs[0]?.type.kind === 'list' && outputs[0]?.type.kind === 'handle')
  ) {
    return ['`memory: allocate` takes one list and gives one handle'];
  }
  if (c.memory === 'read' && !(addressed && counts === '2,1'))
    return ['`memory: read` takes a handle and an index, and gives one value'];
  if (c.memory === 'write' && !(addressed && counts === '3,0'))
    return ['`memory: write` takes a handle, an index and a value'];
  return [];
}

/** One sentence for each mistake in an operation's hints. They are mistakes whatever the target. */
export function hintProblems(spec: Pick<Spec, 'c' | 'errors'>, operation: Operation): string[] {
  const error = operation.c.error ?? spec.c.error;
  const known = error === undefined || spec.errors.some(({ name }) => name === error);
  const status = operation.c.status ?? spec.c.status;
  const codeless = (status === 'null' || status === 'zero') && spec.errors.length === 0;
  return [
    ...new Set([
      ...(codeless ? [`\`status: ${status}\` needs an entry under \`errors\` to report`] : []),
      ...(known ? [] : [`\`error\` names ${error}, which is not an error of the spec`]),
      ...[...operation.inputs, ...operation.outputs].flatMap((parameter) => parameterProblems(operation, parameter)),
      ...orderProblems(operation),
      ...memoryProblems(operation),
    ]),
  ];
}
