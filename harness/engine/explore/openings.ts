/**
 * A scenario leaves a state that its author thought worth a look, and that random calls take long to build. So some
 * sequences open with one.
 */
import type { Scenario, ScriptStep, Spec } from '../../spec/spec.ts';
import { type Random, Weighted } from '../random.ts';
import type { Catalogue } from './catalogue.ts';

const SHARE = 0.25;
/** How often an opening breaks off at a random step. */
const CUT_SHORT = 0.25;

export class Openings {
  private readonly scenarios = new Weighted<Scenario>();

  constructor(spec: Spec, { ordinary, constructors, destructors }: Catalogue) {
    const named = (operations: number[]): Set<string | undefined> =>
      new Set(operations.map((index) => spec.operations[index]?.name));
    const usable = named([...ordinary, ...constructors, ...destructors]);
    const builders = named(ordinary.filter((index) => !spec.operations[index]?.observer));
    const builds = (step: ScriptStep): boolean => step.kind === 'call' && builders.has(step.operation);
    const candidates = spec.scenarios
      .map(({ requirement, steps }) => ({ requirement, steps: steps.slice(0, steps.findLastIndex(builds) + 1) }))
      .filter(({ steps }) => steps.length > 0 && steps.every((it) => it.kind !== 'call' || usable.has(it.operation)));
    // A template gives many scenarios that are much alike, so each group of requirements has the same chance.
    const groups = candidates.map(({ requirement }) => spec.requirements.find(({ id }) => id === requirement)?.group);
    for (const [at, scenario] of candidates.entries())
      this.scenarios.add(scenario, 1 / groups.filter((group) => group === groups[at]).length);
  }

  /** For a sequence of this length. Most get none. */
  draw(random: Random, length: number): Scenario | undefined {
    const scenario = this.scenarios.items.length > 0 && random.chance(SHARE) ? this.scenarios.draw(random) : undefined;
    if (scenario === undefined || length < 2 * scenario.steps.length) return undefined;
    const { requirement, steps } = scenario;
    return random.chance(CUT_SHORT) ? { requirement, steps: steps.slice(0, 1 + random.below(steps.length)) } : scenario;
  }
}
