/** How far a floating-point answer may be from the one that is due. */
import { equal } from '../spec/expression/equal.ts';
import type { Value } from '../spec/expression/frame.ts';
import type { Expectation } from '../spec/spec.ts';

type Tolerance = Pick<Expectation, 'within' | 'absolute' | 'ulps'>;

const bits = new DataView(new ArrayBuffer(8));

/** A number's place among all those of its type, counted from zero. */
function rank(value: number, of: 'float' | 'double'): bigint {
  if (of === 'float') bits.setFloat32(0, Math.abs(value));
  else bits.setFloat64(0, Math.abs(value));
  const magnitude = of === 'float' ? BigInt(bits.getUint32(0)) : bits.getBigUint64(0);
  return value < 0 ? -magnitude : magnitude;
}

function isClose({ within = 0, absolute = 0, ulps }: Tolerance, wanted: number, actual: number): boolean {
  // What is due of a float may be finite only as a double.
  if (ulps?.of === 'float' && Math.fround(wanted) === actual) return true;
  const error = Math.abs(wanted - actual);
  if (!Number.isFinite(error)) return false;
  if (error <= absolute || error <= within * Math.max(Math.abs(wanted), Math.abs(actual))) return true;
  const steps = ulps && rank(wanted, ulps.of) - rank(actual, ulps.of);
  return ulps !== undefined && Math.abs(Number(steps)) <= ulps.count;
}

/** In a list or a record, each number has the tolerance. */
export function isWithin(tolerance: Tolerance, wanted: Value, actual: Value): boolean {
  if (equal(wanted, actual)) return true;
  if (typeof wanted === 'number' && typeof actual === 'number') return isClose(tolerance, wanted, actual);
  if (typeof wanted !== 'object' || typeof actual !== 'object' || wanted === null || actual === null) return false;
  const entries = Object.entries(wanted);
  if (entries.length !== Object.keys(actual).length) return false;
  return entries.every(([key, item]) =>
    isWithin(tolerance, item as Value, (actual as Record<string, Value>)[key] ?? null),
  );
}

/** Empty for an answer that has to be exact. */
export function toleranceText({ within, absolute, ulps }: Tolerance): string {
  const parts = [within, absolute === undefined ? undefined : `±${absolute}`, ulps && `${ulps.count} ulps`];
  const given = parts.filter((part) => part !== undefined);
  return given.length > 0 ? `within ${given.join(' or ')}` : '';
}
