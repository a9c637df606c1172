import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../../test/tools.ts';
import { changedShelf, SHELF } from '../../spec/fixtures/shelf.ts';
import { specFromText } from '../../spec/load.ts';
import { referencePage, writeReference } from './page.ts';

const all = (page, pattern) => [...page.matchAll(pattern)].map((match) => match[1]);

it('anchors each requirement once, and every link has its target', () => {
  const spec = changedShelf(
    'set: { operations/room/cases/0: { id: shelf.count, returns: { count: 0 } } }',
    'add: { requirements/unchecked: { level: open, says: See createBox. } }',
  );
  const page = referencePage(spec);
  const ids = all(page, / id="([^"]*)"/g);
  expect(ids).toEqual([...new Set(ids)]);
  expect(ids).toEqual(expect.arrayContaining(spec.requirements.map(({ id }) => id)));
  expect(ids).toEqual(expect.arrayContaining(all(page, /href="#([^"]+)"/g)));
  expect(page).toContain('See <a href="#op:createBox">createBox</a>.');
});

it('gives the signature in every binding', () => {
  const text = referencePage(specFromText(SHELF)).replace(/<[^>]*>/g, '');
  for (const signature of [
    'int shelf_destroyBox(shelf_Shelf shelf, shelf_Box box);',
    'function shelf_destroyBox(shelf, box) bind(c',
    'call shelf_destroyBox_f(shelf, box, status)',
    'destroyBox(shelf: Shelf, box: Box): void',
    'def destroyBox(self, shelf: Shelf, box: Box) -&gt; None',
  ]) {
    expect(text).toContain(signature);
  }
});

it("says each of an operation's requirements once, before its model", () => {
  const twice = 'add: { operations/room/cases: [{ id: shelf.count }, { id: shelf.count }] }';
  const spec = changedShelf(
    'set: { operations/room/doc: Tells the room., operations/room/cases/0/when: "false" }',
    twice,
  );
  const [article] = /<article id="op:room".*?<\/article>/s.exec(referencePage(spec));
  const { says } = spec.requirements.find(({ id }) => id === 'shelf.count');
  const order = ['Tells the room.', 'TypeScript', says, '<details class="model">'].map((it) => article.indexOf(it));
  expect(order).toEqual(order.filter((at) => at >= 0).sort((a, b) => a - b));
  expect(article.split(says)).toHaveLength(2);
});

it('shows callbacks as they were declared, and nothing that the harness adds to a signature', () => {
  const page = referencePage(
    specFromText(`{ format: 1, name: walk, version: "1", language: javascript, clock: true,
      callbacks: { Visitor: { doc: "Sees a \`key\`.", in: { key: int } } },
      operations: { each: { in: { visitor: Visitor }, cases: [{ id: each, level: must, says: It walks., calls: any }] } } }`),
  );
  expect(all(page, /data-kind="(?:struct|callback)" data-name="(\w+)"/g)).toEqual(['Visitor']);
  expect(all(page, /<dt>(C|Spec|TypeScript|Python)<\/dt>/g)).toEqual(['Spec', 'TypeScript']);
  expect(page).toContain('Sees a <code>key</code>.');
  expect(page.replace(/<[^>]*>/g, '')).toContain('each(visitor: Visitor): void');
  expect(all(page, / id="([^"]*)"/g)).toEqual(expect.arrayContaining(all(page, /href="#([^"]+)"/g)));
});

it('keeps text as text', () => {
  const markup = `'</title><img src="x">'`;
  const paths = [
    'title',
    'doc',
    'handles/Box/doc',
    'errors/FULL/doc',
    'operations/room/doc',
    'operations/room/deprecated',
  ];
  const more = ['operations/weigh/in/box/doc', 'requirements/box.full/says', 'requirements/box.full/source'];
  const settings = [...paths, ...more].map((path) => `${path}: ${markup}`);
  const page = referencePage(changedShelf(`set: { ${settings.join(', ')}, defs/note: '"<img>"' }`));
  expect(page).not.toContain('<img');
  expect(all(page, /(&lt;img)/g).length).toBeGreaterThanOrEqual(settings.length);
});

it('keeps a page that it did not write', () => {
  const out = scratch({ 'index.html': 'mine' });
  writeReference(specFromText(SHELF), out);
  writeReference(specFromText(SHELF), out);
  const others = readdirSync(out).filter((name) => name !== 'index.html');
  expect(others.map((name) => readFileSync(join(out, name), 'utf8'))).toEqual(['mine']);
});
