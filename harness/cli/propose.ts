import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { addFormatFlags } from './diff.ts';
import { addTargetFlags, names, repeated, seconds, wholeNumber } from './flags.ts';

export function register(program: Command): void {
  const command = program
    .command('propose')
    .summary('assess a proposed change to a spec')
    .description('Show what a proposal clears, what it breaks, and what it means for implementations and clients.')
    .argument('<proposal>', 'the path of a proposal, or REV:PATH');
  const targets = addTargetFlags(command);
  addFormatFlags(command)
    .option('--sources <dir>', 'find uses in C, C++, Fortran, TypeScript and Python; may be repeated', repeated)
    .option('--migrate-baseline <file>', 'rewrite a baseline under the new names; may be repeated', repeated)
    .option('--seed <n>', "the seed of the targets' runs (default: a new one)", wholeNumber(0))
    .option('--calls <n>', 'the budget for each run (default: by the size of the spec)', wholeNumber(1))
    .option('--workers <n>', 'worker processes (default: one for each core)', wholeNumber(1, 1024))
    .option('--only <names>', 'run only these operations or groups, by their present names', names)
    .option('--timeout <seconds>', 'how long one call may take', seconds)
    .addHelpText(
      'after',
      `
Examples:
  plumbline propose proposals/rename.yaml
  plumbline propose proposals/rename.yaml --lib ./libbag.so --sources ../clients --markdown

Exit status: 0 nothing breaks, 1 a change is breaking or a target's verdicts differ, 2 bad usage or an incoherent
proposal, 3 a target could not be started.`,
    )
    .action(async (reference: string, flags) => {
      const {
        sources = [],
        migrateBaseline: baselines = [],
        seed = randomInt(2 ** 31),
        calls,
        workers,
        only,
        timeout,
      } = flags;
      const { assess } = await import('../tools/propose/propose.ts');
      const { proposalBlocks } = await import('../tools/diff/render/proposal-blocks.ts');
      const { printReport } = await import('../tools/diff/render/print.ts');
      const assessment = await assess(reference, { targets, sources, baselines, seed, calls, workers, only, timeout });
      printReport(assessment, proposalBlocks(assessment), flags);
      if (assessment.targets.some(({ startError }) => startError !== undefined)) process.exitCode = 3;
      else process.exitCode = assessment.breaking || assessment.targets.some(({ same }) => !same) ? 1 : 0;
    });
}
