import type { Spec } from '../spec/spec.ts';
import type { Driver, DriverPlan } from './driver.ts';
import { withEnvironment } from './environment/environment.ts';

/** Throws a StartError when the target cannot be started. A worker loads only the driver that it needs. */
export async function openDriver(spec: Spec, plan: DriverPlan): Promise<Driver> {
  if (plan.sabotaged) {
    const { sabotaged } = await import('./sabotage/sabotaged.ts');
    return sabotaged(spec, await openDriver(spec, { ...plan, sabotaged: false }));
  }
  const { aliases, ...plain } = plan;
  if (aliases) return (await import('./aliased.ts')).aliased(await openDriver(aliases.spec, plain), aliases);
  return withEnvironment(spec, plan.kind, (declared) => openPlain(declared, plain));
}

async function openPlain(spec: Spec, plan: DriverPlan): Promise<Driver> {
  switch (plan.kind) {
    case 'module': {
      const coverage = plan.coverage ? (await import('./module/coverage.ts')).moduleCoverage(plan.file) : undefined;
      return { ...(await (await import('./module/open-module.ts')).openModule(spec, plan.file)), coverage };
    }
    case 'lib':
      return (await import('./native/open-native.ts')).openNative(spec, plan.file, plan.linking);
    case 'exec':
      return (await import('./exec/exec-driver.ts')).openExecDriver(spec, plan);
  }
}
