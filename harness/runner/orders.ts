/** What every worker of a run reads when it starts. That happens after each crash, so it has to be quick. */
import { readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { Brief } from '../engine/work/jobs.ts';
import type { DriverPlan } from '../targets/driver.ts';

export interface Orders {
  brief: Brief;
  driver: DriverPlan;
  /** Environment variables to set once Node has started. */
  heldBack: Record<string, string>;
}

/** The spec is most of it, and goes as JSON, which parses several times faster. */
export function writeOrders(file: string, { brief, ...rest }: Orders): void {
  writeFileSync(file, serialize({ ...rest, brief: { ...brief, spec: JSON.stringify(brief.spec) } }));
}

export function readOrders(file: string): Orders {
  const orders = deserialize(readFileSync(file));
  return { ...orders, brief: { ...orders.brief, spec: JSON.parse(orders.brief.spec) } };
}
