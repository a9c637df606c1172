/** `npm run faults`: how many of a suite's planted faults a default run catches. */
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { PARTS, type Part } from '../../harness/engine/tuning.ts';
import { StartError } from '../../harness/targets/driver.ts';
import { InputError } from '../../harness/text/input-error.ts';
import type { FaultSuite } from './fault.ts';
import { renderEvidence, renderTotals, renderTrial } from './render.ts';
import { scoreFaults } from './score.ts';

interface Flags {
  seeds: number;
  firstSeed: number;
  only?: string[];
  calls?: number;
  workers?: number;
  whole?: boolean;
  without?: Part[];
  traces?: boolean;
  list?: boolean;
}

const SUITES = fileURLToPath(new URL('..', import.meta.url));
const entryOf = (suite: string): string => join(SUITES, suite, 'faults/index.ts');

async function loadSuite(name: string): Promise<FaultSuite> {
  const bundled = readdirSync(SUITES).filter((suite) => existsSync(entryOf(suite)));
  const file = bundled.includes(name) ? entryOf(name) : resolve(name);
  if (!/\.[jt]s$/.test(file) || !existsSync(file)) {
    throw new InputError(`${name} is neither a module nor one of ${bundled.join(', ')}`);
  }
  const suite = (await import(file)).default;
  if (!Array.isArray(suite?.benches)) throw new InputError(`${file}: the default export is not a FaultSuite`);
  return suite;
}

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It has to be a whole number above 0.');
  return Number(text);
}

function parts(text: string): Part[] {
  const names = text.split(',') as Part[];
  if (names.some((it) => !PARTS.includes(it))) throw new InvalidArgumentError(`The parts are ${PARTS.join(', ')}.`);
  return names;
}

function print(lines: string[]): void {
  for (const line of lines) console.log(line);
}

async function score(name: string, flags: Flags): Promise<void> {
  const suite = await loadSuite(name);
  if (flags.list) {
    for (const bench of suite.benches) {
      print([bench.name, ...bench.faults.map(({ name, operation, says }) => `  ${name} (${operation}): ${says}`)]);
    }
    return;
  }
  const trials = await scoreFaults(suite, {
    ...flags,
    seeds: Array.from({ length: flags.seeds }, (_, index) => flags.firstSeed + index),
    onTrial: (trial) => print([renderTrial(trial), ...(flags.traces ? renderEvidence(trial) : [])]),
  });
  print(['', ...renderTotals(trials)]);
  process.exitCode = trials.every(({ caught }) => caught) ? 0 : 1;
}

const command = new Command('npm run faults --')
  .description('Plant each fault of a suite in turn, and count those that a default run catches.')
  .argument('<suite>', 'a folder name under suites/, or a module that exports a FaultSuite')
  .option('--seeds <n>', 'how many seeds to try', positive, 1)
  .option('--first-seed <n>', 'the seed to count from', positive, 1)
  .option('--only <names>', 'faults or benches, separated by commas; * matches any text', (text) => text.split(','))
  .option('--calls <n>', 'the budget of each run, in place of the default', positive)
  .option('--workers <n>', 'worker processes for each run', positive)
  .option('--without <parts>', 'sources and experiments to switch off, separated by commas', parts)
  .option('--whole', 'finish each run; the default stops at its first new finding')
  .option('--traces', 'print each new finding with its trace')
  .option('--list', 'describe the faults and run nothing')
  .addHelpText('after', '\nExample:\n  npm run faults -- imesh --seeds 5 --only "tags.*"')
  .exitOverride()
  .action(score);

try {
  await command.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof InputError || error instanceof StartError) {
    console.error(`error: ${error.message}`);
    process.exitCode = error instanceof InputError ? 2 : 3;
  } else {
    throw error;
  }
}
