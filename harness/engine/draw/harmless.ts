/** A function of which only the signature is known may take any string for a path or an address. */
import type { LinkedCase, LinkedOperation } from '../../model/linked.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { isUnknownCase } from '../../spec/ruled.ts';

/** An absolute path, a home folder, a parent folder, a URL, a port or a dotted host. */
const ELSEWHERE = /^\s*[/~]|\.\.|:|\w\.\w/;

function namesElsewhere(value: Value | undefined): boolean {
  if (typeof value === 'string') return ELSEWHERE.test(value);
  return typeof value === 'object' && value !== null && Object.values(value).some(namesElsewhere);
}

/** What the spec's own domains give is its author's choice. */
export function isHarmless({ declared }: LinkedOperation, aim: LinkedCase, args: Value[]): boolean {
  return !isUnknownCase(declared, aim.declared) || args.every((value, at) => aim.domains[at] || !namesElsewhere(value));
}
