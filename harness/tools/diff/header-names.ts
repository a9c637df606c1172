/** Differences in the names that only C and Fortran have: constants, typedefs, bounds and the enum of status codes. */
import { errorName, localName } from '../../bindings/c/names.ts';
import { cIdentifier, cTypeName } from '../../bindings/conventions/c-type.ts';
import type { Spec } from '../../spec/spec.ts';
import { type Aligned, align, BREAKS_BINARY, BREAKS_SOURCE, type Change, change, type Sides } from './change.ts';
import { cNames } from './symbols.ts';

export interface HeaderName {
  /** Equal in two specs for the same thing, whatever C calls it. */
  name: string;
  what: 'constant' | 'type';
  c: string;
  /** A constant's value, or a typedef's type. */
  means?: string;
  /** The C name of the enum that it bounds. */
  bounds?: string;
}

/** `current` gives the name that a type has in the newer spec. */
function headerNames(spec: Spec, current: (type: string) => string): HeaderName[] {
  const { constants = {}, typedefs = {}, errors = {} } = spec.c;
  const status = errors.name && cIdentifier(errors.name);
  const boundsOf = (key: string, type: string): HeaderName[] =>
    ['MIN', 'MAX'].map((end) => ({ name: `${end}/${key}`, what: 'constant', c: `${type}_${end}`, bounds: type }));
  const plain = (what: HeaderName['what'], name: string, means: string): HeaderName => {
    return { name: `${what}/${name}`, what, c: localName(name), means };
  };
  const names = [
    ...Object.entries(constants).map(([name, value]) => plain('constant', name, String(value))),
    ...Object.entries(typedefs).map(([name, type]) => plain('type', name, current(type))),
    ...spec.enums.flatMap((type) => (type.c.bounds ? boundsOf(current(type.name), cTypeName(spec, type)) : [])),
  ];
  if (status) names.push({ name: 'status', what: 'type', c: status }, ...(errors.bounds ? boundsOf('', status) : []));
  if (errors.success)
    names.push({ name: 'success', what: 'constant', c: errorName(spec, { name: errors.success, c: {} }) });
  return names;
}

/** A name that goes has become the one that comes, if no other that goes or comes means the same. */
export function alignHeaderNames({ old, next, renaming }: Sides): Aligned<HeaderName> {
  const before = headerNames(old, (type) => renaming.newName('type', type));
  const after = headerNames(next, (type) => type);
  const { removed, added } = align(before, after, (name) => name);
  const successors = new Map<string, string>();
  for (const { name, what, means } of removed) {
    const alike = (other: HeaderName) => means !== undefined && other.what === what && other.means === means;
    const [successor, ...others] = added.filter(alike);
    if (successor && others.length === 0 && removed.filter(alike).length === 1) successors.set(name, successor.name);
  }
  const aligned = align(before, after, (name) => successors.get(name) ?? name);
  const declared = new Set([...cNames(next), ...after].map(({ c }) => c));
  // What has become an enum's member, say, is still there for its callers.
  return { ...aligned, removed: aligned.removed.filter(({ c }) => !declared.has(c)) };
}

export function headerChanges(sides: Sides): Change[] {
  const { pairs, removed, added } = alignHeaderNames(sides);
  return [
    ...pairs.flatMap(([a, b]) => {
      // A bound is named after its enum, whose own change is listed.
      if (a.c !== b.c && a.bounds === undefined)
        return change('renamed', a.what, a.c, { ...BREAKS_SOURCE, to: b.c, message: `${a.c} becomes ${b.c} in C` });
      if (a.means === b.means) return [];
      const message = `${a.what} ${a.c} goes from ${a.means} to ${b.means}`;
      return change('changed', a.what, a.c, { ...(a.what === 'type' ? BREAKS_SOURCE : BREAKS_BINARY), message });
    }),
    ...removed.map(({ what, c }) => change('removed', what, c, BREAKS_SOURCE)),
    ...added.map(({ what, c }) => change('added', what, c)),
  ];
}
