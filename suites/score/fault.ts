/** How a suite declares its planted faults. `suites/NAME/faults/index.ts` exports a FaultSuite as its default. */
import type { DriverPlan } from '../../harness/targets/driver.ts';

/** The environment variable that names the one fault in force. Without it, a bench is sound. */
export const FAULT_VARIABLE = 'PLUMBLINE_FAULT';

export interface Fault {
  name: string;
  /** The operation that holds the bug; several where they share the faulty code. */
  operation: string | string[];
  /** What goes wrong, and when. */
  says: string;
}

export interface ModuleFault<Module> extends Fault {
  /** The functions that replace those of the sound module. */
  plant(sound: Module): Partial<Module>;
}

/** One implementation, and the faults that it can carry. */
export interface Bench {
  name: string;
  /** The spec for this bench, where it is not the suite's. */
  spec?: string;
  faults: Fault[];
  /** Builds the implementation, if it needs building, in a folder that lasts for the scoring. */
  driver(scratch: string): DriverPlan;
}

export interface FaultSuite {
  /** A bundled name or a path. */
  spec: string;
  benches: Bench[];
}

/** The sound module, with whichever of these faults the environment names. */
export function withFault<Module extends object>(sound: Module, faults: ModuleFault<Module>[]): Module {
  const fault = faults.find(({ name }) => name === process.env[FAULT_VARIABLE]);
  return fault ? { ...sound, ...fault.plant(sound) } : sound;
}
