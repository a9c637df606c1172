/** One recorded call as a block of C. It ends the program as soon as the library parts from the recording. */

import {
  argumentType,
  declaration,
  decode,
  elements,
  literal,
  stringLiteral,
  typeName,
} from '../../bindings/c/c-text.ts';
import { blockElement } from '../../bindings/conventions/caller-memory.ts';
import type { CArgument, Passing } from '../../bindings/conventions/convention.ts';
import { signatureOf } from '../../bindings/conventions/signature.ts';
import type { Operation } from '../../spec/spec.ts';
import { withoutShortStrings } from '../../targets/native/patterns.ts';
import { InputError } from '../../text/input-error.ts';
import type { TraceCall } from '../results.ts';
import { passField } from './fields.ts';
import { bindHandles, compareOutput } from './outputs.ts';
import { CallWriter, pass, type Received } from './passing.ts';
import type { Program } from './program.ts';
import { type Status, statusOf } from './status.ts';

export interface Demands {
  /** The outputs that have to be as they were recorded. */
  compares(passing: Passing): boolean;
  /** The callbacks have to receive the calls that were recorded. */
  comparesCalls?: boolean;
  inOrder: boolean;
  /** The handles that have to be given variables. */
  needed: Set<string>;
  /** The last call of a finding: a refusal has to be the recorded error, not just any. */
  last?: boolean;
  /** Any value but this one shows the defect, not only the recorded one. */
  wanted?: number;
  /** The library may lack the function or refuse the call. */
  optional?: boolean;
  /** The library may refuse the call or not, whichever it did when recorded. */
  mayRefuse?: boolean;
}

export const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** Carries out an operation on the caller's own memory. */
function onMemory(writer: CallWriter, operation: Operation): void {
  const { spec } = writer.program;
  const [first, index, value] = writer.signature.parameters as [Passing, Passing, Passing];
  const context = writer.program.literals(first.parameter.name);
  if (operation.c.memory === 'allocate') {
    const values = (writer.given(first) as unknown[]).map((each) => literal(first.element, each, context));
    writer.program.declareType(first.element);
    writer.before.push(
      `handle returned = lasting(${stringLiteral(index.parameter.name)}, ${elements(first.element, values)});`,
    );
    writer.received.set(index, { checks: [], value: 'returned', frees: [] });
    return;
  }
  const type = blockElement(spec, first.element.declared);
  const element = `((${typeName(type)} *)${literal(first.element, writer.given(first), context)})[${Number(writer.given(index))}]`;
  if (operation.c.memory === 'read') writer.received.set(value, { checks: [], value: element, frees: [] });
  else writer.before.push(`${element} = ${literal(type, writer.given(value), context)};`);
}

function outputStatements(writer: CallWriter, demands: Demands): string[] {
  const { program, call, received } = writer;
  const outputs = writer.signature.parameters.filter(({ output }) => output >= 0);
  const each = outputs.map((passing) => {
    const place = received.get(passing) as Received;
    const flag = outputs.find(({ parameter }) => parameter.name === passing.parameter.c.validIf);
    const guard = (statements: string[]) =>
      statements.map((statement) => (flag ? `if (${received.get(flag)?.value}) ${statement}` : statement));
    const meaningful = call.outputs !== undefined && (!flag || Boolean(call.outputs[flag.parameter.name]));
    return {
      passing,
      place,
      guard,
      meaningful,
      recorded: decode(call.outputs?.[passing.parameter.name]),
      waits: Number(Boolean(flag)),
    };
  });
  each.sort((a, b) => a.waits - b.waits);
  const known = each.filter(({ meaningful }) => meaningful);
  return [
    ...each.flatMap(({ guard, place }) => guard(place.checks)),
    ...each
      .filter(({ passing, meaningful }) => call.outputs && !meaningful && demands.compares(passing))
      .flatMap(({ guard, passing }) =>
        guard([`finish(0, "now there is a value in %s", ${stringLiteral(passing.parameter.name)});`]),
      ),
    ...known
      .filter(({ passing }) => demands.compares(passing))
      .flatMap(({ passing, place, recorded, guard }) => {
        if (demands.wanted !== undefined) {
          return [
            `printf("    this run: %.17g\\n", (double)${place.value});`,
            `if (${place.value} == ${demands.wanted}) finish(0, "the answer is right");`,
          ];
        }
        const statements = compareOutput(program, passing, place, recorded, demands);
        return [...guard(statements.slice(0, -1)), ...statements.slice(-1)];
      }),
    ...known.flatMap(({ passing, place, recorded }) => bindHandles(program, passing, place, recorded, demands.needed)),
    ...each.flatMap(({ passing, guard, place }) => (passing.form === 'trio' ? place.frees : guard(place.frees))),
  ];
}

