/** Runs a replay file again, on the target that it records or on others. */

import { renamedFailure } from '../../results/renamed.ts';
import { renderFinding, renderTrace } from '../../results/render/terminal-finding.ts';
import { currentNames } from '../../spec/former-names.ts';
import { Renaming } from '../../spec/renaming.ts';
import { StartError } from '../../targets/driver.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { paint, type TerminalStyle } from '../../text/terminal-style.ts';
import { counted, visible, visibleLines } from '../../text/words.ts';
import { replayTarget } from '../run-target.ts';
import { type Prepared, plansFromFlags, prepare, specLoader, type TargetFlag } from './plan.ts';
import { type Replay, readReplay } from './replay-file.ts';
import { variableWarnings } from './replay-variables.ts';
import { type Secrets, secretsOf } from './secrets.ts';
import { variablesIn } from './variables.ts';

interface ReplayOptions {
  flags: TargetFlag[];
  timeout?: number | undefined;
  style: TerminalStyle;
  print(text: string): void;
  warn(message: string): void;
}

async function replayOn(target: Prepared, replay: Replay, secrets: Secrets, options: ReplayOptions): Promise<0 | 1> {
  const { style, print } = options;
  const { plan, startError, ...runnable } = target;
  if (startError !== undefined) throw new StartError(startError);
  const warnings = variableWarnings(plan, replay).map((warning) => paint(style, 'warn', `! ${warning}`));
  const timeout = options.timeout ?? replay.timeout;
  const replayed = replayTarget(runnable, secrets.restore(replay), { timeout });
  const { trace, finding } = await replayed.then(secrets.hide, secrets.rethrow);
  const requirement = visible(replay.requirement);
  if (!finding) {
    if (trace.length > 0) print(`${renderTrace(trace, style)}\n`);
    print(paint(style, 'good', `✓ The failure of ${requirement} did not recur.`));
    for (const warning of warnings) print(warning);
    return 0;
  }
  const declared = target.spec.requirements.find(({ id }) => id === finding.requirement);
  print(`${renderFinding(finding, declared, style)}\n`);
  const isSame = finding.requirement === replay.requirement && finding.signature === replay.signature;
  const verdict = isSame ? 'The failure recurs.' : `The trace fails, but not in the way that it failed ${requirement}.`;
  print(paint(style, 'bad', `✗ ${verdict}`));
  for (const warning of warnings) print(warning);
  return 1;
}

/** Gives the exit status. */
async function replayFile(file: string, options: ReplayOptions): Promise<number> {
  const { style, print, flags } = options;
  const { replay: stored, plan } = readReplay(file);
  const spec = specLoader()(plan.spec);
  // It was recorded under the proposals that it names, so their swaps are in it already.
  const replay = renamedFailure(stored, currentNames(spec, new Renaming([])));
  const { setup, env, like } = plan.keys;
  const others = plansFromFlags(flags, plan.spec).map((other) => ({
    ...plan,
    ...other,
    expands: false,
    keys: { setup, env, like, ...other.keys },
  }));
  const targets = (others.length > 0 ? others : [plan]).map((each) => prepare(each, spec));
  if (spec.digest !== replay.spec.digest) print(paint(style, 'warn', 'The spec has changed since this was recorded.'));
  const secrets = secretsOf([plan.keys]);
  let status = 0;
  for (const [index, target] of targets.entries()) {
    const { driver } = target;
    const { module, lib, exec } = target.plan.keys;
    const isAsWritten = driver.kind === 'exec' || variablesIn([module ?? lib ?? '']).length > 0;
    const subject = isAsWritten ? (exec ?? module ?? lib) : shownPath(driver.file);
    print(
      `${index > 0 ? '\n' : ''}${visible(`Replaying ${replay.requirement} of ${spec.name} ${spec.version} on ${subject}`)}\n`,
    );
    try {
      status = Math.max(status, await replayOn(target, replay, secrets, options));
    } catch (error) {
      if (!(error instanceof StartError)) throw error;
      print([paint(style, 'bad', '✗ The target could not be started.'), ...visibleLines(error.message)].join('\n  '));
      status = 3;
    }
  }
  return status;
}

/** By exit status. */
const OUTCOMES = ['passed', 'failed', 'could not be used', 'could not be started'];

/** Gives the highest exit status. A bad file does not keep the others from their turn. */
export async function replayFiles(files: [string, ...string[]], options: ReplayOptions): Promise<number> {
  if (files.length === 1) return replayFile(files[0], options);
  const { style, print, warn } = options;
  const statuses: number[] = [];
  for (const file of files) {
    print(paint(style, 'strong', `── ${visible(shownPath(file))}`));
    try {
      statuses.push(await replayFile(file, options));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(error.message);
      statuses.push(2);
    }
    print('');
  }
  const counts = OUTCOMES.flatMap((outcome, status) => {
    const { length } = statuses.filter((each) => each === status);
    return length > 0 ? `${length} ${outcome}` : [];
  });
  print(`${counted(files.length, 'replay file')}: ${counts.join(', ')}.`);
  return Math.max(...statuses);
}
