/** The driver for an adapter in any language, which speaks JSON lines on its standard input and output. */
import type { Operation, Spec } from '../../spec/spec.ts';
import { UNSUPPORTED } from '../../spec/spec.ts';
import { BoundaryFault, type Driver, type Invoke, Refusal, StartError } from '../driver.ts';
import { residentMemory } from '../process-tree.ts';
import { fromWire, ownField, toWire } from './codec.ts';
import { Connection } from './connection.ts';
import { alwaysDestroyed, Forgetting } from './forgetting.ts';
import type { CallRequest, Hello } from './protocol.ts';
import { broken, garbage, isObject, type Reply } from './reply.ts';

const PROTOCOL = 1;
/** An interpreter may need far longer to start than any call does. */
const START_SECONDS = 10;

interface Patience {
  call: number;
  start: number;
}

function patienceFromEnvironment(): Patience {
  const call = Number(process.env.PLUMBLINE_TIMEOUT) || START_SECONDS;
  return { call, start: Math.max(call, START_SECONDS) };
}

function declaredOperations(reply: Reply, spec: Spec): Set<string> {
  const { protocol, operations } = reply;
  if (typeof protocol === 'number' && protocol !== PROTOCOL) {
    throw broken(`speaks version ${protocol} of the protocol, and this harness speaks version ${PROTOCOL}`);
  }
  if (protocol !== PROTOCOL || !Array.isArray(operations) || operations.some((name) => typeof name !== 'string')) {
    throw garbage('its first reply needs "protocol": 1 and a list of "operations"', JSON.stringify(reply));
  }
  const declared = new Set<string>(operations);
  if (spec.operations.some(({ name }) => declared.has(name))) return declared;
  const some = (names: string[]) => names.slice(0, 3).join(', ') || 'none';
  const wanted = some(spec.operations.map(({ name }) => name));
  throw broken(`declares no operation of ${spec.name}, such as ${wanted}; it declares ${some(operations)}`);
}

/** The outputs of a call that succeeded. Any other outcome is thrown. */
function outputsOf(reply: Reply, spec: Spec): Reply {
  const { outputs, error, message, crash } = reply;
  if ([outputs, error, crash].filter((part) => part !== undefined && part !== null).length === 1) {
    if (isObject(outputs)) return outputs;
    // The adapter itself is sound, so this is no BoundaryFault, which would have it restarted.
    if (typeof crash === 'string') throw Object.assign(new Error(crash), { name: 'an exception', stack: '' });
    if (typeof error === 'string') {
      if (error === UNSUPPORTED || spec.errors.some(({ name }) => name === error)) {
        throw new Refusal(error, typeof message === 'string' ? message : '');
      }
      throw garbage(`"${error}" is not an error of ${spec.name}`, JSON.stringify(reply));
    }
  }
  throw garbage('a reply has either an object "outputs", a name "error" or a text "crash"', JSON.stringify(reply));
}

export async function openExecDriver(
  spec: Spec,
  { command, cwd }: { command: string; cwd: string },
  patience: Patience = patienceFromEnvironment(),
): Promise<Driver> {
  const connection = new Connection(command, cwd);
  const hello: Hello = {
    id: 0,
    protocol: PROTOCOL,
    spec: { name: spec.name, version: spec.version },
    folder: process.cwd(),
  };
  let declared: Set<string>;
  try {
    declared = declaredOperations(await connection.request(hello, patience.start), spec);
  } catch (error) {
    await connection.close();
    throw error instanceof BoundaryFault ? new StartError(`${error.message.replace(/^the/, 'The')}.`) : error;
  }

  const forgetting = new Forgetting();
  let lastId = 0;

  function invoker(operation: Operation): Invoke {
    const { name, inputs, outputs } = operation;
    const destroyed = alwaysDestroyed(operation);
    return async (...values) => {
      const args = Object.fromEntries(inputs.map((input, i) => [input.name, toWire(values[i], input.type)]));
      const request: CallRequest = { id: ++lastId, operation: name, args, forget: forgetting.take() };
      const given = outputsOf(await connection.request(request, patience.call), spec);
      for (const index of destroyed) forgetting.destroyed(values[index]);
      const results = outputs.map(({ name, type }) => [
        name,
        fromWire(ownField(given, name), type, name, forgetting.seen),
      ]);
      return results.length > 1 ? Object.fromEntries(results) : results[0]?.[1];
    };
  }

  return {
    bind(name) {
      const operation = declared.has(name) ? spec.operations.find((candidate) => candidate.name === name) : undefined;
      return operation && invoker(operation);
    },
    memory: () => (connection.pid === undefined ? undefined : residentMemory(connection.pid)),
    forget: () => forgetting.all(),
    close: () => connection.close(),
  };
}
