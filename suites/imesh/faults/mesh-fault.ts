import type { ModuleFault } from '../../score/fault.ts';
import type { IMesh } from '../reference/operations.ts';

export type MeshFault = ModuleFault<IMesh>;

/** A fault that replaces one operation. `plant` gets the sound implementation, to call for whatever it leaves right. */
export function fault<Name extends keyof IMesh>(
  name: string,
  operation: Name,
  says: string,
  plant: (sound: IMesh) => IMesh[Name],
): MeshFault {
  return { name, operation, says, plant: (sound) => ({ [operation]: plant(sound) }) };
}
