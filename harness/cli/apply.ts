import type { Command } from 'commander';
import { repeated } from './flags.ts';

interface Flags {
  as?: string;
  sources?: string[];
  baseline?: string[];
  check?: boolean;
}

export function register(program: Command): void {
  program
    .command('apply')
    .summary('make a proposal the spec')
    .description("Edit the spec's files to say what a proposal does. Released versions keep their meaning.")
    .argument('<proposal>', 'the path of a proposal')
    .option('--as <version>', 'make the result this version, and keep the present one as NAME@OLD')
    .option('--sources <dir>', 'rewrite the uses in C, C++, Fortran, TypeScript and Python; may be repeated', repeated)
    .option('--baseline <file>', 'rewrite a baseline under the new names; may be repeated', repeated)
    .option('--check', 'print the diff, and write nothing')
    .addHelpText(
      'after',
      `
Examples:
  plumbline apply proposals/rename.yaml --as 2.0 --sources ../clients --check
  plumbline apply proposals/rename.yaml --as 2.0 --sources ../clients

Exit status: 0 it is applied or can be, breaking or not; 2 it cannot be, and nothing was changed.`,
    )
    .action(async (reference: string, { as, sources = [], baseline: baselines = [], check }: Flags) => {
      const { planAdoption } = await import('../tools/apply/apply.ts');
      const { patchOf, planBlocks } = await import('../tools/apply/report.ts');
      const { writeAll } = await import('../tools/apply/write-all.ts');
      const { toTerminal } = await import('../tools/diff/render/document.ts');
      const { terminalStyle } = await import('../text/terminal-style.ts');
      const plan = planAdoption(reference, { as, sources, baselines });
      const style = terminalStyle(process.stdout);
      if (!check) writeAll(plan.changes, baselines);
      else if (plan.changes.length > 0) console.log(patchOf(plan.changes, style));
      process.stdout.write(toTerminal(planBlocks(plan, !check), style));
    });
}
