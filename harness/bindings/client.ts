/** Loads the generated client in memory, so that a run calls through the bindings that a user gets. */

import type { Spec } from '../spec/spec.ts';
import { typeScriptSource } from './typescript.ts';

type Invoke = (...args: unknown[]) => unknown;
type BindOperations = (driver: object) => Record<string, Invoke | undefined>;

const evaluated = new WeakMap<Spec, BindOperations>();

/** `driver` is a target's, as the generated client takes it. An operation that the implementation lacks is undefined. */
export function loadClient(spec: Spec, driver: object): Record<string, Invoke | undefined> {
  let bindOperations = evaluated.get(spec);
  if (!bindOperations) {
    bindOperations = new Function(
      `'use strict';\n${typeScriptSource(spec, false)}return bindOperations;`,
    )() as BindOperations;
    evaluated.set(spec, bindOperations);
  }
  return bindOperations(driver);
}
