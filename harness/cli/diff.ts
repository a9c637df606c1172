import { type Command, Option } from 'commander';
import type { FormatFlags } from '../tools/diff/render/print.ts';

export function addFormatFlags(command: Command): Command {
  return command
    .option('--json', 'print JSON')
    .addOption(new Option('--markdown', 'print Markdown to paste into a discussion').conflicts('json'));
}

export function register(program: Command): void {
  addFormatFlags(program.command('diff'))
    .summary('compare two specs')
    .description('List what differs between two specs, and class each change for compatibility.')
    .argument('<old>', 'a bundled name, a path, or REV:PATH')
    .argument('<new>', 'the same')
    .addHelpText(
      'after',
      `
Examples:
  plumbline diff main:specs/queue specs/queue
  plumbline diff specs/queue@1.0 specs/queue --json

Exit status: 0 nothing breaks, 1 a change is breaking, 2 bad usage or input.`,
    )
    .action(async (old: string, next: string, options: FormatFlags) => {
      const { loadSpec } = await import('../spec/load.ts');
      const { diffSpecs } = await import('../tools/diff/diff.ts');
      const { diffBlocks } = await import('../tools/diff/render/diff-blocks.ts');
      const { printReport } = await import('../tools/diff/render/print.ts');
      const diff = diffSpecs(loadSpec(old), loadSpec(next));
      printReport(diff, diffBlocks(diff), options);
      process.exitCode = diff.breaking ? 1 : 0;
    });
}
