/** What a proposal makes of a spec, so that its reference cannot pass for that of the spec itself. */
import { basename } from 'node:path';
import { chip } from '../../results/page/parts.ts';
import { type Content, markup } from '../../results/render/markup.ts';
import { loadSpec } from '../../spec/load.ts';
import type { LoadOptions } from '../../spec/loaded.ts';
import type { Spec } from '../../spec/spec.ts';
import { counted } from '../../text/words.ts';
import { type Change, isBreaking } from '../diff/change.ts';
import { diffSpecs } from '../diff/diff.ts';
import { anchor, declaredTypes, type Kind, type Linker } from './links.ts';

export interface Proposed {
  proposals: NonNullable<Spec['proposals']>;
  /** The name and version of the spec that they change. */
  base: string;
  /** Each with the anchor of what it changes, unless that is gone or has none. */
  changes: (Change & { anchor?: string })[];
}

const KINDS: Partial<Record<Change['what'], Kind>> = {
  operation: 'op',
  parameter: 'op',
  type: 'type',
  member: 'type',
  error: 'error',
  model: 'model',
};

function anchored(changes: Change[], spec: Spec): Proposed['changes'] {
  const all = (kind: Kind, things: { name: string }[]) => things.map(({ name }) => anchor(kind, name));
  const present = new Set([
    ...all('op', spec.operations),
    ...all('type', declaredTypes(spec)),
    ...all('error', spec.errors),
    ...all('model', [...spec.state, ...spec.definitions.filter(({ random }) => !random)]),
    ...spec.requirements.map(({ id }) => id),
  ]);
  // A change names its subject as the old spec did.
  const anchorOf = (what: Change['what'], name: string) => (KINDS[what] ? anchor(KINDS[what], name) : name);
  const renamed = new Map(
    changes.flatMap(({ what, name, owner, to }) => (to && !owner ? [[anchorOf(what, name), anchorOf(what, to)]] : [])),
  );
  return changes.map((change) => {
    const { kind, what, name, owner } = change;
    const old = anchorOf(what, owner ?? name);
    const now = kind === 'added' && !owner ? old : (renamed.get(old) ?? old);
    const isGone = kind === 'removed' && !owner;
    return { ...change, anchor: !isGone && present.has(now) ? now : undefined };
  });
}

/** `reference` is what `spec` was loaded from. */
export function proposedIn(spec: Spec, reference: string, { cwd }: LoadOptions = {}): Proposed | undefined {
  const { proposals } = spec;
  if (!proposals) return undefined;
  const plain = loadSpec(reference, { cwd });
  const old = plain.proposals ? loadSpec(reference, { cwd, base: true }) : plain;
  return { proposals, base: `${old.name} ${old.version}`, changes: anchored(diffSpecs(old, spec).changes, spec) };
}

const titleOf = ({ title, file }: Proposed['proposals'][number]): string => title ?? basename(file);

export function proposalBanner({ proposals, base, changes }: Proposed): Content {
  return markup`<p class="proposed"><b>A proposal, not ${base}:</b> ${proposals.map(titleOf).join('; ')}.
    <a href="#${anchor('section', 'Proposal')}">${counted(changes.length, 'change')}</a></p>`;
}

export function proposalView({ proposals, changes }: Proposed, linker: Linker): Content {
  const reasons = proposals.map((each) => markup`<h3>${titleOf(each)}</h3>${linker.paragraphs(each.rationale)}`);
  const items = changes.map((change) => {
    const { anchor, message, details } = change;
    return markup`<li><p>${anchor ? markup`<a href="#${anchor}">${message}</a>` : message} ${isBreaking(change) && chip('breaking', 'bad')}</p>
      ${details.length > 0 && markup`<pre class="quiet">${details.join('\n')}</pre>`}</li>`;
  });
  return markup`<article>${reasons}<ul class="cases">${items}</ul></article>\n`;
}

/** What to say at the thing that has this anchor. */
export function changeNotes(proposed: Proposed | undefined, at: string): Content {
  const changes = proposed?.changes.filter((change) => change.anchor === at) ?? [];
  return changes.length > 0 && changes.map(({ message }) => markup`<p class="change"><b>Proposed:</b> ${message}.</p>`);
}
