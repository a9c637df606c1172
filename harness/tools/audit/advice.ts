/** Where a hole is, and what would close it. */
import { caseOf, operationOf } from '../../model/trace.ts';
import { transcribe } from '../../results/conclusions/transcript.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import type { Change } from '../../targets/sabotage/sabotage.ts';
import type { Difference } from './attempt.ts';
import type { Hole } from './report.ts';

const placeOf = (spec: Spec, id: string | undefined) => spec.requirements.find((it) => it.id === id)?.place;

export function neverCalled({ cases, place }: Operation): Hole {
  const advice =
    cases.length === 0
      ? 'It has no cases, so it is never called. Give it one.'
      : 'It was never called. See that its `requires` and the `when` of a case can be met.';
  return { place, advice };
}

export function onlyAShould(spec: Spec, id: string): Hole {
  const advice = `Only the should ${id} notices, so the target would still conform. Check it under a must too.`;
  return { place: placeOf(spec, id), advice };
}

function remedy(change: Change, sabotaged: Operation, answering: Operation, where: string): string {
  if (answering === sabotaged) {
    if (change.kind === 'refuse') return `The call may be refused in ${where}. Give \`mayFail\` a narrower \`when\`.`;
    if (change.kind === 'accept')
      return `The call may succeed in ${where}. Say with \`fails\` when it has to be refused.`;
    if (change.kind === 'edit' && change.side === 'out')
      return `Say what \`${change.path.join('.')}\` has to be in ${where}, with \`returns\` or \`ensures\`.`;
  }
  const pin = `what ${answering.name} has to answer in ${where}, with \`returns\`, \`ensures\` or \`fails\`.`;
  const isModelled = answering === sabotaged || sabotaged.cases.some(({ updates }) => updates.length > 0);
  return isModelled ? `Say ${pin}` : `Record the effect of ${sabotaged.name} with \`then\`, and say ${pin}`;
}

/** A call that went differently, to which no requirement objected. */
export function unjudged(spec: Spec, operation: Operation, change: Change, difference: Difference): Hole {
  const { sound, sabotaged, at } = difference;
  const call = sound.calls[at] as Difference['sound']['calls'][number];
  const answering = operationOf(spec, call);
  const id = caseOf(spec, call)?.requirement;
  const [before = '', after = 'the call is not made'] = [sound, sabotaged].map((it) => transcribe(spec, it)[at]?.text);
  // A requirement that several operations cite is declared elsewhere, and the case is what has to change.
  const isShared = spec.operations.some(
    (it) => it !== answering && it.cases.some(({ requirement }) => requirement === id),
  );
  return {
    example: { sound: before, sabotaged: after },
    place: (isShared ? undefined : placeOf(spec, id)) ?? answering.place,
    advice: remedy(change, operation, answering, id ?? `its case ${call.case + 1}`),
  };
}
