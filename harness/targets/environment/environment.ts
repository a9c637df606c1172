/** Puts callbacks, a clock and a scheduler around a driver, which sees only the interface and plain functions. */
import { interfaceOf, needsEnvironment } from '../../spec/environment.ts';
import type { Spec } from '../../spec/spec.ts';
import { type Driver, type DriverPlan, StartError } from '../driver.ts';

function refuseUnfit(spec: Spec, kind: DriverPlan['kind']): void {
  const { callbacks = [], events = [], operations } = spec;
  const needs = Object.entries({
    'is for JavaScript alone': spec.language !== undefined,
    'has a clock': spec.clock,
    'has events': events.length > 0,
    'has overlapping calls': operations.some(({ overlaps }) => overlaps),
    'has callbacks that answer with promises': callbacks.some((callback) => callback.async),
    'has callbacks, which cannot reach a subprocess': kind === 'exec' && callbacks.length > 0,
  }).find(([, holds]) => holds);
  if (needs) throw new StartError(`The spec ${spec.name} ${needs[0]}, so give a module as the target: --module.`);
}

export async function withEnvironment(
  spec: Spec,
  kind: DriverPlan['kind'],
  open: (declared: Spec) => Promise<Driver>,
): Promise<Driver> {
  if (kind !== 'module') refuseUnfit(spec, kind);
  if (!needsEnvironment(spec)) return open(spec);
  const [{ Stage }, { stepOf }, { World }] = await Promise.all([
    import('./stage.ts'),
    import('./steps.ts'),
    import('./world.ts'),
  ]);
  const declared = interfaceOf(spec);
  const loading = kind === 'module' ? new World() : undefined;
  const driver = await (loading ? loading.load(() => open(declared)) : open(declared));
  const stage = new Stage(spec, driver, loading);
  const isDeclared = (name: string) => declared.operations.some((operation) => operation.name === name);
  return {
    ...driver,
    bind(name) {
      const operation = spec.operations.find((candidate) => candidate.name === name);
      return operation && stepOf(stage, operation);
    },
    forget() {
      driver.forget?.();
      stage.beginSequence();
    },
    prepare: (names) => driver.prepare?.(names.filter(isDeclared)),
  };
}
