/** Compiles an operation into one function that makes its native call, with nothing left to decide at call time. */
import koffi from 'koffi';
import type { CArgument, Passing } from '../../bindings/conventions/convention.ts';
import { signatureOf } from '../../bindings/conventions/signature.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import type { ChosenMode, Invoke } from '../driver.ts';
import * as arena from './arena.ts';
import { CallCode } from './call-code.ts';
import type { Callbacks } from './callbacks.ts';
import { calleeOf, heedingUnfilled } from './callee.ts';
import * as collect from './collect.ts';
import { addField } from './field-code.ts';
import { addInput } from './input-code.ts';
import type { Kept } from './kept.ts';
import type { Library } from './library.ts';
import { memoryCode } from './memory-code.ts';
import { addOutput } from './output-code.ts';
import { endingFor, roomFor, withoutShortStrings } from './patterns.ts';
import { refusalsOf } from './refusals.ts';
import { withArrays } from './sidl-arrays.ts';
import type { SidlObjects } from './sidl-objects.ts';
import * as structMemory from './struct-memory.ts';
import { foreignStructs } from './value-code.ts';

/** What the calls of one driver share. */
export interface Session {
  spec: Spec;
  library: Library;
  next: { modes: Record<string, ChosenMode> | undefined };
  kept: Kept;
  objects: SidlObjects;
  callbacks: Callbacks;
}

const { memory } = arena;
const SHARED = {
  ...arena,
  ...collect,
  ...structMemory,
  foreignStructs,
  errno: koffi.errno,
  endingFor,
  roomFor,
  withoutShortStrings,
  i8: new Int8Array(memory),
  i16: new Int16Array(memory),
  u16: new Uint16Array(memory),
  u32: new Uint32Array(memory),
  i64: new BigInt64Array(memory),
  f32: new Float32Array(memory),
  f64: new Float64Array(memory),
};

/** Passes the status argument, if there is one, and gives the statements that throw for a refusal. */
function statusCode(code: CallCode): string {
  const { status, arguments: all } = code.signature;
  const argument = all.find(({ role }) => role === 'status' || role === 'exception') as CArgument;
  const refuse = (status: string) => `throw refuse(${code.signature.errno ? 'cause' : status});`;
  switch (status) {
    case 'argument': {
      const at = code.cell(argument, 'poison');
      return `if (i32[${at >> 2}] !== 0) { ${code.assertSet(argument, at)} ${refuse(`i32[${at >> 2}]`)} }`;
    }
    case 'exception': {
      const general = JSON.stringify(code.operation.c.error ?? code.spec.c.error);
      return `const ex = getWide(${code.cell(argument, 'zero')}); if (ex !== 0) throw objects.refusal(ex, ${general});`;
    }
    case 'return':
      return `if (r !== 0) ${refuse('r')}`;
    case 'negative':
      return `if (r < 0) ${refuse('Number(r)')}`;
    case 'null':
    case 'zero':
      return `if (r === 0) ${refuse('')}`;
    case 'errno':
      return `if (cause !== undefined) ${refuse('')}`;
    default:
      return '';
  }
}

/** An output whose `validIf`, `length` or `field` names another output is collected after the rest. */
function outputsCode(code: CallCode): string[] {
  const { outputs } = code.operation;
  const waits = (index: number) =>
    (outputs[index]?.c.validIf ?? outputs[index]?.c.field) !== undefined ||
    typeof outputs[index]?.c.length === 'string';
  const indices = outputs.map((_, index) => index);
  const objects = code.spec.convention === 'sidl' && code.spec.handles.some(({ kind }) => kind === 'interface');
  const received = ({ output, element, shape }: Passing) =>
    objects && output >= 0 && shape === 'one' && element.kind === 'handle'
      ? [`objects.received(o${output}, ${JSON.stringify(element.declared)});`]
      : [];
  const fields = outputs.map(
    ({ name }, index) => `${name === '__proto__' ? `['__proto__']` : JSON.stringify(name)}: o${index}`,
  );
  return [
    ...indices.map((index) => `let o${index};`),
    ...indices.toSorted((a, b) => Number(waits(a)) - Number(waits(b))).map((index) => code.outputs[index] ?? ''),
    ...code.signature.parameters.flatMap(received),
    outputs.length > 1 ? `return { ${fields.join(', ')} };` : outputs.length === 1 ? 'return o0;' : '',
  ];
}

