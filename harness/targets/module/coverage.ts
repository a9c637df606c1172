/** Reads V8's block coverage of a module's own files. */
import { existsSync, realpathSync } from 'node:fs';
import { type Profiler, Session } from 'node:inspector';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * V8 reports a block only where its count differs from that of the code around it. So ids stand for stretches of a
 * file's text, which are about as short as a statement can be.
 */
const STRETCH = 8;
const ID_MASK = 2 ** 30 - 1;

const HARNESS = fileURLToPath(new URL('../..', import.meta.url));

const hashOf = (name: string): number =>
  [...name].reduce((hash, it) => Math.imul(hash ^ it.charCodeAt(0), 16777619), 0);
const pathOf = (url: string): string => (url.startsWith('file:') ? fileURLToPath(url) : url);
/** The folder of the installed package that holds the file, if one does. */
const packageOf = (path: string): string => /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(path)?.[0] ?? '';

function reachedIn({ url, functions }: Profiler.ScriptCoverage): number[] {
  // Ranges nest, and the inner ones come later.
  const ranges = functions.flatMap((it) => it.ranges);
  const stretches = new Uint8Array(Math.ceil(ranges.reduce((end, it) => Math.max(end, it.endOffset), 0) / STRETCH));
  for (const { startOffset, endOffset, count } of ranges)
    stretches.fill(count > 0 ? 1 : 0, Math.ceil(startOffset / STRETCH), Math.ceil(endOffset / STRETCH));
  const first = hashOf(basename(url));
  const ids: number[] = [];
  for (let at = stretches.indexOf(1); at >= 0; at = stretches.indexOf(1, at + 1)) ids.push((first + at) & ID_MASK);
  return ids;
}

/** Gives `Driver.coverage`, for a module that is yet to be loaded. Its dependencies and the harness are left out. */
export function moduleCoverage(file: string): () => number[] {
  const session = new Session();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  const home = packageOf(existsSync(file) ? realpathSync(file) : file);
  const isOwn = (path: string): boolean =>
    path.startsWith('/') && !path.startsWith(HARNESS) && packageOf(path) === home;
  return () => {
    let ids: number[] = [];
    // A session in the same thread answers at once.
    session.post('Profiler.takePreciseCoverage', (_, { result }) => {
      ids = result.filter(({ url }) => isOwn(pathOf(url))).flatMap(reachedIn);
    });
    return ids;
  };
}
