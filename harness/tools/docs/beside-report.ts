/** The reference that a report links to, in which each requirement links back with how the targets fared. */
import { byKey } from '../../results/by-key.ts';
import { type Reference, type References, requirementAnchor } from '../../results/page/links.ts';
import { joined, statusView } from '../../results/page/parts.ts';
import { specOfResult } from '../../results/renamed.ts';
import { type Content, markup } from '../../results/render/markup.ts';
import type { Results, TargetResult } from '../../results/results.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { someOf } from '../../text/words.ts';
import { referencePage } from './page.ts';
import { proposedIn } from './proposed.ts';

function outcomes(targets: TargetResult[], strict: boolean): (id: string) => Content {
  const results = targets.flatMap(({ name, requirements }) => requirements.map((result) => ({ name, result })));
  const byId = byKey(results, ({ result }) => result.id);
  return (id) => {
    const statuses = [...byKey(byId.get(id) ?? [], ({ result }) => result.status).values()].map((same) => {
      const names = same.map(({ name }) => name);
      return [statusView(same[0].result, strict), targets.length > 1 && ` ${someOf(names, 3)}`];
    });
    const back = markup`<a href="./index.html#${requirementAnchor(id)}">In the report</a>`;
    return statuses.length > 0 && markup`<p class="cite">${back}: ${joined(statuses, ' · ')}</p>`;
  };
}

/** One for each spec of the results. `loaded` are those that are at hand. */
export function referencesOf(results: Results, loaded: Spec[]): References {
  const references = new Map<string, Reference>();
  const checked = results.targets.filter(({ requirements }) => requirements.length > 0);
  for (const [digest, targets] of byKey(checked, ({ spec }) => spec.digest)) {
    try {
      const spec = specOfResult(targets[0], loaded);
      if (!spec) continue;
      const proposed = proposedIn(spec, targets[0].origin?.spec ?? spec.name);
      references.set(digest, {
        file:
          digest === results.spec.digest ? 'reference.html' : `reference@${spec.version}-${digest.slice(0, 6)}.html`,
        page: referencePage(spec, { proposed, outcomes: outcomes(targets, results.strict) }),
        requirements: new Set(spec.requirements.map(({ id }) => id)),
      });
    } catch (error) {
      // Stored results may have come without their spec. They then go without a reference.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return references;
}
