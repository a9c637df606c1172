/** How a reader sees a finding again: with nothing but this page and a build of their own, or with the run's files. */
import { visible } from '../../text/words.ts';
import { type Content, Markup, markup } from '../render/markup.ts';
import type { Finding } from '../results.ts';
import type { Report } from './parts.ts';
import type { Ranked } from './ranking.ts';
import type { Replays } from './replay-data.ts';

/** The script puts a copy of this in each finding that is opened, and fills it in. */
const FORM = markup`<template id="replay-form"><b class="label">Replay on your build</b>
  <div class="fields"></div>
  <div class="command"><pre tabindex="0"></pre><button type="button" class="copy">Copy</button></div>
  <p class="small quiet"></p></template>`;

/** A finding that had no replay file has too little of a trace for one. */
const isReplayable = ({ target, finding }: Ranked): boolean => target.driver !== 'tap' && finding.replay !== undefined;

export function replayData({ targets, ranked }: Report): Markup {
  const replays: Replays = {
    targets: targets.map(({ name, driver, spec, origin, like }) => ({
      name,
      driver,
      digest: spec.digest,
      spec: `${spec.name}@${spec.version}`,
      like: like?.name,
      ...origin,
    })),
    findings: ranked.map((each) => {
      const { requirement, signature, script, trace } = each.finding;
      return isReplayable(each)
        ? { target: targets.indexOf(each.target), requirement, signature, script, trace }
        : null;
    }),
  };
  const json = JSON.stringify(replays).replace(
    /[^ -;=-~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return markup`${FORM}<script type="application/json" id="replays">${new Markup(json)}</script>`;
}

function reproducerLink({ reproducer }: Finding): Content {
  // Encoding each segment leaves no way to name a scheme or a host.
  const path = reproducer?.split('/').map((segment) => encodeURIComponent(visible(segment)));
  return (
    path &&
    markup`<p class="small">In ${reproducer?.endsWith('.c') ? 'C' : 'vitest'}, without Plumbline: <a href="./${path.join('/')}"><code>${reproducer}</code></a></p>`
  );
}

/** `index` is the finding's place in the ranking. */
export function replayView(ranked: Ranked, index: number): Content {
  const { replay } = ranked.finding;
  return [
    isReplayable(ranked) && markup`<div class="replay" data-replay="${index}"></div>`,
    replay && markup`<p class="small">Where the run was made: <code class="selectable">${visible(replay)}</code></p>`,
    reproducerLink(ranked.finding),
  ];
}
