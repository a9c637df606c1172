/** The faults in c/, which need a native boundary. Their wrappers stand in front of the C iMesh. */
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Bench } from '../../score/fault.ts';

function compile(folder: string, library: string, flags: string[]): string {
  const path = fileURLToPath(new URL(folder, import.meta.url));
  const sources = readdirSync(path).filter((name) => name.endsWith('.c'));
  execFileSync('cc', ['-shared', '-fPIC', '-O1', '-o', library, ...sources, ...flags], { cwd: path });
  return library;
}

const faults: [name: string, operation: string, says: string][] = [
  ['arrays.null-with-count', 'getChldn', 'trusts the allocated count when the pointer is NULL'],
  ['arrays.pointer-without-count', 'getEntArrType', 'writes through a pointer that has nothing allocated'],
  ['arrays.exact-refused', 'getVtxArrCoords', 'refuses a buffer of exactly the right size'],
  ['arrays.small-overrun', 'getIntArrData', 'compares the allocated count with the entities, not the values'],
  ['arrays.small-truncated', 'getEntSets', 'fills a buffer that is too small and reports success'],
  ['arrays.roomy-size', 'getAllTags', 'reports the size of the buffer as the size of the result'],
  ['arrays.buffer-replaced', 'isEntArrContained', "allocates although the caller's buffer would do"],
  ['arrays.allocated-unset', 'getPrnts', 'does not say how much it allocated'],
  ['arrays.empty-size-unset', 'getEntities', 'leaves the size unset when there is nothing to give'],
  ['arrays.created-when-refused', 'createVtxArr', 'creates the vertices before it finds the buffer too small'],
  ['strings.nul-counted', 'getTagHandle', 'takes a NUL within the length for part of the name'],
  ['strings.length-ignored', 'createTag', 'reads the name up to a NUL, whatever its length'],
  ['strings.blanks-kept', 'getTagHandle', 'does not drop trailing blanks'],
  ['flags.only-one-is-true', 'createEntSet', 'makes a list only if the flag is exactly 1'],
  ['flags.low-byte', 'destroyTag', 'reads only the low byte of the flag'],
  ['memory.nul-past-end', 'getTagName', 'writes a NUL one past the buffer'],
  ['memory.sentinel', 'getEntities', "ends the result with a NULL, even past the caller's buffer"],
  ['memory.input-sorted', 'deleteEntArr', "sorts the caller's array in place"],
  ['memory.reads-past-input', 'setDblArrData', 'reads one value too far along when given more than four'],
  ['memory.wide-store', 'getNumOfTopo', 'stores a long through its int pointer'],
  ['memory.leak', 'destroyTag', 'leaks 64 bytes for each tag'],
  ['status.unset', 'rmvPrntChld', 'leaves err unset when there is no such link'],
  ['outputs.unset', 'isEntSetContained', 'leaves the flag unset when it is false'],
  ['crash.empty-array', 'rmvArrTag', 'aborts on an empty array'],
  ['crash.cycle', 'getNumChld', 'recurses without end on a cycle of links'],
  ['hang.same-set', 'rmvEntSet', 'never returns when both sets are the same'],
];

export const nativeBench: Bench = {
  name: 'c',
  faults: faults.map(([name, operation, says]) => ({ name, operation, says })),
  driver(scratch) {
    const sound = compile('../c/', join(scratch, 'libimesh.so'), []);
    // The wrappers find the sound functions at run time, so the linker sees no need for their library.
    return { kind: 'lib', file: compile('c/', join(scratch, 'libfaulty.so'), ['-Wl,--no-as-needed', sound, '-ldl']) };
  },
};
