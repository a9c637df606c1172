/** `plumbline/vitest`: a spec's requirements as an implementer's own tests. */
import { beforeAll, describe, test } from 'vitest';
import { type ConformanceSettings, conformanceOf } from './cli/api/conformance.ts';
import { byKey } from './results/by-key.ts';
import { type TestPoint, testPoints } from './results/render/test-points.ts';
import type { TargetResult } from './results/results.ts';
import { prose } from './text/words.ts';

export type { ConformanceSettings };

const NO_TIMEOUT = 0;

function failure(points: TestPoint[], seed: number, result?: TargetResult): Error {
  const story = points.map(({ text, reason }) => text || reason).join('\n\n');
  const budget = result?.time === undefined ? '' : `, with \`calls: ${result.explored}\` in place of \`time\``;
  const error = new Error(`${story}\n\nThe seed was ${seed}; PLUMBLINE_SEED=${seed} repeats the run${budget}.`);
  // The stack would show only this file, and the trace is what tells where to look.
  error.stack = `${error.name}: ${error.message}`;
  return error;
}

/** Declares a test for each requirement. One run, made before the first of them, decides them all. */
export function describeConformance(settings: ConformanceSettings): void {
  const { spec, name, seed, check } = conformanceOf(settings);
  describe(`${name} conforms to ${spec.name} ${spec.version}`, () => {
    let points: TestPoint[] = [];
    let result: TargetResult | undefined;
    beforeAll(async () => {
      result = await check();
      points = testPoints(result, settings.strict ?? false);
      if (result.startError !== undefined) throw failure(points, seed);
    }, NO_TIMEOUT);

    for (const [group, requirements] of byKey(spec.requirements, (requirement) => requirement.group)) {
      describe(group, () => {
        for (const { id, says } of requirements) {
          test(`${id}: ${prose(says)}`, (context) => {
            const point = points.find(({ requirement }) => requirement?.id === id);
            if (point?.outcome === 'fail') throw failure([point], seed, result);
            if (point?.outcome !== 'pass') context.skip(point?.reason ?? 'it is about a native boundary');
          });
        }
      });
    }

    test('nothing else is wrong', () => {
      const declared = new Set<string | undefined>(spec.requirements.map(({ id }) => id));
      const others = points.filter(({ outcome, requirement }) => outcome === 'fail' && !declared.has(requirement?.id));
      if (others.length > 0) throw failure(others, seed, result);
    });
  });
}
