import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { needs, root, scratch } from './tools.ts';

const pages = ['README.md', ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
  .map((page) => ({ page, text: readFileSync(join(root, page), 'utf8') }));

const FENCE = /^(`{3,})(.*)\n([\s\S]*?)^\1$/gm;

/** What a page's commands need beyond Node, by how they show in its `sh` blocks. */
const TOOLS = {
  cc: /\b(g?cc)\b/,
  castxml: /import \S+\.h\b/,
  gfortran: /\bgfortran\b/,
  make: /^make\b/m,
  python3: /\bpython3\b/,
  git: /^git\b/m,
  'libglib2.0-0': /libglib/,
};

/** What a page installs is among the project's own packages, at the same versions. */
const INSTALL = /^npm install (.*)$/gm;

function linkPackages(_, words) {
  const folders = words.split(' ').map((word) => `'${join(root, 'node_modules', word.split('@')[0])}'`);
  return `mkdir -p node_modules && ln -s ${folders.join(' ')} node_modules`;
}

function blocksOf(text) {
  return [...text.matchAll(FENCE)].map(({ 2: info, 3: body, index }) => ({
    file: /\bfile=(\S+)/.exec(info)?.[1],
    runs: info.trim() === 'sh',
    body,
    line: text.slice(0, index).split('\n').length,
  }));
}

function launcher() {
  const bin = scratch({
    plumbline: `#!/bin/sh\nexec "${process.execPath}" "${join(root, 'bin/plumbline.js')}" "$@"\n`,
  });
  chmodSync(join(bin, 'plumbline'), 0o755);
  return bin;
}

describe('the commands in the docs', () => {
  for (const { page, text } of pages) {
    const blocks = blocksOf(text);
    const commands = blocks.filter(({ runs }) => runs).map(({ body }) => body);
    if (commands.length === 0) continue;
    it(page, { timeout: 600_000 }, (context) => {
      needs(context, ...Object.keys(TOOLS).filter((tool) => TOOLS[tool].test(commands.join(''))));
      const cwd = scratch();
      const env = { ...process.env, NO_COLOR: '1', PATH: launcher() + delimiter + process.env.PATH };
      for (const { file, runs, body, line } of blocks) {
        if (file) {
          mkdirSync(dirname(join(cwd, file)), { recursive: true });
          writeFileSync(join(cwd, file), body);
        }
        if (!runs) continue;
        const script = body.replace(INSTALL, linkPackages);
        const { status, stdout, stderr } = spawnSync('sh', ['-e', '-c', script], {
          cwd,
          env,
          encoding: 'utf8',
          maxBuffer: 1 << 26,
        });
        expect(status, `${page}:${line}\n${script}\n${stdout.slice(-4000)}${stderr.slice(-4000)}`).toBe(0);
      }
    });
  }
});

it('links only to files and headings that exist', () => {
  const prose = (text) => text.replace(FENCE, '');
  const anchors = (file) =>
    [...prose(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(({ page, text }) =>
    [
      ...prose(text)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const file = path ? join(root, dirname(page), path) : join(root, page);
        return !existsSync(file) || (anchor && file.endsWith('.md') && !anchors(file).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('links to every page from the README', () => {
  const [readme, ...rest] = pages;
  expect(rest.map(({ page }) => page).filter((page) => !readme.text.includes(`](${page})`))).toEqual([]);
});
