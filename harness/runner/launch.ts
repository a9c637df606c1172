/** What Node is started with, for a worker or a peer. */
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { DriverPlan } from '../targets/driver.ts';
import { linkingOf } from '../targets/native/linking.ts';

/** Memory checks collect garbage before they measure, and code that is dropped meanwhile would hide a leak. */
const NODE_FLAGS = ['--expose-gc', '--no-flush-bytecode', '--max-old-space-size=2048'];
/**
 * A forked copy has none of V8's threads. A full collection offers them work even so: signalling one absent thread
 * is harmless, and signalling several makes the C library wait for them.
 */
const FORKING_FLAGS = ['--single-threaded', '--v8-pool-size=1'];

export const nodeFlags = (mayFork: boolean): string[] => [...NODE_FLAGS, ...(mayFork ? FORKING_FLAGS : [])];

/** Under a test runner this file is still TypeScript, and a new process needs the built one. */
export function entryOf(name: string): string {
  const built = new URL(name, import.meta.url);
  return fileURLToPath(existsSync(built) ? built : new URL(`../../dist/runner/${name}`, import.meta.url));
}

export interface Started {
  driver: DriverPlan;
  /** The whole environment of its process. */
  env: NodeJS.ProcessEnv;
}

/** `added` is what the user adds to the environment, and `probeFolder` takes what has to be built. */
export function startOf(driver: DriverPlan, added: NodeJS.ProcessEnv | undefined, probeFolder: string): Started {
  const asked = { ...process.env, ...added };
  if (driver.kind !== 'lib') return { driver, env: asked };
  const { linking, env } = linkingOf(driver, asked, probeFolder);
  return { driver: { ...driver, linking }, env };
}
