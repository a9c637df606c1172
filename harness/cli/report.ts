import type { Command } from 'commander';
import { names } from './flags.ts';

export function register(program: Command): void {
  program
    .command('report')
    .summary('merge stored results and write the reports')
    .description('Merge the shards of a run, or the results of different targets, and write the reports.')
    .argument('<results...>', 'results.json files, or the folders that hold them')
    .requiredOption('--out <dir>', 'where the reports go')
    .option('--target <names>', 'report on these targets alone and require each, separated by commas', names)
    .option('--history <dir>', 'add the results to this folder, and show the trend')
    .option('--baseline <file>', 'known failures (default: those that the run was given)')
    .option('--update-baseline', 'accept these results into the baseline, keeping its notes')
    .addHelpText(
      'after',
      `
Example:
  plumbline report shards/* --out reports/latest --history reports/history

The exit status is that of a run with these results. A missing shard gives 2, and so do shards
that differ in spec, seed, baseline, --calls, --only or --strict.
A target that --baseline lists or --target names, and that has no results, gives 1.`,
    )
    .action(async (paths: [string, ...string[]], options) => {
      const { report } = await import('../runner/suite/report.ts');
      const { printReport } = await import('../runner/suite/run-in-terminal.ts');
      const { referencesOf } = await import('../tools/docs/beside-report.ts');
      process.exitCode = printReport(report(paths, { ...options, referencesOf, warn: console.error }), options.out);
    });
}
