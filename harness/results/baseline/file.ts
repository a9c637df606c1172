/** The baseline file: YAML, or JSON when its name says so. */
import { existsSync } from 'node:fs';
import { z } from 'zod';
import { readClause } from '../../engine/avoid/trigger.ts';
import type { Spec } from '../../spec/spec.ts';
import { shownPlace } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { limits } from '../../text/limits.ts';
import { readText, shownPath } from '../../text/read-text.ts';
import { readPlacedYaml, readYaml } from '../../text/read-yaml.ts';
import type { Path } from '../../text/tree.ts';
import { visible } from '../../text/words.ts';
import { readJson } from '../read-json.ts';
import type { Expected, KnownFailure, Reproduction } from '../results.ts';
import { excuseSchema, traceSchema } from '../schema.ts';
import { baselineYaml } from './yaml.ts';

export interface BaselineEntry extends KnownFailure, Reproduction {
  /** What the failure said when it was recorded. It is for the reader and is never compared. */
  message?: string;
}

export interface TargetBaseline extends Omit<Expected, 'failures'> {
  /** Of the spec as it was at the last update. */
  digest?: string;
  failures: BaselineEntry[];
}

export const shortDigest = ({ digest }: { digest: string }): string => digest.slice(0, 12);

export interface BaselineData {
  format: 1;
  spec: string;
  /** Renames that have been carried into it, of the kind that would move its names again. */
  migrated?: string[];
  targets: Record<string, TargetBaseline>;
}

export interface Baseline extends BaselineData {
  file: string;
  /** For each target, the spec through whose renames it has been read. */
  specOf?: ((target: string) => Spec | undefined) | undefined;
}

export const NOTHING_KNOWN: TargetBaseline = { failures: [], lacks: [], checked: [], seldom: [] };

/** A key whose last item was deleted in an editor holds null. */
function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

const condition = z
  .string()
  .refine(
    (text) => !/[!=<>]=.*([<>!=]=|&&|\|\|)|===/.test(text.replace(/".*"/, '')) && readClause(text),
    'a condition is a subject, then == with a value, or >= or <= with a number, as in `len(items) >= 17`; give each an item of its own',
  );

const entry = z.strictObject({
  requirement: z.string().describe('The id of the requirement that is broken.'),
  signature: z.string().describe('With the requirement, it names the entry.'),
  note: z
    .union([z.string(), z.number()])
    .nullish()
    .transform((note) => String(note ?? ''))
    .describe('Yours to edit. Updates keep it.'),
  flaky: z.boolean().optional().describe('Yours to edit. The failure may come and go.'),
  untried: z.boolean().optional().describe('The last update could not run its trace. It is kept until one can.'),
  message: z.string().optional().describe('What the failure said. It is never compared.'),
  excuses: excuseSchema
    .extend({ when: listOf(condition).describe('Conditions that all have to hold. Yours to narrow.') })
    .optional()
    .describe('The calls that it excuses.'),
  script: z.string().optional().describe('The scenario or churn check that shows the failure, if one does.'),
  trace: traceSchema.describe('The calls that show it. A run replays them first.'),
});

const names = listOf(z.string());

export const baselineSchema: z.ZodType<BaselineData> = z.strictObject({
  format: z.literal(1).describe('1.'),
  spec: z.string().describe('The name alone, so that a baseline lasts through versions.'),
  migrated: z.array(z.string()).optional().describe('The swaps of names that `apply` has carried into it.'),
  targets: z
    .record(
      z.string(),
      z.strictObject({
        digest: z
          .string()
          .optional()
          .describe(
            'Of the spec at the last update. If that has changed, a condition with an unknown name is learnt anew; otherwise it is an error.',
          ),
        failures: listOf(entry).describe('The known failures.'),
        lacks: names.describe('Required operations that are missing or unsupported.'),
        checked: names.describe('Requirements that every run has to check, since an accepted run checked them often.'),
        seldom: names.describe(
          'Requirements that a seed may miss. They are reported only when an operation that they need goes missing.',
        ),
      }),
    )
    .describe('What is known of each target, by name.'),
});

function isJson(file: string): boolean {
  return /\.json$/i.test(file);
}

export function readBaseline(file: string): Baseline {
  return { ...(isJson(file) ? readJson(file, baselineSchema, 'a baseline') : readYaml(file, baselineSchema)), file };
}

/** `FILE:LINE:COLUMN` of something in a target's part, which may be lent to it. JSON is YAML too. */
export function placeInBaseline(file: string, target: string, path: Path): string {
  if (Buffer.byteLength(readText(file)) > limits.yamlBytes) return shownPath(file);
  const { data, place } = readPlacedYaml(file, baselineSchema);
  const owner = Object.hasOwn(data.targets, target) ? target : (Object.keys(data.targets)[0] ?? '');
  return shownPlace(place(['targets', owner, ...path]));
}

/** The baseline for a run of this spec. A file that is about to be updated need not exist yet. */
export function openBaseline(file: string, spec: string, updating: boolean): Baseline {
  if (updating && (!existsSync(file) || readText(file).trim() === '')) return { format: 1, spec, targets: {}, file };
  if (!existsSync(file))
    throw new InputError(`${shownPath(file)}: no such baseline. Add --update-baseline to make it.`);
  const baseline = readBaseline(file);
  if (baseline.spec === spec) return baseline;
  throw new InputError(visible(`${shownPath(file)}: this baseline is for the spec ${baseline.spec}, not for ${spec}.`));
}

/** The text to store. Comments in the file that it replaces are kept. */
export function baselineText({ file, specOf: _, ...given }: Baseline, renamed = false, oldText?: string): string {
  // Parsing puts the keys in one order, so an entry's text does not change when it is written again.
  const data = baselineSchema.parse(given);
  if (isJson(file)) return `${JSON.stringify(data, null, 2)}\n`;
  const text = baselineYaml(data, oldText ?? (existsSync(file) ? readText(file) : ''), renamed);
  if (Buffer.byteLength(text) <= limits.yamlBytes) return text;
  throw new InputError(
    `${shownPath(file)}: its traces would take this baseline past the limit of ${limits.yamlBytes / 2 ** 20} MiB for YAML, so it is left as it was. A baseline whose name ends in .json may be larger.`,
  );
}

export function baselineFor({ targets }: Baseline, name: string): TargetBaseline {
  return (Object.hasOwn(targets, name) && targets[name]) || NOTHING_KNOWN;
}

/** A lone target that is named after its file takes a baseline's only entry, whatever that file is called today. */
export function lentTo(name: string, baseline: Baseline, warn: (message: string) => void): Baseline {
  const [only, another] = Object.entries(baseline.targets);
  if (!only || another || only[0] === name) return baseline;
  warn(visible(`The baseline has no target ${name}, so the entries of ${only[0]} are used.`));
  return { ...baseline, targets: { [name]: only[1] } };
}