function outcomeStatements(writer: CallWriter, status: Status, demands: Demands): string[] {
  const { error, outputs, modes } = writer.call;
  const { failed, shown } = status;
  const onlyGuards = Object.values(modes ?? {}).some(({ name }) => name === 'shortString');
  if (onlyGuards) return [];
  if (failed === undefined) return outputStatements(writer, demands);
  if (demands.optional || demands.mayRefuse)
    return [`if (${failed}) { ${status.release.join(' ')} } else {`, ...indent(outputStatements(writer, demands)), '}'];
  if (error !== undefined) {
    const same = demands.last ? [`if (!(${status.is(error)})) finish(0, "the call now gives " ${shown});`] : [];
    return [`if (!(${failed})) finish(0, "the call now succeeds");`, ...same, ...status.release];
  }
  const unknown = outputs === undefined ? status.is(undefined) : '0';
  return [
    ...(unknown === '0' ? [] : [`if (${unknown}) finish(1, "the spec has no error for " ${shown});`]),
    `if (${failed}) finish(0, "the call now gives " ${shown});`,
    ...outputStatements(writer, demands),
  ];
}

/** The line is printed before the call is made, so its outcome must not pass for the library's answer now. */
function stepText({ text }: TraceCall): string {
  const line = text.replace(/\p{C}/gu, ' ');
  // The first arrow that is not inside a string argument.
  const arrow = [...line.matchAll(/"(?:\\.|[^"\\])*"| → /g)].find(([token]) => token === ' → ');
  return arrow ? `${line.slice(0, arrow.index)}   [recorded: ${line.slice(arrow.index + arrow[0].length)}]` : line;
}

function fixedText({ value = 0 }: CArgument): string {
  return typeof value === 'string' ? stringLiteral(value) : String(value ?? 'NULL');
}

/** It throws an InputError for a call that cannot be written in C. */
export function callBlock(program: Program, call: TraceCall, demands: Demands): string[] {
  const operation = program.spec.operations.find(({ name }) => name === call.operation);
  if (!operation?.inputs.every(({ name }) => Object.hasOwn(call.args, name))) {
    throw new InputError(`The trace does not hold the arguments of ${call.operation}.`);
  }
  const signature = signatureOf(program.spec, operation);
  const writer = new CallWriter(program, signature, call);
  const step = `step(${stringLiteral(stepText(call))});`;
  if (operation.c.memory && operation.c.memory !== 'fields') {
    onMemory(writer, operation);
    return [step, '{', ...indent([...writer.before, ...outputStatements(writer, demands)]), '}'];
  }
  // A list's length may be another output, which then has to be in place first.
  const ordered = signature.parameters.toSorted((a, b) => Number(a.shape !== 'one') - Number(b.shape !== 'one'));
  if (!ordered.every((passing) => pass(writer, passing))) throw new InputError(`${call.operation} has no reproducer.`);
  for (const passing of signature.parameters) if (passing.field) passField(writer, passing, passing.field);
  const context = signature.arguments.find(({ role }) => role === 'context');
  const callbacks = signature.parameters.filter(({ element, form }) => element.kind === 'callback' && form === 'value');
  if (context)
    writer.arguments.set(
      context,
      program.callbacks.context(callbacks.map((each) => [each.element, writer.given(each)])),
    );
  const calls = demands.comparesCalls ? call.outputs?.calls : undefined;
  if (!program.callbacks.isEmpty)
    writer.withdrawals.push(calls ? program.callbacks.compare(decode(calls), demands.inOrder) : 'print_calls();');
  const status = statusOf(writer, operation);
  const passed = signature.arguments.map((argument) => writer.arguments.get(argument) ?? fixedText(argument));
  const callee = operation.c.memory ? undefined : program.callee(signature, passed[0], demands.optional ?? false);
  const rest = [
    ...writer.after,
    ...writer.withdrawals,
    'check_buffers();',
    ...status.checks,
    ...outcomeStatements(writer, status, demands),
  ];
  const keepsResult = signature.returns && rest.some((line) => /\breturned\b/.test(line));
  const assignment =
    signature.returns && keepsResult ? `${declaration(argumentType(signature.returns), 'returned')} = ` : '';
  const calling = callee ? [`${assignment}${callee}(${passed.join(', ')});`] : [];
  const made = signature.errno ? ['errno = 0;', ...calling, 'const int cause = errno;', '(void)cause;'] : calling;
  const body = [...writer.before, ...made, ...rest];
  const block = [
    step,
    demands.optional && callee && signature.slot === undefined ? `if (${callee}) {` : '{',
    ...indent(body),
    '}',
  ];
  const modes = withoutShortStrings(call.modes ?? {});
  if (Object.keys(modes).length === Object.keys(call.modes ?? {}).length) return block;
  return [...block, ...callBlock(program, { ...call, modes }, demands)];
}
