/** Enforces a spec's naming rules. An inconsistency is a warning, and a collision is an error. */
import { isKeyword } from '../../../bindings/c/names.ts';
import { interfaceOf } from '../../../spec/environment.ts';
import type { Loaded } from '../../../spec/loaded.ts';
import type { Spec } from '../../../spec/spec.ts';
import type { Place } from '../../../text/place.ts';
import { type CName, cNames } from '../../diff/symbols.ts';
import { type Collision, collisions } from './collisions.ts';
import { unpairedVerbs } from './pairs.ts';

/** Adds to the diagnostics of a spec that has loaded. */
export function lintNames({ spec: loaded, diagnostics, spot }: Loaded): void {
  if (!loaded) return;
  const spec = interfaceOf(loaded);
  const { exempt, maxLength = Number.POSITIVE_INFINITY } = spec.naming;
  const exempted = new Set(exempt.flatMap(({ operations }) => operations));
  const unpaired = unpairedVerbs(spec);
  for (const { operation, message, hint } of unpaired) {
    if (!exempted.has(operation.name)) diagnostics.report(spot(operation.place), 'unpaired-verb', message, hint);
  }
  const colliding = collisions(spec);
  const needy = new Set([...unpaired.map(({ operation }) => operation.name), ...colliding.flatMap(exemptible)]);
  for (const { name, place } of spec.operations) {
    if (exempted.has(name) && !needy.has(name)) diagnostics.report(spot(place), 'stale-exemption', name);
  }
  for (const { c, place } of spec.language ? [] : cNames(spec)) {
    if (c.length > maxLength) diagnostics.report(spot(place), 'name-too-long', c, maxLength);
    // A parameter or a constant can be respelled, but a library has to export a function under its name.
    if (isKeyword(c)) diagnostics.report(spot(place), 'c-keyword', c);
  }
  const reserved = new Set(spec.naming.reserved.map((word) => word.toLowerCase()));
  for (const { name, place } of declaredNames(spec)) {
    if (reserved.has(name.toLowerCase())) diagnostics.report(spot(place), 'reserved-word', name);
  }
  for (const { names, place, how } of colliding.filter((it) => !exemptible(it).some((name) => exempted.has(name)))) {
    diagnostics.report(spot(place), 'name-collision', `${names.map(describe).join(' and ')} ${how}`);
  }
}

/** A library that is not for Fortran may well have names that differ only in case. */
function exemptible({ names, inCase }: Collision): string[] {
  return inCase ? names.filter(({ kind }) => kind === 'operation').map(({ name }) => name) : [];
}

function describe({ kind, owner, name }: CName): string {
  return `${kind} \`${owner ? `${owner}.` : ''}${name}\``;
}

function declaredNames(spec: Spec): { name: string; place?: Place }[] {
  const within = (place: Place | undefined, parts: { name: string }[]) => parts.map(({ name }) => ({ name, place }));
  return [
    ...[spec.operations, spec.handles, spec.enums, spec.structs, spec.errors].flat(),
    ...spec.operations.flatMap(({ place, inputs, outputs }) => within(place, [...inputs, ...outputs])),
    ...spec.enums.flatMap(({ place, members }) => within(place, members)),
    ...spec.structs.flatMap(({ place, fields }) => within(place, fields)),
  ];
}
