/** Drives a JavaScript object that has one function for each operation. */
import { getHeapSpaceStatistics } from 'node:v8';
import type { Spec } from '../../spec/spec.ts';
import type { Driver } from '../driver.ts';
import { nextTurn, sleep } from '../real-time.ts';
import { type Exports, functionOf } from './binding.ts';
import { errorTranslator } from './error-aliases.ts';
import { guardInputs } from './guard-inputs.ts';
import { JsValues } from './js-values.ts';

/** After a collection. Compiled code comes and goes by itself, so it is left out. */
function dataInUse(): number {
  globalThis.gc?.();
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('code'));
  return spaces.reduce((sum, space) => sum + space.space_used_size, process.memoryUsage().external);
}

/** Taking a reading leaves a few bytes itself. */
const AGREEMENT_BYTES = 256;

/** A reading can include a page that is not swept yet, or a dead ArrayBuffer, but is never too low. */
function settledDataInUse(enough = 0): number {
  const first = dataInUse();
  if (first < enough) return first;
  const second = dataInUse();
  return Math.min(first, second, Math.abs(first - second) < AGREEMENT_BYTES ? second : dataInUse());
}

async function drain(milliseconds: number): Promise<void> {
  // Node holds on to what a full pipe has not taken.
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((written) => stream.write('', written));
  }
  await (milliseconds > 0 ? sleep(milliseconds) : nextTurn());
}

export function moduleDriver(spec: Spec, implementation: object, exports: Exports = {}): Driver {
  const translate = errorTranslator(spec, exports);
  const values = new JsValues(spec);
  const reject = (thrown: unknown): never => {
    throw translate(thrown);
  };
  return guardInputs(spec, {
    bind(operation) {
      const found = functionOf(implementation, operation);
      if (!found) return undefined;
      const invoke = values.adapted(operation, found);
      return (...args) => {
        try {
          const result = invoke.apply(implementation, args);
          return result instanceof Promise ? result.catch(reject) : result;
        } catch (thrown) {
          throw translate(thrown);
        }
      };
    },
    listen(instance, { name, inputs }, listener) {
      const emitter = Object(instance);
      (emitter.on ?? emitter.addEventListener)?.call(emitter, name, values.twinOf(listener, inputs));
    },
    memory: settledDataInUse,
    drain,
    close() {},
  });
}
