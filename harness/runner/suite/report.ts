/** One report from stored results. */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { listedTargets, withAbsent } from '../../results/absent.ts';
import { type Baseline, baselineFor, openBaseline } from '../../results/baseline/file.ts';
import { renamedBaseline } from '../../results/baseline/rename.ts';
import { type Input, mergeResults } from '../../results/merge/merge.ts';
import { refuseForeignFiles, withdrawReports } from '../../results/out-folder.ts';
import { type Publication, publish } from '../../results/publish.ts';
import { readResults, resultsFile } from '../../results/read-results.ts';
import { specOfResult } from '../../results/renamed.ts';
import type { Finding, Results } from '../../results/results.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { someOf, visible } from '../../text/words.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import { replayCommand } from './finding-files.ts';

export interface ReportOptions {
  out: string;
  history?: string;
  referencesOf?: Publication['referencesOf'];
  baseline?: string;
  updateBaseline?: boolean;
  /** The targets to report on, in place of all that the results and the baseline have. */
  target?: string[];
  warn(message: string): void;
}

/** The files that findings name, by a key that tells apart those of different inputs. */
type Attachments = Map<string, { name: string; bytes: Buffer }>;

function mapFindings(results: Results, change: (finding: Finding) => Finding): Results {
  return {
    ...results,
    targets: results.targets.map((target) => ({ ...target, findings: target.findings.map(change) })),
  };
}

/** Results may come from a stranger, so they can name nothing but the files that a run writes beside them. */
function readAttachment(folder: string, name: string): Buffer | undefined {
  if (!/^(replays\/[\w.-]+\.json|reproducers\/[\w.-]+\.(c|test\.mjs))$/.test(name)) return undefined;
  try {
    const file = realpathSync(join(folder, name));
    return file.startsWith(join(realpathSync(folder), sep)) && statSync(file).isFile() ? readFileSync(file) : undefined;
  } catch {
    // results.json often travels alone.
    return undefined;
  }
}

function readInput(path: string, attachments: Attachments): Input {
  const file = resultsFile(path);
  const keep = (name: string | undefined): string | undefined => {
    const bytes = name && readAttachment(dirname(file), name);
    if (!bytes) return undefined;
    const key = String(attachments.size);
    attachments.set(key, { name, bytes });
    return key;
  };
  const results = mapFindings(readResults(file), (finding) => ({
    ...finding,
    replayFile: keep(finding.replayFile),
    reproducer: keep(finding.reproducer),
  }));
  return { file: shownPath(file), results };
}

function withAttachments(results: Results, attachments: Attachments, out: string): Results {
  const taken = new Set<string>();
  const copy = (key = ''): string | undefined => {
    const attachment = attachments.get(key);
    if (!attachment) return undefined;
    // Two shards may have given one name to different failures.
    const name = taken.has(attachment.name)
      ? attachment.name.replace(/\.(json|c|test\.mjs)$/, `-${key}$&`)
      : attachment.name;
    taken.add(name);
    writeAtomic(join(out, name), attachment.bytes);
    return name;
  };
  return mapFindings(results, (finding) => {
    const replayFile = copy(finding.replayFile);
    const replay = replayFile ? replayCommand(out, replayFile) : finding.replay;
    return { ...finding, replay, replayFile, reproducer: copy(finding.reproducer) };
  });
}

/** A run that did not replay the known failures would make each one that it missed look fixed. */
function requireReplayed({ targets }: Results, baseline: Baseline): void {
  const blind = targets.find(
    (target) => !target.baseline && target.driver !== 'tap' && baselineFor(baseline, target.name).failures.length > 0,
  );
  if (!blind) return;
  const cause = `${blind.name} was run without a baseline, so its known failures were not replayed.`;
  throw new InputError(visible(`${cause} Give --baseline to \`plumbline run\` too.`));
}

/** Results may come from a stranger, so the file that they name has to be a baseline of their spec already. */
function baselineOfRuns({ spec, targets }: Results, warn: ReportOptions['warn']): Baseline {
  const refuse = (cause: string): never => {
    throw new InputError(visible(`${cause}, so --update-baseline needs --baseline FILE.`));
  };
  const files = [...new Set(targets.flatMap(({ baseline }) => baseline?.file ?? []))];
  const file = files[0] ?? refuse('The run was given no baseline');
  if (files.length > 1) refuse(`The runs were given different baselines (${someOf(files)})`);
  if (!existsSync(file)) refuse(`The run's baseline, ${file}, is not here`);
  const baseline = openBaseline(file, spec.name, false);
  warn(visible(`Updating the run's baseline, ${file}.`));
  return baseline;
}

function narrowed({ file, results }: Input, names: string[] | undefined): Input {
  return {
    file,
    results: { ...results, targets: results.targets.filter(({ name }) => names?.includes(name) ?? true) },
  };
}

function requiring(results: Results, names: string[] | undefined): Results {
  return names
    ? withAbsent(
        results,
        names.map((name) => ({ name, status: 'required' })),
      )
    : results;
}

const realPath = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

export function report([first, ...rest]: [string, ...string[]], options: ReportOptions): Results {
  const own = realPath(options.out);
  // Results that are rendered again where they lie are this report's own.
  if (
    ![first, ...rest].some(
      (path) => (basename(path).includes('.json') ? dirname(realPath(path)) : realPath(path)) === own,
    )
  )
    withdrawReports(options.out);
  const attachments: Attachments = new Map();
  const read = (path: string): Input => narrowed(readInput(path, attachments), options.target);
  const merged = mergeResults([read(first), ...rest.map(read)]);
  const { baseline: file, updateBaseline = false } = options;
  const given = file === undefined ? undefined : openBaseline(file, merged.spec.name, updateBaseline);
  const stored = given ?? (updateBaseline ? baselineOfRuns(merged, options.warn) : undefined);
  const specOf = (name: string) =>
    merged.targets.filter((target) => target.name === name).map((target) => specOfResult(target))[0];
  const baseline = stored && renamedBaseline(stored, specOf);
  if (baseline) requireReplayed(merged, baseline);
  const results = requiring(merged, options.target ?? (given && listedTargets(given, merged)));
  refuseForeignFiles(options.out, results.targets);
  return publish(withAttachments(results, attachments, options.out), { ...options, baseline });
}
