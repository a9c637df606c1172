import { type Command, Option } from 'commander';
import { InputError } from '../text/input-error.ts';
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
    .option('--agreed <file>', 'let through the breaks that this file records')
    .option('--agree <reason>', 'record the present breaks in the file of --agreed, with this reason')
    .addHelpText(
      'after',
      `
Examples:
  plumbline diff main:specs/queue specs/queue
  plumbline diff specs/queue@1.0 specs/queue --json
  plumbline diff main:specs/queue specs/queue --agreed breaks.yaml --agree "Decided for 2.0"

Exit status: 0 nothing breaks but what is agreed, 1 a change is breaking, 2 bad usage or input.`,
    )
    .action(async (old: string, next: string, options: FormatFlags & { agreed?: string; agree?: string }) => {
      const { agreed, agree } = options;
      if (agree !== undefined && agreed === undefined)
        throw new InputError('--agree needs --agreed FILE to record it in.');
      const { loadSpec } = await import('../spec/load.ts');
      const { searchedDiff } = await import('../tools/diff/diff.ts');
      const { diffBlocks } = await import('../tools/diff/render/diff-blocks.ts');
      const { printReport } = await import('../tools/diff/render/print.ts');
      const { agreeTo, withAgreed } = await import('../tools/diff/agreed.ts');
      const found = await searchedDiff(loadSpec(old), loadSpec(next));
      if (agreed !== undefined && agree !== undefined) agreeTo(found, agreed, agree);
      const diff = agreed === undefined ? found : withAgreed(found, agreed);
      printReport(diff, diffBlocks(diff), options);
      process.exitCode = diff.breaking ? 1 : 0;
    });
}