function keepsMemory({ operations, handles }: Spec): boolean {
  return (
    handles.some(({ c }) => c.size || c.struct) ||
    operations.some(({ c, inputs }) => c.memory || inputs.some((input) => input.c.keep))
  );
}

function callCode(code: CallCode): string {
  const { signature, operation, spec } = code;
  for (const passing of signature.parameters)
    if (!passing.field) (passing.input >= 0 ? addInput : addOutput)(code, passing);
  for (const passing of signature.parameters) if (passing.field) addField(code, passing, passing.field);
  for (const argument of signature.arguments) {
    if (argument.role === 'context') {
      const given = signature.parameters.filter(({ element, form }) => element.kind === 'callback' && form === 'value');
      code.arguments.set(argument, `callbacks.context([${given.map(({ input }) => `a${input}`)}])`);
    }
    if (typeof argument.value !== 'string') continue;
    code.readOnly.push(`const ${argument.name} = arenaString(${JSON.stringify(argument.value)});`);
    code.arguments.set(argument, argument.name);
  }
  const status = statusCode(code);
  const inputs = operation.inputs.map((_, index) => `a${index}`).join(', ');
  const passed = signature.arguments.map((argument) => code.arguments.get(argument) ?? String(argument.value ?? 0));
  const hasStructs = signature.parameters.some(({ element, field }) => field || element.kind === 'struct');
  const seals = code.sealed.length > 0 || hasStructs;
  return [
    `function invoke(${inputs}) {`,
    `const modes = next.modes; next.modes = undefined; state.top = ${code.top};`,
    hasStructs ? 'state.lent = [];' : '',
    ...code.readOnly,
    seals ? `const sealed = state.top; seal(${code.top}, sealed);` : '',
    ...code.writable,
    signature.errno ? 'errno(0);' : '',
    operation.c.memory ? '' : `const r = callee(${passed.join(', ')});`,
    signature.errno ? 'const cause = errno() || undefined;' : '',
    ...code.copies,
    ...code.withdrawals,
    ...code.after,
    spec.callbacks?.length ? 'callbacks.rethrow();' : '',
    hasStructs ? 'checkLent();' : '',
    seals ? `if (!unchanged(${code.top}, sealed)) throw changedInput([${code.sealed.join(', ')}]);` : '',
    keepsMemory(spec) ? 'kept.check();' : '',
    ...code.repeatIf.map(
      (condition) => `if (${condition}) { next.modes = withoutShortStrings(modes); return invoke(${inputs}); }`,
    ),
    status,
    ...outputsCode(code),
    '}',
  ].join('\n');
}

export function evaluate(source: string, scope: Record<string, unknown> = SHARED): Invoke {
  return new Function('scope', `'use strict'; const { ${Object.keys(scope)} } = scope; return ${source}`)(scope);
}

/** `symbol` is the spelling under which the library exports the operation, if it has to. */
export function compileCall(session: Session, operation: Operation, symbol: string): Invoke {
  const { spec, library } = session;
  if (operation.c.memory && operation.c.memory !== 'fields')
    return evaluate(memoryCode(spec, operation), { ...SHARED, ...session });
  const signature = signatureOf(spec, operation);
  const code = new CallCode(spec, operation, signature);
  const source = callCode(code);
  for (const { element } of signature.parameters)
    if (element.kind === 'callback') session.callbacks.prepare(element.declared ?? '');
  const frees = code.frees.map((name, index) => {
    const free = library.declare(name, 'void', ['uint64']);
    if (!free)
      throw new InputError(
        `The spec frees an output of ${operation.name} with ${name}, which the library does not export.`,
      );
    return [`free${index}`, free];
  });
  const invoke = evaluate(source, {
    ...SHARED,
    ...session,
    ...Object.fromEntries(frees),
    callee: operation.c.memory ?? heedingUnfilled(library, calleeOf(library, signature, symbol)),
    refuse: refusalsOf(spec, operation, signature),
  });
  return withArrays(invoke, signature, library, (expression) => evaluate(`(value) => (${expression})`));
}
