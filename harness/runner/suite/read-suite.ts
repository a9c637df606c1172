import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseDocument } from 'yaml';
import { InputError } from '../../text/input-error.ts';
import { limits } from '../../text/limits.ts';
import type { Place } from '../../text/place.ts';
import { readText } from '../../text/read-text.ts';
import { readPlacedYaml } from '../../text/read-yaml.ts';
import { suggest } from '../../text/suggest.ts';
import type { Path } from '../../text/tree.ts';
import { withLike } from './like.ts';
import { plansFromFlags, previousKeysOf, type SpecPlan, type TargetFlag, type TargetPlan } from './plan.ts';
import type { ProgramPlan } from './programs.ts';
import { type Secrets, secretsOf } from './secrets.ts';
import { suiteSchema } from './suite-schema.ts';

export interface Suite {
  spec: SpecPlan;
  targets: TargetPlan[];
  programs?: ProgramPlan[];
  baseline?: string;
  /** What the file says, where the command line says nothing. */
  defaults?: { corpus?: string; time?: number; bail?: boolean };
  /** The file that it was read from; a spec alone has none. */
  file?: string;
  /** Whether `--target` chose among its targets. */
  narrowed?: boolean;
  /** Those of all its targets and programs, chosen or not, since each inherits the whole environment. */
  secrets?: Secrets;
}

type SuiteFile = Suite & { place(path: Path): Place };

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Whatever it is, the spec loader will say what is wrong with it.
    return false;
  }
}

/** A suite is told from a spec by the keys that only a suite has. */
export function isSuiteFile(file: string): boolean {
  if (!isFile(file)) return false;
  const text = readText(file, limits.yamlBytes);
  if (/^(spec|targets)[ \t]*:/m.test(text)) return true;
  if (!/\b(targets|programs)["']?\s*:/.test(text)) return false;
  const document = parseDocument(text);
  return document.has('targets') || document.has('programs');
}

export function readSuiteFile(file: string, proposals: string[]): SuiteFile {
  const { data, place } = readPlacedYaml(file, suiteSchema);
  const folder = dirname(resolve(file));
  const specPlan = (reference: string): SpecPlan => ({ reference, folder, proposals });
  const targets = Object.entries(data.targets ?? {}).map(
    ([name, { spec = data.spec, previous, ...keys }]): TargetPlan => {
      return {
        name,
        spec: specPlan(spec),
        folder,
        keys,
        place: (index) => place(['targets', name, 'setup', index]),
        expands: true,
        ...(previous && { previous: { given: previous, folder, expands: true } }),
      };
    },
  );
  const programs = Object.entries(data.programs ?? {}).map(
    ([name, keys]): ProgramPlan => ({ name, folder, keys, place: (path) => place(['programs', name, ...path]) }),
  );
  return {
    spec: specPlan(data.spec),
    targets,
    programs,
    secrets: secretsOf([
      ...[...targets, ...programs].map(({ keys }) => keys),
      ...targets.flatMap((plan) => previousKeysOf(plan) ?? []),
    ]),
    defaults: { corpus: data.corpus && resolve(folder, data.corpus), time: data.time, bail: data.bail },
    file,
    place,
    baseline: data.baseline && resolve(folder, data.baseline),
  };
}

function refuseUnknown(names: string[] | undefined, known: string[]): void {
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const hint = known.length > 0 ? suggest(unknown, known) : '--target chooses among the targets of a suite file.';
  throw new InputError(`There is no target \`${unknown}\`. ${hint ?? ''}`.trim());
}

/** What `run` was asked to check. A spec alone is a suite of the targets on the command line, or of its reference. */
export function readSuite(
  specOrSuite: string,
  options: {
    flags: TargetFlag[];
    proposals: string[];
    names?: string[] | undefined;
    like?: string | undefined;
    previous?: string | undefined;
  },
): Suite {
  const proposals = options.proposals.map((file) => resolve(file));
  const suite: Suite = isSuiteFile(specOrSuite)
    ? readSuiteFile(specOrSuite, proposals)
    : { spec: { reference: specOrSuite, folder: process.cwd(), proposals }, targets: [] };
  const taken = [...suite.targets, ...(suite.programs ?? [])].map(({ name }) => name);
  refuseUnknown(options.names, taken);
  const isChosen = ({ name }: { name: string }): boolean => options.names?.includes(name) ?? true;
  const programs = suite.programs?.filter(isChosen) ?? [];
  const targets = [...suite.targets.filter(isChosen), ...plansFromFlags(options.flags, suite.spec, taken)];
  if (targets.length + programs.length === 0)
    targets.push({ name: 'reference', spec: suite.spec, folder: process.cwd(), keys: {} });
  if (options.previous !== undefined && targets.length !== 1)
    throw new InputError(
      `--previous is an earlier build of one target, and this run has ${targets.length}. Choose one with --target, or give each its \`previous\` in a suite file.`,
    );
  const previous = options.previous !== undefined && { previous: { given: options.previous, folder: process.cwd() } };
  return {
    ...suite,
    targets: targets.map((plan) => ({ ...withLike(plan, options.like), ...previous })),
    programs,
    narrowed: options.names !== undefined,
  };
}
