/** A finding's trace, with the spec and the target that it was found on. */
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { z } from 'zod';
import { readJson } from '../../results/read-json.ts';
import type { Finding } from '../../results/results.ts';
import { traceSchema } from '../../results/schema.ts';
import { type Prepared, type TargetPlan, variablesOf } from './plan.ts';
import { targetKeys } from './suite-schema.ts';
import { valueOfVariable } from './variables.ts';

const text = z.string();

export const replaySchema = z
  .object({
    format: z.literal(1),
    cwd: text.describe('Where the run was started. Folders and proposals are relative to it.'),
    spec: z.object({ reference: text, folder: text, proposals: z.array(text), digest: text }),
    target: z.object({ name: text, folder: text, ...targetKeys }),
    variables: z
      .array(text)
      .optional()
      .describe("The names of the target's variables that were set. Without this key, only `env` holds variables."),
    timeout: z.number().positive().optional(),
    requirement: text,
    signature: text,
    script: text.optional(),
    trace: traceSchema,
  })
  .meta({ title: 'A Plumbline replay file' });

export type Replay = z.infer<typeof replaySchema>;

export function replayText({ plan, spec }: Prepared, finding: Finding, timeout: number | undefined): string {
  const cwd = process.cwd();
  const near = (path: string) => relative(cwd, path) || '.';
  const { reference, folder, proposals } = plan.spec;
  const { requirement, signature, script, trace } = finding;
  const replay: Replay = {
    format: 1,
    cwd,
    spec: { reference, folder: near(folder), proposals: proposals.map(near), digest: spec.digest },
    // The target is kept as it was written, so a secret that reaches it through a variable stays out of the file.
    target: { name: plan.name, folder: near(plan.folder), ...plan.keys },
    variables: plan.expands ? variablesOf(plan).filter(valueOfVariable) : undefined,
    timeout,
    requirement,
    signature,
    script,
    trace,
  };
  return `${JSON.stringify(replay, null, 2)}\n`;
}

export function readReplay(file: string): { replay: Replay; plan: TargetPlan } {
  const replay = readJson(file, replaySchema, 'a replay file');
  // On another machine, the current folder stands for the one in which the run was started.
  const within = (path: string) => resolve(existsSync(replay.cwd) ? replay.cwd : '.', path);
  const { name, folder, ...keys } = replay.target;
  const { spec } = replay;
  return {
    replay,
    plan: {
      name,
      spec: { reference: spec.reference, folder: within(spec.folder), proposals: spec.proposals.map(within) },
      folder: within(folder),
      keys,
      expands: replay.variables !== undefined,
      place: { file: resolve(file), line: 1, column: 1 },
    },
  };
}
