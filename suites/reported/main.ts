/** `npm run reported`: how many bugs that were reported against npm packages a default run catches. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { wholeNumber } from '../../harness/cli/flags.ts';
import { StartError } from '../../harness/targets/driver.ts';
import { InputError } from '../../harness/text/input-error.ts';
import { BUGS, type Bug } from './bugs.ts';
import { installReleases } from './releases.ts';
import { type Score, scoreBug } from './score.ts';

interface Flags {
  seed: number;
  plumbline?: string;
  scratch?: string;
  workers?: number;
}

const OWN_COMMAND = fileURLToPath(new URL('../../bin/plumbline.js', import.meta.url));

function select(names: string[]): Bug[] {
  const isNamed = (bug: Bug, name: string) => bug.folder === name || bug.report === name;
  const unknown = names.find((name) => !BUGS.some((bug) => isNamed(bug, name)));
  if (unknown) throw new InputError(`${unknown} is neither a folder nor a report in suites/reported/bugs.ts`);
  return BUGS.filter((bug) => names.length === 0 || names.some((name) => isNamed(bug, name)));
}

function renderScore(bug: Bug, { catching, blamed, findings }: Score): string {
  const outcome = catching.length === 0 ? 'missed' : blamed ? 'caught' : 'caught, blamed elsewhere';
  const blames = catching.map((it) => `${it.operation} in ${it.trace.length} calls`);
  const head = `${bug.report}: ${outcome} (${catching.length} of ${findings} findings)`;
  return `${head}\n  ${blames.join(', ') || bug.says}`;
}

function score(names: string[], flags: Flags): void {
  const bugs = select(names);
  const plumbline = resolve(flags.plumbline ?? OWN_COMMAND);
  if (!existsSync(plumbline)) throw new InputError(`${plumbline} does not exist`);
  const scratch = resolve(flags.scratch ?? mkdtempSync(join(tmpdir(), 'reported-bugs-')));
  try {
    installReleases(scratch, bugs);
    const scores = bugs.map((bug) => {
      const result = scoreBug({ plumbline, scratch, workers: flags.workers }, bug, flags.seed);
      console.log(renderScore(bug, result));
      return result;
    });
    const caught = scores.filter((it) => it.catching.length > 0).length;
    console.log(`\n${caught} of ${bugs.length} caught, ${scores.filter((it) => it.blamed).length} blamed on the cause`);
    process.exitCode = caught === bugs.length ? 0 : 1;
  } finally {
    if (flags.scratch === undefined) rmSync(scratch, { recursive: true, force: true });
  }
}

const command = new Command('npm run reported --')
  .description('Count the bugs, reported against npm packages, that a default run on the faulty release catches.')
  .argument('[names...]', 'folders of suites/reported, or reports such as rvagg/bl#44; the default is all')
  .option('--seed <n>', 'the seed of each run', wholeNumber(0), 1)
  .option('--plumbline <file>', 'the bin/plumbline.js to score, in place of this one')
  .option('--scratch <dir>', 'keep the installed releases and the results here')
  .option('--workers <n>', 'worker processes for each run', wholeNumber(1))
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(score);

try {
  command.parse();
} catch (error) {
  if (!(error instanceof InputError || error instanceof StartError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = error instanceof InputError ? 2 : 3;
}
