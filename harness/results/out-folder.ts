/** What in a results folder is Plumbline's, and what becomes of it when another run starts there. */
import { lstatSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { saveCopy } from '../text/hand-edits.ts';
import { InputError } from '../text/input-error.ts';
import { shownPath } from '../text/read-text.ts';
import { someOf, visible } from '../text/words.ts';
import { writeAtomic } from '../text/write-atomic.ts';
import { badgeFiles } from './badge-files.ts';

/** Ends the names of an earlier run's reports, from the start of a run until it has written its own. */
export const OUTDATED = '.outdated';

/** results.json comes first, since everything else is judged by it. */
const REPORTS = ['results.json', 'results.tap', 'junit.xml', 'summary.md', 'index.html', 'reference.html'];

/** By extension, what every release has written in such a file. A list of files would not survive being copied about. */
const MARKS: Record<string, RegExp> = {
  '.json': /^(?=[\s\S]*"format": ?1\b)(?=[\s\S]*"digest": ?")(?=[\s\S]*"started": ?")(?=[\s\S]*"targets": ?\[)/,
  '.tap': /^TAP version 1[34]\s+1\.\.\d+\s+# spec .*, seed \d/,
  '.xml': /<testsuites name=.*>\s*(<\/testsuites>|<testsuite .*\s*<properties>.*<property name="verdict")/,
  '.md': /^# .*\s+Seed \d+, started \d/,
  '.html': /Made by Plumbline from results\.json|<meta name="generator" content="plumbline report">/,
  '.svg': /^<svg [^>]*role="img" aria-label=[\s\S]*fill="#444c56"/,
};

/** `nothing` is also an empty file, a pipe or a device: writing there loses nothing. */
function occupant(file: string): 'nothing' | 'ours' | 'foreign' {
  try {
    if (!lstatSync(file, { throwIfNoEntry: false })) return 'nothing';
    const stats = statSync(file);
    if (stats.isDirectory()) return 'foreign';
    if (!stats.isFile() || stats.size === 0) return 'nothing';
    return MARKS[extname(file.replace(/\.outdated$/, ''))]?.test(readFileSync(file, 'utf8')) ? 'ours' : 'foreign';
  } catch (error) {
    // A file in the place of the folder is for the writer to name.
    return (error as NodeJS.ErrnoException).code === 'ENOTDIR' ? 'nothing' : 'foreign';
  }
}

/** Only the earlier results tell a badge of theirs from a copy that someone keeps. */
function earlierBadges(folder: string): string[] {
  try {
    return badgeFiles(JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')).targets);
  } catch {
    return [];
  }
}

/** The references beside the page, which show the run's statuses too, or those that have been set aside. */
function referencesIn(folder: string, ending = ''): string[] {
  return readdirSync(folder).filter((name) => /^reference(?:@.+)?\.html(.*)$/.exec(name)?.[1] === ending);
}

/** Sets an earlier run's reports aside, so that they cannot pass for those of a run that is killed or refused. */
export function withdrawReports(folder: string): void {
  const badges = occupant(join(folder, 'results.json')) === 'ours' ? earlierBadges(folder) : [];
  const references = occupant(join(folder, 'index.html')) === 'ours' ? referencesIn(folder) : [];
  for (const file of [...REPORTS, ...references, ...badges].map((name) => join(folder, name))) {
    try {
      // A link stays, since the next report is to go where it points.
      if (occupant(file) !== 'ours') continue;
      if (!lstatSync(file).isSymbolicLink()) renameSync(file, file + OUTDATED);
      else {
        writeAtomic(file + OUTDATED, readFileSync(file));
        writeAtomic(file, '');
      }
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      // Another run into the same folder may have been quicker.
      if (code !== 'ENOENT')
        throw new InputError(`Cannot write the results to ${folder}: it is not writable (${code}).`);
    }
  }
}

/** Refuses a folder in which the reports on these targets would take the place of someone else's files. */
export function refuseForeignFiles(folder: string, targets: { name: string }[]): void {
  const foreign = [...REPORTS, ...badgeFiles(targets)].filter((name) => occupant(join(folder, name)) === 'foreign');
  if (foreign.length === 0) return;
  const them = foreign.length > 1 ? 'them' : 'it';
  throw new InputError(
    visible(
      `${shownPath(folder)} holds ${someOf(foreign)}, which Plumbline did not write. Move ${them}, or give another --out.`,
    ),
  );
}

/** Puts these files in the place of the folder's reports. Each is written before the next is made, which may fail. */
export function replaceReports(folder: string, files: () => Iterable<[name: string, text: string]>): void {
  withdrawReports(folder);
  for (const [name, text] of files()) {
    const file = join(folder, name);
    // It came while the run went on, and refusing now would lose the results.
    if (occupant(file) === 'foreign' && statSync(file, { throwIfNoEntry: false })?.isFile()) saveCopy(file);
    writeAtomic(file, text);
  }
  const badges = statSync(join(folder, 'badges'), { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(join(folder, 'badges')).map((name) => join('badges', name))
    : [];
  for (const name of [...REPORTS.map((report) => report + OUTDATED), ...referencesIn(folder, OUTDATED), ...badges])
    if (name.endsWith(OUTDATED) && occupant(join(folder, name)) === 'ours') rmSync(join(folder, name), { force: true });
}
