/** Drives a shared library. */
import type { Passing } from '../../bindings/conventions/convention.ts';
import { conventionOf, signatureOf, symbolOf } from '../../bindings/conventions/signature.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { type Driver, type Invoke, type Linking, StartError } from '../driver.ts';
import { bufferOf } from './buffers.ts';
import { Callbacks } from './callbacks.ts';
import { compileCall, evaluate, type Session } from './compile-call.ts';
import { coverageReader } from './coverage.ts';
import { Kept } from './kept.ts';
import { type Library, openLibrary } from './library.ts';
import { memoryMeter } from './memory-meter.ts';
import { modesOf } from './modes.ts';
import { freedMemoryCheck } from './quarantine.ts';
import { SidlObjects } from './sidl-objects.ts';
import { refusalStrands } from './stranded.ts';

/** Finds an operation's symbol. One build has one spelling, so the last that worked is tried first. */
function symbolFinder(spec: Spec, library: Library): (operation: Operation) => string | undefined {
  const convention = conventionOf(spec);
  let usual = 0;
  return (operation) => {
    const spellings = convention.spellings(symbolOf(spec, operation));
    const found = [spellings[usual], ...spellings].find((spelling) => spelling && library.has(spelling));
    if (found) usual = spellings.indexOf(found);
    return found;
  };
}

function noSymbols(spec: Spec, file: string, first: Operation | undefined): StartError {
  const tried = first ? conventionOf(spec).spellings(symbolOf(spec, first)) : [];
  const example = first ? ` For ${first.name} it would have to export ${tried.join(' or ')}.` : '';
  return new StartError(`The library ${file} exports none of the functions of ${spec.name}.${example}`);
}

export function openNative(spec: Spec, file: string, linking?: Linking): Driver {
  const library = openLibrary(file, linking);
  const session: Session = {
    spec,
    library,
    next: { modes: undefined },
    kept: new Kept(),
    objects: new SidlObjects(spec, library),
    callbacks: new Callbacks(spec, evaluate),
  };
  const operations = new Map(spec.operations.map((operation) => [operation.name, operation]));
  const findSymbol = symbolFinder(spec, library);
  const needsSymbol = (operation: Operation) =>
    !operation.c.memory && conventionOf(spec).slot?.(spec, operation) === undefined;
  const exported = spec.operations.filter(needsSymbol);
  if (!exported.some(findSymbol)) throw noSymbols(spec, file, exported[0]);

  const passingsOf = (name: string): Passing[] => {
    const operation = operations.get(name);
    try {
      return operation && !operation.c.memory ? signatureOf(spec, operation).parameters : [];
    } catch (error) {
      // An operation with no form in C is an error only when it is called.
      if (error instanceof InputError) return [];
      throw error;
    }
  };

  const checked = linking?.quarantine ? freedMemoryCheck() : (invoke: Invoke) => invoke;
  const compilers = new Map<string, () => Invoke>();
  let meter: Driver['memory'] | undefined;
  const forget = () => {
    session.kept.forget();
    session.objects.forget();
    session.callbacks.forget();
  };
  return {
    bind(name) {
      const operation = operations.get(name);
      const symbol = operation && (needsSymbol(operation) ? findSymbol(operation) : '');
      if (!operation || symbol === undefined) return undefined;
      let compiled: Invoke | undefined;
      const compile = (): Invoke => {
        compiled ??= checked(compileCall(session, operation, symbol));
        return compiled;
      };
      compilers.set(name, compile);
      return (...args) => (compiled ?? compile())(...args);
    },
    prepare(names) {
      const problems = names.flatMap((name) => {
        try {
          compilers.get(name)?.();
          return [];
        } catch (error) {
          const { message } = error as Error;
          return message.includes(name) ? message : `${name} cannot be called in C: ${message}`;
        }
      });
      if (problems.length > 0) throw new InputError(problems.join('\n'));
    },
    boundary: {
      modes: (name) => passingsOf(name).flatMap((it) => modesOf(spec, operations.get(name) as Operation, it)),
      buffers: (name) => passingsOf(name).flatMap((it) => bufferOf(spec, it)),
      use(modes) {
        session.next.modes = modes;
      },
      refusalStrands(name) {
        const operation = operations.get(name);
        return operation !== undefined && refusalStrands(spec, operation);
      },
    },
    memory() {
      meter ??= memoryMeter();
      return meter();
    },
    coverage: linking?.coverage ? coverageReader() : undefined,
    forget,
    close: forget,
  };
}
