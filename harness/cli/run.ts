import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { addTargetFlags, names, nonEmpty, repeated, seconds, shard, wholeNumber } from './flags.ts';

export function register(program: Command): void {
  const command = program
    .command('run')
    .summary('check implementations against a spec')
    .description("Check implementations against a spec. With no target, check the spec's reference implementation.")
    .argument('<spec|suite>', 'a bundled spec, the path of a spec or a suite file, or REV:PATH');
  const flags = addTargetFlags(command);
  command
    .option('--like <file>', 'another implementation, whose answers are due wherever the spec has no rule', nonEmpty)
    .option('--target <names>', "only these of a suite's targets, separated by commas", names)
    .option('--seed <n>', 'the seed of every random choice (default: a new one)', wholeNumber(0))
    .option('--calls <n>', 'the budget for each target (default: by the size of the spec)', wholeNumber(1))
    .option('--time <seconds>', 'a budget in seconds for each target; with --calls, whichever ends first', seconds)
    .option('--bail', 'stop at the first finding that fails the run')
    .option('--corpus <dir>', 'start from the traces in this folder, and add to it', nonEmpty)
    .option('--workers <n>', 'worker processes (default: one for each core)', wholeNumber(1, 1024))
    .option('--only <names>', 'only these operations or groups, separated by commas', names)
    .option('--timeout <seconds>', 'how long one call may take', seconds)
    .option('--shard <i/n>', 'spend the i-th of n shares of the budget', shard)
    .option('--out <dir>', 'where the results go', 'reports/latest')
    .option('--baseline <file>', 'known failures: the run passes if it equals them')
    .option('--update-baseline', 'accept this run into the baseline, keeping its notes')
    .option(
      '--previous <file>',
      'an earlier build of the target: a failure that it has too is old, and passes',
      nonEmpty,
    )
    .option('--history <dir>', 'add the results to this folder, and show the trend')
    .option('--strict', 'a failed "should" fails the target too')
    .option('--proposal <file>', 'apply a proposal to the spec first; may be repeated', repeated)
    .addHelpText(
      'after',
      `
Examples:
  plumbline run spec.yaml --module src/bag.ts
  plumbline run spec.yaml --lib ./libbag.so --exec "python3 adapter.py" --seed 7
  plumbline run spec.yaml --lib new/libbag.so --previous old/libbag.so
  plumbline run nightly.yaml --shard 2/4 --seed 20250101

Exit status: 0 conforms, equals the baseline or has nothing new since --previous, 1 does not,
2 bad usage or input, 3 a target could not be started.`,
    )
    .action(async (specOrSuite: string, options) => {
      const { module, lib, exec, like, previous, target, proposal = [], seed = randomInt(2 ** 31), ...rest } = options;
      const { readSuite } = await import('../runner/suite/read-suite.ts');
      const { runInTerminal } = await import('../runner/suite/run-in-terminal.ts');
      const { withdrawReports } = await import('../results/out-folder.ts');
      // Here already, since a suite file may be refused too.
      withdrawReports(options.out);
      const { referencesOf } = await import('../tools/docs/beside-report.ts');
      const suite = readSuite(specOrSuite, { flags, proposals: proposal, names: target, like, previous });
      process.exitCode = await runInTerminal(suite, { ...rest, seed, referencesOf });
    });
}
