import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { needs } from '../../../test/tools.ts';
import { prose } from '../../text/words.ts';
import { ATTACKS, hostileResults, hostileText } from '../fixtures/hostile.ts';
import { renderMarkdown } from './markdown.ts';

/** As GitHub renders it, but with raw HTML let through, so that none can hide. */
function rendered(text) {
  const extensions = ['table', 'autolink', 'strikethrough'].flatMap((name) => ['-e', name]);
  return execFileSync('cmark-gfm', ['--unsafe', ...extensions], {
    input: renderMarkdown(hostileResults(text)),
    encoding: 'utf8',
  });
}

const tagsOf = (html) => html.match(/<[^>]*>/g);
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

test("whatever an implementation says stays text under GitHub's parser", (context) => {
  needs(context, 'cmark-gfm');
  const own = tagsOf(rendered('plain'));
  fc.assert(
    fc.property(hostileText, (text) => {
      const html = rendered(text);
      expect(tagsOf(html)).toEqual(own);
      expect(html.replace(/&\w+;/g, (entity) => ENTITIES[entity])).toContain(`<td>${prose(text)}</td>`);
    }),
    {
      seed: 3,
      numRuns: 80,
      examples: [...ATTACKS, '- a', '1. a', '# a', '> a', '=== a'].map((attack) => [`${attack.trim()}x`]),
    },
  );
});
