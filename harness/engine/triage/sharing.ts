/** Whether two handles share their state is decided by the call that made one from the other, not by later writes. */

import type { HandleTypes } from '../../model/handle-types.ts';
import type { Spec } from '../../spec/spec.ts';
import { type Call, handlesIn } from '../trace.ts';

/** The handle that a call took as its subject and gave another of the same family for. */
function originOf(spec: Spec, types: HandleTypes, call: Call, madeType: number): number | undefined {
  const at = spec.operations[call.operation]?.inputs.findIndex(({ type }) => {
    const plain = type.kind === 'optional' ? type.of : type;
    return plain.kind === 'handle' && types.family[types.number(plain.name)] === types.family[madeType];
  });
  return (call.args[at ?? -1] ?? undefined) as number | undefined;
}

/**
 * The calls on the chain of derivations between a handle that `writer` names and another that `reader` names.
 * None when they name one handle in common, or nothing links them.
 */
export function linksBetween(
  spec: Spec,
  types: HandleTypes,
  { calls, handles }: { calls: Call[]; handles: number[] },
  writer: Call,
  reader: Call,
): Call[] {
  const subjects = (call: Call): number[] => handlesIn(spec, call).filter((it) => handles[it] !== types.instance);
  const descent = (handle: number): { root: number; links: Call[] } => {
    const maker = calls.find((call) => handle >= call.firstBorn && handle < call.endBorn);
    const origin = maker && originOf(spec, types, maker, handles[handle] as number);
    if (!maker || origin === undefined) return { root: handle, links: [] };
    const { root, links } = descent(origin);
    return { root, links: [...links, maker] };
  };
  if (subjects(writer).some((handle) => subjects(reader).includes(handle))) return [];
  for (const written of subjects(writer).map(descent)) {
    for (const read of subjects(reader).map(descent)) {
      if (written.root !== read.root) continue;
      return calls.filter((call) => written.links.includes(call) !== read.links.includes(call));
    }
  }
  return [];
}
